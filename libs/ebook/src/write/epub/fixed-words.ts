import { vocabularyOf } from '../../themes/vocabulary';

export interface FixedWords {
  contents: string;
  cover: string;
  titlePage: string;
  copyright: string;
  beginning: string;
  notes: string;
}

/** In the order of the interface's fields. */
const WORDS: Record<string, string> = {
  en: 'Contents|Cover|Title Page|Copyright|Beginning|Notes',
  ar: 'المحتويات|الغلاف|صفحة العنوان|حقوق النشر|البداية|الحواشي',
  bg: 'Съдържание|Корица|Заглавна страница|Авторски права|Начало|Бележки',
  ca: 'Índex|Coberta|Portada|Crèdits|Inici|Notes',
  cs: 'Obsah|Obálka|Titulní strana|Autorská práva|Začátek|Poznámky',
  da: 'Indhold|Omslag|Titelblad|Kolofon|Begyndelse|Noter',
  de: 'Inhalt|Umschlag|Titelseite|Impressum|Anfang|Anmerkungen',
  el: 'Περιεχόμενα|Εξώφυλλο|Σελίδα τίτλου|Πνευματικά δικαιώματα|Αρχή|Σημειώσεις',
  es: 'Índice|Cubierta|Portada|Créditos|Inicio|Notas',
  fa: 'فهرست|جلد|صفحهٔ عنوان|حق نشر|آغاز|یادداشت‌ها',
  fi: 'Sisällys|Kansi|Nimiösivu|Tekijänoikeudet|Alku|Viitteet',
  fr: 'Table des matières|Couverture|Page de titre|Mentions légales|Début|Notes',
  he: 'תוכן העניינים|כריכה|עמוד השער|זכויות יוצרים|התחלה|הערות',
  hi: 'विषय-सूची|आवरण|शीर्षक पृष्ठ|कॉपीराइट|आरंभ|टिप्पणियाँ',
  hu: 'Tartalom|Borító|Címoldal|Szerzői jogok|Kezdet|Jegyzetek',
  id: 'Daftar Isi|Sampul|Halaman Judul|Hak Cipta|Awal|Catatan',
  it: 'Indice|Copertina|Frontespizio|Copyright|Inizio|Note',
  ja: '目次|表紙|扉|奥付|本文|注',
  ko: '차례|표지|속표지|판권|본문|주석',
  nl: 'Inhoud|Omslag|Titelpagina|Colofon|Begin|Noten',
  no: 'Innhold|Omslag|Tittelside|Kolofon|Begynnelse|Noter',
  pl: 'Spis treści|Okładka|Strona tytułowa|Prawa autorskie|Początek|Przypisy',
  pt: 'Índice|Capa|Folha de rosto|Créditos|Início|Notas',
  ro: 'Cuprins|Copertă|Pagina de titlu|Drepturi de autor|Început|Note',
  ru: 'Содержание|Обложка|Титульный лист|Авторские права|Начало|Примечания',
  sv: 'Innehåll|Omslag|Titelsida|Upphovsrätt|Början|Noter',
  th: 'สารบัญ|ปก|หน้าชื่อเรื่อง|ลิขสิทธิ์|เริ่มต้น|หมายเหตุ',
  tr: 'İçindekiler|Kapak|Başlık Sayfası|Telif Hakkı|Başlangıç|Notlar',
  uk: 'Зміст|Обкладинка|Титульна сторінка|Авторські права|Початок|Примітки',
  vi: 'Mục lục|Bìa|Trang tên sách|Bản quyền|Mở đầu|Chú thích',
  zh: '目录|封面|书名页|版权|正文|注释',
  'zh-Hant': '目錄|封面|書名頁|版權|正文|註釋',
};

/** The words that the writer adds to a book, in its language or else in English. */
export function fixedWords(language: string): FixedWords {
  const words = WORDS[vocabularyOf(language)] ?? WORDS.en;
  const [contents, cover, titlePage, copyright, beginning, notes] = words.split('|');
  return { contents, cover, titlePage, copyright, beginning, notes };
}
