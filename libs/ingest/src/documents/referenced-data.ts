import { parseInput, type Warning } from '@ballast/contracts/fields';
import {
  fileReferenceOptionsSchema,
  type FileReferenceOptions,
  type Imported,
  type ImportedFile,
} from '@ballast/contracts/imports';
import { invalid, Refusal, refusalOf, fieldError, type Path } from '@ballast/contracts/problems';
import { lastOnOrBefore } from '@ballast/domain/calendar';
import { seriesTableOf } from '@ballast/domain/series-table';
import { readFile } from '../read-file';
import { pairsOf, entriesOf } from '../reading';

interface Reference {
  files: string[];
  options: unknown;
  path: Path;
  /** Loads one of the files, and names it in any refusal. */
  within: <Value>(file: string, read: (bytes: Uint8Array) => Promise<Value>) => Promise<Value>;
  onNote?: (note: Warning) => void;
}

/** A curve that is used at once needs no date of its own. */
const ANY_DATE = '2200-12-31';

function curveFrom(files: Imported<'market'>[], { date = ANY_DATE }: FileReferenceOptions) {
  const curves = files.flatMap(({ update }) => update.curves).sort((a, b) => a.date.localeCompare(b.date));
  const found = lastOnOrBefore(curves, date);
  if (found) return found;
  throw invalid(
    [],
    curves.length > 0 ? `the first curve is of ${curves[0].date}, after ${date}. Give a later date` : 'holds no curve',
  );
}

function seriesFrom(files: Imported<'market'>[], options: FileReferenceOptions, picked: boolean) {
  const series = files.flatMap(({ update }) => update.series);
  const { from, to, periodsPerYear } = options;
  const ids = picked ? undefined : options.columns && entriesOf(options.columns);
  const table = seriesTableOf(series, { ids: ids || undefined, from, to, periodsPerYear });
  // Simple returns, log returns and rates look alike. A study that has to know them apart asks for the kind.
  if (!files.some(({ notes }) => notes.some(({ code }) => code === 'kind-assumed'))) return table;
  const declared = new Set(pairsOf(options.kinds).map(([id]) => id));
  return {
    ...table,
    kinds: Object.fromEntries(
      Object.entries(table.kinds).filter(([id, kind]) => kind === 'levels' || declared.has(id)),
    ),
  };
}

function studyData(
  files: ImportedFile[],
  options: FileReferenceOptions,
  field: string,
  onNote: Reference['onNote'],
): unknown {
  const [first] = files;
  if (files.some(({ content }) => content !== first.content))
    throw invalid([], 'the files hold different kinds of data. List files of one kind');
  if (first.content === 'market') {
    const markets = files as Imported<'market'>[];
    if ((options.as ?? (field === 'curve' || first.update.curves.length > 0 ? 'curve' : 'series')) !== 'curve') {
      return seriesFrom(markets, options, files.length === 1);
    }
    const { date, curve } = curveFrom(markets, options);
    if (date !== ANY_DATE) onNote?.({ code: 'curve-chosen', message: `Took the curve of ${date}`, values: { date } });
    return curve;
  }
  if (files.length > 1) throw invalid([], `only one file of ${first.content} can be given`);
  return first.content === 'correlations' ? first.correlations : first.scenarios;
}

/** The data of the tables that a `$file` names, in the shape that studies take. */
export async function dataOfFiles({ files, options: given, path, within, onNote }: Reference): Promise<unknown> {
  const options = parseInput(fileReferenceOptionsSchema, given, path);
  const noteOf = (file: string) => (note: Warning) => onNote?.({ ...note, message: `${file}: ${note.message}` });
  const imported: ImportedFile[] = [];
  for (const file of files) {
    const columns = files.length === 1 ? options.columns : undefined;
    const read = await within(file, (bytes) => readFile(bytes, { date: ANY_DATE, ...options, columns }));
    read.notes.filter(({ code }) => /assumed|skipped|chosen|sparse|empty/.test(code)).forEach(noteOf(file));
    imported.push(read);
  }
  try {
    return studyData(imported, options, String(path.at(-1)), noteOf(files.join(', ')));
  } catch (error) {
    if (!(error instanceof Refusal) || !error.errors) throw error;
    throw refusalOf(
      error.errors.map((fault) => ({ ...fault, ...fieldError(path, `${files.join(', ')}: ${fault.message}`) })),
      error.code,
    );
  }
}
