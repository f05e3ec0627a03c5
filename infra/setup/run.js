// Prepares the workspace, then runs the given tool from it.
import { spawnSync } from 'node:child_process';
import { prepareWorkspace, root, toolEnvironment } from './workspace.js';

prepareWorkspace();

const [tool, ...args] = process.argv.slice(2);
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
