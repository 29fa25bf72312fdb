// One `codex app-server`, which answers for any number of projects.
import { spawn } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import { env, writeFiles } from '../harness.js';

/** Lays each case out as a trusted project, and gives `judge` the case, its root, and a way to call Codex. */
export async function askCodex(cases, directory, judge) {
  const roots = cases.map(({ files }, index) => writeFiles(path.join(directory, String(index)), files));
  const home = writeFiles(path.join(directory, 'home'), {});
  const child = spawn('codex', ['app-server'], {
    cwd: home,
    env: { ...env, HOME: home },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  let [id, pending, warnings] = [0, undefined, []];
  readline.createInterface({ input: child.stdout }).on('line', (line) => {
    const message = JSON.parse(line);
    if (message.id === id) pending.resolve({ ...message, warnings });
    else if (message.method === 'configWarning') warnings.push(message.params.summary);
  });
  child.on('exit', (status) => pending.reject(new Error(`codex app-server exited ${status}`)));
  const call = (method, params) =>
    new Promise((resolve, reject) => {
      [pending, warnings] = [{ resolve, reject }, []];
      child.stdin.write(`${JSON.stringify({ id: ++id, method, params })}\n`);
    });
  try {
    await call('initialize', { clientInfo: { name: 'oracle', version: '1' } });
    const verdicts = [];
    for (const [index, each] of cases.entries()) {
      const trust = `[projects.${JSON.stringify(roots[index])}]\ntrust_level = "trusted"\n`;
      writeFiles(home, { '.codex/config.toml': trust });
      verdicts.push(await judge(each, roots[index], call));
    }
    return verdicts;
  } finally {
    child.kill();
  }
}
