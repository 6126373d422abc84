export * from './priority';
export * from './worker-pool';
