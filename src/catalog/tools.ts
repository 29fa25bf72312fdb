// What a prompt may use, read from Claude Code's tool lists and from OpenCode's maps alike.
import { own } from '../base/collections.js';
import type { Field } from '../formats/field.js';
import type { Plugin } from './model.js';

/** `Bash(git status:*)` is the tool `Bash` with the scope `git status:*`. */
export interface ToolRule {
  tool: string;
  scope?: string;
}

/** Tools are named as in Claude Code. */
export interface ToolPolicy {
  /** The only tools allowed; undefined allows all. */
  allow?: ToolRule[];
  deny: ToolRule[];
  /** Tools that OpenCode would ask about before each use. */
  ask: string[];
  /** OpenCode's denials by a pattern that only it can match against the tools of MCP servers. */
  patterns?: string[];
}

/** The Claude Code tools that each OpenCode permission governs. */
export const OPENCODE_TOOLS: Record<string, string[]> = {
  read: ['Read'],
  grep: ['Grep'],
  glob: ['Glob'],
  edit: ['Edit', 'Write', 'NotebookEdit'],
  bash: ['Bash'],
  webfetch: ['WebFetch'],
  websearch: ['WebSearch'],
  todowrite: ['TodoWrite'],
  skill: ['Skill'],
  task: ['Agent'],
  question: ['AskUserQuestion'],
  lsp: ['LSP'],
};
/** Keys of the older `tools` map, in which writing and editing are apart. */
const OPENCODE_SWITCHES: Record<string, string[]> = {
  write: ['Write'],
  edit: ['Edit', 'NotebookEdit'],
  patch: [],
  multiedit: [],
};
const OPENCODE_ONLY = new Set([
  'list',
  'todoread',
  'codesearch',
  'external_directory',
  'doom_loop',
  'apply_patch',
]);
const FORMER_NAMES: Record<string, string> = { Task: 'Agent', MultiEdit: 'Edit' };

/** Splits at commas and spaces outside parentheses. */
function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const char of text) {
    depth = Math.max(0, depth + (char === '(' ? 1 : char === ')' ? -1 : 0));
    if (depth === 0 && /[\s,]/.test(char)) items.push('');
    else items.push((items.pop() ?? '') + char);
  }
  return items.filter(Boolean);
}

/** The items of a list, or of a delimited string, each with the field that holds it. */
export function listItems(field: Field): { text: string; field: Field }[] {
  return field.oneOrMany.flatMap((item) =>
    splitList(item.string ?? '').map((text) => ({ text, field: item })),
  );
}

export function parseToolRule(text: string): ToolRule {
  const open = text.indexOf('(');
  if (open === -1) return { tool: text };
  const scope = text.slice(open + 1).replace(/\)$/, '');
  return { tool: text.slice(0, open), scope: scope === '*' || scope === ':*' ? undefined : scope };
}

export function formatToolRule({ tool, scope }: ToolRule): string {
  return scope === undefined ? tool : `${tool}(${scope})`;
}

export function toolRules(field: Field): ToolRule[] {
  return listItems(field)
    .map(({ text }) => parseToolRule(text))
    .map(({ tool, scope }) => ({ tool: own(FORMER_NAMES, tool) ?? tool, scope }));
}

/** `mcp__server__tool`; a missing tool is "*". */
export function mcpTool(name: string): { server: string; tool: string } | undefined {
  const [prefix, server, ...rest] = name.split('__');
  return prefix === 'mcp' && server ? { server, tool: rest.join('__') || '*' } : undefined;
}

/** Where text names the tools of a plugin's own server as if the server were the user's: both prefixes. */
export function unscopedServer(
  text: string,
  plugin: Plugin | undefined,
): { written: string; proper: string } | undefined {
  if (!plugin || !text.includes('mcp__')) return undefined;
  const safe = (name: string): string => name.replace(/[^\w-]/g, '_');
  const owner = safe(plugin.manifest?.get('name').string ?? plugin.name);
  const named = [...text.matchAll(/mcp__([\w-]+?)(?=__|[^\w-]|$)/g)].map(([, server]) => server);
  const server = plugin.servers
    .map(({ name }) => safe(name))
    .find((name) => named.includes(name) && !named.includes(`plugin_${owner}_${name}`));
  return server === undefined
    ? undefined
    : { written: `mcp__${server}`, proper: `mcp__plugin_${owner}_${server}` };
}

function fromOpenCode(key: string, switches: boolean): string[] {
  const known =
    (switches ? own(OPENCODE_SWITCHES, key.toLowerCase()) : undefined) ??
    own(OPENCODE_TOOLS, key.toLowerCase());
  if (known) return known;
  if (OPENCODE_ONLY.has(key)) return [];
  if (key.startsWith('mcp__')) return [key];
  const builtIn = Object.entries(OPENCODE_TOOLS).flatMap(([name, tools]) =>
    matchesWildcard(key, name) ? tools : [],
  );
  const [, server, tool] = /^([^_*]+)(?:_([^*]+)|_?\*)?$/.exec(key) ?? [];
  return builtIn.length > 0 || server === undefined ? builtIn : [`mcp__${server}__${tool ?? '*'}`];
}

function openCodePolicy(fields: Field): ToolPolicy {
  const verdicts = new Map<string, { rule: ToolRule; verdict: unknown }>();
  const patterns: string[] = [];
  let otherwise = 'allow';
  const note = (key: string, written: unknown, switches: boolean, scope?: string): void => {
    const verdict = written === true || written === 'allow' ? 'allow' : written === 'ask' ? 'ask' : 'deny';
    const tools = key === '*' && verdict !== 'ask' ? [] : fromOpenCode(key, switches);
    // The last rule that matches wins.
    for (const [id, { rule }] of scope === undefined ? verdicts : []) {
      if (key === '*' || tools.some((tool) => covers({ tool }, rule))) verdicts.delete(id);
    }
    if (key === '*') otherwise = verdict;
    else if (tools.length === 0 && key.includes('*') && verdict === 'deny') patterns.push(key);
    for (const tool of tools)
      verdicts.set(formatToolRule({ tool, scope }), { rule: { tool, scope }, verdict });
  };
  const switches = fields.get('tools');
  for (const { key, value } of switches.members) note(key, value, true);
  // OpenCode's `edit` governs every change to a file, unless writing is named on its own.
  if (switches.get('edit').exists && switches.get('edit').value !== true && !switches.get('write').exists)
    note('write', 'deny', true);
  // In OpenCode itself these switches are one permission, so the last of them withholds the others too.
  const last = switches.members.findLast(({ key }) => own(OPENCODE_SWITCHES, key) !== undefined);
  const mayEdit = ['Edit', 'Write'].some((tool) => verdicts.get(tool)?.verdict !== 'deny');
  if (last && last.value !== true && mayEdit) note('edit', 'deny', false);
  if (fields.get('permission').string !== undefined) note('*', fields.get('permission').value, false);
  for (const member of fields.get('permission').members) {
    if (!member.isMap) note(member.key, member.value, false);
    for (const { key, value } of member.members)
      note(member.key, value, false, key === '*' ? undefined : key);
  }
  const rules = (...wanted: string[]) =>
    [...verdicts.values()].filter(({ verdict }) => wanted.includes(String(verdict))).map(({ rule }) => rule);
  const allow = rules('allow', 'ask');
  const ask = [...new Set(rules('ask').map(({ tool }) => tool))];
  if (otherwise !== 'deny') return { deny: rules('deny'), ask, patterns };
  // An allow-list needs a denial only to carve something out of what it allows.
  return {
    allow,
    deny: rules('deny').filter(
      ({ tool, scope }) =>
        scope !== undefined || allow.some((rule) => rule.tool !== tool && covers(rule, { tool })),
    ),
    ask,
    patterns,
  };
}

export function isOpenCodeStyle(fields: Field): boolean {
  return fields.get('tools').isMap || fields.get('permission').exists;
}

/** Claude Code grants what `tools` names and no more: nothing if it is empty, and nothing for `MultiEdit`. */
export function agentPolicy(fields: Field): ToolPolicy {
  const tools = fields.get('tools');
  const items = listItems(tools);
  const listed = toolRules(tools).filter((_, index) => !items[index]?.text.startsWith('MultiEdit'));
  const limited = tools.exists && !tools.isMap;
  const other: ToolPolicy = isOpenCodeStyle(fields) ? openCodePolicy(fields) : { deny: [], ask: [] };
  return {
    allow: limited && !listed.some(({ tool }) => tool === '*') ? listed : other.allow,
    deny: [...toolRules(fields.get('disallowedTools')), ...other.deny],
    ask: other.ask,
    patterns: other.patterns,
  };
}

/** Matches text against a pattern in which "*" stands for anything. It never backtracks. */
export function matchesWildcard(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return pattern === text;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at === -1 ? -1 : text.indexOf(part, at);
    at = found === -1 ? -1 : found + part.length;
  }
  return at !== -1 && text.length - last.length >= at && text.endsWith(last);
}

/** Whether one rule grants all that another does. */
export function covers(wide: ToolRule, narrow: ToolRule): boolean {
  const name = (tool: string): string =>
    mcpTool(tool)?.tool === '*' ? `mcp__${mcpTool(tool)?.server ?? ''}__*` : tool;
  if (!matchesWildcard(name(wide.tool), name(narrow.tool))) return false;
  if (wide.scope === undefined || narrow.scope === undefined) return wide.scope === undefined;
  const [pattern = '', text = ''] = [wide.scope, narrow.scope].map((scope) => scope.replace(/:\*$/, ' *'));
  return matchesWildcard(pattern, text) || pattern === `${text} *`;
}
