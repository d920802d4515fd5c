import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertFile, type Sample } from './convert-file';
import { faultyEpub, folderSamples } from './samples/archives';
import { DIALECTS, HTML, MARKDOWN, STYLED, TEXT } from './samples/markup';
import { odtSample, RTF } from './samples/office';
import { picturesSample } from './samples/pictures';
import { wordSample } from './samples/word';

/** A small manuscript of every format, with as many of its features as will fit. */
export async function builtInSamples(): Promise<Sample[]> {
  const files = {
    'sample.txt': TEXT,
    'sample.md': MARKDOWN,
    'dialects.md': DIALECTS,
    'sample.html': HTML,
    'styled.html': STYLED,
    'sample.docx': wordSample(),
    'sample.odt': odtSample(),
    'pictures.odt': picturesSample(),
    'sample.rtf': RTF,
    'sample.epub': (await convertFile({ name: 'sample.html', bytes: Buffer.from(HTML) })).epub,
    'faulty.epub': faultyEpub(),
    ...folderSamples(),
  };
  return Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) }));
}

export function samplesIn(folder: string): Sample[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(txt|md|x?html?|docx|odt|rtf|epub|zip)$/i.test(name))
    .sort()
    .map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
}
