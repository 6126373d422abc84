import type { BalanceSheet, Fund } from '@ballast/contracts/solvency';
import { discountPayments } from '../pensions';
import { availableAssets } from './fund-assets';
import { capitalAtRate } from './pensioner-capital';

function technicalPensionerCapital({ statutory, technicalRate, pensioners }: Fund): number | undefined {
  if (statutory?.pensionerCapital !== undefined) return statutory.pensionerCapital;
  if (pensioners.count === 0) return 0;
  if (technicalRate === undefined) return undefined;
  if (pensioners.cashFlows) return discountPayments(pensioners.cashFlows, () => technicalRate).presentValue;
  return pensioners.capital && capitalAtRate(pensioners.capital, technicalRate);
}

/** The balance sheet of Art. 44 BVV 2, or null if the pensioners' capital in the accounts is not known. */
export function statutoryBalanceSheet(fund: Fund): BalanceSheet['statutory'] {
  const pensionerCapital = technicalPensionerCapital(fund);
  if (pensionerCapital === undefined) return null;
  const {
    activesCapital = fund.actives.vestedBenefits,
    technicalProvisions = 0,
    waivedEmployerReserves = 0,
  } = fund.statutory ?? {};
  const liabilities = activesCapital + pensionerCapital + technicalProvisions;
  if (liabilities === 0) return null;
  const assets = availableAssets(fund) - ((fund.employerReserves ?? 0) - waivedEmployerReserves);
  return { assets, liabilities, activesCapital, pensionerCapital, technicalProvisions };
}
