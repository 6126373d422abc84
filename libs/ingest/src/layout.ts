import type { ImportContent, ImportedFile } from '@ballast/contracts/imports';
import type { Reading } from './reading';
import type { Sheet } from './sheets/cells';

type WithoutNotes<File> = File extends ImportedFile ? Omit<File, 'notes'> : never;

/** A file's data before the notes of its reading are added. */
export type FileData = WithoutNotes<ImportedFile>;

/** One way in which a sheet can hold data. */
export interface Layout {
  content: ImportContent;
  /** What a sheet needs to be recognised, for the message when none is. */
  needs?: string;
  /** How to read the sheet, or nothing if it is not laid out this way. */
  recognise(sheet: Sheet, reading: Reading): (() => FileData) | undefined;
}

export const formatOf = (sheet: Sheet) => (sheet.name === undefined ? 'csv' : 'xlsx');
