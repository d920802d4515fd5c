import { basename } from 'node:path';
import { writeOutput } from '../files';
import { print } from '../output';
import { type ClientOptions, connect } from './client-command';

export interface SaveOptions extends ClientOptions {
  output?: string;
}

/** Saves a route's file under the name that the service offers, unless -o gives one. */
export async function saveFile(
  path: string,
  fallbackName: string,
  options: SaveOptions,
): Promise<void> {
  const { headers, body } = await connect(options).send('GET', path);
  const file = options.output ?? offeredName(headers) ?? fallbackName;
  await writeOutput(file, body, options.output !== undefined);
  print(options.json, { file, bytes: body.length }, [`Wrote ${file}`]);
}

/** It may name a file, but never a folder or a hidden file. */
function offeredName(headers: Headers): string | undefined {
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(headers.get('content-disposition') ?? '');
  return (encoded && basename(decodeURIComponent(encoded[1])).replace(/^\.+/, '')) || undefined;
}
