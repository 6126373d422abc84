import { CsvError, parse } from 'csv-parse/sync';
import { checkCount, PARSER_LIMITS } from '../limits';
import { unreadable, type Reading } from '../reading';
import { cleanText, rowOf, type Row, type Sheet } from './cells';

/** The comma comes last, since it also occurs within numbers. */
const DELIMITERS = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', space: ' ' };

function detectDelimiter(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/"[^"\n]*"/g, 'x')
    .split('\n')
    .map((line) => line.replace(/^ +/, '').trimEnd())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .slice(0, 500);
  const candidates = Object.values(DELIMITERS);
  const counts = candidates.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts.slice(0, -1));
  if (most < 0.25 * counts[counts.length - 1]) return DELIMITERS.space;
  return candidates[counts.findIndex((count) => count > 0.6 * most)] ?? DELIMITERS.comma;
}

/** Counts before parsing, so that a file of nothing but separators never becomes objects. */
function checkShape(text: string, delimiter: string): void {
  const separator = delimiter.charCodeAt(0);
  let [rows, cells, columns, widest] = [0, 0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 10) {
      rows++;
      columns = 0;
    } else if (code === separator && (code !== 32 || text.charCodeAt(i - 1) !== 32)) {
      cells++;
      if (++columns > widest) widest = columns;
    }
  }
  checkCount(rows, PARSER_LIMITS.rows, 'rows');
  checkCount(widest + 1, PARSER_LIMITS.columns, 'columns');
  checkCount(cells + rows, PARSER_LIMITS.cells, 'cells');
}

type Collect = (line: number, cells: string[]) => void;

function splitQuoted(text: string, delimiter: string, collect: Collect): void {
  let line = 1;
  const on_record = (cells: string[], { lines }: { lines: number }) => {
    collect(line, cells);
    line = lines + 1;
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable('a quotation mark is not closed. Close it, or get the file again if it was cut off', line);
  }
}

/** Splits text into cells at commas, semicolons, tabs, pipes or runs of blanks. */
export function readDelimited(source: string, { options }: Reading): Sheet {
  // Excel takes the separator from a first line such as "sep=;".
  const hint = /^"?sep=([;,|\t])"?[;,\t]*(?=\n)/i.exec(source);
  const text = hint ? source.slice(hint[0].length) : source;
  const delimiter = options.delimiter ? DELIMITERS[options.delimiter] : (hint?.[1] ?? detectDelimiter(text));
  checkShape(text, delimiter);

  const rows: Row[] = [];
  const collect: Collect = (line, cells) => {
    const row = rowOf(line, cells.map(cleanText));
    if (row) rows.push(row);
  };
  if (delimiter === ' ') text.split('\n').forEach((line, i) => collect(i + 1, line.trim().split(/\s+/)));
  else if (text.includes('"')) splitQuoted(text, delimiter, collect);
  else text.split('\n').forEach((line, i) => collect(i + 1, line.split(delimiter)));
  return { delimiter, rows };
}
