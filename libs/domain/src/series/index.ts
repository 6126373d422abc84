export * from './table';
export * from './window';
