import type { PDFDocumentProxy } from 'pdfjs-dist';

/** The viewer is several times the size of the page, so it is loaded only for a paperback. */
export async function openPdf(file: Blob): Promise<PDFDocumentProxy> {
  const [{ getDocument }] = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    // With this loaded, the viewer starts no worker, which the page's policy would forbid.
    import('pdfjs-dist/legacy/build/pdf.worker.mjs'),
  ]);
  const data = await file.arrayBuffer();
  return getDocument({ data, isEvalSupported: false, useWasm: false, disableFontFace: true })
    .promise;
}

/** Draws on a canvas of its own, so that a page turned quickly cannot draw over the next. */
export async function drawPage(
  pdf: PDFDocumentProxy,
  number: number,
  height: number,
): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: height / page.getViewport({ scale: 1 }).height });
  const canvas = document.createElement('canvas');
  canvas.width = viewport.width;
  canvas.height = viewport.height;
  await page.render({ canvas, viewport }).promise;
  return canvas;
}
