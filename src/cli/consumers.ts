// `sync`, `outdated` and `update`.
import { checkProject } from '../install/check.js';
import type { Outcome } from '../install/outcome.js';
import { sync } from '../install/sync.js';
import { driftJson, driftText } from '../report/drift.js';
import { movesPatch, movesText } from '../report/moves.js';
import { outcomeJson, outcomeText } from '../report/outcome.js';
import { inScope } from '../report/scope.js';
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
  const { json, verbose } = flags;
  const outcome = { ...found, warnings: found.warnings.map((warning) => inScope(warning, flags)) };
  if (json) printJson(outcomeJson(outcome));
  else print(outcomeText(outcome, colors, verbose, flags.patch));
}

export async function syncCommand(
  flags: WriteFlags & { frozen?: boolean; check?: boolean; verify?: boolean },
): Promise<void> {
  const { frozen, dryRun, force, offline, verify } = flags;
  if (!flags.check) {
    printOutcome(
      await sync(projectRoot(flags), {
        frozen,
        prefer: flags.prefer,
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
  const moves = await (
    await import('../resolve/updates.js')
  ).findOutdated(projectRoot(flags), network(), flags.patch);
  const behind = moves.filter(({ from, to }) => from !== to);
  if (flags.json)
    printJson({
      version: 1,
      outdated: behind.length > 0,
      sources: moves.map((move) => ({ ...move, outdated: behind.includes(move) })),
    });
  else
    print(
      `${[movesText(moves, colors), ...(flags.patch ? movesPatch(behind, colors) : [])].join('\n\n')}\n\n${behind.length > 0 ? inScope('Run `aix update` to update the pins.', flags) : 'Everything is up to date.'}`.trimStart(),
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
