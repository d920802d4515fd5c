import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Formula } from '../../model/document';
import { ManuscriptError } from '../../model/manuscript-error';
import type { ReadContext } from '../../model/reader';
import { toFormula } from '../../support/math/formula';
import type { XmlOptions } from '../../support/xml/parse-xml';
import { descendants, type XmlElement } from '../../support/xml/xml-element';
import type { Archive } from '../../support/zip/open-archive';
import { parsePart } from '../office/xml-parts';

const OASIS = 'urn:oasis:names:tc:opendocument:xmlns';
const PREFIXES = new Map([
  ...['office', 'text', 'style', 'table', 'meta', 'manifest'].map((name): [string, string] => [
    `${OASIS}:${name}:1.0`,
    name,
  ]),
  [`${OASIS}:drawing:1.0`, 'draw'],
  [`${OASIS}:xsl-fo-compatible:1.0`, 'fo'],
  [`${OASIS}:svg-compatible:1.0`, 'svg'],
  ['urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0', 'loext'],
  ['http://www.w3.org/1999/xlink', 'xlink'],
  ['http://purl.org/dc/elements/1.1/', 'dc'],
]);

/** The files inside an OpenDocument text. */
export class OdtPackage {
  private readonly pictures = new Map<string, Buffer | undefined>();
  private readonly formulas = new Map<string, Formula | undefined>();

  constructor(
    private readonly archive: Archive,
    private readonly context: ReadContext,
  ) {
    if (descendants(this.xml('META-INF/manifest.xml'), 'manifest:encryption-data').length > 0) {
      throw new ManuscriptError(
        'PROTECTED',
        'The file is protected by a password. Save a copy without one.',
      );
    }
  }

  xml(name: string, consume?: XmlOptions['consume']): XmlElement | undefined {
    return parsePart(this.archive, name, this.context, { prefixes: PREFIXES, consume });
  }

  /** Unpacked once, however often the text shows it. */
  picture(address: string): Buffer | undefined {
    const name = this.entryName(address);
    if (name !== undefined && !this.pictures.has(name)) {
      this.pictures.set(name, this.archive.read(name));
    }
    return this.pictures.get(name ?? '');
  }

  /** Undefined when the embedded object is something else, such as a chart. */
  formula(address: string): Formula | undefined {
    const name = this.entryName(posix.join(address, 'content.xml'));
    if (name === undefined || name === 'content.xml') return undefined;
    if (!this.formulas.has(name)) this.formulas.set(name, formulaOf(this.xml(name)));
    return this.formulas.get(name);
  }

  private entryName(address: string): string | undefined {
    const name = posix.normalize(address);
    return [name, unescape(name)].find((one) => this.archive.has(one));
  }
}

/** LibreOffice marks every formula as a display, wherever it stands. */
export function formulaOf(root: XmlElement | undefined): Formula | undefined {
  return root && /(^|:)math$/.test(root.name) ? toFormula(root, false) : undefined;
}
