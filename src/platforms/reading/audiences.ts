// The audience of what discovery has found, where the assistant's reader has not named one.
import { isWithin, parentOf } from '../../base/paths.js';
import { type Audience, ownedBy, readBy } from '../../catalog/audience.js';
import type { Catalog, Layout, PromptFile } from '../../catalog/model.js';
import { PLATFORM_IDS, PLATFORMS } from '../index.js';

/** What lies in no assistant's folder is meant to be installed for any of them. */
function published(layout: Layout, noun: string): Audience {
  return layout === 'aix'
    ? { owners: ['aix'], readers: ['aix', ...PLATFORM_IDS], noun }
    : readBy(PLATFORM_IDS, noun);
}

/** A scaffold is filled in before anything loads it. A loose agent or command is copied to where its format is read. */
function inCollection({ kind, path, directory }: PromptFile): Audience {
  const above = parentOf(directory ?? path).split('/');
  const isScaffold =
    kind === 'skill' && !above.includes('skills') && above.some((name) => /^templates?$/.test(name));
  return readBy(isScaffold ? [] : kind === 'skill' ? PLATFORM_IDS : ['claude', 'copilot'], kind);
}

function inProject({ kind, path, scope }: PromptFile): Audience {
  const project = parentOf(scope);
  const holds = (folder: string): boolean => isWithin(path, project ? `${project}/${folder}` : folder);
  if (kind !== 'skill') return { owners: ['claude'], readers: ['claude', 'copilot'], noun: kind };
  return {
    owners: PLATFORM_IDS.filter((id) => holds(PLATFORMS[id].skillFolders[0])),
    readers: PLATFORM_IDS.filter((id) => PLATFORMS[id].skillFolders.some(holds)),
    noun: kind,
  };
}

export function claimResources({
  audiences,
  plugins,
  marketplaces,
  prompts,
  servers,
  settings,
  serverFiles,
}: Catalog): void {
  for (const { dialect, directory, manifest } of plugins) {
    if (dialect) continue;
    audiences.claim(directory, ownedBy('claude', 'plugin'));
    if (manifest) audiences.claim(manifest.file.path, ownedBy('claude', 'plugin'));
  }
  for (const { dialect, root } of marketplaces)
    if (!dialect) audiences.claim(root.file.path, ownedBy('claude', 'marketplace'));
  for (const root of [...settings, ...serverFiles.map((each) => each.root)])
    audiences.claim(root.file.path, ownedBy('claude', 'file'));
  for (const { layout, path } of servers)
    if (layout === 'aix') audiences.claim(path, published(layout, 'server'));
  for (const prompt of prompts) {
    const { kind, layout, plugin, dialect, path, directory } = prompt;
    if (dialect || prompt.copy) continue;
    const audience = plugin
      ? { ...(audiences.of(plugin.directory) ?? readBy([], kind)), noun: kind }
      : layout === 'project'
        ? inProject(prompt)
        : layout === 'collection'
          ? inCollection(prompt)
          : published(layout, kind);
    audiences.claim(path, audience);
    if (directory !== undefined && directory !== plugin?.directory) audiences.claim(directory, audience);
  }
}
