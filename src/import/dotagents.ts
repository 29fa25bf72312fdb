// agents.toml and agents.lock, of dotagents. Its lock is often not committed.
import type { Kind } from '../catalog/model.js';
import type { Field } from '../formats/field.js';
import { parseToml } from '../formats/toml-read.js';
import { asPath, type Dependency, readDocument, type Tool } from './foreign.js';

const [MANIFEST, LOCK] = ['agents.toml', 'agents.lock'];
const SECTIONS: [section: string, kind: Kind][] = [
  ['skills', 'skill'],
  ['subagents', 'agent'],
];

function sourceOf(text: string, host: string | undefined): Pick<Dependency, 'source' | 'ref'> {
  if (text.startsWith('path:')) return { source: asPath(text.slice('path:'.length)) };
  if (/^git:(?!\/\/)/.test(text)) return { source: text.slice('git:'.length) };
  const [, source = text, ref] = /^@?(.*?\/[^/@]+)(?:@([^:]+))?$/.exec(text) ?? [];
  return {
    source: host === 'gitlab' && !source.includes(':') ? `https://gitlab.com/${source}` : source,
    ref,
  };
}

function dependenciesOf(
  kind: Kind,
  declared: Field[],
  locked: Field[],
  host: string | undefined,
): Dependency[] {
  const read = (name: string, wish: Field | undefined, pin?: Field): Dependency => {
    const written = (wish ?? pin)?.get('source').string ?? '';
    const { source, ref: inline } = sourceOf(written, host);
    const ref = wish?.get('ref').string ?? inline ?? (wish ? undefined : pin?.get('resolved_ref').string);
    // A lock from before the ref was edited holds another ref's commit.
    const isCurrent = ref === undefined || (pin?.get('resolved_ref').string ?? ref) === ref;
    return {
      label: `${kind} ${name === '*' ? `* of ${written}` : name}`,
      source,
      ref,
      commit: isCurrent ? (pin?.get('resolved_commit').string ?? pin?.get('commit').string) : undefined,
      kind,
      name: name === '*' ? undefined : name,
      path: pin?.get('resolved_path').string ?? wish?.get('path').string,
      exclude: wish?.get('exclude').strings.flatMap(({ string }) => string ?? []),
    };
  };
  if (declared.length === 0) return locked.map((pin) => read(pin.key, undefined, pin));
  const names = declared.map((wish) => wish.get('name').string ?? '');
  return declared.flatMap((wish, index) => {
    const name = names[index] ?? '';
    const pins = locked.filter(
      (pin) =>
        pin.get('source').string === wish.get('source').string &&
        (name === '*' ? !names.includes(pin.key) : pin.key === name),
    );
    return pins.length > 0 ? pins.map((pin) => read(pin.key, wish, pin)) : [read(name, wish)];
  });
}

export const dotagents: Tool = {
  files: [MANIFEST, LOCK],
  read(directory) {
    const [manifest, lock] = [MANIFEST, LOCK].map((name) => readDocument(directory, name, parseToml));
    const items = (key: string): Field[] => manifest?.get(key).items ?? [];
    const why = `it is defined in ${MANIFEST} itself, and has no source to pin`;
    return {
      dependencies: SECTIONS.flatMap(([section, kind]) =>
        dependenciesOf(
          kind,
          items(section),
          lock?.get(section).members ?? [],
          manifest?.get('defaultRepositorySource').string,
        ),
      ),
      left: [
        ...items('mcp').map((server) => `mcp ${server.get('name').string ?? ''}: ${why}`),
        ...items('hooks').map((hook) => `hook ${hook.get('event').string ?? ''}: ${why}`),
      ],
      assistants: items('agents').flatMap(({ string }) => string ?? []),
    };
  },
};
