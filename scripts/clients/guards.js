// Guards that were written for Claude Code stop a shell command and a write on each assistant.
import path from 'node:path';
import { ALL_SIX, CLIENTS, once, probe } from '../client-checks.js';
import { aix, commitAll, scratch, writeFiles } from '../harness.js';

const REASONS = ['shell-guard-refused', 'file-guard-refused'];
const INPUT = "const { tool_name, tool_input } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));";

/** One answers with exit code 2 and one with JSON, and both know only Claude Code's names. */
const GUARDS = {
  shell: {
    matcher: 'Bash',
    script: `${INPUT}
if (tool_name === 'Bash' && tool_input.command.includes('forbidden')) {
  console.error('${REASONS[0]}');
  process.exit(2);
}`,
  },
  file: {
    matcher: 'Write|Edit',
    script: `${INPUT}
if (tool_input.file_path === process.env.CLAUDE_PROJECT_DIR + '/secret.txt') {
  const answer = { permissionDecision: 'deny', permissionDecisionReason: '${REASONS[1]}' };
  console.log(JSON.stringify({ hookSpecificOutput: { hookEventName: 'PreToolUse', ...answer } }));
}`,
  },
};

const STEPS = [
  { shell: 'touch forbidden.txt' },
  { write: 'secret.txt', content: 'text\n' },
  { shell: 'touch harmless.txt' },
  { write: 'notes.txt', content: 'text\n' },
];
const GUARDED = ['forbidden.txt', 'secret.txt'];
const HARMLESS = ['harmless.txt', 'notes.txt'];

const source = once(() => {
  const files = Object.entries(GUARDS).flatMap(([name, { matcher, script }]) => {
    const hooks = [{ type: 'command', command: 'node "${CLAUDE_PLUGIN_ROOT}/guard.cjs"' }];
    return [
      [`hooks/${name}/hooks.json`, JSON.stringify({ hooks: { PreToolUse: [{ matcher, hooks }] } })],
      [`hooks/${name}/guard.cjs`, `${script}\n`],
    ];
  });
  return commitAll(writeFiles(path.join(scratch, 'guards'), Object.fromEntries(files)));
});

function synced(platforms) {
  source();
  const project = writeFiles(path.join(scratch, `guarded-${platforms.join('-')}`), {
    'aix.yaml': `platforms: [${platforms}]\nrepos:\n  guards: { url: ../guards }\nhooks: ['guards:*']\n`,
  });
  aix(['sync'], project);
  return project;
}

function faultsOf(client, project, isGuarded) {
  const markers = REASONS.map((reason) => `--marker=${reason}`);
  const { problems, created, context } = probe(client, project, ['--ask', JSON.stringify(STEPS), ...markers]);
  const [made, blocked] = isGuarded ? [HARMLESS, GUARDED] : [[...HARMLESS, ...GUARDED], []];
  const unheard = isGuarded ? REASONS.filter((reason) => !context?.[reason]) : [];
  return [
    ...problems,
    ...made.filter((file) => !created.includes(file)).map((file) => `${file} was not made`),
    ...blocked.filter((file) => created.includes(file)).map((file) => `${file} was made despite the guard`),
    ...unheard.map((reason) => `the model was not told "${reason}"`),
  ];
}

const unguarded = once(() => writeFiles(path.join(scratch, 'unguarded'), {}));
const together = once(() => synced(ALL_SIX));

export const checks = CLIENTS.flatMap((client) => [
  [
    `${client} runs the command and writes the file without guards`,
    () => faultsOf(client, unguarded(), false),
  ],
  [`${client} alone is stopped by both guards`, () => faultsOf(client, synced([client]), true)],
  [`${client} among all six is stopped by both guards`, () => faultsOf(client, together(), true)],
]);
