import type { LimitCheck, LimitsResult } from '@ballast/contracts/strategy';
import { Card } from '../components/layout';
import { Meter } from '../components/meter';
import { Badge, type Tone } from '../components/notices';
import { figure, numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, ratio, ratioTick } from '../language/format';
import { limitName, limitStateName, studyName, term } from '../language/names';
import { keyFigure, type Presentation } from './presentation';

const TONES: Record<LimitsResult['status'], Tone> = {
  within: 'good',
  extended: 'caution',
  incomplete: 'caution',
  breached: 'bad',
};
/** Where the limit stands on each bar. */
const MARK = 0.75;

const State = ({ status }: Pick<LimitsResult, 'status'>) => (
  <Badge tone={TONES[status]}>{limitStateName(status)}</Badge>
);

function Subject({ check: { limit, holding, article, reason } }: { check: LimitCheck }) {
  return (
    <>
      {limitName(limit)}
      {holding && `: ${holding}`} <span className="hint unbroken">Art. {article}</span>
      {reason && <div className="hint">{reason}</div>}
    </>
  );
}

export function LimitChecks({ result }: { result: LimitsResult }) {
  const maxOf = ({ extendedMax, legalMax }: LimitCheck) => extendedMax ?? legalMax;
  return (
    <Card title={studyName('limits')} actions={<State status={result.status} />}>
      <Table
        rows={result.checks}
        columns={[
          text('', (check) => <Subject check={check} />),
          text('', (check) => (
            <Meter
              to={(MARK * check.share) / maxOf(check)}
              mark={MARK}
              tone={check.status === 'within' ? 'neutral' : TONES[check.status]}
            />
          )),
          figure('share', ratio),
          numeric(
            t('Limit', 'Grenze'),
            (check) => (check.extendedMax ? `${ratioTick(check.legalMax)} → ` : '') + ratioTick(maxOf(check)),
          ),
          numeric(term('status'), ({ status }) => <State status={status} />),
        ]}
      />
    </Card>
  );
}

export function presentLimits(result: LimitsResult): Presentation {
  const inState = (state: LimitCheck['status']) => ({
    label: limitStateName(state),
    value: count(result.checks.filter(({ status }) => status === state).length),
  });
  return {
    figures: [
      keyFigure('status', limitStateName(result.status), { tone: TONES[result.status] }),
      inState('within'),
      inState('extended'),
      inState('breached'),
    ],
    view: <LimitChecks result={result} />,
  };
}
