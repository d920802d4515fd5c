type ContactSign = 'email' | 'count' | 'phone' | 'address';

const WORD_COUNT =
  /(?:^|\s)(?:(?:about|approx\w*\.?|around|ca\.?|~|word ?count:?)\s*)*\d[\d,. ]*k?\s*(?:words|wörter|mots|palabras|palavras|parole|слов)\.?$|word ?count:?\s*(?:approx\w*\.?|about|~)?\s*\d/i;
const EMAIL = /[\w.+-]{1,64}@[\w-]{1,63}\.[a-z]{2,}|\w ?[[(]at[\])] ?\w/i;
const PHONE =
  /(?:^|[\s:])(?:\+\d{1,3}[ .-]?)?(?:\(\d{2,5}\)[ .-]?|\d{2,5}[ .-])(?:\d{2,4}[ .-]?){1,3}\d{2,4}(?:$|\s)|^(?:\p{L}{1,9}\.?:? )?\+?\d{9,13}$/u;
const NOT_A_PHONE =
  /isbn|\d:\d\d|^\D*(?:\d{4}[-./ ]\d{1,2}[-./ ]\d{1,2}|\d{1,2}[-./ ]\d{1,2}[-./ ]\d{2,4}|(?:19|20)\d\d ?[-–] ?(?:19|20)\d\d)\D*$/i;
const STREET =
  /^(?:(?:flat|apt\.?|unit) \w+,? )?\d+\w?,? .{0,40}\b(?:st(?:reet)?|r(?:oa)?d|l(?:a)?ne?|ave(?:nue)?|dr(?:ive)?|way|c(?:our)?t|pl(?:ace)?|b(?:ou)?l(?:e)?v(?:ar)?d|close|terrace|crescent|row|square|circle|trail|highway|gardens|rue|calle|via)\b|^p\.? ?o\.? box \d|(?:stra(?:ss|ß)e|str\.|weg|gasse|platz|straat|gatan) \d+|^(?:calle|via|rua) .{2,40}\d|^address:/i;
const POSTCODE =
  /\b[A-Z]{2},? +\d{5}(?:-\d{4})?\b|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b|\b[A-Z]\d[A-Z] \d[A-Z]\d\b|^\d{5} \p{Lu}|^\p{Lu}[\p{L} .]+, \p{Lu}[\p{L} ]+ \d{5}$/u;
const LONGEST_LINE = 120;
const FEWEST_DIGITS = 7;

/** What a line gives of the things at the top of a submitted manuscript. */
export function contactSignsIn(text: string): ContactSign[] {
  if (text.length > LONGEST_LINE) return [];
  const signs: ContactSign[] = [];
  if (EMAIL.test(text)) signs.push('email');
  if (!/\d/.test(text)) return signs;
  if (WORD_COUNT.test(text)) signs.push('count');
  if (
    PHONE.test(text) &&
    !NOT_A_PHONE.test(text) &&
    text.replace(/\D/g, '').length >= FEWEST_DIGITS
  )
    signs.push('phone');
  if (STREET.test(text) || POSTCODE.test(text)) signs.push('address');
  return signs;
}
