export * from './frontier';
