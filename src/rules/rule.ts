import type { listContents } from '../catalog/contents.js';
import type { InstructionFault, Instructions } from '../catalog/instructions.js';
import type {
  Catalog,
  HookFolder,
  HookSet,
  Marketplace,
  Plugin,
  PromptFile,
  Server,
  Stray,
} from '../catalog/model.js';
import type { NativeDocument } from '../catalog/native.js';
import type { Prompt } from '../catalog/prompt.js';
import type { Field } from '../formats/field.js';
import type { JsonDocument } from '../formats/json.js';
import type { Edit, Place, TextFile } from '../formats/text.js';
import type { PlatformId } from '../platforms/platform.js';
import type { Tree } from '../tree/tree.js';
import type { Finding, Fix, Severity } from './finding.js';
import type { ScriptUse } from './script-uses.js';
import type { Effects } from './verdict.js';

export interface Problem
  extends Pick<Finding, 'message' | 'hint' | 'fix' | 'subject' | 'portability'>, Partial<Effects> {
  at: Place;
  /** For advice and doubts, where this case is milder than the rule. What an assistant does is stated in `consequences`. */
  severity?: Severity;
  /** The line holds a secret, so no finding may show it. */
  secret?: boolean;
}

export type Report = (problem: Problem) => void;

/** Names to accept beside the built-in lists. */
export type Known = Partial<Record<'tools' | 'models' | 'keys' | 'events', string[]>>;

export interface Context {
  catalog: Catalog;
  tree: Tree;
  known: Known;
  platforms: readonly PlatformId[];
  /** An error refuses the install, and its fix changes the copy. */
  installing?: boolean;
}

/** What a rule can be shown. */
export interface Subjects {
  /** A prompt or a JSON file, whatever state it is in. */
  document: { file: TextFile; strict: boolean };
  /** Any text file of a resource, bundled ones too. */
  text: TextFile;
  /** A further file that is installed with a resource, such as a test, where made-up tokens are usual. */
  extraText: TextFile;
  json: JsonDocument;
  /** A file of another assistant than Claude Code. */
  native: NativeDocument;
  /** A prompt, even if its frontmatter cannot be read. */
  markdown: Prompt;
  /** A prompt whose frontmatter can be read; the next three are the same, by kind. */
  prompt: Prompt;
  skill: Prompt;
  command: Prompt;
  agent: Prompt;
  /** The directory of a skill or a plugin. */
  hookFolder: HookFolder;
  folder: ReturnType<typeof listContents> & { owner: PromptFile | Plugin | HookFolder };
  /** One that is published, and so may be installed for any assistant. */
  instruction: Instructions;
  server: Server;
  serverFile: Catalog['serverFiles'][number];
  hooks: HookSet;
  /** A server or a map of hooks, in the format of another assistant than Claude Code. */
  nativeConfig: Field;
  /** A published resource in such a format. It is shown only when assistants are chosen. */
  foreign: Prompt | Server | Plugin;
  /** A file that a hook, a server or a prompt runs. */
  script: ScriptUse;
  plugin: Plugin;
  marketplace: Marketplace;
  settings: Field;
  stray: Stray;
  /** The path of a submodule that stands where resources would. */
  submodule: string;
  instructionFault: InstructionFault;
  /** Every prompt, its name and its length in the model's listing, once all have been read. */
  names: { found: PromptFile; name: string; listed: number }[];
}

export type Checks = {
  [K in keyof Subjects]?: (subject: Subjects[K], report: Report, context: Context) => void;
};

/** The files of a small repository. A path that starts with "link:" is a symbolic link. */
export type Example = Record<string, string | Buffer>;

export interface Rule extends Checks {
  id: string;
  /** The gravest that it reports. */
  severity: Severity;
  summary: string;
  /** Why it matters, and when it is milder. */
  why: string;
  /** Breaks the rule. A function, so that it costs nothing until it is shown or tested. */
  example: () => Example;
  fixable?: boolean;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}

export function editFix(source: TextFile, ...edits: Edit[]): Fix | undefined {
  // Text in another encoding could not be written back byte for byte.
  return source.encoding === 'utf-8' ? { kind: 'edit', source, edits } : undefined;
}

/** The fix that rewrites a string, or a key, between its quotes. */
export function replaceFix({ source, start = 0, end = 0 }: Place, from: string, to: string): Fix | undefined {
  const offset = source?.text.slice(start, end).indexOf(from) ?? -1;
  return source && offset !== -1
    ? editFix(source, { start: start + offset, end: start + offset + from.length, text: to })
    : undefined;
}
