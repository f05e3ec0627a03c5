// The `braid` command of a checkout. It stays in this process, so signals reach the server itself.
import { prepareWorkspace } from './workspace.js';

prepareWorkspace();
await import(new URL('../../cli/dist/braid.js', import.meta.url).href);
