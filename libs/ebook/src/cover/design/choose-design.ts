import type { BookMetadata } from '../../model/document';
import type { Colours } from '../drawing/inks';
import { GARAMOND, OSWALD, PLAYFAIR, PLAYFAIR_ITALIC } from '../type/families';
import type { TextStyle } from '../type/words';
import { type Motif, VARIANTS } from './artwork';
import { Random } from './random';

export interface Design {
  motif: Motif;
  variant: number;
  colours: Colours;
  title: TextStyle;
}

/** Paper, text, accent, soft and deep. Text on paper stays clear on a grey e-ink screen. */
const COLOURS = {
  midnight: ['#16233f', '#f5eedc', '#e2b04f', '#3a5480', '#0b1326'],
  forest: ['#17392f', '#f4eeda', '#dcb45e', '#3c6b55', '#0c221b'],
  claret: ['#5a1826', '#f8eddc', '#e3b26b', '#8c3540', '#350c16'],
  plum: ['#33204a', '#f6ecdf', '#eba872', '#634685', '#1c102c'],
  petrol: ['#0f4450', '#f4f0e1', '#f0a261', '#2b7780', '#082830'],
  soot: ['#1c1c20', '#f3efe6', '#dd4633', '#474750', '#09090b'],
  slate: ['#27323c', '#f1f0e8', '#ecc440', '#4f6372', '#12191f'],
  parchment: ['#f3ead5', '#26221e', '#c2562f', '#7f9c8f', '#23423f'],
  harbour: ['#f2eee2', '#16294a', '#cf6a3c', '#7fa3bd', '#1c3860'],
  blush: ['#f8e8e0', '#471c2e', '#cb5a62', '#d9a09a', '#66293f'],
  orchard: ['#f8f0d8', '#2b3520', '#d47f22', '#9aae6b', '#39532f'],
  clay: ['#f4e6d0', '#3a2118', '#c4782c', '#bf8a6a', '#6a2f22'],
} satisfies Record<string, Colours>;

const CLASSIC: TextStyle = { family: GARAMOND };
const INSCRIBED: TextStyle = { family: GARAMOND, capitals: true, tracking: 0.05 };
const DISPLAY: TextStyle = { family: PLAYFAIR };
const SCRIPT: TextStyle = { family: PLAYFAIR_ITALIC };
const POSTER: TextStyle = { family: OSWALD, capitals: true, tracking: 0.025 };

interface Style {
  motifs: Motif[];
  colours: (keyof typeof COLOURS)[];
  titles: TextStyle[];
}

const LITERARY: Style = {
  motifs: ['scales', 'harlequin', 'petals', 'laurel', 'rings', 'sunrise', 'hills'],
  colours: ['midnight', 'forest', 'claret', 'plum', 'petrol', 'parchment', 'harbour', 'clay'],
  titles: [CLASSIC, INSCRIBED, DISPLAY],
};

/** The first whose pattern matches the book's subject. */
const STYLES: [subject: RegExp, style: Style][] = [
  [
    /science.fiction|sci-?fi/i,
    {
      motifs: ['orbits', 'orbits', 'spiral', 'skyline'],
      colours: ['midnight', 'plum', 'petrol', 'soot', 'slate'],
      titles: [POSTER],
    },
  ],
  [
    /thriller|mystery|crime|action/i,
    {
      motifs: ['skyline', 'spiral'],
      colours: ['soot', 'slate', 'midnight', 'claret'],
      titles: [POSTER, POSTER, DISPLAY],
    },
  ],
  [
    /horror|gothic/i,
    {
      motifs: ['forest', 'spiral'],
      colours: ['soot', 'claret', 'plum'],
      titles: [INSCRIBED, DISPLAY],
    },
  ],
  [
    /fantasy/i,
    {
      motifs: ['peaks', 'forest', 'scales'],
      colours: ['plum', 'forest', 'midnight', 'petrol'],
      titles: [INSCRIBED, CLASSIC],
    },
  ],
  [
    /adventure|travel/i,
    {
      motifs: ['sea', 'peaks', 'hills'],
      colours: ['harbour', 'parchment', 'petrol', 'midnight', 'clay'],
      titles: [DISPLAY, POSTER, INSCRIBED],
    },
  ],
  [
    /romance|poe[tm]/i,
    {
      motifs: ['meadow', 'petals', 'laurel', 'rings'],
      colours: ['blush', 'claret', 'plum', 'parchment', 'forest'],
      titles: [SCRIPT, CLASSIC],
    },
  ],
  [
    /child|cook/i,
    {
      motifs: ['meadow', 'hills', 'tiles', 'petals'],
      colours: ['orchard', 'harbour', 'parchment', 'petrol'],
      titles: [DISPLAY, SCRIPT],
    },
  ],
  [
    /non-?fiction|history|biograph/i,
    {
      motifs: ['tiles', 'sunrise', 'rings'],
      colours: ['harbour', 'parchment', 'slate', 'midnight', 'clay'],
      titles: [DISPLAY, POSTER, CLASSIC],
    },
  ],
];

/** The subject sets the style and the title picks within it. A series shares all but its colours. */
export function chooseDesign({ title, author, series, subject = '' }: BookMetadata): Design {
  const style = STYLES.find(([pattern]) => pattern.test(subject))?.[1] ?? LITERARY;
  const ofSeries = new Random(`${series ?? title}\n${author}`);
  const ofBook = new Random(title);
  return {
    motif: ofSeries.pick(style.motifs),
    title: ofSeries.pick(style.titles),
    colours: COLOURS[ofBook.pick(style.colours)],
    variant: ofBook.pick(VARIANTS),
  };
}
