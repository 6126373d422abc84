import type { OperationHandler, StudyHandler } from '../handler';

export const solvencyHandlers: StudyHandler[] = [];
export const solvencyOperations: OperationHandler[] = [];
