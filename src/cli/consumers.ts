// `sync`, `outdated` and `update`.
import { findProject } from '../config/find.js';
import { checkProject } from '../install/check.js';
import type { Outcome } from '../install/outcome.js';
import { sync } from '../install/sync.js';
import { driftJson, driftText } from '../report/drift.js';
import { movesText } from '../report/moves.js';
import { outcomeJson, outcomeText } from '../report/outcome.js';
import { colors, network, print, printJson } from './terminal.js';

export interface WriteFlags {
  dryRun?: boolean;
  json?: boolean;
  verbose?: boolean;
  force?: boolean;
  offline?: boolean;
}

/** The one place that decides which project a command works on. */
export function currentProject(): string | undefined {
  return findProject(process.cwd());
}

export function projectRoot(): string {
  return currentProject() ?? process.cwd();
}

export function printOutcome(outcome: Outcome, { json, verbose }: WriteFlags): void {
  if (json) printJson(outcomeJson(outcome));
  else print(outcomeText(outcome, colors, verbose));
}

export async function syncCommand(
  flags: WriteFlags & { frozen?: boolean; check?: boolean; verify?: boolean },
): Promise<void> {
  const { frozen, dryRun, force, offline, verify } = flags;
  if (!flags.check) {
    printOutcome(
      await sync(projectRoot(), {
        frozen,
        dryRun,
        force: force ? 'all' : undefined,
        network: network(offline),
      }),
      flags,
    );
    return;
  }
  const result = await checkProject(projectRoot(), { verify, network: network(offline) });
  if (flags.json) printJson(driftJson(result));
  else print(driftText(result));
  if (result.drift.length > 0) process.exitCode = 1;
}

export async function outdatedCommand({ json }: { json?: boolean }): Promise<void> {
  const moves = await (await import('../resolve/updates.js')).findOutdated(projectRoot(), network());
  const behind = moves.filter(({ from, to }) => from !== to);
  if (json)
    printJson({
      version: 1,
      outdated: behind.length > 0,
      sources: moves.map((move) => ({ ...move, outdated: behind.includes(move) })),
    });
  else
    print(
      `${movesText(moves, colors)}\n\n${behind.length > 0 ? '`aix update` moves the pins.' : 'Everything is up to date.'}`.trimStart(),
    );
}

export async function updateCommand(repos: string[], flags: WriteFlags): Promise<void> {
  const force = flags.force ? 'all' : undefined;
  printOutcome(
    await sync(projectRoot(), { move: repos, dryRun: flags.dryRun, force, network: network() }),
    flags,
  );
}
