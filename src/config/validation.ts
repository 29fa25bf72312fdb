// The `validate` section of aix.yaml. Values of the wrong shape are left out here, and reported elsewhere.
import { picomatch } from '../base/libraries.js';
import { ancestorsOf, join } from '../base/paths.js';
import { readText } from '../catalog/read.js';
import type { Field } from '../formats/field.js';
import { parseYamlFile } from '../formats/yaml.js';
import type { DiscoveryOptions } from '../platforms/discover.js';
import type { CheckOptions } from '../rules/check.js';
import { SEVERITIES, type Severity } from '../rules/finding.js';
import type { Tree } from '../tree/tree.js';
import { MANIFEST_FILE } from './find.js';

export type Config = Pick<DiscoveryOptions, 'layout' | 'ignore'> & Pick<CheckOptions, 'rules' | 'known'>;

/** A glob that names a directory covers all that is in it, and one that starts with "!" takes paths back. */
function ignoring(globs: string[], prefix: string): Config['ignore'] {
  if (globs.length === 0) return undefined;
  const matcher = (patterns: string[]) => {
    const tidy = patterns.map((glob) => glob.slice(0, 1000).replace(/^!?\.?\/|^!|\/$/g, '')).filter(Boolean);
    const isMatch = picomatch()(tidy, { dot: true, noextglob: true, windows: false });
    return (path: string) => [path, ...ancestorsOf(path)].some((each) => isMatch(each));
  };
  const isIgnored = matcher(globs.filter((glob) => !glob.startsWith('!')));
  const isKept = matcher(globs.filter((glob) => glob.startsWith('!')));
  return (path) => isIgnored(join(prefix, path)) && !isKept(join(prefix, path));
}

/** `prefix` is the path from the directory of aix.yaml down to the tree that is checked. */
export function configOf(manifest: Field, prefix = ''): Config {
  const section = manifest.get('validate');
  const layout = section.get('layout').string;
  const rules = section.get('rules').members.flatMap(({ key, value }): [string, Severity | 'off'][] => {
    const level = value === false || value === 'off' ? 'off' : SEVERITIES.find((each) => each === value);
    return level ? [[key, level]] : [];
  });
  return {
    layout: prefix === '' && (layout === 'aix' || layout === 'plugin') ? layout : undefined,
    ignore: ignoring(section.get('ignore').texts, prefix),
    rules: Object.fromEntries(rules),
    known: Object.fromEntries(section.get('known').members.map((list) => [list.key, list.texts])),
  };
}

/** The config that a repository keeps at its root. */
export function configIn(tree: Tree): Config {
  return tree.isFile(MANIFEST_FILE) ? configOf(parseYamlFile(readText(tree, MANIFEST_FILE)).root) : {};
}
