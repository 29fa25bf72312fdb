// Which assistants run the hooks of a resource, going by what it has installed.
import { PLATFORM_IDS, PLATFORMS } from './index.js';
import type { ConfigEntry, PlatformId } from './platform.js';

/** Claude Code is never among them: its hooks are inside a vendored plugin, and no path tells. */
export function hookRunners(
  files: readonly string[],
  entries: readonly Pick<ConfigEntry, 'file' | 'section'>[] = [],
): PlatformId[] {
  const paths = [
    ...files,
    ...entries.filter(({ section }) => section?.startsWith('hooks.')).map(({ file }) => file),
  ];
  return PLATFORM_IDS.filter((id) =>
    PLATFORMS[id].hookPlaces?.some((place) => paths.some((path) => path.startsWith(place))),
  );
}
