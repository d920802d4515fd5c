// Lets `npm start` and `npm test` work in a fresh clone, and after a pull or a change of Node.
const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const stampFile = join(root, 'node_modules', '.installed-for');
const stamp = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .update(`${process.versions.modules} ${process.platform} ${process.arch}`)
  .digest('hex');

if (process.argv.includes('--just-installed')) {
  writeFileSync(stampFile, stamp);
} else if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) {
  execSync('npm run --silent build', { cwd: root, stdio: 'inherit' });
} else {
  console.log('Installing dependencies. If SQLite has to be compiled, this takes two minutes.');
  // The build tools are needed whatever NODE_ENV says. `prepare` then builds.
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
}
