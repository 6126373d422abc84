import { formatFigure } from '@ballast/contracts/language';
import type { PkstResult } from '@ballast/contracts/solvency';
import type { LimitsResult } from '@ballast/contracts/strategy';
import { Card } from '../components/layout';
import { Warnings } from '../components/notices';
import { numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { money, points, rate, type Figure } from '../language/format';
import { term } from '../language/names';
import { LimitChecks } from '../results/limits';
import { StressTests } from '../results/pkst';

export interface Outcome {
  test: PkstResult;
  limits: LimitsResult;
  expectedReturn: number;
}

const figuresOf = ({ test, expectedReturn }: Outcome): [name: string, value: Figure, isRatio: boolean][] => [
  ['pkstFundingRatio', test.fundingRatio, true],
  ['requiredFundingRatio', test.requiredFundingRatio, true],
  ['statutoryFundingRatio', test.statutoryFundingRatio, true],
  ['expectedReturn', Number.isNaN(expectedReturn) ? null : expectedReturn, true],
  ['portfolioVolatility', test.portfolioVolatility, true],
  ['assets', test.assets, false],
  ['liabilities', test.liabilities, false],
  ['targetCapital', test.targetCapital, false],
  ['gap', test.gap, false],
];

export function WhatIfOutcome({ today, changed }: { today: Outcome; changed: Outcome }) {
  const after = figuresOf(changed);
  const rows = figuresOf(today).map(([name, before, isRatio], index) => {
    const [, value] = after[index];
    const change = before == null || value == null ? null : value - before;
    const format = isRatio ? rate : money;
    return [
      term(name),
      format(before),
      format(value),
      isRatio ? points(change, 2) : formatFigure(change, 'money', { signed: true }),
    ];
  });
  const known = new Set(today.test.warnings.map(({ code }) => code));
  return (
    <>
      <Card title={t('Effect', 'Wirkung')}>
        <Table
          rows={rows}
          columns={[
            text('', ([name]) => name),
            numeric(term('today'), (row) => row[1]),
            numeric(t('What if', 'Was wäre, wenn'), (row) => <b>{row[2]}</b>),
            numeric(term('difference'), (row) => row[3]),
          ]}
        />
      </Card>
      <Warnings warnings={changed.test.warnings.filter(({ code }) => !known.has(code))} />
      <StressTests result={changed.test} />
      <LimitChecks result={changed.limits} />
    </>
  );
}
