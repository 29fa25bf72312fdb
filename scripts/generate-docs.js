// Writes docs/rules.md from the built CLI, and the tables in docs/action.md from action.yml.
// With --check it writes nothing, and fails if either is out of date.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { aix, ROOT, scratch, writeFiles } from './harness.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const PREAMBLE = `# Rules

<!-- Written by \`npm run docs\` from the definitions in src/rules/checks. -->

Each rule is shown with an input that breaks it, and what \`aix validate\` says of that input. The severity is the gravest
that the rule reports. "Fixable" means that \`--fix\` mends the cases where no guess is needed.
[Validating](validating.md) says how to change a severity or suppress a finding.
`;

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
    return `${heading}### ${id}\n\n**${severity}${fixable ? ', fixable' : ''}.** ${summary} ${why}\n\n\`\`\`\`text\n${example}${said}\n\`\`\`\`\n`;
  });
  return [PREAMBLE, ...sections].join('\n');
}

function actionPage() {
  const { inputs, outputs } = parse(read('action.yml'));
  const rows = (fields, cells) =>
    Object.entries(fields).map(([name, field]) => `| \`${name}\` | ${cells(field)} |`);
  const tables = [
    '| Input | Default | Meaning |\n| --- | --- | --- |',
    ...rows(
      inputs,
      (input) => `${input.default === undefined ? '' : `\`${input.default}\``} | ${input.description}`,
    ),
    '\n| Output | Meaning |\n| --- | --- |',
    ...rows(outputs, (output) => output.description),
  ];
  return read('docs/action.md').replace(
    /(?<=<!-- prettier-ignore-start -->\n)[^]*?(?=<!-- prettier-ignore-end -->)/,
    () => `${tables.join('\n')}\n`,
  );
}

for (const [file, text] of Object.entries({ 'docs/rules.md': rulesPage(), 'docs/action.md': actionPage() })) {
  if (!process.argv.includes('--check')) fs.writeFileSync(path.join(ROOT, file), text);
  else if (read(file) !== text) {
    console.error(`${file} is out of date. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
}
