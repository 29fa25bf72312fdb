// Another assistant's package, as a plugin that Claude Code loads in place.
import { compact, uniqueBy } from '../../base/collections.js';
import { baseName, below, isWithin, join, parentOf } from '../../base/paths.js';
import { enumerate, quote } from '../../base/phrases.js';
import { listContents, readFiles, type ResourceFile } from '../../catalog/contents.js';
import { MAIN_FILE, type Plugin, PLUGIN_MANIFEST } from '../../catalog/model.js';
import { installName } from '../../catalog/offers.js';
import { openPrompt, type Prompt } from '../../catalog/prompt.js';
import { modelServer, specOf } from '../../catalog/server.js';
import { listItems, mcpTool } from '../../catalog/tools.js';
import { formatJson } from '../../formats/json.js';
import type { Tree } from '../../tree/tree.js';
import { writer } from '../claude/write.js';
import type { Output, PromptJob } from '../platform.js';
import { pick, withPromptRoots } from '../reading/conversion.js';
import { noteCodexPolicy, noteGaps, writeDialectPrompt } from './dialects.js';
import { noteOpenCodeRules } from './tool-lists.js';

/** What Claude Code loads from a plugin unasked. In a package, these are in another format or were never loaded. */
const LOADED =
  /^(?:(?:agents|commands|output-styles)\/.*\.md|hooks\/hooks\.json|monitors\/monitors\.json|\.(?:mcp|lsp)\.json|settings\.json|\.claude-plugin\/.*)$/;
/** The keys of a manifest that change what a package does, and that nothing carries over. */
const UNCARRIED = [
  'apps',
  'excludeTools',
  'settings',
  'variables',
  'lspServers',
  'extensions',
  'dependencies',
];

/** What no assistant gets of a package, beside its hooks. */
export function notePackageLosses(
  tree: Tree,
  { directory, manifest, dialect, prompts, leftOut = [] }: Plugin,
  out: Output,
): void {
  const has = (name: string): boolean => tree.targetOf(join(directory, name)) !== 'missing';
  if (dialect === 'gemini' && has('policies')) out.lose("will not get the plugin's policies");
  for (const field of UNCARRIED.flatMap((key) => manifest?.get(key) ?? []))
    if (field.strings.length > 0)
      out.lose(`will not get what the manifest declares in ${quote(field.key)}`, field);

  const parts = new Set([...prompts.map(({ path }) => path), ...leftOut]);
  const unread = tree
    .files(directory)
    .filter((path) => !parts.has(path) && baseName(path) !== 'README.md')
    .map((path) => below(directory, path))
    .filter((path) => LOADED.test(path) && path.endsWith('.md'));
  if (unread.length > 0)
    out.lose(`will not get ${enumerate(unread, 'or', 3)}, which the plugin's manifest does not take in`);
}

function manifestOf({ manifest, entry, prompts, directory }: Plugin, name: string): string {
  const [own, listed] = [manifest, entry].map((source) =>
    Object.fromEntries(
      ['version', 'description', 'homepage', 'repository', 'license'].flatMap((key): [string, string][] => {
        const text = source?.get(key).string;
        return text === undefined ? [] : [[key, text]];
      }),
    ),
  );
  const author = manifest?.get('author');
  const skills = prompts
    .flatMap((prompt) => prompt.directory ?? [])
    .filter((skill) => parentOf(skill) !== join(directory, 'skills'))
    .map((skill) => (skill === directory ? './' : `./${below(directory, skill)}`));
  return formatJson(
    compact({
      name,
      ...listed,
      ...own,
      author: author?.string
        ? { name: author.string }
        : author?.get('name').string
          ? pick(author, ['name', 'email', 'url'])
          : undefined,
      skills: skills.length > 0 ? skills : undefined,
    }),
  );
}

/** Inside a plugin, Claude Code calls the server S `plugin_P_S`. */
function withPluginServers(prompt: Prompt, { servers }: Plugin, name: string): Prompt {
  const { fields } = prompt;
  const scoped = (rule: string): string => {
    const tool = mcpTool(rule);
    return tool && servers.some((server) => server.name === tool.server)
      ? `mcp__plugin_${name}_${tool.server}__${tool.tool}`
      : rule;
  };
  const lists = ['tools', 'disallowedTools'].flatMap((key): [string, string][] => {
    const rules = listItems(fields.get(key)).map(({ text }) => scoped(text));
    return rules.length > 0 ? [[key, rules.join(', ')]] : [];
  });
  return { ...prompt, fields: fields.holding({ ...(fields.value as object), ...Object.fromEntries(lists) }) };
}

/** Writes the manifest and the converted parts. `jobOf` makes a translator's job of a prompt. */
export function convertPackage(
  tree: Tree,
  plugin: Plugin,
  name: string,
  out: Output,
  jobOf: (prompt: Prompt) => PromptJob,
): void {
  const home = `.claude/skills/${name}`;
  const servers = new Map<string, unknown>();
  const outputFor = (part: string): Output => ({
    peers: ['claude'],
    home: out.home,
    skills: new Set(),
    file: (path, text) => out.file(`${home}/${below('.claude', path)}`, text),
    avoids: () => false,
    entry: (_config, value) =>
      typeof value !== 'string' && servers.set(part.slice('mcp '.length), compact(value)),
    lose: (predicate, at) => out.lose(predicate, at, part),
  });
  out.file(`${home}/${PLUGIN_MANIFEST}`, manifestOf(plugin, name));
  for (const prompt of plugin.prompts.map((found) => openPrompt(tree, found))) {
    const { kind } = prompt;
    const part = outputFor(`${kind} ${installName(prompt)}`);
    if (kind === 'skill') noteCodexPolicy(tree, prompt, 'claude', part);
    else
      writeDialectPrompt(jobOf(withPluginServers(prompt, plugin, name)), 'claude', part, (job, to) => {
        writer[kind](job, to);
        if (kind === 'agent') noteOpenCodeRules(job, to);
      });
  }
  for (const server of uniqueBy(plugin.servers, (each) => each.name)) {
    const part = outputFor(`mcp ${server.name}`);
    const { definition } = modelServer(server);
    if (noteGaps(server.convert?.().gaps ?? [], 'claude', part))
      writer.server({ name: server.name, spec: specOf(server), definition }, part);
  }
  if (servers.size > 0)
    out.file(`${home}/.mcp.json`, formatJson({ mcpServers: Object.fromEntries(servers) }));
}

/** The package's other files, as they are. */
export function packageFiles(tree: Tree, plugin: Plugin, name: string): ResourceFile[] {
  const { directory, prompts, leftOut = [] } = plugin;
  const converted = new Set(prompts.filter(({ dialect }) => dialect).map(({ path }) => path));
  const paths = listContents(tree, directory).paths.filter(
    (path) =>
      !converted.has(path) &&
      !leftOut.some((place) => isWithin(path, place)) &&
      !LOADED.test(below(directory, path)),
  );
  return readFiles(tree, directory, paths).map((file) => {
    const text = baseName(file.path) === MAIN_FILE.skill ? file.bytes.toString() : '';
    const rooted = withPromptRoots(text, plugin);
    const bytes = rooted === text ? file.bytes : Buffer.from(rooted);
    return { ...file, bytes, path: `.claude/skills/${name}/${file.path}` };
  });
}
