import { exampleOf } from '@ballast/testing/local';
import { cleanEnv, Platform, scratchDir } from '@ballast/testing/platform';
import { ROOT } from '@ballast/testing/shared';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const PATIENCE_MS = 900_000;

// `npm test` hands its own project's settings down, and a user's shell has none of them.
const env = Object.fromEntries(
  Object.entries(cleanEnv()).filter(
    ([name]) => !/^(npm_(config_local_prefix|command|package|lifecycle)|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);
const run = async (cwd: string, program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout.trim();
const install = (cwd: string, ...args: string[]) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', ...args);

let folder: string;
beforeEach(() => void (folder = realpathSync(scratchDir())));
afterEach(() => rmSync(folder, { recursive: true, force: true }), PATIENCE_MS);

/** A repository of the files that git would take from this checkout as it stands. */
async function repository() {
  const copy = join(folder, 'repository');
  const files = (await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  await run(copy, 'git', 'init', '--quiet');
  await run(copy, 'git', 'add', '--all');
  await run(copy, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '-m', 'All');
  return `git+${pathToFileURL(copy)}`;
}

async function expectTheMainJob(command: string) {
  expect(realpathSync(command).startsWith(folder)).toBe(true);
  const platform = await Platform.start({ command, args: ['--demo'] });
  try {
    expect(platform.output).toMatch(/every fund is tested again/);
    const { items } = await platform.get('/v1/funds/demo-mature/assessments');
    expect(items[0]).toMatchObject({ marketDate: '2026-06-30', status: 'succeeded' });
    expect(items[0].result.targetCapital).toBeGreaterThan(0);

    // Each of these needs a file or a package that is not in the bundles.
    expect((await platform.get('/v1/studies/pkst')).example).toEqual(exampleOf('pkst'));
    expect((await platform.get('/docs')).toString()).toMatch(/swagger/i);
    expect((await platform.get('/')).toString()).toMatch(/<script/);
    expect((await platform.get('/v1/funds/demo-bold/report?format=pdf')).subarray(0, 5).toString()).toBe('%PDF-');
    expect((await platform.study('frontier', exampleOf('frontier'))).status).toBe('succeeded');
  } finally {
    await platform.stop();
  }
}

test(
  'from a tarball, installed globally, `ballast up --demo` runs the main job',
  async () => {
    // The build is already there, and other tests are running from it. The git install below builds for itself.
    const tarball = await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
    await install(folder, '--global', '--prefix', folder, `./${tarball}`);
    expect(readdirSync(join(folder, 'lib/node_modules/ballast'))).not.toContain('libs');
    await expectTheMainJob(join(folder, 'bin/ballast'));
  },
  PATIENCE_MS,
);

test(
  'from a git URL, installed into a project, `ballast up --demo` runs the main job',
  async () => {
    const project = join(folder, 'project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"private": true}');
    await install(project, await repository());
    await expectTheMainJob(join(project, 'node_modules/.bin/ballast'));
  },
  PATIENCE_MS,
);
