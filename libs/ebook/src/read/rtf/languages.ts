/** In the order of Windows' primary language ids, which are the low ten bits of `\lang`. */
const PRIMARY = (
  '- ar bg ca zh cs da de el en es fi fr he hu is it ja ko nl no pl pt rm ro ru hr sk sq sv th tr ' +
  'ur id uk be sl et lv lt tg fa vi hy az eu hsb mk st ts tn ve xh zu af ka fo hi mt se ga yi ms kk ' +
  'ky sw tk uz tt bn pa gu or ta te kn ml as mr sa mn bo cy km lo my gl kok mni sd syr si chr iu am ' +
  'tzm ks ne fy ps fil dv bin ff ha ibb yo qu nso ba lb kl ig kr om ti gn haw la so'
).split(' ');

/** Those that their primary id would name wrongly, or without a script that matters. */
const EXACT = new Map([
  [0x404, 'zh-TW'],
  [0xc04, 'zh-HK'],
  [0x416, 'pt-BR'],
  [0x43c, 'gd'],
  [0x491, 'gd'],
  [0x481, 'mi'],
  [0x814, 'nn'],
  [0x81a, 'sr-Latn'],
  [0x241a, 'sr-Latn'],
  [0xc1a, 'sr'],
  [0x281a, 'sr'],
  [0x141a, 'bs'],
]);

/** The BCP 47 tag for a Windows language id. Undefined for "no proofing" and the unknown. */
export function languageOf(id = 0): string | undefined {
  const primary = id & 0x3ff;
  return EXACT.get(id) ?? (primary > 0 ? PRIMARY[primary] : undefined);
}
