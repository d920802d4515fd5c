import type { ThemeName } from '../model/design';

export interface TypeStyle {
  face: 'serif' | 'sans';
  /** As a multiple of the body's size. */
  size: number;
  bold?: boolean;
  italic?: boolean;
  /** Like italics and tracking, it applies only to scripts that have capitals. */
  letters?: 'capitals' | 'smallCaps';
  /** Space between letters, in ems. */
  tracking?: number;
}

/** A design as data. The paperback is set from it, and the theme's CSS says the same for screens. */
export interface Theme {
  name: ThemeName;
  /** Of the title page and of part and chapter openings. `start` is the side where lines begin. */
  alignment: 'center' | 'start';
  /** The share of the page's height left empty above a chapter's heading. */
  sinkage: number;
  label: TypeStyle;
  title: TypeStyle;
  subheading: TypeStyle;
  /** What closes a chapter's heading: a short rule, a short heavy bar, a full rule or the ornament. */
  headingMark: 'rule' | 'bar' | 'fullRule' | 'ornament';
  /** How a chapter's first paragraph begins. */
  opening: { dropCapLines?: number; leadIn?: 'smallCaps' | 'capitals' };
  /** Stands between scenes. Without one, the short heavy bar does. */
  ornament?: string;
  paragraphs: 'indented' | 'spaced';
  quotations: 'indented' | 'ruled';
  tables: 'open' | 'grid';
}
