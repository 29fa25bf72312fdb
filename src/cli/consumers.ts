// `sync`, `outdated` and `update`.
import { checkProject } from '../install/check.js';
import type { Outcome } from '../install/outcome.js';
import { sync } from '../install/sync.js';
import { correctionLines } from '../report/corrections.js';
import { driftJson, driftText } from '../report/drift.js';
import { movesPatch, movesText } from '../report/moves.js';
import { outcomeJson, outcomeText } from '../report/outcome.js';
import { inScope } from '../report/scope.js';
import { paragraphs, titled } from '../report/text.js';
import { projectRoot, type ScopeFlags } from './scope.js';
import { colors, network, print, printJson } from './terminal.js';

export interface WriteFlags extends ScopeFlags {
  dryRun?: boolean;
  json?: boolean;
  verbose?: boolean;
  force?: boolean;
  offline?: boolean;
  patch?: boolean;
  prefer?: 'patch' | 'source';
}

export function printOutcome(found: Outcome, flags: WriteFlags): void {
  const outcome = { ...found, warnings: found.warnings.map((warning) => inScope(warning, flags)) };
  if (flags.json) printJson(outcomeJson(outcome));
  else print(outcomeText(outcome, colors, flags));
}

export async function syncCommand(
  flags: WriteFlags & { frozen?: boolean; check?: boolean; verify?: boolean; pins?: 'ours' | 'theirs' },
): Promise<void> {
  const { frozen, dryRun, force, offline, verify, pins } = flags;
  if (!flags.check) {
    printOutcome(
      await sync(projectRoot(flags), {
        frozen,
        prefer: flags.prefer,
        pins,
        command: pins && ['sync', '--pins', pins],
        dryRun,
        force: force ? 'all' : undefined,
        network: network(offline),
      }),
      flags,
    );
    return;
  }
  const result = await checkProject(projectRoot(flags), { verify, network: network(offline) });
  if (flags.json) printJson(driftJson(result));
  else print(inScope(driftText(result), flags));
  if (result.drift.length > 0) process.exitCode = 1;
}

export async function outdatedCommand(
  flags: ScopeFlags & { json?: boolean; patch?: boolean },
): Promise<void> {
  const { findOutdated } = await import('../resolve/updates.js');
  const { moves, corrections } = await findOutdated(projectRoot(flags), network(), flags.patch);
  const behind = moves.filter(({ from, to }) => from !== to);
  const named = correctionLines(corrections);
  const jobs = [
    ...(behind.length > 0 ? ['update the pins'] : []),
    ...(named.length > 0 ? ['apply the corrections'] : []),
    ...(corrections.length > 0 && named.length === 0
      ? ['record in the lock that no correction changes a file here']
      : []),
  ];
  if (flags.json) {
    printJson({
      version: 1,
      outdated: jobs.length > 0,
      sources: moves.map((move) => ({ ...move, outdated: behind.includes(move) })),
      corrections: corrections.length > 0 ? corrections : undefined,
    });
    return;
  }
  print(
    paragraphs(
      [movesText(moves, colors)].filter(Boolean),
      flags.patch ? movesPatch(behind, colors) : [],
      titled('Corrections in this release of aix:', named),
      [
        jobs.length > 0
          ? inScope(`Run \`aix update\` to ${jobs.join(' and ')}.`, flags)
          : 'Everything is up to date.',
      ],
    ),
  );
}

export async function updateCommand(repos: string[], flags: WriteFlags): Promise<void> {
  const force = flags.force ? 'all' : undefined;
  printOutcome(
    await sync(projectRoot(flags), {
      move: repos,
      dryRun: flags.dryRun,
      patch: flags.patch,
      prefer: flags.prefer,
      force,
      network: network(),
    }),
    flags,
  );
}
