import fs from 'node:fs';
import path from 'node:path';
import { findGitRoot } from '../git/worktree.js';
import { parsePlatforms, PLATFORM_IDS } from '../platforms/index.js';
import { countsPhrase } from '../report/counts.js';
import { byUrgency, findingsJson, sarif, workflowCommand } from '../report/findings-data.js';
import { findingsText, verdictPhrase } from '../report/findings-text.js';
import { type ValidateOptions } from '../validate/options.js';
import { fails, type FailOn, rebase, validate, type Validation } from '../validate/validate.js';
import { colors, print, printJson, warn } from './terminal.js';

interface Flags {
  format: 'pretty' | 'json' | 'github' | 'sarif';
  failOn: FailOn;
  platform?: string[];
  base?: string;
  fix?: boolean;
  dryRun?: boolean;
  verbose?: boolean;
}

async function optionsOf(
  given: string[],
  { platform = [], base }: Flags,
): Promise<ValidateOptions & { home: string }> {
  const cwd = fs.realpathSync(process.cwd());
  // In `--platform codex skills`, the list of platforms has swallowed a path.
  const isPath = (word: string, index: number): boolean =>
    index > 0 && !PLATFORM_IDS.some((id) => id === word) && fs.existsSync(word);
  const paths = [...given, ...platform.filter(isPath)];
  const home = path.resolve(cwd, paths[0] ?? '.');
  const commit =
    base === undefined ? undefined : await (await import('../validate/baseline.js')).resolveBase(home, base);
  return {
    cwd,
    home,
    paths: paths.length > 0 ? paths : ['.'],
    platforms: parsePlatforms(platform.filter((word, index) => !isPath(word, index))),
    base: commit === undefined ? undefined : { commit, onlyNew: true },
  };
}

async function fixThenValidate(
  options: ValidateOptions,
  { dryRun = false, format }: Flags,
): Promise<Validation> {
  const [{ fix }, { repairsText }] = await Promise.all([
    import('../validate/fix.js'),
    import('../report/repairs.js'),
  ]);
  const { repairs, validation } = await fix(options, dryRun);
  (format === 'pretty' ? print : warn)(`${repairsText(repairs, dryRun, colors)}\n`);
  return validation;
}

export async function validateCommand(paths: string[], flags: Flags): Promise<void> {
  const options = await optionsOf(paths, flags);
  const validation = await (flags.fix ? fixThenValidate(options, flags) : validate(options));
  const fromGitRoot = () =>
    rebase(validation.findings, options.cwd, findGitRoot(fs.realpathSync(options.home)) ?? options.cwd);
  if (flags.format === 'json') printJson(findingsJson(validation));
  else if (flags.format === 'sarif') printJson(sarif(fromGitRoot()));
  else if (flags.format === 'pretty') print(findingsText(validation, colors, flags.verbose ?? false));
  else {
    process.stdout.write(
      byUrgency(fromGitRoot())
        .map((finding) => `${workflowCommand(finding)}\n`)
        .join(''),
    );
    print(`Checked ${countsPhrase(validation.resources)}: ${verdictPhrase(validation)}.`);
  }
  if (fails(validation.findings, flags.failOn)) process.exitCode = 1;
}
