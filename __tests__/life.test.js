// Seeded random walks through a project's life. PROPERTY_SCALE makes more of them, and PROPERTY_SEED others.
import { posixTest } from './support/machine.js';
import { runs } from './support/properties.js';
import { Walk } from './support/walk.js';

const { seed, numRuns } = runs(4);
const STEPS = 10;

posixTest.each(Array.from({ length: numRuns }, (_, index) => seed * 1000 + index))('walk %i', async (its) => {
  const walk = new Walk(its);
  try {
    await walk.run(STEPS);
  } catch (error) {
    throw new Error(`${walk.log.join('\n')}\n\n${error.message}`, { cause: error });
  }
});
