import { PROSE } from '../../testing/sketch';
import { p, readWord, run, val } from './testing/word-file';

const marked = (text: string, language: string) => run(text, val('lang', language));
const last = (runs: string) =>
  readWord(p(marked(PROSE, 'en-US')).repeat(3) + p(runs)).blocks.at(-1);

describe('languages in a Word file', () => {
  it('keeps the language of a foreign phrase', () => {
    expect(last(run('She said ') + marked('je ne sais pas', 'fr-FR') + run('.'))).toBe(
      'She said fr-FR(je ne sais pas).',
    );
  });

  it.each([
    ['ordinary words', ['So ', 'it was the end', '.'], 'fr-FR'],
    ['part of a word', ['The har', 'bour', ' lay still.'], 'fr-FR'],
    ['punctuation', ['Wait', ', ', 'then.'], 'ru-RU'],
    ['a symbol', ['Add ', 'Δ', ' to it.'], 'el-GR'],
    ['another spelling', ['The ', 'colour', ' ran.'], 'en-GB'],
  ])('drops a proofing mark on %s', (_, [before, text, after], language) => {
    expect(last(run(before) + marked(text, language) + run(after))).toBe(before + text + after);
  });

  it("does not call Japanese Chinese on a template's word", () => {
    expect(last(run('It read 灯台の下.', '<w:lang w:eastAsia="zh-CN"/>'))).toBe(
      'It read 灯台の下.',
    );
  });

  it('keeps ruby', () => {
    const ruby = `<w:r><w:ruby><w:rt>${run('とうだい')}</w:rt><w:rubyBase>${run('灯台')}</w:rubyBase></w:ruby></w:r>`;
    expect(readWord(p(ruby + run('の下。'))).blocks).toEqual(['ruby(灯台|とうだい)の下。']);
  });

  it('keeps the side and the emphasis of a right-to-left paragraph', () => {
    const body = p(
      run('מילה ') + run('מודגשת', '<w:bCs/><w:rtl/>'),
      `<w:bidi/>${val('jc', 'right')}`,
    );
    const prose = p('הסירה הגיעה מאוחר ואיש ברציף לא חשב להביא מנורה בשבילה.', '<w:bidi/>');
    expect(readWord(prose.repeat(4) + body).blocks.at(-1)).toBe('left(מילה strong(מודגשת))');
  });
});
