import type { SectionKind } from '../../../model/document';
import { fold, withoutOrnaments } from '../../typography';
import { isPlainlyName } from './bylines';

/** Where a heading that is known by name belongs. `story` is a prologue, an interlude or an epilogue. */
export type Matter = 'contents' | 'front' | 'story' | 'back';

type Meaning = [matter: Matter, kind: SectionKind | undefined, names: string];

const MEANINGS: Meaning[] = [
  [
    'contents',
    'contents',
    `contents, table of contents, list of contents, brief contents, table of content, content, toc, table, table des matières,
    table des chapitres, sommaire, inhalt, inhaltsverzeichnis, índice, tabla, tabla de contenido,
    tabla de contenidos, contenido, sumario,
    daftar isi, সূচিপত্র, विषय सूची, içindekiler, mục lục, sommario, inhoud, inhoudsopgave, innehåll, indhold, innhold, sisällys, spis treści, obsah,
    tartalom, содержание, оглавление, зміст, περιεχόμενα, المحتويات, الفهرس, 目录, 目錄, 目次, 목차, 차례`,
  ],
  [
    'front',
    'copyright',
    `copyright, copyright page, copyright notice, impressum, mentions légales, derechos de autor,
    copyright information, copyright and license, copyright & license, legal notice, legal notices,
    droits et mentions légales, aviso legal, direitos autorais, droits d'auteur, 版权, 版权信息`,
  ],
  [
    'front',
    'dedication',
    'dedication, dedications, dédicace, widmung, dedicatoria, dedica, opdracht, dedykacja, persembahan, посвящение, 献词',
  ],
  ['front', 'epigraph', 'epigraph, epígrafe, эпиграф'],
  ['front', 'foreword', 'foreword, avant-propos, geleitwort'],
  [
    'front',
    'preface',
    `preface, prefatory note, to the reader, avertissement, vorwort, vorrede, prefacio, al lector,
    prefazione, voorwoord, förord, forord, esipuhe, przedmowa, předmluva, предисловие, от автора,
    ভূমিকা, भूमिका, प्रस्तावना, kata pengantar, prakata, önsöz, lời nói đầu, передмова, הקדמה, 序, 序言, 自序, 前言, まえがき, 서문, 머리말`,
  ],
  [
    'front',
    'introduction',
    `introduction, introduction from the author, introduction by the author, introductory, introductory note, einleitung, introducción, introduzione,
    introdução, pendahuluan, inleiding, wstęp, úvod, введение, вступление, مقدمة, المقدمة, מבוא, はじめに, 引言`,
  ],
  [
    'front',
    'cast',
    `dramatis personae, characters, cast, cast of characters, persons, persons in the play,
    persons of the play, personnages, personen, personajes, personaggi, действующие лица, 登場人物`,
  ],
  [
    'front',
    undefined,
    `illustrations, list of illustrations, title page, half title, half title page, disclaimer, content warning, content warnings,
    trigger warning, trigger warnings, content note, content notes, pronunciation guide, advance praise,
    about this book, about the book, 内容简介, 简介, 內容簡介`,
  ],
  [
    'story',
    'prologue',
    'prologue, prolog, prelude, prólogo, proloog, пролог, 序章, 楔子, 引子, プロローグ, 프롤로그',
  ],
  [
    'story',
    'epilogue',
    'epilogue, epilog, epílogo, epiloog, эпилог, 尾声, 尾聲, 终章, 終章, エピローグ, 에필로그',
  ],
  [
    'story',
    undefined,
    `interlude, intermezzo, intermission, conclusion, coda, finale, side story, bonus chapter,
    bonus story, bonus scene, extra chapter, extra story, special chapter, extra, special, bonus, omake, interludio, zwischenspiel,
    bonuskapitel, заключение, интерлюдия, 番外, 番外篇, 番外編, 外传, 外傳, 外伝, 幕間, 閑話, 间章, 외전`,
  ],
  [
    'back',
    'afterword',
    `afterword, postscript, postface, schlusswort, posfácio, postfazione, nachwort, nawoord, posłowie, послесловие, 后记, 後記, 跋,
    完本感言, あとがき, おわりに, 후기`,
  ],
  [
    'back',
    'appendix',
    'appendix, appendices, appendice, annexe, anhang, apéndice, anexo, bijlage, lampiran, приложение, 附录, 附錄',
  ],
  ['back', 'notes', 'notes, endnotes, footnotes, anmerkungen, notas, примечания'],
  ['back', 'glossary', 'glossary, glossar, glossaire, glosario, glossario, глоссарий'],
  [
    'back',
    'bibliography',
    `bibliography, references, works cited, further reading, bibliographie, bibliografía, références,
    referencias, referências bibliográficas, literaturverzeichnis, daftar pustaka, список литературы, список использованных источников, 参考文献`,
  ],
  ['back', 'index', 'index'],
  [
    'back',
    'acknowledgments',
    `acknowledgments, acknowledgements, acknowledgment, acknowledgement, special thanks,
    remerciements, danksagung, agradecimientos, agradecimentos, ringraziamenti, dankwoord, благодарности, 致谢, 謝辞`,
  ],
  [
    'back',
    'aboutAuthor',
    `about the author, about the authors, author bio, author biography, meet the author, about the writer,
    tentang penulis, acerca del autor, über den autor, über die autorin, à propos de l'autrice,
    sobre a autora, over de auteur, o autorze,
    sobre el autor, sobre la autora, sobre o autor, à propos de l'auteur, об авторе, 作者简介`,
  ],
  ['back', 'alsoBy', 'also by, other books by, books by, more by, by the same author'],
  ['back', 'colophon', 'colophon'],
  [
    'back',
    undefined,
    `author's note, author's notes, authors note, note from the author, thank you for reading,
    thanks for reading, nota del autor, nota de la autora, nota do autor, nota da autora,
    note de l'auteur, note de l'autrice, mot de l'auteur, nota dell'autore, anmerkung des autors, book club questions, discussion questions, reading group guide, transcriber's note,
    transcriber's notes`,
  ],
];

const BY_NAME = new Map(
  MEANINGS.flatMap((meaning) =>
    meaning[2].split(/,\s+/).map((name) => [fold(name), meaning] as const),
  ),
);

const LONGEST_NAME = 80;
const LONGEST_APPENDIX = 160;
const QUALIFIER = /^(?:the |an? )?(?:(?:original|first|second|\p{L}+'s) )?/u;
/** These keep their meaning whatever follows: "Preface to the Second Edition", "Appendix B". */
const OPENERS =
  /^(?:preface|foreword|afterword|appendix|glossary|acknowledge?ments|prologo|vorwort|anhang|apendice|appendice|annexe|anexo|bijlage|lampiran|приложение|also by|other books by|books by|more by|предисловие|послесловие|эпилог)(?= )/;
const NUMBERING_OR_TITLE =
  /(?: (?:[ivx]+|\d+|one|two|three|four|five|#\d+))?(?:$|\s?[.:：]| ?[—–(]| ?--| - )|(?<=[\u3040-\u9fff]) /;
const WARNING_ITSELF = /^(?:content|trigger) (?:warning|note)s?:(.+)/i;
/** A web novel's bonus chapter, with its own count: 番外一, 外传2. */
const EXTRA_CHAPTER =
  /^(番外|外[传傳伝]|閑話|幕間|외전)[篇編之]?[\d一二三四五六七八九十]*(?:$|[ 、·])/;
const THE_END =
  /^(?:the end|end|finis|fin|fine|fim|ende|einde|конец|完|终|終|curtain|(?:the )?end of .*|fin d[eu] .*|ende de[rs] .*)[.!]?$/;

const PREVIEW = '(?:an )?excerpt from|(?:a )?preview of|(?:a )?sneak peek';
const OPENS_PREVIEW = new RegExp(`^(?:${PREVIEW})`, 'i');
const ABOUT_THE_BOOK = new RegExp(
  `^(?:${[
    '(?:an? |some )?(?:\\w+ )?(?:notes?|words?) (?:on|about) .+',
    '(?:an? )?(?:note|word|letter|message) (?:to|from) (?:the |my )?(?:author|editor|publisher|translator|reader)s?',
    '(?:an? )?(?:note|word) from \\w+(?: \\w+)?',
    "(?:historical|closing|opening|final|editor's|publisher's|translator's) notes?",
    '(?:how to (?:use|read)|why i wrote|who should read|who) this book.*',
    'before (?:we|you) (?:begin|start|read|go)',
    'about the (?:series|publisher|illustrator|translator|editor|artist|poet|type|cover|contributors)',
    `(?:praise for|${PREVIEW}|connect with|also (?:available|from|in)).*`,
    '(?:list of |notes on )?(?:contributors|abbreviations|figures|tables|characters)',
    '(?:recommended|suggested) reading|(?:further |additional )?resources|(?:selected )?(?:sources|bibliography)',
    'licen[cs]e|licensing|legal|imprint|thanks|thank you|about me|intro|forward|apresentacao|presentacion',
    "(?:other|more) (?:books|titles|works)(?: .*)?|from the author|author's (?:message|word)s?",
    '(?:una |uma )?notas? (?:sobre|acerca de) .+|(?:acerca de|sobre|como usar|por que escribi|para quien es) este li[bv]ro',
    'antes de (?:comenzar|empezar|comecar)|(?:une )?note sur .+|a propos de ce livre|avant de commencer|uber dieses buch',
    'credits|permissions|playlist|maps?|abstract|synopsis|blurb|dear readers?|coming soon|newsletter|(?:please )?leave a review',
  ].join('|')})[.:!]?$`,
);

/** A heading such as "A Note on the Text". A story may have it too, so it counts only at either end of the book. */
export function speaksOfTheBook(heading: string): boolean {
  if (heading.length > LONGEST_NAME) return false;
  const text = withoutOrnaments(heading);
  if (/^about /i.test(text) && isPlainlyName(text.slice('about '.length))) return true;
  return ABOUT_THE_BOOK.test(fold(text).replaceAll('’', "'"));
}

/** The heading over a taste of the author's next book. */
export function opensPreview(heading: string): boolean {
  return OPENS_PREVIEW.test(heading);
}

export function matterOf(heading: string): Matter | undefined {
  return meaningOf(heading)?.[0];
}

export function kindOfHeading(heading: string): SectionKind | undefined {
  return meaningOf(heading)?.[1];
}

function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > (/^appendix \w+:/i.test(heading) ? LONGEST_APPENDIX : LONGEST_NAME))
    return undefined;
  const text = fold(withoutOrnaments(heading)).replaceAll('’', "'");
  const name = text.slice(0, text.search(NUMBERING_OR_TITLE));
  const plain = name.replace(QUALIFIER, '');
  const opener = OPENERS.exec(plain)?.[0] ?? EXTRA_CHAPTER.exec(plain)?.[1] ?? '';
  const meaning = BY_NAME.get(name) ?? BY_NAME.get(plain) ?? BY_NAME.get(opener);
  // "Copyright (c) 2024" is the notice itself.
  if (meaning?.[1] === 'copyright' && /\(c\)|\d{4}/.test(text)) return undefined;
  // "Content warning: this scene has a fire in it." is the warning, and heads nothing.
  const warning = meaning?.[0] === 'front' ? WARNING_ITSELF.exec(heading)?.[1] : undefined;
  if (warning && / \p{Ll}{4}/u.test(warning)) return undefined;
  // "Table 1" and "Contents: two eggs" head no list of contents.
  return meaning?.[0] === 'contents' && text.length > name.length + 1 ? undefined : meaning;
}

export function isTheEnd(text: string): boolean {
  return THE_END.test(fold(text));
}
