import type { Study } from '../declaration';

export * from './legal-limits';
export * from './portfolio-limits';
export * from './series-table';
export * from './var-model';

export const strategyStudies: Study[] = [];
