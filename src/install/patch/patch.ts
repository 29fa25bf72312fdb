// `aix patch`: from local edits to a patch, and from there through an ordinary sync.
import { own } from '../../base/collections.js';
import { commandLine } from '../../base/command-line.js';
import { InputError } from '../../base/errors.js';
import { fingerprint } from '../../base/hash.js';
import { didYouMean, enumerate } from '../../base/phrases.js';
import { bytesOf } from '../../base/spool.js';
import type { Network } from '../../git/remote.js';
import { findDrift } from '../../lock/drift.js';
import { ageOf } from '../../lock/generators.js';
import { type Lock, splitId } from '../../lock/lock.js';
import { patchPath, readPatch } from '../../lock/patches.js';
import { asLocked, checkDirectory, openProject, type Project } from '../../lock/project.js';
import { excerptOf } from '../../patch/excerpt.js';
import { type Files, formatPatch } from '../../patch/format.js';
import { isSame } from '../../patch/text.js';
import { filesOf } from '../../resolve/patched.js';
import { resolveProject } from '../../resolve/resolve.js';
import type { Built } from '../../resolve/translate.js';
import { Sources } from '../../sources/sources.js';
import { loading } from '../../tree/loading.js';
import { apply } from '../apply.js';
import { withProject } from '../exclusive.js';
import { type Outcome, outcomeOf } from '../outcome.js';
import type { Step } from '../plan.js';
import { reconcile } from '../reconcile.js';
import { checkoutFiles, checkoutFolder, readCheckout } from './checkout.js';
import { carryBack, type LocalEdit, localEdits, survives } from './edits.js';
import { type Origins, originsOf } from './origins.js';

export interface PatchOptions {
  network: Network;
  dryRun?: boolean;
  /** Discards the edits that the patch does not hold. */
  force?: boolean;
}

function command(id: string, ...flags: string[]): string {
  const { kind, name } = splitId(id);
  return `\`${commandLine('aix', 'patch', kind, name, ...flags)}\``;
}

function label(id: string): string {
  return id.replace('/', ' ');
}

function lockWith({ lock }: Project, id: string): Lock {
  if (lock && own(lock.resources, id)) return lock;
  throw new InputError(`${label(id)} is not installed`, {
    code: 'ErrNotFound',
    hint: didYouMean(label(id), Object.keys(lock?.resources ?? {}).map(label)) ?? '`aix list` shows what is.',
  });
}

/** The resource as it was installed, since that is what the edits were made to. */
async function build(project: Project, id: string, network: Network): Promise<{ built: Built; lock: Lock }> {
  const locked = asLocked(project);
  const all = await resolveProject(new Sources(locked, { network }), { restores: (each) => each === id });
  const built = all.built.find((each) => each.id === id);
  if (built) return { built, lock: all.lock };
  throw new InputError(`aix.yaml no longer lists ${label(id)}`, {
    hint: 'Put its entry back as it was, and run the command again.',
  });
}

function inTurn(
  root: string,
  { dryRun }: PatchOptions,
  work: (project: Project) => Promise<Outcome>,
): Promise<Outcome> {
  checkDirectory(root);
  return dryRun ? work(openProject(root)) : withProject(root, () => work(openProject(root)));
}

/** A sync that moves no pin, and that leaves the edits of other resources for their own turn. */
function settle(
  project: Project,
  id: string,
  options: PatchOptions,
  saved?: ReadonlySet<string>,
): Promise<Outcome> {
  const force = options.force ? (each: string) => each === id : undefined;
  return reconcile(asLocked(project), { ...options, force, saved, keepsEdits: true });
}

function notCarried(
  built: Built,
  source: Files,
  origins: Origins,
  edits: LocalEdit[],
  entries: string[],
  untraceable: LocalEdit[],
): InputError {
  const verbatim = edits.flatMap(({ path }) => {
    const origin = origins.of(path);
    const bytes = origin === undefined ? undefined : source.get(origin)?.bytes;
    const copy = built.files.find(
      (file) => file.path !== path && origins.of(file.path) === origin && isSame(bytesOf(file.bytes), bytes),
    );
    return copy ? [copy.path] : [];
  });
  const edit = `the source, which ${command(built.id, '--edit')} puts in ${checkoutFolder(built.id)}`;
  return new InputError(
    `an edit of ${label(built.id)} cannot be mapped back to its source, because it is in a translated or shared file`,
    {
      details: [
        ...edits.flatMap((each) =>
          untraceable.includes(each)
            ? `${each.path}, which another release of aix wrote, so your lines cannot be told from its own`
            : [each.path, ...excerptOf(each.before, each.after).map((line) => `  ${line}`)],
        ),
        ...entries,
      ],
      hint: `Nothing was changed. Make the edit in ${verbatim.length > 0 ? `${enumerate(verbatim)}, or in ${edit}` : edit}. Then run ${command(built.id, '--force')}, which replaces the above.`,
    },
  );
}

/** The config entries of a resource that match neither the lock, nor what the patch gives. */
async function strayEntries(project: Project, id: string, next: Lock): Promise<string[]> {
  const [before = [], after = []] = await Promise.all(
    [project.lock, next].map(async (lock) =>
      (await findDrift({ ...project, lock }))
        .filter(({ resource, entry }) => resource === id && entry !== undefined)
        .map(({ path, message }) => `${path}: ${message}`),
    ),
  );
  // An item of a list is named after its content, so the new lock does not know the edited one at all.
  const isNamedAlike = (line: string): boolean =>
    (own(next.resources, id)?.entries ?? []).some(({ name }) => line.includes(`"${name}"`));
  return before.filter((line) => after.includes(line) || !isNamedAlike(line));
}

export function makePatch(root: string, id: string, options: PatchOptions): Promise<Outcome> {
  return inTurn(root, options, async (project) => {
    const { disk } = project;
    const { network, force } = options;
    const lock = lockWith(project, id);
    const { built } = await build(project, id, network);
    const source = await filesOf(built);
    const origins = await loading(() => originsOf(built));
    const { edits, ignored } = await localEdits(project, lock, built, origins, source);
    const locked = own(lock.resources, id);
    const installed = project.checkout.standIns.get(id) ?? locked;
    const unlike = edits.filter(
      ({ path, before }) => before && fingerprint(before) !== own(installed?.files, path),
    );
    const [overtaken] = unlike;
    // Against another release's translation, the differences between the two would pass for edits.
    const untraceable = locked && ageOf(id, locked) !== 'current' ? unlike : [];
    if (overtaken && built.patch?.sha256 !== locked?.patch && !force) {
      throw new InputError(`both ${patchPath(id)} and ${overtaken.path} have changed since the last sync`, {
        hint: `Nothing was changed. Restore the patch from git first, or let the installed file win with ${command(id, '--force')}.`,
      });
    }
    const checkout = readCheckout(disk, id, source);
    const original = await filesOf(built.patch?.original ?? built);
    const attempt = async (carried: LocalEdit[]) => {
      const bytes = formatPatch(original, carryBack(source, checkout?.files ?? source, carried, origins));
      const taken = (checkout?.taken ?? []).map((path) => [path, undefined] as const);
      const patched = { ...project, patching: { files: new Map([[patchPath(id), bytes], ...taken]) } };
      const next = await build(patched, id, network);
      const written = new Map(next.built.files.map((file) => [file.path, bytesOf(file.bytes)]));
      return {
        bytes,
        patched,
        next,
        lost: carried.filter((edit) => untraceable.includes(edit) || !survives(edit, written.get(edit.path))),
      };
    };
    const first = await attempt(edits);
    const entries = await strayEntries(project, id, first.next.lock);
    if (first.lost.length + entries.length > 0 && !force)
      throw notCarried(built, source, origins, first.lost, entries, untraceable);
    // An edit that does not come out as it was made must not reach the source in another form.
    const { bytes, patched } =
      first.lost.length > 0 ? await attempt(edits.filter((edit) => !first.lost.includes(edit))) : first;
    if (!bytes && !built.patch && !checkout && first.lost.length + entries.length === 0) {
      throw new InputError(`${label(id)} has no local edits`, {
        hint: `Edit its installed files first, or get its source to edit with ${command(id, '--edit')}.`,
      });
    }
    const outcome = await settle(patched, id, options, new Set(edits.map(({ path }) => path)));
    // Where git ignores installed files, a pull moves the lock and leaves them behind.
    const behind = edits.filter(({ path }) => !project.checkout.isCurrent(path, own(locked?.files, path)));
    const notes: [string, string[]][] = [
      ['left out of the patch', ignored],
      ['edits are discarded', [...first.lost.map(({ path }) => path), ...entries]],
      [
        'last synced with an earlier lock, so check that the patch undoes no update',
        behind.map(({ path }) => path),
      ],
    ];
    const warnings = notes.flatMap(([what, paths]) =>
      paths.length > 0 ? `${label(id)}: ${what}: ${enumerate(paths, 'and', 5)}` : [],
    );
    return { ...outcome, warnings: [...warnings, ...outcome.warnings] };
  });
}

export function dropPatch(root: string, id: string, options: PatchOptions): Promise<Outcome> {
  return inTurn(root, options, (project) => {
    if (!readPatch(project.disk, id) && own(project.lock?.resources, id)?.patch === undefined)
      throw new InputError(`${label(id)} has no patch`, {
        code: 'ErrNotFound',
        hint: '`aix list` shows what is patched.',
      });
    return settle({ ...project, patching: { files: new Map([[patchPath(id), undefined]]) } }, id, options);
  });
}

/** Writes the resource's source, with any patch, to a folder that the next `makePatch` reads. */
export function checkOutSource(root: string, id: string, options: PatchOptions): Promise<Outcome> {
  return inTurn(root, options, async (project) => {
    const { disk } = project;
    const { network, dryRun = false } = options;
    const lock = lockWith(project, id);
    const files = checkoutFiles(id, await filesOf((await build(project, id, network)).built));
    const steps = [...files].map(([path, { bytes, executable }]): Step => ({
      action: 'create',
      path,
      real: disk.locate(path),
      bytes,
      executable,
      resources: [],
    }));
    if (steps.some(({ real }) => disk.look(real).state !== 'missing')) {
      throw new InputError(`${checkoutFolder(id)} already exists`, {
        hint: `Edit it and run ${command(id)}, or delete it to start again.`,
      });
    }
    if (!dryRun) await apply(disk, steps);
    return { ...outcomeOf(lock, lock, [], steps), dryRun };
  });
}
