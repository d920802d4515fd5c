import { fold, withoutOrnaments } from '../../typography';

/** Headings that are known by name. `story` is a prologue, an interlude or an epilogue. */
export type Matter = 'contents' | 'front' | 'story' | 'back';

const NAMES: Record<Matter, string> = {
  contents: `contents, table of contents, list of contents, content, toc, table, table des matières,
    table des chapitres, sommaire, inhalt, inhaltsverzeichnis, índice, tabla, contenido, sumario,
    sommario, inhoud, inhoudsopgave, innehåll, indhold, innhold, sisällys, spis treści, obsah,
    tartalom, содержание, оглавление, зміст, περιεχόμενα, المحتويات, الفهرس, 目录, 目錄, 目次, 목차, 차례`,
  front: `preface, foreword, introduction, introductory, introductory note, prefatory note, dedication,
    epigraph, copyright, to the reader, illustrations, list of illustrations, dramatis personae,
    characters, cast, cast of characters, persons, persons in the play, persons of the play,
    avant-propos, avertissement, dédicace, personnages, vorwort, vorrede, einleitung, widmung,
    personen, prefacio, introducción, dedicatoria, al lector, personajes, prefazione, introduzione,
    personaggi, introdução, voorwoord, inleiding, förord, forord, esipuhe, przedmowa, wstęp,
    předmluva, úvod, предисловие, введение, вступление, посвящение, от автора, действующие лица,
    مقدمة, المقدمة, הקדמה, מבוא, 序, 序言, 自序, 前言, まえがき, はじめに, 서문, 머리말`,
  story: `prologue, prolog, prelude, interlude, intermezzo, epilogue, epilog, conclusion, coda, finale,
    prólogo, epílogo, proloog, epiloog, пролог, эпилог, заключение, 序章, 楔子, 引子, 尾声, 尾聲, 终章,
    終章, 番外, プロローグ, エピローグ, 프롤로그, 에필로그`,
  back: `afterword, postscript, appendix, appendices, notes, endnotes, footnotes, glossary, bibliography,
    references, further reading, index, acknowledgments, acknowledgements, about the author, also by,
    colophon, author's note, transcriber's note, transcriber's notes, postface, appendice, annexe,
    remerciements, nachwort, anhang, anmerkungen, danksagung, über den autor, apéndice, notas,
    agradecimientos, sobre el autor, ringraziamenti, nawoord, posłowie, послесловие, приложение,
    примечания, об авторе, 后记, 後記, 附录, 附錄, 跋, あとがき, おわりに, 후기`,
};

const MATTER = new Map(
  Object.entries(NAMES).flatMap(([matter, names]) =>
    names.split(/,\s+/).map((name) => [fold(name), matter as Matter] as const),
  ),
);

const LONGEST_NAME = 80;
const QUALIFIER = /^(?:the |an? )?(?:(?:original|first|second|\p{L}+'s) )?/u;
/** These keep their meaning whatever follows: "Preface to the Second Edition", "Appendix B". */
const OPENERS =
  /^(?:preface|foreword|afterword|appendix|prologo|vorwort|anhang|also by|предисловие)(?= )/;
const NUMBERING_OR_TITLE =
  /(?: (?:[ivx]+|\d+|one|two|three))?(?:$|[.:：]| ?[—–(]| ?--| - )|(?<=[\u3040-\u9fff]) /;
const THE_END =
  /^(?:the end|end|finis|fin|fine|fim|ende|einde|конец|完|终|終|curtain|(?:the )?end of .*|fin d[eu] .*|ende de[rs] .*)[.!]?$/;

export function matterOf(heading: string): Matter | undefined {
  if (heading.length > LONGEST_NAME) return undefined;
  const text = fold(withoutOrnaments(heading)).replaceAll('’', "'");
  const name = text.slice(0, text.search(NUMBERING_OR_TITLE));
  const plain = name.replace(QUALIFIER, '');
  const matter =
    MATTER.get(name) ?? MATTER.get(plain) ?? MATTER.get(OPENERS.exec(plain)?.[0] ?? '');
  // "Table 1" and "Contents: two eggs" head no list of contents.
  return matter === 'contents' && text.length > name.length + 1 ? undefined : matter;
}

export function isTheEnd(text: string): boolean {
  return THE_END.test(fold(text));
}

/** The name in a line such as "by Jane Austen". */
export function authorOfByline(line: string): string | undefined {
  const name = /^(?:(?:written |a novel )?by|par|von|por|door)[: ] ?(.{2,60})$/i.exec(line)?.[1];
  if (!name || !/^\p{Lu}/u.test(name) || / \p{Ll}{4}|[!?]/u.test(name)) return undefined;
  return name.replace(/ ?[[(].*$|,$|(?<=\p{L}{3})\.$/u, '');
}
