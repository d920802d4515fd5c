import type { Formula } from '../../model/document';
import type { ConversionLimits } from '../../model/limits';
import { TexConverter } from '../../support/math/tex';
import { parseXml } from '../../support/xml/parse-xml';
import { formulaOf } from './package';

/**
 * LibreOffice's TexMaths extension inserts a formula as a picture, and keeps the TeX in its
 * description, as in `12§display§x^2§svg§600`.
 */
export function readTexMaths(description: string, limits: ConversionLimits): Formula | undefined {
  const [, mode, tex] = description.split('§');
  const mathMl = tex && new TexConverter().toMathMl(tex, mode === 'display');
  return mathMl ? formulaOf(parseXml(mathMl, { name: 'a TexMaths formula', limits })) : undefined;
}
