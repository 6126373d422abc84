export * from './audit-log';
export * from './follower';
export * from './format';
export * from './store';
