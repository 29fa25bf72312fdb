// The policy held against the lock, which needs neither git nor the cache.
import { enumerate } from '../base/phrases.js';
import { isShorthand, parseAddress } from '../git/url.js';
import type { Pin } from '../lock/lock.js';
import { disagreements, type Project } from '../lock/project.js';
import { checkPowers, lockedHolder } from './denied.js';
import { checkRepos, checkSources } from './sources.js';

/** What the lock cannot answer. */
export interface Doubts {
  /** The lock was written before the policy denied anything. */
  unrecorded?: string;
  /** The keys of the sources whose whole address it does not hold. */
  sources: string[];
}

/** The keys of the lock's sources that aix.yaml does not name. */
function furtherPins({ lock, manifest }: Project): [string, Pin][] {
  // Another version of a plugin, `repo/name@range`, comes from a source that has a key of its own.
  return Object.entries(manifest.policy.sources ? (lock?.sources ?? {}) : {}).filter(
    ([key]) => key.includes('/') && !/^[^/]+\/[^/@]+@[^/]+$/.test(key),
  );
}

/** The keys of the sources that must be opened to be checked, because the lock does not hold their whole address. */
export function uncheckedSources(project: Project): string[] {
  return furtherPins(project)
    .filter(([, { url }]) => /^(?:local|npm):/.test(url))
    .map(([key]) => key);
}

/** Throws where the lock shows a breach. A lock that disagrees with aix.yaml is about to change, and is not judged. */
export function checkLockedPolicy(project: Project): Doubts {
  const { lock, manifest, disk } = project;
  const { sources, deny } = manifest.policy;
  checkRepos(project);
  if (!lock || (!sources && deny.size === 0) || disagreements(project).length > 0) return { sources: [] };
  checkSources(
    project,
    furtherPins(project)
      .filter(([, { url }]) => !url.startsWith('local:'))
      .map(([key, { url }]) => ({
        key,
        address: parseAddress(isShorthand(url) ? `https://github.com/${url}` : url, disk.root),
      })),
  );
  const resources = Object.entries(deny.size > 0 ? lock.resources : {});
  checkPowers(project, resources.map(lockedHolder));
  const unrecorded = resources.filter(([, { powers }]) => !powers).map(([id]) => id);
  return {
    unrecorded:
      unrecorded.length > 0
        ? `the policy cannot be checked, because the lock does not list the powers of ${enumerate(unrecorded, 'and', 3)}`
        : undefined,
    sources: uncheckedSources(project),
  };
}
