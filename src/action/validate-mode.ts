import path from 'node:path';
import { writeAtomically } from '../base/files.js';
import { fails, rebase, validate, type Validation } from '../authoring/validate.js';
import { serverUrl } from '../git/url.js';
import { changesText } from '../report/changes.js';
import { countsPhrase } from '../report/counts.js';
import { byUrgency, findingsJson, sarif } from '../report/findings-data.js';
import { findingsMarkdown } from '../report/findings-markdown.js';
import { knownPhrase, verdictPhrase } from '../report/findings-text.js';
import { clean, jsonText } from '../report/text.js';
import { countOf } from '../rules/finding.js';
import { publishCheckRun, showInStep, split } from './annotations.js';
import { keepComment } from './comment.js';
import { type Event, findBase, headCommit, readEvent } from './event.js';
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

/** The API is an extra: whatever it refuses, the verdict stands, and one notice says what was left undone. */
class Extras {
  private readonly undone: string[] = [];
  private cause?: ApiError;

  constructor(private readonly token: string | undefined) {}

  async attempt<T>(what: string | undefined, work: (github: GitHub) => Promise<T>): Promise<T | undefined> {
    try {
      if (this.token !== undefined) return await work(new GitHub(this.token));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (what !== undefined) this.cause ??= error;
    }
    if (what !== undefined) this.undone.push(what);
    return undefined;
  }

  get notes(): string[] {
    if (this.undone.length === 0) return [];
    const why = !this.cause
      ? 'There is no token'
      : this.cause.isForbidden
        ? 'The token is read-only, as on a pull request from a fork'
        : clean(this.cause.message);
    return [`${why}, so aix could not ${this.undone.join(' or ')}. The job summary has the report.`];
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

export async function validateMode(inputs: Inputs): Promise<Verdict> {
  const { onlyNew, platforms, cwd } = inputs;
  const event = readEvent();
  const root = repositoryRoot(inputs.path);
  const found = await findBase(inputs.path, event, { token: inputs.token });
  const base = 'commit' in found ? { commit: found.commit, onlyNew, changes: true } : undefined;
  const notes =
    'reason' in found && onlyNew
      ? [`All findings are reported, not only new ones, because ${found.reason}.`]
      : [];
  const validation = await validate({ paths: [inputs.path], cwd: root, platforms, base });
  const { findings } = validation;
  const hasFailed = fails(findings, inputs.failOn);

  setOutputs({ errors: countOf(findings, 'error'), warnings: countOf(findings, 'warning') });
  writeReport({
    ...findingsJson({ ...validation, findings: rebase(findings, root, cwd) }),
    changes: validation.base?.changes,
  });
  if (inputs.sarifFile)
    writeAtomically(path.resolve(cwd, inputs.sarifFile), `${jsonText(sarif(findings))}\n`);
  const { GITHUB_REPOSITORY: repository, GITHUB_SHA: checkedOut } = process.env;
  const blobUrl = repository && checkedOut ? `${serverUrl()}/${repository}/blob/${checkedOut}` : undefined;
  writeSummary(findingsMarkdown(validation, { limit: SUMMARY_LIMIT, blobUrl, notes }));

  const extras = new Extras(inputs.token);
  const [pull, head] = [event.pull_request?.number, headCommit(event)];
  if (inputs.comment && pull !== undefined && !inputs.dryRun) {
    const markdown = findingsMarkdown(validation, { limit: BODY_LIMIT, blobUrl, notes });
    await extras.attempt('comment (pull-requests: write)', (github) =>
      keepComment(github, pull, fromRepositoryRoot(inputs.path, '.') + platforms.join(), markdown),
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
      publishCheckRun(github, rest, head, hasFailed),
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
