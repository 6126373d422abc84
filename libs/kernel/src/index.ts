export * from './reference-paths';
export * from './simd-paths';
