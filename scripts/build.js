// Builds the service, the command, the tools and the web page into dist/.
const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { join } = require('node:path');
const { bin } = require('../package.json');

const root = join(__dirname, '..');
const stampFile = join(root, 'dist', '.built-from');
const sources = ['apps/api', 'apps/cli', 'apps/web', 'libs', 'tools'];
const configuration = ['.swcrc', 'nest-cli.json', 'tsconfig.json', 'package-lock.json'];

function fingerprint() {
  const inFolder = (folder) =>
    fs.readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));
  const hash = createHash('sha256');
  for (const path of [...configuration, ...sources.flatMap(inFolder)].sort()) {
    const file = join(root, path);
    if (fs.statSync(file, { throwIfNoEntry: false })?.isFile())
      hash.update(path).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** Stylesheets and print templates are read at run time, from beside the code that uses them. */
function copyAssets() {
  for (const name of fs.readdirSync(join(root, 'libs'), { recursive: true })) {
    if (/^[^/\\]+.src\b.*\.(css|typ)$/.test(name))
      fs.cpSync(join(root, 'libs', name), join(root, 'dist/libs', name));
  }
}

// An instance may be running from dist/, so a build that would change nothing leaves it alone.
const stamp = fingerprint();
if (!fs.existsSync(stampFile) || fs.readFileSync(stampFile, 'utf8') !== stamp) {
  fs.rmSync(join(root, 'dist'), { recursive: true, force: true });
  execSync('nest build && node apps/web/build.mjs', { cwd: root, stdio: 'inherit' });
  copyAssets();
  require('../dist/libs/ebook/src/cover/packed-artwork').saveAllArtwork();
  require('./declarations')(root, 'libs/ebook/src/library');
  fs.chmodSync(join(root, bin.kps), 0o755);
  fs.writeFileSync(stampFile, stamp);
}
