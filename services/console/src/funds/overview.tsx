import type { Assessment, FundSummary } from '@ballast/contracts/funds';
import { Link, useSearchParams } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/queries';
import { useUser } from '../api/session';
import { Card, Cards, Facts, KeyFigures } from '../components/layout';
import { Empty, Loaded, Notice, ProblemNotice, Warnings } from '../components/notices';
import { TraceId } from '../components/trace-id';
import { t } from '../language/current';
import { date, dateTime, rate } from '../language/format';
import { term } from '../language/names';
import { LimitChecks } from '../results/limits';
import { AssetClasses, BalanceSheets, pkstFigures, RiskShares, StressTests } from '../results/pkst';
import { ReserveStanding } from '../results/reserve';
import { Verification } from '../runs/verification';
import { HistoryChart } from './history';
import { MovementCard } from './movement';

const RECENT_DATES = 60;

export function NotAssessed() {
  return (
    <Empty title={t('This fund has no assessment yet.', 'Diese Kasse ist noch nicht beurteilt.')}>
      {t(
        'It appears here by itself once market assumptions and a yield curve are stored.',
        'Die Beurteilung erscheint hier von selbst, sobald Marktannahmen und eine Zinskurve gespeichert sind.',
      )}
      {useUser().isAnalyst && <Link to="/market">{t('Market data', 'Marktdaten')}</Link>}
    </Empty>
  );
}

function Basis({ fund, assessment }: { fund: FundSummary; assessment: Assessment }) {
  const { basis, marketDate, rollForward } = assessment;
  const isCurrent = assessment.id === fund.assessmentId;
  const isTooHigh = (fund.technicalRate ?? -1) > (fund.technicalRateCeiling ?? 1);
  return (
    <Card title={t('Basis of this assessment', 'Grundlagen dieser Beurteilung')}>
      <Facts
        facts={[
          [term('marketDate'), date(marketDate)],
          [term('fundData'), `${date(basis.asOf)} · Revision ${basis.fundRevision}`],
          [term('curve'), `${date(basis.curveDate)} · Revision ${basis.curveRevision}`],
          [t('Market assumptions', 'Marktannahmen'), `Revision ${basis.assumptionsRevision}`],
          rollForward && [
            t('Index return since the balance sheet', 'Indexrendite seit dem Bilanzstichtag'),
            rate(rollForward.assetReturn),
          ],
          isCurrent && [
            term('technicalRate'),
            <span className={isTooHigh ? 'bad' : undefined}>{rate(fund.technicalRate)}</span>,
          ],
          isCurrent && [term('technicalRateCeiling'), rate(fund.technicalRateCeiling)],
          [t('Computed', 'Berechnet'), dateTime(assessment.assessedAt)],
          [t('Trace id', 'Trace-ID'), <TraceId id={assessment.traceId} />],
        ]}
      />
      {assessment.result && (
        <Verification
          key={assessment.id}
          verify={() => api('verifyAssessment', { params: { id: fund.id, date: marketDate } })}
        />
      )}
    </Card>
  );
}

function Findings({ fund, history }: { fund: FundSummary; history: Assessment[] }) {
  const [assessment, ...earlier] = history;
  const { result, reserve, limits } = assessment;
  if (!result) {
    return (
      <>
        <ProblemNotice problem={assessment.error} />
        <Cards>
          <HistoryChart history={history} />
          <Basis fund={fund} assessment={assessment} />
        </Cards>
      </>
    );
  }
  return (
    <>
      <KeyFigures figures={pkstFigures(result)} />
      <Warnings warnings={[result, reserve, limits].flatMap((part) => part?.warnings ?? [])} />
      <Cards>
        <HistoryChart history={history} />
        <MovementCard key={assessment.marketDate} assessment={assessment} earlier={earlier} />
        <BalanceSheets result={result} />
        <RiskShares result={result} />
        <StressTests result={result} />
        {reserve && <ReserveStanding result={reserve} />}
        {limits && <LimitChecks result={limits} />}
        <AssetClasses result={result} />
        <Basis fund={fund} assessment={assessment} />
      </Cards>
    </>
  );
}

export function Overview({ fund }: { fund: FundSummary }) {
  const to = useSearchParams()[0].get('date') ?? undefined;
  const history = useApi('listAssessments', { params: { id: fund.id }, query: { to, limit: RECENT_DATES } });
  return (
    <Loaded query={history}>
      {({ items }) =>
        items.length === 0 ? (
          <NotAssessed />
        ) : (
          <>
            {to && items[0].marketDate !== fund.marketDate && (
              <Notice
                tone="neutral"
                title={`${t('Earlier assessment of', 'Frühere Beurteilung per')} ${date(items[0].marketDate)}`}
              >
                <Link to={`/funds/${fund.id}`}>{t('Show the latest', 'Neuste anzeigen')}</Link>
              </Notice>
            )}
            <Findings fund={fund} history={items} />
          </>
        )
      }
    </Loaded>
  );
}
