import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CatalogRepository } from '@app/catalog';
import { BlobStore, scanItems, Settings, Storage } from '@app/platform';
import { GetObjectCommand, ListObjectVersionsCommand } from '@aws-sdk/client-s3';
import { allTables } from '../../apps/api/src/setup';

export const awsOf = ({ app }) =>
  app.get(Storage).adapt({ memory: () => null, sqlite: () => null, dynamodb: (aws) => aws });

export const filesOf = async ({ app }, bookId) =>
  (await app.get(CatalogRepository).latest(bookId)).files;

export async function storedKeys({ app }) {
  const keys = [];
  for await (const { key } of app.get(BlobStore).list()) keys.push(key);
  return keys.sort();
}

export const DAMAGE = {
  'cut in half': (bytes) => bytes.subarray(0, bytes.length >> 1),
  'changed in one bit': (bytes) =>
    Buffer.from(bytes).fill(bytes.at(-9) ^ 1, bytes.length - 9, bytes.length - 8),
};

/** Gives a function that puts the file right again. */
export async function damage({ app }, key, how = DAMAGE['cut in half']) {
  const blobs = app.get(BlobStore);
  const whole = await blobs.get(key);
  await blobs.put(key, how(whole));
  return () => blobs.put(key, whole);
}

/** The files, tables and S3 versions that hold a word, read without the service's help. */
export async function placesHolding(api, word) {
  const places = [];
  for await (const [place, bytes] of rawContents(api)) if (bytes.includes(word)) places.push(place);
  return places;
}

export async function s3Versions(api) {
  const Bucket = api.app.get(Settings).s3Bucket;
  return (await awsOf(api).s3.send(new ListObjectVersionsCommand({ Bucket }))).Versions ?? [];
}

async function* rawContents(api) {
  const { storage, dataDir, catalogTable, statusTable, s3Bucket: Bucket } = api.app.get(Settings);
  if (storage === 'sqlite') {
    for (const name of readdirSync(dataDir, { recursive: true })) {
      const path = join(dataDir, name);
      if (statSync(path, { throwIfNoEntry: false })?.isFile()) yield [name, readFileSync(path)];
    }
  } else if (storage === 'dynamodb') {
    const { documents, s3 } = awsOf(api);
    for (const { name: TableName } of allTables(catalogTable, statusTable)) {
      for await (const item of scanItems(documents, { TableName }))
        yield [TableName, JSON.stringify(item)];
    }
    for (const { Key, VersionId } of await s3Versions(api)) {
      const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key, VersionId }));
      yield [Key, Buffer.from(await Body.transformToByteArray())];
    }
  } else {
    for (const key of await storedKeys(api)) yield [key, await api.app.get(BlobStore).get(key)];
  }
}
