const { readFileSync } = require('node:fs');
const { availableParallelism } = require('node:os');

const swc = JSON.parse(readFileSync(`${__dirname}/.swcrc`, 'utf8'));

// Node loads these with require(); jest cannot, so it compiles them.
const esmOnly = [
  'parse5',
  'entities',
  'p-limit',
  'yocto-queue',
  'css-select',
  'css-what',
  'domhandler',
  'domutils',
  'domelementtype',
  'dom-serializer',
  'nth-check',
  'boolbase',
  'n2words',
];

module.exports = {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/tools', '<rootDir>/test'],
  testRegex: '\\.(e2e-|slow-)?spec\\.ts$',
  testPathIgnorePatterns: [
    '/node_modules/',
    '<rootDir>/apps/infra/',
    ...(process.env.KPS_NO_SLOW ? ['\\.slow-spec\\.ts$'] : []),
    ...(process.env.KPS_NO_BROWSER ? ['<rootDir>/test/browser/'] : []),
  ],
  modulePathIgnorePatterns: ['<rootDir>/apps/infra/'],
  transform: {
    '\\.(ts|m?js)$': [
      '@swc/jest',
      {
        ...swc,
        $schema: undefined,
        swcrc: false,
        sourceMaps: 'inline',
        module: { type: 'commonjs' },
      },
    ],
  },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${esmOnly.join('|')})/)`],
  moduleNameMapper: {
    '^@app/([a-z]+)$': '<rootDir>/libs/$1/src',
    '^@test/(.+)$': '<rootDir>/test/support/$1',
  },
  setupFiles: ['<rootDir>/test/support/environment.ts'],
  // Jest's own choice on two cores is one worker, and many suites spend their time waiting.
  maxWorkers: Math.max(3, availableParallelism() - 1),
  // Long enough for a machine that is busy with other checks.
  testTimeout: 180_000,
};
