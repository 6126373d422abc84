import * as z from 'zod';
import { isoDate, label, seriesId } from '../fields';
import { curveSchema } from './curve';

export const SERIES_KINDS = ['levels', 'returns', 'logReturns', 'rates'] as const;
export type SeriesKind = (typeof SERIES_KINDS)[number];

export const datedSeriesSchema = z.strictObject({
  id: seriesId(),
  kind: z.enum(SERIES_KINDS).default('levels').describe('Only levels roll assets forward. The others are decimals'),
  observations: z.array(z.strictObject({ date: isoDate(), value: z.number() })).min(1),
});
export type DatedSeries = z.infer<typeof datedSeriesSchema>;

export const datedCurveSchema = z.strictObject({ date: isoDate(), curve: curveSchema });
export type DatedCurve = z.infer<typeof datedCurveSchema>;

/** What a file, a feed or another system delivers. */
export const marketUpdateSchema = z.strictObject({
  source: label().optional(),
  publishedAt: z.iso
    .datetime({ offset: true })
    .optional()
    .describe('When the publisher issued these values; by default the time of receipt'),
  curves: z.array(datedCurveSchema).default([]),
  series: z.array(datedSeriesSchema).default([]),
});
export type MarketUpdate = z.infer<typeof marketUpdateSchema>;
