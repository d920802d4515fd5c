/** Which modules each module may use. Every other pairing is forbidden. */
const MAY_USE = {
  platform: [],
  ebook: [],
  access: ['platform'],
  catalog: ['platform', 'access', 'ebook'],
  recommendations: ['platform', 'catalog'],
  publishing: ['platform', 'access', 'catalog', 'ebook'],
  drafts: ['platform', 'access', 'catalog', 'ebook', 'publishing'],
  webhooks: ['platform'],
};

/** The converter's stages meet only in the files at the top of libs/ebook/src, by way of the model. */
const STAGE_MAY_USE = {
  model: [],
  support: ['model'],
  themes: ['model'],
  read: ['model', 'support'],
  structure: ['model', 'support'],
  polish: ['model', 'support', 'themes'],
  cover: ['model', 'support'],
  write: ['model', 'support', 'themes', 'cover'],
};

const FRAMEWORKS =
  'node_modules/(@nestjs|@fastify|fastify|@aws-sdk|@smithy|better-sqlite3|@opensearch-project)';
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...Object.entries(MAY_USE).map(([name, others]) =>
      forbid(
        `${name}-imports-one-way`,
        { path: `^libs/${name}/` },
        {
          path: '^(libs|apps|tools)/',
          pathNot: `^libs/(${[name, ...others].join('|')})/`,
        },
      ),
    ),
    ...Object.entries(STAGE_MAY_USE).map(([stage, others]) =>
      forbid(
        `${stage}-keeps-to-its-stage`,
        { path: `^libs/ebook/src/${stage}/` },
        { path: '^libs/ebook/', pathNot: `^libs/ebook/src/(${[stage, ...others].join('|')})/` },
      ),
    ),
    forbid(
      'catalog-does-not-convert',
      { path: '^libs/catalog/', pathNot: '/adapters/http/' },
      { path: '^libs/ebook/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'only-through-index',
      { path: '^(apps/[^/]+|libs/[^/]+)/', pathNot: '^apps/cli/src/(settings|book/genre-subject)' },
      {
        path: '^libs/',
        pathNot: ['^$1/', '^libs/[^/]+/src/index\\.ts$'],
      },
    ),
    forbid(
      'domain-imports-inward',
      { path: '/domain/' },
      { path: '^libs/.*/(application|adapters)/' },
    ),
    forbid('application-imports-inward', { path: '/application/' }, { path: '^libs/.*/adapters/' }),
    forbid('no-framework-in-domain', { path: ['/domain/', '^libs/ebook/'] }, { path: FRAMEWORKS }),
    forbid(
      'no-sdk-in-application',
      { path: '/application/' },
      { path: FRAMEWORKS, pathNot: 'node_modules/@nestjs/' },
    ),
    forbid(
      'converter-has-no-network',
      { path: '^libs/ebook/' },
      {
        dependencyTypes: ['core'],
        path: '^(node:)?(https?|http2|net|tls|dns|dgram)',
      },
    ),
    forbid(
      'converter-starts-no-programs',
      // The SVG renderer reads its fonts once, so other scripts' fonts need a new process.
      { path: '^libs/ebook/', pathNot: 'support/images/svg-fonts\\.ts$' },
      { dependencyTypes: ['core'], path: '^(node:)?child_process' },
    ),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid(
      'only-what-ships',
      { path: '^(libs|apps/(api|cli))/' },
      { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only'] },
    ),
    forbid('no-unresolved', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['spec\\.ts$', '/testing/', '^apps/infra/'] },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
