// Writes docs/rules.md from the built CLI, the lists in docs/action.md from action.yml, and the output of the
// examples that run. With --check it writes nothing, and fails if a page is out of date.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { aix, ROOT, scratch, writeFiles } from './harness.js';
import { replay, TRANSCRIPTS } from './transcripts.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const PREAMBLE = `# Rules

<!-- Written by \`npm run docs\` from the definitions in src/rules/checks. -->

Each rule is shown with an input that breaks it, and what \`aix validate\` reports for it. The severity is the highest
that the rule reports. "Fixable" means that \`--fix\` repairs the cases where no guess is needed.
[Validating](validating.md) says how to change a severity or suppress a finding.
`;

/** Breaks a paragraph at 120 columns, outside inline code. */
function wrap(text, indent = '') {
  const lines = [];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g)) {
    // At the start of a line, a lone "-" or "#" would begin a list or a heading.
    const fits =
      lines.length > 0 && (lines.at(-1).length + word.length < 120 || /^(?:[-+*#>]|\d+\.$)/.test(word));
    if (fits) lines[lines.length - 1] += ` ${word}`;
    else lines.push(lines.length > 0 ? indent + word : word);
  }
  return lines.join('\n');
}

function layOut({ id, example }) {
  for (const { path: file, text, base64, link } of example) {
    const directory = writeFiles(path.join(scratch, 'examples', id, path.dirname(file)), {});
    if (link) fs.symlinkSync(link, path.join(directory, path.basename(file)));
    else writeFiles(directory, { [path.basename(file)]: text ?? Buffer.from(base64, 'base64') });
  }
}

function exampleOf({ example }) {
  const shown = example.length > 3 ? example.slice(0, 1) : example;
  const blocks = shown.map(({ path: file, text, link }) => {
    if (text === undefined)
      return `# ${file}, ${link ? `a symbolic link to ${link}` : 'saved in another encoding'}`;
    const compact = /^[{[]/.test(text) && text.split('\n').length > 6 ? text.replace(/\s*\n\s*/g, ' ') : text;
    const lines = compact
      .trimEnd()
      .split('\n')
      .map((line) => line.replace(/\p{C}/gu, (char) => `\\u{${char.codePointAt(0).toString(16)}}`));
    return [`# ${file}`, ...lines.map((line) => (line.length > 240 ? `${line.slice(0, 240)}…` : line))].join(
      '\n',
    );
  });
  return [...blocks, ...(shown === example ? [] : [`# and ${example.length - 1} more like it`])].join('\n');
}

function rulesPage() {
  const rules = JSON.parse(aix(['rules', '--json'], scratch)).sort((a, b) => (a.id < b.id ? -1 : 1));
  rules.forEach(layOut);
  const { findings } = JSON.parse(
    aix(['validate', '--format', 'json', ...rules.map(({ id }) => id)], path.join(scratch, 'examples')),
  );
  const sections = rules.map((rule, index) => {
    const { id, severity, fixable, summary, why } = rule;
    const group = id.split('/')[0];
    const found = findings.find((finding) => finding.rule === id && finding.file.startsWith(`${id}/`));
    const said = found ? `\n\n→ ${found.file.slice(id.length + 1)}: ${found.message}` : '';
    // A made-up token in a page would still set off the scanners of whoever clones it.
    const example = id.startsWith('safety/')
      ? exampleOf(rule).replace(/\b(?=\w*\d)\w{16,}/g, (word) => `${word.slice(0, 4)}…`)
      : exampleOf(rule);
    const heading = rules[index - 1]?.id.startsWith(`${group}/`) ? '' : `## ${group}\n\n`;
    const about = wrap(`**${severity}${fixable ? ', fixable' : ''}.** ${summary} ${why}`);
    return `${heading}### ${id}\n\n${about}\n\n\`\`\`\`text\n${example}${said}\n\`\`\`\`\n`;
  });
  return [PREAMBLE, ...sections].join('\n');
}

function actionPage() {
  const { inputs, outputs } = parse(read('action.yml'));
  const items = (fields) =>
    Object.entries(fields).map(([name, field]) => {
      const fallback = field.default === undefined ? '' : ` (default \`${field.default}\`)`;
      return wrap(`- **\`${name}\`**${fallback}: ${field.description}`, '  ');
    });
  const lists = ['### Inputs\n', ...items(inputs), '\n### Outputs\n', ...items(outputs)];
  return read('docs/action.md').replace(
    /(?<=<!-- prettier-ignore-start -->\n)[^]*?(?=<!-- prettier-ignore-end -->)/,
    () => `${lists.join('\n')}\n`,
  );
}

const pages = [
  ['docs/rules.md', rulesPage()],
  ['docs/action.md', actionPage()],
  ...Object.entries(TRANSCRIPTS).map(([file, setup]) => [file, replay(read(file), setup)]),
];
for (const [file, text] of pages) {
  if (!process.argv.includes('--check')) fs.writeFileSync(path.join(ROOT, file), text);
  else if (read(file) !== text) {
    console.error(`${file} is out of date. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
}
