import type { InlineImage } from '../../model/document';
import { escapeAttribute, escapeText, shorten, singleLine } from '../../support/xml/escape';
import { clampInteger, type RenderContext } from './render-context';

const MAX_ALT_LENGTH = 4000;

export function imageMarkup(image: InlineImage, context: RenderContext): string {
  const file = context.images.get(image.image);
  const alt = image.decorative ? '' : singleLine(image.alt);
  if (!file) return alt && ` <span class="missing-image">[${escapeText(alt)}]</span> `;
  const width = image.widthShare
    ? ` style="width: ${clampInteger(image.widthShare * 100, 1, 100)}%"`
    : '';
  if (image.decorative) return `<img src="${file.path}" alt="" role="presentation"${width}/>`;
  context.features.add(alt ? 'describedImages' : 'undescribedImages');
  if (!alt) warnOfUndescribed(image, file.name, context);
  return `<img src="${file.path}" alt="${escapeAttribute(shorten(alt, MAX_ALT_LENGTH))}"${width}/>`;
}

function warnOfUndescribed(
  image: InlineImage,
  name: string,
  { section, warnings }: RenderContext,
): void {
  const place = image.place ?? section?.place;
  const chapter = place?.chapter ?? section?.title;
  warnings.add(
    'IMAGE_UNDESCRIBED',
    `The picture "${shorten(singleLine(name), 80)}"${chapter ? ` in "${shorten(chapter, 80)}"` : ''} has no description for readers who cannot see it. Give it alt text, or mark it as decorative.`,
    place && (chapter ? { ...place, chapter } : place),
  );
}
