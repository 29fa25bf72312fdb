// Where the Go aix CLI keeps its config and its clones, which we share.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface Machine {
  env: Record<string, string | undefined>;
  platform: NodeJS.Platform;
  home: string;
}

function thisMachine(): Machine {
  return { env: process.env, platform: process.platform, home: os.homedir() };
}

function basesOf({ env, platform, home }: Machine) {
  const paths = platform === 'win32' ? path.win32 : path.posix;
  // The XDG specification says to ignore a relative path.
  const xdg = (name: string) => (paths.isAbsolute(env[name] ?? '') ? env[name] : undefined);
  const local = platform === 'win32' ? env.LOCALAPPDATA || paths.join(home, 'AppData', 'Local') : undefined;
  return {
    paths,
    config: xdg('XDG_CONFIG_HOME') ?? local ?? paths.join(home, '.config'),
    cache: xdg('XDG_CACHE_HOME') ?? (local ? paths.join(local, 'cache') : paths.join(home, '.cache')),
  };
}

/** The file that is written, then any that is read while that one does not exist. */
export function configFiles(machine = thisMachine()): [string, ...string[]] {
  const { env, home } = machine;
  const { paths, config } = basesOf(machine);
  if (env.AIX_CONFIG_DIR) return [paths.resolve(env.AIX_CONFIG_DIR, 'config.yaml')];
  const former = env.XDG_CONFIG_HOME
    ? [paths.join(home, 'Library', 'Application Support', 'aix', 'config.yaml')]
    : [];
  const usual = paths.join(config, 'aix', 'config.yaml');
  const inHome = paths.join(home, '.config', 'aix', 'config.yaml');
  // The Go CLI keeps to a file in ~/.config on every OS, until there is one in the usual place.
  return !fs.existsSync(usual) && fs.existsSync(inHome) ? [inHome] : [usual, ...former];
}

export function cacheDirectory(machine = thisMachine()): string {
  const { paths, cache } = basesOf(machine);
  return paths.join(cache, 'aix');
}

export function clonesDirectory(): string {
  return path.join(cacheDirectory(), 'repos');
}
