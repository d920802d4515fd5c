// Writes the library's types beside its code. Each file is done alone, which is many times
// quicker than running the compiler, so only the files that the types name are read.
const { readFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const ts = require('typescript');

module.exports = function writeDeclarations(root, entry) {
  const files = new Set([entry]);
  for (const file of files) {
    const source = readFileSync(join(root, `${file}.ts`), 'utf8');
    const { outputText, diagnostics } = ts.transpileDeclaration(source, {
      fileName: `${file}.ts`,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0) {
      throw new Error(`${file}.ts: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText)}`);
    }
    writeFileSync(join(root, 'dist', `${file}.d.ts`), outputText);
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (fileName.startsWith('.')) files.add(join(dirname(file), fileName));
    }
  }
};
