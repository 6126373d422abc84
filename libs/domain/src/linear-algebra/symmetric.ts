import type { Matrix } from './vectors';

/** Whether every eigenvalue exceeds -`tolerance`: exactly then A + tolerance·I has a Cholesky factor. */
export function isPositiveSemidefinite(matrix: Matrix, tolerance: number): boolean {
  const n = matrix.length;
  const factor = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i][j] + (i === j ? tolerance : 0);
      for (let k = 0; k < j; k++) rest -= factor[i * n + k] * factor[j * n + k];
      if (i === j && !(rest > 0)) return false;
      factor[i * n + j] = i === j ? Math.sqrt(rest) : rest / factor[j * n + j];
    }
  }
  return true;
}

const BISECTIONS = 32;

/** The smallest eigenvalue of a symmetric matrix, by bisection on the shift that makes it definite. */
export function smallestEigenvalue(matrix: Matrix): number {
  const radius = Math.max(...matrix.map((row) => row.reduce((total, entry) => total + Math.abs(entry), 0)));
  let [low, high] = [-radius, radius];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isPositiveSemidefinite(matrix, -middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
