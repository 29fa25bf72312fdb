// How the assistants' files in the user's home differ from those in a project.
import { unique } from '../base/collections.js';
import { PLUGIN_FILES } from '../catalog/model.js';
import { homeRootOf, type HomeRoot, inHome, isMoved } from './home-paths.js';
import type { ConfigFile, Facts, PlatformId } from './platform.js';

interface Home {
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

export const HOMES: Record<PlatformId, Home> = {
  claude: {
    root: '~claude',
    servers: { path: '~claude.json', format: 'json', section: 'mcpServers' },
    projectServers: '.mcp.json',
    wins: ['skill', 'command'],
  },
  opencode: {
    root: '~opencode',
    servers: {
      path: '~opencode/opencode.json',
      format: 'jsonc',
      section: 'mcp',
      preamble: { $schema: 'https://opencode.ai/config.json' },
      siblings: ['~opencode/opencode.jsonc'],
    },
    projectServers: 'opencode.json',
    borrows: ['claude'],
  },
  gemini: {
    root: '~gemini',
    servers: { path: '~gemini/settings.json', format: 'jsonc', section: 'mcpServers' },
    projectServers: '.gemini/settings.json',
  },
  codex: {
    root: '~codex',
    servers: { path: '~codex/config.toml', format: 'toml', section: 'mcp_servers' },
    projectServers: '.codex/config.toml',
    hookTrust: 'review each new or changed hook with /hooks, or it is skipped without a message',
  },
  copilot: {
    root: '~copilot',
    servers: { path: '~copilot/mcp-config.json', format: 'json', section: 'mcpServers' },
    projectServers: '.mcp.json',
    wins: ['agent'],
  },
  cursor: {
    root: '~cursor',
    servers: { path: '~cursor/mcp.json', format: 'jsonc', section: 'mcpServers' },
    projectServers: '.cursor/mcp.json',
    borrows: ['claude', 'codex'],
  },
};

/** An assistant, with its paths in the home among those that may be written. */
export function withHome<T extends Facts>(platform: T): T {
  const { id, folders, skillFolders, configs } = platform;
  const inProject = [PLUGIN_FILES, ...skillFolders, ...folders];
  return {
    ...platform,
    folders: unique([...folders, ...inProject.map(inHome).filter(homeRootOf)]),
    configs: [...configs, HOMES[id].servers],
  };
}

/** Whether one assistant loads the skills in another's root. */
export function borrowsFrom(reader: PlatformId, owner: PlatformId): boolean {
  return (HOMES[reader].borrows?.includes(owner) ?? false) && !isMoved(HOMES[owner].root);
}

/** Those that need a copy of a skill. `~/.agents/skills` gets none: its readers would find some skills twice. */
export function skillOwners(platforms: readonly PlatformId[]): PlatformId[] {
  return platforms.filter((id) => !platforms.some((other) => borrowsFrom(id, other)));
}

/** The peers as one assistant's writer should see them: without those whose files it shares only in a project. */
export function peersInHome(id: PlatformId, platforms: readonly PlatformId[]): PlatformId[] {
  const isApart = (other: PlatformId): boolean =>
    [id, other].sort().join() === 'claude,copilot' ||
    (id === 'cursor' && other === 'codex' && !borrowsFrom(id, other));
  return platforms.filter((other) => !isApart(other));
}

/** VS Code keeps the user's files in a profile of its own, which we leave alone. */
export function isForEditor(path: string): boolean {
  return path.startsWith('.vscode/') || path.startsWith('.github/prompts/');
}

export function configInHome(id: PlatformId, config: ConfigFile): ConfigFile {
  const { servers, projectServers } = HOMES[id];
  return config.path === projectServers && config.section === servers.section
    ? servers
    : { ...config, path: inHome(config.path) };
}
