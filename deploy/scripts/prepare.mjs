import { spawnSync } from 'node:child_process';
import { basename, join, resolve } from 'node:path';
import { root } from './install.mjs';

// npm runs this before it packs Ballast, which it also does to install from a git URL, and after it has installed a
// checkout's dependencies. Only a package needs the build.
const { npm_command: command, npm_config_local_prefix: project = '' } = process.env;
const isGlobal = process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';
const installsDependencies = ['ci', 'install'].includes(command) && resolve(project) === resolve(root) && !isGlobal;

// npm would link to its temporary clone, delete that, and report success: https://github.com/npm/cli/issues/6984
if (isGlobal && basename(root).startsWith('git-clone')) {
  console.error(
    'npm cannot install globally from a git URL. Pack it first: npm install -g "./$(npm pack -s <git URL>)"',
  );
  process.exit(1);
}

if (!installsDependencies) {
  // The build may have to install its tools, and must not inherit where and how the package itself is installed.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|global_prefix|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // Standard output belongs to `npm pack`, which prints the name of its file there.
  const { status } = spawnSync(process.execPath, [join(root, 'deploy/scripts/build.mjs')], { env, stdio: [0, 2, 2] });
  process.exitCode = status ?? 1;
}
