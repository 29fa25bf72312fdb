// A copy loads, and means what its source means, or a loss says otherwise.
import fc from 'fast-check';
import { stringify } from 'yaml';
import { AGENT, promptCases, SKILL } from '../scripts/oracle/prompt-cases.js';
import { idOf } from '../scripts/oracle/record.js';
import { openPrompt } from '../src/catalog/prompt.js';
import { discover } from '../src/platforms/discover.js';
import { PLATFORM_IDS } from '../src/platforms/index.js';
import { translatePart, translatePlugin } from '../src/platforms/translation/translate.js';
import { check } from '../src/rules/check.js';
import { memoryTree } from '../src/tree/memory.js';
import { agentPath, effectiveTools } from './support/effective-tools.js';
import { runs } from './support/properties.js';

const catalogOf = (files) =>
  discover(
    memoryTree(
      new Map(
        Object.entries(files).map(([path, text]) => [path, { bytes: Buffer.from(text), executable: false }]),
      ),
    ),
  );

function translate(catalog, platforms) {
  const { tree, prompts, servers } = catalog;
  const part = prompts[0] ? openPrompt(tree, prompts[0]) : servers[0];
  const name = part.kind === 'mcp' ? part.name : 'sample';
  const { files, entries, losses } = translatePart(part, name, {
    tree,
    platforms,
    skills: new Set(),
  });
  return {
    files: Object.fromEntries(files.map(({ path, bytes }) => [path, Buffer.from(bytes).toString()])),
    entries: Object.fromEntries(entries.map(({ file, value }) => [file, value])),
    losses: (id) =>
      losses.flatMap(({ platform, predicate }) => (platform === id ? predicate : [])).join('\n'),
  };
}

const copyOf = (path, text, platforms) => translate(catalogOf({ [path]: text }), platforms);
const markdown = (fields, body = 'Do it.\n') =>
  `---\n${stringify({ name: 'sample', description: 'Does it.', ...fields })}---\n${body}`;
const AGENT_FILE = '.claude/agents/sample.md';

describe("an agent's tools", () => {
  const rule = fc.constantFrom(
    ...'Read Grep Glob Edit Write MultiEdit NotebookEdit Bash Bash(git:*) Read(src/**) WebFetch WebSearch Task read * mcp__db mcp__db__* mcp__db__query mcp__mail__send'.split(
      ' ',
    ),
  );
  const rules = fc.array(rule, { maxLength: 4 });
  const list = fc.oneof(
    rules,
    rules.map((each) => each.join(', ')),
    fc.constantFrom(null, 5),
  );
  const action = fc.constantFrom('allow', 'ask', 'deny');
  const keys = (text) => fc.constantFrom(...text.split(' '));
  const scoped = fc.dictionary(fc.constantFrom('*', 'git *'), action, { minKeys: 1, noNullPrototype: true });
  const permission = fc
    .array(
      fc.oneof(
        fc.tuple(keys('* read grep edit bash webfetch web* db_* db_query'), action),
        fc.tuple(keys('bash edit'), scoped),
      ),
      { maxLength: 4 },
    )
    .map(Object.fromEntries);
  const switches = fc
    .array(fc.tuple(keys('* read write edit bash db_*'), fc.boolean()), { maxLength: 3 })
    .map(Object.fromEntries);
  const agent = fc.oneof(
    fc.tuple(fc.constant('claude'), fc.record({ tools: list, disallowedTools: list }, { requiredKeys: [] })),
    fc.tuple(fc.constant('opencode'), fc.record({ permission })),
    fc.tuple(fc.constant('opencode'), fc.record({ tools: switches })),
  );
  const excuses = (tool) =>
    new RegExp(
      `also let the agent use .*${tool}|has them all|aix update|denies all of ${tool}|cannot deny the tools`,
    );

  test('a copy can do nothing that its source cannot, unless a loss says so', () => {
    const pair = fc.uniqueArray(fc.constantFrom(...PLATFORM_IDS), { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(agent, pair, ([home, fields], platforms) => {
        const text = markdown(fields);
        const allowed = effectiveTools(home, text);
        const { files, losses } = copyOf(AGENT_FILE, text, platforms);
        for (const id of platforms) {
          const gained = effectiveTools(id, files[agentPath(id, 'sample')]).filter(
            (tool) => !allowed.includes(tool),
          );
          expect({ id, unreported: gained.filter((tool) => !excuses(tool).test(losses(id))) }).toEqual({
            id,
            unreported: [],
          });
        }
      }),
      runs(400),
    );
  });

  test.each([[null], [''], [[]], ['MultiEdit']])('tools: %j grants none', (tools) => {
    const { files } = copyOf(AGENT_FILE, markdown({ tools }), PLATFORM_IDS);
    for (const id of ['claude', 'opencode', 'gemini', 'copilot'])
      expect(effectiveTools(id, files[agentPath(id, 'sample')])).toEqual([]);
    expect(files['.codex/agents/sample.toml']).toContain('read-only');
    expect(files['.cursor/agents/sample.md']).toContain('readonly: true');
  });
});

describe.each([
  ['skill', '.claude/skills/*/SKILL.md', SKILL],
  ['command', '.claude/commands/*.md', SKILL],
  ['agent', '.claude/agents/*.md', AGENT],
])('each recorded mistake in a %s', (kind, pattern, sample) => {
  const errorsIn = (catalog, options) =>
    check(catalog, { errorsOnly: true, ...options }).filter(({ severity }) => severity === 'error');
  const installable = promptCases(kind, pattern, sample)
    // Size cannot be repaired, and a command loads with frontmatter below a comment as its text.
    .filter(
      ({ mistake }) => !/bytes|mebibyte/.test(mistake) && `${kind} ${mistake}` !== 'command comment-first',
    )
    .map((each) => ({ id: idOf(each), catalog: catalogOf(each.files) }))
    .filter(({ catalog }) => errorsIn(catalog, { installing: true }).length === 0);

  // Together, one assistant's repair could hide the lack of another's.
  test.each(kind === 'skill' ? PLATFORM_IDS : [PLATFORM_IDS.join()])(
    'gives a copy that loads in %s',
    (ids) => {
      const platforms = ids.split(',');
      const own = (path) => path.replace('.agents/', ids === 'copilot' ? '.github/' : `.${ids}/`);
      const faults = installable.flatMap(({ id, catalog }) => {
        const files = Object.entries(translate(catalog, platforms).files).map(([path, text]) => [
          own(path),
          text,
        ]);
        return errorsIn(catalogOf(Object.fromEntries(files))).map(({ message }) => `${id}: ${message}`);
      });
      expect(installable.length).toBeGreaterThan(100);
      expect(faults).toEqual([]);
    },
  );
});

test.each([
  ['codex', 'metadata:\n  short-description: [a, b]', 'short-description: a, b'],
  ['copilot', `version: ${'1234567890'.repeat(3)}`, `version: "${'1234567890'.repeat(3)}"`],
  ['claude', 'arguments: [a,\nb]', '- b'],
])('for %s, %j is repaired', (id, lines, repaired) => {
  const text = `---\nname: sample\ndescription: Does it.\n${lines}\n---\nDo it.\n`;
  expect(Object.values(copyOf('.claude/skills/sample/SKILL.md', text, [id]).files)[0]).toContain(repaired);
});

const fence = (code) => `\`\`\`sh\n${code}\n\`\`\``;

test.each([
  ['opencode', fence('gh issue view $0'), 'view $1', /^$/],
  ['opencode', fence('gh issue view $ARGUMENTS[1]'), 'view $2', /^$/],
  ['opencode', 'Tag v$0, for $0-$1.', 'Tag v$1, for $1-$2.', /^$/],
  ['opencode', 'It costs $0.50.', 'costs $0.50', /take the text \$0/],
  ['gemini', fence("awk '{print $0}'"), 'print $0', /leave \$0 as text/],
  ['gemini', fence('gh issue view $0'), 'view <argument 1>', /by position/],
  ['gemini', 'Read @${CLAUDE_PROJECT_DIR}/a.md', 'Read @{./a.md}', /^$/],
  ['codex', 'Log ${CLAUDE_SESSION_ID}.', '${CLAUDE_SESSION_ID}', /cannot expand \$\{CLAUDE_SESSION_ID/],
  ['claude', 'Write {{args}}.', '$ARGUMENTS', /in place of the text \{\{args/],
])('a command for %s: %j', (id, body, written, loss) => {
  const { files, losses } = copyOf(
    '.claude/commands/sample.md',
    markdown({ 'disable-model-invocation': 'no' }, body),
    [id],
  );
  expect(Object.values(files)[0]).toContain(written);
  expect(losses(id)).toMatch(loss);
});

test('a limit on turns may be in quotes', () => {
  const { files } = copyOf(AGENT_FILE, markdown({ maxTurns: '5' }), ['claude', 'opencode', 'gemini']);
  expect(Object.values(files).map((text) => /^\w+: 5$/m.exec(text)?.[0])).toEqual([
    'maxTurns: 5',
    'steps: 5',
    'max_turns: 5',
  ]);
});

const local = (more) => ({ command: 'serve', ...more });
const remote = (url) => ({ type: 'http', url });

test.each([
  ['claude', local({ timeout: 1500.5 }), '"timeout":1501', /^$/],
  ['claude', local({ timeout: 0 }), '"serve"}', /"timeout"/],
  ['claude', local({ args: ['${workspaceFolder}/a'] }), '["./a"]', /^$/],
  ['cursor', local({ args: ['${workspaceFolder}/a'] }), '["${workspaceFolder}/a"]', /^$/],
  ['opencode', local({ env: { KEY: '${input:api-key}' } }), '{env:API_KEY}', /set API_KEY/],
  ['gemini', local({ env: { KEY: 'pa$HOME' } }), 'pa$HOME', /will expand \$HOME/],
  ['copilot', remote('http://localhost:${PORT:-81}/${P}'), 'localhost:81/${P}', /default is used/],
  ['copilot', remote('http://localhost:${PORT}/mcp'), '${PORT}', /skips a server/],
  ['copilot', remote('http://localhost/${P}'), '${P}', /^$/],
])('a server for %s: %j', (id, server, written, loss) => {
  const { entries, losses } = copyOf('.mcp.json', JSON.stringify({ mcpServers: { db: server } }), [id]);
  expect(JSON.stringify(Object.values(entries)[0])).toContain(written);
  expect(losses(id)).toMatch(loss);
});

test('a name that Claude Code keeps for itself is a loss', () => {
  const { losses } = copyOf('.mcp.json', JSON.stringify({ mcpServers: { workspace: local() } }), ['claude']);
  expect(losses('claude')).toContain('rename it');
});

test("a plugin's bin/ is a loss outside Claude Code", () => {
  const { tree, plugins } = catalogOf({
    '.claude-plugin/plugin.json': '{"name":"kit"}',
    'bin/kit': '#!/bin/sh\n',
  });
  const { losses } = translatePlugin(plugins[0], 'kit', {
    tree,
    platforms: ['claude', 'codex'],
    skills: new Set(),
    lossesOnly: true,
  });
  expect(losses).toMatchObject([{ platform: 'codex', predicate: expect.stringContaining('bin/') }]);
});
