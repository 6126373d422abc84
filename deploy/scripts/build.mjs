import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies, root } from './install.mjs';

installDependencies();

const nxHome = join(root, 'node_modules/nx');
const nx = join(nxHome, JSON.parse(readFileSync(join(nxHome, 'package.json'), 'utf8')).bin.nx);
console.error('Building Ballast...');
const { status, stdout, stderr } = spawnSync(
  process.execPath,
  [nx, 'run-many', '--target=build', '--output-style=static', ...process.argv.slice(2)],
  {
    cwd: root,
    encoding: 'utf8',
    env: {
      ...process.env,
      NX_DAEMON: 'false',
      NX_NO_CLOUD: 'true',
      NX_ISOLATE_PLUGINS: 'false',
      NX_CACHE_DIRECTORY: join(root, '.nx/cache'),
      NX_WORKSPACE_DATA_DIRECTORY: join(root, '.nx/workspace-data'),
    },
  },
);
if (status !== 0) {
  console.error(stdout, stderr);
  process.exit(status ?? 1);
}
