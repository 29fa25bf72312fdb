// fixtures/v1-edition-2 is frozen: a project as a release wrote it, with every kind of source.
import fs from 'node:fs';
import path from 'node:path';
import { TextFile } from '../src/formats/text.js';
import { formatLock, parseLock } from '../src/lock/lock-file.js';
import { digest } from './support/archives.js';
import { Machine, ROOT } from './support/machine.js';
import { serveHttp } from './support/servers.js';

const FIXTURE = 'v1-edition-2';
/** Stands for the server, whose port differs in each run. */
const SERVER = 'http://127.0.0.1:4873';
const bytesOf = (file) => fs.readFileSync(path.join(ROOT, 'fixtures', FIXTURE, file));

async function serveDownloads() {
  const files = {
    '/notes.tgz': bytesOf('downloads/notes.tar.gz'),
    '/charts.tgz': bytesOf('downloads/charts.tar.gz'),
  };
  const { url } = await serveHttp((request, response) =>
    response.writeHead(files[request.url] ? 200 : 404).end(files[request.url]),
  );
  const dist = {
    tarball: `${url}/notes.tgz`,
    integrity: `sha512-${digest(files['/notes.tgz'], 'sha512', 'base64')}`,
  };
  files['/@acme%2fnotes'] = JSON.stringify({
    'dist-tags': { latest: '1.2.0' },
    versions: { '1.2.0': { dist } },
  });
  return url;
}

async function frozenProject() {
  const url = await serveDownloads();
  const machine = new Machine();
  Object.assign(machine.env, {
    GIT_AUTHOR_DATE: '2026-01-01T00:00:00Z',
    GIT_COMMITTER_DATE: '2026-01-01T00:00:00Z',
    npm_config_registry: url,
  });
  machine.folder('old').copy('v1/source').commit();
  machine.folder('team').copy(`${FIXTURE}/team`).commit();
  machine.folder('market').copy(`${FIXTURE}/market`).commit();
  machine.folder('market').git('tag', 'v1.0.0');
  const project = machine.folder('project').copy(`${FIXTURE}/project`);
  for (const file of ['aix.yaml', 'aix.lock'])
    project.write({ [file]: project.read(file).replaceAll(SERVER, url) });
  return project;
}

test('the lock opens whole', () => {
  const file = new TextFile('aix.lock', bytesOf('project/aix.lock'));
  const { lockVersion, edition, firstEdition, ...stored } = JSON.parse(file.text);
  const migrated = JSON.parse(formatLock(parseLock(file)));
  expect([lockVersion, edition, migrated.lockVersion]).toEqual([1, 2, 2]);
  expect(migrated).toMatchObject(stored);
  for (const { askedBy = [], generator } of Object.values(migrated.resources))
    expect(generator).toBe(askedBy.some((key) => firstEdition.includes(key)) ? 1 : 2);
});

test('the project installs the same bytes, frozen and verified', async () => {
  const project = await frozenProject();
  const stored = project.state();
  await project.ok('sync --frozen');
  const installed = project.files().filter((file) => !file.startsWith('aix.'));
  expect(
    Object.fromEntries(installed.map((file) => [file, digest(fs.readFileSync(project.at(file)))])),
  ).toEqual(JSON.parse(bytesOf('installed.json')));
  expect(project.read('.claude/skills/deploy/SKILL.md')).toContain('Run make check.');
  await project.ok('sync --check --verify');
  await project.ok('sync');
  expect(project.state()).toMatchObject(stored);

  const manifest = project.read('aix.yaml').replace('allow: [market:release, ', 'allow: [');
  expect(await project.write({ 'aix.yaml': manifest }).aix('sync --check')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/policy[^]*release/),
  });
});
