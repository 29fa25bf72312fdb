// Gemini CLI's commands and agents, in a project or an extension.
import { own } from '../../base/collections.js';
import { baseName, below, join } from '../../base/paths.js';
import { didYouMean, enumerate, quote } from '../../base/phrases.js';
import {
  addNative,
  type Fault,
  type NativeFormat,
  neverRead,
  type Parsed,
  shapeFaults,
  SYNTAXES,
  withoutBom,
} from '../../catalog/native.js';
import { Field } from '../../formats/field.js';
import type { TextFile } from '../../formats/text.js';
import { parseToml } from '../../formats/toml-read.js';
import { parseYaml, yamlLocator } from '../../formats/yaml.js';
import { addNativePrompt, type NativeSite } from '../reading/packages.js';
import { BUILT_IN_TOOLS, TOOL_NAMES } from './facts.js';

/** The first `!{` or `@{` whose braces never balance. */
function unclosed(prompt: string, trigger: string): string | undefined {
  let at = prompt.indexOf(trigger);
  while (at >= 0) {
    let end = at + 2;
    for (let depth = 1; depth > 0; end++) {
      if (end >= prompt.length) return prompt.slice(at, at + 30).split('\n')[0];
      depth += prompt[end] === '{' ? 1 : prompt[end] === '}' ? -1 : 0;
    }
    at = prompt.indexOf(trigger, end);
  }
  return undefined;
}

const COMMAND: NativeFormat = {
  reader: 'gemini',
  noun: 'command',
  parse: withoutBom((file) => parseToml(file, '1.0')),
  consequence: 'drops-file',
  shape: 'gemini.command',
  faults: ({ root }) =>
    ['!{', '@{']
      .flatMap((trigger) => unclosed(root.get('prompt').string ?? '', trigger) ?? [])
      .map((text) => ({
        kind: 'invalid-field',
        at: root.get('prompt').keyAt,
        message: `${quote(text)} is never closed`,
        hint: 'Add the "}". Braces inside it must balance.',
        consequence: 'fails',
      })),
};

const OTHER_TOOL = /^(?:\*|mcp_\*|discovered_tool_.*|mcp_[A-Za-z0-9.:-]+_(?:\*|(?!_*$)[\w.:-]+))$/;

function toolFaults(tools: Field): Fault[] {
  return tools.items.flatMap(({ string: name, at }): Fault[] => {
    if (name === undefined || BUILT_IN_TOOLS.includes(name) || OTHER_TOOL.test(name)) return [];
    const hint =
      didYouMean(own(TOOL_NAMES, name) ?? name, BUILT_IN_TOOLS) ??
      `Write mcp_SERVER_TOOL, or one of ${enumerate(BUILT_IN_TOOLS, 'or')}.`;
    return [
      { kind: 'invalid-field', at, message: `unknown tool ${quote(name)}`, hint, consequence: 'drops-file' },
    ];
  });
}

function isRemote(root: Field): boolean {
  return (
    root.get('kind').string === 'remote' ||
    ['agent_card_url', 'agent_card_json'].some((key) => root.get(key).exists)
  );
}

/** The frontmatter may also be a list of remote agents, which no other assistant has. */
function parseAgent(file: TextFile): Parsed {
  const header = /^---\s*\n- [^]*?\n(?=---)/.exec(file.text)?.[0];
  if (header === undefined) return SYNTAXES.markdown(file);
  const { value, problem } = parseYaml(header);
  return { root: new Field(file, value, yamlLocator(header)), problem };
}

const AGENT: NativeFormat = {
  reader: 'gemini',
  noun: 'agent',
  parse: parseAgent,
  consequence: 'drops-file',
  faults: ({ root }) =>
    Array.isArray(root.value) || isRemote(root)
      ? root.oneOrMany.flatMap((agent) => shapeFaults('gemini.remote-agent', agent, 'drops-file'))
      : [...shapeFaults('gemini.agent', root, 'drops-file'), ...toolFaults(root.get('tools'))],
};

const MARKDOWN_COMMAND = neverRead(
  'gemini',
  'a command must be a .toml file',
  'Rewrite it as TOML, with the text in "prompt".',
);

/** In a `shared` folder, Markdown is written for another assistant's plugin. */
export function addPrompts(site: NativeSite, folder: string, shared = false): void {
  const { catalog, directory } = site;
  const [commands, agents] = [join(folder, 'commands'), join(folder, 'agents')];
  const files = catalog.tree.files(commands);
  const definitions = files.filter((path) => path.endsWith('.toml'));
  for (const path of definitions)
    addNativePrompt(
      site,
      { kind: 'command', path, stem: below(commands, path).slice(0, -5).replaceAll('/', ':') },
      COMMAND,
    );
  // Beside real commands, Markdown is what they include.
  if (!shared && definitions.length === 0)
    for (const path of files.filter((file) => /(?<!README)\.md$/.test(file)))
      addNative(catalog, { path, directory, format: MARKDOWN_COMMAND });

  for (const name of catalog.tree.list(agents)) {
    const path = join(agents, name);
    if (!/^(?!_|README\.).*\.md$/.test(name) || !catalog.tree.isFile(path)) continue;
    if (shared) addNative(catalog, { path, directory, format: { ...AGENT, secondary: true } }, 'guest');
    else addNativePrompt(site, { kind: 'agent', path, stem: baseName(path).slice(0, -3) }, AGENT);
  }
}
