// Installs from a real npm registry, Verdaccio, on loopback: a private scope, a token, and packages that npm published.
// Usage: npm run test:registry
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { aix, CLI, env, installTools, run, scratch, writeFiles } from './harness.js';

installTools(['verdaccio']);

const probe = net.createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const host = `127.0.0.1:${probe.address().port}`;
await once(probe.close(), 'close');

const config = {
  storage: './storage',
  auth: { htpasswd: { file: './htpasswd' } },
  packages: { '**': { access: '$authenticated', publish: '$authenticated' } },
  web: { enable: false },
};
const home = writeFiles(path.join(scratch, 'registry'), { 'config.yaml': JSON.stringify(config) });
const server = spawn('verdaccio', ['--config', 'config.yaml', '--listen', host], {
  cwd: home,
  env,
  stdio: 'ignore',
});
process.on('exit', () => server.kill());
server.unref();

async function signUp() {
  const body = JSON.stringify({ name: 'tester', password: 'for-this-run' });
  const request = { method: 'PUT', headers: { 'content-type': 'application/json' }, body };
  while (server.exitCode === null) {
    const response = await fetch(`http://${host}/-/user/org.couchdb.user:tester`, request).catch(() =>
      sleep(200),
    );
    if (response) return (await response.json()).token;
  }
  throw new Error('Verdaccio did not start');
}

env.NPM_TOKEN = await signUp();
writeFiles(env.HOME, {
  '.npmrc': `update-notifier=false\n@acme:registry=http://${host}/\n//${host}/:_authToken=\${NPM_TOKEN}\n`,
});

const marker = path.join(scratch, 'a-script-ran');
function publish(version) {
  const directory = writeFiles(path.join(scratch, version), {
    'package.json': JSON.stringify({
      name: '@acme/tools',
      version,
      scripts: { postinstall: `touch ${marker}` },
    }),
    'skills/notes/SKILL.md': `---\nname: notes\ndescription: Takes notes. Use when asked.\n---\n\nVersion ${version}.\n`,
  });
  const { status, stderr } = run('npm', ['publish'], directory);
  assert.equal(status, 0, stderr);
}

const project = writeFiles(path.join(scratch, 'project'), {
  'aix.yaml':
    'version: 1\nplatforms: [claude]\nrepos:\n  tools:\n    url: npm:@acme/tools@^1.0.0\nskills: [tools:notes]\n',
});
const read = (file) => fs.readFileSync(path.join(project, file), 'utf8');
const installed = () => /Version (.+)\./.exec(read('.claude/skills/notes/SKILL.md'))[1];
const remove = (directory, name) => fs.rmSync(path.join(directory, name), { recursive: true });

publish('1.0.0');
aix(['sync'], project);
const stated = run('npm', ['view', '@acme/tools@1.0.0', 'dist.integrity'], project).stdout.trim();
assert.equal(JSON.parse(read('aix.lock')).sources.tools.integrity, stated);
assert.ok(!read('aix.lock').includes(host), 'the lock names the registry');

publish('1.1.0');
publish('2.0.0');
remove(project, '.claude');
remove(env.HOME, '.cache');
aix(['sync', '--frozen'], project);
assert.equal(installed(), '1.0.0');
const outdated = aix(['outdated'], project);
assert.match(outdated, /1\.0\.0 .*→ 1\.1\.0 .*2\.0\.0 is outside/);
aix(['update'], project);
assert.equal(installed(), '1.1.0');
assert.equal(run(process.execPath, [CLI, 'sync', '--check', '--verify'], project).status, 0);
assert.ok(!fs.existsSync(marker), 'a script of the package ran');

env.NPM_TOKEN = 'expired';
assert.match(
  run(process.execPath, [CLI, 'update'], project).stderr,
  /answered 40[13][^]*needs a valid token/,
);
console.log(`${outdated}\nVerdaccio: passed.`);
