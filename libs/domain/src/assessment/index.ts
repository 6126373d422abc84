export * from './assess';
export * from './crossings';
export * from './roll-forward';
