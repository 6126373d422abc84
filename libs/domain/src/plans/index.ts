export * from './member-assumptions';
export * from './plan-terms';
