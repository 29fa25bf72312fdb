// A resource in an assistant's own format: unchanged for that assistant, and through the model for the others.
import { join } from '../../base/paths.js';
import type { ConvertedServer, Gap } from '../../catalog/conversion.js';
import type { Dialect, Server } from '../../catalog/model.js';
import { SYNTAXES } from '../../catalog/native.js';
import { installName } from '../../catalog/offers.js';
import { isOn, type Prompt } from '../../catalog/prompt.js';
import { readText } from '../../catalog/read.js';
import { Field } from '../../formats/field.js';
import { parseFrontmatter, setField } from '../../formats/frontmatter.js';
import { applyEdits } from '../../formats/text.js';
import { formatToml } from '../../formats/toml.js';
import type { Tree } from '../../tree/tree.js';
import type { Output, Platform, PlatformId, PromptJob } from '../platform.js';
import { respell, withModelRoots } from '../reading/conversion.js';
import { CONVERTERS } from '../reading/converters.js';

type Native = NonNullable<Prompt['native']>;

function isOwner(id: PlatformId, dialect: Dialect): boolean {
  return id === (dialect === 'vscode' ? 'copilot' : dialect);
}

/** Reports what an assistant will miss, and says whether anything is left to write. */
export function noteGaps(gaps: Gap[], id: PlatformId, out: Output): boolean {
  const fatal = gaps.find(({ isFatal }) => isFatal);
  for (const { predicate, field, except } of fatal ? [fatal] : gaps)
    if (!except?.includes(id)) out.lose(predicate, field);
  return !fatal;
}

/** The source's own text, but for its name and for paths into its package. */
function ownText({ name, description, prompt, relocate }: PromptJob, { file, root }: Native): string {
  const declared = root.get('name');
  const isRenamed = declared.exists && name !== installName(prompt);
  let { text } = file;
  if (prompt.dialect === 'codex') {
    const { start = 0, end = 0 } = declared.at;
    if (isRenamed) text = applyEdits(text, [{ start, end, text: JSON.stringify(name) }]);
    // The source's config.toml may have given these.
    const missing = Object.entries({ name, description }).filter(([key]) => !root.get(key).exists);
    if (missing.length > 0) text = formatToml(Object.fromEntries(missing)) + text;
  } else if (isRenamed && file.path.endsWith('.md'))
    text = applyEdits(text, [setField(parseFrontmatter(file), 'name', name)]);
  return `${file.bom ? '\uFEFF' : ''}${relocate(text)}`;
}

/** Writes an agent or a command that has a dialect. `write` is the translator for the model. */
export function writeDialectPrompt(
  job: PromptJob,
  id: PlatformId,
  out: Output,
  write: (job: PromptJob, out: Output) => void,
): void {
  const { prompt } = job;
  const { dialect, native, kind, fields } = prompt;
  if (!dialect || !native || kind === 'skill') {
    write(job, out);
    return;
  }
  const home = isOwner(id, dialect) ? CONVERTERS[dialect].homes?.[kind] : undefined;
  if (home) out.file(home.replace('*', job.name), ownText(job, native));
  // Copilot CLI reads no prompt files, so it needs a translation beside VS Code's.
  if (home && dialect !== 'vscode') return;
  const located: Output = {
    ...out,
    // The translator's places are in the converted text, which is in no file.
    lose: (predicate, at) =>
      out.lose(
        home ? `${predicate} (in the CLI)` : predicate,
        at instanceof Field ? native.root.get(...at.path) : native.file.at(0),
      ),
  };
  if (!noteGaps(native.gaps, id, located)) return;
  // Only Claude Code lets the model start a command.
  const value = { ...(fields.value as object), 'disable-model-invocation': true };
  write(
    native.isUserOnly && id === 'claude'
      ? { ...job, prompt: { ...prompt, fields: fields.holding(value) } }
      : job,
    located,
  );
}

/** Writes a server that has a dialect. `write` is the translator for the model. */
export function writeDialectServer(
  { dialect, plugin }: Server,
  { own, gaps }: ConvertedServer,
  { id, configs }: Platform,
  out: Output,
  relocate: (text: string) => string,
  write: (out: Output) => void,
): void {
  const config = configs.find(
    ({ path }) => dialect && isOwner(id, dialect) && path === CONVERTERS[dialect].config,
  );
  const entry = own && plugin ? respell(own, withModelRoots) : own;
  // Claude Code would skip Copilot's form of an entry in the file that they share.
  const isShared = dialect === 'copilot' && out.peers.includes('claude');
  if (!config || !entry || isShared || JSON.stringify(entry).includes('${CLAUDE_PLUGIN_DATA}')) {
    if (noteGaps(gaps, id, out)) write(out);
    return;
  }
  out.entry(config, plugin ? respell(entry, relocate) : entry);
  if (id !== 'copilot') return;
  const where = dialect === 'vscode' ? ' (in the CLI)' : ' (in VS Code)';
  const rest: Output = {
    ...out,
    entry: (other, value, name) => {
      if (other.path !== config.path) out.entry(other, value, name);
    },
    lose: (predicate, at) => {
      const said = / \(in (?:the CLI|VS Code)\)$/.exec(predicate)?.[0];
      if (said === undefined || said === where) out.lose(said ? predicate : predicate + where, at);
    },
  };
  if (noteGaps(gaps, id, rest)) write(rest);
}

/** Codex keeps a skill from the model in a file of its own, which no other assistant reads. */
export function noteCodexPolicy(
  tree: Tree,
  { directory, fields }: Prompt,
  id: PlatformId,
  out: Output,
): void {
  const path = join(directory ?? '', 'agents/openai.yaml');
  if (id === 'codex' || isOn(fields.get('disable-model-invocation')) || !tree.isFile(path)) return;
  const policy = SYNTAXES.yaml(readText(tree, path)).root.get('policy', 'allow_implicit_invocation');
  if (policy.value === false)
    out.lose('will let the model start a skill that agents/openai.yaml keeps for the user', policy);
}
