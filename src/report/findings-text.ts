import { groupBy } from '../base/collections.js';
import { plural } from '../base/phrases.js';
import { countOf, type Finding, SEVERITIES } from '../rules/finding.js';
import type { Validation } from '../validate/validate.js';
import { countsPhrase } from './counts.js';
import { clean, type Colors, paragraphs, short } from './text.js';

const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' } as const;

export function verdictPhrase({ findings, base }: Validation): string {
  const counts = SEVERITIES.flatMap((severity) =>
    countOf(findings, severity) ? [plural(countOf(findings, severity), severity)] : [],
  );
  return counts.join(', ') || (base?.known ? 'no new problems' : 'no problems');
}

export function knownPhrase({ base }: Validation): string {
  return base?.known ? `Left out: ${plural(base.known, 'finding')} that ${short(base.commit)} has too.` : '';
}

/** One line, as compilers write it. */
export function findingLine({ file, line, column, severity, message, rule }: Finding): string {
  return `${clean(file)}:${line}:${column}: ${severity}: ${message} (${rule})`;
}

function block(
  { line, column, severity, message, rule, excerpt, hint, fix }: Finding,
  colors: Colors,
): string[] {
  const tint = colors[TINTS[severity]];
  const gutter = ' '.repeat(String(line).length);
  const source = excerpt && [
    `    ${colors.dim(`${line} |`)} ${excerpt.text}`.trimEnd(),
    `    ${colors.dim(`${gutter} |`)} ${' '.repeat(excerpt.start)}${tint('^'.repeat(Math.max(1, excerpt.end - excerpt.start)))}`,
  ];
  return [
    `  ${line}:${column}  ${tint(severity)}  ${message}  ${colors.dim(rule)}`,
    ...(source ?? []),
    `    ${colors.dim('hint:')} ${hint}${fix ? colors.green(' (fixable)') : ''}`,
  ];
}

function foldedNotices(notices: Finding[], colors: Colors): string[] {
  return [...groupBy(notices, ({ rule }) => rule)].map(([rule, [first, ...rest]]) => {
    const more = rest.length > 0 ? `, and ${rest.length} more (--verbose lists them)` : '';
    return `${colors.cyan('notice')}  ${clean(first.file)}:${first.line}: ${first.message}${more}  ${colors.dim(rule)}`;
  });
}

export function findingsText(validation: Validation, colors: Colors, verbose: boolean): string {
  const { findings, resources } = validation;
  const isFolded = ({ severity }: Finding): boolean => severity === 'notice' && !verbose;
  const files = [
    ...groupBy(
      findings.filter((finding) => !isFolded(finding)),
      ({ file }) => file,
    ),
  ];
  const fixable = findings.filter(({ fix }) => fix).length;
  const tint = countOf(findings, 'error')
    ? colors.red
    : countOf(findings, 'warning')
      ? colors.yellow
      : colors.green;
  return paragraphs(
    ...files.map(([file, own]) => [
      colors.underline(clean(file)),
      ...own.flatMap((finding) => block(finding, colors)),
    ]),
    foldedNotices(findings.filter(isFolded), colors),
    [
      fixable > 0 ? `${plural(fixable, 'finding')} can be fixed with \`aix validate --fix\`.` : '',
      knownPhrase(validation),
      `Checked ${countsPhrase(resources)}: ${tint(verdictPhrase(validation))}.`,
    ].filter(Boolean),
  );
}
