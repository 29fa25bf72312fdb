// GitHub Copilot: the CLI, and the editor's agent in VS Code.
import { formatMarkdown } from '../../formats/frontmatter.js';
import { MCP_JSON } from '../claude/facts.js';
import type { Output, Writer } from '../platform.js';
import { writeCommandAsSkill } from '../translation/command-skill.js';
import { bodyOf, carry, noteTwinSkill, TOOL_FIELDS } from '../translation/fields.js';
import { mendsFor } from '../translation/repairs.js';
import {
  noteBareVariables,
  withoutEditorVariables,
  withParsableUrl,
} from '../translation/server-variables.js';
import { accepts, editorSpec, plainEntry } from '../translation/servers.js';
import type { Dialect } from '../translation/template.js';
import { allowList, type ToolTable } from '../translation/tool-lists.js';
import { VS_CODE } from './facts.js';

const TOOLS: ToolTable = {
  names: {
    Read: 'read',
    Grep: 'search',
    Glob: 'search',
    Edit: 'edit',
    Write: 'edit',
    Bash: 'execute',
    WebFetch: 'web',
    WebSearch: 'web',
    TodoWrite: 'todo',
  },
  mcp: (server, tool) => `${server}/${tool}`,
  alwaysOn: ['Skill'],
};

const DIALECT: Dialect = { all: '$ARGUMENTS', positional: (index) => `$${index}` };

export const writer: Writer = {
  command(job, out) {
    if (!out.peers.includes('claude')) {
      writeCommandAsSkill(job, '.github/skills', DIALECT, out);
      return;
    }
    // It reads Claude Code's copy; one of its own would be listed twice.
    const { body, file } = job.prompt;
    const [run] = body.inlineShell;
    if (run) out.lose('cannot run inline shell', file.at(run.start, run.end));
    for (const { loss, field } of mendsFor(job, ['copilot'])) if (loss) out.lose(loss, field);
    noteTwinSkill(job, out, true);
  },

  agent(job, out) {
    const fields = { name: job.name, description: job.description, tools: allowList(job, TOOLS, out) };
    out.file(
      `.github/agents/${job.name}.agent.md`,
      formatMarkdown(carry(job, out, fields, TOOL_FIELDS), bodyOf(job)),
    );
  },

  server(job, out) {
    if (!accepts(job, out, { transports: ['stdio', 'http', 'sse'] })) return;
    const shared = out.peers.includes('claude');
    const forCli = withParsableUrl(withoutEditorVariables(job, out), out, shared);
    noteBareVariables(job, out);
    // The CLI skips its own file whenever .mcp.json exists, so it always gets that one.
    if (!shared) out.entry(MCP_JSON, plainEntry(forCli.spec));
    const forEditor = withoutEditorVariables(job, out, true);
    const inEditor: Output = { ...out, lose: (predicate, at) => out.lose(`${predicate} (in VS Code)`, at) };
    out.entry(VS_CODE, plainEntry(editorSpec(forEditor, inEditor)));
  },
};
