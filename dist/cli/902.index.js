export const id = 902;
export const ids = [902];
export const modules = {

/***/ 5902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fix: () => (/* binding */ fix)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5997);
/* harmony import */ var _catalog_discover_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8452);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5847);
/* harmony import */ var _rules_repair_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6154);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9875);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3049);
// `validate --fix`: the safe repairs, made in memory until none is left, then written.









/** One repair can uncover another, as a renamed file is then read. */
const MOST_ROUNDS = 8;
async function mend(workspace) {
    const byCurrentPath = new Map();
    let mended = workspace;
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const { catalog } = mended;
        const repairs = (0,_rules_repair_js__WEBPACK_IMPORTED_MODULE_6__/* .planRepairs */ .a)(catalog.tree, await (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .findingsOf */ .WX)(mended, catalog, { ...(0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .checkOptions */ .Jr)(mended), platforms: [] })).filter(({ renameTo }) => renameTo === undefined || !catalog.tree.entries.has(renameTo));
        if (repairs.length === 0)
            break;
        for (const repair of repairs) {
            const earlier = byCurrentPath.get(repair.path) ?? repair;
            byCurrentPath.delete(repair.path);
            byCurrentPath.set(repair.renameTo ?? repair.path, {
                ...earlier,
                after: repair.after,
                renameTo: repair.renameTo ?? earlier.renameTo,
                makeExecutable: repair.makeExecutable || earlier.makeExecutable,
            });
        }
        const focus = mended.focus.map((each) => repairs.find((repair) => repair.path === each)?.renameTo ?? each);
        mended = { ...mended, focus, catalog: (0,_catalog_discover_js__WEBPACK_IMPORTED_MODULE_4__/* .discover */ .k4)((0,_rules_repair_js__WEBPACK_IMPORTED_MODULE_6__/* .repairedTree */ .r)(catalog.tree, repairs), workspace.config) };
    }
    return { mended, repairs: [...byCurrentPath.values()] };
}
async function write(root, { path: file, before, after, renameTo, makeExecutable }) {
    const full = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
    // The index may take a file for plain that has since become a link.
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(root, node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(full)))
        return;
    if (!after.equals(before))
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(full, after);
    if (makeExecutable) {
        const { mode } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(full);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(full, mode | ((mode & 0o444) >> 2));
        await (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .markExecutable */ .Sc)(full);
    }
    if (renameTo !== undefined)
        await (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .renameTracked */ .TQ)(full, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, renameTo));
}
/** The repairs, with paths from `cwd`, and what is still wrong after them. */
async function fix(options, dryRun) {
    const workspaces = [];
    const all = [];
    for (const workspace of await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_8__/* .openWorkspaces */ .$c)(options.paths, options.cwd)) {
        const { mended, repairs } = await mend(workspace);
        const shown = (file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(options.cwd, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace.root, file));
        workspaces.push(mended);
        for (const repair of repairs) {
            if (!dryRun)
                await write(workspace.root, repair);
            all.push({ ...repair, path: shown(repair.path), renameTo: repair.renameTo && shown(repair.renameTo) });
        }
    }
    return { repairs: all, validation: await (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .validateWorkspaces */ .Xp)(workspaces, options) };
}


/***/ }),

/***/ 6154:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ planRepairs),
/* harmony export */   r: () => (/* binding */ repairedTree)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6925);
/* harmony import */ var _tree_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(221);



function repairFile(tree, path, fixes) {
    const before = tree.read(path);
    if (!before)
        return [];
    // A plugin's marketplace entry can lie in another tree, at a path that this one has too.
    const textual = fixes
        .filter((fix) => fix.kind === 'edit' || fix.kind === 'drop-bom')
        .filter(({ source }) => source.encode(source.text).equals(before));
    const source = textual[0]?.source;
    const edits = new Map(textual.flatMap((fix) => (fix.kind === 'edit' ? fix.edits : [])).map((edit) => [edit.start, edit]));
    const text = source && (0,_formats_text_js__WEBPACK_IMPORTED_MODULE_0__/* .applyEdits */ .ct)(source.text, [...edits.values()]);
    const after = source && text !== undefined
        ? textual.some(({ kind }) => kind === 'drop-bom')
            ? Buffer.from(text)
            : source.encode(text)
        : before;
    const renameTo = fixes.find((fix) => fix.kind === 'rename')?.to;
    const makeExecutable = fixes.some(({ kind }) => kind === 'executable');
    return after.equals(before) && renameTo === undefined && !makeExecutable
        ? []
        : [{ path, before, after, renameTo, makeExecutable }];
}
function planRepairs(tree, findings) {
    const fixes = findings.flatMap(({ fix }) => fix ?? []);
    // A link is never renamed: the file behind it may be right as it is.
    const files = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(fixes.filter((fix) => fix.kind !== 'rename' || tree.entries.get(fix.path) === 'file'), (fix) => tree.resolve('source' in fix ? fix.source.path : fix.path).real);
    return [...files].flatMap(([path, each]) => repairFile(tree, path, each));
}
/** The tree as it would be after the repairs. */
function repairedTree(tree, repairs) {
    const files = new Map();
    for (const { path, after, renameTo, makeExecutable } of repairs) {
        files
            .set(path, undefined)
            .set(renameTo ?? path, { bytes: after, executable: makeExecutable || tree.isExecutable(path) });
    }
    return (0,_tree_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .memoryTree */ .K)(files, tree);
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
