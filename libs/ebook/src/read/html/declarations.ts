import { type CssNode, type List, parse } from 'css-tree';

/** Values by property, both in lower case. */
export type Declarations = ReadonlyMap<string, string>;

const MEANINGFUL =
  /^(display|direction|width|height|overflow|font|font-(family|size|style|variant|variant-caps|weight)|text-(align|decoration|decoration-line|indent)|vertical-align|white-space|(margin|padding)(-top|-bottom|-left)?|border(-top|-bottom)?(-style|-width)?|(page-)?break-(before|after)|mso-(list|element))$/;
const LONGEST_VALUE = 100;
/** Ends the name of a declaration that is marked `!important`. */
export const IMPORTANT = '!';

export function parseStyleAttribute(style: string): Declarations {
  const list = parse(style, { context: 'declarationList', parseValue: false });
  return list.type === 'DeclarationList' ? toDeclarations(list.children) : new Map();
}

/** Keeps what carries meaning, with shorthands for the sides of a box spelt out. */
export function toDeclarations(nodes: List<CssNode>): Declarations {
  const declarations = new Map<string, string>();
  nodes.forEach((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return;
    const name = node.property.toLowerCase().replace('text-decoration-line', 'text-decoration');
    if (!MEANINGFUL.test(name)) return;
    const value = node.value.value.trim().slice(0, LONGEST_VALUE).toLowerCase();
    for (const [longhand, part] of expand(name, value)) {
      declarations.set(node.important ? longhand + IMPORTANT : longhand, part);
    }
  });
  return declarations;
}

function expand(name: string, value: string): [name: string, value: string][] {
  if (name === 'border') return ['top', 'bottom'].map((side) => [`border-${side}`, value]);
  if (name !== 'margin' && name !== 'padding') return [[name, value]];
  const [top, right = top, bottom = top, left = right] = value.split(/\s+/);
  return Object.entries({ top, bottom, left }).map(([side, part]) => [`${name}-${side}`, part]);
}
