// Times whole processes of ours and of a peer, in turn, and checks that each did the work.
// Usage: npm run bench [-- [<directory that holds skills, at any depth>] [--count 150] [--runs 11] [--no-scale]]
// Peak memory needs GNU time at /usr/bin/time.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { CLI, commitAll, env, installTools, run, scratch, writeFiles } from './harness.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '150' },
    runs: { type: 'string', default: '11' },
    'no-scale': { type: 'boolean' },
  },
});
const HAS_TIME = process.platform === 'linux' && fs.existsSync('/usr/bin/time');
const at = (...parts) => path.join(scratch, ...parts);
const remove = (...files) => files.forEach((file) => fs.rmSync(file, { recursive: true, force: true }));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Skills of about 8 KB, with a code block and a linked reference file, as real ones have. */
function generate(directory, count) {
  const section = (index) =>
    `## Step ${index}\n\n${'Read the input, decide what it needs, and say why. '.repeat(12)}\n\n\`\`\`sh\nmake step-${index}\n\`\`\`\n\n`;
  const body = Array.from({ length: 12 }, (_, index) => section(index)).join('');
  for (let index = 0; index < count; index++) {
    writeFiles(path.join(directory, `skill-${index}`), {
      'SKILL.md': `---\nname: skill-${index}\ndescription: Does task ${index}. Use when the user asks for it.\n---\n\nSee [the details](references/details.md).\n\n${body}`,
      'references/details.md': `# Details of task ${index}\n\n${section(0)}`,
    });
  }
}

/** The first skills of a directory, in order of path, that are named after their folders and no two alike. */
function collect(directory, source, count) {
  const mains = fs
    .readdirSync(source, { recursive: true })
    .filter((file) => path.basename(file) === 'SKILL.md')
    .sort();
  const chosen = new Map();
  for (const main of mains) {
    const name = path.basename(path.dirname(main));
    if (chosen.size < count && fs.readFileSync(path.join(source, main), 'utf8').includes(`name: ${name}\n`))
      chosen.set(name, path.dirname(main));
  }
  assert.equal(chosen.size, count, `${source} holds fewer skills than --count`);
  for (const [name, folder] of chosen)
    fs.cpSync(path.join(source, folder), path.join(directory, name), { recursive: true });
}

/** A job is one command, with what comes before it and the proof that it did its work. */
function measure({ before, command, cwd, verify }) {
  before?.();
  const wrapped = HAS_TIME ? ['/usr/bin/time', '--format=%M', `--output=${at('peak')}`, ...command] : command;
  const start = performance.now();
  const result = run(wrapped[0], wrapped.slice(1), cwd);
  const seconds = (performance.now() - start) / 1000;
  verify(result);
  return {
    seconds,
    megabytes: HAS_TIME ? Number(fs.readFileSync(at('peak'), 'utf8').trim().split('\n').at(-1)) / 1024 : NaN,
  };
}

function ourJobs(name, count, fill) {
  const source = at(name, 'source');
  fill(path.join(source, 'skills'), count);
  commitAll(source);
  const checked = writeFiles(at(name, 'checked'), {});
  fs.cpSync(path.join(source, 'skills'), path.join(checked, '.claude/skills'), { recursive: true });
  commitAll(checked);
  const project = writeFiles(at(name, 'project'), {
    'aix.yaml': `platforms: [claude]\nrepos:\n  s: { url: '${pathToFileURL(source)}' }\nskills: ['s:*']\n`,
  });
  const job = (cwd, args, verify, before) => ({
    cwd,
    command: [process.execPath, CLI, ...args],
    verify,
    before,
  });
  return {
    source,
    checked,
    validate: job(checked, ['validate', '--format', 'json'], ({ stdout }) =>
      assert.equal(JSON.parse(stdout).summary.resources.skill, count),
    ),
    cold: job(
      project,
      ['sync'],
      () => assert.equal(fs.readdirSync(path.join(project, '.claude/skills')).length, count),
      () =>
        remove(path.join(env.HOME, '.cache'), path.join(project, '.claude'), path.join(project, 'aix.lock')),
    ),
    // Upstream changes one skill in ten.
    update: job(
      project,
      ['update', '--json'],
      ({ stdout }) =>
        assert.equal(
          JSON.parse(stdout).resources.filter(({ action }) => action === 'update').length,
          Math.ceil(count / 10),
        ),
      () => {
        const skills = fs.readdirSync(path.join(source, 'skills')).filter((_, index) => index % 10 === 0);
        for (const skill of skills)
          fs.appendFileSync(path.join(source, 'skills', skill, 'SKILL.md'), '\nOne more step.\n');
        commitAll(source);
      },
    ),
    idle: job(project, ['sync'], ({ stdout }) =>
      assert.match(stdout, new RegExp(`^Up to date: ${count} skills`)),
    ),
    check: job(project, ['sync', '--check'], ({ stdout }) =>
      assert.match(stdout, new RegExp(`no drift in ${count} `)),
    ),
  };
}

function peerJobs({ source, checked }, count) {
  const manifest = `version = 1\nagents = ["claude"]\n\n[[skills]]\nname = "*"\nsource = "git:${pathToFileURL(source)}"\n`;
  const project = commitAll(writeFiles(at('peer'), { 'agents.toml': manifest }));
  const verify = ({ status }) =>
    assert.deepEqual([status, fs.readdirSync(path.join(project, '.claude/skills')).length], [0, count]);
  const install = { cwd: project, command: ['dotagents', 'install'], verify };
  const cleared = ['.claude', '.agents', 'agents.lock'].map((file) => path.join(project, file));
  // Its report names only the files that are at fault, so the last skill is broken once, to see that it gets that far.
  const last = path.join(
    checked,
    '.claude/skills',
    fs.readdirSync(path.join(checked, '.claude/skills')).sort().at(-1),
    'SKILL.md',
  );
  const validate = {
    cwd: checked,
    command: ['claude', 'plugin', 'validate', '--json', '.claude'],
    verify: ({ stdout }) => assert.ok('success' in JSON.parse(stdout)),
  };
  const sound = fs.readFileSync(last);
  measure({
    ...validate,
    before: () => fs.writeFileSync(last, '---\nname: "open\n---\n'),
    verify: ({ stdout }) => assert.ok(stdout.includes(last)),
  });
  fs.writeFileSync(last, sound);
  return {
    validate,
    cold: { ...install, before: () => remove(path.join(env.HOME, '.local'), ...cleared) },
    idle: install,
  };
}

const cell = (samples) =>
  `${median(samples.map(({ seconds }) => seconds)).toFixed(2)} s, ${median(samples.map(({ megabytes }) => megabytes)).toFixed(0)} MB`;

function compare(title, ours, peer) {
  // The first pair warms the disk's cache, and is not counted.
  const pairs = Array.from({ length: Number(values.runs) + 1 }, () => [measure(ours), measure(peer)]).slice(
    1,
  );
  const ratio = median(pairs.map(([a, b]) => a.seconds / b.seconds));
  console.log(
    `| ${title} | ${cell(pairs.map(([a]) => a))} | ${peer.command[0]}: ${cell(pairs.map(([, b]) => b))} | ${ratio.toFixed(2)} |`,
  );
}

installTools(['claude', 'dotagents']);
env.CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC = '1';
const count = Number(values.count);
const ours = ourJobs(
  'main',
  count,
  positionals[0] ? (directory) => collect(directory, path.resolve(positionals[0]), count) : generate,
);
const peers = peerJobs(ours, count);
console.log(
  `${count} skills, medians of ${values.runs} runs; Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`,
);
console.log('| Job | aix | Peer | Ratio of times |\n| --- | --- | --- | --- |');
compare('validate', ours.validate, peers.validate);
compare('sync, empty cache', ours.cold, peers.cold);
compare('sync, nothing to do', ours.idle, peers.idle);
compare('sync --check', ours.check, peers.idle);

if (!values['no-scale']) {
  console.log(
    '\n| Generated skills | validate | sync, empty cache | sync --check | update |\n| --- | --- | --- | --- | --- |',
  );
  for (const size of [150, 1500, 15_000]) {
    const jobs = ourJobs(`scale-${size}`, size, generate);
    console.log(
      `| ${size} | ${[jobs.validate, jobs.cold, jobs.check, jobs.update].map((job) => cell([1, 2, 3].map(() => measure(job)))).join(' | ')} |`,
    );
    remove(at(`scale-${size}`));
  }
}
