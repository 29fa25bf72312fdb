// The project's other tools that get in the way of installed files: its formatters, and git's ignore rules.
import { own, unique } from '../../base/collections.js';
import { AixError, InputError } from '../../base/errors.js';
import { fingerprint } from '../../base/hash.js';
import { enumerate } from '../../base/phrases.js';
import { bytesOf } from '../../base/spool.js';
import { isRestyled } from '../../formats/restyling.js';
import { type ProjectDisk, readShared } from '../../lock/disk.js';
import type { Drift } from '../../lock/drift.js';
import { openDisk } from '../../lock/home-disk.js';
import { type Lock, lockedFiles } from '../../lock/lock.js';
import type { Project } from '../../lock/project.js';
import type { Built } from '../../resolve/translate.js';
import { apply } from '../apply.js';
import { withProject } from '../exclusive.js';
import type { Outcome } from '../outcome.js';
import type { Step } from '../plan.js';
import { adviceSentence, formatterAdvice, type IgnoreAdvice } from './formatters.js';
import { foldersOf } from './home-clashes.js';
import { gitAdvice } from './ignored-files.js';

/** What to say once a plan has been applied. Only a new file can bring a new problem. */
export async function neighbours(
  disk: ProjectDisk,
  lock: Lock,
  steps: readonly Step[],
): Promise<Pick<Outcome, 'ignores' | 'warnings'>> {
  const created = steps.filter(({ action, resources }) => action === 'create' && resources.length > 0);
  if (disk.isHome || created.length === 0) return { warnings: [] };
  const files = unique(lockedFiles(lock).map((path) => disk.locate(path)));
  const git = await gitAdvice(disk, files, new Set(created.map(({ real }) => real)));
  const ignores = [...formatterAdvice(disk, files), ...git.advice];
  return {
    ignores: ignores.length > 0 ? ignores : undefined,
    warnings: [...ignores.map(adviceSentence), ...git.warnings],
  };
}

/** For a project that has installed nothing yet, the folders that its assistants read. */
export function withAdviceAhead(root: string, outcome: Outcome): Outcome {
  if (outcome.ignores) return outcome;
  const folders = outcome.platforms.flatMap((id) => foldersOf(id, false));
  const ignores = formatterAdvice(
    openDisk(root),
    folders.map((folder) => `${folder}/any.md`),
  );
  if (ignores.length === 0) return outcome;
  return { ...outcome, ignores, warnings: [...outcome.warnings, ...ignores.map(adviceSentence)] };
}

function appending(disk: ProjectDisk, { file, lines }: IgnoreAdvice): Step {
  const before = readShared(disk, file);
  const text = before?.toString('latin1') ?? '';
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const added = (text === '' || text.endsWith('\n') ? '' : newline) + lines.join(newline) + newline;
  return {
    action: before ? 'update' : 'create',
    path: file,
    real: disk.locate(file, true),
    bytes: Buffer.concat([before ?? Buffer.alloc(0), Buffer.from(added)]),
    over: before ?? null,
    resources: [],
  };
}

/** Adds the lines that the user agrees to. A JSON config is left for them to edit. */
export async function offerIgnores(
  root: string,
  outcome: Outcome,
  confirm: (question: string) => Promise<boolean>,
): Promise<Outcome> {
  let result = outcome;
  for (const advice of outcome.dryRun ? [] : (outcome.ignores ?? [])) {
    const sentence = adviceSentence(advice);
    if (advice.list || !(await confirm(sentence.replace(/\.$/, '?')))) continue;
    try {
      const { action, path, real } = await withProject(root, async () => {
        const disk = openDisk(root);
        const step = appending(disk, advice);
        await apply(disk, [step]);
        return step;
      });
      result = {
        ...result,
        files: [...result.files, { action, path, real, resources: [] }],
        ignores: result.ignores?.filter((each) => each !== advice),
        warnings: result.warnings.filter((warning) => warning !== sentence),
      };
    } catch (error) {
      // The install is done, and must still be reported.
      if (!(error instanceof AixError)) throw error;
      result = {
        ...result,
        warnings: [...result.warnings, `${advice.file} was not changed: ${error.message}`],
      };
    }
  }
  return result;
}

/** Says which edited files are a formatter's work. `built` gives the installed text, where it still has it. */
function styleAdvice({ disk, lock }: Project, built: readonly Built[]): string[] {
  const originals = new Map(
    built.flatMap(({ files }) => files.map(({ path, bytes }) => [path, bytes] as const)),
  );
  const restyled: string[] = [];
  const unknown: string[] = [];
  for (const { files } of Object.values(lock?.resources ?? {})) {
    for (const path of Object.keys(files)) {
      const seen = disk.look(disk.locate(path));
      if (seen.state !== 'file' || fingerprint(seen.bytes) === own(files, path)) continue;
      const original = bytesOf(originals.get(path));
      if (!original || fingerprint(original) !== own(files, path)) unknown.push(path);
      else if (isRestyled(path, original, seen.bytes)) restyled.push(path);
    }
  }
  const remedy = (paths: string[]): string[] =>
    formatterAdvice(
      disk,
      paths.map((path) => disk.locate(path)),
    ).map(adviceSentence);
  if (restyled.length === 0) return remedy(unknown).map((each) => `If you made no edit: ${each}`);
  const remedies = remedy(restyled);
  const sentences = [
    `${enumerate(restyled, 'and', 3)} ${restyled.length === 1 ? 'differs' : 'differ'} only in style, as after a formatter.`,
    ...(remedies.length > 0
      ? remedies
      : ['Keep your formatter away from installed files, as with a line in .prettierignore.']),
    'Then `aix sync --force` restores them, and discards any other edits too.',
  ];
  return [sentences.join(' ')];
}

/** Adds the advice to a refusal over the project's files. */
export function withStyleAdvice(error: unknown, project: Project, built: readonly Built[]): never {
  const advice = error instanceof InputError && !error.options.at ? styleAdvice(project, built) : [];
  if (!(error instanceof InputError) || advice.length === 0) throw error;
  throw new InputError(error.message, {
    ...error.options,
    hint: [error.options.hint ?? '', ...advice].join(' ').trim(),
  });
}

/** For `--check`, which opens the cache only where a formatter can reach an edited file, and never the network. */
export async function restylingWarnings(project: Project, drift: readonly Drift[]): Promise<string[]> {
  const edited = drift.filter(({ state }) => state === 'edited').map(({ path }) => path);
  if (formatterAdvice(project.disk, edited).length === 0) return [];
  return styleAdvice(project, await (await import('../local-edits.js')).fromCache(project, edited));
}
