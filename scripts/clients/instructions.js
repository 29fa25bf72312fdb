// An instruction reaches each assistant's model once, and the user's own files as often as before.
import fs from 'node:fs';
import path from 'node:path';
import { ALL_SIX, CLIENTS, once, probe } from '../client-checks.js';
import { aix, scratch, writeFiles } from '../harness.js';

const OWN = ['OWN-CLAUDE', 'OWN-AGENTS', 'OWN-GEMINI'];
const [claude, agents, gemini] = OWN.map((marker) => `${marker}\n`);

/** The user's files, and the links among them. */
const SETTINGS = {
  'no file': {},
  'CLAUDE.md': { files: { 'CLAUDE.md': claude } },
  'AGENTS.md': { files: { 'AGENTS.md': agents } },
  'all three files': { files: { 'CLAUDE.md': claude, 'AGENTS.md': agents, 'GEMINI.md': gemini } },
  'links to AGENTS.md': { files: { 'AGENTS.md': agents }, links: ['CLAUDE.md', 'GEMINI.md'] },
  'copies of AGENTS.md': { files: { 'AGENTS.md': agents, 'GEMINI.md': agents } },
  'imports of GEMINI.md': { files: { 'CLAUDE.md': '@GEMINI.md\n', 'GEMINI.md': gemini } },
};

const source = once(() =>
  writeFiles(path.join(scratch, 'instructions'), {
    'rules/always.md':
      '---\ndescription: Always\n---\nRULE-ALWAYS: install @types/node first.\n\n@../docs/more.md\n',
    'rules/scoped.md': '---\npaths: ["./src/**/*.{ts,js}"]\n---\nRULE-SCOPED\n',
    'docs/more.md': 'RULE-IMPORTED\n',
  }),
);

/** A scoped rule waits for a matching file in the assistants that scope by path. */
function expectedOf(client) {
  return {
    'RULE-ALWAYS': 1,
    'RULE-IMPORTED': 1,
    'RULE-SCOPED': ['claude', 'copilot'].includes(client) ? 0 : 1,
    'install @types/node': ['opencode', 'gemini'].includes(client) ? 0 : 1,
    'install `@types/node`': ['opencode', 'gemini'].includes(client) ? 1 : 0,
    'description: Always': 0,
    'Import failed': 0,
  };
}

function projectWith({ files = {}, links = [] }, platforms) {
  const project = writeFiles(fs.mkdtempSync(path.join(scratch, 'project-')), files);
  for (const link of links) fs.symlinkSync('AGENTS.md', path.join(project, link));
  if (!platforms) return project;
  const repos = `repos:\n  r: { url: ../${path.basename(source())} }\n`;
  writeFiles(project, { 'aix.yaml': `platforms: [${platforms}]\n${repos}instructions: ['r:*']\n` });
  aix(['sync'], project);
  return project;
}

function faultsOf(client, project, before) {
  const expected = { ...before, ...expectedOf(client) };
  const markers = Object.keys(expected).map((marker) => `--marker=${marker}`);
  const { context, problems } = probe(client, project, markers);
  const wrong = Object.entries(expected).filter(([marker, count]) => context?.[marker] !== count);
  return [
    ...problems,
    ...wrong.map(([marker, count]) => `"${marker}": ${context?.[marker]} times, not ${count}`),
  ];
}

export const checks = Object.entries(SETTINGS).flatMap(([title, setting]) => {
  const together = once(() => projectWith(setting, ALL_SIX));
  return CLIENTS.flatMap((client) => {
    const markers = OWN.map((marker) => `--marker=${marker}`);
    const before = once(() => (setting.files ? probe(client, projectWith(setting), markers).context : {}));
    return [
      [`${client} alone, with ${title}`, () => faultsOf(client, projectWith(setting, [client]), before())],
      [`${client} beside the five others, with ${title}`, () => faultsOf(client, together(), before())],
    ];
  });
});
