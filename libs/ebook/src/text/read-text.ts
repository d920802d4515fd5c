import type { BookDocument } from '../model/document';
import type { ReadContext } from '../model/reader';

export function readText(text: string, context: ReadContext): BookDocument {
  void context;
  const blocks = text
    .split(/\n\s*\n/)
    .map((words) => ({ kind: 'paragraph' as const, content: [words] }));
  return {
    metadata: {},
    sections: [{ role: 'chapter', blocks, children: [] }],
    notes: new Map(),
    images: new Map(),
  };
}
