import { detectLanguage } from './detect-language';
import { isRightToLeft } from './direction';
import { normalizeLanguage } from './normalize-language';

describe('normalizeLanguage', () => {
  it.each([
    ['EN', 'en'],
    ['en_US', 'en-US'],
    [' zh-hant-tw ', 'zh-Hant-TW'],
    ['ger', 'de'],
    ['English', 'en'],
    ['Deutsch', 'de'],
    ['francais', 'fr'],
    ['Русский', 'ru'],
    ['日本語', 'ja'],
    ['Traditional Chinese', 'zh-Hant'],
    ['English (US)', 'en'],
  ])('reads %j as %s', (value, tag) => {
    expect(normalizeLanguage(value)).toBe(tag);
  });

  it.each(['', 'xx', 'und', 'nonsense', 'not a language', 'en"><x', '12'])(
    'refuses %j',
    (value) => {
      expect(normalizeLanguage(value)).toBeUndefined();
    },
  );
});

describe('detectLanguage', () => {
  it.each([
    ['en', 'It was a dark night.'],
    ['en', 'Hello'],
    ['en', 'Ludwig van Beethoven'],
    ['en', '12345'],
    ['de', 'Es war einmal ein König.'],
    ['fr', 'Il était une fois un roi.'],
    ['es', 'El barco salió antes del alba y no volvió.'],
    ['it', 'La nave è partita e non era più tornata.'],
    ['pt', 'O barco não voltou, e ela ficou em casa.'],
    ['nl', 'De boot was al weg en hij kwam niet terug.'],
    ['sv', 'Båten hade gått och den kom inte tillbaka.'],
    ['pl', 'Prom już odpłynął i nie wrócił, ale to nic.'],
    ['ru', 'Паром ушёл.'],
    ['uk', 'Він знав, що пором відійшов і це кінець.'],
    ['el', 'Το πλοίο έφυγε.'],
    ['ar', 'غادرت السفينة قبل الفجر'],
    ['fa', 'کشتی از بندر رفت و این پایان بود'],
    ['he', 'המעבורת יצאה'],
    ['hi', 'नाव चली गई'],
    ['ja', '渡し船は夜明け前に出発した。'],
    ['ko', '나룻배는 떠났다.'],
    ['zh-Hans', '这条船开走了，没有人知道。'],
    ['zh-Hant', '這條船開走了，沒有人知道。'],
  ])('finds %s in %j', (tag, text) => {
    expect(detectLanguage(text)).toBe(tag);
  });

  it('is not swayed by a licence longer than the book', () => {
    const licence = 'You may copy it and give it to all of the people that you know. '.repeat(200);
    const text = `${licence}\n*** START OF THE PROJECT GUTENBERG EBOOK X ***\nEs war einmal ein König.\n*** END OF THE PROJECT GUTENBERG EBOOK X ***\n${licence}`;
    expect(detectLanguage(text)).toBe('de');
  });
});

describe('isRightToLeft', () => {
  it.each(['ar', 'he-IL', 'fa', 'ur', 'yi', 'az-Arab'])('is true of %s', (tag) => {
    expect(isRightToLeft(tag)).toBe(true);
  });

  it.each(['en', 'ja', 'az', 'ar-Latn', 'no tag'])('is false of %s', (tag) => {
    expect(isRightToLeft(tag)).toBe(false);
  });
});
