import { quote } from '../../base/phrases.js';
import { readText } from '../../catalog/read.js';
import type { Tree } from '../../tree/tree.js';
import { hook } from '../examples.js';
import { defineRule, type Problem } from '../rule.js';
import type { ScriptUse } from '../script-uses.js';
import { slipHint } from '../slips.js';

const RUNS_CHECK = { command: '"${CLAUDE_PLUGIN_ROOT}/check.sh"' };

function hasCrlfThatBreaks({ path, direct, shell }: ScriptUse, tree: Tree): boolean {
  if (!direct && !shell) return false;
  const { text } = readText(tree, path);
  return shell ? text.includes('\r\n') : /^#![^\n]{0,500}\r\n/.test(text);
}

function failure({ runner }: ScriptUse): Partial<Problem> {
  return runner ? { consequences: { [runner]: 'fails' } } : {};
}

const missing = defineRule({
  id: 'script/missing',
  severity: 'error',
  summary: 'A bundled script that a hook, a server or a prompt runs exists.',
  why: 'It passes every other validator, and fails when it is used. It is a warning where a build may make the file, or the command guards against its absence.',
  example: () => hook(RUNS_CHECK),
  script(use, report, { tree }) {
    const { path, at, certain, direct, escapes } = use;
    const state = tree.targetOf(path);
    const verdict: Partial<Problem> = certain ? failure(use) : { severity: 'warning' };
    if (escapes && state !== 'missing') {
      report({
        at: at(),
        message: `the script ${quote(path, 160)} is outside the plugin, so it is not installed`,
        hint: 'Move it into the plugin.',
        severity: 'warning',
      });
    } else if (state === 'directory' && direct) {
      report({
        at: at(),
        message: `the script ${quote(path, 160)} is a directory`,
        hint: 'Name the file.',
        ...verdict,
      });
    }
    // Node adds the extension by itself.
    if ((state !== 'missing' && state !== 'dangling') || (!direct && tree.isFile(`${path}.js`))) return;

    report({
      at: at(),
      message: `the script ${quote(path, 160)} does not exist`,
      hint: slipHint(tree, path) ?? 'Correct the path, or commit the file.',
      ...verdict,
    });
  },
});

const notExecutable = defineRule({
  id: 'script/not-executable',
  severity: 'error',
  summary: 'A script that is run directly has its execute bit.',
  why: 'It fails with "permission denied". The mode is read from git where the file is tracked, so that Windows agrees.',
  example: () => ({ ...hook(RUNS_CHECK), 'check.sh': '#!/bin/sh\n' }),
  fixable: true,
  script(use, report, { tree }) {
    const { path, at, direct } = use;
    if (!direct || tree.isExecutable(path) !== false || /\.(?:exe|bat|cmd|ps1)$/i.test(path)) return;
    const hint = `Run: chmod +x ${path} && git add --chmod=+x ${path}`;
    report({
      at: at(),
      message: `the script ${quote(path, 160)} is not executable`,
      hint,
      fix: { kind: 'executable', path },
      ...failure(use),
    });
  },
});

export const crlf = defineRule({
  id: 'script/crlf',
  severity: 'error',
  summary: 'A shell script, or a shebang line, has LF line ends.',
  why: 'On Linux and macOS the CR becomes a part of the command. A CR that only your checkout added is not reported.',
  example: () => ({ ...hook({ command: `sh ${RUNS_CHECK.command}` }), 'check.sh': 'echo checked\r\n' }),
  script(use, report, { tree }) {
    if (!hasCrlfThatBreaks(use, tree)) return;
    const hint = 'Save it with LF, and add "*.sh text eol=lf" to .gitattributes.';
    report({
      at: use.at(),
      message: `the script ${quote(use.path, 160)} has CRLF line ends`,
      hint,
      subject: use.path,
      ...failure(use),
    });
  },
});

export const scriptRules = [missing, notExecutable, crlf];
