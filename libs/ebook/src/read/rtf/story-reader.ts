import type { SourceBlock } from '../../model/source/blocks';
import { dropText, STYLE, textOfRuns, trimRuns } from '../../model/source/runs';
import { overlay } from '../office/formats';
import { warnOfComments, warnOfTrackedChanges } from '../office/warnings';
import { missingImageText } from '../shared-warnings';
import { type DrawingContext, readAttachment, readDrawing } from './drawings';
import type { Formatting } from './formatting';
import { findGroup, groups, valueOf } from './groups';
import { readMath } from './math';
import { Paragraphs } from './paragraphs';
import { type Control, type Group, isGroup, type RtfNode } from './parse-rtf';
import type { RtfFile } from './rtf-file';
import { SCRIVENER_LINK } from './scrivener';

/** No part of the text, though not marked optional: tables, index entries, copies for old programs. */
const SKIPPED = new Set(
  (
    'colortbl filetbl revtbl xe tc tcn txe pnseclvl nonshppict nonesttables shprslt objdata ' +
    'ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn fldinst atnid atnauthor template'
  ).split(' '),
);
/** Marked optional, and read like any other group. */
const ENTERED = new Set(['shppict', 'nesttableprops', 'ud', 'cs', 'fldrslt', 'result']);
const LONGEST_NOTE_MARK = 3;
const LINKED_PICTURE = /^\s*INCLUDEPICTURE\s+(?:\\d\s+)?"?([^"]*)/i;

/** Reads the body, a note or a text box. */
export class StoryReader {
  private readonly paragraphs: Paragraphs;
  /** The program numbers the next note itself, so no typed mark stands before it. */
  private automaticMark = false;

  private constructor(private readonly file: RtfFile) {
    this.paragraphs = new Paragraphs(file);
  }

  static read(nodes: Iterable<RtfNode>, file: RtfFile, formatting: Formatting): SourceBlock[] {
    const reader = new StoryReader(file);
    reader.readAll(nodes, formatting);
    return reader.paragraphs.finish();
  }

  private readAll(nodes: Iterable<RtfNode>, formatting: Formatting): void {
    for (const node of nodes) {
      if (isGroup(node)) {
        this.readGroup(node, formatting);
        continue;
      }
      const text = formatting.textOf(node);
      if (text !== undefined) this.paragraphs.addText(text, formatting);
      else this.obey(node as Control, formatting);
    }
  }

  private obey(control: Control, formatting: Formatting): void {
    const { word, value } = control;
    const { file, paragraphs } = this;
    if (word === 'uc' || word === '-') return;
    paragraphs.flush();
    if (formatting.apply(control)) {
      if (word === 'trowd') paragraphs.obey(control, formatting);
    } else if (word === 'cs') {
      formatting.run = { ...overlay(formatting.run, file.styles.get(`cs${value}`).run) };
    } else if (word === 'chftn') {
      this.automaticMark = true;
    } else if (word === 'revised') {
      warnOfTrackedChanges(file.document.warnings);
    } else {
      file.fonts.declare(control);
      paragraphs.obey(control, formatting);
    }
  }

  private readGroup(group: Group, formatting: Formatting): void {
    const { name, optional, nodes } = group;
    const { file, paragraphs } = this;
    const { document } = file;
    switch (name) {
      case 'field':
        return this.readField(group, formatting);
      case 'footnote':
        return formatting.deleted ? undefined : this.readNote(group, formatting);
      case 'listtext':
      case 'pntext':
        paragraphs.storedNumber = formatting.plainText(group);
        return;
      case 'pn':
        formatting.paragraph = {
          ...formatting.paragraph,
          listInPlace: file.lists.readInPlace(group, formatting),
        };
        return;
      case 'bkmkstart': {
        const bookmark = formatting.plainText(group).trim();
        if (bookmark === '_GoBack') return;
        document.citations.openBookmark(bookmark, bookmark);
        return paragraphs.content.addAnchor(bookmark);
      }
      case 'bkmkend':
        return document.citations.closeBookmark(formatting.plainText(group).trim());
      case 'annotation':
        return warnOfComments(document.warnings);
      case 'pict':
      case 'shp':
      case 'shpgrp':
      case 'do':
        if (formatting.deleted) return;
        return paragraphs.content.addDrawing(
          readDrawing(group, this.drawingContext(formatting)),
          formatting.run,
        );
      case 'mmath':
      case 'moMath':
      case 'moMathPara':
        if (formatting.deleted) return;
        return readMath(group, formatting).forEach((one) =>
          paragraphs.content.add(one, formatting.run),
        );
      case 'upr':
        return this.readAll(groups(group, 'ud'), formatting);
    }
    const [first] = nodes;
    if (first && isGroup(first) && first.name === 'NeXTGraphic') {
      return paragraphs.content.addDrawing(
        readAttachment(first, this.drawingContext(formatting)),
        formatting.run,
      );
    }
    if (file.take(group, formatting) || SKIPPED.has(name)) return;
    if (!optional || ENTERED.has(name)) this.readAll(nodes, formatting.copy());
  }

  private readField(field: Group, outer: Formatting): void {
    const { paragraphs } = this;
    const instruction = outer.plainText(groups(field, 'fldinst')[0]);
    paragraphs.content.fields.begin(SCRIVENER_LINK.test(instruction) ? '' : instruction);
    paragraphs.content.separateField();
    this.readAll(field.nodes, outer.copy());
    paragraphs.content.endField(outer.run);
    const linked = LINKED_PICTURE.exec(instruction)?.[1];
    if (linked !== undefined && !findGroup(field, 'pict'))
      missingImageText(linked, '', this.file.document.warnings);
  }

  private readNote(group: Group, formatting: Formatting): void {
    const { document } = this.file;
    const key = this.file.noteKey(valueOf(group, 'ftnalt') ? 'endnote' : 'footnote');
    const mark = this.automaticMark ? '' : this.takeTypedMark();
    this.automaticMark = false;
    this.paragraphs.content.add(document.citations.cite(key), formatting.run);
    const blocks = this.readStory(group, formatting);
    const [first] = blocks;
    if (mark && first?.kind === 'paragraph') {
      const runs = trimRuns(first.runs);
      if (textOfRuns(runs).startsWith(mark)) first.runs = dropText(runs, mark.length);
    }
    document.addNote(key, blocks);
  }

  /** A note's own mark, such as an asterisk, which the book replaces with a number. */
  private takeTypedMark(): string {
    const runs = this.paragraphs.content.parts.at(-1)?.runs ?? [];
    const { atom, styles = 0 } = runs.at(-1) ?? {};
    if (
      typeof atom !== 'string' ||
      atom.length > LONGEST_NOTE_MARK ||
      !(styles & STYLE.superscript)
    )
      return '';
    runs.pop();
    return atom.trim();
  }

  private readStory({ nodes }: Group, outer: Formatting): SourceBlock[] {
    const formatting = outer.copy();
    formatting.resetCharacters();
    formatting.paragraph = {};
    return StoryReader.read(nodes, this.file, formatting);
  }

  private drawingContext(formatting: Formatting): DrawingContext {
    const { document } = this.file;
    return { document, formatting, readBlocks: (group) => this.readStory(group, formatting) };
  }
}
