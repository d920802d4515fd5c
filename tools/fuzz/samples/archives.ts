import { PIXEL } from '../../support/word-file';
import { zip } from '../../support/zip';
import { HTML, PROSE } from './markup';
import { wordSample } from './word';

export function archive(files: Record<string, string | Buffer>): Buffer {
  return zip(new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));
}

export function folderSamples(): Record<string, Buffer> {
  const one = `# One\n\n${PROSE}[^1] [On](two.md#end)\n\n![Map](map.png)\n\n[^1]: A note.\n`;
  const two = `---\ntitle: Two\n---\n${PROSE}\n\n## End\n`;
  const chapters = (folder: string): Record<string, string | Buffer> => ({
    [`${folder}/one.md`]: one,
    [`${folder}/two.md`]: two,
    [`${folder}/map.png`]: PIXEL,
  });
  return {
    'mdbook.zip': archive({
      'book.toml': '[book]\ntitle = "Ferry"\nauthors = ["Ann Lee"]\nsrc = "src"\n',
      'src/SUMMARY.md':
        '# Summary\n\n# Part\n\n- [One](one.md)\n  - [Two](./two.md)\n- [Draft]()\n',
      ...chapters('src'),
    }),
    'leanpub.zip': archive({
      'manuscript/Book.txt': 'one.md\ntwo.md\n',
      ...chapters('manuscript'),
    }),
    'quarto.zip': archive({
      'ferry/_quarto.yml':
        'book:\n  title: Ferry\n  chapters:\n    - one.md\n    - part: Far\n      chapters: [two.md]\n',
      ...chapters('ferry'),
    }),
    'chapters.zip': archive({
      '1 Quay.txt': PROSE,
      '2.html': HTML,
      '10.docx': wordSample(),
      'README.md': 'Hello.',
    }),
  };
}

/** An EPUB 2 whose contents are misnumbered, with a page for each body. */
export function epubFile(bodies: string[]): Buffer {
  const each = (make: (name: string) => string): string =>
    bodies.map((_, at) => make(`p${at}`)).join('');
  const pages = bodies.map((body, at): [string, string] => [
    `p${at}.html`,
    `<html><head><link rel="stylesheet" href="a.css"/></head><body>${body}</body></html>`,
  ]);
  return archive({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml':
      '<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0"><rootfiles><rootfile full-path="a.opf" media-type="application/oebps-package+xml"/></rootfiles></container>',
    'a.opf': `<package xmlns="http://www.idpf.org/2007/opf" version="2.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Ferry</dc:title><dc:language>en</dc:language><dc:identifier id="id">ferry</dc:identifier></metadata>
<manifest><item id="ncx" href="a.ncx" media-type="application/x-dtbncx+xml"/><item id="css" href="a.css" media-type="text/css"/>
${each((name) => `<item id="${name}" href="${name}.html" media-type="application/xhtml+xml"/>`)}</manifest>
<spine toc="ncx">${each((name) => `<itemref idref="${name}"/>`)}</spine></package>`,
    'a.ncx': `<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1"><navMap>
${each((name) => `<navPoint id="n" playOrder="1"><navLabel><text>${name}</text></navLabel><content src="${name}.html"/></navPoint>`)}</navMap></ncx>`,
    'a.css': '@font-face { src: url(gone.ttf) } p { direction: ltr; margin: 0 ',
    ...Object.fromEntries(pages),
  });
}

export function faultyEpub(): Buffer {
  return epubFile([
    `<center><h1 id="1">One</h1></center><p id="1" align="left">${PROSE}&nbsp;<div>In</div><img src="gone.png">`,
    '<script>1</script><ul>Loose<li><a name="x" href="p0.html#none">Back</a></ul><img src="https://example.com/a.png"/>',
  ]);
}
