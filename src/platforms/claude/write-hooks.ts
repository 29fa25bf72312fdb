// A hook reaches Claude Code as a plugin of its own. Copilot and Cursor also run what is in .claude/settings.json,
// so there it would run twice for them.
import { below } from '../../base/paths.js';
import { listContents, readFiles, type ResourceFile } from '../../catalog/contents.js';
import { HOOKS_FILE } from '../../catalog/hook-folders.js';
import { type HookFolder, PLUGIN_MANIFEST } from '../../catalog/model.js';
import { formatJson } from '../../formats/json.js';
import type { Tree } from '../../tree/tree.js';

/** What would be loaded as a further part of that plugin, which nobody has reviewed as one. */
const PLUGIN_PART =
  /^(?:(?:agents|commands|output-styles)\/.*\.md|(?:.*\/)?SKILL\.md|hooks\/hooks\.json|monitors\/monitors\.json|\.(?:mcp|lsp)\.json|settings\.json|\.claude-plugin\/.*)$/i;

/** The prefix keeps it apart from a skill or a plugin of its name. */
export function hookPluginName(name: string): string {
  return `hook-${name}`;
}

/** The files of a hook that Claude Code does not get, from the hook's directory. */
export function withheldFiles(tree: Tree, { directory }: HookFolder): string[] {
  return tree
    .files(directory)
    .map((path) => below(directory, path))
    .filter((path) => PLUGIN_PART.test(path));
}

export function vendorHook(tree: Tree, { directory, description }: HookFolder, name: string): ResourceFile[] {
  const plugin = hookPluginName(name);
  const manifest = formatJson({
    name: plugin,
    description: description ?? `The hook ${name}`,
    hooks: `./${HOOKS_FILE}`,
  });
  const { paths } = listContents(tree, directory, {
    keep: (path) => !PLUGIN_PART.test(below(directory, path)),
  });
  return [
    ...readFiles(tree, directory, paths),
    { path: PLUGIN_MANIFEST, bytes: Buffer.from(manifest), executable: false },
  ].map((file) => ({ ...file, path: `.claude/skills/${plugin}/${file.path}` }));
}
