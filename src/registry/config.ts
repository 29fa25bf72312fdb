// config.yaml, which the Go CLI reads and writes too. Nothing but its own fields is stored there.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { readIfPresent, writeAtomically } from '../base/files.js';
import { clonesDirectory, configFiles } from '../base/locations.js';
import type { Field, Key } from '../formats/field.js';
import { TextFile } from '../formats/text.js';
import { parseYamlFile } from '../formats/yaml.js';
import { removeYaml, setYaml } from '../formats/yaml-edit.js';

/** The field names are the Go CLI's. */
export interface Registered {
  name: string;
  url: string;
  path: string;
  added_at: string;
}

function refuse(file: TextFile, offset: number, message: string, hint: string): InputError {
  const at = { file: file.path, ...file.position(offset) };
  return new InputError(`${at.file}:${at.line}: ${message}`, {
    hint: `${hint} The file was left as it is.`,
    at,
  });
}

function open(): Field {
  const [main, ...former] = configFiles();
  const source = [main, ...former].find((candidate) => fs.existsSync(candidate)) ?? main;
  const file = new TextFile(source, readIfPresent(source) ?? Buffer.from('version: 1\n'));
  const { root, problem } = parseYamlFile(file);
  if (problem) throw refuse(file, problem.offset, problem.message, problem.hint);
  for (const field of [root, root.get('repos')]) {
    if (field.isMap || (field.value ?? null) === null) continue;
    throw refuse(file, field.at.start ?? 0, 'expected "key: value" lines', 'Correct it, or remove it.');
  }
  const version = root.get('version');
  if (![undefined, null, 1, '1'].includes(version.value as number)) {
    throw refuse(file, version.at.start ?? 0, 'only version 1 of this file can be read', 'Upgrade aix.');
  }
  return root;
}

/** The `repos` map that the Go CLI writes, and the `repositories` list that its documentation shows. */
function entriesOf(root: Field): { repository: Registered; at: readonly Key[] }[] {
  const named = [
    ...root.get('repos').members.map((field) => ({ field, name: field.key })),
    ...root.get('repositories').items.map((field) => ({ field, name: field.get('name').string })),
  ];
  return named.flatMap(({ field, name }) => {
    if (name === undefined) return [];
    const text = (key: string): string => field.get(key).string ?? '';
    const location = text('path') || path.join(clonesDirectory(), name);
    return [
      { at: field.path, repository: { name, url: text('url'), path: location, added_at: text('added_at') } },
    ];
  });
}

/** In order of registration. The Go CLI saves them by name, so the times decide. */
export function readRegistry(): Registered[] {
  const all = entriesOf(open()).map(({ repository }) => repository);
  const time = ({ added_at }: Registered): number => Date.parse(added_at) || 0;
  return all
    .filter((each) => all.find(({ name }) => name === each.name) === each)
    .sort((a, b) => time(a) - time(b));
}

function save({ file }: Field, text: string): void {
  writeAtomically(configFiles()[0], file.encode(text), 0o600);
}

export function saveRepository({ name, url, path: location, added_at }: Registered): void {
  const root = open();
  save(root, setYaml(root.file.text, ['repos', name], { url, name, path: location, added_at }));
}

export function forgetRepository(name: string): void {
  const root = open();
  const places = entriesOf(root).filter(({ repository }) => repository.name === name);
  save(
    root,
    places.reduceRight((text, { at }) => removeYaml(text, at), root.file.text),
  );
}
