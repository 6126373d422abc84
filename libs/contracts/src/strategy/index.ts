import type { Study } from '../declaration';

export const strategyStudies: Study[] = [];
