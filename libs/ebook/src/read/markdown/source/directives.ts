import { replaceOutsideCode } from './fences';
import { htmlLine } from './leanpub';

const DIV_LINE = /^ {0,3}:{3,} *(\{[^{}\n]{0,300}\}|[\w-]+(?:[ {][^\n:]{1,100})?)? *:*[ \t]*$/gm;
const HIDDEN_DIV =
  /\.hidden\b|\.content-hidden(?!.*(?:when-format="?(?:pdf|latex)|unless-format="?(?:html|epub)))|\.content-visible.*when-format="?(?:pdf|latex)|\blatex-?only\b/;
const ASIDE_DIV =
  /\b(?:callout|aside|sidebar|column-margin|(?:rmd)?(?:note|tip|warning|important|caution)|info|danger)\b/;
const LATEX_LINE =
  /^\\(?:newpage|pagebreak|clearpage|cleardoublepage|(?:front|main|back)matter|appendix|tableofcontents|printindex|maketitle|noindent|(?:big|med|small)skip|vfill|(?:vspace\*?|(?:this)?pagestyle|pagenumbering|setcounter\{\w+\})\{[^{}\n]*\})[ \t]*$/gm;
/** The tags of GitBook and Jekyll, the shortcodes of Quarto and Hugo, and kramdown's attributes. */
const TEMPLATE_TAG =
  /\{%-? *(\w[\w-]*)([^%\n]{0,500})%\}|\{\{[<%] [^{}\n]{1,300} [>%]\}\}|\{\{ ?site\.(?:base)?url ?\}\}|\{\{#title [^{}\n]{1,200}\}\}|\{:[ .#:/][^{}\n]{0,200}\}|\{:toc\}|\\index\{[^{}\n]{1,200}\}/g;
/** Inline R that chooses text for one kind of output. It is never run. */
const CONDITIONAL_R = /(?<!`)`r if ?\([^`]{1,300}`(?!`)/g;
const SILENT_TAG =
  /^(?:end)?(?:raw|tabs?|code(?:-tabs(?:-item)?)?|content-ref|page-ref|embed|file|stepper|step|include)$/;
const TRACKED_CHANGE =
  /\{\+\+([^{}]{0,2000})\+\+\}|\{--[^{}]{0,2000}--\}|\{~~[^{}~]{0,2000}~>([^{}]{0,2000})~~\}|\{==([^{}]{0,2000})==\}/g;

/** Rewrites what pandoc, bookdown, Quarto, GitBook and Jekyll add to Markdown's blocks. */
export class Directives {
  /** The tag that each open `:::` became. They stay open across listings. */
  private readonly openDivs: string[] = [];

  constructor(
    private readonly onTrackedChange: () => void /** A site generator reads the file, so any `{% tag %}` is meant for that. */,
    private readonly isGenerated: boolean,
  ) {}

  rewrite(text: string): string {
    const blocks = text
      .replace(DIV_LINE, (_, attributes?: string) => htmlLine(this.divTag(attributes)))
      .replace(LATEX_LINE, '')
      .replace(CONDITIONAL_R, '')
      .replace(/^\\label\{([\w:.-]+)\}$/gm, (_, id: string) => htmlLine(`<div id="${id}"></div>`))
      .replace(/^# \(APPENDIX\).*$|^\[(?:TOC|\[_?TOC_?\])\]$/gim, '')
      .replace(/^# \(PART\\?\*?\) *(.*)$/gm, '# $1 {.part}');
    const accepted = replaceOutsideCode(blocks, TRACKED_CHANGE, ([, added, changed, marked]) => {
      this.onTrackedChange();
      return added ?? changed ?? marked ?? '';
    });
    return replaceOutsideCode(accepted, TEMPLATE_TAG, ([tag, name, options]) =>
      name ? (templateTag(name, options) ?? (this.isGenerated ? '' : tag)) : '',
    );
  }

  private divTag(attributes: string | undefined): string {
    if (attributes === undefined) return `</${this.openDivs.pop() ?? 'div'}>`;
    const tag = ASIDE_DIV.test(attributes) ? 'aside' : 'div';
    this.openDivs.push(tag);
    if (HIDDEN_DIV.test(attributes)) return `<${tag} hidden>`;
    const classes = attributes.match(/(?<=^|[{ ]\.)[\w-]+/g)?.join(' ') ?? '';
    const id = /#([\w:.-]+)/.exec(attributes)?.[1];
    const language = /\blang="?([\w-]+)/.exec(attributes)?.[1];
    const title =
      /\btitle="([^"]+)"/.exec(attributes)?.[1] ??
      (tag === 'aside' ? /^[\w-]+ +([^{\s].*?) *$/.exec(attributes)?.[1] : undefined);
    const opening = `<${tag} class="${classes}"${id ? ` id="${id}"` : ''}${language ? ` lang="${language}"` : ''}>`;
    return title ? `${opening}\n\n**${title}**` : opening;
  }
}

function templateTag(name: string, options: string): string | undefined {
  const value = (key: string): string | undefined =>
    new RegExp(`\\b${key}="([^"]+)"`).exec(options)?.[1];
  if (name === 'hint') return htmlLine('<aside>');
  if (name === 'endhint') return htmlLine('</aside>');
  if (name === 'embed') return `<${value('url') ?? 'br'}>`;
  if (name === 'highlight' || name === 'endhighlight') return `\`\`\`${options.trim()}`;
  if (!SILENT_TAG.test(name)) return undefined;
  return value('title') ? `\n**${value('title')}**\n` : '';
}
