import { CELL, multiplyAdd } from './lanes';

/**
 * Adds two rows of a matrix times `count` cells to the two cells at `to`. The rows are interleaved. Eight sums stay in
 * registers, so each number loaded is used twice or more.
 */
export function addTwoRows(to: usize, rows: usize, cells: usize, count: usize): void {
  let a0 = v128.load(to, 0);
  let a1 = v128.load(to, 16);
  let a2 = v128.load(to, 32);
  let a3 = v128.load(to, 48);
  let b0 = v128.load(to, 64);
  let b1 = v128.load(to, 80);
  let b2 = v128.load(to, 96);
  let b3 = v128.load(to, 112);
  for (const end = cells + count * CELL; cells < end; cells += CELL, rows += 8) {
    const first = v128.load32_splat(rows, 0);
    const second = v128.load32_splat(rows, 4);
    let x = v128.load(cells, 0);
    a0 = multiplyAdd(first, x, a0);
    b0 = multiplyAdd(second, x, b0);
    x = v128.load(cells, 16);
    a1 = multiplyAdd(first, x, a1);
    b1 = multiplyAdd(second, x, b1);
    x = v128.load(cells, 32);
    a2 = multiplyAdd(first, x, a2);
    b2 = multiplyAdd(second, x, b2);
    x = v128.load(cells, 48);
    a3 = multiplyAdd(first, x, a3);
    b3 = multiplyAdd(second, x, b3);
  }
  v128.store(to, a0, 0);
  v128.store(to, a1, 16);
  v128.store(to, a2, 32);
  v128.store(to, a3, 48);
  v128.store(to, b0, 64);
  v128.store(to, b1, 80);
  v128.store(to, b2, 96);
  v128.store(to, b3, 112);
}

/** The transpose of `addTwoRows`: adds to each of `count` cells its two coefficients times the two cells at `from`. */
export function addTwoColumns(cells: usize, count: usize, rows: usize, from: usize): void {
  const a0 = v128.load(from, 0);
  const a1 = v128.load(from, 16);
  const a2 = v128.load(from, 32);
  const a3 = v128.load(from, 48);
  const b0 = v128.load(from, 64);
  const b1 = v128.load(from, 80);
  const b2 = v128.load(from, 96);
  const b3 = v128.load(from, 112);
  for (const end = cells + count * CELL; cells < end; cells += CELL, rows += 8) {
    const first = v128.load32_splat(rows, 0);
    const second = v128.load32_splat(rows, 4);
    v128.store(cells, multiplyAdd(first, a0, multiplyAdd(second, b0, v128.load(cells, 0))), 0);
    v128.store(cells, multiplyAdd(first, a1, multiplyAdd(second, b1, v128.load(cells, 16))), 16);
    v128.store(cells, multiplyAdd(first, a2, multiplyAdd(second, b2, v128.load(cells, 32))), 32);
    v128.store(cells, multiplyAdd(first, a3, multiplyAdd(second, b3, v128.load(cells, 48))), 48);
  }
}

export function clear(from: usize, cells: usize): void {
  const zero = f32x4.splat(0);
  for (const end = from + cells * CELL; from < end; from += CELL) {
    v128.store(from, zero, 0);
    v128.store(from, zero, 16);
    v128.store(from, zero, 32);
    v128.store(from, zero, 48);
  }
}
