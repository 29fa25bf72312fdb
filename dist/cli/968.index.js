export const id = 968;
export const ids = [968];
export const modules = {

/***/ 3968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initCommand: () => (/* binding */ initCommand),
  installCommand: () => (/* binding */ installCommand),
  listCommand: () => (/* binding */ listCommand),
  removeCommand: () => (/* binding */ removeCommand),
  showCommand: () => (/* binding */ showCommand)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/platforms/index.ts + 6 modules
var platforms = __webpack_require__(2339);
// EXTERNAL MODULE: ./src/project/disk.ts
var project_disk = __webpack_require__(8064);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/catalog/offers.ts
var offers = __webpack_require__(5028);
// EXTERNAL MODULE: ./src/git/url.ts
var git_url = __webpack_require__(2289);
// EXTERNAL MODULE: ./src/registry/config.ts
var config = __webpack_require__(5821);
// EXTERNAL MODULE: ./src/registry/reference.ts
var registry_reference = __webpack_require__(9310);
// EXTERNAL MODULE: ./src/registry/repositories.ts
var repositories = __webpack_require__(4651);
// EXTERNAL MODULE: ./src/registry/search.ts
var search = __webpack_require__(867);
// EXTERNAL MODULE: ./src/catalog/model.ts
var model = __webpack_require__(4318);
// EXTERNAL MODULE: ./src/formats/text.ts
var formats_text = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/formats/yaml-edit.ts
var yaml_edit = __webpack_require__(8534);
// EXTERNAL MODULE: ./src/git/refs.ts
var refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/project/lock.ts
var project_lock = __webpack_require__(1170);
// EXTERNAL MODULE: ./src/project/manifest.ts
var manifest = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/project/requests.ts
var requests = __webpack_require__(1539);
;// CONCATENATED MODULE: ./src/project/manifest-edits.ts
// Changes to aix.yaml that keep its comments and its layout.











class ManifestEditor {
    manifest;
    root;
    constructor(manifest, root) {
        this.manifest = manifest;
        this.root = root;
    }
    get text() {
        return this.manifest.root.file.text;
    }
    /** Each edit is read back, so the next one sees true positions and a bad one is never saved. */
    take(text) {
        this.manifest = (0,manifest/* readManifest */.WI)(new formats_text/* TextFile */.ug(this.manifest.root.file.path, Buffer.from(text)), this.root);
    }
    drop(requests) {
        this.take(requests.reduceRight((text, { field }) => (0,yaml_edit/* removeYaml */.O)(text, field.path), this.text));
    }
    append({ kind, repo, name, as, exclude }) {
        const from = `${exclude ? '!' : ''}${repo}:${name}`;
        const end = this.manifest.root.get(model/* FOLDER */.L7[kind]).items.length;
        this.take((0,yaml_edit/* setYaml */.Y)(this.text, [model/* FOLDER */.L7[kind], end], as === undefined ? from : { from, as }));
    }
    /** Adds a repository, or changes its url. Its ref changes only if one is given. */
    setRepo(name, url, ref) {
        (0,registry_reference/* checkRepositoryName */.Cg)(name);
        if (ref !== undefined && !(0,refs/* isValidRef */.Ew)(ref)) {
            throw new errors/* InputError */.dz(`${(0,phrases/* quote */.hD)(ref)} is not a ref`, {
                hint: 'Write a branch, a tag, a commit, or a version range such as ^1.2.0.',
            });
        }
        const old = this.manifest.repos.find((repo) => repo.name === name);
        if (old?.url !== url)
            this.take((0,yaml_edit/* setYaml */.Y)(this.text, ['repos', name, 'url'], url));
        if (ref !== undefined && old?.ref !== ref)
            this.take((0,yaml_edit/* setYaml */.Y)(this.text, ['repos', name, 'ref'], ref));
    }
    add(wish) {
        const invalid = wish.as === undefined ? undefined : (0,manifest/* aliasProblem */.C1)(wish.kind, wish.as);
        if (invalid)
            throw new errors/* InputError */.dz(invalid, { hint: 'Choose another.' });
        const exclusion = (0,requests/* requestKey */.lq)({ ...wish, as: undefined, exclude: true });
        if (!wish.exclude)
            this.drop(this.manifest.requests.filter((request) => (0,requests/* requestKey */.lq)(request) === exclusion));
        // An entry that a wildcard covers is still added: unlike the wildcard, it fails if the resource is not there.
        if (!this.manifest.requests.some((request) => (0,requests/* requestKey */.lq)(request) === (0,requests/* requestKey */.lq)(wish)))
            this.append(wish);
    }
    /** Takes an installed name, or `repo:name`. What a wildcard brought in is excluded from it. */
    remove(kind, text, lock) {
        const { repo, name } = (0,registry_reference/* parseReference */.F2)(text);
        const installed = Object.entries(lock?.resources ?? {})
            .filter(([id]) => (0,project_lock/* splitId */.QO)(id).kind === kind)
            .map(([id, resource]) => ({ ...(0,project_lock/* originOf */.yv)(id, resource), installedAs: (0,project_lock/* splitId */.QO)(id).name }));
        const targets = installed.filter((each) => repo === undefined
            ? each.installedAs === name
            : each.repo === repo && [each.name, each.name.split('/')[1]].includes(name));
        const isNamed = (request) => repo === undefined
            ? (request.as ?? request.name) === name
            : request.repo === repo && request.name === name;
        // One resource can be installed twice, under its own name and under an alias.
        const isBehind = (request) => !(0,requests/* isWildcard */.z2)(request) &&
            targets.some((target) => (0,requests/* askingFor */.Zk)([request], target).length > 0 &&
                (request.as ?? (0,paths/* baseName */.Fl)(target.name)) === target.installedAs);
        const entries = this.manifest.requests.filter((request) => request.kind === kind && !request.exclude && (isNamed(request) || isBehind(request)));
        if (entries.length + targets.length === 0) {
            throw new errors/* InputError */.dz(`${kind} not found: ${text}`, {
                code: 'ErrNotFound',
                hint: (0,phrases/* didYouMean */.au)(name, installed.map(({ installedAs }) => installedAs)) ?? `See \`aix ${kind} list --source=installed\`.`,
            });
        }
        this.drop(entries);
        for (const target of targets) {
            const asking = (0,requests/* askingFor */.Zk)(this.manifest.requests, target);
            if (asking.length > 0 && asking.every(requests/* isWildcard */.z2))
                this.append({ ...target, exclude: true });
        }
    }
}

// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/project/select.ts
var project_select = __webpack_require__(5629);
// EXTERNAL MODULE: ./src/project/sync.ts + 1 modules
var sync = __webpack_require__(2770);
;// CONCATENATED MODULE: ./src/project/install.ts
// `install` and `remove`: an edit of aix.yaml, then a sync.
















/** A name in the registry. A bare one means the first match by order of registration; the others are returned too. */
async function lookUp(kind, reference) {
    const { repo, name } = (0,registry_reference/* parseReference */.F2)(reference);
    const hits = await (0,search/* listOffers */.AS)({ kind, repo });
    const matching = hits.filter(({ offer }) => (0,offers/* namesOf */.eZ)(offer).includes(name));
    const home = matching[0]?.repository;
    const best = (0,project_select/* named */.K)(matching.filter(({ repository }) => repository === home).map(({ offer }) => offer), name)[0];
    const first = matching.find(({ offer }) => offer === best);
    if (first)
        return [first, ...matching.filter((hit) => hit !== first)];
    throw new errors/* InputError */.dz(`${kind} not found: ${reference}`, {
        code: 'ErrNotFound',
        hint: (0,phrases/* didYouMean */.au)(name, hits.map(({ offer }) => offer.name)) ?? 'Look for it with `aix search`, after `aix repo add` or `aix repo update`.',
    });
}
function referenceOf({ repository, offer }) {
    return `${repository.name}:${(0,offers/* qualifiedName */.OL)(offer)}`;
}
/** The name that aix.yaml has for a registered repository, which is added there if need be. */
function adopt(editor, { name, url }, root) {
    const { repos } = editor.manifest;
    const address = (0,git_url/* parseAddress */.or)(url, root);
    const known = repos.filter((repo) => (0,git_url/* identityOf */.cu)(repo.address) === (0,git_url/* identityOf */.cu)(address));
    if (known[0])
        return (known.find((repo) => repo.name === name) ?? known[0]).name;
    if (repos.some((repo) => repo.name === name)) {
        throw new errors/* InputError */.dz(`name collision: repository '${name}' already exists in aix.yaml, with another URL`, {
            code: 'ErrNameCollision',
            hint: `Write "${name}:" before the name to use the project's, or register yours under another name.`,
        });
    }
    const isInside = external_node_path_default().isAbsolute(url) && (0,paths/* contains */.gR)(root, url);
    editor.setRepo(name, isInside ? `./${(0,paths/* relativePath */.iZ)(root, url)}` : address.url);
    return name;
}
async function install(root, wanted, options) {
    const notes = [];
    const found = new Map();
    for (const each of wanted.filter(({ reference }) => (0,registry_reference/* parseReference */.F2)(reference).repo === undefined)) {
        const [first, ...others] = await lookUp(each.kind, each.reference);
        found.set(each, first);
        if (others.length)
            notes.push(`"${each.reference}" was taken from ${referenceOf(first)}; it is also ${(0,phrases/* enumerate */.HL)((0,collections/* uniqueBy */.pD)(others, referenceOf).map(referenceOf))}`);
    }
    const addresses = new Map((options.repos ?? []).map(({ name, url }) => [name, (0,git_url/* parseAddress */.or)(url, root)]));
    let wishes = [];
    const edit = (manifest) => {
        const editor = new ManifestEditor(manifest, root);
        // A URL with credentials is saved without them.
        for (const { name, url, ref } of options.repos ?? [])
            editor.setRepo(name, url.includes('://') ? (addresses.get(name)?.url ?? url) : url, ref);
        wishes = wanted.map((each) => {
            const hit = found.get(each);
            const { repo: given = '', name } = (0,registry_reference/* parseReference */.F2)((hit ? referenceOf(hit) : each.reference).replace(/^!/, ''));
            const isDeclared = !hit && editor.manifest.repos.some((repo) => repo.name === given);
            const repo = isDeclared
                ? given
                : adopt(editor, hit?.repository ?? (0,repositories/* findRepository */.W1)(given, (0,config/* readRegistry */._5)()), root);
            editor.setRepo(repo, editor.manifest.repos.find((other) => other.name === repo)?.url ?? '', each.ref);
            const wish = { kind: each.kind, repo, name, as: each.as, exclude: each.reference.startsWith('!') };
            editor.add(wish);
            return wish;
        });
        return editor.text;
    };
    // A first pass, so that --force knows which pins to move.
    const { manifest, lock } = (0,project/* openProject */.U8)(root, { ...options, edit });
    const isWished = ({ request, from }) => (0,requests/* askingFor */.Zk)(wishes, { ...request, name: from.slice(request.repo.length + 1) }).length > 0;
    const forced = options.force && wishes.length > 0
        ? { force: isWished, move: (0,collections/* unique */.Am)(wishes.map(({ repo }) => repo)) }
        : { force: undefined };
    const outcome = await (0,sync/* sync */.O)(root, { ...options, ...forced, edit, addresses });
    for (const { name, url, address } of manifest.repos) {
        if (address.localPath === undefined || url.startsWith('.') || (0,collections/* own */.ZV)(lock?.sources, name))
            continue;
        notes.push(`the url of ${name} in aix.yaml is a path on this computer, which others may not have`);
    }
    return { ...outcome, warnings: [...notes, ...outcome.warnings] };
}
function uninstall(root, kind, references, options) {
    return (0,sync/* sync */.O)(root, {
        ...options,
        force: options.force ? 'removed' : undefined,
        edit(manifest, lock) {
            const editor = new ManifestEditor(manifest, root);
            for (const reference of references)
                editor.remove(kind, reference, lock);
            return editor.text;
        },
    });
}

// EXTERNAL MODULE: ./src/catalog/names.ts
var names = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
;// CONCATENATED MODULE: ./src/project/team-plugins.ts
// The plugins that a project's .claude/settings.json asks Claude Code to fetch, unpinned, on each machine.





const SETTINGS_FILE = '.claude/settings.json';
/** Claude Code knows this one without being told where it is. */
const OFFICIAL = { name: 'claude-plugins-official', url: 'anthropics/claude-plugins-official' };
function urlOf(source) {
    const kind = source.get('source').string ?? '';
    if (kind === 'github')
        return source.get('repo').string;
    if (kind === 'git' || kind === 'url')
        return source.get('url').string;
    const path = kind === 'directory' || kind === 'file' ? source.get('path').string : undefined;
    return path === undefined || (0,git_url/* isLocalPath */.Nj)(path) ? path : `./${path}`;
}
function teamPlugins(disk) {
    const { root, problem } = (0,json/* parseJson */.qF)(new formats_text/* TextFile */.ug(SETTINGS_FILE, (0,project_disk/* readShared */.q)(disk, SETTINGS_FILE) ?? Buffer.from('{}')));
    const warnings = problem ? [`${SETTINGS_FILE} was not read: ${problem.message}`] : [];
    const declared = ['extraKnownMarketplaces', 'additionalMarketplaces'].flatMap((key) => root.get(key).members);
    const repos = declared.flatMap((marketplace) => {
        const [name, source] = [(0,names/* slugOf */.tF)(marketplace.key), marketplace.get('source')];
        const url = urlOf(source);
        if (url !== undefined && (0,names/* isPortableName */.jx)(name))
            return [{ name, url, ref: source.get('ref').string }];
        warnings.push(`the marketplace "${marketplace.key}" cannot be pinned: its name or its kind of source has no place in aix.yaml`);
        return [];
    });
    const enabled = root.get('enabledPlugins');
    const ids = [
        ...enabled.members.filter(({ value }) => value !== false).map(({ key }) => key),
        ...enabled.items.flatMap((item) => item.string ?? []),
    ];
    const plugins = ids.flatMap((id) => {
        const [plugin = '', marketplace = ''] = id.split('@');
        const name = (0,names/* slugOf */.tF)(marketplace);
        if (name === OFFICIAL.name && !repos.some((repo) => repo.name === name))
            repos.push(OFFICIAL);
        if (repos.some((repo) => repo.name === name))
            return [{ kind: 'plugin', reference: `${name}:${plugin}` }];
        warnings.push(`the plugin "${id}" cannot be pinned: ${SETTINGS_FILE} does not say where its marketplace is`);
        return [];
    });
    return { repos, plugins, warnings };
}

// EXTERNAL MODULE: ./src/report/counts.ts
var counts = __webpack_require__(5132);
// EXTERNAL MODULE: ./src/report/offers.ts
var report_offers = __webpack_require__(403);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/cli/consumers.ts + 3 modules
var consumers = __webpack_require__(8844);
// EXTERNAL MODULE: ./src/cli/registry.ts
var registry = __webpack_require__(6611);
// EXTERNAL MODULE: ./src/cli/terminal.ts + 1 modules
var terminal = __webpack_require__(3977);
;// CONCATENATED MODULE: ./src/cli/resources.ts
// `init`, and `<kind> list|show|install|remove`.















async function initCommand(flags) {
    const root = process.cwd();
    const team = teamPlugins(new project_disk/* ProjectDisk */.d(root));
    const names = (0,report_text/* clean */.uH)((0,phrases/* enumerate */.HL)(team.plugins.map(({ reference }) => reference)));
    const pins = names !== '' && (flags.yes ?? (await (0,terminal/* confirm */.lJ)(`${SETTINGS_FILE} enables ${names}. Pin in aix.yaml?`)));
    const offer = names && `${SETTINGS_FILE} enables ${names}, unpinned. \`aix init --yes\` pins them.`;
    if ((0,project/* findProject */.t1)(root) === root && (!pins || flags.platform)) {
        throw new errors/* InputError */.dz('aix.yaml already exists', {
            hint: `It was left as it is. ${offer || 'Edit it, and run `aix sync`.'}`,
        });
    }
    const options = {
        dryRun: flags.dryRun,
        platforms: (0,platforms/* parsePlatforms */.qA)(flags.platform ?? []),
        network: (0,terminal/* network */.Nm)(),
    };
    const outcome = await install(root, pins ? team.plugins : [], {
        ...options,
        repos: pins ? team.repos : [],
    });
    const twice = `take the pinned plugins out of "enabledPlugins" in ${SETTINGS_FILE}, or Claude Code will load its own copies too`;
    (0,consumers.printOutcome)({ ...outcome, warnings: [...team.warnings, ...outcome.warnings, ...(pins ? [twice] : [])] }, flags);
    if (!pins)
        (flags.json ? terminal/* warn */.R8 : terminal/* print */.yy)(offer || 'Next: `aix repo add <url>`, then `aix skill install <repo>:<name>`.');
}
function installed(kind, root) {
    const { lock } = (0,project/* openProject */.U8)(root);
    return Object.entries(lock?.resources ?? {})
        .filter(([id]) => (0,project_lock/* splitId */.QO)(id).kind === kind)
        .map(([id, resource]) => {
        const { repo, name } = (0,project_lock/* originOf */.yv)(id, resource);
        const pin = (0,collections/* own */.ZV)(lock?.sources, `${repo}/${name.split('/')[0] ?? ''}`) ?? (0,collections/* own */.ZV)(lock?.sources, repo);
        const files = [...Object.keys(resource.files), ...(resource.entries ?? []).map(({ file }) => file)];
        return {
            name: (0,project_lock/* splitId */.QO)(id).name,
            type: kind,
            repo_name: repo,
            from: resource.from,
            pin: pin ? (0,project_lock/* pinId */.HF)(pin) : '',
            files,
        };
    });
}
async function listCommand(kind, flags) {
    const root = (0,project/* findProject */.t1)(process.cwd());
    const source = flags.source ?? (root === undefined || flags.repo !== undefined ? 'repos' : 'installed');
    if (source === 'repos')
        return (0,registry.searchCommand)(kind, '', flags);
    const items = (root === undefined ? [] : installed(kind, root)).filter((item) => (flags.repo ?? item.repo_name) === item.repo_name);
    if (flags.json)
        (0,terminal/* printJson */.Q2)(items);
    else if (items.length === 0)
        (0,terminal/* print */.yy)(`No ${counts/* NOUNS */.M[kind]} is installed. \`aix ${kind} list --source=repos\` lists what can be.`);
    else
        (0,terminal/* print */.yy)((0,report_text/* table */.tp)([['NAME', 'FROM', 'PIN'], ...items.map(({ name, from, pin }) => [name, from, (0,report_text/* short */.h0)(pin)])]).join('\n'));
}
async function showCommand(kind, reference, flags) {
    try {
        const [hit, ...others] = await lookUp(kind, reference);
        if (others.length > 0)
            (0,terminal/* warn */.R8)((0,report_text/* clean */.uH)(`This is ${referenceOf(hit)}. The name also matches ${(0,phrases/* enumerate */.HL)(others.map(referenceOf))}.`));
        if (flags.json)
            (0,terminal/* printJson */.Q2)((0,report_offers/* showJson */.qN)(hit));
        else
            (0,terminal/* print */.yy)((0,report_offers/* showText */.h$)(hit, flags.full ?? false));
    }
    catch (error) {
        // A project needs no registry, so what it has installed may be known to the lock alone.
        const root = error instanceof errors/* InputError */.dz && error.options.code === 'ErrNotFound'
            ? (0,project/* findProject */.t1)(process.cwd())
            : undefined;
        const item = root === undefined
            ? undefined
            : installed(kind, root).find(({ name, from }) => name === reference || from === reference);
        if (!item)
            throw error;
        const rows = [
            ['Name:', item.name],
            ['From:', item.from],
            ['Pin:', item.pin],
            ...item.files.map((file, index) => [index ? '' : 'Files:', file]),
        ];
        if (flags.json)
            (0,terminal/* printJson */.Q2)(item);
        else
            (0,terminal/* print */.yy)((0,report_text/* table */.tp)(rows).join('\n'));
    }
}
async function installCommand(kind, references, flags) {
    const { as, ref, dryRun, force, offline } = flags;
    if (as !== undefined && references.length > 1)
        throw new errors/* InputError */.dz('--as renames one resource', { hint: 'Install the others apart from it.' });
    const wanted = references.map((reference) => ({ kind, reference, as, ref }));
    (0,consumers.printOutcome)(await install((0,consumers.projectRoot)(), wanted, { dryRun, force, network: (0,terminal/* network */.Nm)(offline) }), flags);
}
async function removeCommand(kind, references, flags) {
    const { dryRun, force, offline } = flags;
    (0,consumers.printOutcome)(await uninstall((0,consumers.projectRoot)(), kind, references, { dryRun, force, network: (0,terminal/* network */.Nm)(offline) }), flags);
}


/***/ }),

/***/ 4378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pluginSourceOf),
/* harmony export */   o: () => (/* binding */ UnusableEntry)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_hosts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5994);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1331);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8568);
/* harmony import */ var _git_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2289);
// Where a marketplace entry says that its plugin is.






/** The entry names nothing that can be installed. A wildcard passes over such a one. */
class UnusableEntry extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz {
}
function isOnThisMachine({ url, localPath }) {
    return localPath !== undefined || (0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_5__/* .isLoopback */ .U)((0,_base_hosts_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUrl */ .D)(url)?.hostname ?? '');
}
function pluginSourceOf(entry, marketplace) {
    const source = entry.get('source');
    const refuse = (what, hint) => new UnusableEntry(`the plugin ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(entry.get('name').string ?? '')} ${what}`, { hint });
    const report = "Ask the marketplace's owner to correct the entry.";
    const text = (key) => source.get(key).string || undefined;
    if (source.string !== undefined) {
        const hint = 'If the marketplace was added as a lone marketplace.json, add its repository instead.';
        throw refuse(`has the source ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(source.string)}, which is no directory of its marketplace`, hint);
    }
    const kind = text('source') ?? '';
    if (kind === 'command')
        throw refuse('has a "command" source, and nothing from a source is ever run', 'Install it from a git repository instead.');
    if (!['github', 'url', 'git-subdir'].includes(kind)) {
        throw refuse(`has a source of the kind ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(kind)}, which aix cannot pin`, 'Only relative, github, url and git-subdir sources can be installed.');
    }
    const url = text(kind === 'github' ? 'repo' : 'url') ?? '';
    if ((0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isLocalPath */ .Nj)(url) || (kind === 'github' && !(0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isShorthand */ .qq)(url)))
        throw refuse(`has the unusable source ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(url)}`, report);
    let address;
    try {
        address = (0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseAddress */ .or)(url, '');
    }
    catch {
        throw refuse(`has the unusable source ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(url)}`, report);
    }
    if (!(0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isShorthand */ .qq)(url) && isOnThisMachine(address) && !isOnThisMachine(marketplace)) {
        throw refuse('has a source on this computer, which a remote marketplace may not name', report);
    }
    const [sha, ref] = [text('sha'), text('ref')];
    if (sha !== undefined && !(0,_git_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .isCommitId */ .jh)(sha))
        throw refuse(`has the sha ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(sha)}, which is no full commit id`, report);
    if (ref !== undefined && !(0,_git_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isSafeRef */ .fx)(ref))
        throw refuse(`has the unusable ref ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(ref)}`, report);
    const directory = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(text('path') ?? '');
    if (directory !== '' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnsafePath */ .sv)(directory))
        throw refuse(`has the path ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(directory)}, which leaves its repository`, report);
    return { url, address, ref: sha ?? ref, directory };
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


/***/ })

};
