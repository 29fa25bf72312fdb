export const id = 509;
export const ids = [509,87];
export const modules = {

/***/ 7509:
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
// EXTERNAL MODULE: ./src/formats/text.ts
var formats_text = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/tree/memory.ts
var memory = __webpack_require__(221);
;// CONCATENATED MODULE: ./src/rules/repair.ts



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
    const text = source && (0,formats_text/* applyEdits */.ct)(source.text, [...edits.values()]);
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
    const files = (0,collections/* groupBy */.$z)(fixes.filter((fix) => fix.kind !== 'rename' || tree.entries.get(fix.path) === 'file'), (fix) => tree.resolve('source' in fix ? fix.source.path : fix.path).real);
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
    return (0,memory/* memoryTree */.K)(files, tree);
}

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
        const repairs = planRepairs(verdict.catalog.tree, verdict.errors);
        const catalog = repairs.length > 0 ? (0,discover/* discover */.k4)(repairedTree(verdict.catalog.tree, repairs), source.options) : undefined;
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
// EXTERNAL MODULE: ./src/review/diff.ts + 1 modules
var diff = __webpack_require__(8945);
// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/project/sources.ts + 2 modules
var project_sources = __webpack_require__(87);
;// CONCATENATED MODULE: ./src/project/moves.ts
// What it means for the project when pins move.









async function catalogOf({ manifest }, sources, key) {
    const repo = manifest.repos.find(({ name }) => name === key.split('/')[0]);
    const source = repo && (await sources.open(repo));
    if (!source || key === repo.name)
        return source?.catalog;
    const offer = (0,offers/* offersOf */.fI)(source.catalog, 'plugin').find(({ name }) => key === `${repo.name}/${name}`);
    return offer?.entry && !offer.resource
        ? (await sources.openPlugin(source, offer.entry)).catalog
        : undefined;
}
function concerns({ manifest, lock }, repo) {
    const installed = Object.entries(lock?.resources ?? {}).map(([id, resource]) => (0,project_lock/* originOf */.yv)(id, resource));
    const isTaken = (wish) => (0,requests/* askingFor */.Zk)(installed, wish).some(({ name }) => name === wish.name) ||
        (0,requests/* askingFor */.Zk)(manifest.requests, wish).length > 0;
    return ({ kind, name: now, from }) => kind !== 'settings' &&
        [now, from ?? now].some((name) => isTaken({ kind, repo, name }) ||
            (name.includes('/') && isTaken({ kind: 'plugin', repo, name: name.split('/')[0] ?? '' })));
}
/** Every source that `sources` has pinned and the lock pins too, whether or not the two differ. */
async function describeMoves(project, sources, network) {
    const before = new project_sources.Sources(project, { network, frozen: true });
    const moves = await (0,collections/* mapConcurrently */.X2)([...sources.pinned], async ([name, { pin, address, beyond }]) => {
        const old = (0,collections/* own */.ZV)(project.lock?.sources, name);
        if (!old)
            return [];
        const [from, to] = [(0,project_lock/* pinId */.HF)(old), (0,project_lock/* pinId */.HF)(pin)];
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
            if (error instanceof errors/* AixError */.FU)
                return undefined;
            throw error;
        });
        return [
            {
                ...move,
                changes: base && head && (0,diff/* diffCatalogs */.U)(base, head).filter(concerns(project, name.split('/')[0] ?? '')),
            },
        ];
    });
    return (0,collections/* sortBy */.Ul)(moves.flat(), ({ name }) => name);
}
/** The repositories that `update` or `outdated` was given; all of them if it was given none. */
function reposNamed({ manifest }, names) {
    const known = manifest.repos.map(({ name }) => name);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined)
        return names.length > 0 ? [...names] : known;
    throw new errors/* InputError */.dz(`repository not found: ${unknown}`, {
        code: 'ErrNotFound',
        hint: (0,phrases/* didYouMean */.au)(unknown, known) ?? 'Name one that is under "repos" in aix.yaml.',
    });
}
/** Where each pin would move. It writes nothing to the project. */
async function findOutdated(root, network) {
    const project = openProject(root);
    const { manifest, lock } = project;
    const unpinned = manifest.repos.find((repo) => !pinOf(lock, repo));
    if (unpinned)
        throw new InputError(`${LOCK_FILE} has no pin for the url and ref of ${unpinned.name}`, {
            hint: 'Run `aix sync` first.',
        });
    const sources = new Sources(project, { network, move: reposNamed(project, []) });
    await mapConcurrently(Object.keys(lock?.sources ?? {}), (key) => catalogOf(project, sources, key));
    return describeMoves(project, sources, network);
}

// EXTERNAL MODULE: ./src/project/outcome.ts
var project_outcome = __webpack_require__(2641);
// EXTERNAL MODULE: ./src/formats/config-file.ts
var config_file = __webpack_require__(5091);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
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
        move: options.move && reposNamed(project, options.move),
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
    const moves = options.move && (await describeMoves(project, sources, network)).filter(({ from, to }) => from !== to);
    const notes = [...warnings, ...outcome.warnings, ...configs.warnings, ...leftovers(planning, lock)];
    if (!dryRun) {
        (0,apply/* apply */.Bb)(disk, steps);
        saveReceipt(disk.root, Object.values(lock.resources));
    }
    return { ...outcome, dryRun, moves, warnings: notes };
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


/***/ })

};
