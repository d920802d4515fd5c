import type { Feature } from './render-context';

/** States only what the content shows. Conformance to WCAG takes a person's check. */
export function accessibilityMetadata(features: ReadonlySet<Feature>): string[] {
  const undescribed = features.has('undescribedImages');
  const illustrated = undescribed || features.has('describedImages');
  const claims: [property: string, value: string, holds: boolean][] = [
    ['accessMode', 'textual', true],
    ['accessMode', 'visual', illustrated],
    ['accessModeSufficient', 'textual', !undescribed],
    ['accessModeSufficient', 'textual,visual', illustrated],
    ['accessibilityFeature', 'tableOfContents', true],
    ['accessibilityFeature', 'readingOrder', true],
    ['accessibilityFeature', 'displayTransformability', true],
    ['accessibilityFeature', 'structuralNavigation', features.has('headings')],
    ['accessibilityFeature', 'alternativeText', illustrated && !undescribed],
    ['accessibilityFeature', 'MathML', features.has('math')],
    ['accessibilityFeature', 'rubyAnnotations', features.has('ruby')],
    ['accessibilityFeature', 'pageNavigation', features.has('printedPages')],
    ['accessibilityFeature', 'pageBreakMarkers', features.has('printedPages')],
    ['accessibilityFeature', 'printPageNumbers', features.has('printedPages')],
    ['accessibilityHazard', 'none', true],
  ];
  return [
    ...claims
      .filter(([, , holds]) => holds)
      .map(([name, value]) => `<meta property="schema:${name}">${value}</meta>`),
    `<meta property="schema:accessibilitySummary" xml:lang="en">${summary(features)}</meta>`,
  ];
}

function summary(features: ReadonlySet<Feature>): string {
  const undescribed = features.has('undescribedImages');
  const described = features.has('describedImages');
  const sentences = [
    'The text reflows, and its font, size and colours can be changed.',
    `There is a table of contents${features.has('headings') ? ', and headings are marked' : ''}.`,
    described && !undescribed && 'Every picture that is not decorative has a description.',
    undescribed && (described ? 'Some pictures have' : 'The pictures have') + ' no description.',
    features.has('math') && 'Formulas are in MathML, with a text alternative.',
    features.has('printedPages') && 'The page numbers of a printed edition are listed.',
    'No person has checked the book against an accessibility standard.',
  ];
  return sentences.filter(Boolean).join(' ');
}
