export * from './fluctuation-reserve';
