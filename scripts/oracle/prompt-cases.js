// Skills, commands and agents with one mistake each, in a value or in the YAML itself.
import { stringify } from 'yaml';
import { casesOf } from './mistakes.js';

/** Stands in each name, path and description, and gives way to a word of the case's own when many share a project. */
const NAME = 'sample';
const DESCRIPTION = `Checks ${NAME} work`;
const BODY = '\nRead the change.\n';
const HEAD = `name: ${NAME}\ndescription: ${DESCRIPTION}`;
const hooks = { Stop: [{ hooks: [{ type: 'command', command: 'true' }] }] };

export const SKILL = {
  name: NAME,
  description: DESCRIPTION,
  license: 'MIT',
  metadata: { 'short-description': 'checks' },
  compatibility: 'needs git',
  'allowed-tools': ['Read'],
  'disallowed-tools': ['Write'],
  when_to_use: 'before a merge',
  'argument-hint': 'file',
  agent: 'Explore',
  arguments: ['file'],
  'disable-model-invocation': false,
  'user-invocable': true,
  background: false,
  model: 'sonnet',
  effort: 'low',
  context: 'fork',
  shell: 'bash',
  hooks,
  subtask: false,
  version: '1.0.0',
};

export const AGENT = {
  name: NAME,
  description: DESCRIPTION,
  tools: ['Read'],
  disallowedTools: ['Write'],
  skills: ['notes'],
  model: 'sonnet',
  effort: 'low',
  color: 'blue',
  maxTurns: 5,
  background: false,
  omitClaudeMd: true,
  initialPrompt: 'begin',
  memory: 'project',
  isolation: 'worktree',
  permissionMode: 'plan',
  hooks,
  mcpServers: ['search'],
};

const fenced = (yaml) => `---\n${yaml}\n---\n${BODY}`;
const described = (text) => fenced(`name: ${NAME}\ndescription: ${text}`);
const beside = (lines) => fenced(`${HEAD}\n${lines}`);

const YAML_MISTAKES = {
  none: fenced(HEAD),
  colon: described(`${DESCRIPTION}: all of it`),
  'colon-at-end': described(`${DESCRIPTION}:`),
  'colon-continued': described(`${DESCRIPTION}\n  such as: all of it`),
  'colon-then-continued': described(`${DESCRIPTION}: all\n  of it`),
  'colon-in-other-field': beside('when_to_use: Use when: asked'),
  'colon-nested': beside('metadata:\n  note: Use when: asked'),
  'bracket-first': described(`[beta] ${DESCRIPTION}`),
  'two-brackets': beside('argument-hint: [a] [b]'),
  'open-bracket': beside('argument-hint: [a'),
  'bracket-then-colon': described(`[beta] ${DESCRIPTION}: all of it`),
  'text-after-hint': beside('argument-hint: [a] or b'),
  'open-quote-colon': described(`"${DESCRIPTION}: all of it`),
  'text-after-quote-colon': described(`"Beta" ${DESCRIPTION}: all of it`),
  'quote-unindented-key': described(`"${DESCRIPTION}, as in: this\nuser: hello"`),
  'other-guard-at-top': beside(
    'PermissionRequest:\n  - hooks:\n      - type: command\n        command: "true"',
  ),
  star: beside('allowed-tools: *'),
  'bold-first': described(`**Beta** ${DESCRIPTION}`),
  'backtick-first': described(`\`git\` ${DESCRIPTION}`),
  'at-first': described(`@team ${DESCRIPTION}`),
  'dash-first': described(`- ${DESCRIPTION}`),
  'text-after-fold': described(`> ${DESCRIPTION}`),
  'text-after-quote': described(`"Beta" ${DESCRIPTION}`),
  'inner-quotes': described(`"${DESCRIPTION} "now" or later"`),
  apostrophe: described(`'${DESCRIPTION} that's new'`),
  'open-quote': described(`"${DESCRIPTION}`),
  'bad-escape': described(`"${DESCRIPTION} in C:\\dir"`),
  'quote-continued': described(`"${DESCRIPTION}\n  and more"`),
  'quote-unindented': described(`"${DESCRIPTION}\nand more"`),
  'single-quote-unindented': described(`'${DESCRIPTION}\nand more'`),
  'list-unindented': beside('arguments: [a,\nb]'),
  'list-closed-at-margin': beside('arguments: [\n  a,\n  b\n]'),
  'plain-unindented': described(`${DESCRIPTION}\nand more`),
  folded: described(`>-\n  ${DESCRIPTION}`),
  comment: described(`${DESCRIPTION} #1`),
  'three-dashes': described(`${DESCRIPTION} --- all of it`),
  'three-dashes-quoted': described(`"${DESCRIPTION} --- all of it"`),
  tab: beside('metadata:\n\towner: me'),
  'uneven-indent': beside('metadata:\n    a: b\n  c: d'),
  'no-space': fenced(`name:${NAME}\ndescription: ${DESCRIPTION}`),
  'repeated-key': beside(`description: ${DESCRIPTION} again`),
  tag: described(`!note ${DESCRIPTION}`),
  'merge-key': fenced(`name: ${NAME}\nbase: &base\n  description: ${DESCRIPTION}\n<<: *base`),
  'long-integer': beside(`version: ${'1234567890'.repeat(3)}`),
  'control-character': described(`${DESCRIPTION} \u0007 now`),
  'long-description': described(`${DESCRIPTION}${' and more'.repeat(120)}`),
  'long-name': fenced(`name: ${NAME}${'-long'.repeat(14)}\ndescription: ${DESCRIPTION}`),
  'colon-in-name': fenced(`name: team:${NAME}\ndescription: ${DESCRIPTION}`),
  'dash-before-name': fenced(`name: -${NAME}\ndescription: ${DESCRIPTION}`),
  'underscore-in-name': fenced(`name: my_${NAME}\ndescription: ${DESCRIPTION}`),
  'slash-in-name': fenced(`name: my/${NAME}\ndescription: ${DESCRIPTION}`),
  'empty-hooks-list': beside('hooks: []'),
  'event-at-top': beside('PreToolUse:\n  - hooks:\n      - type: command\n        command: "true"'),
  'other-event-at-top': beside('Stop:\n  - hooks:\n      - type: command\n        command: "true"'),
  'no-frontmatter': BODY,
  'blank-line-first': `\n${fenced(HEAD)}`,
  'comment-first': `<!-- generated -->\n${fenced(HEAD)}`,
  'byte-order-mark': `\ufeff${fenced(HEAD)}`,
  'open-four-dashes': `-${fenced(HEAD)}`,
  'close-missing': `---\n${HEAD}\n${BODY}`,
  'close-four-dashes': `---\n${HEAD}\n----\n${BODY}`,
  'close-indented': `---\n${HEAD}\n ---\n${BODY}`,
  'close-glued': `---\n${HEAD}---\n${BODY}`,
  'close-then-text': `---\n${HEAD}\n--- Read the change.\n`,
};
const WITH_CRLF = [
  'none',
  'colon',
  'bracket-first',
  'two-brackets',
  'tab',
  'star',
  'bold-first',
  'backtick-first',
  'at-first',
  'colon-in-other-field',
  'open-bracket',
  'bracket-then-colon',
  'text-after-hint',
  'text-after-fold',
  'close-four-dashes',
];

const FILE_MISTAKES = {
  'utf-16': Buffer.from(`\ufeff${fenced(HEAD)}`, 'utf16le'),
  'code-page': Buffer.from(described(`${DESCRIPTION} at the caf\u00e9`), 'latin1'),
  'just-over-a-million-bytes': fenced(HEAD) + 'Read it all.\n'.repeat(77_000),
  'over-a-mebibyte': fenced(HEAD) + 'Read it all.\n'.repeat(81_000),
};

/** The cases for a prompt at `pattern`, where "*" is its name. Faults inside a hook belong to the suites on hooks. */
export function promptCases(label, pattern, sample, others = {}) {
  const file = pattern.replace('*', NAME);
  const layOut = (content) => ({ file, files: { ...others, [file]: content } });
  const written = {
    ...YAML_MISTAKES,
    ...Object.fromEntries(
      WITH_CRLF.map((key) => [`crlf-${key}`, YAML_MISTAKES[key].replaceAll('\n', '\r\n')]),
    ),
    ...FILE_MISTAKES,
  };
  return [
    ...casesOf(label, sample, (value) => layOut(fenced(stringify(value).trimEnd()))).filter(
      ({ place }) => !place.includes('/hooks/'),
    ),
    ...Object.entries(written).map(([mistake, content]) => ({
      place: `${label} text`,
      mistake,
      ...layOut(content),
    })),
  ];
}

/** Gives each case a word of its own, so that all can lie in one project. */
export function renamed(cases) {
  return cases.map((each, index) => {
    const word = `case${String(index).padStart(4, '0')}`;
    const content = each.files[each.file];
    const encoding = typeof content === 'string' ? 'utf8' : content[0] === 0xff ? 'utf16le' : 'latin1';
    const text = content
      .toString(encoding)
      .replace(new RegExp(NAME, 'gi'), (found) => (found === NAME ? word : word.replace('c', 'C')));
    return { ...each, word, file: each.file.replace(NAME, word), content: Buffer.from(text, encoding) };
  });
}
