import * as z from 'zod';
import { isoDate, LIMITS, out, seriesId } from '../fields';
import { SERIES_KINDS } from '../market';

const MOST_ROWS = 100_000;

export const periodsPerYear = () => z.int().min(1).max(366).meta({ unit: 'count' });

export const seriesTableSchema = z
  .strictObject({
    ids: z.array(seriesId()).min(1).max(LIMITS.assets),
    kind: z
      .enum(SERIES_KINDS)
      .optional()
      .describe('Of every column that `kinds` does not name. Returns are per period and rates per year, as decimals'),
    kinds: z.record(seriesId(), z.enum(SERIES_KINDS)).optional().describe('By column id'),
    periodsPerYear: periodsPerYear().optional().describe('12 for months, 4 for quarters. By default read from `dates`'),
    dates: z.array(isoDate()).max(MOST_ROWS).optional().describe('The end of the period of each row'),
    rows: z
      .array(z.array(z.number().meta({ unit: 'number' }).nullable()).max(LIMITS.assets))
      .min(1)
      .max(MOST_ROWS)
      .describe('One row per period, oldest first, with a value per id. A missing value is null'),
  })
  .describe('Time series side by side');
export type SeriesTable = z.infer<typeof seriesTableSchema>;

export const columnIds = () => z.array(seriesId()).min(1).max(LIMITS.assets);

export const windowFields = {
  from: isoDate().optional().describe('The first date to use'),
  to: isoDate().optional().describe('The last date to use'),
};

export const windowSchema = z
  .strictObject({
    from: z.string().optional(),
    to: z.string().optional(),
    firstRow: out.count().describe('Counted from 0, oldest first'),
    lastRow: out.count(),
    observations: out.count(),
    gaps: out.count().describe('Periods within the window that were left out for a missing value'),
  })
  .describe('The periods that the estimates rest on');
export type SampleWindow = z.infer<typeof windowSchema>;
