import type { FieldError } from '@ballast/contracts/problems';

const origins = new WeakMap<object, { file: string; rows: number[] }>();

export const rememberRows = (list: object, file: string, rows: number[]) => void origins.set(list, { file, rows });

/** A study's errors about an input from `readStudyInput`, with the file and row of each member that they point to. */
export function withFileRows(errors: FieldError[], input: unknown): FieldError[] {
  return errors.map((error) => {
    let node = input;
    for (const step of error.pointer.split('/').slice(1)) {
      if (typeof node !== 'object' || node === null) break;
      const origin = origins.get(node);
      const row = origin?.rows[Number(step)];
      if (origin && row) return { ...error, row, message: `${origin.file}: Row ${row}: ${error.message}` };
      node = (node as Record<string, unknown>)[step];
    }
    return error;
  });
}
