export type Ebook = typeof import('@app/ebook');

/** At its first use, so that commands which only talk to a service start quickly. */
export function loadEbook(): Promise<Ebook> {
  return import('../../../libs/ebook/src/index.js');
}
