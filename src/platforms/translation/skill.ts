// Skills are one format for every assistant. What differs is the folder.
import { unique } from '../../base/collections.js';
import { quote } from '../../base/phrases.js';
import { MAIN_FILE } from '../../catalog/model.js';
import { isOn, type Prompt } from '../../catalog/prompt.js';
import { listItems } from '../../catalog/tools.js';
import { formatMarkdown, parseFrontmatter, setField } from '../../formats/frontmatter.js';
import { applyEdits, type Edit, TextFile } from '../../formats/text.js';
import { maxPromptBytes } from '../claude/prompt-facts.js';
import { PLATFORMS } from '../index.js';
import type { Output, Platform, PlatformId, PromptJob } from '../platform.js';
import { notePlaceholders } from './placeholders.js';
import { numberedIn } from './positions.js';
import { type Mend, mendedValues } from './repairs.js';

const SHARED = ['.agents/skills', '.claude/skills'];
const COPILOT_BYTES = 1024 * 1024;
/** Fields whose absence changes what a skill does. */
const BEHAVIOUR = ['hooks', 'context', 'disallowed-tools', 'disable-model-invocation'];

/** The fewest folders that reach all of the assistants. */
export function skillFolders(platforms: readonly PlatformId[]): string[] {
  const reads = (id: PlatformId, folder: string): boolean => PLATFORMS[id].skillFolders.includes(folder);
  const sharing = platforms.filter((id) => SHARED.some((folder) => reads(id, folder)));
  const one = SHARED.find((folder) => sharing.every((id) => reads(id, folder)));
  return [
    ...(sharing.length === 0 ? [] : one ? [one] : SHARED),
    ...privateFolders(platforms.filter((id) => !sharing.includes(id))),
  ];
}

/** Each assistant's own folder, which no other that matters here reads. */
export function privateFolders(platforms: readonly PlatformId[]): string[] {
  return unique(platforms.map((id) => PLATFORMS[id].skillFolders[0]));
}

/**
 * SKILL.md as every assistant can read it: valid YAML with no BOM, the name that it is installed
 * under, and a description. A file that is all that already comes back byte for byte.
 */
export function skillText(
  { name, description, prompt, relocate }: PromptJob,
  links: Edit[],
  mends: Mend[],
): string {
  const afresh = (): string => {
    const body = applyEdits(prompt.file.text, links).slice(prompt.body.start);
    return relocate(
      formatMarkdown({ ...(prompt.fields.value as object), name, description, ...mendedValues(mends) }, body),
    );
  };
  if (mends.length > 0) return afresh();
  let text = applyEdits(prompt.file.text, [...(prompt.frontmatter.repair?.edits ?? []), ...links]);
  const parse = () => parseFrontmatter(new TextFile(MAIN_FILE.skill, Buffer.from(text)));
  const edit = (change: (frontmatter: Prompt['frontmatter']) => Edit): void => {
    text = applyEdits(text, [change(parse())]);
  };
  if (!prompt.fields.get('description').string?.trim())
    edit((frontmatter) => setField(frontmatter, 'description', description));
  if (prompt.fields.get('name').string !== name) edit((frontmatter) => setField(frontmatter, 'name', name));
  // A line cannot be added to every header: not to `{}`, nor to one that is indented.
  const isBroken = text !== prompt.file.text && parse().problem !== undefined;
  return isBroken ? afresh() : relocate(text);
}

export function noteSkillLosses(job: PromptJob, { id, skillFields }: Platform, out: Output): void {
  const { fields, body, file } = job.prompt;
  notePlaceholders(job, id, out);
  const limit = id === 'claude' ? maxPromptBytes({ ...job.prompt, plugin: undefined }) : COPILOT_BYTES;
  if ((id === 'claude' || id === 'copilot') && Buffer.byteLength(file.text) > limit)
    out.lose(`will skip a skill of more than ${limit} bytes`);
  if (skillFields === true) return;
  for (const field of BEHAVIOUR.map((key) => fields.get(key))) {
    const isSet = field.key === 'disable-model-invocation' ? isOn(field) : Boolean(field.value);
    if (isSet && !skillFields.includes(field.key))
      out.lose(`will ignore the field ${quote(field.key)}`, field);
  }
  const [run] = body.inlineShell;
  if (run) out.lose('cannot run inline shell in a skill', file.at(run.start, run.end));
  const names = ['ARGUMENTS', ...listItems(fields.get('arguments')).map(({ text }) => text)];
  const argument = body.find(/(?<!\\)\$([\w-]{1,64})/g).find(({ text }) => names.includes(text));
  if (argument && (id === 'codex' || id === 'gemini'))
    out.lose(`cannot fill in $${argument.text} in a skill`, file.at(argument.start, argument.end));
  const [position] = id !== 'copilot' && fields.get('argument-hint').exists ? numberedIn(body) : [];
  if (position)
    out.lose(
      `cannot fill in ${position.text} in a skill as Claude Code does`,
      file.at(position.start, position.end),
    );
}
