import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { decodeXML } from 'entities';
import sharp, { type Sharp } from 'sharp';
import { escapeText } from '../xml/escape';
import { openImage, TIMEOUT_SECONDS } from './decode';
import { filesFor } from './font-files';
import { unpackFont } from './unpack-font';

/** For Latin, Greek and Cyrillic. */
const WESTERN_FONTS = [
  'source-sans-3/400Regular/SourceSans3_400Regular.ttf',
  'source-sans-3/400Regular_Italic/SourceSans3_400Regular_Italic.ttf',
  'source-sans-3/700Bold/SourceSans3_700Bold.ttf',
  'eb-garamond/400Regular/EBGaramond_400Regular.ttf',
];
/** With kana beside them, Han characters take their Japanese forms. */
const OTHER_FAMILIES: [letters: RegExp, family: string][] = [
  [/\p{sc=Hebrew}/u, 'frank-ruhl-libre'],
  [/\p{sc=Arabic}/u, 'noto-naskh-arabic'],
  [/\p{sc=Devanagari}/u, 'noto-serif-devanagari'],
  [/\p{sc=Thai}/u, 'noto-serif-thai'],
  [/[\p{sc=Hira}\p{sc=Kana}]/u, 'noto-serif-jp'],
  [/\p{sc=Hang}/u, 'noto-serif-kr'],
  [/\p{sc=Han}/u, 'noto-serif-sc'],
];
const DRAWN_PIXELS = 2400;
/** It ends itself in time, in case the process that started it has been killed. */
const DRAW = `const [, sharp, from, to] = process.argv;
setTimeout(() => process.kill(process.pid, 'SIGKILL'), ${TIMEOUT_SECONDS * 1000}).unref();
require(sharp)(require('fs').readFileSync(from), { limitInputPixels: false })
  .resize(${DRAWN_PIXELS}, ${DRAWN_PIXELS}, { fit: 'inside' }).toFile(to);`;

let registered: Promise<void> | undefined;

/** Opens an SVG so that its text is drawn even on a machine with no fonts. */
export async function openSvg(bytes: Buffer): Promise<Sharp> {
  const source = bytes.toString();
  if (!/<(\w+:)?text\b/.test(source)) return openImage(bytes);
  const files = filesForOtherScripts(decodeXML(source.replace(/<[^<>]*>/g, '')));
  if (files.length > 0) return drawInChildProcess(bytes, files);
  await (registered ??= registerWesternFonts());
  return openImage(bytes);
}

function westernFonts(): string[] {
  return WESTERN_FONTS.map((file) => require.resolve(`@expo-google-fonts/${file}`));
}

/** sharp takes a font file only to draw text, and then keeps it for the process. */
async function registerWesternFonts(): Promise<void> {
  for (const fontfile of westernFonts()) {
    await sharp({ text: { text: 'a', fontfile } })
      .raw()
      .toBuffer();
  }
}

function filesForOtherScripts(text: string): string[] {
  const families = OTHER_FAMILIES.filter(([letters]) => letters.test(text));
  const files = [...new Set(text.match(/[^\0-\u058f]/gu))].flatMap(
    (character) =>
      families.map(([, name]) => filesFor({ name }, character)).find((some) => some.length > 0) ??
      [],
  );
  return [...new Set(files)];
}

/**
 * The renderer lists the fonts once and never again, and these come in hundreds of files, so a
 * process of its own is given the few that this drawing needs.
 */
async function drawInChildProcess(svg: Buffer, files: string[]): Promise<Sharp> {
  const folder = await mkdtemp(join(tmpdir(), 'kps-svg-'));
  try {
    for (const file of files) {
      await writeFile(join(folder, `${basename(file)}.ttf`), await unpackFont(file));
    }
    const [settings, from, to] = ['fonts.conf', 'in.svg', 'out.png'].map((name) =>
      join(folder, name),
    );
    const folders = [folder, ...westernFonts().map(dirname)].map(
      (one) => `<dir>${escapeText(one)}</dir>`,
    );
    const machine = process.env.FONTCONFIG_FILE ?? '/etc/fonts/fonts.conf';
    await writeFile(
      settings,
      `<fontconfig><include ignore_missing="yes">${escapeText(machine)}</include>${folders.join('')}<cachedir>${escapeText(folder)}</cachedir></fontconfig>`,
    );
    await writeFile(from, svg);
    await promisify(execFile)(process.execPath, ['-e', DRAW, require.resolve('sharp'), from, to], {
      env: { FONTCONFIG_FILE: settings },
      timeout: TIMEOUT_SECONDS * 1000,
      killSignal: 'SIGKILL',
    });
    return openImage(await readFile(to));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
