// Copilot CLI's custom agents. All go in one project, and the error for an unknown agent names those that loaded.
import { stringify } from 'yaml';
import { SERVERS } from '../copilot-samples.js';
import { casesOf } from '../mistakes.js';

export const client = 'copilot';

const file = '.github/agents/review.agent.md';
const SAMPLE = {
  name: 'label',
  description: 'Reviews a change.',
  tools: ['read'],
  model: 'gpt-5',
  infer: true,
  'disable-model-invocation': false,
  'user-invocable': true,
  skills: ['notes'],
  'argument-hint': 'a branch',
  target: 'github-copilot',
  handoffs: [{ label: 'Fix', agent: 'fix' }],
  metadata: { team: 'tools' },
  'mcp-servers': SERVERS,
};
const TEXTS = {
  'no-frontmatter': 'Review it.\n',
  'empty-body': '---\ndescription: Reviews.\n---\n',
  'unquoted-colon': '---\ndescription: Use when: code changed\n---\nReview it.\n',
  'unclosed-list': '---\ndescription: Reviews.\ntools: [read\n---\nReview it.\n',
  'unclosed-header': '---\ndescription: Reviews.\nReview it.\n',
  'repeated-key': '---\ndescription: Reviews.\ndescription: Again.\n---\nReview it.\n',
  'blank-first-line': '\n---\ndescription: Reviews.\n---\nReview it.\n',
  ...Object.fromEntries(
    ['stdio', 'sse', 'streamable-http'].map((type) => [
      type,
      `---\n${stringify({ description: 'Reviews.', 'mcp-servers': { a: { ...SAMPLE['mcp-servers'][type === 'stdio' ? 'local' : 'remote'], type } } })}---\n`,
    ]),
  ),
  crlf: '---\r\ndescription: Reviews.\r\n---\r\nReview it.\r\n',
  bom: '\ufeff---\ndescription: Reviews.\n---\nReview it.\n',
};

const layOut = (text) => ({ file, files: { [file]: text } });

export const cases = () => [
  ...casesOf('agent', SAMPLE, (value) => layOut(`---\n${stringify(value)}---\nReview it.\n`)),
  ...Object.entries(TEXTS).map(([mistake, text]) => ({ place: 'text', mistake, ...layOut(text) })),
];

export async function ask(cases, directory) {
  const [{ writeFiles }, { copilot }] = [await import('../../harness.js'), await import('../copilot.js')];
  // An agent is listed under its name, if it has one.
  for (const [index, { files }] of cases.entries())
    writeFiles(directory, {
      [`.github/agents/case-${index}.agent.md`]: files[file].replace(
        /(?<=^name: )(?:label|Label)/m,
        `$&-${index}`,
      ),
    });
  const { stderr } = await copilot(['--agent', 'absent', '-p', 'hi'], directory);
  const listed = /available: *(.*)/.exec(stderr)?.[1].split(', ');
  if (!listed) throw new Error(`Copilot listed no agents: ${stderr}`);
  const loaded = new Set(listed.map((name) => Number(/-(\d+)/.exec(name)?.[1])));
  return cases.map((_, index) => (loaded.has(index) ? 'loads' : 'refuses'));
}
