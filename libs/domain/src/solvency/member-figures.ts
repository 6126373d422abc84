import type { MemberBasis, MemberFigures } from '@ballast/contracts/solvency';
import { insuranceRisk } from '../claims';
import { sum } from '../linear-algebra';
import { chosenMortality } from '../mortality';
import { expectedPayments } from '../pensions';

/** Only guaranteed pensions count in a liquidation, so the plan's indexation is left out. */
export function memberFigures(basis: MemberBasis, confidence?: number): MemberFigures {
  const { insuranceRisk: source, pensioners, ...fund } = basis;
  const { actives, valuationDate } = fund;
  const { mortality, warnings } = chosenMortality(basis.mortality);
  const claims = source === 'members' && actives.length > 0 ? insuranceRisk(fund, confidence) : undefined;
  const further = claims?.warnings.filter(({ message }) => !warnings.some((known) => known.message === message)) ?? [];
  const cashFlows = expectedPayments(pensioners, { valuationDate, mortality });
  return {
    actives: {
      count: actives.length,
      vestedBenefits: sum(actives.map(({ savings }) => savings)),
      equivalentStdDev: claims?.equivalentStdDev,
    },
    pensioners: {
      count: pensioners.length,
      cashFlows: pensioners.length > 0 ? cashFlows : { ...cashFlows, amounts: [0] },
    },
    warnings: [...warnings, ...further],
  };
}
