import { type Action, type Outcome, reportOutcome } from '../client/session.js';
import { formatTable } from '../terminal/output.js';

const FIELDS = 'id name parentName branchMode status createdAt';

interface Environment {
  name: string;
  parentName: string | null;
  branchMode: string | null;
  status: string;
  createdAt: string;
}

export const list: Action = async ({ ask }) => {
  const { environments } = await ask<{ environments: Environment[] }>(
    'Listing environments',
    `query ($projectId: String!) { projectEnvironments(projectId: $projectId) { environments { ${FIELDS} } } }`,
  );
  const rowsUnder = (parent: string | null, indent: string): string[][] =>
    environments
      .filter(({ parentName }) => parentName === parent)
      .flatMap(({ name, status, branchMode, createdAt }) => [
        [indent + name, status, branchMode ?? '', createdAt],
        ...rowsUnder(name, `${indent}  `),
      ]);
  return {
    json: environments,
    text: formatTable(['NAME', 'STATUS', 'MODE', 'CREATED'], rowsUnder(null, '')),
  };
};

export const branch: Action = async ({ ask, options }, [name = '']) => {
  const input = {
    name,
    sourceEnvironment: options.from,
    mode: options.full ? 'FULL' : 'SYSTEM',
    copyTablePolicies: options.policies,
    copyAuthSettings: options.authSettings,
    copyWebhooks: options.webhooks,
  };
  const operation = `mutation ($input: BranchEnvironmentInput!) { branchEnvironment(input: $input) { success message environment { ${FIELDS} } } }`;
  return reportOutcome(await ask<Outcome>(`Branching ${name}`, operation, { input }));
};

export const remove: Action = async ({ ask }, [environmentName = '']) => {
  const operation =
    'mutation ($input: DeleteEnvironmentInput!) { deleteEnvironment(input: $input) { success message } }';
  return reportOutcome(
    await ask<Outcome>(`Deleting ${environmentName}`, operation, { input: { environmentName } }),
  );
};
