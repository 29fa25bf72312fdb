// The policy held against the lock, which needs neither git nor the cache.
import { enumerate } from '../base/phrases.js';
import { isShorthand, parseAddress } from '../git/url.js';
import { disagreements, type Project } from '../lock/project.js';
import { checkPowers } from './denied.js';
import { checkRepos, checkSources } from './sources.js';

/** What the lock cannot answer. */
export interface Doubts {
  /** The lock was written before the policy denied anything. */
  unrecorded?: string;
  /** The keys of the sources whose whole address it does not hold. */
  sources: string[];
}

/** Throws where the lock shows a breach. A lock that disagrees with aix.yaml is about to change, and is not judged. */
export function checkLockedPolicy(project: Project): Doubts {
  const { lock, manifest, disk } = project;
  const { sources, deny } = manifest.policy;
  checkRepos(project);
  if (!lock || (!sources && deny.size === 0) || disagreements(project).length > 0) return { sources: [] };
  // Another version of a plugin, `repo/name@range`, comes from a source that has a key of its own.
  const pins = Object.entries(sources ? lock.sources : {}).filter(
    ([key]) => key.includes('/') && !/^[^/]+\/[^/@]+@[^/]+$/.test(key),
  );
  checkSources(
    project,
    pins
      .filter(([, { url }]) => !url.startsWith('local:'))
      .map(([key, { url }]) => ({
        key,
        address: parseAddress(isShorthand(url) ? `https://github.com/${url}` : url, disk.root),
      })),
  );
  const resources = Object.entries(deny.size > 0 ? lock.resources : {});
  checkPowers(
    project,
    resources.map(([id, resource]) => ({
      ...resource,
      id,
      powers: (resource.powers ?? []).map((kind) => ({ kind })),
    })),
  );
  const unrecorded = resources.filter(([, { powers }]) => !powers).map(([id]) => id);
  return {
    unrecorded:
      unrecorded.length > 0
        ? `the policy cannot be checked, because the lock does not list the powers of ${enumerate(unrecorded, 'and', 3)}`
        : undefined,
    sources: pins.filter(([, { url }]) => /^(?:local|npm):/.test(url)).map(([key]) => key),
  };
}
