// `policy.sources`, which is asked before a source is contacted.
import { unique } from '../base/collections.js';
import { plural } from '../base/phrases.js';
import { matchesPattern, normalForm } from '../config/source-patterns.js';
import { type Address, withoutRef } from '../git/url.js';
import type { Project } from '../lock/project.js';
import { extended, PolicyRefusal, savedLines } from './refusal.js';

export interface Contact {
  /** Its key in the lock's `sources`. Absent for a source that is yet to be named. */
  key?: string;
  address: Address;
}

function labelOf(key: string | undefined): string {
  if (key === undefined) return '';
  const [, owner, submodule] = /^(.+?)\/\.\/(.+)$/.exec(key) ?? [];
  if (owner && submodule) return ` (the submodule ${submodule} of ${owner})`;
  return key.includes('/') ? ` (the plugin ${key.replace('/', ':')})` : ` (the repository ${key})`;
}

/** A registry that a marketplace names decides what a package's name means, so it is a source too. */
function withRegistry({ key, address }: Contact): Contact[] {
  const url = address.npm?.registry;
  return [{ key, address: withoutRef(address) }, ...(url === undefined ? [] : [{ key, address: { url } }])];
}

export function checkSources(project: Project, contacts: Contact[]): void {
  const { policy, root } = project.manifest;
  const { sources } = policy;
  if (!sources) return;
  const refused = contacts.flatMap(withRegistry).filter(({ address }) => {
    const form = normalForm(address);
    return !form || !sources.some((pattern) => matchesPattern(pattern, form));
  });
  if (refused.length === 0) return;
  const list = root.get('policy', 'sources');
  const names = refused.map(({ key, address }) => address.url + labelOf(key));
  const urls = refused.map(({ address }) => address.url);
  const remedy = refused.every(({ address }) => normalForm(address))
    ? `Leave it out of aix.yaml, or allow it with this line under "policy": ${extended(list, urls)}`
    : 'No pattern matches a URL with "..", "\\", an encoded "/" or an unusual host. Write it plainly, or leave it out of aix.yaml.';
  throw new PolicyRefusal(
    `the policy does not allow ${names.length === 1 ? `the source ${names.join()}` : plural(names.length, 'source')}`,
    {
      at: savedLines(project)(list),
      details: names.length === 1 ? [] : names,
      remedy,
    },
    unique(refused.flatMap(({ key }) => key?.split('/', 1) ?? [])),
  );
}

/** The repositories of aix.yaml, all at once, so that one refusal names them all. */
export function checkRepos(project: Project): void {
  checkSources(
    project,
    project.manifest.repos.map(({ name, address }) => ({ key: name, address })),
  );
}
