import { getPriority, setPriority } from 'node:os';

/** Lets the quick services go first. On Linux this holds for the calling thread and those that it starts. */
export function yieldToQuickServices(): void {
  const nice = Number(process.env.BALLAST_COMPUTE_NICE ?? 10);
  if (nice > getPriority()) setPriority(nice);
}
