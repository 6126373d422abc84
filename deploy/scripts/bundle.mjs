import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './esbuild.mjs';
import { root } from './install.mjs';

const [service] = process.argv.slice(2);
const [source, output] = [join(root, 'services', service, 'src'), join(root, 'dist', service)];
const worker = join(source, 'worker.ts');

rmSync(output, { recursive: true, force: true });
// The launcher's script cannot call import(). Node 20 makes new hidden classes for each `{...a, b}`, which outlive the
// request and lengthen every collection.
await bundle({ bundle: join(source, 'main.ts') }, output, {
  supported: { 'dynamic-import': false, 'object-rest-spread': false },
});
if (existsSync(worker)) await bundle([worker], output);

// Without a broker's address a service loads its modules and ends, and so does the command when asked for its version.
copyFileSync(join(root, 'deploy/scripts/launcher.cjs'), join(output, 'main.js'));
spawnSync(process.execPath, [join(output, 'main.js'), '--version'], { env: { BALLAST_PRIME_CODE_CACHE: '1' } });
