import { BraidError } from '@braid/errors';
import type { GitHost } from '../contract/git-host.js';
import { azure } from './azure.js';
import { bitbucket } from './bitbucket.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';

export const gitHosts = [github, gitlab, bitbucket, azure];

export function hostNamed(name: unknown): GitHost {
  const host = gitHosts.find((each) => each.name === name);
  if (host) return host;
  throw new BraidError(
    'UNSUPPORTED_PROVIDER',
    `The providers are ${gitHosts.map((each) => each.name).join(', ')}.`,
  );
}
