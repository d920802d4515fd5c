import { textOfRuns } from '../../model/source/runs';
import { child, textOf, type XmlElement } from '../../support/xml/xml-element';
import { toLink } from '../office/fields';
import type { RunFormat } from '../office/formats';
import { readOmml } from '../office/omml';
import { ParagraphContent } from '../office/paragraph-content';
import { warnOfComments, warnOfTrackedChanges } from '../office/warnings';
import { readDrawing } from './drawings';
import { isTrue } from './formats';
import { chosenAlternative, type Story } from './story';

const CHARACTERS = new Map([
  ['w:tab', '\t'],
  ['w:ptab', '\t'],
  ['w:cr', '\n'],
  ['w:noBreakHyphen', '\u2011'],
]);

/** Reads what is inside one paragraph. */
export class RunReader {
  constructor(
    private readonly story: Story,
    private readonly content: ParagraphContent,
    private readonly base: RunFormat,
  ) {}

  read(parent: XmlElement | undefined, format = this.base): void {
    for (const element of parent?.children ?? []) {
      if (typeof element !== 'string') this.readElement(element, format);
    }
  }

  private readElement(element: XmlElement, format: RunFormat): void {
    const { name, attributes } = element;
    const { content, story } = this;
    switch (name) {
      case 'w:r':
        return this.read(element, story.styles.ofRun(child(element, 'w:rPr'), this.base));
      case 'w:t':
        return content.addText(textOf(element).replaceAll('\n', ' '), format);
      case 'w:rPr':
      case 'w:pPr':
      case 'w:sdtPr':
        return;
      case 'w:br':
        return attributes['w:type'] === 'page' ? content.breakPage() : content.add('\n', format);
      case 'w:sym':
        return content.addSymbol(
          attributes['w:font'],
          parseInt(attributes['w:char'] ?? '', 16),
          format,
        );
      case 'w:hyperlink':
        return this.readLink(element);
      case 'w:instrText':
        return content.fields.instruct(textOf(element));
      case 'w:fldChar':
        return this.markField(attributes['w:fldCharType'], format);
      case 'w:fldSimple':
        content.fields.begin(attributes['w:instr']);
        content.separateField();
        this.read(element);
        return content.endField(format);
      case 'w:bookmarkStart': {
        const bookmark = openBookmark(element, story);
        return bookmark ? content.addAnchor(bookmark) : undefined;
      }
      case 'w:bookmarkEnd':
        return story.document.citations.closeBookmark(attributes['w:id'] ?? '');
      case 'w:footnoteReference':
      case 'w:endnoteReference':
        return this.cite(element, format);
      case 'w:drawing':
      case 'w:pict':
      case 'w:object':
        return content.addDrawing(readDrawing(element, story), format);
      case 'm:oMath':
      case 'm:oMathPara':
        return readOmml(element).forEach((formula) => content.add(formula, format));
      case 'w:ruby':
        return this.addRuby(element, format);
      case 'mc:AlternateContent':
        return this.read(chosenAlternative(element), format);
      case 'w:del':
      case 'w:moveFrom':
        return warnOfTrackedChanges(story.document.warnings);
      case 'w:ins':
      case 'w:moveTo':
        warnOfTrackedChanges(story.document.warnings);
        return this.read(element, format);
      case 'w:commentReference':
        return warnOfComments(story.document.warnings);
      default:
        if (CHARACTERS.has(name)) content.add(CHARACTERS.get(name) as string, format);
        else this.read(element, format);
    }
  }

  private readLink(element: XmlElement): void {
    const { attributes } = element;
    const outer = this.content.link;
    const url = this.story.relationships.get(attributes['r:id'] ?? '')?.target;
    this.content.link = toLink(url, attributes['w:anchor']);
    this.read(element);
    this.content.link = outer;
  }

  private markField(mark: string | undefined, format: RunFormat): void {
    if (mark === 'begin') this.content.fields.begin();
    else if (mark === 'end') this.content.endField(format);
    else this.content.separateField();
  }

  private cite({ name, attributes }: XmlElement, format: RunFormat): void {
    const kind = name === 'w:footnoteReference' ? 'footnote' : 'endnote';
    this.content.add(this.story.document.citations.cite(`${kind} ${attributes['w:id']}`), format);
    this.content.customMarkFollows = isTrue(attributes['w:customMarkFollows']);
  }

  private addRuby(element: XmlElement, format: RunFormat): void {
    const [base, annotation] = ['w:rubyBase', 'w:rt'].map((name) => {
      const inner = new ParagraphContent(this.story.document);
      new RunReader(this.story, inner, this.base).read(child(element, name));
      return textOfRuns(inner.runs);
    });
    this.content.addRuby(base, annotation, format);
  }
}

/** The bookmark's name, unless it is only Word's record of the last edit. */
export function openBookmark({ attributes }: XmlElement, story: Story): string | undefined {
  const name = attributes['w:name'];
  if (!name || name === '_GoBack') return undefined;
  story.document.citations.openBookmark(attributes['w:id'] ?? '', name);
  return name;
}
