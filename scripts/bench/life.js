// The jobs of a project's life: a first sync against git's clone, and small changes against an idle sync.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { commitAll, env, run, writeFiles } from '../harness.js';
import { aixJob, at, measure, remove } from './measure.js';

export const JOBS = {
  clone: { title: '`git clone --depth 1`' },
  first: { title: 'First `sync`', against: 'clone', target: 2 },
  idle: { title: 'Idle `sync`' },
  remove: { title: '`remove` one', against: 'idle', target: 3 },
  add: { title: '`add` one', against: 'idle', target: 3 },
  current: { title: '`update`, nothing new', against: 'idle', target: 3 },
  update: { title: '`update` that changes one', against: 'idle', target: 6 },
};

/** The proof that a run changed so many resources, and each in this way. */
const changes =
  (action, count) =>
  ({ stdout }) => {
    const active = JSON.parse(stdout).resources.filter((each) => each.action !== 'keep');
    assert.deepEqual(
      active.map((each) => each.action),
      Array(count ?? Math.max(active.length, 1)).fill(action),
    );
  };

/** A resource that stands alone, and that its name alone means. */
function chooseOne(project, source) {
  const all = Object.entries(JSON.parse(fs.readFileSync(path.join(project, 'aix.lock'), 'utf8')).resources);
  const named = all.map(([id, resource]) => ({
    ...resource,
    kind: id.split('/')[0],
    name: id.split('/')[1],
  }));
  const paths = run('git', ['ls-files'], source).stdout;
  const {
    kind,
    name,
    path: place,
  } = named.find(
    (each) =>
      ['skill', 'instruction'].includes(each.kind) &&
      !each.neededBy &&
      !each.reads &&
      each.from === `s:${each.name}` &&
      paths.split(new RegExp(`/${each.name}(?:/SKILL)?\\.md\\n`)).length === 2,
  );
  return { name, file: path.join(source, place, kind === 'skill' ? 'SKILL.md' : '') };
}

function round(source, manifest) {
  const [url, project] = [pathToFileURL(source).href, at('life')];
  remove(at('clone'), project, path.join(env.HOME, '.cache'));
  commitAll(writeFiles(project, { 'aix.yaml': `repos:\n  s: { url: '${url}' }\n${manifest}` }));
  const aix = (args, verify, before) => measure(aixJob(project, [...args, '--json'], verify, before));
  const clone = measure({
    command: ['git', 'clone', '--quiet', '--depth', '1', url, at('clone')],
    verify: ({ status }) => assert.equal(status, 0),
  });
  const first = aix(['sync'], changes('add'));
  const { name, file } = chooseOne(project, source);
  return {
    clone,
    first,
    idle: aix(['sync'], changes('keep', 0)),
    remove: aix(['remove', name], changes('remove', 1)),
    add: aix(['add', 's', name], changes('add', 1)),
    current: aix(['update'], changes('keep', 0)),
    update: aix(['update'], changes('update', 1), () => {
      fs.appendFileSync(file, '\nOne more step.\n');
      commitAll(source);
    }),
  };
}

/** The samples of each job. It commits to `source`. */
export function life(source, platforms, lists, runs) {
  const manifest = `platforms: [${platforms}]\n${lists.map((list) => `${list}: ['s:*']\n`).join('')}`;
  // A server has its objects packed.
  assert.equal(run('git', ['repack', '-adq'], source).status, 0);
  const rounds = Array.from({ length: runs }, () => round(source, manifest));
  return Object.fromEntries(Object.keys(JOBS).map((job) => [job, rounds.map((each) => each[job])]));
}
