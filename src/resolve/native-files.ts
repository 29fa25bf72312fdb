// The files through which a resource in another assistant's format is checked.
import { isRecord } from '../base/collections.js';
import type { InstructionFile } from '../catalog/instructions.js';
import type { Catalog, HookFolder, Plugin, PromptFile, Server } from '../catalog/model.js';
import type { NativeFile } from '../catalog/native.js';
import type { Key } from '../formats/field.js';

/** Data without the neighbours of the member at `path`. */
function alone(value: unknown, [key, ...rest]: readonly Key[]): unknown {
  if (key === undefined || !isRecord(value)) return value;
  return rest.length === 0 ? { [key]: value[key] } : { ...value, [key]: alone(value[key], rest) };
}

/** A fault in one server must not hold back the others in its file. */
function withOnly({ definition }: Server, { format, ...found }: NativeFile): NativeFile {
  const parse: typeof format.parse = (file) => {
    const parsed = format.parse(file);
    return { ...parsed, root: parsed.root.holding(alone(parsed.root.value, definition.path)) };
  };
  return { ...found, format: { ...format, parse } };
}

/** A package's hooks files do not count: only checked values are taken from them, and the rest is a loss. */
export function nativesOf(
  { natives }: Catalog,
  resource: PromptFile | Server | Plugin | HookFolder | InstructionFile,
): NativeFile[] {
  if (!resource.dialect) return [];
  const parts = resource.kind === 'plugin' ? [...resource.prompts, ...resource.servers] : [];
  const paths = new Set([resource, ...parts].map(({ path }) => path));
  // A plugin without a manifest has the path of its marketplace, whose other entries are not its concern.
  if (resource.kind === 'plugin' && !resource.manifest) paths.delete(resource.path);
  const own = natives.filter(({ path, format }) => paths.has(path) && !format.secondary);
  return resource.kind === 'mcp' ? own.map((found) => withOnly(resource, found)) : own;
}
