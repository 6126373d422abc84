import type { Study } from '../declaration';

export const solvencyStudies: Study[] = [];
