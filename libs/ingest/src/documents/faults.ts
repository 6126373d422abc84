import { LIMITS } from '@ballast/contracts/fields';
import { fieldError, Refusal, refusalOf, type Path } from '@ballast/contracts/problems';
import { tooLarge } from '../limits';

export const tooDeep = () => tooLarge(`The document is nested more than ${LIMITS.nesting} levels deep. Flatten it`);

export const syntaxFault = (language: 'JSON' | 'YAML', line: number, message: string) =>
  refusalOf([{ pointer: '', message: `Line ${line} is no valid ${language}: ${message}`, row: line }]);

/** A file's faults, named after the field that refers to it. */
export function located(error: unknown, path: Path, files: string): unknown {
  if (!(error instanceof Refusal)) return error;
  const errors = error.errors ?? [{ pointer: '', message: error.message }];
  return refusalOf(
    errors.map((fault) => ({ ...fault, ...fieldError(path, `${files}${fault.message}`) })),
    error.code,
  );
}
