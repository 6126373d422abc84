import type { Run } from '@ballast/contracts/runs';
import { presentClaims } from './claims';
import { presentCrashReplay } from './crash-replay';
import { presentFrontier } from './frontier';
import { presentHorizons } from './horizon-allocation';
import { presentLimits } from './limits';
import { presentPensionValue } from './pension-value';
import { presentPkst } from './pkst';
import type { Presentation } from './presentation';
import { presentProjection } from './projection';
import { presentRequiredReturn } from './required-return';
import { presentReserve } from './reserve';
import { presentReturnStatistics } from './return-statistics';
import { presentRiskProfile } from './risk-profile';
import { presentRecoveryPlan, presentReserveSearch } from './searches';
import { presentSimulation } from './simulation';
import { presentStrategySearch } from './strategy-search';
import { presentVarFit } from './var-fit';

const PRESENTERS: Record<string, ((result: never) => Presentation) | undefined> = {
  pkst: presentPkst,
  reserve: presentReserve,
  limits: presentLimits,
  'pension-value': presentPensionValue,
  claims: presentClaims,
  'required-return': presentRequiredReturn,
  projection: presentProjection,
  'return-statistics': presentReturnStatistics,
  frontier: presentFrontier,
  'var-fit': presentVarFit,
  'horizon-allocation': presentHorizons,
  simulation: presentSimulation,
  'crash-replay': presentCrashReplay,
  'risk-profile': presentRiskProfile,
  'reserve-search': presentReserveSearch,
  'recovery-plan': presentRecoveryPlan,
  'strategy-search': presentStrategySearch,
};

/** A study without a presenter still has its form, its warnings and its result as a download. */
export function presentationOf({ study, result }: Run): Presentation {
  return (result && PRESENTERS[study]?.(result as never)) ?? { figures: [], view: null };
}
