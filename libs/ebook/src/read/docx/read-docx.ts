import type { ReadContext } from '../../model/reader';
import type { SourceBlock, SourceDocument } from '../../model/source/blocks';
import { child, children, descendants, textOf } from '../../support/xml/xml-element';
import type { Archive } from '../../support/zip/open-archive';
import { OfficeDocument } from '../office/office-document';
import { warnOfHeaders } from '../office/warnings';
import { BlockReader } from './block-reader';
import { Numbering } from './numbering';
import { type Relationships, targetOfType, WordPackage } from './package';
import type { Story } from './story';
import { Styles } from './styles';

/** Few files need it, and it brings the other readers with it. */
const embedding = (): typeof import('./embedded-document') =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  require('./embedded-document') as typeof import('./embedded-document');

export function readDocx(archive: Archive, context: ReadContext): SourceDocument {
  return readPackage(new WordPackage(archive, context));
}

function readPackage(parts: WordPackage): SourceDocument {
  const { context } = parts;
  const mainPart = parts.mainPart();
  const relationships = parts.relationships(mainPart);
  const styles = new Styles(parts.xml(targetOfType(relationships, 'styles')));
  const numbering = new Numbering(parts.xml(targetOfType(relationships, 'numbering')), styles);
  const document = new OfficeDocument(context);
  const body = openStory(relationships, { document, parts, styles, numbering });

  const blocks = readBody(mainPart, body);
  readNotes('footnote', body);
  readNotes('endnote', body);
  if (hasRunningText(body)) warnOfHeaders(context.warnings);

  const core = parts.xml(targetOfType(parts.relationships(''), 'core-properties'));
  const [title, author, language] = ['dc:title', 'dc:creator', 'dc:language'].map((name) =>
    textOf(child(core, name)).trim(),
  );
  return document.finish(blocks, { title, author, language });
}

function openStory(
  relationships: Relationships,
  shared: Pick<Story, 'document' | 'parts' | 'styles' | 'numbering'>,
): Story {
  const story: Story = {
    ...shared,
    relationships,
    readBlocks: (parent) => new BlockReader(story).readAll(parent).finish(),
    readEmbedded: (id) => embedding().readEmbeddedDocument(id, story, readPackage),
  };
  return story;
}

/** Takes each paragraph as it is parsed, so that a whole book's XML is never held as a tree. */
function readBody(part: string, story: Story): SourceBlock[] {
  const reader = new BlockReader(story);
  story.parts.xml(part, (element, parent) => {
    if (parent.name !== 'w:body') return false;
    reader.read(element);
    return true;
  });
  return reader.finish();
}

function readNotes(kind: 'footnote' | 'endnote', body: Story): void {
  const part = targetOfType(body.relationships, `${kind}s`);
  if (part === undefined) return;
  const story = openStory(body.parts.relationships(part), body);
  for (const note of children(body.parts.xml(part), `w:${kind}`)) {
    const { 'w:type': type = 'normal', 'w:id': id } = note.attributes;
    if (type === 'normal') body.document.addNote(`${kind} ${id}`, story.readBlocks(note));
  }
}

function hasRunningText({ relationships, parts }: Story): boolean {
  const running = [...relationships.values()].filter(({ type }) => /^(header|footer)$/.test(type));
  return [...new Set(running.map(({ target }) => target))].some((part) =>
    descendants(parts.xml(part), 'w:t').some((text) => /\p{L}/u.test(textOf(text))),
  );
}
