// Names that are both in the user's home and in a project. Each assistant settles those in its own way.
import { groupBy, isRecord, memoize, own, unique } from '../../base/collections.js';
import { AixError, systemCode } from '../../base/errors.js';
import { isDirectory } from '../../base/files.js';
import { enumerate } from '../../base/phrases.js';
import { MAIN_FILE } from '../../catalog/model.js';
import { TextFile } from '../../formats/text.js';
import { type Disk, ProjectDisk, readShared } from '../../lock/disk.js';
import { HomeDisk, homeSession } from '../../lock/home-disk.js';
import { type Lock, LOCK_FILE, splitId } from '../../lock/lock.js';
import { parseLock } from '../../lock/lock-file.js';
import type { Project } from '../../lock/project.js';
import { openConfig } from '../../lock/shared-config.js';
import { inHome } from '../../platforms/home/paths.js';
import { borrowsFrom } from '../../platforms/home/sharing.js';
import { PLATFORM_IDS, PLATFORMS } from '../../platforms/index.js';
import type { ConfigEntry, PlatformId } from '../../platforms/platform.js';

interface Sides {
  here: ProjectDisk;
  there: ProjectDisk;
  /** Whether the other side has a folder. Most have none, which saves a look for each resource. */
  has: (folder: string) => boolean;
}

interface Clash {
  platform: PlatformId;
  what: string;
  path: string;
  effect: string;
}

/** What is wrong on the other side is for a run there to report. */
async function quietly(work: () => Clash[] | Promise<Clash[]>): Promise<Clash[]> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof AixError || systemCode(error)) return [];
    throw error;
  }
}

function winner(platform: PlatformId, kind: string): string {
  if (platform === 'codex' && kind === 'skill') return 'will list both';
  return `will use only the one in ${PLATFORMS[platform].home.wins?.includes(kind) ? 'your home' : 'the project'}`;
}

/** The folders in which an assistant looks for skills, commands and agents. */
export function foldersOf(id: PlatformId, isHome: boolean): string[] {
  const { skillFolders, folders } = PLATFORMS[id];
  const inProject = [
    ...skillFolders,
    ...folders.filter((folder) => /^\.\w+\/(?:commands|agents)$/.test(folder)),
  ];
  if (!isHome) return inProject;
  const roots = [PLATFORMS[id].home.root, '~agents'];
  const borrowed = PLATFORM_IDS.filter((other) => borrowsFrom(id, other)).map(
    (other) => `${PLATFORMS[other].home.root}/skills`,
  );
  return [
    ...inProject.map(inHome).filter((folder) => roots.some((root) => folder.startsWith(`${root}/`))),
    ...borrowed,
  ];
}

function promptClashes({ here, there, has }: Sides, platform: PlatformId, file: string): Clash[] {
  const [, folder = '', kind = '', rest = ''] = /^([^/]+\/(skill|command|agent)s)\/(.+)$/.exec(file) ?? [];
  const name = rest.replace(/[/.].*/, '');
  if (kind === 'skill' ? rest !== `${name}/${MAIN_FILE.skill}` : rest.includes('/')) return [];
  if (!foldersOf(platform, here.isHome).includes(folder)) return [];
  return foldersOf(platform, there.isHome)
    .filter((other) => other.endsWith(`/${kind}s`) && has(other))
    .map((other) => there.locate(`${other}/${rest}`))
    .filter((real) => there.look(real).state === 'file' && there.full(real) !== here.full(here.locate(file)))
    .map((real) => ({
      platform,
      what: `${kind} ${name}`,
      path: there.full(real),
      effect: winner(platform, kind),
    }));
}

async function serverIn(disk: Disk, platform: PlatformId, path: string, name: string): Promise<unknown> {
  return own((await openConfig(disk, { ...PLATFORMS[platform].home.servers, path })).entries, name);
}

const STOPS = 'merges the two, and will not start with both a url and a command; rename this one with "as"';

async function serverClashes(
  { here, there }: Sides,
  platform: PlatformId,
  { file, name, value }: Pick<ConfigEntry, 'file' | 'name'> & { value?: unknown },
): Promise<Clash[]> {
  const { servers, projectServers } = PLATFORMS[platform].home;
  const [ours, theirs] = here.isHome ? [servers.path, projectServers] : [projectServers, servers.path];
  if (file !== ours) return [];
  const path = there.full(there.locate(theirs, true));
  const other = await serverIn(there, platform, theirs, name);
  if (!isRecord(other) || path === here.full(here.locate(ours, true))) return [];
  const mine = value ?? (await serverIn(here, platform, ours, name));
  const merged = { ...other, ...(isRecord(mine) && mine) };
  const effect =
    platform === 'codex' && 'url' in merged && 'command' in merged
      ? STOPS
      : platform === 'codex' || platform === 'opencode'
        ? 'will merge the two, key by key'
        : winner(platform, 'server');
  return [{ platform, what: `server ${name}`, path, effect }];
}

/** No assistant lets one hook or instruction hide another, so only the other lock can tell. */
function doubles({ there }: Sides, platforms: PlatformId[], ids: string[]): Clash[] {
  const added = ids.filter((id) => ['hook', 'instruction', 'plugin'].includes(splitId(id).kind));
  const bytes = added.length > 0 ? readShared(there, LOCK_FILE) : undefined;
  const other = bytes && parseLock(new TextFile(LOCK_FILE, bytes));
  const [path, effect] = [there.full(LOCK_FILE), 'may load it twice'];
  return added
    .filter((id) => own(other?.resources, id))
    .flatMap((id) =>
      platforms
        .filter((each) => other?.platforms.includes(each))
        .map((platform) => ({ platform, what: id.replace('/', ' '), path, effect })),
    );
}

/** Warns of the resources in `arriving`, and of any that stops an assistant. */
export async function clashWarnings(
  { disk: here, platforms }: Project,
  lock: Lock,
  arriving: readonly { id: string; entries: ConfigEntry[] }[] = [],
): Promise<string[]> {
  const found = await quietly(async () => {
    const nearby = homeSession(here.root)?.nearby;
    const there = nearby === undefined ? new HomeDisk() : new ProjectDisk(nearby);
    if (there.root === here.root) return [];
    const has = memoize((folder: string) => isDirectory(there.full(there.locate(folder, true))));
    const sides = { here, there, has };
    const clashes = await quietly(() =>
      doubles(
        sides,
        platforms,
        arriving.map(({ id }) => id),
      ),
    );
    const byId = new Map(arriving.map((each) => [each.id, each]));
    for (const [id, { files, entries = [] }] of Object.entries(lock.resources)) {
      const fresh = byId.get(id);
      const hasServers = ['mcp', 'plugin'].includes(splitId(id).kind);
      for (const platform of platforms.filter((each) => fresh !== undefined || each === 'codex')) {
        if (fresh)
          clashes.push(
            ...(await quietly(() =>
              Object.keys(files).flatMap((file) => promptClashes(sides, platform, file)),
            )),
          );
        for (const entry of hasServers ? (fresh?.entries ?? entries) : []) {
          const more = await quietly(() => serverClashes(sides, platform, entry));
          clashes.push(...more.filter(({ effect }) => fresh !== undefined || effect === STOPS));
        }
      }
    }
    return clashes;
  });
  return [...groupBy(found, ({ what, effect }) => `${what} ${effect}`).values()].map((group) => {
    const [{ what, effect }] = group;
    const titles = unique(group.map(({ platform }) => PLATFORMS[platform].title));
    return `${what} is also in ${enumerate(unique(group.map(({ path }) => path)))}, so ${enumerate(titles)} ${effect}`;
  });
}
