import { mutation, query } from '@braid/subgraph';
import { createProject } from './create-project.js';
import { getProject, listProjects } from './read-projects.js';
import { renameProject } from './rename-project.js';

export const projectResolvers = [
  query('projects', listProjects),
  query('project', getProject, { rename: { id: 'projectId' } }),
  mutation('renameProject', renameProject, { rename: { id: 'projectId' } }),
  mutation('createProject', createProject, { inputType: 'CreateProjectInput' }),
];
