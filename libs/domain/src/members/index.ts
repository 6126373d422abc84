export * from './faulty-members';
export * from './generator';
