// The texts that a resource is made of, in a form that can be compared with another version's.
import { below, isWithin } from '../base/paths.js';
import { importedFiles } from '../catalog/instruction-imports.js';
import type { Offer } from '../catalog/offers.js';
import type { Field } from '../formats/field.js';
import type { Tree } from '../tree/tree.js';

export interface Part {
  /** The same in two versions of a resource, even if the resource has moved. */
  key: string;
  path: string;
  tree: Tree;
  /** For what is not a whole file, such as one server among several: which it is, and its text. */
  excerpt?: { label: string; text: string };
}

export function fileParts(tree: Tree, paths: readonly string[], directory?: string): Part[] {
  return paths.map((path) => ({
    key: directory !== undefined && isWithin(path, directory) ? below(directory, path) : `/${path}`,
    path,
    tree,
  }));
}

function fieldPart(tree: Tree, key: string, label: string, { file, value }: Field): Part {
  return { key, path: file.path, tree, excerpt: { label, text: `${JSON.stringify(value, null, 2)}\n` } };
}

/** Call it inside `loading`. */
export function partsOf(tree: Tree, { resource, entry, name }: Omit<Offer, 'internal'>): Part[] {
  const listing = entry ? [fieldPart(tree, '\0entry', `entry ${name}`, entry)] : [];
  if (!resource) return listing;
  if (resource.kind === 'mcp') return [fieldPart(tree, '', `server ${name}`, resource.definition)];
  if (resource.kind === 'instruction')
    return [{ key: '', path: resource.file.path, tree }, ...fileParts(tree, importedFiles(tree, resource))];
  const { directory } = resource;
  if (directory !== undefined) return [...listing, ...fileParts(tree, tree.files(directory), directory)];
  const { file } = 'native' in resource && resource.native ? resource.native : resource;
  // Some assistants define a prompt inside a config file, beside others.
  const excerpt = /\.jsonc?$/.test(file.path) ? { label: name, text: resource.file.text } : undefined;
  return [{ key: '', path: file.path, tree, excerpt }];
}
