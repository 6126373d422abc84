import { SingleBar } from 'cli-progress';

const STEPS = 1000;

/** Drawn on standard error, and only on a terminal. */
export async function withProgressBar<Result>(
  label: string,
  work: (report: (fraction: number) => void) => Promise<Result>,
): Promise<Result> {
  const bar = new SingleBar({
    format: `${label} [{bar}] {percentage}% {duration_formatted}`,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(STEPS, 0);
  try {
    return await work((fraction) => bar.update(Math.floor(fraction * STEPS)));
  } finally {
    bar.stop();
  }
}
