// Prepares the workspace, then runs the given tool from it.
import { spawnSync } from 'node:child_process';
import { prepareWorkspace, root, toolEnvironment } from './workspace.js';

// The console is built against schema/, so what writes that folder cannot wait for a whole build.
const isGenerateOnly = process.argv[2] === '--generate-only';
prepareWorkspace(isGenerateOnly ? ['generate', '--filter=./services/*'] : ['build']);

const [tool, ...args] = process.argv.slice(isGenerateOnly ? 3 : 2);
if (tool) {
  const esmInJest = '--experimental-vm-modules --disable-warning=ExperimentalWarning';
  const { status } = spawnSync(tool, args, {
    cwd: root,
    env: { ...toolEnvironment, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${esmInJest}` },
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  process.exit(status ?? 1);
}
