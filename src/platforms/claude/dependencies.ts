// The plugins that a plugin depends on. Without any one of them, Claude Code loads nothing of it.
import { uniqueBy } from '../../base/collections.js';
import type { Plugin } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';

export interface Dependency {
  name: string;
  marketplace?: string;
  range?: string;
}

/** Reads `name`, `name@marketplace`, either with `@^range`, and the same as an object. */
function parseDependency(field: Field): Dependency {
  const text = field.string ?? field.get('name').string ?? '';
  const [name = '', marketplace = field.get('marketplace').string] = text.replace(/@\^[^@]*$/, '').split('@');
  return { name, marketplace, range: field.get('version').string ?? /@(\^[^@]*)$/.exec(text)?.[1] };
}

export function dependenciesOf({ manifest, entry, dialect }: Plugin): Dependency[] {
  const fields = dialect
    ? []
    : [manifest, entry].flatMap((holder) => holder?.get('dependencies').items ?? []);
  return uniqueBy(fields.map(parseDependency), (each) => JSON.stringify(each)).filter(
    ({ name }) => name !== '',
  );
}

export function versionOf({ manifest, entry }: Plugin): string | undefined {
  return manifest?.get('version').string ?? entry?.get('version').string;
}
