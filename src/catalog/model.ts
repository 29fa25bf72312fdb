import type { Field } from '../formats/field.js';
import type { JsonDocument } from '../formats/json.js';
import type { TextFile } from '../formats/text.js';
import type { Tree } from '../tree/tree.js';
import { Audiences } from './audience.js';
import type { ConvertedPrompt, ConvertedServer } from './conversion.js';
import type { InstructionFile } from './instructions.js';
import type { NativeFile } from './native.js';

/** What can be installed. */
export const KINDS = ['skill', 'command', 'agent', 'mcp', 'plugin', 'instruction', 'hook'] as const;
export type Kind = (typeof KINDS)[number];
export type PromptKind = 'skill' | 'command' | 'agent';

/** Where a resource was found, which decides who reads it and so how strict the rules are. */
export type Layout = 'aix' | 'plugin' | 'project' | 'collection';

/** Whose format a resource is in. It is absent for Claude Code's, which the model follows, and for every skill. */
export type Dialect = 'opencode' | 'gemini' | 'codex' | 'copilot' | 'cursor' | 'vscode' | 'agent-plugins';

/** A skill, command or agent that has been found but not read. `openPrompt` reads it. */
export interface PromptFile {
  dialect?: Dialect;
  /** Reads a file that has a dialect. `root` holds its fields as written. */
  convert?: (file: TextFile) => ConvertedPrompt & { root: Field };
  kind: PromptKind;
  layout: Layout;
  path: string;
  /** The folder that belongs to it alone, if it has one. */
  directory?: string;
  /** The name that its place gives it. */
  stem: string;
  /** Two resources of one kind and scope may not share a name. */
  scope: string;
  plugin?: Plugin;
  /** The file name that it needs, where its own differs in letter case. */
  properName?: string;
  /** The entry of a manifest's `commands` map that defines it. */
  declaration?: Field;
  /** Nothing loads it: it is a translation, or the like, of one that lies elsewhere. */
  copy?: true;
  /** For a skill at the root: the folders of the other resources, which are no part of it. */
  others?: string[];
}

export interface Server {
  dialect?: Dialect;
  /** Reads a definition that has a dialect. */
  convert?: () => ConvertedServer;
  kind: 'mcp';
  layout: Layout;
  path: string;
  name: string;
  scope: string;
  /** Holds no value if the file does not parse. */
  definition: Field;
  plugin?: Plugin;
}

/** A map of events to hooks. */
export interface HookSet {
  dialect?: Dialect;
  events: Field;
  /** The whole of a hooks file, where the map has one of its own. */
  wrapper?: Field;
  /** The kind of prompt whose frontmatter holds it. */
  prompt?: PromptKind;
  plugin?: Plugin;
  /** The directory of the project whose settings hold it. */
  project?: string;
  /** The directory that each variable of a command stands for; "" is for a bare relative path. */
  roots?: Record<string, string>;
}

export interface Plugin {
  dialect?: Dialect;
  kind: 'plugin';
  /** What it is installed as: the marketplace's name for it, else its own. */
  name: string;
  /** The file that defines it. */
  path: string;
  directory: string;
  manifest?: Field;
  entry?: Field;
  prompts: PromptFile[];
  servers: Server[];
  hooks: HookSet[];
  languageServers: Field[];
  /** Fields that the installed copy's manifest needs in order to load. */
  overrides?: Record<string, unknown>;
  /** The files and folders of the parts that cannot be read, which the installed copy lacks. */
  leftOut?: string[];
}

/** A hook that is published on its own. */
export interface HookFolder {
  dialect?: undefined;
  plugin?: undefined;
  kind: 'hook';
  layout: 'aix';
  name: string;
  description?: string;
  /** Its hooks.json. */
  path: string;
  directory: string;
  /** It is checked and run as a plugin that has nothing but hooks. */
  asPlugin: Plugin;
}

export interface Marketplace {
  dialect?: Dialect;
  directory: string;
  root: Field;
  entries: MarketplaceEntry[];
}

export interface MarketplaceEntry {
  field: Field;
  /** Set where the source is a directory of this tree. */
  plugin?: Plugin;
}

/** A file that stands where a resource should, but that yields none. */
export interface Stray {
  reason: 'no-main-file' | 'bad-link' | 'category' | 'loose-skill' | 'misplaced' | 'letter-case';
  kind: Kind;
  layout: Layout;
  /** A file to put the finding on. */
  path: string;
  /** The directory or link concerned. */
  subject: string;
}

export interface Catalog {
  tree: Tree;
  audiences: Audiences;
  /** The files of assistants other than Claude Code. A resource with a `dialect` is checked through these. */
  natives: NativeFile[];
  instructions: InstructionFile[];
  prompts: PromptFile[];
  servers: Server[];
  hooks: HookSet[];
  hookFolders: HookFolder[];
  plugins: Plugin[];
  marketplaces: Marketplace[];
  settings: Field[];
  /** Each `.mcp.json` and its like. */
  serverFiles: { root: Field; layout: Layout }[];
  /** Every JSON file that was read, by path. */
  documents: Map<string, JsonDocument>;
  strays: Stray[];
}

export function emptyCatalog(tree: Tree): Catalog {
  return {
    tree,
    audiences: new Audiences(),
    natives: [],
    instructions: [],
    prompts: [],
    servers: [],
    hooks: [],
    hookFolders: [],
    plugins: [],
    marketplaces: [],
    settings: [],
    serverFiles: [],
    documents: new Map(),
    strays: [],
  };
}

export function emptyPlugin(
  identity: Pick<Plugin, 'dialect' | 'name' | 'path' | 'directory' | 'manifest' | 'entry'>,
): Plugin {
  return { ...identity, kind: 'plugin', prompts: [], servers: [], hooks: [], languageServers: [] };
}

export const MAIN_FILE = { skill: 'SKILL.md', command: 'command.md', agent: 'AGENT.md' } as const;
export const FOLDER = {
  skill: 'skills',
  command: 'commands',
  agent: 'agents',
  mcp: 'mcp',
  plugin: 'plugins',
  instruction: 'instructions',
  hook: 'hooks',
} as const;
export const PLUGIN_MANIFEST = '.claude-plugin/plugin.json';
export const MARKETPLACE_MANIFEST = '.claude-plugin/marketplace.json';

/** Where `sync` keeps the files of a plugin for assistants that do not load plugins. */
export const PLUGIN_FILES = '.agents/plugin-files';

/** Where a project's settings declare marketplaces. */
export const MARKETPLACE_KEYS = ['extraKnownMarketplaces', 'additionalMarketplaces'];
