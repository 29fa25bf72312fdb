// Written from Cursor's documentation: it cannot be run without a login.
import { formatMarkdown } from '../../formats/frontmatter.js';
import { writer as codex } from '../codex/write.js';
import type { Writer } from '../platform.js';
import { bodyOf, booleanOf, carry, noteTwinSkill, TOOL_FIELDS } from '../translation/fields.js';
import { withoutEditorVariables } from '../translation/server-variables.js';
import { accepts, editorSpec, plainEntry } from '../translation/servers.js';
import { PLAIN, renderTemplate } from '../translation/template.js';
import { isReadOnly } from '../translation/tool-lists.js';
import { CONFIG } from './facts.js';

export const writer: Writer = {
  command(job, out) {
    // It reads the skill that Codex gets in place of a command; a command beside it would be listed twice.
    if (out.peers.includes('codex')) {
      codex.command(job, out);
      return;
    }
    // A command is plain Markdown here: frontmatter would become part of the prompt.
    carry(job, out, {}, ['arguments']);
    out.file(`.cursor/commands/${job.name}.md`, formatMarkdown({}, renderTemplate(job, PLAIN, out)));
    noteTwinSkill(job, out);
  },

  agent(job, out) {
    const fields = {
      name: job.name,
      description: job.description,
      readonly: isReadOnly(job, out) || undefined,
      is_background: booleanOf(job, 'background'),
    };
    out.file(
      `.cursor/agents/${job.name}.md`,
      formatMarkdown(carry(job, out, fields, [...TOOL_FIELDS, 'background']), bodyOf(job)),
    );
  },

  server(given, out) {
    const job = withoutEditorVariables(given, out, true);
    if (!accepts(job, out, { transports: ['stdio', 'http', 'sse'] })) return;
    // Cursor tells HTTP from SSE by itself.
    out.entry(CONFIG, {
      ...plainEntry(editorSpec(job, out)),
      type: job.spec.transport === 'stdio' ? 'stdio' : undefined,
    });
  },
};
