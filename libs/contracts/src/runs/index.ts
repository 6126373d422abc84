export * from './references';
export * from './run';
