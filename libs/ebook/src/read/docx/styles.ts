import { child, children, type XmlElement } from '../../support/xml/xml-element';
import { NO_FORMAT, overlay, type RunFormat } from '../office/formats';
import { type Style, StyleSheet } from '../office/style';
import { readParagraphFormat, readRunFormat, valueOf } from './formats';

/** A Word file's styles. */
export class Styles {
  private readonly sheet: StyleSheet;
  private readonly defaults: RunFormat;
  private readonly defaultParagraphStyle: string | undefined;
  private readonly paragraphStyles = new Map<string | undefined, Style>();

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
