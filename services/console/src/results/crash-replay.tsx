import type { CrashReplayResult } from '@ballast/contracts/simulation';
import { GREY } from '../charts/palette';
import { Notice } from '../components/notices';
import { t } from '../language/current';
import { decimal, rate, ratio } from '../language/format';
import { term, verdictName, verdictText } from '../language/names';
import { FundingFan, middleOf, OutlookTable, UnderfundingRisk } from './outlook';
import { afterYears, keyFigure, type Presentation } from './presentation';

export function presentCrashReplay(result: CrashReplayResult): Presentation {
  const { verdict, afterCrash, withoutCrash, thresholds } = result;
  const tone = verdict === 'sit-it-out' ? 'good' : verdict === 'only-employer-can-help' ? 'bad' : 'caution';
  const calm = { name: term('withoutCrash'), colour: GREY, dashed: true };
  const note = term('afterCrash');
  return {
    figures: [
      keyFigure('verdict', verdictName(verdict), { tone }),
      keyFigure('fundingRatio', ratio(afterCrash.fundingRatio.value), {
        note: `${term('median')} ${afterYears(afterCrash.year)}`,
      }),
      keyFigure('requiredReturn', rate(afterCrash.requiredReturn?.value), { note }),
      keyFigure('expectedReturn', rate(afterCrash.expectedReturn.value), { note }),
      keyFigure('stability', decimal(afterCrash.stability?.value), {
        note: `${t('Unstable below', 'Instabil unter')} ${decimal(thresholds.stability)}`,
      }),
    ],
    view: (
      <>
        <div className="wide">
          <Notice tone={tone}>
            <p>{verdictText(verdict)}</p>
          </Notice>
        </div>
        <FundingFan
          outlook={result}
          sampling={result}
          lines={[{ ...calm, values: middleOf(withoutCrash, result).values }]}
        />
        <UnderfundingRisk
          outlook={result}
          lines={[{ ...calm, values: withoutCrash.years.map((year) => year.underfundingProbability) }]}
        />
        <OutlookTable outlook={result} sampling={result} />
      </>
    ),
  };
}
