const { paths } = require('./tsconfig.base.json').compilerOptions;

const moduleNameMapper = Object.fromEntries(
  Object.entries(paths).map(([alias, [path]]) => [
    `^${alias.replace('*', '(.*)')}$`,
    `<rootDir>/${path.replace('*', '$1')}`,
  ]),
);

const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true },
  },
};

module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/libs', '<rootDir>/services', '<rootDir>/test'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.ts$': ['@swc/jest', swc] },
  // Looked up through the sandbox's global object, Math makes numerical loops many times slower.
  sandboxInjectedGlobals: ['Math'],
  moduleNameMapper,
  testTimeout: 120_000,
  maxWorkers: 2,
};
