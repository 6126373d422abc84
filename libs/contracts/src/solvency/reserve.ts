import * as z from 'zod';
import { defineStudy } from '../declaration';
import {
  allocation,
  confidence,
  decimal,
  fundingRatio,
  out,
  positiveAmount,
  span,
  volatility,
  warnings,
  yearlyReturn,
} from '../fields';
import { marketSchema } from '../market';

export const reserveInputSchema = z.strictObject({
  expectedReturn: yearlyReturn().optional().describe('Arithmetic mean of the portfolio'),
  volatility: volatility().optional(),
  allocation: allocation().optional().describe('With market, in place of expectedReturn and volatility'),
  market: marketSchema.optional(),
  requiredReturn: decimal(-0.2, 0.3),
  confidence: confidence().default(0.98),
  horizonYears: span(50).default(1),
  fundingRatio: fundingRatio().optional().describe("Today's, to compare the fund's reserve with the required one"),
  liabilities: positiveAmount().optional().describe('To state that comparison as amounts'),
});
export type ReserveInput = z.infer<typeof reserveInputSchema>;

const band = () => z.strictObject({ lower: out.ratio(), upper: out.ratio() });

export const reserveResultSchema = z.strictObject({
  requiredReserve: z
    .strictObject({ exact: out.ratio(), additive: out.ratio(), expectedShortfall: out.ratio() })
    .describe('As shares of the liabilities. Only exact keeps the fund at 100% with the given confidence'),
  comparison: z
    .strictObject({
      fundingRatio: out.ratio(),
      targetFundingRatio: out.ratio(),
      reserve: out.ratio(),
      deficit: out.ratio().describe('Up to the target funding ratio, any underfunding included'),
      freeFunds: out.ratio(),
      amounts: z
        .strictObject({ required: out.money(), reserve: out.money(), deficit: out.money(), freeFunds: out.money() })
        .nullable(),
    })
    .nullable()
    .describe('Against the exact reserve; null without a funding ratio'),
  expectedReturn: out.ratio(),
  volatility: out.ratio(),
  requiredReturn: out.ratio(),
  confidence: out.ratio(),
  horizonYears: out.years(),
  logMean: out.number(),
  logVolatility: out.number(),
  normalQuantile: out.number(),
  obligationGrowth: out.number(),
  returnBand: band().describe('Yearly returns'),
  assetBand: band().describe("Assets at the horizon over today's liabilities, from fundingRatio or else from 100%"),
  bandCoverage: out.ratio().describe('The probability between the two edges, each of which is one-sided'),
  warnings: warnings(),
});
export type ReserveResult = z.infer<typeof reserveResultSchema>;

export const reserve = defineStudy({
  name: 'reserve',
  summary: 'Value fluctuation reserve that keeps a fund at 100% with a given confidence',
  owner: 'risk-capital',
  mode: 'quick',
  input: reserveInputSchema,
  result: reserveResultSchema,
});
