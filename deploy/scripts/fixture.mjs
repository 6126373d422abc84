import { spawnSync } from 'node:child_process';
import { bundle } from './esbuild.mjs';
import { root } from './install.mjs';

await bundle(['test/fixtures/make-backup-fixture.ts'], '.cache/fixture');
const command = ['.cache/fixture/make-backup-fixture.js', ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' }).status ?? 1;
