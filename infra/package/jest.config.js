import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  testMatch: ['**/*.package.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  globalSetup: undefined,
  globalTeardown: undefined,
  testTimeout: 600_000,
  maxWorkers: 1,
};
