// Builds the package for `npm pack` and for installs from git.
import { prepareWorkspace } from './workspace.js';

// The install that this script starts runs `prepare` again.
const nested = process.env.BRAID_PREPARING ?? process.env.npm_config_user_agent?.startsWith('pnpm');
if (!nested) prepareWorkspace();
