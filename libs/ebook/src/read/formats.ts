/* eslint-disable @typescript-eslint/no-require-imports */

/**
 * A conversion needs one of these, so each is loaded at its first use. Unlike those of
 * `import()`, these paths resolve in the sources and in the build alike.
 */
export const readers = {
  text: () => require('./text/read-text') as typeof import('./text/read-text'),
  markdown: () => require('./markdown/read-markdown') as typeof import('./markdown/read-markdown'),
  html: () => require('./html/read-html') as typeof import('./html/read-html'),
  docx: () => require('./docx/read-docx') as typeof import('./docx/read-docx'),
  epub: () =>
    require('../repair-epub/republish-epub') as typeof import('../repair-epub/republish-epub'),
};
