// Each assistant loads every skill, command, agent, server and plugin, by name and with no problem.
import fs from 'node:fs';
import path from 'node:path';
import { ALL_SIX, CLIENTS, once, probe, repositories } from '../client-checks.js';
import { aix, commitAll, ROOT, run, scratch, writeFiles } from '../harness.js';

const [
  resources = path.join(ROOT, 'fixtures/resources'),
  marketplace = path.join(ROOT, 'fixtures/marketplace'),
  plugin = 'journal',
] = repositories;

function register(name, directory) {
  fs.cpSync(directory, path.join(scratch, name), {
    recursive: true,
    filter: (file) => path.basename(file) !== '.git',
  });
  aix(['repo', 'add', commitAll(path.join(scratch, name))], scratch);
  return JSON.parse(aix(['search', '--repo', name, '--json'], scratch));
}

/** The names under which a client may list a resource, and the lists to look in. */
function namesOf({ type, name, plugin: owner }, client, offers) {
  const isVendored = client === 'claude' && owner !== undefined;
  if (type === 'mcp') return { lists: ['mcp'], names: [isVendored ? `plugin:${owner}:${name}` : name] };
  const own = isVendored ? `${owner}:${name}` : name;
  if (type !== 'command') return { lists: [`${type}s`], names: [own] };
  const hasTwin = offers.some((other) => other.type === 'skill' && other.name === name);
  // Claude Code lets a skill hide the command of its name, and a sync says so.
  const asSkill = client === 'codex' && hasTwin ? [`${name}-command`] : [own, `${name}-command`];
  return {
    lists: ['opencode', 'gemini'].includes(client) ? ['commands'] : ['commands', 'skills'],
    names: asSkill,
  };
}

function faultsOf(client, project) {
  const offers = offered();
  const loaded = probe(client, project);
  const absent = offers.filter((offer) => {
    const { lists, names } = namesOf(offer, client, offers);
    return !lists.some((list) => names.some((name) => loaded[list]?.includes(name)));
  });
  const hookIsSilent = client === 'claude' && plugin === 'journal' && !loaded.created.includes('journal.log');
  return [
    ...loaded.problems,
    ...absent.map(({ type, name }) => `${type} ${name} did not load`),
    ...(hookIsSilent ? ["the plugin's hook did not run"] : []),
  ];
}

function synced(platforms) {
  offered();
  const wildcards = ['skills', 'commands', 'agents', 'mcp']
    .map((list) => `${list}: ['resources:*']\n`)
    .join('');
  const repos = 'repos:\n  resources: { url: ../resources }\n  market: { url: ../market }\n';
  const project = writeFiles(path.join(scratch, platforms.join('-')), {
    'aix.yaml': `platforms: [${platforms}]\n${repos}${wildcards}plugins: [market:${plugin}]\n`,
  });
  aix(['sync'], project);
  return project;
}

function scaffoldFaults() {
  const root = writeFiles(path.join(scratch, 'scaffold'), {});
  aix(['marketplace', 'init', 'acme'], root);
  aix(['plugin', 'init', 'full', '--with', 'skills,commands,agents,hooks,mcp'], root);
  return ['.', 'plugins/full'].flatMap((target) => {
    const { status, stdout, stderr } = run(
      'unshare',
      ['--map-root-user', '--net', 'claude', 'plugin', 'validate', target],
      root,
    );
    return status === 0 && stdout.trim().endsWith('Validation passed') ? [] : [stdout + stderr];
  });
}

const offered = once(() => [
  ...register('resources', resources),
  ...register('market', marketplace).filter((offer) => offer.plugin === plugin),
]);
const together = once(() => synced(ALL_SIX));

export const checks = [
  ...CLIENTS.flatMap((client) => [
    [`${client} alone loads every resource`, () => faultsOf(client, synced([client]))],
    [`${client} beside the five others loads every resource`, () => faultsOf(client, together())],
  ]),
  ['claude plugin validate accepts the scaffolds', scaffoldFaults],
];
