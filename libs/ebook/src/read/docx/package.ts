import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Archive } from '../../support/zip/open-archive';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { parseXml, type XmlOptions } from '../../support/xml/parse-xml';
import { children, type XmlElement } from '../../support/xml/xml-element';

export interface Relationship {
  /** The last word of its type, which Strict and Transitional files share. */
  type: string;
  /** A part's name, or an address when `external`. */
  target: string;
  external: boolean;
}

export type Relationships = ReadonlyMap<string, Relationship>;

const PREFIXES = new Map([
  ...bothDialects('w', 'wordprocessingml', 'main'),
  ...bothDialects('r', 'officeDocument', 'relationships'),
  ...bothDialects('m', 'officeDocument', 'math'),
  ...bothDialects('a', 'drawingml', 'main'),
  ...bothDialects('wp', 'drawingml', 'wordprocessingDrawing'),
  ...bothDialects('dgm', 'drawingml', 'diagram'),
  ['http://schemas.openxmlformats.org/markup-compatibility/2006', 'mc'],
  ['http://schemas.openxmlformats.org/package/2006/relationships', ''],
  ['http://purl.org/dc/elements/1.1/', 'dc'],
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

  constructor(
    private readonly archive: Archive,
    private readonly limits: ConversionLimits,
  ) {
    this.names = new Map(archive.names.map((name) => [name.toLowerCase(), name]));
  }

  mainPart(): string {
    const named = targetOfType(this.relationships(''), 'officeDocument');
    const part = [named, 'word/document.xml'].find((name) => name && this.entryName(name));
    if (part) return part;
    throw new ManuscriptError('DAMAGED', 'The Word file is damaged: its text is missing.');
  }

  bytes(part: string): Uint8Array | undefined {
    const name = this.entryName(part);
    return name === undefined ? undefined : this.archive.read(name);
  }

  xml(part: string | undefined, consume?: XmlOptions['consume']): XmlElement | undefined {
    const bytes = part === undefined ? undefined : this.bytes(part);
    if (!part || !bytes?.length) return undefined;
    return parseXml(bytes, { name: part, limits: this.limits, prefixes: PREFIXES, consume });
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

  private entryName(part: string): string | undefined {
    return this.names.get(part.toLowerCase()) ?? this.names.get(unescape(part).toLowerCase());
  }
}

export function targetOfType(relationships: Relationships, type: string): string | undefined {
  return [...relationships.values()].find((one) => one.type === type && !one.external)?.target;
}
