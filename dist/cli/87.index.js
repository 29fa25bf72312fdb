export const id = 87;
export const ids = [87];
export const modules = {

/***/ 7877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ fastForward),
/* harmony export */   Z6: () => (/* binding */ isRepository),
/* harmony export */   jo: () => (/* binding */ resetToRemote),
/* harmony export */   o8: () => (/* binding */ clone)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(668);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3073);
// The registry's clones. The Go CLI runs `git pull --ff-only` in them, so each stays a work tree on a
// tracking branch.





/** git ignores --depth for a plain path. */
function cloneUrl({ url, localPath }) {
    return localPath ? (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(localPath).href : url;
}
/** Whether a directory is itself a repository, with a work tree or bare, and not merely inside one. */
function isRepository(directory) {
    const has = (name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name));
    return has('.git') || (has('HEAD') && has('objects') && has('refs'));
}
async function clone(address, directory, network) {
    const args = ['clone', '--quiet', '--depth=1', '--origin=origin', '--', cloneUrl(address), directory];
    const result = await (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRemote */ .cZ)(address, args, network);
    if (!result.ok)
        throw (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .remoteError */ .bO)(`failed to clone ${address.url}`, result, 'ErrCloneFailed');
}
/** Moves a clone that we own to the tip of its branch, even after a force-push. */
async function resetToRemote(address, directory, network) {
    const args = ['fetch', '--quiet', '--depth=1', '--force', '--no-recurse-submodules', 'origin'];
    const result = await (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRemote */ .cZ)(address, args, network, { cwd: directory });
    // The branch was renamed, or the clone was made when the remote was empty.
    if (/couldn't find remote ref|not a git repository/i.test(result.stderr))
        return false;
    if (!result.ok)
        throw (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .remoteError */ .bO)(`failed to update ${address.url}`, result, 'ErrUpdateFailed');
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(['reset', '--quiet', '--hard', '@{upstream}'], { cwd: directory }).then(() => true, () => false);
}
/** Updates a clone that may hold someone's work, so it never discards anything. */
async function fastForward(address, directory, network) {
    const result = await (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRemote */ .cZ)(address, ['pull', '--quiet', '--ff-only'], network, { cwd: directory });
    if (!result.ok)
        throw (0,_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .remoteError */ .bO)(`failed to update ${address.url}`, result, 'ErrUpdateFailed');
}


/***/ }),

/***/ 4378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pluginSourceOf),
/* harmony export */   o: () => (/* binding */ UnusableEntry)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_hosts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5994);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1331);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8568);
/* harmony import */ var _git_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2289);
// Where a marketplace entry says that its plugin is.






/** The entry names nothing that can be installed. A wildcard passes over such a one. */
class UnusableEntry extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz {
}
function isOnThisMachine({ url, localPath }) {
    return localPath !== undefined || (0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_5__/* .isLoopback */ .U)((0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUrl */ .D)(url)?.hostname ?? '');
}
function pluginSourceOf(entry, marketplace) {
    const source = entry.get('source');
    const refuse = (what, hint) => new UnusableEntry(`the plugin ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(entry.get('name').string ?? '')} ${what}`, { hint });
    const report = "Ask the marketplace's owner to correct the entry.";
    const text = (key) => source.get(key).string || undefined;
    if (source.string !== undefined) {
        const hint = 'If the marketplace was added as a lone marketplace.json, add its repository instead.';
        throw refuse(`has the source ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(source.string)}, which is no directory of its marketplace`, hint);
    }
    const kind = text('source') ?? '';
    if (kind === 'command')
        throw refuse('has a "command" source, and nothing from a source is ever run', 'Install it from a git repository instead.');
    if (!['github', 'url', 'git-subdir'].includes(kind)) {
        throw refuse(`has a source of the kind ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(kind)}, which aix cannot pin`, 'Only relative, github, url and git-subdir sources can be installed.');
    }
    const url = text(kind === 'github' ? 'repo' : 'url') ?? '';
    if ((0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isLocalPath */ .Nj)(url) || (kind === 'github' && !(0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isShorthand */ .qq)(url)))
        throw refuse(`has the unusable source ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(url)}`, report);
    let address;
    try {
        address = (0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseAddress */ .or)(url, '');
    }
    catch {
        throw refuse(`has the unusable source ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(url)}`, report);
    }
    if (!(0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isShorthand */ .qq)(url) && isOnThisMachine(address) && !isOnThisMachine(marketplace)) {
        throw refuse('has a source on this computer, which a remote marketplace may not name', report);
    }
    const [sha, ref] = [text('sha'), text('ref')];
    if (sha !== undefined && !(0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .isCommitId */ .jh)(sha))
        throw refuse(`has the sha ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(sha)}, which is no full commit id`, report);
    if (ref !== undefined && !(0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isSafeRef */ .fx)(ref))
        throw refuse(`has the unusable ref ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(ref)}`, report);
    const directory = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(text('path') ?? '');
    if (directory !== '' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnsafePath */ .sv)(directory))
        throw refuse(`has the path ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(directory)}, which leaves its repository`, report);
    return { url, address, ref: sha ?? ref, directory };
}


/***/ }),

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


/***/ }),

/***/ 5423:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wj: () => (/* binding */ clonesDirectory),
/* harmony export */   ap: () => (/* binding */ configFiles),
/* harmony export */   o3: () => (/* binding */ cacheDirectory)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// Where the Go aix CLI keeps its config and its clones, which we share.


function thisMachine() {
    return { env: process.env, platform: process.platform, home: node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir() };
}
function basesOf({ env, platform, home }) {
    const paths = platform === 'win32' ? (node_path__WEBPACK_IMPORTED_MODULE_1___default().win32) : (node_path__WEBPACK_IMPORTED_MODULE_1___default().posix);
    // The XDG specification says to ignore a relative path.
    const xdg = (name) => (paths.isAbsolute(env[name] ?? '') ? env[name] : undefined);
    const local = platform === 'win32' ? env.LOCALAPPDATA || paths.join(home, 'AppData', 'Local') : undefined;
    return {
        paths,
        config: xdg('XDG_CONFIG_HOME') ?? local ?? paths.join(home, '.config'),
        cache: xdg('XDG_CACHE_HOME') ?? (local ? paths.join(local, 'cache') : paths.join(home, '.cache')),
    };
}
/** The file that is written, then any that is read while that one does not exist. */
function configFiles(machine = thisMachine()) {
    const { env, home } = machine;
    const { paths, config } = basesOf(machine);
    if (env.AIX_CONFIG_DIR)
        return [paths.resolve(env.AIX_CONFIG_DIR, 'config.yaml')];
    const former = env.XDG_CONFIG_HOME
        ? [paths.join(home, 'Library', 'Application Support', 'aix', 'config.yaml')]
        : [];
    return [paths.join(config, 'aix', 'config.yaml'), ...former];
}
function cacheDirectory(machine = thisMachine()) {
    const { paths, cache } = basesOf(machine);
    return paths.join(cache, 'aix');
}
function clonesDirectory() {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cacheDirectory(), 'repos');
}


/***/ }),

/***/ 8871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O8: () => (/* binding */ isSnapshotSource),
/* harmony export */   W9: () => (/* binding */ takeSnapshot),
/* harmony export */   oF: () => (/* binding */ writeSnapshot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_hosts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5994);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5997);
/* harmony import */ var _catalog_model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4318);
/* harmony import */ var _git_clone_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7877);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(668);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3073);
/* harmony import */ var _tree_directory_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(91);
/* harmony import */ var _tree_memory_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(221);
// Sources that are no git repository: a plain directory, or a marketplace.json by path or URL.













const MOST_REDIRECTS = 5;
function isSnapshotSource({ url, localPath }) {
    if (localPath === undefined)
        return /^https?:/.test(url) && /\.json$/i.test((0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_12__/* .parseUrl */ .D)(url)?.pathname ?? '');
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(localPath) && !(0,_git_clone_js__WEBPACK_IMPORTED_MODULE_7__/* .isRepository */ .Z6)(localPath);
}
function tooLarge(what, limit) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${what} is larger than the limit of ${(0,_base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z)(limit)}`, {
        hint: 'Use a git repository as the source, or point at the folder that holds the resources.',
    });
}
/** Follows redirects itself, so that a credential stays with its host and no hop is unencrypted. */
async function request(address, network) {
    const signal = AbortSignal.timeout((0,_git_run_js__WEBPACK_IMPORTED_MODULE_9__/* .timeoutSeconds */ .rv)() * 1000);
    const authorization = (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_8__/* .authorizationFor */ .rv)(address, network.token);
    const home = new URL(address.url);
    let url = home;
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
        const headers = authorization && url.origin === home.origin ? { authorization } : undefined;
        const response = await fetch(url, { headers, signal, redirect: 'manual' });
        const location = response.headers.get('location');
        if (response.ok)
            return response;
        await response.body?.cancel();
        if (location === null)
            throw new Error(`the server answered ${response.status}`);
        url = new URL(location, url);
        const staysHere = url.protocol === 'http:' && (0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_12__/* .isLoopback */ .U)(url.hostname) && (0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_12__/* .isLoopback */ .U)(home.hostname);
        if (url.protocol !== 'https:' && !staysHere)
            throw new Error('it redirects to an unencrypted URL');
    }
    throw new Error('it redirects too often');
}
async function download(address, network) {
    if (network.offline)
        throw (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_8__/* .offlineError */ ._P)(address);
    const done = network.progress?.(address.url);
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of ((await request(address, network)).body ?? [])) {
            size += chunk.length;
            if (size > _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.documentBytes)
                break;
            chunks.push(chunk);
        }
    }
    catch (error) {
        const cause = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error.cause ?? error);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EnvironmentError */ .eG(`cannot fetch ${address.url}: ${cause}`, {
            code: 'ErrCloneFailed',
            hint: 'Check the URL and the network, then try again.',
        });
    }
    finally {
        done?.();
    }
    if (size > _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.documentBytes)
        throw tooLarge(address.url, _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.documentBytes);
    return Buffer.concat(chunks);
}
async function copyDirectory(directory) {
    const tree = await (0,_tree_directory_js__WEBPACK_IMPORTED_MODULE_10__/* .directoryTree */ .u)(directory);
    const { backend } = tree;
    const files = tree.paths.filter((file) => tree.entries.get(file) === 'file');
    if (files.reduce((sum, file) => sum + backend.size(file), 0) > _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.resourceBytes) {
        throw tooLarge(directory, _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.resourceBytes);
    }
    return new Map([...tree.entries].map(([file, kind]) => {
        const bytes = (kind === 'submodule' ? undefined : backend.read(file)) ?? Buffer.alloc(0);
        return [file, { bytes, kind, executable: kind === 'file' && (backend.isExecutable(file) ?? false) }];
    }));
}
async function takeSnapshot(address, network) {
    const { localPath } = address;
    if (localPath === undefined)
        return new Map([[_catalog_model_js__WEBPACK_IMPORTED_MODULE_6__/* .MARKETPLACE_MANIFEST */ .Wo, { bytes: await download(address, network) }]]);
    if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isDirectory */ .wd)(localPath))
        return copyDirectory(localPath);
    const size = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(localPath).size);
    if (size === undefined || !/\.json$/i.test(localPath)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${localPath} is neither a directory nor a marketplace.json`, {
            code: 'ErrInvalidURL',
            hint: 'Check the path.',
        });
    }
    // In its usual place, its plugins lie beside it.
    if (localPath.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1___default().normalize(`/${_catalog_model_js__WEBPACK_IMPORTED_MODULE_6__/* .MARKETPLACE_MANIFEST */ .Wo}`)))
        return copyDirectory(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(localPath, '../..'));
    if (size > _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.documentBytes)
        throw tooLarge(localPath, _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.documentBytes);
    return new Map([[_catalog_model_js__WEBPACK_IMPORTED_MODULE_6__/* .MARKETPLACE_MANIFEST */ .Wo, { bytes: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(localPath) }]]);
}
/** Writes plain files only: a link inside the snapshot becomes a copy, and any other is left out. */
function writeSnapshot(snapshot, directory) {
    const tree = (0,_tree_memory_js__WEBPACK_IMPORTED_MODULE_11__/* .memoryTree */ .K)(snapshot);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(directory, { recursive: true });
    for (const { path: file, target } of tree.walk('', _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.treeFiles)) {
        if (target !== 'file' || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnsafePath */ .sv)(file))
            continue;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, file)), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, file), tree.read(file) ?? '', {
            mode: tree.isExecutable(file) ? 0o777 : 0o666,
        });
    }
}


/***/ }),

/***/ 221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ memoryTree)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5942);

/** A tree held in memory, on its own or laid over another. An undefined entry hides the one below. */
function memoryTree(files, base) {
    const entries = new Map(base?.entries);
    for (const [path, file] of files) {
        if (file)
            entries.set(path, file.kind ?? 'file');
        else
            entries.delete(path);
    }
    const under = base?.backend;
    return new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .PH(entries, {
        read: (path) => files.get(path)?.bytes ?? under?.read(path),
        size: (path) => files.get(path)?.bytes.length ?? under?.size(path) ?? 0,
        isExecutable: (path) => files.has(path) ? (files.get(path)?.executable ?? false) : under?.isExecutable(path),
        preload: under?.preload?.bind(under),
    });
}


/***/ })

};
