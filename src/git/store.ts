// The cache of pinned commits: one bare repository for each remote. It is apart from the registry's
// clones, which the Go CLI moves as it pleases.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../base/errors.js';
import { removeAll } from '../base/files.js';
import { sha256 } from '../base/hash.js';
import { withMutex } from '../base/mutex.js';
import { findCommit, type Repository } from './objects.js';
import { isCommitId } from './refs.js';
import { type Network, remoteError, tryRemote } from './remote.js';
import { git, type GitConfig } from './run.js';
import { type Address, gitUrl, identityOf } from './url.js';

const NO_SUCH_OBJECT =
  /not our ref|unadvertised object|couldn't find remote ref|no such remote ref|bad object|not a valid object/i;
// One pack is far quicker to write than a loose file for each object.
const KEEP_PACK: GitConfig = [['fetch.unpackLimit', '1']];

// Over no network, packing tightly costs more than it saves. git passes no config to a local upload-pack.
const PACK_LIGHTLY = '--upload-pack=git -c pack.window=0 -c pack.compression=1 upload-pack';

export class Store {
  readonly repository: Repository;
  private readonly directory: string;

  constructor(
    cacheDirectory: string,
    private readonly address: Address,
    private readonly network: Network,
  ) {
    this.directory = path.join(cacheDirectory, 'objects', sha256(identityOf(address)).slice(0, 24));
    this.repository = { env: { GIT_DIR: this.directory } };
  }

  /** Makes sure that the cache holds a commit, and returns its full id. */
  async obtain(commit: string): Promise<string> {
    if (this.holds(commit)) return commit;
    return withMutex(`${this.directory}.lock`, async () => {
      if (this.holds(commit)) return commit;
      await this.prepare();
      if (isCommitId(commit) && (await this.fetch(['--depth=1'], [`+${commit}:refs/pins/${commit}`]))) {
        // The id of an annotated tag stands for the commit behind it.
        return (await findCommit(this.repository, commit)) ?? this.missing(commit);
      }
      // An abbreviation, or a server that hands out only the tips of its refs: search the history.
      const depth = fs.existsSync(path.join(this.directory, 'shallow')) ? ['--unshallow'] : [];
      await this.fetch(depth, ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*']);
      const found = (await findCommit(this.repository, commit)) ?? this.missing(commit);
      await git(['update-ref', `refs/pins/${found}`, found], this.repository);
      return found;
    });
  }

  /** git writes the ref last, so an interrupted fetch never counts as cached. */
  holds(commit: string): boolean {
    return isCommitId(commit) && fs.existsSync(path.join(this.directory, 'refs', 'pins', commit));
  }

  private async prepare(): Promise<void> {
    if (fs.existsSync(path.join(this.directory, 'objects'))) {
      // We hold the mutex, so a lock file here is what a killed git left.
      const refs = fs.readdirSync(path.join(this.directory, 'refs'), { recursive: true, encoding: 'utf8' });
      const files = ['shallow.lock', ...refs.map((ref) => path.join('refs', ref))];
      for (const file of files) if (file.endsWith('.lock')) removeAll(path.join(this.directory, file));
      return;
    }
    const draft = `${this.directory}.new`;
    removeAll(draft);
    removeAll(this.directory);
    await git(['init', '--quiet', '--bare', '--template=', draft], {
      env: { GIT_DEFAULT_REF_FORMAT: 'files', GIT_DEFAULT_HASH: 'sha1' },
    });
    fs.renameSync(draft, this.directory);
  }

  private async fetch(flags: string[], refspecs: string[]): Promise<boolean> {
    const args = [
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-write-fetch-head',
      '--no-recurse-submodules',
      ...flags,
    ];
    const result = await tryRemote(
      this.address,
      [...args, ...(this.address.localPath ? [PACK_LIGHTLY] : []), '--', gitUrl(this.address), ...refspecs],
      this.network,
      {
        ...this.repository,
        config: KEEP_PACK,
      },
    );
    if (result.ok) return true;
    if (NO_SUCH_OBJECT.test(result.stderr) || /does not support shallow/.test(result.stderr)) return false;
    throw remoteError(`cannot fetch ${this.address.url}`, result, 'ErrCloneFailed');
  }

  private missing(commit: string): never {
    throw new InputError(`commit ${commit} is not in ${this.address.url}`, {
      hint: 'If it was pinned, it has vanished upstream, as after a force-push. Nothing newer was taken in its place: run `aix update` to move the pin.',
    });
  }
}
