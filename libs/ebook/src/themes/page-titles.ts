import type { PAGE_KINDS } from '../model/design';
import { vocabularyOf } from './vocabulary';

type PageTitles = Record<(typeof PAGE_KINDS)[number], string>;

/** In the order of `PAGE_KINDS`. An asterisk stands for the author's name. */
const TITLES: Record<string, string> = {
  en: 'Dedication|Epigraph|Acknowledgments|About the Author|Also by *',
  ar: 'إهداء|تصدير|شكر وتقدير|عن المؤلف|للمؤلف أيضًا',
  bg: 'Посвещение|Епиграф|Благодарности|За автора|От същия автор',
  ca: 'Dedicatòria|Epígraf|Agraïments|Nota biogràfica|Altres obres',
  cs: 'Věnování|Motto|Poděkování|O autorovi|Další knihy',
  da: 'Dedikation|Motto|Tak|Om forfatteren|Af samme forfatter',
  de: 'Widmung|Motto|Danksagung|Über *|Weitere Bücher von *',
  el: 'Αφιέρωση|Προμετωπίδα|Ευχαριστίες|Βιογραφικό σημείωμα|Άλλα έργα',
  es: 'Dedicatoria|Epígrafe|Agradecimientos|Acerca de *|Otros libros de *',
  fa: 'پیشکش|سرلوحه|سپاسگزاری|دربارهٔ نویسنده|از همین نویسنده',
  fi: 'Omistus|Motto|Kiitokset|Kirjailijasta|Samalta kirjailijalta',
  fr: 'Dédicace|Épigraphe|Remerciements|Biographie|Du même auteur',
  he: 'הקדשה|מוטו|תודות|על *|עוד מאת *',
  hi: 'समर्पण|सूक्ति|आभार|लेखक परिचय|अन्य पुस्तकें',
  hu: 'Ajánlás|Mottó|Köszönetnyilvánítás|A szerzőről|A szerző további művei',
  id: 'Persembahan|Epigraf|Ucapan Terima Kasih|Tentang Penulis|Karya Lain *',
  it: 'Dedica|Epigrafe|Ringraziamenti|Nota biografica|Altri libri di *',
  ja: '献辞|題辞|謝辞|著者について|著者の他の作品',
  ko: '헌사|제사|감사의 말|지은이 소개|지은이의 다른 책',
  nl: 'Opdracht|Motto|Dankwoord|Over de auteur|Ook van *',
  no: 'Dedikasjon|Motto|Takk|Om forfatteren|Av samme forfatter',
  pl: 'Dedykacja|Motto|Podziękowania|Nota biograficzna|Inne książki',
  pt: 'Dedicatória|Epígrafe|Agradecimentos|Sobre *|Outros livros de *',
  ro: 'Dedicație|Moto|Mulțumiri|Despre autor|De același autor',
  ru: 'Посвящение|Эпиграф|Благодарности|Об авторе|Другие книги автора',
  sv: 'Tillägnan|Motto|Tack|Om författaren|Av samma författare',
  th: 'คำอุทิศ|คำโปรย|กิตติกรรมประกาศ|เกี่ยวกับผู้เขียน|ผลงานอื่นของผู้เขียน',
  tr: 'İthaf|Epigraf|Teşekkür|Yazar Hakkında|Yazarın Diğer Kitapları',
  uk: 'Присвята|Епіграф|Подяки|Про автора|Інші книжки автора',
  vi: 'Lời đề tặng|Đề từ|Lời cảm ơn|Về tác giả|Cùng tác giả',
  zh: '献词|题记|致谢|关于作者|作者的其他作品',
  'zh-Hant': '獻詞|題記|致謝|關於作者|作者的其他作品',
};

/** What each page of front and back matter is called, in the book's language or else in English. */
export function pageTitles(language: string, author = ''): PageTitles {
  const [dedication, epigraph, acknowledgments, aboutAuthor, alsoBy] = (
    TITLES[vocabularyOf(language)] ?? TITLES.en
  )
    .split('|')
    .map((title) => title.replace('*', () => author));
  return { dedication, epigraph, acknowledgments, aboutAuthor, alsoBy };
}
