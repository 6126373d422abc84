/** By warning code. Of several templates, the first whose values are all there is used. */
export const GERMAN_WARNINGS: Record<string, string | string[]> = {
  'curve-stale': 'Die Zinskurve stammt vom {curveDate:date} und ist für den {marketDate:date} veraltet.',
};
