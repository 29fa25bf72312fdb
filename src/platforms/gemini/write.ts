import { compact } from '../../base/collections.js';
import { formatMarkdown } from '../../formats/frontmatter.js';
import { formatToml } from '../../formats/toml.js';
import type { Writer } from '../platform.js';
import {
  bodyOf,
  carry,
  noteTwinSkill,
  numberOf,
  textIf,
  TOOL_FIELDS,
  TURN_FIELDS,
  turnLimit,
} from '../translation/fields.js';
import { noteBareVariables, withoutEditorVariables } from '../translation/server-variables.js';
import { accepts, plainEntry, soundExtras } from '../translation/servers.js';
import { type Dialect, renderTemplate } from '../translation/template.js';
import { allowList, type ToolTable } from '../translation/tool-lists.js';
import { SETTINGS, TOOL_NAMES } from './facts.js';

// One name that Gemini does not know drops the whole agent.
const TOOLS: ToolTable = {
  names: TOOL_NAMES,
  mcp: (server, tool) => `mcp_${server}_${tool}`,
  allMcp: 'mcp_*',
};

/** Gemini finds the end of a command by counting braces. */
function hasBalancedBraces(text: string): boolean {
  let depth = 0;
  for (const char of text) if ((depth += char === '{' ? 1 : char === '}' ? -1 : 0) < 0) return false;
  return depth === 0;
}

const DIALECT: Dialect = {
  all: '{{args}}',
  shell: (command) => (hasBalancedBraces(command) ? `!{${command}}` : undefined),
  file: (path) => `@{${path}}`,
  hazard: { pattern: /[!@]\{/g, defuse: (text) => `${text.charAt(0)} {` },
};

export const writer: Writer = {
  command(job, out) {
    const fields = carry(
      job,
      out,
      { description: job.description, prompt: renderTemplate(job, DIALECT, out) },
      ['arguments'],
    );
    out.file(`.gemini/commands/${job.name}.toml`, formatToml(fields));
    noteTwinSkill(job, out);
  },

  agent(job, out) {
    const fields = {
      name: job.name,
      description: job.description,
      tools: allowList(job, TOOLS, out),
      model: textIf(job, 'model', /^gemini-/),
      temperature: numberOf(job, 'temperature'),
      max_turns: turnLimit(job),
    };
    out.file(
      `.gemini/agents/${job.name}.md`,
      formatMarkdown(carry(job, out, fields, [...TOOL_FIELDS, ...TURN_FIELDS]), bodyOf(job)),
    );
  },

  server(given, out) {
    const job = withoutEditorVariables(given, out);
    if (accepts(job, out, { transports: ['stdio', 'http', 'sse'], extras: ['timeout'] })) {
      noteBareVariables(job, out);
      const extras = compact({ timeout: job.spec.extras.timeout });
      out.entry(SETTINGS, {
        ...plainEntry(job.spec),
        ...soundExtras({ ...job, spec: { ...job.spec, extras } }, out),
      });
    }
  },
};
