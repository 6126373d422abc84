import type { Study } from '../declaration';
import { limitsStudy } from './legal-limits';

export * from './legal-limits';
export * from './portfolio-limits';
export * from './series-table';
export * from './var-model';

export const strategyStudies: Study[] = [limitsStudy];
