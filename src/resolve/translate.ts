// What the project should hold: each checked resource, translated for the chosen assistants.
import { groupBy, sortBy, uniqueBy } from '../base/collections.js';
import { fingerprint } from '../base/hash.js';
import { counter } from '../base/progress.js';
import { bytesOf, type Content } from '../base/spool.js';
import { type SpooledFile, spoolFile } from '../catalog/contents.js';
import { toLockedEntry } from '../lock/entry-keys.js';
import type { Outputs } from '../lock/lock.js';
import { executablesOf } from '../lock/modes.js';
import { inHome } from '../platforms/home/paths.js';
import type { Translation } from '../platforms/platform.js';
import {
  partsTarget,
  type Target,
  translateHook,
  translatePart,
  translatePlugin,
} from '../platforms/translation/translate.js';
import type { Finding } from '../rules/finding.js';
import { loadingEach } from '../tree/loading.js';
import type { Checked } from './checked.js';
import { hiddenTextIn } from './hidden-text.js';
import { notingReads } from './inputs.js';
import { type Part, partId } from './parts.js';
import { relink } from './relink.js';

type Translated = Checked & Omit<Translation, 'files'> & { files: SpooledFile[] };

export interface Built extends Translated {
  /** As the lock lists them. `executables` may lack a bit that the OS which wrote the lock could not see. */
  outputs: Outputs;
  /** The ids of the parts that are given their names in this run. */
  newParts: string[];
  /** The text in its files and entries that a reviewer would not see. */
  hidden: Finding[];
}

function translated(checked: Checked, { files, entries, losses }: Translation): Translated {
  return { ...checked, files: files.map(spoolFile), entries, losses };
}

function withHomePaths(resource: Translated): Translated {
  return { ...resource, files: resource.files.map((file) => ({ ...file, path: inHome(file.path) })) };
}

function translateOne(each: Checked, own: Part[], target: Target): Translated {
  const { resource, name } = each;
  if (resource.kind === 'hook') return translated(each, translateHook(resource, name, target));
  if (resource.kind !== 'plugin') return translated(each, translatePart(resource, name, target));
  const servers = new Map(
    own.filter((part) => part.resource.kind === 'mcp').map((part) => [part.resource.name, part.name]),
  );
  const all = [
    translatePlugin(resource, name, { ...target, renames: { plugin: name, servers } }),
    ...own.map((part) => {
      const translation = translatePart(part.resource, part.name, {
        ...(part.resource.kind === 'instruction' ? target : partsTarget(target)),
        renames: { plugin: name, servers },
      });
      return {
        ...translation,
        losses: translation.losses.map((loss) => ({ ...loss, part: `${part.resource.kind} ${part.name}` })),
      };
    }),
  ];
  return translated(
    { ...each, notes: [...each.notes, ...own.flatMap(({ note }) => note ?? [])] },
    {
      files: uniqueBy(
        all.flatMap(({ files }) => files),
        ({ path }) => path,
      ),
      entries: all.flatMap(({ entries }) => entries),
      losses: all.flatMap(({ losses }) => losses),
    },
  );
}

/** Hashes and scans what a resource has become. Its copies for several assistants are read once. */
function toBuilt(resource: Translated, parts: Part[]): Built {
  const executables = executablesOf(resource.files, resource.modesFrom);
  const listed = new Set(executables);
  const files = resource.files.map((file) => (listed.has(file.path) ? { ...file, executable: true } : file));
  const hidden = resource.entries.flatMap(({ file, value }) =>
    hiddenTextIn(file, Buffer.from(JSON.stringify(value)), resource.options),
  );
  const hashes = new Map<Content, string>();
  for (const { path, bytes: content } of files) {
    if (hashes.has(content)) continue;
    const bytes = bytesOf(content);
    hashes.set(content, fingerprint(bytes));
    hidden.push(...hiddenTextIn(path, bytes, resource.options));
  }
  const outputs = {
    files: Object.fromEntries(files.map(({ path, bytes }) => [path, hashes.get(bytes) ?? ''])),
    executables,
    entries: resource.entries.map(toLockedEntry),
  };
  return { ...resource, files, outputs, hidden, newParts: parts.filter(({ isHeld }) => !isHeld).map(partId) };
}

/** `neighbours` are translated only for the links to them. `parts` are those of both. */
export async function translateAll(
  checked: Checked[],
  neighbours: Checked[],
  parts: Part[],
  target: Omit<Target, 'tree'>,
): Promise<Built[]> {
  const partsOf = groupBy(parts, ({ owner }) => owner.id);
  const wanted = new Set(checked.map(({ id }) => id));
  const all = await loadingEach(
    sortBy([...checked, ...neighbours], ({ id, from }) => `${id} ${from}`),
    (each) =>
      notingReads(each, () => translateOne(each, partsOf.get(each.id) ?? [], { ...target, tree: each.tree })),
    'Translating',
  );
  const linked = (await relink(all, parts, target.home)).filter(({ id }) => wanted.has(id));
  const count = counter('Hashing', linked.length);
  return linked.map((each) => {
    const built = toBuilt(target.home ? withHomePaths(each) : each, partsOf.get(each.id) ?? []);
    count();
    return built;
  });
}
