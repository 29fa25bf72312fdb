// What another tool has installed, in terms that are the same for all of them.
import fs from 'node:fs';
import path from 'node:path';
import { ifPresent } from '../base/files.js';
import type { Kind } from '../catalog/model.js';
import { errorAt } from '../config/manifest.js';
import type { Field, SyntaxProblem } from '../formats/field.js';
import { TextFile } from '../formats/text.js';

export interface Dependency {
  /** What a message calls it. */
  label: string;
  source: string;
  ref?: string;
  commit?: string;
  /** Absent where any kind is meant. */
  kind?: Kind;
  /** What it is installed as. Absent where all at `path` is meant. */
  name?: string;
  path?: string;
  exclude?: string[];
  /** Its installed folder, where the tool wrote its own notes into the skill. */
  annotated?: string;
}

export interface Foreign {
  dependencies: Dependency[];
  /** What has no counterpart here, each as "what: why". */
  left: string[];
  /** The assistants that it installs for, in its own words. */
  assistants?: string[];
}

export interface Tool {
  /** Any of these shows that it is in use. */
  files: string[];
  read: (directory: string) => Foreign;
}

export function readDocument(
  directory: string,
  name: string,
  parse: (file: TextFile) => { root: Field; problem?: SyntaxProblem },
): Field | undefined {
  const bytes = ifPresent(() => fs.readFileSync(path.join(directory, name)));
  if (!bytes) return undefined;
  const file = new TextFile(name, bytes);
  const { root, problem } = parse(file);
  if (problem) throw errorAt(file.at(problem.offset), problem.message, 'Correct it, or restore it from git.');
  return root;
}

/** These tools take any other text for a path from the project, where we want a "./". */
export function asPath(text: string): string {
  return path.isAbsolute(text) || /^\.\.?(?:[\\/]|$)/.test(text) ? text : `./${text}`;
}
