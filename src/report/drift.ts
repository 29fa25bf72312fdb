import { unique } from '../base/collections.js';
import { plural } from '../base/phrases.js';
import type { CheckResult } from '../install/check.js';
import type { Drift } from '../lock/drift.js';
import { isPatchPath, patchCommands } from '../lock/patches.js';
import { assemble, code, listOf, row, tableOf, text } from './markdown.js';
import { clean, paragraphs, table } from './text.js';

export function driftRemedy(drift: readonly Drift[], isHome = false): string {
  const commit = isHome ? '' : ', and commit the result';
  if (drift.some(({ isConflict }) => isConflict))
    return `Run \`aix sync\`, which resolves the conflicts in what it installed${commit}.`;
  if (drift.some(({ strayPin }) => strayPin))
    return 'Restore aix.lock from a commit that you trust, or run `aix update` to pin what the ref means now.';
  if (drift.some(({ unvouched }) => unvouched === 'newer')) return 'Upgrade aix, and verify again.';
  if (drift.every(({ unvouched }) => unvouched))
    return `Run \`aix sync --force\`, which writes them as this release does and moves no pin${commit}.`;
  const added = drift.flatMap(({ isAdded, resource }) => (isAdded ? (resource ?? []) : []));
  if (added.length > 0)
    return `Remove those keys. If they are meant, add them to the source in a patch: ${patchCommands(added, '--edit')}.`;
  const edited = drift.flatMap(({ state, resource }) => (state === 'edited' ? (resource ?? []) : []));
  if (edited.length > 0 && !drift.some(({ forged }) => forged))
    return `Keep the edits with ${patchCommands(edited)}, or discard them with \`aix sync --force\`.`;
  if (drift.some(({ state, path }) => state === 'missing' && isPatchPath(path)))
    return `Restore the patch${isHome ? '' : ' and commit it'}, or run \`aix sync\` to install without it.`;
  const needsForce = drift.some(({ state, forged }) => state === 'edited' || forged);
  return needsForce
    ? 'Make the change in the source instead, and run `aix sync --force` to discard it here.'
    : `Run \`aix sync\`${commit}.`;
}

function verdict({ drift, resources }: CheckResult): string {
  return drift.length === 0
    ? `no drift in ${plural(resources, 'resource')}`
    : `drift in ${plural(unique(drift.map(({ path }) => path)).length, 'file')}`;
}

export function driftText(result: CheckResult): string {
  const { drift } = result;
  return paragraphs(
    table(drift.map(({ state, path, message }) => [state, path, message])).flatMap((line, index) => [
      line,
      ...(drift[index]?.excerpt ?? []).map((each) => `  ${clean(each)}`),
    ]),
    result.warnings.map((warning) => `[WARN] ${clean(warning)}`),
    [`Found ${verdict(result)}.${drift.length > 0 ? ` ${driftRemedy(drift, result.isHome)}` : ''}`],
  );
}

export function driftJson({ drift, warnings }: CheckResult): object {
  return {
    version: 1,
    changed: drift.length > 0,
    drift: drift.map(({ path, state, resource, message }) => ({ path, state, resource, message })),
    ...(warnings.length > 0 && { warnings }),
  };
}

export function driftMarkdown(result: CheckResult, limit: number): string {
  const { drift } = result;
  const rows = drift.map(({ path, state, message, excerpt = [] }) =>
    row(code(path), state, [text(message), ...excerpt.map((line) => code(line))].join('<br>')),
  );
  const title = `## ${drift.length > 0 ? '❌' : '✅'} aix: ${verdict(result)}`;
  return assemble(
    [
      title,
      drift.length > 0 ? driftRemedy(drift) : '',
      tableOf('', ['File', 'State', ''], rows),
      listOf('### ⚠️ Warnings', result.warnings.map(text)),
    ],
    limit,
  );
}
