import type { Location } from '../adapter/installed.js';
import type { Handler } from '../adapter/spec.js';
import type { PlatformId } from '../catalog/audience.js';
import type { ResourceFile } from '../catalog/contents.js';
import type { Instructions } from '../catalog/instructions.js';
import type { Catalog } from '../catalog/model.js';
import type { Prompt } from '../catalog/prompt.js';
import type { ServerSpec } from '../catalog/server.js';
import type { Survey } from '../catalog/survey.js';
import type { Field } from '../formats/field.js';
import type { Place } from '../formats/text.js';
import type { HomeRoot } from './home/paths.js';

export type { PlatformId };

/** One section of a file that we share with its user. Each is listed in its assistant's `configs`. */
export interface ConfigFile {
  path: string;
  /** With `json`, the assistant ignores a file that holds comments. */
  format: 'json' | 'jsonc' | 'toml' | 'markdown';
  /** Nested keys are joined by dots, and in `configs` the last may be `*`. Empty for Markdown. */
  section: string;
  /**
   * How it holds entries: by name in a `map` (the default), as items of a JSON `list`, as a `block` between
   * comment markers in Markdown, or as such a block in the `text` of a top-level TOML string.
   */
  shape?: 'map' | 'list' | 'block' | 'text';
  /** What messages call an entry. The default is `server`. */
  noun?: 'server' | 'hook' | 'instruction';
  /**
   * Names a list item of ours by a mark that outlasts a user's edit; undefined for any other item. Several
   * items may bear one name. Without this, an item is known only by its whole value.
   */
  identify?: (item: unknown) => string | undefined;
  /** The assistant trusts the items of this list by their position. */
  trustsByPosition?: boolean;
  /** Keys that a new file starts with. */
  preamble?: Record<string, string | number>;
  /** Other files that the assistant merges with this one, where a user's server may already be. */
  siblings?: string[];
  /** A file that some assistant stops reading once this one exists. */
  hides?: string;
}

export interface ConfigEntry {
  file: string;
  /** Absent for a file's map of servers, and for Markdown. */
  section?: string;
  name: string;
  value: Record<string, unknown> | string;
  /** The operating systems that get it; empty for all. */
  os: string[];
}

/** Something that did not survive translation. */
export interface Loss {
  platform: PlatformId;
  /** Continues a sentence that starts with one or more assistants: "cannot run this SSE server". */
  predicate: string;
  at: () => Place;
  /** Which part of a plugin loses it. */
  part?: string;
  /** A hook is lost. It may be a guard, so no report shortens or folds this. */
  hook?: true;
}

/** Paths are from the root of the project. */
export interface Translation {
  files: ResourceFile[];
  entries: ConfigEntry[];
  losses: Loss[];
}

/** A prompt to translate. Its fields and body have been cut loose from any plugin that it came in. */
export interface PromptJob {
  name: string;
  /** The prompt's own, or else the opening of its body. */
  description: string;
  prompt: Prompt;
  /** Applies to any text taken from the prompt. */
  relocate: (text: string) => string;
}

export interface ServerJob {
  name: string;
  spec: ServerSpec;
  definition: Field;
}

/** The hooks of one hook or plugin that an assistant can run, and where their adapter is. */
export interface HookJob {
  /** `hook-NAME` or `plugin-NAME` */
  id: string;
  handlers: Handler[];
  location: Location;
}

export interface InstructionJob {
  name: string;
  source: Instructions;
  /** Its body, with what it imports. */
  text: string;
  globs: string[];
  /** What every assistant loses, as for `Output.lose`. */
  losses: string[];
}

/** One command of a package that was written for this assistant, in its own names and units. */
export interface OwnHook {
  event: string;
  matcher?: string;
  command: string;
  timeout?: number;
  handler: Field;
}

export interface OwnHookJob {
  /** `plugin-NAME` */
  id: string;
  hooks: OwnHook[];
  /** Where the package's files are: from the project's root, or in a home from `$HOME`. It needs no quoting. */
  folder: string;
}

/** What one assistant's translator writes to, and what it may know of the rest of the run. */
export interface Output {
  /** Every assistant that receives this resource. */
  peers: readonly PlatformId[];
  /** It is installed for the user, so paths are spelt as in home/paths.ts. */
  home: boolean;
  /** The names of all skills that are being installed. */
  skills: ReadonlySet<string>;
  file: (path: string, text: string) => void;
  /** `name` defaults to the server's. A list item takes none: its value names it. */
  entry: (config: ConfigFile, value: ConfigEntry['value'], name?: string) => void;
  /** Whether a user's instruction file is not this assistant's alone, as when it is a link to another's. */
  avoids: (path: string) => boolean;
  lose: (predicate: string, at?: Field | Place, part?: string) => void;
}

/** How its files in the user's home differ from those in a project. */
export interface Home {
  root: HomeRoot;
  /** Its file of servers, and the one of a project that holds entries of the same form. */
  servers: ConfigFile;
  projectServers: string;
  /** The assistants whose skills it reads too, at their usual place only. */
  borrows?: PlatformId[];
  /** The kinds for which the home's wins over a project's of the same name. */
  wins?: string[];
  /** The one-time step before it runs the home's hooks. Nothing else there needs trust. */
  hookTrust?: string;
}

/** What it puts in every request, as the real client's requests show. */
export interface Listing {
  /** Where it finds instructions, and the commands and agents of other assistants. */
  folders: string[];
  /** Whether it tells the model of commands. */
  commands?: true;
  /** Whether `disable-model-invocation` keeps a skill out of the list. */
  hidesUserOnly?: true;
  /** Whether it finds a SKILL.md at any depth. */
  findsNested?: true;
  /** Whether it lists a skill by its name and path, with no description. */
  namesOnly?: true;
  /** The characters around one entry, with a path of a usual length where it gives one. */
  markup: Record<'skill' | 'command' | 'agent' | 'instruction', number>;
  /** For the list of skills and commands. */
  budget?: { characters: number; effect: string };
}

export interface Facts {
  id: PlatformId;
  title: string;
  /** We know it from its documentation, and have not run it. */
  documentedOnly?: boolean;
  /** Paths whose presence shows that a project uses it. */
  markers: string[];
  /** The folders that it reads skills from. The first is its own. */
  skillFolders: [string, ...string[]];
  /** Whether it finds skills at any depth in those folders. */
  findsNestedSkills: boolean;
  /** Claude Code's skill fields that it also honours; `true` for all. */
  skillFields: string[] | true;
  /** Whether it can load an instruction only for the files that its globs match. */
  scopesInstructions?: boolean;
  /** The folders, beside its skill folders, that its translator writes to. */
  folders: string[];
  configs: ConfigFile[];
  home: Home;
  listing: Listing;
  /** What the paths of its hook files start with, in a project and in a home. */
  hookPlaces?: string[];
  /** The one-time step before it loads what was installed, if it has one for these kinds. */
  trust(kinds: ReadonlySet<string>): string | undefined;
}

/** Adds an assistant's own files to a catalog. */
export interface CatalogReader {
  /** Plugins, extensions and marketplaces. What they hold belongs to no neutral layout. */
  readPackages?(catalog: Catalog, survey: Survey): void;
  /** What it loads from a project. */
  readProjects?(catalog: Catalog, survey: Survey): void;
  /** AGENTS.md, rules and their like. A file that several assistants read is added by one. */
  readInstructions?(catalog: Catalog, survey: Survey): void;
}

export interface Writer {
  command(job: PromptJob, out: Output): void;
  agent(job: PromptJob, out: Output): void;
  server(job: ServerJob, out: Output): void;
  /** Absent for Claude Code, which gets hooks inside a plugin. */
  writeHooks?(job: HookJob, out: Output): void;
  writeOwnHooks?(job: OwnHookJob, out: Output): void;
}

export interface InstructionWriter {
  instruction(job: InstructionJob, out: Output): void;
}

export type Platform = Facts & CatalogReader & Writer & InstructionWriter;
