import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './esbuild.mjs';
import { root } from './install.mjs';

const [service] = process.argv.slice(2);
const entryPoints = ['main.ts', 'worker.ts']
  .map((file) => join(root, 'services', service, 'src', file))
  .filter((path) => existsSync(path));

await bundle(entryPoints, join('dist', service));
