import { PIXEL } from '../../support/word-file';
import { archive } from './archives';
import { PROSE } from './markup';

const AUTOMATIC = `<style:style style:name="T1" style:family="text"><style:text-properties fo:font-style="italic" fo:language="fr" fo:country="FR"/></style:style>
<style:style style:name="P1" style:family="paragraph" style:parent-style-name="Quote"><style:paragraph-properties fo:margin-left="1in" fo:break-before="page" fo:text-align="end"/><style:text-properties fo:font-size="130%"/></style:style>
<style:style style:name="fr" style:family="graphic"><style:graphic-properties fo:clip="rect(0.001in, 0in, 0in, 0.002in)" style:mirror="vertical"/></style:style>
<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="First" text:start-value="3" text:display-levels="1"/></text:list-style>`;

export function odtFile(body: string, files: Record<string, string | Buffer> = {}): Buffer {
  return archive({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<office:document-content><office:automatic-styles>${AUTOMATIC}</office:automatic-styles><office:body><office:text>${body}</office:text></office:body></office:document-content>`,
    'META-INF/manifest.xml': '<manifest:manifest/>',
    ...files,
  });
}

export function odtSample(): Buffer {
  const list =
    '<text:list text:style-name="L"><text:list-item text:start-value="2"><text:p>Item</text:p></text:list-item></text:list>';
  const frame = (content: string): string =>
    `<draw:frame draw:style-name="fr" svg:width="2in" svg:height="1in" text:anchor-page-number="2" draw:transform="rotate (0.5)">${content}</draw:frame>`;
  const image = frame('<draw:image xlink:href="a.png"/><svg:desc>Map</svg:desc>');
  return odtFile(
    `<text:tracked-changes><text:changed-region text:id="d"><text:deletion/></text:changed-region></text:tracked-changes>${image}
<text:h text:outline-level="1">Chapter 1<text:bookmark text:name="b"/></text:h>
<text:p text:style-name="P1">${PROSE}<text:s text:c="2"/><text:span text:style-name="T1">Oui</text:span><text:note text:id="n"><text:note-body><text:p>A note.</text:p></text:note-body></text:note></text:p>
<text:p><text:a xlink:href="#b">On</text:a><text:note-ref text:ref-name="n">1</text:note-ref><text:change-start text:change-id="d"/>Gone<text:change-end text:change-id="d"/></text:p>${list}
<text:h text:outline-level="1">Chapter 2</text:h>
<text:p>${frame(`<draw:text-box><text:p text:style-name="Caption">${image}Coast</text:p></draw:text-box>`)}${frame('<draw:object xlink:href="./o"/>')}
<text:ruby><text:ruby-base>灯</text:ruby-base><text:ruby-text>ひ</text:ruby-text></text:ruby></text:p>
<table:table><table:table-row><table:table-cell table:number-rows-spanned="2">${list}</table:table-cell><table:table-cell table:number-columns-repeated="2"/></table:table-row></table:table>`,
    { 'a.png': PIXEL, 'o/content.xml': '<math><mfrac><mi>a</mi><mn>2</mn></mfrac></math>' },
  );
}

export const RTF = String.raw`{\rtf1\ansi\ansicpg1252\deff0\uc1{\fonttbl{\f0\fcharset0 Times;}{\f1\fcharset128 Mincho;}{\f2\fcharset2 Symbol;}}
{\stylesheet{Normal;}{\s1\sbasedon0\outlinelevel0 heading 1;}{\*\cs2 Code;}}{\info{\title Ferry}}
{\*\listtable{\list{\listlevel\levelnfc6\levelstartat3{\leveltext\'02\'00.;}}\listid1}}{\*\listoverridetable{\listoverride\listid1\ls1}}
{\field{\*\fldinst TOC}{\fldrslt One\par}}\s1{\*\bkmkstart b}Chapter 1\par
\pard\fi360\sb120\brdrb\brdrs ${PROSE}{\i\lang1036 caf\'e9}{\f1 \'83\'41}{\f2 p}{\cs2 ls}${'\\'}u321?{\super\chftn{\footnote A note.}}\par
\pard\ls1\ilvl0{\listtext 3.\tab}Item\par\pard{\*\pn\pnlvlblt}Dot\par\sect\sectd\pard\s1 Chapter 2\par
\pard{\field{\*\fldinst HYPERLINK \\l "b"}{\fldrslt On}}{\deleted Gone}{\mmath{\*\moMath{\mrad{\mdeg}{\me{\mr x}}}}}\par
{\*\shppict{\pict{\*\picprop{\sp{\sn rotation}{\sv 655360}}}\pngblip\picwgoal900\pichgoal900\piccropl90 ${PIXEL.toString('hex')}}}
{\shp{\*\shpinst\shptop10\shpright900{\shptxt Box\par}}}\par
\trowd\clvmgf\cellx900\cellx1800\intbl a\cell\itap2 b\nestcell{\*\nesttableprops\trowd\cellx500\nestrow}\itap1\cell\row
\trowd\clvmrg\cellx900\cellx1800\cell c\cell\row\pard\{\\Scrv_fn=Inline.\\end_Scrv_fn\}\par}`;
