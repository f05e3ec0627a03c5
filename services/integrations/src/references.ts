import { referenceTo } from '@braid/subgraph';

export const EnvironmentReference = referenceTo('Environment');
export const ProjectReference = referenceTo('Project');
export const ClientReference = referenceTo('OAuthClient');
