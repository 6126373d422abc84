import type { MarketOverview } from '@ballast/contracts/market-data';
import { useState } from 'react';
import { Link } from 'react-router';
import { problemIn } from '../api/client';
import { useApi } from '../api/queries';
import { Chart } from '../charts/chart';
import { timeChart } from '../charts/series';
import { Card, Cards, Facts, KeyFigures, Picker, type KeyFigure } from '../components/layout';
import { Empty, Loaded, Warnings } from '../components/notices';
import { numeric, Table, text } from '../components/table';
import { storedName } from '../forms/stored-data';
import { choiceLabel } from '../language/choices';
import { t } from '../language/current';
import { count, date, days, rate } from '../language/format';
import { choiceName, term } from '../language/names';
import { useAssets } from './assets';
import { curveChart } from './curve-chart';

export const marketAge = ({ ageDays, stale, curves }: MarketOverview): KeyFigure => ({
  label: t('Age of the yield curve', 'Alter der Zinskurve'),
  value: days(ageDays),
  note: curves.last
    ? `${date(curves.last)}${stale ? t(', out of date', ', veraltet') : ''}`
    : t('None is stored', 'Keine gespeichert'),
  tone: stale ? 'caution' : undefined,
});

export const feedState = ({ feed }: MarketOverview): KeyFigure => ({
  label: t('Automatic feed', 'Automatischer Bezug'),
  value: choiceLabel(feed.status, ['feed']),
  note: feed.message,
  tone: feed.status === 'failing' || feed.status === 'stale' ? 'bad' : undefined,
});

function Curves({ last }: { last: string }) {
  const from = `${Number(last.slice(0, 4)) - 1}${last.slice(4, 8)}01`;
  return (
    <Card
      title={term('curve')}
      note={t(
        'The latest, the one before, and that of a year earlier',
        'Die neuste, die vorherige und jene ein Jahr zuvor',
      )}
    >
      <Loaded query={useApi('listCurves', { query: { from } })}>
        {({ items }) => {
          const shown = new Set([items.at(-1), items.at(-2), items.at(0)].filter((curve) => !!curve));
          return <Chart label={term('curve')} drawing={curveChart([...shown])} />;
        }}
      </Loaded>
    </Card>
  );
}

function SeriesChart({ ids }: { ids: string[] }) {
  const { nameOf } = useAssets();
  const [id, setId] = useState(ids[0]);
  const picker = (
    <Picker
      label={t('Series', 'Zeitreihe')}
      options={ids.map((known) => [known, nameOf(known)])}
      value={id}
      onChange={setId}
    />
  );
  return (
    <Card title={t('History', 'Verlauf')} actions={picker}>
      <Loaded query={useApi('getSeries', { params: { id } })}>
        {({ kind, observations }) => (
          <Chart
            label={nameOf(id)}
            height={310}
            drawing={timeChart({
              dates: observations.map((observation) => observation.date),
              y: { scale: kind === 'levels' ? 'plain' : 'rate', fitted: true },
              series: [{ name: nameOf(id), values: observations.map(({ value }) => value) }],
            })}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Ceiling() {
  const ceiling = useApi('getTechnicalRateCeiling');
  if (ceiling.error && problemIn(ceiling.error).code === 'not-found') return null;
  return (
    <Card title={t('FRP 4 ceiling for the technical rate', 'Obergrenze des technischen Zinssatzes nach FRP 4')}>
      <Loaded query={ceiling}>
        {(data) => (
          <>
            <Facts
              facts={[
                [t('Holds from', 'Gilt ab'), date(`${data.year}-09-30`)],
                [
                  t(
                    'Mean 10-year spot rate of 12 month-ends',
                    'Mittlerer 10-jähriger Kassazinssatz von 12 Monatsenden',
                  ),
                  rate(data.meanRate),
                ],
                [t('Supplement', 'Zuschlag'), rate(data.supplement)],
                [choiceName('generation'), rate(data.generationTables), 'total'],
                [choiceName('period'), rate(data.periodTables), 'total'],
              ]}
            />
            <Warnings warnings={data.warnings} />
          </>
        )}
      </Loaded>
    </Card>
  );
}

function Stock({ market }: { market: MarketOverview }) {
  const { nameOf } = useAssets();
  const { curves, series, documents, assumptionsRevision } = market;
  return (
    <>
      <KeyFigures
        figures={[
          { label: t('Latest market date', 'Letzter Marktstichtag'), value: date(market.marketDate) },
          marketAge(market),
          {
            label: t('Stored curves', 'Gespeicherte Zinskurven'),
            value: count(curves.count),
            note: curves.first ? `${t('Since', 'Seit')} ${date(curves.first)}` : undefined,
          },
          {
            label: t('Market assumptions', 'Marktannahmen'),
            value: assumptionsRevision ? `Revision ${assumptionsRevision}` : t('Missing', 'Fehlen'),
            tone: assumptionsRevision ? undefined : 'bad',
          },
          feedState(market),
        ]}
      />
      <Cards>
        {curves.last && <Curves last={curves.last} />}
        {series.length > 0 && <SeriesChart ids={series.map(({ id }) => id)} />}
        <Card title={t('Series', 'Zeitreihen')}>
          <Table
            rows={series}
            empty={t('None is stored.', 'Keine gespeichert.')}
            columns={[
              text(term('name'), ({ id }) => nameOf(id)),
              text(term('kind'), ({ kind }) => choiceLabel(kind)),
              numeric(term('from'), ({ first }) => date(first)),
              numeric(term('to'), ({ last }) => date(last)),
              numeric(term('observations'), (entry) => count(entry.count)),
            ]}
          />
        </Card>
        <div className="stack">
          <Ceiling />
          <Card title={t('Tables and models', 'Tafeln und Modelle')}>
            <Table
              rows={documents}
              empty={t('None is stored.', 'Keine gespeichert.')}
              columns={[
                text(term('name'), ({ kind, name }) => storedName(`${kind}/${name}`)),
                numeric('Revision', ({ revision }) => revision),
              ]}
            />
          </Card>
        </div>
      </Cards>
    </>
  );
}

export function MarketOverviewPage() {
  const empty = (
    <Empty title={t('No market data is stored yet.', 'Es sind noch keine Marktdaten gespeichert.')}>
      <Link className="button primary" to="/market/upload">
        {t('Upload market data', 'Marktdaten hochladen')}
      </Link>
    </Empty>
  );
  return (
    <Loaded query={useApi('getMarket')}>{(market) => (market.revision > 0 ? <Stock market={market} /> : empty)}</Loaded>
  );
}
