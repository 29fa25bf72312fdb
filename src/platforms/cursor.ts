// Written from Cursor's documentation: it cannot be run without a login.
import { formatMarkdown } from '../formats/frontmatter.js';
import { codex } from './codex.js';
import { bodyOf, booleanOf, carry, noteTwinSkill, TOOL_FIELDS } from './fields.js';
import type { ConfigFile, Platform } from './platform.js';
import { accepts, editorSpec, plainEntry } from './servers.js';
import { PLAIN, renderTemplate } from './template.js';
import { isReadOnly } from './tool-lists.js';

const CONFIG: ConfigFile = { path: '.cursor/mcp.json', format: 'jsonc', section: 'mcpServers' };

export const cursor: Platform = {
  id: 'cursor',
  title: 'Cursor',
  markers: ['.cursor', '.cursorrules'],
  skillFolders: ['.cursor/skills', '.agents/skills', '.claude/skills', '.codex/skills'],
  findsNestedSkills: true,
  skillFields: ['disable-model-invocation'],
  folders: ['.cursor/commands', '.cursor/agents'],
  configs: [CONFIG],
  trust: () => undefined,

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

  server(job, out) {
    if (!accepts(job, out, { transports: ['stdio', 'http', 'sse'] })) return;
    // Cursor tells HTTP from SSE by itself.
    out.entry(CONFIG, {
      ...plainEntry(editorSpec(job, out)),
      type: job.spec.transport === 'stdio' ? 'stdio' : undefined,
    });
  },
};
