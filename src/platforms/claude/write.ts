import { own, unique } from '../../base/collections.js';
import { formatToolRule, isOpenCodeStyle, OPENCODE_TOOLS, type ToolRule } from '../../catalog/tools.js';
import { formatMarkdown } from '../../formats/frontmatter.js';
import type { Output, Writer, PromptJob } from '../platform.js';
import {
  argumentHint,
  bodyOf,
  carry,
  noteTwinSkill,
  textIf,
  TOOL_FIELDS,
  TURN_FIELDS,
  turnLimit,
} from '../translation/fields.js';
import { mendedValues, mendsFor } from '../translation/repairs.js';
import { withoutEditorVariables } from '../translation/server-variables.js';
import { accepts, plainEntry, soundExtras } from '../translation/servers.js';
import { loseTools, policyOf, toolField } from '../translation/tool-lists.js';
import { MCP_JSON, RESERVED_SERVER_NAMES } from './facts.js';
import { ALL_ARGUMENTS, IGNORED_IN_PLUGIN_AGENTS } from './prompt-facts.js';

const AGENT_FIELDS = ['skills', 'effort', 'background', 'initialPrompt', 'memory', 'isolation'];
/** OpenCode's "provider/model" means nothing here. */
const MODEL = /^(?:arn:.*|[^/]+)$/;

/** The named fields as written, but for paths into a plugin. */
function copy({ prompt, relocate }: PromptJob, keys: string[]): Record<string, unknown> {
  const values = prompt.fields.value as Record<string, unknown>;
  const picked = Object.fromEntries(keys.map((key) => [key, own(values, key) ?? undefined]));
  return JSON.parse(relocate(JSON.stringify(picked))) as Record<string, unknown>;
}

function toolFields(job: PromptJob, out: Output): Record<string, unknown> {
  const { fields } = job.prompt;
  if (!isOpenCodeStyle(fields)) {
    const isEmpty = fields.get('tools').value === null;
    return { ...copy(job, ['tools', 'disallowedTools']), ...(isEmpty && { tools: [] }) };
  }
  const { allow, deny } = policyOf(job);
  const list = (rules: ToolRule[]): string => unique(rules.map(formatToolRule)).join(', ');
  // An agent's lists hold whole tools, so one that is allowed only in part is withheld.
  const partial = [...(allow ?? []), ...deny]
    .filter(({ scope }) => scope !== undefined)
    .map(({ tool }) => ({ tool }));
  loseTools(
    job,
    out,
    partial.map(({ tool }) => ({ tool: `only a part of ${tool}` })),
  );
  const allowed = allow?.filter(({ scope }) => scope === undefined);
  // Copilot reads this folder too, and knows no `disallowedTools`. To it, such an agent would have every tool.
  if (!allow && deny.length > 0 && out.peers.includes('copilot')) {
    out.lose(
      'will share this file with Copilot, so it gets a list of tools, without those of MCP servers',
      toolField(job),
    );
    const kept = Object.values(OPENCODE_TOOLS)
      .flat()
      .filter((tool) => !deny.some((denied) => denied.tool === tool));
    return { tools: kept.join(', ') || [] };
  }
  return {
    tools: allowed && (list(allowed) || []),
    disallowedTools: list(deny.map(({ tool }) => ({ tool }))) || undefined,
  };
}

/** Claude Code drops an agent for hooks that are no map. */
function agentHooks(job: PromptJob): unknown {
  const { plugin, fields } = job.prompt;
  return plugin || !fields.get('hooks').isMap ? undefined : copy(job, ['hooks']).hooks;
}

export const writer: Writer = {
  command(job, out) {
    // Unknown fields are harmless here, so all are kept but those that would mislead.
    const keys = job.prompt.fields.members
      .map(({ key }) => key)
      .filter((key) => key !== 'name' && key !== 'subtask');
    const mends = out.peers.includes('copilot') ? mendsFor(job, ['copilot']) : [];
    const fields = {
      ...copy(job, keys),
      description: job.prompt.description,
      'argument-hint': argumentHint(job),
      model: textIf(job, 'model', MODEL), // Copilot reads this file too.
      ...mendedValues(mends.filter(({ field, value }) => keys.includes(field.key) && value !== field.value)),
    };
    out.file(
      `.claude/commands/${job.name}.md`,
      formatMarkdown(
        carry(job, out, fields),
        bodyOf(job).replace(ALL_ARGUMENTS, () => '$ARGUMENTS'),
      ),
    );
    noteTwinSkill(job, out, true);
  },

  agent(job, out) {
    const fields = {
      name: job.name,
      description: job.description,
      ...toolFields(job, out),
      model: textIf(job, 'model', MODEL),
      color: textIf(job, 'color', /^[a-z]+$/),
      maxTurns: turnLimit(job),
      ...copy(job, job.prompt.plugin ? AGENT_FIELDS : [...AGENT_FIELDS, ...IGNORED_IN_PLUGIN_AGENTS]),
      hooks: agentHooks(job),
    };
    out.file(
      `.claude/agents/${job.name}.md`,
      formatMarkdown(carry(job, out, fields, [...TOOL_FIELDS, ...TURN_FIELDS]), bodyOf(job)),
    );
  },

  server(given, out) {
    const job = withoutEditorVariables(given, out);
    const { extras } = job.spec;
    if (accepts(job, out, { transports: ['stdio', 'http', 'sse', 'ws'], extras: Object.keys(extras) })) {
      if (RESERVED_SERVER_NAMES.includes(job.name))
        out.lose('keeps this name for itself, and will skip the server; rename it with "as"');
      out.entry(MCP_JSON, { ...plainEntry(job.spec), ...soundExtras(job, out) });
    }
  },
};
