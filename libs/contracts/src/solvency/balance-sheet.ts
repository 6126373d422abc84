import * as z from 'zod';
import { defineOperation } from '../declaration';
import { out, warnings } from '../fields';
import { curveSchema } from '../market';
import { fundSchema } from './fund';
import { pkstOptionsSchema } from './options';

export const balanceSheetSchema = z.strictObject({
  fundingRatio: out.ratio().describe('The PKST ratio: assets / liabilities'),
  statutoryFundingRatio: out.ratio().nullable().describe('Art. 44 BVV 2; null without technicalRate or statutory'),
  riskBearingFundingRatio: out.ratio().nullable().describe('Null for a fund without actives'),
  assets: out.money().describe('With the employer reserves, less payables and accruals'),
  liabilities: out.money(),
  riskBearingCapital: out.money(),
  vestedBenefits: out.money(),
  pensionerCapital: out.money(),
  marketValueMargin: out.money(),
  disabilityProvision: out.money(),
  conversionLoss: out.money(),
  pensionerRoute: z.enum(['standard', 'given', 'direct', 'none']),
  pensionerDuration: out.years(),
  spotRate: out.ratio().nullable().describe("The curve at the pensioners' duration"),
  discountRate: out.ratio().nullable().describe('Of the standard route'),
  approximation: z
    .strictObject({
      pensionerCapital: out.money(),
      pensionerDuration: out.years(),
      difference: out.money(),
      relativeDifference: out.ratio(),
    })
    .nullable()
    .describe('What the standard route gives for a fund that is valued directly, and how far that is off'),
  statutory: z
    .strictObject({
      assets: out.money(),
      liabilities: out.money(),
      activesCapital: out.money(),
      pensionerCapital: out.money(),
      technicalProvisions: out.money(),
    })
    .nullable(),
});
export type BalanceSheet = z.infer<typeof balanceSheetSchema>;

export const valuationSchema = z.strictObject({
  balanceSheet: balanceSheetSchema,
  stressedLiabilities: z.array(out.money()).describe('One per stress scenario, in order'),
  warnings: warnings(),
});
export type Valuation = z.infer<typeof valuationSchema>;

export const valueBalanceSheet = defineOperation(
  'valuation',
  'balance-sheet',
  z.strictObject({ fund: fundSchema, curve: curveSchema.optional(), options: pkstOptionsSchema.optional() }),
  valuationSchema,
);
