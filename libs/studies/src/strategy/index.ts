import {
  frontierStudy,
  horizonAllocationStudy,
  limitsStudy,
  returnStatisticsStudy,
  varFitStudy,
} from '@ballast/contracts/strategy';
import { frontier } from '@ballast/domain/frontier';
import { checkLimits } from '@ballast/domain/limits';
import { computeStudy, handleStudy, type StudyHandler } from '../handler';

// The studies that estimate need mathjs, which is slow to load, so they are imported on first use.
export const strategyHandlers: StudyHandler[] = [
  computeStudy(returnStatisticsStudy, async (input) =>
    (await import('@ballast/domain/return-statistics')).returnStatistics(input),
  ),
  computeStudy(frontierStudy, frontier),
  handleStudy(limitsStudy, (input) => checkLimits(input)),
  computeStudy(varFitStudy, async (input) => (await import('@ballast/domain/var')).fitVar(input)),
  computeStudy(horizonAllocationStudy, async (input, progress) =>
    (await import('@ballast/domain/horizon')).horizonAllocation(input, progress),
  ),
];
