import { p, wordFile } from '../../read/docx/testing/word-file';
import { structureFile } from '../testing/shorthand';

const NUMBERING =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="-"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';
const PROSE = 'The ferry left before it was light, and nobody saw who had untied it';

const bullet = (text: string): string =>
  `<w:p><w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr></w:pPr><w:r><w:t>${text}</w:t></w:r></w:p>`;

function kinds(above: string, items: string[]): Set<string> {
  const body = (p(above) + items.map(bullet).join('')).repeat(4) + p(above);
  const { blocks } = structureFile('docx', wordFile(body, { xml: { numbering: NUMBERING } }));
  return new Set(blocks.map(({ kind }) => kind));
}

describe('the bullets that a word processor makes', () => {
  const talk = ['Are you coming?', 'Not in this weather.', 'Then stay!'];

  it('are dashes before speeches', () => {
    expect(kinds(`${PROSE}.`, talk)).toEqual(new Set(['paragraph']));
  });

  it('are the first star of a scene break', () => {
    expect(kinds(`${PROSE}.`, ['* *'])).toEqual(new Set(['paragraph', 'sceneBreak']));
  });

  it.each([
    ['under a colon', `${PROSE}:`, talk],
    ['of plain sentences', `${PROSE}.`, ['Mend the net.', 'Pay the dues.', 'Tar the hull.']],
    ['of questions', `${PROSE}.`, ['Who rows?', 'Who steers?', 'Who pays?']],
  ])('stay a list %s', (_, above, items) => {
    expect(kinds(above, items)).toContain('list');
  });
});
