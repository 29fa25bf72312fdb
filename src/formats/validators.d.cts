// The types of validators.cjs, which scripts/compile-schemas.js writes.
import type { ValidateFunction } from 'ajv';

declare const validators: Record<
  | 'skill'
  | 'agent'
  | 'hooksFile'
  | 'hookEvents'
  | 'server'
  | 'aixServer'
  | 'languageServers'
  | 'plugin'
  | 'marketplace'
  | 'settings'
  | 'manifest'
  | 'lock',
  ValidateFunction
>;
export = validators;
