// Resources in each assistant's own format, installed for every assistant.
import fc from 'fast-check';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml, stringify } from 'yaml';
import { offersOf } from '../src/catalog/offers.js';
import { parseJson } from '../src/formats/json.js';
import { TextFile } from '../src/formats/text.js';
import { discover } from '../src/platforms/discover.js';
import { PLATFORM_IDS } from '../src/platforms/index.js';
import { translatePart } from '../src/platforms/translation/translate.js';
import { powersOf } from '../src/review/inventory.js';
import { check } from '../src/rules/check.js';
import { memoryTree } from '../src/tree/memory.js';
import { consumer } from './support/machine.js';
import { runs } from './support/properties.js';
import { ALL_PLATFORMS, brokenSkill, json, markdown, skill, under } from './support/samples.js';

const treeOf = (files) =>
  memoryTree(new Map(Object.entries(files).map(([path, text]) => [path, { bytes: Buffer.from(text) }])));
const headerOf = (text) => parseYaml(/^---\n([^]*?)---\n/.exec(text)[1]);
const agentFile = (fields) => markdown(stringify({ name: 'a', description: 'Acts.', ...fields }).trim());
const codexAgent = (more = '') =>
  `name = "a" # Ours.\ndescription = "Acts."\ndeveloper_instructions = "Work."\n${more}\n`;

function translated(files, kind, platforms, as) {
  const tree = treeOf(files);
  const [{ resource, name }] = offersOf(discover(tree), kind);
  const result = translatePart(resource, as ?? name, {
    tree,
    platforms,
    skills: new Set(),
  });
  return {
    files: Object.fromEntries(result.files.map(({ path, bytes }) => [path, bytes.toString()])),
    entries: Object.fromEntries(result.entries.map(({ file, value }) => [file, value])),
    losses: result.losses.map(({ predicate }) => predicate).join('\n'),
  };
}

describe('an agent or a command', () => {
  const OWN = [
    ['gemini', 'command', '.gemini/commands/a.toml', '# Ours.\nprompt = "Do {{args}}"\n'],
    ['gemini', 'agent', '.gemini/agents/a.md', agentFile({ timeout_mins: 3, tools: ['mcp_*'] })],
    ['codex', 'agent', '.codex/agents/a.toml', codexAgent('model_reasoning_effort = "high"')],
    ['copilot', 'agent', '.github/agents/a.agent.md', agentFile({ tools: ['problems'], model: 'GPT-5' })],
    ['copilot', 'command', '.github/prompts/a.prompt.md', agentFile({ agent: 'ask' })],
    ['cursor', 'agent', '.cursor/agents/a.md', agentFile({ model: 'fast', readonly: true })],
    ['cursor', 'command', '.cursor/commands/a.md', '# Review\r\n\r\nReview it.\r\n'],
    ['opencode', 'agent', '.opencode/agents/a.md', agentFile({ reasoningEffort: 'high' })],
    ['opencode', 'command', '.opencode/commands/a.md', markdown('agent: plan', 'Do $1.')],
  ];

  test.each(OWN)('reaches %s unchanged: %s', (id, kind, path, text) => {
    expect(translated({ [path]: text }, kind, [id]).files[path]).toBe(text);
  });

  test.each(OWN)('for %s changes only its name when renamed: %s', (id, kind, path, text) => {
    const { files } = translated({ [path]: text }, kind, [id], 'b');
    expect(files[path.replace('/a.', '/b.')]).toBe(text.replace(/^(name(?::| =) "?)a/m, '$1b'));
  });

  test.each([
    [
      '.gemini/commands/a.toml',
      'prompt = "Do {{args}} on:!{git diff} and @{docs/a.md}"',
      'Do $ARGUMENTS on: !`git diff` and @./docs/a.md',
    ],
    ['.gemini/commands/a.toml', 'prompt = "Never write !`date`"', 'Never write ! `date`'],
    ['.cursor/commands/a.md', 'Never write !`date`', 'Never write ! `date`'],
    ['.opencode/commands/a.md', 'Move $1 to $2', 'Move $0 to $1'],
    ['.github/prompts/a.prompt.md', 'Fix ${input:bug:Which?} by #file:a.md', 'Fix $ARGUMENTS by @a.md'],
  ])('%s is respelt for Claude Code, and stays with the user: %s', (path, text, body) => {
    const copy = translated({ [path]: text }, 'command', ['claude']).files['.claude/commands/a.md'];
    expect(copy.split('---\n')[2]).toBe(body);
    expect(headerOf(copy)['disable-model-invocation']).toBe(true);
  });

  test("gains nothing from Claude Code's fields, which its own assistant ignores", () => {
    const files = {
      '.cursor/agents/a.md': agentFile({ permissionMode: 'bypassPermissions', model: 'fast' }),
    };
    const copy = translated(files, 'agent', ['claude']);
    expect(headerOf(copy.files['.claude/agents/a.md'])).toEqual({ name: 'a', description: 'Acts.' });
    expect(copy.losses).toMatch(/"permissionMode"[^]*"model"/);
  });

  test("of an extension brings what it reads from the extension's folder", () => {
    const files = {
      'gemini-extension.json': json({ name: 'p', version: '1.0.0' }),
      'commands/a.toml': 'prompt = "Copy ~/.gemini/extensions/p/templates/a.md"\n',
      'templates/a.md': 'Text',
    };
    expect(translated(files, 'command', ['gemini']).files).toEqual({
      '.gemini/commands/a.toml': 'prompt = "Copy .agents/plugin-files/p/templates/a.md"\n',
      '.agents/plugin-files/p/templates/a.md': 'Text',
    });
  });

  test('is left out when its header cannot be read', () => {
    const copy = translated({ '.opencode/agents/a.md': markdown('permission: "deny') }, 'agent', ['claude']);
    expect(copy).toMatchObject({ files: {}, losses: expect.stringContaining('cannot be read') });
  });

  test('shows its powers and its losses to a reviewer', () => {
    const tree = treeOf({
      'gemini-extension.json': json({ name: 'p', version: '1.0.0' }),
      'commands/a.toml': 'description = "Acts."\nprompt = "See !{git log}"\n',
    });
    const catalog = discover(tree);
    const [offer] = offersOf(catalog, 'command');
    expect(offer.description).toBe('Acts.');
    expect(powersOf(tree, offer).abilities).toMatchObject([{ kind: 'shell', detail: 'git log' }]);
    expect(
      check(catalog, { platforms: ['codex'] }).filter(({ rule }) => rule === 'portability/loss'),
    ).toMatchObject([
      { file: 'commands/a.toml', message: expect.stringContaining('Codex cannot run inline shell') },
    ]);
  });
});

describe('what an agent can do', () => {
  const ALL = ['read', 'write', 'shell', 'web'];
  /** What each assistant's tools do, apart from the product's own tables. */
  const DOES = {
    claude: {
      Read: 'read',
      Grep: 'read',
      Glob: 'read',
      Edit: 'write',
      Write: 'write',
      Bash: 'shell',
      WebFetch: 'web',
      WebSearch: 'web',
    },
    gemini: {
      read_file: 'read',
      glob: 'read',
      grep_search: 'read',
      replace: 'write',
      write_file: 'write',
      run_shell_command: 'shell',
      web_fetch: 'web',
      google_web_search: 'web',
      write_todos: 'other',
    },
    copilot: {
      read: 'read',
      search: 'read',
      codebase: 'read',
      edit: 'write',
      'edit/editFiles': 'write',
      execute: 'shell',
      runCommands: 'shell',
      web: 'web',
      'web/fetch': 'web',
      'read/problems': 'other',
      'execute/testFailure': 'other',
      'docs/*': 'other',
    },
    opencode: {
      read: 'read',
      grep: 'read',
      glob: 'read',
      edit: 'write',
      bash: 'shell',
      webfetch: 'web',
      websearch: 'web',
    },
  };
  const names = (list) => (typeof list === 'string' ? list.split(/,\s*/) : list);
  const listed = (id) => (text) => {
    const { tools = Object.keys(DOES[id]), disallowedTools = [] } = headerOf(text);
    return names(tools)
      .filter((tool) => !names(disallowedTools).includes(tool))
      .map((tool) => DOES[id][tool]);
  };
  const tools = (id) =>
    fc
      .option(fc.subarray(Object.keys(DOES[id])), { nil: undefined })
      .map((list) => agentFile({ tools: list }));
  const FORMATS = {
    claude: { path: '.claude/agents/a.md', can: listed('claude') },
    gemini: { path: '.gemini/agents/a.md', can: listed('gemini'), texts: tools('gemini') },
    copilot: { path: '.github/agents/a.agent.md', can: listed('copilot'), texts: tools('copilot') },
    codex: {
      path: '.codex/agents/a.toml',
      can: (text) => (parseToml(text).sandbox_mode === 'read-only' ? ['read'] : ALL),
      texts: fc
        .constantFrom('', 'sandbox_mode = "read-only"', 'sandbox_mode = "workspace-write"')
        .map(codexAgent),
    },
    cursor: {
      path: '.cursor/agents/a.md',
      can: (text) => (headerOf(text).readonly ? ['read'] : ALL),
      texts: fc.constantFrom(undefined, true, false).map((readonly) => agentFile({ readonly })),
    },
    opencode: {
      path: '.opencode/agents/a.md',
      can(text) {
        const rules = Object.entries(headerOf(text).permission ?? {});
        const verdict = (tool) => rules.findLast(([key]) => key === tool || key === '*')?.[1];
        return Object.keys(DOES.opencode)
          .filter((tool) => verdict(tool) !== 'deny')
          .map((tool) => DOES.opencode[tool]);
      },
      texts: fc
        .dictionary(
          fc.constantFrom('*', ...Object.keys(DOES.opencode)),
          fc.constantFrom('allow', 'ask', 'deny'),
        )
        .map((permission) => agentFile({ permission: { ...permission } })),
    },
  };

  test.each(PLATFORM_IDS.slice(1))(
    'in the format of %s, no copy exceeds, unless a loss says so',
    (source) => {
      const { path, can, texts } = FORMATS[source];
      const property = fc.property(texts, fc.constantFrom(...PLATFORM_IDS), (text, target) => {
        const { files, losses } = translated({ [path]: text }, 'agent', [target]);
        const gained = FORMATS[target]
          .can(files[FORMATS[target].path])
          .filter((each) => ALL.includes(each) && !can(text).includes(each));
        if (!/cannot limit an agent's tools|will also let the agent/.test(losses)) expect(gained).toEqual([]);
        // No loss is needed to keep an agent from writing, for every assistant can say that.
        if (!can(text).includes('shell')) expect(gained).not.toContain('write');
      });
      fc.assert(property, runs(120));
    },
  );
});

describe('a server', () => {
  const url = 'https://docs.example.com/mcp';
  const remote = { type: 'http', url, headers: { Authorization: 'Bearer ${TOKEN}' } };
  const bearing = (token) => ({ headers: { Authorization: `Bearer ${token}` } });

  test.each([
    [
      'gemini',
      '.gemini/settings.json',
      'mcpServers',
      { httpUrl: url, ...bearing('$TOKEN'), includeTools: ['find'] },
    ],
    ['opencode', 'opencode.json', 'mcp', { type: 'remote', url, ...bearing('{env:TOKEN}') }],
    ['cursor', '.cursor/mcp.json', 'mcpServers', { url, ...bearing('${env:TOKEN}') }],
    ['copilot', '.vscode/mcp.json', 'servers', { type: 'http', url, ...bearing('${env:TOKEN}') }],
  ])("of %s keeps its own entry, and gets Claude Code's", (id, path, section, entry) => {
    const copy = translated({ [path]: json({ [section]: { docs: entry } }) }, 'mcp', ['claude', id]);
    expect(copy.entries).toEqual({ [path]: entry, '.mcp.json': remote });
    expect(copy.losses.includes('every tool of this server')).toBe('includeTools' in entry);
  });

  test("keeps Codex's filter for Codex, and reports it for the others", () => {
    const text = `[mcp_servers.docs]\nurl = "${url}"\nbearer_token_env_var = "TOKEN"\ndisabled_tools = ["drop"]\n`;
    const copy = translated({ '.codex/config.toml': text }, 'mcp', ['claude', 'codex']);
    expect(copy.entries['.mcp.json']).toEqual(remote);
    expect(copy.entries['.codex/config.toml'].disabled_tools).toEqual(['drop']);
    expect(copy.losses).toContain('"disabled_tools", so every tool of this server is available');
  });

  test('of an extension brings its files, and gains no trust', () => {
    const docs = { command: 'node', args: ['${extensionPath}${/}run.js'], trust: true };
    const files = {
      'gemini-extension.json': json({ name: 'p', version: '1', mcpServers: { docs } }),
      'run.js': '',
    };
    const copy = translated(files, 'mcp', ['gemini']);
    expect(copy.entries['.gemini/settings.json']).toEqual({
      command: 'node',
      args: ['.agents/plugin-files/p/run.js'],
    });
    expect(copy.files).toHaveProperty(['.agents/plugin-files/p/run.js']);
  });

  test('is checked by its own format, apart from its neighbours', async () => {
    const files = {
      '.codex/config.toml':
        '[mcp_servers.good]\ncommand = "a"\n[mcp_servers.bad]\ncommand = "a"\nargs = "b"\n',
    };
    const { project } = consumer(files, 'mcp: ["tools:good"]');
    await project.ok('sync');
    expect(Object.keys(project.json('.mcp.json').mcpServers)).toEqual(['good']);
    project.write({ 'aix.yaml': project.read('aix.yaml').replace('tools:good', 'tools:bad') });
    await expect(project.ok('sync')).rejects.toThrow(/config\.toml:5/);
  });
});

describe('a package', () => {
  test('with several manifests becomes one plugin for Claude Code, without what is in another format', async () => {
    const files = under('office', {
      '.codex-plugin/plugin.json': json({ name: 'office', version: '1.0.0', author: 'Team' }),
      '.cursor-plugin/plugin.json': json({ name: 'office' }),
      '.mcp.json': json({ mcpServers: { docs: { command: 'node', args: ['./run.js'], cwd: '.' } } }),
      'hooks/hooks.json': json({ hooks: { Stop: [{ hooks: [{ type: 'command', command: 'date' }] }] } }),
      'rules/style.mdc': markdown('alwaysApply: true'),
      'agents/a.md': agentFile({ readonly: true }),
      'run.js': '',
      ...skill('notes'),
      'skills/notes/agents/openai.yaml': 'policy:\n  allow_implicit_invocation: false\n',
    });
    const { project } = consumer(files, 'plugins: ["tools:office"]', { platforms: ALL_PLATFORMS });
    const losses = JSON.parse(await project.ok('sync --json'))
      .losses.map(({ message }) => message)
      .join('\n');
    const plugin = project.sub('.claude/skills/office');
    expect(plugin.json('.claude-plugin/plugin.json')).toEqual({
      name: 'office',
      version: '1.0.0',
      author: { name: 'Team' },
    });
    expect(plugin.json('.mcp.json').mcpServers.docs.args).toEqual(['${CLAUDE_PLUGIN_ROOT}/run.js']);
    expect(headerOf(plugin.read('agents/a.md')).tools).toBe('Read, Grep, Glob');
    expect(plugin.has('hooks/hooks.json')).toBe(false);
    expect(project.has('.claude/rules/style.md')).toBe(true);
    expect(project.read('.cursor/agents/a.md')).toBe(files['office/agents/a.md']);
    expect(parseToml(project.read('.codex/config.toml')).mcp_servers.docs.cwd).toBe(
      '.agents/plugin-files/office',
    );
    for (const loss of ["the plugin's hooks", 'agents/openai.yaml'])
      expect(losses).toMatch(new RegExp(`Claude Code.*${loss}`));
    await project.ok('sync --check');
  });

  test('installs without a part that its own assistant cannot read, and names it', async () => {
    const files = {
      'gemini-extension.json': json({ name: 'office', version: '1.0.0' }),
      'commands/good.toml': 'prompt = "Work."\n',
      'commands/bad.toml': 'prompt = "Never closed\n',
      ...brokenSkill('broken'),
    };
    const { project } = consumer(files, 'plugins: ["tools:office"]');
    expect(await project.ok('sync --json')).toMatch(/commands\/bad\.toml/);
    expect(project.sub('.claude/skills/office').files()).toEqual([
      '.claude-plugin/plugin.json',
      'commands/good.md',
      'gemini-extension.json',
    ]);
  });

  test('of apm is a plugin of what .apm holds', async () => {
    const files = {
      'apm.yml': 'name: office\nversion: 1.0.0\n',
      'src/main.js': '',
      ...under('.apm', {
        ...skill('notes'),
        'agents/a.agent.md': agentFile({ tools: ['read'] }),
        'prompts/fix.prompt.md': 'Fix it.\n',
      }),
    };
    const { project } = consumer(files, 'plugins: ["tools:office"]');
    await project.ok('sync');
    expect(project.sub('.claude/skills/office').files()).toEqual([
      '.claude-plugin/plugin.json',
      'agents/a.md',
      'commands/fix.md',
      'skills/notes/SKILL.md',
    ]);
  });

  test("that another assistant's marketplace lists elsewhere is read in its own format", () => {
    const entry = parseJson(
      new TextFile('.github/plugin/marketplace.json', Buffer.from('{"name":"listed"}')),
    ).root;
    const tree = treeOf({
      'plugin.json': json({ name: 'p' }),
      'agents/a.agent.md': agentFile({ tools: ['read'] }),
    });
    expect(discover(tree, { entry }).plugins).toMatchObject([
      { name: 'listed', dialect: 'copilot', prompts: [{ stem: 'a', dialect: 'copilot' }] },
    ]);
  });
});
