// A lock of version 1, as one of today. What it did not record is worked out from what it did.
import { groupBy, own, unique } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import { slugOf } from '../catalog/names.js';
import { isWildcard, matchesOrigin, parseRequestKey, requestKey, type Wish } from '../config/requests.js';
import { sectionAt } from '../platforms/index.js';
import { Contexts } from './context.js';
import { type Lock, type LockedResource, originOf, splitId } from './lock.js';

interface FirstVersion extends Lock {
  /** 2 if the second translator expanded the requests, but for those in `firstEdition`. */
  edition?: number;
  firstEdition?: string[];
}

/** An entry may have the name as its author declared it, of which the lock has the slug. */
function looseKey({ name }: Wish): string {
  return slugOf(baseName(name));
}

/** Which of some entries gave each resource, all of one kind and source. */
function attribute(requests: Wish[], resources: [string, LockedResource][]): Map<string, Wish[]> {
  const patterns = requests.filter(isWildcard);
  const named = requests.filter((request) => !isWildcard(request));
  const aliases = groupBy(named, ({ as }) => as);
  const plain = groupBy(aliases.get(undefined) ?? [], ({ name }) => /(?:^|\/)\.(?:[/#]|$)/.test(name));
  const byName = groupBy(plain.get(false) ?? [], looseKey);
  const asking = new Map(
    resources.map(([id, resource]) => {
      const [origin, { name }] = [originOf(id, resource), splitId(id)];
      // A bare name also fits the parts that a pattern took with their plugin's name in front.
      const isMeant = (request: Wish): boolean =>
        request.name.includes('/')
          ? slugOf(request.name) === slugOf(origin.name)
          : name === baseName(origin.name);
      const entries = aliases.get(name) ?? [
        ...(byName.get(looseKey(origin)) ?? []).filter(isMeant),
        ...(plain.get(true) ?? []).filter((request) => matchesOrigin(request, origin)),
      ];
      return [
        id,
        entries.length > 0 ? entries : patterns.filter((each) => matchesOrigin(each, origin)).slice(0, 1),
      ];
    }),
  );
  const used = new Set([...asking.values()].flat());
  const unused = (aliases.get(undefined) ?? []).filter((request) => !used.has(request));
  for (const [id, entries] of asking)
    if (entries.length === 0) asking.set(id, unused.length > 0 ? unused : patterns);
  return asking;
}

/** The ids that a plugin's files suggest for its parts. A command that is written as a skill counts as both. */
function partsIn(name: string, { files, entries = [] }: LockedResource, lock: Lock): string[] {
  const isLoose = lock.platforms.some((id) => id !== 'claude');
  const vendored = (path: string): boolean => path.slice(1).startsWith(`claude/skills/${name}/`);
  const written = Object.keys(files).flatMap((path) => {
    const [, root, folder = '', stem = '', rest] = /^.(\w+)\/([\w-]+)\/([^/.]+)(.*)$/.exec(path) ?? [];
    if (folder === 'commands' || folder === 'agents') return [`${folder.slice(0, -1)}/${stem}`];
    if (/rules|instructions/.test(folder)) return [`instruction/${stem}`];
    if (folder !== 'skills' || rest !== '/SKILL.md' || vendored(path)) return [];
    const isCommand = root === 'codex' && own(files, path.replace('SKILL.md', 'agents/openai.yaml'));
    const command = `command/${stem.replace(/-command$/, '')}`;
    return isCommand ? [command] : root === 'github' ? [command, `skill/${stem}`] : [`skill/${stem}`];
  });
  const inside = Object.keys(files)
    .filter((path) => isLoose && vendored(path))
    .flatMap((path) => /([^/]+)\/SKILL\.md$/.exec(path)?.[1] ?? [])
    .filter((stem) => !written.includes(`skill/${name}-${stem}`))
    .map((stem) => `skill/${stem}`);
  const shared = entries.flatMap(({ file, section, name: entry }) => {
    const { noun = 'mcp', shape } = sectionAt(file, section) ?? {};
    return shape === 'list' ? [] : [`${noun}/${entry}`];
  });
  return unique([...written, ...inside, ...shared]).filter((id) => !own(lock.resources, id));
}

export function migrate(stored: FirstVersion): Lock {
  if (stored.lockVersion > 1) {
    for (const resource of Object.values<Partial<LockedResource>>(stored.resources)) resource.generator ??= 1;
    return stored;
  }
  const { edition, firstEdition, ...lock } = stored;
  const isFirst = new Set(edition === undefined ? lock.requests : firstEdition);
  const requests = lock.requests.flatMap((key) => parseRequestKey(key) ?? []).filter((each) => !each.exclude);
  const scopeOf = ({ kind, repo }: Wish): string => `${kind} ${repo}`;
  const byScope = groupBy(requests, scopeOf);
  const asked = Object.entries(lock.resources).filter(([, { indirect }]) => !indirect);
  for (const [scope, resources] of groupBy(asked, ([id, resource]) => scopeOf(originOf(id, resource)))) {
    const asking = attribute(byScope.get(scope) ?? [], resources);
    for (const [id, resource] of resources) resource.askedBy = asking.get(id)?.map(requestKey);
  }
  for (const [id, resource] of Object.entries(lock.resources)) {
    const { kind, name } = splitId(id);
    resource.generator = edition === undefined || resource.askedBy?.some((key) => isFirst.has(key)) ? 1 : 2;
    if (kind === 'plugin') resource.parts = partsIn(name, resource, lock);
  }
  const contexts = new Contexts(lock.resources, lock.platforms);
  for (const [id, resource] of Object.entries(lock.resources)) resource.context = contexts.digest(id);
  const early = new Set(requests.filter((each) => isFirst.has(requestKey(each))).map(({ repo }) => repo));
  for (const [key, pin] of Object.entries(lock.sources))
    if (!key.includes('/')) pin.discovery = early.has(key) ? 1 : 2;
  return lock;
}
