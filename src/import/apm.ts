// apm.yml and apm.lock.yaml, of Microsoft's apm.
import { join } from '../base/paths.js';
import type { Field } from '../formats/field.js';
import { parseYamlFile } from '../formats/yaml.js';
import { isLocalPath, withoutGitSuffix } from '../git/url.js';
import { asPath, type Dependency, readDocument, type Tool } from './foreign.js';

const [MANIFEST, LOCK] = ['apm.yml', 'apm.lock.yaml'];

type Package = Pick<Dependency, 'source' | 'ref' | 'commit' | 'path'> & { skills?: string[] };

function texts(field: Field): string[] {
  return field.strings.flatMap(({ string }) => string ?? []);
}

function onHost(host: string | undefined, repository: string): string {
  if (repository.includes(':') || isLocalPath(repository)) return repository;
  return host === undefined || host === 'github.com' ? repository : `https://${host}/${repository}`;
}

/** `[host/]owner/repo[/path][#ref]`, a URL or a local path. */
function parseShort(text: string): Package {
  const [place = '', ref] = text.split('#');
  if (place.includes(':') || isLocalPath(place)) return { source: place, ref };
  const parts = place.split('/');
  const host = parts[0]?.includes('.') ? parts.shift() : undefined;
  return { source: onHost(host, parts.slice(0, 2).join('/')), ref, path: parts.slice(2).join('/') };
}

function declared(field: Field): Package {
  if (field.string !== undefined) return parseShort(field.string);
  const [git, path] = [field.get('git').string, field.get('path').string];
  const skills = texts(field.get('skills'));
  if (git === undefined) return { source: path === undefined ? '' : asPath(path), skills };
  const short = parseShort(git);
  return { ...short, path: path ?? short.path, ref: field.get('ref').string ?? short.ref, skills };
}

function locked(field: Field): Package {
  const text = (key: string) => field.get(key).string;
  const local = text('local_path');
  return {
    source: local === undefined ? onHost(text('host'), text('repo_url') ?? '') : asPath(local),
    ref: text('resolved_ref'),
    commit: text('resolved_commit'),
    path: text('virtual_path'),
    skills: texts(field.get('skill_subset')),
  };
}

/** The lock spells a repository `owner/repo`, however the manifest does. */
function isSame(a: Package, b: Package): boolean {
  const key = ({ source, path = '' }: Package): string =>
    `${withoutGitSuffix(source).split(/[:/]/).slice(-2).join('/').toLowerCase()} ${join(path)}`;
  return key(a) === key(b);
}

export const apm: Tool = {
  files: [MANIFEST, LOCK],
  read(directory) {
    const [manifest, lock] = [MANIFEST, LOCK].map((name) => readDocument(directory, name, parseYamlFile));
    const items = (key: string): Field[] =>
      ['dependencies', 'devDependencies'].flatMap((section) => manifest?.get(section, key).items ?? []);
    const [wishes, pins] = [items('apm').map(declared), lock?.get('dependencies').items.map(locked) ?? []];
    const packages = [
      ...wishes.map((wish) => {
        const pin = pins.find(
          (each) => isSame(each, wish) && (wish.ref ?? each.ref) === (each.ref ?? wish.ref),
        );
        return { ...wish, commit: pin?.commit };
      }),
      // What those depend on in turn.
      ...pins.filter((pin) => !wishes.some((wish) => isSame(pin, wish))),
    ];
    return {
      dependencies: packages.flatMap(({ skills = [], ...rest }): Dependency[] =>
        skills.length > 0
          ? skills.map((name) => ({ ...rest, label: `skill ${name}`, kind: 'skill', name }))
          : [{ ...rest, label: `package ${[rest.source, rest.path].filter(Boolean).join('/')}` }],
      ),
      left: items('mcp').map(
        (server) => `mcp ${server.string ?? server.get('name').string ?? ''}: it has no repository to pin`,
      ),
      assistants: manifest && [...texts(manifest.get('target')), ...texts(manifest.get('targets'))],
    };
  },
};
