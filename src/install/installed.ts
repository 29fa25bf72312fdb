// What a project holds, from its lock and its files alone.
import { groupBy, own } from '../base/collections.js';
import { toTokens } from '../catalog/listing.js';
import type { Kind } from '../catalog/model.js';
import { findDrift } from '../lock/drift.js';
import { originOf, pathsOf, pinId, splitId } from '../lock/lock.js';
import { patchPath } from '../lock/patches.js';
import type { Project } from '../lock/project.js';
import type { PlatformId } from '../platforms/platform.js';
import { tokensIn } from './notices/context-cost.js';
import { type Load } from './notices/context-loads.js';

export interface Installed {
  name: string;
  type: Kind;
  repo_name: string;
  from: string;
  pin: string;
  files: string[];
}

export interface Inspected extends Installed {
  url?: string;
  ref?: string;
  tag?: string;
  state: 'ok' | 'patched' | 'edited' | 'missing';
  /** The path of its patch. */
  patch?: string;
  /** What it adds to every request. Null where no file tells, as for a server's tools. */
  tokens: number | null;
  /** The same in each assistant that loads it, with that assistant's markup. */
  context: Partial<Record<PlatformId, number>>;
}

function pinFrom({ lock }: Project, from: string) {
  const [repo = '', plugin = ''] = from.split(/[:/]/);
  return own(lock?.sources, `${repo}/${plugin}`) ?? own(lock?.sources, repo);
}

export function installedIn(project: Project): Installed[] {
  return Object.entries(project.lock?.resources ?? {}).map(([id, resource]) => {
    const pin = pinFrom(project, resource.from);
    return {
      name: splitId(id).name,
      type: splitId(id).kind,
      repo_name: originOf(id, resource).repo,
      from: resource.from,
      pin: pin ? pinId(pin) : '',
      files: pathsOf(resource),
    };
  });
}

function costOf(loads: readonly Load[] = []): Pick<Inspected, 'tokens' | 'context'> {
  const groups = [...groupBy(loads, ({ platform }) => platform)];
  const lengths = groups.map(([, group]) => group.reduce((sum, { text }) => sum + text, 0));
  return {
    tokens: groups.length > 0 ? toTokens(Math.max(...lengths)) : null,
    context: Object.fromEntries(groups.map(([platform, group]) => [platform, tokensIn(group)])),
  };
}

export async function inspect(project: Project, loads: readonly Load[]): Promise<Inspected[]> {
  const byResource = groupBy(loads, ({ resource }) => resource);
  const drift = await findDrift(project);
  return installedIn(project).map((item) => {
    // A shared config that does not parse is no one resource's drift.
    const mine = drift.filter(({ resource, path }) =>
      resource === undefined ? item.files.includes(path) : resource === `${item.type}/${item.name}`,
    );
    const { url, ref, tag } = pinFrom(project, item.from) ?? {};
    const state = (['edited', 'missing'] as const).find((each) => mine.some((one) => one.state === each));
    const id = `${item.type}/${item.name}`;
    const patch = own(project.lock?.resources, id)?.patch && patchPath(id);
    return {
      ...item,
      url,
      ref,
      tag,
      state: state ?? (patch ? 'patched' : 'ok'),
      patch,
      ...costOf(byResource.get(id)),
    };
  });
}
