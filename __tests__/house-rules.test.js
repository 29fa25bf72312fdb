import { validate } from '../src/validate/validate.js';
import { consumer, linkTo, Machine, posixTest, repository } from './support/machine.js';
import { runAction } from './support/runner.js';
import { agent, command, json, marketplace, plugin, skill } from './support/samples.js';
import { serveHttp } from './support/servers.js';

const config = (file = './rules/skill.json') => ({
  'aix.yaml': `validate:\n  schemas:\n    skill: ${file}\n`,
});
const ours = (findings) =>
  findings
    .filter(({ rule }) => /^(?:house|config)\//.test(rule))
    .map(({ file, line, message }) => `${file}:${line} ${message}`);
const check = async (folder, paths = ['.']) => ours((await validate({ paths, cwd: folder.path })).findings);
const withSchema = (schema, more = '', files = {}) =>
  new Machine().folder('repo', {
    ...config(),
    'rules/skill.json': typeof schema === 'string' ? schema : json(schema),
    ...skill('review', 'Steps.', more),
    ...files,
  });
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema';
const LICENSED = { required: ['license'] };

test.each([
  [{ type: ['string', 'null'] }, '3', '"v" must be a string or empty, not a number'],
  [{ enum: ['MIT', 0] }, 'x', '"v" must be "MIT" or 0'],
  [{ const: false }, 'true', '"v" must be false'],
  [{ pattern: '^@' }, 'x', '"v" must match /^@/'],
  [{ format: 'email' }, 'x', '"v" must have the format "email"'],
  [{ type: 'string', format: 'date', maxLength: 4 }, '2024-01-01', '"v" must have at most 4 characters'],
  [{ minLength: 2 }, 'x', '"v" must have at least 2 characters'],
  [{ maxLength: 1 }, 'xx', '"v" must have at most 1 character'],
  [{ exclusiveMaximum: 3 }, '3', '"v" must be below 3'],
  [{ minimum: 4 }, '3', '"v" must be at least 4'],
  [{ multipleOf: 2 }, '3', '"v" must be a multiple of 2'],
  [{ minItems: 2 }, '[a]', '"v" must have at least 2 items'],
  [{ prefixItems: [true], items: false }, '[a, b]', '"v" must have at most 1 item'],
  [{ prefixItems: [true], unevaluatedItems: false }, '[a, b]', '"v" must have at most 1 item'],
  [{ items: { type: 'string' } }, '[a, 1]', '"v[1]" must be a string, not a number'],
  [{ uniqueItems: true }, '[a, a]', '"v" lists an item twice'],
  [{ contains: { const: 'x' } }, '[a, b]', '"v" needs at least 1 of its items to be "x"'],
  [{ maxProperties: 0 }, '{ a: 1 }', '"v" must have at most 0 keys'],
  [{ required: ['constructor'] }, '{ a: 1 }', '"v.constructor" is required'],
  [{ dependentRequired: { a: ['b'] } }, '{ a: 1 }', '"v.b" is required with "v.a"'],
  [{ additionalProperties: false }, '{ a: 1 }', 'the key "v.a" is not allowed'],
  [
    { anyOf: [{ properties: { b: true } }], unevaluatedProperties: false },
    '{ a: 1, b: 1 }',
    'the key "v.a" is not allowed',
  ],
  [{ propertyNames: { pattern: '^x' } }, '{ a: 1 }', 'the key "v.a" must match /^x/'],
  [{ anyOf: [{ type: 'array' }, { const: 'y' }] }, 'x', '"v" must be a list or be "y"'],
  [
    { oneOf: [{ minLength: 3 }, { maxLength: 0 }] },
    'x',
    '"v" has none of the 2 forms that the schema allows',
  ],
  [{ oneOf: [true, true] }, 'x', '"v" has several forms of which the schema allows only one'],
  [{ not: { const: 'x' } }, 'x', '"v" must not be "x"'],
  [{ if: { const: 'x' }, then: { minLength: 2 } }, 'x', '"v" must have at least 2 characters'],
  [false, 'x', '"v" is not allowed'],
])('%j on %s is one finding on its line', async (v, value, message) => {
  expect(await check(withSchema({ properties: { v } }, `v: ${value}`))).toEqual([
    `skills/review/SKILL.md:4 ${message}`,
  ]);
});

test.each([
  ['{ "type": ', /^rules\/skill.json:1 the schema cannot be read/],
  [
    { properties: { a: { type: 'strng' } } },
    /^rules\/skill.json:4 .*not valid in 2020-12: "properties.a.type" must be/,
  ],
  [{ requird: ['a'] }, /^rules\/skill.json:2 .*unknown keyword "requird"/],
  [{ pattern: '(' }, /^rules\/skill.json:2 the schema cannot be used/],
  [{ format: 'colour' }, /^rules\/skill.json:2 the format "colour" cannot/],
  [{ $schema: 'http://json-schema.org/draft-04/schema#' }, /:2 "\$schema" must name/],
  [{ $async: true }, /:2 "\$async"/],
  [{ $ref: '#/$defs/gone' }, /:2 the reference "#\/\$defs\/gone" cannot be resolved/],
  [{ $ref: 'gone.json' }, /:2 the schema "gone.json" does not exist/],
  [{ $ref: '../../outside.json' }, /:2 .* is outside the repository/],
  [{ $ref: '%2e%2e/%2e%2e/outside.json' }, /:2 .* is outside the repository/],
  [{ allOf: [{ $ref: '#' }] }, /^aix.yaml:3 .* does not finish/],
  [{ properties: { v: { pattern: '^(a+)+$' } } }, /^aix.yaml:3 .* does not finish on skills\/review/],
])('the unusable schema %j is one error', async (schema, error) => {
  const files = { '../outside.json': json(LICENSED), ...skill('zeta') };
  expect(await check(withSchema(schema, `v: ${'a'.repeat(60)}b`, files))).toEqual([
    expect.stringMatching(error),
  ]);
});

posixTest('a path or a link cannot leave the repository', async () => {
  for (const file of ['../outside.json', 'link.json']) {
    const files = {
      '../outside.json': json(LICENSED),
      'link.json': linkTo('../outside.json'),
      ...config(file),
    };
    expect(await check(withSchema({}, '', files))).toEqual([
      `aix.yaml:3 the schema "${file}" is outside the repository`,
    ]);
  }
});

test('a remote reference is not fetched', async () => {
  let requests = 0;
  const { url, close } = await serveHttp((_, response) => response.end(String(++requests)));
  const found = await check(withSchema({ $ref: `${url}/a.json` }));
  await close();
  expect(found).toEqual([expect.stringContaining('is remote, and no schema is fetched')]);
  expect(requests).toBe(0);
});

test.each([DRAFT_7, DRAFT_2019, undefined])(
  'the bundle follows references to YAML files in %s',
  async ($schema) => {
    const folder = withSchema(
      {
        $schema,
        $id: 'https://example.com/s.json',
        'x-owner': 1,
        allOf: [{ $ref: '../common/a.yaml#/definitions/a' }],
      },
      '',
      {
        'common/a.yaml': 'definitions:\n  a:\n    $ref: b.json\n',
        'common/b.json': json(LICENSED),
      },
    );
    expect(ours(await folder.findings())).toEqual([
      expect.stringMatching(/^skills\/review\/SKILL.md:\d "license" is required$/),
    ]);
  },
);

test('every kind can have a schema', async () => {
  const kinds = ['skill', 'command', 'agent', 'mcp', 'plugin', 'marketplace', 'instruction', 'hook'];
  const folder = new Machine().folder('repo', {
    'aix.yaml': `validate:\n  schemas:\n${kinds.map((kind) => `    ${kind}: s.json\n`).join('')}`,
    's.json': json(LICENSED),
    ...skill('a'),
    ...command('b'),
    ...agent('c'),
    'kit/.mcp.json': json({ mcpServers: { d: { command: 'd' } } }),
    ...marketplace([{ name: 'kit', source: './kit' }]),
    'kit/.claude-plugin/plugin.json': plugin('kit')['.claude-plugin/plugin.json'],
    'instructions/style.md': '---\ndescription: Style.\n---\nBe brief.\n',
    'kit/hooks/hooks.json': json({ hooks: { Stop: [{ hooks: [{ type: 'command', command: 'true' }] }] } }),
  });
  expect((await check(folder)).map((line) => line.split(':')[0])).toEqual([
    '.claude-plugin/marketplace.json',
    'agents/c.md',
    'commands/b.md',
    'instructions/style.md',
    'kit/.claude-plugin/plugin.json',
    'kit/.mcp.json',
    'kit/hooks/hooks.json',
    'skills/a/SKILL.md',
  ]);
});

test('findings work with a base, a suppression, a plugin on its own and the Action', async () => {
  const schema = { properties: { license: { const: 'MIT' } } };
  const inKit = (name, more) => ({
    [`kit/skills/${name}/SKILL.md`]: Object.values(skill(name, 'Steps.', more))[0],
  });
  const repo = repository({
    ...config(),
    'rules/skill.json': json(schema),
    'kit/.claude-plugin/plugin.json': json({ name: 'kit' }),
    ...inKit('old', 'license: GPL'),
  });
  repo.write({
    ...inKit('new', 'license: GPL'),
    ...inKit('quiet', '# aix-disable-next-line house/schema\nlicense: GPL'),
  });
  const fresh = ['kit/skills/new/SKILL.md:4 "license" must be "MIT"'];
  expect(ours(await repo.findings('--base HEAD'))).toEqual(fresh);
  expect(ours(await repo.findings('kit --base HEAD'))).toEqual(fresh);
  const { code, stdout } = await runAction(repo);
  expect(code).toBe(1);
  expect(stdout).toMatch(/::error .*file=kit\/skills\/new\/SKILL.md,line=4.*must be "MIT"/);
});

test("a source's house rules do not affect an install", async () => {
  const { project } = consumer(
    { ...config(), 'rules/skill.json': json(LICENSED), ...skill('a') },
    'skills: [tools:a]',
  );
  await project.ok('sync');
  expect(project.has('.claude/skills/a/SKILL.md')).toBe(true);
});
