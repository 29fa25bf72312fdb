import { groupBy, sortBy } from '../base/collections.js';
import type { Catalog } from '../catalog/model.js';
import { loadingEach } from '../tree/loading.js';
import type { FileChange } from './changed-text.js';
import { type Gain, gainsOf } from './gains.js';
import { digestFor, inventoryOf, type Item, type ItemFilter } from './inventory.js';
import { fileParts, type Part } from './parts.js';

export const CHANGES = ['added', 'changed', 'renamed', 'removed'] as const;

export interface Change {
  change: (typeof CHANGES)[number];
  kind: Item['kind'];
  name: string;
  /** The name before a rename. */
  from?: string;
  path: string;
  /** Whether a consumer that asks for it by name will fail to update. */
  breaking: boolean;
  powers: Gain[];
  /** The changed text, where it was asked for. */
  files?: FileChange[];
}

export interface Comparison {
  matters?: ItemFilter;
  /** Resources that are known to be the same in both, and so are not read. */
  isSame?: ItemFilter;
  /** The files that a resource links to count as its own, as they do once it is installed. */
  withLinked?: boolean;
  /** Gives each change its `files`. */
  patch?: boolean;
}

const SAME_ENOUGH = 0.6;
/** Past this many pairs, only an exact match counts as a rename. */
const MOST_COMPARISONS = 250_000;

/** Takes out of both sets the items that share a key, and returns them as pairs. */
function pairBy(before: Set<Item>, after: Set<Item>, key: (item: Item) => string): [Item, Item][] {
  const waiting = groupBy(before, (item) => `${item.kind} ${key(item)}`);
  return [...after].flatMap((item): [Item, Item][] => {
    const old = key(item) === '' ? undefined : waiting.get(`${item.kind} ${key(item)}`)?.shift();
    return old && before.delete(old) && after.delete(item) ? [[old, item]] : [];
  });
}

function pairSimilar(before: Set<Item>, after: Set<Item>): [Item, Item][] {
  if (before.size * after.size > MOST_COMPARISONS) return [];
  const linesOf = ({ text }: Item) =>
    new Set(
      text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    );
  const olds = [...before].map((item) => ({ item, lines: linesOf(item) }));
  return [...after].flatMap((item): [Item, Item][] => {
    const lines = [...linesOf(item)];
    const match = olds.find((old) => {
      if (old.item.kind !== item.kind || !before.has(old.item)) return false;
      return (
        lines.filter((line) => old.lines.has(line)).length / Math.max(lines.length, old.lines.size) >=
        SAME_ENOUGH
      );
    });
    return match && before.delete(match.item) && after.delete(item) ? [[match.item, item]] : [];
  });
}

function describe(old: Item | undefined, item: Item): Change {
  const renamed = old !== undefined && old.name !== item.name;
  return {
    change: old === undefined ? 'added' : renamed ? 'renamed' : 'changed',
    kind: item.kind,
    name: item.name,
    from: renamed ? old.name : undefined,
    path: item.path,
    breaking: renamed,
    powers: gainsOf(old?.powers(), item.powers(), item.kind === 'agent'),
  };
}

interface Found {
  change: Change;
  old?: Item;
  item?: Item;
}

/** A file that several resources hold, as a plugin and its skill do, is shown once, with the narrowest. */
async function withText(
  found: Found[],
  base: Catalog,
  head: Catalog,
  withLinked: boolean,
): Promise<Change[]> {
  const { changedFiles } = await import('./changed-text.js');
  const partsOf = ({ tree }: Catalog, item: Item | undefined): Part[] => {
    if (!item) return [];
    const scripts = item.powers().abilities.flatMap(({ path }) => path ?? []);
    return [...item.parts(), ...fileParts(tree, [...scripts, ...(withLinked ? item.linked() : [])])];
  };
  const ordered = sortBy(found, ({ change }) => (change.kind === 'plugin' ? 'b' : 'a'));
  const changes = await loadingEach(ordered, ({ change, old, item }) => ({
    ...change,
    files: changedFiles(partsOf(base, old), partsOf(head, item)),
  }));
  const seen = new Set<string>();
  const isFirst = ({ path, part = '', patch = '' }: FileChange): boolean =>
    seen.size < seen.add(`${path}\0${part}\0${patch}`).size;
  return changes.map((change) => ({ ...change, files: change.files.filter(isFirst) }));
}

/** What differs between two catalogs, and what each resource can newly do. */
export async function diffCatalogs(
  base: Catalog,
  head: Catalog,
  { matters = () => true, isSame, withLinked = false, patch = false }: Comparison = {},
): Promise<Change[]> {
  const digest = digestFor(base.tree, head.tree);
  const [olds, news] = await Promise.all([
    inventoryOf(base, digest, isSame),
    inventoryOf(head, digest, isSame),
  ]);
  const [before, after] = [new Set(olds), new Set(news)];
  const pairs = [
    ...pairBy(before, after, ({ name, path }) => `${name} ${path}`),
    ...pairBy(before, after, ({ name }) => name),
    // Servers and remote plugins share a file with others, so for them one path proves nothing.
    ...pairBy(before, after, ({ path }) => (/\.mcp\.json$|\.claude-plugin\//.test(path) ? '' : path)),
    ...pairBy(before, after, ({ text }) => text.replaceAll('\r', '').trim()),
    ...pairSimilar(before, after),
  ];
  const current = [...pairs, ...[...after].map((item) => [undefined, item] as const)];
  const described = await loadingEach(
    current.filter(
      ([old, item]) => matters(item) || (old !== undefined && old.name !== item.name && matters(old)),
    ),
    ([old, item]): Found[] => {
      const change = describe(old, item);
      // A script that it runs can change while its own files do not.
      const differs = old?.digest !== item.digest || change.breaking || change.powers.length > 0;
      const linked = !differs && withLinked ? item.linked() : [];
      return differs || digest(base.tree, '', linked) !== digest(head.tree, '', linked)
        ? [{ change, old, item }]
        : [];
    },
  );
  const found = [
    ...described.flat(),
    ...[...before].filter(matters).map((old): Found => {
      const { kind, name, path } = old;
      return {
        old,
        change: { change: 'removed', kind, name, path, breaking: kind !== 'settings', powers: [] },
      };
    }),
  ];
  const changes = patch ? await withText(found, base, head, withLinked) : found.map(({ change }) => change);
  return sortBy(changes, ({ kind, name, path }) => `${kind} ${name} ${path}`);
}
