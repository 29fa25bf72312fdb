// Each form of a source, through the built CLI. `npm run test:registry` asks a real npm registry too.
import { digest, tgz, zip } from './support/archives.js';
import { Machine } from './support/machine.js';
import { runAction } from './support/runner.js';
import { gitHttp, serveHttp } from './support/servers.js';

const skill = (name, body = 'One.') =>
  `---\nname: ${name}\ndescription: Does a job. Use when asked.\n---\n\n${body}\n`;
const NOTES = '.claude/skills/notes/SKILL.md';
const notes = (body, top = '') => ({ [`${top}skills/notes/SKILL.md`]: skill('notes', body) });
const plugin = (name, top) => ({
  [`${top}.claude-plugin/plugin.json`]: JSON.stringify({ name }),
  ...notes(name, top),
});
const marketplace = (plugins) => JSON.stringify({ name: 'team', owner: { name: 'Team' }, plugins });
const failure = (message) => ({ code: 1, stderr: expect.stringMatching(message) });
const pinOf = (project) => project.json('aix.lock').sources.tools;
const repin = (project, change) => {
  const lock = project.json('aix.lock');
  Object.assign(lock.sources.tools, change);
  return project.write({ 'aix.lock': JSON.stringify(lock) });
};

let machine;
beforeEach(() => {
  machine = new Machine();
});

const projectOf = (url, wants = 'skills: ["tools:*"]') =>
  machine.folder('project', {
    'aix.yaml': `version: 1\nplatforms: [claude]\nrepos:\n  tools:\n    url: "${url}"\n${wants}\n`,
  });
const forgetCache = () => machine.home.write({ '.cache': null, Library: null });

/** Serves `files`, which may change, and records each Authorization header. */
async function site(files = {}, token) {
  const seen = [];
  const { url } = await serveHttp(({ url: path, headers }, response) => {
    seen.push(headers.authorization);
    const status = token && headers.authorization !== `Bearer ${token}` ? 401 : files[path] ? 200 : 404;
    response.writeHead(status).end(status === 200 ? files[path] : '');
  });
  return { url, files, seen };
}

function publish(registry, name, version, files, host = registry) {
  const [bytes, page, file] = [tgz(files), `/${name.replace('/', '%2f')}`, `/${name}/-/${version}.tgz`];
  const dist = { tarball: host.url + file, integrity: `sha512-${digest(bytes, 'sha512', 'base64')}` };
  const { versions } = JSON.parse(registry.files[page] ?? '{}');
  registry.files[page] = JSON.stringify({
    'dist-tags': { latest: version },
    versions: { ...versions, [version]: { dist } },
  });
  host.files[file] = bytes;
  return { file, integrity: dist.integrity };
}

describe('a git source', () => {
  test('takes its ref and folder from a pasted URL, where the branch holds a slash', async () => {
    const source = machine.repo('acme/tools', { ...notes(), 'skills/other/SKILL.md': skill('other') });
    source.git('checkout', '-qb', 'feature/x');
    source.commit(notes('Branch.'));
    source.git('checkout', '-q', 'main');
    const url = `${(await gitHttp(machine)).url}/acme/tools/tree/feature/x/skills/notes`;
    const project = projectOf(url);
    await project.ok('sync');
    expect(project.files()).toEqual([NOTES, 'aix.lock', 'aix.yaml']);
    expect(project.read(NOTES)).toContain('Branch.');
    await project.write({ '.claude': null }).ok('sync --frozen --offline');
    await project.ok('sync --check --verify');
    await project.ok(`repo add ${url}`);
    await project.ok('repo update');
    expect(machine.home.read('.cache/aix/repos/tools/skills/notes/SKILL.md')).toContain('Branch.');
  });

  test('takes a range over the tags of one plugin after "#", and is verified against it', async () => {
    const source = machine.repo('tools', notes());
    const commits = {};
    for (const tag of ['a--v1.0.0', 'a--v1.1.0', 'b--v1.2.0', 'a--v2.0.0']) {
      commits[tag] = source.commit(notes(tag));
      source.git('tag', tag);
    }
    const refused = await projectOf(`${source.url}#^1.0.0`).aix('sync');
    const project = projectOf(`${source.url}#${/the ref "(.+?)"/.exec(refused.stderr)[1]}`);
    await project.ok('sync');
    expect(pinOf(project).tag).toBe('a--v1.1.0');
    expect(await project.ok('outdated')).toContain('a--v2.0.0 is outside the ref a--v^1.0.0');
    await project.ok('sync --check --verify');
    await repin(project, { tag: 'b--v1.2.0', commit: commits['b--v1.2.0'] }).ok('sync');
    expect((await project.aix('sync --check --verify')).stdout).toContain('does not match the ref');
    await project.ok(`repo add ${source.path}#${commits['a--v1.0.0']}`);
    expect(machine.home.read('.cache/aix/repos/tools/skills/notes/SKILL.md')).toContain('a--v1.0.0');
  });
});

describe('an archive', () => {
  test.each([
    ['tools.zip', zip],
    ['tools.tar.gz', tgz],
  ])('%s is pinned by SHA-256, and moves only on update', async (name, pack) => {
    const { url, files } = await site({ [`/${name}`]: await pack(notes('One.', 'v1/')) });
    const project = projectOf(`${url}/${name}`);
    await project.ok('sync');
    expect(pinOf(project)).toEqual({
      discovery: expect.any(Number),
      url: `${url}/${name}`,
      sha256: digest(files[`/${name}`]),
    });
    files[`/${name}`] = await pack(notes('Two.'));
    await project.write({ '.claude': null }).ok('sync --frozen --offline');
    expect(project.read(NOTES)).toContain('One.');
    expect((await project.aix('sync --check --verify')).stdout).toContain("the archive's SHA-256 is");
    forgetCache();
    expect(await project.write({ '.claude': null }).aix('sync')).toMatchObject(failure(/has changed since/));
    expect(project.files()).toEqual(['aix.lock', 'aix.yaml']);
    await project.ok('update');
    expect(project.read(NOTES)).toContain('Two.');
  });

  test('with an entry that escapes writes nothing', async () => {
    const project = projectOf('../bad.tgz');
    machine.folder('.', { 'bad.tgz': tgz({ ...notes(), '../x': '' }) });
    expect(await project.aix('sync')).toMatchObject(failure(/leaves its folder/));
    expect([project.files(), machine.home.files()]).toEqual([['aix.yaml'], ['.gitconfig']]);
  });
});

describe('an npm package', () => {
  test.each([
    ['the root of the repository', { '.git/HEAD': '' }, '.npmrc'],
    ['the root of a workspace', { 'package.json': '{"workspaces":["packages/*"]}' }, '.npmrc'],
    ['a userconfig in the home', { 'packages/app/.npmrc': 'userconfig=~/npm/rc' }, '../home/npm/rc'],
  ])('takes the registry of its scope from %s', async (_, files, npmrc) => {
    const [ours, fallback] = [await site(), await site()];
    publish(ours, '@acme/tools', '1.0.0', notes('Ours.', 'package/'));
    publish(fallback, '@acme/tools', '9.0.0', notes("A stranger's.", 'package/'));
    const project = machine
      .folder('workspace', { ...files, [npmrc]: `@acme:registry=${ours.url}\n` })
      .sub('packages/app')
      .write({ 'aix.yaml': 'repos:\n  tools: { url: "npm:@acme/tools" }\nskills: [tools:notes]\n' });
    await project.ok('sync', { npm_config_registry: fallback.url });
    expect([project.read(NOTES), fallback.seen]).toEqual([skill('notes', 'Ours.'), []]);
  });

  test('comes from the registry of its scope, and its token goes nowhere else', async () => {
    const [registry, cdn] = [await site({}, 's3cret'), await site()];
    const { integrity, file } = publish(registry, '@acme/tools', '1.0.0', notes('One.', 'package/'), cdn);
    publish(registry, '@acme/tools', '2.0.0', notes('Two.', 'package/'));
    const project = projectOf('npm:@acme/tools@^1.0.0').write({
      '.npmrc': `@acme:registry=${registry.url}\n${registry.url.slice(5)}/:_authToken=\${TOKEN}\n`,
    });
    const env = { TOKEN: 's3cret', npm_config_registry: cdn.url };
    expect((await project.aix('sync')).stderr).toContain('the variable TOKEN, which is not set');
    await project.ok('sync', env);
    expect(pinOf(project)).toEqual({
      discovery: expect.any(Number),
      url: 'npm:@acme/tools@^1.0.0',
      version: '1.0.0',
      integrity,
      sha256: digest(cdn.files[file]),
    });
    expect(cdn.seen).toEqual([undefined]);
    await project.write({ '.claude': null }).ok('sync --frozen --offline');
    await project.ok('sync --check --verify', env);
    expect((await repin(project, { version: '2.0.0' }).aix('sync --check --verify', env)).stdout).toContain(
      'does not match "^1.0.0"',
    );
    repin(project, { version: '1.0.0' }).write({ '.claude': null });
    forgetCache();
    cdn.files[file] = tgz(notes('Changed.', 'package/'));
    expect(await project.aix('sync', env)).toMatchObject(failure(/does not match its integrity/));
    publish(registry, '@acme/tools', '1.0.0', notes('Changed.', 'package/'));
    expect(await project.aix('sync', env)).toMatchObject(failure(/has changed since it was pinned/));
    expect(project.has('.claude')).toBe(false);
  });

  test('works in the registry and in the Action', async () => {
    const registry = await site();
    publish(registry, 'tools', '1.0.0', notes('One.', 'package/'));
    const env = { npm_config_registry: registry.url };
    const project = machine.folder('project');
    await project.ok('repo add npm:tools@1', env);
    expect(await project.ok('search notes')).toContain('notes');
    const inputs = {
      mode: 'sync',
      platforms: 'claude',
      repos: 'tools=npm:tools@^1.0.0',
      install: 'skill tools:notes',
    };
    expect(await runAction(project, inputs, { env })).toMatchObject({ code: 0 });
    publish(registry, 'tools', '1.1.0', notes('Two.', 'package/'));
    expect((await project.aix('outdated', env)).stdout).toMatch(/1\.0\.0 .*→ 1\.1\.0/);
  });
});

test('a marketplace at any URL lists packages and archives, and its registry gets no token of another', async () => {
  const [own, other] = [await site({}, 's3cret'), await site()];
  publish(own, 'a', '1.0.0', plugin('a', 'package/'));
  publish(other, 'b', '1.0.0', plugin('b', 'package/'));
  other.files['/c'] = await zip(plugin('c', 'c/'));
  other.files['/api/catalog'] = marketplace([
    { name: 'a', source: { source: 'npm', package: 'a', version: '^1.0.0' } },
    { name: 'b', source: { source: 'npm', package: 'b', registry: other.url } },
    { name: 'c', source: { source: 'archive', url: `${other.url}/c`, sha256: digest(other.files['/c']) } },
    { name: 'd', source: { source: 'archive', url: `${other.url}/c`, sha256: '0'.repeat(64) } },
  ]);
  machine.home.write({ '.npmrc': `registry=${own.url}\n${own.url.slice(5)}/:_authToken=s3cret\n` });
  const url = `${other.url}/api/catalog`;
  expect(await projectOf(url, 'plugins: [tools:d]').aix('sync')).toMatchObject(
    failure(/not the expected 0{64}/),
  );
  const project = projectOf(url, 'plugins: [tools:a, tools:b, tools:c]');
  await project.ok('sync');
  expect(Object.keys(project.json('aix.lock').resources)).toEqual(['plugin/a', 'plugin/b', 'plugin/c']);
  forgetCache();
  await project.ok('sync --check --verify');
  expect(other.seen.filter(Boolean)).toEqual([]);
});

describe('a site', () => {
  test('gives the skills of its index, each checked against its digest', async () => {
    const files = {
      '/notes.md': skill('notes'),
      '/more.tgz': tgz({ 'SKILL.md': skill('more'), 'a.txt': 'A' }),
    };
    const entry = (name, type, url) => ({ name, type, url, digest: `sha256:${digest(files[url] ?? '')}` });
    const skills = [
      entry('notes', 'skill-md', '/notes.md'),
      entry('more', 'archive', '/more.tgz'),
      entry('new', 'hologram', '/new'),
    ];
    files['/.well-known/agent-skills/index.json'] = JSON.stringify({ skills });
    const project = projectOf((await site(files)).url);
    expect(await project.ok('sync')).toContain('skipped the skill "new"');
    await project.write({ '.claude': null }).ok('sync --frozen --offline');
    expect(project.read('.claude/skills/more/a.txt')).toBe('A');
    const before = project.state();
    files['/notes.md'] = skill('notes', 'Changed.');
    expect(await project.aix('update')).toMatchObject(failure(/"notes" .* does not match its digest/));
    expect(project.state()).toEqual(before);
  });

  test('may keep an index of the first version, below a path', async () => {
    const { url } = await site({
      '/docs/.well-known/skills/index.json': JSON.stringify({
        skills: [{ name: 'notes', files: ['SKILL.md'] }],
      }),
      '/docs/.well-known/skills/notes/SKILL.md': skill('notes'),
    });
    const project = machine.folder('project');
    await project.ok(`repo add ${url}/docs`);
    await project.ok('skill install docs:notes');
    expect(project.read(NOTES)).toBe(skill('notes'));
  });
});
