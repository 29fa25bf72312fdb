// One bare repository of the cache, and the fetches that fill it.
import fs from 'node:fs';
import path from 'node:path';
import { filesBelow, readIfPresent, removeAll } from '../base/files.js';
import { withMutex } from '../base/mutex.js';
import type { Repository } from './objects.js';
import { KEEP_PACK } from './partial.js';
import { type Network, remoteError, type RemoteOptions, tryRemote, uploadPack } from './remote.js';
import { checkVersion, git, type GitConfig, type GitResult } from './run.js';
import { type Address, gitUrl } from './url.js';

export type ObjectFormat = 'sha1' | 'sha256';

/** The name that a mirror's fetches use for its address. */
export const REMOTE = 'aix-source';

/** The server answered, and cannot give what was asked for in that way. */
const DECLINED =
  /not our ref|unadvertised object|couldn't find remote ref|no such remote ref|bad object|not a valid object|does not support shallow|filter '.*' not supported|tree filter allows|mismatched (?:algorithms|object format)|does not support this repository's object format|did not send all necessary objects|cannot obtain needed/i;

/** What a killed git leaves. */
const DEBRIS = /\.(?:lock|temp|keep)$|[\\/](?:tmp_|shallow_)[^\\/]*$/;

export class Mirror {
  readonly repository: Repository;

  /** With a `filter`, it is a partial clone. */
  constructor(
    readonly directory: string,
    private readonly address: Address,
    private readonly network: Network,
    private readonly format: ObjectFormat,
    private readonly filter?: string,
  ) {
    this.repository = { env: { GIT_DIR: directory } };
  }

  /** The id in a ref. Nothing packs the refs here, and git writes one last, so its objects are there. */
  ref(name: string): string | undefined {
    return readIfPresent(path.join(this.directory, name))?.toString().trim() || undefined;
  }

  /** Runs `work` while no other process writes here. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    return withMutex(`${this.directory}.lock`, async () => {
      await this.prepare();
      return work();
    });
  }

  private async prepare(): Promise<void> {
    if (fs.existsSync(path.join(this.directory, 'objects'))) {
      this.removeFiles((file) => DEBRIS.test(file));
      return;
    }
    const draft = `${this.directory}.new`;
    removeAll(draft);
    removeAll(this.directory);
    await Promise.all([
      git(['init', '--quiet', '--bare', '--template=', draft], {
        env: { GIT_DEFAULT_REF_FORMAT: 'files', GIT_DEFAULT_HASH: this.format },
      }),
      // The fetch that follows needs the answer, and reports a fault.
      checkVersion().catch(() => undefined),
    ]);
    fs.renameSync(draft, this.directory);
  }

  private removeFiles(isUnwanted: (file: string) => boolean): void {
    for (const file of filesBelow(this.directory)) if (isUnwanted(file)) removeAll(file);
  }

  /** The remote is never saved: the URL stays off the disk, and no read can start a download. */
  private get remote(): GitConfig {
    const partial: GitConfig =
      this.filter === undefined
        ? []
        : [
            [`remote.${REMOTE}.promisor`, 'true'],
            [`remote.${REMOTE}.partialclonefilter`, this.filter],
          ];
    return [
      [`remote.${REMOTE}.url`, gitUrl(this.address)],
      [`remote.${REMOTE}.uploadpack`, uploadPack(this.address)],
      ...partial,
    ];
  }

  /** Runs a fetch inside `exclusively`. It returns the failure if the server declines, and leaves nothing after one. */
  async fetch(args: string[], options: RemoteOptions = {}): Promise<GitResult | undefined> {
    const before = new Set(filesBelow(this.directory));
    const result = await tryRemote(this.address, args, this.network, {
      ...options,
      ...this.repository,
      config: [...this.remote, ...KEEP_PACK, ...(options.config ?? [])],
      fills: path.join(this.directory, 'objects'),
    });
    if (result.ok) {
      // A try that failed before this one may have left some.
      this.removeFiles((file) => DEBRIS.test(file));
      return undefined;
    }
    // Only a pin never moves. Any other ref may now name an object that goes with the rest.
    const isMovable = (file: string): boolean =>
      /^refs[\\/](?!pins[\\/])/.test(path.relative(this.directory, file));
    if (result.stopped) this.removeFiles((file) => !before.has(file) || isMovable(file));
    else this.removeFiles((file) => DEBRIS.test(file));
    if (!result.stopped && DECLINED.test(result.stderr)) return result;
    throw remoteError(`cannot fetch ${this.address.url}`, result, 'ErrCloneFailed');
  }
}
