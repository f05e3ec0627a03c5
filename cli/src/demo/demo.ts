import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { inspect, styleText } from 'node:util';
import type { Settings } from '@braid/settings';
import { type Client, createClient } from '../client/client.js';
import { startReceiver } from './receiver.js';

const example = new URL('../../../examples/bakery/', import.meta.url);

/** The demo works in a project of its own, so it can run again and touches nobody's tables. */
export async function runDemo(settings: Settings): Promise<void> {
  const client = createClient(settings);
  const project = `demo-${randomBytes(3).toString('hex')}`;
  const headers = { 'x-project-id': project };
  await client.graphql(
    `mutation { createProject(input: { name: "Bakery demo", slug: "${project}" }) { id } }`,
  );
  console.log(`Braid at ${client.url}, in the new project ${project}.`);

  const ask = async (operation: string): Promise<void> => {
    console.log(styleText('dim', operation));
    show(await client.graphql(operation, {}, headers));
  };
  const runFile = async (file: string, environmentName: string): Promise<void> => {
    const sql = await readFile(new URL(file, example), 'utf8');
    console.log(styleText('dim', `executeSql in ${environmentName}:\n${sql}`));
    const input = { projectId: project, environmentName, sql };
    await client.graphql('mutation ($input: ExecuteSqlInput!) { executeSql(input: $input) { rowCount } }', {
      input,
    });
  };

  step('1. Load SQL into master');
  await runFile('schema.sql', 'master');

  step('2. Read it through the generated GraphQL API');
  await ask(`{ loafRows(filter: { price: { gte: 4 } }, orderBy: { name: ASC }) {
  count items { name price baker { name } saleRows { count } } } }`);

  step('3. Branch, change the branch, review the diff, and merge');
  await ask(`mutation { branchEnvironment(input: {
  projectId: "${project}", sourceEnvironment: "master", name: "reviews", mode: FULL }) { success message } }`);
  await runFile('reviews.sql', 'reviews');
  const direction = `projectId: "${project}", sourceEnvironment: "reviews", targetEnvironment: "master"`;
  await ask(
    `{ environmentDiff(input: { ${direction} }) {\n  changes { changeType objectName isBreaking } } }`,
  );
  await ask(`mutation { mergeEnvironments(input: { ${direction} }) {\n  success message backupId } }`);
  await ask('{ loafRow(id: 1) { name isVegan reviewRows { count } } }');

  step('4. Ask two subgraphs in one query');
  await ask(`{ migrationHistory(projectId: "${project}") { status appliedBy { username } } }`);

  step('5. Receive a signed webhook');
  await receiveWebhook(client, project, () =>
    ask('mutation { insertReviewRows(rows: [{ loafId: 1, stars: 5 }]) { count } }'),
  );
}

async function receiveWebhook(client: Client, project: string, insert: () => Promise<void>): Promise<void> {
  const secret = randomBytes(16).toString('hex');
  const headers = { 'x-project-id': project, environment: 'master' };
  const receiver = await startReceiver(secret);
  try {
    const hook = {
      projectId: project,
      environment: 'master',
      table: 'review',
      events: ['INSERT'],
      url: receiver.url,
    };
    console.log(styleText('dim', `POST /api/rest/_webhooks ${JSON.stringify(hook)}`));
    const { status, body } = await client.rest('POST', '/api/rest/_webhooks', { ...hook, secret }, headers);
    const { data: webhook, detail = '' } = body as { data: { id: string }; detail?: string };
    if (detail.includes('BRAID_ALLOW_PRIVATE_NETWORK')) {
      console.log(`Braid refused, as it should: ${detail}`);
      console.log('The demo receives on this machine. To see the delivery, start Braid with that setting.');
      return;
    }
    if (status !== 201) throw new Error(`The webhook was refused: ${detail}`);

    const [{ signature, payload }] = await Promise.all([receiver.next(), insert()]);
    console.log(`Received, with a valid X-Archie-Signature: ${signature}`);
    show(payload);
    await client.rest('DELETE', `/api/rest/_webhooks/${webhook.id}`, undefined, headers);
  } finally {
    receiver.close();
  }
}

function step(title: string): void {
  console.log(`\n${styleText('bold', title)}`);
}

function show(value: unknown): void {
  console.log(inspect(value, { depth: null, breakLength: 110, compact: 6, colors: process.stdout.isTTY }));
  if (JSON.stringify(value).includes('"success":false')) throw new Error('That step was refused.');
}
