export * from './asset-universe';
