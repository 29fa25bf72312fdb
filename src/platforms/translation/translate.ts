// One resource to the files and config entries of the chosen assistants, with what was lost on the way.
import { uniqueBy } from '../../base/collections.js';
import { baseName, below, join } from '../../base/paths.js';
import { enumerate, truncate } from '../../base/phrases.js';
import { listContents, readFiles } from '../../catalog/contents.js';
import { authorOf } from '../../catalog/hooks.js';
import type { Instructions } from '../../catalog/instructions.js';
import { type HookFolder, MAIN_FILE, type Plugin, type Server } from '../../catalog/model.js';
import { installName } from '../../catalog/offers.js';
import type { Prompt } from '../../catalog/prompt.js';
import { modelServer, specOf } from '../../catalog/server.js';
import { Field } from '../../formats/field.js';
import type { Place } from '../../formats/text.js';
import type { Tree } from '../../tree/tree.js';
import { vendorPlugin } from '../claude/vendor.js';
import { hookPluginName, vendorHook, withheldFiles } from '../claude/write-hooks.js';
import { entryFor } from '../config-entries.js';
import { borrowsFrom, skillOwners } from '../home/sharing.js';
import { PLATFORMS } from '../index.js';
import type { ConfigEntry, Output, Platform, PlatformId, PromptJob, Translation } from '../platform.js';
import { withPromptRoots } from '../reading/conversion.js';
import { noteCodexPolicy, writeDialectPrompt, writeDialectServer } from './dialects.js';
import { homeOutput } from './home-output.js';
import { hookFiles, type HookOwner, writeAdaptedHooks } from './hooks.js';
import { instructionJob } from './instruction.js';
import { withoutNestedSkills } from './nested-skills.js';
import { writeOwnHooks } from './own-hooks.js';
import { convertPackage, notePackageLosses, packageFiles } from './package.js';
import { notePlaceholders } from './placeholders.js';
import { PluginFiles, withLooseServers } from './plugin-files.js';
import { mendsFor } from './repairs.js';
import { holding, mapStrings, stringsOf } from './servers.js';
import { noteSkillLosses, privateFolders, skillFolders, skillText } from './skill.js';
import { noteOpenCodeRules } from './tool-lists.js';

export interface Target {
  tree: Tree;
  platforms: readonly PlatformId[];
  /** The names of all skills that are being installed. */
  skills: ReadonlySet<string>;
  /** It is installed for the user, so paths are spelt as in home/paths.ts. */
  home?: boolean;
  /** Claude Code has this part already, inside its vendored plugin. */
  vendored?: boolean;
  /** What the plugin that a part comes from is installed as, and its servers, where those differ from their own names. */
  renames?: { plugin: string; servers: ReadonlyMap<string, string> };
  avoids?: Output['avoids'];
  /** Only the losses are wanted, so no bundled file is read. */
  lossesOnly?: boolean;
}

const ONLY_IN_PLUGIN = /\$\{(?:user_config\.[\w-]+|CLAUDE_PLUGIN_DATA)\}/;
/** `${env:NAME}` and `{env:NAME}`, as other assistants spell a variable. */
const FOREIGN_VARIABLE = /\$?\{env:(\w{1,200})\}/g;

/** Runs `translate` for each assistant, and gathers what they write. */
function gather(
  target: Target,
  home: () => Place,
  translate: (platform: Platform, out: Output) => void,
  entry = { name: '', os: [] as string[] },
): Translation {
  const result: Translation = { files: [], entries: [], losses: [] };
  for (const id of target.platforms) {
    const entries: ConfigEntry[] = [];
    const out: Output = {
      peers: target.platforms,
      home: target.home ?? false,
      skills: target.skills,
      file: (path, text) => result.files.push({ path, bytes: Buffer.from(text), executable: false }),
      entry: (config, value, name = entry.name) =>
        entries.push({ ...entryFor(config, value, name, entries), os: entry.os }),
      avoids: (path) => target.avoids?.(path) ?? false,
      lose: (predicate, at, part) =>
        result.losses.push({
          platform: id,
          predicate,
          part,
          // The hooks in the frontmatter of a skill, a command or an agent.
          hook: (at instanceof Field && at.path.join() === 'hooks') || undefined,
          at: () => (at instanceof Field ? at.keyAt : (at ?? home())),
        }),
    };
    translate(PLATFORMS[id], target.home ? homeOutput(id, out) : out);
    result.entries.push(...entries);
  }
  return {
    ...result,
    files: uniqueBy(result.files, ({ path }) => path),
    entries: uniqueBy(result.entries, (each) => JSON.stringify(each)),
    losses: uniqueBy(result.losses, (loss) => `${loss.platform} ${loss.predicate} ${loss.part ?? ''}`),
  };
}

/** Several assistants drop a resource that has no description. Claude Code uses the first line, so we do. */
function describe({ description, body, name }: Prompt): string {
  return description ?? truncate(/[^\s#].*/.exec(body.text)?.[0].trim() ?? name, 200);
}

function translateSkill(job: PromptJob, target: Target, support: PluginFiles | undefined): Translation {
  const { prompt, name } = job;
  const mends = mendsFor(job, target.platforms);
  const text = skillText(job, support?.relink(prompt) ?? [], mends);
  const changed = text !== prompt.file.text || prompt.file.bom;
  // These find the skill inside the vendored plugin, and would list a copy of their own beside it.
  const isLegible =
    prompt.fields.get('name').exists && !prompt.frontmatter.problem && name === installName(prompt);
  const reached = target.platforms.filter(
    (id) =>
      target.vendored &&
      isLegible &&
      !mends.some(({ by }) => by.includes(id)) &&
      PLATFORMS[id].findsNestedSkills &&
      (target.home ? borrowsFrom(id, 'claude') : PLATFORMS[id].skillFolders.includes('.claude/skills')),
  );
  const rest = target.platforms.filter((id) => !reached.includes(id));

  const result = gather(
    target,
    () => prompt.file.at(0),
    (platform, out) => {
      noteSkillLosses(job, platform, out);
      noteCodexPolicy(target.tree, prompt, platform.id, out);
      for (const { by, loss, field } of mends) if (loss && by.includes(platform.id)) out.lose(loss, field);
      if (reached.includes(platform.id) && prompt.body.text.includes('CLAUDE_PLUGIN_ROOT')) {
        out.lose('will read the vendored skill, and cannot expand ${CLAUDE_PLUGIN_ROOT} in it');
      }
    },
  );
  if (target.lossesOnly) return result;
  const directory = prompt.directory ?? '';
  const files = readFiles(
    target.tree,
    directory,
    listContents(target.tree, directory, { owner: prompt }).paths,
  ).map((file) =>
    file.path === baseName(prompt.path)
      ? { ...file, path: MAIN_FILE.skill, bytes: changed ? Buffer.from(text) : file.bytes }
      : file,
  );
  const folders = target.home
    ? privateFolders(skillOwners(rest))
    : reached.length > 0 && changed
      ? privateFolders(rest)
      : skillFolders(rest);
  const copies = folders.map((folder) => ({
    folder,
    ...withoutNestedSkills(files, folder, target, () => prompt.file.at(0)),
  }));
  return {
    ...result,
    losses: [
      ...result.losses,
      ...uniqueBy(
        copies.flatMap(({ losses }) => losses),
        ({ platform }) => platform,
      ),
    ],
    files: copies.flatMap((copy) =>
      copy.files.map((file) => ({ ...file, path: `${copy.folder}/${name}/${file.path}` })),
    ),
  };
}

function translatePrompt(
  prompt: Prompt,
  name: string,
  target: Target,
  support: PluginFiles | undefined,
): Translation {
  const job: PromptJob = {
    name,
    prompt,
    description: describe(prompt),
    relocate: (text) =>
      support?.relocate(prompt.plugin?.dialect ? withPromptRoots(text, prompt.plugin) : text) ?? text,
  };
  const { kind, directory } = prompt;
  if (kind === 'skill') return translateSkill(job, target, support);
  const beside =
    directory === undefined
      ? []
      : target.tree
          .files(directory)
          .filter((path) => path !== prompt.path && !/\/(?:README\.md|\.gitkeep)$/.test(path));
  return gather(
    target,
    () => prompt.file.at(0),
    (platform, out) => {
      writeDialectPrompt(job, platform.id, out, (converted, to) => {
        platform[kind](converted, to);
        notePlaceholders(converted, platform.id, to);
        if (kind === 'agent' && platform.id !== 'opencode') noteOpenCodeRules(converted, to);
      });
      if (beside.length)
        out.lose(
          `will not get ${enumerate(
            beside.map((path) => below(directory ?? '', path)),
            'or',
            3,
          )}: only a skill brings files along`,
        );
    },
  );
}

function translateServer(
  server: Server,
  name: string,
  target: Target,
  support: PluginFiles | undefined,
): Translation {
  const { definition } = modelServer(server);
  const written = specOf(server);
  const spec = mapStrings(written, (text) =>
    // A project's config does not expand CLAUDE_PROJECT_DIR, but its servers start there.
    (support?.relocate(text, true) ?? text)
      .replace(FOREIGN_VARIABLE, '$${$1}')
      .replaceAll('${CLAUDE_PROJECT_DIR}', '.'),
  );
  const job = { name, spec, definition };
  const stranded = ONLY_IN_PLUGIN.exec(stringsOf(spec).join(' '))?.[0];
  const translate = (platform: Platform, out: Output): void => {
    if (stranded)
      out.lose(
        `cannot fill in ${stranded} outside a plugin, so this server is left out`,
        holding(job, stranded),
      );
    else platform.server(job, out);
  };
  const converted = server.convert?.();
  const relocate = (text: string): string => support?.relocate(text, true) ?? text;
  const write = (platform: Platform, out: Output): void => {
    if (converted)
      writeDialectServer(server, converted, platform, out, relocate, (to) => translate(platform, to));
    else translate(platform, out);
  };
  return gather(target, () => definition.keyAt, write, { name, os: spec.os });
}

function translateInstruction(
  source: Instructions,
  name: string,
  target: Target,
  support: PluginFiles | undefined,
): Translation {
  const { plugin } = source;
  const job = instructionJob(target.tree, source, name, (text) =>
    plugin && support ? support.relocate(withPromptRoots(text, plugin)) : text,
  );
  return gather(
    target,
    () => source.file.at(0),
    (platform, out) => {
      platform.instruction(job, out);
      for (const predicate of job.losses) out.lose(predicate);
    },
    { name, os: [] },
  );
}

/** A skill, command, agent, server or instruction, on its own. */
export function translatePart(
  part: Prompt | Server | Instructions,
  name: string,
  target: Target,
): Translation {
  const support =
    part.plugin && new PluginFiles(target.tree, part.plugin, target.renames?.plugin, target.home);
  const result =
    part.kind === 'mcp'
      ? translateServer(part, name, target, support)
      : part.kind === 'instruction'
        ? translateInstruction(part, name, target, support)
        : translatePrompt(withLooseServers(part, target.renames?.servers), name, target, support);
  const isInstalled = result.files.length + result.entries.length > 0;
  return support && isInstalled && !target.lossesOnly
    ? { ...result, files: [...result.files, ...support.files] }
    : result;
}

/** What a plugin is beyond its parts: whole for Claude Code, and for the others a list of what they miss. */
function wholePlugin(plugin: Plugin, name: string, target: Target): Translation {
  const result = gather(
    target,
    () => ({ path: plugin.path }),
    ({ id }, out) => {
      if (plugin.dialect) notePackageLosses(target.tree, plugin, out);
      if (id === 'claude' && !plugin.dialect) return;
      if (id === 'claude')
        convertPackage(target.tree, plugin, name, out, (prompt) => ({
          name: installName(prompt),
          prompt,
          description: describe(prompt),
          relocate: (text) => text,
        }));
      if (!plugin.dialect && target.tree.isDirectory(join(plugin.directory, 'bin')))
        out.lose("will not have the plugin's bin/ on the PATH");
      if (plugin.languageServers[0])
        out.lose("will not get the plugin's language servers", plugin.languageServers[0]);
    },
  );
  if (plugin.dialect && target.platforms.includes('claude') && !target.lossesOnly)
    return {
      ...result,
      files: uniqueBy([...result.files, ...packageFiles(target.tree, plugin, name)], ({ path }) => path),
    };
  return target.platforms.includes('claude') && !target.lossesOnly
    ? { ...result, files: vendorPlugin(target.tree, plugin, name) }
    : result;
}

/** Hooks, for the assistants that do not get them inside a vendored plugin. */
function adaptHooks(owner: HookOwner, target: Target): Translation {
  const { plugin } = owner;
  const written = plugin.hooks.filter(({ events }) => events.members.length > 0);
  const isAdaptable = !plugin.dialect && (written.length === 0 || written.some(({ dialect }) => !dialect));
  const folders = new Set<string | undefined>();
  const { files, entries, losses } = gather(
    target,
    () => ({ path: plugin.path }),
    (platform, out) => {
      if (platform.id === 'claude' && !plugin.dialect) return;
      const own = written.filter((set) => platform.writeOwnHooks && authorOf(set) === platform.id);
      if (isAdaptable) folders.add(writeAdaptedHooks(owner, platform, out));
      else if (own.length > 0) folders.add(writeOwnHooks(owner, own, platform, out));
      else if (written[0]) out.lose("will not get the plugin's hooks", written[0].events);
    },
  );
  const scripts = [...folders].flatMap((folder) =>
    folder === undefined || target.lossesOnly ? [] : hookFiles(target.tree, plugin, folder),
  );
  return { files: [...files, ...scripts], entries, losses: losses.map((loss) => ({ ...loss, hook: true })) };
}

/** A hook on its own. */
export function translateHook(hook: HookFolder, name: string, target: Target): Translation {
  const id = hookPluginName(name);
  const result = adaptHooks({ plugin: hook.asPlugin, id, folder: id }, target);
  if (!target.platforms.includes('claude')) return result;
  const withheld = withheldFiles(target.tree, hook);
  if (withheld.length > 0)
    result.losses.push({
      platform: 'claude',
      predicate: `will not get ${enumerate(withheld, 'or', 3)}, which it would load as more than a hook`,
      at: () => ({ path: hook.path }),
    });
  return target.lossesOnly
    ? result
    : { ...result, files: [...result.files, ...vendorHook(target.tree, hook, name)] };
}

/** A whole plugin for Claude Code, and its hooks for the others. Its other parts are translated one by one. */
export function translatePlugin(plugin: Plugin, name: string, target: Target): Translation {
  const whole = wholePlugin(plugin, name, target);
  const hooks = adaptHooks(
    { plugin, id: `plugin-${name}`, folder: name, servers: target.renames?.servers },
    target,
  );
  return {
    files: [...whole.files, ...hooks.files],
    entries: [...whole.entries, ...hooks.entries],
    losses: [...hooks.losses, ...whole.losses],
  };
}

/** The assistants that get a plugin as separate parts. */
export function partsTarget(target: Target): Target {
  return {
    ...target,
    platforms: target.platforms.filter((id) => id !== 'claude'),
    vendored: target.platforms.includes('claude'),
  };
}
