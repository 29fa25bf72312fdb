import { isRecord } from '../../base/collections.js';
import {
  isOpenCodeStyle,
  matchesWildcard,
  mcpTool,
  OPENCODE_TOOLS,
  type ToolRule,
  toolRules,
} from '../../catalog/tools.js';
import type { Field } from '../../formats/field.js';
import { formatMarkdown } from '../../formats/frontmatter.js';
import type { Output, Writer, PromptJob } from '../platform.js';
import {
  bodyOf,
  booleanOf,
  carry,
  numberOf,
  textIf,
  TOOL_FIELDS,
  TURN_FIELDS,
  turnLimit,
} from '../translation/fields.js';
import { withoutEditorVariables } from '../translation/server-variables.js';
import { accepts, holding, respellVariables, stringsOf, unlessEmpty } from '../translation/servers.js';
import { type Dialect, renderTemplate } from '../translation/template.js';
import { loseTools, noteGain, policyOf } from '../translation/tool-lists.js';
import { CONFIG } from './facts.js';

type Action = 'allow' | 'ask' | 'deny';
/** In order: the last rule that matches wins. */
type Permissions = Map<string, Action | Record<string, Action>>;

const MODEL = /^[\w.-]+\/\S+$/;
const COLOR = /^(?:#[0-9a-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$/;
/** The permissions that take patterns. A map anywhere else stops the client. */
const TAKES_PATTERNS = new Set([
  'read',
  'edit',
  'glob',
  'grep',
  'list',
  'bash',
  'task',
  'skill',
  'lsp',
  'external_directory',
]);

const DIALECT: Dialect = {
  all: '$ARGUMENTS',
  positional: (index) => `$${index + 1}`,
  shell: (command) => (command.includes('`') ? undefined : `!\`${command}\``),
  file: (path) => `@${path}`,
  // Claude Code acts on this only after a space; OpenCode runs it anywhere, unasked.
  hazard: { pattern: /!`(?=[^`]{1,5000}`)/g, defuse: () => '! `' },
};

function keyOf(tool: string): string | undefined {
  const mcp = mcpTool(tool);
  return mcp
    ? `${mcp.server}_${mcp.tool}`
    : Object.keys(OPENCODE_TOOLS).find((key) => OPENCODE_TOOLS[key]?.includes(tool));
}

function actionOf({ value }: Field): Action {
  return value === 'allow' || value === true ? 'allow' : value === 'ask' ? 'ask' : 'deny';
}

/** An agent written for OpenCode keeps its own rules, with the older `tools` map folded in. */
function ownPermissions(fields: Field): Permissions {
  const permissions: Permissions = new Map();
  for (const member of fields.get('tools').members) {
    const key = /^(?:write|patch|multiedit)$/.test(member.key) ? 'edit' : member.key;
    if (permissions.get(key) !== 'deny') permissions.set(key, actionOf(member));
  }
  const permission = fields.get('permission');
  if (permission.string !== undefined) permissions.set('*', actionOf(permission));
  for (const member of permission.members) {
    const patterns = member.isMap && TAKES_PATTERNS.has(member.key);
    permissions.set(
      member.key,
      patterns
        ? Object.fromEntries(member.members.map((rule) => [rule.key, actionOf(rule)]))
        : actionOf(member),
    );
  }
  return permissions;
}

/** Sets one of Claude Code's rules. Only the scopes of shell commands mean the same in both. */
function setRule(permissions: Permissions, { tool, scope }: ToolRule, action: 'allow' | 'deny'): boolean {
  const key = keyOf(tool);
  if (key === undefined || (scope !== undefined && key !== 'bash' && action === 'allow')) return false;
  const before = permissions.get(key);
  if (scope === undefined || key !== 'bash') permissions.set(key, action);
  else if (before !== action) {
    const others = isRecord(before)
      ? before
      : (before ?? permissions.get('*')) === undefined
        ? {}
        : { '*': before ?? 'deny' };
    permissions.set(key, { ...others, [scope.replace(/:\*$/, ' *')]: action });
  }
  return true;
}

function permissionsOf(job: PromptJob, out: Output): Record<string, unknown> | undefined {
  const { fields } = job.prompt;
  const permissions: Permissions = new Map();
  const policy = policyOf(job);
  if (policy.deny.some(({ tool }) => tool === '*')) return { '*': 'deny' };
  const allow = fields.get('tools').isMap || !fields.get('tools').exists ? undefined : policy.allow;
  if (allow) {
    permissions.set('*', 'deny');
    loseTools(
      job,
      out,
      allow.filter((rule) => !setRule(permissions, rule, 'allow')),
    );
  }
  if (isOpenCodeStyle(fields)) for (const [key, value] of ownPermissions(fields)) permissions.set(key, value);
  // Denying notebooks alone must not take every edit away.
  const denied = toolRules(fields.get('disallowedTools')).filter(({ tool }) => tool !== 'NotebookEdit');
  for (const rule of denied) setRule(permissions, rule, 'deny');
  // The last rule that matches wins, and a denied server may stand before one of its own tools.
  for (const pattern of denied.flatMap(({ tool }) => keyOf(tool) ?? [])) {
    const keys = [...permissions.keys()];
    for (const later of keys.slice(keys.indexOf(pattern) + 1))
      if (matchesWildcard(pattern, later)) permissions.set(later, 'deny');
  }
  const shell = permissions.get('bash');
  if (denied.some(({ tool }) => tool === 'Bash') && isRecord(shell))
    out.lose(
      'will deny only the named commands, where Claude Code denies all of Bash',
      fields.get('disallowedTools'),
    );

  const editors = ['Edit', 'Write'];
  const has = (tool: string) =>
    (policy.allow?.some((rule) => rule.tool === tool) ?? true) &&
    !policy.deny.some((rule) => rule.tool === tool);
  if (!isOpenCodeStyle(fields) && permissions.get('edit') === 'allow')
    noteGain(
      job,
      out,
      editors.filter((tool) => !has(tool)),
    );
  if (permissions.get('edit') === 'deny')
    loseTools(
      job,
      out,
      editors.filter(has).map((tool) => ({ tool: `${tool} alone` })),
    );
  return unlessEmpty(Object.fromEntries(permissions));
}

export const writer: Writer = {
  command(job, out) {
    const { prompt } = job;
    const forks = prompt.fields.get('context').string === 'fork';
    const fields = {
      description: job.description,
      model: textIf(job, 'model', MODEL),
      // With `context: fork`, `agent` names one of Claude Code's agents.
      agent: forks ? undefined : prompt.fields.get('agent').string,
      subtask: forks || booleanOf(job, 'subtask'),
    };
    const [run] = prompt.body.inlineShell;
    if (run) out.lose('will run the inline shell without asking', prompt.file.at(run.start, run.end));
    out.file(
      `.opencode/commands/${job.name}.md`,
      formatMarkdown(carry(job, out, fields, ['arguments', 'context']), renderTemplate(job, DIALECT, out)),
    );
  },

  agent(job, out) {
    // Any other field would be sent to the model's API.
    const fields = {
      description: job.description,
      mode: textIf(job, 'mode', /^(?:primary|subagent|all)$/) ?? 'subagent',
      model: textIf(job, 'model', MODEL),
      temperature: numberOf(job, 'temperature'),
      top_p: numberOf(job, 'top_p'),
      steps: turnLimit(job),
      color: textIf(job, 'color', COLOR),
      hidden: booleanOf(job, 'hidden'),
      disable: booleanOf(job, 'disable'),
      permission: permissionsOf(job, out),
    };
    out.file(
      `.opencode/agents/${job.name}.md`,
      formatMarkdown(carry(job, out, fields, [...TOOL_FIELDS, ...TURN_FIELDS]), bodyOf(job)),
    );
  },

  server(given, out) {
    const job = withoutEditorVariables(given, out);
    if (!accepts(job, out, { transports: ['stdio', 'http', 'sse'], canDisable: true })) return;
    if (stringsOf(job.spec).some((text) => text.includes('{file:'))) {
      out.lose('would read a local file for "{file:…}", so this server is left out', holding(job, '{file:'));
      return;
    }
    const { transport, command, args, env, url, headers, disabled } = respellVariables(
      job,
      out,
      (name) => `{env:${name}}`,
    );
    const entry =
      transport === 'stdio'
        ? { type: 'local', command: [command, ...args], environment: unlessEmpty(env) }
        : { type: 'remote', url, headers: unlessEmpty(headers) };
    out.entry(CONFIG, { ...entry, enabled: disabled ? false : undefined });
  },
};
