import { problemOf, Refusal, type Problem } from '@ballast/contracts/problems';
import { setTimeout as sleep } from 'node:timers/promises';
import { asRefusal, isTransient } from '../connection';
import { log } from '../telemetry';

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 2000;

/** Waits out a service that is down, a broker that restarts or full storage, until `signal` gives up. */
export async function outlast<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!isTransient(error) || signal?.aborted) throw error;
      const pause = Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS);
      if (attempt % 30 === 7) log.warn({ reason: problemOf(asRefusal(error)).detail }, 'Waiting to try again');
      await sleep(pause);
    }
  }
}

/** The problem to store as the outcome of some work. An error that may pass is thrown on, to be waited out. */
export function finalProblem(error: unknown): Problem {
  if (isTransient(error)) throw error;
  if (!(error instanceof Refusal)) log.error({ err: error }, 'A computation failed');
  return problemOf(error);
}
