import { type DynamoWrite, queryItems, scanItems } from '@app/platform';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { authorKey, type BookFilter, listPosition } from '../../domain/listing';
import type { Candidate } from '../page-of-candidates';
import { listingsTable } from './catalog-tables';

const ALL_BOOKS = 'all';

/** Finds books in list order. Its indexes lag, so what it finds is only a candidate. */
export class DynamoListings {
  private readonly table: string;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    catalogTable: string,
  ) {
    this.table = listingsTable(catalogTable).name;
  }

  find({ genre, author }: BookFilter, wanted: number, before?: string): Promise<Candidate[]> {
    const [index, key] = author
      ? ['author', authorKey(author)]
      : [genre ? 'genre' : 'shelf', genre ?? ALL_BOOKS];
    const byBoth = author && genre;
    return queryItems<Candidate>(
      this.documents,
      {
        TableName: this.table,
        IndexName: index,
        KeyConditionExpression: '#key = :key AND #position < :before',
        FilterExpression: byBoth ? 'genre = :genre' : undefined,
        ExpressionAttributeNames: { '#key': index, '#position': 'position' },
        // A position begins with a digit, so the tilde comes after them all.
        ExpressionAttributeValues: {
          ':key': key,
          ':before': before ?? '~',
          ...(byBoth && { ':genre': genre }),
        },
        ScanIndexForward: false,
      },
      wanted,
    );
  }

  all(): AsyncIterable<VersionRef> {
    return scanItems(this.documents, { TableName: this.table });
  }

  put(book: BookVersion): DynamoWrite['items'][number] {
    const Item = {
      bookId: book.bookId,
      version: book.version,
      position: listPosition(book),
      shelf: ALL_BOOKS,
      genre: book.genre,
      author: authorKey(book.author),
    };
    return { Put: { TableName: this.table, Item } };
  }

  delete(bookId: string): DynamoWrite['items'][number] {
    return { Delete: { TableName: this.table, Key: { bookId } } };
  }
}
