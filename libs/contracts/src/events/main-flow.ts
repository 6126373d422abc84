import * as z from 'zod';
import { defineQueue } from '../declaration';
import { isoDate, problemSchema, warnings } from '../fields';
import { alertSchema, assessmentSchema, fundDocumentSchema, rollForwardSchema } from '../funds';
import { marketUpdateSchema } from '../market';
import { valuationSchema } from '../solvency';

/** Where another system delivers market data. */
export const marketPublished = defineQueue('market.publish', marketUpdateSchema);

export const marketUpdated = defineQueue(
  'market.updated',
  z.object({
    revision: z.int(),
    marketDates: z.array(isoDate()).describe('To be assessed'),
    changedFrom: isoDate().optional().describe('Stored assessments from this date on may have to be made again'),
    lifeTables: z.array(z.string()),
  }),
);

export const backfillRequested = defineQueue(
  'backfill.requested',
  z.object({ marketDate: isoDate(), funds: z.array(z.string()).optional() }),
);

/** What stays with an assessment on its way through the services. */
const ticketSchema = assessmentSchema.pick({ id: true, fundId: true, marketDate: true, basis: true }).extend({
  generation: z.int().describe("The sum of the market's and the fund's revision; the higher one wins"),
  isLatest: z.boolean().describe('Whether it is for the latest market date'),
});
export type Ticket = z.infer<typeof ticketSchema>;

const subjectSchema = fundDocumentSchema.pick({ fund: true, options: true, reservePolicy: true, limits: true });

export const assessmentRequested = defineQueue(
  'assessment.requested',
  subjectSchema.extend({ ticket: ticketSchema, warnings: warnings(), error: problemSchema.optional() }),
);

export const fundValued = defineQueue(
  'fund.valued',
  subjectSchema.extend({ ticket: ticketSchema, valuation: valuationSchema, rollForward: rollForwardSchema }),
);

export const solvencyAssessed = defineQueue(
  'solvency.assessed',
  assessmentSchema
    .pick({ result: true, error: true, reserve: true, limits: true, rollForward: true })
    .extend({ ticket: ticketSchema }),
);

export const alertRaised = defineQueue('alert.raised', alertSchema);

export const messageIdOf = ({ id, generation, isLatest }: Ticket) => `${id}-${generation}-${isLatest}`;
