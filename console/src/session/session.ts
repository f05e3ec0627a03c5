import { useData } from '../api/data.js';
import { SessionDocument, type SessionQuery } from '../generated/graphql.js';

export interface Session {
  me: NonNullable<SessionQuery['me']>;
  project: SessionQuery['projects'][number];
  projectId: string;
  isAdmin: boolean;
  may: (access: 'read' | 'write', environment: string) => boolean;
}

export function useSession(): Session {
  const {
    me,
    projects: [project],
  } = useData(SessionDocument, {});
  if (!me || !project) throw new Error('The console is for the members of a project.');
  const isAdmin = me.role === 'admin';
  return {
    me,
    project,
    projectId: project.id,
    isAdmin,
    may: (access, name) =>
      isAdmin ||
      me.grants.some((grant) => grant.environment === name && [access, 'write'].includes(grant.access)),
  };
}
