import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function rootAbove(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('Ballast cannot find its own package.json');
  return rootAbove(dirname(folder));
}

const ROOT = rootAbove(__dirname);

/** A file of the checkout or of the installed package. */
export const installedPath = (...parts: string[]) => join(ROOT, ...parts);

export const VERSION = (JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }).version;

/** The text of the input that ships with a study. */
export const exampleOf = (study: { name: string }) =>
  readFileSync(installedPath('examples/studies', `${study.name}.json`), 'utf8');
