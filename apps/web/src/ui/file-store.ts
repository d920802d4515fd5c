// Chosen files outlive a reload in IndexedDB. Where that is full or forbidden, they are just forgotten.

const DATABASE = `kps:${location.pathname}`;
const FILES = 'files';

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('The browser keeps no files'));
  });
}

async function withFiles<Result>(
  use: (files: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result | undefined> {
  try {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(FILES);
    const database = await settled(opening);
    const request = use(database.transaction(FILES, 'readwrite').objectStore(FILES));
    return await settled(request).finally(() => database.close());
  } catch {
    return undefined;
  }
}

export function recallFile(name: string): Promise<File | undefined> {
  return withFiles((files) => files.get(name) as IDBRequest<File | undefined>);
}

export async function rememberFile(name: string, file: File | undefined): Promise<void> {
  if (file) await withFiles((files) => files.put(file, name));
  else await withFiles((files) => files.delete(name));
}

export async function forgetFiles(): Promise<void> {
  await withFiles((files) => files.clear());
}
