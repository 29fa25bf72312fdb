// A part that is taken out of its plugin still needs the plugin's files that it refers to.
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { below, isWithin, join, parentOf } from '../../base/paths.js';
import { listContents, readFiles, type ResourceFile } from '../../catalog/contents.js';
import { type Plugin, PLUGIN_FILES } from '../../catalog/model.js';
import { installName } from '../../catalog/offers.js';
import type { Prompt } from '../../catalog/prompt.js';
import { listItems, mcpTool } from '../../catalog/tools.js';
import { linkPath } from '../../formats/markdown.js';
import type { Edit } from '../../formats/text.js';
import type { Tree } from '../../tree/tree.js';
import { inHome, onThisMachine } from '../home/paths.js';

/** The variable, and the first name after it. */
const ROOT = /\$(?:\{CLAUDE_PLUGIN_ROOT\}|CLAUDE_PLUGIN_ROOT\b)(?="?\/([\w.-]{1,255})|)/g;

/**
 * Claude Code calls a plugin's server `plugin_P_S`, and outside the plugin it is `S`. An agent's rules get both
 * names, so that a denial holds either way.
 */
export function withLooseServers(prompt: Prompt, renames?: ReadonlyMap<string, string>): Prompt {
  const { plugin, kind } = prompt;
  if (!plugin || kind !== 'agent' || plugin.servers.length === 0) return prompt;
  const { fields } = prompt;
  const owner = plugin.manifest?.get('name').string ?? plugin.name;
  const loosen = (rule: string): string[] => {
    const tool = mcpTool(rule);
    const server = plugin.servers.find(({ name }) => tool?.server === `plugin_${owner}_${name}`);
    return tool && server
      ? [rule, `mcp__${renames?.get(server.name) ?? installName(server)}__${tool.tool}`]
      : [rule];
  };
  const lists = ['tools', 'disallowedTools'].flatMap((key): [string, string][] => {
    const rules = listItems(fields.get(key)).map(({ text }) => text);
    return rules.some((rule) => loosen(rule).length > 1) ? [[key, rules.flatMap(loosen).join(', ')]] : [];
  });
  return { ...prompt, fields: fields.holding({ ...(fields.value as object), ...Object.fromEntries(lists) }) };
}

export class PluginFiles {
  readonly home: string;
  /** Top-level names in the plugin; "" for all of it. */
  private readonly needed = new Set<string>();

  constructor(
    private readonly tree: Tree,
    private readonly plugin: Plugin,
    name = installName(plugin),
    /** In the user's home the copy is named by its full path, which holds in every project. */
    private readonly isForUser = false,
  ) {
    this.home = `${PLUGIN_FILES}/${name}`;
  }

  /**
   * Points `${CLAUDE_PLUGIN_ROOT}` at the copy. A script reads its neighbours, so a whole folder is
   * taken; a server may need anything, so with `whole` the whole plugin is.
   */
  relocate(text: string, whole = false): string {
    return text.replace(ROOT, (_all, first?: string) => {
      const name = first?.replace(/\.$/, '');
      const isFolder = name !== undefined && this.tree.isDirectory(join(this.plugin.directory, name));
      if (whole) this.needed.add('');
      else if (name !== undefined) this.needed.add(isFolder || /\.(?:md|json|txt)$/.test(name) ? name : '');
      return this.isForUser ? onThisMachine(inHome(this.home)) : this.home;
    });
  }

  /** Edits that point a skill's links to files elsewhere in the plugin at the copy. */
  relink({ body, path: file, directory = '' }: Prompt): Edit[] {
    return body.links.flatMap((link) => {
      const target = join(parentOf(file), linkPath(link.text));
      // A link to the skill next door holds wherever the two are installed together.
      const isNear =
        isWithin(target, directory) ||
        (parentOf(directory) !== this.plugin.directory && isWithin(target, parentOf(directory)));
      if (isNear || !isWithin(target, this.plugin.directory) || !this.tree.isFile(target)) return [];
      const inside = below(this.plugin.directory, target);
      this.needed.add(inside.split('/')[0] ?? '');
      const fragment = /[#?].*/.exec(link.text)?.[0] ?? '';
      // Every skill is installed three levels down.
      const copy = this.isForUser ? onThisMachine(inHome(this.home)) : path.posix.join('../../..', this.home);
      return [{ ...link, text: encodeURI(`${copy}/${inside}`) + fragment }];
    });
  }

  get files(): ResourceFile[] {
    if (this.needed.size === 0) return [];
    const { directory } = this.plugin;
    const roots = unique([...this.needed].map((name) => join(directory, name)));
    const { paths } = listContents(this.tree, directory, {
      keep: (file) => roots.some((root) => isWithin(file, root)),
    });
    return readFiles(this.tree, directory, paths).map((file) => ({
      ...file,
      path: `${this.home}/${file.path}`,
    }));
  }
}
