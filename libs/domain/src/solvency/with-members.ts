import type { Warning } from '@ballast/contracts/fields';
import { invalid } from '@ballast/contracts/problems';
import type { Fund, MemberFigures } from '@ballast/contracts/solvency';
import { discountPayments } from '../pensions';
import { twoValuesOf } from './pensioner-capital';

const USUAL_TECHNICAL_RATE = 0.02;
const NEARBY = 0.01;
const WORTH_MENTIONING = 0.01;
const OTHER_UNIT = 100;

function pensionersFrom(fund: Fund, listed: MemberFigures['pensioners']): Fund['pensioners'] {
  const rate = fund.technicalRate ?? USUAL_TECHNICAL_RATE;
  const valueAt = (at: number) => ({ rate: at, value: discountPayments(listed.cashFlows, () => at).presentValue });
  // The two values of the standard route are kept or derived, to show how far that approximation is off.
  const derived = [valueAt(rate), valueAt(rate > 0 ? rate - NEARBY : rate + NEARBY)];
  return {
    ...listed,
    capital: twoValuesOf(fund.pensioners) ?? (derived[0].value !== derived[1].value ? derived : undefined),
  };
}

function activesFrom({ actives }: Fund, { equivalentStdDev, ...listed }: MemberFigures['actives']): Fund['actives'] {
  if (equivalentStdDev === undefined) return { ...actives, ...listed };
  return { ...actives, ...listed, claimsStdDev: undefined, equivalentStdDev };
}

/** The fund with its member list's figures. A list without actives, or without pensioners, leaves those as they are. */
export function withMembers(fund: Fund, { actives, pensioners }: MemberFigures): Fund {
  return {
    ...fund,
    actives: actives.count > 0 ? activesFrom(fund, actives) : fund.actives,
    pensioners: pensioners.count > 0 ? pensionersFrom(fund, pensioners) : fund.pensioners,
  };
}

/** Where the list and the fund's own figures disagree. Amounts in different units are refused. */
export function memberMismatches(fund: Fund, { actives, pensioners }: MemberFigures): Warning[] {
  const pensions = discountPayments(pensioners.cashFlows, () => USUAL_TECHNICAL_RATE).presentValue;
  const owed = actives.vestedBenefits + pensions;
  const ownOwed =
    (actives.count > 0 ? fund.actives.vestedBenefits : 0) +
    (pensioners.count > 0 ? (fund.pensioners.marketValue ?? fund.pensioners.capital?.[0].value ?? 0) : 0);
  if (owed > OTHER_UNIT * fund.assets || ownOwed > OTHER_UNIT * owed) {
    const own = `assets of ${fund.assets} and ${Math.round(ownOwed)} for these members`;
    const remedy = 'Give the whole list, in the same unit as the fund';
    throw invalid(['fund'], `the member list is worth about ${Math.round(owed)}, and the fund has ${own}. ${remedy}`);
  }
  const pairs: [field: string, own: number, listed: number, isListed: boolean][] = [
    ['actives.count', fund.actives.count, actives.count, actives.count > 0],
    ['actives.vestedBenefits', fund.actives.vestedBenefits, actives.vestedBenefits, actives.count > 0],
    ['pensioners.count', fund.pensioners.count, pensioners.count, pensioners.count > 0],
  ];
  return pairs
    .filter(([, own, listed, isListed]) => isListed && Math.abs(listed - own) > WORTH_MENTIONING * own)
    .map(([field, own, listed]) => ({
      code: 'member-list-differs',
      message: `The member list gives ${Math.round(listed)} for ${field}, where the fund has ${own}. The list's figure is used.`,
      values: { field, own, listed },
    }));
}
