import temml from 'temml';

const LONGEST_FORMULA = 20_000;
/** Labels for cross-references, in LaTeX's and bookdown's notation. They show nothing. */
const LABEL = /\\label\{[^{}]*\}|\(\\#eq:[\w:/-]+\)/g;
const DEFINITION = /\\(?:re)?newcommand\*?\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))/g;
const OPERATOR = /\\DeclareMathOperator(\*?)\s*\{(\\[a-zA-Z]+)\}\s*\{([^{}]*)\}/g;

/** Turns TeX into MathML, and remembers the macros that earlier formulas defined. */
export class TexConverter {
  private readonly macros = {};

  /** Undefined if the TeX cannot be understood. */
  toMathMl(tex: string, display: boolean): string | undefined {
    if (tex.length > LONGEST_FORMULA) return undefined;
    const source = tex
      .replace(LABEL, '')
      .replace(/\\(begin|end)\{eqnarray\*?\}/g, '\\$1{aligned}')
      .replace(/\\mbox\b/g, '\\text')
      .replace(OPERATOR, '\\newcommand{$2}{\\operatorname$1{$3}}')
      // An author cannot know which names this library has taken, so either command redefines.
      .replace(DEFINITION, '\\providecommand{$1$2}{}\\renewcommand{$1$2}');
    const options = { displayMode: display, throwOnError: true, xml: true, macros: this.macros };
    try {
      if (/\\(?:renewcommand|def)\b/.test(source)) {
        Object.assign(this.macros, temml.definePreamble(source, options));
      }
      return temml.renderToString(source, options);
    } catch {
      // MathJax aligns rows that no environment holds.
      const isBare = /&/.test(tex) && !tex.includes('\\begin');
      return isBare ? this.toMathMl(`\\begin{aligned}${tex}\\end{aligned}`, display) : undefined;
    }
  }
}
