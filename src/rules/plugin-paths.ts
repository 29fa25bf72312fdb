// The paths that manifests and marketplaces name.
import { own } from '../base/collections.js';
import { isWithin, join } from '../base/paths.js';
import { enumerate, quote } from '../base/phrases.js';
import type { Field } from '../formats/field.js';
import { PATH_ENDINGS } from '../platforms/claude/plugin-facts.js';
import { COMPONENT_KEYS, fieldsNamed } from '../platforms/claude/read-plugin.js';
import type { Tree } from '../tree/tree.js';
import { type Problem, replaceFix } from './rule.js';
import { slipHint } from './slips.js';

/** What is wrong with how a path is written, if anything. */
export function malformedPath(field: Field, container: string): Problem | undefined {
  const text = field.string ?? '';
  const problem = (cause: string, hint: string): Problem => ({
    at: field.at,
    message: `the path ${quote(text)} ${cause}`,
    hint,
  });
  if (/^(?:[/~]|[A-Za-z]:[\\/])/.test(text))
    return problem('is absolute', `Write it from the root of the ${container}, starting with "./".`);
  if (text.includes('\\')) return problem('contains a backslash', 'Use "/" on every OS.');
  if (!isWithin(join(text), ''))
    return problem(
      `leaves the ${container}`,
      `Only what is inside the ${container} is installed. Move it there.`,
    );
  if (container !== 'plugin' && /(?:^|\/)\.\.(?:\/|$)/.test(text))
    return problem('contains ".."', `Write "./${join(text)}".`);
  if (text === '.' || text.startsWith('./')) return undefined;
  const isPlain = /^[\w.][^$:]*$/.test(text);
  return {
    ...problem('must start with "./"', `Write "./${isPlain ? text : 'path'}".`),
    fix: isPlain ? replaceFix(field.at, text, `./${text}`) : undefined,
  };
}

/** The paths that a manifest or an entry names, each with its field's key. */
export function pathsIn(holder: Field | undefined): { key: string; field: Field }[] {
  const listed = [...COMPONENT_KEYS, 'themes', 'monitors', 'types'].flatMap((key) =>
    fieldsNamed(holder, key)
      .flatMap((field) => (key === 'monitors' || key === 'types' ? [field] : field.oneOrMany))
      .map((field) => ({ key, field })),
  );
  const sources = (holder?.get('commands').members ?? []).map((command) => ({
    key: 'commands',
    field: command.get('source'),
  }));
  const isBundleUrl = (text: string): boolean => /^https?:.*\.(?:mcpb|dxt)$/.test(text);
  return [...listed, ...sources].filter(
    ({ key, field: { string } }) => string !== undefined && !(key === 'mcpServers' && isBundleUrl(string)),
  );
}

/** What is wrong with a component's path, as far as its text shows. */
export function malformedComponentPath(key: string, field: Field): Problem | undefined {
  const text = field.string ?? '';
  const problem = (message: string, hint: string): Problem => ({ at: field.at, message, hint });
  if (key === 'mcpServers' && /^https?:/.test(text))
    return problem(
      '"mcpServers" takes a URL only for an .mcpb or .dxt bundle',
      'For a remote server, write { "NAME": { "type": "http", "url": … } }.',
    );
  const [malformed, endings] = [malformedPath(field, 'plugin'), own(PATH_ENDINGS, key)];
  if (malformed) return malformed;
  if (endings && !endings.some((ending) => text.endsWith(ending)))
    return problem(
      `"${key}" takes files that end in ${enumerate(endings, 'or')}, not ${quote(text)}`,
      key === 'agents' ? 'List each file, or remove the key to load agents/.' : 'Name such a file.',
    );
  return key !== 'skills' && text === '.' ? problem('only "skills" takes "."', 'Write "./".') : undefined;
}

/** The problem, if nothing is at `path`. */
export function absentPath(field: Field, path: string, tree: Tree): Problem | undefined {
  const state = tree.targetOf(path);
  if (state === 'file' || state === 'directory' || state === 'submodule' || state === 'sparse')
    return undefined;

  const cause = state === 'outside' ? 'is a link that leaves the repository' : 'does not exist';
  return {
    at: field.at,
    message: `the path ${quote(field.string ?? '')} ${cause}`,
    hint: slipHint(tree, path, 'it') ?? `Correct it, or add ${path}.`,
  };
}
