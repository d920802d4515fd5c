import { type DynamoWrite, queryItems } from '@app/platform';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { authorKey, type BookFilter, listPosition } from '../../domain/listing';
import { listingsTable } from './catalog-tables';

const ALL_BOOKS = 'all';

export interface Listing extends VersionRef {
  position: string;
}

/** Finds books in list order. Its indexes lag, so what it finds is only a lead. */
export class DynamoListings {
  private readonly table: string;

  constructor(
    private readonly documents: DynamoDBDocumentClient,
    catalogTable: string,
  ) {
    this.table = listingsTable(catalogTable).name;
  }

  find({ genre, author }: BookFilter, wanted: number, before?: string): Promise<Listing[]> {
    const [index, key] = author
      ? ['author', authorKey(author)]
      : [genre ? 'genre' : 'shelf', genre ?? ALL_BOOKS];
    const byBoth = author && genre;
    return queryItems<Listing>(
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
