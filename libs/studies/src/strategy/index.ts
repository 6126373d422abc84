import { limitsStudy } from '@ballast/contracts/strategy';
import { checkLimits } from '@ballast/domain/limits';
import { handleStudy, type StudyHandler } from '../handler';

export const strategyHandlers: StudyHandler[] = [handleStudy(limitsStudy, (input) => checkLimits(input))];
