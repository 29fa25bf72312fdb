// The libraries that several folders load on demand.
import { onDemand } from './on-demand.js';

export const picomatch = onDemand<typeof import('picomatch')>('#picomatch');
export const semver = onDemand<typeof import('semver')>('#semver');
