// `policy.deny` and `policy.allow`, held against what resources can do.
import { groupBy, unique } from '../base/collections.js';
import { enumerate, plural } from '../base/phrases.js';
import { askingFor } from '../config/requests.js';
import { type LockedResource, originOf, splitId } from '../lock/lock.js';
import type { Project } from '../lock/project.js';
import { extended, PolicyRefusal, savedLines } from './refusal.js';

export interface Holder extends Pick<LockedResource, 'from' | 'path' | 'neededBy'> {
  id: string;
  /** The lock knows only their kinds. */
  powers: { kind: string; what?: string }[];
}

export function lockedHolder([id, resource]: [string, LockedResource]): Holder {
  return { ...resource, id, powers: (resource.powers ?? []).map((kind) => ({ kind })) };
}

export function checkPowers(project: Project, holders: Holder[]): void {
  const { policy, root } = project.manifest;
  const refused = holders.flatMap((holder) => {
    const powers = holder.powers.filter(({ kind }) => policy.deny.has(kind));
    if (powers.length === 0) return [];
    const origin = originOf(holder.id, { from: holder.from, path: holder.path });
    const exceptions = policy.allow.map(({ repo = '', name }) => ({ kind: origin.kind, repo, name }));
    return askingFor(exceptions, origin).length > 0 ? [] : [{ ...holder, powers, repo: origin.repo }];
  });
  const [first] = refused;
  if (!first) return;
  const lineOf = savedLines(project);
  const lines = new Map([...policy.deny].map(([kind, entry]) => [kind, lineOf(entry)]));
  const label = ({ id, from }: Holder): string => `${splitId(id).kind} ${from}`;
  const details = refused.flatMap((holder) =>
    [...groupBy(holder.powers, ({ kind }) => kind)].map(([kind, [{ what }, ...more]]) => {
      const needers = holder.neededBy?.map((id) => id.replace('/', ' ')) ?? [];
      const who = label(holder) + (needers.length > 0 ? `, needed by ${enumerate(needers)},` : '');
      const example =
        what === undefined ? '' : `: ${what}${more.length > 0 ? ` (and ${more.length} more)` : ''}`;
      return `${who} has "${kind}", denied on line ${lines.get(kind)?.line ?? 1}${example}`;
    }),
  );
  const kinds = unique(refused.flatMap(({ powers }) => powers.map(({ kind }) => kind)));
  const [subject, it] =
    refused.length === 1 ? [label(first), 'it'] : [plural(refused.length, 'resource'), 'them'];
  const line = extended(
    root.get('policy', 'allow'),
    refused.map(({ from }) => from),
  );
  throw new PolicyRefusal(
    `the policy denies ${enumerate(kinds.map((kind) => `"${kind}"`))} to ${subject}`,
    {
      at: lines.get(kinds[0] ?? '') ?? lineOf(root.get('policy')),
      details,
      remedy: `Leave ${it} out of aix.yaml, or make an exception with this line under "policy": ${line}`,
    },
    unique(refused.map(({ repo }) => repo)),
  );
}
