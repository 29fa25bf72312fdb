import { systemCode } from '../../base/errors.js';
import { onDemand } from '../../base/on-demand.js';

const vm = onDemand<typeof import('node:vm')>('node:vm');

export class OutOfTime extends Error {}

/** Runs our own function, and stops it even inside a regular expression. Only a script can be given a timeout. */
export function withinTime<T>(milliseconds: number, work: () => T): T {
  try {
    return vm().runInNewContext('work()', { work }, { timeout: Math.ceil(milliseconds) }) as T;
  } catch (error) {
    throw systemCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
  }
}
