import { Archive } from './archive';
import { resolve } from './paths';

export interface Section {
  path: string;
  /** Its share of the whole book, from 0 to 1. */
  share: number;
  fixedLayout: boolean;
}

/** What an EPUB's package document says. */
export interface Publication {
  archive: Archive;
  title: string;
  identifier: string;
  language: string;
  modified: string;
  rightToLeft: boolean;
  sections: Section[];
  mediaTypes: Map<string, string>;
  cover?: string;
  navigation?: string;
}

interface Item {
  id: string | null;
  path: string;
  mediaType: string;
  properties: string;
}

export function openPublication(epub: Uint8Array): Publication {
  const archive = new Archive(epub);
  const container = archive.xml('META-INF/container.xml');
  const opfPath = container.querySelector('rootfile')?.getAttribute('full-path') ?? '';
  const opf = archive.xml(opfPath);
  const items = readManifest(opf, opfPath);
  const spine = opf.querySelector('spine');
  const withProperty = (name: string): Item | undefined =>
    items.find(({ properties }) => properties.split(/\s+/).includes(name));
  const withId = (id?: string | null): Item | undefined => items.find((item) => item.id === id);
  const coverId = opf.querySelector('meta[name="cover"]')?.getAttribute('content');
  const identifierId = opf.documentElement.getAttribute('unique-identifier') ?? '';

  return {
    archive,
    title: textOf(opf.querySelector('metadata title')),
    identifier: textOf(opf.getElementById(identifierId)),
    language: textOf(opf.querySelector('metadata language')),
    modified: textOf(opf.querySelector('meta[property="dcterms:modified"]')),
    rightToLeft: spine?.getAttribute('page-progression-direction') === 'rtl',
    sections: readSpine(opf, items, archive),
    mediaTypes: new Map(items.map(({ path, mediaType }) => [path, mediaType])),
    cover: (withProperty('cover-image') ?? withId(coverId))?.path,
    navigation: (withProperty('nav') ?? withId(spine?.getAttribute('toc')))?.path,
  };
}

function readManifest(opf: Document, opfPath: string): Item[] {
  return [...opf.querySelectorAll('manifest > item')].map((item) => ({
    id: item.getAttribute('id'),
    path: resolve(item.getAttribute('href') ?? '', opfPath)?.path ?? '',
    mediaType: item.getAttribute('media-type') ?? '',
    properties: item.getAttribute('properties') ?? '',
  }));
}

function readSpine(opf: Document, items: Item[], archive: Archive): Section[] {
  const paths = new Map(items.map(({ id, path }) => [id, path]));
  const allFixed =
    textOf(opf.querySelector('meta[property="rendition:layout"]')) === 'pre-paginated' ||
    opf.querySelector('meta[name="fixed-layout"][content="true"]') !== null;
  const sections = [...opf.querySelectorAll('spine > itemref')].flatMap((reference) => {
    const path = paths.get(reference.getAttribute('idref')) ?? '';
    const size = archive.sizeOf(path);
    const own = /rendition:layout-(\S+)/.exec(reference.getAttribute('properties') ?? '')?.[1];
    const fixedLayout = own ? own === 'pre-paginated' : allFixed;
    return size ? [{ path, fixedLayout, weight: allFixed ? 1 : size }] : [];
  });
  if (sections.length === 0) throw new Error('This EPUB has no pages to show.');
  const total = sections.reduce((sum, { weight }) => sum + weight, 0);
  return sections.map(({ weight, ...section }) => ({ ...section, share: weight / total }));
}

export function textOf(node: Node | null | undefined): string {
  return node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
}
