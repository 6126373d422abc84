import * as shared from '@ballast/contracts/language';
import { spoken } from './current';

export const term = spoken(shared.fieldName);
export const studyName = spoken(shared.studyName);
export const choiceName = spoken(shared.choiceName);
export const alertKindName = spoken(shared.alertKindName);
export const stressName = spoken(shared.stressName);
export const limitName = spoken(shared.limitName);
export const limitStateName = spoken(shared.limitStateName);
export const categoryName = spoken(shared.categoryName);
export const verdictName = spoken(shared.verdictName);
export const verdictText = spoken(shared.verdictText);
export const problemName = spoken(shared.problemName);
export const warningText = spoken(shared.warningText);
export const alertText = spoken(shared.alertText);
export const sensitivityName = spoken(shared.sensitivityName);
