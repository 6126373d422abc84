export * from './bootstrap';
export * from './bus-server';
export * from './decorators';
