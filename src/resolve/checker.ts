// Opens and checks the members of a project, each once, however often a run has to look at it.
import { own } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { plural } from '../base/phrases.js';
import { isWildcard } from '../config/requests.js';
import { originOf } from '../lock/lock.js';
import type { Sources } from '../sources/sources.js';
import type { Submodules } from '../sources/submodules.js';
import { checkAll, type Checked } from './checked.js';
import type { Member } from './member.js';
import { lockedOpener, type Opener } from './open-locked.js';
import type { Patches } from './patches.js';
import { type Candidate, labelOf, type Rejection, type Selection } from './selection.js';

function keyOf({ id, from, path }: Pick<Member, 'id' | 'from' | 'path'>): string {
  return `${id} ${from} ${path}`;
}

function refusal(fatal: [Rejection, ...Rejection[]]): InputError {
  const [first] = fatal;
  return new InputError(
    `${fatal.length === 1 ? labelOf(first) : plural(fatal.length, 'resource')} cannot be installed`,
    {
      details: fatal.flatMap((each) =>
        each.reasons.map((reason) => (fatal.length === 1 ? reason : `${labelOf(each)}: ${reason}`)),
      ),
      hint:
        first.hint ??
        'Nothing was changed. Have it corrected in its source, pin a ref without the error, or leave it out of aix.yaml.',
    },
  );
}

export class Checker {
  private readonly opened = new Map<string, Selection>();
  private readonly outcomes = new Map<string, Checked | Rejection>();
  private readonly openLocked: Opener;
  private readonly installed = new Set<string>();

  constructor(
    readonly sources: Sources,
    readonly submodules: Submodules,
    readonly patches: Patches,
  ) {
    this.openLocked = lockedOpener(sources, submodules);
    for (const [id, locked] of Object.entries(sources.project.lock?.resources ?? {})) {
      const { kind, repo } = originOf(id, locked);
      this.installed.add(`${kind} ${locked.from}`).add(`${kind} ${repo}:./${locked.path ?? ''}`);
    }
  }

  async open(members: Member[]): Promise<Selection[]> {
    const { lock } = this.sources.project;
    const closed = members.filter((member) => !member.selection && !this.opened.has(keyOf(member)));
    const selections = await this.openLocked(
      closed.flatMap(({ id, locked = own(lock?.resources, id) }) => (locked ? [[id, locked]] : [])),
    );
    for (const [index, member] of closed.entries())
      this.opened.set(keyOf(member), selections[index] as Selection);
    return members.map((member) => member.selection ?? (this.opened.get(keyOf(member)) as Selection));
  }

  /** One outcome for each, in their order. */
  async check(members: Member[]): Promise<(Checked | Rejection)[]> {
    const fresh = members.filter((member) => !this.outcomes.has(keyOf(member)));
    const outcomes = await checkAll(await this.open(fresh), this.sources, this.submodules, this.patches);
    for (const [index, member] of fresh.entries())
      this.outcomes.set(keyOf(member), outcomes[index] as Checked | Rejection);
    return members.map((member) => this.outcomes.get(keyOf(member)) as Checked | Rejection);
  }

  /** For a fault that shows only once a member is translated. */
  reject(member: Member, rejection: Rejection): void {
    this.outcomes.set(keyOf(member), rejection);
  }

  /** A file that breaks may lose its declared name, so its path counts too. */
  private wasInstalled({ request: { kind, repo }, from, path }: Candidate): boolean {
    return (
      this.installed.has(`${kind} ${from}`) ||
      (this.installed.has(`${kind} ${repo}:./${path}`) && !/^\.$|\.mcp\.json$|\.claude-plugin\//.test(path))
    );
  }

  /** Fails the run for what was installed before, and with `isAsked`, for what an entry names. The rest is skipped. */
  refuseFatal(rejections: Rejection[], isAsked: boolean): void {
    const [fatal, ...more] = rejections.filter(
      (each) => (isAsked && !isWildcard(each.request)) || this.wasInstalled(each),
    );
    if (fatal) throw refusal([fatal, ...more]);
  }
}
