// The job summary and the pull request comment of a validation.
import { groupBy } from '../base/collections.js';
import { percentEncodePath } from '../base/hosts.js';
import { plural } from '../base/phrases.js';
import { PLATFORMS } from '../platforms/index.js';
import { countOf, type Finding } from '../rules/finding.js';
import type { Validation } from '../validate/validate.js';
import { changedTextSection } from './changed-text.js';
import { changeSections, changesPhrase } from './changes.js';
import { countsPhrase } from './counts.js';
import { byUrgency } from './findings-data.js';
import { knownPhrase, verdictPhrase } from './findings-text.js';
import { assemble, code, folded, link, row, type Section, tableOf, text } from './markdown.js';

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

export interface Page {
  limit: number;
  /** The URL that a file's path is put after, to link to it. */
  blobUrl?: string;
  /** Sentences of ours about the run itself. */
  notes?: string[];
}

function findingRow({ severity, file, line, message, hint, rule, fix }: Finding, { blobUrl }: Page): string {
  const url =
    blobUrl && `${blobUrl}/${percentEncodePath(file)}${/\.md$/i.test(file) ? '?plain=1' : ''}#L${line}`;
  const remedy = `${text(hint)}${fix ? ' Fixable with `aix validate --fix`.' : ''}`;
  return row(
    ICONS[severity],
    link(code(`${file}:${line}`), url),
    `**${text(message)}**<br>${remedy} <sub>${rule}</sub>`,
  );
}

function portability({ findings, platforms }: Validation): Section {
  const losses = findings.flatMap(({ portability: loss }) => loss ?? []);
  const rows = [...groupBy(losses, ({ resource }) => resource)].map(([resource, own]) => {
    const cells = platforms.map((id) => own.filter((loss) => loss.platforms.includes(id)).length);
    return row(
      code(resource),
      ...cells.map((count) => (count === 0 ? '✓' : `⚠️ ${plural(count, 'loss', 'losses')}`)),
    );
  });
  return tableOf(
    '### What is lost in each assistant',
    ['Resource', ...platforms.map((id) => PLATFORMS[id].title)],
    rows,
  );
}

/** Takes a validation with paths from the git root. */
export function findingsMarkdown(validation: Validation, page: Page): string {
  const { findings, resources, base } = validation;
  const ordered = byUrgency(findings, base?.changedFiles);
  const rows = (keep: (finding: Finding) => boolean) =>
    ordered.filter(keep).map((finding) => findingRow(finding, page));
  const columns = ['', 'Where', 'Finding'];
  const icon = countOf(findings, 'error') ? ICONS.error : countOf(findings, 'warning') ? ICONS.warning : '✅';
  const [notices, losses] = [
    rows(({ severity }) => severity === 'notice'),
    rows(({ severity, portability: loss }) => severity === 'warning' && !!loss),
  ];
  const { urgent, rest } = changeSections(base?.changes ?? []);
  const folds = [
    folded(`${plural(losses.length, 'loss', 'losses')} in detail`, tableOf('', columns, losses)),
    ...rest,
    folded(plural(notices.length, 'notice'), tableOf('', columns, notices)),
  ];
  return assemble(
    [
      `## ${icon} aix: ${verdictPhrase(validation)}`,
      [
        base?.changes.length ? changesPhrase(base.changes, true) : '',
        `Checked ${countsPhrase(resources)}.`,
        knownPhrase(validation),
      ]
        .filter(Boolean)
        .join(' '),
      ...(page.notes ?? []).map((note) => `> ${text(note)}`),
      tableOf(
        '### Errors',
        columns,
        rows(({ severity }) => severity === 'error'),
      ),
      ...urgent,
      tableOf(
        '### Warnings',
        columns,
        rows(({ severity, portability: loss }) => severity === 'warning' && !loss),
      ),
      portability(validation),
      changedTextSection(base?.changes ?? [], `aix diff ${base?.commit.slice(0, 12) ?? ''} --patch`),
      folds.some((fold) => fold.rows.length > 0) ? '### Details' : '',
      ...folds,
    ],
    page.limit,
  );
}
