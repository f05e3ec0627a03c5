import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { computed, mutation, query, referenceTo, relation, relationById } from '@braid/subgraph';
import { pageOf, paging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { EnvironmentsContext } from '../../context.js';
import { EnvironmentType, findEnvironments } from '../../core/api-types.js';
import { asFailure } from '../../core/outcome.js';
import { branchEnvironment } from './branch-environment.js';
import { deleteEnvironment } from './delete-environment.js';
import { environmentsOf, environmentTree, getEnvironment, listEnvironments } from './list-environments.js';

const Project = referenceTo('Project');

export const branchResolvers = [
  query('environment', getEnvironment),
  query('projectEnvironments', listEnvironments),
  query('environmentTree', environmentTree),
  mutation('branchEnvironment', branchEnvironment, {
    inputType: 'BranchEnvironmentInput',
    recover: asFailure,
  }),
  mutation('deleteEnvironment', deleteEnvironment, {
    inputType: 'DeleteEnvironmentInput',
    recover: asFailure,
  }),
  relationById(EnvironmentType, 'parent', {
    description: 'The one that it was branched from.',
    output: EnvironmentType,
    idOf: ({ parentId }) => parentId,
    find: findEnvironments,
  }),
  relation(EnvironmentType, 'children', {
    description: 'Those that were branched from it, oldest first.',
    input: z.strictObject(paging),
    output: pageOf(EnvironmentType),
    async load(context: EnvironmentsContext, parents, page) {
      const all = (
        await environmentsOf(context, [...new Set(parents.map(({ projectId }) => projectId))])
      ).flat();
      return parents.map(({ id }) =>
        sliceOf(
          all.filter(({ parentId }) => parentId === id),
          page,
        ),
      );
    },
  }),
  computed(EnvironmentType, 'project', {
    description: 'The project that it belongs to.',
    output: Project,
    from: ({ projectId }) => ({ id: projectId }),
  }),
  relation(Project, 'environments', {
    description: 'Oldest first, so `master` leads.',
    input: z.strictObject(paging),
    output: pageOf(EnvironmentType),
    async load(context: EnvironmentsContext, projects, page) {
      const caller = requireMember(context.caller);
      const ids = projects.map(({ id }) => id);
      if (caller.kind !== 'admin' && ids.some((id) => id !== caller.project.id))
        throw new BraidError('FORBIDDEN', "A member sees only their own project's environments.");
      return (await environmentsOf(context, ids)).map((all) => sliceOf(all, page));
    },
  }),
];
