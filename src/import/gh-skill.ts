// `gh skill` keeps no lock: it writes where a skill came from into its frontmatter.
import fs from 'node:fs';
import path from 'node:path';
import { isRecord, unique } from '../base/collections.js';
import { ifPresent, isDirectory } from '../base/files.js';
import { canonicalJson, fingerprint } from '../base/hash.js';
import { baseName, below } from '../base/paths.js';
import { MAIN_FILE } from '../catalog/model.js';
import { parseFrontmatter } from '../formats/frontmatter.js';
import { TextFile } from '../formats/text.js';
import { PLATFORMS } from '../platforms/index.js';
import type { Tree } from '../tree/tree.js';
import type { Dependency } from './foreign.js';

const SKILL_FOLDERS = unique(Object.values(PLATFORMS).flatMap(({ skillFolders }) => skillFolders));

export function annotatedSkill(file: string): Dependency[] {
  const bytes = ifPresent(() => fs.readFileSync(file));
  const metadata = bytes && parseFrontmatter(new TextFile(file, bytes)).fields.get('metadata');
  const text = (key: string) => metadata?.get(`github-${key}`).string;
  const [repo, owner, name] = [text('repo'), text('owner'), path.basename(path.dirname(file))];
  if (repo === undefined) return [];
  return [
    {
      label: `skill ${name}`,
      source: owner === undefined || repo.includes('/') ? repo : `${owner}/${repo}`,
      ref: text('ref')?.replace(/^refs\/(?:heads|tags)\//, ''),
      kind: 'skill',
      name,
      path: text('path'),
      annotated: path.dirname(file),
    },
  ];
}

export function annotatedSkills(root: string): Dependency[] {
  return SKILL_FOLDERS.map((folder) => path.join(root, folder))
    .filter(isDirectory)
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
    .filter(isDirectory)
    .flatMap((directory) => annotatedSkill(path.join(directory, MAIN_FILE.skill)));
}

function withoutNotes(bytes: Buffer): string {
  const file = new TextFile(MAIN_FILE.skill, bytes);
  const { fields, bodyStart } = parseFrontmatter(file);
  const kept = fields.get('metadata').members.filter(({ key }) => !key.startsWith('github-'));
  return canonicalJson([
    {
      ...(isRecord(fields.value) && fields.value),
      metadata: Object.fromEntries(kept.map(({ key, value }) => [key, value])),
    },
    file.text.slice(bodyStart).replaceAll('\r\n', '\n').trim(),
  ]);
}

/** Whether replacing an installed copy with its source would lose only those notes. Call it inside `loading`. */
export function differsOnlyInNotes(installed: string, tree: Tree, directory: string): boolean {
  const matches = tree.files(directory).map((file) => {
    const copy = path.join(installed, below(directory, file));
    const [theirs, ours] = [ifPresent(() => fs.readFileSync(copy)), tree.read(file)];
    if (!theirs || !ours) return !theirs;
    const digest = baseName(file) === MAIN_FILE.skill ? withoutNotes : fingerprint;
    return digest(theirs) === digest(ours);
  });
  return matches.every(Boolean);
}
