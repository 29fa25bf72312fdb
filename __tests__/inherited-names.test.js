// Names that every JavaScript object has already are names like any other.
import { parse } from 'smol-toml';
import { tomlConfig } from '../src/formats/toml-edit.js';
import { consumer } from './support/machine.js';
import {
  agent,
  ALL_PLATFORMS,
  command,
  EVERYTHING,
  json,
  marketplace,
  plugin,
  server,
  skill,
  under,
} from './support/samples.js';

const NAMES = ['__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty', 'toJSON'];
const each = (make) => Object.fromEntries(NAMES.map((name) => [name, make(name)]));
const all = (make) => Object.assign({}, ...NAMES.map((name) => make(name)));
const VALUES = each((name) => `value-of-${name}`);
const FIELDS = NAMES.map((name) => `${name}: { a: b }`).join('\n');
const CONFIGS = [
  '.mcp.json',
  'opencode.json',
  '.gemini/settings.json',
  '.codex/config.toml',
  '.vscode/mcp.json',
  '.cursor/mcp.json',
];

/** Installs, finds no drift and nothing more to do, then removes everything. Returns the installed state. */
async function wholeLife(project) {
  await project.ok('sync');
  const installed = project.state();
  await project.ok('sync --check --verify');
  await project.ok('update');
  expect(project.state()).toEqual(installed);
  await project.write({ 'aix.yaml': 'version: 1\nplatforms: [claude]\n' }).ok('sync');
  expect(project.files()).toEqual(['aix.lock', 'aix.yaml']);
  return installed;
}

test('as the names of servers, variables and headers', async () => {
  const { project } = consumer(
    {
      '.mcp.json': json({ mcpServers: each((name) => ({ command: `run-${name}` })) }),
      ...server('local', { command: 'x', env: VALUES }),
      ...server('remote', { url: 'http://127.0.0.1:9/mcp', headers: VALUES }),
    },
    `mcp: [${[...NAMES, 'local', 'remote'].map((name) => `tools:${name}`).join(', ')}]`,
    { platforms: ALL_PLATFORMS },
  );
  const installed = await wholeLife(project);
  for (const config of CONFIGS) {
    for (const name of NAMES) {
      expect(installed[config]).toContain(`run-${name}`);
      expect(installed[config].split(`value-of-${name}`)).toHaveLength(3);
    }
  }
});

test('as the names of a repository, resources, files and frontmatter keys', async () => {
  const { project } = consumer(
    {
      ...skill('constructor', 'Steps.', FIELDS),
      ...command('constructor', 'Run.', FIELDS),
      ...agent('constructor', `permission:\n${NAMES.map((name) => `  ${name}: deny`).join('\n')}\n${FIELDS}`),
      ...under('skills/constructor', VALUES),
    },
    EVERYTHING,
    { platforms: ALL_PLATFORMS },
  );
  project.write({ 'aix.yaml': project.read('aix.yaml').replace(/\btools:/g, 'constructor:') });
  const installed = await wholeLife(project);
  for (const name of NAMES) {
    expect(installed[`.claude/skills/constructor/${name}`]).toContain(`value-of-${name}`);
    expect(installed['.opencode/agents/constructor.md']).toContain(`${name}: deny`);
  }
});

test('as the names of a plugin and its parts', async () => {
  const parts = {
    ...all(skill),
    ...all(agent),
    '.mcp.json': json({ mcpServers: each(() => ({ command: 'x' })) }),
  };
  const { project } = consumer(
    { ...marketplace([{ name: 'constructor', source: './p' }]), ...under('p', plugin('constructor', parts)) },
    'plugins: [tools:constructor]',
    { platforms: ALL_PLATFORMS },
  );
  expect((await wholeLife(project))['.codex/config.toml']).toContain('__proto__');
});

test('TOML is read as another parser reads it', () => {
  const text =
    's.a.b = 1\n[s.constructor]\nx = [{ toString.y = "z" }, [2]]\n[[s.l]]\nn = 1\n[[s.l]]\n[s.l.t]\nn = 2\n[s.__proto__]\nleak = true\n';
  expect(JSON.stringify(tomlConfig.entries(text, 's'))).toBe(JSON.stringify(parse(text).s));
  expect({}.leak).toBeUndefined();
});
