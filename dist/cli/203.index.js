export const id = 203;
export const ids = [203,241];
export const modules = {

/***/ 7615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeMoves: () => (/* binding */ describeMoves),
/* harmony export */   findOutdated: () => (/* binding */ findOutdated),
/* harmony export */   reposNamed: () => (/* binding */ reposNamed)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _catalog_offers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5028);
/* harmony import */ var _review_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5813);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1170);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4768);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1539);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87);
// What it means for the project when pins move.









async function catalogOf({ manifest }, sources, key) {
    const repo = manifest.repos.find(({ name }) => name === key.split('/')[0]);
    const source = repo && (await sources.open(repo));
    if (!source || key === repo.name)
        return source?.catalog;
    const offer = (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_2__/* .offersOf */ .fI)(source.catalog, 'plugin').find(({ name }) => key === `${repo.name}/${name}`);
    return offer?.entry && !offer.resource
        ? (await sources.openPlugin(source, offer.entry)).catalog
        : undefined;
}
function concerns({ manifest, lock }, repo) {
    const installed = Object.entries(lock?.resources ?? {}).map(([id, resource]) => (0,_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .originOf */ .yv)(id, resource));
    const isTaken = (wish) => (0,_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .askingFor */ .Zk)(installed, wish).some(({ name }) => name === wish.name) ||
        (0,_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .askingFor */ .Zk)(manifest.requests, wish).length > 0;
    return ({ kind, name: now, from }) => kind !== 'settings' &&
        [now, from ?? now].some((name) => isTaken({ kind, repo, name }) ||
            (name.includes('/') && isTaken({ kind: 'plugin', repo, name: name.split('/')[0] ?? '' })));
}
/** Every source that `sources` has pinned and the lock pins too, whether or not the two differ. */
async function describeMoves(project, sources, network) {
    const before = new _sources_js__WEBPACK_IMPORTED_MODULE_7__.Sources(project, { network, frozen: true });
    const moves = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .mapConcurrently */ .X2)([...sources.pinned], async ([name, { pin, address, beyond }]) => {
        const old = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .own */ .ZV)(project.lock?.sources, name);
        if (!old)
            return [];
        const [from, to] = [(0,_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .pinId */ .HF)(old), (0,_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .pinId */ .HF)(pin)];
        const tagMoved = from !== to && old.tag !== undefined && old.tag === pin.tag;
        const move = {
            name,
            url: address.url,
            ref: pin.ref,
            from,
            to,
            fromTag: old.tag,
            toTag: pin.tag,
            tagMoved,
            beyond,
        };
        if (from === to)
            return [{ ...move, changes: [] }];
        const head = await catalogOf(project, sources, name);
        const base = await catalogOf(project, before, name).catch((error) => {
            if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AixError */ .FU)
                return undefined;
            throw error;
        });
        return [
            {
                ...move,
                changes: base && head && (0,_review_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .diffCatalogs */ .U)(base, head).filter(concerns(project, name.split('/')[0] ?? '')),
            },
        ];
    });
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sortBy */ .Ul)(moves.flat(), ({ name }) => name);
}
/** The repositories that `update` or `outdated` was given; all of them if it was given none. */
function reposNamed({ manifest }, names) {
    const known = manifest.repos.map(({ name }) => name);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined)
        return names.length > 0 ? [...names] : known;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`repository not found: ${unknown}`, {
        code: 'ErrNotFound',
        hint: (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(unknown, known) ?? 'Name one that is under "repos" in aix.yaml.',
    });
}
/** Where each pin would move. It writes nothing to the project. */
async function findOutdated(root, network) {
    const project = (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .openProject */ .U8)(root);
    const { manifest, lock } = project;
    const unpinned = manifest.repos.find((repo) => !(0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .pinOf */ .nZ)(lock, repo));
    if (unpinned)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .LOCK_FILE */ .FI} has no pin for the url and ref of ${unpinned.name}`, {
            hint: 'Run `aix sync` first.',
        });
    const sources = new _sources_js__WEBPACK_IMPORTED_MODULE_7__.Sources(project, { network, move: reposNamed(project, []) });
    await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .mapConcurrently */ .X2)(Object.keys(lock?.sources ?? {}), (key) => catalogOf(project, sources, key));
    return describeMoves(project, sources, network);
}


/***/ }),

/***/ 6195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ commitTree)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3644);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5942);






/** Below this, reading everything in one call beats choosing. */
const SMALL_TREE_BYTES = 16 * 1024 * 1024;
/**
 * A commit, or one directory of it, read from the object store. Links and whatever discovery reads are
 * loaded at once; other files after `preload`.
 */
async function commitTree(repository, commit, directory = '') {
    const listed = (await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .listTree */ .nT)(repository, commit)).filter(({ path }) => path !== directory && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(path, directory) && !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path));
    const records = new Map(listed.map((record) => [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(directory, record.path), record]));
    const blobs = new Map();
    let loaded = 0;
    async function preload(paths) {
        const wanted = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(paths)
            .flatMap((path) => records.get(path) ?? [])
            .filter(({ id, mode, size }) => mode !== '160000' && !blobs.has(id) && size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceBytes);
        loaded += wanted.reduce((sum, { size }) => sum + size, 0);
        if (loaded > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.sourceBytes) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`the resources of commit ${commit} exceed the limit of ${(0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.sourceBytes)}`, {
                hint: 'Keep large files out of resource folders.',
            });
        }
        for (const [id, blob] of await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b4)(repository, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(wanted.map(({ id }) => id))))
            blobs.set(id, blob);
    }
    const tree = new _tree_js__WEBPACK_IMPORTED_MODULE_4__/* .Tree */ .PH(new Map([...records].map(([path, { mode }]) => [path, (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfMode */ .z1)(mode)])), {
        read: (path) => blobs.get(records.get(path)?.id ?? ''),
        size: (path) => records.get(path)?.size ?? 0,
        isExecutable: (path) => records.get(path)?.mode === '100755',
        preload,
    });
    const small = listed.reduce((sum, { size }) => sum + size, 0) < SMALL_TREE_BYTES;
    const early = [...records].filter(([path, { mode, size }]) => small ||
        (size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.documentBytes && (mode !== '100644' || /\.(?:md|json)$|aix\.yaml$/i.test(path))));
    await preload(early.map(([path]) => path));
    return tree;
}


/***/ }),

/***/ 91:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ directoryTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5997);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5847);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5942);







function kindOf(entry) {
    return entry.isSymbolicLink() ? 'link' : entry.isFile() ? 'file' : undefined;
}
function isDependency(file) {
    return /(?:^|\/)node_modules\//.test(file);
}
function fromGit(root, modes) {
    const entries = new Map();
    for (const [file, mode] of modes) {
        if (mode !== undefined)
            entries.set(file, (0,_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOfMode */ .z1)(mode));
        else if (isDependency(file))
            continue;
        // git lists a repository inside this one with a trailing slash.
        else if (file.endsWith('/'))
            entries.set(file.slice(0, -1), 'submodule');
        else {
            const kind = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => kindOf(node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file))));
            if (kind)
                entries.set(file, kind);
        }
    }
    return entries;
}
/** Lists a directory that git does not know, and honours its .gitignore files all the same. */
async function fromDisk(root, only) {
    const entries = new Map();
    const pending = [{ directory: '', rules: [] }];
    for (let next = pending.pop(); next; next = pending.pop()) {
        const { directory } = next;
        const listing = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, directory), { withFileTypes: true });
        let { rules } = next;
        if (listing.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
            const { default: ignore } = await __webpack_require__.e(/* import() */ 298).then(__webpack_require__.t.bind(__webpack_require__, 298, 23));
            const patterns = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, directory, '.gitignore'), 'utf8');
            rules = [[directory, ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns)], ...rules];
        }
        for (const entry of listing) {
            if (entry.name === '.git' || entry.name === 'node_modules')
                continue;
            if (directory === '' && only !== undefined && entry.name !== only)
                continue;
            const file = directory ? `${directory}/${entry.name}` : entry.name;
            const verdicts = rules.map(([base, rule]) => rule.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .below */ .Gz)(base, file) + (entry.isDirectory() ? '/' : '')));
            if (verdicts.find((verdict) => verdict.ignored || verdict.unignored)?.ignored)
                continue;
            const kind = kindOf(entry);
            if (kind)
                entries.set(file, kind);
            else if (entry.isDirectory())
                pending.push({ directory: file, rules });
        }
        if (entries.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.treeFiles)
            throw (0,_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .tooManyFiles */ .Z)();
    }
    return entries;
}
function diskBackend(root, entries, modes) {
    const stat = (file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)));
    return {
        read(file) {
            const full = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
            // Where git cannot make links, it checks one out as a file that holds the target.
            if (entries.get(file) === 'link' && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(full).isSymbolicLink())) {
                return Buffer.from(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(full).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/'));
            }
            return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(full);
        },
        size: (file) => stat(file)?.size ?? 0,
        isExecutable(file) {
            const mode = modes?.get(file);
            if (mode !== undefined)
                return mode === '100755';
            return process.platform === 'win32' ? undefined : ((stat(file)?.mode ?? 0) & 0o100) !== 0;
        },
    };
}
/** The files of a directory that a commit of it would hold. Outside git, `only` names the one entry to look into. */
async function directoryTree(root, only) {
    const modes = (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .findGitRoot */ .ky)(root) === undefined ? undefined : await (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .listWorkTree */ .OY)(root);
    // git lists nothing for a directory that it ignores, but the user asked for this one.
    const entries = modes?.size ? fromGit(root, modes) : await fromDisk(root, only);
    return new _tree_js__WEBPACK_IMPORTED_MODULE_6__/* .Tree */ .PH(entries, diskBackend(root, entries, modes));
}


/***/ }),

/***/ 5942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ Tree),
/* harmony export */   Z: () => (/* binding */ tooManyFiles),
/* harmony export */   z1: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);




function kindOfMode(mode) {
    return mode === '120000' ? 'link' : mode === '160000' ? 'submodule' : 'file';
}
/** A read-only file tree. Links are followed within it and never out of it. */
class Tree {
    entries;
    backend;
    paths;
    children = new Map([['', []]]);
    constructor(entries, backend) {
        this.entries = entries;
        this.backend = backend;
        if (entries.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeFiles)
            throw tooManyFiles();
        this.paths = [...entries.keys()].sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
        for (const path of this.paths)
            this.register(path);
    }
    register(path) {
        for (let child = path;; child = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(child)) {
            const siblings = this.children.get((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(child));
            if (siblings) {
                siblings.push((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(child));
                return;
            }
            this.children.set((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(child), [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(child)]);
        }
    }
    /** Follows every link in a path. */
    resolve(path) {
        if (this.entries.get(path) === 'file')
            return { target: 'file', real: path };
        if (this.children.has(path))
            return { target: 'directory', real: path };
        const pending = path.split('/').reverse();
        // What lies under this many pending parts came from `path`; above it, from a link.
        let own = pending.length;
        let real = '';
        let hops = 0;
        for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
            const fromLink = pending.length >= own;
            own = Math.min(own, pending.length);
            if (part === '' || part === '.')
                continue;
            if (part === '..') {
                if (real === '')
                    return { target: 'outside', real };
                real = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(real);
                continue;
            }
            const next = real ? `${real}/${part}` : part;
            const kind = this.entries.get(next);
            if (kind === 'submodule')
                return { target: 'submodule', real: next };
            if (kind === 'link') {
                const link = this.backend.read(next)?.toString() ?? '';
                if (/^(?:[/\\]|[A-Za-z]:)/.test(link))
                    return { target: 'outside', real: next };
                if (link === '' || link.length > 4096 || ++hops > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.linkHops)
                    return { target: 'dangling', real: next };
                pending.push(...link.split('/').reverse());
            }
            else if (kind === 'file' || this.children.has(next)) {
                real = next;
            }
            else {
                return { target: fromLink ? 'dangling' : 'missing', real: next };
            }
        }
        return { target: this.children.has(real) ? 'directory' : 'file', real };
    }
    targetOf(path) {
        return this.resolve(path).target;
    }
    isFile(path) {
        return this.targetOf(path) === 'file';
    }
    isDirectory(path) {
        return this.targetOf(path) === 'directory';
    }
    /** The names in a directory. */
    list(directory) {
        const { target, real } = this.resolve(directory);
        return target === 'directory' ? (this.children.get(real) ?? []) : [];
    }
    /** Everything but directories below a directory. It gives up just past `most`, since links can multiply. */
    walk(directory, most = _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceFiles) {
        const found = [];
        // `near` is the same place as `path`, by way of its real parent, so no link is followed twice.
        const visit = (path, near, above) => {
            const { target, real } = this.resolve(near);
            if (target === 'missing')
                return;
            if (target !== 'directory')
                found.push({ path, target });
            else if (above.some((outer) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(outer, real)) || above.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting) {
                found.push({ path, target: 'loop' });
            }
            else {
                for (const name of this.list(real)) {
                    if (found.length > most)
                        return;
                    visit(path ? `${path}/${name}` : name, real ? `${real}/${name}` : name, [...above, real]);
                }
            }
        };
        visit(directory, directory, []);
        return found;
    }
    /** The paths of the plain files below a directory. */
    files(directory) {
        return this.walk(directory).flatMap(({ path, target }) => (target === 'file' ? [path] : []));
    }
    read(path) {
        const { target, real } = this.resolve(path);
        return target === 'file' ? this.backend.read(real) : undefined;
    }
    size(path) {
        const { target, real } = this.resolve(path);
        return target === 'file' ? this.backend.size(real) : 0;
    }
    isExecutable(path) {
        const { target, real } = this.resolve(path);
        return target === 'file' ? this.backend.isExecutable(real) : undefined;
    }
    /** `paths` is called only by a tree that needs it. */
    async preload(paths) {
        await this.backend.preload?.(paths().map((path) => this.resolve(path).real));
    }
    /** The path as the tree spells it, where the two differ only in letter case. */
    respell(path) {
        let spelt = '';
        for (const part of path.split('/')) {
            const names = this.list(spelt);
            const name = names.includes(part)
                ? part
                : names.find((other) => other.toLowerCase() === part.toLowerCase());
            if (name === undefined)
                return undefined;
            spelt = spelt ? `${spelt}/${name}` : name;
        }
        return spelt === path ? undefined : spelt;
    }
}
function tooManyFiles() {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`the tree holds more files than the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeFiles}`, {
        hint: 'Point aix at the folder that holds the resources.',
    });
}


/***/ })

};
