// Imports run one way. docs/architecture.md says what each area is for.

/**
 * Each service's areas, from the bottom up. An area may import only from those before it.
 * @type {Record<string, string[]>}
 */
const AREAS = {
  apps: ['manifest', 'stores', 'core', 'files', 'messages', 'ai', 'hosting'],

  auth: ['core', 'mail', 'members', 'end-users', 'partners', 'access'],

  datasets: ['storage', 'search', 'drivers', 'core', 'datasources', 'queries', 'datasets', 'jobs'],

  environments: ['schema', 'storage', 'core', 'tables', 'scripts', 'versions'],

  integrations: ['git-hosts', 'providers', 'git', 'webhooks', 'events'],
};

/** @type {import('dependency-cruiser').IRegularForbiddenRuleType[]} */
const upwardImports = Object.entries(AREAS).flatMap(([service, areas]) =>
  areas.slice(0, -1).map((area, index) => ({
    name: `${service}-${area}-imports-upward`,
    severity: 'error',
    from: { path: `^services/${service}/src/${area}/` },
    to: { path: `^services/${service}/src/(${areas.slice(index + 1).join('|')})/` },
  })),
);

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    { name: 'circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    { name: 'circle-of-folders', severity: 'error', scope: 'folder', from: {}, to: { circular: true } },
    ...upwardImports,
  ],
  options: {
    includeOnly: '^(cli|console|gateway|libs/[^/]+|services/[^/]+)/src/',
    exclude: '/generated/|\\.(test|fixture)\\.ts$',
    // An import of a type alone counts too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import'] },
  },
};
