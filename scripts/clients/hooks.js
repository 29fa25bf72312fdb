// A SessionStart hook runs once on each assistant, whether it comes alone or in a plugin.
import path from 'node:path';
import { ALL_SIX, CLIENTS, once, probe } from '../client-checks.js';
import { aix, commitAll, scratch, writeFiles } from '../harness.js';

/** Each run leaves a file of its own. */
function counter(owner, directory, folder = '') {
  const handler = { type: 'command', command: `sh "\${CLAUDE_PLUGIN_ROOT}/${folder}count.sh"` };
  return {
    [`${directory}/${folder}hooks.json`]: JSON.stringify({
      hooks: { SessionStart: [{ matcher: 'startup|clear', hooks: [handler] }] },
    }),
    [`${directory}/${folder}count.sh`]: `mktemp "$CLAUDE_PROJECT_DIR/ran-${owner}.XXXXXX" >/dev/null\n`,
  };
}

const source = once(() =>
  commitAll(
    writeFiles(path.join(scratch, 'counters'), {
      ...counter('hook', 'hooks/count'),
      ...counter('plugin', 'plugins/count', 'hooks/'),
      'plugins/count/.claude-plugin/plugin.json': JSON.stringify({ name: 'count' }),
    }),
  ),
);

function synced(platforms) {
  source();
  const project = writeFiles(path.join(scratch, `hooks for ${platforms.join(' ')}`), {
    'aix.yaml': `platforms: [${platforms}]\nrepos:\n  tools: { url: ../counters }\nhooks: [tools:count]\nplugins: [tools:count]\n`,
  });
  aix(['sync'], project);
  return project;
}

function faultsOf(client, project, owners = ['hook', 'plugin']) {
  const { problems, created } = probe(client, project);
  return [
    ...problems,
    ...owners.flatMap((owner) => {
      const runs = created.filter((file) => file.startsWith(`ran-${owner}.`)).length;
      return runs === 1 ? [] : [`the ${owner}'s SessionStart ran ${runs} times`];
    }),
  ];
}

const grouped = (command) => ({ hooks: { SessionStart: [{ hooks: [{ type: 'command', command }] }] } });

/** A package in each assistant's own format: its manifest, its hooks file and what that holds. */
const PACKAGES = {
  gemini: ['gemini-extension.json', 'hooks/hooks.json', grouped('sh ${extensionPath}/greet.sh')],
  codex: ['.codex-plugin/plugin.json', 'hooks/hooks.json', grouped('sh "${PLUGIN_ROOT}/greet.sh"')],
  copilot: [
    '.github/plugin/plugin.json',
    'hooks.json',
    { version: 1, hooks: { sessionStart: [{ type: 'command', bash: 'sh ./greet.sh' }] } },
  ],
};

function packageFaults(client) {
  const [manifest, file, hooks] = PACKAGES[client];
  commitAll(
    writeFiles(path.join(scratch, `${client}-package`), {
      [manifest]: JSON.stringify({ name: 'greet', version: '1.0.0' }),
      [file]: JSON.stringify(hooks),
      'greet.sh': 'mktemp "$(dirname "$0")/../../../ran-package.XXXXXX" >/dev/null\n',
    }),
  );
  const project = writeFiles(path.join(scratch, `package for ${client}`), {
    'aix.yaml': `platforms: [${client}]\nrepos:\n  tools: { url: ../${client}-package }\nplugins: [tools:greet]\n`,
  });
  aix(['sync'], project);
  return faultsOf(client, project, ['package']);
}

const together = once(() => synced(ALL_SIX));

export const checks = CLIENTS.flatMap((client) => [
  [`${client} alone runs each hook once`, () => faultsOf(client, synced([client]))],
  [`${client} beside the five others runs each hook once`, () => faultsOf(client, together())],
  ...(PACKAGES[client]
    ? [[`${client} runs the hook of a package in its own format once`, () => packageFaults(client)]]
    : []),
]);
