// What a project holds, from its lock and its files alone.
import { own } from '../base/collections.js';
import { baseName, parentOf } from '../base/paths.js';
import { CHARACTERS_PER_TOKEN, listedLength } from '../catalog/listing.js';
import { type Kind, MAIN_FILE, PLUGIN_FILES } from '../catalog/model.js';
import { parseFrontmatter } from '../formats/frontmatter.js';
import { TextFile } from '../formats/text.js';
import { parseToml } from '../formats/toml-read.js';
import type { Disk } from '../lock/disk.js';
import { findDrift } from '../lock/drift.js';
import { originOf, pathsOf, pinId, splitId } from '../lock/lock.js';
import type { Project } from '../lock/project.js';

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
  state: 'ok' | 'edited' | 'missing';
  /** What it adds to every request. Null where no file tells, as for a server's tools. */
  tokens: number | null;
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

/** A skill's other files are read only when it is used. */
function promptsAmong(files: string[]): string[] {
  const skills = files.filter((file) => baseName(file) === MAIN_FILE.skill);
  const folders = skills.map((file) => `${parentOf(file)}/`);
  const others = files.filter(
    (file) =>
      /.\/(?:commands|agents|prompts)\/.+\.(?:md|toml)$/.test(file) &&
      !folders.some((folder) => file.startsWith(folder)),
  );
  return [...skills, ...others].filter((file) => !file.startsWith(`${PLUGIN_FILES}/`));
}

const INSTRUCTION = /^[^/]+\/(?:rules|aix-rules|instructions)\/[^/]+\.mdc?$/;

function alwaysSent(path: string, bytes: Buffer): number {
  const file = new TextFile(path, bytes);
  const { bodyStart } = parseFrontmatter(file);
  const isScoped = /^(?:paths:|alwaysApply: false|applyTo: (?!["']\*\*["']$))/m.test(
    file.text.slice(0, bodyStart),
  );
  return isScoped ? 0 : file.text.length - bodyStart;
}

function tokensOf(disk: Disk, files: string[]): number | null {
  // Each assistant has a copy of its own, and reads only one.
  const lengths = new Map<string, number>();
  for (const path of promptsAmong(files)) {
    const seen = disk.look(disk.locate(path));
    if (seen.state !== 'file') continue;
    const file = new TextFile(path, seen.bytes);
    const fields = path.endsWith('.toml') ? parseToml(file).root : parseFrontmatter(file).fields;
    const name = fields.get('name').string ?? baseName(path).replace(/\..*/, '');
    const description = fields.get('description').string?.trim();
    const key = description ?? name;
    // An agent is listed elsewhere, but takes up as much.
    const length = listedLength({ kind: 'skill', name, description, fields });
    lengths.set(key, Math.max(lengths.get(key) ?? 0, length));
  }
  for (const path of files.filter((file) => INSTRUCTION.test(file))) {
    const seen = disk.look(disk.locate(path));
    const key = `instruction ${baseName(path).replace(/\..*/, '')}`;
    if (seen.state === 'file')
      lengths.set(key, Math.max(lengths.get(key) ?? 0, alwaysSent(path, seen.bytes)));
  }
  const total = [...lengths.values()].reduce((sum, length) => sum + length, 0);
  return lengths.size > 0 ? Math.ceil(total / CHARACTERS_PER_TOKEN) : null;
}

export async function inspect(project: Project): Promise<Inspected[]> {
  const drift = await findDrift(project);
  return installedIn(project).map((item) => {
    // A shared config that does not parse is no one resource's drift.
    const mine = drift.filter(({ resource, path }) =>
      resource === undefined ? item.files.includes(path) : resource === `${item.type}/${item.name}`,
    );
    const { url, ref, tag } = pinFrom(project, item.from) ?? {};
    const state = (['edited', 'missing'] as const).find((each) => mine.some((one) => one.state === each));
    return { ...item, url, ref, tag, state: state ?? 'ok', tokens: tokensOf(project.disk, item.files) };
  });
}
