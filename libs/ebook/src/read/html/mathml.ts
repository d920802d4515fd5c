import type { Formula } from '../../model/document';
import { type MathSource, toFormula } from '../../support/math/formula';
import { attribute, childElements, classesOf, type HtmlElement, isElement } from './dom';

/**
 * The `<math>` that an element is or stands for. KaTeX, MathJax and Wikipedia draw a formula with
 * spans or a picture, and keep its MathML hidden beside that.
 */
export function mathElementOf(element: HtmlElement): HtmlElement | undefined {
  if (isMath(element)) return element;
  const wraps =
    element.tagName === 'mjx-container' ||
    classesOf(element).some((name) => name === 'katex' || name === 'mwe-math-element');
  return wraps ? firstMathIn(element) : undefined;
}

export function readMath(math: HtmlElement): Formula | undefined {
  return toFormula(toSource(math), attribute(math, 'display') === 'block');
}

function isMath({ tagName }: HtmlElement): boolean {
  return tagName === 'math' || tagName.endsWith(':math');
}

function firstMathIn(element: HtmlElement, depth = 3): HtmlElement | undefined {
  if (isMath(element) || depth === 0) return isMath(element) ? element : undefined;
  return childElements(element)
    .map((inner) => firstMathIn(inner, depth - 1))
    .find(Boolean);
}

function toSource({ tagName, attrs, childNodes }: HtmlElement): MathSource {
  return {
    name: tagName,
    attributes: Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
    children: childNodes.map((node) =>
      isElement(node) ? toSource(node) : 'value' in node ? node.value : '',
    ),
  };
}
