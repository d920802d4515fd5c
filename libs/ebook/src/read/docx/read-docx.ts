import type { Archive } from '../../support/zip/open-archive';
import type { ReadContext } from '../../model/reader';
import { type SourceBlock, type SourceDocument, shows } from '../../model/source/blocks';
import { child, children, descendants, textOf } from '../../support/xml/xml-element';
import { BlockReader } from './block-reader';
import { NoteCitations } from './note-citations';
import { Numbering } from './numbering';
import { type Relationships, targetOfType, WordPackage } from './package';
import type { Story } from './story';
import { Styles } from './styles';

export function readDocx(archive: Archive, context: ReadContext): SourceDocument {
  const parts = new WordPackage(archive, context.limits);
  const mainPart = parts.mainPart();
  const relationships = parts.relationships(mainPart);
  const styles = new Styles(parts.xml(targetOfType(relationships, 'styles')));
  const body = openStory(relationships, {
    parts,
    styles,
    numbering: new Numbering(parts.xml(targetOfType(relationships, 'numbering')), styles),
    images: new Map(),
    citations: new NoteCitations(),
    warnings: context.warnings,
  });

  const drafts = readBody(mainPart, body);
  const notes = new Map([...readNotes('footnote', body), ...readNotes('endnote', body)]);
  body.citations.settle();
  warnOfRunningText(body);

  const core = parts.xml(targetOfType(parts.relationships(''), 'core-properties'));
  const [title, author, language] = ['dc:title', 'dc:creator', 'dc:language'].map((name) =>
    textOf(child(core, name)).trim(),
  );
  const properties = { title, author, language };
  return {
    blocks: drafts,
    notes,
    images: body.images,
    metadata: {},
    properties,
    inferFromLayout: true,
  };
}

function openStory(
  relationships: Relationships,
  shared: Omit<Story, 'relationships' | 'readBlocks'>,
): Story {
  const story: Story = {
    ...shared,
    relationships,
    readBlocks: (parent) => new BlockReader(story).readAll(parent).finish(),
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

function readNotes(kind: 'footnote' | 'endnote', body: Story): [string, SourceBlock[]][] {
  const part = targetOfType(body.relationships, `${kind}s`);
  if (part === undefined) return [];
  const story = openStory(body.parts.relationships(part), body);
  return children(body.parts.xml(part), `w:${kind}`)
    .filter(({ attributes }) => (attributes['w:type'] ?? 'normal') === 'normal')
    .map((note): [string, SourceBlock[]] => [
      `${kind} ${note.attributes['w:id']}`,
      story.readBlocks(note),
    ])
    .filter(([, drafts]) => drafts.some(shows));
}

function warnOfRunningText({ relationships, parts, warnings }: Story): void {
  const running = [...relationships.values()].filter(({ type }) => /^(header|footer)$/.test(type));
  const worded = [...new Set(running.map(({ target }) => target))].some((part) =>
    descendants(parts.xml(part), 'w:t').some((text) => /\p{L}/u.test(textOf(text))),
  );
  if (!worded) return;
  warnings.add(
    'HEADERS_OMITTED',
    'Page headers and footers were left out, since an e-book has no fixed pages.',
  );
}
