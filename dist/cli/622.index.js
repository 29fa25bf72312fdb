export const id = 622;
export const ids = [622];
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

/***/ 6241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rebuild: () => (/* binding */ rebuild),
  resolveProject: () => (/* binding */ resolveProject)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/files.ts
var base_files = __webpack_require__(6774);
// EXTERNAL MODULE: ./src/base/hash.ts
var base_hash = __webpack_require__(2497);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/platforms/index.ts + 6 modules
var platforms = __webpack_require__(2339);
// EXTERNAL MODULE: ./src/rules/config.ts
var config = __webpack_require__(9241);
// EXTERNAL MODULE: ./src/catalog/contents.ts
var contents = __webpack_require__(6465);
// EXTERNAL MODULE: ./src/catalog/discover.ts
var discover = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/catalog/model.ts
var model = __webpack_require__(4318);
// EXTERNAL MODULE: ./src/catalog/prompt.ts
var catalog_prompt = __webpack_require__(1033);
// EXTERNAL MODULE: ./src/rules/check.ts
var check = __webpack_require__(2391);
// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(6301);
// EXTERNAL MODULE: ./src/rules/repair.ts
var repair = __webpack_require__(6154);
// EXTERNAL MODULE: ./src/rules/suppression.ts
var suppression = __webpack_require__(8648);
;// CONCATENATED MODULE: ./src/project/gate.ts
// The validator's rules, run on each resource before it is installed.









/** With one of these broken, a translation would drop restrictions or write junk. Nobody can waive them. */
const READABLE = [
    'frontmatter/invalid',
    'json/invalid',
    'file/encoding',
    'file/too-large',
    'mcp/invalid-field',
    'mcp/missing-target',
];
/** Only the consumer can waive this: it is how a source would hide something from the consumer. */
const VISIBLE = 'safety/hidden-unicode';
const MOST_ROUNDS = 3;
/** A source may relax a rule for itself, as it does on its pull requests. The consumer has the last word. */
function gateOptions(source, consumer) {
    const levels = rules/* RULES */.y.filter(({ id }) => !READABLE.includes(id)).map(({ id }) => {
        const relaxed = id === VISIBLE ? undefined : (0,suppression/* levelFor */.Af)(source.rules, id);
        return [id, (0,suppression/* levelFor */.Af)(consumer.rules, id) ?? (relaxed === 'error' ? undefined : relaxed)];
    });
    return {
        rules: (0,collections/* compact */.oE)(Object.fromEntries(levels)),
        known: { ...source.known, ...consumer.known },
        insist: [...READABLE, VISIBLE],
    };
}
/** The part of a catalog that one resource brings along. */
function narrow(catalog, resource) {
    const documents = (keep) => new Map([...catalog.documents].filter(([path]) => keep(path)));
    const empty = (0,model/* emptyCatalog */.Lp)(catalog.tree);
    if (resource.kind === 'mcp')
        return { ...empty, servers: [resource], documents: documents((path) => path === resource.path) };
    if (resource.kind !== 'plugin')
        return { ...empty, prompts: [resource] };
    const { directory, prompts, servers, hooks } = resource;
    const inner = catalog.plugins
        .map((other) => other.directory)
        .filter((other) => other !== directory && (0,paths/* isWithin */.UO)(other, directory));
    const foreign = [(0,paths/* join */.fj)(directory, '.claude'), (0,paths/* join */.fj)(directory, model/* MARKETPLACE_MANIFEST */.Wo), ...inner];
    const isOwn = (path) => (0,paths/* isWithin */.UO)(path, directory) && !foreign.some((other) => (0,paths/* isWithin */.UO)(path, other));
    const serverFiles = catalog.serverFiles.filter(({ root }) => isOwn(root.file.path));
    return { ...empty, plugins: [resource], prompts, servers, hooks, serverFiles, documents: documents(isOwn) };
}
/** The same resource in a repaired catalog, where its file may have changed its letter case. */
function findAgain(catalog, old) {
    if (old.kind === 'plugin')
        return catalog.plugins.find(({ directory, name }) => directory === old.directory && name === old.name);
    const isSame = ({ kind, path, scope }) => kind === old.kind && scope === old.scope && (0,paths/* foldCase */.SP)(path) === (0,paths/* foldCase */.SP)(old.path);
    if (old.kind === 'mcp')
        return catalog.servers.find((server) => isSame(server) && server.definition.key === old.definition.key);
    const found = catalog.prompts.find(isSame);
    return found && (0,catalog_prompt/* openPrompt */.Rh)(catalog.tree, found);
}
function examine({ source, resource }, options) {
    const errorsIn = (catalog, subject) => (0,check/* check */.z)(narrow(catalog, subject), options).filter(({ severity }) => severity === 'error');
    let verdict = {
        resource,
        catalog: source.catalog,
        repaired: [],
        errors: errorsIn(source.catalog, resource),
    };
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const repairs = (0,repair/* planRepairs */.a)(verdict.catalog.tree, verdict.errors);
        const catalog = repairs.length > 0 ? (0,discover/* discover */.k4)((0,repair/* repairedTree */.r)(verdict.catalog.tree, repairs), source.options) : undefined;
        const mended = catalog && findAgain(catalog, verdict.resource);
        if (!mended)
            break;
        const repaired = [...verdict.repaired, ...verdict.errors.filter(({ fix }) => fix)];
        verdict = { resource: mended, catalog, repaired, errors: errorsIn(catalog, mended) };
    }
    return verdict;
}

// EXTERNAL MODULE: ./src/project/lock.ts
var project_lock = __webpack_require__(1170);
// EXTERNAL MODULE: ./src/project/requests.ts
var requests = __webpack_require__(1539);
// EXTERNAL MODULE: ./src/project/select.ts
var project_select = __webpack_require__(5629);
;// CONCATENATED MODULE: ./src/project/admit.ts
// From aix.yaml to the resources that may be installed: pinned, selected, checked, and each under its own name.










function label({ request, from }) {
    return `${request.kind} ${from}`;
}
function describe({ file, line, message, rule }) {
    return `${file}:${line}: ${message} (${rule})`;
}
function admitOne(selection, options) {
    const { resource, catalog, repaired, errors } = examine(selection, options);
    if (errors.length > 0)
        return { ...selection, reasons: errors.map(describe) };
    const directory = resource.kind === 'skill' || resource.kind === 'plugin' ? resource.directory : undefined;
    const omitted = directory === undefined ? [] : (0,contents/* listContents */.HI)(catalog.tree, directory).omitted;
    return {
        ...selection,
        id: `${resource.kind}/${selection.name}`,
        sha256: (0,contents/* hashResource */.xA)(selection.source.catalog.tree, selection.resource),
        resource,
        tree: catalog.tree,
        notes: [
            ...repaired.map((finding) => `repaired in the installed copy: ${describe(finding)}`),
            ...omitted.map(({ path, reason }) => `${path} is ${reason}, so it is not installed`),
        ],
    };
}
/** A file that breaks may lose its declared name, so its path counts too. */
function wasInstalled(lock, { request, from, path }) {
    return Object.entries(lock?.resources ?? {}).some(([id, locked]) => {
        const { kind, repo } = (0,project_lock/* originOf */.yv)(id, locked);
        const isSamePlace = repo === request.repo && locked.path === path && !/^\.$|\.mcp\.json$|\.claude-plugin\//.test(path);
        return kind === request.kind && (locked.from === from || isSamePlace);
    });
}
function refusal(fatal) {
    const [first] = fatal;
    return new errors/* InputError */.dz(`${fatal.length === 1 ? label(first) : (0,phrases/* plural */.LS)(fatal.length, 'resource')} cannot be installed`, {
        details: fatal.flatMap((each) => each.reasons.map((reason) => (fatal.length === 1 ? reason : `${label(each)}: ${reason}`))),
        hint: first.hint ??
            'Nothing was changed. Have it corrected in its source, pin a ref that is sound, or leave it out of aix.yaml.',
    });
}
function checkNames(admitted) {
    const clashes = [...(0,collections/* groupBy */.$z)(admitted, ({ id }) => (0,paths/* foldCase */.SP)(id)).values()].filter((group) => group.length > 1);
    const second = clashes[0]?.[1];
    if (!second)
        return;
    const lines = clashes.map((group) => {
        const offers = group.map(({ from, path }) => `${from} (${path})`);
        return `${(0,phrases/* enumerate */.HL)(offers)} would share the name of the ${group[0].request.kind} "${group[0].name}"`;
    });
    throw new errors/* InputError */.dz(`name collision: ${lines[0] ?? ''}`, {
        code: 'ErrNameCollision',
        details: lines.slice(1),
        hint: `Rename one with "as", as in { from: "${second.from}", as: ${second.request.repo}-${second.name} }, or exclude it with "!${second.from}".`,
    });
}
async function admit({ manifest, lock }, sources, frozen = false) {
    const found = await (0,collections/* mapConcurrently */.X2)(manifest.repos, async (repo) => {
        const requests = manifest.requests.filter((request) => request.repo === repo.name);
        if (requests.some(({ exclude }) => !exclude))
            return [await (0,project_select/* select */.L)(sources, await sources.open(repo), requests)];
        await sources.pin(repo);
        return [];
    }).then((lists) => lists.flat());
    const consumer = (0,config/* configOf */.W1)(manifest.root);
    const selections = found
        .flatMap((each) => each.selections)
        .filter((each) => !(frozen && lock?.skipped?.includes(label(each))));
    const outcomes = [...(0,collections/* groupBy */.$z)(selections, ({ source }) => source)].flatMap(([source, group]) => {
        const options = gateOptions(source.options, consumer);
        return group.map((selection) => admitOne(selection, options));
    });
    const rejections = [
        ...found.flatMap((each) => each.rejections),
        ...outcomes.filter((outcome) => 'reasons' in outcome),
    ];
    const [fatal, ...more] = rejections.filter((each) => !(0,requests/* isWildcard */.z2)(each.request) || wasInstalled(lock, each));
    if (fatal)
        throw refusal([fatal, ...more]);
    const admitted = (0,collections/* sortBy */.Ul)(outcomes.filter((outcome) => 'id' in outcome), ({ id, from }) => `${id} ${from}`);
    checkNames(admitted);
    const skips = rejections.map((each) => `skipped ${label(each)}: ${each.reasons[0] ?? ''}`);
    return {
        admitted,
        skipped: rejections.map(label),
        warnings: [...found.flatMap((each) => each.warnings), ...skips],
    };
}

// EXTERNAL MODULE: ./src/project/apply.ts
var apply = __webpack_require__(5369);
// EXTERNAL MODULE: ./src/catalog/names.ts
var names = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/catalog/offers.ts
var offers = __webpack_require__(5028);
// EXTERNAL MODULE: ./src/platforms/translate.ts + 3 modules
var translate = __webpack_require__(2397);
;// CONCATENATED MODULE: ./src/project/build.ts
// What the project should hold: each admitted resource, translated for the chosen assistants.









function partsOf(admitted) {
    const alone = new Set(admitted.map(({ request, from }) => `${request.kind} ${from}`));
    return admitted.flatMap((owner) => {
        const { resource: plugin, tree, from } = owner;
        if (plugin.kind !== 'plugin')
            return [];
        const parts = [...plugin.prompts.map((found) => (0,catalog_prompt/* openPrompt */.Rh)(tree, found)), ...plugin.servers]
            .map((resource) => ({ owner, resource, name: (0,offers/* installName */.tb)(resource) }))
            .filter(({ resource, name }) => name !== '' && !alone.has(`${resource.kind} ${from}/${name}`));
        return (0,collections/* uniqueBy */.pD)(parts, ({ resource, name }) => `${resource.kind}/${name}`);
    });
}
/** Only Claude Code has namespaces. Elsewhere a part takes its plugin's name in front where it would clash. */
function withFreeNames(parts, admitted) {
    const idOf = ({ resource, name }) => (0,paths/* foldCase */.SP)(`${resource.kind}/${name}`);
    const taken = new Set(admitted.map(({ id }) => (0,paths/* foldCase */.SP)(id)));
    const rivals = (0,collections/* groupBy */.$z)(parts, idOf);
    return parts.map((part) => {
        if (!taken.has(idOf(part)) && rivals.get(idOf(part))?.length === 1)
            return part;
        const name = (0,names/* slugOf */.tF)(`${part.owner.name}-${part.name}`);
        part.owner.notes.push(`outside Claude Code its ${part.resource.kind} "${part.name}" is "${name}", because the name is taken`);
        return { ...part, name };
    });
}
/** Two resources in one skill directory would be loaded as one. */
function checkDirectories(built) {
    const owners = new Map();
    for (const resource of built) {
        for (const { path } of resource.files) {
            const directory = /^[^/]+\/skills\/[^/]+/.exec((0,paths/* foldCase */.SP)(path))?.[0];
            const other = directory === undefined ? undefined : owners.get(directory);
            if (directory !== undefined)
                owners.set(directory, resource);
            if (!other || other === resource)
                continue;
            const [first, second] = [other, resource].map(({ request, from }) => `${request.kind} ${from}`);
            throw new errors/* InputError */.dz(`name collision: ${first ?? ''} and ${second ?? ''} would share ${directory ?? ''}`, {
                code: 'ErrNameCollision',
                hint: `Rename one with "as", as in { from: "${resource.from}", as: other-name }.`,
            });
        }
    }
}
function build(admitted, platforms) {
    const parts = platforms.some((id) => id !== 'claude') ? withFreeNames(partsOf(admitted), admitted) : [];
    const skills = new Set([...admitted, ...parts].filter(({ resource }) => resource.kind === 'skill').map(({ name }) => name));
    const partsByOwner = (0,collections/* groupBy */.$z)(parts, ({ owner }) => owner);
    const built = admitted.map((each) => {
        const { resource, name, tree } = each;
        const target = { tree, platforms, skills };
        if (resource.kind !== 'plugin')
            return { ...each, ...(0,translate/* translatePart */.y2)(resource, name, target) };
        const all = [
            (0,translate/* translatePlugin */.sQ)(resource, name, target),
            ...(partsByOwner.get(each) ?? []).map((part) => {
                const translation = (0,translate/* translatePart */.y2)(part.resource, part.name, (0,translate/* partsTarget */.O)(target));
                return {
                    ...translation,
                    losses: translation.losses.map((loss) => ({ ...loss, part: `${part.resource.kind} ${part.name}` })),
                };
            }),
        ];
        return {
            ...each,
            files: (0,collections/* uniqueBy */.pD)(all.flatMap(({ files }) => files), ({ path }) => path),
            entries: all.flatMap(({ entries }) => entries),
            losses: all.flatMap(({ losses }) => losses),
        };
    });
    checkDirectories(built);
    return built;
}
function toLocked({ from, path, sha256, files, entries }) {
    return {
        from,
        path,
        sha256,
        files: Object.fromEntries(files.map((file) => [file.path, (0,base_hash/* fingerprint */.Rj)(file.bytes)])),
        executables: files.filter(({ executable }) => executable).map((file) => file.path),
        entries: entries.map(({ file, name, value, os }) => ({
            file,
            name,
            sha256: (0,project_lock/* entryHash */.Rv)(value),
            os: os.length > 0 ? os : undefined,
        })),
    };
}

// EXTERNAL MODULE: ./src/project/disk.ts
var project_disk = __webpack_require__(8064);
// EXTERNAL MODULE: ./src/project/moves.ts
var project_moves = __webpack_require__(7615);
// EXTERNAL MODULE: ./src/project/outcome.ts
var project_outcome = __webpack_require__(2641);
// EXTERNAL MODULE: ./src/formats/config-file.ts
var config_file = __webpack_require__(5091);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/formats/text.ts
var formats_text = __webpack_require__(6925);
;// CONCATENATED MODULE: ./src/project/plan.ts
const EDITED = 'has been edited since it was installed';
const FOREIGN = 'already exists, and was not installed by aix';

// EXTERNAL MODULE: ./src/project/shared-config.ts
var shared_config = __webpack_require__(2123);
;// CONCATENATED MODULE: ./src/project/plan-configs.ts
// Plans our entries in the configs that we share with their users.








async function namesInSiblings({ siblings = [], ...config }, { disk }) {
    const names = new Map();
    for (const path of siblings) {
        for (const name of Object.keys((await (0,shared_config/* openConfig */.FR)(disk, { ...config, path })).entries ?? {}))
            names.set(name, path);
    }
    return names;
}
async function planEdits({ config, owned, wanted }, { entries }, context, plan) {
    const { disk, isForced, keepsLocked, receipt } = context;
    const hashOf = (name) => (0,collections/* own */.ZV)(entries, name) === undefined ? undefined : (0,project_lock/* entryHash */.Rv)((0,collections/* own */.ZV)(entries, name));
    const isUntouched = ({ name, sha256 }) => [sha256, receipt.get(`${config.path} ${name}`) ?? ''].includes(hashOf(name) ?? 'absent');
    const mayOverride = ({ name, resource }, reason, path = config.path) => {
        if (!isForced(resource))
            plan.conflicts.push({ path, reason: `has a server "${name}" that ${reason}`, forcible: true });
        return isForced(resource);
    };
    const removals = owned.filter((old) => {
        if (keepsLocked || hashOf(old.name) === undefined || wanted.some(({ name }) => name === old.name))
            return false;
        return isUntouched(old) || ((0,shared_config/* belongsOn */.Ac)(disk, old) && mayOverride(old, EDITED));
    });
    const elsewhere = await namesInSiblings(config, context);
    const settings = wanted.filter((entry, index) => {
        const old = owned.find(({ name }) => name === entry.name);
        const hash = hashOf(entry.name);
        const rival = wanted.slice(0, index).find(({ name }) => name === entry.name);
        if (rival)
            plan.conflicts.push({
                path: config.path,
                reason: `cannot hold the server "${entry.name}" of both ${rival.resource} and ${entry.resource}`,
                forcible: false,
            });
        if (rival || hash === (0,project_lock/* entryHash */.Rv)(entry.value) || (keepsLocked && old && hash === old.sha256))
            return false;
        // One that came with the checkout from another OS is kept current, so that the file stays the same for all.
        if (old && isUntouched(old))
            return true;
        if (!(0,shared_config/* belongsOn */.Ac)(disk, entry))
            return false;
        if (hash !== undefined)
            return mayOverride(entry, old ? EDITED : FOREIGN);
        return (old !== undefined ||
            !elsewhere.has(entry.name) ||
            mayOverride(entry, FOREIGN, elsewhere.get(entry.name)));
    });
    return [...removals.map(({ name, resource }) => ({ name, resource })), ...settings];
}
/** Our editor takes JSONC, but the assistants that read this file do not. */
function checkStrictJson({ text, path }, plan) {
    const { problem } = (0,json/* parseJsonTree */.U0)(text, false);
    if (!problem)
        return;
    if (text[problem.offset] !== '/')
        throw new config_file/* ConfigSyntaxError */.w(problem.message, problem.offset);
    plan.warnings.push(`${path} holds comments, and Claude Code and Copilot ignore the whole file until they are removed`);
}
async function planConfig(claims, context, plan) {
    const { config, owned, wanted } = claims;
    const { path, section, preamble = {} } = config;
    const shared = await (0,shared_config/* openConfig */.FR)(context.disk, config);
    const { format, file, entries } = shared;
    const container = owned.length > 0 ? (0,collections/* own */.ZV)(context.lock.containers, path) : !file ? 'file' : entries ? undefined : 'section';
    if (container && wanted.length > 0)
        plan.containers[path] = container;
    const edits = await planEdits(claims, shared, context, plan);
    if (edits.length === 0)
        return;
    const blank = format.create(preamble);
    const original = file ?? new formats_text/* TextFile */.ug(path, Buffer.from(blank));
    const text = (0,shared_config/* editing */.Dy)(original, () => {
        if (config.format === 'json')
            checkStrictJson(original, plan);
        const edited = edits.reduce((soFar, { name, value }) => value ? format.set(soFar, section, name, value) : format.remove(soFar, section, name), original.text);
        return container && wanted.length === 0 ? format.prune(edited, section) : edited;
    });
    const isSpent = container === 'file' && text.replace(/\s/g, '') === blank.replace(/\s/g, '');
    plan.steps.push({
        action: isSpent ? 'delete' : file ? 'update' : 'create',
        path,
        real: context.disk.locate(path, true),
        bytes: isSpent ? undefined : original.encode(text),
        resources: (0,collections/* unique */.Am)(edits.map(({ resource }) => resource)),
    });
}
async function planConfigs(suppliers, context) {
    const owned = Object.entries(context.lock.resources).flatMap(([resource, { entries = [] }]) => entries.map((entry) => ({ ...entry, resource })));
    const wanted = suppliers.flatMap(({ id, entries }) => entries.map((entry) => ({ ...entry, resource: id })));
    const plan = { steps: [], conflicts: [], warnings: [], containers: {} };
    const places = new Map();
    for (const config of (0,collections/* unique */.Am)([...owned, ...wanted].map(({ file }) => file)).flatMap((path) => (0,platforms/* configAt */.ES)(path) ?? [])) {
        const isHere = ({ file }) => file === config.path;
        const real = context.disk.locate(config.path, true);
        const twin = places.get(real);
        places.set(real, config.path);
        if (twin)
            plan.conflicts.push({
                path: config.path,
                reason: `and ${twin} are one file here, but need different content`,
                forcible: false,
            });
        else
            await planConfig({ config, owned: owned.filter(isHere), wanted: wanted.filter(isHere) }, context, plan);
    }
    return plan;
}

;// CONCATENATED MODULE: ./src/project/plan-files.ts
// Plans the files that are wholly ours.





class FilePlanner {
    context;
    plan = { steps: [], conflicts: [], warnings: [] };
    // Both are keyed by what the disk takes to be one file.
    owned = new Map();
    wanted = new Map();
    freed = new Set();
    constructor(context) {
        this.context = context;
        for (const [id, { files, executables = [] }] of Object.entries(context.lock.resources)) {
            for (const [path, hash] of Object.entries(files)) {
                const real = context.disk.locate(path);
                const resources = [...(this.owned.get(this.key(real))?.resources ?? []), id];
                this.owned.set(this.key(real), {
                    path,
                    real,
                    hash,
                    resources,
                    executable: executables.includes(path),
                });
            }
        }
    }
    key(real) {
        return this.context.disk.foldsCase ? (0,paths/* foldCase */.SP)(real) : real;
    }
    refuse(path, reason) {
        this.plan.conflicts.push({ path, reason, forcible: false });
    }
    step(action, { path, real, resources }, file) {
        this.plan.steps.push({ action, path, real, resources, bytes: file?.bytes, executable: file?.executable });
        if (action === 'delete')
            this.freed.add(this.key(real));
    }
    /** Whether someone's work may go. If not, that is a conflict. */
    mayOverride({ path, resources }, reason) {
        const isForced = resources.some(this.context.isForced);
        if (!isForced)
            this.plan.conflicts.push({ path, reason, forcible: true });
        return isForced;
    }
    isUntouched({ path, hash }, seen) {
        return seen.state === 'file' && [hash, this.context.receipt.get(path)].includes((0,base_hash/* fingerprint */.Rj)(seen.bytes));
    }
    want({ id, sha256, files }) {
        const { disk, lock } = this.context;
        const isChanged = (0,collections/* own */.ZV)(lock.resources, id)?.sha256 !== sha256;
        for (const file of files) {
            const problem = disk.os === 'windows' ? (0,paths/* windowsProblem */.Lb)(file.path) : undefined;
            if (problem) {
                this.refuse(file.path, `cannot exist on Windows: ${problem}`);
                continue;
            }
            const real = disk.locate(file.path);
            const twin = this.wanted.get(this.key(real));
            if (!twin)
                this.wanted.set(this.key(real), { ...file, real, isChanged, resources: [id] });
            else if (twin.bytes.equals(file.bytes))
                twin.resources.push(id);
            else
                this.refuse(file.path, `and ${twin.path} are one file here, but need different content`);
        }
    }
    planDeletions() {
        for (const [key, old] of this.context.keepsLocked ? [] : this.owned) {
            if (this.wanted.get(key)?.real === old.real)
                continue;
            const seen = this.context.disk.look(old.real);
            if (seen.state !== 'file' && seen.state !== 'link')
                continue;
            if (this.isUntouched(old, seen) || this.mayOverride(old, EDITED))
                this.step('delete', old);
            // It is in the way of nothing else: one conflict is enough.
            else
                this.freed.add(key);
        }
    }
    planOver(file, seen, old) {
        if (seen.state === 'file' && (0,base_hash/* fingerprint */.Rj)(seen.bytes) === (0,base_hash/* fingerprint */.Rj)(file.bytes)) {
            const isModeWrong = seen.executable === !file.executable && (file.executable || old?.executable);
            // Line ends that differ are the checkout's doing, unless the source has just changed.
            if (isModeWrong || (old && file.isChanged && !seen.bytes.equals(file.bytes)))
                this.step('update', file, file);
            return;
        }
        if (this.context.keepsLocked && seen.state === 'file' && (0,base_hash/* fingerprint */.Rj)(seen.bytes) === old?.hash)
            return;
        if ((old && this.isUntouched(old, seen)) || this.mayOverride(file, old ? EDITED : FOREIGN))
            this.step('update', file, file);
    }
    planWrites() {
        const isFreed = (real) => this.freed.has(this.key(real));
        for (const [key, file] of this.wanted) {
            const seen = this.freed.has(key) ? { state: 'missing' } : this.context.disk.look(file.real);
            if (seen.state === 'file' || seen.state === 'link')
                this.planOver(file, seen, this.owned.get(key));
            else if (seen.state === 'blocked' && !isFreed(seen.by))
                this.refuse(seen.by, 'is a file where a directory belongs');
            else if (seen.state === 'directory' && !seen.files.every(isFreed))
                this.refuse(file.path, 'is a directory where a file belongs');
            else
                this.step('create', file, file);
        }
    }
    /** Someone's skill and our plugin, or the reverse, can share a directory without sharing a file. */
    checkNeighbours({ id, files }) {
        const { disk, lock } = this.context;
        if ((0,collections/* own */.ZV)(lock.resources, id))
            return;
        for (const directory of (0,collections/* unique */.Am)(files.flatMap(({ path }) => /^[^/]+\/skills\/[^/]+/.exec(path)?.[0] ?? []))) {
            for (const path of [model/* MAIN_FILE */.tP.skill, model/* PLUGIN_MANIFEST */.MC].map((marker) => `${directory}/${marker}`)) {
                const real = disk.locate(path);
                const isClaimed = this.wanted.has(this.key(real)) || this.owned.has(this.key(real));
                if (!isClaimed && disk.look(real).state === 'file')
                    this.mayOverride({ path, resources: [id] }, FOREIGN);
            }
        }
    }
}
function planFiles(suppliers, context) {
    const planner = new FilePlanner(context);
    for (const supplier of suppliers)
        planner.want(supplier);
    planner.planDeletions();
    planner.planWrites();
    for (const supplier of suppliers)
        planner.checkNeighbours(supplier);
    return planner.plan;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/registry/locations.ts
var locations = __webpack_require__(5423);
;// CONCATENATED MODULE: ./src/project/receipt.ts
// What this machine last installed into a project. Where installed files are kept out of git, a pull
// changes the lock and not the files; without this record they would pass for local edits.




function fileFor(root) {
    return external_node_path_default().join((0,locations/* cacheDirectory */.o3)(), 'receipts', `${(0,base_hash/* sha256 */.sc)(root).slice(0, 24)}.json`);
}
function readReceipt(root) {
    try {
        return new Map(JSON.parse((0,base_files/* readIfPresent */.Zu)(fileFor(root))?.toString() ?? '[]'));
    }
    catch {
        return new Map();
    }
}
function saveReceipt(root, resources) {
    const hashes = resources.flatMap(({ files, entries = [] }) => [
        ...Object.entries(files),
        ...entries.map(({ file, name, sha256: hash }) => [`${file} ${name}`, hash]),
    ]);
    try {
        (0,base_files/* writeAtomically */.vK)(fileFor(root), JSON.stringify(hashes));
    }
    catch {
        // A read-only cache costs only this convenience.
    }
}

// EXTERNAL MODULE: ./src/project/sources.ts + 2 modules
var project_sources = __webpack_require__(87);
;// CONCATENATED MODULE: ./src/project/rebuild.ts
// The slow path of a sync: from the sources to a plan, and on to the disk.





















/** Installing a file onto itself would make the original ours to delete. */
function checkNotItsOwnSource({ disk }, { source, path, from, files, entries }) {
    const { localPath } = source.address;
    const home = localPath === undefined ? undefined : (0,base_files/* ifPresent */.xo)(() => external_node_fs_default().realpathSync(localPath));
    if (home === undefined)
        return;
    const targets = [
        ...files.map((file) => disk.locate(file.path)),
        ...entries.map(({ file }) => disk.locate(file, true)),
    ];
    const { tree } = source.catalog;
    const same = targets.find((real) => {
        const inSource = (0,paths/* relativePath */.iZ)(home, disk.full(real));
        return (0,paths/* isWithin */.UO)(inSource, tree.resolve((0,paths/* join */.fj)(path)).real) && tree.isFile(inSource);
    });
    if (same === undefined)
        return;
    throw new errors/* InputError */.dz(`${from} would be installed onto its own source, ${same}`, {
        hint: 'The assistant finds it there already. Take the entry out of aix.yaml, or keep the source in another folder.',
    });
}
/** What the project should hold, and the lock that says so. */
async function resolveProject(project, sources, frozen = false) {
    const { admitted, skipped, warnings } = await admit(project, sources, frozen);
    const built = build(admitted, project.platforms);
    for (const resource of built)
        checkNotItsOwnSource(project, resource);
    const lock = {
        ...(0,project_lock/* emptyLock */.Vc)(),
        platforms: project.platforms,
        requests: project.manifest.requests.map(requests/* requestKey */.lq),
        sources: Object.fromEntries([...sources.pinned].map(([key, { pin }]) => [key, pin])),
        resources: Object.fromEntries(built.map((resource) => [resource.id, toLocked(resource)])),
        skipped,
    };
    return { built, lock, warnings: [...sources.warnings, ...warnings] };
}
function checkFrozen(before, after) {
    const ids = Object.keys({ ...before.resources, ...after.resources });
    const differing = ids.filter((id) => (0,collections/* own */.ZV)(before.resources, id)?.sha256 !== (0,collections/* own */.ZV)(after.resources, id)?.sha256);
    if (differing.length === 0)
        return;
    throw new errors/* InputError */.dz(`${project_lock/* LOCK_FILE */.FI} does not match what its pinned commits hold`, {
        details: differing,
        hint: 'The lock has been edited or badly merged. Run `aix sync --force`, and review what changes.',
    });
}
function checkConflicts(all) {
    const conflicts = (0,collections/* uniqueBy */.pD)(all, ({ path, reason }) => `${path} ${reason}`);
    const lines = conflicts.map(({ path, reason }) => `${path} ${reason}`);
    if (lines.length === 0)
        return;
    const remedy = conflicts.every(({ forcible }) => forcible)
        ? 'Move your version elsewhere, install ours under another name with "as", or replace yours with --force.'
        : 'Move what is in the way, or leave the resource out of aix.yaml.';
    throw new errors/* InputError */.dz(lines.length === 1 ? lines.join() : `${(0,phrases/* plural */.LS)(lines.length, 'conflict')} with the project's files`, {
        details: lines.length === 1 ? [] : lines,
        hint: `Nothing was changed. ${remedy}`,
    });
}
function forcing({ force }, built) {
    if (force === undefined || force === 'all')
        return () => force === 'all';
    const ids = new Set(built.filter((resource) => force === 'removed' || force(resource)).map(({ id }) => id));
    return (id) => ids.has(id) !== (force === 'removed');
}
function ownFileSteps({ disk, edited }, lock) {
    const files = [
        [config/* MANIFEST_FILE */.h1, edited],
        [project_lock/* LOCK_FILE */.FI, lock && Buffer.from((0,project_lock/* formatLock */.X5)(lock))],
    ];
    return files.flatMap(([path, bytes]) => {
        const before = (0,project_disk/* readShared */.q)(disk, path);
        if (!bytes || (before && (0,base_hash/* fingerprint */.Rj)(before) === (0,base_hash/* fingerprint */.Rj)(bytes)))
            return [];
        return [
            { action: before ? 'update' : 'create', path, real: disk.locate(path, true), bytes, resources: [] },
        ];
    });
}
/** Files from a lock that a pull has replaced. They are no longer ours to delete, but someone should. */
function leftovers({ disk, receipt, lock }, after) {
    const listed = new Set([lock, after]
        .flatMap(({ resources }) => Object.values(resources))
        .flatMap(({ files }) => Object.keys(files)));
    return [...receipt]
        .filter(([path, hash]) => {
        const seen = !listed.has(path) && (0,platforms/* isResourcePath */.ci)(path) ? disk.look(disk.locate(path)) : undefined;
        return seen?.state === 'file' && (0,base_hash/* fingerprint */.Rj)(seen.bytes) === hash;
    })
        .map(([path]) => `${path} came from an earlier ${project_lock/* LOCK_FILE */.FI}, which no longer lists it; delete it unless you want it`);
}
async function rebuild(project, options) {
    const { frozen = false, dryRun = false, network } = options;
    const { disk, lock: before = (0,project_lock/* emptyLock */.Vc)() } = project;
    const sources = new project_sources.Sources(project, {
        ...options,
        move: options.move && (0,project_moves.reposNamed)(project, options.move),
    });
    const { built, lock, warnings } = await resolveProject(project, sources, frozen);
    if (frozen)
        checkFrozen(before, lock);
    const keepsLocked = frozen && options.force === undefined;
    const planning = {
        disk,
        lock: before,
        keepsLocked,
        isForced: forcing(options, built),
        receipt: readReceipt(disk.root),
    };
    const [files, configs] = [planFiles(built, planning), await planConfigs(built, planning)];
    checkConflicts([...files.conflicts, ...configs.conflicts]);
    lock.containers = configs.containers;
    const steps = [...files.steps, ...configs.steps, ...ownFileSteps(project, frozen ? undefined : lock)];
    const outcome = (0,project_outcome/* outcomeOf */.s)(before, lock, built, steps);
    const moves = options.move && (await (0,project_moves.describeMoves)(project, sources, network)).filter(({ from, to }) => from !== to);
    const notes = [...warnings, ...outcome.warnings, ...configs.warnings, ...leftovers(planning, lock)];
    if (!dryRun) {
        (0,apply/* apply */.Bb)(disk, steps);
        saveReceipt(disk.root, Object.values(lock.resources));
    }
    return { ...outcome, dryRun, moves, warnings: notes };
}


/***/ }),

/***/ 5629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ named),
/* harmony export */   L: () => (/* binding */ select)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4318);
/* harmony import */ var _catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5028);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9816);
/* harmony import */ var _plugin_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4378);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1539);
// Which resources of a source the entries of aix.yaml mean.








/** A plugin that is kept elsewhere is no part of the catalog until it has been fetched. */
async function fetched(sources, source, offer) {
    return offer.resource || !offer.entry ? source : sources.openPlugin(source, offer.entry);
}
/** What stands in a resource's place, but is none: a directory without its main file, a broken link. */
function wrecks({ catalog }, request) {
    const { kind, repo } = request;
    return catalog.strays.flatMap(({ reason, subject, layout, ...stray }) => {
        if (stray.kind !== kind || layout === 'project' || (reason !== 'no-main-file' && reason !== 'bad-link'))
            return [];
        const path = subject.replace(/\/(?:SKILL|command|AGENT)\.md$/, '');
        const name = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).replace(/\.(?:md|json)$/, '');
        const fault = reason === 'bad-link'
            ? 'a link that leads to nothing in the repository'
            : `${kind} directory missing ${_catalog_model_js__WEBPACK_IMPORTED_MODULE_2__/* .MAIN_FILE */ .tP[kind]}`;
        return (0,_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .matches */ .cK)(request, [name])
            ? [{ request, path, from: `${repo}:${name}`, reasons: [`${subject}: ${fault}`] }]
            : [];
    });
}
function notFound(source, request, offers) {
    const { kind, repo, name, field } = request;
    const other = _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW.find((each) => (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .offersOf */ .fI)(source.catalog, each).some((offer) => (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(offer).includes(name)));
    const hint = other
        ? `It has a resource of that name, but of the kind "${other}".`
        : ((0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, offers.map((offer) => offer.name)) ?? 'If it is newer than the pin, run `aix update`. If it was renamed or removed, change aix.yaml.');
    const error = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .errorAt */ .Os)(field.at, `${kind} not found: ${repo}:${name}`, hint);
    error.options.code = 'ErrNotFound';
    return error;
}
/** An install name beats a declared one, and a resource of its own beats a plugin's part. */
function named(offers, name) {
    const exact = offers.filter((offer) => (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .qualifiedName */ .OL)(offer) === name);
    return exact.length > 0 ? exact : offers.filter((offer) => (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(offer).includes(name));
}
class Selector {
    sources;
    source;
    selections = [];
    rejections = [];
    warnings = [];
    offers = new Map();
    constructor(sources, source) {
        this.sources = sources;
        this.source = source;
    }
    offered(kind) {
        const offers = this.offers.get(kind) ?? (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .offersOf */ .fI)(this.source.catalog, kind);
        this.offers.set(kind, offers);
        return offers;
    }
    /** `plugin/name` reaches into a plugin that is kept elsewhere. */
    async scope({ kind, name }) {
        const plugin = kind !== 'plugin' && name.includes('/')
            ? this.offered('plugin').find((offer) => name.startsWith(`${offer.name}/`))
            : undefined;
        if (!plugin || plugin.resource)
            return { source: this.source, offers: this.offered(kind) };
        const source = await fetched(this.sources, this.source, plugin);
        return { source, offers: (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .offersOf */ .fI)(source.catalog, kind) };
    }
    async take(request, home, offers) {
        const outcomes = await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .mapConcurrently */ .X2)(offers, async (offer) => {
            const candidate = { request, path: offer.path, from: `${request.repo}:${(0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .qualifiedName */ .OL)(offer)}` };
            try {
                const source = await fetched(this.sources, home, offer);
                const resource = offer.resource ?? source.catalog.plugins[0];
                const name = request.as ?? (resource && (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .installName */ .tb)(resource));
                if (resource && name)
                    return { ...candidate, path: offer.resource ? offer.path : '.', name, source, resource };
                return {
                    ...candidate,
                    reasons: [`${offer.path}: its name has no letter or digit that a file name can keep`],
                    hint: 'Give it one with "as".',
                };
            }
            catch (error) {
                if (!(error instanceof _plugin_source_js__WEBPACK_IMPORTED_MODULE_5__/* .UnusableEntry */ .o))
                    throw error;
                return { ...candidate, reasons: [error.message], hint: error.options.hint };
            }
        });
        for (const outcome of outcomes) {
            if ('reasons' in outcome)
                this.rejections.push(outcome);
            else
                this.selections.push(outcome);
        }
    }
    async addNamed(request) {
        const { source, offers } = await this.scope(request);
        const found = named(offers, request.name);
        if (found.length > 1) {
            const names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(found, _catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .qualifiedName */ .OL).map((offer) => `${request.repo}:${(0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .qualifiedName */ .OL)(offer)}`);
            const hint = names.length > 1 ? `Write ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .enumerate */ .HL)(names, 'or')}.` : 'The source has to rename one.';
            throw (0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .errorAt */ .Os)(request.field.at, `${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(request.name)} is ambiguous: it is ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .enumerate */ .HL)(found.map(({ path }) => path))}`, hint);
        }
        const broken = found.length === 0 ? wrecks(source, request) : [];
        if (found.length + broken.length === 0)
            throw notFound(source, request, offers);
        this.rejections.push(...broken);
        await this.take(request, source, found);
    }
    async addWildcard(request, exclusions) {
        const { source, offers } = await this.scope(request);
        const matching = offers.filter((offer) => (0,_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .matches */ .cK)(request, (0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(offer)));
        const published = matching.filter(({ internal }) => !internal);
        const isExcluded = (names) => exclusions.some((each) => each.kind === request.kind && (0,_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .matches */ .cK)(each, names));
        // What an entry names, perhaps under an alias, is not taken a second time.
        const taken = new Set([...this.selections, ...this.rejections]
            .filter((each) => each.request.kind === request.kind)
            .map(({ from, path }) => `${from} ${path}`));
        const isTaken = (offer) => taken.has(`${request.repo}:${(0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .qualifiedName */ .OL)(offer)} ${offer.resource ? offer.path : '.'}`);
        const broken = wrecks(source, request).filter(({ from }) => !isExcluded([from.slice(request.repo.length + 1)]));
        if (matching.length + broken.length === 0)
            this.warnings.push(`no ${request.kind} matches ${request.repo}:${request.name}`);
        this.rejections.push(...broken);
        await this.take(request, source, (published.length > 0 ? published : matching).filter((offer) => !isExcluded((0,_catalog_offers_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(offer)) && !isTaken(offer)));
    }
}
/** `requests` are those that name this source's repository. */
async function select(sources, source, requests) {
    const selector = new Selector(sources, source);
    const wanted = requests.filter(({ exclude }) => !exclude);
    await (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .mapConcurrently */ .X2)(wanted.filter((request) => !(0,_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .isWildcard */ .z2)(request)), (request) => selector.addNamed(request));
    for (const request of wanted.filter(_requests_js__WEBPACK_IMPORTED_MODULE_6__/* .isWildcard */ .z2))
        await selector.addWildcard(request, requests.filter(({ exclude }) => exclude));
    const { selections, rejections, warnings } = selector;
    return {
        selections: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(selections, ({ request, from, path, name }) => `${request.kind} ${from} ${path} ${name}`),
        rejections,
        warnings,
    };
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


/***/ })

};
