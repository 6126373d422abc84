import type { ImportedFile } from '@ballast/contracts/imports';

const FEW = 5;
const SOME = 30;

/** A small part of a file as it was understood, so that a user can see a wrong unit or date order before it is stored. */
export function sampleOf(file: ImportedFile): unknown {
  switch (file.content) {
    case 'market':
      return {
        curves: file.update.curves.toSorted((a, b) => (a.date < b.date ? -1 : 1)).slice(-1),
        series: file.update.series
          .slice(0, SOME)
          .map((series) => ({ ...series, observations: series.observations.slice(-FEW) })),
      };
    case 'life-table':
      return { male: file.tables.male.at(-1), female: file.tables.female.at(-1), scales: file.scales };
    case 'correlations': {
      const { ids, matrix } = file.correlations;
      return { ids: ids.slice(0, SOME), matrix: matrix.slice(0, SOME).map((row) => row.slice(0, SOME)) };
    }
    case 'scenarios':
      return { ...file.scenarios, paths: file.scenarios.paths.slice(0, 1).map((path) => path.slice(0, FEW)) };
    case 'members':
      return null;
  }
}
