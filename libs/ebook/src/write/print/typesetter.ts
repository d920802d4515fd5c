import { join } from 'node:path';
import { NodeCompiler, type NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';
import { ManuscriptError } from '../../model/manuscript-error';
import type { Fonts } from './fonts/fonts';

/** Also Typst's root: a template can open nothing outside it. */
const TEMPLATES = join(__dirname, 'templates');

export type Template = 'interior' | 'cover' | 'glyphs';

export interface Typeset {
  pages: number;
  pdf(): Uint8Array;
  /** The value that the template labelled `<answer>`. */
  answer(): unknown;
}

/** Runs the fixed templates on one book's data. Every call blocks until Typst is done. */
export class Typesetter {
  private readonly compiler: NodeCompiler;

  constructor({ folders, files }: Fonts) {
    // In the other order, the compiler aborts the process.
    const fontArgs = [{ fontBlobs: files }, { fontPaths: folders }];
    this.compiler = NodeCompiler.create({ workspace: TEMPLATES, fontArgs });
  }

  /** Keeps a file in memory, and answers with the path by which templates open it. */
  addFile(name: string, bytes: Uint8Array): string {
    this.compiler.mapShadow(
      join(TEMPLATES, name),
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
    );
    return `/${name}`;
  }

  typeset(template: Template, json: string): Typeset {
    this.addFile('data.json', Buffer.from(json));
    const document = this.compile(template);
    return {
      pages: document.numOfPages,
      pdf: () => this.export(document),
      answer: () =>
        (this.compiler.query(document, { selector: '<answer>', field: 'value' }) as unknown[])[0],
    };
  }

  /** Typst's cache belongs to the process, and would otherwise keep every book's pages. */
  release(): void {
    this.compiler.resetShadow();
    this.compiler.evictCache(0);
  }

  private compile(template: Template): NodeTypstDocument {
    const outcome = this.compiler.compile({ mainFilePath: join(TEMPLATES, `${template}.typ`) });
    if (outcome.result) return outcome.result;
    const [fault] = (outcome.takeError()?.shortDiagnostics ?? []) as { message: string }[];
    throw typesettingFailed(fault?.message ?? 'no cause was given');
  }

  private export(document: NodeTypstDocument): Uint8Array {
    try {
      return this.compiler.pdf(document, { pdfTags: false });
    } catch (error) {
      const { message } = error as Error;
      throw typesettingFailed(/message: "(.+?)", trace/.exec(message)?.[1] ?? message);
    }
  }
}

function typesettingFailed(cause: string): ManuscriptError {
  return new ManuscriptError('UNPRINTABLE', `The book could not be typeset: ${cause}.`);
}
