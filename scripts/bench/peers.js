// Our jobs and a peer's, in turn.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { commitAll, env, installTools, writeFiles } from '../harness.js';
import { aixJob, at, cell, measure, ratio, table } from './measure.js';

function ourJobs(source, count) {
  const checked = writeFiles(at('checked'), {});
  fs.cpSync(path.join(source, 'skills'), path.join(checked, '.claude/skills'), { recursive: true });
  commitAll(checked);
  const project = writeFiles(at('project'), {
    'aix.yaml': `platforms: [claude]\nrepos:\n  s: { url: '${pathToFileURL(source)}' }\nskills: ['s:*']\n`,
  });
  measure(aixJob(project, ['sync'], ({ status }) => assert.equal(status, 0)));
  return {
    checked,
    validate: aixJob(checked, ['validate', '--format', 'json'], ({ stdout }) =>
      assert.equal(JSON.parse(stdout).summary.resources.skill, count),
    ),
    idle: aixJob(project, ['sync'], ({ stdout }) =>
      assert.match(stdout, new RegExp(`^Up to date: ${count} skills`)),
    ),
    check: aixJob(project, ['sync', '--check'], ({ stdout }) =>
      assert.match(stdout, new RegExp(`no drift in ${count} `)),
    ),
  };
}

function peerJobs(source, checked, count) {
  const manifest = `version = 1\nagents = ["claude"]\n\n[[skills]]\nname = "*"\nsource = "git:${pathToFileURL(source)}"\n`;
  const project = commitAll(writeFiles(at('peer'), { 'agents.toml': manifest }));
  const verify = ({ status }) =>
    assert.deepEqual([status, fs.readdirSync(path.join(project, '.claude/skills')).length], [0, count]);
  const install = { cwd: project, command: ['dotagents', 'install'], verify };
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
    idle: install,
  };
}

/** `source` is a repository with `count` skills. */
export function comparePeers(source, count, runs) {
  installTools(['claude', 'dotagents']);
  env.CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC = '1';
  const ours = ourJobs(source, count);
  const peers = peerJobs(source, ours.checked, count);
  const compare = (title, job, peer) => {
    // The first pair warms the disk's cache, and is not counted.
    const pairs = Array.from({ length: runs + 1 }, () => [measure(job), measure(peer)]).slice(1);
    const [mine, theirs] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    return [title, cell(mine), `${peer.command[0]}: ${cell(theirs)}`, ratio(mine, theirs).toFixed(2)];
  };
  table(
    ['Job', 'aix', 'Peer', 'Ratio of times'],
    [
      compare('validate', ours.validate, peers.validate),
      compare('sync, nothing to do', ours.idle, peers.idle),
      compare('sync --check', ours.check, peers.idle),
    ],
  );
}
