import { unique, uniqueBy } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { isUnsafePath } from '../base/paths.js';
import { didYouMean, enumerate, quote } from '../base/phrases.js';
import { PLATFORM_IDS, type Reader } from '../catalog/audience.js';
import { PLUGIN_FILES } from '../catalog/model.js';
import { claude } from './claude/index.js';
import { codex } from './codex/index.js';
import { lockedSection } from './config-entries.js';
import { copilot } from './copilot/index.js';
import { cursor } from './cursor/index.js';
import { gemini } from './gemini/index.js';
import { opencode } from './opencode/index.js';
import type { ConfigFile, Platform, PlatformId } from './platform.js';

export const PLATFORMS: Record<PlatformId, Platform> = { claude, opencode, gemini, codex, copilot, cursor };
export { PLATFORM_IDS };

const ALL = Object.values(PLATFORMS);
const FOLDERS = unique([
  PLUGIN_FILES,
  ...ALL.flatMap(({ skillFolders, folders }) => [...skillFolders, ...folders]),
]);
export const CONFIGS = uniqueBy(
  ALL.flatMap(({ configs }) => configs),
  ({ path, section }) => `${path} ${section}`,
);

/** Whether a path lies in a folder that resources are installed to. Nothing else is ever written or deleted. */
export function isResourcePath(path: string): boolean {
  return !isUnsafePath(path) && FOLDERS.some((folder) => path.startsWith(`${folder}/`));
}

/** The directory of the installed skill or vendored plugin that a path lies in. */
export function skillDirectoryOf(path: string): string | undefined {
  return /^[^/]+\/skills\/[^/]+/.exec(path)?.[0];
}

/** Any section of the shared file at a path. */
export function configAt(path: string): ConfigFile | undefined {
  return CONFIGS.find((config) => config.path === path);
}

/** The section that an entry names. */
export function sectionAt(path: string, section: string | undefined): ConfigFile | undefined {
  const here = CONFIGS.filter((config) => config.path === path);
  const exact = here.find((config) => lockedSection(config) === section);
  if (exact || section === undefined) return exact;
  const family = here.find((config) => config.section === section.replace(/\.\w+$/, '.*'));
  return family && { ...family, section };
}

/** Reads names in any letter case, apart by commas or spaces, into one fixed order. */
export function parsePlatforms(texts: readonly string[]): PlatformId[] {
  const names = texts.flatMap((text) => text.toLowerCase().split(/[\s,]+/)).filter(Boolean);
  const unknown = names.find((name) => !Object.hasOwn(PLATFORMS, name));
  if (unknown !== undefined) {
    throw new InputError(`unknown platform ${quote(unknown)}`, {
      hint: didYouMean(unknown, PLATFORM_IDS) ?? `The platforms are ${enumerate(PLATFORM_IDS)}.`,
    });
  }
  return PLATFORM_IDS.filter((id) => names.includes(id));
}

export function titleOf(reader: Reader): string {
  return reader === 'aix' ? 'the Go aix CLI' : reader === 'vscode' ? 'VS Code' : PLATFORMS[reader].title;
}

export function isDocumentedOnly(reader: Reader): boolean {
  return reader === 'vscode' || (reader !== 'aix' && PLATFORMS[reader].documentedOnly === true);
}

/** "Gemini CLI and Codex cannot …" */
export function lossSentence(platforms: PlatformId[], predicate: string): string {
  return `${enumerate(unique(platforms).map((id) => PLATFORMS[id].title))} ${predicate}`;
}
