// A consumer project: its two files, and whether they agree.
import fs from 'node:fs';
import path from 'node:path';
import { own } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { isDirectory } from '../base/files.js';
import { MANIFEST_FILE } from '../config/find.js';
import { type Manifest, readManifest, type Repo } from '../config/manifest.js';
import { requestKey } from '../config/requests.js';
import { TextFile } from '../formats/text.js';
import { onThisMachine } from '../platforms/home/paths.js';
import { PLATFORM_IDS, PLATFORMS } from '../platforms/index.js';
import type { PlatformId } from '../platforms/platform.js';
import { Checkout } from './checkout.js';
import { Contexts } from './context.js';
import { type ProjectDisk, readShared } from './disk.js';
import { homeSession, openDisk } from './home-disk.js';
import { type Lock, LOCK_FILE, lockUrl, type Pin, pinFor, pinId } from './lock.js';
import { parseLock } from './lock-file.js';
import { doubledIn } from './needs.js';
import type { Patching } from './patches.js';

export interface Merge {
  lock: Lock;
  sides: Lock[];
  /** The resources whose records git may have pieced together from both sides. */
  uncertain: string[];
  warnings: string[];
}

export interface Project {
  disk: ProjectDisk;
  manifest: Manifest;
  /** The new bytes of aix.yaml, if this run changes it. */
  edited?: Buffer;
  lock?: Lock;
  /** The file that `lock` was read from. */
  lockBytes?: Buffer;
  /** Set where that file has a conflict, and `lock` joins its sides. */
  merge?: Merge;
  checkout: Checkout;
  platforms: PlatformId[];
  patching?: Patching;
}

export interface OpenOptions extends Pick<Patching, 'prefer' | 'command'> {
  /** Overrides aix.yaml. */
  platforms?: PlatformId[];
  merge?: Merge;
  /** The locks of an unfinished merge, where the file has no conflict. */
  sides?: Lock[];
  /** Changes aix.yaml, which is started if there is none. It is saved with the rest of the run, or not at all. */
  edit?: (manifest: Manifest, lock: Lock | undefined) => string;
}

function detectPlatforms(root: string): PlatformId[] {
  const found = PLATFORM_IDS.filter((id) =>
    homeSession(root)
      ? fs.existsSync(onThisMachine(PLATFORMS[id].home.root))
      : PLATFORMS[id].markers.some((marker) => fs.existsSync(path.join(root, marker))),
  );
  return found.length > 0 ? found : ['claude'];
}

function newManifest({ isHome }: ProjectDisk, platforms: PlatformId[]): string {
  const [what, command] = isHome
    ? ['is installed in your home', 'aix sync -g']
    : ['this project installs', 'aix sync'];
  return `# What ${what}. Run \`${command}\` after a change.\nversion: 1\nplatforms: [${platforms.join(', ')}]\n`;
}

export function checkDirectory(root: string): void {
  if (!homeSession(root) && !isDirectory(root))
    throw new InputError(`${root} is not a directory`, { hint: 'Check the path.' });
}

let latest: { bytes: Buffer; lock: Lock } | undefined;

/** One command opens its project several times. */
function lockIn(bytes: Buffer): Lock {
  if (!latest?.bytes.equals(bytes)) latest = { bytes, lock: parseLock(new TextFile(LOCK_FILE, bytes)) };
  return latest.lock;
}

export function openProject(
  root: string,
  { platforms = [], edit, merge, sides, prefer, command }: OpenOptions = {},
): Project {
  checkDirectory(root);
  const disk = openDisk(root);
  const saved = readShared(disk, MANIFEST_FILE);
  if (!saved && (!edit || readShared(disk, LOCK_FILE))) {
    throw new InputError(`there is no ${MANIFEST_FILE} in ${root}`, {
      hint: `Run \`aix init\`. If there is an ${LOCK_FILE}, restore the ${MANIFEST_FILE} that it belongs to, or delete it first.`,
    });
  }
  const lockBytes = readShared(disk, LOCK_FILE);
  const lock = merge?.lock ?? (lockBytes && lockIn(lockBytes));
  // What we install would itself be detected, so the lock's choice stands once there is one.
  const choose = (written: PlatformId[]) =>
    [platforms, written, lock?.platforms].find((list) => list?.length) ?? detectPlatforms(root);
  const file = new TextFile(MANIFEST_FILE, saved ?? Buffer.from(newManifest(disk, choose([]))));
  // Read as "nothing is wanted", a file that a failed save has emptied would uninstall everything.
  if (file.text.trim() === '' && lock?.requests.length) {
    throw new InputError(`${MANIFEST_FILE} is empty, but ${LOCK_FILE} lists resources`, {
      hint: 'Restore it from git. To remove everything, write "version: 1" in it.',
    });
  }
  let manifest = readManifest(file, root);
  const text = edit?.(manifest, lock) ?? file.text;
  const edited = text !== file.text || !saved ? file.encode(text) : undefined;
  if (edited) manifest = readManifest(new TextFile(MANIFEST_FILE, edited), root);
  const checkout = new Checkout(disk, lock, lockBytes, merge?.sides ?? sides);
  const patching = { prefer, command };
  return {
    disk,
    manifest,
    edited,
    lock,
    lockBytes,
    merge,
    checkout,
    platforms: choose(manifest.platforms),
    patching,
  };
}

/** The project with the refs and assistants of its last sync, whatever aix.yaml has been given since. */
export function asLocked(project: Project): Project {
  const { manifest, lock } = project;
  const repos = manifest.repos.map((repo) => ({ ...repo, ref: (own(lock?.sources, repo.name) ?? repo).ref }));
  return { ...project, manifest: { ...manifest, repos }, platforms: lock?.platforms ?? project.platforms };
}

export function pinOf(lock: Lock | undefined, { name, url, address, ref }: Repo): Pin | undefined {
  return pinFor(lock, name, lockUrl(url, address), ref);
}

/** The resources that do not fit the rest of their lock, as when git has merged two without a conflict. */
function misfits(lock: Lock): string[] {
  const pins = new Set(Object.values(lock.sources).map(pinId));
  const requests = new Set(lock.requests);
  const contexts = new Contexts(lock.resources, lock.platforms);
  const doubled = doubledIn(lock);
  return Object.entries(lock.resources).flatMap(
    ([id, { pin, listedIn, askedBy = [], neededBy = [], context }]) => {
      if ([pin, listedIn].some((each) => each !== undefined && !pins.has(each)))
        return [`${id} is from another commit than the one pinned`];
      if (
        !askedBy.some((key) => requests.has(key)) &&
        !neededBy.some((needer) => own(lock.resources, needer))
      )
        return [`nothing asks for ${id}, or needs it`];
      if (doubled.has(id)) return [`${id} is also installed under an alias, which takes it from its pattern`];
      return context === contexts.digest(id)
        ? []
        : [`${id} was built for other assistants, or beside other resources`];
    },
  );
}

/** How aix.lock differs from what aix.yaml asks for, one sentence each. */
export function disagreements({ manifest, lock, platforms, merge }: Project): string[] {
  if (merge) return ['it contains a merge conflict'];
  if (!lock) return [`there is no ${LOCK_FILE}`];
  const [asked, locked] = [new Set(manifest.requests.map(requestKey)), new Set(lock.requests)];
  const names = new Set(manifest.repos.map(({ name }) => name));
  const samePlatforms = platforms.join() === lock.platforms.join();
  return [
    ...(samePlatforms
      ? []
      : [
          `it is for ${lock.platforms.join(', ')}, not for ${platforms.join(', ')}${manifest.platforms.join() === platforms.join() ? '' : ' as this run was told'}`,
        ]),
    ...manifest.repos
      .filter((repo) => !pinOf(lock, repo))
      .map(({ name }) => `it has no pin for the url and ref of ${name}`),
    ...Object.keys(lock.sources)
      .filter((key) => !names.has(key.split('/')[0] ?? ''))
      .map((key) => `it still pins ${key}`),
    ...misfits(lock),
    ...[...asked].filter((key) => !locked.has(key)).map((key) => `the lock is missing ${key}`),
    ...[...locked].filter((key) => !asked.has(key)).map((key) => `it still has ${key}`),
  ];
}
