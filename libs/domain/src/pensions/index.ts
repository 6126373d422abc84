export * from './discounting';
export * from './payment-schedule';
export * from './pension-value';
