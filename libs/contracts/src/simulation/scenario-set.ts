import * as z from 'zod';
import { LIMITS, seriesId } from '../fields';
import { periodsPerYear } from '../strategy';

const MOST_SCENARIOS = 1_000_000;

export const scenarioSetSchema = z
  .strictObject({
    ids: z.array(seriesId()).min(1).max(LIMITS.assets),
    periodsPerYear: periodsPerYear(),
    kind: z
      .enum(['returns', 'logReturns'])
      .describe('Of assets and inflation, per period. Rates are taken as they are'),
    paths: z
      .array(z.array(z.array(z.number().meta({ unit: 'number' }))))
      .min(1)
      .max(MOST_SCENARIOS)
      .describe('[path][period][variable]'),
  })
  .describe('Equally likely futures, independent of each other');
export type ScenarioSet = z.infer<typeof scenarioSetSchema>;
