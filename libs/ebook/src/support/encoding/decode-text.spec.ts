import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeText, looksLikeText } from './decode-text';

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be'];
const SAMPLES: [string, string[]][] = [
  ['“It’s late,” she said — and left.', ['windows-1252', 'macintosh']],
  ['A naïve café.', ['latin1']],
  ['It cost £5.', ['latin1']],
  ['Le bateau était déjà parti, à l’aube.', ['windows-1252', 'macintosh']],
  ['Die Fähre fuhr früh über den großen Fluss.', ['latin1', 'cp850']],
  ['¿Dónde está el niño? Salió mañana.', ['latin1']],
  ['Não há razão para a embarcação.', ['latin1']],
  ['Færgen sejlede før daggry på søen.', ['latin1']],
  ['Prom odpłynął przed świtem, a żaden człowiek nie wrócił.', ['windows-1250', 'iso-8859-2']],
  ['Přívoz odplul před úsvitem a už se nevrátil, řekl muž.', ['windows-1250', 'iso-8859-2']],
  ['A hajó hajnal előtt elindult, és ő a hűvös parton ült.', ['windows-1250']],
  ['Vapur şafaktan önce kalktı, ağabeyi kıyıda kaldı.', ['windows-1254']],
  ['Паром ушёл до рассвета.', ['windows-1251', 'koi8-r', 'cp866', 'iso-8859-5']],
  ['Глава первая', ['windows-1251', 'koi8-r']],
  ['Пором відійшов ще до світанку, і її немає.', ['windows-1251', 'koi8-u']],
  ['Το πλοίο έφυγε πριν από την αυγή.', ['windows-1253', 'iso-8859-7']],
  ['המעבורת יצאה לפני עלות השחר.', ['windows-1255']],
  ['غادرت السفينة قبل الفجر، ولم تعد.', ['windows-1256']],
  ['เรือออกจากท่าก่อนรุ่งสาง และไม่กลับมา', ['windows-874']],
  ['渡船在天亮之前就开走了，没有人知道。', ['gbk']],
  ['渡船在天亮之前就開走了，沒有人知道。', ['big5', 'gbk']],
  ['渡し船は夜明け前に出ていった。', ['shift_jis', 'euc-jp']],
  ['나룻배는 날이 밝기 전에 떠났다.', ['euc-kr']],
];

describe('decodeText', () => {
  it.each(
    SAMPLES.flatMap(([text, encodings]) =>
      [...encodings, ...UNICODE].map((encoding) => [encoding, text]),
    ),
  )('reads %s, short or long: %s', (encoding, text) => {
    for (const whole of [
      text,
      `${'Some lines in English come first.\n'.repeat(200)}${`${text}\n`.repeat(200)}`,
    ]) {
      expect(decodeText(iconv.encode(whole, encoding)).text).toBe(whole);
    }
  });

  it.each([...UNICODE, 'utf-32le', 'utf-32be'])('drops the byte order mark of %s', (encoding) => {
    expect(decodeText(iconv.encode('Søren 😀', encoding, { addBOM: true }))).toEqual({
      text: 'Søren 😀',
      encoding,
    });
  });

  it('reads ISO-2022-JP', () => {
    expect(decodeText(Buffer.from('\x1b$B$3$s$K$A$O\x1b(B')).text).toBe('こんにちは');
  });

  it.each(['\r\n', '\r', '\n'])('makes %j a line feed', (end) => {
    expect(decodeText(Buffer.from(['a', 'b', '', 'c'].join(end))).text).toBe('a\nb\n\nc');
  });

  it('keeps UTF-8 that has a pasted byte and a cut-off end', () => {
    const bytes = Buffer.concat([
      Buffer.from('Паром ушёл. It'),
      Buffer.from([0x92]),
      Buffer.from('s gone…').subarray(0, -1),
    ]);
    expect(decodeText(bytes)).toEqual({ text: 'Паром ушёл. It’s gone\ufffd', encoding: 'utf-8' });
  });

  it('follows a declared encoding, unless the bytes are plainly UTF-8', () => {
    expect(decodeText(Buffer.from([0xa4]), { declaredEncoding: 'ISO-8859-15' }).text).toBe('€');
    expect(decodeText(Buffer.from([0x93]), { declaredEncoding: 'latin1' }).text).toBe('“');
    expect(decodeText(Buffer.from('é'), { declaredEncoding: 'latin1' }).text).toBe('é');
    expect(decodeText(Buffer.from('café', 'latin1'), { declaredEncoding: 'no such' }).text).toBe(
      'café',
    );
  });

  it('lets the language settle what the bytes leave open', () => {
    const bytes = iconv.encode('čas', 'windows-1250');
    expect(decodeText(bytes).text).toBe('èas');
    expect(decodeText(bytes, { language: 'cs' }).text).toBe('čas');
  });

  it('makes text of any bytes', () => {
    fc.assert(
      fc.property(
        fc.uint8Array({ maxLength: 200 }),
        (bytes) => !decodeText(bytes).text.includes('\r'),
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('looksLikeText', () => {
  it.each([...UNICODE, 'koi8-r'])('accepts %s', (encoding) => {
    expect(looksLikeText(iconv.encode('Паром ушёл до рассвета.', encoding))).toBe(true);
  });

  it('accepts stray control characters', () => {
    expect(looksLikeText(Buffer.from('One\0 two\f three four\x1a'))).toBe(true);
  });

  it('refuses noise and zeros', () => {
    const [noise] = fc.sample(fc.noBias(fc.uint8Array({ minLength: 2000, maxLength: 2000 })), {
      seed: 1,
      numRuns: 1,
    });
    expect(looksLikeText(noise)).toBe(false);
    expect(looksLikeText(new Uint8Array(100))).toBe(false);
  });
});
