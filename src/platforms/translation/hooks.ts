// Hooks in Claude Code's shape, for the assistants that run them through the adapter.
import { ADAPTER_NAME, adapterText, type Location, specText } from '../../adapter/installed.js';
import type { Adapted, Handler } from '../../adapter/spec.js';
import { carriesEvent, isAdapted, unseenTools } from '../../adapter/support.js';
import { compact, uniqueBy } from '../../base/collections.js';
import { baseName, isWithin } from '../../base/paths.js';
import { enumerate, quote } from '../../base/phrases.js';
import { listContents, readFiles, type ResourceFile } from '../../catalog/contents.js';
import { type Hook, hooksOf } from '../../catalog/hooks.js';
import { type Plugin, PLUGIN_FILES } from '../../catalog/model.js';
import { installName } from '../../catalog/offers.js';
import type { Tree } from '../../tree/tree.js';
import { HOOK_FILES } from '../adapted-hooks.js';
import type { Output, Platform } from '../platform.js';

/** A plugin, or a hook as one, and what it is installed as. */
export interface HookOwner {
  plugin: Plugin;
  /** `hook-NAME` or `plugin-NAME` */
  id: string;
  /** The name of the folder for its files. */
  folder: string;
  /** What its servers are installed as, where that differs from their own names. */
  servers?: ReadonlyMap<string, string>;
}

/** `^(Read|Grep)$` lists names as `Read|Grep` does. */
const ANCHORED_LIST = /^\^?(?:\((?:\?:)?)?([\w|]+)\)?\$?$/;
const OPTION = /\$\{user_config\.[\w-]+\}/;

/** Claude Code calls a plugin's server `plugin_P_S`, and outside the plugin it is `S`. */
function withLooseServers(text: string | undefined, { plugin, servers }: HookOwner): string | undefined {
  const owner = plugin.manifest?.get('name').string ?? plugin.name;
  return plugin.servers.reduce(
    (result, server) =>
      result?.replaceAll(
        `mcp__plugin_${owner}_${server.name}__`,
        `mcp__${servers?.get(server.name) ?? installName(server)}__`,
      ),
    text,
  );
}

function handlerOf({ event, matcher, handler }: Hook, owner: HookOwner): Handler {
  const [args, timeout] = [handler.get('args'), handler.get('timeout').value];
  return {
    event,
    command: handler.get('command').string ?? '',
    ...compact({
      matcher: withLooseServers(matcher, owner),
      args: args.exists ? args.items.flatMap(({ string }) => string ?? []) : undefined,
      if: withLooseServers(handler.get('if').string, owner),
      timeout: typeof timeout === 'number' && timeout > 0 ? timeout : undefined,
      async: ['async', 'asyncRewake'].some((key) => handler.get(key).value === true) || undefined,
      shell: handler.get('shell').string,
    }),
  };
}

/** Why no assistant but Claude Code can run it. */
function obstacle({ handler }: Hook): string | undefined {
  const type = handler.get('type').string ?? 'command';
  if (type !== 'command') return `it is of type ${quote(type)}, and only commands carry over`;
  const option = OPTION.exec(handler.strings.map(({ string }) => string).join(' '))?.[0];
  return option && `only Claude Code fills in ${option}`;
}

/** Reports what is lost of a hook, and says whether it runs at all. */
function carries(id: Adapted, hook: Hook, handler: Handler, out: Output): boolean {
  const { event, handler: at } = hook;
  const cause = obstacle(hook) ?? (carriesEvent(id, event) ? undefined : 'there is no such event');
  if (cause !== undefined) {
    out.lose(`will not run a hook on ${event}: ${cause}`, at);
    return false;
  }
  const unseen = unseenTools(id, { ...handler, matcher: handler.matcher?.replace(ANCHORED_LIST, '$1') });
  if (unseen.length > 0)
    out.lose(`will not run a hook on ${event} for ${enumerate(unseen, 'or')}: hooks see no such tool`, at);
  if (at.get('asyncRewake').value === true)
    out.lose(`will not wake the model when a background ${event} hook fails`, at);
  return true;
}

/** OpenCode's plugin finds the adapter by a relative path, which in a home holds only within its own root. */
function rootFor(id: Adapted, home: boolean): string {
  return home && id === 'opencode' ? '~opencode' : '.agents';
}

/** Writes one assistant's hooks. Returns the folder that then needs the owner's files, if any hook runs there. */
export function writeAdaptedHooks(owner: HookOwner, platform: Platform, out: Output): string | undefined {
  const { id } = platform;
  if (id === 'claude') return undefined;
  const sets = owner.plugin.hooks.filter(({ dialect }) => !dialect);
  if (!isAdapted(id)) {
    for (const { event, handler } of sets.flatMap(hooksOf))
      out.lose(`will not run a hook on ${event}: aix installs no hooks for it`, handler);
    return undefined;
  }
  for (const modules of sets.flatMap(({ wrapper }) => wrapper?.get('modules') ?? []))
    if (modules.strings.length > 0) out.lose('will not run the hooks in "modules"', modules);
  const all = uniqueBy(
    sets.flatMap(hooksOf).map((hook) => ({ hook, handler: handlerOf(hook, owner) })),
    ({ hook, handler }) => JSON.stringify([handler, obstacle(hook)]),
  );
  const handlers = all
    .filter(({ hook, handler }) => carries(id, hook, handler, out))
    .map(({ handler }) => handler);
  if (handlers.length === 0) return undefined;

  const root = rootFor(id, out.home);
  const [adapter, spec] = [`${HOOK_FILES}/${ADAPTER_NAME}`, `${HOOK_FILES}/${owner.id}.json`];
  const files = `${baseName(PLUGIN_FILES)}/${owner.folder}`;
  const location: Location = out.home
    ? { adapter, spec, base: '$HOME/.agents' }
    : { adapter: `${root}/${adapter}`, spec: `${root}/${spec}` };
  platform.writeHooks?.({ id: owner.id, handlers, location }, out);
  out.file(`${root}/${adapter}`, adapterText());
  out.file(
    `${root}/${spec}`,
    specText({
      name: owner.folder,
      root: `../${files}`,
      project: out.home ? undefined : '../..',
      // The file is the same whichever assistants are chosen.
      handlers: all.filter(({ hook }) => !obstacle(hook)).map(({ handler }) => handler),
    }),
  );
  return `${root}/${files}`;
}

/** A script may read any file of its plugin, so all come along. */
export function hookFiles(tree: Tree, { directory, leftOut = [] }: Plugin, folder: string): ResourceFile[] {
  const { paths } = listContents(tree, directory, {
    keep: (path) => !leftOut.some((place) => isWithin(path, place)),
  });
  return readFiles(tree, directory, paths).map((file) => ({ ...file, path: `${folder}/${file.path}` }));
}
