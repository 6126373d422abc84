import * as z from 'zod';
import { defineStudy } from '../declaration';
import { out, warnings } from '../fields';
import { bondIndexSchema, marketSchema } from '../market';
import { balanceSheetSchema } from './balance-sheet';
import { fundSchema } from './fund';
import { memberBasisSchema } from './members';
import { INVESTMENT_RISK_BASES, pkstOptionsSchema } from './options';

export const pkstInputSchema = z.strictObject({
  fund: fundSchema,
  market: marketSchema.extend({ bondIndex: bondIndexSchema }),
  options: pkstOptionsSchema.optional(),
  members: memberBasisSchema.optional(),
});
export type PkstInput = z.infer<typeof pkstInputSchema>;

const byRisk = (figure: () => z.ZodNumber) =>
  z.strictObject({ investment: figure(), interest: figure(), insurance: figure() });
const asShares = () => z.strictObject({ ofAssets: out.ratio(), ofLiabilities: out.ratio() });

const { fundingRatio, statutoryFundingRatio, riskBearingFundingRatio, ...sheet } = balanceSheetSchema.shape;

export const pkstResultSchema = z.strictObject({
  fundingRatio,
  statutoryFundingRatio,
  riskBearingFundingRatio,
  requiredFundingRatio: out.ratio(),
  targetCapital: out.money(),
  gap: out.money().describe('Target capital less risk-bearing capital; negative for a surplus'),
  ...sheet,
  targetCapitalShare: asShares(),
  gapShare: asShares(),
  confidence: out.ratio(),
  shortfallFactor: out.number(),
  investmentRiskBase: z.enum(INVESTMENT_RISK_BASES),
  investmentExposure: out.money().describe('The amount that the portfolio volatility applies to'),
  strategyVolatility: out.ratio().describe('With debtor concentration, before the tactical factor'),
  tacticalFactor: out.number(),
  portfolioVolatility: out.ratio(),
  correlation: out.number().describe('Of the portfolio with the government bond index'),
  stdDev: byRisk(out.money).extend({ total: out.money() }),
  expectedShortfall: byRisk(out.money).extend({ diversification: out.money() }).describe('Of each risk on its own'),
  riskShares: byRisk(out.ratio).describe('Euler shares of the target capital; a hedge is negative'),
  assetClasses: z.array(
    z.strictObject({
      id: z.string(),
      weight: out.ratio(),
      value: out.money(),
      concentrationFactor: out.number(),
      volatility: out.ratio().describe('After the concentration factor'),
      indexCorrelation: out.number(),
      riskShare: out.ratio().describe('Of the portfolio volatility'),
    }),
  ),
  concentratedDebtors: z.array(z.strictObject({ name: z.string(), share: out.ratio() })),
  stress: z.array(
    z.strictObject({
      name: z.string(),
      assets: out.money(),
      liabilities: out.money(),
      riskBearingCapital: out.money(),
      fundingRatio: out.ratio(),
      fundingRatioChange: out.ratio(),
    }),
  ),
  warnings: warnings(),
});
export type PkstResult = z.infer<typeof pkstResultSchema>;

export const pkst = defineStudy({
  name: 'pkst',
  summary: 'Solvency test: the balance sheet at market values, the target capital and stress scenarios',
  owner: 'risk-capital',
  mode: 'quick',
  input: pkstInputSchema,
  result: pkstResultSchema,
});
