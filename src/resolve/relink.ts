// Points the links of installed skills at where their targets are installed.
import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { groupBy, unique } from '../base/collections.js';
import { ancestorsOf, below, isWithin, join, parentOf } from '../base/paths.js';
import { bytesOf } from '../base/spool.js';
import { readFiles, type SpooledFile, spoolFile } from '../catalog/contents.js';
import { isMarkdown, referencesIn } from '../catalog/links.js';
import { MAIN_FILE, PLUGIN_FILES } from '../catalog/model.js';
import { slugOf } from '../catalog/names.js';
import { applyEdits } from '../formats/text.js';
import { inHome, onThisMachine } from '../platforms/home/paths.js';
import { skillDirectoryOf } from '../platforms/index.js';
import { inert } from '../platforms/translation/nested-skills.js';
import { keyOf } from '../sources/keys.js';
import { loadingEach } from '../tree/loading.js';
import type { Checked } from './checked.js';
import { notingReads } from './inputs.js';

type Installed = Checked & { files: SpooledFile[] };

/** A plugin's part, as the assistants that do not load plugins get it. */
interface Part {
  owner: Pick<Checked, 'id'>;
  resource: Checked['resource'];
  name: string;
}

/** A folder of a source, and one place where it is installed. */
interface Copy {
  from: string;
  to: string;
}

/** No plugin's name starts with "_". A plugin with a remote source has files of its own. */
function sharedHome({ source }: Checked): string {
  const plugin = source.key?.slice(source.repo.length) ?? source.options.entry?.get('name').string;
  return `${PLUGIN_FILES}/_${source.repo}${plugin === undefined ? '' : `.${slugOf(plugin)}`}`;
}

function copiesOf(owner: Installed, parts: readonly Part[]): Copy[] {
  const { resource, name, tree, files } = owner;
  const folders = unique(files.flatMap((file) => skillDirectoryOf(file.path) ?? []));
  const named = (skill: Part['resource'], as: string, among = folders): Copy[] =>
    skill.kind !== 'skill' || !skill.directory
      ? []
      : among
          .filter((to) => to.endsWith(`/${as}`))
          .map((to) => ({ from: tree.resolve(skill.directory ?? '').real, to }));
  if (resource.kind !== 'plugin') return named(resource, name);
  const vendored = `.claude/skills/${name}`;
  const isVendored = files.some((file) => file.path.startsWith(`${vendored}/.claude-plugin/`));
  const inside = resource.prompts.flatMap(({ kind, directory }) =>
    isVendored && kind === 'skill' && directory
      ? [{ from: tree.resolve(directory).real, to: join(vendored, below(resource.directory, directory)) }]
      : [],
  );
  const others = folders.filter((folder) => !isVendored || folder !== vendored);
  return [...parts.flatMap((part) => named(part.resource, part.name, others)), ...inside];
}

/** A shared file is reached by way of the root, so that a skill's copies stay equal: OpenCode reads two, and warns if they differ. */
function routeBetween(folder: string, place: string): string {
  return isWithin(place, PLUGIN_FILES)
    ? `${'../'.repeat(folder.split('/').length)}${place}`
    : path.posix.relative(`/${folder}`, `/${place}`) || '.';
}

function relinked<T extends Installed>(
  owner: T,
  own: Copy[],
  copies: ReadonlyMap<string, Copy[]>,
  paths: ReadonlySet<string>,
  isForUser: boolean,
): T {
  const { tree, resource, name } = owner;
  const home = sharedHome(owner);
  const shared = new Set(owner.linked.files);
  const needed = new Set<string>();
  const plugin = resource.kind === 'plugin' ? tree.resolve(resource.directory).real : undefined;

  /** Where a target is installed, as seen from one copy of a skill. */
  const placeOf = (target: string, copy: Copy): string | undefined => {
    if (isWithin(target, copy.from)) return join(copy.to, below(copy.from, target) || '.');
    if (plugin !== undefined && isWithin(target, plugin) && isWithin(copy.to, `.claude/skills/${name}`))
      return undefined;
    const all = [target, ...ancestorsOf(target)]
      .map((folder) => copies.get(`${keyOf(owner.source)} ${folder}`))
      .find(Boolean);
    const other = all?.find(({ to }) => parentOf(to) === parentOf(copy.to)) ?? all?.[0];
    if (other) return join(other.to, below(other.from, target) || '.');
    const isInPlugin = plugin !== undefined && isWithin(target, plugin) && tree.isFile(target);
    if (!isInPlugin && ![...shared].some((file) => isWithin(file, target))) return undefined;
    if (isInPlugin) needed.add(target);
    else for (const file of shared) needed.add(file);
    return `${home}/${target}`;
  };

  const files = owner.files.map((file) => {
    const bytes = isMarkdown(file.path) ? bytesOf(file.bytes) : undefined;
    if (!bytes?.includes('../') || !isUtf8(bytes)) return file;
    const copy = own.find(({ to }) => isWithin(file.path, to));
    if (!copy) return file;
    const text = bytes.toString();
    const folder = parentOf(join(copy.from, below(copy.to, file.path)));
    const edits = referencesIn(tree, folder, text).flatMap(({ target, isLink, ...mention }) => {
      const usual = mention.text.includes('../') ? placeOf(target, copy) : undefined;
      const place =
        usual?.endsWith(`/${MAIN_FILE.skill}`) && !paths.has(usual) && paths.has(inert(usual))
          ? inert(usual)
          : usual;
      const [, written = '', rest = ''] = /^(.*?)(\/?(?:[#?].*)?)$/.exec(mention.text) ?? [];
      if (place === undefined) return [];
      // In the home, each assistant's root may be anywhere.
      const isFar = isForUser && place.split('/', 1)[0] !== file.path.split('/', 1)[0];
      if (!isFar && join(parentOf(file.path), written) === place) return [];
      const route = isFar ? onThisMachine(inHome(place)) : routeBetween(parentOf(file.path), place);
      return [{ ...mention, text: (isLink ? encodeURI(route) : route) + rest }];
    });
    return edits.length > 0 ? { ...file, bytes: Buffer.from(applyEdits(text, edits)) } : file;
  });
  const added = readFiles(tree, '', [...needed]).map((file) => ({ ...file, path: `${home}/${file.path}` }));
  return { ...owner, files: [...files, ...added].map(spoolFile) };
}

export function relink<T extends Installed>(
  installed: T[],
  parts: readonly Part[],
  isForUser = false,
): Promise<T[]> {
  const partsOf = groupBy(parts, ({ owner }) => owner.id);
  const jobs = installed.map((owner) => ({ owner, own: copiesOf(owner, partsOf.get(owner.id) ?? []) }));
  const copies = groupBy(
    jobs.flatMap(({ owner, own }) => own.map((copy) => ({ ...copy, origin: keyOf(owner.source) }))),
    ({ origin, from }) => `${origin} ${from}`,
  );
  const paths = new Set(installed.flatMap(({ files }) => files.map((file) => file.path)));
  return loadingEach(jobs, ({ owner, own }) =>
    own.length > 0 ? notingReads(owner, () => relinked(owner, own, copies, paths, isForUser)) : owner,
  );
}
