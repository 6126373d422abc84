export * from './live';
export * from './main-flow';
