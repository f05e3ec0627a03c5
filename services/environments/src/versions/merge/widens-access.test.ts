import { eventually, newMember, newProject, projectOf, visitorOf } from '@braid/testing';
import { branched, mergeAll } from './merge.fixture.js';

const BASE = `CREATE TABLE note (id int PRIMARY KEY, owner uuid, body text, open boolean); INSERT INTO note VALUES (1);
  CREATE FUNCTION is_open(flag boolean) RETURNS boolean LANGUAGE sql RETURN flag;
  CREATE FUNCTION unused() RETURNS int LANGUAGE sql RETURN 1;
  CREATE VIEW open_note AS SELECT id FROM note WHERE is_open(open); CREATE VIEW shown AS SELECT id FROM open_note;
  CREATE TABLE vault (id int, open boolean); ALTER TABLE vault ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
  CREATE POLICY some_rows ON vault USING (open); CREATE POLICY never_zero ON vault AS RESTRICTIVE USING (id > 0)`;
const OWN = { owner: '$user.id' };
const RULES = 'accessChanges { objectName oldRule newRule widensAccess }';

async function diffOf(project, source) {
  const input = `{ projectId: "${project.projectId}", sourceEnvironment: "${source}", targetEnvironment: "master" }`;
  const { environmentDiff } = await project.graphql(`{ environmentDiff(input: ${input}) {
    changes { objectName hazards selectedByDefault ${RULES} } conflicts { hazards ${RULES} } } }`);
  return environmentDiff;
}
const wideningIn = ({ changes }) =>
  changes
    .filter(({ hazards }) => hazards.includes('widens access'))
    .map(({ objectName }) => objectName)
    .sort();

async function policyChanges(project) {
  const { auditLog } = await project.graphql(
    '{ auditLog(action: "policyChanged") { items { actor target details } } }',
  );
  return auditLog.items
    .toReversed()
    .flatMap(({ actor, target, details }) =>
      details.changes.map((each) => `${actor} ${details.through} ${target} ${each.objectName}`),
    );
}

test.concurrent(
  'a default merge leaves out what widens a table policy, and the diff shows both rules',
  async () => {
    const project = await newProject();
    await project.sql(BASE);
    await project.policy('note', 'authenticated', ['READ'], { filter: OWN, columns: ['id'] });
    await project.branch('feature');
    await project.policy('note', 'authenticated', ['READ'], { environmentName: 'feature' });
    await project.policy('note', 'anonymous', ['DELETE'], { environmentName: 'feature' });

    const { changes } = await diffOf(project, 'feature');
    expect(changes.map(({ hazards, selectedByDefault }) => [hazards, selectedByDefault])).toEqual(
      Array(2).fill([['widens access'], false]),
    );
    expect(
      changes
        .flatMap(({ accessChanges }) => accessChanges.map(({ oldRule, newRule }) => [oldRule, newRule]))
        .sort(),
    ).toEqual([
      ['no access', 'every row; every column'],
      ['rows where {"owner":"$user.id"}; columns id', 'every row; every column'],
    ]);
    const remove = () => visitorOf(project).rest('DELETE', '/api/rest/note/1');
    expect(await project.merge('feature')).toMatchObject({
      changesApplied: 0,
      message: expect.stringContaining('2 would widen access'),
    });
    expect((await remove()).status).toBe(401);
    await mergeAll(project, 'feature');
    expect((await remove()).status).toBe(204);
  },
);

test.concurrent('only a rule that is sure to be narrower is selected by default', async () => {
  const cases = {
    addsCondition: [{ filter: OWN }, { filter: { ...OWN, open: true } }],
    addsFilter: [{}, { filter: OWN }],
    dropsAlternative: [{ filter: { $or: [OWN, { open: true }] } }, { filter: OWN }],
    dropsColumn: [{ columns: ['id', 'body'] }, { columns: ['id'] }],
    wideAlternative: [{ filter: OWN }, { filter: { $or: [OWN, { open: true }] } }],
    wideColumn: [{ columns: ['id'] }, { filter: OWN, columns: ['id', 'body'] }],
    wideNegation: [{ filter: { $not: OWN } }, { filter: { $not: { ...OWN, open: true } } }],
    wideValue: [{ filter: { open: true } }, { filter: { open: false } }],
    wideWithoutVariable: [{ filter: { $or: [OWN, { open: true }] } }, { filter: { open: true } }],
  };
  const project = await newProject();
  await project.sql(BASE);
  for (const [role, [rule]] of Object.entries(cases)) await project.policy('note', role, ['READ'], rule);
  await project.branch('feature');
  for (const [role, [, rule]] of Object.entries(cases))
    await project.policy('note', role, ['READ'], { ...rule, environmentName: 'feature' });
  await project.sql('ALTER TABLE note RENAME owner TO author', 'feature');
  const wide = Object.keys(cases).filter((role) => role.startsWith('wide'));
  expect(wideningIn(await diffOf(project, 'feature'))).toEqual(wide.map((role) => `note.READ for ${role}`));

  await project.policy('note', 'addsFilter', ['READ'], { filter: { open: true } });
  expect((await diffOf(project, 'feature')).conflicts).toMatchObject([{ hazards: ['widens access'] }]);
});

test.concurrent('row security, and the views and functions behind a policy, widen access too', async () => {
  const cases = [
    ['ALTER TABLE vault DISABLE ROW LEVEL SECURITY; COMMENT ON TABLE vault IS $$Open$$', ['vault']],
    ['ALTER TABLE vault NO FORCE ROW LEVEL SECURITY', ['vault']],
    [
      'ALTER POLICY some_rows ON vault USING (true); DROP POLICY never_zero ON vault',
      ['vault.never_zero', 'vault.some_rows'],
    ],
    [
      'CREATE POLICY more ON vault USING (true); CREATE POLICY less ON vault AS RESTRICTIVE USING (id < 9)',
      ['vault.more'],
    ],
    ['DROP POLICY some_rows ON vault; ALTER TABLE note ENABLE ROW LEVEL SECURITY', []],
    ['DROP TABLE vault', []],
    [
      'ALTER TABLE vault ALTER open SET DEFAULT true, ADD more int; ALTER TABLE note ALTER body SET DEFAULT 1',
      ['vault.open'],
    ],
    [
      'ALTER TABLE vault ADD CONSTRAINT follows FOREIGN KEY (id) REFERENCES note ON DELETE CASCADE',
      ['vault.follows'],
    ],
    ['ALTER TABLE vault ADD FOREIGN KEY (id) REFERENCES note', []],
    ['CREATE FUNCTION is_open(flag int) RETURNS boolean LANGUAGE sql RETURN true', ['is_open']],
    ['CREATE OR REPLACE VIEW open_note AS SELECT id FROM note', ['open_note']],
    [
      `CREATE OR REPLACE FUNCTION is_open(flag boolean) RETURNS boolean LANGUAGE sql RETURN true;
       CREATE OR REPLACE FUNCTION unused() RETURNS int LANGUAGE sql RETURN 2`,
      ['is_open'],
    ],
  ];
  const project = await newProject();
  await project.sql(BASE);
  await project.policy('shown', 'anonymous', ['READ']);
  await project.policy('note', 'anonymous', ['DELETE'], { columns: ['body'] });
  for (const [index, [sql, expected]] of cases.entries()) {
    await project.branch(`case${index}`, 'SYSTEM');
    await project.sql(sql, `case${index}`);
    expect([sql, wideningIn(await diffOf(project, `case${index}`))]).toEqual([sql, expected]);
  }
});

test.concurrent(
  'a restore says which policies it changes, and the audit log says who changed each',
  async () => {
    const project = await branched(BASE, 'ALTER TABLE vault NO FORCE ROW LEVEL SECURITY');
    await project.policy('note', 'anonymous', ['READ'], { filter: { open: true } });
    const { backup } = await project.backup();
    await mergeAll(project, 'feature');
    const member = await newMember(project, { role: 'admin' });
    const asMember = projectOf(project.url, project.projectId, member.token);
    await asMember.sql('ALTER TABLE note DROP open CASCADE');

    const restore = async (dryRun) => {
      const input = {
        projectId: project.projectId,
        backupId: backup.id,
        targetEnvironment: 'master',
        dryRun,
      };
      const query = `mutation ($input: RestoreBackupInput!) { restoreBackup(input: $input) { message policyChanges { objectName widensAccess } } }`;
      return (await asMember.graphql(query, { input })).restoreBackup;
    };
    const expected = {
      message: expect.stringContaining('note.READ for anonymous (widens access), vault.'),
      policyChanges: [
        { objectName: 'note.READ for anonymous', widensAccess: true },
        { objectName: 'vault', widensAccess: false },
      ],
    };
    expect(await restore(true)).toEqual(expected);
    expect((await visitorOf(project).rest('GET', '/api/rest/note')).status).toBe(401);
    expect(await restore(false)).toEqual(expected);

    await eventually(async () =>
      expect(
        (await policyChanges(project)).filter((line) => !/some_rows|never_zero/.test(line)).sort(),
      ).toEqual(
        [
          'admin sql feature vault',
          'admin edit master note.READ for anonymous',
          'admin merge master vault',
          `${member.username} sql master note.READ for anonymous`,
          `${member.username} restore master note.READ for anonymous`,
          `${member.username} restore master vault`,
        ].sort(),
      ),
    );
    const { auditLog } = await project.graphql(
      '{ auditLog(action: "environmentRestored") { items { actor details } } }',
    );
    expect(auditLog.items).toMatchObject([{ actor: member.username, details: { backupId: backup.id } }]);
  },
);
