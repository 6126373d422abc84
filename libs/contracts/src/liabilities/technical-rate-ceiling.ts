import * as z from 'zod';
import { isoDate, out, warnings } from '../fields';

export const technicalRateCeilingSchema = z.strictObject({
  year: z.int().describe('The ceiling holds from 30 September of this year'),
  generationTables: out.ratio().nullable().describe('The ceiling; null if a month-end is missing'),
  periodTables: out.ratio().nullable(),
  meanRate: out.ratio().nullable().describe('Of the twelve 10-year spot rates'),
  supplement: out.ratio(),
  periodTableDeduction: out.ratio(),
  monthEnds: z.array(
    z.strictObject({ date: isoDate(), observedOn: isoDate().nullable(), rate: out.ratio().nullable() }),
  ),
  missing: z.array(isoDate()).describe('Month-ends without a curve'),
  warnings: warnings(),
});
export type TechnicalRateCeiling = z.infer<typeof technicalRateCeilingSchema>;
