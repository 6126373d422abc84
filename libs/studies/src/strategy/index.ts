import type { StudyHandler } from '../handler';

export const strategyHandlers: StudyHandler[] = [];
