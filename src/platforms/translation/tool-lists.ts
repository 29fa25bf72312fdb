// An agent's tools, for assistants that take a plain allow-list or nothing at all. Where a rule cannot be
// expressed, the tool is withheld; where more must be granted, that is said.
import { own, unique } from '../../base/collections.js';
import { enumerate, quote } from '../../base/phrases.js';
import {
  agentPolicy,
  covers,
  formatToolRule,
  mcpTool,
  type ToolPolicy,
  type ToolRule,
} from '../../catalog/tools.js';
import type { Field } from '../../formats/field.js';
import type { Output, PromptJob } from '../platform.js';
import { TOOL_FIELDS } from './fields.js';

export interface ToolTable {
  /** From Claude Code's name to the assistant's. */
  names: Record<string, string>;
  mcp: (server: string, tool: string) => string;
  /** Grants every MCP tool, where the assistant has a word for that. */
  allMcp?: string;
  /** Tools that it has whatever the list says. */
  alwaysOn?: string[];
}

/** Parts of other tools, or gone from Claude Code: dropping one loses nothing. */
const IMPLIED = new Set([
  'LS',
  'NotebookRead',
  'NotebookEdit',
  'BashOutput',
  'KillShell',
  'KillBash',
  'TodoRead',
]);

export function toolField({ prompt: { fields } }: PromptJob): Field {
  return TOOL_FIELDS.map((key) => fields.get(key)).find((field) => field.exists) ?? fields;
}

export function policyOf({ prompt }: PromptJob): ToolPolicy {
  return agentPolicy(prompt.fields);
}

function isRestricted({ allow, deny }: ToolPolicy): boolean {
  return allow !== undefined || deny.length > 0;
}

export function loseTools(job: PromptJob, out: Output, rules: ToolRule[]): void {
  const names = unique(rules.filter(({ tool }) => !IMPLIED.has(tool)).map(formatToolRule));
  if (names.length)
    out.lose(`cannot grant ${enumerate(names, 'or', 5)}, so the agent goes without`, toolField(job));
}

export function noteGain(job: PromptJob, out: Output, tools: string[]): void {
  if (tools.length)
    out.lose(`will also let the agent use ${enumerate(unique(tools))}, which it cannot deny`, toolField(job));
}

/** The agent's allow-list in an assistant's own names; undefined if it is unrestricted. */
export function allowList(job: PromptJob, table: ToolTable, out: Output): string[] | undefined {
  const policy = policyOf(job);
  if (!isRestricted(policy)) return undefined;
  const { deny } = policy;
  const wanted = (policy.allow ?? Object.keys(table.names).map((tool): ToolRule => ({ tool }))).filter(
    (rule) => !deny.some((denied) => covers(denied, rule)),
  );
  const nameOf = (tool: string): string | undefined => {
    const mcp = mcpTool(tool);
    return mcp
      ? /^[\w-]+$/.test(mcp.server) && /^(?:[\w-]+|\*)$/.test(mcp.tool)
        ? table.mcp(mcp.server, mcp.tool)
        : undefined
      : own(table.names, tool);
  };
  const twins = (tool: string): string[] =>
    Object.keys(table.names).filter((other) => table.names[other] === nameOf(tool));
  const isGrantable = (rule: ToolRule): boolean =>
    rule.scope === undefined &&
    nameOf(rule.tool) !== undefined &&
    !deny.some((denied) => covers(rule, denied) || twins(rule.tool).includes(denied.tool));
  const granted = wanted.filter(isGrantable);
  const isGranted = (tool: string): boolean => granted.some((rule) => rule.tool === tool);

  const keepsMcp =
    !policy.allow && table.allMcp !== undefined && !deny.some(({ tool }) => mcpTool(tool) ?? tool === '*');
  const lost = wanted.filter(({ tool }) => !isGranted(tool) && !table.alwaysOn?.includes(tool));
  loseTools(job, out, policy.allow || keepsMcp ? lost : [...lost, { tool: 'MCP tools' }]);
  noteGain(job, out, [
    ...granted.flatMap(({ tool }) => twins(tool)).filter((tool) => !isGranted(tool) && !IMPLIED.has(tool)),
    ...(table.alwaysOn ?? []).filter((tool) => deny.some((denied) => denied.tool === tool)),
  ]);
  return unique([
    ...granted.flatMap(({ tool }) => nameOf(tool) ?? []),
    ...(keepsMcp ? [table.allMcp ?? ''] : []),
  ]);
}

/** For assistants whose only restriction is read-only. Whatever else the agent gains is reported. */
export function isReadOnly(job: PromptJob, out: Output): boolean {
  const policy = policyOf(job);
  if (!isRestricted(policy)) return false;
  const has = (tool: string): boolean =>
    (policy.allow?.some((rule) => rule.tool === tool) ?? true) &&
    !policy.deny.some((denied) => covers(denied, { tool }));
  const readOnly = !has('Edit') && !has('Write');
  out.lose(
    `cannot limit an agent's tools, so it has them all${readOnly ? ', but read-only' : ''}`,
    toolField(job),
  );
  return readOnly;
}

/** What only OpenCode can say of an agent's tools. */
export function noteOpenCodeRules(job: PromptJob, out: Output): void {
  const { ask, patterns = [] } = agentPolicy(job.prompt.fields);
  const asked = ask.filter((tool) => !IMPLIED.has(tool));
  if (asked.length)
    out.lose(
      `cannot make the agent ask before it uses ${enumerate(asked, 'or', 5)}, so the user's own settings decide`,
      toolField(job),
    );
  if (patterns.length)
    out.lose(
      `cannot deny the tools that match ${enumerate(
        patterns.map((each) => quote(each)),
        'or',
        5,
      )}`,
      toolField(job),
    );
}
