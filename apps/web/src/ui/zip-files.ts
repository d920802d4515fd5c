import { zipSync } from 'fflate';

/** Stored, not compressed: what is large in a book is compressed already. */
export async function zipFiles(
  name: string,
  files: [path: string, content: Blob][],
): Promise<File> {
  const entries = await Promise.all(
    files.map(
      async ([path, content]) => [path, new Uint8Array(await content.arrayBuffer())] as const,
    ),
  );
  return new File([zipSync(Object.fromEntries(entries), { level: 0 })], name, {
    type: 'application/zip',
  });
}
