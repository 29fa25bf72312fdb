// What each assistant loads of a project's resources before any is used.
import { own } from '../../base/collections.js';
import { AixError } from '../../base/errors.js';
import { ancestorsOf, baseName, parentOf } from '../../base/paths.js';
import { bytesOf } from '../../base/spool.js';
import { listedLength } from '../../catalog/listing.js';
import { MAIN_FILE, PLUGIN_MANIFEST } from '../../catalog/model.js';
import { isOn } from '../../catalog/prompt.js';
import type { Field } from '../../formats/field.js';
import { parseFrontmatter } from '../../formats/frontmatter.js';
import { TextFile } from '../../formats/text.js';
import { parseToml } from '../../formats/toml-read.js';
import type { Disk } from '../../lock/disk.js';
import { type LockedEntry, lockedEntries } from '../../lock/lock.js';
import type { Project } from '../../lock/project.js';
import { openConfig } from '../../lock/shared-config.js';
import { PLATFORMS, sectionAt } from '../../platforms/index.js';
import type { PlatformId } from '../../platforms/platform.js';
import type { Supplier } from '../plan.js';
import { foldersOf } from './home-clashes.js';

export type Part = 'skill' | 'command' | 'agent' | 'instruction';

/** One thing that one assistant loads, in characters. */
export interface Load {
  platform: PlatformId;
  /** `kind/name` */
  resource: string;
  part: Part;
  /** The resource's own words. */
  text: number;
  /** With the markup that the assistant puts around them. */
  listed: number;
}

interface Holding {
  id: string;
  paths: string[];
  read: (path: string) => Buffer | undefined;
  /** Equal for the copies that several assistants have of one file. */
  contentOf: (path: string) => unknown;
  /** The instructions that Codex has in a shared file. */
  blocks: string[];
}

interface Header {
  name: string;
  /** Of the name and description. */
  length: number;
  /** As Claude Code counts it, which is zero for what only users start. */
  invocable: number;
  isUserOnly: boolean;
}

/** Most of such a file is its prompt, which is no part of a listing. */
function fieldsOf(path: string, bytes: Buffer): Field {
  const isToml = path.endsWith('.toml');
  const read = (part: Buffer): Field =>
    isToml ? parseToml(new TextFile(path, part)).root : parseFrontmatter(new TextFile(path, part)).fields;
  const end = isToml ? bytes.indexOf(' = """') : bytes.indexOf('\n---\n');
  const head =
    end === -1 ? undefined : read(bytes.subarray(0, isToml ? bytes.lastIndexOf('\n', end) + 1 : end + 5));
  return head?.get('description').exists && (!isToml || head.get('name').exists) ? head : read(bytes);
}

function readHeader(path: string, bytes: Buffer, part: Part): Header {
  const fields = fieldsOf(path, bytes);
  const name =
    fields.get('name').string ??
    (part === 'skill' ? baseName(parentOf(path)) : baseName(path).replace(/(?:\.agent)?\.\w+$/, ''));
  const description = fields.get('description').string?.trim() ?? '';
  return {
    name,
    length: name.length + description.length,
    invocable: listedLength({ kind: 'skill', name, description, fields }),
    isUserOnly: isOn(fields.get('disable-model-invocation')),
  };
}

function alwaysSent(file: TextFile): number {
  const { bodyStart } = parseFrontmatter(file);
  const isScoped = /^(?:paths:|alwaysApply: false|applyTo: (?!["']\*\*["']\r?$))/m.test(
    file.text.slice(0, bodyStart),
  );
  return isScoped ? 0 : file.text.length - bodyStart;
}

function placesOf(platform: PlatformId, isHome: boolean): Set<string> {
  const { commands, folders } = PLATFORMS[platform].listing;
  const usual = foldersOf(platform, isHome).filter((each) => commands || !each.endsWith('/commands'));
  return new Set([...usual, ...folders]);
}

/** What a file is to an assistant that reads the folder which it lies in. */
function partOf(platform: PlatformId, path: string, paths: ReadonlySet<string>): Part | undefined {
  const [root = '', folder = '', name = '', ...below] = path.split('/');
  if (folder !== 'skills') {
    if (!/\.(?:mdc?|toml)$/.test(path)) return undefined;
    return folder === 'commands' ? 'command' : folder === 'agents' ? 'agent' : 'instruction';
  }
  const directory = `${root}/${folder}/${name}`;
  const isPlugin = platform === 'claude' && paths.has(`${directory}/${PLUGIN_MANIFEST}`);
  if (baseName(path) === MAIN_FILE.skill)
    return below.length === 1 || isPlugin || PLATFORMS[platform].listing.findsNested ? 'skill' : undefined;
  if (!isPlugin || !path.endsWith('.md')) return undefined;
  // A skill's other files are read only when it is used.
  if (ancestorsOf(path).some((each) => each !== directory && paths.has(`${each}/${MAIN_FILE.skill}`)))
    return undefined;
  return below.includes('commands') ? 'command' : below.includes('agents') ? 'agent' : undefined;
}

function loadsOf(
  { id, paths, read, contentOf, blocks }: Holding,
  readers: [PlatformId, Set<string>][],
): Load[] {
  const all = new Set(paths);
  const headers = new Map<unknown, Header>();
  const headerOf = (path: string, part: Part): Header | undefined => {
    const known = part === 'skill' ? headers.get(contentOf(path)) : undefined;
    if (known) return known;
    const bytes = read(path);
    const header = bytes && readHeader(path, bytes, part);
    if (header) headers.set(contentOf(path), header);
    return header;
  };
  return readers.flatMap(([platform, places]) => {
    const { markup, hidesUserOnly, namesOnly } = PLATFORMS[platform].listing;
    // An assistant that finds two copies loads one.
    const loads = new Map<string, Load>();
    const add = (part: Part, name: string, text: number): void => {
      const listed = text && text + markup[part];
      loads.set(`${part} ${name}`, { platform, resource: id, part, text, listed });
    };
    for (const path of paths) {
      const part = places.has(path.split('/', 2).join('/')) ? partOf(platform, path, all) : undefined;
      if (!part) continue;
      if (part === 'instruction') {
        const bytes = read(path);
        const name = baseName(path).replace(/(?:\.instructions)?\.\w+$/, '');
        if (bytes) add(part, name, alwaysSent(new TextFile(path, bytes)));
        continue;
      }
      const header = headerOf(path, part);
      if (!header) continue;
      const policy = platform === 'codex' && part === 'skill' && `${parentOf(path)}/agents/openai.yaml`;
      const isHidden = policy
        ? all.has(policy) && /allow_implicit_invocation: *false/.test(read(policy)?.toString() ?? '')
        : hidesUserOnly && part !== 'agent' && header.isUserOnly;
      const length = platform === 'claude' && part !== 'agent' ? header.invocable : header.length;
      // The name is in the path too.
      const shown = namesOnly && part === 'skill' ? 2 * header.name.length : length;
      add(part, header.name, isHidden ? 0 : shown);
    }
    if (platform === 'codex')
      for (const [index, block] of blocks.entries()) add('instruction', String(index), block.length);
    return [...loads.values()];
  });
}

function measurer(platforms: readonly PlatformId[], isHome: boolean): (holding: Holding) => Load[] {
  const readers = platforms.map((id): [PlatformId, Set<string>] => [id, placesOf(id, isHome)]);
  return (holding) => loadsOf(holding, readers);
}

function isCodexBlock({ file, section }: Pick<LockedEntry, 'file' | 'section'>): boolean {
  return /^[.~]codex\//.test(file) && sectionAt(file, section)?.noun === 'instruction';
}

/** A file that cannot be used is drift, which is reported elsewhere. */
async function entriesIn(
  disk: Disk,
  { file, section }: LockedEntry,
): Promise<Record<string, unknown> | undefined> {
  const config = sectionAt(file, section);
  try {
    return config && (await openConfig(disk, config)).entries;
  } catch (error) {
    if (error instanceof AixError) return undefined;
    throw error;
  }
}

/** From the lock and the files alone. */
export async function installedLoads({ disk, lock }: Project): Promise<Load[]> {
  if (!lock) return [];
  const held = new Map<string, Record<string, unknown> | undefined>();
  for (const entry of lockedEntries(lock).filter(isCodexBlock))
    if (!held.has(entry.file)) held.set(entry.file, await entriesIn(disk, entry));
  const read = (path: string): Buffer | undefined => {
    const seen = disk.look(disk.locate(path));
    return seen.state === 'file' ? seen.bytes : undefined;
  };
  const holdings = Object.entries(lock.resources).map(([id, { files, entries = [] }]) => ({
    id,
    paths: Object.keys(files),
    read,
    contentOf: (path: string) => `${baseName(parentOf(path))} ${files[path] ?? ''}`,
    blocks: entries
      .filter(isCodexBlock)
      .map(({ file, name }) => own(held.get(file), name))
      .filter((value) => typeof value === 'string'),
  }));
  return holdings.flatMap(measurer(lock.platforms, disk.isHome));
}

export function builtLoads({ disk, platforms }: Project, built: readonly Supplier[]): Load[] {
  const measure = measurer(platforms, disk.isHome);
  return built.flatMap(({ id, files, entries }) => {
    const bytes = new Map(files.map((file) => [file.path, file.bytes]));
    return measure({
      id,
      paths: [...bytes.keys()].sort(),
      read: (path: string) => bytesOf(bytes.get(path)),
      contentOf: (path: string) => bytes.get(path),
      blocks: entries
        .filter(isCodexBlock)
        .map(({ value }) => value)
        .filter((value) => typeof value === 'string'),
    });
  });
}
