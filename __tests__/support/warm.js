// The processes in which a test file runs the built bundles. A new one starts only while all are busy.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const HOST = fileURLToPath(new URL('warm-process.cjs', import.meta.url));
// Runs are too short to repay the optimising compiler.
const FLAGS = ['--no-opt', '--sparkplug'];
const living = new Set();
const idle = new Set();

afterAll(() => Promise.all([...living].map(({ child }) => child.kill() && once(child, 'exit'))));

function start(scratch) {
  const directory = fs.mkdtempSync(path.join(scratch, 'output'));
  const files = ['stdout', 'stderr'].map((name) => path.join(directory, name));
  const outputs = files.map((file) => fs.openSync(file, 'a'));
  const child = spawn(process.execPath, [...FLAGS, HOST], { env: {}, stdio: ['ignore', ...outputs, 'ipc'] });
  for (const descriptor of outputs) fs.closeSync(descriptor);
  const host = { child, files };
  living.add(host);
  child.on('message', (code) => host.end(code));
  child.on('exit', (code, signal) => {
    living.delete(host);
    idle.delete(host);
    host.end(code ?? signal);
  });
  return host;
}

/** Gives what `node ...args` would. */
export async function runWarm(args, { cwd, env, scratch }) {
  const [host = start(scratch)] = idle;
  idle.delete(host);
  const code = await new Promise((resolve) => {
    host.end = resolve;
    host.child.send({ args, cwd, env });
  });
  const [stdout, stderr] = host.files.map((file) => fs.readFileSync(file, 'utf8'));
  for (const file of host.files) fs.truncateSync(file);
  if (living.has(host)) idle.add(host);
  return { code, stdout, stderr };
}
