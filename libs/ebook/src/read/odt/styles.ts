import { child, children, type XmlElement } from '../../support/xml/xml-element';
import { PLAIN, type Style, type StyleDefinition, StyleSheet } from '../office/style';
import { readParagraphFormat, readRunFormat } from './formats';

const LONGEST_ANCESTRY = 20;
/** The parent of a paragraph style that names none. No real name is empty. */
const DEFAULT_STYLE = '';

/** The named styles of styles.xml, and the automatic ones that hold formatting applied by hand. */
export class Styles {
  private readonly elements = new Map<string, XmlElement>();
  private readonly automatic = new Set<XmlElement>();
  private readonly fonts = new Map<string, string>();
  private readonly paragraphs = new StyleSheet((name) => this.define('paragraph', name));
  private readonly spans = new StyleSheet((name) => this.define('text', name));
  /** How headings are numbered. */
  outline?: XmlElement;

  /** Takes `office:styles`, `office:automatic-styles` or `office:font-face-decls`. */
  add(container: XmlElement | undefined): void {
    for (const element of children(container)) {
      const { 'style:name': name = DEFAULT_STYLE, 'style:family': family } = element.attributes;
      if (element.name === 'style:font-face') {
        this.fonts.set(name, element.attributes['svg:font-family'] || name);
      } else if (element.name === 'text:outline-style') {
        this.outline = element;
      } else {
        this.elements.set(`${family ?? element.name} ${name}`, element);
        if (container?.name === 'office:automatic-styles') this.automatic.add(element);
      }
    }
  }

  ofParagraph(name = DEFAULT_STYLE): Style {
    return this.paragraphs.get(name);
  }

  ofSpan(name: string | undefined): Style {
    return name ? this.spans.get(name) : PLAIN;
  }

  ofList(name: string | undefined): XmlElement | undefined {
    if (name === this.outline?.attributes['style:name']) return name ? this.outline : undefined;
    return this.elements.get(`text:list-style ${name}`);
  }

  /** A property of a frame or a shape, which may be inherited. */
  ofGraphic(name: string | undefined, property: string): string | undefined {
    for (let left = LONGEST_ANCESTRY; name && left > 0; left--) {
      const style = this.elements.get(`graphic ${name}`);
      const value = child(style, 'style:graphic-properties')?.attributes[property];
      if (value !== undefined) return value;
      name = style?.attributes['style:parent-style-name'];
    }
    return undefined;
  }

  private define(family: 'paragraph' | 'text', id: string): StyleDefinition {
    const element = this.elements.get(`${family} ${id}`);
    const { 'style:display-name': shown, 'style:parent-style-name': parent } =
      element?.attributes ?? {};
    const text = child(element, 'style:text-properties')?.attributes ?? {};
    const size = text['fo:font-size'];
    const unnamed = id === DEFAULT_STYLE || (element && this.automatic.has(element));
    const root = family === 'paragraph' && id !== DEFAULT_STYLE ? DEFAULT_STYLE : undefined;
    return {
      name: unnamed ? undefined : (shown ?? id.replaceAll('_20_', ' ')),
      basedOn: parent ?? root,
      character: family === 'text',
      paragraph: readParagraphFormat(element),
      run: readRunFormat(text, this.fonts),
      scale: family === 'paragraph' && size?.endsWith('%') ? Number.parseFloat(size) / 100 : 0,
    };
  }
}
