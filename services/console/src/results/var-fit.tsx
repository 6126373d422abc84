import type { VarFitResult } from '@ballast/contracts/strategy';
import { ChartCard } from '../charts/chart-card';
import { BLUE } from '../charts/palette';
import { heightOfBars, rankedBars } from '../charts/series';
import { Card } from '../components/layout';
import { numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, decimal } from '../language/format';
import { term } from '../language/names';
import { useAssets } from '../market/assets';
import { keyFigure, type Presentation } from './presentation';
import { sampleFigures } from './return-statistics';

const SIGNIFICANT = 1.96;

function Estimate({ value, tValue }: { value: number; tValue: number | null }) {
  const text = decimal(value, 4);
  return (
    <>
      {Math.abs(tValue ?? 0) > SIGNIFICANT ? <b>{text}</b> : text} <span className="hint">({decimal(tValue, 1)})</span>
    </>
  );
}

function VarFit({ result }: { result: VarFitResult }) {
  const { nameOf } = useAssets();
  const { ids, coefficients, tValues } = result;
  const fits = rankedBars(
    ids.map((id, index) => ({ name: nameOf(id), value: result.rSquared[index] })),
    'ratio',
    BLUE,
  );
  const note = t(
    'A row is an equation. t-values are in brackets; bold is significant at 5%.',
    'Eine Zeile ist eine Gleichung. t-Werte in Klammern; fett ist signifikant auf 5%.',
  );
  return (
    <>
      <ChartCard
        title={t('Explained variance (R²)', 'Erklärte Varianz (R²)')}
        drawing={fits}
        height={heightOfBars(ids.length)}
      />
      <Card title={t('Means and shocks, per period', 'Mittelwerte und Schocks, pro Periode')}>
        <Table
          rows={ids}
          columns={[
            text('', (id) => nameOf(id)),
            numeric(term('sampleMeans'), (id) => decimal(result.sampleMeans[id], 4)),
            numeric(term('longRunMeans'), (id) => decimal(result.longRunMeans?.[id], 4)),
            numeric(term('residualVolatility'), (_, index) => decimal(Math.sqrt(result.covariance[index][index]), 4)),
          ]}
        />
      </Card>
      {coefficients.map((equations, lag) => (
        <Card key={lag} title={`${term('coefficients')}, ${t('lag', 'Verzögerung')} ${lag + 1}`} note={note} wide>
          <Table
            rows={ids}
            columns={[
              text('', (id) => nameOf(id)),
              lag === 0 &&
                numeric(term('intercept'), (_, row) => (
                  <Estimate value={(result.fittedIntercept ?? result.intercept)[row]} tValue={tValues.intercept[row]} />
                )),
              ...ids.map((id, column) =>
                numeric(nameOf(id), (_, row) => (
                  <Estimate value={equations[row][column]} tValue={tValues.coefficients[lag][row][column]} />
                )),
              ),
            ]}
          />
        </Card>
      ))}
    </>
  );
}

export const radiusFigure = (radius: number) =>
  keyFigure(
    'spectralRadius',
    decimal(radius),
    radius < 1 ? { note: t('Stationary', 'Stationär') } : { note: t('Not stationary', 'Nicht stationär'), tone: 'bad' },
  );

export const presentVarFit = (result: VarFitResult): Presentation => ({
  figures: [...sampleFigures(result), keyFigure('lags', count(result.lags)), radiusFigure(result.spectralRadius)],
  view: <VarFit result={result} />,
});
