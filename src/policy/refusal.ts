// How the policy says no.
import { unique } from '../base/collections.js';
import { type ErrorOptions, InputError } from '../base/errors.js';
import { MANIFEST_FILE } from '../config/find.js';
import type { Field } from '../formats/field.js';
import { TextFile } from '../formats/text.js';
import { parseYamlFile } from '../formats/yaml.js';
import { readShared } from '../lock/disk.js';
import type { Project } from '../lock/project.js';

export class PolicyRefusal extends InputError {
  readonly remedy: string;

  constructor(
    message: string,
    { remedy, ...options }: { at: Line; details: string[]; remedy: string },
    /** The repositories of aix.yaml that it concerns. */
    readonly repos: string[],
  ) {
    super(`${options.at.file}:${options.at.line}:${options.at.column}: ${message}`, {
      ...options,
      hint: `Nothing was changed. ${remedy}`,
    });
    this.remedy = remedy;
  }
}

type Line = NonNullable<ErrorOptions['at']>;

/** Finds settings in aix.yaml as it is saved: the lines that a refused `add` would have written are not there. */
export function savedLines({ disk, edited, manifest }: Project): (setting: Field) => Line {
  const saved = edited && readShared(disk, MANIFEST_FILE);
  const root = saved ? parseYamlFile(new TextFile(MANIFEST_FILE, saved)).root : manifest.root;
  return ({ path }) => {
    const field = root.get(...path);
    const { start = 0 } = field.string === undefined ? field.keyAt : field.at;
    return { file: MANIFEST_FILE, ...root.file.position(start) };
  };
}

/** A list of the policy with more items, as one line of YAML. */
export function extended(list: Field, more: string[]): string {
  const items = unique([...list.texts, ...more]);
  return `${list.key}: [${items.map((item) => JSON.stringify(item)).join(', ')}]`;
}
