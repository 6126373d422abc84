export * from './assess';
export * from './crossings';
export * from './fund-limits';
export * from './roll-forward';
