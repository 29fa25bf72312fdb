// An installed instruction is one file, so it takes in the text that its `@path` imports stand for.
import { isWithin, join, parentOf } from '../base/paths.js';
import { parseFrontmatter } from '../formats/frontmatter.js';
import { Body } from '../formats/markdown.js';
import type { Tree } from '../tree/tree.js';
import { IMPORT_DEPTH } from './instruction-faults.js';
import { type InstructionFile, type Instructions, openInstructions } from './instructions.js';
import { readText } from './read.js';

export interface WholeText {
  text: string;
  /** The files that it took in, by their real paths. */
  imported: string[];
}

/** As in the assistants, the import's line stays a mention, and each file's text follows once. */
export function withImports(tree: Tree, { path, body }: Instructions): WholeText {
  const own = tree.resolve(path).real;
  const seen = new Set([own]);
  const expand = (from: string, source: string, depth: number): string => {
    const after: string[] = [];
    let [text, position] = ['', 0];
    for (const { text: name, start, end } of new Body(source, 0).fileMentions) {
      const target = join(parentOf(from), name);
      const isText = /^[^~/$].*\.(?:mdx?|txt)$/.test(name) && isWithin(target, '') && tree.isFile(target);
      if (!isText || depth === IMPORT_DEPTH) continue;
      const { real } = tree.resolve(target);
      const file = seen.has(real) ? undefined : readText(tree, real);
      seen.add(real);
      const inner = file ? expand(real, file.text.slice(parseFrontmatter(file).bodyStart), depth + 1) : '';
      const isAlone = /^\n?$/.test(source.charAt(start - 1)) && /^[ \t]*(?:\r?\n|$)/.test(source.slice(end));
      text += source.slice(position, start) + (isAlone ? inner : `\`${name}\``);
      position = end;
      if (!isAlone && inner) after.push(`The text of \`${name}\`:\n\n${inner}`);
    }
    return [(text + source.slice(position)).replace(/^\s*\n/, '').trimEnd(), ...after].join('\n\n');
  };
  const text = expand(own, body.text, 0).replaceAll('\r\n', '\n');
  return { text, imported: [...seen].slice(1) };
}

export function importedFiles(tree: Tree, found: InstructionFile): string[] {
  return withImports(tree, openInstructions(tree, found)).imported;
}
