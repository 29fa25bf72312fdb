// Which files the assistants share in the user's home, and which they keep apart.
import { PLATFORMS } from '../index.js';
import type { ConfigFile, PlatformId } from '../platform.js';
import { inHome, isMoved } from './paths.js';

/** Whether one assistant loads the skills in another's root. */
export function borrowsFrom(reader: PlatformId, owner: PlatformId): boolean {
  return (PLATFORMS[reader].home.borrows?.includes(owner) ?? false) && !isMoved(PLATFORMS[owner].home.root);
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
  const { servers, projectServers } = PLATFORMS[id].home;
  return config.path === projectServers && config.section === servers.section
    ? servers
    : { ...config, path: inHome(config.path) };
}
