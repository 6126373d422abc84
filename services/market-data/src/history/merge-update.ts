import { contentId } from '@ballast/bus/connection';
import type { Warning } from '@ballast/contracts/fields';
import type { DatedSeries, MarketUpdate } from '@ballast/contracts/market';
import type { MarketReceipt, Tally } from '@ballast/contracts/market-data';
import { invalid } from '@ballast/contracts/problems';
import { addDays } from '@ballast/domain/calendar';
import { END_OF_TIME, latestOf, type MarketHistory } from './market-history';
import type { LineChange, LineName, MarketChange } from './market-record';
import { checkUpdate, rebaseFactor } from './update-checks';

/** What would be added to the log, and what to tell the user about it. */
export interface Proposal {
  change: MarketChange;
  report?: Partial<Pick<MarketReceipt, 'curves' | 'series' | 'document' | 'warnings'>>;
}

export interface MergeOptions {
  rebased?: boolean;
  /** The series whose kind the reader had to guess. */
  guessed?: string[];
}

type Values = [date: string, value: number][];

/** A monthly value is dated at its month's end, which may still be to come. */
const DAYS_AHEAD = 31;

const emptyTally = (): Tally => ({ first: END_OF_TIME, last: '', added: 0, revised: 0, unchanged: 0, outdated: 0 });

/** Percent in one file and decimals in another give the same rate but for its last bit. */
const isSame = (a: number, b: number) => Math.abs(a - b) <= 1e-12 * Math.abs(a);

class Merge {
  readonly lines: LineChange[] = [];

  constructor(
    private readonly history: MarketHistory,
    private readonly isNewerThan: (storedAt: string) => boolean,
    private readonly confirms: (storedAt: string) => boolean,
  ) {}

  add(name: LineName, values: Values, tally: Tally): void {
    const timeline = this.history.timelineOf(name);
    const line: LineChange = { ...name, values: [], confirmed: [] };
    for (const [date, value] of values) {
      const [stored, storedAt = ''] = [timeline?.on(date), timeline?.publishedAt(date)];
      let outcome: 'added' | 'revised' | 'unchanged' | 'outdated' = 'added';
      if (stored && isSame(stored.value, value)) outcome = 'unchanged';
      else if (stored) outcome = this.isNewerThan(storedAt) ? 'revised' : 'outdated';
      if (outcome === 'added' || outcome === 'revised') line.values.push([date, value]);
      if (outcome === 'unchanged' && this.confirms(storedAt)) line.confirmed.push(date);
      tally[outcome]++;
      if (date < tally.first) tally.first = date;
      if (date > tally.last) tally.last = date;
    }
    if (line.values.length + line.confirmed.length > 0) this.lines.push(line);
  }
}

/** The series' values, and with a new base also the other stored levels on that base. */
function valuesOf({ id, observations }: DatedSeries, factor: number, history: MarketHistory): Values {
  const rescaled = factor === 1 ? [] : (history.seriesAt(id)?.observations ?? []);
  const values = new Map(rescaled.map(({ date, value }) => [date, value * factor]));
  for (const { date, value } of observations) values.set(date, value);
  return [...values];
}

function warningsOn(tallies: Tally[], isRepeat: boolean, now: string): Warning[] {
  const warnings: Warning[] = [];
  const outdated = tallies.reduce((sum, tally) => sum + tally.outdated, 0);
  const last = latestOf(tallies.map((tally) => tally.last)) ?? '';
  if (outdated > 0) {
    const reason = isRepeat
      ? 'the same data was imported before and has been revised since'
      : 'a later publication is stored';
    const message = `${outdated} values were not taken, because ${reason}. To take them anyway, give a later publishedAt.`;
    warnings.push({ code: 'outdated-values', message, values: { outdated } });
  }
  if (last > addDays(now.slice(0, 10), DAYS_AHEAD)) {
    warnings.push({
      code: 'future-date',
      message: `The data runs to ${last}, which lies in the future.`,
      values: { last },
    });
  }
  return warnings;
}

/** Sets an update against what is stored, value by value. Only a publication that is not older revises a value. */
export function mergeUpdate(
  history: MarketHistory,
  update: MarketUpdate,
  now: string,
  { rebased, guessed = [] }: MergeOptions = {},
): Proposal {
  checkUpdate(update, history);
  const { source } = update;
  const publishedAt = update.publishedAt && new Date(update.publishedAt).toISOString();
  const digest = contentId([update.curves, update.series, publishedAt]);
  const isRepeat = history.digests.has(digest);
  const merge = new Merge(
    history,
    (storedAt) => !isRepeat && (publishedAt ?? now) >= storedAt,
    (storedAt) => publishedAt !== undefined && publishedAt > storedAt,
  );

  const byMaturity = new Map<number, Values>();
  for (const { date, curve } of update.curves) {
    for (const { maturity, rate } of curve) {
      if (!byMaturity.has(maturity)) byMaturity.set(maturity, []);
      byMaturity.get(maturity)?.push([date, rate]);
    }
  }
  const curves = update.curves.length > 0 ? { ...emptyTally(), dates: update.curves.length } : undefined;
  if (curves) byMaturity.forEach((values, maturity) => merge.add({ maturity }, values, curves));

  const series = update.series.map((entry) => {
    const tally = { id: entry.id, kind: entry.kind, ...emptyTally() };
    const factor = rebaseFactor(entry, history, { source, rebased });
    merge.add({ series: entry.id, kind: entry.kind }, valuesOf(entry, factor, history), tally);
    if (factor !== 1 && tally.outdated > 0) {
      throw invalid(
        [],
        `"${entry.id}" is an older publication on another base than the stored one. Import the newer publication's full history instead`,
      );
    }
    return tally;
  });
  const declared = update.series.filter(({ id }) => history.isKindGuessed(id) && !guessed.includes(id));
  const kinds = {
    guessed: guessed.filter((id) => !history.series.has(id)),
    declared: declared.map(({ id, kind }) => ({ id, kind })),
  };
  return {
    change:
      merge.lines.length + declared.length > 0
        ? { source, publishedAt: publishedAt ?? now, digest, lines: merge.lines, ...kinds }
        : {},
    report: { curves, series, warnings: warningsOn([...series, ...(curves ? [curves] : [])], isRepeat, now) },
  };
}
