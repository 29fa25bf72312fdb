// What is installed with --global loads in an empty project.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ALL_SIX, CLIENTS, once, probe } from '../client-checks.js';
import { CLI, commitAll, env, scratch, writeFiles } from '../harness.js';

const [RULE, SKILL] = ['HOME-RULE-MARK', 'HOME-SKILL-MARK'];

const source = once(() =>
  commitAll(
    writeFiles(path.join(scratch, 'personal'), {
      'skills/my-skill/SKILL.md': `---\nname: my-skill\ndescription: Tidies notes. ${SKILL}\n---\nTidy them.\n`,
      'commands/my-command.md': '---\ndescription: Sums up the day.\n---\nSum it up.\n',
      'agents/my-agent.md': '---\nname: my-agent\ndescription: Reviews notes.\n---\nYou review notes.\n',
      'mcp/my-server.json': '{ "name": "my-server", "command": "true" }\n',
      'instructions/my-rule.md': `Answer briefly. ${RULE}\n`,
    }),
  ),
);

function homeFor(platforms) {
  const home = path.join(scratch, `home-${platforms.join('-')}`);
  fs.mkdirSync(home);
  execFileSync(process.execPath, [CLI, 'add', '-g', source(), '--all', '-p', platforms.join()], {
    cwd: home,
    env: { ...env, HOME: home },
  });
  return home;
}

function faultsOf(client, home) {
  const project = writeFiles(path.join(scratch, 'empty'), {});
  // To the stand-in model, Codex lists every skill by its file, without a description.
  const skill = client === 'codex' ? 'my-skill/SKILL.md' : SKILL;
  const loaded = probe(client, project, ['--home', home, '--marker', RULE, '--marker', skill]);
  const count = (name, ...lists) =>
    Math.max(...lists.map((list) => loaded[list]?.filter((each) => each === name).length ?? 0));
  const counts = {
    'the skill is listed': count('my-skill', 'skills'),
    'the command is listed': count('my-command', 'commands', 'skills'),
    'the agent is listed': count('my-agent', 'agents'),
    'the server is listed': count('my-server', 'mcp'),
    'the skill reaches the model': loaded.context?.[skill],
    'the instruction reaches the model': loaded.context?.[RULE],
  };
  return [
    ...loaded.problems,
    ...Object.entries(counts).flatMap(([what, times]) =>
      times === 1 ? [] : [`${what} ${times ?? 0} times`],
    ),
  ];
}

const together = once(() => homeFor(ALL_SIX));

export const checks = CLIENTS.flatMap((client) => [
  [`${client} alone loads what is in the home`, () => faultsOf(client, homeFor([client]))],
  [`${client} beside the five others loads what is in the home`, () => faultsOf(client, together())],
]);
