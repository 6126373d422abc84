import { PROBLEMS, Refusal } from '@ballast/contracts/problems';
import { printable } from './text';

/** Something that the user can put right, so no stack trace is shown. */
export class CommandFailed extends Error {}

export const REFUSED = 2;

export function exitCodeFor({ code }: Pick<Refusal, 'code'>): number {
  return PROBLEMS[code][0] < 500 ? REFUSED : 1;
}

export function reportFailure(error: unknown): void {
  process.exitCode = error instanceof Refusal ? exitCodeFor(error) : 1;
  if (error instanceof Refusal) {
    const messages = error.errors?.length ? error.errors.map(({ message }) => message) : [error.message];
    console.error(
      [`${PROBLEMS[error.code][1]} (${error.code})`, ...messages.map((text) => `  ${printable(text)}`)].join('\n'),
    );
  } else {
    console.error(error instanceof CommandFailed ? error.message : error);
  }
}
