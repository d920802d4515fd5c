import { isName, withoutAdditions } from '../../support/language/labels/bylines';

const NOTICE =
  /^(?:text )?(?:copyright\b.{0,60}(?:\d{4}|©)|©|\(c\) ?\d{4})|©\s*\d{4}|\d{4}\s*©|all rights reserved|^isbn\b|^this (?:book|novel|story|e-?book) is a work of fiction|^this is a work of fiction|^no part of this (?:book|publication|work)|^this (?:work|book) is licensed|^first (?:published|edition|printing)\b|alle rechte vorbehalten|tous droits réservés|todos los derechos reservados|tutti i diritti riservati|todos os direitos reservados|все права защищены|版权所有/im;
const HOLDER =
  /(?:(?:copyright|©|\(c\))\s*){1,3}(\d{4}(?:\s*[-–,]\s*\d{2,4})*,?\s*)?(?:(?:by|por|par|von)\s+)?(.{3,70})/i;
const END_OF_NAME =
  /(?<=\p{L}{2})\.|,|(?:all rights|tous droits|alle rechte|todos (?:l?os)|tutti i)\b/iu;
const COMPANY =
  /\b(?:press|books|publish\w*|media|ltd|llc|inc|gmbh|verlag|foundation|university|editions|isbn)\b/i;

/** A line that belongs on a copyright page and nowhere else. */
export function isCopyrightLine(text: string): boolean {
  return NOTICE.test(text);
}

/** The person in "Copyright © 2024 Ann Lee". */
export function copyrightHolder(text: string): string | undefined {
  const [notice, year, rest] = HOLDER.exec(text.slice(0, 300)) ?? [];
  if (!notice || !(year || /©|\d{4}/.test(notice))) return undefined;
  const name = withoutAdditions(rest.split(END_OF_NAME)[0].trim());
  return isName(name) && !COMPANY.test(name) ? name : undefined;
}

export function namesPublisher(text: string): boolean {
  return COMPANY.test(text);
}
