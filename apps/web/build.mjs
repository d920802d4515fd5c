// Bundles the page into dist/apps/web, from where the service serves it.
import { copyFile, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = fileURLToPath(new URL('src', import.meta.url));
const target = fileURLToPath(new URL('../../dist/apps/web', import.meta.url));

await rm(target, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: source,
  entryPoints: ['main.tsx', 'styles/index.css', 'icon.svg'],
  outdir: join(target, 'assets'),
  entryNames: '[name]-[hash]',
  chunkNames: 'chunk-[hash]',
  loader: { '.woff2': 'file', '.png': 'file', '.svg': 'copy' },
  target: ['chrome111', 'firefox121', 'safari16.4'],
  format: 'esm',
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
});

// index.html names its sources, and each is replaced by the file that it became.
let page = await readFile(join(source, 'index.html'), 'utf8');
for (const [output, { entryPoint, inputs }] of Object.entries(metafile.outputs)) {
  const name = entryPoint ?? Object.keys(inputs)[0];
  page = page.replace(`"${name}"`, `"assets/${basename(output)}"`);
}
await writeFile(join(target, 'index.html'), page);
await copyFile(join(source, 'book-frame.xhtml'), join(target, 'book-frame.xhtml'));

// The bundle holds copies of libraries and a font, whose licences must travel with them.
const packages = Object.keys(metafile.inputs).flatMap(
  (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
);
const licences = [...new Set(packages)].map(
  async (folder) =>
    `${basename(folder)}\n\n${await readFile(join(source, folder, 'LICENSE'), 'utf8')}`,
);
await writeFile(join(target, 'LICENSES.txt'), (await Promise.all(licences)).join('\n\n'));
