import * as z from 'zod';
import { confidence, decimal, label, seriesId, span } from '../fields';
import { ASSET_CATEGORIES } from '../market';

const rateShift = () => decimal(-0.1, 0.1);
const priceShock = () => decimal(-1, 1);

export const stressScenarioSchema = z.strictObject({
  name: label(),
  curveShift: z
    .union([
      rateShift(),
      z
        .array(z.strictObject({ maturity: span(150), shift: rateShift() }))
        .min(1)
        .max(100),
    ])
    .optional()
    .describe('Added to the spot rates: one figure, or one per maturity. Moves pensions and bonds'),
  categories: z.partialRecord(z.enum(ASSET_CATEGORIES), priceShock()).optional().describe('Price changes by category'),
  assets: z.record(seriesId(), priceShock()).optional().describe('Price changes by asset; these override categories'),
  longevity: decimal(-0.5, 0.5).optional().describe("The rise in the pensioners' capital"),
});
export type StressScenario = z.infer<typeof stressScenarioSchema>;

export const INVESTMENT_RISK_BASES = ['liabilities', 'targetAssets'] as const;

export const pkstOptionsSchema = z.strictObject({
  confidence: confidence().optional().describe('Of the expected shortfall; 0.95 by default'),
  investmentRiskBase: z
    .enum(INVESTMENT_RISK_BASES)
    .optional()
    .describe('liabilities (the default): 1.2 times the liabilities. targetAssets: liabilities plus target capital'),
  stress: z.array(stressScenarioSchema).max(50).optional().describe('Replaces the built-in scenarios'),
});
export type PkstOptions = z.infer<typeof pkstOptionsSchema>;
