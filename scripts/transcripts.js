// Runs the `console` blocks of a page in one shell, in order, and gives the page back with what they print.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CLONED = ['package.json', 'dist', 'schemas', 'fixtures/broken', 'fixtures/resources'];
const BLOCK = /(?<=^```console\n)[^]*?(?=^```$)/gm;
const STEP = /^\$ (.*<<'EOF'\n[^]*?^EOF|.*)\n((?:(?!\$ ).*\n)*)/gm;
const END = '\u{1e}';
const DATE = '2026-01-01T00:00:00Z';

const PROJECT = `cp -R aix-action/fixtures/resources tools && cd tools
git init -q && git add . && git commit -q -m Start && git init -q ../app && cd ../app`;

/** Each page whose examples run, and what happens in the home before its first command. */
export const TRANSCRIPTS = {
  'README.md': 'cd aix-action && git init -q && git add fixtures && git commit -q -m Clone',
  'docs/tutorial.md': '',
  'docs/cli.md': '',
  'docs/global.md': PROJECT,
  'docs/patches.md': `${PROJECT} && aix add ../tools code-review -p claude,codex`,
  'docs/troubleshooting.md': `${PROJECT} && mkdir ../empty && aix add ../tools code-review -p claude`,
  'docs/other-ci.md': 'cd aix-action/fixtures/broken && git init -q',
};

/** Makes a home that has a clone of this project, and returns the environment of its user. */
function furnish(home) {
  for (const entry of CLONED)
    fs.cpSync(path.join(ROOT, entry), path.join(home, 'aix-action', entry), { recursive: true });
  fs.mkdirSync(path.join(home, 'bin'));
  fs.writeFileSync(path.join(home, 'bin/aix'), '#!/bin/sh\nexec node ~/aix-action/dist/cli/index.js "$@"\n', {
    mode: 0o755,
  });
  fs.writeFileSync(
    path.join(home, '.gitconfig'),
    '[user]\nname = Me\nemail = me@example.com\n[init]\ndefaultBranch = main\n',
  );
  return {
    HOME: home,
    PATH: [path.join(home, 'bin'), path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
    GIT_CONFIG_NOSYSTEM: '1',
    // Fixed dates give the same commit ids on every run.
    GIT_AUTHOR_DATE: DATE,
    GIT_COMMITTER_DATE: DATE,
    GITHUB_SERVER_URL: 'http://127.0.0.1:9',
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
}

function outputsOf(setup, commands) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'aix-docs-')));
  try {
    // The subshell restores the exit code, for an `echo $?` that follows.
    const steps = [setup, ...commands].map((step) => `${step}\ncode=$?; printf '${END}'; (exit $code)\n`);
    const { stdout, error } = spawnSync('sh', ['-c', `exec 2>&1\n${steps.join('')}`], {
      cwd: home,
      env: furnish(home),
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    if (error) throw error;
    const outputs = stdout.replaceAll(home, '/home/me').replace(/ +$/gm, '').split(END).slice(1, -1);
    if (outputs.length !== commands.length) throw new Error(`The shell stopped early:\n${stdout}`);
    return outputs;
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}

/** A line that is only "…" stands for any lines. A table's padding depends on the home's path, so it may differ. */
function isShownBy(shown, output) {
  const unpadded = (text) => text.replace(/(?<=\w) {2,}/g, '  ');
  const parts = unpadded(shown)
    .split(/^…\n/m)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('(?:.*\\n)*')}$`).test(unpadded(output));
}

export function replay(text, setup) {
  const blocks = text.match(BLOCK) ?? [];
  const commands = blocks.flatMap((block) => [...block.matchAll(STEP)].map(([, command]) => command));
  const outputs = outputsOf(setup, commands);
  return text.replace(BLOCK, (block) =>
    block.replace(STEP, (_, command, shown) => {
      const output = outputs.shift();
      return `$ ${command}\n${isShownBy(shown, output) ? shown : output}`;
    }),
  );
}
