// Runs the built Action as GitHub's runner does, and reads its output as the runner would.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { ACTION, Folder, ROOT } from './machine.js';

const { inputs: DECLARED } = parse(fs.readFileSync(path.join(ROOT, 'action.yml'), 'utf8'));

/** Everything that the runner would obey: "::name" at the start of a line, and "##[name]" anywhere. */
export function commandsIn(text) {
  return text.split(/[\r\n]+/).flatMap((line) => {
    const [, name, properties = '', message] = /^\s*::([\w-]+) ?(.*?)::(.*)$/.exec(line) ?? [];
    if (name === undefined) return line.includes('##[') ? [{ name: line }] : [];
    const unescape = (value) => value.replace(/%(?:25|0A|0D|3A|2C)/g, decodeURIComponent);
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s).slice(0, 2).map(unescape));
    return [{ name, ...Object.fromEntries(pairs), message: unescape(message) }];
  });
}

export async function runAction(workspace, inputs = {}, { event = {}, env = {} } = {}) {
  const { machine } = workspace;
  const temp = new Folder(machine, fs.mkdtempSync(path.join(machine.root, 'runner-')));
  temp.write({ output: '', summary: '', 'event.json': JSON.stringify(event) });
  const values = Object.entries(DECLARED).map(([name, { default: preset = '' }]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? (preset.startsWith('${{') ? '' : preset)),
  ]);
  const result = await machine.runBundle([ACTION], workspace.path, {
    ...Object.fromEntries(values),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_REPOSITORY: 'acme/app',
    GITHUB_SHA: 'a'.repeat(40),
    GITHUB_WORKSPACE: workspace.path,
    GITHUB_EVENT_PATH: temp.at('event.json'),
    GITHUB_OUTPUT: temp.at('output'),
    GITHUB_STEP_SUMMARY: temp.at('summary'),
    RUNNER_TEMP: temp.path,
    ...env,
  });
  const commands = commandsIn(result.stdout + result.stderr).filter(({ name }) => name !== 'debug');
  const outputs = [...temp.read('output').matchAll(/^(.+)<<(.+?)\r?\n([^]*?)\r?\n\2/gm)].map(
    ([, name, , value]) => [name, value],
  );
  return {
    ...result,
    commands,
    annotations: commands.filter(({ name }) => ['error', 'warning', 'notice'].includes(name)),
    outputs: Object.fromEntries(outputs),
    summary: temp.read('summary'),
  };
}

/** The depth-1 checkout of a pull request's merge commit, and its event. */
export function pullRequest(machine, baseFiles, change) {
  const origin = machine.repo('origin', baseFiles);
  const base = origin.git('rev-parse', 'HEAD');
  origin.git('checkout', '--quiet', '-b', 'feature');
  const head = origin.commit(change);
  origin.git('checkout', '--quiet', '-b', 'merge', 'main');
  origin.git('merge', '--quiet', '--no-ff', '--message', 'Merge', 'feature');
  const checkout = machine.folder('checkout');
  checkout.git('clone', '--quiet', '--depth=1', '--branch=merge', origin.url, '.');
  return {
    origin,
    checkout,
    base,
    head,
    event: { pull_request: { number: 7, base: { sha: base }, head: { sha: head } } },
  };
}
