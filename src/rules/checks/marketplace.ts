import { groupBy, own } from '../../base/collections.js';
import { isLoopback, parseUrl } from '../../base/hosts.js';
import { isWithin, join } from '../../base/paths.js';
import { enumerate, quote } from '../../base/phrases.js';
import type { Marketplace } from '../../catalog/model.js';
import type { Field } from '../../formats/field.js';
import { checkShape, type ShapeProblem } from '../../formats/shape.js';
import { RESERVED_MARKETPLACES } from '../../platforms/claude/facts.js';
import { LISTING_KEYS, REFUSED_MARKETPLACE_NAME } from '../../platforms/claude/plugin-facts.js';
import { sourceDirectory } from '../../platforms/claude/read-marketplace.js';
import { COMPONENT_KEYS } from '../../platforms/claude/read-plugin.js';
import type { Tree } from '../../tree/tree.js';
import { command, marketplace, plugin } from '../examples.js';
import { crossFieldProblems, DROPS_PLUGIN } from '../plugin-fields.js';
import { absentPath, malformedComponentPath, malformedPath, pathsIn } from '../plugin-paths.js';
import { defineRule, type Problem } from '../rule.js';
import { reportInvalid, reportUnknownKeys } from '../shapes.js';
import { asPluginFault, nameProblem, withoutInline } from './plugin.js';

const SOURCE_SLIPS = { branch: 'ref', tag: 'ref' };
const AT_ROOT = { name: 'demo', source: './' };
const REMOTE = { name: 'demo', source: { source: 'github', repo: 'acme/demo' } };

function inEntry(problem: ShapeProblem): ShapeProblem {
  const [top, index, key] = problem.field.path;
  if (top !== 'plugins' || index === undefined) return problem;
  const isListing = problem.kind !== 'unknown-key' && LISTING_KEYS.includes(String(key));
  return asPluginFault(isListing ? { ...problem, consequence: 'drops-file' } : problem);
}

function untypedServers(entry: Field): Problem[] {
  return entry
    .get('mcpServers')
    .oneOrMany.flatMap(({ members }) => members)
    .filter(
      (server) => server.get('url').string && !server.get('type').exists && !server.get('command').exists,
    )
    .map((server) => ({
      at: server.get('url').keyAt,
      message: 'a server with a "url" needs a "type"',
      hint: 'Add "type": "http".',
    }));
}

function shapeOf({ root, entries }: Marketplace): ShapeProblem[] {
  const all = checkShape('marketplace', root);
  const outer = new Set(withoutInline(all, 2));
  // The servers of a plugin that is kept elsewhere are in no catalog, so they are checked here.
  return all
    .filter((problem) => {
      const [, index, key] = problem.field.path;
      return outer.has(problem) || (key !== 'hooks' && !entries[Number(index)]?.plugin);
    })
    .map(inEntry);
}

function pathSourceProblem(subject: Marketplace, entry: Field, tree: Tree): Problem | undefined {
  const field = entry.get('source');
  const source = field.string ?? '';
  if (/^[a-z+]+:\/\/|^[\w.-]+@[\w.-]+:/.test(source)) {
    return {
      at: field.at,
      message: 'a URL is not a source by itself',
      hint: 'Write { "source": "url", "url": … }.',
    };
  }
  const pluginRoot = subject.root.get('metadata', 'pluginRoot').string;
  const isBareName = pluginRoot !== undefined && /^\w[\w.-]*$/.test(source);
  const malformed = isBareName ? undefined : malformedPath(field, 'marketplace');
  // "owner/repo" reads like a path that lacks its "./", but adding one would not help.
  if (malformed?.fix && !tree.isDirectory(join(subject.directory, source))) {
    return {
      ...malformed,
      fix: undefined,
      hint: 'Start a local path with "./". For a repository, write { "source": "github", "repo": … }.',
    };
  }
  const path = sourceDirectory(subject, entry);
  if (malformed || path === undefined) return malformed;
  if (tree.isFile(path))
    return {
      at: field.at,
      message: `the source ${quote(source)} is a file`,
      hint: "Name the plugin's directory.",
    };
  const absent = absentPath(field, path, tree);
  const isUnderRoot =
    pluginRoot !== undefined && tree.isDirectory(join(subject.directory, pluginRoot, source));
  return absent && isUnderRoot
    ? { ...absent, hint: `pluginRoot applies only to a bare name. Write "${join(source)}".` }
    : absent;
}

function remoteSourceProblem(source: Field): Problem | undefined {
  const path = source.get('path');
  if (path.string !== undefined && (path.string.startsWith('/') || !isWithin(join(path.string), ''))) {
    return {
      at: path.at,
      message: `the path ${quote(path.string)} leaves its repository`,
      hint: 'Write it from the root of that repository.',
    };
  }
  const host =
    source.get('source').string === 'archive'
      ? parseUrl(source.get('url').string ?? '')?.hostname
      : undefined;
  if (host === undefined || !(isLoopback(host) || /^(?:169\.254\.|\[fe[89ab]\w:)/.test(host)))
    return undefined;
  return {
    at: source.get('url').at,
    message: 'an archive cannot come from a loopback or link-local address',
    hint: 'Publish it on a host that users can reach.',
  };
}

const invalidField = defineRule({
  id: 'marketplace/invalid-field',
  severity: 'error',
  summary:
    'marketplace.json has a name, an owner and plugins, and each field and source has the right shape.',
  why: 'An error at the top level stops the marketplace from being added; one in an entry stops that plugin from being installed.',
  example: () =>
    marketplace([{ name: 'demo', source: { source: 'git', url: 'https://example.com/demo.git' } }]),
  marketplace(subject, report) {
    reportInvalid(shapeOf(subject), report);
    for (const { field, plugin: local } of subject.entries)
      [...crossFieldProblems(field), ...(local ? [] : untypedServers(field))].forEach(report);
  },
});

const unknownKey = defineRule({
  id: 'marketplace/unknown-key',
  severity: 'warning',
  summary: 'marketplace.json contains only keys that Claude Code reads.',
  why: 'A near miss of a known key is a warning; any other is a notice.',
  example: () => marketplace([{ ...REMOTE, catagory: 'review' }]),
  marketplace(subject, report, { known }) {
    const problems = shapeOf(subject).map((problem) => {
      const { key, path } = problem.field;
      if (key === 'pluginRoot')
        return { ...problem, suggestion: 'metadata', hint: 'Move it under "metadata".' };
      const meant = path.at(-2) === 'source' ? own(SOURCE_SLIPS, key) : undefined;
      return meant === undefined
        ? problem
        : { ...problem, suggestion: meant, hint: `Did you mean "${meant}"?` };
    });
    reportUnknownKeys(problems, report, known, 'notice');
  },
});

const badName = defineRule({
  id: 'marketplace/invalid-name',
  severity: 'error',
  summary: 'The names of a marketplace and of its entries are kebab-case.',
  why: 'A name with a space or a symbol cannot be installed. Capitals, dots and underscores work, and are a warning.',
  example: () => marketplace([REMOTE], { name: 'Team Tools' }),
  marketplace({ root, entries }, report) {
    // Where plugin.json has the same name, it is reported there.
    const unshared = entries.filter(
      ({ field, plugin: local }) => local?.manifest?.get('name').value !== field.get('name').value,
    );
    for (const holder of [root, ...unshared.map(({ field }) => field)]) {
      const problem = nameProblem(holder.get('name'));
      if (problem) report(problem);
    }
  },
});

export const reservedName = defineRule({
  id: 'marketplace/reserved-name',
  severity: 'error',
  summary: "A marketplace's name is not one that Claude Code keeps for itself.",
  why: "Some names are always refused, as are those that look official. Anthropic's own can be added only from its GitHub organisation, which is a warning in any other repository.",
  example: () => marketplace([REMOTE], { name: 'builtin' }),
  marketplace({ root }, report) {
    const field = root.get('name');
    const name = field.string ?? '';
    if (RESERVED_MARKETPLACES.includes(name.toLowerCase()))
      report({
        at: field.at,
        message: `name ${quote(name)} is reserved for Anthropic`,
        hint: 'Rename the marketplace, unless it is theirs.',
        severity: 'warning',
        subject: name,
      });
    else if (REFUSED_MARKETPLACE_NAME.test(name))
      report({
        at: field.at,
        message: `Claude Code refuses the name ${quote(name)}`,
        hint: 'Rename the marketplace: start with the name of your team, and leave out "official".',
      });
  },
});

const empty = defineRule({
  id: 'marketplace/empty',
  severity: 'warning',
  summary: 'A marketplace lists a plugin.',
  why: 'It offers nothing.',
  example: () => marketplace([]),
  marketplace({ root, entries }, report) {
    const field = root.get('plugins');
    if (Array.isArray(field.value) && entries.length === 0)
      report({
        at: field.keyAt,
        message: 'the marketplace lists no plugin',
        hint: 'Add one with `aix plugin init NAME`.',
      });
  },
});

const duplicate = defineRule({
  id: 'marketplace/duplicate-entry',
  severity: 'error',
  summary: 'Each entry has a name of its own.',
  why: 'Only one of the two can be installed.',
  example: () => marketplace([REMOTE, REMOTE]),
  marketplace({ entries }, report) {
    const names = entries.map(({ field }) => field.get('name')).filter((name) => name.string !== undefined);
    for (const [first, ...others] of groupBy(names, (name) => name.string).values()) {
      for (const { at, string: name = '' } of others) {
        report({
          at,
          message: `the plugin ${quote(name)} is listed twice`,
          hint: `Rename this entry or the one on line ${first.file.position(first.at.start ?? 0).line}.`,
        });
      }
    }
  },
});

const badSource = defineRule({
  id: 'marketplace/invalid-source',
  severity: 'error',
  summary: 'A local source starts with "./", stays in the marketplace, and is a directory.',
  why: 'Otherwise the plugin cannot be installed. With `metadata.pluginRoot`, a bare name is looked up there.',
  example: () => marketplace([{ name: 'demo', source: './plugins/demo' }]),
  fixable: true,
  marketplace(subject, report, { tree }) {
    const pluginRoot = subject.root.get('metadata', 'pluginRoot');
    const problems = subject.entries.map(({ field }) =>
      field.get('source').string === undefined
        ? remoteSourceProblem(field.get('source'))
        : pathSourceProblem(subject, field, tree),
    );
    // Only a bare name is looked up under the root.
    const isRootUsed = subject.entries.some(({ field }) =>
      /^\w[\w.-]*$/.test(field.get('source').string ?? ''),
    );
    const rootProblem = /^\/|\\|(?:^|\/)\.\.(?:\/|$)/.test(pluginRoot.string ?? '')
      ? malformedPath(pluginRoot, 'marketplace')
      : undefined;
    const remotePaths = subject.entries
      .filter(({ field }) => field.get('source').isMap)
      .flatMap(({ field }) => pathsIn(field))
      .flatMap(({ key, field }) => (key === 'hooks' ? [] : (malformedComponentPath(key, field) ?? [])))
      .map((problem) => ({ ...problem, ...DROPS_PLUGIN }));
    if (rootProblem) report({ ...rootProblem, severity: isRootUsed ? 'error' : 'warning' });
    for (const problem of [...problems, ...remotePaths]) if (problem) report(problem);
  },
});

const mismatch = defineRule({
  id: 'marketplace/manifest-mismatch',
  severity: 'warning',
  summary: 'An entry agrees with plugin.json on the name and the version.',
  why: "The entry's name is what users install, and the manifest's prefixes the commands. The manifest's version wins.",
  example: () => ({ ...marketplace([{ ...AT_ROOT, version: '2.0.0' }]), ...plugin({ version: '1.0.0' }) }),
  marketplace({ entries }, report) {
    const underOwnName = new Set(
      entries.flatMap(({ field, plugin: local }) =>
        local && local.manifest?.get('name').value === field.get('name').value ? [local.directory] : [],
      ),
    );
    for (const { field: entry, plugin: local } of entries) {
      for (const key of ['name', 'version']) {
        const [ours, theirs] = [entry.get(key).string, local?.manifest?.get(key).string];
        if (ours === undefined || theirs === undefined || ours === theirs) continue;
        // A second entry for one directory is an alias, which keeps a former name working.
        if (key === 'name' && local && underOwnName.has(local.directory)) continue;
        const hint =
          key === 'name'
            ? 'Use one name in both.'
            : "plugin.json's version wins. Remove this one, or make them equal.";
        report({
          at: entry.get(key).at,
          message: `${key} ${quote(ours)} differs from ${quote(theirs)} in ${local?.path ?? ''}`,
          hint,
        });
      }
    }
  },
});

const strictConflict = defineRule({
  id: 'marketplace/strict-conflict',
  severity: 'error',
  summary: 'With "strict": false, an entry lists components only if there is no plugin.json.',
  why: 'Claude Code will not load a plugin that has two manifests.',
  example: () => ({
    ...marketplace([{ ...AT_ROOT, strict: false, commands: './commands' }]),
    ...plugin({}, command('description: Reviews.')),
  }),
  marketplace({ entries }, report) {
    for (const { field, plugin: local } of entries) {
      const keys = COMPONENT_KEYS.filter((key) => field.get(key).exists && !/Servers$/.test(key));
      if (field.get('strict').value !== false || !local?.manifest || keys.length === 0) continue;
      const message = `with "strict": false, the entry's ${enumerate(keys)} conflict with ${local.path}`;
      report({
        at: field.get('strict').keyAt,
        message,
        hint: 'Remove "strict", or keep the components in one of the two.',
      });
    }
  },
});

const entryHooks = defineRule({
  id: 'marketplace/hooks-path',
  severity: 'error',
  summary: 'An entry writes its hooks inline.',
  why: 'A path or a list there is a load error.',
  example: () => marketplace([{ ...REMOTE, hooks: './hooks/hooks.json' }]),
  marketplace({ entries }, report) {
    for (const hooks of entries.map(({ field }) => field.get('hooks'))) {
      if (hooks.string === undefined && hooks.items.length === 0) continue;
      report({
        at: hooks.at,
        message: "an entry's hooks cannot be a path or a list",
        hint: 'Write them inline, or name the file in plugin.json. hooks/hooks.json loads by itself.',
      });
    }
  },
});

export const marketplaceRules = [
  invalidField,
  unknownKey,
  badName,
  reservedName,
  empty,
  duplicate,
  badSource,
  mismatch,
  strictConflict,
  entryHooks,
];
