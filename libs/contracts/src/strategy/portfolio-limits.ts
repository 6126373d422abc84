import * as z from 'zod';
import { allocation, decimal, label, LIMITS, seriesId, share } from '../fields';
import { extensionsSchema, legalOverridesSchema } from './legal-limits';

export const portfolioLimitsSchema = z
  .strictObject({
    bvv2: z.boolean().optional().describe('Keep the category limits of BVV 2. Every asset then needs a category'),
    extensions: extensionsSchema.optional(),
    overrides: legalOverridesSchema.optional(),
    bounds: z
      .record(seriesId(), z.strictObject({ min: decimal(-1, 1).optional(), max: decimal(0, 2).optional() }))
      .optional()
      .describe('By asset id; 0 to 100% by default. A negative `min` allows a short position'),
    groups: z
      .array(
        z.strictObject({
          name: label(),
          members: z.array(seriesId()).min(1).max(LIMITS.assets),
          min: share().optional(),
          max: share().optional(),
        }),
      )
      .max(200)
      .optional(),
    turnover: z
      .strictObject({
        max: share().describe('The share of assets that may be sold: half the sum of the absolute changes'),
        from: allocation().optional().describe("Today's allocation; by default the study's current one"),
      })
      .optional(),
  })
  .describe('What a portfolio must keep to, besides weights that sum to 100%');
export type PortfolioLimits = z.infer<typeof portfolioLimitsSchema>;
