import fs from 'node:fs';
import { parse } from 'yaml';
import { cacheDirectory, configFiles } from '../src/base/locations.js';
import { Machine, posixTest } from './support/machine.js';
import {
  agent,
  brokenSkill,
  command,
  json,
  markdown,
  marketplace,
  plugin,
  skill,
  under,
} from './support/samples.js';
import { gitHttp, serveHttp } from './support/servers.js';

const CONFIG = '.config/aix/config.yaml';
const CLONES = '.cache/aix/repos';

async function registered(files = skill('a')) {
  const machine = new Machine();
  const source = machine.repo('tools', files);
  return { machine, source, home: machine.home, added: await machine.home.ok(['repo', 'add', source.url]) };
}

describe('add', () => {
  test('writes what the Go CLI reads: its config, and a clone that it can pull', async () => {
    const { home, source, added } = await registered();
    const clone = home.sub(`${CLONES}/tools`);
    expect(added).toBe(`[OK] Repository 'tools' added from ${source.url}\nCached at: ${clone.path}\n`);
    const { version, repos } = parse(home.read(CONFIG), { version: '1.1' });
    expect({ version, ...repos.tools, added_at: repos.tools.added_at.getTime() > 0 }).toEqual({
      version: 1,
      name: 'tools',
      url: source.url,
      path: clone.path,
      added_at: true,
    });
    source.commit(skill('b'));
    clone.git('pull', '--ff-only');
    expect(clone.has('skills/b')).toBe(true);
    expect(await home.ok('repo list')).toMatch(/^NAME +URL +PATH\ntools /);
  });

  posixTest('keeps the config private', async () => {
    expect(fs.statSync((await registered()).home.at(CONFIG)).mode & 0o777).toBe(0o600);
  });

  test('lists findings, and still succeeds', async () => {
    expect((await registered(brokenSkill('a'))).added).toMatch(
      /\[WARN\] Validation warnings:\n {2}skills\/a\/SKILL\.md:3:\d+: error: invalid frontmatter/,
    );
  });

  test.each([
    ['ftp://example.com/x.git', 'ErrInvalidURL'],
    ['http://example.com/x.git', 'ErrInvalidURL'],
    ['ext::sh -c id', 'ErrInvalidURL'],
    ['ssh://-oProxyCommand=x/y', 'ErrInvalidURL'],
    ['file:///100%', 'ErrInvalidURL'],
    ['just-a-word', 'ErrInvalidURL'],
    ['./my_tools', 'ErrInvalidName'],
    [`./${'a'.repeat(65)}`, 'ErrInvalidName'],
  ])('refuses %s with %s', async (url, code) => {
    const { home } = new Machine();
    const result = await home.aix(['repo', 'add', url]);
    expect(result.code).toBe(1);
    expect(result.stderr).toContain(code);
    expect(result.stderr).toContain(
      code === 'ErrInvalidURL'
        ? 'Error: invalid URL: must use https://, git@, or git:// protocol\n'
        : "Error: invalid name: must be lowercase alphanumeric with hyphens (e.g., 'my-repo')\n",
    );
    expect(home.files()).toEqual(['.gitconfig']);
  });

  test('refuses a name that is taken, and takes another', async () => {
    const { home, source } = await registered();
    expect((await home.aix(['repo', 'add', source.url])).stderr).toMatch(
      /^Error: name collision: repository 'tools' already exists\n.*ErrNameCollision/,
    );
    await home.ok(['repo', 'add', source.url, '-n', 'again']);
    expect(JSON.parse(await home.ok('repo list --json')).map(({ name }) => name)).toEqual(['again', 'tools']);
  });

  test('leaves nothing behind when the clone fails, or in a dry run', async () => {
    const machine = new Machine();
    const result = await machine.home.aix(['repo', 'add', `${machine.home.url}/absent.git`]);
    expect(result.code).toBe(2);
    expect(result.stderr).toContain('ErrCloneFailed');
    await machine.home.ok(['repo', 'add', machine.repo('tools', skill('a')).url, '--dry-run']);
    expect(machine.home.files()).toEqual(['.gitconfig']);
  });

  test('reads owner/repo as a repository of the server, and stores no credential', async () => {
    const machine = new Machine();
    machine.repo('acme/tools', skill('a'));
    const { url } = await gitHttp(machine, { token: 'sesame-9f2c' });
    await machine.home.ok('repo add acme/tools', { GITHUB_SERVER_URL: url, AIX_GIT_TOKEN: 'sesame-9f2c' });
    const typed = await machine.home.ok(
      `repo add ${url.replace('//', '//me:sesame-9f2c@')}/acme/tools.git -n typed`,
    );
    const stored = [
      typed,
      machine.home.read(CONFIG),
      ...['tools', 'typed'].map((name) => machine.home.read(`${CLONES}/${name}/.git/config`)),
    ];
    expect(stored.join()).not.toContain('sesame');
  });

  test('copies a plain directory, and never deletes the original', async () => {
    const machine = new Machine();
    const plain = machine.folder('plain', skill('a'));
    await machine.home.ok('repo add ../plain');
    plain.write(skill('b'));
    await machine.home.ok('repo update plain');
    expect(await machine.home.ok('skill list')).toMatch(/ a .*\n.* b /);
    await machine.home.ok('repo remove plain');
    expect([plain.files().length, machine.home.has(`${CLONES}/plain`)]).toEqual([2, false]);
  });

  test('several at once all end up in the config', async () => {
    const machine = new Machine();
    const { url } = machine.repo('tools', skill('a'));
    await Promise.all(
      ['a', 'b', 'c', 'd'].map((name) => machine.home.ok(['repo', 'add', url, '--name', name])),
    );
    expect(Object.keys(parse(machine.home.read(CONFIG)).repos).sort()).toEqual(['a', 'b', 'c', 'd']);
  });
});

describe('the shared config', () => {
  test('keeps its comments and other keys through an add and a remove', async () => {
    const machine = new Machine();
    const text =
      '# mine\nversion: 1\ndefault_platforms:\n    - claude # first\nrepos:\n    old:\n        url: https://example.com/old.git\n        name: old\n        path: /nowhere\n        added_at: 2026-01-15T10:30:00Z\nplatforms: {}\n';
    machine.home.write({ [CONFIG]: text });
    await machine.home.ok(['repo', 'add', machine.repo('tools', skill('a')).url]);
    expect(Object.keys(parse(machine.home.read(CONFIG)).repos)).toEqual(['old', 'tools']);
    await machine.home.ok('repo remove tools');
    expect(machine.home.read(CONFIG)).toBe(text);
  });

  test('is read in its documented form too, and a path outside the cache is never deleted', async () => {
    const machine = new Machine();
    const own = machine.repo('own', skill('a'));
    machine.home.write({
      [CONFIG]: json({
        repositories: [{ name: 'own', url: own.url, path: own.path, added_at: '2026-01-15T10:30:00Z' }],
      }),
    });
    expect(await machine.home.ok('search a')).toMatch(/skill +own +a/);
    expect(await machine.home.ok('repo remove own')).toContain('outside the cache');
    expect([own.has('skills/a/SKILL.md'), await machine.home.ok('repo list --json')]).toEqual([true, '[]\n']);
  });

  test.each(['repos: [\n', 'version: 2\n', 'repos: text\n'])(
    'is never rewritten if it reads %j',
    async (text) => {
      const machine = new Machine();
      const result = await machine.home
        .write({ [CONFIG]: text })
        .aix(['repo', 'add', machine.repo('tools', skill('a')).url]);
      expect(result.code).toBe(1);
      expect(result.stderr).toMatch(/config\.yaml:\d/);
      expect(machine.home.read(CONFIG)).toBe(text);
    },
  );

  test.each([
    ['linux', {}, '/home/me/.config/aix/config.yaml', '/home/me/.cache/aix'],
    ['darwin', { XDG_CONFIG_HOME: '/x', XDG_CACHE_HOME: '/y' }, '/x/aix/config.yaml', '/y/aix'],
    ['linux', { AIX_CONFIG_DIR: '/z', XDG_CACHE_HOME: 'relative' }, '/z/config.yaml', '/home/me/.cache/aix'],
    ['win32', { LOCALAPPDATA: 'C:\\Local' }, 'C:\\Local\\aix\\config.yaml', 'C:\\Local\\cache\\aix'],
  ])('on %s with %j is at %s', (platform, env, config, cache) => {
    const machine = { platform, env, home: '/home/me' };
    expect([configFiles(machine)[0], cacheDirectory(machine)]).toEqual([config, cache]);
  });
});

describe('update', () => {
  test('survives a force-push, a renamed branch, a new default branch and a deleted clone', async () => {
    const { home, source } = await registered();
    const rewrite = (name) => {
      source.write({ skills: null, ...skill(name) }).git('add', '--all');
      source.git('commit', '--amend', '--message', name);
    };
    const names = async () => (
      await home.ok('repo update'),
      JSON.parse(await home.ok('search --json')).map(({ name }) => name)
    );
    rewrite('b');
    expect(await names()).toEqual(['b']);
    rewrite('c');
    source.git('branch', '--move', 'trunk');
    expect(await names()).toEqual(['c']);
    source.git('checkout', '--quiet', '-b', 'next');
    rewrite('d');
    expect(await names()).toEqual(['d']);
    home.write({ [CLONES]: null });
    expect(await names()).toEqual(['d']);
  });

  test('of all goes on past a failure, and keeps the old copy', async () => {
    const { machine, home, source } = await registered();
    const other = machine.repo('zed', skill('z'));
    await home.ok(['repo', 'add', other.url]);
    other.commit(skill('new'));
    fs.renameSync(source.path, `${source.path}-gone`);
    const result = await home.aix('repo update');
    expect(result.code).toBe(1);
    expect(result.stderr).toContain('ErrUpdateFailed');
    expect([home.has(`${CLONES}/zed/skills/new`), home.has(`${CLONES}/tools/skills/a`)]).toEqual([
      true,
      true,
    ]);
    expect((await home.aix('repo update tools')).code).toBe(2);
    expect((await home.aix('repo update nope')).stderr).toMatch(
      /^Error: repository not found: nope\n.*ErrNotFound/,
    );
  });
});

test('remove --keep-files leaves the clone', async () => {
  const { home } = await registered();
  await home.ok('repo remove tools --keep-files');
  expect([home.has(`${CLONES}/tools/skills`), await home.ok('repo list --json')]).toEqual([true, '[]\n']);
});

test('search ranks exact, prefix, inner and description matches, and filters', async () => {
  const { home } = await registered({
    ...skill('code-review'),
    ...skill('reviewer'),
    ...command('review'),
    'agents/critic.md': markdown('description: Gives a REVIEW.'),
    ...agent('other'),
  });
  const names = async (args) => JSON.parse(await home.ok(`${args} --json`)).map(({ name }) => name);
  expect(await names('search Review')).toEqual(['review', 'reviewer', 'code-review', 'critic']);
  expect(await names('search review --type skill --repo tools --source=repos')).toEqual([
    'reviewer',
    'code-review',
  ]);
  expect(await names('agent list --source=repos')).toEqual(['critic', 'other']);
  expect(await names('search absent')).toEqual([]);
  expect(JSON.parse(await home.ok('command show tools:review --json'))).toMatchObject({
    type: 'command',
    repo_name: 'tools',
    path: 'commands/review.md',
  });
});

describe('a marketplace', () => {
  const remote = {
    name: 'far',
    description: 'Kept elsewhere.',
    source: { source: 'github', repo: 'acme/far' },
  };
  const files = {
    ...marketplace([{ name: 'near', source: './near' }, remote]),
    ...under('near', plugin('near', agent('scout', 'tools: Bash'))),
  };

  test('takes the name that it declares, and is listed without fetching its remote plugins', async () => {
    const machine = new Machine();
    expect(await machine.home.ok(['marketplace', 'add', machine.repo('market', files).url])).toContain(
      "'team' added",
    );
    expect(await machine.home.ok('plugin list')).toMatch(
      /plugin +team +far +Kept elsewhere\.\nplugin +team +near/,
    );
    expect(await machine.home.ok('plugin show far@team')).toContain('plugin source: acme/far');
    expect(await machine.home.ok('plugin show near@team')).toContain('agent scout: may use: Bash');
  });

  test('can be a lone file, by path or by URL, up to a limit', async () => {
    const machine = new Machine();
    const text = json({ name: 'listed', owner: { name: 'Team' }, plugins: [remote] });
    const { url } = await serveHttp((request, response) =>
      response.end(request.url.includes('huge') ? ' '.repeat(5 << 20) : text),
    );
    await machine.home.ok(`marketplace add ${url}/marketplace.json`);
    await machine.home.write({ 'm.json': text }).ok('marketplace add ./m.json -n local');
    expect(JSON.parse(await machine.home.ok('search far --json')).map((hit) => hit.repo_name)).toEqual([
      'listed',
      'local',
    ]);
    expect((await machine.home.aix(`marketplace add ${url}/huge.json`)).stderr).toContain(
      'larger than the limit of 4 MiB',
    );
  });
});
