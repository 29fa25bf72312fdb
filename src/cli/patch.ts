// `patch`.
import { commandLine } from '../base/command-line.js';
import type { Kind } from '../catalog/model.js';
import { checkoutFolder } from '../install/patch/checkout.js';
import { checkOutSource, dropPatch, makePatch } from '../install/patch/patch.js';
import { patchPath } from '../lock/patches.js';
import { inScope } from '../report/scope.js';
import { clean } from '../report/text.js';
import { printOutcome, type WriteFlags } from './consumers.js';
import { projectRoot } from './scope.js';
import { network, print } from './terminal.js';

export async function patchCommand(
  kind: Kind,
  name: string,
  flags: WriteFlags & { edit?: boolean; drop?: boolean },
): Promise<void> {
  const { dryRun, force, edit, drop, json, global } = flags;
  const id = `${kind}/${name}`;
  const root = projectRoot(flags);
  const work = edit ? checkOutSource : drop ? dropPatch : makePatch;
  const outcome = await work(root, id, { dryRun, force, network: network(flags.offline) });
  if (!edit || json || dryRun) printOutcome(outcome, flags);
  if (json || dryRun) return;
  const shown = (path: string): string => (global ? `${root}/${path}` : path);
  const step = outcome.files.find(({ path }) => path === patchPath(id));
  const next = inScope(`\`${commandLine('aix', 'patch', kind, name)}\``, flags);
  if (edit) print(clean(`Edit the source in ${shown(checkoutFolder(id))}, then run ${next}.`));
  else if (step?.action === 'delete') print(clean(`Deleted ${shown(step.path)}.`));
  else if (step) print(clean(`Saved ${shown(step.path)}.${global ? '' : ' Commit it with aix.lock.'}`));
}
