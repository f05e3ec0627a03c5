import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { RenameProjectDocument } from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { FormDialog } from '../ui/actions.js';
import { Input } from '../ui/fields.js';
import { Page, Tabs } from '../ui/page.js';
import { Audit } from './audit.js';
import { EndUsers } from './end-users.js';
import { Keys } from './keys.js';
import { Members } from './members.js';
import { Models } from './models.js';
import { Mailbox, ParkedEvents } from './operator.js';
import { SingleSignOn } from './single-sign-on.js';
import { Teams } from './teams.js';
import { ToolkitsAndAssistants } from './toolkits-and-assistants.js';

export default function Project(): ReactNode {
  const { project, projectId, isAdmin, me } = useSession();
  const rename = (
    <FormDialog
      title="Rename"
      look="quiet"
      onSubmit={(form) => request(RenameProjectDocument, { projectId, name: form.text('name') })}
    >
      <Input label="Name" name="name" defaultValue={project.name} required />
    </FormDialog>
  );
  return (
    <Page title="Project" about={`${project.name} · ${project.slug}`} actions={isAdmin && rename}>
      <Tabs
        tabs={[
          ['members', 'Members', <Members />],
          ['teams', 'Teams', <Teams />],
          (isAdmin || me.grants.length > 0) && ['end-users', 'End users', <EndUsers />],
          ['keys', 'API keys', <Keys />],
          ['models', 'Models', <Models />],
          ['toolkits', 'Toolkits', <ToolkitsAndAssistants />],
          isAdmin && ['single-sign-on', 'Single sign-on', <SingleSignOn />],
          isAdmin && ['audit', 'Audit log', <Audit />],
          isAdmin && ['mailbox', 'Mailbox', <Mailbox />],
          isAdmin && ['parked-events', 'Parked events', <ParkedEvents />],
        ]}
      />
    </Page>
  );
}
