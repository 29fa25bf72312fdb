// What the project should hold: each checked resource, translated for the chosen assistants.
import { groupBy, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { fingerprint } from '../base/hash.js';
import { foldCase } from '../base/paths.js';
import { bytesOf } from '../base/spool.js';
import { type SpooledFile, spoolFile } from '../catalog/contents.js';
import { type Instructions, instructionsOf, openInstructions } from '../catalog/instructions.js';
import type { Server } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import { installName } from '../catalog/offers.js';
import { openPrompt, type Prompt } from '../catalog/prompt.js';
import { entryHash, type LockedResource, pinId } from '../lock/lock.js';
import { executablesOf } from '../lock/modes.js';
import { inHome } from '../platforms/home/paths.js';
import { skillDirectoryOf } from '../platforms/index.js';
import type { PlatformId, Translation } from '../platforms/platform.js';
import {
  partsTarget,
  type Target,
  translateHook,
  translatePart,
  translatePlugin,
} from '../platforms/translation/translate.js';
import { loading, loadingEach } from '../tree/loading.js';
import { relink } from './relink.js';
import type { Checked } from './resources.js';

type Translated = Checked & Omit<Translation, 'files'> & { files: SpooledFile[] };

/** `executables` is for the lock, and may lack a bit that the OS which wrote the lock could not see. */
export type Built = Translated & { executables: string[] };

/** A plugin's skill, command, agent or server, for the assistants that do not load plugins; or its instruction, for all. */
interface Part {
  owner: Checked;
  resource: Prompt | Server | Instructions;
  name: string;
}

function partsOf(checked: Checked[], platforms: PlatformId[]): Part[] {
  const alone = new Set(checked.map(({ request, from }) => `${request.kind} ${from}`));
  return checked.flatMap((owner) => {
    const { resource: plugin, tree, from } = owner;
    if (plugin.kind !== 'plugin') return [];
    const loose = platforms.some((id) => id !== 'claude')
      ? [...plugin.prompts.map((found) => openPrompt(tree, found)), ...plugin.servers]
      : [];
    const instructions = instructionsOf(owner.source.catalog, plugin).map((found) =>
      openInstructions(tree, found),
    );
    const parts = [...loose, ...instructions]
      .map((resource) => ({ owner, resource, name: installName(resource) }))
      .filter(({ resource, name }) => name !== '' && !alone.has(`${resource.kind} ${from}/${name}`));
    return uniqueBy(parts, ({ resource, name }) => `${resource.kind}/${name}`);
  });
}

/** Only Claude Code has namespaces. Elsewhere a part takes its plugin's name in front where it would clash. */
function withFreeNames(parts: Part[], checked: Checked[], isVendored: boolean): Part[] {
  const idOf = ({ resource, name }: Part): string => foldCase(`${resource.kind}/${name}`);
  const taken = new Set(checked.map(({ id }) => foldCase(id)));
  const rivals = groupBy(parts, idOf);
  return parts.map((part) => {
    if (!taken.has(idOf(part)) && rivals.get(idOf(part))?.length === 1) return part;
    const name = slugOf(`${part.owner.name}-${part.name}`);
    part.owner.notes.push(
      `${part.resource.kind === 'instruction' ? '' : 'outside Claude Code '}its ${part.resource.kind} "${part.name}" is "${name}", because the name is taken${part.resource.kind === 'skill' && isVendored ? '; OpenCode, Copilot and Cursor also see the vendored one, under the old name' : ''}`,
    );
    return { ...part, name };
  });
}

/** Two resources in one skill directory would be loaded as one. */
function checkDirectories(built: Translated[]): void {
  const owners = new Map<string, Translated>();
  for (const resource of built) {
    for (const { path } of resource.files) {
      const directory = skillDirectoryOf(foldCase(path));
      const other = directory === undefined ? undefined : owners.get(directory);
      if (directory !== undefined) owners.set(directory, resource);
      if (!other || other === resource) continue;
      const [first, second] = [other, resource].map(({ request, from }) => `${request.kind} ${from}`);
      throw new InputError(
        `name collision: ${first ?? ''} and ${second ?? ''} would share ${directory ?? ''}`,
        {
          code: 'ErrNameCollision',
          hint: `Rename one with "as", as in { from: "${resource.form ?? resource.from}", as: other-name }.`,
        },
      );
    }
  }
}

function translated(checked: Checked, { files, entries, losses }: Translation): Translated {
  return { ...checked, files: files.map(spoolFile), entries, losses };
}

function withHomePaths(resource: Translated): Translated {
  return { ...resource, files: resource.files.map((file) => ({ ...file, path: inHome(file.path) })) };
}

function withModes(resource: Translated): Built {
  const executables = executablesOf(resource.files, resource.modesFrom);
  const listed = new Set(executables);
  const files = resource.files.map((file) => (listed.has(file.path) ? { ...file, executable: true } : file));
  return { ...resource, files, executables };
}

export async function translateAll(
  checked: Checked[],
  platforms: PlatformId[],
  avoids?: Target['avoids'],
  home = false,
): Promise<Built[]> {
  const parts = withFreeNames(
    await loading(() => partsOf(checked, platforms)),
    checked,
    platforms.includes('claude'),
  );
  const skills = new Set(
    [...checked, ...parts].filter(({ resource }) => resource.kind === 'skill').map(({ name }) => name),
  );
  const partsByOwner = groupBy(parts, ({ owner }) => owner);
  const built = await loadingEach(checked, (each): Translated => {
    const { resource, name, tree } = each;
    const target: Target = { tree, edition: each.source.catalog.edition, platforms, skills, avoids, home };
    if (resource.kind === 'hook') return translated(each, translateHook(resource, name, target));
    if (resource.kind !== 'plugin') return translated(each, translatePart(resource, name, target));
    const own = partsByOwner.get(each) ?? [];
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
    return translated(each, {
      files: uniqueBy(
        all.flatMap(({ files }) => files),
        ({ path }) => path,
      ),
      entries: all.flatMap(({ entries }) => entries),
      losses: all.flatMap(({ losses }) => losses),
    });
  });
  checkDirectories(built);
  const linked = await relink(built, parts, home);
  return (home ? linked.map(withHomePaths) : linked).map(withModes);
}

export function toLocked({
  from,
  path,
  sha256,
  files,
  executables,
  entries,
  source,
  patch,
}: Built): LockedResource {
  return {
    from,
    path,
    pin: pinId(source.pin),
    sha256,
    patch: patch?.sha256,
    files: Object.fromEntries(files.map((file) => [file.path, fingerprint(bytesOf(file.bytes))])),
    executables,
    entries: entries.map(({ file, section, name, value, os }) => ({
      file,
      section,
      name,
      sha256: entryHash(value),
      os: os.length > 0 ? os : undefined,
    })),
  };
}
