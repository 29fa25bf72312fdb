// GitHub Copilot: the CLI, and the editor's agent in VS Code.
import { formatMarkdown } from '../formats/frontmatter.js';
import { MCP_JSON } from './claude.js';
import { writeCommandAsSkill } from './command-skill.js';
import { bodyOf, carry, noteTwinSkill, TOOL_FIELDS } from './fields.js';
import type { ConfigFile, Platform } from './platform.js';
import { accepts, editorSpec, plainEntry } from './servers.js';
import type { Dialect } from './template.js';
import { allowList, type ToolTable } from './tool-lists.js';

const VS_CODE: ConfigFile = { path: '.vscode/mcp.json', format: 'jsonc', section: 'servers' };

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

export const copilot: Platform = {
  id: 'copilot',
  title: 'Copilot',
  markers: [
    '.github/copilot-instructions.md',
    '.github/agents',
    '.github/skills',
    '.github/prompts',
    '.github/instructions',
    '.vscode/mcp.json',
  ],
  skillFolders: ['.github/skills', '.agents/skills', '.claude/skills'],
  findsNestedSkills: true,
  skillFields: [],
  folders: ['.github/agents'],
  configs: [MCP_JSON, VS_CODE],
  trust: (kinds) => (kinds.has('mcp') ? 'trust the folder when asked, so that MCP servers load' : undefined),

  command(job, out) {
    if (!out.peers.includes('claude')) {
      writeCommandAsSkill(job, '.github/skills', DIALECT, out);
      return;
    }
    // It reads Claude Code's copy; one of its own would be listed twice.
    const { body, file } = job.prompt;
    const [run] = body.inlineShell;
    if (run) out.lose('cannot run inline shell', file.at(run.start, run.end));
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
    // The CLI skips its own file whenever .mcp.json exists, so it always gets that one.
    if (!out.peers.includes('claude')) out.entry(MCP_JSON, plainEntry(job.spec));
    out.entry(
      VS_CODE,
      plainEntry(
        editorSpec(job, { ...out, lose: (predicate, at) => out.lose(`${predicate} (in VS Code)`, at) }),
      ),
    );
  },
};
