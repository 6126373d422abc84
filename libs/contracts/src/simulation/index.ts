import type { Study } from '../declaration';

export * from './crash-replay';
export * from './fund';
export * from './outlook';
export * from './risk-profile';
export * from './scenario-set';
export * from './searches';
export * from './setting';
export * from './simulation';
export * from './strategy-search';

export const simulationStudies: Study[] = [];
