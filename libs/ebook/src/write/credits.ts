import type { BookMetadata, Contributor } from '../model/metadata';
import { vocabularyOf } from '../themes/vocabulary';

type CreditedRole = Exclude<Contributor['role'], 'author'>;

const ROLES: CreditedRole[] = ['editor', 'translator', 'illustrator', 'introduction', 'cover'];

/** In the order of `ROLES`. A noun and a colon spare a language from inflecting the name. */
const CREDITS: Record<string, string> = {
  en: 'Edited by|Translated by|Illustrated by|With an introduction by|Cover by',
  ar: 'تحرير:|ترجمة:|رسوم:|تقديم:|الغلاف:',
  bg: 'Редактор:|Превод:|Илюстрации:|Предговор:|Корица:',
  ca: 'Edició:|Traducció:|Il·lustracions:|Introducció:|Coberta:',
  cs: 'Redakce:|Překlad:|Ilustrace:|Úvod:|Obálka:',
  da: 'Redigeret af|Oversat af|Illustreret af|Med indledning af|Omslag af',
  de: 'Herausgegeben von|Übersetzt von|Illustriert von|Mit einer Einleitung von|Umschlag von',
  el: 'Επιμέλεια:|Μετάφραση:|Εικονογράφηση:|Εισαγωγή:|Εξώφυλλο:',
  es: 'Edición de|Traducción de|Ilustraciones de|Introducción de|Cubierta de',
  fa: 'ویراستار:|ترجمه:|تصویرگر:|مقدمه:|طرح جلد:',
  fi: 'Toimittanut|Kääntänyt|Kuvittanut|Johdanto:|Kansi:',
  fr: 'Édité par|Traduit par|Illustré par|Présenté par|Couverture par',
  he: 'עריכה:|תרגום:|איורים:|מבוא:|עיצוב העטיפה:',
  hi: 'संपादन:|अनुवाद:|चित्रांकन:|भूमिका:|आवरण:',
  hu: 'Szerkesztette|Fordította|Illusztrálta|Bevezető:|Borító:',
  id: 'Penyunting:|Penerjemah:|Ilustrasi:|Pengantar:|Sampul:',
  it: 'A cura di|Traduzione di|Illustrazioni di|Introduzione di|Copertina di',
  ja: '編集：|翻訳：|挿絵：|序文：|装丁：',
  ko: '엮은이|옮긴이|그린이|서문|표지',
  nl: 'Onder redactie van|Vertaald door|Geïllustreerd door|Ingeleid door|Omslag door',
  no: 'Redigert av|Oversatt av|Illustrert av|Med innledning av|Omslag av',
  pl: 'Redakcja:|Przekład:|Ilustracje:|Wstęp:|Okładka:',
  pt: 'Edição de|Tradução de|Ilustrações de|Introdução de|Capa de',
  ro: 'Ediție îngrijită de|Traducere de|Ilustrații de|Introducere de|Copertă de',
  ru: 'Редактор:|Перевод:|Иллюстрации:|Предисловие:|Обложка:',
  sv: 'Redigerad av|Översatt av|Illustrerad av|Med inledning av|Omslag av',
  th: 'บรรณาธิการ:|แปลโดย|ภาพประกอบโดย|บทนำโดย|ออกแบบปกโดย',
  tr: 'Editör:|Çeviren:|Resimleyen:|Sunuş:|Kapak:',
  uk: 'Редактор:|Переклад:|Ілюстрації:|Передмова:|Обкладинка:',
  vi: 'Biên tập:|Người dịch:|Minh họa:|Lời giới thiệu:|Bìa:',
  zh: '编者：|译者：|插图：|导读：|封面设计：',
  'zh-Hant': '編者：|譯者：|插圖：|導讀：|封面設計：',
};

/** Such as "Translated by A and B", in the book's language. The cover's artist is not among them. */
export function titlePageCredits(metadata: BookMetadata): string[] {
  return ROLES.flatMap((role) => (role === 'cover' ? [] : (credit(role, metadata) ?? [])));
}

/** By custom it stands on the copyright page. */
export function coverCredit(metadata: BookMetadata): string | undefined {
  return credit('cover', metadata);
}

export function seriesLine({ series, seriesNumber, language }: BookMetadata): string | undefined {
  if (!series || seriesNumber === undefined) return series;
  return `${series} · ${vocabularyOf(language) === 'en' ? 'Book ' : ''}${seriesNumber}`;
}

function credit(role: CreditedRole, metadata: BookMetadata): string | undefined {
  const names = metadata.contributors?.filter((each) => each.role === role).map(({ name }) => name);
  if (!names?.length) return undefined;
  const vocabulary = vocabularyOf(metadata.language);
  const language = vocabulary in CREDITS ? vocabulary : 'en';
  const words = CREDITS[language].split('|')[ROLES.indexOf(role)];
  return `${words}${words.endsWith('：') ? '' : ' '}${new Intl.ListFormat(language).format(names)}`;
}
