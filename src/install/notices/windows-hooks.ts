// The hook entries for assistants other than Claude Code are written for a POSIX shell.
import { enumerate } from '../../base/phrases.js';
import type { Disk } from '../../lock/disk.js';
import { type Lock, splitId } from '../../lock/lock.js';
import { hookRunners } from '../../platforms/hook-reach.js';
import { PLATFORM_IDS, PLATFORMS } from '../../platforms/index.js';

/** Said on every sync, since committed files may have been written on another system. */
export function windowsHookWarnings({ os }: Disk, { resources }: Lock): string[] {
  if (os !== 'windows') return [];
  const hooked = Object.entries(resources)
    .map(([id, { files, entries }]) => ({
      ...splitId(id),
      runners: hookRunners(Object.keys(files), entries),
    }))
    .filter(({ runners }) => runners.length > 0);
  if (hooked.length === 0) return [];
  const titles = PLATFORM_IDS.filter((id) => hooked.some(({ runners }) => runners.includes(id))).map(
    (id) => PLATFORMS[id].title,
  );
  return [
    `the hooks of ${enumerate(hooked.map(({ kind, name }) => `${kind} ${name}`))} need a POSIX shell in ${enumerate(titles)}, so on Windows a guard may not run. Use WSL to rely on them.`,
  ];
}
