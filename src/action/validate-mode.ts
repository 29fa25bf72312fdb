import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { writeAtomically } from '../base/files.js';
import { serverUrl } from '../git/url.js';
import { changesText } from '../report/changes.js';
import { countsPhrase } from '../report/counts.js';
import { byUrgency, findingsJson, sarif } from '../report/findings-data.js';
import { findingsMarkdown } from '../report/findings-markdown.js';
import { knownPhrase, verdictPhrase } from '../report/findings-text.js';
import { clean, jsonText } from '../report/text.js';
import { countOf } from '../rules/finding.js';
import { fails, rebase, validate, type Validation } from '../validate/validate.js';
import { publishCheckRun, showInStep, split } from './annotations.js';
import { keepComment } from './comment.js';
import { checkHoldsHead, type Event, findBase, hasBase, headCommit, readEvent } from './event.js';
import { ApiError, BODY_LIMIT, GitHub } from './github.js';
import type { Inputs } from './inputs.js';
import {
  annotate,
  fromRepositoryRoot,
  log,
  PLAIN,
  repositoryRoot,
  setOutputs,
  SUMMARY_LIMIT,
  type Verdict,
  writeReport,
  writeSummary,
} from './runner.js';

function causeOfRefusal({ message }: ApiError): string {
  const said = clean(message).replace(/\.$/, '');
  // These are GitHub's words for a permission that the job lacks.
  return /not accessible by integration/i.test(message)
    ? `${said}. The token is missing a permission, or is read-only as on a pull request from a fork`
    : said;
}

/** The API is an extra: whatever it refuses, the verdict stands, and one notice says what was left undone. */
class Extras {
  private readonly undone: { what: string; why: string }[] = [];
  private readonly github?: GitHub;

  constructor(token: string | undefined) {
    if (token !== undefined) this.github = new GitHub(token);
  }

  async attempt<T>(what: string | undefined, work: (github: GitHub) => Promise<T>): Promise<T | undefined> {
    let why = 'There is no token';
    try {
      if (this.github) return await work(this.github);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      why = causeOfRefusal(error);
    }
    if (what !== undefined) this.undone.push({ what, why });
    return undefined;
  }

  get notes(): string[] {
    const sentences = [...groupBy(this.undone, ({ why }) => why)].map(
      ([why, all]) => `${why}, so aix could not ${all.map(({ what }) => what).join(' or ')}.`,
    );
    return sentences.length > 0 ? [`${sentences.join(' ')} The job summary has the report.`] : [];
  }
}

async function changedFiles(
  { base }: Validation,
  { pull_request: pull }: Event,
  extras: Extras,
): Promise<Set<string>> {
  if (base || pull?.number === undefined) return base?.changedFiles ?? new Set();
  const route = 'GET /repos/{owner}/{repo}/pulls/{pull_number}/files';
  const files = await extras.attempt(undefined, (github) =>
    github.list<{ filename: string }>(route, { pull_number: pull.number }),
  );
  return new Set(files?.map(({ filename }) => filename));
}

/** A review with no "New powers" must not pass for one that found none. */
function uncomparedNotes(reason: string | undefined, event: Event, onlyNew: boolean): string[] {
  const costs = [
    ...(onlyNew ? ['all findings are reported, not only new ones'] : []),
    ...(hasBase(event) ? ['changes and new powers are not shown'] : []),
  ].join(', and ');
  if (reason === undefined || !costs) return [];
  return [`${costs.charAt(0).toUpperCase()}${costs.slice(1)}, because ${clean(reason).replace(/\.$/, '')}.`];
}

export async function validateMode(inputs: Inputs): Promise<Verdict> {
  const { onlyNew, platforms, cwd } = inputs;
  const event = readEvent();
  const root = repositoryRoot(inputs.path);
  await checkHoldsHead(inputs.path, event);
  const network = { token: inputs.token };
  const found = await findBase(inputs.path, event, network);
  const base = 'commit' in found ? { commit: found.commit, network, optional: true } : undefined;
  const options = { paths: [inputs.path], cwd: root, platforms };
  const validation = await validate({
    ...options,
    base: base && { ...base, onlyNew, changes: true, patch: true },
  });
  const notes = uncomparedNotes('reason' in found ? found.reason : validation.uncompared, event, onlyNew);
  const { findings } = validation;
  const hasFailed = fails(findings, inputs.failOn);

  setOutputs({ errors: countOf(findings, 'error'), warnings: countOf(findings, 'warning') });
  writeReport({
    ...findingsJson({ ...validation, findings: rebase(findings, root, cwd) }),
    changes: validation.base?.changes,
  });
  if (inputs.sarifFile) {
    // An upload replaces the last one, so code scanning would close a finding that was left out as fixed.
    const all = validation.base?.known
      ? await validate({ ...options, base: base && { ...base, onlyNew: false } })
      : validation;
    const report = sarif(all.findings, { fingerprints: false });
    writeAtomically(path.resolve(cwd, inputs.sarifFile), `${jsonText(report)}\n`);
  }
  const { GITHUB_REPOSITORY: repository, GITHUB_SHA: checkedOut } = process.env;
  const blobUrl = repository && checkedOut ? `${serverUrl()}/${repository}/blob/${checkedOut}` : undefined;
  writeSummary(findingsMarkdown(validation, { limit: SUMMARY_LIMIT, blobUrl, notes }));

  const extras = new Extras(inputs.token);
  const folder = fromRepositoryRoot(inputs.path, '.');
  const [pull, head] = [event.pull_request?.number, headCommit(event)];
  if (inputs.comment && pull !== undefined && !inputs.dryRun) {
    const markdown = findingsMarkdown(validation, { limit: BODY_LIMIT, blobUrl, notes });
    await extras.attempt('comment (pull-requests: write)', (github) =>
      keepComment(github, pull, folder + platforms.join(), markdown),
    );
  }
  const overflows = split(findings, notes.length).rest.length > 0;
  const ordered = byUrgency(
    findings,
    overflows ? await changedFiles(validation, event, extras) : validation.base?.changedFiles,
  );
  const { rest } = split(ordered, notes.length + extras.notes.length);
  if (rest.length > 0 && head !== undefined && !inputs.dryRun) {
    await extras.attempt('annotate past ten findings of a level (checks: write)', (github) =>
      publishCheckRun(github, rest, head, [folder, ...platforms].filter(Boolean).join(', ')),
    );
  }

  const notices = [...notes, ...extras.notes];
  showInStep(ordered, notices.length);
  for (const notice of notices) annotate('notice', notice, { title: 'aix' });
  if (validation.base?.changes.length) log(changesText(validation.base.changes, PLAIN));
  log(
    `Checked ${countsPhrase(validation.resources)}: ${verdictPhrase(validation)}. ${knownPhrase(validation)}`.trimEnd(),
  );
  return hasFailed ? 'failed' : 'passed';
}
