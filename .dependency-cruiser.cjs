const layer = (name, comment, to) => ({
  name,
  comment,
  severity: 'error',
  from: { path: `^src/${name}/` },
  to,
});

/** Lowest first. */
const CONTEXTS = ['studio', 'identity', 'billing', 'scheduling', 'messaging', 'back-office'];
const DIVIDED = 'src/(domain|app|ports/http|adapters/store)';
const inContexts = (names) => [
  `^${DIVIDED}/(${names.join('|')})/`,
  `^src/bootstrap/modules/(${names.join('|')})[.]`,
];

const contextRules = CONTEXTS.slice(0, -1).map((name, at) => ({
  name: `context-${name}`,
  comment:
    'A context imports only those below it. To ask a higher one, declare an interface that it implements.',
  severity: 'error',
  from: { path: inContexts([name]) },
  to: { path: inContexts(CONTEXTS.slice(at + 1)) },
}));

module.exports = {
  forbidden: [
    layer('domain', 'The domain imports only itself: no framework, no I/O.', { pathNot: '^src/domain/' }),
    layer('app', 'Use cases know the domain, the buses, and how to make an id or a token.', {
      pathNot: ['^src/(app|domain)/', 'node_modules/(@nestjs/(cqrs|common)|uuid)/', '^(node:)?crypto$'],
    }),
    layer('ports', 'Ports dispatch. They never reach an adapter.', { path: '^src/(adapters|bootstrap)/' }),
    layer('adapters', 'Adapters store and send. They never reach a port.', {
      path: '^src/(ports|bootstrap)/',
    }),
    ...contextRules,
    {
      name: 'below-every-context',
      comment: 'What stands outside the contexts imports none, unless its job is to put them together.',
      severity: 'error',
      from: {
        path: `^${DIVIDED}/`,
        pathNot: [...inContexts(CONTEXTS), '^src/ports/http/server/', '^src/adapters/store/schema/'],
      },
      to: { path: inContexts(CONTEXTS) },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-missing-import', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'only-declared-dependencies',
      comment: 'An installed package has no development dependencies.',
      severity: 'error',
      from: { path: '^src/' },
      to: {
        dependencyTypes: ['npm-dev', 'npm-no-pkg'],
        dependencyTypesNot: ['type-only'],
        pathNot: '@types/',
      },
    },
  ],
  options: {
    exclude: '\\.spec\\.ts$',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
