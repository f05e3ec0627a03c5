// The `braid` command of a checkout. It stays in this process, so signals reach the server itself.
// `npm start` runs it with `exec` for the same reason, and without on Windows, which has none.
import { prepareWorkspace } from './workspace.js';

prepareWorkspace();
await import(new URL('../../cli/dist/braid.js', import.meta.url).href);
