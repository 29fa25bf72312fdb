// The cache of pinned commits. It is apart from the registry's clones, which the Go CLI moves as it pleases.
//
// A remote has up to three bare repositories here. `partial` holds the trees of pinned commits, and the
// blobs that were needed. `whole` holds commits with all their blobs, for a server that cannot do better;
// earlier releases read it too, and expect no less. `history` holds commits alone.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { sha256 } from '../base/hash.js';
import { Mirror, type ObjectFormat, REMOTE } from './mirror.js';
import { findCommit, type Repository } from './objects.js';
import { objectFetch } from './partial.js';
import { chooseRef, isCommitId, listRefs } from './refs.js';
import { FETCH, type Network, offlineError } from './remote.js';
import { git, tryGit } from './run.js';
import { type Address, identityOf } from './url.js';

const ALL_REFS = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*'];
const PINS = 'refs/pins';
const TIP = 'refs/tip';

const formatOf = (id: string): ObjectFormat => (id.length === 64 ? 'sha256' : 'sha1');
const pinRef = (commit: string): string => `${PINS}/${commit}`;

export class Store {
  private readonly base: string;

  constructor(
    cacheDirectory: string,
    private readonly address: Address,
    private readonly network: Network,
  ) {
    this.base = path.join(cacheDirectory, 'objects', sha256(identityOf(address)).slice(0, 24));
  }

  private mirror(role: 'partial' | 'whole' | 'history', format: ObjectFormat): Mirror {
    const suffixes = [role === 'whole' ? '' : `.${role}`, format === 'sha1' ? '' : `.${format}`];
    const filter = { partial: 'blob:none', history: 'tree:0', whole: undefined }[role];
    return new Mirror(this.base + suffixes.join(''), this.address, this.network, format, filter);
  }

  private holder(commit: string): 'whole' | 'partial' | undefined {
    const holds = (role: 'whole' | 'partial') => this.mirror(role, formatOf(commit)).ref(pinRef(commit));
    return isCommitId(commit) ? (['whole', 'partial'] as const).find(holds) : undefined;
  }

  holds(commit: string): boolean {
    return this.holder(commit) !== undefined;
  }

  /** Whether the server gave the trees of this one commit. */
  private async fetchTrees(partial: Mirror, refspec: string): Promise<boolean> {
    // On this computer a request costs more than a small blob does, so the first brings them all.
    const isEager =
      this.address.localPath !== undefined && !fs.existsSync(path.join(partial.directory, PINS));
    const filter = `--filter=${isEager ? 'blob:limit=1m' : 'blob:none'}`;
    return !(await partial.fetch([...FETCH, filter, '--depth=1', '--', REMOTE, refspec]));
  }

  /** The commit of the default branch. Fetching it is the only way to ask for HEAD and no other ref. */
  async tip(): Promise<string> {
    const partial = this.mirror('partial', 'sha1');
    const commit = await partial.exclusively(async () => {
      const id = (await this.fetchTrees(partial, `+HEAD:${TIP}`)) ? partial.ref(TIP) : undefined;
      if (id === undefined || partial.ref(pinRef(id))) return id;
      const pin = path.join(partial.directory, pinRef(id));
      fs.mkdirSync(path.dirname(pin), { recursive: true });
      fs.renameSync(path.join(partial.directory, TIP), pin);
      return id;
    });
    return (
      commit ??
      chooseRef(await listRefs(this.address, this.network, true), undefined, this.address.url).commit
    );
  }

  /** The repository in which a commit can be read. `commit` is a full id. */
  async open(commit: string): Promise<Repository> {
    const partial = this.mirror('partial', formatOf(commit));
    const isPartial = this.holds(commit)
      ? this.holder(commit) === 'partial'
      : await partial.exclusively(
          async () =>
            this.holder(commit) === 'partial' || this.fetchTrees(partial, `+${commit}:${pinRef(commit)}`),
        );
    if (!isPartial) return this.obtainWhole(commit);
    const repository: Repository = {
      ...partial.repository,
      fetchObjects: async (ids) => {
        if (this.network.offline && !this.address.localPath) throw offlineError(this.address);
        const declined = await partial.exclusively(() => partial.fetch(...objectFetch(REMOTE, ids)));
        // Some servers filter, and yet hand out no single object.
        if (declined) repository.env = (await this.obtainWhole(commit)).env;
      },
    };
    return repository;
  }

  private async obtainWhole(commit: string): Promise<Repository> {
    const whole = this.mirror('whole', formatOf(commit));
    if (whole.ref(pinRef(commit))) return whole.repository;
    return whole.exclusively(async () => {
      const one = [...FETCH, '--depth=1', '--', REMOTE, `+${commit}:${pinRef(commit)}`];
      if (whole.ref(pinRef(commit)) || !(await whole.fetch(one))) return whole.repository;
      // A server that hands out only the tips of its refs.
      await this.fetchRefs(whole, ALL_REFS);
      if (!(await findCommit(whole.repository, commit))) this.missing(commit);
      await git(['update-ref', pinRef(commit), commit], whole.repository);
      return whole.repository;
    });
  }

  /** Whether the server gave these refs, with all their history. */
  private async fetchRefs(mirror: Mirror, refspecs: string[]): Promise<boolean> {
    const depth = fs.existsSync(path.join(mirror.directory, 'shallow')) ? ['--unshallow'] : [];
    // git cannot hold both a branch "release" that is gone, and a new "release/1".
    return !(await mirror.fetch([...FETCH, '--prune', ...depth, '--', REMOTE, ...refspecs]));
  }

  /** Answers a question about the history of these refs, which costs no tree and no blob where the server allows. */
  private async inHistory<T>(
    format: ObjectFormat,
    refspecs: string[],
    ask: (repository: Repository) => Promise<T>,
  ): Promise<T | undefined> {
    for (const mirror of [this.mirror('history', format), this.mirror('whole', format)]) {
      const asked = await mirror.exclusively(async () =>
        (await this.fetchRefs(mirror, refspecs)) ? { answer: await ask(mirror.repository) } : undefined,
      );
      if (asked) return asked.answer;
    }
    return undefined;
  }

  /** The full id of the commit that an abbreviation names, or that an annotated tag's id stands for. */
  async expand(id: string, refs?: ReadonlyMap<string, string>): Promise<string> {
    const [sample = ''] = refs?.values() ?? [];
    const isFull = isCommitId(id) && id.length >= sample.length;
    const found = isFull
      ? await findCommit(await this.open(id), id)
      : await this.inHistory(formatOf(sample), ALL_REFS, (history) => findCommit(history, id));
    return found ?? this.missing(id);
  }

  /** Whether a commit is in the history of a ref, such as HEAD or refs/heads/main, as the server has it now. */
  async isReachable(commit: string, ref: string): Promise<boolean> {
    const isAncestor = async (history: Repository) =>
      (await tryGit(['merge-base', '--is-ancestor', commit, TIP], history)).ok;
    return (await this.inHistory(formatOf(commit), [`+${ref}:${TIP}`], isAncestor)) ?? false;
  }

  /** The one of two commits that has the other in its history, if either does. */
  async descendantOf(commits: [string, string]): Promise<string | undefined> {
    const ask = async (history: Repository): Promise<{ later?: string }> => {
      const base = (await tryGit(['merge-base', ...commits], history)).stdout.toString().trim();
      return { later: commits.includes(base) ? commits.find((commit) => commit !== base) : undefined };
    };
    const format = formatOf(commits[0]);
    const each = commits.map((commit, index) => `+${commit}:refs/sides/${index}`);
    return ((await this.inHistory(format, each, ask)) ?? (await this.inHistory(format, ALL_REFS, ask)))
      ?.later;
  }

  private missing(commit: string): never {
    throw new InputError(`commit ${commit} is not in ${this.address.url}`, {
      hint: 'If it was pinned, it no longer exists upstream, as after a force-push. Nothing newer was taken in its place: run `aix update` to update the pin.',
    });
  }
}
