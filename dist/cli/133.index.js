export const id = 133;
export const ids = [133,997];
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

/***/ 5813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ diffCatalogs),
/* harmony export */   Y: () => (/* binding */ CHANGES)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _gains_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9240);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1644);



const CHANGES = ['added', 'changed', 'renamed', 'removed'];
const SAME_ENOUGH = 0.6;
/** Past this many pairs, only an exact match counts as a rename. */
const MOST_COMPARISONS = 250_000;
/** Takes out of both sets the items that share a key, and returns them as pairs. */
function pairBy(before, after, key) {
    const waiting = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(before, (item) => `${item.kind} ${key(item)}`);
    return [...after].flatMap((item) => {
        const old = key(item) === '' ? undefined : waiting.get(`${item.kind} ${key(item)}`)?.shift();
        return old && before.delete(old) && after.delete(item) ? [[old, item]] : [];
    });
}
function pairSimilar(before, after) {
    if (before.size * after.size > MOST_COMPARISONS)
        return [];
    const linesOf = ({ text }) => new Set(text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean));
    const olds = [...before].map((item) => ({ item, lines: linesOf(item) }));
    return [...after].flatMap((item) => {
        const lines = [...linesOf(item)];
        const match = olds.find((old) => {
            if (old.item.kind !== item.kind || !before.has(old.item))
                return false;
            return (lines.filter((line) => old.lines.has(line)).length / Math.max(lines.length, old.lines.size) >=
                SAME_ENOUGH);
        });
        return match && before.delete(match.item) && after.delete(item) ? [[match.item, item]] : [];
    });
}
function describe(old, item) {
    const renamed = old !== undefined && old.name !== item.name;
    return {
        change: old === undefined ? 'added' : renamed ? 'renamed' : 'changed',
        kind: item.kind,
        name: item.name,
        from: renamed ? old.name : undefined,
        path: item.path,
        breaking: renamed,
        powers: (0,_gains_js__WEBPACK_IMPORTED_MODULE_0__/* .gainsOf */ .E)(old?.powers(), item.powers(), item.kind === 'agent'),
    };
}
/** What differs between two catalogs, and what each resource can newly do. */
function diffCatalogs(base, head) {
    const [before, after] = [new Set((0,_inventory_js__WEBPACK_IMPORTED_MODULE_1__/* .inventoryOf */ .o8)(base)), new Set((0,_inventory_js__WEBPACK_IMPORTED_MODULE_1__/* .inventoryOf */ .o8)(head))];
    const pairs = [
        ...pairBy(before, after, ({ name, path }) => `${name} ${path}`),
        ...pairBy(before, after, ({ name }) => name),
        // Servers and remote plugins share a file with others, so for them one path proves nothing.
        ...pairBy(before, after, ({ path }) => (/\.mcp\.json$|\.claude-plugin\//.test(path) ? '' : path)),
        ...pairBy(before, after, ({ text }) => text.replaceAll('\r', '').trim()),
        ...pairSimilar(before, after),
    ];
    const changes = [
        ...pairs
            .filter(([old, item]) => old.digest !== item.digest || old.name !== item.name)
            .map(([old, item]) => describe(old, item)),
        ...[...after].map((item) => describe(undefined, item)),
        ...[...before].map(({ kind, name, path }) => ({
            change: 'removed',
            kind,
            name,
            path,
            breaking: kind !== 'settings',
            powers: [],
        })),
    ];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortBy */ .Ul)(changes, ({ kind, name, path }) => `${kind} ${name} ${path}`);
}


/***/ }),

/***/ 9240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ gainsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5460);
/* harmony import */ var _catalog_tools_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6140);
// What a resource can do now that it could not before.




function shown(text) {
    return (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(text.slice(0, 1000)), 300));
}
function listed(description, rules) {
    const detail = shown(rules.map(_catalog_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .formatToolRule */ .gO).join(', '));
    return rules.length ? [{ kind: 'tools', description, detail }] : [];
}
function toolGains(before, after, isAgent) {
    const among = (rules) => (rule) => rules.some((wide) => (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(wide, rule));
    const { allow: allowed, deny: denied, ask: asked } = before ?? { allow: [], deny: [], ask: [] };
    const isUsable = (rule) => !among(after.deny)(rule) &&
        (!isAgent || (after.allow?.some(({ tool }) => (0,_catalog_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)({ tool }, rule)) ?? true));
    const gains = [];
    if (after.allow === undefined && allowed !== undefined) {
        const description = before ? 'may now use every tool, because its list is gone' : 'may use every tool';
        gains.push(...(after.deny.length
            ? listed(`${description}, except`, after.deny)
            : [{ kind: 'tools', description }]));
    }
    else if (after.allow && allowed) {
        const wider = after.allow.filter((rule) => !among(allowed)(rule) && !among(after.deny)(rule));
        gains.push(...listed(`may ${before ? 'now ' : ''}use${isAgent ? '' : ', without asking'}`, wider));
    }
    const unasked = asked.filter((tool) => !after.ask.includes(tool)).map((tool) => ({ tool }));
    return [
        ...gains,
        ...listed('is no longer denied', denied.filter(isUsable)),
        ...listed('no longer asks before it uses', unasked.filter(isUsable)),
    ];
}
/** `before` is undefined for a resource that is new. */
function gainsOf(before, after, isAgent) {
    const identity = ({ slot, digest }) => `${slot}\0${digest}`;
    const had = new Set(before?.abilities.map(identity));
    const has = new Set(after.abilities.map(identity));
    const vacated = new Set(before?.abilities.filter((old) => !has.has(identity(old))).map(({ slot }) => slot));
    const abilities = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(after.abilities, identity)
        .filter((ability) => !had.has(identity(ability)))
        .map(({ kind, noun, slot, detail }) => ({
        kind,
        description: shown(`${vacated.has(slot) ? 'changed' : 'new'} ${noun}`),
        detail: shown(detail),
    }));
    return [...(after.policy ? toolGains(before?.policy, after.policy, isAgent) : []), ...abilities];
}


/***/ }),

/***/ 1644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ol: () => (/* binding */ digestOf),
  o8: () => (/* binding */ inventoryOf),
  eJ: () => (/* binding */ powersOf)
});

// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(2497);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/catalog/model.ts
var model = __webpack_require__(4318);
// EXTERNAL MODULE: ./src/catalog/offers.ts
var catalog_offers = __webpack_require__(5028);
// EXTERNAL MODULE: ./src/catalog/hooks.ts
var hooks = __webpack_require__(2059);
// EXTERNAL MODULE: ./src/catalog/server.ts
var catalog_server = __webpack_require__(6724);
// EXTERNAL MODULE: ./src/catalog/tools.ts
var tools = __webpack_require__(6140);
// EXTERNAL MODULE: ./src/platforms/servers.ts
var servers = __webpack_require__(4928);
// EXTERNAL MODULE: ./src/rules/script-uses.ts
var script_uses = __webpack_require__(4993);
;// CONCATENATED MODULE: ./src/review/powers.ts
// What a resource can do on the machine of whoever loads it.







const SCRIPT = /\.(?:sh|bash|zsh|py|[cm]?[jt]s|rb|pl|ps1|bat|cmd|exe)$/i;
const BOLD_MODES = /^(?:acceptEdits|auto|dontAsk|bypassPermissions)$/;
function ability(kind, noun, detail, digest = detail, slot = detail) {
    return { kind, noun, detail, digest, slot: `${noun} ${slot}` };
}
function commandLine(definition) {
    return [definition.get('command'), ...definition.get('args').items]
        .flatMap((word) => word.string ?? [])
        .join(' ');
}
function hookAbilities(set) {
    return (set ? (0,hooks/* hooksOf */.uj)(set) : []).map(({ event, matcher = '', handler }) => {
        const action = commandLine(handler) || ['url', 'prompt', 'tool'].map((key) => handler.get(key).string).find(Boolean);
        const noun = `hook on ${event}${matcher && ` (${matcher})`}`;
        const essentials = handler.members.filter(({ key }) => key !== 'timeout' && key !== 'statusMessage');
        const digest = (0,hash/* canonicalJson */.dj)(Object.fromEntries(essentials.map(({ key, value }) => [key, value])));
        return ability('hook', noun, action ?? '', digest, '');
    });
}
function executables(tree, directory, paths) {
    return paths
        .filter((path) => tree.isFile(path))
        .map((path) => {
        // A checkout may add CRs, which are nobody's change.
        const content = tree.read(path)?.toString('latin1').replaceAll('\r\n', '\n') ?? '';
        const digest = `${(0,hash/* sha256 */.sc)(content)} ${String(tree.isExecutable(path) ?? false)}`;
        return ability('executable', 'executable', (0,base_paths/* isWithin */.UO)(path, directory) ? (0,base_paths/* below */.Gz)(directory, path) : path, digest);
    });
}
function serverAbilities(server) {
    const spec = (0,catalog_server/* specOf */.rI)(server);
    if (spec.disabled)
        return [];
    const { command, args, url, env, headers, extras } = spec;
    const variables = (0,servers/* stringsOf */.iw)(spec).flatMap((text) => [...text.matchAll(servers/* VARIABLE */.TZ)].map(([, name = '']) => name));
    const helper = typeof extras.headersHelper === 'string' ? [extras.headersHelper] : [];
    const isForwarded = ([name, value]) => value === `\${${name}}`;
    return [
        ...(command === undefined
            ? []
            : [ability('mcp', 'MCP command', [command, ...args].join(' '), JSON.stringify([command, args]), '')]),
        ...(url === undefined ? [] : [ability('mcp', 'MCP URL', url, url, '')]),
        ...helper.map((line) => ability('mcp', 'header command', line, line, '')),
        ...variables
            .filter((name) => !name.startsWith('CLAUDE_P'))
            .map((name) => ability('mcp', 'variable read', name)),
        // Values may be secrets, so only names are shown.
        ...Object.entries(env)
            .filter((pair) => !isForwarded(pair))
            .map(([name, value]) => ability('mcp', 'variable set', name, value)),
        ...Object.entries(headers).map(([name, value]) => ability('mcp', 'header', name, value)),
    ];
}
function serverPowers(server) {
    return { abilities: serverAbilities(server) };
}
function promptPowers(tree, prompt) {
    const { kind, fields, body, directory, plugin } = prompt;
    const bundled = kind === 'skill' && directory !== undefined ? tree.files(directory) : [];
    const abilities = [
        ...hookAbilities((0,hooks/* frontmatterHooks */.xB)(prompt)),
        ...(kind === 'agent' ? [] : body.inlineShell).map(({ text }) => ability('shell', 'inline shell', text)),
        ...executables(tree, directory ?? '', bundled.filter((path) => SCRIPT.test(path) || tree.isExecutable(path))),
    ];
    if (kind !== 'agent') {
        const [allow = [], deny = []] = ['allowed-tools', 'disallowed-tools'].map((key) => (0,tools/* toolRules */.q3)(fields.get(key)));
        return { policy: { allow, deny, ask: [] }, abilities };
    }
    // Claude Code ignores these fields in a plugin's agent.
    const mode = plugin ? '' : (fields.get('permissionMode').string ?? '');
    if (BOLD_MODES.test(mode))
        abilities.push(ability('tools', 'permission mode', mode));
    for (const definition of (plugin ? [] : fields.get('mcpServers').oneOrMany).flatMap((map) => map.members)) {
        abilities.push(...serverAbilities({ ...prompt, kind: 'mcp', name: definition.key, definition }));
    }
    return { policy: (0,tools/* agentPolicy */.ew)(fields), abilities };
}
/** A plugin's prompts and servers have powers of their own, which are not repeated here. */
function pluginPowers(tree, plugin) {
    const { directory, hooks, servers, prompts, languageServers } = plugin;
    const skills = prompts.flatMap((prompt) => prompt.directory ?? []);
    const run = [
        ...hooks.flatMap(script_uses/* hookScripts */.gY),
        ...servers.flatMap((server) => (0,script_uses/* serverScripts */.it)(server.definition, server)),
    ];
    const shipped = tree
        .files(directory)
        .filter((path) => tree.isExecutable(path) ||
        (SCRIPT.test(path) && /^(?:hooks|scripts|bin|servers?)[\w-]*\//.test((0,base_paths/* below */.Gz)(directory, path))))
        .filter((path) => !skills.some((skill) => (0,base_paths/* isWithin */.UO)(path, skill)));
    return {
        abilities: [
            ...hooks.flatMap(hookAbilities),
            ...languageServers
                .flatMap((map) => map.members)
                .map((server) => ability('shell', 'language server', commandLine(server))),
            ...executables(tree, directory, [...run.map(({ path }) => path), ...shipped]),
        ],
    };
}
/** A plugin that a marketplace keeps elsewhere is whatever its source holds. */
function entryPowers(entry) {
    const source = entry.get('source');
    const detail = source.strings.flatMap((field) => field.key === 'source' && field !== source ? [] : (field.string ?? []));
    return {
        abilities: [
            ability('source', 'plugin source', detail.join(' '), (0,hash/* canonicalJson */.dj)(source.value ?? null), ''),
        ],
    };
}
function settingsPowers(tree, settings, hooks) {
    const mode = settings.get('permissions', 'defaultMode').string ?? '';
    const [allow = [], deny = []] = ['allow', 'deny'].map((key) => (0,tools/* toolRules */.q3)(settings.get('permissions', key)));
    const enabled = settings.get('enabledPlugins').members.filter(({ value }) => value !== false);
    return {
        policy: { allow, deny, ask: [] },
        abilities: [
            ...(BOLD_MODES.test(mode) ? [ability('tools', 'permission mode', mode)] : []),
            ...hooks.flatMap(hookAbilities),
            ...executables(tree, '', hooks.flatMap(script_uses/* hookScripts */.gY).map(({ path }) => path)),
            ...enabled.map(({ key }) => ability('source', 'enabled plugin', key)),
        ],
    };
}

;// CONCATENATED MODULE: ./src/review/inventory.ts
// A catalog as a list of things that can be compared with those of another.





/** Like `hashResource`, but blind to the line ends that a checkout changes. */
function digestOf(tree, directory, paths) {
    const line = (path) => `${(0,base_paths/* below */.Gz)(directory, path)} ${(0,hash/* fingerprint */.Rj)(tree.read(path) ?? Buffer.alloc(0))} ${String(tree.isExecutable(path) ?? false)}`;
    return (0,hash/* sha256 */.sc)(paths.map(line).sort().join('\n'));
}
function powersOf(tree, { resource, entry }) {
    if (!resource)
        return entry ? entryPowers(entry) : { abilities: [] };
    if (resource.kind === 'mcp')
        return serverPowers(resource);
    return resource.kind === 'plugin' ? pluginPowers(tree, resource) : promptPowers(tree, resource);
}
function contentOf(tree, { resource, entry }) {
    const listing = (0,hash/* canonicalJson */.dj)(entry?.value ?? null);
    if (!resource)
        return { digest: listing, text: (0,hash/* canonicalJson */.dj)(entry?.get('source').value ?? null) };
    if (resource.kind === 'mcp') {
        const { definition } = resource;
        const text = definition.strings
            .flatMap((field) => (field.key === 'name' ? [] : (field.string ?? [])))
            .join(' ');
        return { digest: (0,hash/* canonicalJson */.dj)(definition.value ?? null), text };
    }
    const { directory } = resource;
    const paths = directory === undefined ? [] : tree.files(directory);
    const files = digestOf(tree, directory ?? '', paths);
    if (resource.kind !== 'plugin')
        return { digest: files + (0,hash/* fingerprint */.Rj)(Buffer.from(resource.file.text)), text: resource.body.text };
    const names = paths
        .map((path) => (0,base_paths/* below */.Gz)(resource.directory, path))
        .filter((path) => !path.startsWith('.claude-plugin/'));
    return { digest: files + listing, text: names.join('\n') };
}
function inventoryOf(catalog) {
    const { tree } = catalog;
    const offers = model/* KINDS */.GW.flatMap((kind) => (0,catalog_offers/* offersOf */.fI)(catalog, kind, true));
    const settings = catalog.settings.map((root) => {
        const { path } = root.file;
        const hooks = catalog.hooks.filter(({ events }) => events.file.path === path);
        const powers = settingsPowers(tree, root, hooks);
        // A hook's script is as much a part of the settings as the line that runs it.
        const digest = (0,hash/* canonicalJson */.dj)([root.value, powers.abilities]);
        return { kind: 'settings', name: path, path, digest, text: '', powers: () => powers };
    });
    return [
        ...offers.map((offer) => ({
            kind: offer.kind,
            name: (0,catalog_offers/* qualifiedName */.OL)(offer),
            path: offer.path,
            ...contentOf(tree, offer),
            powers: () => powersOf(tree, offer),
        })),
        ...settings,
    ];
}


/***/ })

};
