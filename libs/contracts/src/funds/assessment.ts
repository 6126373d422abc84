import * as z from 'zod';
import { isoDate, out, problemSchema } from '../fields';
import { levelSchema } from '../market-data';
import { pkstResultSchema, reserveResultSchema } from '../solvency';
import { limitsResultSchema } from '../strategy';
import { ALERT_KINDS } from './alerts';

export const indexLevelsSchema = z.object({
  asset: z.string(),
  index: z.string(),
  start: levelSchema.nullable().describe('The last level up to the balance-sheet date'),
  end: levelSchema.nullable().describe('The last level up to the market date'),
});
export type IndexLevels = z.infer<typeof indexLevelsSchema>;

export const basisSchema = z
  .object({
    fundRevision: z.int(),
    asOf: isoDate(),
    marketRevision: z.int(),
    assumptionsRevision: z.int(),
    curveDate: isoDate(),
    curveRevision: z.int(),
    levels: z.array(indexLevelsSchema),
  })
  .describe('The revisions that an assessment rests on');
export type Basis = z.infer<typeof basisSchema>;

export const rollForwardSchema = z.object({
  startAssets: out.money(),
  assets: out.money(),
  assetReturn: out.ratio(),
  classes: z.array(z.object({ id: z.string(), indexReturn: out.ratio().nullable().describe('Null if it stayed put') })),
});
export type RollForward = z.infer<typeof rollForwardSchema>;

export const assessmentSchema = z.object({
  id: z.string().describe('Derived from the basis'),
  fundId: z.string(),
  marketDate: isoDate(),
  status: z.enum(['succeeded', 'failed']),
  result: pkstResultSchema.nullable(),
  error: problemSchema.nullable(),
  reserve: reserveResultSchema.nullable().describe('Against the statutory funding ratio, or else the PKST one'),
  limits: limitsResultSchema.nullable(),
  rollForward: rollForwardSchema.nullable(),
  basis: basisSchema,
  assessedAt: z.string(),
  traceId: z.string(),
});
export type Assessment = z.infer<typeof assessmentSchema>;

export const headlineSchema = pkstResultSchema
  .pick({
    fundingRatio: true,
    statutoryFundingRatio: true,
    riskBearingFundingRatio: true,
    requiredFundingRatio: true,
    targetCapital: true,
    gap: true,
    assets: true,
    liabilities: true,
  })
  .strip();
export type Headline = z.infer<typeof headlineSchema>;

export const fundSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  asOf: isoDate(),
  revision: z.int(),
  illustrative: z.boolean(),
  status: z
    .enum(['waiting', 'pending', 'assessed', 'failed'])
    .describe('waiting: not yet assessed. pending: the fund or the market has changed since these figures'),
  marketDate: isoDate().nullable(),
  assessmentId: z.string().nullable(),
  figures: headlineSchema.nullable().describe('Null if the latest assessment failed'),
  error: problemSchema.nullable(),
  warningCount: z.int(),
  trend: z.array(z.object({ marketDate: isoDate(), fundingRatio: out.ratio() })).describe('Up to 13, oldest first'),
  openAlerts: z.array(z.enum(ALERT_KINDS)).describe('The thresholds that the fund is past now'),
  technicalRate: out.ratio().nullable(),
  technicalRateCeiling: out.ratio().nullable().describe("FRP 4, for the fund's kind of life table"),
});
export type FundSummary = z.infer<typeof fundSummarySchema>;

const endpoint = () => z.object({ marketDate: isoDate(), fundingRatio: out.ratio() });

export const movementSchema = z.object({
  from: endpoint(),
  to: endpoint(),
  effects: z
    .object({ curve: out.ratio(), assets: out.ratio(), fundData: out.ratio() })
    .describe('Taken in this order. They sum to the change of the funding ratio'),
});
export type Movement = z.infer<typeof movementSchema>;
