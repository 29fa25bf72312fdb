import { isScoped } from '../../catalog/instructions.js';
import type { InstructionJob, Output } from '../platform.js';

const MOST_GLOBS = 200;

/** Cursor splits its globs at every comma, so `*.{ts,js}` becomes two. */
function withoutBraces(globs: string[]): string[] {
  const expanded = globs.flatMap((glob) => {
    const [, before = '', choices, after = ''] = /^(.*?)\{([^{},]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
    return choices?.split(',').map((choice) => before + choice.trim() + after) ?? glob;
  });
  return expanded.length === globs.length || expanded.length > MOST_GLOBS ? globs : withoutBraces(expanded);
}

export function instruction(job: InstructionJob, out: Output): void {
  if (out.home) {
    out.lose("has no file for a user's own rules, so paste the text into its settings");
    return;
  }
  const { description, isOnRequest } = job.source;
  // It reads each value as the rest of its line, so quotes would be a part of the globs.
  const header = [
    description && `description: ${JSON.stringify(description.replace(/\s+/g, ' '))}`,
    isScoped(job) && `globs: ${withoutBraces(job.globs).join(',')}`,
    `alwaysApply: ${String(!isScoped(job) && !isOnRequest)}`,
  ];
  out.file(`.cursor/rules/${job.name}.mdc`, `---\n${header.filter(Boolean).join('\n')}\n---\n${job.text}`);
}
