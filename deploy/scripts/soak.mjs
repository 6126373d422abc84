import { spawnSync } from 'node:child_process';
import { bundle } from './esbuild.mjs';
import { root } from './install.mjs';

await bundle(['test/faults/soak.ts'], '.cache/soak');
const { status } = spawnSync(process.execPath, ['.cache/soak/soak.js', ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
