import type { StudyHandler } from '../handler';

export const simulationHandlers: StudyHandler[] = [];
