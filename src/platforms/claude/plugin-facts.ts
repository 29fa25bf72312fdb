// Facts about Claude Code's plugins and marketplaces that age, as of version 2.1.353.

/** Claude Code knows this marketplace without being told. */
export const OFFICIAL_MARKETPLACE = {
  name: 'claude-plugins-official',
  url: 'anthropics/claude-plugins-official',
};

/** Of the wrong type, plugin.json loses only the field, but a marketplace entry is refused. */
export const LISTING_KEYS = [
  '$schema',
  'description',
  'displayName',
  'author',
  'homepage',
  'repository',
  'license',
  'keywords',
];

/** How a path must end, for the fields that take only one kind of file. */
export const PATH_ENDINGS: Record<string, string[]> = {
  agents: ['.md'],
  hooks: ['.json'],
  mcpServers: ['.json', '.mcpb', '.dxt'],
  lspServers: ['.json'],
  monitors: ['.json'],
  types: ['.d.ts'],
};

/** The folders that a field replaces, and the files that count in each. */
export const REPLACED_FOLDERS = [
  { key: 'commands', folder: 'commands', files: /(?<!README)\.md$/ },
  { key: 'agents', folder: 'agents', files: /(?<!README)\.md$/ },
  { key: 'outputStyles', folder: 'output-styles', files: /(?<!README)\.md$/ },
  { key: 'workflows', folder: 'workflows', files: /\.js$/ },
  { key: 'themes', folder: 'themes', files: /\.json$/ },
];

export const MONITORS_FILE = 'monitors/monitors.json';

/** Names that no marketplace may have, unless it is one of Anthropic's reserved ones. */
export const REFUSED_MARKETPLACE_NAME =
  /^(?:inline|builtin|skills-dir|synced)$|^claudeai-|^(?:claude|anthropic)[-_.]*(?:plugins|marketplace)|official[-_.]*(?:claude|anthropic)|(?:claude|anthropic)[-_.]*official/i;

/** The address of a repository that may use the reserved names. */
export const ANTHROPIC_REPOSITORY = /^(?:\w+:\/\/)?(?:[^@/]+@)?github\.com[:/]anthropics\//i;
