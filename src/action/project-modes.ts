// `mode: sync` and `mode: check`.
import { checkProject } from '../install/check.js';
import { install } from '../install/install.js';
import type { Outcome } from '../install/outcome.js';
import { sync } from '../install/sync.js';
import { driftJson, driftMarkdown, driftRemedy, driftText } from '../report/drift.js';
import { heldBackLine } from '../report/held-back.js';
import { outcomeJson, outcomeMarkdown, outcomeText } from '../report/outcome.js';
import { clean } from '../report/text.js';
import { checkHoldsHead, readEvent } from './event.js';
import type { Inputs } from './inputs.js';
import {
  annotate,
  fromRepositoryRoot,
  log,
  PLAIN,
  setOutputs,
  SHOWN_PER_LEVEL,
  SUMMARY_LIMIT,
  type Verdict,
  writeReport,
  writeSummary,
} from './runner.js';

export function reportOutcome(outcome: Outcome, { mode }: Inputs): void {
  const { changed, heldBack = [] } = outcome;
  const warnings = [...heldBack.map(heldBackLine), ...outcome.warnings];
  log(outcomeText(outcome, PLAIN));
  for (const warning of warnings.slice(0, SHOWN_PER_LEVEL))
    annotate('warning', clean(warning), { title: 'aix' });
  writeSummary(
    outcomeMarkdown(outcome, `## aix ${mode}${outcome.dryRun ? ' (dry run)' : ''}`, SUMMARY_LIMIT),
  );
  writeReport(outcomeJson(outcome));
  setOutputs({ changed, warnings: warnings.length });
}

export async function syncMode(inputs: Inputs): Promise<Verdict> {
  const { path, repos, frozen, dryRun, platforms, network } = inputs;
  const options = { frozen, dryRun, platforms, network };
  const edits = repos.length + inputs.install.length > 0;
  reportOutcome(
    await (edits ? install(path, inputs.install, { ...options, repos }) : sync(path, options)),
    inputs,
  );
  return 'passed';
}

export async function checkMode({ path, platforms, network, verify, failOn }: Inputs): Promise<Verdict> {
  await checkHoldsHead(path, readEvent());
  const result = await checkProject(path, { platforms, network, verify });
  const { drift } = result;
  // Past ten, the runner keeps an annotation in the log, where it still names its file.
  for (const each of drift) {
    const file = fromRepositoryRoot(path, each.path);
    annotate('error', `${clean(`${each.path}: ${each.message}`)}\n${driftRemedy([each])}`, {
      title: `aix: ${each.state}`,
      file,
      startLine: 1,
    });
  }
  log(driftText(result));
  writeSummary(driftMarkdown(result, SUMMARY_LIMIT));
  writeReport(driftJson(result));
  setOutputs({ changed: drift.length > 0, errors: drift.length });
  return drift.length > 0 && failOn !== 'never' ? 'failed' : 'passed';
}
