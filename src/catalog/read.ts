import { LIMITS } from '../base/limits.js';
import type { Field } from '../formats/field.js';
import { parseJson } from '../formats/json.js';
import { TextFile } from '../formats/text.js';
import type { Tree } from '../tree/tree.js';
import type { Catalog } from './model.js';

export function isOversized(tree: Tree, path: string): boolean {
  return tree.size(path) > LIMITS.documentBytes;
}

/** A file past the size limit reads as empty, and a rule reports it. */
export function readText(tree: Tree, path: string): TextFile {
  return new TextFile(path, (isOversized(tree, path) ? undefined : tree.read(path)) ?? Buffer.alloc(0));
}

/** Reads a JSON file once, and lists it among the catalog's documents. */
export function readJson({ tree, documents }: Catalog, path: string): Field {
  const document = documents.get(path) ?? parseJson(readText(tree, path));
  documents.set(path, document);
  return document.root;
}
