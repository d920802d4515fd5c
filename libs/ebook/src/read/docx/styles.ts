import { STYLE } from '../../model/source/runs';
import { child, children, type XmlElement } from '../../support/xml/xml-element';
import { NO_FORMAT, overlay, type RunFormat, runFormat } from '../office/formats';
import { type Style, StyleSheet } from '../office/style';
import { readParagraphFormat, readRunFormat, valueOf } from './formats';

/** Italics inside an italic paragraph are upright, and likewise bold. */
const TOGGLED = STYLE.emphasis | STYLE.strong;
const MOST_REMEMBERED = 5000;

/** A Word file's styles. */
export class Styles {
  private readonly sheet: StyleSheet;
  private readonly defaults: RunFormat;
  private readonly defaultParagraphStyle: string | undefined;
  private readonly paragraphStyles = new Map<string | undefined, Style>();

  private readonly runs = new Map<XmlElement, { base: RunFormat; format: RunFormat }>();

  constructor(root: XmlElement | undefined) {
    const styles = children(root, 'w:style');
    const elements = new Map(styles.map((style) => [style.attributes['w:styleId'], style]));
    const defaults = child(root, 'w:docDefaults');
    this.defaults = readRunFormat(child(child(defaults, 'w:rPrDefault'), 'w:rPr'));
    this.sheet = new StyleSheet(
      (id) => {
        const element = elements.get(id);
        return {
          name: valueOf(element, 'w:name') ?? id,
          basedOn: valueOf(element, 'w:basedOn'),
          character: element?.attributes['w:type'] === 'character',
          paragraph: readParagraphFormat(child(element, 'w:pPr')),
          run: readRunFormat(child(element, 'w:rPr')),
        };
      },
      {
        paragraph: readParagraphFormat(child(child(defaults, 'w:pPrDefault'), 'w:pPr')),
        run: NO_FORMAT,
      },
    );
    this.defaultParagraphStyle = styles.find(
      ({ attributes }) =>
        attributes['w:type'] === 'paragraph' && /^(1|true|on)$/.test(attributes['w:default'] ?? ''),
    )?.attributes['w:styleId'];
  }

  get(id: string | undefined): Style {
    return this.sheet.get(id);
  }

  /** A run's format in a paragraph whose own is `base`. Most runs repeat an earlier one's. */
  ofRun(properties: XmlElement | undefined, base: RunFormat): RunFormat {
    if (!properties) return base;
    const known = this.runs.get(properties);
    if (known?.base === base) return known.format;
    const style = this.get(valueOf(properties, 'w:rStyle')).run;
    const toggled = base.on & style.on & TOGGLED;
    const styled = overlay(base, toggled ? overlay(style, runFormat(0, toggled)) : style);
    const format = overlay(styled, readRunFormat(properties));
    if (known || this.runs.size < MOST_REMEMBERED) this.runs.set(properties, { base, format });
    return format;
  }

  /** With the document's default character format beneath its own. */
  ofParagraph(id = this.defaultParagraphStyle): Style {
    let style = this.paragraphStyles.get(id);
    if (!style) {
      const own = this.sheet.get(id);
      this.paragraphStyles.set(id, (style = { ...own, run: overlay(this.defaults, own.run) }));
    }
    return style;
  }
}
