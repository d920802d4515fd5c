import { zipFiles } from '../ui/zip-files';

/** Version control and installed packages are large, and never part of a book. */
const SKIPPED = /(^|\/)(\.[^/]*|node_modules)(\/|$)/;

/** One file as it is; a folder, or several files, as a ZIP. Must be called during the drop. */
export async function manuscriptFromDrop({
  items,
  files,
}: DataTransfer): Promise<File | undefined> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return manuscriptFromFiles([...files]);
  const found = (await Promise.all(entries.map((entry) => filesIn(entry)))).flat();
  return zipFiles(`${entries.length === 1 ? entries[0].name : 'manuscript'}.zip`, found);
}

export async function manuscriptFromFiles(files: File[]): Promise<File | undefined> {
  const folder = files.at(0)?.webkitRelativePath.split('/')[0];
  if (!folder && files.length <= 1) return files.at(0);
  const named = files.map((file): [string, File] => [file.webkitRelativePath || file.name, file]);
  return zipFiles(
    `${folder || 'manuscript'}.zip`,
    named.filter(([path]) => !SKIPPED.test(path)),
  );
}

async function filesIn(entry: FileSystemEntry): Promise<[string, File][]> {
  if (SKIPPED.test(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: [string, File][][] = [];
  // A browser hands a folder over a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(filesIn))));
  }
}
