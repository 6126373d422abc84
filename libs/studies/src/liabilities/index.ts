import type { StudyHandler } from '../handler';

export const liabilityHandlers: StudyHandler[] = [];
