import type { MessageOf } from '@ballast/contracts/declaration';
import type { assessmentRequested, fundValued, solvencyAssessed, Ticket } from '@ballast/contracts/events';
import type { MarketSnapshot } from '@ballast/contracts/market-data';
import { Refusal, type Problem } from '@ballast/contracts/problems';
import { yearOf } from '../calendar';
import { testSolvency, valueFund } from '../solvency';
import { dataWarnings } from './data-quality';
import { fundLimits } from './fund-limits';
import { fundReserve } from './fund-reserve';
import { rollForward } from './roll-forward';

type Requested = MessageOf<typeof assessmentRequested>;
type Valued = MessageOf<typeof fundValued>;
type Assessed = MessageOf<typeof solvencyAssessed>;

/** The first half of a stored fund's assessment: its balance sheet on the market date. */
export function valueOnMarketDate({ warnings, error, ...request }: Requested, { curve }: MarketSnapshot): Valued {
  if (error) throw Refusal.from(error);
  const { basis, marketDate } = request.ticket;
  const rolled = rollForward(request.fund, basis, marketDate);
  const valuation = valueFund(rolled.fund, curve, request.options);
  valuation.warnings.push(...warnings, ...rolled.warnings, ...dataWarnings(request.fund, curve, basis, marketDate));
  // The risk side has no use for the cash flows, which are most of the message.
  const fund = { ...rolled.fund, pensioners: { count: rolled.fund.pensioners.count } };
  return { ...request, fund, valuation, rollForward: rolled.rollForward };
}

/** The second half: target capital, stress scenarios, the fluctuation reserve and the investment limits. */
export function assessValuedFund(valued: Valued, { assumptions, curve }: MarketSnapshot): Assessed {
  const { ticket, fund, options } = valued;
  const input = { fund, market: { ...assumptions, curve }, options };
  const result = testSolvency(input, valued.valuation);
  const { reserve, warnings } = fundReserve(input, result, valued.reservePolicy, yearOf(ticket.marketDate));
  result.warnings.push(...warnings);
  const limits = fundLimits(fund, assumptions, valued.limits, ticket.marketDate);
  return { ticket, result, error: null, reserve, limits, rollForward: valued.rollForward };
}

export function failedAssessment(ticket: Ticket, error: Problem): Assessed {
  return { ticket, result: null, error, reserve: null, limits: null, rollForward: null };
}
