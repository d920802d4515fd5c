import { fold } from '../../typography';

const MONTH =
  `(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec|january|february|march|april|june|july
|august|september|october|november|december|janvier|fevrier|mars|avril|mai|juin|juillet|aout|septembre
|octobre|novembre|decembre|januar|februar|marz|juni|juli|oktober|dezember|enero|febrero|marzo|abril
|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre|января|февраля|марта|апреля|мая|июня
|июля|августа|сентября|октября|ноября|декабря)`.replaceAll('\n', '');
const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)day';
const DAY = '\\d{1,2}(?:st|nd|rd|th|er|d|\\.)?';

const DATE = new RegExp(
  `^(?:\\p{L}+,? )?(?:the )?(?:${DAY} (?:of |de )?${MONTH}|${MONTH}\\.? (?:the )?(?:${DAY}|\\d{4}))(?:$|[,.:]| (?:de )?\\d| [-–—(])` +
    `|^${WEEKDAY}$|^\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}$|^(?:\\d{4}年)?\\d{1,2}月\\d{1,2}日`,
  'u',
);

/** A diary's heading: "3 May", "Monday, June 4th, 1906", "2021-03-04". */
export function isDate(text: string): boolean {
  return /\d|day$/i.test(text) && DATE.test(fold(text));
}
