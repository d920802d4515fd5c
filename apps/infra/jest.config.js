// jest and swc come from the service's own install, two folders up.
module.exports = {
  testRegex: '\\.spec\\.ts$',
  roots: ['<rootDir>/src'],
  transform: {
    '\\.ts$': ['@swc/jest', { swcrc: false, jsc: { target: 'es2023' } }],
  },
  setupFiles: ['<rootDir>/../../test/support/environment.ts'],
  testTimeout: 300_000,
};
