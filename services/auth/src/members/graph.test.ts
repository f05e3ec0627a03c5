import { newMember, newProject } from '@braid/testing';

test('projects, members, teams and clients lead to each other, as far as the caller may see', async () => {
  const [project, other] = await Promise.all([newProject(), newProject()]);
  const [owner, peer] = [await newMember(project), await newMember(project)];
  const { username } = owner;
  await project.graphql(`mutation {
    createTeam(input: { name: "Ops" }) { id }
    setTeamMember(id: "ops", username: "${username}") { role }
  }`);
  await owner.graphql('mutation { createOAuthClient(input: { name: "Sync" }) { id } }');
  const walk = `{ projects {
    teams { items { project { slug } members { items { user { username } } } } }
    members(q: "${username}") { items {
      project { slug }
      memberships { role team { name } }
      oauthClients { items { name owner { username } project { slug } bundleGrants { total } } }
    } }
    oauthClients { name }
  } }`;
  const own = { project: { slug: project.projectId } };
  const seen = (clients) => ({
    projects: [
      {
        teams: { items: [{ ...own, members: { items: [{ user: { username } }] } }] },
        members: {
          items: [
            {
              ...own,
              memberships: [{ role: 'member', team: { name: 'Ops' } }],
              oauthClients: { items: clients },
            },
          ],
        },
        oauthClients: clients.map(({ name }) => ({ name })),
      },
    ],
  });
  expect(await owner.graphql(walk)).toEqual(
    seen([{ ...own, name: 'Sync', owner: { username }, bundleGrants: { total: 0 } }]),
  );
  expect(await peer.graphql(walk)).toEqual(seen([]));
  expect(await project.graphql(`{ project(projectId: "${other.projectId}") { teams { total } } }`)).toEqual({
    project: { teams: null },
  });
});
