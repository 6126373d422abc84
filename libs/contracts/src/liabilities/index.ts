import type { Study } from '../declaration';

export const liabilityStudies: Study[] = [];
