import * as z from 'zod';
import { defineOperation } from '../declaration';
import { confidence, out, warnings } from '../fields';
import { projectedFundFields, reinsuranceSchema, tablesCoverMembers } from '../liabilities';
import { pensionCashFlowsSchema } from './fund';

export const insuranceTermsSchema = z
  .strictObject({
    insuranceRisk: z
      .enum(['given', 'members'])
      .describe("given (the default): the fund's own figure. members: from the claims distribution of the list"),
    reinsurance: reinsuranceSchema,
  })
  .partial();

export const memberBasisSchema = z
  .strictObject({ ...projectedFundFields, ...insuranceTermsSchema.shape })
  .check(tablesCoverMembers())
  .describe("A member list, whose figures replace the fund's own");
export type MemberBasis = z.infer<typeof memberBasisSchema>;

/** All that a solvency test needs of a member list. None of it depends on the market. */
export const memberFiguresSchema = z.object({
  actives: z.object({ count: out.count(), vestedBenefits: out.money(), equivalentStdDev: out.money().optional() }),
  pensioners: z.object({ count: out.count(), cashFlows: pensionCashFlowsSchema }),
  warnings: warnings(),
});
export type MemberFigures = z.infer<typeof memberFiguresSchema>;

export const valueMembers = defineOperation(
  'valuation',
  'members',
  z.object({ members: memberBasisSchema, confidence: confidence().optional() }),
  memberFiguresSchema,
  100_000,
);
