import { problemOf, Refusal } from '@ballast/contracts/problems';
import { runLocally } from '@ballast/studies/local';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shared';

/** Runs a study in process and gives `{result}`, or `{error}` for a refusal. */
export async function outcomeOf(study: string, input: unknown) {
  try {
    return { result: await runLocally(study, input) };
  } catch (error) {
    if (error instanceof Refusal) return { error: problemOf(error) };
    throw error;
  }
}

export const exampleOf = (study: string) =>
  JSON.parse(readFileSync(join(ROOT, 'examples/studies', `${study}.json`), 'utf8'));
