export * from './run-executor';
export * from './run-store';
export * from './stored-references';
export * from './study-host';
