export const id = 537;
export const ids = [537];
export const modules = {

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Ul: () => (/* binding */ sortBy),
/* harmony export */   X2: () => (/* binding */ mapConcurrently),
/* harmony export */   ZV: () => (/* binding */ own),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   oE: () => (/* binding */ compact),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
/** Code-unit order: the same on every OS and in every locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
function sortBy(items, key) {
    return [...items].sort((a, b) => compareText(key(a), key(b)));
}
function unique(items) {
    return [...new Set(items)];
}
function groupBy(items, key) {
    const groups = new Map();
    for (const item of items) {
        const group = groups.get(key(item));
        if (group)
            group.push(item);
        else
            groups.set(key(item), [item]);
    }
    return groups;
}
/** Keeps the first item of each key. */
function uniqueBy(items, key) {
    return [...groupBy(items, key).values()].map(([first]) => first);
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Looks up a key that came from a file, where `constructor` is a name like any other. */
function own(record, key) {
    return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
/** Drops the keys whose value is undefined. */
function compact(record) {
    return Object.fromEntries(Object.entries(record).filter((pair) => pair[1] !== undefined));
}
/** Maps a few items at a time, and lets all that have started finish before it throws. */
async function mapConcurrently(items, map) {
    const results = [];
    const queue = items.entries();
    const workers = await Promise.allSettled(Array.from({ length: 6 }, async () => {
        for (const [index, item] of queue)
            results[index] = await map(item);
    }));
    for (const worker of workers)
        if (worker.status === 'rejected')
            throw worker.reason;
    return results;
}


/***/ }),

/***/ 6774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ lstat),
/* harmony export */   C0: () => (/* binding */ removeAll),
/* harmony export */   Zu: () => (/* binding */ readIfPresent),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   wd: () => (/* binding */ isDirectory),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);



/** Runs a file operation, and answers undefined where the path does not exist. */
function ifPresent(operation) {
    try {
        return operation();
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error) === 'ENOENT' || (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
function readIfPresent(file) {
    return ifPresent(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
}
/** What stands at a path, without following a link there. */
function lstat(file) {
    return ifPresent(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false }));
}
function isDirectory(file) {
    return ifPresent(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isDirectory()) ?? false;
}
function removeAll(file) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true, maxRetries: 3 });
}
/** Replaces a file in one step. A link is written through, and an existing mode is kept. */
function writeAtomically(file, content, newMode = 0o666) {
    const target = ifPresent(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file)) ?? file;
    const mode = ifPresent(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(target).mode);
    const temporary = `${target}.${process.pid}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, content, { mode: mode ?? newMode });
        if (mode !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(temporary, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, target);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(temporary, { force: true });
    }
}
/** A directory and those above it, nearest first, up to `ceiling` or the root of the disk. */
function upFrom(directory, ceiling) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(directory);
    return directory === ceiling || parent === directory
        ? [directory]
        : [directory, ...upFrom(parent, ceiling)];
}


/***/ }),

/***/ 2497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   dj: () => (/* binding */ canonicalJson),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   yQ: () => (/* binding */ hashFiles)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);


function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
/** A hash that is the same for a text file whichever line ends a checkout gave it. */
function fingerprint(bytes) {
    if (!bytes.includes('\r\n') || bytes.includes(0))
        return sha256(bytes);
    return sha256(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'));
}
/** JSON with sorted keys, so that equal values give equal text. */
function canonicalJson(value) {
    return JSON.stringify(value, (_key, item) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(item) ? Object.fromEntries((0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sortBy */ .Ul)(Object.entries(item), ([key]) => key)) : item);
}
/** One hash over names, modes and bytes, whatever order the files come in. */
function hashFiles(files) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const { path, bytes, executable } of (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sortBy */ .Ul)(files, (file) => file.path)) {
        hash.update(`${executable ? '100755' : '100644'} ${bytes.length} ${path}\0`).update(bytes);
    }
    return hash.digest('hex');
}


/***/ }),

/***/ 5994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseUrl),
/* harmony export */   U: () => (/* binding */ isLoopback)
/* harmony export */ });
function isLoopback(hostname) {
    return /^(?:(?:.+\.)?localhost|127\.\d+\.\d+\.\d+|0\.0\.0\.0|\[::1\])$/i.test(hostname);
}
function parseUrl(text) {
    return URL.canParse(text) ? new URL(text) : undefined;
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   z: () => (/* binding */ formatBytes)
/* harmony export */ });
const MIB = 1024 * 1024;
/** Ceilings far above real use. docs/security.md lists them. */
const LIMITS = {
    documentBytes: 4 * MIB,
    frontmatterBytes: MIB / 16,
    nesting: 64,
    yamlAliases: 100,
    resourceFiles: 10_000,
    resourceBytes: 128 * MIB,
    treeFiles: 500_000,
    sourceBytes: 1024 * MIB,
    linkHops: 40,
    findingsPerRuleAndFile: 50,
};
function formatBytes(bytes) {
    return bytes >= MIB ? `${Number((bytes / MIB).toFixed(1))} MiB` : `${Math.ceil(bytes / 1024)} KiB`;
}


/***/ }),

/***/ 5997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   Lb: () => (/* binding */ windowsProblem),
/* harmony export */   SP: () => (/* binding */ foldCase),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   sv: () => (/* binding */ isUnsafePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Paths inside a tree or a project: relative, with "/", and "" for the root.

function join(...parts) {
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(...parts).replace(/\/$/, '');
    return joined === '.' ? '' : joined;
}
function parentOf(file) {
    return file.slice(0, Math.max(0, file.lastIndexOf('/')));
}
function baseName(file) {
    return file.slice(file.lastIndexOf('/') + 1);
}
/** The directories above a path, nearest first, without the root. */
function ancestorsOf(file) {
    const found = [];
    for (let directory = parentOf(file); directory; directory = parentOf(directory))
        found.push(directory);
    return found;
}
function isWithin(file, directory) {
    if (directory === '')
        return file !== '..' && !file.startsWith('../');
    return file === directory || file.startsWith(`${directory}/`);
}
/** `file` as seen from a directory that holds it. */
function below(directory, file) {
    return directory === '' ? file : file.slice(directory.length + 1);
}
/** The path from one OS path to another, with "/". */
function relativePath(from, to, os = (node_path__WEBPACK_IMPORTED_MODULE_0___default())) {
    return os.relative(from, to).split(os.sep).join('/');
}
/** Whether one OS path is, or lies below, another. */
function contains(directory, file, os = (node_path__WEBPACK_IMPORTED_MODULE_0___default())) {
    return !os.isAbsolute(os.relative(directory, file)) && isWithin(relativePath(directory, file, os), '');
}
/** What macOS and Windows take to be one name. */
function foldCase(file) {
    return file.normalize('NFC').toLowerCase();
}
/** Whether a path could reach anything but a plain file below its root, on any OS. */
function isUnsafePath(file) {
    return file.split('/').some((part) => /^(?:\.{0,2}|\.git[. ]*|git~1)$|[\\\0]|^[a-z]:/i.test(part));
}
/** Why Windows cannot store a path, if it cannot. */
function windowsProblem(file) {
    for (const part of file.split('/')) {
        if (/^(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:\.|$)/i.test(part))
            return `"${part}" is a reserved device name`;
        // eslint-disable-next-line no-control-regex -- Windows forbids control characters
        if (/[<>:"|?*\\\x00-\x1f]/.test(part))
            return `"${part}" holds a character that Windows forbids`;
        if (/[. ]$/.test(part))
            return `"${part}" ends in a dot or a space`;
    }
    return undefined;
}


/***/ }),

/***/ 8452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O_: () => (/* binding */ openCatalog),
/* harmony export */   k4: () => (/* binding */ discover),
/* harmony export */   sy: () => (/* binding */ PLUGIN_FILES)
/* harmony export */ });
/* unused harmony export isSkipped */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2554);
/* harmony import */ var _marketplace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2484);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4318);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(220);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(939);
/* harmony import */ var _server_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6724);








/** Where `sync` keeps the files of a plugin for assistants that do not load plugins. */
const PLUGIN_FILES = '.agents/plugin-files';
const TEST_FOLDER = /^(?:_{0,2}(?:tests?|fixtures?|mocks|snapshots)_{0,2}|test[-_]?(?:data|fixtures)|e2e)$/i;
/** A resource may itself be called "test", so only the folders above it count. */
function isSkipped(directory) {
    const above = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(directory).split('/');
    return (above.some((name) => name === 'node_modules' || TEST_FOLDER.test(name)) ||
        directory.includes(`${PLUGIN_FILES}/`));
}
function directoriesWith(tree, suffix) {
    return tree.paths.flatMap((path) => path === suffix ? [''] : path.endsWith(`/${suffix}`) ? [path.slice(0, -suffix.length - 1)] : []);
}
function add(catalog, prompts) {
    for (const prompt of prompts)
        catalog.prompts.push(prompt);
}
function addAixLayout(catalog) {
    const { tree } = catalog;
    const site = { catalog, layout: 'aix', scope: 'aix' };
    const isApplication = tree.isDirectory('.claude') || tree.isFile('.mcp.json');
    // A skill keeps files of its own in folders with these names.
    const isSkill = tree.isFile(_model_js__WEBPACK_IMPORTED_MODULE_3__/* .MAIN_FILE */ .tP.skill);
    for (const kind of isSkill ? ['skill'] : ['skill', 'command', 'agent']) {
        const straysBefore = catalog.strays.length;
        const found = (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanLevel */ .S9)(site, kind, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7[kind]);
        add(catalog, found);
        // In an application, agents/ and commands/ are usually source code.
        if (isApplication && kind !== 'skill' && found.length === 0)
            catalog.strays.length = straysBefore;
        const spelt = tree.respell(_model_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7[kind]);
        const path = spelt === undefined ? undefined : tree.files(spelt).find((file) => file.endsWith('.md'));
        if (spelt && path && !isApplication)
            catalog.strays.push({ reason: 'letter-case', kind, layout: 'aix', path, subject: spelt });
    }
    if (!isSkill)
        catalog.servers = catalog.servers.concat((0,_server_js__WEBPACK_IMPORTED_MODULE_6__/* .serversInFolder */ .sF)(site, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7.mcp));
}
function addProject(catalog, directory, isPlugin) {
    const at = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, path);
    const site = (scope) => ({ catalog, layout: 'project', scope: at(scope) });
    add(catalog, (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanLevel */ .S9)(site('.claude'), 'skill', at('.claude/skills')));
    add(catalog, (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanNamespaces */ .aM)(site('.claude'), 'command', at('.claude/commands')));
    add(catalog, (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanNamespaces */ .aM)(site('.claude'), 'agent', at('.claude/agents')));
    add(catalog, (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanLevel */ .S9)(site('.agents'), 'skill', at('.agents/skills')));
    if (catalog.tree.isFile(at('.claude/settings.json'))) {
        const settings = (0,_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readJson */ .Vh)(catalog, at('.claude/settings.json'));
        catalog.settings.push(settings);
        if (settings.get('hooks').exists)
            catalog.hooks.push({ events: settings.get('hooks'), project: directory });
    }
    if (!isPlugin && catalog.tree.isFile(at('.mcp.json'))) {
        catalog.servers = catalog.servers.concat((0,_server_js__WEBPACK_IMPORTED_MODULE_6__/* .serversInFile */ .wA)(site('.mcp.json'), (0,_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readJson */ .Vh)(catalog, at('.mcp.json'))));
    }
}
function addEverything(catalog, { layout }) {
    const { tree } = catalog;
    const skillFolders = directoriesWith(tree, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .MAIN_FILE */ .tP.skill);
    const isSkillFolder = new Set(skillFolders);
    // What lies inside a skill is its material: a template, an example.
    const stands = (directory) => !isSkipped(directory) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(directory).some((outer) => isSkillFolder.has(outer));
    const counts = (directory) => stands(directory) &&
        !TEST_FOLDER.test(directory.split('/')[0] ?? '') &&
        !(directory === '' && layout === 'aix');
    for (const directory of directoriesWith(tree, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .MARKETPLACE_MANIFEST */ .Wo).filter(counts))
        (0,_marketplace_js__WEBPACK_IMPORTED_MODULE_2__/* .addMarketplace */ .Z)(catalog, directory);
    const plugins = new Set(catalog.plugins.map(({ directory }) => directory));
    const manifests = [
        ...directoriesWith(tree, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .PLUGIN_MANIFEST */ .MC).filter(counts),
        ...(layout === 'plugin' ? [''] : []),
    ];
    for (const directory of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(manifests))
        if (!plugins.has(directory))
            plugins.add((0,_plugin_js__WEBPACK_IMPORTED_MODULE_4__/* .addPlugin */ .ZR)(catalog, directory).directory);
    if (!plugins.has('') && !catalog.marketplaces.some(({ directory }) => directory === ''))
        addAixLayout(catalog);
    const projects = tree.paths.flatMap((path) => /^(.+?)\/\.(?:claude|agents)\//.exec(path)?.[1] ?? []);
    for (const directory of ['', ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(projects).filter(counts)])
        addProject(catalog, directory, plugins.has(directory));
    const known = new Set(catalog.prompts.map(({ directory }) => directory));
    for (const directory of skillFolders.filter((folder) => !known.has(folder) && stands(folder))) {
        add(catalog, (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .inDirectory */ .zX)({ catalog, layout: 'collection', scope: `folder ${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(directory)}` }, 'skill', directory) ?? []);
    }
}
/** Finds every resource of a tree, in whichever layouts it uses. No Markdown is read yet. */
function discover(tree, options = {}) {
    const catalog = (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyCatalog */ .Lp)(tree);
    if (options.entry)
        (0,_plugin_js__WEBPACK_IMPORTED_MODULE_4__/* .addPlugin */ .ZR)(catalog, '', options.entry);
    else
        addEverything(catalog, options);
    const kept = (path) => !options.ignore?.(path);
    // A file that is reached by two routes, such as a linked skills folder, is one resource.
    const identity = ({ kind, path, declaration }) => `${kind} ${tree.resolve(path).real} ${declaration?.key ?? ''}`;
    const direct = (prompt) => Number(prompt.layout === 'project' && !tree.entries.has(prompt.path));
    const prompts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(catalog.prompts.filter(({ path }) => kept(path)).sort((a, b) => direct(a) - direct(b)), identity);
    return {
        ...catalog,
        prompts,
        servers: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(catalog.servers.filter(({ path }) => kept(path)), ({ path, definition }) => `${path} ${definition.path.join()}`),
        plugins: catalog.plugins.filter(({ directory }) => kept((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .PLUGIN_MANIFEST */ .MC))),
        marketplaces: catalog.marketplaces.filter(({ root }) => kept(root.file.path)),
        strays: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(catalog.strays.filter(({ path }) => kept(path)), ({ reason, subject }) => `${reason} ${subject}`),
    };
}
/** Discovers, and makes readable every file that a resource may bring along. */
async function openCatalog(tree, options) {
    const catalog = discover(tree, options);
    await tree.preload(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([...catalog.plugins, ...catalog.prompts].flatMap(({ directory }) => directory ?? [])).flatMap((directory) => tree.files(directory)));
    return catalog;
}


/***/ }),

/***/ 2554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S9: () => (/* binding */ scanLevel),
/* harmony export */   WV: () => (/* binding */ promptAt),
/* harmony export */   aM: () => (/* binding */ scanNamespaces),
/* harmony export */   zX: () => (/* binding */ inDirectory)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4318);
// Finds the resources in a skills/, commands/ or agents/ folder.


const NOT_A_RESOURCE = /^(?:readme|changelog|license|contributing)(?:[._-][a-z]{2}(?:[-_][a-z]{2})?)?\.md$/i;
const INSTRUCTIONS = new Set(['AGENTS.md', 'CLAUDE.md', 'GEMINI.md']);
function isPromptName(name) {
    // commands/changelog.md is a command; CHANGELOG.md is a document.
    const isDocument = NOT_A_RESOURCE.test(name) && (/^readme/i.test(name) || /^[A-Z]{2}/.test(name));
    return /\.md$/i.test(name) && !name.startsWith('.') && !isDocument && !INSTRUCTIONS.has(name);
}
function promptAt({ layout, scope, plugin }, kind, path, stem) {
    const properName = /\.(?!md$)[mM][dD]$/.test(path) ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).replace(/..$/, 'md') : undefined;
    return { kind, layout, scope, plugin, path, stem, properName };
}
function stray({ catalog, layout }, reason, kind, subject, path = subject) {
    catalog.strays.push({ reason, kind, layout, path, subject });
    return [];
}
/** Whether a path can be read. A link that leads nowhere is noted. */
function isSound(site, kind, path) {
    const target = site.catalog.tree.targetOf(path);
    if (target === 'dangling' || target === 'outside')
        stray(site, 'bad-link', kind, path);
    return target === 'file' || target === 'directory';
}
/** The resource of a directory that has a main file; undefined if it has none. */
function inDirectory(site, kind, directory) {
    const main = _model_js__WEBPACK_IMPORTED_MODULE_1__/* .MAIN_FILE */ .tP[kind];
    const names = site.catalog.tree.list(directory);
    const name = names.includes(main)
        ? main
        : names.find((other) => other.toLowerCase() === main.toLowerCase());
    if (name === undefined)
        return undefined;
    const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, name);
    if (!isSound(site, kind, path) || !site.catalog.tree.isFile(path))
        return [];
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(directory) || (site.plugin?.name ?? '');
    return [{ ...promptAt(site, kind, path, stem), directory, properName: name === main ? undefined : main }];
}
function withoutMainFile(site, kind, directory) {
    const { tree } = site.catalog;
    const files = tree.walk(directory).map(({ path }) => path);
    const folders = kind === 'skill' ? files.filter((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path) === _model_js__WEBPACK_IMPORTED_MODULE_1__/* .MAIN_FILE */ .tP.skill).map(_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN) : [];
    const outermost = new Set(folders);
    const nested = folders
        .filter((folder) => !outermost.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(folder)))
        .flatMap((folder) => inDirectory(site, kind, folder) ?? []);
    if (nested[0]) {
        stray(site, 'category', kind, directory, nested[0].path);
        return nested;
    }
    const file = files.find((path) => path.endsWith('.md') && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path) === directory) ?? files[0];
    return file === undefined ? [] : stray(site, 'no-main-file', kind, directory, file);
}
/** One level: a directory for each resource, or for commands and agents a flat file. */
function scanLevel(site, kind, folder, except) {
    const { tree } = site.catalog;
    return tree.list(folder).flatMap((name) => {
        const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(folder, name);
        if (name.startsWith('.') || name === 'node_modules' || except?.has(path) || !isSound(site, kind, path))
            return [];
        if (tree.isDirectory(path)) {
            // A plugin among a project's skills is found by its manifest.
            if (site.layout === 'project' && tree.isDirectory(`${path}/.claude-plugin`))
                return [];
            return inDirectory(site, kind, path) ?? withoutMainFile(site, kind, path);
        }
        if (!isPromptName(name))
            return [];
        return kind === 'skill'
            ? stray(site, 'loose-skill', kind, path)
            : [promptAt(site, kind, path, name.slice(0, -3))];
    });
}
/** Every level, as Claude Code reads commands and agents: a subdirectory is a namespace. */
function scanNamespaces(site, kind, folder) {
    return site.catalog.tree.walk(folder).flatMap(({ path }) => {
        if (!isPromptName((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)) || !isSound(site, kind, path))
            return [];
        const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .below */ .Gz)(folder, path).slice(0, -3).replaceAll('/', ':');
        return [
            promptAt(site, kind, path, kind === 'agent' && site.layout === 'project' ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).slice(0, -3) : stem),
        ];
    });
}


/***/ }),

/***/ 2059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   uj: () => (/* binding */ hooksOf),
/* harmony export */   xB: () => (/* binding */ frontmatterHooks)
/* harmony export */ });
function groupsOf({ events }) {
    return events.members.flatMap((list) => list.items.map((group) => ({ event: list.key, group })));
}
function hooksOf(set) {
    return groupsOf(set).flatMap(({ event, group }) => group.get('hooks').items.map((handler) => ({ event, matcher: group.get('matcher').string, handler })));
}
/** The hooks in a prompt's frontmatter, where Claude Code would run them. */
function frontmatterHooks({ kind, fields, plugin }) {
    const events = fields.get('hooks');
    return events.isMap && !(kind === 'agent' && plugin) ? { events, plugin } : undefined;
}


/***/ }),

/***/ 2484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ addMarketplace),
/* harmony export */   x: () => (/* binding */ sourceDirectory)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4318);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(220);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(939);




/** The directory that an entry's string source names, if it stays inside the marketplace. */
function sourceDirectory({ directory, root }, entry) {
    const source = entry.get('source').string;
    if (!source || /^\/|[\\:]/.test(source))
        return undefined;
    // pluginRoot applies to bare names only.
    const base = /^\.(?:\/|$)/.test(source) ? '' : (root.get('metadata', 'pluginRoot').string ?? '');
    const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(base, source);
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, '') && !path.startsWith('/') ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, path) : undefined;
}
/** Reads the marketplace in a directory and the plugins that it keeps there, and adds them to the catalog. */
function addMarketplace(catalog, directory) {
    const root = (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)(catalog, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, _model_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKETPLACE_MANIFEST */ .Wo));
    const entries = root.get('plugins').items.map((field) => {
        const path = sourceDirectory({ directory, root }, field);
        if (path === undefined || !catalog.tree.isDirectory(path))
            return { field };
        return { field, plugin: (0,_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .addPlugin */ .ZR)(catalog, catalog.tree.resolve(path).real, field) };
    });
    catalog.marketplaces.push({ directory, root, entries });
}


/***/ }),

/***/ 6447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ MAX_NAME_LENGTH),
/* harmony export */   S1: () => (/* binding */ isKebabCase),
/* harmony export */   jx: () => (/* binding */ isPortableName),
/* harmony export */   tF: () => (/* binding */ slugOf)
/* harmony export */ });
const MAX_NAME_LENGTH = 64;
/** The strictest of the naming rules, which every assistant and the Go CLI accept. */
function isPortableName(name) {
    return name.length <= MAX_NAME_LENGTH && /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/.test(name);
}
function isKebabCase(name) {
    return /^[a-z0-9]+(?:-[a-z0-9]+)*$/.test(name.slice(0, 1000));
}
/** The nearest kebab-case name; empty if nothing of it can be kept. */
function slugOf(name) {
    return name
        .slice(0, 1000)
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .replace(/^-/, '')
        .slice(0, MAX_NAME_LENGTH)
        .replace(/-$/, '');
}


/***/ }),

/***/ 5028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OL: () => (/* binding */ qualifiedName),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   fI: () => (/* binding */ offersOf),
/* harmony export */   tb: () => (/* binding */ installName)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6447);
/* harmony import */ var _prompt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1033);
// A catalog as a consumer sees it: things to install, by name.



/** The name that a resource has on disk and in the assistants. */
function installName(resource) {
    const { name } = resource;
    if (resource.kind === 'mcp')
        return name.replace(/[^\w-]+/g, '-');
    if (resource.kind === 'plugin')
        return /^[A-Za-z0-9][\w.-]{0,199}$/.test(name) ? name : (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .slugOf */ .tF)(name);
    // A display name or a path is no name for a file, but the file's own stem is.
    const plain = name.length <= 64 &&
        /^[A-Za-z0-9][\w:.-]*$/.test(name) &&
        (resource.kind !== 'skill' || (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isKebabCase */ .S1)(name));
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .slugOf */ .tF)(plain ? name : resource.stem || name);
}
function qualifiedName({ plugin, name }) {
    return plugin === undefined ? name : `${plugin}/${name}`;
}
/** Every name that selects an offer. */
function namesOf({ name, plugin, resource }) {
    const names = resource && resource.kind !== 'plugin' ? [name, resource.name] : [name];
    return plugin === undefined ? names : [...names, ...names.map((each) => `${plugin}/${each}`)];
}
function partOffer(catalog, found) {
    const resource = found.kind === 'mcp' ? found : (0,_prompt_js__WEBPACK_IMPORTED_MODULE_0__/* .openPrompt */ .Rh)(catalog.tree, found);
    return {
        kind: resource.kind,
        name: installName(resource),
        plugin: resource.plugin?.name,
        description: resource.kind === 'mcp' ? resource.definition.get('description').string : resource.description,
        path: (resource.kind === 'mcp' ? undefined : resource.directory) || resource.path,
        resource,
        internal: resource.layout === 'project' ||
            /^\.(?:claude|agents|codex|gemini|github|cursor|opencode)\//.test(resource.path),
    };
}
function pluginOffers({ plugins, marketplaces }) {
    const description = (...sources) => sources.map((source) => source?.get('description').string).find(Boolean);
    const local = plugins.map((plugin) => ({
        kind: 'plugin',
        name: installName(plugin),
        description: description(plugin.entry, plugin.manifest),
        path: plugin.directory || '.',
        resource: plugin,
        entry: plugin.entry,
        internal: plugin.directory.startsWith('.claude/'),
    }));
    const elsewhere = marketplaces
        .flatMap(({ entries }) => entries)
        .flatMap(({ field, plugin }) => {
        const name = field.get('name').string;
        return plugin || !name
            ? []
            : [
                {
                    kind: 'plugin',
                    name,
                    description: description(field),
                    path: field.file.path,
                    entry: field,
                    internal: false,
                },
            ];
    });
    return [...local, ...elsewhere];
}
/** A repository's internal copy of something that it also publishes is left out, unless `withCopies`. */
function offersOf(catalog, kind, withCopies = false) {
    const offers = kind === 'plugin'
        ? pluginOffers(catalog)
        : (kind === 'mcp' ? catalog.servers : catalog.prompts.filter((prompt) => prompt.kind === kind)).map((found) => partOffer(catalog, found));
    if (withCopies)
        return offers;
    const published = offers.filter((offer) => !offer.internal);
    const names = new Set(published.map(({ name }) => name));
    return [
        ...published,
        ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(offers.filter((offer) => offer.internal && !names.has(offer.name)), qualifiedName),
    ];
}


/***/ }),

/***/ 220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RP: () => (/* binding */ picksSkills),
/* harmony export */   ZR: () => (/* binding */ addPlugin),
/* harmony export */   ZZ: () => (/* binding */ componentPath),
/* harmony export */   Zs: () => (/* binding */ COMPONENT_KEYS),
/* harmony export */   bu: () => (/* binding */ declared)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2554);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4318);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(939);
/* harmony import */ var _server_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6724);






/** The fields of a manifest or an entry that name what a plugin holds. */
const COMPONENT_KEYS = [
    'commands',
    'agents',
    'skills',
    'hooks',
    'mcpServers',
    'lspServers',
    'outputStyles',
    'workflows',
];
/** The values of one field, from the manifest and from the marketplace entry. */
function declared({ manifest, entry }, key) {
    return [manifest, entry].flatMap((source) => source?.get(key).oneOrMany ?? []);
}
/** Where a declared path leads, if it stays inside the plugin. */
function componentPath({ directory }, field) {
    const text = field.string;
    if (text === undefined || text === '' || /^\/|\\/.test(text) || !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(text), ''))
        return undefined;
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, text);
}
/** Entries that share a marketplace's root each take only the skills that they list. */
function picksSkills({ entry, manifest }) {
    return (!manifest &&
        entry !== undefined &&
        entry.get('skills').exists &&
        /^\.\/?$/.test(entry.get('source').string ?? ''));
}
function skillsOf(site, plugin) {
    const listed = declared(plugin, 'skills')
        .flatMap((field) => componentPath(plugin, field) ?? [])
        .flatMap((path) => (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .inDirectory */ .zX)(site, 'skill', path) ?? (path === plugin.directory ? [] : (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanLevel */ .S9)(site, 'skill', path)));
    if (picksSkills(plugin))
        return listed;
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(plugin.directory, 'skills');
    if (!site.catalog.tree.isDirectory(folder) && listed.length === 0)
        return (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .inDirectory */ .zX)(site, 'skill', plugin.directory) ?? [];
    // A category folder is no fault where the manifest lists the skills in it.
    const covered = new Set(listed.flatMap(({ path }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(path)));
    return [...listed, ...(0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanLevel */ .S9)(site, 'skill', folder, covered)];
}
function commandMap(site, plugin, map) {
    return map.members.flatMap((declaration) => {
        const inline = declaration.get('content').string !== undefined;
        const path = inline ? declaration.file.path : componentPath(plugin, declaration.get('source'));
        if (path === undefined || (!inline && !site.catalog.tree.isFile(path)))
            return [];
        return [{ ...(0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .promptAt */ .WV)(site, 'command', path, declaration.key), declaration }];
    });
}
function promptsOf(site, plugin, kind) {
    const { tree } = site.catalog;
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(plugin.directory, `${kind}s`);
    const listed = declared(plugin, `${kind}s`).flatMap((field) => {
        if (field.isMap && kind === 'command')
            return commandMap(site, plugin, field);
        const path = componentPath(plugin, field);
        if (path === undefined)
            return [];
        if (tree.isDirectory(path))
            return (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanNamespaces */ .aM)(site, kind, path);
        return tree.isFile(path) && /\.md$/i.test(path)
            ? [(0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .promptAt */ .WV)(site, kind, path, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).slice(0, -3))]
            : [];
    });
    // A custom path replaces the default folder.
    return declared(plugin, `${kind}s`).length > 0 ? listed : (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .scanNamespaces */ .aM)(site, kind, folder);
}
/** The default file and each declared one, read, and the definitions written inline. */
function configsOf(catalog, plugin, key, defaultFile) {
    const fields = declared(plugin, key);
    const paths = [
        (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(plugin.directory, defaultFile),
        ...fields.flatMap((field) => componentPath(plugin, field) ?? []),
    ];
    const readable = [...new Set(paths)].filter((path) => catalog.tree.isFile(path) && !/\.(?:mcpb|dxt)$/.test(path));
    return {
        files: readable.map((path) => (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)(catalog, path)),
        inline: fields.filter((field) => field.isMap),
    };
}
function noteMisplaced(catalog, plugin) {
    const { directory } = plugin;
    const named = COMPONENT_KEYS.flatMap((key) => declared(plugin, key)).flatMap((field) => componentPath(plugin, field) ?? []);
    const note = (reason, subject) => {
        const path = catalog.tree.files(subject)[0];
        if (path !== undefined)
            catalog.strays.push({ reason, kind: 'plugin', layout: 'plugin', path, subject });
    };
    for (const name of ['commands', 'agents', 'skills', 'hooks', '.mcp.json']) {
        const inside = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, '.claude-plugin', name);
        if (!named.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, inside)))
            note('misplaced', inside);
    }
    for (const name of ['commands', 'agents', 'skills', 'hooks/hooks.json', _model_js__WEBPACK_IMPORTED_MODULE_2__/* .PLUGIN_MANIFEST */ .MC]) {
        const spelt = catalog.tree.respell((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, name));
        if (spelt !== undefined && !named.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, spelt)))
            note('letter-case', spelt);
    }
}
/** Reads the plugin in a directory, and adds it to the catalog. */
function addPlugin(catalog, directory, entry) {
    const manifestPath = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(directory, _model_js__WEBPACK_IMPORTED_MODULE_2__/* .PLUGIN_MANIFEST */ .MC);
    const manifest = catalog.tree.isFile(manifestPath) ? (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)(catalog, manifestPath) : undefined;
    const plugin = {
        kind: 'plugin',
        name: entry?.get('name').string ?? manifest?.get('name').string ?? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(directory),
        path: manifest || !entry ? manifestPath : entry.file.path,
        directory,
        manifest,
        entry,
        prompts: [],
        servers: [],
        hooks: [],
        languageServers: [],
    };
    const site = { catalog, layout: 'plugin', scope: `plugin ${directory} ${plugin.name}`, plugin };
    const prompts = [
        ...skillsOf(site, plugin),
        ...promptsOf(site, plugin, 'command'),
        ...promptsOf(site, plugin, 'agent'),
    ];
    plugin.prompts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(prompts, ({ kind, path, declaration }) => `${kind} ${path} ${declaration?.key ?? ''}`);
    const hooks = configsOf(catalog, plugin, 'hooks', 'hooks/hooks.json');
    plugin.hooks = [
        ...hooks.files.map((wrapper) => ({ events: wrapper.get('hooks'), wrapper, plugin })),
        ...hooks.inline.map((events) => ({ events, plugin })),
    ];
    const servers = configsOf(catalog, plugin, 'mcpServers', '.mcp.json');
    plugin.servers = [
        ...servers.files.flatMap((root) => (0,_server_js__WEBPACK_IMPORTED_MODULE_4__/* .serversInFile */ .wA)(site, root)),
        ...servers.inline.flatMap((map) => (0,_server_js__WEBPACK_IMPORTED_MODULE_4__/* .serversIn */ .AX)(site, map)),
    ];
    const languageServers = configsOf(catalog, plugin, 'lspServers', '.lsp.json');
    plugin.languageServers = [...languageServers.files, ...languageServers.inline];
    noteMisplaced(catalog, plugin);
    catalog.plugins.push(plugin);
    for (const prompt of plugin.prompts)
        catalog.prompts.push(prompt);
    for (const server of plugin.servers)
        catalog.servers.push(server);
    catalog.hooks.push(...plugin.hooks);
    return plugin;
}


/***/ }),

/***/ 1033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mp: () => (/* binding */ isOn),
/* harmony export */   Rh: () => (/* binding */ openPrompt),
/* harmony export */   mO: () => (/* binding */ isInline)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8730);
/* harmony import */ var _formats_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6431);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6925);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(939);





function isInline({ declaration }) {
    return declaration?.get('content').string !== undefined;
}
function textOf(tree, found) {
    const content = found.declaration?.get('content').string;
    if (content === undefined)
        return (0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(tree, found.path);
    const fields = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compact */ .oE)({ description: found.declaration?.get('description').string });
    return new _formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .TextFile */ .ug(found.path, Buffer.from(content.startsWith('---') ? content : (0,_formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMarkdown */ .jI)(fields, content)));
}
function openPrompt(tree, found) {
    const file = textOf(tree, found);
    const frontmatter = (0,_formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFrontmatter */ .yv)(file);
    const { fields } = frontmatter;
    // In a project, and in a manifest's map, a command's `name` does not rename it.
    const renames = found.kind !== 'command' || (found.layout !== 'project' && !found.declaration);
    return {
        ...found,
        file,
        frontmatter,
        fields,
        body: new _formats_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .Body */ .n(file.text, frontmatter.bodyStart),
        name: (renames && fields.get('name').string?.trim()) || found.stem,
        description: found.declaration?.get('description').string ?? (fields.get('description').string?.trim() || undefined),
    };
}
/** Reads the spellings of a boolean that Claude Code accepts. */
function isOn({ value }) {
    return value === true || value === 1 || (typeof value === 'string' && /^(?:true|yes|on|1)$/i.test(value));
}


/***/ }),

/***/ 939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   sq: () => (/* binding */ isOversized),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8992);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6925);



function isOversized(tree, path) {
    return tree.size(path) > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.documentBytes;
}
/** A file past the size limit reads as empty, and a rule reports it. */
function readText(tree, path) {
    return new _formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .TextFile */ .ug(path, (isOversized(tree, path) ? undefined : tree.read(path)) ?? Buffer.alloc(0));
}
/** Reads a JSON file once, and lists it among the catalog's documents. */
function readJson({ tree, documents }, path) {
    const document = documents.get(path) ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(readText(tree, path));
    documents.set(path, document);
    return document.root;
}


/***/ }),

/***/ 6724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AX: () => (/* binding */ serversIn),
/* harmony export */   rI: () => (/* binding */ specOf),
/* harmony export */   sF: () => (/* binding */ serversInFolder),
/* harmony export */   wA: () => (/* binding */ serversInFile)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(939);



const NOT_A_SERVER = /^(?:\.|package(?:-lock)?\.json$|[jt]sconfig[\w.-]*\.json$|deno\.json$)/;
const EXTRAS = ['headersHelper', 'oauth', 'timeout', 'alwaysLoad'];
function serversIn({ layout, scope, plugin }, map) {
    return map.members
        .filter(({ key }) => key !== '$schema')
        .map((definition) => ({
        kind: 'mcp',
        layout,
        scope,
        plugin,
        path: map.file.path,
        name: definition.key,
        definition,
    }));
}
/** A project's file needs the `mcpServers` wrapper; a plugin's may do without. */
function serversInFile(site, root) {
    site.catalog.serverFiles.push({ root, layout: site.layout });
    const wrapped = root.get('mcpServers');
    return serversIn(site, wrapped.exists || site.layout === 'project' ? wrapped : root);
}
/** The aix layout: one server in each file. */
function serversInFolder({ catalog, layout, scope }, folder) {
    return catalog.tree.list(folder).flatMap((file) => {
        const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(folder, file);
        if (!/\.json$/i.test(file) || NOT_A_SERVER.test(file))
            return [];
        const target = catalog.tree.targetOf(path);
        if (target === 'dangling' || target === 'outside')
            catalog.strays.push({ reason: 'bad-link', kind: 'mcp', layout, path, subject: path });
        if (target !== 'file')
            return [];
        const definition = (0,_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(catalog, path);
        return [
            {
                kind: 'mcp',
                layout,
                scope,
                path,
                name: definition.get('name').string || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).slice(0, -5),
                definition,
            },
        ];
    });
}
function transportOf({ definition, layout }) {
    const type = definition.get('type').string;
    const word = type ?? (layout === 'aix' ? definition.get('transport').string : undefined);
    if (word === 'http' || word === 'streamable-http')
        return 'http';
    if (word === 'stdio' || word === 'ws' || (word === 'sse' && type !== undefined))
        return word;
    const url = definition.get('url').string;
    if (!url || (word !== 'sse' && definition.get('command').string))
        return 'stdio';
    // "sse" is the Go CLI's only word for remote, so the URL decides.
    return /^wss?:/.test(url) ? 'ws' : /\/sse\/?(?:[?#]|$)/.test(url) ? 'sse' : 'http';
}
function specOf(server) {
    const { definition, layout } = server;
    const list = (key) => definition.get(key).items.flatMap((item) => item.string ?? []);
    const map = (key) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compact */ .oE)(Object.fromEntries(definition.get(key).members.map((item) => [item.key, item.string])));
    const transport = transportOf(server);
    const local = transport === 'stdio';
    return {
        transport,
        command: local ? definition.get('command').string : undefined,
        args: local ? list('args') : [],
        env: local ? map('env') : {},
        url: local ? undefined : definition.get('url').string,
        headers: local ? {} : map('headers'),
        disabled: definition.get('disabled').value === true,
        os: layout === 'aix' ? list('platforms').sort() : [],
        extras: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compact */ .oE)(Object.fromEntries(EXTRAS.map((key) => [key, definition.get(key).value]))),
    };
}


/***/ }),

/***/ 6140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ listItems),
/* harmony export */   J2: () => (/* binding */ mcpTool),
/* harmony export */   Q7: () => (/* binding */ OPENCODE_TOOLS),
/* harmony export */   _W: () => (/* binding */ matchesWildcard),
/* harmony export */   ew: () => (/* binding */ agentPolicy),
/* harmony export */   gO: () => (/* binding */ formatToolRule),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   nB: () => (/* binding */ isOpenCodeStyle),
/* harmony export */   q3: () => (/* binding */ toolRules),
/* harmony export */   us: () => (/* binding */ parseToolRule)
/* harmony export */ });
/* unused harmony export splitList */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
// What a prompt may use, read from Claude Code's tool lists and from OpenCode's maps alike.

/** The Claude Code tools that each OpenCode permission governs. */
const OPENCODE_TOOLS = {
    read: ['Read'],
    grep: ['Grep'],
    glob: ['Glob'],
    edit: ['Edit', 'Write', 'NotebookEdit'],
    bash: ['Bash'],
    webfetch: ['WebFetch'],
    websearch: ['WebSearch'],
    todowrite: ['TodoWrite'],
    skill: ['Skill'],
    task: ['Agent'],
    question: ['AskUserQuestion'],
    lsp: ['LSP'],
};
/** Keys of the older `tools` map, in which writing and editing are apart. */
const OPENCODE_SWITCHES = {
    write: ['Write'],
    edit: ['Edit', 'NotebookEdit'],
    patch: [],
    multiedit: [],
};
const OPENCODE_ONLY = new Set([
    'list',
    'todoread',
    'codesearch',
    'external_directory',
    'doom_loop',
    'apply_patch',
]);
const FORMER_NAMES = { Task: 'Agent', MultiEdit: 'Edit' };
/** Splits at commas and spaces outside parentheses. */
function splitList(text) {
    const items = [''];
    let depth = 0;
    for (const char of text) {
        depth = Math.max(0, depth + (char === '(' ? 1 : char === ')' ? -1 : 0));
        if (depth === 0 && /[\s,]/.test(char))
            items.push('');
        else
            items.push((items.pop() ?? '') + char);
    }
    return items.filter(Boolean);
}
/** The items of a list, or of a delimited string, each with the field that holds it. */
function listItems(field) {
    return field.oneOrMany.flatMap((item) => splitList(item.string ?? '').map((text) => ({ text, field: item })));
}
function parseToolRule(text) {
    const open = text.indexOf('(');
    if (open === -1)
        return { tool: text };
    const scope = text.slice(open + 1).replace(/\)$/, '');
    return { tool: text.slice(0, open), scope: scope === '*' || scope === ':*' ? undefined : scope };
}
function formatToolRule({ tool, scope }) {
    return scope === undefined ? tool : `${tool}(${scope})`;
}
function toolRules(field) {
    return listItems(field)
        .map(({ text }) => parseToolRule(text))
        .map(({ tool, scope }) => ({ tool: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(FORMER_NAMES, tool) ?? tool, scope }));
}
/** `mcp__server__tool`; a missing tool is "*". */
function mcpTool(name) {
    const [prefix, server, ...rest] = name.split('__');
    return prefix === 'mcp' && server ? { server, tool: rest.join('__') || '*' } : undefined;
}
function fromOpenCode(key, switches) {
    const known = (switches ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(OPENCODE_SWITCHES, key.toLowerCase()) : undefined) ??
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(OPENCODE_TOOLS, key.toLowerCase());
    if (known)
        return known;
    if (OPENCODE_ONLY.has(key))
        return [];
    const [, server, tool] = /^([^_*]+)_?(.*)$/.exec(key) ?? [];
    return key.startsWith('mcp__') ? [key] : server === undefined ? [] : [`mcp__${server}__${tool || '*'}`];
}
function openCodePolicy(fields) {
    const verdicts = new Map();
    let closed = fields.get('permission').value === 'deny';
    const note = (key, verdict, switches, scope) => {
        if (key === '*')
            closed = verdict === 'deny';
        for (const tool of fromOpenCode(key, switches))
            verdicts.set(formatToolRule({ tool, scope }), { rule: { tool, scope }, verdict });
    };
    const switches = fields.get('tools');
    for (const { key, value } of switches.members)
        note(key, value === false ? 'deny' : 'allow', true);
    // OpenCode's `edit` governs every change to a file, unless writing is named on its own.
    if (switches.get('edit').value === false && !switches.get('write').exists)
        note('write', 'deny', true);
    for (const member of fields.get('permission').members) {
        if (!member.isMap)
            note(member.key, member.value, false);
        for (const { key, value } of member.members)
            note(member.key, value, false, key === '*' ? undefined : key);
    }
    const rules = (...wanted) => [...verdicts.values()].filter(({ verdict }) => wanted.includes(String(verdict))).map(({ rule }) => rule);
    const allow = rules('allow', 'ask');
    const ask = [...new Set(rules('ask').map(({ tool }) => tool))];
    if (!closed)
        return { deny: rules('deny'), ask };
    // An allow-list needs a denial only to carve something out of what it allows.
    return {
        allow,
        deny: rules('deny').filter(({ tool, scope }) => scope !== undefined || allow.some((rule) => rule.tool !== tool && covers(rule, { tool }))),
        ask,
    };
}
function isOpenCodeStyle(fields) {
    return fields.get('tools').isMap || fields.get('permission').exists;
}
function agentPolicy(fields) {
    const tools = fields.get('tools');
    const listed = toolRules(tools);
    const limited = Array.isArray(tools.value) || listed.length > 0;
    const other = isOpenCodeStyle(fields) ? openCodePolicy(fields) : { deny: [], ask: [] };
    return {
        allow: limited && !listed.some(({ tool }) => tool === '*') ? listed : other.allow,
        deny: [...toolRules(fields.get('disallowedTools')), ...other.deny],
        ask: other.ask,
    };
}
/** Matches text against a pattern in which "*" stands for anything. It never backtracks. */
function matchesWildcard(pattern, text) {
    const [first = '', ...rest] = pattern.split('*');
    const last = rest.pop();
    if (last === undefined)
        return pattern === text;
    let at = text.startsWith(first) ? first.length : -1;
    for (const part of rest) {
        const found = at === -1 ? -1 : text.indexOf(part, at);
        at = found === -1 ? -1 : found + part.length;
    }
    return at !== -1 && text.length - last.length >= at && text.endsWith(last);
}
/** Whether one rule grants all that another does. */
function covers(wide, narrow) {
    const name = (tool) => mcpTool(tool)?.tool === '*' ? `mcp__${mcpTool(tool)?.server ?? ''}__*` : tool;
    if (!matchesWildcard(name(wide.tool), name(narrow.tool)))
        return false;
    if (wide.scope === undefined || narrow.scope === undefined)
        return wide.scope === undefined;
    const [pattern = '', text = ''] = [wide.scope, narrow.scope].map((scope) => scope.replace(/:\*$/, ' *'));
    return matchesWildcard(pattern, text) || pattern === `${text} *`;
}


/***/ }),

/***/ 2092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field),
/* harmony export */   i: () => (/* binding */ nestsDeeperThan)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

/** A value in a JSON or YAML file that knows where it stands. It need not exist. */
class Field {
    file;
    value;
    locate;
    path;
    constructor(file, value, locate, path = []) {
        this.file = file;
        this.value = value;
        this.locate = locate;
        this.path = path;
    }
    get(...keys) {
        const value = keys.reduce((parent, key) => Array.isArray(parent)
            ? parent[Number(key)]
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(parent)
                ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(parent, String(key))
                : undefined, this.value);
        return new Field(this.file, value, this.locate, [...this.path, ...keys]);
    }
    get key() {
        return String(this.path.at(-1) ?? '');
    }
    get exists() {
        return this.value !== undefined;
    }
    get isMap() {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(this.value);
    }
    get string() {
        return typeof this.value === 'string' ? this.value : undefined;
    }
    /** The members of a map; none for anything else. */
    get members() {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(this.value) ? Object.keys(this.value).map((key) => this.get(key)) : [];
    }
    /** The items of a list; none for anything else. */
    get items() {
        return Array.isArray(this.value) ? this.value.map((_, index) => this.get(index)) : [];
    }
    /** The items of a list, or else this value alone. */
    get oneOrMany() {
        return Array.isArray(this.value) ? this.items : this.exists ? [this] : [];
    }
    /** Every string at or below this value. */
    get strings() {
        return this.string === undefined
            ? [...this.members, ...this.items].flatMap((child) => child.strings)
            : [this];
    }
    /** Where the value stands; if it is absent, the nearest key above it. */
    get at() {
        const span = this.locate(this.path)?.value;
        return span && span.end > span.start ? this.file.at(span.start, span.end) : this.keyAt;
    }
    get keyAt() {
        for (let length = this.path.length; length >= 0; length--) {
            const found = this.locate(this.path.slice(0, length));
            if (found?.key)
                return this.file.at(found.key.start, found.key.end);
            if (found?.value)
                return this.file.at(found.value.start, found.value.start + 1);
        }
        return this.file.at(0);
    }
}
/** Whether parsed data nests deeper than `most`, as a cycle does. */
function nestsDeeperThan(value, most) {
    if (typeof value !== 'object' || value === null)
        return false;
    return most === 0 || Object.values(value).some((child) => nestsDeeperThan(child, most - 1));
}


/***/ }),

/***/ 8730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jI: () => (/* binding */ formatMarkdown),
/* harmony export */   x: () => (/* binding */ setField),
/* harmony export */   yv: () => (/* binding */ parseFrontmatter)
/* harmony export */ });
/* harmony import */ var gray_matter__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9599);
/* harmony import */ var gray_matter__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(gray_matter__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2092);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6925);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7133);






const OPENING = /^---[ \t]*\r?\n/;
const TAB_INDENT = /^ *\t[ \t]*(?=\S)/gm;
/** What makes Claude Code quote a one-line value before it tries again. */
const REPAIRED_BY_CLAUDE = /[{}[\]*&#!|>%@`]|: /;
function refuse() {
    throw new Error('only YAML frontmatter is read');
}
function holdsOnlyText(value) {
    if (typeof value === 'string' || typeof value === 'boolean')
        return true;
    const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
    return isPlain && Object.values(value).every(holdsOnlyText);
}
/** gray-matter, which is quick. It misreads tabs, expands aliases without a limit, and crawls over long blanks. */
function parseQuickly(yaml) {
    if (/^ *\t|^---|\s{200}|(?:^|[:,[{?-])\s{0,99}[&*][^\s*]/m.test(yaml))
        return undefined;
    try {
        // Passing options also turns off its cache, which answers with empty data after an error.
        const data = gray_matter__WEBPACK_IMPORTED_MODULE_0___default()(`---\n${yaml}---\n`, { engines: { javascript: refuse } }).data;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(data) && !(0,_field_js__WEBPACK_IMPORTED_MODULE_5__/* .nestsDeeperThan */ .i)(data, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting) ? data : undefined;
    }
    catch {
        return undefined;
    }
}
function parseHeader(yaml) {
    const quick = parseQuickly(yaml);
    // Numbers and dates need the second parser, which reads YAML 1.2 as the assistants do.
    if (quick && holdsOnlyText(quick))
        return { value: quick, duplicates: [] };
    const parsed = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .hN)(yaml);
    return quick && parsed.problem && !parsed.problem.overLimit ? { value: quick, duplicates: [] } : parsed;
}
/** Edits that turn tab indentation into spaces, and quote each one-line value that is not YAML. */
function findRepair(yaml) {
    const edits = [...yaml.matchAll(TAB_INDENT)].map(({ 0: indent, index }) => ({
        start: index,
        end: index + indent.length,
        text: indent.replaceAll('\t', '  '),
    }));
    let tolerated = true;
    for (const { 1: lead = '', 2: rest = '', index } of yaml.matchAll(/^([A-Za-z_][\w-]{0,99}:[ \t]+)(\S.*)/gm)) {
        const value = rest.trimEnd();
        const continues = /^\s*?\n[ \t]+[^\s#]/.test(yaml.slice(index + lead.length + value.length).slice(0, 500));
        const unclosed = /^["']/.test(value) && !value.includes(value.charAt(0), 1);
        if (continues || unclosed || (/^[“‘„]/.test(value) && !value.includes(': ')))
            continue;
        const wrapped = /^(["']).*\1$/.test(value);
        if (wrapped || !(0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .hN)(lead + value).problem)
            continue;
        tolerated &&= REPAIRED_BY_CLAUDE.test(value) || value.endsWith(':');
        edits.push({
            start: index + lead.length,
            end: index + lead.length + value.length,
            text: JSON.stringify(value),
        });
    }
    return { edits: edits.sort((a, b) => a.start - b.start), tolerated };
}
/** Maps an offset in edited text back to the text before the edits. */
function beforeEdits(edits, offset) {
    let shift = 0;
    for (const { start, end, text } of edits) {
        if (offset - shift <= start)
            break;
        if (offset - shift < start + text.length)
            return start;
        shift += text.length - (end - start);
    }
    return offset - shift;
}
/** Text that was meant as frontmatter, but that no assistant will see as such. */
function fenceProblem(text) {
    const top = text.slice(0, 4096);
    const problem = (message, hint) => ({ message, hint, offset: 0 });
    if (/^---\r(?!\n)/.test(top))
        return problem('lines end in a lone CR', 'Save the file with LF or CRLF line ends.');
    if (!/^[A-Za-z][\w-]{0,99}:/.test(/\S.*\r?\n\s*(.*)/.exec(top)?.[1] ?? '') && !/^---[A-Za-z]/.test(top))
        return undefined;
    if (/^\s+---[ \t]*\r?\n/.test(top)) {
        return problem('the opening "---" is not at the very start of the file', 'Remove the blank space before it.');
    }
    if (/^(?:---.|[—–])/.test(top)) {
        return problem('the opening fence is not a bare "---"', 'Write exactly three hyphens on the first line.');
    }
    return undefined;
}
function parseFrontmatter(file) {
    const { text } = file;
    const empty = new _field_js__WEBPACK_IMPORTED_MODULE_5__/* .Field */ .D(file, {}, () => undefined);
    const bare = (problem) => ({
        bodyStart: 0,
        fields: empty,
        readable: !problem,
        problem,
        duplicates: [],
    });
    const start = OPENING.exec(text)?.[0].length;
    if (start === undefined)
        return bare(fenceProblem(text));
    const closing = /\n---[ \t]*(?:\r?\n|\r?$)/g;
    closing.lastIndex = start - 1;
    const fence = closing.exec(text);
    if (!fence)
        return bare({ message: 'the closing "---" is missing', hint: 'Add it after the last field.', offset: 0 });
    const header = { start, end: fence.index + 1 };
    const frame = { header, bodyStart: fence.index + fence[0].length };
    const unreadable = (problem) => ({ ...bare(problem), ...frame });
    if (header.end - start > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.frontmatterBytes) {
        const message = `larger than the limit of ${(0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.frontmatterBytes)}`;
        return unreadable({ message, hint: 'Move the text into the body.', offset: 0, overLimit: true });
    }
    let yaml = text.slice(start, header.end);
    let parsed = parseHeader(yaml);
    const problem = parsed.problem && { ...parsed.problem, offset: start + parsed.problem.offset };
    let repair;
    if (problem) {
        if (problem.overLimit)
            return unreadable(problem);
        repair = findRepair(yaml);
        yaml = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .ct)(yaml, repair.edits);
        parsed = parseHeader(yaml);
    }
    const edits = repair?.edits ?? [];
    const place = (offset) => start + beforeEdits(edits, offset);
    if (parsed.problem)
        return unreadable({ ...parsed.problem, offset: place(parsed.problem.offset) });
    const value = parsed.value ?? {};
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(value)) {
        return unreadable({
            message: 'it is not a set of "key: value" lines',
            hint: 'Put a space after each colon.',
            offset: start,
        });
    }
    return {
        ...frame,
        fields: new _field_js__WEBPACK_IMPORTED_MODULE_5__/* .Field */ .D(file, value, (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .yamlLocator */ .Gg)(yaml, place)),
        readable: true,
        problem,
        repair: repair && {
            ...repair,
            edits: edits.map((edit) => ({ ...edit, start: start + edit.start, end: start + edit.end })),
        },
        duplicates: parsed.duplicates.map(({ key, start: from, end }) => ({
            key,
            start: place(from),
            end: place(end),
        })),
    };
}
/** A Markdown file with fresh frontmatter. Undefined fields are left out. */
function formatMarkdown(fields, body) {
    const present = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compact */ .oE)(fields);
    if (Object.keys(present).length === 0)
        return body.startsWith('---') ? `\n${body}` : body;
    // Claude Code ends the frontmatter at three hyphens, even inside a value.
    const yaml = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .formatYaml */ .Fo)(JSON.parse(JSON.stringify(present, (_key, value) => typeof value === 'string' ? value.replace(/-{3,}/g, '—') : value)));
    return `---\n${yaml}---\n${body}`;
}
/** The edit that sets one top-level text field, and keeps every other byte. */
function setField({ header, fields }, key, value) {
    const { text, newline } = fields.file;
    const line = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .formatYaml */ .Fo)({ [key]: value }).trimEnd();
    if (!header)
        return { start: 0, end: 0, text: ['---', line, '---', ''].join(newline) };
    const field = fields.get(key);
    if (!field.exists)
        return { start: header.start, end: header.start, text: line + newline };
    const start = field.keyAt.start ?? header.start;
    const end = field.value === null ? (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(text, start) : (field.at.end ?? start);
    return { start, end: start + text.slice(start, end).trimEnd().length, text: line };
}


/***/ }),

/***/ 8992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   IB: () => (/* binding */ formatJson),
/* harmony export */   U0: () => (/* binding */ parseJsonTree),
/* harmony export */   ee: () => (/* binding */ spanOf),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2092);



const EXPECTED = {
    PropertyNameExpected: 'expected a key in double quotes',
    ValueExpected: 'expected a value',
    ColonExpected: 'expected ":" after the key',
    CommaExpected: 'expected a comma before this',
    CloseBraceExpected: 'the object is never closed with "}"',
    CloseBracketExpected: 'the list is never closed with "]"',
    EndOfFileExpected: 'text follows the end of the value',
    UnexpectedEndOfString: 'the string is never closed',
    InvalidEscapeCharacter: 'a backslash in a string must be doubled',
    InvalidCharacter: 'a string holds a raw tab or control character',
    InvalidUnicode: 'a \\u escape needs four hex digits',
};
function explain(text, { error, offset }) {
    const code = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode(error);
    const char = text[offset] ?? '';
    const before = text.slice(0, offset).trimEnd();
    const problem = (message, hint, at = offset) => ({ message, hint, offset: at });
    if (text.trim() === '')
        return problem('the file is empty', 'Write a JSON object, or delete the file.');
    if (code === 'InvalidCommentToken')
        return problem('comments are not allowed', 'Remove the comment.');
    if (/[}\]]/.test(char) && before.endsWith(','))
        return problem('trailing comma', 'Remove the comma.', before.length - 1);
    if (/[“”‘’„]/.test(char))
        return problem('curly quotes', 'Replace them with straight double quotes (").');
    if (char === "'")
        return problem('single quotes', 'JSON strings take double quotes.');
    if (char === '\u00a0')
        return problem('a no-break space', 'Replace it with an ordinary space.');
    return problem(EXPECTED[code] ?? 'unexpected text', 'Correct the syntax here; nothing in the file loads until then.');
}
/** The parser recurses, so depth is measured first, with its scanner. */
function tooDeepAt(text) {
    const scanner = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.createScanner(text, true);
    for (let depth = 0; scanner.getPosition() < text.length;) {
        scanner.scan();
        const char = text[scanner.getTokenOffset()];
        if (char === '}' || char === ']')
            depth = Math.max(0, depth - 1);
        else if ((char === '{' || char === '[') && ++depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting)
            return scanner.getTokenOffset();
    }
    return undefined;
}
function spanOf({ offset, length }) {
    return { start: offset, end: offset + length };
}
const indexes = new WeakMap();
/** The property of an object node. Of two with one key, the last counts, as in JSON.parse. */
function propertyOf(object, key) {
    if (object?.type !== 'object')
        return undefined;
    const index = indexes.get(object) ?? new Map(object.children?.map((child) => [child.children?.[0]?.value, child]));
    indexes.set(object, index);
    return index.get(key);
}
function locator(root) {
    return (path) => {
        let key;
        let value = root;
        for (const step of path) {
            if (value?.type === 'array')
                [key, value] = [undefined, value.children?.[Number(step)]];
            else
                [key, value] = propertyOf(value, String(step))?.children ?? [];
        }
        return value && { key: key && spanOf(key), value: spanOf(value) };
    };
}
function findDuplicates(node) {
    return (node.children ?? []).flatMap((child) => {
        const name = child.type === 'property' ? child.children?.[0] : undefined;
        const winner = name && propertyOf(node, name.value);
        return name && winner && winner !== child
            ? [{ ...spanOf(name), key: name.value, winner: winner.offset }]
            : findDuplicates(child);
    });
}
/** Parses to a syntax tree. `lenient` allows comments and trailing commas. */
function parseJsonTree(text, lenient) {
    const deep = tooDeepAt(text);
    if (deep !== undefined) {
        const message = `nested deeper than the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting} levels`;
        return { problem: { message, hint: 'Flatten it.', offset: deep, overLimit: true } };
    }
    const errors = [];
    const tree = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree(text, errors, { disallowComments: !lenient, allowTrailingComma: lenient });
    return errors[0] ? { problem: explain(text, errors[0]) } : { tree };
}
function parseJson(file) {
    const { tree, problem } = parseJsonTree(file.text, false);
    const root = new _field_js__WEBPACK_IMPORTED_MODULE_2__/* .Field */ .D(file, tree && jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.getNodeValue(tree), locator(tree));
    return { file, root, problem, duplicates: tree ? findDuplicates(tree) : [] };
}
function formatJson(value) {
    return `${JSON.stringify(value, null, 2)}\n`;
}


/***/ }),

/***/ 6431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ linkPath),
/* harmony export */   n: () => (/* binding */ Body)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6925);

/** The body of a Markdown file. Offsets are the file's. */
class Body {
    source;
    start;
    fenced;
    inline;
    constructor(source, start) {
        this.source = source;
        this.start = start;
    }
    get text() {
        return this.source.slice(this.start);
    }
    /** Every match of a global pattern. `text` is its last group, and the span is the whole match. */
    find(pattern) {
        return [...this.text.matchAll(pattern)].map((match) => ({
            text: match.at(-1) ?? '',
            start: this.start + match.index,
            end: this.start + match.index + match[0].length,
        }));
    }
    get fences() {
        if (this.fenced)
            return this.fenced;
        this.fenced = [];
        let open;
        for (const line of this.find(/^[ \t>]{0,40}(?:[-*] |\d{1,3}\. )?((?:```|~~~).*)/gm)) {
            const marker = /^(?:`+|~+)/.exec(line.text)?.[0] ?? '';
            if (!open) {
                if (!line.text.includes('`', marker.length))
                    open = { ...line, text: marker };
            }
            else if (marker.startsWith(open.text) && line.text.trim() === marker) {
                this.fenced.push({ start: open.start, end: line.end });
                open = undefined;
            }
        }
        if (open)
            this.fenced.push({ start: open.start, end: this.source.length });
        return this.fenced;
    }
    inFence(offset) {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .spansHold */ .FX)(this.fences, offset);
    }
    /** Whether an offset is inside a code block that is only shown, unlike one fenced as ```!. */
    inSample(offset) {
        return this.inFence(offset) && !this.source.startsWith('```!', offset);
    }
    /** Whether an offset is in a code block, a code span or an HTML comment. */
    inCode(offset) {
        if (this.inFence(offset))
            return true;
        this.inline ??= this.find(/``[^\n]{1,500}?``|`[^`\n]{1,1000}`|<!--(?:[^<-]|-(?!->)|<(?!!--)){0,5000}-->/g);
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .spansHold */ .FX)(this.inline, offset);
    }
    /** The targets of links and images that point at a relative path. */
    get links() {
        const inline = this.find(/(?<=\]\()(<[^<>\n]{1,500}>|(?:[^\s()]|\([^\s()]{0,100}\)){1,500})(?=\)| +["'])/g);
        const defined = this.find(/^ {0,3}\[[^\]^\n]{1,200}\]: +(\S{1,500}\.\w{1,5}(?:#\S*)?)$/gm);
        return [...inline, ...defined.map((link) => ({ ...link, start: link.end - link.text.length }))]
            .map((link) => link.text.startsWith('<')
            ? { text: link.text.slice(1, -1), start: link.start + 1, end: link.end - 1 }
            : link)
            .filter(({ text, start }) => !/^(?:[a-z][\w+.-]*:|[#/~])/i.test(text) && !this.inCode(start));
    }
    /** The commands that Claude Code runs when the prompt is used: !`command`, and a block fenced as ```!. */
    get inlineShell() {
        const blocks = this.find(/```![ \t]*\r?\n((?:[^`]|`(?!``)){1,10000})```/g);
        return [...this.find(/(?<=^|\s)!`([^`]{1,5000})`/g), ...blocks]
            .map((run) => ({ ...run, text: run.text.trim() }))
            .sort((a, b) => a.start - b.start);
    }
    /** `@path` mentions that look like files, not like people, packages or decorators. */
    get fileMentions() {
        const path = /(?<=^|\s)@((?:\$\{\w+\}|\$ARGUMENTS|\$\d|[\w./~-]){1,300})/g;
        const isFile = /^(?:\$|\.{1,2}\/|~\/)|\.(?:mdx?|txt|json|ya?ml|toml|[cm]?[jt]sx?|py|go|rs|sh|html|css|csv|sql)$/;
        return this.find(path)
            .map(({ text, start }) => {
            const trimmed = text.replace(/\.{1,3}$/, '');
            return { text: trimmed, start, end: start + 1 + trimmed.length };
        })
            .filter(({ text, start }) => isFile.test(text) && !this.inCode(start));
    }
    /** `$0` to `$9` where they stand for arguments: not in sample code, and not as a price. */
    get positionals() {
        const found = this.find(/(?<![\\\w$])\$(?:ARGUMENTS\[\d\]|\d(?![\w%+]|[.,]\d|-\$?\d|\/(?:mo|month|year|hour|day)\b))/g);
        const shell = found.length ? this.inlineShell : [];
        return found.filter(({ start }) => !this.inFence(start) || (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .spansHold */ .FX)(shell, start));
    }
}
/** The file that a link names, without its fragment or query. */
function linkPath(target) {
    const [path = ''] = target.split(/[#?]/);
    try {
        return decodeURIComponent(path);
    }
    catch {
        return path;
    }
}


/***/ }),

/***/ 4229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ checkShape)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _validators_cjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3322);



const TYPE_NAMES = {
    string: 'a string',
    number: 'a number',
    integer: 'a whole number',
    boolean: 'true or false',
    array: 'a list',
    object: 'an object',
};
function describe(value) {
    if (value === null)
        return 'empty';
    if (typeof value === 'boolean')
        return String(value);
    return TYPE_NAMES[Array.isArray(value) ? 'array' : typeof value] ?? 'this';
}
function nameOf({ path }) {
    const last = path.at(-1);
    if (last === undefined)
        return 'the file';
    return typeof last === 'number' ? `each item of ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(String(path.at(-2) ?? 'the list'))}` : (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(last);
}
function fieldAt(root, pointer) {
    return pointer
        .split('/')
        .slice(1)
        .reduce((field, step) => field.get(Array.isArray(field.value) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~')), root);
}
function typeHint(types, { value }, { required }) {
    if (typeof value === 'string' && types.some((type) => /number|integer|boolean/.test(type)))
        return 'Remove the quotes.';
    if (types.includes('string') && (typeof value === 'number' || typeof value === 'boolean'))
        return 'Put the value in quotes.';
    if (types.includes('object') && required)
        return `Write { ${required.map((key) => `"${key}": …`).join(', ')} }.`;
    return `Write ${TYPE_NAMES[types[0] ?? ''] ?? 'another value'} here.`;
}
function violation(error, field) {
    const schema = (error.parentSchema ?? {});
    const params = error.params;
    const name = nameOf(field);
    switch (error.keyword) {
        case 'type': {
            const types = [schema.type ?? []].flat().filter((type) => type !== 'null');
            const expected = (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .enumerate */ .HL)(types.map((type) => TYPE_NAMES[type] ?? type), 'or');
            return {
                message: `${name} must be ${expected}, not ${describe(field.value)}`,
                hint: typeHint(types, field, schema),
            };
        }
        case 'enum': {
            const values = params.allowedValues ?? [];
            const allowed = values.includes(true) ? ['true', 'false'] : values.filter(Boolean).map(String);
            const given = field.string === undefined ? describe(field.value) : (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(field.string);
            return {
                message: `${name} must be ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .enumerate */ .HL)(allowed, 'or')}, not ${given}`,
                hint: (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(field.string ?? '', allowed) ?? 'Use one of those values.',
            };
        }
        case 'pattern':
            return {
                message: `${name} ${schema.patternErrorMessage ?? 'has the wrong form'}`,
                hint: 'Rewrite it in that form.',
            };
        case 'minLength':
        case 'minProperties':
            return { message: `${name} is empty`, hint: 'Fill it in, or remove it.' };
        case 'maxLength':
            return { message: `${name} is longer than ${params.limit ?? 0} characters`, hint: 'Shorten it.' };
        default: {
            const relation = { '>': 'above', '>=': 'at least', '<=': 'at most' }[params.comparison ?? ''] ?? 'within';
            return { message: `${name} must be ${relation} ${params.limit ?? 0}`, hint: 'Change the number.' };
        }
    }
}
function toProblem(error, root) {
    const parent = fieldAt(root, error.instancePath);
    const params = error.params;
    if (params.missingProperty !== undefined) {
        const key = params.missingProperty;
        const slip = parent.members.find((member) => (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(member.key, [key]));
        return {
            kind: 'missing',
            field: parent.get(key),
            at: () => (slip ?? parent).keyAt,
            message: `"${key}" is missing`,
            hint: slip ? `Rename ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(slip.key)} to "${key}".` : `Add "${key}" here.`,
        };
    }
    if (params.additionalProperty !== undefined) {
        const field = parent.get(params.additionalProperty);
        const known = Object.keys(error.parentSchema.properties ?? {});
        const suggestion = (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(field.key, known.filter((key) => !parent.get(key).exists));
        const hint = suggestion
            ? `Did you mean "${suggestion}"?`
            : `The keys here are ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .enumerate */ .HL)(known.filter((key) => key !== '$schema'))}.`;
        return {
            kind: 'unknown-key',
            field,
            at: () => field.keyAt,
            message: `unknown key ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(field.key)}`,
            hint,
            suggestion,
        };
    }
    const field = error.propertyName === undefined ? parent : parent.get(error.propertyName);
    const onKey = error.propertyName !== undefined || (typeof field.value === 'object' && field.value !== null);
    return { kind: 'invalid', field, at: () => (onKey ? field.keyAt : field.at), ...violation(error, field) };
}
const results = new WeakMap();
/** What is wrong with a value's shape: one problem for each cause. */
function checkShape(shape, root) {
    let problems = results.get(root);
    if (problems)
        return problems;
    const validate = _validators_cjs__WEBPACK_IMPORTED_MODULE_1__[shape];
    const errors = !root.exists || validate(root.value) ? [] : (validate.errors ?? []);
    const all = errors
        .filter(({ keyword }) => keyword !== 'if' && keyword !== 'propertyNames')
        .slice(0, 2000)
        .map((error) => toProblem(error, root));
    const id = (path) => JSON.stringify(path);
    const missing = new Set(all.filter(({ kind }) => kind === 'missing').map(({ field }) => id(field.path)));
    problems = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(all, ({ field }) => id(field.path)).filter(({ field, suggestion }) => suggestion === undefined || !missing.has(id([...field.path.slice(0, -1), suggestion])));
    results.set(root, problems);
    return problems;
}


/***/ }),

/***/ 7254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ scriptOf),
/* harmony export */   JN: () => (/* binding */ isGuarded),
/* harmony export */   tK: () => (/* binding */ splitCommands)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
// Enough of the shell's grammar to tell which files a command line names. Nothing here runs it.

const TOKEN = /(?:"(?:[^"\\]|\\[^]){0,4000}"|'[^']{0,4000}'|\\[^]|\$\{[^}]{0,200}\}|[^\s"'\\;&|()<>]){1,4000}|[<>]+&?|[;&|()\n]+/g;
const PREFIXES = new Set(['env', 'exec', 'command', 'time', 'nohup', 'then', 'do', 'else', '{', '!']);
const INTERPRETER = /^(?:(?:ba|z|da)?sh|node|python[\d.]*|py|ruby|perl|php|pwsh|powershell|deno|bun|uv|tsx|source|\.)$/;
function unquote(raw) {
    return raw.replace(/"((?:[^"\\]|\\[^])*)"|'([^']*)'|\\([^])/g, (_all, double, single, escaped) => double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? '');
}
/** The simple commands of a line, without leading assignments, redirections or comments. */
function splitCommands(line) {
    const commands = [[]];
    let redirected = false;
    let comment = false;
    for (const [raw] of line.matchAll(TOKEN)) {
        const words = commands.at(-1) ?? [];
        comment = (comment || raw.startsWith('#')) && !raw.includes('\n');
        if (comment || raw === '\\\n')
            continue;
        if (/^[;&|()\n]/.test(raw))
            commands.push([]);
        else if (!redirected &&
            !/^[<>]/.test(raw) &&
            (words.length > 0 || !(/^\w+=/.test(raw) || PREFIXES.has(raw)))) {
            words.push({ text: unquote(raw), raw });
        }
        redirected = /^[<>]/.test(raw);
    }
    return commands.filter((words) => words.length > 0);
}
/** The file that a command runs: its program, or the script that it hands to an interpreter. */
function scriptOf([program, ...rest]) {
    if (!program)
        return undefined;
    if (!INTERPRETER.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(program.text)))
        return { word: program, direct: true };
    for (const word of rest) {
        // After these comes code, a module or an option's own value, not a script.
        if (/^-(?:[a-z]?[cem]|-(?:eval|project|directory|cwd|with|env-file|config))$/.test(word.text))
            return undefined;
        if (!word.text.startsWith('-') && word.text !== 'run')
            return { word, direct: false };
    }
    return undefined;
}
/** Whether a line tests for a file or survives its absence, so that a missing one may be intended. */
function isGuarded(line) {
    return /(?:\[|\btest) +(?:! +)?-[efxsrd] |\|\|/.test(line);
}


/***/ }),

/***/ 6925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ spansIn),
/* harmony export */   FX: () => (/* binding */ spansHold),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   kd: () => (/* binding */ lineEnd),
/* harmony export */   q3: () => (/* binding */ newlineOf),
/* harmony export */   ug: () => (/* binding */ TextFile)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

function detect(bytes) {
    const [a, b, c, d] = bytes;
    if (bytes.length % 2 === 0) {
        if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
            return 'utf-16le';
        if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
            return 'utf-16be';
    }
    if (bytes.includes(0))
        return 'binary';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : 'legacy';
}
/** A decoded file. Offsets count from after the byte order mark. */
class TextFile {
    path;
    encoding;
    bom;
    text;
    lineStarts;
    constructor(path, bytes) {
        this.path = path;
        this.encoding = detect(bytes);
        const ordered = this.encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
        const decoded = ordered.toString(this.isUtf16 ? 'utf16le' : this.encoding === 'legacy' ? 'latin1' : 'utf8');
        this.bom = decoded.startsWith('\ufeff');
        this.text = this.bom ? decoded.slice(1) : decoded;
    }
    get isUtf16() {
        return this.encoding.startsWith('utf-16');
    }
    get newline() {
        return newlineOf(this.text);
    }
    /** Other text in this file's encoding. */
    encode(text) {
        const marked = this.bom ? `\ufeff${text}` : text;
        const bytes = Buffer.from(marked, this.isUtf16 ? 'utf16le' : this.encoding === 'legacy' ? 'latin1' : 'utf8');
        return this.encoding === 'utf-16be' ? bytes.swap16() : bytes;
    }
    at(start, end = start) {
        return { path: this.path, source: this, start, end };
    }
    /** The 1-based position of an offset. The end of a file that ends its last line counts as that line. */
    position(offset) {
        const starts = (this.lineStarts ??= [
            0,
            ...[...this.text.matchAll(/\n(?!$)/g)].map(({ index }) => index + 1),
        ]);
        const clamped = Math.max(0, Math.min(offset, this.text.length - (this.text.endsWith('\n') ? 1 : 0)));
        let low = 0;
        for (let high = starts.length - 1; low < high;) {
            const middle = Math.ceil((low + high) / 2);
            if ((starts[middle] ?? 0) <= clamped)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: clamped - (starts[low] ?? 0) + 1 };
    }
    /** The text of a line that `position` has returned. */
    line(number) {
        const start = this.lineStarts?.[number - 1] ?? 0;
        return this.text.slice(start, lineEnd(this.text, start)).replace(/\r$/, '');
    }
}
function newlineOf(text) {
    return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}
function lineStart(text, offset) {
    return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
/** The offset of the line's "\n", or the end of the text. */
function lineEnd(text, offset) {
    const end = text.indexOf('\n', offset);
    return end === -1 ? text.length : end;
}
/** How many spans start before an offset. They are sorted by their starts. */
function countBefore(spans, offset) {
    let low = 0;
    for (let high = spans.length; low < high;) {
        const middle = (low + high) >> 1;
        if ((spans[middle]?.start ?? offset) < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Whether sorted, separate spans hold an offset. */
function spansHold(spans, offset) {
    return offset < (spans[countBefore(spans, offset + 1) - 1]?.end ?? 0);
}
/** Those of some sorted spans that start inside another. */
function spansIn(spans, { start, end }) {
    return spans.slice(countBefore(spans, start), countBefore(spans, end));
}
/** Applies edits. One that overlaps an earlier one is left out. */
function applyEdits(text, edits) {
    let result = '';
    let done = 0;
    for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
        if (edit.start < done)
            continue;
        result += text.slice(done, edit.start) + edit.text;
        done = edit.end;
    }
    return result + text.slice(done);
}


/***/ }),

/***/ 5950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ formatKey),
/* harmony export */   W: () => (/* binding */ formatToml)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
// Writing TOML. Reading it takes a parser, which toml-edit.ts loads.

function formatString(text) {
    // TOML has no escape for half a surrogate pair, and needs one for DEL.
    return JSON.stringify(Buffer.from(text).toString()).replaceAll('\x7f', '\\u007f');
}
/** A prompt stays readable, and so reviewable, as a multi-line string. */
function formatBlock(text) {
    const lines = text.split('\n').map((line) => formatString(line)
        .slice(1, -1)
        .replace(/\\(.)/g, (all, char) => (char === '"' ? '"' : all)));
    return `"""\n${lines.join('\n').replace(/"(?="|$)/g, '\\"')}"""`;
}
function formatKey(key) {
    return /^[\w-]+$/.test(key) ? key : formatString(key);
}
function formatValue(value) {
    if (Array.isArray(value))
        return `[${value.map(formatValue).join(', ')}]`;
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value))
        return typeof value === 'string' ? formatString(value) : String(value);
    const pairs = Object.entries(value).map(([key, item]) => `${formatKey(key)} = ${formatValue(item)}`);
    return pairs.length ? `{ ${pairs.join(', ')} }` : '{}';
}
/** One `key = value` line for each defined field. A config's line ends may change, so its strings take no `blocks`. */
function formatToml(fields, blocks = true) {
    return Object.entries(fields)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${formatKey(key)} = ${blocks && typeof value === 'string' && value.includes('\n') ? formatBlock(value) : formatValue(value)}\n`)
        .join('');
}


/***/ }),

/***/ 7133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ parseYamlFile),
/* harmony export */   Fo: () => (/* binding */ formatYaml),
/* harmony export */   Gg: () => (/* binding */ yamlLocator),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   r0: () => (/* binding */ yamlDocument)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1331);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2092);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6925);





const QUOTE_IT = 'Put the value in double quotes, or start it on the next line after ">-".';
function yamlDocument(text) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { uniqueKeys: false, prettyErrors: false, logLevel: 'silent', merge: true });
}
/** An unclosed quote is noticed at the end of the text, far from its cause. */
function openingQuote(document, offset) {
    let found = offset;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Scalar(_, { type, range }) {
            if (type?.startsWith('QUOTE') && range && range[0] <= offset)
                found = range[0];
        },
    });
    return found;
}
function explain(text, document, { code, message, pos }) {
    const offset = Math.min(pos[0], text.length);
    const line = text.slice((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, offset), (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEnd */ .kd)(text, offset));
    const problem = (cause, hint, at = offset) => ({ message: cause, hint, offset: at });
    if (/Missing closing .quote/.test(message)) {
        return problem('a quote is never closed', 'Add the closing quote.', openingQuote(document, offset));
    }
    if (/:\s{1,9}[“‘„]/.test(line))
        return problem('curly quotes do not quote a value', 'Use straight quotes (").');
    if (/^[\w-]*:?\s*\u00a0/.test(line.slice(0, 200)))
        return problem('a no-break space', 'Use an ordinary space.');
    switch (code) {
        case 'TAB_AS_INDENT':
            return problem('a tab is used for indentation', 'Indent with spaces.');
        case 'BLOCK_AS_IMPLICIT_KEY':
            return problem('an unquoted value holds ": ", or the next line is indented too far', QUOTE_IT);
        case 'MULTILINE_IMPLICIT_KEY':
        case 'MISSING_CHAR':
            if (!/implicit/i.test(message))
                return problem('a bracket or a comma is missing', QUOTE_IT);
            return problem('this line is not "key: value"', 'Put a space after the colon, or indent text that continues a value.');
        case 'BAD_INDENT':
            return /^Flow/.test(message)
                ? problem('a bracket is never closed', QUOTE_IT)
                : problem('the indentation is uneven', 'Line up the keys or items of one level.');
        case 'BAD_DQ_ESCAPE':
            return problem('a backslash in double quotes must be doubled', 'Double it, or use single quotes.');
        case 'MULTIPLE_DOCS':
            return problem('a second document starts here', 'Remove the separator.');
        default:
            return problem('this text is not valid YAML', QUOTE_IT);
    }
}
function overLimit(message) {
    return {
        problem: { message, hint: 'Write the values out plainly.', offset: 0, overLimit: true },
        duplicates: [],
    };
}
function inspect(document) {
    const found = { duplicates: [], aliases: 0 };
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Map(_, map) {
            const seen = new Set();
            for (const { key } of map.items) {
                if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) || !key.range)
                    continue;
                if (seen.has(key.value))
                    found.duplicates.push({ key: String(key.value), start: key.range[0], end: key.range[1] });
                seen.add(key.value);
            }
        },
        Alias(_, alias) {
            if (++found.aliases > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases)
                return yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR.BREAK;
            if (alias.resolve(document))
                return undefined;
            const message = `${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(`*${alias.source}`)} is read as an alias`;
            found.problem ??= { message, hint: QUOTE_IT, offset: alias.range?.[0] ?? 0 };
            return undefined;
        },
    });
    return found;
}
function parseYaml(text) {
    const tooDeep = `nested deeper than the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting} levels`;
    const tooManyAliases = `aliases expand past the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases}`;
    try {
        const document = yamlDocument(text);
        if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION'))
            return overLimit(tooDeep);
        if (document.errors[0])
            return { problem: explain(text, document, document.errors[0]), duplicates: [] };
        const { duplicates, problem, aliases } = inspect(document);
        if (aliases > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases)
            return overLimit(tooManyAliases);
        if (problem)
            return { problem, duplicates: [] };
        const value = document.toJS({ maxAliasCount: _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases });
        return (0,_field_js__WEBPACK_IMPORTED_MODULE_4__/* .nestsDeeperThan */ .i)(value, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting) ? overLimit(tooDeep) : { value, duplicates };
    }
    catch (error) {
        if (error instanceof RangeError)
            return overLimit(tooDeep);
        if (error instanceof ReferenceError)
            return overLimit(tooManyAliases);
        return { problem: { message: 'this text is not valid YAML', hint: QUOTE_IT, offset: 0 }, duplicates: [] };
    }
}
/** Positions cost a second parse, so it waits until one is asked for. `place` maps offsets into the file. */
function yamlLocator(text, place = (offset) => offset) {
    let document;
    const span = (node) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) && node.range ? { start: place(node.range[0]), end: place(node.range[1]) } : undefined;
    return (path) => {
        let key;
        let value = (document ??= yamlDocument(text)).contents;
        for (const step of path) {
            if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(value))
                [key, value] = [undefined, value.items[Number(step)]];
            else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(value)) {
                const pair = value.items.findLast((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(item.key) && String(item.key.value) === String(step));
                [key, value] = [pair?.key, pair?.value];
            }
            else
                return undefined;
        }
        return { key: span(key), value: span(value) };
    };
}
/** Reads a YAML file of our own, in which a repeated key is a mistake. */
function parseYamlFile(file) {
    // Replacing one character by another keeps every offset.
    const text = file.text.replace(/\r(?!\n)/g, '\n');
    const { value, problem, duplicates } = parseYaml(text);
    const repeat = duplicates[0] && {
        message: `the key ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(duplicates[0].key)} is repeated`,
        hint: 'Merge the two.',
        offset: duplicates[0].start,
    };
    return { root: new _field_js__WEBPACK_IMPORTED_MODULE_4__/* .Field */ .D(file, value, yamlLocator(text)), problem: problem ?? repeat };
}
/** YAML that parsers of version 1.1 and 1.2 read alike, with no folded lines. */
function formatYaml(value) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(value, {
        lineWidth: 0,
        compat: 'yaml-1.1',
        aliasDuplicateObjects: false,
        blockQuote: false,
        doubleQuotedAsJSON: true,
    });
}


/***/ }),

/***/ 3644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   nT: () => (/* binding */ listTree)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3073);


/** The commit that a revision names, if the repository holds it. */
async function findCommit(repository, revision) {
    if (revision.startsWith('-'))
        return undefined;
    const result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .Ii)(['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], repository);
    return result.ok ? result.stdout.toString().trim() : undefined;
}
async function listTree(repository, commit) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(await (0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .git */ .$Y)(['ls-tree', '-r', '-l', '-z', '--full-tree', commit], repository)).map((record) => {
        const tab = record.indexOf('\t');
        const [mode = '', , id = '', size] = record.slice(0, tab).split(/ +/);
        return { path: record.slice(tab + 1), mode, id, size: Number(size) || 0 };
    });
}
/** Reads blobs as git stores them, untouched by autocrlf, attributes or filters, in one process. */
async function readBlobs(repository, ids) {
    const blobs = new Map();
    if (ids.length === 0)
        return blobs;
    const output = await (0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .git */ .$Y)(['cat-file', '--batch', '--buffer'], {
        ...repository,
        input: `${ids.join('\n')}\n`,
    });
    let offset = 0;
    for (const id of ids) {
        const start = output.indexOf(10, offset) + 1;
        const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
        if (type !== 'blob') {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .EnvironmentError */ .eG(`git object ${id} is missing`, {
                hint: `The repository at ${repository.env?.GIT_DIR ?? repository.cwd ?? '.'} is damaged. If it is a cache, delete it.`,
            });
        }
        blobs.set(id, output.subarray(start, start + Number(size)));
        offset = start + Number(size) + 1;
    }
    return blobs;
}


/***/ }),

/***/ 8568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ listRefs),
/* harmony export */   Ew: () => (/* binding */ isValidRef),
/* harmony export */   fV: () => (/* binding */ highestTag),
/* harmony export */   jh: () => (/* binding */ isCommitId),
/* harmony export */   lI: () => (/* binding */ chooseRef)
/* harmony export */ });
/* harmony import */ var semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5574);
/* harmony import */ var semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1331);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(668);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2289);






function isCommitId(text) {
    return /^[0-9a-f]{40}$/.test(text);
}
function isValidRef(ref) {
    return (0,_url_js__WEBPACK_IMPORTED_MODULE_5__/* .isSafeRef */ .fx)(ref) || (/^[\^~<>=*\dvx]/.test(ref) && semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(ref) !== null);
}
/** Every branch and tag of a remote, with annotated tags peeled to their commits. */
async function listRefs(address, network) {
    const args = ['ls-remote', '--', (0,_url_js__WEBPACK_IMPORTED_MODULE_5__/* .gitUrl */ .WU)(address), 'HEAD', 'refs/heads/*', 'refs/tags/*'];
    const result = await (0,_remote_js__WEBPACK_IMPORTED_MODULE_4__/* .tryRemote */ .cZ)(address, args, network);
    if (!result.ok)
        throw (0,_remote_js__WEBPACK_IMPORTED_MODULE_4__/* .remoteError */ .bO)(`cannot reach ${address.url}`, result, 'ErrCloneFailed');
    const refs = new Map();
    for (const [, commit = '', name = ''] of result.stdout.toString().matchAll(/^([0-9a-f]{40})\t(\S+)$/gm)) {
        if (name.endsWith('^{}'))
            refs.set(name.slice(0, -3), commit);
        else if (!refs.has(name))
            refs.set(name, commit);
    }
    return refs;
}
function namesUnder(refs, prefix) {
    return [...refs.keys()].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}
/** The highest tag within a semver range. */
function highestTag(refs, range) {
    return semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(range) === null
        ? undefined
        : (semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_0___default()(namesUnder(refs, 'refs/tags/'), range) ?? undefined);
}
/** A name is a tag before it is a branch, as in git; then an abbreviated commit; then a range. */
function chooseRef(refs, ref, url) {
    const byTag = (tag) => {
        const commit = refs.get(`refs/tags/${tag}`);
        return commit === undefined ? undefined : { commit, tag };
    };
    const name = ref ?? 'HEAD';
    const tagged = byTag(name.replace(/^refs\/tags\//, ''));
    if (tagged)
        return tagged;
    const commit = refs.get(name) ?? refs.get(`refs/heads/${name}`);
    if (commit !== undefined)
        return { commit };
    if (ref === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${url} has no default branch`, { hint: 'Push a commit to it, or name a ref.' });
    }
    if (/^[0-9a-f]{7,40}$/i.test(ref))
        return { commit: ref.toLowerCase() };
    const ranged = byTag(highestTag(refs, ref) ?? '');
    if (ranged)
        return ranged;
    const known = [...namesUnder(refs, 'refs/heads/'), ...namesUnder(refs, 'refs/tags/').reverse()];
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`no branch, tag or version of ${url} matches ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(ref)}`, {
        hint: (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(ref, known) ?? `It has ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .enumerate */ .HL)(known) || 'none'}.`,
    });
}


/***/ }),

/***/ 668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _P: () => (/* binding */ offlineError),
/* harmony export */   bO: () => (/* binding */ remoteError),
/* harmony export */   cZ: () => (/* binding */ tryRemote),
/* harmony export */   rv: () => (/* binding */ authorizationFor)
/* harmony export */ });
/* unused harmony export basicCredentials */
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_hosts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5994);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3073);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2289);





const RETRY_DELAYS_MS = [300, 1500];
const TRANSIENT = /returned error: (?:5\d\d|429|408)|HTTP (?:5\d\d|429)|connection (?:reset|timed out)|early EOF|RPC failed|empty reply|unexpected disconnect|temporary failure|recv failure|too slow/i;
const REFUSED = /authentication failed|could not read (?:username|password)|returned error: (?:30\d|40[134])|repository.* not found|permission denied/i;
function basicCredentials(user, password) {
    return Buffer.from(`${user}:${password}`).toString('base64');
}
/** The Authorization header for an address, if we hold a credential that is meant for it. */
function authorizationFor({ url, credentials }, token) {
    // A short user name on its own is an account for the credential helper, not a token.
    if (credentials && (credentials.password || credentials.user.length >= 20)) {
        return `Basic ${basicCredentials(credentials.user, credentials.password)}`;
    }
    const isHome = /^https?:/.test(url) && (0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .D)(url)?.origin === (0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .D)((0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .serverUrl */ .Vd)())?.origin;
    return token && isHome ? `Basic ${basicCredentials('x-access-token', token)}` : undefined;
}
function headerConfig(address, authorization) {
    const key = `http.${new URL(address.url).origin}/.extraheader`;
    return [
        // The empty value drops the header of actions/checkout: servers refuse two.
        [key, ''],
        [key, `Authorization: ${authorization}`],
        // git would carry the header along a redirect to another host.
        ['http.followRedirects', 'false'],
    ];
}
function promptSettings() {
    if (process.stdin.isTTY && !process.env.CI)
        return {};
    // With no terminal to ask on, ssh runs the askpass program, whose empty answer fails at once.
    return {
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'Never',
        SSH_ASKPASS_REQUIRE: 'force',
        SSH_ASKPASS: 'false',
    };
}
async function withRetries(args, options) {
    let result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(args, options);
    for (const delay of RETRY_DELAYS_MS) {
        if (result.ok || result.timedOut || !TRANSIENT.test(result.stderr))
            break;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(delay);
        result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(args, options);
    }
    return result;
}
function offlineError({ url }) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EnvironmentError */ .eG(`${url} is needed, and the cache does not hold it`, {
        hint: 'Run once without --offline to fill the cache.',
    });
}
/** Runs a git command that talks to `address`. */
async function tryRemote(address, args, network, options = {}) {
    if (network.offline && !address.localPath)
        throw offlineError(address);
    const config = [
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', '60'],
        ...(options.config ?? []),
    ];
    const env = { GIT_ALLOW_PROTOCOL: 'https:http:ssh:git:file', ...promptSettings(), ...options.env };
    const attempt = (extra) => withRetries(args, { ...options, env, config: [...config, ...extra] });
    const done = network.progress?.(address.url);
    try {
        const authorization = authorizationFor(address, network.token);
        if (!authorization)
            return await attempt(address.credentials ? [['credential.username', address.credentials.user]] : []);
        const result = await attempt(headerConfig(address, authorization));
        if (result.ok || !REFUSED.test(result.stderr))
            return result;
        // A public repository that has moved, or one that a credential helper can open, works without ours.
        const plain = await attempt([]);
        return plain.ok ? plain : result;
    }
    finally {
        done?.();
    }
}
function remoteError(what, result, code) {
    const hint = result.timedOut
        ? 'Check the network, or allow more seconds with AIX_GIT_TIMEOUT.'
        : REFUSED.test(result.stderr)
            ? 'Check the URL. A private repository needs an SSH key, a credential helper, or a token (AIX_GIT_TOKEN; in the Action, git-token).'
            : 'Check the URL and the network, then try again.';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .EnvironmentError */ .eG(`${what}: ${(0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(result)}`, { hint, code });
}


/***/ }),

/***/ 3073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   V0: () => (/* binding */ records),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   rv: () => (/* binding */ timeoutSeconds)
/* harmony export */ });
/* unused harmony export gitText */
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1260);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4758);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5460);






// @actions/exec keeps its child to itself. Node announces each new child on this channel, inside the
// async context of the call that made it, and that handle is what lets a timeout end the process.
const onSpawn = new node_async_hooks__WEBPACK_IMPORTED_MODULE_1__.AsyncLocalStorage();
(0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_2__.subscribe)('child_process', (message) => onSpawn.getStore()?.(message.process));
// A git hook that runs us sets these, and they would point every call at the hook's repository.
const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX|NAMESPACE)$/;
const ALWAYS = [
    ['core.hooksPath', '/dev/null'],
    ['core.fsmonitor', 'false'],
    ['core.longpaths', 'true'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
];
function timeoutSeconds() {
    const chosen = Number(process.env.AIX_GIT_TIMEOUT);
    return chosen > 0 ? chosen : 300;
}
function environment({ config = [], env }) {
    const result = Object.fromEntries(Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compact */ .oE)(process.env)).filter(([name]) => !INHERITED.test(name)));
    let count = Number(result.GIT_CONFIG_COUNT) || 0;
    for (const [key, value] of [...ALWAYS, ...config]) {
        result[`GIT_CONFIG_KEY_${count}`] = key;
        result[`GIT_CONFIG_VALUE_${count++}`] = value;
    }
    return { ...result, GIT_CONFIG_COUNT: String(count), GIT_LFS_SKIP_SMUDGE: '1', LC_ALL: 'C', ...env };
}
/** Runs git and reports how it ended. It throws only if git cannot be started. */
async function tryGit(args, options = {}) {
    const out = [];
    const err = [];
    let child;
    let timedOut = false;
    const timer = setTimeout(() => {
        timedOut = true;
        child?.kill();
        // A transport helper may outlive git and hold the pipes open.
        child?.stdout?.destroy();
        child?.stderr?.destroy();
    }, timeoutSeconds() * 1000);
    const watch = (spawned) => {
        child = spawned;
        // git may exit before it has read its input; its exit code tells that story.
        queueMicrotask(() => spawned.stdin?.on('error', () => undefined));
    };
    try {
        const code = await onSpawn.run(watch, () => (0,_actions_exec__WEBPACK_IMPORTED_MODULE_0__/* .exec */ .m)('git', args, {
            cwd: options.cwd,
            env: environment(options),
            input: Buffer.from(options.input ?? ''),
            silent: true,
            ignoreReturnCode: true,
            delay: 500,
            listeners: { stdout: (chunk) => out.push(chunk), stderr: (chunk) => err.push(chunk) },
        }));
        return { ok: code === 0, stdout: Buffer.concat(out), stderr: Buffer.concat(err).toString(), timedOut };
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EnvironmentError */ .eG(`cannot run git: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).split('. ')[0] ?? ''}`, {
            hint: 'Install git 2.31 or later and put it on PATH.',
        });
    }
    finally {
        clearTimeout(timer);
    }
}
/** git's own account of a failure, on one line. */
function causeOf({ stderr, timedOut }) {
    if (timedOut)
        return `no answer within ${timeoutSeconds()} s`;
    const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() && !/^(?:hint|warning):/i.test(line));
    const causes = lines.filter((line) => /^(?:fatal|error|ssh|remote):|denied|rejected|verification/i.test(line));
    const said = (causes.length ? causes : lines)
        .slice(0, 3)
        .map((line) => line.replace(/^(?:fatal|error): /, '').trim());
    return (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E$)(said.join('; ')) || 'git gave no reason';
}
async function git(args, options = {}) {
    const result = await tryGit(args, options);
    if (result.ok)
        return result.stdout;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EnvironmentError */ .eG(`git ${args[0] ?? ''} failed: ${causeOf(result)}`, {
        hint: `Check the repository at ${options.env?.GIT_DIR ?? options.cwd ?? 'the current directory'}.`,
    });
}
async function gitText(args, options = {}) {
    return (await git(args, options)).toString().trim();
}
/** The records of `-z` output. */
function records(output) {
    return output.toString().split('\0').filter(Boolean);
}


/***/ }),

/***/ 2289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nj: () => (/* binding */ isLocalPath),
/* harmony export */   Vd: () => (/* binding */ serverUrl),
/* harmony export */   WU: () => (/* binding */ gitUrl),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   fx: () => (/* binding */ isSafeRef),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   qq: () => (/* binding */ isShorthand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_hosts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5994);




const SHORTHAND = /^[A-Za-z0-9][\w-]*\/[\w.-]+$/;
const SCP = /^\w[\w.-]*@[A-Za-z0-9][\w.-]*:(?![-:])\S+$/;
const LOCAL = /^(?:\.|\/|[A-Za-z]:[\\/]|\\\\)/;
function serverUrl() {
    return (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
}
function isShorthand(text) {
    return SHORTHAND.test(text);
}
function isLocalPath(text) {
    return LOCAL.test(text);
}
function invalid(hint) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('invalid URL: must use https://, git@, or git:// protocol', {
        code: 'ErrInvalidURL',
        hint,
    });
}
function decode(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}
/** Accepts only forms that git cannot take for an option or a remote helper. */
function parseAddress(input, base) {
    const text = input.trim();
    const forms = 'Also accepted: ssh://, file://, owner/repo, and a local path that starts with "." or "/".';
    if (/\p{Cc}/u.test(text))
        throw invalid(forms);
    if (isLocalPath(text))
        return { url: text, localPath: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, text) };
    if (isShorthand(text))
        return { url: `${serverUrl()}/${text.replace(/\.git$/, '')}.git` };
    if (SCP.test(text))
        return { url: text };
    const url = /^(?:https?|ssh|git|file):\/\//.test(text) ? (0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .parseUrl */ .D)(text) : undefined;
    if (!url || decode(url.hostname).startsWith('-') || decode(url.username).startsWith('-'))
        throw invalid(forms);
    if (url.protocol === 'file:') {
        if (url.hostname)
            throw invalid('A file URL names no host: write file:///path/to/repository.');
        return { url: text, localPath: (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(url) };
    }
    if (!url.hostname || url.pathname.length < 2)
        throw invalid('The URL needs a host and a path.');
    if (url.protocol === 'http:' && !(0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .isLoopback */ .U)(url.hostname)) {
        throw invalid('http:// is unencrypted, so it is accepted for this computer only. Use https://.');
    }
    const credentials = { user: decode(url.username), password: decode(url.password) };
    url.password = '';
    if (url.protocol === 'ssh:')
        return { url: credentials.password ? url.href : text };
    url.username = '';
    return credentials.user || credentials.password ? { url: url.href, credentials } : { url: text };
}
/** What git is given. */
function gitUrl({ url, localPath }) {
    return localPath ?? url;
}
/** Equal for two spellings of one repository. */
function identityOf(address) {
    return gitUrl(address).replace(/(?:\.git)?[\\/]?$/, '');
}
/** Whether a ref is a name that git could hold, and so no option, refspec or revision expression. */
function isSafeRef(ref) {
    return /^[^-+./]/.test(ref) && !/[\p{Cc}\s~^:?*[\\]|\.\.|@\{|\/\/|[./]$/u.test(ref);
}


/***/ }),

/***/ 5847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DS: () => (/* binding */ commitsAsLf),
/* harmony export */   OY: () => (/* binding */ listWorkTree),
/* harmony export */   Sc: () => (/* binding */ markExecutable),
/* harmony export */   TQ: () => (/* binding */ renameTracked),
/* harmony export */   fh: () => (/* binding */ authorName),
/* harmony export */   ky: () => (/* binding */ findGitRoot),
/* harmony export */   sR: () => (/* binding */ changesSince),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* unused harmony exports originOf, isShallow, obtainCommit, parentsOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3644);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(668);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3073);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2289);
// The repository that the user is working in.







function findGitRoot(directory) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)(directory).find((candidate) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(candidate, '.git')));
}
/**
 * The files below a directory that git tracks or would track, with the mode of those in the index.
 * Undefined where git cannot say.
 */
async function listWorkTree(directory) {
    const args = ['ls-files', '-z', '-t', '--stage', '--cached', '--deleted', '--others', '--exclude-standard'];
    const result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(args, { cwd: directory }).catch(() => undefined);
    if (!result?.ok)
        return undefined;
    const files = new Map();
    const absent = [];
    for (const record of (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .records */ .V0)(result.stdout)) {
        if (record.startsWith('?')) {
            files.set(record.slice(2), undefined);
            continue;
        }
        const file = record.slice(record.indexOf('\t') + 1);
        // R is deleted; S is outside a sparse checkout.
        if (/^[RS]/.test(record))
            absent.push(file);
        else
            files.set(file, record.slice(2, 8));
    }
    for (const file of absent)
        files.delete(file);
    return files;
}
/** Sets the execute bit in the index, if the file is there, and stages nothing else. */
async function markExecutable(file) {
    const root = findGitRoot(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
    if (root === undefined)
        return;
    const options = { cwd: root, env: { GIT_LITERAL_PATHSPECS: '1' } };
    const [entry] = (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .records */ .V0)(await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$Y)(['ls-files', '-z', '--stage', '--', file], options));
    if (entry)
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$Y)(['update-index', '-z', '--index-info'], { ...options, input: `100755${entry.slice(6)}\0` });
}
/** Renames a file in the index too: where case is ignored, git would not notice the new name. */
async function renameTracked(from, to) {
    const moved = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(['mv', '--', from, to], { cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(from) }).catch(() => undefined);
    if (!moved?.ok)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(from, to);
}
async function originOf(root) {
    return parseAddress(await gitText(['config', '--get', 'remote.origin.url'], { cwd: root }), root);
}
async function isShallow(root) {
    return (await gitText(['rev-parse', '--is-shallow-repository'], { cwd: root })) === 'true';
}
/** Finds a commit, fetching it from origin if the checkout is too shallow to hold it. */
async function obtainCommit(root, commit, network) {
    const present = await findCommit({ cwd: root }, commit);
    if (present !== undefined || !isSafeRef(commit))
        return present;
    const depth = (await isShallow(root)) ? ['--depth=1'] : [];
    const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', commit];
    await tryRemote(await originOf(root), args, network, { cwd: root });
    return findCommit({ cwd: root }, commit);
}
/** Where HEAD left `commit`, if the history reaches that far. */
async function mergeBase(root, commit) {
    const result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(['merge-base', commit, 'HEAD'], { cwd: root });
    return result.ok ? result.stdout.toString().trim() : undefined;
}
/** The parents written in a commit, which a shallow checkout hides from `rev-parse`. */
async function parentsOf(root, commit) {
    const [header = ''] = (await gitText(['cat-file', 'commit', commit], { cwd: root })).split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
}
/** The files that differ between a commit and the work tree, and the new name of each renamed one. */
async function changesSince(root, commit) {
    const args = [
        'diff',
        '--name-status',
        '-z',
        '--find-renames',
        '--no-ext-diff',
        '--no-relative',
        commit,
        '--',
    ];
    const fields = (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .records */ .V0)(await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$Y)(args, { cwd: root }));
    const changed = new Set();
    const renamed = new Map();
    for (let index = 0; index < fields.length;) {
        const [status = '', from = '', to = ''] = fields.slice(index, index + 3);
        const moved = /^[RC]/.test(status);
        changed.add(moved ? to : from);
        if (status.startsWith('R'))
            renamed.set(from, to);
        index += moved ? 3 : 2;
    }
    return { changed, renamed };
}
/** Whether a file's CRs are only the checkout's, so that a commit of it would have LF line ends. */
async function commitsAsLf(file) {
    const options = { cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), env: { GIT_LITERAL_PATHSPECS: '1' } };
    if (findGitRoot(options.cwd) === undefined)
        return false;
    const ask = async (...args) => (await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)([...args, '--', file], options)).stdout.toString();
    if (/^i\/(?:crlf|mixed)/.test(await ask('ls-files', '--eol')))
        return false;
    return (await ask('hash-object')) !== (await ask('hash-object', '--no-filters'));
}
async function authorName(directory) {
    const result = await (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(['config', '--get', 'user.name'], { cwd: directory }).catch(() => undefined);
    return result?.stdout.toString().trim() || undefined;
}


/***/ }),

/***/ 9496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _1: () => (/* binding */ MCP_JSON),
/* harmony export */   _E: () => (/* binding */ IGNORED_IN_PLUGIN_AGENTS),
/* harmony export */   ne: () => (/* binding */ claude)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6140);
/* harmony import */ var _formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8730);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2643);
/* harmony import */ var _servers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4928);
/* harmony import */ var _strict_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2353);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3192);
/* harmony import */ var _tool_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2456);








const MCP_JSON = { path: '.mcp.json', format: 'json', section: 'mcpServers' };
const AGENT_FIELDS = ['skills', 'effort', 'background', 'initialPrompt', 'memory', 'isolation'];
/** Claude Code ignores these in a plugin, so an agent taken out of one must not gain them. */
const IGNORED_IN_PLUGIN_AGENTS = ['permissionMode', 'hooks', 'mcpServers'];
/** OpenCode's "provider/model" means nothing here. */
const MODEL = /^(?:arn:.*|[^/]+)$/;
/** The named fields as written, but for paths into a plugin. */
function copy({ prompt, relocate }, keys) {
    const values = prompt.fields.value;
    const picked = Object.fromEntries(keys.map((key) => [key, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .own */ .ZV)(values, key) ?? undefined]));
    return JSON.parse(relocate(JSON.stringify(picked)));
}
function toolFields(job, out) {
    const { fields } = job.prompt;
    if (!(0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpenCodeStyle */ .nB)(fields))
        return copy(job, ['tools', 'disallowedTools']);
    const { allow, deny } = (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .agentPolicy */ .ew)(fields);
    const list = (rules) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(rules.map(_catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .formatToolRule */ .gO)).join(', ');
    // An agent's lists hold whole tools, so one that is allowed only in part is withheld.
    const partial = [...(allow ?? []), ...deny]
        .filter(({ scope }) => scope !== undefined)
        .map(({ tool }) => ({ tool }));
    (0,_tool_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .loseTools */ .zi)(job, out, partial.map(({ tool }) => ({ tool: `only a part of ${tool}` })));
    const allowed = allow?.filter(({ scope }) => scope === undefined);
    // Copilot reads this folder too, and knows no `disallowedTools`. To it, such an agent would have every tool.
    if (!allow && deny.length > 0 && out.peers.includes('copilot')) {
        out.lose('will share this file with Copilot, so it gets a list of tools, without those of MCP servers', (0,_tool_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .toolField */ .dC)(job));
        const kept = Object.values(_catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .OPENCODE_TOOLS */ .Q7)
            .flat()
            .filter((tool) => !deny.some((denied) => denied.tool === tool));
        return { tools: kept.join(', ') || [] };
    }
    return {
        tools: allowed && (list(allowed) || []),
        disallowedTools: list(deny.map(({ tool }) => ({ tool }))) || undefined,
    };
}
const claude = {
    id: 'claude',
    title: 'Claude Code',
    markers: ['.claude', 'CLAUDE.md'],
    skillFolders: ['.claude/skills'],
    findsNestedSkills: false,
    skillFields: true,
    folders: ['.claude/commands', '.claude/agents'],
    configs: [MCP_JSON],
    trust(kinds) {
        const steps = [
            kinds.has('plugin') && 'trust the folder when asked, so that plugins load',
            kinds.has('mcp') && 'approve the MCP servers when asked',
        ];
        return steps.filter(Boolean).join('; ') || undefined;
    },
    command(job, out) {
        // Unknown fields are harmless here, so all are kept but those that would mislead.
        const keys = job.prompt.fields.members
            .map(({ key }) => key)
            .filter((key) => key !== 'name' && key !== 'subtask');
        const fields = {
            ...copy(job, keys),
            description: job.prompt.description,
            'argument-hint': (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .argumentHint */ .Vx)(job),
            model: (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textIf */ .rV)(job, 'model', MODEL), // Copilot reads this file too.
            ...(0,_strict_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .mendedValues */ .MS)((0,_strict_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .mendsFor */ .TT)(job, out.peers.filter((id) => id === 'copilot'))),
        };
        out.file(`.claude/commands/${job.name}.md`, (0,_formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_1__/* .formatMarkdown */ .jI)((0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .carry */ .Ul)(job, out, fields), (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .bodyOf */ .EN)(job).replace(_template_js__WEBPACK_IMPORTED_MODULE_5__/* .ALL_ARGUMENTS */ .dX, () => '$ARGUMENTS')));
        if (out.skills.has(job.name))
            out.lose('will run the skill of the same name instead; rename either with "as"');
    },
    agent(job, out) {
        const fields = {
            name: job.name,
            description: job.description,
            ...toolFields(job, out),
            model: (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textIf */ .rV)(job, 'model', MODEL),
            color: (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textIf */ .rV)(job, 'color', /^[a-z]+$/),
            maxTurns: (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .turnLimit */ .lO)(job),
            ...copy(job, job.prompt.plugin ? AGENT_FIELDS : [...AGENT_FIELDS, ...IGNORED_IN_PLUGIN_AGENTS]),
        };
        out.file(`.claude/agents/${job.name}.md`, (0,_formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_1__/* .formatMarkdown */ .jI)((0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .carry */ .Ul)(job, out, fields, [..._fields_js__WEBPACK_IMPORTED_MODULE_2__/* .TOOL_FIELDS */ .dk, ..._fields_js__WEBPACK_IMPORTED_MODULE_2__/* .TURN_FIELDS */ .qZ]), (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .bodyOf */ .EN)(job)));
    },
    server(job, out) {
        const { extras } = job.spec;
        if ((0,_servers_js__WEBPACK_IMPORTED_MODULE_3__/* .accepts */ .G3)(job, out, { transports: ['stdio', 'http', 'sse', 'ws'], extras: Object.keys(extras) })) {
            out.entry(MCP_JSON, { ...(0,_servers_js__WEBPACK_IMPORTED_MODULE_3__/* .plainEntry */ .xY)(job.spec), ...extras });
        }
    },
};


/***/ }),

/***/ 2643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   Ul: () => (/* binding */ carry),
/* harmony export */   Vx: () => (/* binding */ argumentHint),
/* harmony export */   dk: () => (/* binding */ TOOL_FIELDS),
/* harmony export */   lO: () => (/* binding */ turnLimit),
/* harmony export */   qZ: () => (/* binding */ TURN_FIELDS),
/* harmony export */   rV: () => (/* binding */ textIf),
/* harmony export */   rl: () => (/* binding */ numberOf)
/* harmony export */ });
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);

/** A value that changes nothing is no loss. */
function saysNothing({ key, value }) {
    return (value === null ||
        value === '' ||
        (key === 'model' && value === 'inherit') ||
        (key === 'mode' && value !== 'primary'));
}
/** Reports each frontmatter field that is in neither `written` nor `handled`, and returns `written`. */
function carry({ prompt }, out, written, handled = []) {
    for (const field of prompt.fields.members) {
        const kept = Object.hasOwn(written, field.key) && written[field.key] !== undefined;
        if (!kept && !['name', 'description', ...handled].includes(field.key) && !saysNothing(field)) {
            out.lose(`will not get the field ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(field.key)}`, field);
        }
    }
    return written;
}
/** A text field, if it has the form that an assistant accepts. */
function textIf({ prompt }, key, form) {
    const text = prompt.fields.get(key).string;
    return text !== undefined && form.test(text) ? text : undefined;
}
function numberOf({ prompt }, key) {
    const { value } = prompt.fields.get(key);
    return typeof value === 'number' && Number.isFinite(value) && value >= 0 ? value : undefined;
}
/** The limit on an agent's turns, under either assistant's name for it. */
function turnLimit(job) {
    const turns = numberOf(job, 'maxTurns') ?? numberOf(job, 'steps');
    return turns !== undefined && Number.isInteger(turns) && turns > 0 ? turns : undefined;
}
function booleanOf({ prompt }, key) {
    const { value } = prompt.fields.get(key);
    return typeof value === 'boolean' ? value : undefined;
}
/** `argument-hint: [file]` parses as a list, but it was meant as text. */
function argumentHint({ prompt }) {
    const field = prompt.fields.get('argument-hint');
    if (!Array.isArray(field.value))
        return field.string;
    const { start, end } = field.at;
    const written = prompt.file.text.slice(start, end);
    return written.startsWith('[') ? written : field.strings.map((item) => `[${item.string ?? ''}]`).join(' ');
}
/** The body as an assistant should get it. */
function bodyOf({ prompt, relocate }) {
    return relocate(prompt.body.text);
}
const TOOL_FIELDS = ['tools', 'disallowedTools', 'permission'];
const TURN_FIELDS = ['maxTurns', 'steps'];


/***/ }),

/***/ 2339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P4: () => (/* binding */ PLATFORMS),
  p7: () => (/* binding */ PLATFORM_IDS),
  ES: () => (/* binding */ configAt),
  ci: () => (/* binding */ isResourcePath),
  Fz: () => (/* binding */ lossSentence),
  qA: () => (/* binding */ parsePlatforms)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/catalog/discover.ts
var discover = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/platforms/claude.ts
var claude = __webpack_require__(9496);
// EXTERNAL MODULE: ./src/formats/toml.ts
var toml = __webpack_require__(5950);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(7133);
// EXTERNAL MODULE: ./src/catalog/names.ts
var names = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/formats/frontmatter.ts
var frontmatter = __webpack_require__(8730);
// EXTERNAL MODULE: ./src/platforms/fields.ts
var platforms_fields = __webpack_require__(2643);
// EXTERNAL MODULE: ./src/platforms/strict-fields.ts
var strict_fields = __webpack_require__(2353);
// EXTERNAL MODULE: ./src/platforms/template.ts
var template = __webpack_require__(3192);
;// CONCATENATED MODULE: ./src/platforms/command-skill.ts
// A command, written as a skill for an assistant that has no commands.






const SUFFIX = '-command';
/** Returns the skill's directory. */
function writeCommandAsSkill(job, folder, dialect, out) {
    let { name } = job;
    if (out.skills.has(name)) {
        name = `${name.slice(0, names/* MAX_NAME_LENGTH */.EM - SUFFIX.length).replace(/-$/, '')}${SUFFIX}`;
        out.lose(`will list it with "${SUFFIX}" appended, because a skill has its name`);
    }
    const fields = {
        name,
        description: (0,phrases/* truncate */.xv)(job.description, strict_fields/* MAX_DESCRIPTION */.o1),
        'argument-hint': (0,platforms_fields/* argumentHint */.Vx)(job),
        'disable-model-invocation': true,
    };
    out.file(`${folder}/${name}/SKILL.md`, (0,frontmatter/* formatMarkdown */.jI)((0,platforms_fields/* carry */.Ul)(job, out, fields, ['arguments']), (0,template/* renderTemplate */.Xm)(job, dialect, out)));
    return `${folder}/${name}`;
}

// EXTERNAL MODULE: ./src/platforms/servers.ts
var servers = __webpack_require__(4928);
// EXTERNAL MODULE: ./src/platforms/tool-lists.ts
var tool_lists = __webpack_require__(2456);
;// CONCATENATED MODULE: ./src/platforms/codex.ts







const CONFIG = { path: '.codex/config.toml', format: 'toml', section: 'mcp_servers' };
const WHOLE_VARIABLE = /^\$\{(\w+)(?::-)?\}$/;
/** Codex expands nothing. Text is usable if each variable in it has a default to stand in. */
function literal(job, out, text) {
    const variables = [...text.matchAll(servers/* VARIABLE */.TZ)];
    if (variables.some(([, , fallback]) => fallback === undefined))
        return undefined;
    for (const [all, name = ''] of variables)
        out.lose(`cannot expand ${name} here, so its default is used`, (0,servers/* holding */.G)(job, all));
    return text.replace(servers/* VARIABLE */.TZ, '$2');
}
function environment(job, out) {
    const env = new Map();
    const forwarded = [];
    for (const [name, text] of Object.entries(job.spec.env)) {
        const same = WHOLE_VARIABLE.exec(text)?.[1] === name;
        const value = same ? undefined : literal(job, out, text);
        if (value !== undefined)
            env.set(name, value);
        else
            forwarded.push(name);
        if (value === undefined && !same)
            out.lose(`cannot build ${name} from other variables; set ${name} itself`, job.definition.get('env', name));
    }
    return { env: (0,servers/* unlessEmpty */.A5)(Object.fromEntries(env)), env_vars: (0,servers/* unlessEmpty */.A5)(forwarded) };
}
function headers(job, out) {
    const [fixed, variable] = [new Map(), new Map()];
    let bearer;
    for (const [name, text] of Object.entries(job.spec.headers)) {
        const token = /^authorization$/i.test(name) && /^Bearer /i.test(text)
            ? WHOLE_VARIABLE.exec(text.slice(7))?.[1]
            : undefined;
        const whole = WHOLE_VARIABLE.exec(text)?.[1];
        const value = (token ?? whole) ? undefined : literal(job, out, text);
        if (token)
            bearer = token;
        else if (whole)
            variable.set(name, whole);
        else if (value !== undefined)
            fixed.set(name, value);
        else
            out.lose(`cannot expand a variable inside the header ${name}, so it is not sent`, job.definition.get('headers', name));
    }
    return {
        bearer_token_env_var: bearer,
        http_headers: (0,servers/* unlessEmpty */.A5)(Object.fromEntries(fixed)),
        env_http_headers: (0,servers/* unlessEmpty */.A5)(Object.fromEntries(variable)),
    };
}
const codex = {
    id: 'codex',
    title: 'Codex',
    markers: ['.codex'],
    skillFolders: ['.codex/skills', '.agents/skills'],
    findsNestedSkills: true,
    skillFields: [],
    folders: ['.codex/agents'],
    configs: [CONFIG],
    trust: (kinds) => kinds.has('agent') || kinds.has('mcp')
        ? 'trust the project when asked, so that agents and MCP servers load'
        : undefined,
    command(job, out) {
        // In its own folder, the skill stays out of sight of the assistants that have commands.
        const directory = writeCommandAsSkill(job, '.codex/skills', template/* PLAIN */.tZ, out);
        out.file(`${directory}/agents/openai.yaml`, (0,yaml/* formatYaml */.Fo)({ policy: { allow_implicit_invocation: false } }));
    },
    agent(job, out) {
        const fields = {
            name: job.name,
            description: job.description,
            model: (0,platforms_fields/* textIf */.rV)(job, 'model', /^gpt-/),
            sandbox_mode: (0,tool_lists/* isReadOnly */.PI)(job, out) ? 'read-only' : undefined,
            // Codex drops an agent whose instructions are blank.
            developer_instructions: (0,platforms_fields/* bodyOf */.EN)(job).trim() ? (0,platforms_fields/* bodyOf */.EN)(job) : job.description,
        };
        out.file(`.codex/agents/${job.name}.toml`, (0,toml/* formatToml */.W)((0,platforms_fields/* carry */.Ul)(job, out, fields, platforms_fields/* TOOL_FIELDS */.dk)));
    },
    server(job, out) {
        if (!(0,servers/* accepts */.G3)(job, out, { transports: ['stdio', 'http'], canDisable: true }))
            return;
        const { transport, command, url, args, disabled } = job.spec;
        const written = [command ?? url ?? '', ...args];
        const [target, ...rest] = written.map((text) => literal(job, out, text));
        const stuck = written[[target, ...rest].indexOf(undefined)];
        if (stuck !== undefined) {
            out.lose('cannot expand a variable in a command line or URL, so this server is left out', (0,servers/* holding */.G)(job, stuck));
            return;
        }
        const entry = transport === 'stdio'
            ? { command: target, args: (0,servers/* unlessEmpty */.A5)(rest), ...environment(job, out) }
            : { url: target, ...headers(job, out) };
        out.entry(CONFIG, { ...entry, enabled: disabled ? false : undefined });
    },
};

;// CONCATENATED MODULE: ./src/platforms/copilot.ts
// GitHub Copilot: the CLI, and the editor's agent in VS Code.






const VS_CODE = { path: '.vscode/mcp.json', format: 'jsonc', section: 'servers' };
const TOOLS = {
    names: {
        Read: 'read',
        Grep: 'search',
        Glob: 'search',
        Edit: 'edit',
        Write: 'edit',
        Bash: 'execute',
        WebFetch: 'web',
        WebSearch: 'web',
        TodoWrite: 'todo',
    },
    mcp: (server, tool) => `${server}/${tool}`,
    alwaysOn: ['Skill'],
};
const DIALECT = { all: '$ARGUMENTS', positional: (index) => `$${index}` };
const copilot = {
    id: 'copilot',
    title: 'Copilot',
    markers: [
        '.github/copilot-instructions.md',
        '.github/agents',
        '.github/skills',
        '.github/prompts',
        '.github/instructions',
        '.vscode/mcp.json',
    ],
    skillFolders: ['.github/skills', '.agents/skills', '.claude/skills'],
    findsNestedSkills: true,
    skillFields: [],
    folders: ['.github/agents'],
    configs: [claude/* MCP_JSON */._1, VS_CODE],
    trust: (kinds) => (kinds.has('mcp') ? 'trust the folder when asked, so that MCP servers load' : undefined),
    command(job, out) {
        if (!out.peers.includes('claude')) {
            writeCommandAsSkill(job, '.github/skills', DIALECT, out);
            return;
        }
        // It reads Claude Code's copy; one of its own would be listed twice.
        const { body, file } = job.prompt;
        const [run] = body.inlineShell;
        if (run)
            out.lose('cannot run inline shell', file.at(run.start, run.end));
        if (out.skills.has(job.name))
            out.lose('will run the skill of the same name instead; rename either with "as"');
    },
    agent(job, out) {
        const fields = { name: job.name, description: job.description, tools: (0,tool_lists/* allowList */.eX)(job, TOOLS, out) };
        out.file(`.github/agents/${job.name}.agent.md`, (0,frontmatter/* formatMarkdown */.jI)((0,platforms_fields/* carry */.Ul)(job, out, fields, platforms_fields/* TOOL_FIELDS */.dk), (0,platforms_fields/* bodyOf */.EN)(job)));
    },
    server(job, out) {
        if (!(0,servers/* accepts */.G3)(job, out, { transports: ['stdio', 'http', 'sse'] }))
            return;
        // The CLI skips its own file whenever .mcp.json exists, so it always gets that one.
        if (!out.peers.includes('claude'))
            out.entry(claude/* MCP_JSON */._1, (0,servers/* plainEntry */.xY)(job.spec));
        out.entry(VS_CODE, (0,servers/* plainEntry */.xY)((0,servers/* editorSpec */.ji)(job, { ...out, lose: (predicate, at) => out.lose(`${predicate} (in VS Code)`, at) })));
    },
};

;// CONCATENATED MODULE: ./src/platforms/cursor.ts
// Written from Cursor's documentation: it cannot be run without a login.






const cursor_CONFIG = { path: '.cursor/mcp.json', format: 'jsonc', section: 'mcpServers' };
const cursor = {
    id: 'cursor',
    title: 'Cursor',
    markers: ['.cursor', '.cursorrules'],
    skillFolders: ['.cursor/skills', '.agents/skills', '.claude/skills', '.codex/skills'],
    findsNestedSkills: true,
    skillFields: ['disable-model-invocation'],
    folders: ['.cursor/commands', '.cursor/agents'],
    configs: [cursor_CONFIG],
    trust: () => undefined,
    command(job, out) {
        // It reads the skill that Codex gets in place of a command; a command beside it would be listed twice.
        if (out.peers.includes('codex')) {
            codex.command(job, out);
            return;
        }
        // A command is plain Markdown here: frontmatter would become part of the prompt.
        (0,platforms_fields/* carry */.Ul)(job, out, {}, ['arguments']);
        out.file(`.cursor/commands/${job.name}.md`, (0,frontmatter/* formatMarkdown */.jI)({}, (0,template/* renderTemplate */.Xm)(job, template/* PLAIN */.tZ, out)));
        if (out.skills.has(job.name))
            out.lose('will have a skill and a command of this name; rename either with "as" if one hides the other');
    },
    agent(job, out) {
        const fields = {
            name: job.name,
            description: job.description,
            readonly: (0,tool_lists/* isReadOnly */.PI)(job, out) || undefined,
            is_background: (0,platforms_fields/* booleanOf */.SF)(job, 'background'),
        };
        out.file(`.cursor/agents/${job.name}.md`, (0,frontmatter/* formatMarkdown */.jI)((0,platforms_fields/* carry */.Ul)(job, out, fields, [...platforms_fields/* TOOL_FIELDS */.dk, 'background']), (0,platforms_fields/* bodyOf */.EN)(job)));
    },
    server(job, out) {
        if (!(0,servers/* accepts */.G3)(job, out, { transports: ['stdio', 'http', 'sse'] }))
            return;
        // Cursor tells HTTP from SSE by itself.
        out.entry(cursor_CONFIG, {
            ...(0,servers/* plainEntry */.xY)((0,servers/* editorSpec */.ji)(job, out)),
            type: job.spec.transport === 'stdio' ? 'stdio' : undefined,
        });
    },
};

;// CONCATENATED MODULE: ./src/platforms/gemini.ts






const SETTINGS = { path: '.gemini/settings.json', format: 'jsonc', section: 'mcpServers' };
// One name that Gemini does not know drops the whole agent.
const gemini_TOOLS = {
    names: {
        Read: 'read_file',
        LS: 'list_directory',
        Grep: 'grep_search',
        Glob: 'glob',
        Edit: 'replace',
        Write: 'write_file',
        Bash: 'run_shell_command',
        WebFetch: 'web_fetch',
        WebSearch: 'google_web_search',
        TodoWrite: 'write_todos',
        Skill: 'activate_skill',
    },
    mcp: (server, tool) => `mcp_${server}_${tool}`,
    allMcp: 'mcp_*',
};
/** Gemini finds the end of a command by counting braces. */
function hasBalancedBraces(text) {
    let depth = 0;
    for (const char of text)
        if ((depth += char === '{' ? 1 : char === '}' ? -1 : 0) < 0)
            return false;
    return depth === 0;
}
const gemini_DIALECT = {
    all: '{{args}}',
    shell: (command) => (hasBalancedBraces(command) ? `!{${command}}` : undefined),
    file: (path) => `@{${path}}`,
    hazard: { pattern: /[!@]\{/g, defuse: (text) => `${text.charAt(0)} {` },
};
const gemini = {
    id: 'gemini',
    title: 'Gemini CLI',
    markers: ['.gemini', 'GEMINI.md'],
    skillFolders: ['.gemini/skills', '.agents/skills'],
    findsNestedSkills: false,
    skillFields: [],
    folders: ['.gemini/commands', '.gemini/agents'],
    configs: [SETTINGS],
    trust: (kinds) => `trust the folder when asked${kinds.has('agent') ? ', and approve each agent (again whenever it changes)' : ''}`,
    command(job, out) {
        const fields = (0,platforms_fields/* carry */.Ul)(job, out, { description: job.description, prompt: (0,template/* renderTemplate */.Xm)(job, gemini_DIALECT, out) }, ['arguments']);
        out.file(`.gemini/commands/${job.name}.toml`, (0,toml/* formatToml */.W)(fields));
        if (out.skills.has(job.name))
            out.lose('will have a skill and a command of this name; rename either with "as" if one hides the other');
    },
    agent(job, out) {
        const fields = {
            name: job.name,
            description: job.description,
            tools: (0,tool_lists/* allowList */.eX)(job, gemini_TOOLS, out),
            model: (0,platforms_fields/* textIf */.rV)(job, 'model', /^gemini-/),
            temperature: (0,platforms_fields/* numberOf */.rl)(job, 'temperature'),
            max_turns: (0,platforms_fields/* turnLimit */.lO)(job),
        };
        out.file(`.gemini/agents/${job.name}.md`, (0,frontmatter/* formatMarkdown */.jI)((0,platforms_fields/* carry */.Ul)(job, out, fields, [...platforms_fields/* TOOL_FIELDS */.dk, ...platforms_fields/* TURN_FIELDS */.qZ]), (0,platforms_fields/* bodyOf */.EN)(job)));
    },
    server(job, out) {
        if ((0,servers/* accepts */.G3)(job, out, { transports: ['stdio', 'http', 'sse'], extras: ['timeout'] })) {
            out.entry(SETTINGS, { ...(0,servers/* plainEntry */.xY)(job.spec), timeout: job.spec.extras.timeout });
        }
    },
};

// EXTERNAL MODULE: ./src/catalog/tools.ts
var tools = __webpack_require__(6140);
;// CONCATENATED MODULE: ./src/platforms/opencode.ts







const opencode_CONFIG = {
    path: 'opencode.json',
    format: 'jsonc',
    section: 'mcp',
    // OpenCode writes this key into any config that lacks it.
    preamble: { $schema: 'https://opencode.ai/config.json' },
    siblings: ['opencode.jsonc', '.opencode/opencode.json'],
};
const MODEL = /^[\w.-]+\/\S+$/;
const COLOR = /^(?:#[0-9a-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$/;
/** The permissions that take patterns. A map anywhere else stops the client. */
const TAKES_PATTERNS = new Set([
    'read',
    'edit',
    'glob',
    'grep',
    'list',
    'bash',
    'task',
    'skill',
    'lsp',
    'external_directory',
]);
const opencode_DIALECT = {
    all: '$ARGUMENTS',
    positional: (index) => `$${index + 1}`,
    shell: (command) => (command.includes('`') ? undefined : `!\`${command}\``),
    file: (path) => `@${path}`,
    // Claude Code acts on this only after a space; OpenCode runs it anywhere, unasked.
    hazard: { pattern: /!`(?=[^`]{1,5000}`)/g, defuse: () => '! `' },
};
function keyOf(tool) {
    const mcp = (0,tools/* mcpTool */.J2)(tool);
    return mcp
        ? `${mcp.server}_${mcp.tool}`
        : Object.keys(tools/* OPENCODE_TOOLS */.Q7).find((key) => tools/* OPENCODE_TOOLS */.Q7[key]?.includes(tool));
}
function actionOf({ value }) {
    return value === 'allow' || value === true ? 'allow' : value === 'ask' ? 'ask' : 'deny';
}
/** An agent written for OpenCode keeps its own rules, with the older `tools` map folded in. */
function ownPermissions(fields) {
    const permissions = new Map();
    for (const member of fields.get('tools').members) {
        const key = /^(?:write|patch|multiedit)$/.test(member.key) ? 'edit' : member.key;
        if (permissions.get(key) !== 'deny')
            permissions.set(key, actionOf(member));
    }
    const permission = fields.get('permission');
    if (permission.string !== undefined)
        permissions.set('*', actionOf(permission));
    for (const member of permission.members) {
        const patterns = member.isMap && TAKES_PATTERNS.has(member.key);
        permissions.set(member.key, patterns
            ? Object.fromEntries(member.members.map((rule) => [rule.key, actionOf(rule)]))
            : actionOf(member));
    }
    return permissions;
}
/** Sets one of Claude Code's rules. Only the scopes of shell commands mean the same in both. */
function setRule(permissions, { tool, scope }, action) {
    const key = keyOf(tool);
    if (key === undefined || (scope !== undefined && key !== 'bash' && action === 'allow'))
        return false;
    const before = permissions.get(key);
    if (scope === undefined || key !== 'bash')
        permissions.set(key, action);
    else if (before !== action) {
        const others = (0,collections/* isRecord */.u4)(before)
            ? before
            : (before ?? permissions.get('*')) === undefined
                ? {}
                : { '*': before ?? 'deny' };
        permissions.set(key, { ...others, [scope.replace(/:\*$/, ' *')]: action });
    }
    return true;
}
function permissionsOf(job, out) {
    const { fields } = job.prompt;
    const permissions = new Map();
    const allow = fields.get('tools').isMap || !fields.get('tools').exists ? undefined : (0,tools/* agentPolicy */.ew)(fields).allow;
    if (allow) {
        permissions.set('*', 'deny');
        (0,tool_lists/* loseTools */.zi)(job, out, allow.filter((rule) => !setRule(permissions, rule, 'allow')));
    }
    if ((0,tools/* isOpenCodeStyle */.nB)(fields))
        for (const [key, value] of ownPermissions(fields))
            permissions.set(key, value);
    // Denying notebooks alone must not take every edit away.
    for (const rule of (0,tools/* toolRules */.q3)(fields.get('disallowedTools')))
        if (rule.tool !== 'NotebookEdit')
            setRule(permissions, rule, 'deny');
    const editors = ['Edit', 'Write'];
    const policy = (0,tools/* agentPolicy */.ew)(fields);
    const has = (tool) => (policy.allow?.some((rule) => rule.tool === tool) ?? true) &&
        !policy.deny.some((rule) => rule.tool === tool);
    if (!(0,tools/* isOpenCodeStyle */.nB)(fields) && permissions.get('edit') === 'allow')
        (0,tool_lists/* noteGain */.un)(job, out, editors.filter((tool) => !has(tool)));
    if (permissions.get('edit') === 'deny')
        (0,tool_lists/* loseTools */.zi)(job, out, editors.filter(has).map((tool) => ({ tool: `${tool} alone` })));
    return (0,servers/* unlessEmpty */.A5)(Object.fromEntries(permissions));
}
const opencode = {
    id: 'opencode',
    title: 'OpenCode',
    markers: ['.opencode', 'opencode.json', 'opencode.jsonc'],
    skillFolders: ['.opencode/skills', '.agents/skills', '.claude/skills'],
    findsNestedSkills: true,
    skillFields: [],
    folders: ['.opencode/commands', '.opencode/agents'],
    configs: [opencode_CONFIG],
    trust: () => undefined,
    command(job, out) {
        const { prompt } = job;
        const forks = prompt.fields.get('context').string === 'fork';
        const fields = {
            description: job.description,
            model: (0,platforms_fields/* textIf */.rV)(job, 'model', MODEL),
            // With `context: fork`, `agent` names one of Claude Code's agents.
            agent: forks ? undefined : prompt.fields.get('agent').string,
            subtask: forks || (0,platforms_fields/* booleanOf */.SF)(job, 'subtask'),
        };
        const [run] = prompt.body.inlineShell;
        if (run)
            out.lose('will run the inline shell without asking', prompt.file.at(run.start, run.end));
        out.file(`.opencode/commands/${job.name}.md`, (0,frontmatter/* formatMarkdown */.jI)((0,platforms_fields/* carry */.Ul)(job, out, fields, ['arguments', 'context']), (0,template/* renderTemplate */.Xm)(job, opencode_DIALECT, out)));
    },
    agent(job, out) {
        // Any other field would be sent to the model's API.
        const fields = {
            description: job.description,
            mode: (0,platforms_fields/* textIf */.rV)(job, 'mode', /^(?:primary|subagent|all)$/) ?? 'subagent',
            model: (0,platforms_fields/* textIf */.rV)(job, 'model', MODEL),
            temperature: (0,platforms_fields/* numberOf */.rl)(job, 'temperature'),
            top_p: (0,platforms_fields/* numberOf */.rl)(job, 'top_p'),
            steps: (0,platforms_fields/* turnLimit */.lO)(job),
            color: (0,platforms_fields/* textIf */.rV)(job, 'color', COLOR),
            hidden: (0,platforms_fields/* booleanOf */.SF)(job, 'hidden'),
            disable: (0,platforms_fields/* booleanOf */.SF)(job, 'disable'),
            permission: permissionsOf(job, out),
        };
        out.file(`.opencode/agents/${job.name}.md`, (0,frontmatter/* formatMarkdown */.jI)((0,platforms_fields/* carry */.Ul)(job, out, fields, [...platforms_fields/* TOOL_FIELDS */.dk, ...platforms_fields/* TURN_FIELDS */.qZ]), (0,platforms_fields/* bodyOf */.EN)(job)));
    },
    server(job, out) {
        if (!(0,servers/* accepts */.G3)(job, out, { transports: ['stdio', 'http', 'sse'], canDisable: true }))
            return;
        if ((0,servers/* stringsOf */.iw)(job.spec).some((text) => text.includes('{file:'))) {
            out.lose('would read a local file for "{file:…}", so this server is left out', (0,servers/* holding */.G)(job, '{file:'));
            return;
        }
        const { transport, command, args, env, url, headers, disabled } = (0,servers/* respellVariables */.$y)(job, out, (name) => `{env:${name}}`);
        const entry = transport === 'stdio'
            ? { type: 'local', command: [command, ...args], environment: (0,servers/* unlessEmpty */.A5)(env) }
            : { type: 'remote', url, headers: (0,servers/* unlessEmpty */.A5)(headers) };
        out.entry(opencode_CONFIG, { ...entry, enabled: disabled ? false : undefined });
    },
};

;// CONCATENATED MODULE: ./src/platforms/index.ts











const PLATFORMS = { claude: claude/* claude */.ne, opencode: opencode, gemini: gemini, codex: codex, copilot: copilot, cursor: cursor };
const PLATFORM_IDS = Object.keys(PLATFORMS);
const ALL = Object.values(PLATFORMS);
const FOLDERS = (0,collections/* unique */.Am)([
    discover/* PLUGIN_FILES */.sy,
    ...ALL.flatMap(({ skillFolders, folders }) => [...skillFolders, ...folders]),
]);
const CONFIGS = (0,collections/* uniqueBy */.pD)(ALL.flatMap(({ configs }) => configs), ({ path }) => path);
/** Whether a path lies in a folder that resources are installed to. Nothing else is ever written or deleted. */
function isResourcePath(path) {
    return !(0,paths/* isUnsafePath */.sv)(path) && FOLDERS.some((folder) => path.startsWith(`${folder}/`));
}
function configAt(path) {
    return CONFIGS.find((config) => config.path === path);
}
/** Reads names in any letter case, apart by commas or spaces, into one fixed order. */
function parsePlatforms(texts) {
    const names = texts.flatMap((text) => text.toLowerCase().split(/[\s,]+/)).filter(Boolean);
    const unknown = names.find((name) => !Object.hasOwn(PLATFORMS, name));
    if (unknown !== undefined) {
        throw new errors/* InputError */.dz(`unknown platform ${(0,phrases/* quote */.hD)(unknown)}`, {
            hint: (0,phrases/* didYouMean */.au)(unknown, PLATFORM_IDS) ?? `The platforms are ${(0,phrases/* enumerate */.HL)(PLATFORM_IDS)}.`,
        });
    }
    return PLATFORM_IDS.filter((id) => names.includes(id));
}
/** "Gemini CLI and Codex cannot …" */
function lossSentence(platforms, predicate) {
    return `${(0,phrases/* enumerate */.HL)((0,collections/* unique */.Am)(platforms).map((id) => PLATFORMS[id].title))} ${predicate}`;
}


/***/ }),

/***/ 4928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ respellVariables),
/* harmony export */   A5: () => (/* binding */ unlessEmpty),
/* harmony export */   G: () => (/* binding */ holding),
/* harmony export */   G3: () => (/* binding */ accepts),
/* harmony export */   TZ: () => (/* binding */ VARIABLE),
/* harmony export */   iw: () => (/* binding */ stringsOf),
/* harmony export */   ji: () => (/* binding */ editorSpec),
/* harmony export */   to: () => (/* binding */ mapStrings),
/* harmony export */   xY: () => (/* binding */ plainEntry)
/* harmony export */ });
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _catalog_discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8452);
// What the translators of MCP servers have in common.


/** `${NAME}` or `${NAME:-default}`. */
const VARIABLE = /\$\{([A-Za-z_]\w{0,199})(?::-([^}]{0,500}))?\}/g;
const TRANSPORT_NAMES = { stdio: 'local', http: 'HTTP', sse: 'SSE', ws: 'WebSocket' };
function stringsOf({ command, url, args, env, headers }) {
    return [command ?? '', url ?? '', ...args, ...Object.values(env), ...Object.values(headers)];
}
function mapStrings(spec, change) {
    const values = (map) => Object.fromEntries(Object.entries(map).map(([key, text]) => [key, change(text)]));
    return {
        ...spec,
        command: spec.command && change(spec.command),
        url: spec.url && change(spec.url),
        args: spec.args.map(change),
        env: values(spec.env),
        headers: values(spec.headers),
    };
}
/** The string of the definition that holds some text, to put a finding on. */
function holding({ definition }, text) {
    return definition.strings.find((field) => field.string?.includes(text)) ?? definition;
}
function unlessEmpty(value) {
    return Object.keys(value).length > 0 ? value : undefined;
}
/** Whether the assistant can take this server at all. What it cannot take is reported. */
function accepts({ spec, definition }, out, { transports, canDisable, extras = [] }) {
    if (!transports.includes(spec.transport)) {
        const field = ['type', 'transport', 'url'].map((key) => definition.get(key)).find(({ exists }) => exists);
        out.lose(`cannot run this ${TRANSPORT_NAMES[spec.transport]} server`, field);
        return false;
    }
    if (spec.disabled && !canDisable) {
        out.lose('cannot switch a server off, so this disabled one is left out', definition.get('disabled'));
        return false;
    }
    for (const key of Object.keys(spec.extras)) {
        if (!extras.includes(key))
            out.lose(`will not get the field ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(key)}`, definition.get(key));
    }
    return true;
}
/** Respells each variable for an assistant that has no defaults. */
function respellVariables(job, out, spell) {
    return mapStrings(job.spec, (text) => text.replace(VARIABLE, (all, name, fallback) => {
        if (fallback)
            out.lose(`cannot give ${name} a default, so it must be set`, holding(job, all));
        return spell(name);
    }));
}
/** VS Code's spelling, which Cursor shares. Neither promises to start a server in the project's root. */
function editorSpec(job, out) {
    const spec = respellVariables(job, out, (name) => `\${env:${name}}`);
    return mapStrings(spec, (text) => text.replaceAll(_catalog_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .PLUGIN_FILES */ .sy, `\${workspaceFolder}/${_catalog_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .PLUGIN_FILES */ .sy}`));
}
/** The entry as Claude Code spells it, which several others share. */
function plainEntry({ transport, command, args, env, url, headers, }) {
    return {
        type: transport,
        command,
        args: unlessEmpty(args),
        env: unlessEmpty(env),
        url,
        headers: unlessEmpty(headers),
    };
}


/***/ }),

/***/ 2353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MS: () => (/* binding */ mendedValues),
/* harmony export */   TT: () => (/* binding */ mendsFor),
/* harmony export */   o1: () => (/* binding */ MAX_DESCRIPTION)
/* harmony export */ });
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _catalog_prompt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1033);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2643);
// Claude Code forgives a field of the wrong type. Others drop the whole skill for it, so their copy is mended.



/** Copilot refuses a skill with a longer description. */
const MAX_DESCRIPTION = 1024;
function descriptionMends({ prompt, description }) {
    const field = prompt.fields.get('description');
    if (!field.exists || field.value === null)
        return [];
    if (field.string === undefined)
        return [{ field, value: JSON.stringify(field.value), by: ['copilot', 'opencode'] }];
    if (field.string.length <= MAX_DESCRIPTION)
        return [];
    const loss = `cannot take a description past ${MAX_DESCRIPTION} characters, so it is cut short`;
    return [{ field, value: (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(description, MAX_DESCRIPTION), by: ['copilot'], loss }];
}
function dropped(field, by) {
    const loss = field.value === null
        ? undefined
        : `cannot read this form of ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(field.key)}, so the field is left out`;
    return { field, value: undefined, by: [by], loss };
}
function duplicateMends({ frontmatter, fields }) {
    const key = frontmatter.duplicates[0]?.key;
    // Writing the frontmatter afresh keeps the last of each key, as Claude Code does.
    return key === undefined
        ? []
        : [{ field: fields.get(key), value: fields.get(key).value, by: ['copilot', 'opencode'] }];
}
/** What must change for these assistants to load a skill, or a command that they read as one. */
function mendsFor(job, platforms) {
    const { fields } = job.prompt;
    const [tools, hint, metadata] = [
        fields.get('allowed-tools'),
        fields.get('argument-hint'),
        fields.get('metadata'),
    ];
    const switches = ['disable-model-invocation', 'user-invocable'].map((key) => fields.get(key));
    const mends = [
        ...duplicateMends(job.prompt),
        ...descriptionMends(job),
        ...(tools.oneOrMany.some((item) => item.string === undefined) ? [dropped(tools, 'copilot')] : []),
        ...(metadata.exists && metadata.value !== null && !metadata.isMap ? [dropped(metadata, 'codex')] : []),
        ...((hint.value ?? '') === (hint.string ?? '')
            ? []
            : [{ field: hint, value: (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .argumentHint */ .Vx)(job), by: ['copilot'] }]),
        ...switches
            .filter(({ exists, value }) => exists && typeof value !== 'boolean')
            .map((field) => ({
            field,
            value: field.value === null ? undefined : (0,_catalog_prompt_js__WEBPACK_IMPORTED_MODULE_1__/* .isOn */ .Mp)(field),
            by: ['copilot'],
        })),
    ];
    return mends.filter(({ by }) => by.some((id) => platforms.includes(id)));
}
function mendedValues(mends) {
    return Object.fromEntries(mends.map(({ field, value }) => [field.key, value]));
}


/***/ }),

/***/ 3192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xm: () => (/* binding */ renderTemplate),
/* harmony export */   dX: () => (/* binding */ ALL_ARGUMENTS),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
/* harmony import */ var _catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6140);
/* harmony import */ var _formats_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6431);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6925);
// A command's body is a template in Claude Code's syntax. Each assistant has its own, or none.



/** `{{argument}}` is how the Go CLI's repositories spell it. */
const ALL_ARGUMENTS = /(?<!\\)\$ARGUMENTS(?![\w[])|\{\{(?:argument|args)\}\}/g;
/** For assistants that send the user's text beside the prompt. */
const PLAIN = { all: '<the arguments that the user gave>' };
function positionalsOf({ prompt: { body, fields } }) {
    const names = (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .listItems */ .Dw)(fields.get('arguments')).map(({ text }) => text);
    const named = names.length
        ? body.find(/(?<!\\)\$([\w-]{1,64})/g).filter(({ text }) => names.includes(text))
        : [];
    // A prompt that takes positions in its prose means them in its code blocks too.
    const numbered = body.positionals.length
        ? new _formats_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .Body */ .n(body.text.replace(/```|~~~/g, '   '), 0).positionals
        : [];
    return [
        ...named.map((mention) => ({ ...mention, index: names.indexOf(mention.text) })),
        ...numbered.map(({ text, start, end }) => ({
            text,
            start: start + body.start,
            end: end + body.start,
            index: Number(/\d/.exec(text)?.[0]),
        })),
    ];
}
/** The body of a command in another assistant's syntax. */
function renderTemplate(job, dialect, out) {
    const { body, file } = job.prompt;
    const lose = (predicate, { start, end }) => out.lose(predicate, file.at(start, end));
    const byStart = (a, b) => a.start - b.start;
    const positionals = positionalsOf(job).sort(byStart);
    const substitutions = [
        ...body.find(ALL_ARGUMENTS).map((mention) => ({ ...mention, text: dialect.all })),
        ...positionals.map((mention) => ({
            ...mention,
            text: dialect.positional?.(mention.index) ?? `<argument ${mention.index + 1}>`,
        })),
    ].sort(byStart);
    if (positionals[0] && !dialect.positional)
        lose('cannot fill in arguments by position; the prompt names them in words', positionals[0]);
    const within = (mention) => (0,_formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .spansIn */ .$H)(substitutions, mention).filter(({ end }) => end <= mention.end);
    /** The text of a mention, with its arguments filled in. */
    const filled = (mention) => {
        const from = file.text.indexOf(mention.text, mention.start);
        return (0,_formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .ct)(mention.text, within(mention).map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from })));
    };
    const isStranded = (mention) => !dialect.positional && (0,_formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .spansIn */ .$H)(positionals, mention).length > 0;
    const runs = body.inlineShell.map((run) => {
        const text = isStranded(run) ? undefined : dialect.shell?.(filled(run));
        if (text === undefined)
            lose('cannot run inline shell here; the prompt asks the model to run it', run);
        const asked = run.text.includes('\n')
            ? `Run this and use its output:\n\`\`\`sh\n${filled(run)}\n\`\`\``
            : `(run \`${filled(run)}\` and use its output)`;
        return { ...run, text: text ?? asked };
    });
    const files = body.fileMentions.map((mention) => {
        const attach = within(mention).length > 0 && !dialect.positional ? undefined : dialect.file;
        if (!attach)
            lose('cannot attach a file by "@"; the prompt gives its path', mention);
        return { ...mention, text: attach?.(filled(mention)) ?? `\`${filled(mention)}\`` };
    });
    const { hazard } = dialect;
    const hazards = (hazard ? body.find(hazard.pattern) : []).filter(({ start }) => !(0,_formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .spansHold */ .FX)(runs, start));
    if (hazards[0])
        lose(`would act on the plain text "${hazards[0].text}", so a space is put in it`, hazards[0]);
    const defused = hazards.map((mention) => ({ ...mention, text: hazard?.defuse(mention.text) ?? '' }));
    const edits = [...runs, ...files, ...substitutions, ...defused].map((edit) => ({
        ...edit,
        start: edit.start - body.start,
        end: edit.end - body.start,
    }));
    return job.relocate((0,_formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .ct)(body.text, edits));
}


/***/ }),

/***/ 2456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PI: () => (/* binding */ isReadOnly),
/* harmony export */   dC: () => (/* binding */ toolField),
/* harmony export */   eX: () => (/* binding */ allowList),
/* harmony export */   un: () => (/* binding */ noteGain),
/* harmony export */   zi: () => (/* binding */ loseTools)
/* harmony export */ });
/* unused harmony export isRestricted */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6140);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2643);
// An agent's tools, for assistants that take a plain allow-list or nothing at all. Where a rule cannot be
// expressed, the tool is withheld; where more must be granted, that is said.




/** Parts of other tools, or gone from Claude Code: dropping one loses nothing. */
const IMPLIED = new Set([
    'LS',
    'NotebookRead',
    'NotebookEdit',
    'BashOutput',
    'KillShell',
    'KillBash',
    'TodoRead',
]);
function toolField({ prompt: { fields } }) {
    return _fields_js__WEBPACK_IMPORTED_MODULE_2__/* .TOOL_FIELDS */ .dk.map((key) => fields.get(key)).find((field) => field.exists) ?? fields;
}
function isRestricted({ allow, deny }) {
    return allow !== undefined || deny.length > 0;
}
function loseTools(job, out, rules) {
    const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(rules.filter(({ tool }) => !IMPLIED.has(tool)).map(_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .formatToolRule */ .gO));
    if (names.length)
        out.lose(`cannot grant ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .enumerate */ .HL)(names, 'or', 5)}, so the agent goes without`, toolField(job));
}
function noteGain(job, out, tools) {
    if (tools.length)
        out.lose(`will also let the agent use ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .enumerate */ .HL)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(tools))}, which it cannot withhold`, toolField(job));
}
/** The agent's allow-list in an assistant's own names; undefined if it is unrestricted. */
function allowList(job, table, out) {
    const policy = (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .agentPolicy */ .ew)(job.prompt.fields);
    if (!isRestricted(policy))
        return undefined;
    const { deny } = policy;
    const wanted = (policy.allow ?? Object.keys(table.names).map((tool) => ({ tool }))).filter((rule) => !deny.some((denied) => (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(denied, rule)));
    const nameOf = (tool) => {
        const mcp = (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .mcpTool */ .J2)(tool);
        return mcp
            ? /^[\w-]+$/.test(mcp.server) && /^(?:[\w-]+|\*)$/.test(mcp.tool)
                ? table.mcp(mcp.server, mcp.tool)
                : undefined
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)(table.names, tool);
    };
    const twins = (tool) => Object.keys(table.names).filter((other) => table.names[other] === nameOf(tool));
    const isGrantable = (rule) => rule.scope === undefined &&
        nameOf(rule.tool) !== undefined &&
        !deny.some((denied) => (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(rule, denied) || twins(rule.tool).includes(denied.tool));
    const granted = wanted.filter(isGrantable);
    const isGranted = (tool) => granted.some((rule) => rule.tool === tool);
    const keepsMcp = !policy.allow && table.allMcp !== undefined && !deny.some(({ tool }) => (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .mcpTool */ .J2)(tool));
    const lost = wanted.filter(({ tool }) => !isGranted(tool) && !table.alwaysOn?.includes(tool));
    loseTools(job, out, policy.allow || keepsMcp ? lost : [...lost, { tool: 'MCP tools' }]);
    noteGain(job, out, granted.flatMap(({ tool }) => twins(tool)).filter((tool) => !isGranted(tool) && !IMPLIED.has(tool)));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([
        ...granted.flatMap(({ tool }) => nameOf(tool) ?? []),
        ...(keepsMcp ? [table.allMcp ?? ''] : []),
    ]);
}
/** For assistants whose only restriction is read-only. Whatever else the agent gains is reported. */
function isReadOnly(job, out) {
    const policy = (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .agentPolicy */ .ew)(job.prompt.fields);
    if (!isRestricted(policy))
        return false;
    const has = (tool) => (policy.allow?.some((rule) => rule.tool === tool) ?? true) &&
        !policy.deny.some((denied) => (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(denied, { tool }));
    const readOnly = !has('Edit') && !has('Write');
    out.lose(`cannot limit an agent's tools, so it has them all${readOnly ? ', but read-only' : ''}`, toolField(job));
    return readOnly;
}


/***/ }),

/***/ 8064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ProjectDisk),
/* harmony export */   q: () => (/* binding */ readShared)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5997);
// The project's files, as planning sees them. Paths are from its root, with "/".






class ProjectDisk {
    os = process.platform === 'win32' ? 'windows' : process.platform === 'darwin' ? 'darwin' : 'linux';
    foldsCase;
    root;
    /** What links lead to, which must stay even if it is emptied. */
    linkTargets = new Set();
    resolved = new Map([['', '']]);
    constructor(root) {
        this.root = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(root);
        const has = (name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(this.full(name));
        this.foldsCase = has('aix.yaml') ? has('AIX.YAML') : this.os !== 'linux';
    }
    full(file) {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, file);
    }
    locate(file, whole = false) {
        return whole ? this.resolve(file, 0) : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .join */ .fj)(this.resolve((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(file), 0), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(file));
    }
    resolve(file, hops) {
        let real = this.resolved.get(file);
        if (real === undefined) {
            const here = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .join */ .fj)(this.resolve((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(file), hops), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(file));
            real = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(this.full(here))?.isSymbolicLink() ? this.follow(here, hops + 1) : here;
            this.resolved.set(file, real);
        }
        return real;
    }
    follow(link, hops) {
        const refuse = (what) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${link} is a link that ${what}`, {
            hint: 'Nothing is read or written through it. Point it at a folder of this project, or remove it.',
        });
        let target;
        try {
            target = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(this.full(link)));
        }
        catch (error) {
            if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error) !== 'ELOOP')
                throw error;
            throw refuse('loops');
        }
        // A link may lead to a folder that we have yet to make.
        const wanted = target ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.full((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(link)), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(this.full(link)));
        if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .contains */ .gR)(this.root, wanted))
            throw refuse('leaves the project');
        const relative = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(this.root, wanted);
        if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnsafePath */ .sv)(relative))
            throw refuse("leads to the project's root or into .git");
        if (hops > _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.linkHops)
            throw refuse('loops');
        const real = target === undefined ? this.resolve(relative, hops) : relative;
        this.linkTargets.add(real);
        return real;
    }
    look(real) {
        const stats = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(this.full(real));
        if (!stats) {
            const nearest = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(real).find((above) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(this.full(above)));
            return nearest === undefined || (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(this.full(nearest))?.isDirectory()
                ? { state: 'missing' }
                : { state: 'blocked', by: nearest };
        }
        if (stats.isDirectory())
            return { state: 'directory', files: this.filesBelow(real) };
        // A pipe or a device is no more ours to read than a link is.
        if (!stats.isFile())
            return { state: 'link' };
        const executable = this.os === 'windows' ? undefined : (stats.mode & 0o100) !== 0;
        return { state: 'file', bytes: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(this.full(real)), executable };
    }
    filesBelow(directory) {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(this.full(directory), { withFileTypes: true })
            .flatMap((entry) => entry.isDirectory() ? this.filesBelow(`${directory}/${entry.name}`) : [`${directory}/${entry.name}`]);
    }
}
/** A file that people write too, read through any link that stays in the project. */
function readShared(disk, file) {
    const seen = disk.look(disk.locate(file, true));
    if (seen.state === 'file')
        return seen.bytes;
    if (seen.state === 'missing')
        return undefined;
    const obstacle = seen.state === 'blocked' ? `${seen.by} is a file` : `${file} is not a plain file`;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${obstacle}, so ${file} cannot be used`, { hint: 'Move it out of the way.' });
}


/***/ }),

/***/ 1170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FI: () => (/* binding */ LOCK_FILE),
/* harmony export */   HF: () => (/* binding */ pinId),
/* harmony export */   PG: () => (/* binding */ parseLock),
/* harmony export */   QO: () => (/* binding */ splitId),
/* harmony export */   Rv: () => (/* binding */ entryHash),
/* harmony export */   Vc: () => (/* binding */ emptyLock),
/* harmony export */   X5: () => (/* binding */ formatLock),
/* harmony export */   lH: () => (/* binding */ pinFor),
/* harmony export */   yv: () => (/* binding */ originOf),
/* harmony export */   zS: () => (/* binding */ lockUrl)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2497);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1331);
/* harmony import */ var _formats_field_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2092);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8992);
/* harmony import */ var _formats_shape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4229);
/* harmony import */ var _git_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2289);
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2339);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9816);
// aix.lock: what was resolved, and which files and config entries are ours.










const LOCK_FILE = 'aix.lock';
const LOCK_VERSION = 1;
function emptyLock() {
    return { lockVersion: LOCK_VERSION, platforms: [], requests: [], sources: {}, resources: {} };
}
function entryHash(value) {
    return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)((0,_base_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(value));
}
function splitId(id) {
    const slash = id.indexOf('/');
    return { kind: id.slice(0, slash), name: id.slice(slash + 1) };
}
/** The resource in its source that a locked one came from. */
function originOf(id, { from }) {
    const colon = from.indexOf(':');
    return { kind: splitId(id).kind, repo: from.slice(0, colon), name: from.slice(colon + 1) };
}
/** A URL as the lock holds it: with no credentials, and no path of one machine. */
function lockUrl(written, { url }) {
    if ((0,_git_url_js__WEBPACK_IMPORTED_MODULE_5__/* .isShorthand */ .qq)(written))
        return written;
    return url.startsWith('file:') || node_path__WEBPACK_IMPORTED_MODULE_0___default().win32.isAbsolute(url) ? `local:${(0,_base_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .sc)(url).slice(0, 16)}` : url;
}
/** The pin of a source, if it was made for this URL and ref. */
function pinFor(lock, key, url, ref) {
    const pin = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .own */ .ZV)(lock?.sources, key);
    const bare = (text) => text.replace(/(?:\.git)?\/?$/, '');
    return pin && bare(pin.url) === bare(url) && pin.ref === ref ? pin : undefined;
}
function pinId({ commit, sha256: hash }) {
    return commit ?? hash ?? '';
}
const REMEDY = `Restore it from git. If it is lost, delete it and run \`aix sync\`: that pins afresh, and adopts the files that match.`;
function checkPaths(root) {
    for (const resource of root.get('resources').members) {
        const file = resource.get('files').members.find(({ key }) => !(0,_platforms_index_js__WEBPACK_IMPORTED_MODULE_6__/* .isResourcePath */ .ci)(key));
        const config = resource
            .get('entries')
            .items.map((entry) => entry.get('file'))
            .find((field) => !(0,_platforms_index_js__WEBPACK_IMPORTED_MODULE_6__/* .configAt */ .ES)(field.string ?? ''));
        const [at, text] = file ? [file.keyAt, file.key] : [config?.at, config?.string];
        if (at)
            throw (0,_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .errorAt */ .Os)(at, `${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text ?? '', 200)} is outside the assistants' own paths`, `Nothing was touched. ${REMEDY}`);
    }
}
function checkLock(root) {
    const version = root.get('lockVersion');
    if (typeof version.value === 'number' && version.value > LOCK_VERSION) {
        const message = `lockVersion ${version.value} is newer than this release reads (${LOCK_VERSION})`;
        throw (0,_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .errorAt */ .Os)(version.at, message, 'Upgrade aix. The lock was left as it is.');
    }
    const [problem] = (0,_formats_shape_js__WEBPACK_IMPORTED_MODULE_4__/* .checkShape */ .e)('lock', root);
    if (problem)
        throw (0,_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .errorAt */ .Os)(problem.at(), problem.message, REMEDY);
    checkPaths(root);
    return root.value;
}
function parseLock(file) {
    try {
        return checkLock(new _formats_field_js__WEBPACK_IMPORTED_MODULE_9__/* .Field */ .D(file, JSON.parse(file.text), () => undefined));
    }
    catch {
        // Only a fault is worth the slower parse, which knows positions.
        const conflict = /^<{7} /m.exec(file.text);
        if (conflict)
            throw (0,_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .errorAt */ .Os)(file.at(conflict.index), 'it holds a merge conflict', 'Take either side whole, then run `aix sync`.');
        const { root, problem } = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(file);
        if (problem)
            throw (0,_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .errorAt */ .Os)(file.at(problem.offset), `invalid JSON: ${problem.message}`, REMEDY);
        return checkLock(root);
    }
}
function sorted(record, change = (value) => value) {
    return Object.fromEntries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sortBy */ .Ul)(Object.entries(record), ([key]) => key).map(([key, value]) => [key, change(value)]));
}
function sortedList(items = []) {
    return items.length > 0 ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(items).sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .compareText */ .n6) : undefined;
}
/** The same text for the same lock, on every machine. */
function formatLock(lock) {
    return (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .formatJson */ .IB)({
        lockVersion: lock.lockVersion,
        platforms: lock.platforms,
        requests: sortedList(lock.requests) ?? [],
        sources: sorted(lock.sources, ({ url, ref, tag, commit, sha256: hash }) => ({
            url,
            ref,
            tag,
            commit,
            sha256: hash,
        })),
        resources: sorted(lock.resources, ({ from, path: source, sha256: hash, files, executables, entries = [] }) => ({
            from,
            path: source,
            sha256: hash,
            files: sorted(files),
            executables: sortedList(executables),
            entries: entries.length > 0 ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sortBy */ .Ul)(entries, ({ file, name }) => `${file} ${name}`) : undefined,
        })),
        skipped: sortedList(lock.skipped),
        containers: Object.keys(lock.containers ?? {}).length > 0 ? sorted(lock.containers ?? {}) : undefined,
    });
}


/***/ }),

/***/ 9816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ aliasProblem),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   Os: () => (/* binding */ errorAt),
/* harmony export */   WI: () => (/* binding */ readManifest)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1331);
/* harmony import */ var _catalog_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4318);
/* harmony import */ var _catalog_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6447);
/* harmony import */ var _formats_shape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4229);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7133);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8568);
/* harmony import */ var _git_url_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2289);
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2339);
/* harmony import */ var _registry_reference_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9310);
// aix.yaml: what a project asks for.











/** An error that names a line of one of our files. */
function errorAt({ path, source, start = 0 }, message, hint, details) {
    const at = { file: path, ...(source?.position(start) ?? { line: 1, column: 1 }) };
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${path}:${at.line}:${at.column}: ${message}`, { hint, at, details });
}
/** YAML reads `1.10` and `1234567` as numbers, but a ref is what was typed. */
function refOf(field) {
    if (typeof field.value !== 'number')
        return field.string?.trim() || undefined;
    return field.file.text.slice(field.at.start, field.at.end);
}
function readRepo(field, directory, problems) {
    const [url, ref] = [field.get('url').string?.trim(), refOf(field.get('ref'))];
    if (ref !== undefined && !(0,_git_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .isValidRef */ .Ew)(ref)) {
        const hint = 'Write a branch, a tag, a commit, or a version range such as ^1.2.0.';
        problems.push({ at: field.get('ref').at, message: `${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(ref)} is not a ref`, hint });
    }
    try {
        return url === undefined
            ? []
            : [{ name: field.key, url, ref, field, address: (0,_git_url_js__WEBPACK_IMPORTED_MODULE_7__/* .parseAddress */ .or)(url, directory) }];
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AixError */ .FU))
            throw error;
        problems.push({ at: field.get('url').at, message: error.message, hint: error.options.hint ?? '' });
        return [];
    }
}
function aliasProblem(kind, alias) {
    const isValid = alias.length <= _catalog_names_js__WEBPACK_IMPORTED_MODULE_10__/* .MAX_NAME_LENGTH */ .EM && (kind === 'mcp' ? /^[\w-]+$/.test(alias) : (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_10__/* .isKebabCase */ .S1)(alias));
    return isValid
        ? undefined
        : `the name ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(alias)} must be lowercase letters and digits, with single hyphens between them`;
}
function readRequest(kind, field, repos, problems) {
    const from = field.isMap ? field.get('from') : field;
    const alias = field.get('as').string;
    const text = from.string?.trim() ?? '';
    const { repo, name } = (0,_registry_reference_js__WEBPACK_IMPORTED_MODULE_9__/* .parseReference */ .F2)(text.replace(/^!/, ''));
    const refuse = (message, hint, at = from.at) => {
        problems.push({ at, message, hint });
        return [];
    };
    // YAML takes an unquoted "!repo:name" for a tag on an empty value.
    if (text === '')
        return refuse('this entry is empty', 'An exclusion needs quotes, as in "!repo:name".', field.file.at(emptyAt(field)));
    if (repo === undefined)
        return refuse(`${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} names no repository`, `Write "${repos[0] ?? 'repo'}:${name}".`);
    if (!repos.includes(repo)) {
        return refuse(`the repository ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(repo)} is not under "repos"`, (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(repo, repos) ?? 'Add it there, with its url.');
    }
    if (alias !== undefined && /^!|\*/.test(text))
        return refuse('"as" renames one resource', 'Name one, with no "*" or "!".');
    const invalid = alias === undefined ? undefined : aliasProblem(kind, alias);
    if (invalid)
        return refuse(invalid, 'Choose another.', field.get('as').at);
    return [{ kind, repo, name, as: alias, exclude: text.startsWith('!'), field }];
}
function emptyAt(field) {
    const start = field.at.start ?? 0;
    const tag = field.file.text.lastIndexOf('!', start);
    return tag !== -1 && !field.file.text.slice(tag, start).includes('\n') ? tag : start;
}
function shapeProblems(root) {
    const version = root.get('version');
    if (typeof version.value === 'number' && version.value > 1) {
        return [
            {
                at: version.at,
                message: `version ${version.value} is newer than this release reads`,
                hint: 'Upgrade aix.',
            },
        ];
    }
    return (root.value === null ? [] : (0,_formats_shape_js__WEBPACK_IMPORTED_MODULE_4__/* .checkShape */ .e)('manifest', root)).map(({ at, message, hint }) => ({
        at: at(),
        message,
        hint,
    }));
}
/** Reads as much as it can. `directory` is what a local path is relative to. */
function parseManifest(file, directory) {
    const { root, problem } = (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .parseYamlFile */ .BU)(file);
    const chosen = root.get('platforms').items.map((item) => item.string);
    const manifest = {
        root,
        platforms: _platforms_index_js__WEBPACK_IMPORTED_MODULE_8__/* .PLATFORM_IDS */ .p7.filter((id) => chosen.includes(id)),
        repos: [],
        requests: [],
        problems: problem
            ? [{ at: file.at(problem.offset), message: problem.message, hint: problem.hint }]
            : shapeProblems(root),
    };
    const { problems } = manifest;
    if (problems.length > 0)
        return manifest;
    const declared = root.get('repos').members;
    const names = declared.map(({ key }) => key);
    manifest.repos = declared.flatMap((field) => readRepo(field, directory, problems));
    manifest.requests = _catalog_model_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .GW.flatMap((kind) => root.get(_catalog_model_js__WEBPACK_IMPORTED_MODULE_3__/* .FOLDER */ .L7[kind]).items.flatMap((item) => readRequest(kind, item, names, problems)));
    return manifest;
}
/** Like `parseManifest`, but it throws on any problem. */
function readManifest(file, directory) {
    if (file.text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.documentBytes) {
        throw errorAt({ path: file.path }, `larger than the limit of ${(0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.documentBytes)}`, 'Use wildcards.');
    }
    const manifest = parseManifest(file, directory);
    const [first, ...others] = manifest.problems;
    if (!first)
        return manifest;
    throw errorAt(first.at, first.message, first.hint, others.map(({ at, message }) => errorAt(at, message, '').message));
}


/***/ }),

/***/ 4768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U8: () => (/* binding */ openProject),
/* harmony export */   W3: () => (/* binding */ checkDirectory),
/* harmony export */   nZ: () => (/* binding */ pinOf),
/* harmony export */   og: () => (/* binding */ disagreements),
/* harmony export */   t1: () => (/* binding */ findProject)
/* harmony export */ });
/* unused harmony exports detectPlatforms, newManifest */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6774);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6925);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5847);
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2339);
/* harmony import */ var _rules_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9241);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8064);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1170);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9816);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1539);
// A consumer project: its two files, and whether they agree.












/** The nearest directory with an aix.yaml, within the repository. */
function findProject(from) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(from, (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .findGitRoot */ .ky)(from)).find((directory) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, _rules_config_js__WEBPACK_IMPORTED_MODULE_7__/* .MANIFEST_FILE */ .h1)));
}
function detectPlatforms(root) {
    const found = _platforms_index_js__WEBPACK_IMPORTED_MODULE_6__/* .PLATFORM_IDS */ .p7.filter((id) => _platforms_index_js__WEBPACK_IMPORTED_MODULE_6__/* .PLATFORMS */ .P4[id].markers.some((marker) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, marker))));
    return found.length > 0 ? found : ['claude'];
}
function newManifest(platforms) {
    return `# What this project installs. Run \`aix sync\` after a change.\nversion: 1\nplatforms: [${platforms.join(', ')}]\n`;
}
function checkDirectory(root) {
    if (!(0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isDirectory */ .wd)(root))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${root} is not a directory`, { hint: 'Check the path.' });
}
function openProject(root, { platforms = [], edit } = {}) {
    checkDirectory(root);
    const disk = new _disk_js__WEBPACK_IMPORTED_MODULE_8__/* .ProjectDisk */ .d(root);
    const saved = (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .readShared */ .q)(disk, _rules_config_js__WEBPACK_IMPORTED_MODULE_7__/* .MANIFEST_FILE */ .h1);
    if (!saved && !edit) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`there is no ${_rules_config_js__WEBPACK_IMPORTED_MODULE_7__/* .MANIFEST_FILE */ .h1} in ${root}`, {
            hint: 'Run `aix init`, or install something with `aix skill install repo:name`.',
        });
    }
    const locked = (0,_disk_js__WEBPACK_IMPORTED_MODULE_8__/* .readShared */ .q)(disk, _lock_js__WEBPACK_IMPORTED_MODULE_9__/* .LOCK_FILE */ .FI);
    const lock = locked && (0,_lock_js__WEBPACK_IMPORTED_MODULE_9__/* .parseLock */ .PG)(new _formats_text_js__WEBPACK_IMPORTED_MODULE_4__/* .TextFile */ .ug(_lock_js__WEBPACK_IMPORTED_MODULE_9__/* .LOCK_FILE */ .FI, locked));
    // What we install would itself be detected, so the lock's choice stands once there is one.
    const choose = (written) => [platforms, written, lock?.platforms].find((list) => list?.length) ?? detectPlatforms(root);
    const file = new _formats_text_js__WEBPACK_IMPORTED_MODULE_4__/* .TextFile */ .ug(_rules_config_js__WEBPACK_IMPORTED_MODULE_7__/* .MANIFEST_FILE */ .h1, saved ?? Buffer.from(newManifest(choose([]))));
    let manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .readManifest */ .WI)(file, root);
    const text = edit?.(manifest, lock) ?? file.text;
    const edited = text !== file.text || !saved ? file.encode(text) : undefined;
    if (edited)
        manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .readManifest */ .WI)(new _formats_text_js__WEBPACK_IMPORTED_MODULE_4__/* .TextFile */ .ug(_rules_config_js__WEBPACK_IMPORTED_MODULE_7__/* .MANIFEST_FILE */ .h1, edited), root);
    return { disk, manifest, edited, lock, platforms: choose(manifest.platforms) };
}
function pinOf(lock, { name, url, address, ref }) {
    return (0,_lock_js__WEBPACK_IMPORTED_MODULE_9__/* .pinFor */ .lH)(lock, name, (0,_lock_js__WEBPACK_IMPORTED_MODULE_9__/* .lockUrl */ .zS)(url, address), ref);
}
/** How aix.lock differs from what aix.yaml asks for, one sentence each. */
function disagreements({ manifest, lock, platforms }) {
    if (!lock)
        return [`there is no ${_lock_js__WEBPACK_IMPORTED_MODULE_9__/* .LOCK_FILE */ .FI}`];
    const [asked, locked] = [new Set(manifest.requests.map(_requests_js__WEBPACK_IMPORTED_MODULE_11__/* .requestKey */ .lq)), new Set(lock.requests)];
    const names = new Set(manifest.repos.map(({ name }) => name));
    const samePlatforms = platforms.join() === lock.platforms.join();
    return [
        ...(samePlatforms ? [] : [`it is for ${lock.platforms.join(', ')}, not for ${platforms.join(', ')}`]),
        ...manifest.repos
            .filter((repo) => !pinOf(lock, repo))
            .map(({ name }) => `it has no pin for the url and ref of ${name}`),
        ...Object.keys(lock.sources)
            .filter((key) => !names.has(key.split('/')[0] ?? ''))
            .map((key) => `it still pins ${key}`),
        ...[...asked].filter((key) => !locked.has(key)).map((key) => `it lacks ${key}`),
        ...[...locked].filter((key) => !asked.has(key)).map((key) => `it still has ${key}`),
    ];
}


/***/ }),

/***/ 1539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zk: () => (/* binding */ askingFor),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   lq: () => (/* binding */ requestKey),
/* harmony export */   z2: () => (/* binding */ isWildcard)
/* harmony export */ });
/* harmony import */ var _catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6140);

/** One spelling for each meaning, as the lock records it. */
function requestKey({ kind, repo, name, as, exclude }) {
    return `${kind} ${exclude ? '!' : ''}${repo}:${name}${as === undefined ? '' : ` as ${as}`}`;
}
function isWildcard({ name }) {
    return name.includes('*');
}
function matches(request, names) {
    return names.some((name) => (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesWildcard */ ._W)(request.name, name));
}
/** The entries that bring in a resource known by these names. An exclusion limits wildcards only. */
function askingFor(requests, { kind, repo, name }) {
    const names = [name, name.slice(name.indexOf('/') + 1)];
    const about = requests.filter((request) => request.kind === kind && request.repo === repo && matches(request, names));
    const isExcluded = about.some(({ exclude }) => exclude);
    return about.filter((request) => !request.exclude && !(isExcluded && isWildcard(request)));
}


/***/ }),

/***/ 9310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ checkRepositoryName),
/* harmony export */   F2: () => (/* binding */ parseReference),
/* harmony export */   HT: () => (/* binding */ deriveName)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _catalog_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6447);


/** Reads `repo:name`, `repo/name` and `plugin@marketplace`. A name may itself hold ":" or "/". */
function parseReference(input) {
    const text = input.trim();
    const [, repo, name] = /^([^:/@]+)[:/](.+)$/.exec(text) ?? [];
    if (repo !== undefined && name !== undefined)
        return { repo, name };
    const [, plugin, marketplace] = /^([^@]+)@([^@]+)$/.exec(text) ?? [];
    return plugin === undefined ? { name: text } : { repo: marketplace, name: plugin };
}
function checkRepositoryName(name, hint = 'Start with a letter, and use at most 64 characters.') {
    if ((0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isPortableName */ .jx)(name))
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("invalid name: must be lowercase alphanumeric with hyphens (e.g., 'my-repo')", {
        code: 'ErrInvalidName',
        hint,
    });
}
/** The last part of a URL or path, as the Go CLI derives it. */
function deriveName(url) {
    const parts = url
        .replace(/[?#].*/, '')
        .split(/[\\/:]/)
        .filter(Boolean);
    const last = parts.findLast((part) => !['.git', '.claude-plugin', 'marketplace.json'].includes(part)) ?? '';
    return last.replace(/\.(?:git|json)$/i, '').toLowerCase();
}


/***/ }),

/***/ 9241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W1: () => (/* binding */ configOf),
/* harmony export */   h1: () => (/* binding */ MANIFEST_FILE),
/* harmony export */   k$: () => (/* binding */ configIn)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _catalog_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(939);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7133);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6270);
// The `validate` section of aix.yaml. Values of the wrong shape are left out here, and reported elsewhere.





const MANIFEST_FILE = 'aix.yaml';
function texts(list) {
    return list.items.flatMap((item) => item.string ?? []);
}
/** A glob that names a directory covers all that is in it, and one that starts with "!" takes paths back. */
function ignoring(globs, prefix) {
    if (globs.length === 0)
        return undefined;
    const matcher = (patterns) => {
        const tidy = patterns.map((glob) => glob.slice(0, 1000).replace(/^!?\.?\/|^!|\/$/g, '')).filter(Boolean);
        const isMatch = picomatch__WEBPACK_IMPORTED_MODULE_3___default()(tidy, { dot: true, noextglob: true, windows: false });
        return (path) => [path, ...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(path)].some((each) => isMatch(each));
    };
    const isIgnored = matcher(globs.filter((glob) => !glob.startsWith('!')));
    const isKept = matcher(globs.filter((glob) => glob.startsWith('!')));
    return (path) => isIgnored((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(prefix, path)) && !isKept((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(prefix, path));
}
/** `prefix` is the path from the directory of aix.yaml down to the tree that is checked. */
function configOf(manifest, prefix = '') {
    const section = manifest.get('validate');
    const layout = section.get('layout').string;
    const rules = section.get('rules').members.flatMap(({ key, value }) => {
        const level = value === false || value === 'off' ? 'off' : _finding_js__WEBPACK_IMPORTED_MODULE_4__/* .SEVERITIES */ .oC.find((each) => each === value);
        return level ? [[key, level]] : [];
    });
    return {
        layout: prefix === '' && (layout === 'aix' || layout === 'plugin') ? layout : undefined,
        ignore: ignoring(texts(section.get('ignore')), prefix),
        rules: Object.fromEntries(rules),
        known: Object.fromEntries(section.get('known').members.map((list) => [list.key, texts(list)])),
    };
}
/** The config that a repository keeps at its root. */
function configIn(tree) {
    return tree.isFile(MANIFEST_FILE) ? configOf((0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYamlFile */ .BU)((0,_catalog_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(tree, MANIFEST_FILE)).root) : {};
}


/***/ }),

/***/ 6270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

const SEVERITIES = ['error', 'warning', 'notice'];
function compareFindings(a, b) {
    return ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.message, b.message));
}
function countOf(findings, severity) {
    return findings.filter((finding) => finding.severity === severity).length;
}


/***/ }),

/***/ 4993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ promptScripts),
/* harmony export */   gY: () => (/* binding */ hookScripts),
/* harmony export */   it: () => (/* binding */ serverScripts)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _catalog_hooks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2059);
/* harmony import */ var _formats_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7254);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6925);
// Where hooks, servers and prompts name a file of the repository to run.




const SCRIPT = /\.(?:sh|bash|py|[cm]?[jt]s|rb|pl|ps1)$/;
/** What a build or an install makes, and git seldom holds. */
const BUILT = /(?:^|\/)(?:dist|build|out|target|vendor|\.?venv)\//;
function locate({ text, raw }, roots) {
    const [, variable = '', rest = text] = /^\$\{?(\w+)\}?\/(.*)$/.exec(text) ?? [];
    const root = Object.hasOwn(roots, variable) ? roots[variable] : undefined;
    if (root === undefined || /[$*?{}<>`]|^[/~]|node_modules\//.test(rest) || (variable && raw.startsWith("'")))
        return undefined;
    return variable || rest.includes('/') ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(root, rest) : undefined;
}
function usesIn(words, roots, at, certain) {
    const script = (0,_formats_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptOf */ .Fl)(words);
    return words.flatMap((word) => {
        const isScript = word === script?.word;
        const path = isScript || (word.text.startsWith('$') && SCRIPT.test(word.text)) ? locate(word, roots) : undefined;
        if (path === undefined)
            return [];
        const shell = isScript && /^(?:(?:ba|z|da)?sh|source|\.)$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(words[0]?.text ?? ''));
        return [
            {
                path,
                at,
                direct: isScript && script.direct,
                shell,
                certain: certain && isScript && word.text.startsWith('$') && !BUILT.test(path),
            },
        ];
    });
}
function usesInLine(line, roots, at, certain) {
    // After a `cd`, a relative path is relative to somewhere else.
    const where = /(?:^|[\s(])cd /.test(line) ? { ...roots, '': undefined } : roots;
    const isSure = certain && !(0,_formats_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .isGuarded */ .JN)(line);
    return (0,_formats_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .splitCommands */ .tK)(line).flatMap((words) => usesIn(words, where, at, isSure));
}
/** A `command` with `args`, which no shell splits. */
function usesInArgv(definition, roots, certain) {
    const fields = [definition.get('command'), ...definition.get('args').items];
    const words = fields.map(({ string: text = '' }) => ({ text, raw: text }));
    return usesIn(words, roots, () => definition.at, certain).map((use) => ({
        ...use,
        at: () => (fields[words.findIndex((word) => locate(word, roots) === use.path)] ?? definition).at,
    }));
}
function hookScripts(set) {
    const roots = {
        CLAUDE_PLUGIN_ROOT: set.plugin?.directory,
        CLAUDE_PROJECT_DIR: set.project,
        '': set.project,
    };
    return (0,_catalog_hooks_js__WEBPACK_IMPORTED_MODULE_3__/* .hooksOf */ .uj)(set).flatMap(({ handler }) => {
        const command = handler.get('command');
        if (command.string === undefined || handler.get('type').string !== 'command')
            return [];
        const uses = handler.get('args').exists
            ? usesInArgv(handler, roots, true)
            : usesInLine(command.string, roots, () => command.at, true);
        return handler.get('shell').string === 'powershell'
            ? uses.map((use) => ({ ...use, direct: false }))
            : uses;
    });
}
/** A server is often built before it is run, so its absence is never certain. */
function serverScripts(definition, { plugin }) {
    return usesInArgv(definition, { CLAUDE_PLUGIN_ROOT: plugin?.directory }, false);
}
const RUNS_A_FILE = /(?<=^|[\s`])(?:(?:python3?|node|bash|sh|ruby|uv run|bun|npx tsx) +)?"?(?:\$\{CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)\}"?\/|(?:\.\/)?scripts\/)[\w./-]{1,200}\.(?:sh|py|[cm]?[jt]s|rb)\b"?/g;
function promptScripts({ body, file, plugin, directory, kind }, tree) {
    const skill = kind === 'skill' ? directory : undefined;
    const roots = { CLAUDE_PLUGIN_ROOT: plugin?.directory, CLAUDE_SKILL_DIR: skill };
    const runs = kind === 'agent' ? [] : body.inlineShell.filter(({ start }) => !body.inSample(start));
    const inline = runs.flatMap(({ text, start, end }) => usesInLine(text, roots, () => file.at(start, end), true));
    if (!/scripts\/|\$\{CLAUDE_/.test(body.text))
        return inline;
    // The model is only told to run these, and "scripts/" may as well be the user's.
    const shipsScripts = skill !== undefined && tree.isDirectory((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(skill, 'scripts'));
    const told = body.find(RUNS_A_FILE).flatMap(({ text, start, end }) => {
        if ((0,_formats_text_js__WEBPACK_IMPORTED_MODULE_2__/* .spansHold */ .FX)(runs, start))
            return [];
        const isRun = text.includes(' ') || /\b[Rr]un:? `?$/.test(file.text.slice(Math.max(0, start - 8), start));
        const isMeant = text.includes('${')
            ? text.includes('SKILL_DIR') || kind !== 'skill' || !body.inFence(start)
            : shipsScripts || !body.inFence(start);
        if (!isRun || !isMeant)
            return [];
        const uses = usesInLine(text, { ...roots, '': skill }, () => file.at(start, end), false);
        const elsewhere = (path) => ['', plugin?.directory ?? ''].some((root) => tree.isFile((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(root, path.slice(path.lastIndexOf('scripts/')))));
        return uses
            .filter(({ path }) => text.includes('${') || tree.isFile(path) || !elsewhere(path))
            .map((use) => ({ ...use, direct: false }));
    });
    return [...inline, ...told];
}


/***/ }),

/***/ 3322:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

exports.skill = validate21;const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"Frontmatter of a skill or a command","type":"object","properties":{"name":{"description":"Lowercase letters, digits and hyphens; for a skill, the name of its directory.","type":["string","null"]},"description":{"description":"What it does and when to use it. The model chooses by this.","type":["string","null"]},"license":{"type":"string"},"metadata":{"type":["object","null"]},"compatibility":{"type":["string","array"],"items":{"type":"string"}},"allowed-tools":{"description":"Tools that run without asking, such as Read or Bash(git status:*).","type":["string","array","null"],"items":{"type":"string"}},"disallowed-tools":{"type":["string","array","null"],"items":{"type":"string"}},"when_to_use":{"type":"string"},"argument-hint":{"description":"Shown after the name while the user types.","type":["string","array","null"]},"agent":{"type":"string"},"arguments":{"type":["string","array","null"],"items":{"type":"string"}},"paths":{"type":["string","array","null"],"items":{"type":"string"}},"disable-model-invocation":{"enum":[true,false,"true","false","yes","no","on","off",1,0,"1","0"]},"user-invocable":{"enum":[true,false,"true","false","yes","no","on","off",1,0,"1","0"]},"background":{"enum":[true,false,"true","false","yes","no","on","off",1,0,"1","0"]},"model":{"type":"string"},"effort":{"enum":["low","medium","high","xhigh","max"]},"context":{"enum":["fork"]},"shell":{"enum":["bash","powershell"]},"hooks":{"type":["object","array"]},"subtask":{"description":"OpenCode: run the command in a subagent.","type":"boolean"},"version":{"type":["string","number"]}},"additionalProperties":false};const func2 = Object.prototype.hasOwnProperty;function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema6.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema6,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.name !== undefined){let data0 = data.name;if((typeof data0 !== "string") && (data0 !== null)){const err1 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema6.properties.name.type},schema:schema6.properties.name.type,parentSchema:schema6.properties.name,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.description !== undefined){let data1 = data.description;if((typeof data1 !== "string") && (data1 !== null)){const err2 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: schema6.properties.description.type},schema:schema6.properties.description.type,parentSchema:schema6.properties.description,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.license !== undefined){let data2 = data.license;if(typeof data2 !== "string"){const err3 = {instancePath:instancePath+"/license",schemaPath:"#/properties/license/type",keyword:"type",params:{type: "string"},schema:schema6.properties.license.type,parentSchema:schema6.properties.license,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.metadata !== undefined){let data3 = data.metadata;if((!(data3 && typeof data3 == "object" && !Array.isArray(data3))) && (data3 !== null)){const err4 = {instancePath:instancePath+"/metadata",schemaPath:"#/properties/metadata/type",keyword:"type",params:{type: schema6.properties.metadata.type},schema:schema6.properties.metadata.type,parentSchema:schema6.properties.metadata,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.compatibility !== undefined){let data4 = data.compatibility;if((typeof data4 !== "string") && (!(Array.isArray(data4)))){const err5 = {instancePath:instancePath+"/compatibility",schemaPath:"#/properties/compatibility/type",keyword:"type",params:{type: schema6.properties.compatibility.type},schema:schema6.properties.compatibility.type,parentSchema:schema6.properties.compatibility,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(Array.isArray(data4)){const len0 = data4.length;for(let i0=0; i0<len0; i0++){let data5 = data4[i0];if(typeof data5 !== "string"){const err6 = {instancePath:instancePath+"/compatibility/" + i0,schemaPath:"#/properties/compatibility/items/type",keyword:"type",params:{type: "string"},schema:schema6.properties.compatibility.items.type,parentSchema:schema6.properties.compatibility.items,data:data5};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}}if(data["allowed-tools"] !== undefined){let data6 = data["allowed-tools"];if(((typeof data6 !== "string") && (!(Array.isArray(data6)))) && (data6 !== null)){const err7 = {instancePath:instancePath+"/allowed-tools",schemaPath:"#/properties/allowed-tools/type",keyword:"type",params:{type: schema6.properties["allowed-tools"].type},schema:schema6.properties["allowed-tools"].type,parentSchema:schema6.properties["allowed-tools"],data:data6};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(Array.isArray(data6)){const len1 = data6.length;for(let i1=0; i1<len1; i1++){let data7 = data6[i1];if(typeof data7 !== "string"){const err8 = {instancePath:instancePath+"/allowed-tools/" + i1,schemaPath:"#/properties/allowed-tools/items/type",keyword:"type",params:{type: "string"},schema:schema6.properties["allowed-tools"].items.type,parentSchema:schema6.properties["allowed-tools"].items,data:data7};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}}if(data["disallowed-tools"] !== undefined){let data8 = data["disallowed-tools"];if(((typeof data8 !== "string") && (!(Array.isArray(data8)))) && (data8 !== null)){const err9 = {instancePath:instancePath+"/disallowed-tools",schemaPath:"#/properties/disallowed-tools/type",keyword:"type",params:{type: schema6.properties["disallowed-tools"].type},schema:schema6.properties["disallowed-tools"].type,parentSchema:schema6.properties["disallowed-tools"],data:data8};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(Array.isArray(data8)){const len2 = data8.length;for(let i2=0; i2<len2; i2++){let data9 = data8[i2];if(typeof data9 !== "string"){const err10 = {instancePath:instancePath+"/disallowed-tools/" + i2,schemaPath:"#/properties/disallowed-tools/items/type",keyword:"type",params:{type: "string"},schema:schema6.properties["disallowed-tools"].items.type,parentSchema:schema6.properties["disallowed-tools"].items,data:data9};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}}}if(data.when_to_use !== undefined){let data10 = data.when_to_use;if(typeof data10 !== "string"){const err11 = {instancePath:instancePath+"/when_to_use",schemaPath:"#/properties/when_to_use/type",keyword:"type",params:{type: "string"},schema:schema6.properties.when_to_use.type,parentSchema:schema6.properties.when_to_use,data:data10};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data["argument-hint"] !== undefined){let data11 = data["argument-hint"];if(((typeof data11 !== "string") && (!(Array.isArray(data11)))) && (data11 !== null)){const err12 = {instancePath:instancePath+"/argument-hint",schemaPath:"#/properties/argument-hint/type",keyword:"type",params:{type: schema6.properties["argument-hint"].type},schema:schema6.properties["argument-hint"].type,parentSchema:schema6.properties["argument-hint"],data:data11};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.agent !== undefined){let data12 = data.agent;if(typeof data12 !== "string"){const err13 = {instancePath:instancePath+"/agent",schemaPath:"#/properties/agent/type",keyword:"type",params:{type: "string"},schema:schema6.properties.agent.type,parentSchema:schema6.properties.agent,data:data12};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.arguments !== undefined){let data13 = data.arguments;if(((typeof data13 !== "string") && (!(Array.isArray(data13)))) && (data13 !== null)){const err14 = {instancePath:instancePath+"/arguments",schemaPath:"#/properties/arguments/type",keyword:"type",params:{type: schema6.properties.arguments.type},schema:schema6.properties.arguments.type,parentSchema:schema6.properties.arguments,data:data13};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(Array.isArray(data13)){const len3 = data13.length;for(let i3=0; i3<len3; i3++){let data14 = data13[i3];if(typeof data14 !== "string"){const err15 = {instancePath:instancePath+"/arguments/" + i3,schemaPath:"#/properties/arguments/items/type",keyword:"type",params:{type: "string"},schema:schema6.properties.arguments.items.type,parentSchema:schema6.properties.arguments.items,data:data14};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}}}if(data.paths !== undefined){let data15 = data.paths;if(((typeof data15 !== "string") && (!(Array.isArray(data15)))) && (data15 !== null)){const err16 = {instancePath:instancePath+"/paths",schemaPath:"#/properties/paths/type",keyword:"type",params:{type: schema6.properties.paths.type},schema:schema6.properties.paths.type,parentSchema:schema6.properties.paths,data:data15};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if(Array.isArray(data15)){const len4 = data15.length;for(let i4=0; i4<len4; i4++){let data16 = data15[i4];if(typeof data16 !== "string"){const err17 = {instancePath:instancePath+"/paths/" + i4,schemaPath:"#/properties/paths/items/type",keyword:"type",params:{type: "string"},schema:schema6.properties.paths.items.type,parentSchema:schema6.properties.paths.items,data:data16};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}}}if(data["disable-model-invocation"] !== undefined){let data17 = data["disable-model-invocation"];if(!((((((((((((data17 === true) || (data17 === false)) || (data17 === "true")) || (data17 === "false")) || (data17 === "yes")) || (data17 === "no")) || (data17 === "on")) || (data17 === "off")) || (data17 === 1)) || (data17 === 0)) || (data17 === "1")) || (data17 === "0"))){const err18 = {instancePath:instancePath+"/disable-model-invocation",schemaPath:"#/properties/disable-model-invocation/enum",keyword:"enum",params:{allowedValues: schema6.properties["disable-model-invocation"].enum},schema:schema6.properties["disable-model-invocation"].enum,parentSchema:schema6.properties["disable-model-invocation"],data:data17};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data["user-invocable"] !== undefined){let data18 = data["user-invocable"];if(!((((((((((((data18 === true) || (data18 === false)) || (data18 === "true")) || (data18 === "false")) || (data18 === "yes")) || (data18 === "no")) || (data18 === "on")) || (data18 === "off")) || (data18 === 1)) || (data18 === 0)) || (data18 === "1")) || (data18 === "0"))){const err19 = {instancePath:instancePath+"/user-invocable",schemaPath:"#/properties/user-invocable/enum",keyword:"enum",params:{allowedValues: schema6.properties["user-invocable"].enum},schema:schema6.properties["user-invocable"].enum,parentSchema:schema6.properties["user-invocable"],data:data18};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.background !== undefined){let data19 = data.background;if(!((((((((((((data19 === true) || (data19 === false)) || (data19 === "true")) || (data19 === "false")) || (data19 === "yes")) || (data19 === "no")) || (data19 === "on")) || (data19 === "off")) || (data19 === 1)) || (data19 === 0)) || (data19 === "1")) || (data19 === "0"))){const err20 = {instancePath:instancePath+"/background",schemaPath:"#/properties/background/enum",keyword:"enum",params:{allowedValues: schema6.properties.background.enum},schema:schema6.properties.background.enum,parentSchema:schema6.properties.background,data:data19};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data.model !== undefined){let data20 = data.model;if(typeof data20 !== "string"){const err21 = {instancePath:instancePath+"/model",schemaPath:"#/properties/model/type",keyword:"type",params:{type: "string"},schema:schema6.properties.model.type,parentSchema:schema6.properties.model,data:data20};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data.effort !== undefined){let data21 = data.effort;if(!(((((data21 === "low") || (data21 === "medium")) || (data21 === "high")) || (data21 === "xhigh")) || (data21 === "max"))){const err22 = {instancePath:instancePath+"/effort",schemaPath:"#/properties/effort/enum",keyword:"enum",params:{allowedValues: schema6.properties.effort.enum},schema:schema6.properties.effort.enum,parentSchema:schema6.properties.effort,data:data21};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.context !== undefined){let data22 = data.context;if(!(data22 === "fork")){const err23 = {instancePath:instancePath+"/context",schemaPath:"#/properties/context/enum",keyword:"enum",params:{allowedValues: schema6.properties.context.enum},schema:schema6.properties.context.enum,parentSchema:schema6.properties.context,data:data22};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data.shell !== undefined){let data23 = data.shell;if(!((data23 === "bash") || (data23 === "powershell"))){const err24 = {instancePath:instancePath+"/shell",schemaPath:"#/properties/shell/enum",keyword:"enum",params:{allowedValues: schema6.properties.shell.enum},schema:schema6.properties.shell.enum,parentSchema:schema6.properties.shell,data:data23};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data.hooks !== undefined){let data24 = data.hooks;if(!data24 || typeof data24 != "object"){const err25 = {instancePath:instancePath+"/hooks",schemaPath:"#/properties/hooks/type",keyword:"type",params:{type: schema6.properties.hooks.type},schema:schema6.properties.hooks.type,parentSchema:schema6.properties.hooks,data:data24};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.subtask !== undefined){let data25 = data.subtask;if(typeof data25 !== "boolean"){const err26 = {instancePath:instancePath+"/subtask",schemaPath:"#/properties/subtask/type",keyword:"type",params:{type: "boolean"},schema:schema6.properties.subtask.type,parentSchema:schema6.properties.subtask,data:data25};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data.version !== undefined){let data26 = data.version;if((typeof data26 !== "string") && (!((typeof data26 == "number") && (isFinite(data26))))){const err27 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: schema6.properties.version.type},schema:schema6.properties.version.type,parentSchema:schema6.properties.version,data:data26};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}}else {const err28 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema6.type,parentSchema:schema6,data};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}validate21.errors = vErrors;return errors === 0;}exports.agent = validate22;const schema7 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"Frontmatter of an agent","type":"object","properties":{"name":{"description":"Lowercase letters, digits and hyphens.","type":["string","null"]},"description":{"description":"When to hand work to this agent.","type":["string","null"]},"tools":{"description":"The only tools that it may use. Without this key it has them all. A map is the OpenCode form.","type":["string","array","object","null"],"items":{"type":"string"},"additionalProperties":{"type":"boolean"}},"disallowedTools":{"type":["string","array","null"],"items":{"type":"string"}},"skills":{"type":["string","array","null"],"items":{"type":"string"}},"model":{"type":"string"},"effort":{"enum":["low","medium","high","xhigh","max"]},"color":{"type":"string"},"maxTurns":{"type":"integer","minimum":1},"background":{"enum":[true,false,"true","false","yes","no","on","off",1,0,"1","0"]},"initialPrompt":{"type":"string"},"memory":{"enum":["user","project","local"]},"isolation":{"enum":["worktree"]},"permissionMode":{"enum":["default","manual","acceptEdits","auto","dontAsk","bypassPermissions","plan"]},"hooks":{"type":"object"},"mcpServers":{"type":["array","object"]},"mode":{"description":"OpenCode.","enum":["primary","subagent","all"]},"temperature":{"description":"OpenCode and Gemini CLI.","type":"number"},"top_p":{"description":"OpenCode.","type":"number"},"steps":{"description":"OpenCode.","type":"integer","minimum":1},"hidden":{"description":"OpenCode.","type":"boolean"},"disable":{"description":"OpenCode.","type":"boolean"},"permission":{"description":"OpenCode.","type":["object","string"]}},"additionalProperties":false};function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema7.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema7,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.name !== undefined){let data0 = data.name;if((typeof data0 !== "string") && (data0 !== null)){const err1 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema7.properties.name.type},schema:schema7.properties.name.type,parentSchema:schema7.properties.name,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.description !== undefined){let data1 = data.description;if((typeof data1 !== "string") && (data1 !== null)){const err2 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: schema7.properties.description.type},schema:schema7.properties.description.type,parentSchema:schema7.properties.description,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.tools !== undefined){let data2 = data.tools;if((typeof data2 != "object") && (typeof data2 !== "string")){const err3 = {instancePath:instancePath+"/tools",schemaPath:"#/properties/tools/type",keyword:"type",params:{type: schema7.properties.tools.type},schema:schema7.properties.tools.type,parentSchema:schema7.properties.tools,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(typeof data3 !== "string"){const err4 = {instancePath:instancePath+"/tools/" + i0,schemaPath:"#/properties/tools/items/type",keyword:"type",params:{type: "string"},schema:schema7.properties.tools.items.type,parentSchema:schema7.properties.tools.items,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}if(data2 && typeof data2 == "object" && !Array.isArray(data2)){for(const key1 in data2){let data4 = data2[key1];if(typeof data4 !== "boolean"){const err5 = {instancePath:instancePath+"/tools/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/tools/additionalProperties/type",keyword:"type",params:{type: "boolean"},schema:schema7.properties.tools.additionalProperties.type,parentSchema:schema7.properties.tools.additionalProperties,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}}}if(data.disallowedTools !== undefined){let data5 = data.disallowedTools;if(((typeof data5 !== "string") && (!(Array.isArray(data5)))) && (data5 !== null)){const err6 = {instancePath:instancePath+"/disallowedTools",schemaPath:"#/properties/disallowedTools/type",keyword:"type",params:{type: schema7.properties.disallowedTools.type},schema:schema7.properties.disallowedTools.type,parentSchema:schema7.properties.disallowedTools,data:data5};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}if(Array.isArray(data5)){const len1 = data5.length;for(let i1=0; i1<len1; i1++){let data6 = data5[i1];if(typeof data6 !== "string"){const err7 = {instancePath:instancePath+"/disallowedTools/" + i1,schemaPath:"#/properties/disallowedTools/items/type",keyword:"type",params:{type: "string"},schema:schema7.properties.disallowedTools.items.type,parentSchema:schema7.properties.disallowedTools.items,data:data6};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}}if(data.skills !== undefined){let data7 = data.skills;if(((typeof data7 !== "string") && (!(Array.isArray(data7)))) && (data7 !== null)){const err8 = {instancePath:instancePath+"/skills",schemaPath:"#/properties/skills/type",keyword:"type",params:{type: schema7.properties.skills.type},schema:schema7.properties.skills.type,parentSchema:schema7.properties.skills,data:data7};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}if(Array.isArray(data7)){const len2 = data7.length;for(let i2=0; i2<len2; i2++){let data8 = data7[i2];if(typeof data8 !== "string"){const err9 = {instancePath:instancePath+"/skills/" + i2,schemaPath:"#/properties/skills/items/type",keyword:"type",params:{type: "string"},schema:schema7.properties.skills.items.type,parentSchema:schema7.properties.skills.items,data:data8};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}}}if(data.model !== undefined){let data9 = data.model;if(typeof data9 !== "string"){const err10 = {instancePath:instancePath+"/model",schemaPath:"#/properties/model/type",keyword:"type",params:{type: "string"},schema:schema7.properties.model.type,parentSchema:schema7.properties.model,data:data9};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.effort !== undefined){let data10 = data.effort;if(!(((((data10 === "low") || (data10 === "medium")) || (data10 === "high")) || (data10 === "xhigh")) || (data10 === "max"))){const err11 = {instancePath:instancePath+"/effort",schemaPath:"#/properties/effort/enum",keyword:"enum",params:{allowedValues: schema7.properties.effort.enum},schema:schema7.properties.effort.enum,parentSchema:schema7.properties.effort,data:data10};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.color !== undefined){let data11 = data.color;if(typeof data11 !== "string"){const err12 = {instancePath:instancePath+"/color",schemaPath:"#/properties/color/type",keyword:"type",params:{type: "string"},schema:schema7.properties.color.type,parentSchema:schema7.properties.color,data:data11};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.maxTurns !== undefined){let data12 = data.maxTurns;if(!(((typeof data12 == "number") && (!(data12 % 1) && !isNaN(data12))) && (isFinite(data12)))){const err13 = {instancePath:instancePath+"/maxTurns",schemaPath:"#/properties/maxTurns/type",keyword:"type",params:{type: "integer"},schema:schema7.properties.maxTurns.type,parentSchema:schema7.properties.maxTurns,data:data12};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}if((typeof data12 == "number") && (isFinite(data12))){if(data12 < 1 || isNaN(data12)){const err14 = {instancePath:instancePath+"/maxTurns",schemaPath:"#/properties/maxTurns/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema7.properties.maxTurns,data:data12};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}if(data.background !== undefined){let data13 = data.background;if(!((((((((((((data13 === true) || (data13 === false)) || (data13 === "true")) || (data13 === "false")) || (data13 === "yes")) || (data13 === "no")) || (data13 === "on")) || (data13 === "off")) || (data13 === 1)) || (data13 === 0)) || (data13 === "1")) || (data13 === "0"))){const err15 = {instancePath:instancePath+"/background",schemaPath:"#/properties/background/enum",keyword:"enum",params:{allowedValues: schema7.properties.background.enum},schema:schema7.properties.background.enum,parentSchema:schema7.properties.background,data:data13};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.initialPrompt !== undefined){let data14 = data.initialPrompt;if(typeof data14 !== "string"){const err16 = {instancePath:instancePath+"/initialPrompt",schemaPath:"#/properties/initialPrompt/type",keyword:"type",params:{type: "string"},schema:schema7.properties.initialPrompt.type,parentSchema:schema7.properties.initialPrompt,data:data14};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data.memory !== undefined){let data15 = data.memory;if(!(((data15 === "user") || (data15 === "project")) || (data15 === "local"))){const err17 = {instancePath:instancePath+"/memory",schemaPath:"#/properties/memory/enum",keyword:"enum",params:{allowedValues: schema7.properties.memory.enum},schema:schema7.properties.memory.enum,parentSchema:schema7.properties.memory,data:data15};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.isolation !== undefined){let data16 = data.isolation;if(!(data16 === "worktree")){const err18 = {instancePath:instancePath+"/isolation",schemaPath:"#/properties/isolation/enum",keyword:"enum",params:{allowedValues: schema7.properties.isolation.enum},schema:schema7.properties.isolation.enum,parentSchema:schema7.properties.isolation,data:data16};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data.permissionMode !== undefined){let data17 = data.permissionMode;if(!(((((((data17 === "default") || (data17 === "manual")) || (data17 === "acceptEdits")) || (data17 === "auto")) || (data17 === "dontAsk")) || (data17 === "bypassPermissions")) || (data17 === "plan"))){const err19 = {instancePath:instancePath+"/permissionMode",schemaPath:"#/properties/permissionMode/enum",keyword:"enum",params:{allowedValues: schema7.properties.permissionMode.enum},schema:schema7.properties.permissionMode.enum,parentSchema:schema7.properties.permissionMode,data:data17};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.hooks !== undefined){let data18 = data.hooks;if(!(data18 && typeof data18 == "object" && !Array.isArray(data18))){const err20 = {instancePath:instancePath+"/hooks",schemaPath:"#/properties/hooks/type",keyword:"type",params:{type: "object"},schema:schema7.properties.hooks.type,parentSchema:schema7.properties.hooks,data:data18};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data.mcpServers !== undefined){let data19 = data.mcpServers;if(!data19 || typeof data19 != "object"){const err21 = {instancePath:instancePath+"/mcpServers",schemaPath:"#/properties/mcpServers/type",keyword:"type",params:{type: schema7.properties.mcpServers.type},schema:schema7.properties.mcpServers.type,parentSchema:schema7.properties.mcpServers,data:data19};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data.mode !== undefined){let data20 = data.mode;if(!(((data20 === "primary") || (data20 === "subagent")) || (data20 === "all"))){const err22 = {instancePath:instancePath+"/mode",schemaPath:"#/properties/mode/enum",keyword:"enum",params:{allowedValues: schema7.properties.mode.enum},schema:schema7.properties.mode.enum,parentSchema:schema7.properties.mode,data:data20};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.temperature !== undefined){let data21 = data.temperature;if(!((typeof data21 == "number") && (isFinite(data21)))){const err23 = {instancePath:instancePath+"/temperature",schemaPath:"#/properties/temperature/type",keyword:"type",params:{type: "number"},schema:schema7.properties.temperature.type,parentSchema:schema7.properties.temperature,data:data21};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data.top_p !== undefined){let data22 = data.top_p;if(!((typeof data22 == "number") && (isFinite(data22)))){const err24 = {instancePath:instancePath+"/top_p",schemaPath:"#/properties/top_p/type",keyword:"type",params:{type: "number"},schema:schema7.properties.top_p.type,parentSchema:schema7.properties.top_p,data:data22};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data.steps !== undefined){let data23 = data.steps;if(!(((typeof data23 == "number") && (!(data23 % 1) && !isNaN(data23))) && (isFinite(data23)))){const err25 = {instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/type",keyword:"type",params:{type: "integer"},schema:schema7.properties.steps.type,parentSchema:schema7.properties.steps,data:data23};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}if((typeof data23 == "number") && (isFinite(data23))){if(data23 < 1 || isNaN(data23)){const err26 = {instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema7.properties.steps,data:data23};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}}if(data.hidden !== undefined){let data24 = data.hidden;if(typeof data24 !== "boolean"){const err27 = {instancePath:instancePath+"/hidden",schemaPath:"#/properties/hidden/type",keyword:"type",params:{type: "boolean"},schema:schema7.properties.hidden.type,parentSchema:schema7.properties.hidden,data:data24};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data.disable !== undefined){let data25 = data.disable;if(typeof data25 !== "boolean"){const err28 = {instancePath:instancePath+"/disable",schemaPath:"#/properties/disable/type",keyword:"type",params:{type: "boolean"},schema:schema7.properties.disable.type,parentSchema:schema7.properties.disable,data:data25};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data.permission !== undefined){let data26 = data.permission;if((!(data26 && typeof data26 == "object" && !Array.isArray(data26))) && (typeof data26 !== "string")){const err29 = {instancePath:instancePath+"/permission",schemaPath:"#/properties/permission/type",keyword:"type",params:{type: schema7.properties.permission.type},schema:schema7.properties.permission.type,parentSchema:schema7.properties.permission,data:data26};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}}else {const err30 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema7.type,parentSchema:schema7,data};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}validate22.errors = vErrors;return errors === 0;}exports.hooksFile = validate23;const schema8 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"hooks/hooks.json","type":"object","properties":{"$schema":{"type":"string"},"description":{"type":"string"},"hooks":{"$ref":"#/definitions/events"},"modules":{}},"additionalProperties":false,"definitions":{"events":{"type":"object","additionalProperties":{"type":"array","items":{"type":"object","required":["hooks"],"properties":{"matcher":{"description":"Exact names joined by \"|\", or a regular expression.","type":"string"},"description":{"type":"string"},"hooks":{"type":"array","items":{"$ref":"#/definitions/handler"}}},"additionalProperties":false}}},"handler":{"type":"object","required":["type"],"properties":{"type":{"enum":["command","http","mcp_tool","prompt","agent"]},"timeout":{"description":"Seconds.","type":"number","exclusiveMinimum":0},"if":{"type":"string"},"statusMessage":{"type":"string"},"once":{"type":"boolean"},"command":{"type":"string","minLength":1},"args":{"description":"With args, no shell is used.","type":"array","items":{"type":"string"}},"shell":{"enum":["bash","powershell"]},"async":{"type":"boolean"},"asyncRewake":{"type":"boolean"},"rewakeMessage":{"type":"string"},"rewakeSummary":{"type":"string"},"onFailure":{"enum":["continue","block"]},"url":{"type":"string","minLength":1},"headers":{"type":"object","additionalProperties":{"type":"string"}},"allowedEnvVars":{"type":"array","items":{"type":"string"}},"server":{"type":"string","minLength":1},"tool":{"type":"string","minLength":1},"input":{"type":"object"},"prompt":{"type":"string","minLength":1},"model":{"type":"string"},"continueOnBlock":{"type":"boolean"}},"additionalProperties":false,"allOf":[{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["command"]}}},"then":{"required":["command"]}},{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["http"]}}},"then":{"required":["url"]}},{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["mcp_tool"]}}},"then":{"required":["server","tool"]}},{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["prompt","agent"]}}},"then":{"required":["prompt"]}}]}}};const schema9 = {"type":"object","additionalProperties":{"type":"array","items":{"type":"object","required":["hooks"],"properties":{"matcher":{"description":"Exact names joined by \"|\", or a regular expression.","type":"string"},"description":{"type":"string"},"hooks":{"type":"array","items":{"$ref":"#/definitions/handler"}}},"additionalProperties":false}}};const schema10 = {"type":"object","required":["type"],"properties":{"type":{"enum":["command","http","mcp_tool","prompt","agent"]},"timeout":{"description":"Seconds.","type":"number","exclusiveMinimum":0},"if":{"type":"string"},"statusMessage":{"type":"string"},"once":{"type":"boolean"},"command":{"type":"string","minLength":1},"args":{"description":"With args, no shell is used.","type":"array","items":{"type":"string"}},"shell":{"enum":["bash","powershell"]},"async":{"type":"boolean"},"asyncRewake":{"type":"boolean"},"rewakeMessage":{"type":"string"},"rewakeSummary":{"type":"string"},"onFailure":{"enum":["continue","block"]},"url":{"type":"string","minLength":1},"headers":{"type":"object","additionalProperties":{"type":"string"}},"allowedEnvVars":{"type":"array","items":{"type":"string"}},"server":{"type":"string","minLength":1},"tool":{"type":"string","minLength":1},"input":{"type":"object"},"prompt":{"type":"string","minLength":1},"model":{"type":"string"},"continueOnBlock":{"type":"boolean"}},"additionalProperties":false,"allOf":[{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["command"]}}},"then":{"required":["command"]}},{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["http"]}}},"then":{"required":["url"]}},{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["mcp_tool"]}}},"then":{"required":["server","tool"]}},{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["prompt","agent"]}}},"then":{"required":["prompt"]}}]};const func5 = (__webpack_require__(6214)/* ["default"] */ .A);function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;const _errs2 = errors;let valid1 = true;const _errs3 = errors;if(errors === _errs3){if(data && typeof data == "object" && !Array.isArray(data)){let missing0;if((data.type === undefined) && (missing0 = "type")){const err0 = {};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}else {if(data.type !== undefined){if(!(data.type === "command")){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}}else {const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}var _valid0 = _errs3 === errors;errors = _errs2;if(vErrors !== null){if(_errs2){vErrors.length = _errs2;}else {vErrors = null;}}if(_valid0){const _errs6 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.command === undefined){const err3 = {instancePath,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty: "command"},schema:schema10.allOf[0].then.required,parentSchema:schema10.allOf[0].then,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}var _valid0 = _errs6 === errors;valid1 = _valid0;}if(!valid1){const err4 = {instancePath,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword: "then"},schema:schema10.allOf[0].if,parentSchema:schema10.allOf[0],data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}const _errs8 = errors;let valid3 = true;const _errs9 = errors;if(errors === _errs9){if(data && typeof data == "object" && !Array.isArray(data)){let missing1;if((data.type === undefined) && (missing1 = "type")){const err5 = {};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}else {if(data.type !== undefined){if(!(data.type === "http")){const err6 = {};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}}else {const err7 = {};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}var _valid1 = _errs9 === errors;errors = _errs8;if(vErrors !== null){if(_errs8){vErrors.length = _errs8;}else {vErrors = null;}}if(_valid1){const _errs12 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.url === undefined){const err8 = {instancePath,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty: "url"},schema:schema10.allOf[1].then.required,parentSchema:schema10.allOf[1].then,data};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}var _valid1 = _errs12 === errors;valid3 = _valid1;}if(!valid3){const err9 = {instancePath,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword: "then"},schema:schema10.allOf[1].if,parentSchema:schema10.allOf[1],data};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}const _errs14 = errors;let valid5 = true;const _errs15 = errors;if(errors === _errs15){if(data && typeof data == "object" && !Array.isArray(data)){let missing2;if((data.type === undefined) && (missing2 = "type")){const err10 = {};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}else {if(data.type !== undefined){if(!(data.type === "mcp_tool")){const err11 = {};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}}else {const err12 = {};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}var _valid2 = _errs15 === errors;errors = _errs14;if(vErrors !== null){if(_errs14){vErrors.length = _errs14;}else {vErrors = null;}}if(_valid2){const _errs18 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.server === undefined){const err13 = {instancePath,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty: "server"},schema:schema10.allOf[2].then.required,parentSchema:schema10.allOf[2].then,data};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}if(data.tool === undefined){const err14 = {instancePath,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty: "tool"},schema:schema10.allOf[2].then.required,parentSchema:schema10.allOf[2].then,data};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}var _valid2 = _errs18 === errors;valid5 = _valid2;}if(!valid5){const err15 = {instancePath,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword: "then"},schema:schema10.allOf[2].if,parentSchema:schema10.allOf[2],data};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}const _errs20 = errors;let valid7 = true;const _errs21 = errors;if(errors === _errs21){if(data && typeof data == "object" && !Array.isArray(data)){let missing3;if((data.type === undefined) && (missing3 = "type")){const err16 = {};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}else {if(data.type !== undefined){let data3 = data.type;if(!((data3 === "prompt") || (data3 === "agent"))){const err17 = {};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}}}else {const err18 = {};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}var _valid3 = _errs21 === errors;errors = _errs20;if(vErrors !== null){if(_errs20){vErrors.length = _errs20;}else {vErrors = null;}}if(_valid3){const _errs24 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.prompt === undefined){const err19 = {instancePath,schemaPath:"#/allOf/3/then/required",keyword:"required",params:{missingProperty: "prompt"},schema:schema10.allOf[3].then.required,parentSchema:schema10.allOf[3].then,data};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}var _valid3 = _errs24 === errors;valid7 = _valid3;}if(!valid7){const err20 = {instancePath,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword: "then"},schema:schema10.allOf[3].if,parentSchema:schema10.allOf[3],data};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}if(data && typeof data == "object" && !Array.isArray(data)){if(data.type === undefined){const err21 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "type"},schema:schema10.required,parentSchema:schema10,data};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}for(const key0 in data){if(!(func2.call(schema10.properties, key0))){const err22 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema10,data};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.type !== undefined){let data4 = data.type;if(!(((((data4 === "command") || (data4 === "http")) || (data4 === "mcp_tool")) || (data4 === "prompt")) || (data4 === "agent"))){const err23 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.properties.type.enum},schema:schema10.properties.type.enum,parentSchema:schema10.properties.type,data:data4};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data.timeout !== undefined){let data5 = data.timeout;if((typeof data5 == "number") && (isFinite(data5))){if(data5 <= 0 || isNaN(data5)){const err24 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},schema:0,parentSchema:schema10.properties.timeout,data:data5};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}else {const err25 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/type",keyword:"type",params:{type: "number"},schema:schema10.properties.timeout.type,parentSchema:schema10.properties.timeout,data:data5};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.if !== undefined){let data6 = data.if;if(typeof data6 !== "string"){const err26 = {instancePath:instancePath+"/if",schemaPath:"#/properties/if/type",keyword:"type",params:{type: "string"},schema:schema10.properties.if.type,parentSchema:schema10.properties.if,data:data6};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data.statusMessage !== undefined){let data7 = data.statusMessage;if(typeof data7 !== "string"){const err27 = {instancePath:instancePath+"/statusMessage",schemaPath:"#/properties/statusMessage/type",keyword:"type",params:{type: "string"},schema:schema10.properties.statusMessage.type,parentSchema:schema10.properties.statusMessage,data:data7};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data.once !== undefined){let data8 = data.once;if(typeof data8 !== "boolean"){const err28 = {instancePath:instancePath+"/once",schemaPath:"#/properties/once/type",keyword:"type",params:{type: "boolean"},schema:schema10.properties.once.type,parentSchema:schema10.properties.once,data:data8};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data.command !== undefined){let data9 = data.command;if(typeof data9 === "string"){if(func5(data9) < 1){const err29 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema10.properties.command,data:data9};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}else {const err30 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/type",keyword:"type",params:{type: "string"},schema:schema10.properties.command.type,parentSchema:schema10.properties.command,data:data9};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.args !== undefined){let data10 = data.args;if(Array.isArray(data10)){const len0 = data10.length;for(let i0=0; i0<len0; i0++){let data11 = data10[i0];if(typeof data11 !== "string"){const err31 = {instancePath:instancePath+"/args/" + i0,schemaPath:"#/properties/args/items/type",keyword:"type",params:{type: "string"},schema:schema10.properties.args.items.type,parentSchema:schema10.properties.args.items,data:data11};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath:instancePath+"/args",schemaPath:"#/properties/args/type",keyword:"type",params:{type: "array"},schema:schema10.properties.args.type,parentSchema:schema10.properties.args,data:data10};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data.shell !== undefined){let data12 = data.shell;if(!((data12 === "bash") || (data12 === "powershell"))){const err33 = {instancePath:instancePath+"/shell",schemaPath:"#/properties/shell/enum",keyword:"enum",params:{allowedValues: schema10.properties.shell.enum},schema:schema10.properties.shell.enum,parentSchema:schema10.properties.shell,data:data12};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}if(data.async !== undefined){let data13 = data.async;if(typeof data13 !== "boolean"){const err34 = {instancePath:instancePath+"/async",schemaPath:"#/properties/async/type",keyword:"type",params:{type: "boolean"},schema:schema10.properties.async.type,parentSchema:schema10.properties.async,data:data13};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data.asyncRewake !== undefined){let data14 = data.asyncRewake;if(typeof data14 !== "boolean"){const err35 = {instancePath:instancePath+"/asyncRewake",schemaPath:"#/properties/asyncRewake/type",keyword:"type",params:{type: "boolean"},schema:schema10.properties.asyncRewake.type,parentSchema:schema10.properties.asyncRewake,data:data14};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data.rewakeMessage !== undefined){let data15 = data.rewakeMessage;if(typeof data15 !== "string"){const err36 = {instancePath:instancePath+"/rewakeMessage",schemaPath:"#/properties/rewakeMessage/type",keyword:"type",params:{type: "string"},schema:schema10.properties.rewakeMessage.type,parentSchema:schema10.properties.rewakeMessage,data:data15};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}if(data.rewakeSummary !== undefined){let data16 = data.rewakeSummary;if(typeof data16 !== "string"){const err37 = {instancePath:instancePath+"/rewakeSummary",schemaPath:"#/properties/rewakeSummary/type",keyword:"type",params:{type: "string"},schema:schema10.properties.rewakeSummary.type,parentSchema:schema10.properties.rewakeSummary,data:data16};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}if(data.onFailure !== undefined){let data17 = data.onFailure;if(!((data17 === "continue") || (data17 === "block"))){const err38 = {instancePath:instancePath+"/onFailure",schemaPath:"#/properties/onFailure/enum",keyword:"enum",params:{allowedValues: schema10.properties.onFailure.enum},schema:schema10.properties.onFailure.enum,parentSchema:schema10.properties.onFailure,data:data17};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}if(data.url !== undefined){let data18 = data.url;if(typeof data18 === "string"){if(func5(data18) < 1){const err39 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema10.properties.url,data:data18};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}else {const err40 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/type",keyword:"type",params:{type: "string"},schema:schema10.properties.url.type,parentSchema:schema10.properties.url,data:data18};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data.headers !== undefined){let data19 = data.headers;if(data19 && typeof data19 == "object" && !Array.isArray(data19)){for(const key1 in data19){let data20 = data19[key1];if(typeof data20 !== "string"){const err41 = {instancePath:instancePath+"/headers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/headers/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema10.properties.headers.additionalProperties.type,parentSchema:schema10.properties.headers.additionalProperties,data:data20};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}else {const err42 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/type",keyword:"type",params:{type: "object"},schema:schema10.properties.headers.type,parentSchema:schema10.properties.headers,data:data19};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}if(data.allowedEnvVars !== undefined){let data21 = data.allowedEnvVars;if(Array.isArray(data21)){const len1 = data21.length;for(let i1=0; i1<len1; i1++){let data22 = data21[i1];if(typeof data22 !== "string"){const err43 = {instancePath:instancePath+"/allowedEnvVars/" + i1,schemaPath:"#/properties/allowedEnvVars/items/type",keyword:"type",params:{type: "string"},schema:schema10.properties.allowedEnvVars.items.type,parentSchema:schema10.properties.allowedEnvVars.items,data:data22};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}}else {const err44 = {instancePath:instancePath+"/allowedEnvVars",schemaPath:"#/properties/allowedEnvVars/type",keyword:"type",params:{type: "array"},schema:schema10.properties.allowedEnvVars.type,parentSchema:schema10.properties.allowedEnvVars,data:data21};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}if(data.server !== undefined){let data23 = data.server;if(typeof data23 === "string"){if(func5(data23) < 1){const err45 = {instancePath:instancePath+"/server",schemaPath:"#/properties/server/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema10.properties.server,data:data23};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}else {const err46 = {instancePath:instancePath+"/server",schemaPath:"#/properties/server/type",keyword:"type",params:{type: "string"},schema:schema10.properties.server.type,parentSchema:schema10.properties.server,data:data23};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data.tool !== undefined){let data24 = data.tool;if(typeof data24 === "string"){if(func5(data24) < 1){const err47 = {instancePath:instancePath+"/tool",schemaPath:"#/properties/tool/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema10.properties.tool,data:data24};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}else {const err48 = {instancePath:instancePath+"/tool",schemaPath:"#/properties/tool/type",keyword:"type",params:{type: "string"},schema:schema10.properties.tool.type,parentSchema:schema10.properties.tool,data:data24};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}if(data.input !== undefined){let data25 = data.input;if(!(data25 && typeof data25 == "object" && !Array.isArray(data25))){const err49 = {instancePath:instancePath+"/input",schemaPath:"#/properties/input/type",keyword:"type",params:{type: "object"},schema:schema10.properties.input.type,parentSchema:schema10.properties.input,data:data25};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}if(data.prompt !== undefined){let data26 = data.prompt;if(typeof data26 === "string"){if(func5(data26) < 1){const err50 = {instancePath:instancePath+"/prompt",schemaPath:"#/properties/prompt/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema10.properties.prompt,data:data26};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}}else {const err51 = {instancePath:instancePath+"/prompt",schemaPath:"#/properties/prompt/type",keyword:"type",params:{type: "string"},schema:schema10.properties.prompt.type,parentSchema:schema10.properties.prompt,data:data26};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}}if(data.model !== undefined){let data27 = data.model;if(typeof data27 !== "string"){const err52 = {instancePath:instancePath+"/model",schemaPath:"#/properties/model/type",keyword:"type",params:{type: "string"},schema:schema10.properties.model.type,parentSchema:schema10.properties.model,data:data27};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}if(data.continueOnBlock !== undefined){let data28 = data.continueOnBlock;if(typeof data28 !== "boolean"){const err53 = {instancePath:instancePath+"/continueOnBlock",schemaPath:"#/properties/continueOnBlock/type",keyword:"type",params:{type: "boolean"},schema:schema10.properties.continueOnBlock.type,parentSchema:schema10.properties.continueOnBlock,data:data28};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}}else {const err54 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema10.type,parentSchema:schema10,data};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}validate25.errors = vErrors;return errors === 0;}function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){let data0 = data[key0];if(Array.isArray(data0)){const len0 = data0.length;for(let i0=0; i0<len0; i0++){let data1 = data0[i0];if(data1 && typeof data1 == "object" && !Array.isArray(data1)){if(data1.hooks === undefined){const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/additionalProperties/items/required",keyword:"required",params:{missingProperty: "hooks"},schema:schema9.additionalProperties.items.required,parentSchema:schema9.additionalProperties.items,data:data1};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key1 in data1){if(!(((key1 === "matcher") || (key1 === "description")) || (key1 === "hooks"))){const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/additionalProperties/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema9.additionalProperties.items,data:data1};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data1.matcher !== undefined){let data2 = data1.matcher;if(typeof data2 !== "string"){const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/matcher",schemaPath:"#/additionalProperties/items/properties/matcher/type",keyword:"type",params:{type: "string"},schema:schema9.additionalProperties.items.properties.matcher.type,parentSchema:schema9.additionalProperties.items.properties.matcher,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data1.description !== undefined){let data3 = data1.description;if(typeof data3 !== "string"){const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/description",schemaPath:"#/additionalProperties/items/properties/description/type",keyword:"type",params:{type: "string"},schema:schema9.additionalProperties.items.properties.description.type,parentSchema:schema9.additionalProperties.items.properties.description,data:data3};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data1.hooks !== undefined){let data4 = data1.hooks;if(Array.isArray(data4)){const len1 = data4.length;for(let i1=0; i1<len1; i1++){if(!(validate25(data4[i1], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/hooks/" + i1,parentData:data4,parentDataProperty:i1,rootData}))){vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);errors = vErrors.length;}}}else {const err4 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/hooks",schemaPath:"#/additionalProperties/items/properties/hooks/type",keyword:"type",params:{type: "array"},schema:schema9.additionalProperties.items.properties.hooks.type,parentSchema:schema9.additionalProperties.items.properties.hooks,data:data4};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}else {const err5 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/additionalProperties/items/type",keyword:"type",params:{type: "object"},schema:schema9.additionalProperties.items.type,parentSchema:schema9.additionalProperties.items,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}}else {const err6 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/type",keyword:"type",params:{type: "array"},schema:schema9.additionalProperties.type,parentSchema:schema9.additionalProperties,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema9.type,parentSchema:schema9,data};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}validate24.errors = vErrors;return errors === 0;}function validate23(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!((((key0 === "$schema") || (key0 === "description")) || (key0 === "hooks")) || (key0 === "modules"))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema8,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},schema:schema8.properties.$schema.type,parentSchema:schema8.properties.$schema,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.description !== undefined){let data1 = data.description;if(typeof data1 !== "string"){const err2 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},schema:schema8.properties.description.type,parentSchema:schema8.properties.description,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.hooks !== undefined){if(!(validate24(data.hooks, {instancePath:instancePath+"/hooks",parentData:data,parentDataProperty:"hooks",rootData}))){vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);errors = vErrors.length;}}}else {const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema8.type,parentSchema:schema8,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}validate23.errors = vErrors;return errors === 0;}exports.hookEvents = validate28;function validate28(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){let data0 = data[key0];if(Array.isArray(data0)){const len0 = data0.length;for(let i0=0; i0<len0; i0++){let data1 = data0[i0];if(data1 && typeof data1 == "object" && !Array.isArray(data1)){if(data1.hooks === undefined){const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/additionalProperties/items/required",keyword:"required",params:{missingProperty: "hooks"},schema:schema9.additionalProperties.items.required,parentSchema:schema9.additionalProperties.items,data:data1};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key1 in data1){if(!(((key1 === "matcher") || (key1 === "description")) || (key1 === "hooks"))){const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/additionalProperties/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema9.additionalProperties.items,data:data1};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data1.matcher !== undefined){let data2 = data1.matcher;if(typeof data2 !== "string"){const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/matcher",schemaPath:"#/additionalProperties/items/properties/matcher/type",keyword:"type",params:{type: "string"},schema:schema9.additionalProperties.items.properties.matcher.type,parentSchema:schema9.additionalProperties.items.properties.matcher,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data1.description !== undefined){let data3 = data1.description;if(typeof data3 !== "string"){const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/description",schemaPath:"#/additionalProperties/items/properties/description/type",keyword:"type",params:{type: "string"},schema:schema9.additionalProperties.items.properties.description.type,parentSchema:schema9.additionalProperties.items.properties.description,data:data3};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data1.hooks !== undefined){let data4 = data1.hooks;if(Array.isArray(data4)){const len1 = data4.length;for(let i1=0; i1<len1; i1++){if(!(validate25(data4[i1], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/hooks/" + i1,parentData:data4,parentDataProperty:i1,rootData}))){vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);errors = vErrors.length;}}}else {const err4 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0+"/hooks",schemaPath:"#/additionalProperties/items/properties/hooks/type",keyword:"type",params:{type: "array"},schema:schema9.additionalProperties.items.properties.hooks.type,parentSchema:schema9.additionalProperties.items.properties.hooks,data:data4};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}else {const err5 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/additionalProperties/items/type",keyword:"type",params:{type: "object"},schema:schema9.additionalProperties.items.type,parentSchema:schema9.additionalProperties.items,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}}else {const err6 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/type",keyword:"type",params:{type: "array"},schema:schema9.additionalProperties.type,parentSchema:schema9.additionalProperties,data:data0};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema9.type,parentSchema:schema9,data};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}validate28.errors = vErrors;return errors === 0;}exports.server = validate35;const schema14 = {"type":"object","properties":{"type":{"enum":["stdio","http","streamable-http","sse","ws"]},"command":{"description":"One executable. Its arguments go in args.","type":"string","minLength":1},"args":{"type":"array","items":{"type":"string"}},"env":{"type":"object","additionalProperties":{"type":"string"}},"url":{"type":"string","minLength":1},"headers":{"type":"object","additionalProperties":{"type":"string"}},"headersHelper":{"type":"string"},"oauth":{"type":"object","properties":{"clientId":{"type":"string"},"callbackPort":{"type":"number"},"scopes":{"type":"string"},"authServerMetadataUrl":{"type":"string","pattern":"^https://","patternErrorMessage":"must be an https URL"}}},"timeout":{"description":"Milliseconds.","type":"number"},"alwaysLoad":{"type":"boolean"},"description":{"type":"string"}},"additionalProperties":false,"allOf":[{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["http","streamable-http","sse","ws"]}}},"then":{"required":["url"]}},{"if":{"type":"object","required":["type"],"properties":{"type":{"enum":["stdio"]}}},"then":{"required":["command"]}}]};const pattern0 = new RegExp("^https://", "u");function validate35(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;const _errs2 = errors;let valid1 = true;const _errs3 = errors;if(errors === _errs3){if(data && typeof data == "object" && !Array.isArray(data)){let missing0;if((data.type === undefined) && (missing0 = "type")){const err0 = {};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}else {if(data.type !== undefined){let data0 = data.type;if(!((((data0 === "http") || (data0 === "streamable-http")) || (data0 === "sse")) || (data0 === "ws"))){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}}else {const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}var _valid0 = _errs3 === errors;errors = _errs2;if(vErrors !== null){if(_errs2){vErrors.length = _errs2;}else {vErrors = null;}}if(_valid0){const _errs6 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.url === undefined){const err3 = {instancePath,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty: "url"},schema:schema14.allOf[0].then.required,parentSchema:schema14.allOf[0].then,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}var _valid0 = _errs6 === errors;valid1 = _valid0;}if(!valid1){const err4 = {instancePath,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword: "then"},schema:schema14.allOf[0].if,parentSchema:schema14.allOf[0],data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}const _errs8 = errors;let valid3 = true;const _errs9 = errors;if(errors === _errs9){if(data && typeof data == "object" && !Array.isArray(data)){let missing1;if((data.type === undefined) && (missing1 = "type")){const err5 = {};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}else {if(data.type !== undefined){if(!(data.type === "stdio")){const err6 = {};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}}else {const err7 = {};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}var _valid1 = _errs9 === errors;errors = _errs8;if(vErrors !== null){if(_errs8){vErrors.length = _errs8;}else {vErrors = null;}}if(_valid1){const _errs12 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.command === undefined){const err8 = {instancePath,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty: "command"},schema:schema14.allOf[1].then.required,parentSchema:schema14.allOf[1].then,data};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}var _valid1 = _errs12 === errors;valid3 = _valid1;}if(!valid3){const err9 = {instancePath,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword: "then"},schema:schema14.allOf[1].if,parentSchema:schema14.allOf[1],data};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema14.properties, key0))){const err10 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema14,data};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.type !== undefined){let data2 = data.type;if(!(((((data2 === "stdio") || (data2 === "http")) || (data2 === "streamable-http")) || (data2 === "sse")) || (data2 === "ws"))){const err11 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues: schema14.properties.type.enum},schema:schema14.properties.type.enum,parentSchema:schema14.properties.type,data:data2};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.command !== undefined){let data3 = data.command;if(typeof data3 === "string"){if(func5(data3) < 1){const err12 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema14.properties.command,data:data3};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}else {const err13 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/type",keyword:"type",params:{type: "string"},schema:schema14.properties.command.type,parentSchema:schema14.properties.command,data:data3};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.args !== undefined){let data4 = data.args;if(Array.isArray(data4)){const len0 = data4.length;for(let i0=0; i0<len0; i0++){let data5 = data4[i0];if(typeof data5 !== "string"){const err14 = {instancePath:instancePath+"/args/" + i0,schemaPath:"#/properties/args/items/type",keyword:"type",params:{type: "string"},schema:schema14.properties.args.items.type,parentSchema:schema14.properties.args.items,data:data5};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath:instancePath+"/args",schemaPath:"#/properties/args/type",keyword:"type",params:{type: "array"},schema:schema14.properties.args.type,parentSchema:schema14.properties.args,data:data4};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.env !== undefined){let data6 = data.env;if(data6 && typeof data6 == "object" && !Array.isArray(data6)){for(const key1 in data6){let data7 = data6[key1];if(typeof data7 !== "string"){const err16 = {instancePath:instancePath+"/env/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/env/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema14.properties.env.additionalProperties.type,parentSchema:schema14.properties.env.additionalProperties,data:data7};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}else {const err17 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/type",keyword:"type",params:{type: "object"},schema:schema14.properties.env.type,parentSchema:schema14.properties.env,data:data6};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.url !== undefined){let data8 = data.url;if(typeof data8 === "string"){if(func5(data8) < 1){const err18 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema14.properties.url,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}else {const err19 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/type",keyword:"type",params:{type: "string"},schema:schema14.properties.url.type,parentSchema:schema14.properties.url,data:data8};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.headers !== undefined){let data9 = data.headers;if(data9 && typeof data9 == "object" && !Array.isArray(data9)){for(const key2 in data9){let data10 = data9[key2];if(typeof data10 !== "string"){const err20 = {instancePath:instancePath+"/headers/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/headers/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema14.properties.headers.additionalProperties.type,parentSchema:schema14.properties.headers.additionalProperties,data:data10};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}}else {const err21 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/type",keyword:"type",params:{type: "object"},schema:schema14.properties.headers.type,parentSchema:schema14.properties.headers,data:data9};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data.headersHelper !== undefined){let data11 = data.headersHelper;if(typeof data11 !== "string"){const err22 = {instancePath:instancePath+"/headersHelper",schemaPath:"#/properties/headersHelper/type",keyword:"type",params:{type: "string"},schema:schema14.properties.headersHelper.type,parentSchema:schema14.properties.headersHelper,data:data11};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.oauth !== undefined){let data12 = data.oauth;if(data12 && typeof data12 == "object" && !Array.isArray(data12)){if(data12.clientId !== undefined){let data13 = data12.clientId;if(typeof data13 !== "string"){const err23 = {instancePath:instancePath+"/oauth/clientId",schemaPath:"#/properties/oauth/properties/clientId/type",keyword:"type",params:{type: "string"},schema:schema14.properties.oauth.properties.clientId.type,parentSchema:schema14.properties.oauth.properties.clientId,data:data13};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data12.callbackPort !== undefined){let data14 = data12.callbackPort;if(!((typeof data14 == "number") && (isFinite(data14)))){const err24 = {instancePath:instancePath+"/oauth/callbackPort",schemaPath:"#/properties/oauth/properties/callbackPort/type",keyword:"type",params:{type: "number"},schema:schema14.properties.oauth.properties.callbackPort.type,parentSchema:schema14.properties.oauth.properties.callbackPort,data:data14};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data12.scopes !== undefined){let data15 = data12.scopes;if(typeof data15 !== "string"){const err25 = {instancePath:instancePath+"/oauth/scopes",schemaPath:"#/properties/oauth/properties/scopes/type",keyword:"type",params:{type: "string"},schema:schema14.properties.oauth.properties.scopes.type,parentSchema:schema14.properties.oauth.properties.scopes,data:data15};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data12.authServerMetadataUrl !== undefined){let data16 = data12.authServerMetadataUrl;if(typeof data16 === "string"){if(!pattern0.test(data16)){const err26 = {instancePath:instancePath+"/oauth/authServerMetadataUrl",schemaPath:"#/properties/oauth/properties/authServerMetadataUrl/pattern",keyword:"pattern",params:{pattern: "^https://"},schema:"^https://",parentSchema:schema14.properties.oauth.properties.authServerMetadataUrl,data:data16};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}else {const err27 = {instancePath:instancePath+"/oauth/authServerMetadataUrl",schemaPath:"#/properties/oauth/properties/authServerMetadataUrl/type",keyword:"type",params:{type: "string"},schema:schema14.properties.oauth.properties.authServerMetadataUrl.type,parentSchema:schema14.properties.oauth.properties.authServerMetadataUrl,data:data16};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}}else {const err28 = {instancePath:instancePath+"/oauth",schemaPath:"#/properties/oauth/type",keyword:"type",params:{type: "object"},schema:schema14.properties.oauth.type,parentSchema:schema14.properties.oauth,data:data12};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data.timeout !== undefined){let data17 = data.timeout;if(!((typeof data17 == "number") && (isFinite(data17)))){const err29 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/type",keyword:"type",params:{type: "number"},schema:schema14.properties.timeout.type,parentSchema:schema14.properties.timeout,data:data17};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data.alwaysLoad !== undefined){let data18 = data.alwaysLoad;if(typeof data18 !== "boolean"){const err30 = {instancePath:instancePath+"/alwaysLoad",schemaPath:"#/properties/alwaysLoad/type",keyword:"type",params:{type: "boolean"},schema:schema14.properties.alwaysLoad.type,parentSchema:schema14.properties.alwaysLoad,data:data18};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.description !== undefined){let data19 = data.description;if(typeof data19 !== "string"){const err31 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},schema:schema14.properties.description.type,parentSchema:schema14.properties.description,data:data19};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema14.type,parentSchema:schema14,data};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}validate35.errors = vErrors;return errors === 0;}exports.aixServer = validate36;const schema16 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"mcp/NAME.json: one MCP server","type":"object","properties":{"$schema":{"type":"string"},"name":{"description":"Default: the name of the file.","type":"string"},"description":{"type":"string"},"type":{"description":"Taken literally.","enum":["stdio","http","streamable-http","sse","ws"]},"transport":{"description":"\"sse\" means SSE where the URL ends in /sse, and HTTP otherwise.","enum":["stdio","http","streamable-http","sse","ws",""]},"command":{"type":"string"},"args":{"type":"array","items":{"type":"string"}},"env":{"type":"object","additionalProperties":{"type":"string"},"propertyNames":{"minLength":1}},"url":{"type":"string"},"headers":{"type":"object","additionalProperties":{"type":"string"},"propertyNames":{"minLength":1}},"headersHelper":{"type":"string"},"oauth":{"type":"object","properties":{"clientId":{"type":"string"},"callbackPort":{"type":"number"},"scopes":{"type":"string"},"authServerMetadataUrl":{"type":"string","pattern":"^https://","patternErrorMessage":"must be an https URL"}}},"timeout":{"description":"Milliseconds.","type":"number"},"alwaysLoad":{"type":"boolean"},"disabled":{"type":"boolean"},"platforms":{"description":"The operating systems that it runs on. Default: all.","type":"array","items":{"enum":["darwin","linux","windows"]}}},"additionalProperties":false};function validate36(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema16.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema16,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},schema:schema16.properties.$schema.type,parentSchema:schema16.properties.$schema,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.name !== undefined){let data1 = data.name;if(typeof data1 !== "string"){const err2 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},schema:schema16.properties.name.type,parentSchema:schema16.properties.name,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.description !== undefined){let data2 = data.description;if(typeof data2 !== "string"){const err3 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},schema:schema16.properties.description.type,parentSchema:schema16.properties.description,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.type !== undefined){let data3 = data.type;if(!(((((data3 === "stdio") || (data3 === "http")) || (data3 === "streamable-http")) || (data3 === "sse")) || (data3 === "ws"))){const err4 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues: schema16.properties.type.enum},schema:schema16.properties.type.enum,parentSchema:schema16.properties.type,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.transport !== undefined){let data4 = data.transport;if(!((((((data4 === "stdio") || (data4 === "http")) || (data4 === "streamable-http")) || (data4 === "sse")) || (data4 === "ws")) || (data4 === ""))){const err5 = {instancePath:instancePath+"/transport",schemaPath:"#/properties/transport/enum",keyword:"enum",params:{allowedValues: schema16.properties.transport.enum},schema:schema16.properties.transport.enum,parentSchema:schema16.properties.transport,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.command !== undefined){let data5 = data.command;if(typeof data5 !== "string"){const err6 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/type",keyword:"type",params:{type: "string"},schema:schema16.properties.command.type,parentSchema:schema16.properties.command,data:data5};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.args !== undefined){let data6 = data.args;if(Array.isArray(data6)){const len0 = data6.length;for(let i0=0; i0<len0; i0++){let data7 = data6[i0];if(typeof data7 !== "string"){const err7 = {instancePath:instancePath+"/args/" + i0,schemaPath:"#/properties/args/items/type",keyword:"type",params:{type: "string"},schema:schema16.properties.args.items.type,parentSchema:schema16.properties.args.items,data:data7};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}else {const err8 = {instancePath:instancePath+"/args",schemaPath:"#/properties/args/type",keyword:"type",params:{type: "array"},schema:schema16.properties.args.type,parentSchema:schema16.properties.args,data:data6};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.env !== undefined){let data8 = data.env;if(data8 && typeof data8 == "object" && !Array.isArray(data8)){for(const key1 in data8){const _errs18 = errors;if(typeof key1 === "string"){if(func5(key1) < 1){const err9 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/propertyNames/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema16.properties.env.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}var valid3 = _errs18 === errors;if(!valid3){const err10 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/propertyNames",keyword:"propertyNames",params:{propertyName: key1},schema:schema16.properties.env.propertyNames,parentSchema:schema16.properties.env,data:data8};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}for(const key2 in data8){let data9 = data8[key2];if(typeof data9 !== "string"){const err11 = {instancePath:instancePath+"/env/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/env/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema16.properties.env.additionalProperties.type,parentSchema:schema16.properties.env.additionalProperties,data:data9};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/type",keyword:"type",params:{type: "object"},schema:schema16.properties.env.type,parentSchema:schema16.properties.env,data:data8};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.url !== undefined){let data10 = data.url;if(typeof data10 !== "string"){const err13 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/type",keyword:"type",params:{type: "string"},schema:schema16.properties.url.type,parentSchema:schema16.properties.url,data:data10};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.headers !== undefined){let data11 = data.headers;if(data11 && typeof data11 == "object" && !Array.isArray(data11)){for(const key3 in data11){const _errs26 = errors;if(typeof key3 === "string"){if(func5(key3) < 1){const err14 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/propertyNames/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema16.properties.headers.propertyNames,data:key3,propertyName:key3};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}var valid5 = _errs26 === errors;if(!valid5){const err15 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/propertyNames",keyword:"propertyNames",params:{propertyName: key3},schema:schema16.properties.headers.propertyNames,parentSchema:schema16.properties.headers,data:data11};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}for(const key4 in data11){let data12 = data11[key4];if(typeof data12 !== "string"){const err16 = {instancePath:instancePath+"/headers/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/headers/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema16.properties.headers.additionalProperties.type,parentSchema:schema16.properties.headers.additionalProperties,data:data12};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}else {const err17 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/type",keyword:"type",params:{type: "object"},schema:schema16.properties.headers.type,parentSchema:schema16.properties.headers,data:data11};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.headersHelper !== undefined){let data13 = data.headersHelper;if(typeof data13 !== "string"){const err18 = {instancePath:instancePath+"/headersHelper",schemaPath:"#/properties/headersHelper/type",keyword:"type",params:{type: "string"},schema:schema16.properties.headersHelper.type,parentSchema:schema16.properties.headersHelper,data:data13};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data.oauth !== undefined){let data14 = data.oauth;if(data14 && typeof data14 == "object" && !Array.isArray(data14)){if(data14.clientId !== undefined){let data15 = data14.clientId;if(typeof data15 !== "string"){const err19 = {instancePath:instancePath+"/oauth/clientId",schemaPath:"#/properties/oauth/properties/clientId/type",keyword:"type",params:{type: "string"},schema:schema16.properties.oauth.properties.clientId.type,parentSchema:schema16.properties.oauth.properties.clientId,data:data15};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data14.callbackPort !== undefined){let data16 = data14.callbackPort;if(!((typeof data16 == "number") && (isFinite(data16)))){const err20 = {instancePath:instancePath+"/oauth/callbackPort",schemaPath:"#/properties/oauth/properties/callbackPort/type",keyword:"type",params:{type: "number"},schema:schema16.properties.oauth.properties.callbackPort.type,parentSchema:schema16.properties.oauth.properties.callbackPort,data:data16};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data14.scopes !== undefined){let data17 = data14.scopes;if(typeof data17 !== "string"){const err21 = {instancePath:instancePath+"/oauth/scopes",schemaPath:"#/properties/oauth/properties/scopes/type",keyword:"type",params:{type: "string"},schema:schema16.properties.oauth.properties.scopes.type,parentSchema:schema16.properties.oauth.properties.scopes,data:data17};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data14.authServerMetadataUrl !== undefined){let data18 = data14.authServerMetadataUrl;if(typeof data18 === "string"){if(!pattern0.test(data18)){const err22 = {instancePath:instancePath+"/oauth/authServerMetadataUrl",schemaPath:"#/properties/oauth/properties/authServerMetadataUrl/pattern",keyword:"pattern",params:{pattern: "^https://"},schema:"^https://",parentSchema:schema16.properties.oauth.properties.authServerMetadataUrl,data:data18};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}else {const err23 = {instancePath:instancePath+"/oauth/authServerMetadataUrl",schemaPath:"#/properties/oauth/properties/authServerMetadataUrl/type",keyword:"type",params:{type: "string"},schema:schema16.properties.oauth.properties.authServerMetadataUrl.type,parentSchema:schema16.properties.oauth.properties.authServerMetadataUrl,data:data18};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}}else {const err24 = {instancePath:instancePath+"/oauth",schemaPath:"#/properties/oauth/type",keyword:"type",params:{type: "object"},schema:schema16.properties.oauth.type,parentSchema:schema16.properties.oauth,data:data14};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data.timeout !== undefined){let data19 = data.timeout;if(!((typeof data19 == "number") && (isFinite(data19)))){const err25 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/type",keyword:"type",params:{type: "number"},schema:schema16.properties.timeout.type,parentSchema:schema16.properties.timeout,data:data19};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data.alwaysLoad !== undefined){let data20 = data.alwaysLoad;if(typeof data20 !== "boolean"){const err26 = {instancePath:instancePath+"/alwaysLoad",schemaPath:"#/properties/alwaysLoad/type",keyword:"type",params:{type: "boolean"},schema:schema16.properties.alwaysLoad.type,parentSchema:schema16.properties.alwaysLoad,data:data20};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data.disabled !== undefined){let data21 = data.disabled;if(typeof data21 !== "boolean"){const err27 = {instancePath:instancePath+"/disabled",schemaPath:"#/properties/disabled/type",keyword:"type",params:{type: "boolean"},schema:schema16.properties.disabled.type,parentSchema:schema16.properties.disabled,data:data21};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data.platforms !== undefined){let data22 = data.platforms;if(Array.isArray(data22)){const len1 = data22.length;for(let i1=0; i1<len1; i1++){let data23 = data22[i1];if(!(((data23 === "darwin") || (data23 === "linux")) || (data23 === "windows"))){const err28 = {instancePath:instancePath+"/platforms/" + i1,schemaPath:"#/properties/platforms/items/enum",keyword:"enum",params:{allowedValues: schema16.properties.platforms.items.enum},schema:schema16.properties.platforms.items.enum,parentSchema:schema16.properties.platforms.items,data:data23};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}}else {const err29 = {instancePath:instancePath+"/platforms",schemaPath:"#/properties/platforms/type",keyword:"type",params:{type: "array"},schema:schema16.properties.platforms.type,parentSchema:schema16.properties.platforms,data:data22};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}}else {const err30 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema16.type,parentSchema:schema16,data};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}validate36.errors = vErrors;return errors === 0;}exports.languageServers = validate37;const schema17 = {"$schema":"http://json-schema.org/draft-07/schema#","title":".lsp.json","type":"object","additionalProperties":{"$ref":"#/definitions/server"},"definitions":{"server":{"type":"object","required":["command","extensionToLanguage"],"properties":{"command":{"description":"One executable. Its arguments go in args.","type":"string","minLength":1},"extensionToLanguage":{"type":"object","additionalProperties":{"type":"string"},"minProperties":1,"propertyNames":{"type":"string","pattern":"^\\.","patternErrorMessage":"must start with a dot, as in \".ts\""}},"args":{"type":"array","items":{"type":"string"}},"env":{"type":"object","additionalProperties":{"type":"string"}},"transport":{"enum":["stdio","socket"]},"initializationOptions":{},"settings":{},"workspaceFolder":{"type":"string"},"startupTimeout":{"description":"Milliseconds.","type":"number"},"shutdownTimeout":{"description":"Milliseconds.","type":"number"},"maxRestarts":{"type":"number"},"restartOnCrash":{"type":"boolean"},"diagnostics":{}},"additionalProperties":false}}};const schema18 = {"type":"object","required":["command","extensionToLanguage"],"properties":{"command":{"description":"One executable. Its arguments go in args.","type":"string","minLength":1},"extensionToLanguage":{"type":"object","additionalProperties":{"type":"string"},"minProperties":1,"propertyNames":{"type":"string","pattern":"^\\.","patternErrorMessage":"must start with a dot, as in \".ts\""}},"args":{"type":"array","items":{"type":"string"}},"env":{"type":"object","additionalProperties":{"type":"string"}},"transport":{"enum":["stdio","socket"]},"initializationOptions":{},"settings":{},"workspaceFolder":{"type":"string"},"startupTimeout":{"description":"Milliseconds.","type":"number"},"shutdownTimeout":{"description":"Milliseconds.","type":"number"},"maxRestarts":{"type":"number"},"restartOnCrash":{"type":"boolean"},"diagnostics":{}},"additionalProperties":false};const pattern3 = new RegExp("^\\.", "u");function validate38(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.command === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "command"},schema:schema18.required,parentSchema:schema18,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.extensionToLanguage === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "extensionToLanguage"},schema:schema18.required,parentSchema:schema18,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}for(const key0 in data){if(!(func2.call(schema18.properties, key0))){const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema18,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.command !== undefined){let data0 = data.command;if(typeof data0 === "string"){if(func5(data0) < 1){const err3 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema18.properties.command,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}else {const err4 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/type",keyword:"type",params:{type: "string"},schema:schema18.properties.command.type,parentSchema:schema18.properties.command,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.extensionToLanguage !== undefined){let data1 = data.extensionToLanguage;if(data1 && typeof data1 == "object" && !Array.isArray(data1)){if(Object.keys(data1).length < 1){const err5 = {instancePath:instancePath+"/extensionToLanguage",schemaPath:"#/properties/extensionToLanguage/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema18.properties.extensionToLanguage,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}for(const key1 in data1){const _errs6 = errors;if(typeof key1 === "string"){if(!pattern3.test(key1)){const err6 = {instancePath:instancePath+"/extensionToLanguage",schemaPath:"#/properties/extensionToLanguage/propertyNames/pattern",keyword:"pattern",params:{pattern: "^\\."},schema:"^\\.",parentSchema:schema18.properties.extensionToLanguage.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}else {const err7 = {instancePath:instancePath+"/extensionToLanguage",schemaPath:"#/properties/extensionToLanguage/propertyNames/type",keyword:"type",params:{type: "string"},schema:schema18.properties.extensionToLanguage.propertyNames.type,parentSchema:schema18.properties.extensionToLanguage.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}var valid1 = _errs6 === errors;if(!valid1){const err8 = {instancePath:instancePath+"/extensionToLanguage",schemaPath:"#/properties/extensionToLanguage/propertyNames",keyword:"propertyNames",params:{propertyName: key1},schema:schema18.properties.extensionToLanguage.propertyNames,parentSchema:schema18.properties.extensionToLanguage,data:data1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}for(const key2 in data1){let data2 = data1[key2];if(typeof data2 !== "string"){const err9 = {instancePath:instancePath+"/extensionToLanguage/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/extensionToLanguage/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema18.properties.extensionToLanguage.additionalProperties.type,parentSchema:schema18.properties.extensionToLanguage.additionalProperties,data:data2};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}}else {const err10 = {instancePath:instancePath+"/extensionToLanguage",schemaPath:"#/properties/extensionToLanguage/type",keyword:"type",params:{type: "object"},schema:schema18.properties.extensionToLanguage.type,parentSchema:schema18.properties.extensionToLanguage,data:data1};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.args !== undefined){let data3 = data.args;if(Array.isArray(data3)){const len0 = data3.length;for(let i0=0; i0<len0; i0++){let data4 = data3[i0];if(typeof data4 !== "string"){const err11 = {instancePath:instancePath+"/args/" + i0,schemaPath:"#/properties/args/items/type",keyword:"type",params:{type: "string"},schema:schema18.properties.args.items.type,parentSchema:schema18.properties.args.items,data:data4};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/args",schemaPath:"#/properties/args/type",keyword:"type",params:{type: "array"},schema:schema18.properties.args.type,parentSchema:schema18.properties.args,data:data3};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.env !== undefined){let data5 = data.env;if(data5 && typeof data5 == "object" && !Array.isArray(data5)){for(const key3 in data5){let data6 = data5[key3];if(typeof data6 !== "string"){const err13 = {instancePath:instancePath+"/env/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/env/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema18.properties.env.additionalProperties.type,parentSchema:schema18.properties.env.additionalProperties,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}else {const err14 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/type",keyword:"type",params:{type: "object"},schema:schema18.properties.env.type,parentSchema:schema18.properties.env,data:data5};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data.transport !== undefined){let data7 = data.transport;if(!((data7 === "stdio") || (data7 === "socket"))){const err15 = {instancePath:instancePath+"/transport",schemaPath:"#/properties/transport/enum",keyword:"enum",params:{allowedValues: schema18.properties.transport.enum},schema:schema18.properties.transport.enum,parentSchema:schema18.properties.transport,data:data7};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.workspaceFolder !== undefined){let data8 = data.workspaceFolder;if(typeof data8 !== "string"){const err16 = {instancePath:instancePath+"/workspaceFolder",schemaPath:"#/properties/workspaceFolder/type",keyword:"type",params:{type: "string"},schema:schema18.properties.workspaceFolder.type,parentSchema:schema18.properties.workspaceFolder,data:data8};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data.startupTimeout !== undefined){let data9 = data.startupTimeout;if(!((typeof data9 == "number") && (isFinite(data9)))){const err17 = {instancePath:instancePath+"/startupTimeout",schemaPath:"#/properties/startupTimeout/type",keyword:"type",params:{type: "number"},schema:schema18.properties.startupTimeout.type,parentSchema:schema18.properties.startupTimeout,data:data9};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.shutdownTimeout !== undefined){let data10 = data.shutdownTimeout;if(!((typeof data10 == "number") && (isFinite(data10)))){const err18 = {instancePath:instancePath+"/shutdownTimeout",schemaPath:"#/properties/shutdownTimeout/type",keyword:"type",params:{type: "number"},schema:schema18.properties.shutdownTimeout.type,parentSchema:schema18.properties.shutdownTimeout,data:data10};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data.maxRestarts !== undefined){let data11 = data.maxRestarts;if(!((typeof data11 == "number") && (isFinite(data11)))){const err19 = {instancePath:instancePath+"/maxRestarts",schemaPath:"#/properties/maxRestarts/type",keyword:"type",params:{type: "number"},schema:schema18.properties.maxRestarts.type,parentSchema:schema18.properties.maxRestarts,data:data11};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.restartOnCrash !== undefined){let data12 = data.restartOnCrash;if(typeof data12 !== "boolean"){const err20 = {instancePath:instancePath+"/restartOnCrash",schemaPath:"#/properties/restartOnCrash/type",keyword:"type",params:{type: "boolean"},schema:schema18.properties.restartOnCrash.type,parentSchema:schema18.properties.restartOnCrash,data:data12};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}}else {const err21 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema18.type,parentSchema:schema18,data};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}validate38.errors = vErrors;return errors === 0;}function validate37(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(validate38(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){vErrors = vErrors === null ? validate38.errors : vErrors.concat(validate38.errors);errors = vErrors.length;}}}else {const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema17.type,parentSchema:schema17,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate37.errors = vErrors;return errors === 0;}exports.plugin = validate40;const schema19 = {"$schema":"http://json-schema.org/draft-07/schema#","title":".claude-plugin/plugin.json","type":"object","required":["name"],"properties":{"$schema":{"type":"string"},"name":{"description":"Kebab-case.","type":"string","minLength":1},"version":{"description":"While it stays the same, Claude Code does not update the plugin.","type":"string"},"description":{"type":"string"},"displayName":{"type":"string"},"author":{"type":"object","required":["name"],"properties":{"name":{"type":"string","minLength":1},"email":{"type":"string"},"url":{"type":"string"}}},"homepage":{"type":"string","pattern":"^[A-Za-z][A-Za-z0-9+.-]*://","patternErrorMessage":"must be a URL"},"repository":{"type":"string"},"license":{"type":"string"},"keywords":{"type":"array","items":{"type":"string"}},"commands":{"description":"Replaces commands/.","type":["string","array","object"],"items":{"type":"string"},"additionalProperties":{"type":"object","properties":{"source":{"type":"string"},"content":{"type":"string"},"description":{"type":"string"}}}},"agents":{"description":"Markdown files. Replaces agents/.","type":["string","array"],"items":{"type":"string"}},"skills":{"description":"Directories. Adds to skills/.","type":["string","array"],"items":{"type":"string"}},"hooks":{"type":["string","array","object"],"items":{"type":["string","object"]},"if":{"type":"object"},"then":{"$ref":"hooks.schema.json#/definitions/events"}},"mcpServers":{"type":["string","array","object"],"items":{"type":["string","object"]},"if":{"type":"object"},"then":{"$ref":"mcp.schema.json#/definitions/servers"}},"lspServers":{"type":["string","array","object"],"items":{"type":["string","object"]},"if":{"type":"object"},"then":{"$ref":"lsp.schema.json"}},"outputStyles":{"type":["string","array"],"items":{"type":"string"}},"workflows":{"type":["string","array"],"items":{"type":"string"}},"experimental":{"type":"object","properties":{"themes":{"type":["string","array"],"items":{"type":"string"}},"monitors":{"type":["string","array"]}}},"userConfig":{"type":"object","additionalProperties":{"type":"object","required":["type","title","description"],"properties":{"type":{"enum":["string","number","boolean","directory","file"]},"title":{"type":"string"},"description":{"type":"string"},"sensitive":{"type":"boolean"},"required":{"type":"boolean"},"default":{},"multiple":{"type":"boolean"},"min":{"type":"number"},"max":{"type":"number"},"options":{"type":"array"}},"additionalProperties":false}},"dependencies":{"type":"array","items":{"type":["string","object"],"required":["name"],"properties":{"name":{"type":"string"},"version":{"type":"string"}}}},"defaultEnabled":{"type":"boolean"},"channels":{"type":"array"},"types":{"type":"string"},"metadata":{"type":"object"},"settings":{"type":"object"},"engines":{"type":"object"},"binaries":{"type":"object"},"icon":{},"screenshots":{},"documentationUrl":{},"supportUrl":{},"privacyPolicyUrl":{},"termsOfServiceUrl":{},"network":{"description":"The hosts that the plugin reaches.","type":"object"}},"additionalProperties":false};const pattern4 = new RegExp("^[A-Za-z][A-Za-z0-9+.-]*://", "u");const schema13 = {"type":"object","additionalProperties":{"$ref":"#/definitions/server"}};function validate32(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;const _errs2 = errors;let valid1 = true;const _errs3 = errors;if(errors === _errs3){if(data && typeof data == "object" && !Array.isArray(data)){let missing0;if((data.type === undefined) && (missing0 = "type")){const err0 = {};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}else {if(data.type !== undefined){let data0 = data.type;if(!((((data0 === "http") || (data0 === "streamable-http")) || (data0 === "sse")) || (data0 === "ws"))){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}}else {const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}var _valid0 = _errs3 === errors;errors = _errs2;if(vErrors !== null){if(_errs2){vErrors.length = _errs2;}else {vErrors = null;}}if(_valid0){const _errs6 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.url === undefined){const err3 = {instancePath,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty: "url"},schema:schema14.allOf[0].then.required,parentSchema:schema14.allOf[0].then,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}var _valid0 = _errs6 === errors;valid1 = _valid0;}if(!valid1){const err4 = {instancePath,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword: "then"},schema:schema14.allOf[0].if,parentSchema:schema14.allOf[0],data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}const _errs8 = errors;let valid3 = true;const _errs9 = errors;if(errors === _errs9){if(data && typeof data == "object" && !Array.isArray(data)){let missing1;if((data.type === undefined) && (missing1 = "type")){const err5 = {};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}else {if(data.type !== undefined){if(!(data.type === "stdio")){const err6 = {};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}}else {const err7 = {};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}var _valid1 = _errs9 === errors;errors = _errs8;if(vErrors !== null){if(_errs8){vErrors.length = _errs8;}else {vErrors = null;}}if(_valid1){const _errs12 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.command === undefined){const err8 = {instancePath,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty: "command"},schema:schema14.allOf[1].then.required,parentSchema:schema14.allOf[1].then,data};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}var _valid1 = _errs12 === errors;valid3 = _valid1;}if(!valid3){const err9 = {instancePath,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword: "then"},schema:schema14.allOf[1].if,parentSchema:schema14.allOf[1],data};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema14.properties, key0))){const err10 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema14,data};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.type !== undefined){let data2 = data.type;if(!(((((data2 === "stdio") || (data2 === "http")) || (data2 === "streamable-http")) || (data2 === "sse")) || (data2 === "ws"))){const err11 = {instancePath:instancePath+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues: schema14.properties.type.enum},schema:schema14.properties.type.enum,parentSchema:schema14.properties.type,data:data2};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.command !== undefined){let data3 = data.command;if(typeof data3 === "string"){if(func5(data3) < 1){const err12 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema14.properties.command,data:data3};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}else {const err13 = {instancePath:instancePath+"/command",schemaPath:"#/properties/command/type",keyword:"type",params:{type: "string"},schema:schema14.properties.command.type,parentSchema:schema14.properties.command,data:data3};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.args !== undefined){let data4 = data.args;if(Array.isArray(data4)){const len0 = data4.length;for(let i0=0; i0<len0; i0++){let data5 = data4[i0];if(typeof data5 !== "string"){const err14 = {instancePath:instancePath+"/args/" + i0,schemaPath:"#/properties/args/items/type",keyword:"type",params:{type: "string"},schema:schema14.properties.args.items.type,parentSchema:schema14.properties.args.items,data:data5};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath:instancePath+"/args",schemaPath:"#/properties/args/type",keyword:"type",params:{type: "array"},schema:schema14.properties.args.type,parentSchema:schema14.properties.args,data:data4};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.env !== undefined){let data6 = data.env;if(data6 && typeof data6 == "object" && !Array.isArray(data6)){for(const key1 in data6){let data7 = data6[key1];if(typeof data7 !== "string"){const err16 = {instancePath:instancePath+"/env/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/env/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema14.properties.env.additionalProperties.type,parentSchema:schema14.properties.env.additionalProperties,data:data7};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}}else {const err17 = {instancePath:instancePath+"/env",schemaPath:"#/properties/env/type",keyword:"type",params:{type: "object"},schema:schema14.properties.env.type,parentSchema:schema14.properties.env,data:data6};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.url !== undefined){let data8 = data.url;if(typeof data8 === "string"){if(func5(data8) < 1){const err18 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema14.properties.url,data:data8};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}else {const err19 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/type",keyword:"type",params:{type: "string"},schema:schema14.properties.url.type,parentSchema:schema14.properties.url,data:data8};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.headers !== undefined){let data9 = data.headers;if(data9 && typeof data9 == "object" && !Array.isArray(data9)){for(const key2 in data9){let data10 = data9[key2];if(typeof data10 !== "string"){const err20 = {instancePath:instancePath+"/headers/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/headers/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema14.properties.headers.additionalProperties.type,parentSchema:schema14.properties.headers.additionalProperties,data:data10};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}}else {const err21 = {instancePath:instancePath+"/headers",schemaPath:"#/properties/headers/type",keyword:"type",params:{type: "object"},schema:schema14.properties.headers.type,parentSchema:schema14.properties.headers,data:data9};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data.headersHelper !== undefined){let data11 = data.headersHelper;if(typeof data11 !== "string"){const err22 = {instancePath:instancePath+"/headersHelper",schemaPath:"#/properties/headersHelper/type",keyword:"type",params:{type: "string"},schema:schema14.properties.headersHelper.type,parentSchema:schema14.properties.headersHelper,data:data11};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data.oauth !== undefined){let data12 = data.oauth;if(data12 && typeof data12 == "object" && !Array.isArray(data12)){if(data12.clientId !== undefined){let data13 = data12.clientId;if(typeof data13 !== "string"){const err23 = {instancePath:instancePath+"/oauth/clientId",schemaPath:"#/properties/oauth/properties/clientId/type",keyword:"type",params:{type: "string"},schema:schema14.properties.oauth.properties.clientId.type,parentSchema:schema14.properties.oauth.properties.clientId,data:data13};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data12.callbackPort !== undefined){let data14 = data12.callbackPort;if(!((typeof data14 == "number") && (isFinite(data14)))){const err24 = {instancePath:instancePath+"/oauth/callbackPort",schemaPath:"#/properties/oauth/properties/callbackPort/type",keyword:"type",params:{type: "number"},schema:schema14.properties.oauth.properties.callbackPort.type,parentSchema:schema14.properties.oauth.properties.callbackPort,data:data14};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data12.scopes !== undefined){let data15 = data12.scopes;if(typeof data15 !== "string"){const err25 = {instancePath:instancePath+"/oauth/scopes",schemaPath:"#/properties/oauth/properties/scopes/type",keyword:"type",params:{type: "string"},schema:schema14.properties.oauth.properties.scopes.type,parentSchema:schema14.properties.oauth.properties.scopes,data:data15};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data12.authServerMetadataUrl !== undefined){let data16 = data12.authServerMetadataUrl;if(typeof data16 === "string"){if(!pattern0.test(data16)){const err26 = {instancePath:instancePath+"/oauth/authServerMetadataUrl",schemaPath:"#/properties/oauth/properties/authServerMetadataUrl/pattern",keyword:"pattern",params:{pattern: "^https://"},schema:"^https://",parentSchema:schema14.properties.oauth.properties.authServerMetadataUrl,data:data16};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}else {const err27 = {instancePath:instancePath+"/oauth/authServerMetadataUrl",schemaPath:"#/properties/oauth/properties/authServerMetadataUrl/type",keyword:"type",params:{type: "string"},schema:schema14.properties.oauth.properties.authServerMetadataUrl.type,parentSchema:schema14.properties.oauth.properties.authServerMetadataUrl,data:data16};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}}else {const err28 = {instancePath:instancePath+"/oauth",schemaPath:"#/properties/oauth/type",keyword:"type",params:{type: "object"},schema:schema14.properties.oauth.type,parentSchema:schema14.properties.oauth,data:data12};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data.timeout !== undefined){let data17 = data.timeout;if(!((typeof data17 == "number") && (isFinite(data17)))){const err29 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/type",keyword:"type",params:{type: "number"},schema:schema14.properties.timeout.type,parentSchema:schema14.properties.timeout,data:data17};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data.alwaysLoad !== undefined){let data18 = data.alwaysLoad;if(typeof data18 !== "boolean"){const err30 = {instancePath:instancePath+"/alwaysLoad",schemaPath:"#/properties/alwaysLoad/type",keyword:"type",params:{type: "boolean"},schema:schema14.properties.alwaysLoad.type,parentSchema:schema14.properties.alwaysLoad,data:data18};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.description !== undefined){let data19 = data.description;if(typeof data19 !== "string"){const err31 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},schema:schema14.properties.description.type,parentSchema:schema14.properties.description,data:data19};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema14.type,parentSchema:schema14,data};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}validate32.errors = vErrors;return errors === 0;}function validate42(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(validate32(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){vErrors = vErrors === null ? validate32.errors : vErrors.concat(validate32.errors);errors = vErrors.length;}}}else {const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema13.type,parentSchema:schema13,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate42.errors = vErrors;return errors === 0;}function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},schema:schema19.required,parentSchema:schema19,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}for(const key0 in data){if(!(func2.call(schema19.properties, key0))){const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema19,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(typeof data0 !== "string"){const err2 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},schema:schema19.properties.$schema.type,parentSchema:schema19.properties.$schema,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.name !== undefined){let data1 = data.name;if(typeof data1 === "string"){if(func5(data1) < 1){const err3 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema19.properties.name,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}else {const err4 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},schema:schema19.properties.name.type,parentSchema:schema19.properties.name,data:data1};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.version !== undefined){let data2 = data.version;if(typeof data2 !== "string"){const err5 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "string"},schema:schema19.properties.version.type,parentSchema:schema19.properties.version,data:data2};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.description !== undefined){let data3 = data.description;if(typeof data3 !== "string"){const err6 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},schema:schema19.properties.description.type,parentSchema:schema19.properties.description,data:data3};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.displayName !== undefined){let data4 = data.displayName;if(typeof data4 !== "string"){const err7 = {instancePath:instancePath+"/displayName",schemaPath:"#/properties/displayName/type",keyword:"type",params:{type: "string"},schema:schema19.properties.displayName.type,parentSchema:schema19.properties.displayName,data:data4};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.author !== undefined){let data5 = data.author;if(data5 && typeof data5 == "object" && !Array.isArray(data5)){if(data5.name === undefined){const err8 = {instancePath:instancePath+"/author",schemaPath:"#/properties/author/required",keyword:"required",params:{missingProperty: "name"},schema:schema19.properties.author.required,parentSchema:schema19.properties.author,data:data5};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}if(data5.name !== undefined){let data6 = data5.name;if(typeof data6 === "string"){if(func5(data6) < 1){const err9 = {instancePath:instancePath+"/author/name",schemaPath:"#/properties/author/properties/name/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema19.properties.author.properties.name,data:data6};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}else {const err10 = {instancePath:instancePath+"/author/name",schemaPath:"#/properties/author/properties/name/type",keyword:"type",params:{type: "string"},schema:schema19.properties.author.properties.name.type,parentSchema:schema19.properties.author.properties.name,data:data6};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data5.email !== undefined){let data7 = data5.email;if(typeof data7 !== "string"){const err11 = {instancePath:instancePath+"/author/email",schemaPath:"#/properties/author/properties/email/type",keyword:"type",params:{type: "string"},schema:schema19.properties.author.properties.email.type,parentSchema:schema19.properties.author.properties.email,data:data7};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data5.url !== undefined){let data8 = data5.url;if(typeof data8 !== "string"){const err12 = {instancePath:instancePath+"/author/url",schemaPath:"#/properties/author/properties/url/type",keyword:"type",params:{type: "string"},schema:schema19.properties.author.properties.url.type,parentSchema:schema19.properties.author.properties.url,data:data8};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}}else {const err13 = {instancePath:instancePath+"/author",schemaPath:"#/properties/author/type",keyword:"type",params:{type: "object"},schema:schema19.properties.author.type,parentSchema:schema19.properties.author,data:data5};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.homepage !== undefined){let data9 = data.homepage;if(typeof data9 === "string"){if(!pattern4.test(data9)){const err14 = {instancePath:instancePath+"/homepage",schemaPath:"#/properties/homepage/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z][A-Za-z0-9+.-]*://"},schema:"^[A-Za-z][A-Za-z0-9+.-]*://",parentSchema:schema19.properties.homepage,data:data9};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}else {const err15 = {instancePath:instancePath+"/homepage",schemaPath:"#/properties/homepage/type",keyword:"type",params:{type: "string"},schema:schema19.properties.homepage.type,parentSchema:schema19.properties.homepage,data:data9};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.repository !== undefined){let data10 = data.repository;if(typeof data10 !== "string"){const err16 = {instancePath:instancePath+"/repository",schemaPath:"#/properties/repository/type",keyword:"type",params:{type: "string"},schema:schema19.properties.repository.type,parentSchema:schema19.properties.repository,data:data10};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data.license !== undefined){let data11 = data.license;if(typeof data11 !== "string"){const err17 = {instancePath:instancePath+"/license",schemaPath:"#/properties/license/type",keyword:"type",params:{type: "string"},schema:schema19.properties.license.type,parentSchema:schema19.properties.license,data:data11};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data.keywords !== undefined){let data12 = data.keywords;if(Array.isArray(data12)){const len0 = data12.length;for(let i0=0; i0<len0; i0++){let data13 = data12[i0];if(typeof data13 !== "string"){const err18 = {instancePath:instancePath+"/keywords/" + i0,schemaPath:"#/properties/keywords/items/type",keyword:"type",params:{type: "string"},schema:schema19.properties.keywords.items.type,parentSchema:schema19.properties.keywords.items,data:data13};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}}else {const err19 = {instancePath:instancePath+"/keywords",schemaPath:"#/properties/keywords/type",keyword:"type",params:{type: "array"},schema:schema19.properties.keywords.type,parentSchema:schema19.properties.keywords,data:data12};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.commands !== undefined){let data14 = data.commands;if((!data14 || typeof data14 != "object") && (typeof data14 !== "string")){const err20 = {instancePath:instancePath+"/commands",schemaPath:"#/properties/commands/type",keyword:"type",params:{type: schema19.properties.commands.type},schema:schema19.properties.commands.type,parentSchema:schema19.properties.commands,data:data14};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}if(Array.isArray(data14)){const len1 = data14.length;for(let i1=0; i1<len1; i1++){let data15 = data14[i1];if(typeof data15 !== "string"){const err21 = {instancePath:instancePath+"/commands/" + i1,schemaPath:"#/properties/commands/items/type",keyword:"type",params:{type: "string"},schema:schema19.properties.commands.items.type,parentSchema:schema19.properties.commands.items,data:data15};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}}if(data14 && typeof data14 == "object" && !Array.isArray(data14)){for(const key1 in data14){let data16 = data14[key1];if(data16 && typeof data16 == "object" && !Array.isArray(data16)){if(data16.source !== undefined){let data17 = data16.source;if(typeof data17 !== "string"){const err22 = {instancePath:instancePath+"/commands/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/properties/commands/additionalProperties/properties/source/type",keyword:"type",params:{type: "string"},schema:schema19.properties.commands.additionalProperties.properties.source.type,parentSchema:schema19.properties.commands.additionalProperties.properties.source,data:data17};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}if(data16.content !== undefined){let data18 = data16.content;if(typeof data18 !== "string"){const err23 = {instancePath:instancePath+"/commands/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/content",schemaPath:"#/properties/commands/additionalProperties/properties/content/type",keyword:"type",params:{type: "string"},schema:schema19.properties.commands.additionalProperties.properties.content.type,parentSchema:schema19.properties.commands.additionalProperties.properties.content,data:data18};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data16.description !== undefined){let data19 = data16.description;if(typeof data19 !== "string"){const err24 = {instancePath:instancePath+"/commands/" + key1.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/commands/additionalProperties/properties/description/type",keyword:"type",params:{type: "string"},schema:schema19.properties.commands.additionalProperties.properties.description.type,parentSchema:schema19.properties.commands.additionalProperties.properties.description,data:data19};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath:instancePath+"/commands/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/commands/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema19.properties.commands.additionalProperties.type,parentSchema:schema19.properties.commands.additionalProperties,data:data16};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}}}if(data.agents !== undefined){let data20 = data.agents;if((typeof data20 !== "string") && (!(Array.isArray(data20)))){const err26 = {instancePath:instancePath+"/agents",schemaPath:"#/properties/agents/type",keyword:"type",params:{type: schema19.properties.agents.type},schema:schema19.properties.agents.type,parentSchema:schema19.properties.agents,data:data20};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}if(Array.isArray(data20)){const len2 = data20.length;for(let i2=0; i2<len2; i2++){let data21 = data20[i2];if(typeof data21 !== "string"){const err27 = {instancePath:instancePath+"/agents/" + i2,schemaPath:"#/properties/agents/items/type",keyword:"type",params:{type: "string"},schema:schema19.properties.agents.items.type,parentSchema:schema19.properties.agents.items,data:data21};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}}}if(data.skills !== undefined){let data22 = data.skills;if((typeof data22 !== "string") && (!(Array.isArray(data22)))){const err28 = {instancePath:instancePath+"/skills",schemaPath:"#/properties/skills/type",keyword:"type",params:{type: schema19.properties.skills.type},schema:schema19.properties.skills.type,parentSchema:schema19.properties.skills,data:data22};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if(Array.isArray(data22)){const len3 = data22.length;for(let i3=0; i3<len3; i3++){let data23 = data22[i3];if(typeof data23 !== "string"){const err29 = {instancePath:instancePath+"/skills/" + i3,schemaPath:"#/properties/skills/items/type",keyword:"type",params:{type: "string"},schema:schema19.properties.skills.items.type,parentSchema:schema19.properties.skills.items,data:data23};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}}}if(data.hooks !== undefined){let data24 = data.hooks;if((!data24 || typeof data24 != "object") && (typeof data24 !== "string")){const err30 = {instancePath:instancePath+"/hooks",schemaPath:"#/properties/hooks/type",keyword:"type",params:{type: schema19.properties.hooks.type},schema:schema19.properties.hooks.type,parentSchema:schema19.properties.hooks,data:data24};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}const _errs53 = errors;let valid12 = true;const _errs54 = errors;if(!(data24 && typeof data24 == "object" && !Array.isArray(data24))){const err31 = {};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}var _valid0 = _errs54 === errors;errors = _errs53;if(vErrors !== null){if(_errs53){vErrors.length = _errs53;}else {vErrors = null;}}if(_valid0){const _errs56 = errors;if(!(validate28(data24, {instancePath:instancePath+"/hooks",parentData:data,parentDataProperty:"hooks",rootData}))){vErrors = vErrors === null ? validate28.errors : vErrors.concat(validate28.errors);errors = vErrors.length;}var _valid0 = _errs56 === errors;valid12 = _valid0;}if(!valid12){const err32 = {instancePath:instancePath+"/hooks",schemaPath:"#/properties/hooks/if",keyword:"if",params:{failingKeyword: "then"},schema:schema19.properties.hooks.if,parentSchema:schema19.properties.hooks,data:data24};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}if(Array.isArray(data24)){const len4 = data24.length;for(let i4=0; i4<len4; i4++){let data25 = data24[i4];if((typeof data25 !== "string") && (!(data25 && typeof data25 == "object" && !Array.isArray(data25)))){const err33 = {instancePath:instancePath+"/hooks/" + i4,schemaPath:"#/properties/hooks/items/type",keyword:"type",params:{type: schema19.properties.hooks.items.type},schema:schema19.properties.hooks.items.type,parentSchema:schema19.properties.hooks.items,data:data25};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}}if(data.mcpServers !== undefined){let data26 = data.mcpServers;if((!data26 || typeof data26 != "object") && (typeof data26 !== "string")){const err34 = {instancePath:instancePath+"/mcpServers",schemaPath:"#/properties/mcpServers/type",keyword:"type",params:{type: schema19.properties.mcpServers.type},schema:schema19.properties.mcpServers.type,parentSchema:schema19.properties.mcpServers,data:data26};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}const _errs61 = errors;let valid15 = true;const _errs62 = errors;if(!(data26 && typeof data26 == "object" && !Array.isArray(data26))){const err35 = {};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}var _valid1 = _errs62 === errors;errors = _errs61;if(vErrors !== null){if(_errs61){vErrors.length = _errs61;}else {vErrors = null;}}if(_valid1){const _errs64 = errors;if(!(validate42(data26, {instancePath:instancePath+"/mcpServers",parentData:data,parentDataProperty:"mcpServers",rootData}))){vErrors = vErrors === null ? validate42.errors : vErrors.concat(validate42.errors);errors = vErrors.length;}var _valid1 = _errs64 === errors;valid15 = _valid1;}if(!valid15){const err36 = {instancePath:instancePath+"/mcpServers",schemaPath:"#/properties/mcpServers/if",keyword:"if",params:{failingKeyword: "then"},schema:schema19.properties.mcpServers.if,parentSchema:schema19.properties.mcpServers,data:data26};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}if(Array.isArray(data26)){const len5 = data26.length;for(let i5=0; i5<len5; i5++){let data27 = data26[i5];if((typeof data27 !== "string") && (!(data27 && typeof data27 == "object" && !Array.isArray(data27)))){const err37 = {instancePath:instancePath+"/mcpServers/" + i5,schemaPath:"#/properties/mcpServers/items/type",keyword:"type",params:{type: schema19.properties.mcpServers.items.type},schema:schema19.properties.mcpServers.items.type,parentSchema:schema19.properties.mcpServers.items,data:data27};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}}}if(data.lspServers !== undefined){let data28 = data.lspServers;if((!data28 || typeof data28 != "object") && (typeof data28 !== "string")){const err38 = {instancePath:instancePath+"/lspServers",schemaPath:"#/properties/lspServers/type",keyword:"type",params:{type: schema19.properties.lspServers.type},schema:schema19.properties.lspServers.type,parentSchema:schema19.properties.lspServers,data:data28};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}const _errs69 = errors;let valid18 = true;const _errs70 = errors;if(!(data28 && typeof data28 == "object" && !Array.isArray(data28))){const err39 = {};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}var _valid2 = _errs70 === errors;errors = _errs69;if(vErrors !== null){if(_errs69){vErrors.length = _errs69;}else {vErrors = null;}}if(_valid2){const _errs72 = errors;if(!(validate37(data28, {instancePath:instancePath+"/lspServers",parentData:data,parentDataProperty:"lspServers",rootData}))){vErrors = vErrors === null ? validate37.errors : vErrors.concat(validate37.errors);errors = vErrors.length;}var _valid2 = _errs72 === errors;valid18 = _valid2;}if(!valid18){const err40 = {instancePath:instancePath+"/lspServers",schemaPath:"#/properties/lspServers/if",keyword:"if",params:{failingKeyword: "then"},schema:schema19.properties.lspServers.if,parentSchema:schema19.properties.lspServers,data:data28};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}if(Array.isArray(data28)){const len6 = data28.length;for(let i6=0; i6<len6; i6++){let data29 = data28[i6];if((typeof data29 !== "string") && (!(data29 && typeof data29 == "object" && !Array.isArray(data29)))){const err41 = {instancePath:instancePath+"/lspServers/" + i6,schemaPath:"#/properties/lspServers/items/type",keyword:"type",params:{type: schema19.properties.lspServers.items.type},schema:schema19.properties.lspServers.items.type,parentSchema:schema19.properties.lspServers.items,data:data29};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}}if(data.outputStyles !== undefined){let data30 = data.outputStyles;if((typeof data30 !== "string") && (!(Array.isArray(data30)))){const err42 = {instancePath:instancePath+"/outputStyles",schemaPath:"#/properties/outputStyles/type",keyword:"type",params:{type: schema19.properties.outputStyles.type},schema:schema19.properties.outputStyles.type,parentSchema:schema19.properties.outputStyles,data:data30};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}if(Array.isArray(data30)){const len7 = data30.length;for(let i7=0; i7<len7; i7++){let data31 = data30[i7];if(typeof data31 !== "string"){const err43 = {instancePath:instancePath+"/outputStyles/" + i7,schemaPath:"#/properties/outputStyles/items/type",keyword:"type",params:{type: "string"},schema:schema19.properties.outputStyles.items.type,parentSchema:schema19.properties.outputStyles.items,data:data31};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}}}}if(data.workflows !== undefined){let data32 = data.workflows;if((typeof data32 !== "string") && (!(Array.isArray(data32)))){const err44 = {instancePath:instancePath+"/workflows",schemaPath:"#/properties/workflows/type",keyword:"type",params:{type: schema19.properties.workflows.type},schema:schema19.properties.workflows.type,parentSchema:schema19.properties.workflows,data:data32};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}if(Array.isArray(data32)){const len8 = data32.length;for(let i8=0; i8<len8; i8++){let data33 = data32[i8];if(typeof data33 !== "string"){const err45 = {instancePath:instancePath+"/workflows/" + i8,schemaPath:"#/properties/workflows/items/type",keyword:"type",params:{type: "string"},schema:schema19.properties.workflows.items.type,parentSchema:schema19.properties.workflows.items,data:data33};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}}}if(data.experimental !== undefined){let data34 = data.experimental;if(data34 && typeof data34 == "object" && !Array.isArray(data34)){if(data34.themes !== undefined){let data35 = data34.themes;if((typeof data35 !== "string") && (!(Array.isArray(data35)))){const err46 = {instancePath:instancePath+"/experimental/themes",schemaPath:"#/properties/experimental/properties/themes/type",keyword:"type",params:{type: schema19.properties.experimental.properties.themes.type},schema:schema19.properties.experimental.properties.themes.type,parentSchema:schema19.properties.experimental.properties.themes,data:data35};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}if(Array.isArray(data35)){const len9 = data35.length;for(let i9=0; i9<len9; i9++){let data36 = data35[i9];if(typeof data36 !== "string"){const err47 = {instancePath:instancePath+"/experimental/themes/" + i9,schemaPath:"#/properties/experimental/properties/themes/items/type",keyword:"type",params:{type: "string"},schema:schema19.properties.experimental.properties.themes.items.type,parentSchema:schema19.properties.experimental.properties.themes.items,data:data36};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}}}if(data34.monitors !== undefined){let data37 = data34.monitors;if((typeof data37 !== "string") && (!(Array.isArray(data37)))){const err48 = {instancePath:instancePath+"/experimental/monitors",schemaPath:"#/properties/experimental/properties/monitors/type",keyword:"type",params:{type: schema19.properties.experimental.properties.monitors.type},schema:schema19.properties.experimental.properties.monitors.type,parentSchema:schema19.properties.experimental.properties.monitors,data:data37};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}}else {const err49 = {instancePath:instancePath+"/experimental",schemaPath:"#/properties/experimental/type",keyword:"type",params:{type: "object"},schema:schema19.properties.experimental.type,parentSchema:schema19.properties.experimental,data:data34};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}}if(data.userConfig !== undefined){let data38 = data.userConfig;if(data38 && typeof data38 == "object" && !Array.isArray(data38)){for(const key2 in data38){let data39 = data38[key2];if(data39 && typeof data39 == "object" && !Array.isArray(data39)){if(data39.type === undefined){const err50 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/additionalProperties/required",keyword:"required",params:{missingProperty: "type"},schema:schema19.properties.userConfig.additionalProperties.required,parentSchema:schema19.properties.userConfig.additionalProperties,data:data39};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}if(data39.title === undefined){const err51 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/additionalProperties/required",keyword:"required",params:{missingProperty: "title"},schema:schema19.properties.userConfig.additionalProperties.required,parentSchema:schema19.properties.userConfig.additionalProperties,data:data39};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}if(data39.description === undefined){const err52 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/additionalProperties/required",keyword:"required",params:{missingProperty: "description"},schema:schema19.properties.userConfig.additionalProperties.required,parentSchema:schema19.properties.userConfig.additionalProperties,data:data39};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}for(const key3 in data39){if(!(func2.call(schema19.properties.userConfig.additionalProperties.properties, key3))){const err53 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema19.properties.userConfig.additionalProperties,data:data39};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}if(data39.type !== undefined){let data40 = data39.type;if(!(((((data40 === "string") || (data40 === "number")) || (data40 === "boolean")) || (data40 === "directory")) || (data40 === "file"))){const err54 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/type",schemaPath:"#/properties/userConfig/additionalProperties/properties/type/enum",keyword:"enum",params:{allowedValues: schema19.properties.userConfig.additionalProperties.properties.type.enum},schema:schema19.properties.userConfig.additionalProperties.properties.type.enum,parentSchema:schema19.properties.userConfig.additionalProperties.properties.type,data:data40};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}}if(data39.title !== undefined){let data41 = data39.title;if(typeof data41 !== "string"){const err55 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/title",schemaPath:"#/properties/userConfig/additionalProperties/properties/title/type",keyword:"type",params:{type: "string"},schema:schema19.properties.userConfig.additionalProperties.properties.title.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.title,data:data41};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}if(data39.description !== undefined){let data42 = data39.description;if(typeof data42 !== "string"){const err56 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/userConfig/additionalProperties/properties/description/type",keyword:"type",params:{type: "string"},schema:schema19.properties.userConfig.additionalProperties.properties.description.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.description,data:data42};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}if(data39.sensitive !== undefined){let data43 = data39.sensitive;if(typeof data43 !== "boolean"){const err57 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/sensitive",schemaPath:"#/properties/userConfig/additionalProperties/properties/sensitive/type",keyword:"type",params:{type: "boolean"},schema:schema19.properties.userConfig.additionalProperties.properties.sensitive.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.sensitive,data:data43};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}if(data39.required !== undefined){let data44 = data39.required;if(typeof data44 !== "boolean"){const err58 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/required",schemaPath:"#/properties/userConfig/additionalProperties/properties/required/type",keyword:"type",params:{type: "boolean"},schema:schema19.properties.userConfig.additionalProperties.properties.required.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.required,data:data44};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}if(data39.multiple !== undefined){let data45 = data39.multiple;if(typeof data45 !== "boolean"){const err59 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/multiple",schemaPath:"#/properties/userConfig/additionalProperties/properties/multiple/type",keyword:"type",params:{type: "boolean"},schema:schema19.properties.userConfig.additionalProperties.properties.multiple.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.multiple,data:data45};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}if(data39.min !== undefined){let data46 = data39.min;if(!((typeof data46 == "number") && (isFinite(data46)))){const err60 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/min",schemaPath:"#/properties/userConfig/additionalProperties/properties/min/type",keyword:"type",params:{type: "number"},schema:schema19.properties.userConfig.additionalProperties.properties.min.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.min,data:data46};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}}if(data39.max !== undefined){let data47 = data39.max;if(!((typeof data47 == "number") && (isFinite(data47)))){const err61 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/max",schemaPath:"#/properties/userConfig/additionalProperties/properties/max/type",keyword:"type",params:{type: "number"},schema:schema19.properties.userConfig.additionalProperties.properties.max.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.max,data:data47};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}}if(data39.options !== undefined){let data48 = data39.options;if(!(Array.isArray(data48))){const err62 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/options",schemaPath:"#/properties/userConfig/additionalProperties/properties/options/type",keyword:"type",params:{type: "array"},schema:schema19.properties.userConfig.additionalProperties.properties.options.type,parentSchema:schema19.properties.userConfig.additionalProperties.properties.options,data:data48};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}}}else {const err63 = {instancePath:instancePath+"/userConfig/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/userConfig/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema19.properties.userConfig.additionalProperties.type,parentSchema:schema19.properties.userConfig.additionalProperties,data:data39};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}}else {const err64 = {instancePath:instancePath+"/userConfig",schemaPath:"#/properties/userConfig/type",keyword:"type",params:{type: "object"},schema:schema19.properties.userConfig.type,parentSchema:schema19.properties.userConfig,data:data38};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}if(data.dependencies !== undefined){let data49 = data.dependencies;if(Array.isArray(data49)){const len10 = data49.length;for(let i10=0; i10<len10; i10++){let data50 = data49[i10];if((typeof data50 !== "string") && (!(data50 && typeof data50 == "object" && !Array.isArray(data50)))){const err65 = {instancePath:instancePath+"/dependencies/" + i10,schemaPath:"#/properties/dependencies/items/type",keyword:"type",params:{type: schema19.properties.dependencies.items.type},schema:schema19.properties.dependencies.items.type,parentSchema:schema19.properties.dependencies.items,data:data50};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}if(data50 && typeof data50 == "object" && !Array.isArray(data50)){if(data50.name === undefined){const err66 = {instancePath:instancePath+"/dependencies/" + i10,schemaPath:"#/properties/dependencies/items/required",keyword:"required",params:{missingProperty: "name"},schema:schema19.properties.dependencies.items.required,parentSchema:schema19.properties.dependencies.items,data:data50};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}if(data50.name !== undefined){let data51 = data50.name;if(typeof data51 !== "string"){const err67 = {instancePath:instancePath+"/dependencies/" + i10+"/name",schemaPath:"#/properties/dependencies/items/properties/name/type",keyword:"type",params:{type: "string"},schema:schema19.properties.dependencies.items.properties.name.type,parentSchema:schema19.properties.dependencies.items.properties.name,data:data51};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}if(data50.version !== undefined){let data52 = data50.version;if(typeof data52 !== "string"){const err68 = {instancePath:instancePath+"/dependencies/" + i10+"/version",schemaPath:"#/properties/dependencies/items/properties/version/type",keyword:"type",params:{type: "string"},schema:schema19.properties.dependencies.items.properties.version.type,parentSchema:schema19.properties.dependencies.items.properties.version,data:data52};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}}}}}else {const err69 = {instancePath:instancePath+"/dependencies",schemaPath:"#/properties/dependencies/type",keyword:"type",params:{type: "array"},schema:schema19.properties.dependencies.type,parentSchema:schema19.properties.dependencies,data:data49};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}if(data.defaultEnabled !== undefined){let data53 = data.defaultEnabled;if(typeof data53 !== "boolean"){const err70 = {instancePath:instancePath+"/defaultEnabled",schemaPath:"#/properties/defaultEnabled/type",keyword:"type",params:{type: "boolean"},schema:schema19.properties.defaultEnabled.type,parentSchema:schema19.properties.defaultEnabled,data:data53};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}if(data.channels !== undefined){let data54 = data.channels;if(!(Array.isArray(data54))){const err71 = {instancePath:instancePath+"/channels",schemaPath:"#/properties/channels/type",keyword:"type",params:{type: "array"},schema:schema19.properties.channels.type,parentSchema:schema19.properties.channels,data:data54};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}if(data.types !== undefined){let data55 = data.types;if(typeof data55 !== "string"){const err72 = {instancePath:instancePath+"/types",schemaPath:"#/properties/types/type",keyword:"type",params:{type: "string"},schema:schema19.properties.types.type,parentSchema:schema19.properties.types,data:data55};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}}if(data.metadata !== undefined){let data56 = data.metadata;if(!(data56 && typeof data56 == "object" && !Array.isArray(data56))){const err73 = {instancePath:instancePath+"/metadata",schemaPath:"#/properties/metadata/type",keyword:"type",params:{type: "object"},schema:schema19.properties.metadata.type,parentSchema:schema19.properties.metadata,data:data56};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}}if(data.settings !== undefined){let data57 = data.settings;if(!(data57 && typeof data57 == "object" && !Array.isArray(data57))){const err74 = {instancePath:instancePath+"/settings",schemaPath:"#/properties/settings/type",keyword:"type",params:{type: "object"},schema:schema19.properties.settings.type,parentSchema:schema19.properties.settings,data:data57};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}}if(data.engines !== undefined){let data58 = data.engines;if(!(data58 && typeof data58 == "object" && !Array.isArray(data58))){const err75 = {instancePath:instancePath+"/engines",schemaPath:"#/properties/engines/type",keyword:"type",params:{type: "object"},schema:schema19.properties.engines.type,parentSchema:schema19.properties.engines,data:data58};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}}if(data.binaries !== undefined){let data59 = data.binaries;if(!(data59 && typeof data59 == "object" && !Array.isArray(data59))){const err76 = {instancePath:instancePath+"/binaries",schemaPath:"#/properties/binaries/type",keyword:"type",params:{type: "object"},schema:schema19.properties.binaries.type,parentSchema:schema19.properties.binaries,data:data59};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}}if(data.network !== undefined){let data60 = data.network;if(!(data60 && typeof data60 == "object" && !Array.isArray(data60))){const err77 = {instancePath:instancePath+"/network",schemaPath:"#/properties/network/type",keyword:"type",params:{type: "object"},schema:schema19.properties.network.type,parentSchema:schema19.properties.network,data:data60};if(vErrors === null){vErrors = [err77];}else {vErrors.push(err77);}errors++;}}}else {const err78 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema19.type,parentSchema:schema19,data};if(vErrors === null){vErrors = [err78];}else {vErrors.push(err78);}errors++;}validate40.errors = vErrors;return errors === 0;}exports.marketplace = validate46;const schema21 = {"$schema":"http://json-schema.org/draft-07/schema#","title":".claude-plugin/marketplace.json","type":"object","required":["name","owner","plugins"],"properties":{"$schema":{"type":"string"},"name":{"type":"string","minLength":1},"owner":{"type":"object","required":["name"],"properties":{"name":{"type":"string","minLength":1},"email":{"type":"string"},"url":{"type":"string"}}},"plugins":{"type":"array","items":{"$ref":"#/definitions/entry"}},"description":{"type":"string"},"version":{"type":"string"},"metadata":{"type":"object","properties":{"description":{"type":"string"},"version":{"type":"string"},"pluginRoot":{"description":"Where sources that are a bare name are looked up.","type":"string"}}},"renames":{"type":"object","additionalProperties":{"type":["string","null"]}},"allowCrossMarketplaceDependenciesOn":{"type":"array","items":{"type":"string"}},"forceRemoveDeletedPlugins":{"type":"boolean"}},"additionalProperties":false,"definitions":{"entry":{"type":"object","required":["name","source"],"properties":{"source":{"type":["string","object"],"if":{"type":"object"},"then":{"$ref":"#/definitions/source"}},"category":{"type":"string"},"tags":{"type":"array","items":{"type":"string"}},"strict":{"description":"If false, this entry is the manifest.","type":"boolean"},"relevance":{"type":"object"},"headersHelper":{"type":"string"},"name":{"$ref":"plugin.schema.json#/properties/name"},"version":{"$ref":"plugin.schema.json#/properties/version"},"description":{"$ref":"plugin.schema.json#/properties/description"},"displayName":{"$ref":"plugin.schema.json#/properties/displayName"},"author":{"$ref":"plugin.schema.json#/properties/author"},"homepage":{"$ref":"plugin.schema.json#/properties/homepage"},"repository":{"$ref":"plugin.schema.json#/properties/repository"},"license":{"$ref":"plugin.schema.json#/properties/license"},"keywords":{"$ref":"plugin.schema.json#/properties/keywords"},"commands":{"$ref":"plugin.schema.json#/properties/commands"},"agents":{"$ref":"plugin.schema.json#/properties/agents"},"skills":{"$ref":"plugin.schema.json#/properties/skills"},"hooks":{"$ref":"plugin.schema.json#/properties/hooks"},"mcpServers":{"$ref":"plugin.schema.json#/properties/mcpServers"},"lspServers":{"$ref":"plugin.schema.json#/properties/lspServers"},"outputStyles":{"$ref":"plugin.schema.json#/properties/outputStyles"},"workflows":{"$ref":"plugin.schema.json#/properties/workflows"},"experimental":{"$ref":"plugin.schema.json#/properties/experimental"},"userConfig":{"$ref":"plugin.schema.json#/properties/userConfig"},"dependencies":{"$ref":"plugin.schema.json#/properties/dependencies"},"defaultEnabled":{"$ref":"plugin.schema.json#/properties/defaultEnabled"},"channels":{"$ref":"plugin.schema.json#/properties/channels"},"types":{"$ref":"plugin.schema.json#/properties/types"},"metadata":{"$ref":"plugin.schema.json#/properties/metadata"},"settings":{"$ref":"plugin.schema.json#/properties/settings"},"engines":{"$ref":"plugin.schema.json#/properties/engines"},"binaries":{"$ref":"plugin.schema.json#/properties/binaries"},"icon":{"$ref":"plugin.schema.json#/properties/icon"},"screenshots":{"$ref":"plugin.schema.json#/properties/screenshots"},"documentationUrl":{"$ref":"plugin.schema.json#/properties/documentationUrl"},"supportUrl":{"$ref":"plugin.schema.json#/properties/supportUrl"},"privacyPolicyUrl":{"$ref":"plugin.schema.json#/properties/privacyPolicyUrl"},"termsOfServiceUrl":{"$ref":"plugin.schema.json#/properties/termsOfServiceUrl"}},"additionalProperties":false},"source":{"type":"object","required":["source"],"properties":{"source":{"enum":["github","url","git-subdir","npm","archive","command"]}},"allOf":[{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["github"]}}},"then":{"type":"object","required":["repo"],"properties":{"source":{},"repo":{"type":"string","pattern":"^[\\w.-]+/[\\w.-]+$","patternErrorMessage":"must be \"owner/name\""},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id: 40 lowercase hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["url"]}}},"then":{"type":"object","required":["url"],"properties":{"source":{},"url":{"type":"string","pattern":"^(https?://|ssh://|git://|file://|[\\w.-]+@)","patternErrorMessage":"must be a git URL, such as https://… or git@…"},"path":{"type":"string"},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id: 40 lowercase hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["git-subdir"]}}},"then":{"type":"object","required":["url","path"],"properties":{"source":{},"url":{"type":"string","minLength":1},"path":{"type":"string","minLength":1},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id: 40 lowercase hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["npm"]}}},"then":{"type":"object","required":["package"],"properties":{"source":{},"package":{"type":"string","minLength":1},"version":{"type":"string"},"registry":{"type":"string"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["archive"]}}},"then":{"type":"object","required":["url"],"properties":{"source":{},"url":{"type":"string","pattern":"^https://","patternErrorMessage":"must be an https URL"},"sha256":{"type":"string","pattern":"^[0-9a-fA-F]{64}$","patternErrorMessage":"must be 64 hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["command"]}}},"then":{"type":"object","required":["command"],"properties":{"source":{},"command":{"type":"string","pattern":"^[ -~]{1,500}$","patternErrorMessage":"must be 1 to 500 ASCII characters"},"timeout":{"type":"number","maximum":600},"mode":{"type":"string"}},"additionalProperties":false}}]}}};const schema22 = {"type":"object","required":["name","source"],"properties":{"source":{"type":["string","object"],"if":{"type":"object"},"then":{"$ref":"#/definitions/source"}},"category":{"type":"string"},"tags":{"type":"array","items":{"type":"string"}},"strict":{"description":"If false, this entry is the manifest.","type":"boolean"},"relevance":{"type":"object"},"headersHelper":{"type":"string"},"name":{"$ref":"plugin.schema.json#/properties/name"},"version":{"$ref":"plugin.schema.json#/properties/version"},"description":{"$ref":"plugin.schema.json#/properties/description"},"displayName":{"$ref":"plugin.schema.json#/properties/displayName"},"author":{"$ref":"plugin.schema.json#/properties/author"},"homepage":{"$ref":"plugin.schema.json#/properties/homepage"},"repository":{"$ref":"plugin.schema.json#/properties/repository"},"license":{"$ref":"plugin.schema.json#/properties/license"},"keywords":{"$ref":"plugin.schema.json#/properties/keywords"},"commands":{"$ref":"plugin.schema.json#/properties/commands"},"agents":{"$ref":"plugin.schema.json#/properties/agents"},"skills":{"$ref":"plugin.schema.json#/properties/skills"},"hooks":{"$ref":"plugin.schema.json#/properties/hooks"},"mcpServers":{"$ref":"plugin.schema.json#/properties/mcpServers"},"lspServers":{"$ref":"plugin.schema.json#/properties/lspServers"},"outputStyles":{"$ref":"plugin.schema.json#/properties/outputStyles"},"workflows":{"$ref":"plugin.schema.json#/properties/workflows"},"experimental":{"$ref":"plugin.schema.json#/properties/experimental"},"userConfig":{"$ref":"plugin.schema.json#/properties/userConfig"},"dependencies":{"$ref":"plugin.schema.json#/properties/dependencies"},"defaultEnabled":{"$ref":"plugin.schema.json#/properties/defaultEnabled"},"channels":{"$ref":"plugin.schema.json#/properties/channels"},"types":{"$ref":"plugin.schema.json#/properties/types"},"metadata":{"$ref":"plugin.schema.json#/properties/metadata"},"settings":{"$ref":"plugin.schema.json#/properties/settings"},"engines":{"$ref":"plugin.schema.json#/properties/engines"},"binaries":{"$ref":"plugin.schema.json#/properties/binaries"},"icon":{"$ref":"plugin.schema.json#/properties/icon"},"screenshots":{"$ref":"plugin.schema.json#/properties/screenshots"},"documentationUrl":{"$ref":"plugin.schema.json#/properties/documentationUrl"},"supportUrl":{"$ref":"plugin.schema.json#/properties/supportUrl"},"privacyPolicyUrl":{"$ref":"plugin.schema.json#/properties/privacyPolicyUrl"},"termsOfServiceUrl":{"$ref":"plugin.schema.json#/properties/termsOfServiceUrl"}},"additionalProperties":false};const schema23 = {"type":"object","required":["source"],"properties":{"source":{"enum":["github","url","git-subdir","npm","archive","command"]}},"allOf":[{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["github"]}}},"then":{"type":"object","required":["repo"],"properties":{"source":{},"repo":{"type":"string","pattern":"^[\\w.-]+/[\\w.-]+$","patternErrorMessage":"must be \"owner/name\""},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id: 40 lowercase hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["url"]}}},"then":{"type":"object","required":["url"],"properties":{"source":{},"url":{"type":"string","pattern":"^(https?://|ssh://|git://|file://|[\\w.-]+@)","patternErrorMessage":"must be a git URL, such as https://… or git@…"},"path":{"type":"string"},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id: 40 lowercase hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["git-subdir"]}}},"then":{"type":"object","required":["url","path"],"properties":{"source":{},"url":{"type":"string","minLength":1},"path":{"type":"string","minLength":1},"ref":{"type":"string"},"sha":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id: 40 lowercase hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["npm"]}}},"then":{"type":"object","required":["package"],"properties":{"source":{},"package":{"type":"string","minLength":1},"version":{"type":"string"},"registry":{"type":"string"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["archive"]}}},"then":{"type":"object","required":["url"],"properties":{"source":{},"url":{"type":"string","pattern":"^https://","patternErrorMessage":"must be an https URL"},"sha256":{"type":"string","pattern":"^[0-9a-fA-F]{64}$","patternErrorMessage":"must be 64 hex digits"}},"additionalProperties":false}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["command"]}}},"then":{"type":"object","required":["command"],"properties":{"source":{},"command":{"type":"string","pattern":"^[ -~]{1,500}$","patternErrorMessage":"must be 1 to 500 ASCII characters"},"timeout":{"type":"number","maximum":600},"mode":{"type":"string"}},"additionalProperties":false}}]};const pattern5 = new RegExp("^[\\w.-]+/[\\w.-]+$", "u");const pattern6 = new RegExp("^[0-9a-f]{40}$", "u");const pattern7 = new RegExp("^(https?://|ssh://|git://|file://|[\\w.-]+@)", "u");const pattern11 = new RegExp("^[0-9a-fA-F]{64}$", "u");const pattern12 = new RegExp("^[ -~]{1,500}$", "u");function validate48(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;const _errs2 = errors;let valid1 = true;const _errs3 = errors;if(errors === _errs3){if(data && typeof data == "object" && !Array.isArray(data)){let missing0;if((data.source === undefined) && (missing0 = "source")){const err0 = {};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}else {if(data.source !== undefined){if(!(data.source === "github")){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}}else {const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}var _valid0 = _errs3 === errors;errors = _errs2;if(vErrors !== null){if(_errs2){vErrors.length = _errs2;}else {vErrors = null;}}if(_valid0){const _errs6 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.repo === undefined){const err3 = {instancePath,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty: "repo"},schema:schema23.allOf[0].then.required,parentSchema:schema23.allOf[0].then,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}for(const key0 in data){if(!((((key0 === "source") || (key0 === "repo")) || (key0 === "ref")) || (key0 === "sha"))){const err4 = {instancePath,schemaPath:"#/allOf/0/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema23.allOf[0].then,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.repo !== undefined){let data1 = data.repo;if(typeof data1 === "string"){if(!pattern5.test(data1)){const err5 = {instancePath:instancePath+"/repo",schemaPath:"#/allOf/0/then/properties/repo/pattern",keyword:"pattern",params:{pattern: "^[\\w.-]+/[\\w.-]+$"},schema:"^[\\w.-]+/[\\w.-]+$",parentSchema:schema23.allOf[0].then.properties.repo,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}else {const err6 = {instancePath:instancePath+"/repo",schemaPath:"#/allOf/0/then/properties/repo/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[0].then.properties.repo.type,parentSchema:schema23.allOf[0].then.properties.repo,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.ref !== undefined){let data2 = data.ref;if(typeof data2 !== "string"){const err7 = {instancePath:instancePath+"/ref",schemaPath:"#/allOf/0/then/properties/ref/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[0].then.properties.ref.type,parentSchema:schema23.allOf[0].then.properties.ref,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.sha !== undefined){let data3 = data.sha;if(typeof data3 === "string"){if(!pattern6.test(data3)){const err8 = {instancePath:instancePath+"/sha",schemaPath:"#/allOf/0/then/properties/sha/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},schema:"^[0-9a-f]{40}$",parentSchema:schema23.allOf[0].then.properties.sha,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}else {const err9 = {instancePath:instancePath+"/sha",schemaPath:"#/allOf/0/then/properties/sha/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[0].then.properties.sha.type,parentSchema:schema23.allOf[0].then.properties.sha,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}}else {const err10 = {instancePath,schemaPath:"#/allOf/0/then/type",keyword:"type",params:{type: "object"},schema:schema23.allOf[0].then.type,parentSchema:schema23.allOf[0].then,data};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}var _valid0 = _errs6 === errors;valid1 = _valid0;}if(!valid1){const err11 = {instancePath,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword: "then"},schema:schema23.allOf[0].if,parentSchema:schema23.allOf[0],data};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}const _errs16 = errors;let valid4 = true;const _errs17 = errors;if(errors === _errs17){if(data && typeof data == "object" && !Array.isArray(data)){let missing1;if((data.source === undefined) && (missing1 = "source")){const err12 = {};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}else {if(data.source !== undefined){if(!(data.source === "url")){const err13 = {};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}}else {const err14 = {};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}var _valid1 = _errs17 === errors;errors = _errs16;if(vErrors !== null){if(_errs16){vErrors.length = _errs16;}else {vErrors = null;}}if(_valid1){const _errs20 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.url === undefined){const err15 = {instancePath,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty: "url"},schema:schema23.allOf[1].then.required,parentSchema:schema23.allOf[1].then,data};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}for(const key1 in data){if(!(((((key1 === "source") || (key1 === "url")) || (key1 === "path")) || (key1 === "ref")) || (key1 === "sha"))){const err16 = {instancePath,schemaPath:"#/allOf/1/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema23.allOf[1].then,data};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data.url !== undefined){let data5 = data.url;if(typeof data5 === "string"){if(!pattern7.test(data5)){const err17 = {instancePath:instancePath+"/url",schemaPath:"#/allOf/1/then/properties/url/pattern",keyword:"pattern",params:{pattern: "^(https?://|ssh://|git://|file://|[\\w.-]+@)"},schema:"^(https?://|ssh://|git://|file://|[\\w.-]+@)",parentSchema:schema23.allOf[1].then.properties.url,data:data5};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}else {const err18 = {instancePath:instancePath+"/url",schemaPath:"#/allOf/1/then/properties/url/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[1].then.properties.url.type,parentSchema:schema23.allOf[1].then.properties.url,data:data5};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data.path !== undefined){let data6 = data.path;if(typeof data6 !== "string"){const err19 = {instancePath:instancePath+"/path",schemaPath:"#/allOf/1/then/properties/path/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[1].then.properties.path.type,parentSchema:schema23.allOf[1].then.properties.path,data:data6};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.ref !== undefined){let data7 = data.ref;if(typeof data7 !== "string"){const err20 = {instancePath:instancePath+"/ref",schemaPath:"#/allOf/1/then/properties/ref/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[1].then.properties.ref.type,parentSchema:schema23.allOf[1].then.properties.ref,data:data7};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data.sha !== undefined){let data8 = data.sha;if(typeof data8 === "string"){if(!pattern6.test(data8)){const err21 = {instancePath:instancePath+"/sha",schemaPath:"#/allOf/1/then/properties/sha/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},schema:"^[0-9a-f]{40}$",parentSchema:schema23.allOf[1].then.properties.sha,data:data8};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}else {const err22 = {instancePath:instancePath+"/sha",schemaPath:"#/allOf/1/then/properties/sha/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[1].then.properties.sha.type,parentSchema:schema23.allOf[1].then.properties.sha,data:data8};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}else {const err23 = {instancePath,schemaPath:"#/allOf/1/then/type",keyword:"type",params:{type: "object"},schema:schema23.allOf[1].then.type,parentSchema:schema23.allOf[1].then,data};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}var _valid1 = _errs20 === errors;valid4 = _valid1;}if(!valid4){const err24 = {instancePath,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword: "then"},schema:schema23.allOf[1].if,parentSchema:schema23.allOf[1],data};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}const _errs32 = errors;let valid7 = true;const _errs33 = errors;if(errors === _errs33){if(data && typeof data == "object" && !Array.isArray(data)){let missing2;if((data.source === undefined) && (missing2 = "source")){const err25 = {};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}else {if(data.source !== undefined){if(!(data.source === "git-subdir")){const err26 = {};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}}}else {const err27 = {};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}var _valid2 = _errs33 === errors;errors = _errs32;if(vErrors !== null){if(_errs32){vErrors.length = _errs32;}else {vErrors = null;}}if(_valid2){const _errs36 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.url === undefined){const err28 = {instancePath,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty: "url"},schema:schema23.allOf[2].then.required,parentSchema:schema23.allOf[2].then,data};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if(data.path === undefined){const err29 = {instancePath,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty: "path"},schema:schema23.allOf[2].then.required,parentSchema:schema23.allOf[2].then,data};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}for(const key2 in data){if(!(((((key2 === "source") || (key2 === "url")) || (key2 === "path")) || (key2 === "ref")) || (key2 === "sha"))){const err30 = {instancePath,schemaPath:"#/allOf/2/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema23.allOf[2].then,data};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data.url !== undefined){let data10 = data.url;if(typeof data10 === "string"){if(func5(data10) < 1){const err31 = {instancePath:instancePath+"/url",schemaPath:"#/allOf/2/then/properties/url/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema23.allOf[2].then.properties.url,data:data10};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}else {const err32 = {instancePath:instancePath+"/url",schemaPath:"#/allOf/2/then/properties/url/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[2].then.properties.url.type,parentSchema:schema23.allOf[2].then.properties.url,data:data10};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data.path !== undefined){let data11 = data.path;if(typeof data11 === "string"){if(func5(data11) < 1){const err33 = {instancePath:instancePath+"/path",schemaPath:"#/allOf/2/then/properties/path/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema23.allOf[2].then.properties.path,data:data11};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}else {const err34 = {instancePath:instancePath+"/path",schemaPath:"#/allOf/2/then/properties/path/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[2].then.properties.path.type,parentSchema:schema23.allOf[2].then.properties.path,data:data11};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}if(data.ref !== undefined){let data12 = data.ref;if(typeof data12 !== "string"){const err35 = {instancePath:instancePath+"/ref",schemaPath:"#/allOf/2/then/properties/ref/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[2].then.properties.ref.type,parentSchema:schema23.allOf[2].then.properties.ref,data:data12};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}if(data.sha !== undefined){let data13 = data.sha;if(typeof data13 === "string"){if(!pattern6.test(data13)){const err36 = {instancePath:instancePath+"/sha",schemaPath:"#/allOf/2/then/properties/sha/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},schema:"^[0-9a-f]{40}$",parentSchema:schema23.allOf[2].then.properties.sha,data:data13};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}else {const err37 = {instancePath:instancePath+"/sha",schemaPath:"#/allOf/2/then/properties/sha/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[2].then.properties.sha.type,parentSchema:schema23.allOf[2].then.properties.sha,data:data13};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}}else {const err38 = {instancePath,schemaPath:"#/allOf/2/then/type",keyword:"type",params:{type: "object"},schema:schema23.allOf[2].then.type,parentSchema:schema23.allOf[2].then,data};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}var _valid2 = _errs36 === errors;valid7 = _valid2;}if(!valid7){const err39 = {instancePath,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword: "then"},schema:schema23.allOf[2].if,parentSchema:schema23.allOf[2],data};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}const _errs48 = errors;let valid10 = true;const _errs49 = errors;if(errors === _errs49){if(data && typeof data == "object" && !Array.isArray(data)){let missing3;if((data.source === undefined) && (missing3 = "source")){const err40 = {};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}else {if(data.source !== undefined){if(!(data.source === "npm")){const err41 = {};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}}else {const err42 = {};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}var _valid3 = _errs49 === errors;errors = _errs48;if(vErrors !== null){if(_errs48){vErrors.length = _errs48;}else {vErrors = null;}}if(_valid3){const _errs52 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.package === undefined){const err43 = {instancePath,schemaPath:"#/allOf/3/then/required",keyword:"required",params:{missingProperty: "package"},schema:schema23.allOf[3].then.required,parentSchema:schema23.allOf[3].then,data};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}for(const key3 in data){if(!((((key3 === "source") || (key3 === "package")) || (key3 === "version")) || (key3 === "registry"))){const err44 = {instancePath,schemaPath:"#/allOf/3/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema23.allOf[3].then,data};if(vErrors === null){vErrors = [err44];}else {vErrors.push(err44);}errors++;}}if(data.package !== undefined){let data15 = data.package;if(typeof data15 === "string"){if(func5(data15) < 1){const err45 = {instancePath:instancePath+"/package",schemaPath:"#/allOf/3/then/properties/package/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema23.allOf[3].then.properties.package,data:data15};if(vErrors === null){vErrors = [err45];}else {vErrors.push(err45);}errors++;}}else {const err46 = {instancePath:instancePath+"/package",schemaPath:"#/allOf/3/then/properties/package/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[3].then.properties.package.type,parentSchema:schema23.allOf[3].then.properties.package,data:data15};if(vErrors === null){vErrors = [err46];}else {vErrors.push(err46);}errors++;}}if(data.version !== undefined){let data16 = data.version;if(typeof data16 !== "string"){const err47 = {instancePath:instancePath+"/version",schemaPath:"#/allOf/3/then/properties/version/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[3].then.properties.version.type,parentSchema:schema23.allOf[3].then.properties.version,data:data16};if(vErrors === null){vErrors = [err47];}else {vErrors.push(err47);}errors++;}}if(data.registry !== undefined){let data17 = data.registry;if(typeof data17 !== "string"){const err48 = {instancePath:instancePath+"/registry",schemaPath:"#/allOf/3/then/properties/registry/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[3].then.properties.registry.type,parentSchema:schema23.allOf[3].then.properties.registry,data:data17};if(vErrors === null){vErrors = [err48];}else {vErrors.push(err48);}errors++;}}}else {const err49 = {instancePath,schemaPath:"#/allOf/3/then/type",keyword:"type",params:{type: "object"},schema:schema23.allOf[3].then.type,parentSchema:schema23.allOf[3].then,data};if(vErrors === null){vErrors = [err49];}else {vErrors.push(err49);}errors++;}var _valid3 = _errs52 === errors;valid10 = _valid3;}if(!valid10){const err50 = {instancePath,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword: "then"},schema:schema23.allOf[3].if,parentSchema:schema23.allOf[3],data};if(vErrors === null){vErrors = [err50];}else {vErrors.push(err50);}errors++;}const _errs62 = errors;let valid13 = true;const _errs63 = errors;if(errors === _errs63){if(data && typeof data == "object" && !Array.isArray(data)){let missing4;if((data.source === undefined) && (missing4 = "source")){const err51 = {};if(vErrors === null){vErrors = [err51];}else {vErrors.push(err51);}errors++;}else {if(data.source !== undefined){if(!(data.source === "archive")){const err52 = {};if(vErrors === null){vErrors = [err52];}else {vErrors.push(err52);}errors++;}}}}else {const err53 = {};if(vErrors === null){vErrors = [err53];}else {vErrors.push(err53);}errors++;}}var _valid4 = _errs63 === errors;errors = _errs62;if(vErrors !== null){if(_errs62){vErrors.length = _errs62;}else {vErrors = null;}}if(_valid4){const _errs66 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.url === undefined){const err54 = {instancePath,schemaPath:"#/allOf/4/then/required",keyword:"required",params:{missingProperty: "url"},schema:schema23.allOf[4].then.required,parentSchema:schema23.allOf[4].then,data};if(vErrors === null){vErrors = [err54];}else {vErrors.push(err54);}errors++;}for(const key4 in data){if(!(((key4 === "source") || (key4 === "url")) || (key4 === "sha256"))){const err55 = {instancePath,schemaPath:"#/allOf/4/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},schema:false,parentSchema:schema23.allOf[4].then,data};if(vErrors === null){vErrors = [err55];}else {vErrors.push(err55);}errors++;}}if(data.url !== undefined){let data19 = data.url;if(typeof data19 === "string"){if(!pattern0.test(data19)){const err56 = {instancePath:instancePath+"/url",schemaPath:"#/allOf/4/then/properties/url/pattern",keyword:"pattern",params:{pattern: "^https://"},schema:"^https://",parentSchema:schema23.allOf[4].then.properties.url,data:data19};if(vErrors === null){vErrors = [err56];}else {vErrors.push(err56);}errors++;}}else {const err57 = {instancePath:instancePath+"/url",schemaPath:"#/allOf/4/then/properties/url/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[4].then.properties.url.type,parentSchema:schema23.allOf[4].then.properties.url,data:data19};if(vErrors === null){vErrors = [err57];}else {vErrors.push(err57);}errors++;}}if(data.sha256 !== undefined){let data20 = data.sha256;if(typeof data20 === "string"){if(!pattern11.test(data20)){const err58 = {instancePath:instancePath+"/sha256",schemaPath:"#/allOf/4/then/properties/sha256/pattern",keyword:"pattern",params:{pattern: "^[0-9a-fA-F]{64}$"},schema:"^[0-9a-fA-F]{64}$",parentSchema:schema23.allOf[4].then.properties.sha256,data:data20};if(vErrors === null){vErrors = [err58];}else {vErrors.push(err58);}errors++;}}else {const err59 = {instancePath:instancePath+"/sha256",schemaPath:"#/allOf/4/then/properties/sha256/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[4].then.properties.sha256.type,parentSchema:schema23.allOf[4].then.properties.sha256,data:data20};if(vErrors === null){vErrors = [err59];}else {vErrors.push(err59);}errors++;}}}else {const err60 = {instancePath,schemaPath:"#/allOf/4/then/type",keyword:"type",params:{type: "object"},schema:schema23.allOf[4].then.type,parentSchema:schema23.allOf[4].then,data};if(vErrors === null){vErrors = [err60];}else {vErrors.push(err60);}errors++;}var _valid4 = _errs66 === errors;valid13 = _valid4;}if(!valid13){const err61 = {instancePath,schemaPath:"#/allOf/4/if",keyword:"if",params:{failingKeyword: "then"},schema:schema23.allOf[4].if,parentSchema:schema23.allOf[4],data};if(vErrors === null){vErrors = [err61];}else {vErrors.push(err61);}errors++;}const _errs74 = errors;let valid16 = true;const _errs75 = errors;if(errors === _errs75){if(data && typeof data == "object" && !Array.isArray(data)){let missing5;if((data.source === undefined) && (missing5 = "source")){const err62 = {};if(vErrors === null){vErrors = [err62];}else {vErrors.push(err62);}errors++;}else {if(data.source !== undefined){if(!(data.source === "command")){const err63 = {};if(vErrors === null){vErrors = [err63];}else {vErrors.push(err63);}errors++;}}}}else {const err64 = {};if(vErrors === null){vErrors = [err64];}else {vErrors.push(err64);}errors++;}}var _valid5 = _errs75 === errors;errors = _errs74;if(vErrors !== null){if(_errs74){vErrors.length = _errs74;}else {vErrors = null;}}if(_valid5){const _errs78 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.command === undefined){const err65 = {instancePath,schemaPath:"#/allOf/5/then/required",keyword:"required",params:{missingProperty: "command"},schema:schema23.allOf[5].then.required,parentSchema:schema23.allOf[5].then,data};if(vErrors === null){vErrors = [err65];}else {vErrors.push(err65);}errors++;}for(const key5 in data){if(!((((key5 === "source") || (key5 === "command")) || (key5 === "timeout")) || (key5 === "mode"))){const err66 = {instancePath,schemaPath:"#/allOf/5/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},schema:false,parentSchema:schema23.allOf[5].then,data};if(vErrors === null){vErrors = [err66];}else {vErrors.push(err66);}errors++;}}if(data.command !== undefined){let data22 = data.command;if(typeof data22 === "string"){if(!pattern12.test(data22)){const err67 = {instancePath:instancePath+"/command",schemaPath:"#/allOf/5/then/properties/command/pattern",keyword:"pattern",params:{pattern: "^[ -~]{1,500}$"},schema:"^[ -~]{1,500}$",parentSchema:schema23.allOf[5].then.properties.command,data:data22};if(vErrors === null){vErrors = [err67];}else {vErrors.push(err67);}errors++;}}else {const err68 = {instancePath:instancePath+"/command",schemaPath:"#/allOf/5/then/properties/command/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[5].then.properties.command.type,parentSchema:schema23.allOf[5].then.properties.command,data:data22};if(vErrors === null){vErrors = [err68];}else {vErrors.push(err68);}errors++;}}if(data.timeout !== undefined){let data23 = data.timeout;if((typeof data23 == "number") && (isFinite(data23))){if(data23 > 600 || isNaN(data23)){const err69 = {instancePath:instancePath+"/timeout",schemaPath:"#/allOf/5/then/properties/timeout/maximum",keyword:"maximum",params:{comparison: "<=", limit: 600},schema:600,parentSchema:schema23.allOf[5].then.properties.timeout,data:data23};if(vErrors === null){vErrors = [err69];}else {vErrors.push(err69);}errors++;}}else {const err70 = {instancePath:instancePath+"/timeout",schemaPath:"#/allOf/5/then/properties/timeout/type",keyword:"type",params:{type: "number"},schema:schema23.allOf[5].then.properties.timeout.type,parentSchema:schema23.allOf[5].then.properties.timeout,data:data23};if(vErrors === null){vErrors = [err70];}else {vErrors.push(err70);}errors++;}}if(data.mode !== undefined){let data24 = data.mode;if(typeof data24 !== "string"){const err71 = {instancePath:instancePath+"/mode",schemaPath:"#/allOf/5/then/properties/mode/type",keyword:"type",params:{type: "string"},schema:schema23.allOf[5].then.properties.mode.type,parentSchema:schema23.allOf[5].then.properties.mode,data:data24};if(vErrors === null){vErrors = [err71];}else {vErrors.push(err71);}errors++;}}}else {const err72 = {instancePath,schemaPath:"#/allOf/5/then/type",keyword:"type",params:{type: "object"},schema:schema23.allOf[5].then.type,parentSchema:schema23.allOf[5].then,data};if(vErrors === null){vErrors = [err72];}else {vErrors.push(err72);}errors++;}var _valid5 = _errs78 === errors;valid16 = _valid5;}if(!valid16){const err73 = {instancePath,schemaPath:"#/allOf/5/if",keyword:"if",params:{failingKeyword: "then"},schema:schema23.allOf[5].if,parentSchema:schema23.allOf[5],data};if(vErrors === null){vErrors = [err73];}else {vErrors.push(err73);}errors++;}if(data && typeof data == "object" && !Array.isArray(data)){if(data.source === undefined){const err74 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "source"},schema:schema23.required,parentSchema:schema23,data};if(vErrors === null){vErrors = [err74];}else {vErrors.push(err74);}errors++;}if(data.source !== undefined){let data25 = data.source;if(!((((((data25 === "github") || (data25 === "url")) || (data25 === "git-subdir")) || (data25 === "npm")) || (data25 === "archive")) || (data25 === "command"))){const err75 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/enum",keyword:"enum",params:{allowedValues: schema23.properties.source.enum},schema:schema23.properties.source.enum,parentSchema:schema23.properties.source,data:data25};if(vErrors === null){vErrors = [err75];}else {vErrors.push(err75);}errors++;}}}else {const err76 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema23.type,parentSchema:schema23,data};if(vErrors === null){vErrors = [err76];}else {vErrors.push(err76);}errors++;}validate48.errors = vErrors;return errors === 0;}const schema24 = {"description":"Kebab-case.","type":"string","minLength":1};function validate50(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data === "string"){if(func5(data) < 1){const err0 = {instancePath,schemaPath:"#/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema24,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}else {const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema24.type,parentSchema:schema24,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}validate50.errors = vErrors;return errors === 0;}const schema25 = {"description":"While it stays the same, Claude Code does not update the plugin.","type":"string"};function validate52(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data !== "string"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema25.type,parentSchema:schema25,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate52.errors = vErrors;return errors === 0;}const schema26 = {"type":"string"};function validate54(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data !== "string"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema26.type,parentSchema:schema26,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate54.errors = vErrors;return errors === 0;}const schema27 = {"type":"string"};function validate56(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data !== "string"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema27.type,parentSchema:schema27,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate56.errors = vErrors;return errors === 0;}const schema28 = {"type":"object","required":["name"],"properties":{"name":{"type":"string","minLength":1},"email":{"type":"string"},"url":{"type":"string"}}};function validate58(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},schema:schema28.required,parentSchema:schema28,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.name !== undefined){let data0 = data.name;if(typeof data0 === "string"){if(func5(data0) < 1){const err1 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema28.properties.name,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}else {const err2 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},schema:schema28.properties.name.type,parentSchema:schema28.properties.name,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.email !== undefined){let data1 = data.email;if(typeof data1 !== "string"){const err3 = {instancePath:instancePath+"/email",schemaPath:"#/properties/email/type",keyword:"type",params:{type: "string"},schema:schema28.properties.email.type,parentSchema:schema28.properties.email,data:data1};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.url !== undefined){let data2 = data.url;if(typeof data2 !== "string"){const err4 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/type",keyword:"type",params:{type: "string"},schema:schema28.properties.url.type,parentSchema:schema28.properties.url,data:data2};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}else {const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema28.type,parentSchema:schema28,data};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}validate58.errors = vErrors;return errors === 0;}const schema29 = {"type":"string","pattern":"^[A-Za-z][A-Za-z0-9+.-]*://","patternErrorMessage":"must be a URL"};function validate60(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data === "string"){if(!pattern4.test(data)){const err0 = {instancePath,schemaPath:"#/pattern",keyword:"pattern",params:{pattern: "^[A-Za-z][A-Za-z0-9+.-]*://"},schema:"^[A-Za-z][A-Za-z0-9+.-]*://",parentSchema:schema29,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}else {const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema29.type,parentSchema:schema29,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}validate60.errors = vErrors;return errors === 0;}const schema30 = {"type":"string"};function validate62(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data !== "string"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema30.type,parentSchema:schema30,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate62.errors = vErrors;return errors === 0;}const schema31 = {"type":"string"};function validate64(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data !== "string"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema31.type,parentSchema:schema31,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate64.errors = vErrors;return errors === 0;}const schema32 = {"type":"array","items":{"type":"string"}};function validate66(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(typeof data0 !== "string"){const err0 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "string"},schema:schema32.items.type,parentSchema:schema32.items,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}}else {const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "array"},schema:schema32.type,parentSchema:schema32,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}validate66.errors = vErrors;return errors === 0;}const schema33 = {"description":"Replaces commands/.","type":["string","array","object"],"items":{"type":"string"},"additionalProperties":{"type":"object","properties":{"source":{"type":"string"},"content":{"type":"string"},"description":{"type":"string"}}}};function validate68(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((!data || typeof data != "object") && (typeof data !== "string")){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema33.type},schema:schema33.type,parentSchema:schema33,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "string"},schema:schema33.items.type,parentSchema:schema33.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){let data1 = data[key0];if(data1 && typeof data1 == "object" && !Array.isArray(data1)){if(data1.source !== undefined){let data2 = data1.source;if(typeof data2 !== "string"){const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/type",keyword:"type",params:{type: "string"},schema:schema33.additionalProperties.properties.source.type,parentSchema:schema33.additionalProperties.properties.source,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data1.content !== undefined){let data3 = data1.content;if(typeof data3 !== "string"){const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/content",schemaPath:"#/additionalProperties/properties/content/type",keyword:"type",params:{type: "string"},schema:schema33.additionalProperties.properties.content.type,parentSchema:schema33.additionalProperties.properties.content,data:data3};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data1.description !== undefined){let data4 = data1.description;if(typeof data4 !== "string"){const err4 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/additionalProperties/properties/description/type",keyword:"type",params:{type: "string"},schema:schema33.additionalProperties.properties.description.type,parentSchema:schema33.additionalProperties.properties.description,data:data4};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}else {const err5 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema33.additionalProperties.type,parentSchema:schema33.additionalProperties,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}}validate68.errors = vErrors;return errors === 0;}const schema34 = {"description":"Markdown files. Replaces agents/.","type":["string","array"],"items":{"type":"string"}};function validate70(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((typeof data !== "string") && (!(Array.isArray(data)))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema34.type},schema:schema34.type,parentSchema:schema34,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "string"},schema:schema34.items.type,parentSchema:schema34.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}validate70.errors = vErrors;return errors === 0;}const schema35 = {"description":"Directories. Adds to skills/.","type":["string","array"],"items":{"type":"string"}};function validate72(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((typeof data !== "string") && (!(Array.isArray(data)))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema35.type},schema:schema35.type,parentSchema:schema35,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "string"},schema:schema35.items.type,parentSchema:schema35.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}validate72.errors = vErrors;return errors === 0;}const schema36 = {"type":["string","array","object"],"items":{"type":["string","object"]},"if":{"type":"object"},"then":{"$ref":"hooks.schema.json#/definitions/events"}};function validate74(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((!data || typeof data != "object") && (typeof data !== "string")){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema36.type},schema:schema36.type,parentSchema:schema36,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}const _errs1 = errors;let valid0 = true;const _errs2 = errors;if(!(data && typeof data == "object" && !Array.isArray(data))){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}var _valid0 = _errs2 === errors;errors = _errs1;if(vErrors !== null){if(_errs1){vErrors.length = _errs1;}else {vErrors = null;}}if(_valid0){const _errs4 = errors;if(!(validate28(data, {instancePath,parentData,parentDataProperty,rootData}))){vErrors = vErrors === null ? validate28.errors : vErrors.concat(validate28.errors);errors = vErrors.length;}var _valid0 = _errs4 === errors;valid0 = _valid0;}if(!valid0){const err2 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"},schema:schema36.if,parentSchema:schema36,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err3 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: schema36.items.type},schema:schema36.items.type,parentSchema:schema36.items,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}validate74.errors = vErrors;return errors === 0;}const schema37 = {"type":["string","array","object"],"items":{"type":["string","object"]},"if":{"type":"object"},"then":{"$ref":"mcp.schema.json#/definitions/servers"}};function validate77(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((!data || typeof data != "object") && (typeof data !== "string")){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema37.type},schema:schema37.type,parentSchema:schema37,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}const _errs1 = errors;let valid0 = true;const _errs2 = errors;if(!(data && typeof data == "object" && !Array.isArray(data))){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}var _valid0 = _errs2 === errors;errors = _errs1;if(vErrors !== null){if(_errs1){vErrors.length = _errs1;}else {vErrors = null;}}if(_valid0){const _errs4 = errors;if(!(validate42(data, {instancePath,parentData,parentDataProperty,rootData}))){vErrors = vErrors === null ? validate42.errors : vErrors.concat(validate42.errors);errors = vErrors.length;}var _valid0 = _errs4 === errors;valid0 = _valid0;}if(!valid0){const err2 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"},schema:schema37.if,parentSchema:schema37,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err3 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: schema37.items.type},schema:schema37.items.type,parentSchema:schema37.items,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}validate77.errors = vErrors;return errors === 0;}const schema38 = {"type":["string","array","object"],"items":{"type":["string","object"]},"if":{"type":"object"},"then":{"$ref":"lsp.schema.json"}};function validate80(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((!data || typeof data != "object") && (typeof data !== "string")){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema38.type},schema:schema38.type,parentSchema:schema38,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}const _errs1 = errors;let valid0 = true;const _errs2 = errors;if(!(data && typeof data == "object" && !Array.isArray(data))){const err1 = {};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}var _valid0 = _errs2 === errors;errors = _errs1;if(vErrors !== null){if(_errs1){vErrors.length = _errs1;}else {vErrors = null;}}if(_valid0){const _errs4 = errors;if(!(validate37(data, {instancePath,parentData,parentDataProperty,rootData}))){vErrors = vErrors === null ? validate37.errors : vErrors.concat(validate37.errors);errors = vErrors.length;}var _valid0 = _errs4 === errors;valid0 = _valid0;}if(!valid0){const err2 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"},schema:schema38.if,parentSchema:schema38,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err3 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: schema38.items.type},schema:schema38.items.type,parentSchema:schema38.items,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}validate80.errors = vErrors;return errors === 0;}const schema39 = {"type":["string","array"],"items":{"type":"string"}};function validate83(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((typeof data !== "string") && (!(Array.isArray(data)))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema39.type},schema:schema39.type,parentSchema:schema39,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "string"},schema:schema39.items.type,parentSchema:schema39.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}validate83.errors = vErrors;return errors === 0;}const schema40 = {"type":["string","array"],"items":{"type":"string"}};function validate85(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((typeof data !== "string") && (!(Array.isArray(data)))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema40.type},schema:schema40.type,parentSchema:schema40,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: "string"},schema:schema40.items.type,parentSchema:schema40.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}validate85.errors = vErrors;return errors === 0;}const schema41 = {"type":"object","properties":{"themes":{"type":["string","array"],"items":{"type":"string"}},"monitors":{"type":["string","array"]}}};function validate87(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.themes !== undefined){let data0 = data.themes;if((typeof data0 !== "string") && (!(Array.isArray(data0)))){const err0 = {instancePath:instancePath+"/themes",schemaPath:"#/properties/themes/type",keyword:"type",params:{type: schema41.properties.themes.type},schema:schema41.properties.themes.type,parentSchema:schema41.properties.themes,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data0)){const len0 = data0.length;for(let i0=0; i0<len0; i0++){let data1 = data0[i0];if(typeof data1 !== "string"){const err1 = {instancePath:instancePath+"/themes/" + i0,schemaPath:"#/properties/themes/items/type",keyword:"type",params:{type: "string"},schema:schema41.properties.themes.items.type,parentSchema:schema41.properties.themes.items,data:data1};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}}if(data.monitors !== undefined){let data2 = data.monitors;if((typeof data2 !== "string") && (!(Array.isArray(data2)))){const err2 = {instancePath:instancePath+"/monitors",schemaPath:"#/properties/monitors/type",keyword:"type",params:{type: schema41.properties.monitors.type},schema:schema41.properties.monitors.type,parentSchema:schema41.properties.monitors,data:data2};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}}else {const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema41.type,parentSchema:schema41,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}validate87.errors = vErrors;return errors === 0;}const schema42 = {"type":"object","additionalProperties":{"type":"object","required":["type","title","description"],"properties":{"type":{"enum":["string","number","boolean","directory","file"]},"title":{"type":"string"},"description":{"type":"string"},"sensitive":{"type":"boolean"},"required":{"type":"boolean"},"default":{},"multiple":{"type":"boolean"},"min":{"type":"number"},"max":{"type":"number"},"options":{"type":"array"}},"additionalProperties":false}};function validate89(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){let data0 = data[key0];if(data0 && typeof data0 == "object" && !Array.isArray(data0)){if(data0.type === undefined){const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/required",keyword:"required",params:{missingProperty: "type"},schema:schema42.additionalProperties.required,parentSchema:schema42.additionalProperties,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data0.title === undefined){const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/required",keyword:"required",params:{missingProperty: "title"},schema:schema42.additionalProperties.required,parentSchema:schema42.additionalProperties,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data0.description === undefined){const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/required",keyword:"required",params:{missingProperty: "description"},schema:schema42.additionalProperties.required,parentSchema:schema42.additionalProperties,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}for(const key1 in data0){if(!(func2.call(schema42.additionalProperties.properties, key1))){const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema42.additionalProperties,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data0.type !== undefined){let data1 = data0.type;if(!(((((data1 === "string") || (data1 === "number")) || (data1 === "boolean")) || (data1 === "directory")) || (data1 === "file"))){const err4 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/type",schemaPath:"#/additionalProperties/properties/type/enum",keyword:"enum",params:{allowedValues: schema42.additionalProperties.properties.type.enum},schema:schema42.additionalProperties.properties.type.enum,parentSchema:schema42.additionalProperties.properties.type,data:data1};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data0.title !== undefined){let data2 = data0.title;if(typeof data2 !== "string"){const err5 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/title",schemaPath:"#/additionalProperties/properties/title/type",keyword:"type",params:{type: "string"},schema:schema42.additionalProperties.properties.title.type,parentSchema:schema42.additionalProperties.properties.title,data:data2};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data0.description !== undefined){let data3 = data0.description;if(typeof data3 !== "string"){const err6 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/additionalProperties/properties/description/type",keyword:"type",params:{type: "string"},schema:schema42.additionalProperties.properties.description.type,parentSchema:schema42.additionalProperties.properties.description,data:data3};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data0.sensitive !== undefined){let data4 = data0.sensitive;if(typeof data4 !== "boolean"){const err7 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/sensitive",schemaPath:"#/additionalProperties/properties/sensitive/type",keyword:"type",params:{type: "boolean"},schema:schema42.additionalProperties.properties.sensitive.type,parentSchema:schema42.additionalProperties.properties.sensitive,data:data4};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data0.required !== undefined){let data5 = data0.required;if(typeof data5 !== "boolean"){const err8 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/required",schemaPath:"#/additionalProperties/properties/required/type",keyword:"type",params:{type: "boolean"},schema:schema42.additionalProperties.properties.required.type,parentSchema:schema42.additionalProperties.properties.required,data:data5};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data0.multiple !== undefined){let data6 = data0.multiple;if(typeof data6 !== "boolean"){const err9 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/multiple",schemaPath:"#/additionalProperties/properties/multiple/type",keyword:"type",params:{type: "boolean"},schema:schema42.additionalProperties.properties.multiple.type,parentSchema:schema42.additionalProperties.properties.multiple,data:data6};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data0.min !== undefined){let data7 = data0.min;if(!((typeof data7 == "number") && (isFinite(data7)))){const err10 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/min",schemaPath:"#/additionalProperties/properties/min/type",keyword:"type",params:{type: "number"},schema:schema42.additionalProperties.properties.min.type,parentSchema:schema42.additionalProperties.properties.min,data:data7};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data0.max !== undefined){let data8 = data0.max;if(!((typeof data8 == "number") && (isFinite(data8)))){const err11 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/max",schemaPath:"#/additionalProperties/properties/max/type",keyword:"type",params:{type: "number"},schema:schema42.additionalProperties.properties.max.type,parentSchema:schema42.additionalProperties.properties.max,data:data8};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data0.options !== undefined){let data9 = data0.options;if(!(Array.isArray(data9))){const err12 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/options",schemaPath:"#/additionalProperties/properties/options/type",keyword:"type",params:{type: "array"},schema:schema42.additionalProperties.properties.options.type,parentSchema:schema42.additionalProperties.properties.options,data:data9};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}}else {const err13 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema42.additionalProperties.type,parentSchema:schema42.additionalProperties,data:data0};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}else {const err14 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema42.type,parentSchema:schema42,data};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}validate89.errors = vErrors;return errors === 0;}const schema43 = {"type":"array","items":{"type":["string","object"],"required":["name"],"properties":{"name":{"type":"string"},"version":{"type":"string"}}}};function validate91(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err0 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: schema43.items.type},schema:schema43.items.type,parentSchema:schema43.items,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data0 && typeof data0 == "object" && !Array.isArray(data0)){if(data0.name === undefined){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/required",keyword:"required",params:{missingProperty: "name"},schema:schema43.items.required,parentSchema:schema43.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data0.name !== undefined){let data1 = data0.name;if(typeof data1 !== "string"){const err2 = {instancePath:instancePath+"/" + i0+"/name",schemaPath:"#/items/properties/name/type",keyword:"type",params:{type: "string"},schema:schema43.items.properties.name.type,parentSchema:schema43.items.properties.name,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data0.version !== undefined){let data2 = data0.version;if(typeof data2 !== "string"){const err3 = {instancePath:instancePath+"/" + i0+"/version",schemaPath:"#/items/properties/version/type",keyword:"type",params:{type: "string"},schema:schema43.items.properties.version.type,parentSchema:schema43.items.properties.version,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}}}else {const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "array"},schema:schema43.type,parentSchema:schema43,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}validate91.errors = vErrors;return errors === 0;}const schema44 = {"type":"boolean"};function validate93(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data !== "boolean"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "boolean"},schema:schema44.type,parentSchema:schema44,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate93.errors = vErrors;return errors === 0;}const schema45 = {"type":"array"};function validate95(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(!(Array.isArray(data))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "array"},schema:schema45.type,parentSchema:schema45,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate95.errors = vErrors;return errors === 0;}const schema46 = {"type":"string"};function validate97(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(typeof data !== "string"){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "string"},schema:schema46.type,parentSchema:schema46,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate97.errors = vErrors;return errors === 0;}const schema47 = {"type":"object"};function validate99(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(!(data && typeof data == "object" && !Array.isArray(data))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema47.type,parentSchema:schema47,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate99.errors = vErrors;return errors === 0;}const schema48 = {"type":"object"};function validate101(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(!(data && typeof data == "object" && !Array.isArray(data))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema48.type,parentSchema:schema48,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate101.errors = vErrors;return errors === 0;}const schema49 = {"type":"object"};function validate103(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(!(data && typeof data == "object" && !Array.isArray(data))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema49.type,parentSchema:schema49,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate103.errors = vErrors;return errors === 0;}const schema50 = {"type":"object"};function validate105(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(!(data && typeof data == "object" && !Array.isArray(data))){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema50.type,parentSchema:schema50,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}validate105.errors = vErrors;return errors === 0;}const schema51 = {};function validate107(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){validate107.errors = null;return true;}const schema52 = {};function validate109(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){validate109.errors = null;return true;}const schema53 = {};function validate111(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){validate111.errors = null;return true;}const schema54 = {};function validate113(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){validate113.errors = null;return true;}const schema55 = {};function validate115(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){validate115.errors = null;return true;}const schema56 = {};function validate117(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){validate117.errors = null;return true;}function validate47(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},schema:schema22.required,parentSchema:schema22,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.source === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "source"},schema:schema22.required,parentSchema:schema22,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}for(const key0 in data){if(!(func2.call(schema22.properties, key0))){const err2 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema22,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.source !== undefined){let data0 = data.source;if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err3 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/type",keyword:"type",params:{type: schema22.properties.source.type},schema:schema22.properties.source.type,parentSchema:schema22.properties.source,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}const _errs4 = errors;let valid1 = true;const _errs5 = errors;if(!(data0 && typeof data0 == "object" && !Array.isArray(data0))){const err4 = {};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}var _valid0 = _errs5 === errors;errors = _errs4;if(vErrors !== null){if(_errs4){vErrors.length = _errs4;}else {vErrors = null;}}if(_valid0){const _errs7 = errors;if(!(validate48(data0, {instancePath:instancePath+"/source",parentData:data,parentDataProperty:"source",rootData}))){vErrors = vErrors === null ? validate48.errors : vErrors.concat(validate48.errors);errors = vErrors.length;}var _valid0 = _errs7 === errors;valid1 = _valid0;}if(!valid1){const err5 = {instancePath:instancePath+"/source",schemaPath:"#/properties/source/if",keyword:"if",params:{failingKeyword: "then"},schema:schema22.properties.source.if,parentSchema:schema22.properties.source,data:data0};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.category !== undefined){let data1 = data.category;if(typeof data1 !== "string"){const err6 = {instancePath:instancePath+"/category",schemaPath:"#/properties/category/type",keyword:"type",params:{type: "string"},schema:schema22.properties.category.type,parentSchema:schema22.properties.category,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.tags !== undefined){let data2 = data.tags;if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(typeof data3 !== "string"){const err7 = {instancePath:instancePath+"/tags/" + i0,schemaPath:"#/properties/tags/items/type",keyword:"type",params:{type: "string"},schema:schema22.properties.tags.items.type,parentSchema:schema22.properties.tags.items,data:data3};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}else {const err8 = {instancePath:instancePath+"/tags",schemaPath:"#/properties/tags/type",keyword:"type",params:{type: "array"},schema:schema22.properties.tags.type,parentSchema:schema22.properties.tags,data:data2};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.strict !== undefined){let data4 = data.strict;if(typeof data4 !== "boolean"){const err9 = {instancePath:instancePath+"/strict",schemaPath:"#/properties/strict/type",keyword:"type",params:{type: "boolean"},schema:schema22.properties.strict.type,parentSchema:schema22.properties.strict,data:data4};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.relevance !== undefined){let data5 = data.relevance;if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){const err10 = {instancePath:instancePath+"/relevance",schemaPath:"#/properties/relevance/type",keyword:"type",params:{type: "object"},schema:schema22.properties.relevance.type,parentSchema:schema22.properties.relevance,data:data5};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.headersHelper !== undefined){let data6 = data.headersHelper;if(typeof data6 !== "string"){const err11 = {instancePath:instancePath+"/headersHelper",schemaPath:"#/properties/headersHelper/type",keyword:"type",params:{type: "string"},schema:schema22.properties.headersHelper.type,parentSchema:schema22.properties.headersHelper,data:data6};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data.name !== undefined){if(!(validate50(data.name, {instancePath:instancePath+"/name",parentData:data,parentDataProperty:"name",rootData}))){vErrors = vErrors === null ? validate50.errors : vErrors.concat(validate50.errors);errors = vErrors.length;}}if(data.version !== undefined){if(!(validate52(data.version, {instancePath:instancePath+"/version",parentData:data,parentDataProperty:"version",rootData}))){vErrors = vErrors === null ? validate52.errors : vErrors.concat(validate52.errors);errors = vErrors.length;}}if(data.description !== undefined){if(!(validate54(data.description, {instancePath:instancePath+"/description",parentData:data,parentDataProperty:"description",rootData}))){vErrors = vErrors === null ? validate54.errors : vErrors.concat(validate54.errors);errors = vErrors.length;}}if(data.displayName !== undefined){if(!(validate56(data.displayName, {instancePath:instancePath+"/displayName",parentData:data,parentDataProperty:"displayName",rootData}))){vErrors = vErrors === null ? validate56.errors : vErrors.concat(validate56.errors);errors = vErrors.length;}}if(data.author !== undefined){if(!(validate58(data.author, {instancePath:instancePath+"/author",parentData:data,parentDataProperty:"author",rootData}))){vErrors = vErrors === null ? validate58.errors : vErrors.concat(validate58.errors);errors = vErrors.length;}}if(data.homepage !== undefined){if(!(validate60(data.homepage, {instancePath:instancePath+"/homepage",parentData:data,parentDataProperty:"homepage",rootData}))){vErrors = vErrors === null ? validate60.errors : vErrors.concat(validate60.errors);errors = vErrors.length;}}if(data.repository !== undefined){if(!(validate62(data.repository, {instancePath:instancePath+"/repository",parentData:data,parentDataProperty:"repository",rootData}))){vErrors = vErrors === null ? validate62.errors : vErrors.concat(validate62.errors);errors = vErrors.length;}}if(data.license !== undefined){if(!(validate64(data.license, {instancePath:instancePath+"/license",parentData:data,parentDataProperty:"license",rootData}))){vErrors = vErrors === null ? validate64.errors : vErrors.concat(validate64.errors);errors = vErrors.length;}}if(data.keywords !== undefined){if(!(validate66(data.keywords, {instancePath:instancePath+"/keywords",parentData:data,parentDataProperty:"keywords",rootData}))){vErrors = vErrors === null ? validate66.errors : vErrors.concat(validate66.errors);errors = vErrors.length;}}if(data.commands !== undefined){if(!(validate68(data.commands, {instancePath:instancePath+"/commands",parentData:data,parentDataProperty:"commands",rootData}))){vErrors = vErrors === null ? validate68.errors : vErrors.concat(validate68.errors);errors = vErrors.length;}}if(data.agents !== undefined){if(!(validate70(data.agents, {instancePath:instancePath+"/agents",parentData:data,parentDataProperty:"agents",rootData}))){vErrors = vErrors === null ? validate70.errors : vErrors.concat(validate70.errors);errors = vErrors.length;}}if(data.skills !== undefined){if(!(validate72(data.skills, {instancePath:instancePath+"/skills",parentData:data,parentDataProperty:"skills",rootData}))){vErrors = vErrors === null ? validate72.errors : vErrors.concat(validate72.errors);errors = vErrors.length;}}if(data.hooks !== undefined){if(!(validate74(data.hooks, {instancePath:instancePath+"/hooks",parentData:data,parentDataProperty:"hooks",rootData}))){vErrors = vErrors === null ? validate74.errors : vErrors.concat(validate74.errors);errors = vErrors.length;}}if(data.mcpServers !== undefined){if(!(validate77(data.mcpServers, {instancePath:instancePath+"/mcpServers",parentData:data,parentDataProperty:"mcpServers",rootData}))){vErrors = vErrors === null ? validate77.errors : vErrors.concat(validate77.errors);errors = vErrors.length;}}if(data.lspServers !== undefined){if(!(validate80(data.lspServers, {instancePath:instancePath+"/lspServers",parentData:data,parentDataProperty:"lspServers",rootData}))){vErrors = vErrors === null ? validate80.errors : vErrors.concat(validate80.errors);errors = vErrors.length;}}if(data.outputStyles !== undefined){if(!(validate83(data.outputStyles, {instancePath:instancePath+"/outputStyles",parentData:data,parentDataProperty:"outputStyles",rootData}))){vErrors = vErrors === null ? validate83.errors : vErrors.concat(validate83.errors);errors = vErrors.length;}}if(data.workflows !== undefined){if(!(validate85(data.workflows, {instancePath:instancePath+"/workflows",parentData:data,parentDataProperty:"workflows",rootData}))){vErrors = vErrors === null ? validate85.errors : vErrors.concat(validate85.errors);errors = vErrors.length;}}if(data.experimental !== undefined){if(!(validate87(data.experimental, {instancePath:instancePath+"/experimental",parentData:data,parentDataProperty:"experimental",rootData}))){vErrors = vErrors === null ? validate87.errors : vErrors.concat(validate87.errors);errors = vErrors.length;}}if(data.userConfig !== undefined){if(!(validate89(data.userConfig, {instancePath:instancePath+"/userConfig",parentData:data,parentDataProperty:"userConfig",rootData}))){vErrors = vErrors === null ? validate89.errors : vErrors.concat(validate89.errors);errors = vErrors.length;}}if(data.dependencies !== undefined){if(!(validate91(data.dependencies, {instancePath:instancePath+"/dependencies",parentData:data,parentDataProperty:"dependencies",rootData}))){vErrors = vErrors === null ? validate91.errors : vErrors.concat(validate91.errors);errors = vErrors.length;}}if(data.defaultEnabled !== undefined){if(!(validate93(data.defaultEnabled, {instancePath:instancePath+"/defaultEnabled",parentData:data,parentDataProperty:"defaultEnabled",rootData}))){vErrors = vErrors === null ? validate93.errors : vErrors.concat(validate93.errors);errors = vErrors.length;}}if(data.channels !== undefined){if(!(validate95(data.channels, {instancePath:instancePath+"/channels",parentData:data,parentDataProperty:"channels",rootData}))){vErrors = vErrors === null ? validate95.errors : vErrors.concat(validate95.errors);errors = vErrors.length;}}if(data.types !== undefined){if(!(validate97(data.types, {instancePath:instancePath+"/types",parentData:data,parentDataProperty:"types",rootData}))){vErrors = vErrors === null ? validate97.errors : vErrors.concat(validate97.errors);errors = vErrors.length;}}if(data.metadata !== undefined){if(!(validate99(data.metadata, {instancePath:instancePath+"/metadata",parentData:data,parentDataProperty:"metadata",rootData}))){vErrors = vErrors === null ? validate99.errors : vErrors.concat(validate99.errors);errors = vErrors.length;}}if(data.settings !== undefined){if(!(validate101(data.settings, {instancePath:instancePath+"/settings",parentData:data,parentDataProperty:"settings",rootData}))){vErrors = vErrors === null ? validate101.errors : vErrors.concat(validate101.errors);errors = vErrors.length;}}if(data.engines !== undefined){if(!(validate103(data.engines, {instancePath:instancePath+"/engines",parentData:data,parentDataProperty:"engines",rootData}))){vErrors = vErrors === null ? validate103.errors : vErrors.concat(validate103.errors);errors = vErrors.length;}}if(data.binaries !== undefined){if(!(validate105(data.binaries, {instancePath:instancePath+"/binaries",parentData:data,parentDataProperty:"binaries",rootData}))){vErrors = vErrors === null ? validate105.errors : vErrors.concat(validate105.errors);errors = vErrors.length;}}if(data.icon !== undefined){if(!(validate107(data.icon, {instancePath:instancePath+"/icon",parentData:data,parentDataProperty:"icon",rootData}))){vErrors = vErrors === null ? validate107.errors : vErrors.concat(validate107.errors);errors = vErrors.length;}}if(data.screenshots !== undefined){if(!(validate109(data.screenshots, {instancePath:instancePath+"/screenshots",parentData:data,parentDataProperty:"screenshots",rootData}))){vErrors = vErrors === null ? validate109.errors : vErrors.concat(validate109.errors);errors = vErrors.length;}}if(data.documentationUrl !== undefined){if(!(validate111(data.documentationUrl, {instancePath:instancePath+"/documentationUrl",parentData:data,parentDataProperty:"documentationUrl",rootData}))){vErrors = vErrors === null ? validate111.errors : vErrors.concat(validate111.errors);errors = vErrors.length;}}if(data.supportUrl !== undefined){if(!(validate113(data.supportUrl, {instancePath:instancePath+"/supportUrl",parentData:data,parentDataProperty:"supportUrl",rootData}))){vErrors = vErrors === null ? validate113.errors : vErrors.concat(validate113.errors);errors = vErrors.length;}}if(data.privacyPolicyUrl !== undefined){if(!(validate115(data.privacyPolicyUrl, {instancePath:instancePath+"/privacyPolicyUrl",parentData:data,parentDataProperty:"privacyPolicyUrl",rootData}))){vErrors = vErrors === null ? validate115.errors : vErrors.concat(validate115.errors);errors = vErrors.length;}}if(data.termsOfServiceUrl !== undefined){if(!(validate117(data.termsOfServiceUrl, {instancePath:instancePath+"/termsOfServiceUrl",parentData:data,parentDataProperty:"termsOfServiceUrl",rootData}))){vErrors = vErrors === null ? validate117.errors : vErrors.concat(validate117.errors);errors = vErrors.length;}}}else {const err12 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema22.type,parentSchema:schema22,data};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}validate47.errors = vErrors;return errors === 0;}function validate46(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.name === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "name"},schema:schema21.required,parentSchema:schema21,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.owner === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "owner"},schema:schema21.required,parentSchema:schema21,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.plugins === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "plugins"},schema:schema21.required,parentSchema:schema21,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}for(const key0 in data){if(!(func2.call(schema21.properties, key0))){const err3 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema21,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(typeof data0 !== "string"){const err4 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},schema:schema21.properties.$schema.type,parentSchema:schema21.properties.$schema,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.name !== undefined){let data1 = data.name;if(typeof data1 === "string"){if(func5(data1) < 1){const err5 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema21.properties.name,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}else {const err6 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},schema:schema21.properties.name.type,parentSchema:schema21.properties.name,data:data1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.owner !== undefined){let data2 = data.owner;if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.name === undefined){const err7 = {instancePath:instancePath+"/owner",schemaPath:"#/properties/owner/required",keyword:"required",params:{missingProperty: "name"},schema:schema21.properties.owner.required,parentSchema:schema21.properties.owner,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}if(data2.name !== undefined){let data3 = data2.name;if(typeof data3 === "string"){if(func5(data3) < 1){const err8 = {instancePath:instancePath+"/owner/name",schemaPath:"#/properties/owner/properties/name/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema21.properties.owner.properties.name,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}else {const err9 = {instancePath:instancePath+"/owner/name",schemaPath:"#/properties/owner/properties/name/type",keyword:"type",params:{type: "string"},schema:schema21.properties.owner.properties.name.type,parentSchema:schema21.properties.owner.properties.name,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data2.email !== undefined){let data4 = data2.email;if(typeof data4 !== "string"){const err10 = {instancePath:instancePath+"/owner/email",schemaPath:"#/properties/owner/properties/email/type",keyword:"type",params:{type: "string"},schema:schema21.properties.owner.properties.email.type,parentSchema:schema21.properties.owner.properties.email,data:data4};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data2.url !== undefined){let data5 = data2.url;if(typeof data5 !== "string"){const err11 = {instancePath:instancePath+"/owner/url",schemaPath:"#/properties/owner/properties/url/type",keyword:"type",params:{type: "string"},schema:schema21.properties.owner.properties.url.type,parentSchema:schema21.properties.owner.properties.url,data:data5};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}}else {const err12 = {instancePath:instancePath+"/owner",schemaPath:"#/properties/owner/type",keyword:"type",params:{type: "object"},schema:schema21.properties.owner.type,parentSchema:schema21.properties.owner,data:data2};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}if(data.plugins !== undefined){let data6 = data.plugins;if(Array.isArray(data6)){const len0 = data6.length;for(let i0=0; i0<len0; i0++){if(!(validate47(data6[i0], {instancePath:instancePath+"/plugins/" + i0,parentData:data6,parentDataProperty:i0,rootData}))){vErrors = vErrors === null ? validate47.errors : vErrors.concat(validate47.errors);errors = vErrors.length;}}}else {const err13 = {instancePath:instancePath+"/plugins",schemaPath:"#/properties/plugins/type",keyword:"type",params:{type: "array"},schema:schema21.properties.plugins.type,parentSchema:schema21.properties.plugins,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data.description !== undefined){let data8 = data.description;if(typeof data8 !== "string"){const err14 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"},schema:schema21.properties.description.type,parentSchema:schema21.properties.description,data:data8};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}if(data.version !== undefined){let data9 = data.version;if(typeof data9 !== "string"){const err15 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "string"},schema:schema21.properties.version.type,parentSchema:schema21.properties.version,data:data9};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}if(data.metadata !== undefined){let data10 = data.metadata;if(data10 && typeof data10 == "object" && !Array.isArray(data10)){if(data10.description !== undefined){let data11 = data10.description;if(typeof data11 !== "string"){const err16 = {instancePath:instancePath+"/metadata/description",schemaPath:"#/properties/metadata/properties/description/type",keyword:"type",params:{type: "string"},schema:schema21.properties.metadata.properties.description.type,parentSchema:schema21.properties.metadata.properties.description,data:data11};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}}if(data10.version !== undefined){let data12 = data10.version;if(typeof data12 !== "string"){const err17 = {instancePath:instancePath+"/metadata/version",schemaPath:"#/properties/metadata/properties/version/type",keyword:"type",params:{type: "string"},schema:schema21.properties.metadata.properties.version.type,parentSchema:schema21.properties.metadata.properties.version,data:data12};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data10.pluginRoot !== undefined){let data13 = data10.pluginRoot;if(typeof data13 !== "string"){const err18 = {instancePath:instancePath+"/metadata/pluginRoot",schemaPath:"#/properties/metadata/properties/pluginRoot/type",keyword:"type",params:{type: "string"},schema:schema21.properties.metadata.properties.pluginRoot.type,parentSchema:schema21.properties.metadata.properties.pluginRoot,data:data13};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}}else {const err19 = {instancePath:instancePath+"/metadata",schemaPath:"#/properties/metadata/type",keyword:"type",params:{type: "object"},schema:schema21.properties.metadata.type,parentSchema:schema21.properties.metadata,data:data10};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}if(data.renames !== undefined){let data14 = data.renames;if(data14 && typeof data14 == "object" && !Array.isArray(data14)){for(const key1 in data14){let data15 = data14[key1];if((typeof data15 !== "string") && (data15 !== null)){const err20 = {instancePath:instancePath+"/renames/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/renames/additionalProperties/type",keyword:"type",params:{type: schema21.properties.renames.additionalProperties.type},schema:schema21.properties.renames.additionalProperties.type,parentSchema:schema21.properties.renames.additionalProperties,data:data15};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}}else {const err21 = {instancePath:instancePath+"/renames",schemaPath:"#/properties/renames/type",keyword:"type",params:{type: "object"},schema:schema21.properties.renames.type,parentSchema:schema21.properties.renames,data:data14};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}if(data.allowCrossMarketplaceDependenciesOn !== undefined){let data16 = data.allowCrossMarketplaceDependenciesOn;if(Array.isArray(data16)){const len1 = data16.length;for(let i1=0; i1<len1; i1++){let data17 = data16[i1];if(typeof data17 !== "string"){const err22 = {instancePath:instancePath+"/allowCrossMarketplaceDependenciesOn/" + i1,schemaPath:"#/properties/allowCrossMarketplaceDependenciesOn/items/type",keyword:"type",params:{type: "string"},schema:schema21.properties.allowCrossMarketplaceDependenciesOn.items.type,parentSchema:schema21.properties.allowCrossMarketplaceDependenciesOn.items,data:data17};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}else {const err23 = {instancePath:instancePath+"/allowCrossMarketplaceDependenciesOn",schemaPath:"#/properties/allowCrossMarketplaceDependenciesOn/type",keyword:"type",params:{type: "array"},schema:schema21.properties.allowCrossMarketplaceDependenciesOn.type,parentSchema:schema21.properties.allowCrossMarketplaceDependenciesOn,data:data16};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data.forceRemoveDeletedPlugins !== undefined){let data18 = data.forceRemoveDeletedPlugins;if(typeof data18 !== "boolean"){const err24 = {instancePath:instancePath+"/forceRemoveDeletedPlugins",schemaPath:"#/properties/forceRemoveDeletedPlugins/type",keyword:"type",params:{type: "boolean"},schema:schema21.properties.forceRemoveDeletedPlugins.type,parentSchema:schema21.properties.forceRemoveDeletedPlugins,data:data18};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema21.type,parentSchema:schema21,data};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}validate46.errors = vErrors;return errors === 0;}exports.settings = validate120;const schema57 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"The team keys of .claude/settings.json","type":"object","properties":{"hooks":{"$ref":"hooks.schema.json#/definitions/events"},"enabledPlugins":{"type":"object","additionalProperties":{"type":["boolean","array"],"items":{"type":"string"}}},"extraKnownMarketplaces":{"$ref":"#/definitions/marketplaces"},"additionalMarketplaces":{"$ref":"#/definitions/marketplaces"}},"definitions":{"marketplaces":{"type":"object","additionalProperties":{"type":"object","required":["source"],"properties":{"autoUpdate":{"type":"boolean"},"source":{"type":"object","required":["source"],"properties":{"source":{"enum":["github","git","url","file","directory","settings","npm","skills-dir","hostPattern","pathPattern"]},"repo":{"type":"string","pattern":"^[\\w.-]+/[\\w.-]+$","patternErrorMessage":"must be \"owner/name\""},"url":{"type":"string"},"path":{"type":"string"},"ref":{"type":"string"},"headers":{"type":"object","additionalProperties":{"type":"string"}}},"allOf":[{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["github"]}}},"then":{"required":["repo"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["git","url"]}}},"then":{"required":["url"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["file","directory"]}}},"then":{"required":["path"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["settings"]}}},"then":{"required":["name","plugins"]}}]}}}}}};const schema58 = {"type":"object","additionalProperties":{"type":"object","required":["source"],"properties":{"autoUpdate":{"type":"boolean"},"source":{"type":"object","required":["source"],"properties":{"source":{"enum":["github","git","url","file","directory","settings","npm","skills-dir","hostPattern","pathPattern"]},"repo":{"type":"string","pattern":"^[\\w.-]+/[\\w.-]+$","patternErrorMessage":"must be \"owner/name\""},"url":{"type":"string"},"path":{"type":"string"},"ref":{"type":"string"},"headers":{"type":"object","additionalProperties":{"type":"string"}}},"allOf":[{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["github"]}}},"then":{"required":["repo"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["git","url"]}}},"then":{"required":["url"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["file","directory"]}}},"then":{"required":["path"]}},{"if":{"type":"object","required":["source"],"properties":{"source":{"enum":["settings"]}}},"then":{"required":["name","plugins"]}}]}}}};function validate122(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){let data0 = data[key0];if(data0 && typeof data0 == "object" && !Array.isArray(data0)){if(data0.source === undefined){const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/required",keyword:"required",params:{missingProperty: "source"},schema:schema58.additionalProperties.required,parentSchema:schema58.additionalProperties,data:data0};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data0.autoUpdate !== undefined){let data1 = data0.autoUpdate;if(typeof data1 !== "boolean"){const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/autoUpdate",schemaPath:"#/additionalProperties/properties/autoUpdate/type",keyword:"type",params:{type: "boolean"},schema:schema58.additionalProperties.properties.autoUpdate.type,parentSchema:schema58.additionalProperties.properties.autoUpdate,data:data1};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data0.source !== undefined){let data2 = data0.source;const _errs9 = errors;let valid3 = true;const _errs10 = errors;if(errors === _errs10){if(data2 && typeof data2 == "object" && !Array.isArray(data2)){let missing0;if((data2.source === undefined) && (missing0 = "source")){const err2 = {};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}else {if(data2.source !== undefined){if(!(data2.source === "github")){const err3 = {};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}}}else {const err4 = {};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}var _valid0 = _errs10 === errors;errors = _errs9;if(vErrors !== null){if(_errs9){vErrors.length = _errs9;}else {vErrors = null;}}if(_valid0){const _errs13 = errors;if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.repo === undefined){const err5 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/0/then/required",keyword:"required",params:{missingProperty: "repo"},schema:schema58.additionalProperties.properties.source.allOf[0].then.required,parentSchema:schema58.additionalProperties.properties.source.allOf[0].then,data:data2};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}var _valid0 = _errs13 === errors;valid3 = _valid0;}if(!valid3){const err6 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/0/if",keyword:"if",params:{failingKeyword: "then"},schema:schema58.additionalProperties.properties.source.allOf[0].if,parentSchema:schema58.additionalProperties.properties.source.allOf[0],data:data2};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}const _errs15 = errors;let valid5 = true;const _errs16 = errors;if(errors === _errs16){if(data2 && typeof data2 == "object" && !Array.isArray(data2)){let missing1;if((data2.source === undefined) && (missing1 = "source")){const err7 = {};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}else {if(data2.source !== undefined){let data4 = data2.source;if(!((data4 === "git") || (data4 === "url"))){const err8 = {};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}}else {const err9 = {};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}var _valid1 = _errs16 === errors;errors = _errs15;if(vErrors !== null){if(_errs15){vErrors.length = _errs15;}else {vErrors = null;}}if(_valid1){const _errs19 = errors;if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.url === undefined){const err10 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/1/then/required",keyword:"required",params:{missingProperty: "url"},schema:schema58.additionalProperties.properties.source.allOf[1].then.required,parentSchema:schema58.additionalProperties.properties.source.allOf[1].then,data:data2};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}var _valid1 = _errs19 === errors;valid5 = _valid1;}if(!valid5){const err11 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/1/if",keyword:"if",params:{failingKeyword: "then"},schema:schema58.additionalProperties.properties.source.allOf[1].if,parentSchema:schema58.additionalProperties.properties.source.allOf[1],data:data2};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}const _errs21 = errors;let valid7 = true;const _errs22 = errors;if(errors === _errs22){if(data2 && typeof data2 == "object" && !Array.isArray(data2)){let missing2;if((data2.source === undefined) && (missing2 = "source")){const err12 = {};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}else {if(data2.source !== undefined){let data5 = data2.source;if(!((data5 === "file") || (data5 === "directory"))){const err13 = {};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}}}else {const err14 = {};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}var _valid2 = _errs22 === errors;errors = _errs21;if(vErrors !== null){if(_errs21){vErrors.length = _errs21;}else {vErrors = null;}}if(_valid2){const _errs25 = errors;if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.path === undefined){const err15 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/2/then/required",keyword:"required",params:{missingProperty: "path"},schema:schema58.additionalProperties.properties.source.allOf[2].then.required,parentSchema:schema58.additionalProperties.properties.source.allOf[2].then,data:data2};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}var _valid2 = _errs25 === errors;valid7 = _valid2;}if(!valid7){const err16 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/2/if",keyword:"if",params:{failingKeyword: "then"},schema:schema58.additionalProperties.properties.source.allOf[2].if,parentSchema:schema58.additionalProperties.properties.source.allOf[2],data:data2};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}const _errs27 = errors;let valid9 = true;const _errs28 = errors;if(errors === _errs28){if(data2 && typeof data2 == "object" && !Array.isArray(data2)){let missing3;if((data2.source === undefined) && (missing3 = "source")){const err17 = {};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}else {if(data2.source !== undefined){if(!(data2.source === "settings")){const err18 = {};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}}}else {const err19 = {};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}var _valid3 = _errs28 === errors;errors = _errs27;if(vErrors !== null){if(_errs27){vErrors.length = _errs27;}else {vErrors = null;}}if(_valid3){const _errs31 = errors;if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.name === undefined){const err20 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/3/then/required",keyword:"required",params:{missingProperty: "name"},schema:schema58.additionalProperties.properties.source.allOf[3].then.required,parentSchema:schema58.additionalProperties.properties.source.allOf[3].then,data:data2};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}if(data2.plugins === undefined){const err21 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/3/then/required",keyword:"required",params:{missingProperty: "plugins"},schema:schema58.additionalProperties.properties.source.allOf[3].then.required,parentSchema:schema58.additionalProperties.properties.source.allOf[3].then,data:data2};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}var _valid3 = _errs31 === errors;valid9 = _valid3;}if(!valid9){const err22 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/allOf/3/if",keyword:"if",params:{failingKeyword: "then"},schema:schema58.additionalProperties.properties.source.allOf[3].if,parentSchema:schema58.additionalProperties.properties.source.allOf[3],data:data2};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}if(data2 && typeof data2 == "object" && !Array.isArray(data2)){if(data2.source === undefined){const err23 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/required",keyword:"required",params:{missingProperty: "source"},schema:schema58.additionalProperties.properties.source.required,parentSchema:schema58.additionalProperties.properties.source,data:data2};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}if(data2.source !== undefined){let data7 = data2.source;if(!((((((((((data7 === "github") || (data7 === "git")) || (data7 === "url")) || (data7 === "file")) || (data7 === "directory")) || (data7 === "settings")) || (data7 === "npm")) || (data7 === "skills-dir")) || (data7 === "hostPattern")) || (data7 === "pathPattern"))){const err24 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/source",schemaPath:"#/additionalProperties/properties/source/properties/source/enum",keyword:"enum",params:{allowedValues: schema58.additionalProperties.properties.source.properties.source.enum},schema:schema58.additionalProperties.properties.source.properties.source.enum,parentSchema:schema58.additionalProperties.properties.source.properties.source,data:data7};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}if(data2.repo !== undefined){let data8 = data2.repo;if(typeof data8 === "string"){if(!pattern5.test(data8)){const err25 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/repo",schemaPath:"#/additionalProperties/properties/source/properties/repo/pattern",keyword:"pattern",params:{pattern: "^[\\w.-]+/[\\w.-]+$"},schema:"^[\\w.-]+/[\\w.-]+$",parentSchema:schema58.additionalProperties.properties.source.properties.repo,data:data8};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}else {const err26 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/repo",schemaPath:"#/additionalProperties/properties/source/properties/repo/type",keyword:"type",params:{type: "string"},schema:schema58.additionalProperties.properties.source.properties.repo.type,parentSchema:schema58.additionalProperties.properties.source.properties.repo,data:data8};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}if(data2.url !== undefined){let data9 = data2.url;if(typeof data9 !== "string"){const err27 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/url",schemaPath:"#/additionalProperties/properties/source/properties/url/type",keyword:"type",params:{type: "string"},schema:schema58.additionalProperties.properties.source.properties.url.type,parentSchema:schema58.additionalProperties.properties.source.properties.url,data:data9};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data2.path !== undefined){let data10 = data2.path;if(typeof data10 !== "string"){const err28 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/path",schemaPath:"#/additionalProperties/properties/source/properties/path/type",keyword:"type",params:{type: "string"},schema:schema58.additionalProperties.properties.source.properties.path.type,parentSchema:schema58.additionalProperties.properties.source.properties.path,data:data10};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}if(data2.ref !== undefined){let data11 = data2.ref;if(typeof data11 !== "string"){const err29 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/ref",schemaPath:"#/additionalProperties/properties/source/properties/ref/type",keyword:"type",params:{type: "string"},schema:schema58.additionalProperties.properties.source.properties.ref.type,parentSchema:schema58.additionalProperties.properties.source.properties.ref,data:data11};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data2.headers !== undefined){let data12 = data2.headers;if(data12 && typeof data12 == "object" && !Array.isArray(data12)){for(const key1 in data12){let data13 = data12[key1];if(typeof data13 !== "string"){const err30 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/headers/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/properties/source/properties/headers/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema58.additionalProperties.properties.source.properties.headers.additionalProperties.type,parentSchema:schema58.additionalProperties.properties.source.properties.headers.additionalProperties,data:data13};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}}else {const err31 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source/headers",schemaPath:"#/additionalProperties/properties/source/properties/headers/type",keyword:"type",params:{type: "object"},schema:schema58.additionalProperties.properties.source.properties.headers.type,parentSchema:schema58.additionalProperties.properties.source.properties.headers,data:data12};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/source",schemaPath:"#/additionalProperties/properties/source/type",keyword:"type",params:{type: "object"},schema:schema58.additionalProperties.properties.source.type,parentSchema:schema58.additionalProperties.properties.source,data:data2};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}}else {const err33 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema58.additionalProperties.type,parentSchema:schema58.additionalProperties,data:data0};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}else {const err34 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema58.type,parentSchema:schema58,data};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}validate122.errors = vErrors;return errors === 0;}function validate120(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.hooks !== undefined){if(!(validate28(data.hooks, {instancePath:instancePath+"/hooks",parentData:data,parentDataProperty:"hooks",rootData}))){vErrors = vErrors === null ? validate28.errors : vErrors.concat(validate28.errors);errors = vErrors.length;}}if(data.enabledPlugins !== undefined){let data1 = data.enabledPlugins;if(data1 && typeof data1 == "object" && !Array.isArray(data1)){for(const key0 in data1){let data2 = data1[key0];if((typeof data2 !== "boolean") && (!(Array.isArray(data2)))){const err0 = {instancePath:instancePath+"/enabledPlugins/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/enabledPlugins/additionalProperties/type",keyword:"type",params:{type: schema57.properties.enabledPlugins.additionalProperties.type},schema:schema57.properties.enabledPlugins.additionalProperties.type,parentSchema:schema57.properties.enabledPlugins.additionalProperties,data:data2};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(typeof data3 !== "string"){const err1 = {instancePath:instancePath+"/enabledPlugins/" + key0.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i0,schemaPath:"#/properties/enabledPlugins/additionalProperties/items/type",keyword:"type",params:{type: "string"},schema:schema57.properties.enabledPlugins.additionalProperties.items.type,parentSchema:schema57.properties.enabledPlugins.additionalProperties.items,data:data3};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}}}}else {const err2 = {instancePath:instancePath+"/enabledPlugins",schemaPath:"#/properties/enabledPlugins/type",keyword:"type",params:{type: "object"},schema:schema57.properties.enabledPlugins.type,parentSchema:schema57.properties.enabledPlugins,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.extraKnownMarketplaces !== undefined){if(!(validate122(data.extraKnownMarketplaces, {instancePath:instancePath+"/extraKnownMarketplaces",parentData:data,parentDataProperty:"extraKnownMarketplaces",rootData}))){vErrors = vErrors === null ? validate122.errors : vErrors.concat(validate122.errors);errors = vErrors.length;}}if(data.additionalMarketplaces !== undefined){if(!(validate122(data.additionalMarketplaces, {instancePath:instancePath+"/additionalMarketplaces",parentData:data,parentDataProperty:"additionalMarketplaces",rootData}))){vErrors = vErrors === null ? validate122.errors : vErrors.concat(validate122.errors);errors = vErrors.length;}}}else {const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema57.type,parentSchema:schema57,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}validate120.errors = vErrors;return errors === 0;}exports.manifest = validate125;const schema59 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"aix.yaml","type":"object","properties":{"$schema":{"type":"string"},"version":{"enum":[1]},"platforms":{"description":"The assistants to install and check for. Default: those detected, else claude.","type":["array","null"],"items":{"enum":["claude","opencode","gemini","codex","copilot","cursor"]}},"repos":{"description":"The repositories to install from, by name.","type":["object","null"],"propertyNames":{"type":"string","pattern":"^[a-z][a-z0-9]*(-[a-z0-9]+)*$","patternErrorMessage":"must be lowercase alphanumeric with hyphens","maxLength":64},"additionalProperties":{"type":"object","required":["url"],"properties":{"url":{"description":"A git URL, owner/repo, or a local path that starts with \".\" or \"/\".","type":"string","minLength":1},"ref":{"description":"A branch, tag, commit or semver range over tags. Default: the remote HEAD.","type":["string","number","null"]}},"additionalProperties":false}},"skills":{"$ref":"#/definitions/selection"},"commands":{"$ref":"#/definitions/selection"},"agents":{"$ref":"#/definitions/selection"},"mcp":{"$ref":"#/definitions/selection"},"plugins":{"$ref":"#/definitions/selection"},"validate":{"type":["object","null"],"properties":{"ignore":{"description":"Globs of paths to skip.","type":["array","null"],"items":{"type":"string"}},"layout":{"description":"Overrides the guess at the root.","enum":["aix","plugin"]},"rules":{"description":"A severity for each rule id, or for a group such as \"link/*\".","type":["object","null"],"additionalProperties":{"enum":["error","warning","notice","off",false]}},"known":{"description":"Names to accept beside the built-in lists.","type":"object","properties":{"tools":{"type":"array","items":{"type":"string"}},"models":{"type":"array","items":{"type":"string"}},"keys":{"type":"array","items":{"type":"string"}},"events":{"type":"array","items":{"type":"string"}}},"additionalProperties":false}},"additionalProperties":false}},"additionalProperties":false,"definitions":{"selection":{"type":["array","null"],"items":{"description":"repo:name, repo:* or !repo:name; or { from, as } to install under another name.","type":["string","object"],"required":["from"],"properties":{"from":{"type":"string","minLength":1},"as":{"type":"string","minLength":1}},"additionalProperties":false}}}};const pattern15 = new RegExp("^[a-z][a-z0-9]*(-[a-z0-9]+)*$", "u");const schema60 = {"type":["array","null"],"items":{"description":"repo:name, repo:* or !repo:name; or { from, as } to install under another name.","type":["string","object"],"required":["from"],"properties":{"from":{"type":"string","minLength":1},"as":{"type":"string","minLength":1}},"additionalProperties":false}};function validate126(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if((!(Array.isArray(data))) && (data !== null)){const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema60.type},schema:schema60.type,parentSchema:schema60,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(Array.isArray(data)){const len0 = data.length;for(let i0=0; i0<len0; i0++){let data0 = data[i0];if((typeof data0 !== "string") && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){const err1 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/type",keyword:"type",params:{type: schema60.items.type},schema:schema60.items.type,parentSchema:schema60.items,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data0 && typeof data0 == "object" && !Array.isArray(data0)){if(data0.from === undefined){const err2 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/required",keyword:"required",params:{missingProperty: "from"},schema:schema60.items.required,parentSchema:schema60.items,data:data0};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}for(const key0 in data0){if(!((key0 === "from") || (key0 === "as"))){const err3 = {instancePath:instancePath+"/" + i0,schemaPath:"#/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema60.items,data:data0};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}}if(data0.from !== undefined){let data1 = data0.from;if(typeof data1 === "string"){if(func5(data1) < 1){const err4 = {instancePath:instancePath+"/" + i0+"/from",schemaPath:"#/items/properties/from/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema60.items.properties.from,data:data1};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}else {const err5 = {instancePath:instancePath+"/" + i0+"/from",schemaPath:"#/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema60.items.properties.from.type,parentSchema:schema60.items.properties.from,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data0.as !== undefined){let data2 = data0.as;if(typeof data2 === "string"){if(func5(data2) < 1){const err6 = {instancePath:instancePath+"/" + i0+"/as",schemaPath:"#/items/properties/as/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema60.items.properties.as,data:data2};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}else {const err7 = {instancePath:instancePath+"/" + i0+"/as",schemaPath:"#/items/properties/as/type",keyword:"type",params:{type: "string"},schema:schema60.items.properties.as.type,parentSchema:schema60.items.properties.as,data:data2};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}}}}validate126.errors = vErrors;return errors === 0;}function validate125(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){for(const key0 in data){if(!(func2.call(schema59.properties, key0))){const err0 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema59,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}if(data.$schema !== undefined){let data0 = data.$schema;if(typeof data0 !== "string"){const err1 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},schema:schema59.properties.$schema.type,parentSchema:schema59.properties.$schema,data:data0};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}if(data.version !== undefined){let data1 = data.version;if(!(data1 === 1)){const err2 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema59.properties.version.enum},schema:schema59.properties.version.enum,parentSchema:schema59.properties.version,data:data1};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}}if(data.platforms !== undefined){let data2 = data.platforms;if((!(Array.isArray(data2))) && (data2 !== null)){const err3 = {instancePath:instancePath+"/platforms",schemaPath:"#/properties/platforms/type",keyword:"type",params:{type: schema59.properties.platforms.type},schema:schema59.properties.platforms.type,parentSchema:schema59.properties.platforms,data:data2};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(Array.isArray(data2)){const len0 = data2.length;for(let i0=0; i0<len0; i0++){let data3 = data2[i0];if(!((((((data3 === "claude") || (data3 === "opencode")) || (data3 === "gemini")) || (data3 === "codex")) || (data3 === "copilot")) || (data3 === "cursor"))){const err4 = {instancePath:instancePath+"/platforms/" + i0,schemaPath:"#/properties/platforms/items/enum",keyword:"enum",params:{allowedValues: schema59.properties.platforms.items.enum},schema:schema59.properties.platforms.items.enum,parentSchema:schema59.properties.platforms.items,data:data3};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}}}if(data.repos !== undefined){let data4 = data.repos;if((!(data4 && typeof data4 == "object" && !Array.isArray(data4))) && (data4 !== null)){const err5 = {instancePath:instancePath+"/repos",schemaPath:"#/properties/repos/type",keyword:"type",params:{type: schema59.properties.repos.type},schema:schema59.properties.repos.type,parentSchema:schema59.properties.repos,data:data4};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}if(data4 && typeof data4 == "object" && !Array.isArray(data4)){for(const key1 in data4){const _errs10 = errors;if(typeof key1 === "string"){if(func5(key1) > 64){const err6 = {instancePath:instancePath+"/repos",schemaPath:"#/properties/repos/propertyNames/maxLength",keyword:"maxLength",params:{limit: 64},schema:64,parentSchema:schema59.properties.repos.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}if(!pattern15.test(key1)){const err7 = {instancePath:instancePath+"/repos",schemaPath:"#/properties/repos/propertyNames/pattern",keyword:"pattern",params:{pattern: "^[a-z][a-z0-9]*(-[a-z0-9]+)*$"},schema:"^[a-z][a-z0-9]*(-[a-z0-9]+)*$",parentSchema:schema59.properties.repos.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}else {const err8 = {instancePath:instancePath+"/repos",schemaPath:"#/properties/repos/propertyNames/type",keyword:"type",params:{type: "string"},schema:schema59.properties.repos.propertyNames.type,parentSchema:schema59.properties.repos.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}var valid3 = _errs10 === errors;if(!valid3){const err9 = {instancePath:instancePath+"/repos",schemaPath:"#/properties/repos/propertyNames",keyword:"propertyNames",params:{propertyName: key1},schema:schema59.properties.repos.propertyNames,parentSchema:schema59.properties.repos,data:data4};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}for(const key2 in data4){let data5 = data4[key2];if(data5 && typeof data5 == "object" && !Array.isArray(data5)){if(data5.url === undefined){const err10 = {instancePath:instancePath+"/repos/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/repos/additionalProperties/required",keyword:"required",params:{missingProperty: "url"},schema:schema59.properties.repos.additionalProperties.required,parentSchema:schema59.properties.repos.additionalProperties,data:data5};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}for(const key3 in data5){if(!((key3 === "url") || (key3 === "ref"))){const err11 = {instancePath:instancePath+"/repos/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/repos/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema59.properties.repos.additionalProperties,data:data5};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}if(data5.url !== undefined){let data6 = data5.url;if(typeof data6 === "string"){if(func5(data6) < 1){const err12 = {instancePath:instancePath+"/repos/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/url",schemaPath:"#/properties/repos/additionalProperties/properties/url/minLength",keyword:"minLength",params:{limit: 1},schema:1,parentSchema:schema59.properties.repos.additionalProperties.properties.url,data:data6};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}}else {const err13 = {instancePath:instancePath+"/repos/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/url",schemaPath:"#/properties/repos/additionalProperties/properties/url/type",keyword:"type",params:{type: "string"},schema:schema59.properties.repos.additionalProperties.properties.url.type,parentSchema:schema59.properties.repos.additionalProperties.properties.url,data:data6};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}if(data5.ref !== undefined){let data7 = data5.ref;if(((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (data7 !== null)){const err14 = {instancePath:instancePath+"/repos/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/ref",schemaPath:"#/properties/repos/additionalProperties/properties/ref/type",keyword:"type",params:{type: schema59.properties.repos.additionalProperties.properties.ref.type},schema:schema59.properties.repos.additionalProperties.properties.ref.type,parentSchema:schema59.properties.repos.additionalProperties.properties.ref,data:data7};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}}}else {const err15 = {instancePath:instancePath+"/repos/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/repos/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema59.properties.repos.additionalProperties.type,parentSchema:schema59.properties.repos.additionalProperties,data:data5};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}}}}if(data.skills !== undefined){if(!(validate126(data.skills, {instancePath:instancePath+"/skills",parentData:data,parentDataProperty:"skills",rootData}))){vErrors = vErrors === null ? validate126.errors : vErrors.concat(validate126.errors);errors = vErrors.length;}}if(data.commands !== undefined){if(!(validate126(data.commands, {instancePath:instancePath+"/commands",parentData:data,parentDataProperty:"commands",rootData}))){vErrors = vErrors === null ? validate126.errors : vErrors.concat(validate126.errors);errors = vErrors.length;}}if(data.agents !== undefined){if(!(validate126(data.agents, {instancePath:instancePath+"/agents",parentData:data,parentDataProperty:"agents",rootData}))){vErrors = vErrors === null ? validate126.errors : vErrors.concat(validate126.errors);errors = vErrors.length;}}if(data.mcp !== undefined){if(!(validate126(data.mcp, {instancePath:instancePath+"/mcp",parentData:data,parentDataProperty:"mcp",rootData}))){vErrors = vErrors === null ? validate126.errors : vErrors.concat(validate126.errors);errors = vErrors.length;}}if(data.plugins !== undefined){if(!(validate126(data.plugins, {instancePath:instancePath+"/plugins",parentData:data,parentDataProperty:"plugins",rootData}))){vErrors = vErrors === null ? validate126.errors : vErrors.concat(validate126.errors);errors = vErrors.length;}}if(data.validate !== undefined){let data13 = data.validate;if((!(data13 && typeof data13 == "object" && !Array.isArray(data13))) && (data13 !== null)){const err16 = {instancePath:instancePath+"/validate",schemaPath:"#/properties/validate/type",keyword:"type",params:{type: schema59.properties.validate.type},schema:schema59.properties.validate.type,parentSchema:schema59.properties.validate,data:data13};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if(data13 && typeof data13 == "object" && !Array.isArray(data13)){for(const key4 in data13){if(!((((key4 === "ignore") || (key4 === "layout")) || (key4 === "rules")) || (key4 === "known"))){const err17 = {instancePath:instancePath+"/validate",schemaPath:"#/properties/validate/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},schema:false,parentSchema:schema59.properties.validate,data:data13};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data13.ignore !== undefined){let data14 = data13.ignore;if((!(Array.isArray(data14))) && (data14 !== null)){const err18 = {instancePath:instancePath+"/validate/ignore",schemaPath:"#/properties/validate/properties/ignore/type",keyword:"type",params:{type: schema59.properties.validate.properties.ignore.type},schema:schema59.properties.validate.properties.ignore.type,parentSchema:schema59.properties.validate.properties.ignore,data:data14};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}if(Array.isArray(data14)){const len1 = data14.length;for(let i1=0; i1<len1; i1++){let data15 = data14[i1];if(typeof data15 !== "string"){const err19 = {instancePath:instancePath+"/validate/ignore/" + i1,schemaPath:"#/properties/validate/properties/ignore/items/type",keyword:"type",params:{type: "string"},schema:schema59.properties.validate.properties.ignore.items.type,parentSchema:schema59.properties.validate.properties.ignore.items,data:data15};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}}}if(data13.layout !== undefined){let data16 = data13.layout;if(!((data16 === "aix") || (data16 === "plugin"))){const err20 = {instancePath:instancePath+"/validate/layout",schemaPath:"#/properties/validate/properties/layout/enum",keyword:"enum",params:{allowedValues: schema59.properties.validate.properties.layout.enum},schema:schema59.properties.validate.properties.layout.enum,parentSchema:schema59.properties.validate.properties.layout,data:data16};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data13.rules !== undefined){let data17 = data13.rules;if((!(data17 && typeof data17 == "object" && !Array.isArray(data17))) && (data17 !== null)){const err21 = {instancePath:instancePath+"/validate/rules",schemaPath:"#/properties/validate/properties/rules/type",keyword:"type",params:{type: schema59.properties.validate.properties.rules.type},schema:schema59.properties.validate.properties.rules.type,parentSchema:schema59.properties.validate.properties.rules,data:data17};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}if(data17 && typeof data17 == "object" && !Array.isArray(data17)){for(const key5 in data17){let data18 = data17[key5];if(!(((((data18 === "error") || (data18 === "warning")) || (data18 === "notice")) || (data18 === "off")) || (data18 === false))){const err22 = {instancePath:instancePath+"/validate/rules/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/validate/properties/rules/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema59.properties.validate.properties.rules.additionalProperties.enum},schema:schema59.properties.validate.properties.rules.additionalProperties.enum,parentSchema:schema59.properties.validate.properties.rules.additionalProperties,data:data18};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}}if(data13.known !== undefined){let data19 = data13.known;if(data19 && typeof data19 == "object" && !Array.isArray(data19)){for(const key6 in data19){if(!((((key6 === "tools") || (key6 === "models")) || (key6 === "keys")) || (key6 === "events"))){const err23 = {instancePath:instancePath+"/validate/known",schemaPath:"#/properties/validate/properties/known/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},schema:false,parentSchema:schema59.properties.validate.properties.known,data:data19};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data19.tools !== undefined){let data20 = data19.tools;if(Array.isArray(data20)){const len2 = data20.length;for(let i2=0; i2<len2; i2++){let data21 = data20[i2];if(typeof data21 !== "string"){const err24 = {instancePath:instancePath+"/validate/known/tools/" + i2,schemaPath:"#/properties/validate/properties/known/properties/tools/items/type",keyword:"type",params:{type: "string"},schema:schema59.properties.validate.properties.known.properties.tools.items.type,parentSchema:schema59.properties.validate.properties.known.properties.tools.items,data:data21};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath:instancePath+"/validate/known/tools",schemaPath:"#/properties/validate/properties/known/properties/tools/type",keyword:"type",params:{type: "array"},schema:schema59.properties.validate.properties.known.properties.tools.type,parentSchema:schema59.properties.validate.properties.known.properties.tools,data:data20};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data19.models !== undefined){let data22 = data19.models;if(Array.isArray(data22)){const len3 = data22.length;for(let i3=0; i3<len3; i3++){let data23 = data22[i3];if(typeof data23 !== "string"){const err26 = {instancePath:instancePath+"/validate/known/models/" + i3,schemaPath:"#/properties/validate/properties/known/properties/models/items/type",keyword:"type",params:{type: "string"},schema:schema59.properties.validate.properties.known.properties.models.items.type,parentSchema:schema59.properties.validate.properties.known.properties.models.items,data:data23};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}}}else {const err27 = {instancePath:instancePath+"/validate/known/models",schemaPath:"#/properties/validate/properties/known/properties/models/type",keyword:"type",params:{type: "array"},schema:schema59.properties.validate.properties.known.properties.models.type,parentSchema:schema59.properties.validate.properties.known.properties.models,data:data22};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}}if(data19.keys !== undefined){let data24 = data19.keys;if(Array.isArray(data24)){const len4 = data24.length;for(let i4=0; i4<len4; i4++){let data25 = data24[i4];if(typeof data25 !== "string"){const err28 = {instancePath:instancePath+"/validate/known/keys/" + i4,schemaPath:"#/properties/validate/properties/known/properties/keys/items/type",keyword:"type",params:{type: "string"},schema:schema59.properties.validate.properties.known.properties.keys.items.type,parentSchema:schema59.properties.validate.properties.known.properties.keys.items,data:data25};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}}}else {const err29 = {instancePath:instancePath+"/validate/known/keys",schemaPath:"#/properties/validate/properties/known/properties/keys/type",keyword:"type",params:{type: "array"},schema:schema59.properties.validate.properties.known.properties.keys.type,parentSchema:schema59.properties.validate.properties.known.properties.keys,data:data24};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data19.events !== undefined){let data26 = data19.events;if(Array.isArray(data26)){const len5 = data26.length;for(let i5=0; i5<len5; i5++){let data27 = data26[i5];if(typeof data27 !== "string"){const err30 = {instancePath:instancePath+"/validate/known/events/" + i5,schemaPath:"#/properties/validate/properties/known/properties/events/items/type",keyword:"type",params:{type: "string"},schema:schema59.properties.validate.properties.known.properties.events.items.type,parentSchema:schema59.properties.validate.properties.known.properties.events.items,data:data27};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}}else {const err31 = {instancePath:instancePath+"/validate/known/events",schemaPath:"#/properties/validate/properties/known/properties/events/type",keyword:"type",params:{type: "array"},schema:schema59.properties.validate.properties.known.properties.events.type,parentSchema:schema59.properties.validate.properties.known.properties.events,data:data26};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}}else {const err32 = {instancePath:instancePath+"/validate/known",schemaPath:"#/properties/validate/properties/known/type",keyword:"type",params:{type: "object"},schema:schema59.properties.validate.properties.known.type,parentSchema:schema59.properties.validate.properties.known,data:data19};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}}}}else {const err33 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema59.type,parentSchema:schema59,data};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}validate125.errors = vErrors;return errors === 0;}exports.lock = validate132;const schema61 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"aix.lock","type":"object","required":["lockVersion","platforms","requests","sources","resources"],"properties":{"lockVersion":{"enum":[1]},"platforms":{"type":"array","items":{"enum":["claude","opencode","gemini","codex","copilot","cursor"]}},"requests":{"type":"array","items":{"type":"string"}},"sources":{"type":"object","additionalProperties":{"$ref":"#/definitions/pin"}},"resources":{"type":"object","propertyNames":{"type":"string","pattern":"^(skill|command|agent|mcp|plugin)/.+$","patternErrorMessage":"must be kind/name"},"additionalProperties":{"type":"object","required":["from","sha256","files"],"properties":{"from":{"type":"string"},"path":{"type":"string"},"sha256":{"type":"string","pattern":"^[0-9a-f]{64}$","patternErrorMessage":"must be a SHA-256 in hex"},"files":{"type":"object","additionalProperties":{"type":"string","pattern":"^[0-9a-f]{64}$","patternErrorMessage":"must be a SHA-256 in hex"}},"executables":{"type":"array","items":{"type":"string"}},"entries":{"type":"array","items":{"type":"object","required":["file","name","sha256"],"properties":{"file":{"type":"string"},"name":{"type":"string"},"sha256":{"type":"string","pattern":"^[0-9a-f]{64}$","patternErrorMessage":"must be a SHA-256 in hex"},"os":{"type":"array","items":{"type":"string"}}}}}}}},"skipped":{"type":"array","items":{"type":"string"}},"containers":{"type":"object","additionalProperties":{"enum":["file","section"]}}},"definitions":{"pin":{"type":"object","required":["url"],"properties":{"url":{"type":"string"},"ref":{"type":"string"},"tag":{"type":"string"},"commit":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id"},"sha256":{"type":"string","pattern":"^[0-9a-f]{64}$","patternErrorMessage":"must be a SHA-256 in hex"}},"if":{"required":["sha256"]},"else":{"required":["commit"]}}}};const schema62 = {"type":"object","required":["url"],"properties":{"url":{"type":"string"},"ref":{"type":"string"},"tag":{"type":"string"},"commit":{"type":"string","pattern":"^[0-9a-f]{40}$","patternErrorMessage":"must be a full commit id"},"sha256":{"type":"string","pattern":"^[0-9a-f]{64}$","patternErrorMessage":"must be a SHA-256 in hex"}},"if":{"required":["sha256"]},"else":{"required":["commit"]}};const pattern17 = new RegExp("^[0-9a-f]{64}$", "u");function validate133(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;const _errs1 = errors;let valid0 = true;const _errs2 = errors;if(data && typeof data == "object" && !Array.isArray(data)){let missing0;if((data.sha256 === undefined) && (missing0 = "sha256")){const err0 = {};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}}var _valid0 = _errs2 === errors;errors = _errs1;if(vErrors !== null){if(_errs1){vErrors.length = _errs1;}else {vErrors = null;}}if(!_valid0){const _errs3 = errors;if(data && typeof data == "object" && !Array.isArray(data)){if(data.commit === undefined){const err1 = {instancePath,schemaPath:"#/else/required",keyword:"required",params:{missingProperty: "commit"},schema:schema62.else.required,parentSchema:schema62.else,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}}var _valid0 = _errs3 === errors;valid0 = _valid0;}if(!valid0){const err2 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "else"},schema:schema62.if,parentSchema:schema62,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data && typeof data == "object" && !Array.isArray(data)){if(data.url === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "url"},schema:schema62.required,parentSchema:schema62,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.url !== undefined){let data0 = data.url;if(typeof data0 !== "string"){const err4 = {instancePath:instancePath+"/url",schemaPath:"#/properties/url/type",keyword:"type",params:{type: "string"},schema:schema62.properties.url.type,parentSchema:schema62.properties.url,data:data0};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}}if(data.ref !== undefined){let data1 = data.ref;if(typeof data1 !== "string"){const err5 = {instancePath:instancePath+"/ref",schemaPath:"#/properties/ref/type",keyword:"type",params:{type: "string"},schema:schema62.properties.ref.type,parentSchema:schema62.properties.ref,data:data1};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.tag !== undefined){let data2 = data.tag;if(typeof data2 !== "string"){const err6 = {instancePath:instancePath+"/tag",schemaPath:"#/properties/tag/type",keyword:"type",params:{type: "string"},schema:schema62.properties.tag.type,parentSchema:schema62.properties.tag,data:data2};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}if(data.commit !== undefined){let data3 = data.commit;if(typeof data3 === "string"){if(!pattern6.test(data3)){const err7 = {instancePath:instancePath+"/commit",schemaPath:"#/properties/commit/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{40}$"},schema:"^[0-9a-f]{40}$",parentSchema:schema62.properties.commit,data:data3};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}else {const err8 = {instancePath:instancePath+"/commit",schemaPath:"#/properties/commit/type",keyword:"type",params:{type: "string"},schema:schema62.properties.commit.type,parentSchema:schema62.properties.commit,data:data3};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}if(data.sha256 !== undefined){let data4 = data.sha256;if(typeof data4 === "string"){if(!pattern17.test(data4)){const err9 = {instancePath:instancePath+"/sha256",schemaPath:"#/properties/sha256/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{64}$"},schema:"^[0-9a-f]{64}$",parentSchema:schema62.properties.sha256,data:data4};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}else {const err10 = {instancePath:instancePath+"/sha256",schemaPath:"#/properties/sha256/type",keyword:"type",params:{type: "string"},schema:schema62.properties.sha256.type,parentSchema:schema62.properties.sha256,data:data4};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}}else {const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema62.type,parentSchema:schema62,data};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}validate133.errors = vErrors;return errors === 0;}const pattern18 = new RegExp("^(skill|command|agent|mcp|plugin)/.+$", "u");function validate132(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){let vErrors = null;let errors = 0;if(data && typeof data == "object" && !Array.isArray(data)){if(data.lockVersion === undefined){const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "lockVersion"},schema:schema61.required,parentSchema:schema61,data};if(vErrors === null){vErrors = [err0];}else {vErrors.push(err0);}errors++;}if(data.platforms === undefined){const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "platforms"},schema:schema61.required,parentSchema:schema61,data};if(vErrors === null){vErrors = [err1];}else {vErrors.push(err1);}errors++;}if(data.requests === undefined){const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "requests"},schema:schema61.required,parentSchema:schema61,data};if(vErrors === null){vErrors = [err2];}else {vErrors.push(err2);}errors++;}if(data.sources === undefined){const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "sources"},schema:schema61.required,parentSchema:schema61,data};if(vErrors === null){vErrors = [err3];}else {vErrors.push(err3);}errors++;}if(data.resources === undefined){const err4 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "resources"},schema:schema61.required,parentSchema:schema61,data};if(vErrors === null){vErrors = [err4];}else {vErrors.push(err4);}errors++;}if(data.lockVersion !== undefined){let data0 = data.lockVersion;if(!(data0 === 1)){const err5 = {instancePath:instancePath+"/lockVersion",schemaPath:"#/properties/lockVersion/enum",keyword:"enum",params:{allowedValues: schema61.properties.lockVersion.enum},schema:schema61.properties.lockVersion.enum,parentSchema:schema61.properties.lockVersion,data:data0};if(vErrors === null){vErrors = [err5];}else {vErrors.push(err5);}errors++;}}if(data.platforms !== undefined){let data1 = data.platforms;if(Array.isArray(data1)){const len0 = data1.length;for(let i0=0; i0<len0; i0++){let data2 = data1[i0];if(!((((((data2 === "claude") || (data2 === "opencode")) || (data2 === "gemini")) || (data2 === "codex")) || (data2 === "copilot")) || (data2 === "cursor"))){const err6 = {instancePath:instancePath+"/platforms/" + i0,schemaPath:"#/properties/platforms/items/enum",keyword:"enum",params:{allowedValues: schema61.properties.platforms.items.enum},schema:schema61.properties.platforms.items.enum,parentSchema:schema61.properties.platforms.items,data:data2};if(vErrors === null){vErrors = [err6];}else {vErrors.push(err6);}errors++;}}}else {const err7 = {instancePath:instancePath+"/platforms",schemaPath:"#/properties/platforms/type",keyword:"type",params:{type: "array"},schema:schema61.properties.platforms.type,parentSchema:schema61.properties.platforms,data:data1};if(vErrors === null){vErrors = [err7];}else {vErrors.push(err7);}errors++;}}if(data.requests !== undefined){let data3 = data.requests;if(Array.isArray(data3)){const len1 = data3.length;for(let i1=0; i1<len1; i1++){let data4 = data3[i1];if(typeof data4 !== "string"){const err8 = {instancePath:instancePath+"/requests/" + i1,schemaPath:"#/properties/requests/items/type",keyword:"type",params:{type: "string"},schema:schema61.properties.requests.items.type,parentSchema:schema61.properties.requests.items,data:data4};if(vErrors === null){vErrors = [err8];}else {vErrors.push(err8);}errors++;}}}else {const err9 = {instancePath:instancePath+"/requests",schemaPath:"#/properties/requests/type",keyword:"type",params:{type: "array"},schema:schema61.properties.requests.type,parentSchema:schema61.properties.requests,data:data3};if(vErrors === null){vErrors = [err9];}else {vErrors.push(err9);}errors++;}}if(data.sources !== undefined){let data5 = data.sources;if(data5 && typeof data5 == "object" && !Array.isArray(data5)){for(const key0 in data5){if(!(validate133(data5[key0], {instancePath:instancePath+"/sources/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data5,parentDataProperty:key0,rootData}))){vErrors = vErrors === null ? validate133.errors : vErrors.concat(validate133.errors);errors = vErrors.length;}}}else {const err10 = {instancePath:instancePath+"/sources",schemaPath:"#/properties/sources/type",keyword:"type",params:{type: "object"},schema:schema61.properties.sources.type,parentSchema:schema61.properties.sources,data:data5};if(vErrors === null){vErrors = [err10];}else {vErrors.push(err10);}errors++;}}if(data.resources !== undefined){let data7 = data.resources;if(data7 && typeof data7 == "object" && !Array.isArray(data7)){for(const key1 in data7){const _errs15 = errors;if(typeof key1 === "string"){if(!pattern18.test(key1)){const err11 = {instancePath:instancePath+"/resources",schemaPath:"#/properties/resources/propertyNames/pattern",keyword:"pattern",params:{pattern: "^(skill|command|agent|mcp|plugin)/.+$"},schema:"^(skill|command|agent|mcp|plugin)/.+$",parentSchema:schema61.properties.resources.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err11];}else {vErrors.push(err11);}errors++;}}else {const err12 = {instancePath:instancePath+"/resources",schemaPath:"#/properties/resources/propertyNames/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.propertyNames.type,parentSchema:schema61.properties.resources.propertyNames,data:key1,propertyName:key1};if(vErrors === null){vErrors = [err12];}else {vErrors.push(err12);}errors++;}var valid6 = _errs15 === errors;if(!valid6){const err13 = {instancePath:instancePath+"/resources",schemaPath:"#/properties/resources/propertyNames",keyword:"propertyNames",params:{propertyName: key1},schema:schema61.properties.resources.propertyNames,parentSchema:schema61.properties.resources,data:data7};if(vErrors === null){vErrors = [err13];}else {vErrors.push(err13);}errors++;}}for(const key2 in data7){let data8 = data7[key2];if(data8 && typeof data8 == "object" && !Array.isArray(data8)){if(data8.from === undefined){const err14 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/resources/additionalProperties/required",keyword:"required",params:{missingProperty: "from"},schema:schema61.properties.resources.additionalProperties.required,parentSchema:schema61.properties.resources.additionalProperties,data:data8};if(vErrors === null){vErrors = [err14];}else {vErrors.push(err14);}errors++;}if(data8.sha256 === undefined){const err15 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/resources/additionalProperties/required",keyword:"required",params:{missingProperty: "sha256"},schema:schema61.properties.resources.additionalProperties.required,parentSchema:schema61.properties.resources.additionalProperties,data:data8};if(vErrors === null){vErrors = [err15];}else {vErrors.push(err15);}errors++;}if(data8.files === undefined){const err16 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/resources/additionalProperties/required",keyword:"required",params:{missingProperty: "files"},schema:schema61.properties.resources.additionalProperties.required,parentSchema:schema61.properties.resources.additionalProperties,data:data8};if(vErrors === null){vErrors = [err16];}else {vErrors.push(err16);}errors++;}if(data8.from !== undefined){let data9 = data8.from;if(typeof data9 !== "string"){const err17 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/from",schemaPath:"#/properties/resources/additionalProperties/properties/from/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.from.type,parentSchema:schema61.properties.resources.additionalProperties.properties.from,data:data9};if(vErrors === null){vErrors = [err17];}else {vErrors.push(err17);}errors++;}}if(data8.path !== undefined){let data10 = data8.path;if(typeof data10 !== "string"){const err18 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/path",schemaPath:"#/properties/resources/additionalProperties/properties/path/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.path.type,parentSchema:schema61.properties.resources.additionalProperties.properties.path,data:data10};if(vErrors === null){vErrors = [err18];}else {vErrors.push(err18);}errors++;}}if(data8.sha256 !== undefined){let data11 = data8.sha256;if(typeof data11 === "string"){if(!pattern17.test(data11)){const err19 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/sha256",schemaPath:"#/properties/resources/additionalProperties/properties/sha256/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{64}$"},schema:"^[0-9a-f]{64}$",parentSchema:schema61.properties.resources.additionalProperties.properties.sha256,data:data11};if(vErrors === null){vErrors = [err19];}else {vErrors.push(err19);}errors++;}}else {const err20 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/sha256",schemaPath:"#/properties/resources/additionalProperties/properties/sha256/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.sha256.type,parentSchema:schema61.properties.resources.additionalProperties.properties.sha256,data:data11};if(vErrors === null){vErrors = [err20];}else {vErrors.push(err20);}errors++;}}if(data8.files !== undefined){let data12 = data8.files;if(data12 && typeof data12 == "object" && !Array.isArray(data12)){for(const key3 in data12){let data13 = data12[key3];if(typeof data13 === "string"){if(!pattern17.test(data13)){const err21 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/resources/additionalProperties/properties/files/additionalProperties/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{64}$"},schema:"^[0-9a-f]{64}$",parentSchema:schema61.properties.resources.additionalProperties.properties.files.additionalProperties,data:data13};if(vErrors === null){vErrors = [err21];}else {vErrors.push(err21);}errors++;}}else {const err22 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/files/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/resources/additionalProperties/properties/files/additionalProperties/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.files.additionalProperties.type,parentSchema:schema61.properties.resources.additionalProperties.properties.files.additionalProperties,data:data13};if(vErrors === null){vErrors = [err22];}else {vErrors.push(err22);}errors++;}}}else {const err23 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/files",schemaPath:"#/properties/resources/additionalProperties/properties/files/type",keyword:"type",params:{type: "object"},schema:schema61.properties.resources.additionalProperties.properties.files.type,parentSchema:schema61.properties.resources.additionalProperties.properties.files,data:data12};if(vErrors === null){vErrors = [err23];}else {vErrors.push(err23);}errors++;}}if(data8.executables !== undefined){let data14 = data8.executables;if(Array.isArray(data14)){const len2 = data14.length;for(let i2=0; i2<len2; i2++){let data15 = data14[i2];if(typeof data15 !== "string"){const err24 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/executables/" + i2,schemaPath:"#/properties/resources/additionalProperties/properties/executables/items/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.executables.items.type,parentSchema:schema61.properties.resources.additionalProperties.properties.executables.items,data:data15};if(vErrors === null){vErrors = [err24];}else {vErrors.push(err24);}errors++;}}}else {const err25 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/executables",schemaPath:"#/properties/resources/additionalProperties/properties/executables/type",keyword:"type",params:{type: "array"},schema:schema61.properties.resources.additionalProperties.properties.executables.type,parentSchema:schema61.properties.resources.additionalProperties.properties.executables,data:data14};if(vErrors === null){vErrors = [err25];}else {vErrors.push(err25);}errors++;}}if(data8.entries !== undefined){let data16 = data8.entries;if(Array.isArray(data16)){const len3 = data16.length;for(let i3=0; i3<len3; i3++){let data17 = data16[i3];if(data17 && typeof data17 == "object" && !Array.isArray(data17)){if(data17.file === undefined){const err26 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3,schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/required",keyword:"required",params:{missingProperty: "file"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.required,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items,data:data17};if(vErrors === null){vErrors = [err26];}else {vErrors.push(err26);}errors++;}if(data17.name === undefined){const err27 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3,schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/required",keyword:"required",params:{missingProperty: "name"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.required,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items,data:data17};if(vErrors === null){vErrors = [err27];}else {vErrors.push(err27);}errors++;}if(data17.sha256 === undefined){const err28 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3,schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/required",keyword:"required",params:{missingProperty: "sha256"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.required,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items,data:data17};if(vErrors === null){vErrors = [err28];}else {vErrors.push(err28);}errors++;}if(data17.file !== undefined){let data18 = data17.file;if(typeof data18 !== "string"){const err29 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3+"/file",schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/properties/file/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.file.type,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.file,data:data18};if(vErrors === null){vErrors = [err29];}else {vErrors.push(err29);}errors++;}}if(data17.name !== undefined){let data19 = data17.name;if(typeof data19 !== "string"){const err30 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3+"/name",schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/properties/name/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.name.type,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.name,data:data19};if(vErrors === null){vErrors = [err30];}else {vErrors.push(err30);}errors++;}}if(data17.sha256 !== undefined){let data20 = data17.sha256;if(typeof data20 === "string"){if(!pattern17.test(data20)){const err31 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3+"/sha256",schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/properties/sha256/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{64}$"},schema:"^[0-9a-f]{64}$",parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.sha256,data:data20};if(vErrors === null){vErrors = [err31];}else {vErrors.push(err31);}errors++;}}else {const err32 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3+"/sha256",schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/properties/sha256/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.sha256.type,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.sha256,data:data20};if(vErrors === null){vErrors = [err32];}else {vErrors.push(err32);}errors++;}}if(data17.os !== undefined){let data21 = data17.os;if(Array.isArray(data21)){const len4 = data21.length;for(let i4=0; i4<len4; i4++){let data22 = data21[i4];if(typeof data22 !== "string"){const err33 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3+"/os/" + i4,schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/properties/os/items/type",keyword:"type",params:{type: "string"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.os.items.type,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.os.items,data:data22};if(vErrors === null){vErrors = [err33];}else {vErrors.push(err33);}errors++;}}}else {const err34 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3+"/os",schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/properties/os/type",keyword:"type",params:{type: "array"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.os.type,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items.properties.os,data:data21};if(vErrors === null){vErrors = [err34];}else {vErrors.push(err34);}errors++;}}}else {const err35 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries/" + i3,schemaPath:"#/properties/resources/additionalProperties/properties/entries/items/type",keyword:"type",params:{type: "object"},schema:schema61.properties.resources.additionalProperties.properties.entries.items.type,parentSchema:schema61.properties.resources.additionalProperties.properties.entries.items,data:data17};if(vErrors === null){vErrors = [err35];}else {vErrors.push(err35);}errors++;}}}else {const err36 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/entries",schemaPath:"#/properties/resources/additionalProperties/properties/entries/type",keyword:"type",params:{type: "array"},schema:schema61.properties.resources.additionalProperties.properties.entries.type,parentSchema:schema61.properties.resources.additionalProperties.properties.entries,data:data16};if(vErrors === null){vErrors = [err36];}else {vErrors.push(err36);}errors++;}}}else {const err37 = {instancePath:instancePath+"/resources/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/resources/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema61.properties.resources.additionalProperties.type,parentSchema:schema61.properties.resources.additionalProperties,data:data8};if(vErrors === null){vErrors = [err37];}else {vErrors.push(err37);}errors++;}}}else {const err38 = {instancePath:instancePath+"/resources",schemaPath:"#/properties/resources/type",keyword:"type",params:{type: "object"},schema:schema61.properties.resources.type,parentSchema:schema61.properties.resources,data:data7};if(vErrors === null){vErrors = [err38];}else {vErrors.push(err38);}errors++;}}if(data.skipped !== undefined){let data23 = data.skipped;if(Array.isArray(data23)){const len5 = data23.length;for(let i5=0; i5<len5; i5++){let data24 = data23[i5];if(typeof data24 !== "string"){const err39 = {instancePath:instancePath+"/skipped/" + i5,schemaPath:"#/properties/skipped/items/type",keyword:"type",params:{type: "string"},schema:schema61.properties.skipped.items.type,parentSchema:schema61.properties.skipped.items,data:data24};if(vErrors === null){vErrors = [err39];}else {vErrors.push(err39);}errors++;}}}else {const err40 = {instancePath:instancePath+"/skipped",schemaPath:"#/properties/skipped/type",keyword:"type",params:{type: "array"},schema:schema61.properties.skipped.type,parentSchema:schema61.properties.skipped,data:data23};if(vErrors === null){vErrors = [err40];}else {vErrors.push(err40);}errors++;}}if(data.containers !== undefined){let data25 = data.containers;if(data25 && typeof data25 == "object" && !Array.isArray(data25)){for(const key4 in data25){let data26 = data25[key4];if(!((data26 === "file") || (data26 === "section"))){const err41 = {instancePath:instancePath+"/containers/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/containers/additionalProperties/enum",keyword:"enum",params:{allowedValues: schema61.properties.containers.additionalProperties.enum},schema:schema61.properties.containers.additionalProperties.enum,parentSchema:schema61.properties.containers.additionalProperties,data:data26};if(vErrors === null){vErrors = [err41];}else {vErrors.push(err41);}errors++;}}}else {const err42 = {instancePath:instancePath+"/containers",schemaPath:"#/properties/containers/type",keyword:"type",params:{type: "object"},schema:schema61.properties.containers.type,parentSchema:schema61.properties.containers,data:data25};if(vErrors === null){vErrors = [err42];}else {vErrors.push(err42);}errors++;}}}else {const err43 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema61.type,parentSchema:schema61,data};if(vErrors === null){vErrors = [err43];}else {vErrors.push(err43);}errors++;}validate132.errors = vErrors;return errors === 0;}

/***/ })

};
