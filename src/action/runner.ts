// What the Action tells the runner: log lines, annotations, the summary and outputs.
import * as core from '@actions/core';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import picocolors from 'picocolors';
import type { AixError } from '../base/errors.js';
import { realPath } from '../base/files.js';
import { relativePath } from '../base/paths.js';
import { findGitRoot } from '../git/worktree.js';
import { assemble, listOf, text } from '../report/markdown.js';
import { clean, defuse, errorText, jsonText } from '../report/text.js';
import type { Severity } from '../rules/finding.js';

export type Verdict = 'passed' | 'failed';

/** The runner drops a summary past 1 MiB, whole. */
export const SUMMARY_LIMIT = 1_000_000;
/** The runner shows this many annotations of each level for a step. */
export const SHOWN_PER_LEVEL = 10;
export const PLAIN = picocolors.createColors(false);

export function log(message: string): void {
  core.info(defuse(message));
}

export function annotate(level: Severity, message: string, properties?: core.AnnotationProperties): void {
  core[level](
    defuse(message),
    properties?.file ? { ...properties, file: defuse(clean(properties.file)) } : properties,
  );
}

export function setOutputs(outputs: Record<string, string | number | boolean>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) fs.appendFileSync(file, markdown);
}

/** Outputs are limited in size, so the report is a file, and the output is its path. */
export function writeReport(report: object): void {
  const directory = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), 'aix-'));
  fs.writeFileSync(path.join(directory, 'report.json'), `${jsonText(report)}\n`);
  setOutputs({ report: path.join(directory, 'report.json') });
}

export function workspace(): string {
  return realPath(process.env.GITHUB_WORKSPACE || process.cwd());
}

const roots = new Map<string, string>();

/** Annotations take paths from the root of the repository, wherever it is checked out. */
export function repositoryRoot(within: string): string {
  const root = roots.get(within) ?? findGitRoot(within) ?? workspace();
  roots.set(within, root);
  return root;
}

export function fromRepositoryRoot(directory: string, file: string): string {
  return relativePath(repositoryRoot(directory), path.resolve(directory, file));
}

export function reportFailure(error: AixError): void {
  const { at, details = [], hint = '' } = error.options;
  const project = path.resolve(core.getInput('path') || '.');
  const place =
    at && !path.isAbsolute(at.file)
      ? { file: fromRepositoryRoot(project, at.file), startLine: at.line, startColumn: at.column }
      : {};
  annotate('error', errorText(error).replace(/^Error: /, ''), { title: 'aix', ...place });
  try {
    setOutputs({ errors: 1 });
    // Small, since the mode may have written a full summary before it failed.
    writeSummary(
      assemble([`## ❌ aix: ${text(error.message)}`, listOf('', details.map(text)), text(hint)], 40_000),
    );
  } catch {
    // The runner's own files may be what failed, and the annotation has said so.
  }
}
