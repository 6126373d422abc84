import type { Study } from '../declaration';

export * from './age';
export * from './life-table';
export * from './member-faults';
export * from './members';
export * from './plan';

export const liabilityStudies: Study[] = [];
