import { p, run, val, wordFile } from '../../read/docx/testing/word-file';
import { zip } from '../../support/zip/testing/zip';

export type Format = 'text' | 'markdown' | 'html' | 'docx' | 'odt' | 'rtf';

export interface Paragraph {
  text: string;
  level: number;
  looks: string[];
}

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const chosen = (looks: string[], markup: Record<string, string>): string =>
  looks.map((look) => markup[look] ?? '').join('');

export const WRITERS: Record<Format, (paragraphs: Paragraph[]) => string | Uint8Array> = {
  text: (paragraphs) =>
    paragraphs
      .map(
        ({ text, level, looks }) =>
          `${looks.includes('page') ? '\f' : ''}${level ? `${'#'.repeat(level)} ` : ''}${text}`,
      )
      .join('\n\n'),
  markdown: (paragraphs) =>
    paragraphs
      .map(({ text, level, looks }) => {
        const mark = looks.includes('bold') ? '**' : looks.includes('italic') ? '*' : '';
        return level ? `${'#'.repeat(level)} ${text}` : mark + text.replaceAll('\n', '  \n') + mark;
      })
      .join('\n\n'),
  html: (paragraphs) => {
    const css: Record<string, string> = {
      bold: 'font-weight:bold',
      italic: 'font-style:italic',
      center: 'text-align:center',
      large: 'font-size:28pt',
      title: 'font-size:28pt',
      page: 'page-break-before:always',
      gap: 'margin-top:48pt',
    };
    const body = paragraphs.map(({ text, level, looks }) => {
      const name = level ? `h${level}` : 'p';
      const style = looks.map((look) => css[look] ?? '').join(';');
      return `<${name} style="${style}">${escape(text).replaceAll('\n', '<br>') || '&nbsp;'}</${name}>`;
    });
    return `<!DOCTYPE html><html><body>${body.join('\n')}</body></html>`;
  },
  docx: (paragraphs) =>
    wordFile(
      paragraphs
        .map(({ text, level, looks }) => {
          const marks = chosen(looks, { bold: '<w:b/>', italic: '<w:i/>', large: val('sz', 56) });
          const layout = chosen(looks, {
            title: val('pStyle', 'Title'),
            page: '<w:pageBreakBefore/>',
            center: val('jc', 'center'),
            gap: '<w:spacing w:before="720"/>',
          });
          const runs = text.split('\n').map((line) => run(escape(line), marks));
          return p(
            runs.join('<w:r><w:br/></w:r>'),
            (level ? val('pStyle', `Heading${level}`) : '') + layout,
          );
        })
        .join(''),
    ),
  odt: (paragraphs) => {
    const look = (name: string, ofParagraph: string, ofText: string): string =>
      `<style:style style:name="${name}" style:family="paragraph"><style:paragraph-properties ${ofParagraph}/><style:text-properties ${ofText}/></style:style>`;
    const styles = paragraphs.map(({ looks }, at) =>
      look(
        `P${at}`,
        chosen(looks, {
          page: 'fo:break-before="page" ',
          center: 'fo:text-align="center" ',
          gap: 'fo:margin-top="36pt" ',
        }),
        chosen(looks, {
          bold: 'fo:font-weight="bold" ',
          italic: 'fo:font-style="italic" ',
          large: 'fo:font-size="28pt" ',
          title: 'fo:font-size="28pt" ',
        }),
      ),
    );
    const body = paragraphs.map(({ text, level }, at) => {
      const [name, rank] = level ? ['h', ` text:outline-level="${level}"`] : ['p', ''];
      const content = escape(text).replaceAll('\n', '<text:line-break/>');
      return `<text:${name} text:style-name="P${at}"${rank}>${content}</text:${name}>`;
    });
    return zip({
      mimetype: 'application/vnd.oasis.opendocument.text',
      'content.xml': `<office:document-content><office:automatic-styles>${styles.join('')}</office:automatic-styles><office:body><office:text>${body.join('')}</office:text></office:body></office:document-content>`,
    });
  },
  rtf: (paragraphs) => {
    const body = paragraphs.map(({ text, level, looks }) => {
      const words = chosen(looks, {
        bold: '\\b',
        italic: '\\i',
        center: '\\qc',
        large: '\\fs56',
        title: '\\fs56',
        page: '\\pagebb',
        gap: '\\sb720',
      });
      const content = text
        .replace(/[\\{}]/g, '\\$&')
        .replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0)}?`)
        .replaceAll('\n', '\\line ');
      return `\\pard\\plain${level ? `\\outlinelevel${level - 1}` : ''}${words} ${content}\\par`;
    });
    return `{\\rtf1\\ansi ${body.join('\n')}}`;
  },
};
