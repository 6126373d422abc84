export * from './yearly-claims';
