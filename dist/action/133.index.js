export const id = 133;
export const ids = [133];
export const modules = {

/***/ 5133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithBase: () => (/* binding */ compareWithBase),
  diff: () => (/* binding */ baseline_diff),
  resolveBase: () => (/* binding */ resolveBase)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(3644);
// EXTERNAL MODULE: ./src/git/worktree.ts
var worktree = __webpack_require__(5847);
// EXTERNAL MODULE: ./src/review/diff.ts + 1 modules
var diff = __webpack_require__(8945);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/review/new-findings.ts

/** A message without the line numbers and directories in it, which shift when lines or files move. */
function gist({ rule, severity, message }) {
    return `${rule} ${severity} ${message.replace(/(?<=\bline |\w:)\d+/g, '').replace(/[\w.-]{1,255}\//g, '')}`;
}
/** The findings that the base lacks. `renamed` maps a path of the base to its path now. */
function newFindings(base, head, renamed) {
    const unmatched = new Set(base.findings);
    const fresh = new Set(head.findings);
    const match = (key) => {
        const waiting = (0,collections/* groupBy */.$z)(unmatched, (old) => key(old, renamed.get(old.file) ?? old.file, !head.tree.entries.has(old.file)));
        for (const finding of fresh) {
            const id = key(finding, finding.file, !base.tree.entries.has(finding.file));
            const old = id === undefined ? undefined : waiting.get(id)?.shift();
            if (old && unmatched.delete(old))
                fresh.delete(finding);
        }
    };
    const line = ({ excerpt }) => excerpt?.text.trim() ?? '';
    // Of two alike in one file, the old one is that whose line still reads the same.
    match((finding, file) => `${file}\0${gist(finding)}\0${line(finding)}`);
    match((finding, file) => `${file}\0${finding.rule}\0${finding.message.replace(/\d+/g, '')}`);
    // git does not see a rename that is not staged.
    match((finding, _file, isMoved) => (isMoved ? `${gist(finding)}\0${line(finding)}` : undefined));
    return [...fresh];
}

// EXTERNAL MODULE: ./src/review/inventory.ts + 1 modules
var inventory = __webpack_require__(1644);
;// CONCATENATED MODULE: ./src/review/stale-versions.ts



/** Files that no assistant loads, so that a change to them needs no release. */
const NOT_CONTENT = /^(?:(?:README|CHANGELOG|LICENSE|CONTRIBUTING)[^/]*|aix\.yaml|\.git[^/]*|\.claude-plugin\/marketplace\.json)$|^(?:\.github|docs|_{0,2}tests?_{0,2})\//;
/** plugin.json's version wins over the marketplace's. */
function versionOf({ manifest, entry }) {
    return [manifest, entry].map((source) => source?.get('version')).find((field) => field?.string);
}
function contentOf({ tree }, { directory }) {
    return (0,inventory/* digestOf */.ol)(tree, directory, tree.files(directory).filter((path) => !NOT_CONTENT.test((0,paths/* below */.Gz)(directory, path))));
}
function reportStaleVersions(base, head, report) {
    const before = new Map(base.plugins.map((plugin) => [plugin.name, plugin]));
    for (const plugin of head.plugins) {
        const [old, version] = [before.get(plugin.name), versionOf(plugin)];
        if (!old || !version || versionOf(old)?.string !== version.string)
            continue;
        if (contentOf(base, old) === contentOf(head, plugin))
            continue;
        report({
            at: version.at,
            message: `the plugin ${(0,phrases/* quote */.hD)(plugin.name)} has changed, but its version is still ${(0,phrases/* quote */.hD)(version.string ?? '')}`,
            hint: 'Raise the version, or remove it so that each commit counts as one. Claude Code users get the change only then.',
        });
    }
}

// EXTERNAL MODULE: ./src/rules/check.ts
var check = __webpack_require__(2391);
// EXTERNAL MODULE: ./src/rules/checks/plugin.ts
var checks_plugin = __webpack_require__(4594);
// EXTERNAL MODULE: ./src/rules/collector.ts
var collector = __webpack_require__(9556);
// EXTERNAL MODULE: ./src/authoring/workspace.ts + 1 modules
var authoring_workspace = __webpack_require__(3049);
;// CONCATENATED MODULE: ./src/authoring/baseline.ts
// A directory against an earlier commit of itself.













async function commitOf(directory, ref) {
    const root = (0,worktree/* findGitRoot */.ky)(directory);
    if (root === undefined)
        throw new errors/* InputError */.dz(`${directory} is not in a git repository`, { hint: 'A comparison needs commits.' });
    const commit = await (0,objects/* findCommit */.fq)({ cwd: root }, ref);
    if (commit !== undefined)
        return commit;
    throw new errors/* InputError */.dz(`${(0,phrases/* quote */.hD)(ref)} names no commit of this repository`, {
        hint: 'Check the name. In a shallow clone, fetch it first.',
    });
}
/** Where HEAD left `ref`, so that what has happened on `ref` since is not laid to this change. */
async function resolveBase(directory, ref) {
    const commit = await commitOf(directory, ref);
    return (await (0,worktree/* mergeBase */.wu)((0,worktree/* findGitRoot */.ky)(directory) ?? directory, commit)) ?? commit;
}
async function compareWithBase(workspace, findings, options, { commit, onlyNew, changes }) {
    const { root, catalog } = workspace;
    const gitRoot = (0,worktree/* findGitRoot */.ky)(root) ?? root;
    const [base, { changed, renamed }] = await Promise.all([
        (0,authoring_workspace/* catalogAt */.Zg)(workspace, commit),
        (0,worktree/* changesSince */.sR)(gitRoot, commit),
    ]);
    const local = (file) => (0,paths/* relativePath */.iZ)(root, external_node_path_default().join(gitRoot, file));
    const renames = new Map([...renamed].map(([from, to]) => [local(from), local(to)]));
    const kept = onlyNew
        ? newFindings({ tree: base.tree, findings: (0,check/* check */.z)(base, options) }, { tree: catalog.tree, findings }, renames)
        : findings;
    const versions = new collector/* Collector */.g(options);
    reportStaleVersions(base, catalog, versions.reporter(checks_plugin/* staleVersion */.My));
    return {
        findings: [...kept, ...versions.sorted.filter(({ file }) => (0,authoring_workspace/* isInFocus */.AI)(workspace, file))],
        known: findings.length - kept.length,
        changes: changes ? (0,diff/* diffCatalogs */.U)(base, catalog).filter((change) => (0,authoring_workspace/* isInFocus */.AI)(workspace, change.path)) : [],
        changedFiles: [...changed].map((file) => external_node_path_default().join(gitRoot, file)),
    };
}
/** `range` is a ref, to compare the work tree with, or `old..new`. */
async function baseline_diff(cwd, range) {
    const [from = '', to] = range.split(/\.{2,3}/);
    const base = await (to === undefined ? resolveBase : commitOf)(cwd, from || 'HEAD');
    const changes = [];
    for (const workspace of await (0,authoring_workspace/* openWorkspaces */.$c)(['.'], cwd)) {
        const head = to === undefined ? workspace.catalog : await (0,authoring_workspace/* catalogAt */.Zg)(workspace, await commitOf(cwd, to || 'HEAD'));
        changes.push((0,diff/* diffCatalogs */.U)(await (0,authoring_workspace/* catalogAt */.Zg)(workspace, base), head).filter((change) => (0,authoring_workspace/* isInFocus */.AI)(workspace, change.path)));
    }
    return { base, changes: changes.flat() };
}


/***/ })

};
