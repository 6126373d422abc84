export * from './return-statistics';
