import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { type Archive, openArchive } from '../../support/zip/open-archive';
import type { ReadContext } from '../../model/reader';
import { ManuscriptError } from '../../model/manuscript-error';
import type { XmlOptions } from '../../support/xml/parse-xml';
import { children, type XmlElement } from '../../support/xml/xml-element';
import { parsePart } from '../office/xml-parts';

export interface Relationship {
  /** The last word of its type, which Strict and Transitional files share. */
  type: string;
  /** A part's name, or an address when `external`. */
  target: string;
  external: boolean;
}

export type Relationships = ReadonlyMap<string, Relationship>;

const DEEPEST_NESTING = 4;
const PREFIXES = new Map([
  ...bothDialects('w', 'wordprocessingml', 'main'),
  ...bothDialects('r', 'officeDocument', 'relationships'),
  ...bothDialects('m', 'officeDocument', 'math'),
  ...bothDialects('a', 'drawingml', 'main'),
  ...bothDialects('wp', 'drawingml', 'wordprocessingDrawing'),
  ...bothDialects('pic', 'drawingml', 'picture'),
  ...bothDialects('dgm', 'drawingml', 'diagram'),
  ['http://schemas.openxmlformats.org/markup-compatibility/2006', 'mc'],
  ['http://schemas.openxmlformats.org/package/2006/relationships', ''],
  ['http://purl.org/dc/elements/1.1/', 'dc'],
  ['http://schemas.microsoft.com/office/word/2010/wordprocessingShape', 'wps'],
  ['http://schemas.microsoft.com/office/drawing/2016/SVG/main', 'asvg'],
  ['http://schemas.microsoft.com/office/drawing/2017/decorative', 'adec'],
  ['urn:schemas-microsoft-com:office:word', 'w10'],
  ['urn:schemas-microsoft-com:vml', 'v'],
  ['urn:schemas-microsoft-com:office:office', 'o'],
]);

function bothDialects(prefix: string, area: string, name: string): [string, string][] {
  return [
    [`http://schemas.openxmlformats.org/${area}/2006/${name}`, prefix],
    [`http://purl.oclc.org/ooxml/${area}/${name}`, prefix],
  ];
}

/** The parts of a Word file, whose names are blind to case, and the ties between them. */
export class WordPackage {
  private readonly names: Map<string, string>;
  private readonly pictures = new Map<string, Uint8Array | undefined>();

  constructor(
    private readonly archive: Archive,
    readonly context: ReadContext,
    /** What this file and those embedded in it may still unpack between them. */
    private readonly budget = { bytes: context.limits.unpackedBytes },
    private readonly depth = 0,
  ) {
    this.names = new Map(archive.names.map((name) => [name.toLowerCase(), name]));
    this.spend(archive.names.reduce((sum, name) => sum + archive.raw(name).size, 0));
  }

  openNested(bytes: Uint8Array): WordPackage {
    if (this.depth >= DEEPEST_NESTING) {
      throw new ManuscriptError(
        'OVER_LIMIT',
        `The file embeds documents more than ${DEEPEST_NESTING} levels deep.`,
      );
    }
    const { context, budget, depth } = this;
    return new WordPackage(openArchive(bytes, context.limits), context, budget, depth + 1);
  }

  mainPart(): string {
    const named = targetOfType(this.relationships(''), 'officeDocument');
    const part = [named, 'word/document.xml'].find((name) => name && this.entryName(name));
    if (part) return part;
    throw new ManuscriptError('DAMAGED', 'The Word file is damaged: its text is missing.');
  }

  private bytes(part: string): Buffer | undefined {
    const name = this.entryName(part);
    return name === undefined ? undefined : this.archive.read(name);
  }

  /** Unpacked once, however often the text shows it. */
  picture(part: string): Uint8Array | undefined {
    if (!this.pictures.has(part)) this.pictures.set(part, this.bytes(part));
    return this.pictures.get(part);
  }

  /** A part that is read anew each time the text names it, so each time counts to the limit. */
  repeatable(part: string): Buffer | undefined {
    const bytes = this.bytes(part);
    this.spend(bytes?.length ?? 0);
    return bytes;
  }

  xml(part: string | undefined, consume?: XmlOptions['consume']): XmlElement | undefined {
    const name = part === undefined ? undefined : this.entryName(part);
    if (name === undefined) return undefined;
    return parsePart(this.archive, name, this.context, {
      prefixes: PREFIXES,
      consume,
      repeated: 'w:rPr',
    });
  }

  relationships(part: string): Relationships {
    const folder = posix.dirname(part);
    const root = this.xml(posix.join(folder, '_rels', `${posix.basename(part)}.rels`));
    return new Map(
      children(root, 'Relationship').map(({ attributes }) => {
        const { Id = '', Type = '', Target = '', TargetMode } = attributes;
        const external = TargetMode === 'External';
        const target = external
          ? Target
          : posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1);
        return [Id, { type: Type.slice(Type.lastIndexOf('/') + 1), target, external }];
      }),
    );
  }

  private spend(bytes: number): void {
    if ((this.budget.bytes -= bytes) >= 0) return;
    throw new ManuscriptError(
      'OVER_LIMIT',
      `With the documents embedded in it, the file unpacks to more than ${this.context.limits.unpackedBytes} bytes.`,
    );
  }

  private entryName(part: string): string | undefined {
    return this.names.get(part.toLowerCase()) ?? this.names.get(unescape(part).toLowerCase());
  }
}

export function targetOfType(relationships: Relationships, type: string): string | undefined {
  return [...relationships.values()].find((one) => one.type === type && !one.external)?.target;
}
