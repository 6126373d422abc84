export * from './changes';
export * from './queries';
