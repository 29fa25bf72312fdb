import { structuredPatch } from 'diff';
import { plural } from '../base/phrases.js';
import type { Repair } from '../rules/repair.js';
import { clean, type Colors, paragraphs } from './text.js';

function patch({ path, before, after, renameTo, makeExecutable }: Repair, colors: Colors): string[] {
  const { hunks } = structuredPatch(path, path, before.toString(), after.toString(), '', '', { context: 1 });
  const tinted = (line: string): string =>
    (line.startsWith('+') ? colors.green : line.startsWith('-') ? colors.red : colors.dim)(
      clean(line.replace(/\r$/, '')),
    );
  return [
    colors.bold(`--- ${clean(path)}`),
    colors.bold(`+++ ${clean(renameTo ?? path)}${makeExecutable ? ' (now executable)' : ''}`),
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      colors.cyan(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
      ...lines.map(tinted),
    ]),
  ];
}

export function repairsText(repairs: readonly Repair[], dryRun: boolean, colors: Colors): string {
  if (repairs.length === 0) return 'Nothing to fix.';
  if (dryRun)
    return paragraphs(...repairs.map((repair) => patch(repair, colors)), [
      `Dry run: ${plural(repairs.length, 'file')} would be fixed. What follows would remain.`,
    ]);
  return repairs
    .map(
      ({ path, renameTo }) => `Fixed ${clean(path)}${renameTo === undefined ? '' : ` → ${clean(renameTo)}`}`,
    )
    .join('\n');
}
