import type { RequestOf } from '@ballast/contracts/declaration';
import { pkst, reserve, valueBalanceSheet, valueMembers } from '@ballast/contracts/solvency';
import { fluctuationReserve } from '@ballast/domain/reserve';
import { memberFigures, memberMismatches, testSolvency, valueFund, withMembers } from '@ballast/domain/solvency';
import { defineTask, handleOperation, handleStudy, type OperationHandler, type StudyHandler } from '../handler';

export const solvencyHandlers: StudyHandler[] = [
  handleStudy(pkst, async ({ fund: given, market, options, members }, { ask }) => {
    const figures = members && (await ask(valueMembers, { members, confidence: options?.confidence }));
    const memberWarnings = figures ? [...figures.warnings, ...memberMismatches(given, figures)] : [];
    const fund = figures ? withMembers(given, figures) : given;
    const valuation = await ask(valueBalanceSheet, { fund, curve: market.curve, options });
    valuation.warnings.push(...memberWarnings);
    return testSolvency({ fund, market, options }, valuation);
  }),
  handleStudy(reserve, fluctuationReserve),
];

const valueMembersTask = defineTask('member-figures', ({ members, confidence }: RequestOf<typeof valueMembers>) =>
  memberFigures(members, confidence),
);

export const solvencyOperations: OperationHandler[] = [
  handleOperation(valueBalanceSheet, ({ fund, curve, options }) => valueFund(fund, curve, options)),
  handleOperation(valueMembers, (request, context) => context.compute(valueMembersTask, request), [valueMembersTask]),
];
