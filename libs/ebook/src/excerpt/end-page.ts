import { XHTML } from '../repair-epub/opf';
import { escapeAttribute, escapeText, XML_DECLARATION } from '../support/xml/escape';
import { textOf } from '../support/xml/xml-element';
import { safeUrl } from '../write/epub/safe-url';
import type { FinishedBook } from './finished-book';

export interface EndPage {
  path: string;
  title: string;
}

const WORDS: Record<string, [title: string, buy: string]> = {
  en: ['End of the sample', 'Buy the book'],
  de: ['Ende der Leseprobe', 'Das Buch kaufen'],
  es: ['Fin de la muestra', 'Comprar el libro'],
  fr: ['Fin de l’extrait', 'Acheter le livre'],
  it: ['Fine dell’estratto', 'Acquista il libro'],
  ja: ['試し読みはここまでです', 'この本を購入する'],
  nl: ['Einde van het fragment', 'Koop het boek'],
  pl: ['Koniec fragmentu', 'Kup książkę'],
  pt: ['Fim da amostra', 'Comprar o livro'],
  ru: ['Конец ознакомительного фрагмента', 'Купить книгу'],
  sv: ['Slut på läsprovet', 'Köp boken'],
};

const XHTML_1_1 =
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">';

/** Adds the last page, in the book's language or else in English. */
export function addEndPage({ opf, files }: FinishedBook, buyUrl: string | undefined): EndPage {
  const own = textOf(opf.dublinCore('language')[0]).trim().toLowerCase().split('-')[0];
  const language = Object.hasOwn(WORDS, own) ? own : 'en';
  const [title, buy] = WORDS[language];
  const href = buyUrl && /^https?:/i.test(buyUrl) ? safeUrl(buyUrl) : undefined;
  const link = href ? `<p><a href="${escapeAttribute(href)}">${escapeText(buy)}</a></p>\n` : '';
  const path = opf.newPath('end-of-sample.xhtml', files.paths);
  files.write(
    path,
    `${XML_DECLARATION}${opf.isEpub3 ? '<!DOCTYPE html>' : XHTML_1_1}
<html xmlns="http://www.w3.org/1999/xhtml" lang="${language}" xml:lang="${language}">
<head><title>${title}</title></head>
<body>
<div style="margin-top: 5em; text-align: center">
<h2>${title}</h2>
${link}</div>
</body>
</html>
`,
  );
  const isFixed = opf.metas('rendition:layout').some((meta) => /paginated/.test(textOf(meta)));
  const idref = opf.addItem(path, XHTML, 'end-of-sample');
  const properties = opf.isEpub3 && isFixed ? 'rendition:layout-reflowable' : undefined;
  opf.spine.children.push(opf.create('itemref', { idref, properties }), '\n');
  return { path, title };
}
