import { structure } from '../testing/shorthand';

const CHAPTERS = '# Chapter 1|@|# Chapter 2|@';

describe('names that the manuscript prints twice', () => {
  it.each([
    '{title}Slack Water|Ann Rook|# Slack Water|by Ann Rook',
    '{title}Slack Water|by Ann Rook|Slack Water|Slack Water|Ann Rook',
  ])('make no page of their own: %s', (page) => {
    const { metadata, contents } = structure('docx', `${page}|${CHAPTERS}`);
    expect(metadata).toEqual({ title: 'Slack Water', author: 'Ann Rook' });
    expect(contents).toBe('Chapter 1, Chapter 2');
  });

  it('make no chapter over a tag line', () => {
    const draft = `{title}Slack Water|by Ann Rook|# Slack Water|Two sisters, one ferry|${CHAPTERS}`;
    expect(structure('docx', draft).contents).not.toContain('Slack Water');
  });

  it('make no parts of chapter files that each open with them', () => {
    const files = [1, 2, 3].map((number) => `# Slack Water|## Two Ferries|### Chapter ${number}|@`);
    const { metadata, contents } = structure('markdown', files.join('|'));
    expect(metadata.subtitle).toBe('Two Ferries');
    expect(contents).toBe('Chapter 1, Chapter 2, Chapter 3');
  });

  it("stay where they are a poem's first line", () => {
    const { text } = structure(
      'docx',
      '{title}Slack Water|Slack water,|and the rope hangs|like a question',
    );
    expect(text).toContain('Slack water,');
  });
});
