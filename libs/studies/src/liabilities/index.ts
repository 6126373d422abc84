import { claimsStudy, pensionValueStudy, projectionStudy, requiredReturnStudy } from '@ballast/contracts/liabilities';
import { yearlyClaims } from '@ballast/domain/claims';
import { valuePensions } from '@ballast/domain/pensions';
import { projectFund } from '@ballast/domain/projection';
import { requiredReturnPath } from '@ballast/domain/required-return';
import { computeStudy, handleStudy, type StudyHandler } from '../handler';

export const liabilityHandlers: StudyHandler[] = [
  computeStudy(pensionValueStudy, valuePensions),
  computeStudy(claimsStudy, yearlyClaims),
  handleStudy(requiredReturnStudy, requiredReturnPath),
  computeStudy(projectionStudy, projectFund),
];
