export * from './horizon-allocation';
