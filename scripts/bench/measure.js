// Times whole processes. Peak memory needs GNU time at /usr/bin/time.
import fs from 'node:fs';
import path from 'node:path';
import { CLI, run, scratch } from '../harness.js';

const HAS_TIME = process.platform === 'linux' && fs.existsSync('/usr/bin/time');

export const at = (...parts) => path.join(scratch, ...parts);
export const remove = (...files) =>
  files.forEach((file) => fs.rmSync(file, { recursive: true, force: true }));
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const aixJob = (cwd, args, verify, before) => ({
  cwd,
  command: [process.execPath, CLI, ...args],
  verify,
  before,
});

/** A job is one command, with what comes before it and the proof that it did its work. */
export function measure({ before, command, cwd, verify }) {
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

export const cell = (samples) =>
  `${median(samples.map(({ seconds }) => seconds)).toFixed(2)} s, ${median(samples.map(({ megabytes }) => megabytes)).toFixed(0)} MB`;

/** Two cores that others use too change their speed, so a ratio is taken within each round. */
export const ratio = (samples, bases) =>
  median(samples.map(({ seconds }, index) => seconds / bases[index].seconds));

export function table(columns, rows) {
  const lines = [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}
