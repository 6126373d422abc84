import { exampleOf } from '@ballast/bus/installation';
import { queuedRun, succeeded } from '@ballast/bus/provenance';
import { ROUTES } from '@ballast/contracts/api';
import { STUDIES, studyNamed } from '@ballast/contracts/catalogue';
import { invalid, problemOf, Refusal, refusalOf } from '@ballast/contracts/problems';
import { isFinished, type Run } from '@ballast/contracts/runs';
import { withFileRows } from '@ballast/ingest';
import { ApiClient } from '../api-client';
import { CommandFailed } from '../output/failure';
import { resultTables } from '../output/result-tables';
import { table } from '../output/table';
import { print, printJson, printNote, printWarnings } from '../output/text';
import { readInputFile } from '../user-files';
import { withProgressBar } from './progress-bar';

export interface RunOptions {
  json?: boolean;
  keep?: boolean;
  fund?: string;
  label?: string;
  detach?: boolean;
}

const POLL_SECONDS = 0.4;

function follow(api: ApiClient, started: Run): Promise<Run> {
  return withProgressBar(started.study, async (report) => {
    let run = started;
    while (!isFinished(run)) {
      report(run.progress);
      run = await api.call(ROUTES.getRun, { params: { id: run.id }, query: { wait: POLL_SECONDS } });
    }
    return run;
  });
}

async function runRemotely(study: string, input: unknown, { keep, fund, label, detach }: RunOptions): Promise<Run> {
  const api = ApiClient.fromSettings();
  const query = { keep, fund, label, wait: POLL_SECONDS };
  const started = await api.call(ROUTES.runStudy, { params: { study }, query, body: input });
  return detach ? started : follow(api, started);
}

async function runHere(study: string, input: unknown, { keep, fund, detach }: RunOptions): Promise<Run> {
  if (keep || fund || detach) throw invalid([], '--keep, --fund and --detach need a running Ballast. Set BALLAST_URL');
  if (JSON.stringify(input).includes('"$stored":'))
    throw invalid([], 'The input refers to stored data. Set BALLAST_URL');
  const { runLocally } = await import('@ballast/studies/local');
  const started = queuedRun({ study, input });
  return succeeded(started, await withProgressBar(study, (report) => runLocally(study, input, report)));
}

function show(run: Run, { json }: RunOptions): void {
  if (json) printJson(run);
  else if (run.result) print(resultTables(studyNamed(run.study), run.result));
  else if (!isFinished(run)) print(run.id);
  if (!json && run.warnings.length > 0) print('');
  if (!json) printWarnings(run.warnings);
  if (!json && run.result && run.kept) print(`\nStored as run ${run.id}`);
  if (run.error) throw Refusal.from(run.error);
  if (run.status === 'cancelled') throw new CommandFailed('The run was cancelled.');
}

export async function run(study: string, file: string, options: RunOptions): Promise<void> {
  let input: unknown = null;
  let outcome: Run;
  try {
    studyNamed(study);
    input = await readInputFile(file);
    outcome = await (process.env.BALLAST_URL ? runRemotely : runHere)(study, input, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    outcome = { ...queuedRun({ study, input }), status: 'failed', error: problemOf(error) };
  }
  const { error } = outcome;
  show(
    error?.errors
      ? { ...outcome, error: problemOf(refusalOf(withFileRows(error.errors, input), error.code)) }
      : outcome,
    options,
  );
}

export async function watch(id: string, options: RunOptions): Promise<void> {
  const api = ApiClient.fromSettings();
  show(await follow(api, await api.call(ROUTES.getRun, { params: { id } })), options);
}

export async function cancel(id: string): Promise<void> {
  const { status } = await ApiClient.fromSettings().call(ROUTES.cancelRun, { params: { id } });
  print(status === 'cancelled' ? 'The run is cancelled.' : `The run had already ${status}.`);
}

export async function example(study: string | undefined, fund: string | undefined): Promise<void> {
  if (study === undefined) print(table(STUDIES.map(({ name, summary }) => [name, summary])));
  else if (fund === undefined) print(exampleOf(studyNamed(study)).trimEnd());
  else {
    const { input, warnings } = await ApiClient.fromSettings().call(ROUTES.draftStudy, { params: { id: fund, study } });
    warnings.forEach(printNote);
    printJson(input);
  }
}
