import { compact } from '../base/collections.js';
import type { Field } from '../formats/field.js';
import { formatMarkdown, type Frontmatter, parseFrontmatter } from '../formats/frontmatter.js';
import { Body } from '../formats/markdown.js';
import { TextFile } from '../formats/text.js';
import type { Tree } from '../tree/tree.js';
import type { ConvertedPrompt } from './conversion.js';
import type { Catalog, PromptFile } from './model.js';
import { readText } from './read.js';

/** A skill, command or agent, read. The catalog does not keep these, so memory stays flat. */
export interface Prompt extends PromptFile {
  file: TextFile;
  frontmatter: Frontmatter;
  fields: Field;
  body: Body;
  /** The declared name, else the stem. */
  name: string;
  description?: string;
  /** With a dialect, the rest is what the file says in the model's vocabulary, and this is the file itself. */
  native?: ConvertedPrompt & { file: TextFile; root: Field };
}

export function isInline({ declaration }: PromptFile): boolean {
  return declaration?.get('content').string !== undefined;
}

function textOf(tree: Tree, found: PromptFile): TextFile {
  const content = found.declaration?.get('content').string;
  if (content === undefined) return readText(tree, found.path);
  const fields = compact({ description: found.declaration?.get('description').string });
  return new TextFile(
    found.path,
    Buffer.from(content.startsWith('---') ? content : formatMarkdown(fields, content)),
  );
}

export function openPrompt(tree: Tree, found: PromptFile): Prompt {
  const source = textOf(tree, found);
  const native = found.convert && { ...found.convert(source), file: source };
  const file = native
    ? new TextFile(found.path, Buffer.from(formatMarkdown(native.fields, native.body)))
    : source;
  const frontmatter = parseFrontmatter(file);
  const { fields } = frontmatter;
  // In a project, and in a manifest's map, a command's `name` does not rename it.
  const renames =
    found.kind !== 'command' ||
    found.dialect === 'opencode' ||
    (found.layout !== 'project' && !found.declaration);
  return {
    ...found,
    native,
    file,
    frontmatter,
    fields,
    body: new Body(file.text, frontmatter.bodyStart),
    name: (renames && fields.get('name').string?.trim()) || found.stem,
    description:
      found.declaration?.get('description').string ?? (fields.get('description').string?.trim() || undefined),
  };
}

type Parsed = Pick<Prompt, 'native' | 'file' | 'frontmatter' | 'fields' | 'body'>;
type Light = Prompt & { tree: Tree; found: PromptFile };

let latest: { light: Light; opened: Parsed } | undefined;

// Shared by all, since an accessor of its own would give each object a hidden class of its own.
const REREAD: PropertyDescriptorMap = Object.fromEntries(
  (['native', 'file', 'frontmatter', 'fields', 'body'] as const).map((key) => [
    key,
    {
      enumerable: true,
      get(this: Light) {
        if (latest?.light !== this) latest = { light: this, opened: openPrompt(this.tree, this.found) };
        return latest.opened[key];
      },
    },
  ]),
);

/** Up to this many prompts, keeping their text costs less than parsing it again. */
const MOST_HELD = 1000;

/** A prompt to hold on to. In a large catalog it lets go of its text, and reads that again when asked for it. */
export function heldPrompt({ tree, prompts }: Catalog, found: PromptFile): Prompt {
  const opened = openPrompt(tree, found);
  if (prompts.length <= MOST_HELD) return opened;
  const { name, description } = opened;
  // A part of a string keeps the whole of it alive, and a clone does not.
  const light = Object.assign({}, found, structuredClone({ name, description }), { tree, found });
  latest = { light: Object.defineProperties(light, REREAD) as Light, opened };
  return latest.light;
}

/** Reads the spellings of a boolean that Claude Code accepts. */
export function isOn({ value }: Field): boolean {
  return value === true || value === 1 || (typeof value === 'string' && /^(?:true|yes|on|1)$/i.test(value));
}
