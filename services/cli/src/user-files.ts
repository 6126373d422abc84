import { invalid } from '@ballast/contracts/problems';
import { readStudyInput } from '@ballast/ingest';
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { printNote } from './output/text';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'it may not be read',
};

/** `-` is standard input. */
export async function readUserFile(path: string): Promise<Buffer> {
  if (path === '-') return buffer(process.stdin);
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw invalid([], `Cannot read ${path}: ${REASONS[error.code ?? ''] ?? error.message}`);
  });
}

/** JSON or YAML, with the files that it refers to, which are found beside it. */
export async function readInputFile(path: string): Promise<unknown> {
  return readStudyInput(
    await readUserFile(path),
    (relative) => readUserFile(resolve(dirname(path), relative)),
    printNote,
  );
}
