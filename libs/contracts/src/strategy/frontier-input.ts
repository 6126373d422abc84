import * as z from 'zod';
import {
  allocation,
  compiled,
  confidence,
  correlation,
  decimal,
  fundingRatio,
  label,
  seriesId,
  share,
  volatility,
  yearlyReturn,
} from '../fields';
import { correlationsSchema, marketSchema } from '../market';
import { portfolioLimitsSchema, riskAversionsSchema, roundToSchema } from './portfolio-limits';
import { seriesTableSchema } from './series-table';

export const OBJECTIVES = ['variance', 'logFundingRatio', 'lpm1', 'lpm2', 'cvar'] as const;
export type Objective = (typeof OBJECTIVES)[number];

const MOST_POINTS = 500;

export const liabilityReturnSchema = z.strictObject({
  expectedReturn: yearlyReturn(),
  volatility: volatility(),
  correlations: z.record(seriesId(), correlation()).describe('With each asset, by id'),
});
export type LiabilityReturn = z.infer<typeof liabilityReturnSchema>;

export const liabilityPartsSchema = z
  .strictObject({
    actives: liabilityReturnSchema,
    pensioners: liabilityReturnSchema,
    correlation: correlation().describe('Between the two'),
  })
  .describe("The returns of the actives' and the pensioners' liabilities, which `pensionerShare` mixes");
export type LiabilityParts = z.infer<typeof liabilityPartsSchema>;

const fundFields = {
  fundingRatio: fundingRatio().optional().describe('100% by default'),
  pensionerShare: share().optional().describe("The pensioners' share of the liabilities"),
  limits: portfolioLimitsSchema.optional(),
};

export const frontierInputSchema = z.strictObject({
  // Uncompiled, checking a large matrix takes longer than solving its frontier.
  market: marketSchema
    .extend({ correlations: compiled(correlationsSchema) })
    .describe('Every asset needs an `expectedReturn`'),
  liability: liabilityReturnSchema.optional().describe('Without a liability, the frontier is that of Markowitz'),
  liabilityParts: liabilityPartsSchema.optional(),
  ...fundFields,
  objective: z.enum(OBJECTIVES).default('variance').describe('`lpm1`, `lpm2` and `cvar` need `scenarios`'),
  targets: z.array(decimal(-1, 1)).min(1).max(MOST_POINTS).optional().describe('Each is met exactly'),
  targetKind: z.enum(['expectedReturn', 'surplusReturn', 'risk']).default('expectedReturn'),
  points: z
    .int()
    .min(2)
    .max(MOST_POINTS)
    .meta({ unit: 'count' })
    .optional()
    .describe('In place of targets: evenly spaced from the least risk to the highest return. 20 by default'),
  riskAversion: riskAversionsSchema.optional().describe('For `logFundingRatio`; 3, 5 and 10 by default'),
  scenarios: seriesTableSchema.optional().describe('Equally likely returns, with a column for each asset'),
  scenarioLiability: seriesId().optional().describe("The column of `scenarios` with the liability's return"),
  shortfallThreshold: yearlyReturn()
    .default(0)
    .describe('The yearly (surplus) return below which there is a shortfall'),
  confidence: confidence().default(0.95).describe('Of value at risk and CVaR'),
  currentAllocation: allocation().optional().describe('Is placed against the frontier, and turnover starts from it'),
  variants: z
    .array(z.strictObject({ name: label(), ...fundFields }))
    .max(20)
    .optional()
    .describe('Further frontiers, each with some of these fields replaced'),
  roundTo: roundToSchema,
  limitCosts: z.boolean().default(true).describe('Price each binding limit, which takes several solves for each'),
  repairCorrelations: z.boolean().default(false).describe('Replace an indefinite matrix by the nearest valid one'),
});
export type FrontierInput = z.infer<typeof frontierInputSchema>;
