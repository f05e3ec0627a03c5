import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, eventually, startReceiver } from '@braid/testing';

const example = (file) => readFileSync(join(checkout, 'examples', 'bakery', file), 'utf8');

/** SQL to GraphQL to a merged branch to a signed webhook. Every way of running Braid must pass it. */
export async function runMainJob(project) {
  await project.sql(example('schema.sql'));
  expect(await project.graphql('{ loafRow(id: 1) { name baker { name } saleRows { count } } }')).toEqual({
    loafRow: { name: 'Sourdough', baker: { name: 'Amara' }, saleRows: { count: 2 } },
  });

  expect(await project.branch('empty', 'SYSTEM')).toMatchObject({ success: true });
  expect(await project.branch('reviews', 'FULL')).toMatchObject({ success: true });
  const loavesIn = async (environment) =>
    (await project.graphql('{ loafRows { count } }', {}, { environment })).loafRows.count;
  expect([await loavesIn('empty'), await loavesIn('reviews')]).toEqual([0, 3]);

  await project.sql(example('reviews.sql'), 'reviews');
  expect(
    (await project.diff('reviews')).changes.map((change) => `${change.changeType} ${change.objectName}`),
  ).toEqual([
    'TABLE_CREATED review',
    'COLUMN_ADDED loaf.is_vegan',
    'INDEX_CREATED sale_by_day',
    'FOREIGN_KEY_ADDED review.review_loaf_id_fkey',
  ]);
  const merge = await project.merge('reviews');
  expect(merge).toMatchObject({ success: true, changesApplied: 4 });
  expect(await project.backups()).toMatchObject([
    { id: merge.backupId, kind: 'pre_merge', status: 'completed' },
  ]);
  expect(await project.graphql('{ loafRow(id: 1) { isVegan reviewRows { count } } }')).toEqual({
    loafRow: { isVegan: true, reviewRows: { count: 0 } },
  });
  expect(await project.history()).toMatchObject([{ status: 'succeeded', appliedBy: { username: 'admin' } }]);

  await expectSignedWebhook(
    project,
    'review',
    'mutation { insertReviewRows(rows: [{ loafId: 2, stars: 4 }]) { count } }',
    {
      id: 1,
      loaf_id: 2,
      stars: 4,
    },
  );
}

export async function expectSignedWebhook(project, table, insert, record) {
  const receiver = await startReceiver();
  const secret = 'a secret with spaces';
  const webhook = {
    projectId: project.projectId,
    environment: 'master',
    table,
    events: ['INSERT'],
    url: receiver.url,
    secret,
  };
  expect(await project.rest('POST', '/api/rest/_webhooks', webhook, { environment: 'master' })).toMatchObject(
    { status: 201 },
  );
  await project.graphql(insert);
  await eventually(() => expect(receiver.received).toHaveLength(1));
  receiver.close();

  const [{ headers, body }] = receiver.received;
  const signature = createHmac('sha256', secret).update(body).digest('hex');
  expect(headers).toMatchObject({
    'content-type': 'application/json',
    'x-archie-event': 'INSERT',
    'x-archie-signature': `sha256=${signature}`,
    'x-webhook-signature': signature,
  });
  expect(JSON.parse(body)).toMatchObject({
    id: headers['x-archie-delivery'],
    timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
    project_id: expect.any(String),
    environment: 'master',
    table,
    event: 'INSERT',
    record,
    data: record,
    changed_fields: [],
  });
}
