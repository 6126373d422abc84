export * from './dated-rule';
export * from './mandatory-plan';
export * from './minimum-rate';
export * from './recovery';
export * from './technical-rate-ceiling';
