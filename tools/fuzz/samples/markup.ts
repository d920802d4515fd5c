import { PIXEL } from '../../support/word-file';

export const IMAGE = `data:image/png;base64,${PIXEL.toString('base64')}`;
export const PROSE =
  'The ferry left before dawn, and nobody on the quay\nthought to ask where it was bound.';

export const TEXT = `THE FERRY\n\nby Ann Lee\n\nCONTENTS\n\nI. Quay\nII. Water\n\nCHAPTER I.\nQuay\n\n${PROSE}

* * *\n\n  Low _tide_,\n    grey sand.\n\nCHAPTER II.\nWater\n\n${PROSE}\n`;

export const MARKDOWN = `---\ntitle: Ferry\nauthor: [Ann, Lee]\nlang: en\n---\n# Ferry\n## Chapter 1: *Quay*[^a]
${PROSE}[^a] [On](#water), [out](https://example.com/a?b=c#d)^[In **line**.]\n\n![Map](${IMAGE})

> [!NOTE]\n> 5. five\n>    - dot  \n>      dash\n\n| a | b |\n|--|-:|\n| \`1\` | <b>2</b> |\n\n---\n\n## Water {#w}
\`\`\`js\n# code\n\`\`\`\n<div align="center">H<sub>2</sub>O</div>\n\n[^a]: A note.\n\n    More.\n`;

export const HTML = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Ferry, by Ann Lee</title>
<style>.i{font-style:italic;margin-left:3em} .poem span{display:block}</style></head><body>
<h1>Ferry</h1><h2 id="one">Chapter 1</h2><h3>Quay</h3><p class="i">${PROSE}<a id="r" href="#n">1</a>
<a href="#two">on <b>and</b></a> <a href="mailto:a@example.com">out</a><span class="pagenum">[2]</span></p>
<figure><img alt="Map" width="50%" src="${IMAGE}"><figcaption>Coast</figcaption></figure><hr>
<div class="poem"><span class="i2">Low tide,</span><span>grey sand.</span></div><pre>a = 1;</pre>
<h2 id="two">Chapter 2</h2><table><caption>Tides</caption><tr><th colspan="2">May</th></tr>
<tr><td rowspan="2">a</td><td><ol start="5" type="a"><li>b</li></ol></td></tr><tr><td>c</td></tr></table>
<dl><dt>Ebb</dt><dd><blockquote>Out<br>and in</blockquote></dd></dl><math><mfrac><mi>a</mi><mn>2</mn></mfrac></math>
<div class="footnote"><p><a id="n" href="#r">1</a> A note.</p></div></body></html>`;

/** TOML front matter, TeX, and the marks of Obsidian and Leanpub. */
export const DIALECTS = String.raw`+++
title = "Ferry"
authors = ["Ann Lee"]
[extra]
lang = "en"
+++
{mainmatter}

# One

${PROSE} It cost $5, and $x^2_i$ is ==small==. %% Private. %% See [[Two|the next]].[^1]

$$
\newcommand{\half}{\frac{1}{2}} \half \sqrt[3]{a} \begin{pmatrix} 1 & 0 \\ 0 & 1 \end{pmatrix}
$$

[^1]: First.

# Two

A> An aside with {灯台|とうだい}.[^1]

[^1]: Second.
`;

export const STYLED = `<html><head><style>@media screen { p.a > span:nth-child(2n+1), #b [lang="fr"] { font: italic bold 1.2em/1.4 "Serif" } }
h1 + p:not(.a) { text-align: center !important; margin: 2em 0 0 10% } .c { display: none }</style></head>
<body><h1>One</h1><p id="b"><q lang="fr">Oui</q></p><p class="a" style="font-variant: small-caps"><span>${PROSE}</span>
<ruby>灯<rt>ひ</rt></ruby></p><p class="c">Hidden.</p></body></html>`;
