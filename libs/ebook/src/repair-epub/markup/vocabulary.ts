/** The elements of a version of XHTML, each with the attributes that only it may have. */
export interface Vocabulary {
  isEpub3: boolean;
  attributesOf: ReadonlyMap<string, ReadonlySet<string>>;
  allowsEverywhere(attribute: string, element: string): boolean;
}

export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

const CELL_ALIGNMENT = 'align char charoff valign';

/** XHTML 1.1, with the modules that EPUB 2 names. */
const EPUB_2 = {
  'abbr acronym address b bdo big body br caption cite code dd dfn div dl dt em h1 h2 h3 h4 h5 h6 hr i kbd li noscript ol p samp small span strong sub sup title tt ul var':
    '',
  a: 'href charset type hreflang rel rev accesskey tabindex target shape coords',
  applet: 'alt archive code codebase height name object width',
  area: 'href shape coords nohref alt tabindex accesskey target',
  base: 'href target',
  'blockquote q': 'cite',
  'col colgroup': `span width ${CELL_ALIGNMENT}`,
  'del ins': 'cite datetime',
  head: 'profile',
  html: 'version',
  iframe: 'longdesc src frameborder width height marginwidth marginheight scrolling name',
  img: 'src alt longdesc height width usemap ismap',
  link: 'charset href hreflang type rel rev media',
  map: 'name',
  meta: 'http-equiv name content scheme',
  object:
    'declare classid codebase data type codetype archive standby height width name tabindex usemap',
  param: 'id name value valuetype type',
  pre: 'xml:space',
  script: 'charset type src defer xml:space',
  style: 'title type media xml:space',
  table: 'summary width border frame rules cellspacing cellpadding',
  'tbody tfoot thead tr': CELL_ALIGNMENT,
  'td th': `abbr axis headers scope rowspan colspan ${CELL_ALIGNMENT}`,
};
const UNSTYLED_IN_EPUB_2 = /^(?:html|head|title|base|meta|param|script|style)$/;

const MEDIA = 'src crossorigin preload autoplay loop muted controls mediagroup';
const LINK = 'href target download ping hreflang type referrerpolicy';

const EPUB_3 = {
  'abbr address article aside b bdi bdo body br caption cite code datalist dd dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 head header hgroup hr i kbd legend main mark menu nav noscript p picture pre rb rp rt rtc ruby s samp section small span strong sub summary sup tbody template tfoot thead title tr u ul var wbr':
    '',
  a: `${LINK} name`,
  area: `${LINK} alt coords shape`,
  audio: MEDIA,
  base: 'href target',
  'blockquote q': 'cite',
  canvas: 'width height',
  'col colgroup': 'span',
  data: 'value',
  'del ins time': 'cite datetime',
  'details dialog': 'open',
  html: 'manifest',
  iframe: 'src srcdoc name sandbox allow allowfullscreen width height referrerpolicy loading',
  img: 'src alt srcset sizes crossorigin usemap ismap width height referrerpolicy decoding loading',
  li: 'value',
  link: 'href crossorigin media hreflang type sizes as integrity referrerpolicy color',
  map: 'name',
  meta: 'name http-equiv charset',
  object: 'data type typemustmatch name usemap form width height',
  ol: 'reversed start type',
  param: 'name value',
  script: 'src type charset async defer crossorigin integrity nomodule',
  source: 'src type srcset sizes media',
  style: 'type media',
  table: 'border',
  td: 'colspan rowspan headers',
  th: 'colspan rowspan headers scope abbr',
  track: 'kind src srclang label default',
  video: `${MEDIA} poster playsinline width height`,
  // Their many attributes are not checked.
  'button embed fieldset form input label meter optgroup option output progress select textarea':
    '*',
};
/** HTML's own, then those of microdata and RDFa, then any with a prefix or a hyphen's family. */
const GLOBAL_IN_EPUB_3 =
  /^(?:id|class|style|title|lang|dir|role|hidden|accesskey|autocapitalize|contenteditable|draggable|inputmode|is|nonce|slot|spellcheck|tabindex|translate|item(?:scope|type|prop|id|ref)|about|content|datatype|inlist|prefix|property|rel|resource|rev|typeof|vocab|on[a-z]+|(?:aria|data)-[a-z\d_.-]+|[\w.-]+:[\w.-]+)$/;

export const BLOCKS = words(
  'address article aside blockquote dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section table ul',
);
export const EMPTY_ELEMENTS = words(
  'area base br col embed hr img input link meta param source track wbr',
);

export const XHTML_11: Vocabulary = {
  isEpub3: false,
  attributesOf: toMap(EPUB_2),
  allowsEverywhere: (attribute, element) =>
    /^(?:(?:xml:)?lang|dir)$/.test(attribute)
      ? element !== 'br' && element !== 'script'
      : /^(?:id|class|style|title)$/.test(attribute) && !UNSTYLED_IN_EPUB_2.test(element),
};

export const HTML_5: Vocabulary = {
  isEpub3: true,
  attributesOf: toMap(EPUB_3),
  allowsEverywhere: (attribute) => GLOBAL_IN_EPUB_3.test(attribute),
};

export function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

function toMap(table: Record<string, string>): Vocabulary['attributesOf'] {
  return new Map(
    Object.entries(table).flatMap(([names, attributes]) =>
      names.split(' ').map((name) => [name, words(attributes)] as const),
    ),
  );
}
