/** The kernel works on 16 draws at a time. A cell holds one number for each: four vectors of four floats. */
export const DRAWS: i32 = 16;
export const CELL: usize = 64;

/** Constants are read from memory, because V8 rebuilds a vector literal from scalars at every use. */
export function constant(table: usize, index: usize): v128 {
  return v128.load32_splat(table + 4 * index);
}

export function multiplyAdd(left: v128, right: v128, addend: v128): v128 {
  return f32x4.add(f32x4.mul(left, right), addend);
}
