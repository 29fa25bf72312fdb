import { availableParallelism } from 'node:os';

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/fixtures/', '<rootDir>/.cache/tools/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
  setupFilesAfterEnv: ['<rootDir>/scripts/jest-setup.js'],
  testSequencer: '<rootDir>/scripts/jest-sequencer.js',
  // More than one for each core, which would be idle while tests wait for retries, timeouts and the disk.
  maxWorkers: Math.min(2 * availableParallelism(), 12),
  testTimeout: 300_000,
};
