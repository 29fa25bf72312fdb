export const id = 446;
export const ids = [446];
export const modules = {

/***/ 9875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   RU: () => (/* binding */ rebase),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   Xp: () => (/* binding */ validateWorkspaces),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   tf: () => (/* binding */ validate)
/* harmony export */ });
/* unused harmony export FAIL_ON */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1331);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5847);
/* harmony import */ var _rules_check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2391);
/* harmony import */ var _rules_checks_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1503);
/* harmony import */ var _rules_checks_layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6871);
/* harmony import */ var _rules_checks_script_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5922);
/* harmony import */ var _rules_collector_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9556);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6270);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6301);
/* harmony import */ var _rules_suppression_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8648);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3049);
// One run of the validator, for the CLI and the Action alike.














function checkOptions({ config, manifest }, platforms = []) {
    // In a project that installs, `platforms` says what to install for, and the files are translations already.
    const written = manifest?.requests.length ? [] : (manifest?.platforms ?? []);
    return { ...config, platforms: platforms.length > 0 ? platforms : written };
}
/** What is wrong with the run's own input: its aix.yaml, or a path with nothing in it. */
function runFindings({ manifest, config, catalog, focus }) {
    const collector = new _rules_collector_js__WEBPACK_IMPORTED_MODULE_8__/* .Collector */ .g({ rules: config.rules });
    const ids = _rules_index_js__WEBPACK_IMPORTED_MODULE_9__/* .RULES */ .y.map(({ id }) => id);
    manifest?.problems.forEach(collector.reporter(_rules_checks_config_js__WEBPACK_IMPORTED_MODULE_5__/* .invalidConfig */ .qh));
    for (const field of manifest?.root.get('validate', 'rules').members ?? []) {
        if (ids.some((id) => (0,_rules_suppression_js__WEBPACK_IMPORTED_MODULE_10__/* .coversRule */ .Pw)(field.key, id)))
            continue;
        const hint = (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(field.key, ids) ?? '`aix rules` lists them.';
        collector.reporter(_rules_checks_config_js__WEBPACK_IMPORTED_MODULE_5__/* .unknownRule */ .b6)({
            at: field.keyAt,
            message: `there is no rule ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(field.key)}`,
            hint,
        });
    }
    for (const empty of focus.filter((each) => !(0,_workspace_js__WEBPACK_IMPORTED_MODULE_11__/* .holdsAnything */ .BT)(catalog, each))) {
        const files = catalog.tree.files(empty);
        collector.reporter(_rules_checks_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .nothingFound */ .S)({
            at: { path: files.find((file) => /^readme/i.test(file)) ?? files[0] ?? (empty || '.') },
            message: `found no skill, command, agent, MCP server, plugin or marketplace${empty && ` at ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(empty)}`}`,
            hint: 'Run it where skills/, commands/, agents/, mcp/, .claude/ or .claude-plugin/ is, or name that path. Ignored paths and test folders are skipped.',
        });
    }
    return collector.sorted;
}
async function findingsOf(workspace, catalog, options) {
    const findings = (0,_rules_check_js__WEBPACK_IMPORTED_MODULE_4__/* .check */ .z)(catalog, options).filter(({ file }) => (0,_workspace_js__WEBPACK_IMPORTED_MODULE_11__/* .isInFocus */ .AI)(workspace, file));
    const scripts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(findings.flatMap(({ rule, subject }) => (rule === _rules_checks_script_js__WEBPACK_IMPORTED_MODULE_7__/* .crlf */ .i.id ? (subject ?? []) : [])));
    const harmless = new Set();
    for (const script of scripts)
        if (await (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_3__/* .commitsAsLf */ .DS)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace.root, script)))
            harmless.add(script);
    return findings.filter(({ rule, subject }) => rule !== _rules_checks_script_js__WEBPACK_IMPORTED_MODULE_7__/* .crlf */ .i.id || !harmless.has(subject));
}
function count(workspaces) {
    const counts = { skill: 0, command: 0, agent: 0, mcp: 0, plugin: 0, marketplace: 0 };
    for (const workspace of workspaces) {
        const { prompts, servers, plugins, marketplaces } = workspace.catalog;
        const markets = marketplaces.map(({ root }) => ({ kind: 'marketplace', path: root.file.path }));
        const folders = plugins.map(({ kind, directory }) => ({ kind, path: directory }));
        for (const { kind, path: file } of [...prompts, ...servers, ...folders, ...markets])
            if ((0,_workspace_js__WEBPACK_IMPORTED_MODULE_11__/* .isInFocus */ .AI)(workspace, file))
                counts[kind]++;
    }
    return counts;
}
/** The same findings, with paths from another directory. */
function rebase(findings, from, to) {
    return findings.map((finding) => from === to ? finding : { ...finding, file: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(to, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(from, finding.file)) || '.' });
}
async function validateWorkspaces(workspaces, { cwd, platforms, base }) {
    const lists = [];
    const compared = base && {
        commit: base.commit,
        known: 0,
        changes: [],
        changedFiles: new Set(),
    };
    for (const workspace of workspaces) {
        const options = checkOptions(workspace, platforms);
        let findings = await findingsOf(workspace, workspace.catalog, options);
        if (base && compared) {
            const result = await (await __webpack_require__.e(/* import() */ 133).then(__webpack_require__.bind(__webpack_require__, 5133))).compareWithBase(workspace, findings, options, base);
            findings = result.findings;
            compared.known += result.known;
            compared.changes = compared.changes.concat(result.changes);
            for (const file of result.changedFiles)
                compared.changedFiles.add((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(cwd, file));
        }
        lists.push(rebase([...runFindings(workspace), ...findings], workspace.root, cwd));
    }
    return {
        findings: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .uniqueBy */ .pD)(lists.flat(), ({ file, line, column, message }) => `${file} ${line} ${column} ${message}`).sort(_rules_finding_js__WEBPACK_IMPORTED_MODULE_13__/* .compareFindings */ .Eg),
        cwd,
        resources: count(workspaces),
        platforms: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(workspaces.flatMap((workspace) => checkOptions(workspace, platforms).platforms)),
        base: compared,
    };
}
async function validate(options) {
    return validateWorkspaces(await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_11__/* .openWorkspaces */ .$c)(options.paths, options.cwd), options);
}
const FAIL_ON = (/* unused pure expression or super */ null && (['error', 'warning', 'never']));
function fails(findings, failOn) {
    return failOn !== 'never' && findings.some(({ severity }) => severity === 'error' || severity === failOn);
}


/***/ }),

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

/***/ 4446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   validateCommand: () => (/* binding */ validateCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _authoring_validate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9875);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5847);
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2339);
/* harmony import */ var _report_counts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5132);
/* harmony import */ var _report_findings_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(399);
/* harmony import */ var _report_findings_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8188);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3977);









async function optionsOf(given, { platform = [], base }) {
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(process.cwd());
    // In `--platform codex skills`, the list of platforms has swallowed a path.
    const isPath = (word, index) => index > 0 && !_platforms_index_js__WEBPACK_IMPORTED_MODULE_4__/* .PLATFORM_IDS */ .p7.some((id) => id === word) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(word);
    const paths = [...given, ...platform.filter(isPath)];
    const home = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, paths[0] ?? '.');
    const commit = base === undefined ? undefined : await (await __webpack_require__.e(/* import() */ 133).then(__webpack_require__.bind(__webpack_require__, 5133))).resolveBase(home, base);
    return {
        cwd,
        home,
        paths: paths.length > 0 ? paths : ['.'],
        platforms: (0,_platforms_index_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePlatforms */ .qA)(platform.filter((word, index) => !isPath(word, index))),
        base: commit === undefined ? undefined : { commit, onlyNew: true },
    };
}
async function fixThenValidate(options, { dryRun = false, format }) {
    const [{ fix }, { repairsText }] = await Promise.all([
        __webpack_require__.e(/* import() */ 902).then(__webpack_require__.bind(__webpack_require__, 5902)),
        __webpack_require__.e(/* import() */ 99).then(__webpack_require__.bind(__webpack_require__, 1099)),
    ]);
    const { repairs, validation } = await fix(options, dryRun);
    (format === 'pretty' ? _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy : _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .warn */ .R8)(`${repairsText(repairs, dryRun, _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .colors */ .Tj)}\n`);
    return validation;
}
async function validateCommand(paths, flags) {
    const options = await optionsOf(paths, flags);
    const validation = await (flags.fix ? fixThenValidate(options, flags) : (0,_authoring_validate_js__WEBPACK_IMPORTED_MODULE_2__/* .validate */ .tf)(options));
    const fromGitRoot = () => (0,_authoring_validate_js__WEBPACK_IMPORTED_MODULE_2__/* .rebase */ .RU)(validation.findings, options.cwd, (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_3__/* .findGitRoot */ .ky)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(options.home)) ?? options.cwd);
    if (flags.format === 'json')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .printJson */ .Q2)((0,_report_findings_data_js__WEBPACK_IMPORTED_MODULE_6__/* .findingsJson */ .p0)(validation));
    else if (flags.format === 'sarif')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .printJson */ .Q2)((0,_report_findings_data_js__WEBPACK_IMPORTED_MODULE_6__/* .sarif */ .Is)(fromGitRoot()));
    else if (flags.format === 'pretty')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)((0,_report_findings_text_js__WEBPACK_IMPORTED_MODULE_7__/* .findingsText */ ._g)(validation, _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .colors */ .Tj, flags.verbose ?? false));
    else {
        process.stdout.write((0,_report_findings_data_js__WEBPACK_IMPORTED_MODULE_6__/* .byUrgency */ .td)(fromGitRoot())
            .map((finding) => `${(0,_report_findings_data_js__WEBPACK_IMPORTED_MODULE_6__/* .workflowCommand */ .NA)(finding)}\n`)
            .join(''));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(`Checked ${(0,_report_counts_js__WEBPACK_IMPORTED_MODULE_5__/* .countsPhrase */ ._)(validation.resources)}: ${(0,_report_findings_text_js__WEBPACK_IMPORTED_MODULE_7__/* .verdictPhrase */ .hJ)(validation)}.`);
    }
    if ((0,_authoring_validate_js__WEBPACK_IMPORTED_MODULE_2__/* .fails */ .c6)(validation.findings, flags.failOn))
        process.exitCode = 1;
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


/***/ })

};
