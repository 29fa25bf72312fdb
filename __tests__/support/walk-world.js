// What a random walk installs, and what its user keeps in the files that aix shares.
import {
  agent,
  command,
  hook,
  instruction,
  json,
  marketplace,
  plugin,
  server,
  skill,
  steps,
  under,
} from './samples.js';

export const IGNORED = [
  '.agents',
  '.github',
  '.claude/*/',
  '.opencode',
  '.gemini/*/',
  '.codex/*/',
  '.cursor/*/',
].join('\n');

/** Every kind. Each source has a skill `style`, and a plugin with `deploy` and `srv`, so that names clash. */
export const sourceFiles = (s) => ({
  'shared/list.md': `One. The list of ${s}.\n`,
  ...skill('style', steps(`Style of ${s}.`)),
  ...skill(`${s}-review`, steps('See [the style](../style/SKILL.md) and [the list](../../shared/list.md).')),
  ...skill(`${s}-solo`, steps()),
  ...command(`${s}-go`, steps()),
  ...agent(`${s}-bot`, 'tools: Read, Grep\nskills: [style]'),
  ...server(`${s}-db`, { command: 'db', args: ['One.'] }),
  ...instruction(`${s}-always`, steps()),
  ...hook(`${s}-guard`),
  ...under('plugins', {
    ...marketplace(
      ['kit', 'base'].map((name) => ({ name: `${s}-${name}`, source: `./${name}` })),
      { name: s },
    ),
    ...under('base', plugin(`${s}-base`, command(`${s}-ship`, steps()))),
    ...under(
      'kit',
      plugin(
        `${s}-kit`,
        {
          ...skill('deploy', steps(`From ${s}.`)),
          ...hook(),
          '.mcp.json': json({
            mcpServers: { srv: { command: 'node', args: ['${CLAUDE_PLUGIN_ROOT}/srv.js'] } },
          }),
          'srv.js': `// One. ${s}\n`,
        },
        { dependencies: [`${s}-base`] },
      ),
    ),
  }),
});

export const offersOf = (s) => [
  'skill:style',
  ...'skill:review skill:solo command:go agent:bot mcp:db instruction:always hook:guard plugin:kit plugin:base'
    .split(' ')
    .map((offer) => offer.replace(':', `:${s}-`)),
];

const prose = (text = '', id) => `${id} says hello.\n${text}`;
const member =
  (section, value) =>
  (text = '{}', id) => {
    const data = JSON.parse(text);
    return json({ ...data, [section]: { [id]: value, ...data[section] } });
  };

/** How the user adds something named `id` to a file of theirs, which may not exist yet. */
export const OWN_EDITS = {
  'CLAUDE.md': prose,
  'AGENTS.md': prose,
  'GEMINI.md': prose,
  '.mcp.json': member('mcpServers', { command: 'x' }),
  'opencode.json': member('mcp', { type: 'local', command: ['x'] }),
  '.gemini/settings.json': member('mcpServers', { command: 'x' }),
  '.claude/settings.json': member('env', '1'),
  '.codex/config.toml': (text = '', id) => `${text}${text && '\n'}[mcp_servers.${id}]\ncommand = "x"\n`,
};

/** Keys of the lock that tell what was made, saved or only estimated, and the schema that a new config is given. */
const FROM_HISTORY = ['containers', 'lockVersion', '$schema'];

function unordered(value) {
  if (Array.isArray(value)) return value.map((item) => JSON.stringify(unordered(item))).sort();
  if (typeof value !== 'object' || value === null) return value;
  const members = Object.entries(value).filter(([key]) => !FROM_HISTORY.includes(key));
  return Object.fromEntries(members.sort().map(([key, item]) => [key, unordered(item)]));
}

/** A project's files, without what follows from its history: the order and the layout of entries in a shared file. */
export function meaningOf(project) {
  const meaning = (file, text) =>
    /^[^/]+\.json$|^\.\w+\/\w+\.json$/.test(file)
      ? unordered(JSON.parse(project.read(file)))
      : file in OWN_EDITS
        ? project
            .read(file)
            .split(/\n|"""/)
            .filter(Boolean)
            .sort()
        : text;
  const files = Object.entries(project.state()).filter(
    ([file]) => !/\/$|^aix\.lock$|^\.gitignore$/.test(file),
  );
  return Object.fromEntries(files.map(([file, text]) => [file, meaning(file, text)]));
}
