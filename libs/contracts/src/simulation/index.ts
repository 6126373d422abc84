import type { Study } from '../declaration';

export const simulationStudies: Study[] = [];
