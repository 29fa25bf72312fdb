export const id = 87;
export const ids = [87];
export const modules = {

/***/ 87:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sources: () => (/* binding */ Sources)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/catalog/discover.ts
var discover = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(8568);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(2497);
// EXTERNAL MODULE: ./src/base/mutex.ts
var mutex = __webpack_require__(2346);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(3644);
// EXTERNAL MODULE: ./src/git/remote.ts
var remote = __webpack_require__(668);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(3073);
// EXTERNAL MODULE: ./src/git/url.ts
var url = __webpack_require__(2289);
;// CONCATENATED MODULE: ./src/git/store.ts
// The cache of pinned commits: one bare repository for each remote. It is apart from the registry's
// clones, which the Go CLI moves as it pleases.











const NO_SUCH_OBJECT = /not our ref|unadvertised object|couldn't find remote ref|no such remote ref|bad object|not a valid object/i;
// One pack is far quicker to write than a loose file for each object.
const KEEP_PACK = [['fetch.unpackLimit', '1']];
class Store {
    address;
    network;
    repository;
    directory;
    constructor(cacheDirectory, address, network) {
        this.address = address;
        this.network = network;
        this.directory = external_node_path_default().join(cacheDirectory, 'objects', (0,hash/* sha256 */.sc)((0,url/* identityOf */.cu)(address)).slice(0, 24));
        this.repository = { env: { GIT_DIR: this.directory } };
    }
    /** Makes sure that the cache holds a commit, and returns its full id. */
    async obtain(commit) {
        if (this.holds(commit))
            return commit;
        return (0,mutex/* withMutex */.g)(`${this.directory}.lock`, async () => {
            if (this.holds(commit))
                return commit;
            await this.prepare();
            if ((0,git_refs/* isCommitId */.jh)(commit) && (await this.fetch(['--depth=1'], [`+${commit}:refs/pins/${commit}`]))) {
                // The id of an annotated tag stands for the commit behind it.
                return (await (0,objects/* findCommit */.fq)(this.repository, commit)) ?? this.missing(commit);
            }
            // An abbreviation, or a server that hands out only the tips of its refs: search the history.
            const depth = external_node_fs_default().existsSync(external_node_path_default().join(this.directory, 'shallow')) ? ['--unshallow'] : [];
            await this.fetch(depth, ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*']);
            const found = (await (0,objects/* findCommit */.fq)(this.repository, commit)) ?? this.missing(commit);
            await (0,run/* git */.$Y)(['update-ref', `refs/pins/${found}`, found], this.repository);
            return found;
        });
    }
    /** git writes the ref last, so an interrupted fetch never counts as cached. */
    holds(commit) {
        return (0,git_refs/* isCommitId */.jh)(commit) && external_node_fs_default().existsSync(external_node_path_default().join(this.directory, 'refs', 'pins', commit));
    }
    async prepare() {
        if (external_node_fs_default().existsSync(external_node_path_default().join(this.directory, 'objects'))) {
            // We hold the mutex, so a lock file here is what a killed git left.
            const refs = external_node_fs_default().readdirSync(external_node_path_default().join(this.directory, 'refs'), { recursive: true, encoding: 'utf8' });
            const files = ['shallow.lock', ...refs.map((ref) => external_node_path_default().join('refs', ref))];
            for (const file of files)
                if (file.endsWith('.lock'))
                    (0,base_files/* removeAll */.C0)(external_node_path_default().join(this.directory, file));
            return;
        }
        const draft = `${this.directory}.new`;
        (0,base_files/* removeAll */.C0)(draft);
        (0,base_files/* removeAll */.C0)(this.directory);
        await (0,run/* git */.$Y)(['init', '--quiet', '--bare', '--template=', draft], {
            env: { GIT_DEFAULT_REF_FORMAT: 'files', GIT_DEFAULT_HASH: 'sha1' },
        });
        external_node_fs_default().renameSync(draft, this.directory);
    }
    async fetch(flags, refspecs) {
        const args = [
            'fetch',
            '--quiet',
            '--no-tags',
            '--no-write-fetch-head',
            '--no-recurse-submodules',
            ...flags,
        ];
        const result = await (0,remote/* tryRemote */.cZ)(this.address, [...args, '--', (0,url/* gitUrl */.WU)(this.address), ...refspecs], this.network, {
            ...this.repository,
            config: KEEP_PACK,
        });
        if (result.ok)
            return true;
        if (NO_SUCH_OBJECT.test(result.stderr) || /does not support shallow/.test(result.stderr))
            return false;
        throw (0,remote/* remoteError */.bO)(`cannot fetch ${this.address.url}`, result, 'ErrCloneFailed');
    }
    missing(commit) {
        throw new errors/* InputError */.dz(`commit ${commit} is not in ${this.address.url}`, {
            hint: 'If it was pinned, it has vanished upstream, as after a force-push. Nothing newer was taken in its place: run `aix update` to move the pin.',
        });
    }
}

// EXTERNAL MODULE: ./src/registry/locations.ts
var locations = __webpack_require__(5423);
// EXTERNAL MODULE: ./src/registry/snapshot.ts
var registry_snapshot = __webpack_require__(8871);
// EXTERNAL MODULE: ./src/rules/config.ts
var config = __webpack_require__(9241);
// EXTERNAL MODULE: ./src/tree/commit.ts
var tree_commit = __webpack_require__(6195);
// EXTERNAL MODULE: ./src/tree/memory.ts
var memory = __webpack_require__(221);
// EXTERNAL MODULE: ./src/project/lock.ts
var lock = __webpack_require__(1170);
// EXTERNAL MODULE: ./src/project/plugin-source.ts
var plugin_source = __webpack_require__(4378);
;// CONCATENATED MODULE: ./src/project/snapshots.ts
// The cache of sources that are pinned by content hash.






function hashOf(snapshot) {
    const lines = [...snapshot].map(([file, { bytes, executable = false, kind = 'file' }]) => JSON.stringify([file, kind, executable, (0,hash/* fingerprint */.Rj)(bytes)]));
    return (0,hash/* sha256 */.sc)(lines.sort().join('\n'));
}
function fileFor(hash) {
    return external_node_path_default().join((0,locations/* cacheDirectory */.o3)(), 'snapshots', `${hash}.json`);
}
/** A damaged copy counts as none. */
function cached(hash) {
    try {
        const stored = JSON.parse((0,base_files/* readIfPresent */.Zu)(fileFor(hash))?.toString() ?? '[]');
        const snapshot = new Map(stored.map(([file, entry, base64]) => [file, { ...entry, bytes: Buffer.from(base64, 'base64') }]));
        return hashOf(snapshot) === hash ? snapshot : undefined;
    }
    catch {
        return undefined;
    }
}
/** The source as it is now, or with `pinned`, as it was then. */
async function obtainSnapshot(address, network, pinned) {
    const kept = pinned === undefined ? undefined : cached(pinned);
    const snapshot = kept ?? (await (0,registry_snapshot/* takeSnapshot */.W9)(address, network));
    const hash = hashOf(snapshot);
    if (pinned !== undefined && hash !== pinned) {
        throw new errors/* InputError */.dz(`${address.url} has changed since it was pinned, and the cache does not hold the old content`, {
            hint: 'Nothing newer was taken in its place. Run `aix update` to move the pin.',
        });
    }
    if (!kept) {
        const stored = [...snapshot].map(([file, { bytes, ...entry }]) => [
            file,
            entry,
            bytes.toString('base64'),
        ]);
        (0,base_files/* writeAtomically */.vK)(fileFor(hash), JSON.stringify(stored));
    }
    return { hash, snapshot };
}

;// CONCATENATED MODULE: ./src/project/sources.ts
// Turns the repositories of aix.yaml into pins, and pins into catalogs.














class Sources {
    project;
    options;
    pinned = new Map();
    warnings = [];
    opened = new Map();
    constructor(project, options) {
        this.project = project;
        this.options = options;
    }
    originOf({ name, url, address, ref }) {
        return { key: name, repo: name, url, ref, address: this.options.addresses?.get(name) ?? address };
    }
    /** Resolves only what the lock lacks or what is to move. A commit may still be abbreviated after this. */
    async resolve({ key, repo, url: written, address, ref }) {
        const { move, frozen, network } = this.options;
        const url = (0,lock/* lockUrl */.zS)(written, address);
        const kept = move?.includes(repo) ? undefined : (0,lock/* pinFor */.lH)(this.project.lock, key, url, ref);
        if (kept)
            return { pin: kept, address };
        if (frozen)
            throw new errors/* InputError */.dz(`${lock/* LOCK_FILE */.FI} has no pin for ${key}`, {
                hint: 'Run `aix sync` and commit the lock.',
            });
        if ((0,registry_snapshot/* isSnapshotSource */.O8)(address)) {
            const hint = 'Make it a git repository, or keep the resources in a folder of their own.';
            if (ref !== undefined)
                throw new errors/* InputError */.dz(`${address.url} is no git repository, so it has no ref ${(0,phrases/* quote */.hD)(ref)}`, {
                    hint: 'Remove the ref.',
                });
            if (address.localPath !== undefined && (0,paths/* contains */.gR)(address.localPath, this.project.disk.root)) {
                throw new errors/* InputError */.dz(`the source ${address.url} holds this project, so each sync would change it`, {
                    hint,
                });
            }
            return { pin: { url, sha256: (await obtainSnapshot(address, network)).hash }, address };
        }
        if (ref !== undefined && (0,git_refs/* isCommitId */.jh)(ref))
            return { pin: { url, ref, commit: ref }, address };
        const refs = await (0,git_refs/* listRefs */.Dy)(address, network);
        const { commit, tag } = (0,git_refs/* chooseRef */.lI)(refs, ref, address.url);
        const highest = tag === undefined ? undefined : (0,git_refs/* highestTag */.fV)(refs, `>${tag}`);
        return { pin: { url, ref, tag, commit }, address, beyond: highest };
    }
    /** A pin that is fetched for the first time is the moment to notice that its tag now means something else. */
    async noteMovedTag({ key, address }, { tag, commit }) {
        const refs = tag === undefined ? undefined : await (0,git_refs/* listRefs */.Dy)(address, this.options.network).catch(() => undefined);
        const now = refs?.get(`refs/tags/${tag ?? ''}`);
        if (!refs || now === commit)
            return [];
        const fate = now === undefined ? 'is gone' : `has moved to ${now.slice(0, 7)}`;
        return [`the tag ${tag ?? ''} of ${key} ${fate}; the pin stays at ${commit?.slice(0, 7) ?? ''}`];
    }
    async treeOf(origin, directory = '') {
        const { network } = this.options;
        const pinned = await this.resolve(origin);
        const { pin } = pinned;
        if (pin.commit === undefined) {
            this.pinned.set(origin.key, pinned);
            return (0,memory/* memoryTree */.K)((await obtainSnapshot(origin.address, network, pin.sha256)).snapshot);
        }
        const store = new Store((0,locations/* cacheDirectory */.o3)(), origin.address, network);
        const isFromLock = Object.values(this.project.lock?.sources ?? {}).includes(pin);
        const moved = isFromLock && !store.holds(pin.commit) ? await this.noteMovedTag(origin, pin) : [];
        this.warnings.push(...moved);
        const commit = await store.obtain(pin.commit).catch((error) => {
            if (error instanceof errors/* AixError */.FU)
                error.options.details = moved;
            throw error;
        });
        this.pinned.set(origin.key, { ...pinned, pin: { ...pin, commit } });
        return (0,tree_commit/* commitTree */.S)(store.repository, commit, directory);
    }
    once(key, open) {
        const source = this.opened.get(key) ?? open();
        this.opened.set(key, source);
        return source;
    }
    /** Pins a repository that nothing is taken from. It is fetched only if that is the way to a full commit id. */
    async pin(repo) {
        const pinned = await this.resolve(this.originOf(repo));
        if (pinned.pin.commit === undefined || (0,git_refs/* isCommitId */.jh)(pinned.pin.commit))
            this.pinned.set(repo.name, pinned);
        else
            await this.open(repo);
    }
    open(repo) {
        return this.once(repo.name, async () => {
            const origin = this.originOf(repo);
            const tree = await this.treeOf(origin);
            const options = (0,config/* configIn */.k$)(tree);
            return { repo: repo.name, address: origin.address, options, catalog: await (0,discover/* openCatalog */.O_)(tree, options) };
        });
    }
    /** Opens a plugin that a marketplace keeps in another repository. */
    openPlugin({ repo, address: home }, entry) {
        const name = entry.get('name').string ?? '';
        const key = `${repo}/${name}`;
        return this.once(key, async () => {
            const { directory, ...place } = (0,plugin_source/* pluginSourceOf */.I)(entry, home);
            const tree = await this.treeOf({ ...place, key, repo }, directory);
            if (tree.paths.length === 0) {
                throw new plugin_source/* UnusableEntry */.o(`the plugin ${(0,phrases/* quote */.hD)(name)} is not at ${(0,phrases/* quote */.hD)(directory)} in ${place.address.url}`, {
                    hint: "Ask the marketplace's owner to correct the entry.",
                });
            }
            const options = { ...(0,config/* configIn */.k$)(tree), entry };
            return { repo, address: place.address, options, catalog: await (0,discover/* openCatalog */.O_)(tree, options) };
        });
    }
}


/***/ })

};
