export const id = 611;
export const ids = [611,346];
export const modules = {

/***/ 3049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zg: () => (/* binding */ catalogAt),
  BT: () => (/* binding */ holdsAnything),
  AI: () => (/* binding */ isInFocus),
  $c: () => (/* binding */ openWorkspaces)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/catalog/discover.ts
var discover = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/formats/text.ts
var formats_text = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/git/worktree.ts
var worktree = __webpack_require__(5847);
// EXTERNAL MODULE: ./src/project/manifest.ts
var project_manifest = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/rules/config.ts
var config = __webpack_require__(9241);
// EXTERNAL MODULE: ./src/rules/script-uses.ts
var script_uses = __webpack_require__(4993);
// EXTERNAL MODULE: ./src/tree/commit.ts
var tree_commit = __webpack_require__(6195);
// EXTERNAL MODULE: ./src/tree/directory.ts
var directory = __webpack_require__(91);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
;// CONCATENATED MODULE: ./src/authoring/scope.ts
// A path on the command line, and the repository that gives it its meaning.







const RESOURCE_FOLDERS = ['skills', 'commands', 'agents', 'mcp'];
const PROJECT_FOLDERS = ['.claude', '.agents', '.claude-plugin'];
function has(directory, ...names) {
    return names.some((name) => external_node_fs_default().existsSync(external_node_path_default().join(directory, name)));
}
/** The directory above the folder, such as skills/ or .claude/, that a path lies in. */
function byLayout(lineage) {
    const named = (names) => lineage.find((each) => names.includes(external_node_path_default().basename(each)));
    const folder = named(PROJECT_FOLDERS) ?? named(RESOURCE_FOLDERS);
    return folder && external_node_path_default().dirname(folder);
}
/** The readings of a path, best first. The last is the path on its own. */
function scopesOf(given, cwd) {
    const target = (0,files/* ifPresent */.xo)(() => external_node_fs_default().realpathSync(external_node_path_default().resolve(cwd, given)));
    if (target === undefined)
        throw new errors/* InputError */.dz(`${given} does not exist`, { hint: 'Check the path.' });
    const home = (0,files/* isDirectory */.wd)(target) ? target : external_node_path_default().dirname(target);
    const within = (root) => ({ root, focus: (0,paths/* relativePath */.iZ)(root, target) });
    const alone = within(home);
    if (has(home, '.claude-plugin', config/* MANIFEST_FILE */.h1, '.git'))
        return [alone];
    const ceiling = (0,worktree/* findGitRoot */.ky)(home) ?? ((0,paths/* contains */.gR)(cwd, home) && cwd !== home ? cwd : undefined);
    const lineage = ceiling === undefined ? (0,files/* upFrom */.c9)(home).slice(0, 3) : (0,files/* upFrom */.c9)(home, ceiling);
    const plugin = lineage.find((directory) => has(directory, '.claude-plugin'));
    if (plugin !== undefined)
        return [within(plugin), alone];
    const isRepository = has(home, ...RESOURCE_FOLDERS, '.claude') &&
        !has(home, 'SKILL.md') &&
        !PROJECT_FOLDERS.includes(external_node_path_default().basename(home));
    const root = isRepository ? undefined : byLayout(lineage.filter((directory) => directory !== ceiling));
    if (root === undefined)
        return [alone];
    const scope = within(root);
    return [ceiling === undefined ? { ...scope, only: scope.focus.split('/')[0] } : scope, alone];
}

;// CONCATENATED MODULE: ./src/authoring/workspace.ts
// A directory opened for checking: its tree, its catalog, and the aix.yaml that governs it.













function manifestAbove(root) {
    const directory = (0,project/* findProject */.t1)(root);
    const file = directory && external_node_path_default().join(directory, config/* MANIFEST_FILE */.h1);
    const bytes = file && (0,files/* readIfPresent */.Zu)(file);
    if (!bytes)
        return { config: {} };
    const manifest = (0,project_manifest/* parseManifest */.Ng)(new formats_text/* TextFile */.ug((0,paths/* relativePath */.iZ)(root, file), bytes), directory);
    return { manifest, config: (0,config/* configOf */.W1)(manifest.root, (0,paths/* relativePath */.iZ)(directory, root)) };
}
async function workspace_open({ root, only }) {
    const { manifest, config } = manifestAbove(root);
    return { root, focus: [], manifest, config, catalog: (0,discover/* discover */.k4)(await (0,directory/* directoryTree */.u)(root, only), config) };
}
function isInFocus({ focus }, file) {
    return focus.some((each) => each === '' || (0,paths/* isWithin */.UO)(file, each));
}
/** Whether the catalog has anything at a path, or the path is a file that a resource brings along. */
function holdsAnything({ prompts, documents, strays, plugins }, focus) {
    const files = [...prompts, ...strays].map((each) => each.path).concat([...documents.keys()]);
    const folders = [...prompts, ...plugins].flatMap(({ directory }) => directory || []);
    return files.some((file) => (0,paths/* isWithin */.UO)(file, focus)) || folders.some((folder) => (0,paths/* isWithin */.UO)(focus, folder));
}
/** Paths in one repository share a workspace, so each file is checked once. */
async function openWorkspaces(paths, cwd) {
    const opened = new Map();
    for (const given of paths) {
        const scopes = scopesOf(given, cwd);
        for (const scope of scopes) {
            const key = `${scope.root}\0${scope.only ?? ''}`;
            const workspace = opened.get(key) ?? (await workspace_open(scope));
            opened.set(key, workspace);
            if (scope !== scopes.at(-1) && !holdsAnything(workspace.catalog, scope.focus))
                continue;
            workspace.focus.push(scope.focus);
            break;
        }
    }
    return [...opened.values()].filter(({ focus }) => focus.length > 0);
}
/** The same directory as a commit holds it. */
async function catalogAt({ root, config }, commit) {
    const gitRoot = (0,worktree/* findGitRoot */.ky)(root) ?? root;
    const catalog = await (0,discover/* openCatalog */.O_)(await (0,tree_commit/* commitTree */.S)({ cwd: gitRoot }, commit, (0,paths/* relativePath */.iZ)(gitRoot, root)), config);
    await catalog.tree.preload(() => catalog.hooks.flatMap(script_uses/* hookScripts */.gY).map((use) => use.path));
    return catalog;
}


/***/ }),

/***/ 2346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ withMutex)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4758);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6774);






const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 120_000;
const UNWRITTEN_MS = 2_000;
const PATIENCE_MS = 15 * 60_000;
function isRunning(pid) {
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'EPERM';
    }
}
/** A killed holder is known at once by its process id; one on another machine, by its silence. */
function isAbandoned(file) {
    const seen = (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .ifPresent */ .xo)(() => ({
        holder: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8'),
        touched: node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).mtimeMs,
    }));
    if (!seen)
        return false;
    const age = Math.abs(Date.now() - seen.touched);
    const [, pid, host] = /^(\d+)@(.*)$/.exec(seen.holder) ?? [];
    if (pid === undefined)
        return age > UNWRITTEN_MS;
    return (host === node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname() && !isRunning(Number(pid))) || age > SILENCE_MS;
}
function tryCreate(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, `${process.pid}@${node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()}`, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'EEXIST')
            return false;
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'ENOSPC')
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
        throw error;
    }
}
/** Only one waiter may clear a dead lock, or a second would clear the first one's new lock. */
function clearIfAbandoned(file) {
    if (!isAbandoned(file))
        return;
    const guard = `${file}.clearing`;
    if (tryCreate(guard)) {
        if (isAbandoned(file))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(guard, { force: true });
    }
    else if (isAbandoned(guard)) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(guard, { force: true });
    }
}
/** Runs `work` while no other process holds `file`. */
async function withMutex(file, work) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    const deadline = Date.now() + PATIENCE_MS;
    while (!tryCreate(file)) {
        if (Date.now() > deadline) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .EnvironmentError */ .eG(`another aix run still holds ${file}`, {
                hint: 'Wait for it to finish. If none is running, delete that file.',
            });
        }
        clearIfAbandoned(file);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(40);
    }
    const heartbeat = setInterval(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimes(file, new Date(), new Date(), () => undefined), HEARTBEAT_MS);
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
    }
}


/***/ }),

/***/ 6611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addCommand: () => (/* binding */ addCommand),
/* harmony export */   listCommand: () => (/* binding */ listCommand),
/* harmony export */   removeCommand: () => (/* binding */ removeCommand),
/* harmony export */   searchCommand: () => (/* binding */ searchCommand),
/* harmony export */   updateCommand: () => (/* binding */ updateCommand)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5460);
/* harmony import */ var _authoring_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3049);
/* harmony import */ var _git_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2289);
/* harmony import */ var _project_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1170);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4768);
/* harmony import */ var _registry_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5821);
/* harmony import */ var _registry_repositories_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4651);
/* harmony import */ var _registry_search_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(867);
/* harmony import */ var _report_findings_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8188);
/* harmony import */ var _report_offers_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(403);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5655);
/* harmony import */ var _rules_check_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2391);
/* harmony import */ var _report_findings_data_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(399);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3977);
// `repo`, `marketplace` and `search`.

















const MOST_WARNINGS = 25;
const OK = _terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .colors */ .Tj.green('[OK]');
const WARN = _terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .colors */ .Tj.yellow('[WARN]');
const NONE = 'No repository is registered. Add one with `aix repo add <url>`.';
/** Whatever is wrong with a repository's content, it stays registered. */
async function printWarnings(repository) {
    let lines;
    try {
        const { catalog, config } = await (0,_registry_search_js__WEBPACK_IMPORTED_MODULE_9__/* .openClone */ .ok)(repository);
        const findings = (0,_report_findings_data_js__WEBPACK_IMPORTED_MODULE_14__/* .byUrgency */ .td)((0,_rules_check_js__WEBPACK_IMPORTED_MODULE_13__/* .check */ .z)(catalog, config).filter(({ severity }) => severity !== 'notice'));
        lines = (0,_authoring_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsAnything */ .BT)(catalog, '')
            ? findings.map(_report_findings_text_js__WEBPACK_IMPORTED_MODULE_10__/* .findingLine */ .mC)
            : ['it holds no skill, command, agent, MCP server or plugin'];
    }
    catch (error) {
        lines = [(0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))];
    }
    const more = lines.length > MOST_WARNINGS
        ? [`… and ${lines.length - MOST_WARNINGS} more: \`aix validate ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(repository.path)}\` lists them`]
        : [];
    if (lines.length > 0)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)([
            `${WARN} Validation warnings:`,
            ...[...lines.slice(0, MOST_WARNINGS), ...more].map((line) => `  ${line}`),
        ].join('\n'));
}
async function addCommand(marketplace, url, flags) {
    const repository = await (0,_registry_repositories_js__WEBPACK_IMPORTED_MODULE_8__/* .addRepository */ .Ck)(url, { ...flags, marketplace }, (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .network */ .Nm)());
    const [name, from, path] = [repository.name, (0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(repository.url), (0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(repository.path)];
    if (flags.dryRun) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(`Would add repository '${name}' from ${from}\nWould cache at: ${path}`);
        return;
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(`${OK} Repository '${name}' added from ${from}\nCached at: ${path}`);
    await printWarnings(repository);
}
function listCommand({ json }) {
    const all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .sortBy */ .Ul)((0,_registry_config_js__WEBPACK_IMPORTED_MODULE_7__/* .readRegistry */ ._5)(), ({ name }) => name).map((repository) => ({
        ...repository,
        url: (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E$)(repository.url),
    }));
    if (json)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .printJson */ .Q2)(all);
    else
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(all.length === 0
            ? NONE
            : (0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .table */ .tp)([['NAME', 'URL', 'PATH'], ...all.map(({ name, url, path }) => [name, url, path])]).join('\n'));
}
async function updateCommand(name, { dryRun }) {
    const repositories = name === undefined ? (0,_registry_config_js__WEBPACK_IMPORTED_MODULE_7__/* .readRegistry */ ._5)() : [(0,_registry_repositories_js__WEBPACK_IMPORTED_MODULE_8__/* .findRepository */ .W1)(name)];
    if (repositories.length === 0) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(NONE);
        return;
    }
    if (dryRun) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(repositories.map((each) => (0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(`Would update repository '${each.name}' from ${each.url}`)).join('\n'));
        return;
    }
    const access = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .network */ .Nm)();
    const failures = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .mapConcurrently */ .X2)(repositories, (repository) => (0,_registry_repositories_js__WEBPACK_IMPORTED_MODULE_8__/* .updateRepository */ .Ir)(repository, access).then(() => undefined, _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asAixError */ .rp));
    if (name !== undefined && failures[0])
        throw failures[0];
    for (const [index, repository] of repositories.entries()) {
        const failure = failures[index];
        if (failure)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .warn */ .R8)((0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .errorText */ .kc)({ message: `${repository.name}: ${failure.message}`, options: failure.options }));
        else
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(`${OK} Repository '${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(repository.name)}' updated`);
        if (!failure)
            await printWarnings(repository);
    }
    const failed = repositories.filter((_, index) => failures[index]).map((each) => each.name);
    // The Go CLI exits 1 for this, and 2 only where one repository was named.
    if (failed.length > 0)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`failed to update ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .enumerate */ .HL)(failed)}`, {
            code: 'ErrUpdateFailed',
            hint: 'Any others were updated.',
        });
}
/** What the current project has from a repository, under whichever name. */
function installedFrom({ name, url }) {
    const root = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .findProject */ .t1)(process.cwd());
    if (root === undefined)
        return [];
    try {
        const { manifest, lock } = (0,_project_project_js__WEBPACK_IMPORTED_MODULE_6__/* .openProject */ .U8)(root);
        const names = manifest.repos
            .filter((repo) => repo.name === name || (0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu)(repo.address) === (0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu)((0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseAddress */ .or)(url, root)))
            .map((repo) => repo.name);
        const ids = Object.entries(lock?.resources ?? {}).filter(([id, resource]) => names.includes((0,_project_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(id, resource).repo));
        return ids.map(([id]) => `${(0,_project_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .splitId */ .QO)(id).kind} ${(0,_project_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .splitId */ .QO)(id).name}`);
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AixError */ .FU)
            return [];
        throw error;
    }
}
async function removeCommand(name, flags) {
    const { repository, files, failure } = await (0,_registry_repositories_js__WEBPACK_IMPORTED_MODULE_8__/* .removeRepository */ .jD)(name, flags);
    const path = (0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(repository.path);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(flags.dryRun ? `Would remove repository '${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(name)}'` : `${OK} Repository '${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(name)}' removed`);
    if (failure !== undefined)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(`${WARN} ${path} could not be deleted: ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(failure))}`);
    else if (files !== 'deleted')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(`Files kept at: ${path}${files === 'outside' ? ', which is outside the cache' : ''}`);
    else if (flags.dryRun)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(`Would delete ${path}`);
    const used = installedFrom(repository);
    if (used.length > 0)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(`This project has ${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)((0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .enumerate */ .HL)(used, 'and', 50))} from it. The pins in aix.lock keep working.`);
}
async function searchCommand(kind, query, flags) {
    const onMissing = ({ name }) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .warn */ .R8)((0,_report_text_js__WEBPACK_IMPORTED_MODULE_12__/* .clean */ .uH)(`[WARN] The files of '${name}' are gone. \`aix repo update ${name}\` fetches them.`));
    const hits = await (0,_registry_search_js__WEBPACK_IMPORTED_MODULE_9__/* .search */ .$P)(query ?? '', { kind: kind ?? flags.type, repo: flags.repo, onMissing });
    if (flags.json)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .printJson */ .Q2)(hits.map(_report_offers_js__WEBPACK_IMPORTED_MODULE_11__/* .hitJson */ .qQ));
    else
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_15__/* .print */ .yy)(hits.length > 0 ? (0,_report_offers_js__WEBPACK_IMPORTED_MODULE_11__/* .hitsText */ .wD)(hits) : (0,_registry_config_js__WEBPACK_IMPORTED_MODULE_7__/* .readRegistry */ ._5)().length === 0 ? NONE : 'No resources found.');
}


/***/ }),

/***/ 8534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ removeYaml),
/* harmony export */   Y: () => (/* binding */ setYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6925);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7133);
// Edits to a YAML file that people write. Each is spliced into the text, because printing the parsed
// document again would reflow the rest.



function block(value, indent, newline) {
    const lines = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(value, { lineWidth: 0 }).trimEnd().split('\n');
    return lines.map((line) => ' '.repeat(indent) + line).join(newline);
}
function flow(value) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)([value], { lineWidth: 0, collectionStyle: 'flow' }).trim().slice(1, -1).trim();
}
function rangeOf(node) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}
function isEmpty(node) {
    return (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ||
        ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) ? node.value === null : ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) || (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)) && node.items.length === 0));
}
/** Where a node's own text ends, before any comment or blank line that the parser counts in. */
function endOf(text, node) {
    if (((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) || (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)) && !node.flow)
        return spanOfItem(text, node, node.items.length - 1)[1];
    return text.slice(0, rangeOf(node)[1]).trimEnd().length;
}
function spanOfItem(text, parent, index) {
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(parent)) {
        const [start] = rangeOf(parent.items[index]);
        return [parent.flow ? start : text.lastIndexOf('-', start - 1), endOf(text, parent.items[index])];
    }
    const { key, value } = parent.items[index];
    const [from, to] = rangeOf(value);
    return [rangeOf(key)[0], to > from ? endOf(text, value) : text.indexOf(':', rangeOf(key)[1]) + 1];
}
function indexIn(parent, step) {
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(parent))
        return Number(step) < parent.items.length ? Number(step) : -1;
    return parent.items.findIndex(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) && String(key.value) === step);
}
function childAt(parent, index) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(parent) ? parent.items[index] : parent.items[index]?.value;
}
function columnOf(text, offset) {
    return offset - (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, offset);
}
function endOfLine(text, offset) {
    const end = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEnd */ .kd)(text, offset);
    return text[end - 1] === '\r' ? end - 1 : end;
}
function nest(path, value) {
    return path.reduceRight((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value);
}
/** Adds `addition`, a map of one key or a list of one item, at the end of a collection. */
function add(text, parent, addition) {
    const last = parent.items.length - 1;
    if (parent.flow) {
        const at = last < 0 ? rangeOf(parent)[0] + 1 : spanOfItem(text, parent, last)[1];
        return [{ start: at, end: at, text: `${last < 0 ? '' : ', '}${flow(addition).slice(1, -1).trim()}` }];
    }
    const [start, end] = spanOfItem(text, parent, last);
    const at = endOfLine(text, end);
    // In a file of mixed line ends, the neighbour's is the one that a later removal takes away again.
    const newline = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .newlineOf */ .q3)(at < text.length ? text.slice(at) : text);
    return [{ start: at, end: at, text: newline + block(addition, columnOf(text, start), newline) }];
}
function replace(text, parent, index, value) {
    const [start, end] = spanOfItem(text, parent, index);
    const from = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent)
        ? text.indexOf(':', rangeOf(parent.items[index]?.key)[1]) + 1
        : start + (parent.flow ? 0 : 1);
    if (parent.flow)
        return [{ start: from, end, text: `${(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent) ? ' ' : ''}${flow(value)}` }];
    if (typeof value !== 'object' || (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(parent)) {
        return [{ start: from, end, text: ` ${typeof value === 'object' ? flow(value) : block(value, 0, '')}` }];
    }
    const at = endOfLine(text, end);
    const below = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .newlineOf */ .q3)(text) + block(value, columnOf(text, start) + 2, (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .newlineOf */ .q3)(text));
    return [
        { start: from, end, text: '' },
        { start: at, end: at, text: below },
    ];
}
/** Sets the value at a path, making what is missing. An index past the end of a list appends. */
function setYaml(text, path, value) {
    let parent = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .yamlDocument */ .r0)(text).contents;
    for (const [depth, step] of path.entries()) {
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(parent))
            break;
        const index = indexIn(parent, step);
        if (index === -1)
            return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, add(text, parent, nest(path.slice(depth), value)));
        const child = childAt(parent, index);
        if (depth === path.length - 1 || isEmpty(child) || !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(child) || (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(child))) {
            return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, replace(text, parent, index, nest(path.slice(depth + 1), value)));
        }
        parent = child;
    }
    const newline = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .newlineOf */ .q3)(text);
    return `${text}${text === '' || text.endsWith('\n') ? '' : newline}${block(nest(path, value), 0, newline)}${newline}`;
}
/** Removes the key or item at a path. Comments on lines of their own stay. */
function removeYaml(text, path) {
    let holder;
    let outer;
    let node = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .yamlDocument */ .r0)(text).contents;
    for (const step of path) {
        if ((!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)) || indexIn(node, step) === -1)
            return text;
        [outer, holder] = [holder, { parent: node, index: indexIn(node, step) }];
        node = childAt(holder.parent, holder.index);
    }
    if (!holder)
        return text;
    const { parent, index } = holder;
    const [start, end] = spanOfItem(text, parent, index);
    if (parent.flow) {
        const after = /^\s*, */.exec(text.slice(end))?.[0].length;
        const before = after === undefined ? (/, *$/.exec(text.slice(Math.max(0, start - 99), start))?.[0].length ?? 0) : 0;
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, [{ start: start - before, end: end + (after ?? 0), text: '' }]);
    }
    const first = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(text, start);
    // The first key of a list item shares its line with the dash.
    if (text.slice(first, start).trim() && index + 1 < parent.items.length) {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, [{ start, end: spanOfItem(text, parent, index + 1)[0], text: '' }]);
    }
    // A last line with no line break takes the one before it along.
    const isUnended = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEnd */ .kd)(text, end) === text.length && first > 0;
    const edits = [
        {
            start: isUnended ? endOfLine(text, first - 1) : first,
            end: Math.min(text.length, (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEnd */ .kd)(text, end) + 1),
            text: '',
        },
    ];
    if (parent.items.length === 1 && outer && (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(outer.parent)) {
        const at = text.indexOf(':', rangeOf(outer.parent.items[outer.index]?.key)[1]) + 1;
        edits.push({ start: at, end: at, text: (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(parent) ? ' []' : ' {}' });
    }
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, edits);
}


/***/ }),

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

/***/ 5821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _5: () => (/* binding */ readRegistry),
/* harmony export */   _I: () => (/* binding */ forgetRepository),
/* harmony export */   ys: () => (/* binding */ saveRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6925);
/* harmony import */ var _formats_yaml_edit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8534);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7133);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5423);
// config.yaml, which the Go CLI reads and writes too. Nothing but its own fields is stored there.








function refuse(file, offset, message, hint) {
    const at = { file: file.path, ...file.position(offset) };
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${at.file}:${at.line}: ${message}`, {
        hint: `${hint} The file was left as it is.`,
        at,
    });
}
function open() {
    const [main, ...former] = (0,_locations_js__WEBPACK_IMPORTED_MODULE_7__/* .configFiles */ .ap)();
    const source = [main, ...former].find((candidate) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(candidate)) ?? main;
    const file = new _formats_text_js__WEBPACK_IMPORTED_MODULE_4__/* .TextFile */ .ug(source, (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)(source) ?? Buffer.from('version: 1\n'));
    const { root, problem } = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_6__/* .parseYamlFile */ .BU)(file);
    if (problem)
        throw refuse(file, problem.offset, problem.message, problem.hint);
    for (const field of [root, root.get('repos')]) {
        if (field.isMap || (field.value ?? null) === null)
            continue;
        throw refuse(file, field.at.start ?? 0, 'expected "key: value" lines', 'Correct it, or remove it.');
    }
    const version = root.get('version');
    if (![undefined, null, 1, '1'].includes(version.value)) {
        throw refuse(file, version.at.start ?? 0, 'only version 1 of this file can be read', 'Upgrade aix.');
    }
    return root;
}
/** The `repos` map that the Go CLI writes, and the `repositories` list that its documentation shows. */
function entriesOf(root) {
    const named = [
        ...root.get('repos').members.map((field) => ({ field, name: field.key })),
        ...root.get('repositories').items.map((field) => ({ field, name: field.get('name').string })),
    ];
    return named.flatMap(({ field, name }) => {
        if (name === undefined)
            return [];
        const text = (key) => field.get(key).string ?? '';
        const location = text('path') || node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_locations_js__WEBPACK_IMPORTED_MODULE_7__/* .clonesDirectory */ .Wj)(), name);
        return [
            { at: field.path, repository: { name, url: text('url'), path: location, added_at: text('added_at') } },
        ];
    });
}
/** In order of registration. The Go CLI saves them by name, so the times decide. */
function readRegistry() {
    const all = entriesOf(open()).map(({ repository }) => repository);
    const time = ({ added_at }) => Date.parse(added_at) || 0;
    return all
        .filter((each) => all.find(({ name }) => name === each.name) === each)
        .sort((a, b) => time(a) - time(b));
}
function save({ file }, text) {
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,_locations_js__WEBPACK_IMPORTED_MODULE_7__/* .configFiles */ .ap)()[0], file.encode(text), 0o600);
}
function saveRepository({ name, url, path: location, added_at }) {
    const root = open();
    save(root, (0,_formats_yaml_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .setYaml */ .Y)(root.file.text, ['repos', name], { url, name, path: location, added_at }));
}
function forgetRepository(name) {
    const root = open();
    const places = entriesOf(root).filter(({ repository }) => repository.name === name);
    save(root, places.reduceRight((text, { at }) => (0,_formats_yaml_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .removeYaml */ .O)(text, at), root.file.text));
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

/***/ 4651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ addRepository),
/* harmony export */   Ir: () => (/* binding */ updateRepository),
/* harmony export */   W1: () => (/* binding */ findRepository),
/* harmony export */   jD: () => (/* binding */ removeRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_mutex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2346);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1331);
/* harmony import */ var _catalog_model_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4318);
/* harmony import */ var _catalog_names_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(6447);
/* harmony import */ var _catalog_read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(939);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8992);
/* harmony import */ var _git_clone_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7877);
/* harmony import */ var _git_url_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2289);
/* harmony import */ var _tree_directory_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(91);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5821);
/* harmony import */ var _locations_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5423);
/* harmony import */ var _reference_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(9310);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(8871);
// Adding, updating and removing the user's repositories.


















function findRepository(name, registry = (0,_config_js__WEBPACK_IMPORTED_MODULE_13__/* .readRegistry */ ._5)()) {
    const found = registry.find((repository) => repository.name === name);
    if (found)
        return found;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`repository not found: ${name}`, {
        code: 'ErrNotFound',
        hint: (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .didYouMean */ .au)(name, registry.map((each) => each.name)) ?? 'See `aix repo list`, or add it with `aix repo add <url>`.',
    });
}
function checkFree(name) {
    (0,_reference_js__WEBPACK_IMPORTED_MODULE_15__/* .checkRepositoryName */ .Cg)(name, 'Choose one with --name. It starts with a letter, and has at most 64 characters.');
    if (!(0,_config_js__WEBPACK_IMPORTED_MODULE_13__/* .readRegistry */ ._5)().some((repository) => repository.name === name))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`name collision: repository '${name}' already exists`, {
        code: 'ErrNameCollision',
        hint: `Choose another with --name, or run \`aix repo remove ${name}\` first.`,
    });
}
/** Only what lies inside the cache is ours to reset or delete, whatever the config says. */
function isInCache(directory) {
    const real = (file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file)) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file);
    const [cache, target] = [real((0,_locations_js__WEBPACK_IMPORTED_MODULE_14__/* .clonesDirectory */ .Wj)()), real(directory)];
    return cache !== target && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .contains */ .gR)(cache, target);
}
function withRegistry(work) {
    return (0,_base_mutex_js__WEBPACK_IMPORTED_MODULE_4__/* .withMutex */ .g)(`${(0,_locations_js__WEBPACK_IMPORTED_MODULE_14__/* .configFiles */ .ap)()[0]}.lock`, work);
}
/** Fetches beside the clones, so that a failure leaves nothing and success is one rename. */
async function withFreshCopy(address, network, use) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync((0,_locations_js__WEBPACK_IMPORTED_MODULE_14__/* .clonesDirectory */ .Wj)(), { recursive: true });
    const scratch = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_locations_js__WEBPACK_IMPORTED_MODULE_14__/* .clonesDirectory */ .Wj)(), '.draft-'));
    const draft = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'copy');
    try {
        if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_16__/* .isSnapshotSource */ .O8)(address))
            (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_16__/* .writeSnapshot */ .oF)(await (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_16__/* .takeSnapshot */ .W9)(address, network), draft);
        else
            await (0,_git_clone_js__WEBPACK_IMPORTED_MODULE_10__/* .clone */ .o8)(address, draft, network);
        return await use(draft);
    }
    finally {
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .removeAll */ .C0)(scratch);
    }
}
function moveIn(draft, directory) {
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(directory, `${draft}.old`));
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(draft, directory);
}
/** Plugins are known as `plugin@marketplace` by the name that the marketplace gives itself. */
async function marketplaceName(directory) {
    const name = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJson */ .qF)((0,_catalog_read_js__WEBPACK_IMPORTED_MODULE_8__/* .readText */ .yR)(await (0,_tree_directory_js__WEBPACK_IMPORTED_MODULE_12__/* .directoryTree */ .u)(directory), _catalog_model_js__WEBPACK_IMPORTED_MODULE_7__/* .MARKETPLACE_MANIFEST */ .Wo)).root.get('name').string;
    return name !== undefined && (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_17__/* .isPortableName */ .jx)((0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_17__/* .slugOf */ .tF)(name)) ? (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_17__/* .slugOf */ .tF)(name) : undefined;
}
async function addRepository(input, options, network) {
    const address = (0,_git_url_js__WEBPACK_IMPORTED_MODULE_11__/* .parseAddress */ .or)(input, process.cwd());
    const url = address.url.startsWith('file:') ? address.url : (address.localPath ?? address.url);
    const namesItself = options.name === undefined && (options.marketplace === true || /\.json$/i.test(url));
    const given = options.name ?? (0,_reference_js__WEBPACK_IMPORTED_MODULE_15__/* .deriveName */ .HT)(url);
    if (!namesItself)
        checkFree(given);
    const entry = (name) => ({
        name,
        url,
        path: node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_locations_js__WEBPACK_IMPORTED_MODULE_14__/* .clonesDirectory */ .Wj)(), name),
        added_at: new Date().toISOString(),
    });
    if (options.dryRun && !namesItself)
        return entry(given);
    return withFreshCopy(address, network, async (draft) => {
        const repository = entry((namesItself ? await marketplaceName(draft) : undefined) ?? given);
        checkFree(repository.name);
        if (options.dryRun)
            return repository;
        if (address.localPath !== undefined && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .contains */ .gR)(repository.path, address.localPath)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${url} is where the copy would go`, { hint: 'Choose another name with --name.' });
        }
        await withRegistry(() => {
            checkFree(repository.name);
            moveIn(draft, repository.path);
            try {
                (0,_config_js__WEBPACK_IMPORTED_MODULE_13__/* .saveRepository */ .ys)(repository);
            }
            catch (error) {
                (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .removeAll */ .C0)(repository.path);
                throw error;
            }
        });
        return repository;
    });
}
async function updateRepository({ name, url, path: directory }, network) {
    const address = (0,_git_url_js__WEBPACK_IMPORTED_MODULE_11__/* .parseAddress */ .or)(url, process.cwd());
    const isClone = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isDirectory */ .wd)(directory) && (0,_git_clone_js__WEBPACK_IMPORTED_MODULE_10__/* .isRepository */ .Z6)(directory);
    if (!isInCache(directory)) {
        if (isClone)
            return (0,_git_clone_js__WEBPACK_IMPORTED_MODULE_10__/* .fastForward */ .AF)(address, directory, network);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EnvironmentError */ .eG(`failed to update '${name}': ${directory} is outside the cache, and is no git clone`, {
            code: 'ErrUpdateFailed',
            hint: `Run \`aix repo remove ${name}\`, and add it again.`,
        });
    }
    await (0,_base_mutex_js__WEBPACK_IMPORTED_MODULE_4__/* .withMutex */ .g)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_locations_js__WEBPACK_IMPORTED_MODULE_14__/* .clonesDirectory */ .Wj)(), `.${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(directory)}.lock`), async () => {
        if (isClone && (await (0,_git_clone_js__WEBPACK_IMPORTED_MODULE_10__/* .resetToRemote */ .jo)(address, directory, network)))
            return;
        await withFreshCopy(address, network, (draft) => moveIn(draft, directory)).catch((error) => {
            if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .EnvironmentError */ .eG)
                error.options.code = 'ErrUpdateFailed';
            throw error;
        });
    });
}
async function removeRepository(name, options) {
    const registry = (0,_config_js__WEBPACK_IMPORTED_MODULE_13__/* .readRegistry */ ._5)();
    const repository = findRepository(name, registry);
    const isShared = registry.some((other) => other !== repository && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .contains */ .gR)(repository.path, other.path));
    const files = !isInCache(repository.path) ? 'outside' : options.keepFiles || isShared ? 'kept' : 'deleted';
    if (options.dryRun)
        return { repository, files };
    return withRegistry(() => {
        (0,_config_js__WEBPACK_IMPORTED_MODULE_13__/* .forgetRepository */ ._I)(name);
        try {
            if (files === 'deleted')
                (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .removeAll */ .C0)(repository.path);
            return { repository, files };
        }
        catch (failure) {
            return { repository, files: 'kept', failure };
        }
    });
}


/***/ }),

/***/ 867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ search),
/* harmony export */   AS: () => (/* binding */ listOffers),
/* harmony export */   ok: () => (/* binding */ openClone)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6774);
/* harmony import */ var _catalog_discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8452);
/* harmony import */ var _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4318);
/* harmony import */ var _catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5028);
/* harmony import */ var _rules_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9241);
/* harmony import */ var _tree_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5821);
/* harmony import */ var _repositories_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4651);
// Looking through the registered repositories. Nothing here uses the network.









async function openClone({ path }) {
    const tree = await (0,_tree_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .directoryTree */ .u)(path);
    const config = (0,_rules_config_js__WEBPACK_IMPORTED_MODULE_4__/* .configIn */ .k$)(tree);
    return { catalog: (0,_catalog_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .discover */ .k4)(tree, config), config };
}
/** In order of registration. */
async function listOffers({ kind, repo, onMissing }) {
    const lists = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .mapConcurrently */ .X2)(repo === undefined ? (0,_config_js__WEBPACK_IMPORTED_MODULE_6__/* .readRegistry */ ._5)() : [(0,_repositories_js__WEBPACK_IMPORTED_MODULE_7__/* .findRepository */ .W1)(repo)], async (repository) => {
        if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_0__/* .isDirectory */ .wd)(repository.path)) {
            onMissing?.(repository);
            return [];
        }
        const { catalog } = await openClone(repository);
        return (kind ? [kind] : _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW)
            .flatMap((each) => (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .offersOf */ .fI)(catalog, each))
            .map((offer) => ({ repository, catalog, offer }));
    });
    return lists.flat();
}
/** The Go CLI's ranking. */
function score({ name, description = '' }, query) {
    const folded = name.toLowerCase();
    if (folded === query)
        return 100;
    if (folded.startsWith(query))
        return 75;
    return folded.includes(query) ? 50 : description.toLowerCase().includes(query) ? 25 : 0;
}
async function search(query, filter) {
    return (await listOffers(filter))
        .map((hit) => ({ hit, points: score(hit.offer, query.trim().toLowerCase()) }))
        .filter(({ points }) => points > 0)
        .sort((a, b) => b.points - a.points || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6)(a.hit.offer.name, b.hit.offer.name))
        .map(({ hit }) => hit);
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

/***/ 399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Is: () => (/* binding */ sarif),
/* harmony export */   NA: () => (/* binding */ workflowCommand),
/* harmony export */   p0: () => (/* binding */ findingsJson),
/* harmony export */   td: () => (/* binding */ byUrgency)
/* harmony export */ });
/* unused harmony export withHint */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2497);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2301);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6270);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6301);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5655);
// Findings for programs: our JSON, SARIF, and workflow commands.







const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** GitHub refuses a run with more. */
const MOST_SARIF_RESULTS = 25_000;
function findingsJson({ findings, resources, base }) {
    return {
        version: 1,
        findings: findings.map(({ rule, severity, file, line, column, endColumn, message, hint, fix }) => ({
            rule,
            severity,
            file,
            line,
            column,
            endColumn,
            message,
            hint,
            fixable: fix !== undefined,
        })),
        summary: {
            errors: (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .countOf */ .pq)(findings, 'error'),
            warnings: (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .countOf */ .pq)(findings, 'warning'),
            notices: (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .countOf */ .pq)(findings, 'notice'),
            resources,
        },
        base: base && { commit: base.commit, known: base.known },
    };
}
/** Errors first, and within each level, those in changed files first. */
function byUrgency(findings, changed = new Set()) {
    const rank = ({ severity, file }) => _rules_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .SEVERITIES */ .oC.indexOf(severity) * 2 + Number(!changed.has(file));
    return [...findings].sort((a, b) => rank(a) - rank(b));
}
function withHint({ message, hint, fix }) {
    return `${message}\n${hint}${fix ? ' `aix validate --fix` does this.' : ''}`;
}
/** Takes findings with paths from the git root. */
function sarif(all) {
    const findings = byUrgency(all).slice(0, MOST_SARIF_RESULTS);
    const ids = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(findings.map(({ rule }) => rule));
    const rules = _rules_index_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y.filter(({ id }) => ids.includes(id));
    // A fingerprint must outlive a move of its line, and still tell two alike apart.
    const identity = ({ rule, file, message, excerpt }) => [rule, file, message, excerpt?.text.trim()].join('\0');
    const twins = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(findings, identity);
    const result = (finding) => ({
        ruleId: finding.rule,
        ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
        level: LEVELS[finding.severity],
        // In a SARIF message, square brackets make a link.
        message: { text: withHint(finding).replace(/[[\]]/g, '\\$&') },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: {
                        uri: finding.file.split('/').map(encodeURIComponent).join('/'),
                        uriBaseId: '%SRCROOT%',
                    },
                    region: {
                        startLine: finding.line,
                        startColumn: finding.column,
                        endLine: finding.line,
                        endColumn: finding.endColumn,
                    },
                },
            },
        ],
        partialFingerprints: {
            primaryLocationLineHash: `${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc)(identity(finding)).slice(0, 16)}:${(twins.get(identity(finding))?.indexOf(finding) ?? 0) + 1}`,
        },
    });
    const described = rules.map(({ id, severity, summary, why }) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: why },
        help: { text: `${summary} ${why}` },
        defaultConfiguration: { level: LEVELS[severity] },
    }));
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'aix', version: _base_version_js__WEBPACK_IMPORTED_MODULE_6__/* .VERSION */ .x, rules: described } },
                columnKind: 'utf16CodeUnits',
                results: findings.map(result),
            },
        ],
    };
}
/** Takes a finding with its path from the git root. */
function workflowCommand(finding) {
    const { severity, file, line, column, endColumn, rule } = finding;
    const encode = (text, special) => (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .defuse */ .VP)(text).replace(special, encodeURIComponent);
    const properties = Object.entries({ file: (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(file), line, col: column, endColumn, title: rule })
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`);
    return `::${severity} ${properties.join(',')}::${encode(withHint(finding), /[%\r\n]/g)}`;
}


/***/ }),

/***/ 8188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _g: () => (/* binding */ findingsText),
/* harmony export */   hJ: () => (/* binding */ verdictPhrase),
/* harmony export */   mC: () => (/* binding */ findingLine)
/* harmony export */ });
/* unused harmony export knownPhrase */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6270);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5132);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5655);





const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' };
function verdictPhrase({ findings, base }) {
    const counts = _rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.flatMap((severity) => (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .countOf */ .pq)(findings, severity) ? [(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)((0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .countOf */ .pq)(findings, severity), severity)] : []);
    return counts.join(', ') || (base?.known ? 'no new problems' : 'no problems');
}
function knownPhrase({ base }) {
    return base?.known ? `Left out: ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(base.known, 'finding')} that ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .short */ .h0)(base.commit)} has too.` : '';
}
/** One line, as compilers write it. */
function findingLine({ file, line, column, severity, message, rule }) {
    return `${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clean */ .uH)(file)}:${line}:${column}: ${severity}: ${message} (${rule})`;
}
function block({ line, column, severity, message, rule, excerpt, hint, fix }, colors) {
    const tint = colors[TINTS[severity]];
    const gutter = ' '.repeat(String(line).length);
    const source = excerpt && [
        `    ${colors.dim(`${line} |`)} ${excerpt.text}`.trimEnd(),
        `    ${colors.dim(`${gutter} |`)} ${' '.repeat(excerpt.start)}${tint('^'.repeat(Math.max(1, excerpt.end - excerpt.start)))}`,
    ];
    return [
        `  ${line}:${column}  ${tint(severity)}  ${message}  ${colors.dim(rule)}`,
        ...(source ?? []),
        `    ${colors.dim('hint:')} ${hint}${fix ? colors.green(' (fixable)') : ''}`,
    ];
}
function foldedNotices(notices, colors) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(notices, ({ rule }) => rule)].map(([rule, [first, ...rest]]) => {
        const more = rest.length > 0 ? `, and ${rest.length} more (--verbose lists them)` : '';
        return `${colors.cyan('notice')}  ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clean */ .uH)(first.file)}:${first.line}: ${first.message}${more}  ${colors.dim(rule)}`;
    });
}
function findingsText(validation, colors, verbose) {
    const { findings, resources } = validation;
    const isFolded = ({ severity }) => severity === 'notice' && !verbose;
    const files = [
        ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings.filter((finding) => !isFolded(finding)), ({ file }) => file),
    ];
    const fixable = findings.filter(({ fix }) => fix).length;
    const tint = (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .countOf */ .pq)(findings, 'error')
        ? colors.red
        : (0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .countOf */ .pq)(findings, 'warning')
            ? colors.yellow
            : colors.green;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(...files.map(([file, own]) => [
        colors.underline((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clean */ .uH)(file)),
        ...own.flatMap((finding) => block(finding, colors)),
    ]), foldedNotices(findings.filter(isFolded), colors), [
        fixable > 0 ? `${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(fixable, 'finding')} can be fixed with \`aix validate --fix\`.` : '',
        knownPhrase(validation),
        `Checked ${(0,_counts_js__WEBPACK_IMPORTED_MODULE_1__/* .countsPhrase */ ._)(resources)}: ${tint(verdictPhrase(validation))}.`,
    ].filter(Boolean));
}


/***/ }),

/***/ 403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h$: () => (/* binding */ showText),
/* harmony export */   qN: () => (/* binding */ showJson),
/* harmony export */   qQ: () => (/* binding */ hitJson),
/* harmony export */   wD: () => (/* binding */ hitsText)
/* harmony export */ });
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5460);
/* harmony import */ var _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4318);
/* harmony import */ var _catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5028);
/* harmony import */ var _review_gains_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9240);
/* harmony import */ var _review_inventory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1644);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5655);
// What the registered repositories offer.







/** The field names are the Go CLI's. */
function hitJson({ repository, offer }) {
    const { name, description, kind, path, plugin } = offer;
    return {
        name,
        description: description && (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(description),
        type: kind,
        repo_name: repository.name,
        repo_url: (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(repository.url),
        path,
        plugin,
    };
}
function hitsText(hits) {
    const rows = hits.map(({ repository, offer }) => [
        offer.kind,
        repository.name,
        (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .qualifiedName */ .OL)(offer),
        (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(offer.description ?? '').replace(/\s+/g, ' '), 70),
    ]);
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .table */ .tp)([['TYPE', 'REPO', 'NAME', 'DESCRIPTION'], ...rows]).join('\n');
}
/** A plugin's powers include those of its parts. */
function powerLines({ catalog, offer }) {
    const parts = offer.kind === 'plugin'
        ? _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.flatMap((kind) => (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .offersOf */ .fI)(catalog, kind)).filter((part) => part.plugin === offer.resource?.name && part.plugin)
        : [];
    return [offer, ...parts].flatMap((each) => (0,_review_gains_js__WEBPACK_IMPORTED_MODULE_4__/* .gainsOf */ .E)(undefined, (0,_review_inventory_js__WEBPACK_IMPORTED_MODULE_5__/* .powersOf */ .eJ)(catalog.tree, each), each.kind === 'agent').map(({ description, detail }) => {
        const owner = each === offer ? '' : `${each.kind} ${each.name}: `;
        return `${owner}${description.replace(/^new /, '')}${detail ? `: ${detail}` : ''}`;
    }));
}
function detailsOf(hit) {
    const { resource, path } = hit.offer;
    const isPrompt = resource && resource.kind !== 'mcp' && resource.kind !== 'plugin';
    const directory = resource?.kind === 'mcp' ? undefined : resource?.directory;
    return {
        powers: powerLines(hit),
        files: directory === undefined ? [path] : hit.catalog.tree.files(directory),
        content: isPrompt ? (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(resource.body.text) : undefined,
    };
}
function showJson(hit) {
    return { ...hitJson(hit), ...detailsOf(hit) };
}
function showText(hit, full) {
    const { repository, offer } = hit;
    const { powers, files, content } = detailsOf(hit);
    const list = (title, items, most = full ? Infinity : 20) => {
        const more = items.length > most ? [`  … and ${items.length - most} more lines (--full shows them)`] : [];
        return items.length > 0
            ? [title, ...items.slice(0, most).map((item) => `  ${(0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .clean */ .uH)(item)}`.trimEnd()), ...more]
            : [];
    };
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphs */ .qN)((0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .table */ .tp)([
        ['Name:', (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .qualifiedName */ .OL)(offer)],
        ['Type:', offer.kind],
        ['Repository:', `${repository.name} (${repository.url})`],
        ['Path:', offer.path],
        ['Description:', offer.description?.replace(/\s+/g, ' ') ?? ''],
    ]), list('Powers:', powers, Infinity), list('Files:', files.length > 1 ? files : []), list('Content:', content?.trim().split(/\r?\n/) ?? []));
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
