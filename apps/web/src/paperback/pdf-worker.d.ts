// Loaded only for its effect.
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs';
