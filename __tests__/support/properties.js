// Properties are seeded, so that a failure repeats. PROPERTY_SCALE multiplies the number of runs, and PROPERTY_SEED changes the seed.
import { jest } from '@jest/globals';

const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
if (SCALE > 1) jest.setTimeout(Math.min(300_000 * SCALE, 2 ** 31 - 1));

/** The parameters of `fc.assert`. */
export const runs = (count) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Math.ceil(count * SCALE),
});
