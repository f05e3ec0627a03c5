import { id, mutation, query } from '@braid/subgraph';
import { presenter } from '@braid/use-cases';
import { z } from 'zod';
import { configureFirewall, readFirewall } from '../firewall/settings.js';
import {
  listBranches,
  listChecks,
  listCommits,
  listContributors,
  listDeployments,
  listFileTree,
  listPullRequests,
  listReleases,
  listTags,
} from './list-collections.js';
import { readCommitDiff, readPullRequestDiff } from './read-diff.js';
import { getRepository, listProfiles, listRepositories } from './read-repositories.js';
import { subscribeToRepository } from './subscribe.js';

/** A member reads through their own connections, and a partner's bundled operation through what its token reaches. */
export const gitResolvers = [
  query('gitProfiles', listProfiles),
  query('gitRepositories', listRepositories),
  query('gitRepository', getRepository),
  query('gitBranches', listBranches),
  query('gitTags', listTags),
  query('gitCommits', listCommits),
  query('gitPullRequests', listPullRequests),
  query('gitContributors', listContributors),
  query('gitReleases', listReleases),
  query('gitChecks', listChecks),
  query('gitDeployments', listDeployments),
  query('gitFileTree', listFileTree),
  query('gitCommitDiff', readCommitDiff),
  query('gitPullRequestDiff', readPullRequestDiff),
  query('gitFirewall', readFirewall),
  mutation('configureGitFirewall', configureFirewall),
  mutation('subscribeToGitEvents', subscribeToRepository, {
    description: "Adds a webhook at the git host, and returns the host's ids for it.",
    result: presenter(z.array(id), ({ ids }) => ids),
  }),
];
