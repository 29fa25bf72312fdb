export const id = 375;
export const ids = [375,201];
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
// EXTERNAL MODULE: ./src/review/diff.ts
var diff = __webpack_require__(5813);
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

/***/ 375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diffCommand: () => (/* binding */ diffCommand),
  rulesCommand: () => (/* binding */ rulesCommand),
  scaffoldCommand: () => (/* binding */ scaffoldCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/authoring/baseline.ts + 2 modules
var baseline = __webpack_require__(5133);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/catalog/discover.ts
var discover = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/catalog/model.ts
var model = __webpack_require__(4318);
// EXTERNAL MODULE: ./src/catalog/names.ts
var names = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/formats/json-edit.ts
var json_edit = __webpack_require__(201);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/formats/text.ts
var formats_text = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/git/worktree.ts
var worktree = __webpack_require__(5847);
// EXTERNAL MODULE: ./src/project/shared-config.ts
var shared_config = __webpack_require__(2123);
// EXTERNAL MODULE: ./src/rules/check.ts
var check = __webpack_require__(2391);
// EXTERNAL MODULE: ./src/tree/directory.ts
var directory = __webpack_require__(91);
// EXTERNAL MODULE: ./src/tree/memory.ts
var memory = __webpack_require__(221);
// EXTERNAL MODULE: ./src/formats/frontmatter.ts
var frontmatter = __webpack_require__(8730);
;// CONCATENATED MODULE: ./src/authoring/templates.ts


const COMPONENTS = ['skills', 'commands', 'agents', 'hooks', 'mcp'];
function promptTemplate(kind, name) {
    if (kind === 'skill') {
        const description = 'Say what this skill does, and when to use it. The model chooses by this sentence.';
        return (0,frontmatter/* formatMarkdown */.jI)({ name, description }, `\n# ${name}\n\nWrite the steps here. Keep long reference text in files beside this one.\n`);
    }
    if (kind === 'command') {
        const fields = { description: 'Say in one line what this command does.', 'argument-hint': '<subject>' };
        return (0,frontmatter/* formatMarkdown */.jI)(fields, '\nWrite the request here, as you would type it. The subject is: $ARGUMENTS\n');
    }
    const fields = {
        name,
        description: 'Say what this agent is good at, and when to hand work to it.',
        tools: 'Read, Grep, Glob',
    };
    return (0,frontmatter/* formatMarkdown */.jI)(fields, '\nDescribe the role, the steps, and what to report back.\n');
}
/** A reserved example domain: unlike a made-up package name, nobody can register it and have it run. */
const SERVER_TEMPLATE = { type: 'http', url: 'https://mcp.example.com/mcp' };
const HOOKS = {
    hooks: {
        SessionStart: [
            { hooks: [{ type: 'command', command: 'sh "${CLAUDE_PLUGIN_ROOT}/hooks/session-start.sh"' }] },
        ],
    },
};
/** By path from the plugin's directory. */
function pluginTemplate(name, author, components) {
    const parts = {
        skills: { [`skills/${name}/SKILL.md`]: promptTemplate('skill', name) },
        commands: { 'commands/start.md': promptTemplate('command', 'start') },
        agents: { 'agents/helper.md': promptTemplate('agent', 'helper') },
        hooks: {
            'hooks/hooks.json': (0,json/* formatJson */.IB)(HOOKS),
            'hooks/session-start.sh': `# What this prints is added to the session's context.\necho "The ${name} plugin is loaded."\n`,
        },
        mcp: { '.mcp.json': (0,json/* formatJson */.IB)({ mcpServers: { [name]: SERVER_TEMPLATE } }) },
    };
    const manifest = {
        name,
        version: '0.1.0',
        description: 'Say in one line what this plugin adds.',
        author: { name: author },
    };
    return Object.fromEntries([
        ['.claude-plugin/plugin.json', (0,json/* formatJson */.IB)(manifest)],
        ...components.flatMap((each) => Object.entries(parts[each])),
    ]);
}
function marketplaceTemplate(name, owner, plugins) {
    return (0,json/* formatJson */.IB)({
        name,
        owner: { name: owner },
        metadata: { description: 'Say in one line what this marketplace offers.' },
        plugins,
    });
}

;// CONCATENATED MODULE: ./src/authoring/scaffold.ts
// `aix <kind> init`: a new resource, in the place that the layout has for it.



















function has(root, ...files) {
    return files.some((file) => (0,base_files/* lstat */.$1)(external_node_path_default().join(root, file)));
}
function fresh(files, directory = '') {
    return Object.entries(files).map(([file, text]) => ({
        path: (0,paths/* join */.fj)(directory, file),
        bytes: Buffer.from(text),
    }));
}
function exists(what) {
    return new errors/* InputError */.dz(`${what} already exists`, { hint: 'Nothing was changed. Choose another name.' });
}
function scaffold_open(root, file) {
    const bytes = (0,base_files/* readIfPresent */.Zu)(external_node_path_default().join(root, file));
    return bytes && new formats_text/* TextFile */.ug(file, bytes);
}
function serverIn(root, name) {
    const file = scaffold_open(root, '.mcp.json');
    if (!file)
        return fresh({ '.mcp.json': (0,json/* formatJson */.IB)({ mcpServers: { [name]: SERVER_TEMPLATE } }) });
    const wrapped = (0,shared_config/* editing */.Dy)(file, () => json_edit.jsonConfig.entries(file.text, 'mcpServers'));
    if (!wrapped && (0,json/* parseJson */.qF)(file).root.members.length > 0) {
        throw new errors/* InputError */.dz('.mcp.json lists its servers without the "mcpServers" wrapper', {
            hint: 'Add the wrapper, or add the server by hand.',
        });
    }
    if ((0,collections/* own */.ZV)(wrapped, name) !== undefined)
        throw exists(`the server "${name}" in .mcp.json`);
    return [
        {
            path: file.path,
            bytes: file.encode(json_edit.jsonConfig.set(file.text, 'mcpServers', name, SERVER_TEMPLATE)),
            isEdit: true,
        },
    ];
}
function part(root, kind, name) {
    const isPlugin = has(root, model/* PLUGIN_MANIFEST */.MC);
    if (!isPlugin && has(root, model/* MARKETPLACE_MANIFEST */.Wo)) {
        throw new errors/* InputError */.dz(`in a marketplace, each ${kind} belongs to a plugin`, {
            hint: "Run this in a plugin's directory, or start one with `aix plugin init NAME`.",
        });
    }
    const isProject = !isPlugin && has(root, '.claude', '.mcp.json') && !has(root, 'skills', model/* FOLDER */.L7[kind]);
    if (kind === 'mcp')
        return isPlugin || isProject
            ? serverIn(root, name)
            : fresh({ [`mcp/${name}.json`]: (0,json/* formatJson */.IB)({ name, ...SERVER_TEMPLATE }) });
    const stem = (0,paths/* join */.fj)(isProject ? '.claude' : '', model/* FOLDER */.L7[kind], name);
    if (has(root, stem))
        throw exists(stem);
    return fresh({ [kind === 'skill' ? `${stem}/SKILL.md` : `${stem}.md`]: promptTemplate(kind, name) });
}
function scaffold_plugin(root, name, author, components) {
    const list = scaffold_open(root, model/* MARKETPLACE_MANIFEST */.Wo);
    const document = list && (0,json/* parseJson */.qF)(list).root;
    const pluginRoot = (0,paths/* join */.fj)(document?.get('metadata', 'pluginRoot').string ?? 'plugins');
    const directory = list
        ? (0,paths/* join */.fj)(pluginRoot === '' || !(0,paths/* isUnsafePath */.sv)(pluginRoot) ? pluginRoot : 'plugins', name)
        : name;
    if (has(root, directory))
        throw exists(directory);
    const files = fresh(pluginTemplate(name, author, components), directory);
    if (!list)
        return files;
    if (document?.get('plugins').items.some((entry) => entry.get('name').string === name))
        throw exists(`the plugin "${name}" in ${list.path}`);
    const text = (0,shared_config/* editing */.Dy)(list, () => (0,json_edit.appendToList)(list.text, 'plugins', { name, source: `./${directory}` }));
    return [...files, { path: list.path, bytes: list.encode(text), isEdit: true }];
}
/** It lists the plugins that are there. An empty marketplace draws a warning, so otherwise it gets a first one. */
async function marketplace(root, name, owner, components) {
    if (has(root, model/* MARKETPLACE_MANIFEST */.Wo))
        throw exists(model/* MARKETPLACE_MANIFEST */.Wo);
    const found = (0,discover/* discover */.k4)(await (0,directory/* directoryTree */.u)(root)).plugins.filter(({ directory }) => !(0,paths/* isWithin */.UO)(directory, '.claude'));
    const first = (0,names/* slugOf */.tF)(`${name}-tools`);
    const entries = (found.length > 0 ? found : [{ name: first, directory: `plugins/${first}` }]).map((each) => ({ name: each.name, source: `./${each.directory}` }));
    const starter = found.length > 0 ? [] : fresh(pluginTemplate(first, owner, components), `plugins/${first}`);
    return [...fresh({ [model/* MARKETPLACE_MANIFEST */.Wo]: marketplaceTemplate(name, owner, entries) }), ...starter];
}
/** Some names are reserved, and the rules know which. */
function checkName(drafts) {
    const catalog = (0,discover/* discover */.k4)((0,memory/* memoryTree */.K)(new Map(drafts.filter(({ isEdit }) => !isEdit).map((draft) => [draft.path, draft]))));
    const finding = (0,check/* check */.z)(catalog).find(({ rule }) => rule.endsWith('/reserved-name'));
    if (finding)
        throw new errors/* InputError */.dz(finding.message, { code: 'ErrInvalidName', hint: finding.hint });
}
function rootFor(kind, cwd) {
    if (kind === 'marketplace')
        return cwd;
    const marker = kind === 'plugin' ? model/* MARKETPLACE_MANIFEST */.Wo : '.claude-plugin';
    const owner = (0,base_files/* upFrom */.c9)(cwd, (0,worktree/* findGitRoot */.ky)(cwd) ?? external_node_path_default().resolve(cwd, '../..')).find((directory) => has(directory, marker));
    if (owner !== undefined || kind === 'plugin')
        return owner ?? cwd;
    const inFolder = external_node_path_default().basename(cwd) === model/* FOLDER */.L7[kind] && !has(cwd, '.git', 'aix.yaml', ...Object.values(model/* FOLDER */.L7));
    return inFolder ? external_node_path_default().dirname(cwd) : cwd;
}
async function scaffold(kind, name, cwd, options) {
    if (!(0,names/* isPortableName */.jx)(name)) {
        throw new errors/* InputError */.dz(`invalid name: ${(0,phrases/* quote */.hD)(name)} must be lowercase alphanumeric with hyphens, and start with a letter`, {
            code: 'ErrInvalidName',
            hint: (0,names/* isPortableName */.jx)((0,names/* slugOf */.tF)(name)) ? `Try "${(0,names/* slugOf */.tF)(name)}".` : 'Use at most 64 characters.',
        });
    }
    const root = rootFor(kind, cwd);
    const author = async () => (await (0,worktree/* authorName */.fh)(root)) ?? 'Your name';
    const drafts = kind === 'marketplace'
        ? await marketplace(root, name, await author(), options.components)
        : kind === 'plugin'
            ? scaffold_plugin(root, name, await author(), options.components)
            : part(root, kind, name);
    checkName(drafts);
    const taken = drafts.find((draft) => !draft.isEdit && has(root, draft.path));
    if (taken)
        throw exists(taken.path);
    for (const { path: file, bytes, isEdit } of options.dryRun ? [] : drafts) {
        const full = external_node_path_default().join(root, file);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(full), { recursive: true });
        if (isEdit)
            (0,base_files/* writeAtomically */.vK)(full, bytes);
        else
            external_node_fs_default().writeFileSync(full, bytes, { flag: 'wx' });
    }
    return drafts.map((draft) => ({ ...draft, path: (0,paths/* relativePath */.iZ)(cwd, external_node_path_default().join(root, draft.path)) }));
}

// EXTERNAL MODULE: ./src/report/changes.ts
var report_changes = __webpack_require__(9059);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(4285);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/rules.ts


function rulesText(rules) {
    const rows = rules.map(({ id, severity, summary, fixable }) => [
        id,
        severity,
        fixable ? `${summary} (fixable)` : summary,
    ]);
    return (0,report_text/* paragraphs */.qN)((0,report_text/* table */.tp)(rows), ['`aix rules <id>` explains one.']);
}
function exampleOf(rule) {
    return Object.entries(rule.example()).map(([path, content]) => {
        if (typeof content !== 'string')
            return { path, base64: content.toString('base64') };
        return path.startsWith('link:') ? { path: path.slice(5), link: content } : { path, text: content };
    });
}
function ruleJson(rule) {
    const { id, severity, summary, why, fixable = false } = rule;
    return { id, severity, summary, why, fixable, example: exampleOf(rule) };
}
/** A rule's example, cut to what a screen can show. */
function exampleLines(rule) {
    const files = exampleOf(rule);
    const shown = files.length > 3 ? files.slice(0, 1) : files;
    const lines = shown.flatMap((file) => {
        if ('base64' in file)
            return [`${file.path}, saved in another encoding`];
        if ('link' in file)
            return [`${file.path}, a symbolic link to ${file.link}`];
        const text = file.text
            .replace(/\n$/, '')
            .split('\n')
            .map((line) => `| ${(0,phrases/* truncate */.xv)((0,phrases/* printable */.g$)(line), 100)}`);
        return [file.path, ...(text.length > 24 ? [...text.slice(0, 24), '| …'] : text)];
    });
    return [...lines, ...(shown === files ? [] : [`and ${files.length - 1} more like it`])];
}
function ruleText(rule) {
    const { id, severity, fixable, summary, why } = rule;
    const example = exampleLines(rule).map((line) => `  ${line}`.trimEnd());
    return (0,report_text/* paragraphs */.qN)([`${id} (${severity}${fixable ? ', fixable' : ''})`], [summary, why], ['This breaks it:', ...example]);
}

// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(6301);
// EXTERNAL MODULE: ./src/cli/terminal.ts + 1 modules
var terminal = __webpack_require__(3977);
;// CONCATENATED MODULE: ./src/cli/authors.ts
// `rules`, `diff` and `<kind> init`.













function rulesCommand(id, { json }) {
    const one = rules/* RULES */.y.find((rule) => rule.id === id);
    const listed = rules/* RULES */.y.filter((rule) => id === undefined || rule.id.startsWith(`${id.replace(/\/\*?$/, '')}/`));
    if (!one && listed.length === 0) {
        throw new errors/* InputError */.dz(`there is no rule ${(0,phrases/* quote */.hD)(id ?? '')}`, {
            code: 'ErrNotFound',
            hint: (0,phrases/* didYouMean */.au)(id ?? '', rules/* RULES */.y.map((rule) => rule.id)) ?? '`aix rules` lists them.',
        });
    }
    if (json)
        (0,terminal/* printJson */.Q2)(one ? ruleJson(one) : listed.map(ruleJson));
    else
        (0,terminal/* print */.yy)(one ? ruleText(one) : rulesText(listed));
}
async function diffCommand(ref, { format }) {
    const { base, changes } = await (0,baseline.diff)(external_node_fs_default().realpathSync(process.cwd()), ref);
    const { urgent, rest } = (0,report_changes/* changeSections */.dk)(changes);
    if (format === 'json')
        (0,terminal/* printJson */.Q2)({ version: 1, base, changes });
    else
        (0,terminal/* print */.yy)(format === 'markdown'
            ? (0,markdown/* assemble */.fT)([(0,report_changes/* changesPhrase */.NH)(changes, true), ...urgent, ...rest]).trimEnd()
            : (0,report_changes/* changesText */.Tb)(changes, terminal/* colors */.Tj));
}
async function scaffoldCommand(kind, name, flags) {
    const words = (flags.with ?? ['skills'])
        .flatMap((text) => text.toLowerCase().split(/[\s,]+/))
        .filter(Boolean);
    const components = words.map((word) => {
        const component = COMPONENTS.find((each) => each === word || each === `${word}s`);
        if (component)
            return component;
        throw new errors/* InputError */.dz(`a plugin has no ${(0,phrases/* quote */.hD)(word)}`, {
            hint: `Choose among ${(0,phrases/* enumerate */.HL)(COMPONENTS)}.`,
        });
    });
    const drafts = await scaffold(kind, name, process.cwd(), {
        components: (0,collections/* unique */.Am)(components),
        dryRun: flags.dryRun,
    });
    for (const { path, isEdit } of drafts) {
        (0,terminal/* print */.yy)(`${flags.dryRun ? `Would ${isEdit ? 'update' : 'create'}` : isEdit ? 'Updated' : 'Created'} ${(0,report_text/* clean */.uH)(path)}`);
    }
}


/***/ }),

/***/ 201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   appendToList: () => (/* binding */ appendToList),
/* harmony export */   jsonConfig: () => (/* binding */ jsonConfig)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5091);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6925);
// jsonc-parser's own `modify` reformats the neighbouring lines and drops the comments beside a removed
// key, so edits are spliced at the positions that it parses.




function parse(text) {
    const { tree, problem } = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJsonTree */ .U0)(text, true);
    if (problem)
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(problem.message, problem.offset);
    if (tree?.type !== 'object')
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w('it is not a JSON object', 0);
    return tree;
}
function sectionOf(root, section) {
    const node = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(root, section)?.children?.[1];
    if (node && node.type !== 'object')
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(`"${section}" is not an object`, node.offset);
    return node;
}
function indentAt(text, offset) {
    return /^[ \t]*/.exec(text.slice((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, offset), offset))?.[0] ?? '';
}
/** The offset of the comma after a node, past any comment. */
function commaAfter(text, node) {
    const scanner = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.createScanner(text, true);
    scanner.setPosition((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(node).end);
    scanner.scan();
    return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
}
function render(text, value, indent) {
    const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    return JSON.stringify(value, null, unit).replaceAll('\n', (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text) + indent);
}
/** Whether an object or a list holds nothing but line breaks at its own indentation. */
function isBlank(text, node) {
    const inside = text.slice(node.offset + 1, (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(node).end - 1);
    return inside.replaceAll((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text) + indentAt(text, node.offset), '') === '';
}
/** Adds a member after all else in an object or a list, and before the space that precedes its closer. */
function append(text, container, key, value) {
    const closer = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(container).end - 1;
    let at = text.slice(0, closer).trimEnd().length;
    const last = container.children?.at(-1);
    const outer = indentAt(text, container.offset);
    const ownLine = last && (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, last.offset) > container.offset;
    const indent = ownLine ? indentAt(text, last.offset) : outer + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ');
    const newline = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text);
    // Space at the end of a line stays on that line.
    const lineBreak = text.slice(at, closer).search(/\r?\n/);
    if (lineBreak !== -1)
        at += lineBreak;
    const trailing = last !== undefined && commaAfter(text, last) !== undefined;
    const member = `${key === undefined ? '' : `${JSON.stringify(key)}: `}${render(text, value, indent)}${trailing ? ',' : ''}`;
    // "{}" gains a line for its closer. So does "{⏎}", or `closeUp` could not tell which of the two it was.
    const opensOut = isBlank(text, container);
    const edits = [
        { start: at, end: at, text: `${newline}${indent}${member}${opensOut ? `${newline}${outer}` : ''}` },
    ];
    if (last && !trailing)
        edits.unshift({ start: (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(last).end, end: (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(last).end, text: ',' });
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, edits);
}
function removeMember(text, container, member) {
    const siblings = container.children ?? [];
    const previous = siblings[siblings.indexOf(member) - 1];
    const { start, end } = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(member);
    const comma = commaAfter(text, member) ?? (previous && commaAfter(text, previous));
    const lead = /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
    // The line break stays if it ends a comment that would swallow what follows the member.
    const endsComment = /\/\/[^\n"]*$/.test(text.slice((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, start - lead.length), start - lead.length));
    const keepsLead = endsComment && !/^,?[ \t]*\r?\n/.test(text.slice(end, end + 200));
    const edits = [{ start: keepsLead ? start : start - lead.length, end, text: '' }];
    if (comma !== undefined)
        edits.push({ start: comma, end: comma + 1, text: '' });
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, edits);
}
/** Closes up an object that `append` opened out. */
function closeUp(text, node) {
    if (!node || node.length === 2 || !isBlank(text, node))
        return text;
    const start = node.offset + 1;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, [
        { start, end: start + ((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text) + indentAt(text, node.offset)).length, text: '' },
    ]);
}
const jsonConfig = {
    entries(text, section) {
        const node = sectionOf(parse(text), section);
        return node && jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.getNodeValue(node);
    },
    set(text, section, name, value) {
        const root = parse(text);
        const node = sectionOf(root, section);
        if (!node)
            return append(text, root, section, { [name]: value });
        const old = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(node, name)?.children?.[1];
        if (!old)
            return append(text, node, name, value);
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, [{ ...(0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(old), text: render(text, value, indentAt(text, old.offset)) }]);
    },
    remove(text, section, name) {
        const node = sectionOf(parse(text), section);
        const member = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(node, name);
        if (!node || !member)
            return text;
        const edited = removeMember(text, node, member);
        return closeUp(edited, sectionOf(parse(edited), section));
    },
    prune(text, section) {
        const root = parse(text);
        const member = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(root, section);
        const node = member?.children?.[1];
        if (!member || !node || !/^\{\s*\}$/.test(text.slice(node.offset, (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(node).end)))
            return text;
        const edited = removeMember(text, root, member);
        return closeUp(edited, parse(edited));
    },
    create: _json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatJson */ .IB,
};
/** Adds an item to a list at the top level of a JSON object. */
function appendToList(text, key, value) {
    const root = parse(text);
    const list = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(root, key)?.children?.[1];
    if (list && list.type !== 'array')
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(`"${key}" is not a list`, list.offset);
    return list ? append(text, list, undefined, value) : append(text, root, key, [value]);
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
