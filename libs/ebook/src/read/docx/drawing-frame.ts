import {
  child,
  children,
  descendants,
  textOf,
  type XmlElement,
} from '../../support/xml/xml-element';
import { cropOf, type PictureEdits, type TextBox } from '../office/drawing';
import { twips } from '../office/formats';
import { isTrue } from './formats';

/** Where a drawing, or one shape of a group, stands and how it is turned. Lengths are in twips. */
export interface Frame extends Omit<TextBox, 'blocks'>, PictureEdits {
  alt: string;
  width: number;
  height: number;
  decorative?: boolean;
}

export const NO_FRAME: Frame = { alt: '', width: 0, height: 0, top: 0 };

const EMUS_PER_TWIP = 635;
const ANGLE_UNITS_PER_DEGREE = 60_000;
const CROP_UNITS = 100_000;
const VML_FIXED_POINT = 65_536;
const MARGIN_TWIPS = 1440;
const ALIGNED_TOPS = new Map([
  ['center', 7000],
  ['bottom', 13_000],
]);

/** Of a `wp:inline` or a `wp:anchor`. */
export function outerFrame(element: XmlElement): Frame {
  const { cx, cy } = child(element, 'wp:extent')?.attributes ?? {};
  const description = child(element, 'wp:docPr');
  const [position] = descendants(element, 'wp:positionV');
  return {
    alt: description?.attributes.descr || description?.attributes.title || '',
    decorative: descendants(description, 'adec:decorative').some(({ attributes }) =>
      isTrue(attributes.val),
    ),
    width: fromEmus(cx),
    height: fromEmus(cy),
    ...placement(
      position?.attributes.relativeFrom,
      textOf(child(position, 'wp:align')),
      fromEmus(textOf(child(position, 'wp:posOffset'))),
    ),
    beside: children(element).some(({ name }) => /^wp:wrap(Square|Tight|Through)$/.test(name)),
  };
}

/** Of a `pic:pic` or a `wps:wsp`, which may be one of a group. */
export function shapeFrame(shape: XmlElement, outer: Frame): Frame {
  const transform = child(child(shape, 'pic:spPr') ?? child(shape, 'wps:spPr'), 'a:xfrm');
  const { rot, flipH, flipV } = transform?.attributes ?? {};
  const { l, t, r, b } = child(child(shape, 'pic:blipFill'), 'a:srcRect')?.attributes ?? {};
  const share = (value = ''): number =>
    Number.parseFloat(value) / (value.endsWith('%') ? 100 : CROP_UNITS);
  return {
    ...outer,
    alt: outer.alt || (child(child(shape, 'pic:nvPicPr'), 'pic:cNvPr')?.attributes.descr ?? ''),
    top: outer.top + fromEmus(child(transform, 'a:off')?.attributes.y),
    crop: cropOf(share(l), share(t), share(r), share(b)),
    mirrorHorizontally: isTrue(flipH),
    mirrorVertically: isTrue(flipV),
    rotation: Number(rot) / ANGLE_UNITS_PER_DEGREE || 0,
  };
}

/** Of a shape in VML, which older files use. */
export function vmlFrame(shape: XmlElement): Frame {
  const { style = '', alt = '', from, to } = shape.attributes;
  const rules = new Map(
    style.split(';').map((rule) => rule.split(':').map((word) => word.trim()) as [string, string]),
  );
  const [start, end] = [from, to].map((point) => point?.split(',').map((one) => twips(one)));
  const { cropleft, croptop, cropright, cropbottom } =
    child(shape, 'v:imagedata')?.attributes ?? {};
  const flip = rules.get('flip') ?? '';
  return {
    alt,
    width: start && end ? end[0] - start[0] : twips(rules.get('width')),
    height: start && end ? end[1] - start[1] : twips(rules.get('height')),
    ...placement(
      rules.get('mso-position-vertical-relative'),
      rules.get('mso-position-vertical'),
      twips(rules.get('margin-top') ?? rules.get('top')),
    ),
    beside: /^(square|tight|through)$/.test(child(shape, 'w10:wrap')?.attributes.type ?? ''),
    crop: cropOf(
      vmlNumber(cropleft),
      vmlNumber(croptop),
      vmlNumber(cropright),
      vmlNumber(cropbottom),
    ),
    mirrorHorizontally: flip.includes('x'),
    mirrorVertically: flip.includes('y'),
    rotation: vmlNumber(rules.get('rotation')),
  };
}

function placement(origin = '', align = '', offset = 0): Pick<Frame, 'top' | 'fromPage'> {
  if (!/page|margin/i.test(origin)) return { top: offset, fromPage: false };
  const top = ALIGNED_TOPS.get(align) ?? offset + (origin === 'margin' ? MARGIN_TWIPS : 0);
  return { top, fromPage: true };
}

function fromEmus(value: string | undefined): number {
  return Number(value) / EMUS_PER_TWIP || 0;
}

function vmlNumber(value = ''): number {
  const unit = /fd?$/.test(value) ? VML_FIXED_POINT : value.endsWith('%') ? 100 : 1;
  return Number.parseFloat(value) / unit || 0;
}
