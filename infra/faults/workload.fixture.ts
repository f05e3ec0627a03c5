import { setTimeout as sleep } from 'node:timers/promises';
import { newProject, projectOf, upload } from '@braid/testing';

export const IMPORT_ROWS = 50;
export const RESTORED = 'restored';

export async function ok(sent) {
  const reply = await sent;
  if (reply.success === false || reply.status >= 300)
    throw new Error(reply.message ?? JSON.stringify(reply.body));
  return reply.body ?? reply;
}

/** Each does one piece of a user's work, numbered `n`, and throws unless Braid acknowledges it. */
const kinds = {
  write: {
    pauseMs: 100,
    send: (api, n) =>
      n % 2
        ? api().graphql(`mutation { insertEntryRows(rows: [{ id: ${n} }]) { count } }`)
        : ok(api().rest('POST', '/api/rest/entry', { id: n })),
  },
  // Three changes, so that half a merge would show.
  merge: {
    pauseMs: 2500,
    async send(api, n) {
      const sql = ['a', 'b', 'c'].map((table) => `ALTER TABLE ${table} ADD ${table}${n} int;`).join('');
      await api().sql(sql, 'feature');
      await ok(api().merge('feature'));
    },
  },
  // These two use an environment of their own, which each restore empties.
  writeUnderRestore: {
    pauseMs: 50,
    async send(api, n) {
      for (;;) {
        const reply = await api().rest('POST', '/api/rest/entry', { id: n }, { environment: RESTORED });
        if (!reply.body.detail?.includes('is being restored')) return ok(reply);
        await sleep(1000 * reply.headers['retry-after']);
      }
    },
  },
  restore: {
    pauseMs: 4000,
    send: (api, _n, { emptyBackupId }) => ok(api().restore(emptyBackupId, RESTORED)),
  },
  import: {
    pauseMs: 2000,
    async send(api, n) {
      const csv = `batch,line\n${Array.from({ length: IMPORT_ROWS }, (_, line) => `${n},${line}\n`).join('')}`;
      await ok(
        api().rest('POST', '/api/datasets/lines/data', { upload: await upload(api(), 'lines.csv', csv) }),
      );
    },
  },
  file: {
    pauseMs: 1000,
    send: (api, n, { appPath }) =>
      ok(api().rest('PUT', `${appPath}/contents/f${n}.txt`, { content: `file ${n}` })),
  },
  read: {
    pauseMs: 1000,
    async send(api) {
      await api().graphql('{ me { username } datasets { total } }');
      await api().graphql('{ entryRows { count } }');
      await ok(api().rest('POST', '/api/datasets/lines/_search', { size: 0 }));
      await ok(api().rest('GET', '/v1/webhooks'));
    },
  },
};

export const kindNames = Object.keys(kinds);

async function setUp(url, { rowReceivers, eventReceiver }) {
  const project = await newProject(url);
  await project.sql(
    ['entry', 'a', 'b', 'c'].map((table) => `CREATE TABLE ${table} (id int PRIMARY KEY);`).join(''),
  );
  await ok(project.branch('feature', 'SYSTEM'));
  await ok(project.branch(RESTORED, 'SYSTEM'));
  const { backup } = await ok(project.backup(RESTORED));
  const rows = { projectId: project.projectId, environment: 'master', table: 'entry', events: ['INSERT'] };
  for (const { url } of rowReceivers)
    await ok(project.rest('POST', '/api/rest/_webhooks', { ...rows, url, secret: 'secret' }));
  const events = ['environment.merged', 'dataset.refreshed'];
  await ok(
    project.rest('POST', '/v1/webhooks', {
      url: eventReceiver.url,
      events,
      secret: 'a secret of some length',
    }),
  );
  await ok(
    project.rest('POST', '/api/datasets', { id: 'lines', name: 'Lines', data: [{ batch: 0, line: 0 }] }),
  );
  const app = await ok(project.rest('POST', '/api/apps', { type: 'report', name: 'Files' }));
  return { projectId: project.projectId, appPath: `/api/apps/${app.id}`, emptyBackupId: backup.id };
}

/** One client for each kind of work, which writes down every attempt and never repeats one. */
export async function startWorkload(gateways, receivers) {
  const made = await setUp(gateways.next(), receivers);
  const api = () => projectOf(gateways.next(), made.projectId);
  const log = [];
  let stopped = false;
  const clients = Object.entries(kinds).map(async ([kind, { pauseMs, send }]) => {
    for (let n = 1; !stopped; n++) {
      const startedAt = Date.now();
      const error = await send(api, n, made).then(
        () => undefined,
        (thrown) => thrown.cause?.message || thrown.message || String(thrown),
      );
      log.push({ kind, n, startedAt, endedAt: Date.now(), error });
      await sleep(pauseMs);
    }
  });
  return {
    ...made,
    api,
    log,
    acknowledged: (kind) => log.filter((each) => each.kind === kind && !each.error).map(({ n }) => n),
    stop() {
      stopped = true;
      return Promise.all(clients);
    },
  };
}
