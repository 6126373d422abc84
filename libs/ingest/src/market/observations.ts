import { LIMITS } from '@ballast/contracts/fields';
import type { FileFormat } from '@ballast/contracts/imports';
import type { DatedCurve, DatedSeries, MarketUpdate, SeriesKind } from '@ballast/contracts/market';
import { percent } from '@ballast/contracts/problems';
import type { FileData } from '../layout';
import { checkCount } from '../limits';
import { ambiguous, listed, quoted, unreadable, type Reading } from '../reading';
import { isNumber } from '../values/numbers';

/** Values with their dates and lines, side by side. An entry without a date or a number is left out. */
export interface Observed {
  lines: number[];
  dates: (string | undefined)[];
  values: (number | null)[];
}

const byDate = (a: { date: string }, b: { date: string }) => (a.date < b.date ? -1 : 1);

function valueFault(kind: SeriesKind, value: number): string | undefined {
  if (kind === 'levels' && value <= 0)
    return `${value} is no index level. Give one above zero, or set the option "kind"`;
  return kind === 'returns' && value < -1
    ? `${percent(value)} loses more than everything. Correct it, or set the option "unit"`
    : undefined;
}

/** A series may start late or end early, but an empty cell within it may be an oversight. */
function noteGaps(id: string, { lines, values }: Observed, reading: Reading): void {
  const [first, last] = [values.findIndex(isNumber), values.findLastIndex(isNumber)];
  const rows = listed(lines.filter((_, i) => values[i] === null && i > first && i < last));
  if (rows) reading.note('values-missing', `${id} has no value in these rows: ${rows}`, { id, rows });
}

/** A lost decimal mark or a change of base shows as a jump. */
function noteJumps(id: string, observations: DatedSeries['observations'], reading: Reading): void {
  const jumps = observations.filter(
    ({ value }, i) => i > 0 && Math.abs(Math.log(value / observations[i - 1].value)) > Math.log(3),
  );
  const dates = listed(jumps.map(({ date }) => date));
  if (dates)
    reading.note('large-jump', `${id} moves by more than a factor of 3 on ${dates}. Check those values`, { id, dates });
}

export function seriesOf(
  id: string,
  kind: SeriesKind,
  { lines, dates, values }: Observed,
  reading: Reading,
): DatedSeries {
  if (id.length > 100 || id === '__proto__') {
    throw ambiguous(
      `${quoted(id)} cannot be the id of a series`,
      'columns',
      'rename it, as in "old=new", with up to 100 characters',
    );
  }
  noteGaps(id, { lines, dates, values }, reading);
  const firsts = new Map<string, number>();
  values.forEach((value, i) => {
    const date = dates[i];
    if (!date || !isNumber(value)) return;
    const fault = valueFault(kind, value);
    const first = firsts.get(date);
    if (fault) reading.fault(lines[i], `${id}: ${fault}`);
    if (first === undefined) firsts.set(date, i);
    else if (values[first] === value) reading.note('repeats-skipped', 'Values that were listed twice were taken once');
    else reading.fault(lines[i], `${id}: ${date} has another value in row ${lines[first]}. Keep one`);
  });
  const observations = [...firsts].map(([date, i]) => ({ date, value: values[i]! })).sort(byDate);
  if (kind === 'levels') noteJumps(id, observations, reading);
  return { id, kind, observations };
}

const RATE_RANGE = [-0.1, 0.2];
const LONGEST_MATURITY = 150;

/** Curves from rates that are decimals already, each with its maturity in years. */
export function curvesOf({ lines, dates, values }: Observed, maturities: number[], reading: Reading): DatedCurve[] {
  const curves = new Map<string, Map<number, number>>();
  values.forEach((rate, i) => {
    const [date, maturity] = [dates[i], maturities[i]];
    if (!date || !isNumber(rate) || Number.isNaN(maturity)) return;
    const points = curves.get(date) ?? new Map<number, number>();
    const first = points.get(maturity);
    if (maturity <= 0 || maturity > LONGEST_MATURITY) {
      reading.fault(lines[i], `${maturity} is no maturity. Give years above 0 and up to ${LONGEST_MATURITY}`);
    } else if (rate < RATE_RANGE[0] || rate > RATE_RANGE[1]) {
      const range = RATE_RANGE.map((bound) => percent(bound)).join(' to ');
      reading.fault(
        lines[i],
        `the ${maturity}-year rate of ${percent(rate)} is outside ${range}. Correct it, or its unit`,
      );
    } else if (first !== undefined && values[first] !== rate) {
      reading.fault(lines[i], `the ${maturity}-year rate has another value in row ${lines[first]}. Keep one`);
    }
    checkCount(points.set(maturity, first ?? i).size, 1000, 'maturities in a curve');
    curves.set(date, points);
  });
  const curveOf = (points: Map<number, number>) =>
    [...points].sort(([a], [b]) => a - b).map(([maturity, i]) => ({ maturity, rate: values[i]! }));
  return [...curves].map(([date, points]) => ({ date, curve: curveOf(points) })).sort(byDate);
}

function noteCurves(curves: DatedCurve[], reading: Reading): void {
  const [from, to] = [curves[0].date, curves[curves.length - 1].date];
  reading.note('curves-read', `Curves: ${curves.length}, from ${from} to ${to}`, { count: curves.length, from, to });
  const fullest = curves.reduce((most, { curve }) => Math.max(most, curve.length), 0);
  const sparse = curves.filter(({ curve }) => curve.length < fullest / 2).map(({ date }) => date);
  if (sparse.length === 0) return;
  const dates = listed(sparse);
  reading.note('sparse-curves', `The curves of ${dates} lack most maturities, and are flat beyond their ends`, {
    dates,
  });
}

function keptSeries(all: DatedSeries[], reading: Reading): DatedSeries[] {
  const series = all.filter(({ observations }) => observations.length > 0);
  const empty = listed(all.filter(({ observations }) => observations.length === 0).map(({ id }) => id));
  if (empty) reading.note('series-empty', `Series skipped because they have no values: ${empty}`, { series: empty });
  const { id } = reading.options;
  if (id !== undefined && series.length > 1) {
    throw ambiguous(
      `The option "id" names one series, but the file has ${series.length}`,
      'columns',
      `one of ${listed(series.map((it) => it.id))}`,
    );
  }
  const ids = new Set<string>();
  for (const one of series) {
    one.id = id ?? one.id;
    if (ids.has(one.id))
      throw ambiguous(`Two series are named ${quoted(one.id)}`, 'header', 'names that tell the columns apart');
    ids.add(one.id);
    const [from, to, count] = [one.observations[0].date, one.observations.at(-1)!.date, one.observations.length];
    reading.note('series-read', `${one.id}: ${one.kind}, ${count} from ${from} to ${to}`, {
      id: one.id,
      kind: one.kind,
      count,
      from,
      to,
    });
  }
  return series;
}

export const checkSeriesCount = (count: number) => checkCount(count, 4 * LIMITS.assets, 'series');

export function marketData(format: FileFormat, found: Partial<MarketUpdate>, reading: Reading): FileData {
  reading.refuseFaults();
  const update = { ...found, curves: found.curves ?? [], series: keptSeries(found.series ?? [], reading) };
  if (update.curves.length > 0) noteCurves(update.curves, reading);
  else if (update.series.length === 0) throw unreadable('The file holds no values. Get it for a period that has some');
  return { content: 'market', format, update };
}
