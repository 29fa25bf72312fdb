// Copilot CLI's manifests. Each case costs a start of the client, so a field gets only the commonest mistakes.
import { casesOf } from '../mistakes.js';

export const client = 'copilot';

const PLUGIN = '.github/plugin/plugin.json';
const MARKETPLACE = '.github/plugin/marketplace.json';
const PARTS = {
  'skills/notes/SKILL.md':
    '---\nname: notes\ndescription: Drafts notes. Use when asked for a changelog.\n---\nDraft them.\n',
  'agents/review.agent.md': '---\ndescription: Reviews a change.\n---\nReview it.\n',
  'commands/ship.md': 'Ship it.\n',
  'hooks.json': '{ "version": 1, "hooks": {} }',
  'servers.json': '{ "mcpServers": {} }',
};
const SAMPLES = {
  [PLUGIN]: {
    name: 'notes',
    description: 'Drafts notes.',
    keywords: 'notes',
    skills: './skills',
    agents: './agents',
    commands: './commands',
    hooks: './hooks.json',
    mcpServers: './servers.json',
  },
  [MARKETPLACE]: {
    name: 'team',
    owner: { name: 'Team' },
    metadata: { version: '1.0.0' },
    plugins: [
      { name: 'notes', source: './', version: '1.0.0', author: { name: 'Team' }, keywords: ['notes'] },
    ],
  },
};
const ASKED = {
  [PLUGIN]: /^\/(?: none|\w+ (?:number|parent)|skills (?:absolute|map))$/,
  [MARKETPLACE]:
    /^\/(?: none|(?:name|owner|owner\/name|plugins|plugins\/0\/(?:name|source)) missing|plugins empty|\S*(?:0\/|(?<=^\/))name spaced|\S*version number|\S+(?:author|owner) string|\S+keywords unwrapped)$/,
};

export const cases = () =>
  Object.entries(SAMPLES).flatMap(([file, sample]) =>
    casesOf(file, sample, (value) => ({
      file,
      files: { ...PARTS, [PLUGIN]: '{ "name": "notes" }', [file]: JSON.stringify(value) },
    })).filter(({ place, mistake }) => ASKED[file].test(`${place.split(' ')[1]} ${mistake}`)),
  );

export async function ask(cases, directory) {
  const [{ writeFiles }, { copilot }] = [await import('../../harness.js'), await import('../copilot.js')];
  const verdicts = [];
  for (const [index, { file, files }] of cases.entries()) {
    const source = writeFiles(`${directory}/${index}/source`, files);
    const command = file === PLUGIN ? ['install'] : ['marketplace', 'add'];
    const { failed } = await copilot(['plugin', ...command, source], `${directory}/${index}`);
    verdicts.push(failed ? 'refuses' : 'loads');
  }
  return verdicts;
}
