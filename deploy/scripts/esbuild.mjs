import { transform } from '@swc/core';
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { root } from './install.mjs';

/** esbuild drops decorator metadata, which Nest's injection needs, so swc compiles decorated files first. */
const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!/^\s*@[A-Z]\w*\(/m.test(source)) return { contents: source, loader: 'ts' };
      const { code } = await transform(source, {
        filename: path,
        sourceMaps: 'inline',
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      });
      return { contents: code, loader: 'js' };
    });
  },
};

/** Packages that load files from their own folder. */
const UNBUNDLED = ['highs', 'pdfmake', 'piscina', 'swagger-ui-dist'];

/** Optional parts of Nest that it requires lazily and Ballast never uses. */
const UNUSED = [
  '@fastify/static',
  '@fastify/view',
  '@grpc/*',
  '@nestjs/platform-express',
  '@nestjs/websockets',
  'amqp-connection-manager',
  'amqplib',
  'class-transformer',
  'class-validator',
  'file-type',
  'ioredis',
  'kafkajs',
  'mqtt',
];

/** One file per entry point, dependencies included: a process then starts several times faster. */
export function bundle(entryPoints, outdir, options = {}) {
  return build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 500,
    sourcemap: 'linked',
    sourcesContent: false,
    tsconfig: 'tsconfig.base.json',
    external: [...UNBUNDLED, ...UNUSED],
    loader: { '.wasm': 'binary' },
    plugins: [decoratorMetadata],
    logLevel: 'warning',
    ...options,
  });
}
