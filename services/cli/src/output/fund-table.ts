import type { FundSummary } from '@ballast/contracts/funds';
import { table } from './table';
import { figure } from './text';

const HEADER = [
  'Id',
  'Fund',
  'Market date',
  'PKST',
  'Required',
  'Statutory',
  'Risk-bearing',
  'Target capital',
  'Gap',
  'Needs attention',
];

export function fundTable(funds: FundSummary[]): string {
  const shown = (value: number | null | undefined, unit: string) => (value == null ? '-' : figure(value, unit));
  const rows = funds.map(({ id, name, marketDate, figures, status, openAlerts }) => [
    id,
    name,
    marketDate ?? '-',
    shown(figures?.fundingRatio, 'ratio'),
    shown(figures?.requiredFundingRatio, 'ratio'),
    shown(figures?.statutoryFundingRatio, 'ratio'),
    shown(figures?.riskBearingFundingRatio, 'ratio'),
    shown(figures?.targetCapital, 'money'),
    shown(figures?.gap, 'money'),
    [...(status === 'waiting' || status === 'pending' ? [status] : []), ...openAlerts].join(', '),
  ]);
  return table(rows, HEADER);
}
