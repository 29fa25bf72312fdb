// A command, written as a skill for an assistant that has no commands.
import { truncate } from '../../base/phrases.js';
import { MAX_NAME_LENGTH } from '../../catalog/names.js';
import { formatMarkdown } from '../../formats/frontmatter.js';
import { MAX_DESCRIPTION } from '../faults/header-facts.js';
import type { Output, PromptJob } from '../platform.js';
import { argumentHint, carry } from './fields.js';
import { type Dialect, renderTemplate } from './template.js';

const SUFFIX = '-command';

/** Returns the skill's directory. */
export function writeCommandAsSkill(job: PromptJob, folder: string, dialect: Dialect, out: Output): string {
  let { name } = job;
  if (out.skills.has(name)) {
    name = `${name.slice(0, MAX_NAME_LENGTH - SUFFIX.length).replace(/-$/, '')}${SUFFIX}`;
    out.lose(`will list it with "${SUFFIX}" appended, because a skill has its name`);
  }
  const fields = {
    name,
    description: truncate(job.description, MAX_DESCRIPTION),
    'argument-hint': argumentHint(job),
    'disable-model-invocation': true,
  };
  out.file(
    `${folder}/${name}/SKILL.md`,
    formatMarkdown(carry(job, out, fields, ['arguments']), renderTemplate(job, dialect, out)),
  );
  return `${folder}/${name}`;
}
