// Times whole processes, and checks that each did the work.
// Usage: npm run bench [-- [<directory that holds skills, at any depth>] [--repository <git checkout>] [--count 150]
//                          [--runs 11] [--rounds 3] [--no-peers] [--no-scale]]
import assert from 'node:assert/strict';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { JOBS, life } from './bench/life.js';
import { aixJob, at, cell, measure, ratio, remove, table } from './bench/measure.js';
import { comparePeers } from './bench/peers.js';
import { collect, generate, generateEntries } from './bench/sources.js';
import { commitAll, run } from './harness.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    repository: { type: 'string' },
    count: { type: 'string', default: '150' },
    runs: { type: 'string', default: '11' },
    rounds: { type: 'string', default: '3' },
    'no-peers': { type: 'boolean' },
    'no-scale': { type: 'boolean' },
  },
});
const [count, runs, rounds] = [values.count, values.runs, values.rounds].map(Number);
const TWO = 'claude, codex';
const SIX = 'claude, opencode, gemini, codex, copilot, cursor';

function report(columns) {
  const rows = Object.entries(JOBS).map(([job, { title, against, target = '' }]) => [
    title,
    ...Object.values(columns).map(
      (samples) =>
        cell(samples[job]) + (against ? ` (${ratio(samples[job], samples[against]).toFixed(1)})` : ''),
    ),
    target,
  ]);
  table(['Job', ...Object.keys(columns), 'Target'], rows);
}

function atSizes(sizes, measureAt) {
  return Object.fromEntries(
    sizes.map((size) => {
      const samples = measureAt(at('generated'), size);
      remove(at('generated'));
      return [size, samples];
    }),
  );
}

console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`);
const skills = at('source', 'skills');
if (positionals[0]) collect(skills, path.resolve(positionals[0]), count);
else generate(skills, count);
commitAll(at('source'));
if (!values['no-peers']) comparePeers(at('source'), count, runs);

const sources = { [`${count} skills`]: life(at('source'), TWO, ['skills'], runs) };
if (values.repository) {
  const { href } = pathToFileURL(path.resolve(values.repository));
  assert.equal(run('git', ['clone', '--quiet', '--depth', '1', href, at('repository')]).status, 0);
  sources[path.basename(values.repository)] = life(
    at('repository'),
    TWO,
    ['skills', 'commands', 'agents'],
    rounds,
  );
}
report(sources);

if (!values['no-scale']) {
  const validations = [];
  report(
    atSizes([150, 1500, 15_000], (source, size) => {
      generate(path.join(source, 'skills'), size);
      const job = aixJob(commitAll(source), ['validate', '--json'], ({ stdout }) =>
        assert.equal(JSON.parse(stdout).summary.resources.skill, size),
      );
      validations.push([size, cell(Array.from({ length: rounds }, () => measure(job)))]);
      return life(source, TWO, ['skills'], rounds);
    }),
  );
  table(['Skills', '`validate`'], validations);
  report(
    atSizes([50, 500], (source, size) => {
      generateEntries(source, size);
      return life(commitAll(source), SIX, ['mcp', 'hooks', 'instructions'], rounds);
    }),
  );
}
