export * from './dated-rule';
export * from './minimum-rate';
