import { openArchive } from '../../../support/zip/open-archive';
import { zip } from '../../../support/zip/testing/zip';
import type { ReadContext } from '../../../model/reader';
import { readOdt } from '../read-odt';

export interface OdtParts {
  automatic?: string;
  styles?: string;
  files?: Record<string, string | Uint8Array>;
}

export function odtReader(body: string, { automatic = '', styles = '', files }: OdtParts = {}) {
  const bytes = zip({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<office:document-content><office:automatic-styles>${automatic}</office:automatic-styles><office:body><office:text>${body}</office:text></office:body></office:document-content>`,
    'styles.xml': `<office:document-styles><office:styles>${styles}</office:styles></office:document-styles>`,
    ...files,
  });
  return (context: ReadContext) => readOdt(openArchive(bytes, context.limits), context);
}

export const p = (content: string, style = 'Standard') =>
  `<text:p text:style-name="${style}">${content}</text:p>`;

export const h = (content: string) => `<text:h text:outline-level="1">${content}</text:h>`;

export const span = (content: string, style: string) =>
  `<text:span text:style-name="${style}">${content}</text:span>`;

export const style = (name: string, family: string, properties: string, more = '') =>
  `<style:style style:name="${name}" style:family="${family}" ${more}><style:${family}-properties ${properties}/></style:style>`;
