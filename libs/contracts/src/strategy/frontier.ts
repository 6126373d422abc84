import * as z from 'zod';
import { defineStudy } from '../declaration';
import { out, warnings } from '../fields';
import { frontierInputSchema, OBJECTIVES } from './frontier-input';
import { bindingLimitSchema, namedLimitSchema, ratiosById } from './portfolio-limits';

const measuresSchema = z.strictObject({
  expectedReturn: out.ratio(),
  volatility: out.ratio(),
  surplusReturn: out.ratio().optional().describe('Asset return − liability return / funding ratio'),
  surplusVolatility: out.ratio().optional(),
  risk: out
    .ratio()
    .describe("The objective's measure: (surplus) volatility, first lower partial moment, root of the second, or CVaR"),
  shortfallProbability: out.ratio().describe('Of a (surplus) return below the threshold, if returns are normal'),
  underfundingProbability: out.ratio().optional().describe('After one year, if returns are normal'),
  scenarios: z
    .strictObject({
      shortfallProbability: out.ratio(),
      lpm1: out.ratio(),
      lpm2: out.number(),
      valueAtRisk: out.ratio(),
      cvar: out.ratio(),
    })
    .optional()
    .describe('Of the (surplus) return over one period of the scenarios'),
});
export type PortfolioMeasures = z.infer<typeof measuresSchema>;

const weightedSchema = z.strictObject({ weights: ratiosById(), ...measuresSchema.shape });

const portfolioSchema = weightedSchema.extend({
  efficient: z.boolean().describe('False below the return of the least risky portfolio'),
  logFundingRatio: z
    .strictObject({ riskAversion: out.number(), expectedReturn: out.ratio(), volatility: out.ratio() })
    .optional(),
  binding: z.array(bindingLimitSchema),
  rounded: weightedSchema.nullable().describe('For a board; null if no rounded weights keep the limits'),
});
export type FrontierPortfolio = z.infer<typeof portfolioSchema>;

const placementSchema = weightedSchema.extend({
  breaches: z.array(namedLimitSchema.extend({ share: out.ratio() })),
  sameReturn: weightedSchema.nullable().describe('Null if the limits do not allow this return'),
  sameRisk: weightedSchema.nullable().describe('The best with no more risk; null if the limits allow none'),
  excessRisk: out.ratio().nullable().describe('Over `sameReturn`'),
  forgoneReturn: out.ratio().nullable().describe('Against `sameRisk`'),
});
export type Placement = z.infer<typeof placementSchema>;

const decompositionSchema = z
  .strictObject({
    minimumVariance: ratiosById().describe('Sums to 1'),
    liabilityHedge: ratiosById().describe('Sums to 0'),
    speculative: z.record(z.string(), out.number()).describe('Sums to 0; per unit of risk tolerance'),
    riskTolerances: z.array(out.number()).describe("For each portfolio, the one that gives that portfolio's return"),
  })
  .describe('The variance optimum without any limit, short sales allowed, as the sum of three parts');
export type Decomposition = z.infer<typeof decompositionSchema>;

const fundFrontierSchema = z.strictObject({
  liability: z
    .strictObject({
      fundingRatio: out.ratio(),
      pensionerShare: out.ratio().optional(),
      expectedReturn: out.ratio(),
      volatility: out.ratio(),
    })
    .optional(),
  attainable: z
    .strictObject({ lowestReturn: out.ratio(), highestReturn: out.ratio() })
    .describe('Expected asset returns within the limits'),
  minimumRisk: weightedSchema,
  portfolios: z.array(portfolioSchema).describe('With a liability: those of Sharpe and Tint'),
  assetOnly: z
    .array(portfolioSchema)
    .optional()
    .describe('With a liability: the portfolios that ignore it (Markowitz), measured against it all the same'),
  current: placementSchema.optional(),
  decomposition: decompositionSchema.nullable().describe('Null if short sales would give a riskless profit'),
});
export type FundFrontier = z.infer<typeof fundFrontierSchema>;

const repairSchema = z.strictObject({
  smallestEigenvalue: out.number().describe('Before the repair'),
  changes: z
    .array(z.strictObject({ first: z.string(), second: z.string(), given: out.number(), repaired: out.number() }))
    .describe('The largest, up to 100'),
  correlations: z.strictObject({ ids: z.array(z.string()), matrix: z.array(z.array(out.number())) }),
});
export type CorrelationRepair = z.infer<typeof repairSchema>;

export const frontierResultSchema = z.strictObject({
  objective: z.enum(OBJECTIVES),
  ...fundFrontierSchema.shape,
  variants: z.array(z.strictObject({ name: z.string(), ...fundFrontierSchema.shape })).optional(),
  repair: repairSchema.optional(),
  warnings: warnings(),
});
export type FrontierResult = z.infer<typeof frontierResultSchema>;

export const frontierStudy = defineStudy({
  name: 'frontier',
  summary: 'Efficient portfolios for the assets alone and against the liabilities, within legal and own limits',
  owner: 'optimizer',
  mode: 'queued',
  input: frontierInputSchema,
  result: frontierResultSchema,
});
