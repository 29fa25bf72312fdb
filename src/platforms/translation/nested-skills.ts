// Most assistants load every SKILL.md below a skills folder, even a template or an example that a skill bundles.
import path from 'node:path';
import { enumerate } from '../../base/phrases.js';
import type { ResourceFile } from '../../catalog/contents.js';
import { MAIN_FILE } from '../../catalog/model.js';
import { borrowsFrom } from '../home/sharing.js';
import { PLATFORMS } from '../index.js';
import type { Loss, PlatformId } from '../platform.js';

const INERT_NAME = 'SKILL.nested.md';

export function inert(file: string): string {
  return file.slice(0, -MAIN_FILE.skill.length) + INERT_NAME;
}

/** Follows the renaming in the paths that a Markdown file gives, from itself or from the skill's folder. */
function respell(file: ResourceFile, nested: ReadonlySet<string>): ResourceFile {
  if (!file.path.endsWith('.md') || !file.bytes.includes(MAIN_FILE.skill)) return file;
  const text = file.bytes.toString('latin1').replace(/[\w./-]+/g, (word) => {
    const spelt = word.replace(/(?<=SKILL\.md)\.$/, '');
    if (!spelt.endsWith(`/${MAIN_FILE.skill}`)) return word;
    const places = ['.', path.posix.dirname(file.path)].map((from) => path.posix.join(from, spelt));
    return places.some((place) => nested.has(place)) ? inert(spelt) + word.slice(spelt.length) : word;
  });
  return { ...file, bytes: Buffer.from(text, 'latin1') };
}

/** A skill's files as they go into one skills folder. Their paths are from the skill's own directory. */
export function withoutNestedSkills(
  files: ResourceFile[],
  folder: string,
  { platforms, home }: { platforms: readonly PlatformId[]; home?: boolean },
  at: Loss['at'],
): { files: ResourceFile[]; losses: Loss[] } {
  const reads = (id: PlatformId): boolean =>
    home
      ? platforms.some(
          (owner) => PLATFORMS[owner].skillFolders[0] === folder && (owner === id || borrowsFrom(id, owner)),
        )
      : PLATFORMS[id].skillFolders.includes(folder);
  const finders = platforms.filter((id) => PLATFORMS[id].findsNestedSkills && reads(id));
  const paths = new Set(files.map((file) => file.path));
  const nested = [...paths].filter((each) => each.endsWith(`/${MAIN_FILE.skill}`));
  if (finders.length === 0 || nested.length === 0) return { files, losses: [] };
  const renames = !nested.some((each) => paths.has(inert(each)));
  const predicate = renames
    ? `would load ${enumerate(nested)} as a separate skill, so the installed copy is named ${INERT_NAME}`
    : `will load ${enumerate(nested)} as a separate skill`;
  const moved = new Set(nested);
  return {
    files: renames
      ? files.map((file) => ({
          ...respell(file, moved),
          path: moved.has(file.path) ? inert(file.path) : file.path,
        }))
      : files,
    losses: finders.map((platform) => ({ platform, predicate, at })),
  };
}
