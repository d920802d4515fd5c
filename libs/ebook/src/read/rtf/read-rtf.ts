import type { ReadContext } from '../../model/reader';
import type { SourceDocument } from '../../model/source/blocks';
import { Formatting } from './formatting';
import { parseRtf, rtfSource } from './parse-rtf';
import { RtfFile } from './rtf-file';
import { StoryReader } from './story-reader';

export function readRtf(bytes: Uint8Array, context: ReadContext): SourceDocument {
  const source = rtfSource(bytes);
  const file = new RtfFile(source, context);
  const blocks = StoryReader.read(parseRtf(source, context), file, new Formatting(file.fonts));
  return file.document.finish(blocks, file.properties);
}
