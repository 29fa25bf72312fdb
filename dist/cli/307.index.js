export const id = 307;
export const ids = [307,241];
export const modules = {

/***/ 6465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HI: () => (/* binding */ listContents),
/* harmony export */   Ul: () => (/* binding */ readFiles),
/* harmony export */   xA: () => (/* binding */ hashResource)
/* harmony export */ });
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2497);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);



const REASONS = {
    file: undefined,
    dangling: 'a link to nothing',
    outside: 'a link that leaves the repository',
    loop: 'a link that loops',
    submodule: 'a submodule',
};
function isLfsPointer(tree, path) {
    const size = tree.size(path);
    return (size > 100 &&
        size < 300 &&
        /^version https:\/\/git-lfs\S+\r?\noid /.test(tree.read(path)?.toString() ?? ''));
}
/** The files of a directory that can be installed, and those that cannot. */
function listContents(tree, directory) {
    const found = tree.walk(directory);
    if (found.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceFiles) {
        return { paths: [], omitted: [], excess: `more files than the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceFiles}` };
    }
    const paths = [];
    const omitted = [];
    let bytes = 0;
    for (const { path, target } of found) {
        const reason = REASONS[target] ??
            ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnsafePath */ .sv)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(directory, path))
                ? 'a name that is unsafe to write'
                : isLfsPointer(tree, path)
                    ? 'a Git LFS pointer'
                    : undefined);
        if (reason)
            omitted.push({ path, reason });
        else
            paths.push(path);
        bytes += tree.size(path);
    }
    if (bytes <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceBytes)
        return { paths, omitted };
    return { paths: [], omitted: [], excess: `more than the limit of ${(0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceBytes)}` };
}
function readFiles(tree, directory, paths) {
    return paths.map((path) => {
        const bytes = tree.read(path);
        if (!bytes)
            throw new Error(`${path} could not be read`);
        return { path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(directory, path), bytes, executable: tree.isExecutable(path) ?? false };
    });
}
/** A SHA-256 over the names, modes and bytes of a resource's own files. */
function hashResource(tree, { path, directory }) {
    if (directory !== undefined)
        return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hashFiles */ .yQ)(readFiles(tree, directory, listContents(tree, directory).paths));
    return (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hashFiles */ .yQ)([
        {
            path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(path),
            bytes: tree.read(path) ?? Buffer.alloc(0),
            executable: tree.isExecutable(path) ?? false,
        },
    ]);
}


/***/ }),

/***/ 2397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ partsTarget),
  y2: () => (/* binding */ translatePart),
  sQ: () => (/* binding */ translatePlugin)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/catalog/contents.ts
var contents = __webpack_require__(6465);
// EXTERNAL MODULE: ./src/catalog/model.ts
var model = __webpack_require__(4318);
// EXTERNAL MODULE: ./src/catalog/server.ts
var catalog_server = __webpack_require__(6724);
// EXTERNAL MODULE: ./src/formats/field.ts
var field = __webpack_require__(2092);
// EXTERNAL MODULE: ./src/platforms/index.ts + 6 modules
var src_platforms = __webpack_require__(2339);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/catalog/discover.ts
var discover = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/catalog/offers.ts
var offers = __webpack_require__(5028);
// EXTERNAL MODULE: ./src/formats/markdown.ts
var markdown = __webpack_require__(6431);
;// CONCATENATED MODULE: ./src/platforms/plugin-files.ts
// A part that is taken out of its plugin still needs the plugin's files that it refers to.







/** The variable, and the first name after it. */
const ROOT = /\$(?:\{CLAUDE_PLUGIN_ROOT\}|CLAUDE_PLUGIN_ROOT\b)(?="?\/([\w.-]{1,255})|)/g;
class PluginFiles {
    tree;
    plugin;
    home;
    /** Top-level names in the plugin; "" for all of it. */
    needed = new Set();
    constructor(tree, plugin) {
        this.tree = tree;
        this.plugin = plugin;
        this.home = `${discover/* PLUGIN_FILES */.sy}/${(0,offers/* installName */.tb)(plugin)}`;
    }
    /**
     * Points `${CLAUDE_PLUGIN_ROOT}` at the copy. A script reads its neighbours, so a whole folder is
     * taken; a server may need anything, so with `whole` the whole plugin is.
     */
    relocate(text, whole = false) {
        return text.replace(ROOT, (_all, first) => {
            const name = first?.replace(/\.$/, '');
            const isFolder = name !== undefined && this.tree.isDirectory((0,base_paths/* join */.fj)(this.plugin.directory, name));
            if (whole)
                this.needed.add('');
            else if (name !== undefined)
                this.needed.add(isFolder || /\.(?:md|json|txt)$/.test(name) ? name : '');
            return this.home;
        });
    }
    /** Edits that point a skill's links to files elsewhere in the plugin at the copy. */
    relink({ body, path: file, directory = '' }) {
        return body.links.flatMap((link) => {
            const target = (0,base_paths/* join */.fj)((0,base_paths/* parentOf */.gN)(file), (0,markdown/* linkPath */.O)(link.text));
            // A link to the skill next door holds wherever the two are installed together.
            const isNear = (0,base_paths/* isWithin */.UO)(target, directory) ||
                ((0,base_paths/* parentOf */.gN)(directory) !== this.plugin.directory && (0,base_paths/* isWithin */.UO)(target, (0,base_paths/* parentOf */.gN)(directory)));
            if (isNear || !(0,base_paths/* isWithin */.UO)(target, this.plugin.directory) || !this.tree.isFile(target))
                return [];
            const inside = (0,base_paths/* below */.Gz)(this.plugin.directory, target);
            this.needed.add(inside.split('/')[0] ?? '');
            const fragment = /[#?].*/.exec(link.text)?.[0] ?? '';
            // Every skill is installed three levels down.
            return [{ ...link, text: encodeURI(external_node_path_default().posix.join('../../..', this.home, inside)) + fragment }];
        });
    }
    get files() {
        if (this.needed.size === 0)
            return [];
        const { directory } = this.plugin;
        const roots = (0,collections/* unique */.Am)([...this.needed].map((name) => (0,base_paths/* join */.fj)(directory, name)));
        const paths = (0,contents/* listContents */.HI)(this.tree, directory).paths.filter((file) => roots.some((root) => (0,base_paths/* isWithin */.UO)(file, root)));
        return (0,contents/* readFiles */.Ul)(this.tree, directory, paths).map((file) => ({
            ...file,
            path: `${this.home}/${file.path}`,
        }));
    }
}

// EXTERNAL MODULE: ./src/platforms/servers.ts
var servers = __webpack_require__(4928);
// EXTERNAL MODULE: ./src/formats/frontmatter.ts
var formats_frontmatter = __webpack_require__(8730);
// EXTERNAL MODULE: ./src/formats/text.ts
var formats_text = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/platforms/strict-fields.ts
var strict_fields = __webpack_require__(2353);
;// CONCATENATED MODULE: ./src/platforms/skill.ts
// Skills are one format for every assistant. What differs is the folder.







const SHARED = ['.agents/skills', '.claude/skills'];
/** Fields whose absence changes what a skill does. */
const BEHAVIOUR = ['hooks', 'context', 'disallowed-tools', 'disable-model-invocation'];
/** The fewest folders that reach all of the assistants. */
function skillFolders(platforms) {
    const reads = (id, folder) => src_platforms/* PLATFORMS */.P4[id].skillFolders.includes(folder);
    const one = SHARED.find((folder) => platforms.every((id) => reads(id, folder)));
    return platforms.length === 0 ? [] : one ? [one] : SHARED;
}
/** Each assistant's own folder, which no other that matters here reads. */
function privateFolders(platforms) {
    return (0,collections/* unique */.Am)(platforms.map((id) => src_platforms/* PLATFORMS */.P4[id].skillFolders[0]));
}
/**
 * SKILL.md as every assistant can read it: valid YAML with no BOM, the name that it is installed
 * under, and a description. A file that is all that already comes back byte for byte.
 */
function skillText({ name, description, prompt, relocate }, links, mends) {
    if (mends.length > 0) {
        const body = (0,formats_text/* applyEdits */.ct)(prompt.file.text, links).slice(prompt.body.start);
        return relocate((0,formats_frontmatter/* formatMarkdown */.jI)({ ...prompt.fields.value, name, description, ...(0,strict_fields/* mendedValues */.MS)(mends) }, body));
    }
    let text = (0,formats_text/* applyEdits */.ct)(prompt.file.text, [...(prompt.frontmatter.repair?.edits ?? []), ...links]);
    const edit = (change) => {
        text = (0,formats_text/* applyEdits */.ct)(text, [change((0,formats_frontmatter/* parseFrontmatter */.yv)(new formats_text/* TextFile */.ug(model/* MAIN_FILE */.tP.skill, Buffer.from(text))))]);
    };
    if (!prompt.fields.get('description').string?.trim())
        edit((frontmatter) => (0,formats_frontmatter/* setField */.x)(frontmatter, 'description', description));
    if (prompt.fields.get('name').string !== name)
        edit((frontmatter) => (0,formats_frontmatter/* setField */.x)(frontmatter, 'name', name));
    return relocate(text);
}
function noteSkillLosses({ fields, body, file }, { skillFields }, out) {
    if (skillFields === true)
        return;
    for (const field of BEHAVIOUR.map((key) => fields.get(key))) {
        if (field.value && !skillFields.includes(field.key))
            out.lose(`will ignore the field ${(0,phrases/* quote */.hD)(field.key)}`, field);
    }
    const [run] = body.inlineShell;
    if (run)
        out.lose('cannot run inline shell in a skill', file.at(run.start, run.end));
    const [variable] = body.find(/\$\{CLAUDE_(?:SKILL_DIR|PLUGIN_DATA|SESSION_ID)\}/g);
    if (variable)
        out.lose(`cannot expand ${variable.text}`, file.at(variable.start, variable.end));
}

// EXTERNAL MODULE: ./src/catalog/plugin.ts
var catalog_plugin = __webpack_require__(220);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
;// CONCATENATED MODULE: ./src/platforms/vendor.ts
// Claude Code loads a plugin in place from .claude/skills/NAME, with no settings and no network.







const FROM_ENTRY = [
    'version',
    'description',
    'displayName',
    'author',
    'homepage',
    'repository',
    'license',
    'keywords',
    'userConfig',
    'dependencies',
];
/** The manifest, where the plugin's own is missing or does not say all that its marketplace entry does. */
function manifestFor(plugin, name) {
    const { manifest, entry } = plugin;
    const added = catalog_plugin/* COMPONENT_KEYS */.Zs.filter((key) => entry?.get(key).exists);
    const renamed = name !== (0,offers/* installName */.tb)(plugin);
    if (manifest && added.length === 0 && !renamed)
        return undefined;
    const components = added.map((key) => [
        key,
        manifest?.get(key).exists ? (0,catalog_plugin/* declared */.bu)(plugin, key).map(({ value }) => value) : entry?.get(key).value,
    ]);
    const base = manifest?.value ?? {
        name,
        ...(0,collections/* compact */.oE)(Object.fromEntries(FROM_ENTRY.map((key) => [key, entry?.get(key).value]))),
    };
    return (0,json/* formatJson */.IB)({ ...base, ...(renamed ? { name } : {}), ...Object.fromEntries(components) });
}
function vendorPlugin(tree, plugin, name) {
    const { directory } = plugin;
    const picked = plugin.prompts.flatMap((prompt) => prompt.directory ?? []);
    // Left in place, the skills of the marketplace's other entries would load too.
    const isAnothers = (path) => (0,catalog_plugin/* picksSkills */.RP)(plugin) &&
        (0,base_paths/* isWithin */.UO)(path, (0,base_paths/* join */.fj)(directory, 'skills')) &&
        !picked.some((skill) => (0,base_paths/* isWithin */.UO)(path, skill));
    const manifest = manifestFor(plugin, name);
    const files = (0,contents/* readFiles */.Ul)(tree, directory, (0,contents/* listContents */.HI)(tree, directory).paths.filter((path) => !isAnothers(path)));
    const all = manifest === undefined
        ? files
        : [
            ...files.filter(({ path }) => path !== model/* PLUGIN_MANIFEST */.MC),
            { path: model/* PLUGIN_MANIFEST */.MC, bytes: Buffer.from(manifest), executable: false },
        ];
    return all.map((file) => ({ ...file, path: `.claude/skills/${name}/${file.path}` }));
}

;// CONCATENATED MODULE: ./src/platforms/translate.ts
// One resource to the files and config entries of the chosen assistants, with what was lost on the way.













const ONLY_IN_PLUGIN = /\$\{(?:user_config\.[\w-]+|CLAUDE_PLUGIN_DATA)\}/;
/** `${env:NAME}` and `{env:NAME}`, as other assistants spell a variable. */
const FOREIGN_VARIABLE = /\$?\{env:(\w{1,200})\}/g;
/** Runs `translate` for each assistant, and gathers what they write. */
function gather(target, home, translate, entry = { name: '', os: [] }) {
    const result = { files: [], entries: [], losses: [] };
    for (const id of target.platforms) {
        translate(src_platforms/* PLATFORMS */.P4[id], {
            peers: target.platforms,
            skills: target.skills,
            file: (path, text) => result.files.push({ path, bytes: Buffer.from(text), executable: false }),
            entry: ({ path }, value) => result.entries.push({ ...entry, file: path, value: (0,collections/* compact */.oE)(value) }),
            lose: (predicate, at) => result.losses.push({
                platform: id,
                predicate,
                at: () => (at instanceof field/* Field */.D ? at.keyAt : (at ?? home())),
            }),
        });
    }
    return {
        ...result,
        files: (0,collections/* uniqueBy */.pD)(result.files, ({ path }) => path),
        losses: (0,collections/* uniqueBy */.pD)(result.losses, (loss) => loss.platform + loss.predicate),
    };
}
/** Several assistants drop a resource that has no description. Claude Code uses the first line, so we do. */
function describe({ description, body, name }) {
    return description ?? (0,phrases/* truncate */.xv)(/[^\s#].*/.exec(body.text)?.[0].trim() ?? name, 200);
}
function translateSkill(job, target, support) {
    const { prompt, name } = job;
    const mends = (0,strict_fields/* mendsFor */.TT)(job, target.platforms);
    const text = skillText(job, support?.relink(prompt) ?? [], mends);
    const changed = text !== prompt.file.text || prompt.file.bom;
    // These find the skill inside the vendored plugin, and would list a copy of their own beside it.
    const isLegible = prompt.fields.get('name').exists && !prompt.frontmatter.problem;
    const reached = target.platforms.filter((id) => target.vendored &&
        isLegible &&
        !mends.some(({ by }) => by.includes(id)) &&
        src_platforms/* PLATFORMS */.P4[id].findsNestedSkills &&
        src_platforms/* PLATFORMS */.P4[id].skillFolders.includes('.claude/skills'));
    const rest = target.platforms.filter((id) => !reached.includes(id));
    const result = gather(target, () => prompt.file.at(0), (platform, out) => {
        noteSkillLosses(prompt, platform, out);
        for (const { by, loss, field } of mends)
            if (loss && by.includes(platform.id))
                out.lose(loss, field);
        if (reached.includes(platform.id) && prompt.body.text.includes('CLAUDE_PLUGIN_ROOT')) {
            out.lose('will read the vendored skill, and cannot expand ${CLAUDE_PLUGIN_ROOT} in it');
        }
    });
    if (target.lossesOnly)
        return result;
    const directory = prompt.directory ?? '';
    const files = (0,contents/* readFiles */.Ul)(target.tree, directory, (0,contents/* listContents */.HI)(target.tree, directory).paths).map((file) => file.path === (0,base_paths/* baseName */.Fl)(prompt.path)
        ? { ...file, path: model/* MAIN_FILE */.tP.skill, bytes: changed ? Buffer.from(text) : file.bytes }
        : file);
    const folders = reached.length > 0 && changed ? privateFolders(rest) : skillFolders(rest);
    return {
        ...result,
        files: folders.flatMap((folder) => files.map((file) => ({ ...file, path: `${folder}/${name}/${file.path}` }))),
    };
}
function translatePrompt(prompt, name, target, support) {
    const job = {
        name,
        prompt,
        description: describe(prompt),
        relocate: (text) => support?.relocate(text) ?? text,
    };
    const { kind, directory } = prompt;
    if (kind === 'skill')
        return translateSkill(job, target, support);
    const beside = directory === undefined
        ? []
        : target.tree
            .files(directory)
            .filter((path) => path !== prompt.path && !/\/(?:README\.md|\.gitkeep)$/.test(path));
    return gather(target, () => prompt.file.at(0), (platform, out) => {
        platform[kind](job, out);
        if (beside.length)
            out.lose(`will not get ${(0,phrases/* enumerate */.HL)(beside.map((path) => (0,base_paths/* below */.Gz)(directory ?? '', path)), 'or', 3)}: only a skill brings files along`);
    });
}
function translateServer(server, name, target, support) {
    const { definition } = server;
    const written = (0,catalog_server/* specOf */.rI)(server);
    const spec = (0,servers/* mapStrings */.to)(written, (text) => 
    // A project's config does not expand CLAUDE_PROJECT_DIR, but its servers start there.
    (support?.relocate(text, true) ?? text)
        .replace(FOREIGN_VARIABLE, '$${$1}')
        .replaceAll('${CLAUDE_PROJECT_DIR}', '.'));
    const job = { name, spec, definition };
    const stranded = ONLY_IN_PLUGIN.exec((0,servers/* stringsOf */.iw)(spec).join(' '))?.[0];
    const translate = (platform, out) => {
        if (stranded)
            out.lose(`cannot fill in ${stranded} outside a plugin, so this server is left out`, (0,servers/* holding */.G)(job, stranded));
        else
            platform.server(job, out);
    };
    return gather(target, () => definition.keyAt, translate, { name, os: spec.os });
}
/** A skill, command, agent or server, on its own. */
function translatePart(part, name, target) {
    const support = part.plugin && new PluginFiles(target.tree, part.plugin);
    const result = part.kind === 'mcp'
        ? translateServer(part, name, target, support)
        : translatePrompt(part, name, target, support);
    const isInstalled = result.files.length + result.entries.length > 0;
    return support && isInstalled && !target.lossesOnly
        ? { ...result, files: [...result.files, ...support.files] }
        : result;
}
/** What a plugin is beyond its parts: whole for Claude Code, and for the others a list of what they miss. */
function translatePlugin(plugin, name, target) {
    const result = gather(target, () => ({ path: plugin.path }), ({ id }, out) => {
        if (id === 'claude')
            return;
        const hooks = plugin.hooks.find(({ events }) => events.members.length > 0);
        if (hooks)
            out.lose("will not get the plugin's hooks", hooks.events);
        if (plugin.languageServers[0])
            out.lose("will not get the plugin's language servers", plugin.languageServers[0]);
    });
    return target.platforms.includes('claude') && !target.lossesOnly
        ? { ...result, files: vendorPlugin(target.tree, plugin, name) }
        : result;
}
/** The assistants that get a plugin as separate parts. */
function partsTarget(target) {
    return {
        ...target,
        platforms: target.platforms.filter((id) => id !== 'claude'),
        vendored: target.platforms.includes('claude'),
    };
}


/***/ }),

/***/ 2391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _catalog_contents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6465);
/* harmony import */ var _catalog_hooks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2059);
/* harmony import */ var _catalog_prompt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1033);
/* harmony import */ var _catalog_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(939);
/* harmony import */ var _collector_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9556);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6301);







const NOT_TEXT = /\.(?:png|jpe?g|gif|webp|ico|pdf|zip|gz|woff2?|ttf|otf|mp[34]|wasm|docx|xlsx|pptx)$/i;
class Run {
    catalog;
    collector;
    names = [];
    context;
    reporters;
    scanned = new Set();
    constructor(catalog, options) {
        this.catalog = catalog;
        this.collector = new _collector_js__WEBPACK_IMPORTED_MODULE_4__/* .Collector */ .g(options);
        this.context = {
            catalog,
            tree: catalog.tree,
            known: options.known ?? {},
            platforms: options.platforms ?? [],
        };
        this.reporters = _index_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y.map((rule) => ({ checks: rule, report: this.collector.reporter(rule) }));
    }
    show(kind, subject) {
        for (const { checks, report } of this.reporters)
            checks[kind]?.(subject, report, this.context);
    }
    /** Whether the file can be read at all. If not, that is its one finding. */
    document(file, strict) {
        this.show('document', { file, strict });
        this.scanned.add(file.path);
        if (file.encoding !== 'binary')
            this.show('text', file);
        return !file.isUtf16 && file.encoding !== 'binary' && !(0,_catalog_read_js__WEBPACK_IMPORTED_MODULE_3__/* .isOversized */ .sq)(this.catalog.tree, file.path);
    }
    prompt(found) {
        if ((0,_catalog_prompt_js__WEBPACK_IMPORTED_MODULE_2__/* .isInline */ .mO)(found))
            return;
        const prompt = (0,_catalog_prompt_js__WEBPACK_IMPORTED_MODULE_2__/* .openPrompt */ .Rh)(this.catalog.tree, found);
        this.names.push({ found, name: (0,_collector_js__WEBPACK_IMPORTED_MODULE_4__/* .detach */ .Y)(prompt.name) });
        if (!this.document(prompt.file, prompt.layout === 'aix'))
            return;
        this.show('markdown', prompt);
        if (!prompt.frontmatter.readable)
            return;
        this.show('prompt', prompt);
        this.show(prompt.kind, prompt);
        const hooks = (0,_catalog_hooks_js__WEBPACK_IMPORTED_MODULE_6__/* .frontmatterHooks */ .xB)(prompt);
        if (hooks)
            this.show('hooks', hooks);
    }
    folder(owner, directory, isScanned) {
        const contents = (0,_catalog_contents_js__WEBPACK_IMPORTED_MODULE_1__/* .listContents */ .HI)(this.catalog.tree, directory);
        this.show('folder', { ...contents, owner });
        for (const path of contents.paths) {
            if (this.scanned.has(path) || NOT_TEXT.test(path) || !isScanned((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .below */ .Gz)(directory, path)))
                continue;
            this.scanned.add(path);
            const file = (0,_catalog_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(this.catalog.tree, path);
            if (file.encoding !== 'binary')
                this.show('text', file);
        }
    }
}
/** Runs every rule over a catalog. */
function check(catalog, options = {}) {
    const run = new Run(catalog, options);
    const unreadable = new Set();
    const strict = new Set(catalog.servers.filter(({ layout }) => layout === 'aix').map(({ path }) => path));
    for (const [path, document] of catalog.documents) {
        if (run.document(document.file, strict.has(path)))
            run.show('json', document);
        else
            unreadable.add(path);
    }
    for (const found of catalog.prompts)
        run.prompt(found);
    // Tests often hold made-up tokens, and no assistant reads them.
    const isNoTest = (path) => !/(?:^|\/)(?:_{0,2}tests?_{0,2}|fixtures|node_modules)\/|[._]test\.\w+$/.test(path);
    for (const found of catalog.prompts)
        if (found.kind === 'skill')
            run.folder(found, found.directory ?? '', isNoTest);
    for (const plugin of catalog.plugins) {
        run.show('plugin', plugin);
        run.folder(plugin, plugin.directory, (path) => isNoTest(path) && /^(?:hooks|scripts|bin|servers?|references)[\w-]*\//.test(path));
    }
    for (const server of catalog.servers)
        if (server.definition.exists)
            run.show('server', server);
    for (const file of catalog.serverFiles)
        run.show('serverFile', file);
    for (const hooks of catalog.hooks)
        run.show('hooks', hooks);
    for (const marketplace of catalog.marketplaces)
        run.show('marketplace', marketplace);
    for (const settings of catalog.settings)
        run.show('settings', settings);
    for (const stray of catalog.strays)
        run.show('stray', stray);
    run.show('names', run.names);
    return run.collector.sorted.filter(({ file, rule }) => !unreadable.has(file) || /^(?:file|safety)\//.test(rule));
}


/***/ }),

/***/ 1503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GF: () => (/* binding */ configRules),
/* harmony export */   b6: () => (/* binding */ unknownRule),
/* harmony export */   qh: () => (/* binding */ invalidConfig)
/* harmony export */ });
/* harmony import */ var _examples_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8032);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(281);
// These two are reported by the run that reads aix.yaml, which is no part of a catalog.


const invalidConfig = (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .defineRule */ .Km)({
    id: 'config/invalid',
    severity: 'error',
    summary: 'aix.yaml parses, and has the right shape.',
    why: 'A setting that cannot be read is not applied, and `aix sync` refuses the file.',
    example: () => ({ ...(0,_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .skill */ .YG)(), 'aix.yaml': 'validate:\n  ignroe: ["drafts/**"]\n' }),
});
const unknownRule = (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .defineRule */ .Km)({
    id: 'config/unknown-rule',
    severity: 'warning',
    summary: 'Each rule that aix.yaml sets exists.',
    why: 'A misspelt id sets nothing. It is no error, because a later release may know the rule.',
    example: () => ({ ...(0,_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .skill */ .YG)(), 'aix.yaml': 'validate:\n  rules:\n    link/borken: off\n' }),
});
const configRules = [invalidConfig, unknownRule];


/***/ }),

/***/ 6871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ layoutRules),
/* harmony export */   S: () => (/* binding */ nothingFound)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4318);
/* harmony import */ var _catalog_prompt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1033);
/* harmony import */ var _examples_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8032);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(281);







function missingFile(kind) {
    const main = _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__/* .MAIN_FILE */ .tP[kind];
    const message = `${kind} directory missing ${main}`;
    return (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
        id: `${kind}/missing-file`,
        severity: 'error',
        summary: `A directory in ${kind}s/ holds ${main}, spelt exactly so.`,
        why: `Without it the directory yields no ${kind}. Outside the aix layout, and where its name starts with "_", a directory may hold shared files, so this is a warning there.`,
        example: () => ({ [`${kind}s/review/notes.md`]: 'Notes.\n' }),
        fixable: true,
        stray({ reason, kind: found, layout, path, subject }, report) {
            if (reason !== 'no-main-file' || found !== kind)
                return;
            const isCertain = layout === 'aix' && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(subject).startsWith('_');
            report({
                at: { path },
                message,
                hint: `Add ${subject}/${main}, or move these files elsewhere.`,
                severity: isCertain ? 'error' : 'warning',
            });
        },
        names(names, report) {
            for (const { found: { path, properName, kind: found }, } of names) {
                if (found !== kind || properName !== main)
                    continue;
                const fix = { kind: 'rename', path, to: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), main) };
                report({
                    at: { path },
                    message,
                    hint: `Rename ${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)} to ${main}: letter case matters.`,
                    fix,
                });
            }
        },
    });
}
/** Reported by the run itself, which knows what was asked for. */
const nothingFound = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'layout/nothing-found',
    severity: 'error',
    summary: 'There is something to check.',
    why: 'A run that looks in the wrong place must not pass in silence.',
    example: () => ({ 'README.md': 'No resources here.\n' }),
});
const letterCase = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'layout/letter-case',
    severity: 'warning',
    summary: 'Folders and files have the letter case that assistants look for.',
    why: 'A near miss works on macOS and Windows, and is not found on Linux.',
    example: () => ({ 'Agents/review.md': (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)(_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .GOOD_SKILL */ .QC) }),
    fixable: true,
    stray({ reason, path, subject }, report) {
        if (reason !== 'letter-case')
            return;
        report({
            at: { path },
            message: `${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(subject)} is not found where letter case matters`,
            hint: 'Rename it in lower case.',
        });
    },
    names(names, report, { tree }) {
        for (const { found: { path, properName, kind }, } of names) {
            if (properName === undefined || properName === _catalog_model_js__WEBPACK_IMPORTED_MODULE_2__/* .MAIN_FILE */ .tP[kind])
                continue;
            const to = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), properName);
            const fix = tree.targetOf(to) === 'missing' ? { kind: 'rename', path, to } : undefined;
            report({
                at: { path },
                message: 'the extension is not a lowercase ".md"',
                hint: `Rename it to ${properName}.`,
                fix,
            });
        }
    },
});
const categoryFolder = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'skill/category-folder',
    severity: 'warning',
    summary: 'A skill lies directly in skills/.',
    why: 'Claude Code, Gemini CLI and the Go aix CLI look one level down only. `aix sync` installs such skills flat.',
    example: () => ({ 'skills/quality/review/SKILL.md': (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)(_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .GOOD_SKILL */ .QC) }),
    stray({ reason, path, subject, layout }, report) {
        if (reason !== 'category')
            return;
        const hint = layout === 'plugin'
            ? 'Move them up a level, or list the folder under "skills" in plugin.json.'
            : 'Move them up a level.';
        report({
            at: { path },
            message: `the skills in ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(subject)} lie too deep for Claude Code to find`,
            hint,
        });
    },
});
const looseSkill = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'skill/loose-file',
    severity: 'warning',
    summary: 'A skill is a directory, not a file in skills/.',
    why: 'Assistants ignore such a file. Only one with frontmatter is reported.',
    example: () => ({ 'skills/review.md': (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)(_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .GOOD_SKILL */ .QC) }),
    stray({ reason, path, layout }, report, { tree }) {
        if (reason !== 'loose-skill')
            return;
        const { fields, name } = (0,_catalog_prompt_js__WEBPACK_IMPORTED_MODULE_3__/* .openPrompt */ .Rh)(tree, {
            kind: 'skill',
            layout,
            path,
            stem: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path).slice(0, -3),
            scope: '',
        });
        if (!fields.get('description').exists && !fields.get('name').exists)
            return;
        report({
            at: { path },
            message: 'a skill must have a directory of its own',
            hint: `Move it to ${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)}/${name}/SKILL.md.`,
        });
    },
});
const misplaced = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'plugin/misplaced-component',
    severity: 'warning',
    summary: 'Components lie beside .claude-plugin/, not in it.',
    why: 'Claude Code reads only manifests from that folder.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({}, { '.claude-plugin/commands/review.md': 'Review the change.\n' }),
    stray({ reason, path, subject }, report) {
        if (reason !== 'misplaced')
            return;
        report({
            at: { path },
            message: `${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(subject)} inside .claude-plugin/ is never loaded`,
            hint: 'Move it up to the root of the plugin.',
        });
    },
});
const duplicateName = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'layout/duplicate-name',
    severity: 'error',
    summary: 'Two resources of one kind do not share a name.',
    why: 'One of the two is lost. It is a warning where only letter case differs, or where skills are listed by their folders.',
    example: () => ({ 'agents/first.md': (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)(_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .GOOD_SKILL */ .QC), 'agents/second.md': (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)(_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .GOOD_SKILL */ .QC) }),
    names(names, report, { tree, catalog }) {
        const all = [...names, ...catalog.servers.map((found) => ({ found, name: found.name }))].sort((a, b) => a.found.path < b.found.path ? -1 : 1);
        for (const [first, ...others] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(all, ({ found, name }) => `${found.kind} ${found.scope} ${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name)}`).values()) {
            for (const { found, name } of others) {
                const byFolder = found.kind === 'skill' && (found.layout === 'project' || found.layout === 'collection');
                const overrides = found.kind === 'mcp' && found.layout !== 'aix';
                const field = found.kind === 'mcp' ? found.definition : (0,_catalog_prompt_js__WEBPACK_IMPORTED_MODULE_3__/* .openPrompt */ .Rh)(tree, found).fields;
                report({
                    at: overrides ? field.keyAt : field.get('name').at,
                    message: `the ${found.kind === 'mcp' ? 'server' : found.kind} name ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is already taken by ${first.found.path}`,
                    hint: 'Only one of them loads. Rename either.',
                    severity: byFolder || overrides || name !== first.name ? 'warning' : 'error',
                });
            }
        }
    },
});
const layoutRules = [
    nothingFound,
    missingFile('skill'),
    missingFile('command'),
    missingFile('agent'),
    letterCase,
    categoryFolder,
    looseSkill,
    misplaced,
    duplicateName,
];


/***/ }),

/***/ 4594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   My: () => (/* binding */ staleVersion),
/* harmony export */   nN: () => (/* binding */ pluginRules),
/* harmony export */   rH: () => (/* binding */ nameProblem),
/* harmony export */   s6: () => (/* binding */ withoutInline)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _catalog_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6447);
/* harmony import */ var _catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(220);
/* harmony import */ var _formats_shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4229);
/* harmony import */ var _examples_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8032);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7596);
/* harmony import */ var _plugin_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5929);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(281);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4393);










/** Of the wrong type, these are dropped and the plugin still loads. */
const LISTING_KEYS = new Set(['author', 'homepage', 'repository', 'license', 'keywords']);
const SEMVER = /^\d+\.\d+\.\d+(?:-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?$/;
/** Hooks and servers that are written inline have rules of their own. `depth` is that of the plugin's fields. */
function withoutInline(problems, depth) {
    return problems.filter(({ field: { path } }) => !(/^(?:hooks|mcpServers|lspServers)$/.test(String(path[depth])) && typeof path[depth + 1] === 'string'));
}
/** The problem, if Claude Code would refuse or frown on the name of a plugin or a marketplace. */
function nameProblem(field) {
    const name = field.string;
    if (!name || (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_7__/* .isKebabCase */ .S1)(name))
        return undefined;
    const hint = (0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_7__/* .slugOf */ .tF)(name) ? `Write "${(0,_catalog_names_js__WEBPACK_IMPORTED_MODULE_7__/* .slugOf */ .tF)(name)}".` : 'Use lowercase letters, digits and hyphens.';
    return /^[A-Za-z0-9][\w.-]*$/.test(name)
        ? { at: field.at, message: `name ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not kebab-case`, hint, severity: 'warning' }
        : {
            at: field.at,
            message: `name ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} cannot be installed: only letters, digits, ".", "_" and "-" are allowed`,
            hint,
        };
}
function shapeOf({ manifest }) {
    return manifest ? withoutInline((0,_formats_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .checkShape */ .e)('plugin', manifest), 0) : [];
}
function pathFields(subject) {
    const experimental = ['themes', 'monitors'].flatMap((key) => subject.manifest?.get('experimental', key).oneOrMany ?? []);
    return [
        ..._catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .COMPONENT_KEYS */ .Zs.flatMap((key) => (0,_catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .declared */ .bu)(subject, key).map((field) => ({ key, field }))),
        ...(0,_catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .declared */ .bu)(subject, 'commands').flatMap(({ members }) => members.map((member) => ({ key: 'commands', field: member.get('source') }))),
        ...experimental.map((field) => ({ key: 'experimental', field })),
    ].filter(({ key, field }) => {
        // A server may be a bundle at a URL, and a path for an entry's hooks has its own rule.
        const isElsewhere = (key === 'mcpServers' && /^https?:/.test(field.string ?? '')) ||
            (key === 'hooks' && field.file !== subject.manifest?.file);
        return field.string !== undefined && !isElsewhere;
    });
}
function wrongKind(key, field, path, tree) {
    const problem = (message, hint) => ({ at: field.at, message, hint });
    if (key === 'agents' && !(tree.isFile(path) && /\.md$/i.test(path))) {
        return problem(`"agents" takes Markdown files, and ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(field.string ?? '')} is not one, so the plugin does not load`, 'List each file, or remove the key to load agents/.');
    }
    if (key === 'skills' && tree.isFile(path))
        return problem('"skills" takes directories, not files', 'Name the directory that holds SKILL.md.');
    if (/^(?:hooks|mcpServers|lspServers)$/.test(key) && tree.isDirectory(path))
        return problem(`"${key}" takes a JSON file, not a directory`, 'Name the file.');
    return undefined;
}
const invalidField = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/invalid-field',
    severity: 'error',
    summary: 'plugin.json has a name, and each field has the right type.',
    why: 'Otherwise the plugin does not load. A wrong author, homepage, repository, license or keywords is only dropped, which is a warning.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ skills: [{ name: 'review' }] }),
    plugin(subject, report) {
        (0,_shapes_js__WEBPACK_IMPORTED_MODULE_9__/* .reportInvalid */ .q)(shapeOf(subject), report, ({ field }) => LISTING_KEYS.has(field.path[0]) ? 'warning' : 'error');
    },
});
const unknownKey = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/unknown-key',
    severity: 'warning',
    summary: 'plugin.json holds only keys that Claude Code reads.',
    why: '"category", "tags" and "strict" belong in the marketplace entry.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ descripton: 'Review tools' }),
    plugin: (subject, report, { known }) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_9__/* .reportUnknownKeys */ .T)(shapeOf(subject), report, known, 'warning'),
});
const badName = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/invalid-name',
    severity: 'error',
    summary: 'The name of a plugin is kebab-case.',
    why: 'A name with a space or a symbol cannot be installed. Capitals, dots and underscores work, and are a warning.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ name: 'Review Tools' }),
    plugin({ manifest }, report) {
        const problem = manifest && nameProblem(manifest.get('name'));
        if (problem)
            report(problem);
    },
});
const reservedName = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/reserved-name',
    severity: 'warning',
    summary: "A plugin's name does not pass for Anthropic's.",
    why: 'It loads, but `claude plugin validate` rejects it.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ name: 'claude-review' }),
    plugin({ manifest }, report) {
        const field = manifest?.get('name');
        if (!field?.string || !_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .RESERVED_PLUGIN_NAME */ .NQ.test(field.string))
            return;
        report({
            at: field.at,
            message: `name ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(field.string)} is reserved for Anthropic`,
            hint: 'Rename the plugin, unless it is theirs.',
        });
    },
});
const badVersion = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/invalid-version',
    severity: 'warning',
    summary: 'A version is a semantic version.',
    why: 'It loads, but no range in a dependency can match it.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ version: '1.0' }),
    plugin(subject, report) {
        const [field] = (0,_catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .declared */ .bu)(subject, 'version');
        if (field?.string === undefined || SEMVER.test(field.string))
            return;
        report({
            at: field.at,
            message: `version ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(field.string)} is not a semantic version`,
            hint: 'Write three numbers, as in "1.0.0".',
        });
    },
});
/** Reported by the comparison with the base, which alone can know. */
const staleVersion = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/stale-version',
    severity: 'warning',
    summary: "A change to a plugin's content comes with a new version.",
    why: 'Claude Code updates a plugin only when its explicit version changes, so its users would never receive the change. This needs a base: `--base`, or a pull request.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ version: '1.0.0' }, (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .command */ .G5)('description: Changed since the base.')),
});
const badPath = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/invalid-path',
    severity: 'error',
    summary: 'A component path starts with "./", stays in the plugin, and leads to the right kind of file.',
    why: 'Otherwise the plugin does not load.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ agents: './agents' }, (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .agent */ .MA)(_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .GOOD_SKILL */ .QC)),
    fixable: true,
    plugin(subject, report, { tree }) {
        for (const { key, field } of pathFields(subject)) {
            const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(subject.directory, field.string ?? '');
            const problem = (0,_plugin_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .malformedPath */ .f)(field, 'plugin') ?? (0,_plugin_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .absentPath */ .N)(field, path, tree) ?? wrongKind(key, field, path, tree);
            if (problem)
                report(problem);
        }
    },
});
const hiddenDefault = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/hidden-default',
    severity: 'warning',
    summary: 'A custom path does not hide files in commands/ or agents/.',
    why: 'For these two, a custom path replaces the default folder.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({ commands: './extra' }, { ...(0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .command */ .G5)('description: Reviews.'), 'extra/ship.md': 'Ship it.\n' }),
    plugin(subject, report, { tree, catalog }) {
        for (const key of ['commands', 'agents']) {
            const fields = (0,_catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .declared */ .bu)(subject, key);
            // A path that leads nowhere is the one cause to report.
            const isAstray = (field) => !field.isMap && (0,_plugin_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .absentPath */ .N)(field, (0,_catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .componentPath */ .ZZ)(subject, field) ?? '..', tree) !== undefined;
            if (fields.length === 0 || fields.some(isAstray))
                continue;
            // Entries that share a directory divide its files among them.
            const loaded = new Set(catalog.plugins
                .filter(({ directory }) => directory === subject.directory)
                .flatMap(({ prompts }) => prompts.map(({ path }) => path)));
            const hidden = tree
                .files((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(subject.directory, key))
                .filter((path) => /(?<!README)\.md$/.test(path) && !loaded.has(path));
            const field = [subject.manifest, subject.entry]
                .map((source) => source?.get(key))
                .find((each) => each?.exists);
            if (!field || hidden.length === 0)
                continue;
            report({
                at: field.keyAt,
                message: `"${key}" replaces ${key}/, so ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .enumerate */ .HL)(hidden, 'and', 3)} will not load`,
                hint: 'List those too, or remove the key.',
            });
        }
    },
});
const undeclaredOption = (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .defineRule */ .Km)({
    id: 'plugin/undeclared-option',
    severity: 'error',
    summary: 'Each ${user_config.NAME} is declared in userConfig.',
    why: 'Otherwise the server or hook does not start.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .plugin */ .IQ)({}, (0,_examples_js__WEBPACK_IMPORTED_MODULE_4__/* .server */ .E8)({ command: 'search-server', env: { REGION: '${user_config.region}' } })),
    plugin(subject, report) {
        // A manifest that does not parse may well declare it.
        if (subject.manifest?.exists === false)
            return;
        const options = (0,_catalog_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .declared */ .bu)(subject, 'userConfig').flatMap(({ members }) => members.map(({ key }) => key));
        const users = [
            ...subject.servers.map(({ definition }) => definition),
            ...subject.hooks.map(({ events }) => events),
            ...subject.languageServers,
        ];
        for (const field of users.flatMap(({ strings }) => strings)) {
            for (const [, name = ''] of field.string?.matchAll(/\$\{user_config\.([\w-]{1,200})/g) ?? []) {
                if (!options.includes(name))
                    report({
                        at: field.at,
                        message: `the option ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not declared`,
                        hint: 'Add it to "userConfig" in plugin.json.',
                    });
            }
        }
    },
});
const pluginRules = [
    invalidField,
    unknownKey,
    badName,
    reservedName,
    badVersion,
    staleVersion,
    badPath,
    hiddenDefault,
    undeclaredOption,
];


/***/ }),

/***/ 5922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ crlf),
/* harmony export */   t: () => (/* binding */ scriptRules)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _catalog_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(939);
/* harmony import */ var _examples_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8032);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(281);
/* harmony import */ var _script_uses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4993);






const RUNS_CHECK = { command: '"${CLAUDE_PLUGIN_ROOT}/check.sh"' };
/** The checks that show `inspect` each script, wherever it is named. */
function forEachUse(inspect) {
    const show = (uses, report, tree) => {
        for (const use of uses)
            inspect(use, report, tree);
    };
    return {
        hooks: (set, report, { tree }) => show((0,_script_uses_js__WEBPACK_IMPORTED_MODULE_4__/* .hookScripts */ .gY)(set), report, tree),
        server: (server, report, { tree }) => show((0,_script_uses_js__WEBPACK_IMPORTED_MODULE_4__/* .serverScripts */ .it)(server.definition, server), report, tree),
        markdown: (prompt, report, { tree }) => show((0,_script_uses_js__WEBPACK_IMPORTED_MODULE_4__/* .promptScripts */ .$B)(prompt, tree), report, tree),
        plugin(plugin, report, { tree }) {
            show(plugin.languageServers
                .flatMap(({ members }) => members)
                .flatMap((server) => (0,_script_uses_js__WEBPACK_IMPORTED_MODULE_4__/* .serverScripts */ .it)(server, { plugin })), report, tree);
        },
    };
}
function hasCrlfThatBreaks({ path, direct, shell }, tree) {
    if (!direct && !shell)
        return false;
    const { text } = (0,_catalog_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(tree, path);
    return shell ? text.includes('\r\n') : /^#![^\n]{0,500}\r\n/.test(text);
}
const missing = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'script/missing',
    severity: 'error',
    summary: 'A bundled script that a hook, a server or a prompt runs exists.',
    why: 'It passes every other validator, and fails when it is used. It is a warning where a build may make the file, or the command guards against its absence.',
    example: () => (0,_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .hook */ .A_)(RUNS_CHECK),
    ...forEachUse(({ path, at, certain }, report, tree) => {
        const state = tree.targetOf(path);
        if (state !== 'missing' && state !== 'dangling')
            return;
        const spelt = tree.respell(path);
        const hint = spelt
            ? `Letter case matters: the file is ${spelt}.`
            : (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path), tree.list((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)));
        report({
            at: at(),
            message: `the script ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path, 160)} does not exist`,
            hint: hint ?? 'Correct the path, or commit the file.',
            severity: certain ? 'error' : 'warning',
        });
    }),
});
const notExecutable = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'script/not-executable',
    severity: 'error',
    summary: 'A script that is run directly has its execute bit.',
    why: 'It fails with "permission denied". The mode is read from git where the file is tracked, so that Windows agrees.',
    example: () => ({ ...(0,_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .hook */ .A_)(RUNS_CHECK), 'check.sh': '#!/bin/sh\n' }),
    fixable: true,
    ...forEachUse(({ path, at, direct }, report, tree) => {
        if (!direct || tree.isExecutable(path) !== false || /\.(?:exe|bat|cmd|ps1)$/i.test(path))
            return;
        const hint = `Run: chmod +x ${path} && git add --chmod=+x ${path}`;
        report({
            at: at(),
            message: `the script ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(path, 160)} is not executable`,
            hint,
            fix: { kind: 'executable', path },
        });
    }),
});
const crlf = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .defineRule */ .Km)({
    id: 'script/crlf',
    severity: 'error',
    summary: 'A shell script, or a shebang line, has LF line ends.',
    why: 'On Linux and macOS the CR becomes a part of the command. A CR that only your checkout added is not reported.',
    example: () => ({ ...(0,_examples_js__WEBPACK_IMPORTED_MODULE_3__/* .hook */ .A_)({ command: `sh ${RUNS_CHECK.command}` }), 'check.sh': 'echo checked\r\n' }),
    ...forEachUse((use, report, tree) => {
        if (!hasCrlfThatBreaks(use, tree))
            return;
        const hint = 'Save it with LF, and add "*.sh text eol=lf" to .gitattributes.';
        report({
            at: use.at(),
            message: `the script ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(use.path, 160)} has CRLF line ends`,
            hint,
            subject: use.path,
        });
    }),
});
const scriptRules = [missing, notExecutable, crlf];


/***/ }),

/***/ 9556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ detach),
/* harmony export */   g: () => (/* binding */ Collector)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5460);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6270);
/* harmony import */ var _suppression_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8648);
// Turns what rules report into findings: severity from the config, suppressions, positions, excerpts.





const EXCERPT = { before: 60, width: 120, margin: 600 };
/** A slice keeps its whole parent string alive; a copy lets the file go. */
function detach(text) {
    return Buffer.from(text).toString();
}
function excerptOf(source, line, column, width) {
    const text = source.line(line);
    const from = column <= EXCERPT.width - 20 ? 0 : column - 1 - EXCERPT.before;
    // Masking looks past the window's edges, where the start of a secret may lie.
    const lead = Math.min(from, EXCERPT.margin);
    const window = (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E$)(text.slice(from - lead, from + EXCERPT.width + EXCERPT.margin)).slice(lead, lead + EXCERPT.width);
    const show = (part) => (from > 0 ? '…' : '') + (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(part.replaceAll('\t', ' '));
    const start = column - 1 - from;
    return {
        text: detach(show(window) + (text.length > from + EXCERPT.width ? '…' : '')),
        start: show(window.slice(0, start)).length,
        end: show(window.slice(0, start + width)).length,
    };
}
class Collector {
    settings;
    findings = new Map();
    counts = new Map();
    secretLines = new Set();
    suppressions = new WeakMap();
    constructor(settings) {
        this.settings = settings;
    }
    reporter(rule) {
        const chosen = (0,_suppression_js__WEBPACK_IMPORTED_MODULE_3__/* .levelFor */ .Af)(this.settings.rules, rule.id);
        return (problem) => {
            const { path, source, start = 0 } = problem.at;
            const position = source?.position(start) ?? { line: 1, column: 1 };
            // A secret stays hidden from other findings even where its own rule is off.
            if (problem.secret)
                this.secretLines.add(`${position.line} ${path}`);
            if (chosen === 'off' || this.settings.ignore?.(path) || this.isSuppressed(rule, source, position.line))
                return;
            this.add(rule, chosen ?? problem.severity ?? rule.severity, position, problem);
        };
    }
    isSuppressed({ id }, source, line) {
        if (!source || this.settings.insist?.includes(id))
            return false;
        const test = this.suppressions.get(source) ?? (0,_suppression_js__WEBPACK_IMPORTED_MODULE_3__/* .suppressionsIn */ .kk)(source);
        this.suppressions.set(source, test);
        return test(id, line);
    }
    add({ id }, severity, { line, column }, problem) {
        const { at, fix, subject, portability } = problem;
        const tally = `${id} ${severity} ${at.path}`;
        const count = this.counts.get(tally) ?? 0;
        if (count >= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.findingsPerRuleAndFile)
            return;
        const message = detach((0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E$)(problem.message.slice(0, 2000)), 1000)));
        const key = `${tally} ${line} ${column} ${message}`;
        if (this.findings.has(key))
            return;
        this.counts.set(tally, count + 1);
        const rest = (at.source?.line(line).length ?? 0) - column + 1;
        const width = Math.max(0, Math.min((at.end ?? 0) - (at.start ?? 0), rest));
        this.findings.set(key, {
            rule: id,
            severity,
            file: at.path,
            line,
            column,
            endColumn: width > 0 ? column + width : undefined,
            message,
            hint: detach((0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E$)(problem.hint.slice(0, 2000)), 1000))),
            fix,
            subject,
            portability,
            excerpt: at.source && at.source.text !== '' ? excerptOf(at.source, line, column, width) : undefined,
        });
    }
    get sorted() {
        return [...this.findings.values()]
            .map((finding) => this.secretLines.has(`${finding.line} ${finding.file}`)
            ? { ...finding, excerpt: undefined }
            : finding)
            .sort(_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .compareFindings */ .Eg);
    }
}


/***/ }),

/***/ 8032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ hook),
/* harmony export */   E8: () => (/* binding */ server),
/* harmony export */   G5: () => (/* binding */ command),
/* harmony export */   IQ: () => (/* binding */ plugin),
/* harmony export */   MA: () => (/* binding */ agent),
/* harmony export */   QC: () => (/* binding */ GOOD_SKILL),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   YG: () => (/* binding */ skill),
/* harmony export */   gp: () => (/* binding */ marketplace),
/* harmony export */   so: () => (/* binding */ aixServer),
/* harmony export */   wD: () => (/* binding */ markdown)
/* harmony export */ });
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8992);
// Builders for the examples that rules carry.

const GOOD_SKILL = 'name: review\ndescription: Reviews a change.';
function markdown(frontmatter, body = 'Review the change.') {
    return `---\n${frontmatter}\n---\n${body}\n`;
}
function skill(frontmatter = GOOD_SKILL, body) {
    return { 'skills/review/SKILL.md': markdown(frontmatter, body) };
}
function command(frontmatter, body) {
    return { 'commands/review.md': markdown(frontmatter, body) };
}
function agent(frontmatter) {
    return { 'agents/review.md': markdown(frontmatter) };
}
function aixServer(definition) {
    return { 'mcp/search.json': (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)(definition) };
}
function server(definition) {
    return { '.mcp.json': (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)({ mcpServers: { search: definition } }) };
}
function plugin(manifest = {}, files = {}) {
    return { '.claude-plugin/plugin.json': (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)({ name: 'demo', ...manifest }), ...files };
}
function hook(handler, event = 'PreToolUse', matcher) {
    const group = { matcher, hooks: [{ type: 'command', command: 'true', ...handler }] };
    return plugin({}, { 'hooks/hooks.json': (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)({ hooks: { [event]: [group] } }) });
}
function marketplace(entries, top = {}) {
    return {
        '.claude-plugin/marketplace.json': (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)({
            name: 'team',
            owner: { name: 'Team' },
            plugins: entries,
            ...top,
        }),
    };
}
function settings(value) {
    return { '.claude/settings.json': (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .formatJson */ .IB)(value) };
}


/***/ }),

/***/ 7596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ HOOK_EVENTS),
/* harmony export */   FJ: () => (/* binding */ AGENT_COLORS),
/* harmony export */   It: () => (/* binding */ TOOLS),
/* harmony export */   KL: () => (/* binding */ RESERVED_SERVER_NAMES),
/* harmony export */   NQ: () => (/* binding */ RESERVED_PLUGIN_NAME),
/* harmony export */   Td: () => (/* binding */ MODEL_ALIASES),
/* harmony export */   Uc: () => (/* binding */ LOOKALIKE_MARKETPLACE),
/* harmony export */   af: () => (/* binding */ EVENTS_WITHOUT_MATCHER),
/* harmony export */   fD: () => (/* binding */ START_EVENTS),
/* harmony export */   hV: () => (/* binding */ GATING_EVENTS),
/* harmony export */   iK: () => (/* binding */ MATCHER_VALUES),
/* harmony export */   nO: () => (/* binding */ REFUSED_MARKETPLACE),
/* harmony export */   pk: () => (/* binding */ TOOL_EVENTS),
/* harmony export */   yJ: () => (/* binding */ RESERVED_MARKETPLACES)
/* harmony export */ });
// Facts about Claude Code that age, as of version 2.1.353. `validate.known` in aix.yaml extends the lists.
const words = (text) => text.trim().split(/\s+/);
const HOOK_EVENTS = words(`
  PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionRequest PermissionDenied
  PreSkillShellCommand UserPromptSubmit UserPromptExpansion SessionStart SessionEnd Setup Stop StopFailure
  Interrupt SubagentStart SubagentStop PreCompact PostCompact PreModelSwitch PostModelSwitch Notification
  MessageDisplay TeammateIdle TaskCreated TaskCompleted Elicitation ElicitationResult ConfigChange
  WorktreeCreate WorktreeRemove InstructionsLoaded CwdChanged FileChanged DirectoryAdded`);
const EVENTS_WITHOUT_MATCHER = words(`
  UserPromptSubmit PostToolBatch Stop TeammateIdle TaskCreated TaskCompleted WorktreeCreate WorktreeRemove
  MessageDisplay CwdChanged`);
const TOOL_EVENTS = words('PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied');
/** A malformed hook of one of these disables its whole plugin. */
const GATING_EVENTS = words('PreToolUse PermissionRequest');
/** These run only `command` and `mcp_tool` hooks. */
const START_EVENTS = words('SessionStart Setup');
const MATCHER_VALUES = {
    SessionStart: words('startup resume clear compact fork'),
    PreCompact: words('manual auto'),
    PostCompact: words('manual auto'),
};
/** Former tools are kept: naming one is harmless. */
const TOOLS = words(`
  Agent Artifact AskUserQuestion Bash BashOutput CronCreate CronDelete CronList Edit EnterPlanMode
  EnterWorktree ExitPlanMode ExitWorktree Glob Grep KillBash KillShell ListMcpResourcesTool LS LSP Monitor
  MultiEdit NotebookEdit NotebookRead PowerShell PushNotification Read ReadMcpResourceTool RemoteTrigger
  ScheduleWakeup SendMessage Skill SlashCommand Task TaskCreate TaskGet TaskList TaskOutput TaskStop
  TaskUpdate TeamCreate TeamDelete TodoRead TodoWrite ToolSearch WebFetch WebSearch Workflow Write`);
const MODEL_ALIASES = words('sonnet opus haiku fable inherit default best opusplan');
const AGENT_COLORS = words('red blue green yellow purple orange pink cyan');
const RESERVED_SERVER_NAMES = [
    'workspace',
    'claude-in-chrome',
    'computer-use',
    'Claude Preview',
    'Claude Browser',
];
const RESERVED_PLUGIN_NAME = /^(?:claude|anthropics?|cc-plugin)-|^(?:claude|anthropics?)$|official[-_.](?:claude|anthropic)|(?:claude|anthropics?)[-_.]official/i;
/** Only the anthropics organisation on GitHub may publish a marketplace under these. */
const RESERVED_MARKETPLACES = words(`
  claude-code-marketplace claude-code-plugins claude-plugins-official anthropic-marketplace anthropic-plugins
  agent-skills anthropic-agent-skills life-sciences knowledge-work-plugins claude-for-legal
  claude-for-financial-services financial-services-plugins first-party-plugins claude-tag-plugins
  claude-community claude-plugins-community healthcare anthropic-plugin-directory claude-plugin-directory`);
const REFUSED_MARKETPLACE = /^(?:inline|builtin|skills-dir|synced)$|^claudeai-/i;
const LOOKALIKE_MARKETPLACE = /^(?:claude|anthropic)[-_.]?(?:code[-_.])?(?:plugins|marketplace|official)|official[-_.](?:claude|anthropic)/i;


/***/ }),

/***/ 6301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/platforms/claude.ts
var claude = __webpack_require__(9496);
// EXTERNAL MODULE: ./src/rules/examples.ts
var examples = __webpack_require__(8032);
// EXTERNAL MODULE: ./src/rules/facts.ts
var facts = __webpack_require__(7596);
// EXTERNAL MODULE: ./src/catalog/names.ts
var names = __webpack_require__(6447);
;// CONCATENATED MODULE: ./src/rules/identity.ts
// The name and the description, which skills, commands and agents all have.


function isRequired({ kind, layout }, key) {
    if (key === 'description')
        return kind !== 'command';
    return key === 'name' && (kind === 'skill' || (kind === 'agent' && layout === 'project'));
}
/** The problem, if a required field is absent or blank. */
function missingField(prompt, key) {
    const { fields, file, kind, stem, frontmatter } = prompt;
    const { value, exists } = fields.get(key);
    const isBlank = value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
    if (!isBlank || !isRequired(prompt, key))
        return undefined;
    if (!frontmatter.header) {
        // One cause, one finding.
        if (key === 'name')
            return undefined;
        return {
            at: file.at(0),
            message: `the ${kind} has no frontmatter`,
            hint: 'Start the file with "name" and "description" between two "---" lines.',
        };
    }
    const slip = exists ? undefined : fields.members.find((member) => (0,phrases/* closest */.kp)(member.key, [key]));
    const advice = key === 'name'
        ? `Add "name: ${(0,names/* slugOf */.tF)(stem) || 'my-skill'}".`
        : 'Say what it does and when to use it: the model chooses by this.';
    return {
        at: exists ? fields.get(key).keyAt : (slip?.keyAt ?? file.at(0, 3)),
        message: `the ${kind} has no ${key}`,
        hint: slip ? `Did you mean "${key}" for ${(0,phrases/* quote */.hD)(slip.key)}?` : advice,
    };
}
/** The problem, if a declared name is not kebab-case or is too long. */
function invalidName({ fields }) {
    const field = fields.get('name');
    const name = field.string;
    if (!name?.trim() || (name.length <= names/* MAX_NAME_LENGTH */.EM && (0,names/* isKebabCase */.S1)(name)))
        return undefined;
    if (name.length > names/* MAX_NAME_LENGTH */.EM) {
        return {
            at: field.at,
            message: `the name is ${name.length} characters long; the limit is ${names/* MAX_NAME_LENGTH */.EM}`,
            hint: 'Shorten it.',
        };
    }
    const message = /^[“‘„]/.test(name)
        ? `the curly quotes in ${name} are read as a part of the name`
        : `name ${(0,phrases/* quote */.hD)(name)} must be lowercase letters and digits, with single hyphens between them`;
    return { at: field.at, message, hint: (0,names/* slugOf */.tF)(name) ? `Write "name: ${(0,names/* slugOf */.tF)(name)}".` : 'Rename it.' };
}

// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(281);
;// CONCATENATED MODULE: ./src/rules/checks/agent.ts






const missing = (0,rule/* defineRule */.Km)({
    id: 'agent/missing-field',
    severity: 'error',
    summary: "An agent has a description, and a project's agent has a name.",
    why: "Claude Code skips a project's agent that lacks either. Elsewhere the agent loads, but the model cannot tell when to use it, which is a warning.",
    example: () => ({ '.claude/agents/review.md': (0,examples/* markdown */.wD)('description: Reviews a change.') }),
    agent(prompt, report) {
        // A file with no frontmatter at all may be a note that lies among the agents.
        const severity = prompt.layout === 'project' && prompt.frontmatter.header ? 'error' : 'warning';
        for (const key of ['name', 'description']) {
            const problem = missingField(prompt, key);
            if (problem)
                report({ ...problem, severity });
        }
    },
});
const badName = (0,rule/* defineRule */.Km)({
    id: 'agent/invalid-name',
    severity: 'warning',
    summary: 'The name of an agent is kebab-case.',
    why: 'Gemini CLI drops an agent with any other name, and ":" is how Claude Code sets off the plugin.',
    example: () => (0,examples/* agent */.MA)('name: Code Reviewer\ndescription: Reviews a change.'),
    agent(prompt, report) {
        const problem = invalidName(prompt);
        if (problem)
            report(problem);
    },
});
const ignoredField = (0,rule/* defineRule */.Km)({
    id: 'agent/ignored-field',
    severity: 'warning',
    summary: `A plugin's agent does not set ${(0,phrases/* enumerate */.HL)(claude/* IGNORED_IN_PLUGIN_AGENTS */._E, 'or')}.`,
    why: 'Claude Code ignores them there.',
    example: () => (0,examples/* plugin */.IQ)({}, (0,examples/* agent */.MA)(`${examples/* GOOD_SKILL */.QC}\npermissionMode: plan`)),
    agent({ fields, layout }, report) {
        for (const field of layout === 'plugin' ? claude/* IGNORED_IN_PLUGIN_AGENTS */._E.map((key) => fields.get(key)) : []) {
            if (field.exists)
                report({
                    at: field.keyAt,
                    message: `"${field.key}" is ignored in a plugin's agent`,
                    hint: 'Remove it, or keep the agent in .claude/agents.',
                });
        }
    },
});
const unknownColor = (0,rule/* defineRule */.Km)({
    id: 'agent/unknown-color',
    severity: 'notice',
    summary: 'A colour is one that Claude Code documents.',
    why: 'The agent loads all the same.',
    example: () => (0,examples/* agent */.MA)(`${examples/* GOOD_SKILL */.QC}\ncolor: magenta`),
    agent({ fields }, report) {
        const field = fields.get('color');
        const color = field.string;
        if (!color || facts/* AGENT_COLORS */.FJ.includes(color) || fields.get('mode').exists)
            return;
        report({
            at: field.at,
            message: `unknown colour ${(0,phrases/* quote */.hD)(color)}`,
            hint: (0,phrases/* didYouMean */.au)(color, facts/* AGENT_COLORS */.FJ) ?? `Use ${(0,phrases/* enumerate */.HL)(facts/* AGENT_COLORS */.FJ, 'or')}.`,
        });
    },
});
const agentRules = [missing, badName, ignoredField, unknownColor];

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/catalog/tools.ts
var tools = __webpack_require__(6140);
// EXTERNAL MODULE: ./src/formats/shell.ts
var shell = __webpack_require__(7254);
// EXTERNAL MODULE: ./src/platforms/template.ts
var template = __webpack_require__(3192);
;// CONCATENATED MODULE: ./src/rules/checks/command.ts









/** Claude Code runs these without a grant, as they change nothing. */
const READ_ONLY = /^(?:ls|cat|echo|printf|pwd|head|tail|grep|rg|find|wc|which|diff|stat|du|cd|date|true|test|\[|sort|uniq|cut|tr|basename|dirname|git (?:status|diff|log|show|branch|rev-parse|ls-files|blame|remote|tag|describe))(?: |$)/;
function hintOf({ fields }) {
    return fields
        .get('argument-hint')
        .strings.map((field) => (field.path.length > 1 ? `[${field.string ?? ''}]` : field.string))
        .join(' ');
}
/** The most words that a hint can stand for: "[file name]" is one, and "[--depth n]" two. */
function countSlots(hint) {
    const slots = hint.match(/\[[^\]]{0,200}\]|<[^>]{0,200}>|\S+/g) ?? [];
    return slots.reduce((count, slot) => count + (slot.charAt(1) === '-' ? slot.split(' ').length : 1), 0);
}
function indexOf({ text }) {
    return Number(/\d/.exec(text)?.[0]);
}
const command_badName = (0,rule/* defineRule */.Km)({
    id: 'command/invalid-name',
    severity: 'error',
    summary: 'A name that a command declares is kebab-case, and at most 64 characters long.',
    why: 'It becomes a file name, and what the user types. Outside the aix layout this is a warning.',
    example: () => (0,examples/* command */.G5)('name: Review Code'),
    command(prompt, report) {
        const problem = prompt.layout === 'project' ? undefined : invalidName(prompt);
        if (problem)
            report({ ...problem, severity: prompt.layout === 'aix' ? 'error' : 'warning' });
    },
});
const empty = (0,rule/* defineRule */.Km)({
    id: 'command/empty',
    severity: 'warning',
    summary: 'A command has a prompt.',
    why: 'It would send nothing to the model.',
    example: () => (0,examples/* command */.G5)('description: Reviews a change.', ''),
    command({ body, file }, report) {
        if (body.text.trim() === '')
            report({
                at: file.at(0),
                message: 'the command has no prompt',
                hint: 'Write it below the frontmatter.',
            });
    },
});
const missingHint = (0,rule/* defineRule */.Km)({
    id: 'command/missing-hint',
    severity: 'notice',
    summary: 'A command that takes arguments says which.',
    why: 'The hint is shown while the user types.',
    example: () => (0,examples/* command */.G5)('description: Reviews a file.', 'Review $ARGUMENTS.'),
    command({ body, fields, file }, report) {
        if (fields.get('argument-hint').exists || fields.get('arguments').exists)
            return;
        const [use] = body.find(template/* ALL_ARGUMENTS */.dX);
        if (use)
            report({
                at: file.at(use.start, use.end),
                message: 'the command takes arguments, but has no argument-hint',
                hint: 'Add one, such as argument-hint: "[file]".',
            });
    },
});
const unusedHint = (0,rule/* defineRule */.Km)({
    id: 'command/unused-hint',
    severity: 'notice',
    summary: 'A command that hints at arguments says where they go.',
    why: 'Otherwise they are appended to the end of the prompt.',
    example: () => (0,examples/* command */.G5)('argument-hint: "[file]"'),
    command(prompt, report) {
        const { body, fields } = prompt;
        if (!hintOf(prompt) ||
            fields.get('arguments').exists ||
            body.find(template/* ALL_ARGUMENTS */.dX).length > 0 ||
            /\$(?:\d|\{?ARGUMENTS)/.test(body.text))
            return;
        report({
            at: fields.get('argument-hint').keyAt,
            message: 'the prompt never uses the arguments that this hint asks for',
            hint: 'Put $ARGUMENTS where they belong.',
        });
    },
});
const positional = (0,rule/* defineRule */.Km)({
    id: 'command/positional-argument',
    severity: 'warning',
    summary: 'Positional arguments count from $0, and stay within the hint.',
    why: 'In Claude Code, $1 is the second argument, whatever older guides say. One that is not filled stays in the prompt as it is.',
    example: () => (0,examples/* command */.G5)('argument-hint: "[file]"', 'Review $1.'),
    command(prompt, report) {
        const uses = prompt.body.positionals;
        const hint = hintOf(prompt);
        const first = uses.find((use) => indexOf(use) === 1);
        const takesAll = prompt.body.find(template/* ALL_ARGUMENTS */.dX).length > 0;
        if (first && !uses.some((use) => indexOf(use) === 0) && (hint || !takesAll)) {
            report({
                at: prompt.file.at(first.start, first.end),
                message: `${first.text} is the second argument in Claude Code, and the first is never used`,
                hint: 'Count from $0.',
            });
            return;
        }
        const slots = countSlots(hint);
        const beyond = slots > 0 && !/\.\.\.|…/.test(hint) ? uses.find((use) => indexOf(use) >= slots) : undefined;
        if (!beyond)
            return;
        report({
            at: prompt.file.at(beyond.start, beyond.end),
            message: `${beyond.text} is argument ${indexOf(beyond) + 1}, but argument-hint names only ${slots}`,
            hint: 'Count from $0, or extend the hint.',
        });
    },
});
const shellNotAllowed = (0,rule/* defineRule */.Km)({
    id: 'command/shell-not-allowed',
    severity: 'warning',
    summary: 'Inline shell is covered by allowed-tools.',
    why: 'Claude Code refuses the command unless the user has allowed it elsewhere. Programs that only read are not reported.',
    example: () => (0,examples/* command */.G5)('allowed-tools: Bash(git status:*)', 'Test results: !`npm test`'),
    prompt({ kind, body, fields, file }, report) {
        if (kind === 'agent' || fields.get('shell').string === 'powershell')
            return;
        const unquoted = (text) => text.replace(/["']/g, '');
        const grants = (0,collections/* uniqueBy */.pD)((0,tools/* toolRules */.q3)(fields.get('allowed-tools')), tools/* formatToolRule */.gO)
            .filter(({ tool }) => (0,tools/* covers */.hU)({ tool }, { tool: 'Bash' }))
            .map(({ tool, scope }) => ({
            tool,
            scope: scope && unquoted(scope),
        }));
        for (const run of body.inlineShell.filter(({ start }) => !body.inSample(start))) {
            const lines = (0,shell/* splitCommands */.tK)(run.text).map((words) => words.map(({ text }) => unquoted(text)).join(' '));
            const refused = lines.find((scope) => !READ_ONLY.test(scope) && !grants.some((grant) => (0,tools/* covers */.hU)(grant, { tool: 'Bash', scope })));
            if (refused === undefined)
                continue;
            const prefix = /^\S{1,200}(?: [a-z][\w-]*(?= |$))?/.exec(refused)?.[0] ?? '';
            report({
                at: file.at(run.start, run.end),
                message: `allowed-tools does not cover ${(0,phrases/* quote */.hD)(refused)}`,
                hint: `Add Bash(${prefix}:*) to allowed-tools.`,
            });
        }
    },
});
const missingMention = (0,rule/* defineRule */.Km)({
    id: 'command/missing-mention',
    severity: 'warning',
    summary: 'A bundled file that a command attaches with "@" exists.',
    why: "Other paths are the user's, and are checked only for a project's own commands.",
    example: () => (0,examples/* plugin */.IQ)({}, (0,examples/* command */.G5)('description: Reviews a change.', 'Follow @${CLAUDE_PLUGIN_ROOT}/style.md')),
    command({ body, file, plugin: owner, layout, path }, report, { tree }) {
        for (const { text, start, end } of body.fileMentions) {
            const bundled = owner && /^\$\{CLAUDE_PLUGIN_ROOT\}\/([^$]+)$/.exec(text)?.[1];
            const local = layout === 'project' && /^[\w.][^$]*\/[^$]*$/.test(text);
            const target = bundled
                ? (0,base_paths/* join */.fj)(owner.directory, bundled)
                : local
                    ? (0,base_paths/* join */.fj)(path.slice(0, path.indexOf('.claude/')), text)
                    : undefined;
            if (target === undefined || tree.targetOf(target) !== 'missing')
                continue;
            report({
                at: file.at(start, end),
                message: `the attached file ${(0,phrases/* quote */.hD)(target)} does not exist`,
                hint: 'Correct the path, or add the file.',
            });
        }
    },
});
const commandRules = [
    command_badName,
    empty,
    missingHint,
    unusedHint,
    positional,
    shellNotAllowed,
    missingMention,
];

// EXTERNAL MODULE: ./src/rules/checks/config.ts
var config = __webpack_require__(1503);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/catalog/read.ts
var read = __webpack_require__(939);
;// CONCATENATED MODULE: ./src/rules/checks/file.ts






const MAIN = 'skills/review/SKILL.md';
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';
/** The first byte that is no part of a UTF-8 sequence, in text that was read one byte to a character. */
function firstStrayByte(text) {
    const sequences = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;
    for (const match of text.matchAll(sequences))
        if (match[1])
            return match.index;
    return 0;
}
const encoding = (0,rule/* defineRule */.Km)({
    id: 'file/encoding',
    severity: 'error',
    summary: 'Files are UTF-8 text.',
    why: 'Assistants read UTF-16 as garbage. Claude Code loads a file in a legacy code page with its accents damaged, so outside the aix layout that is a warning.',
    example: () => ({ [MAIN]: Buffer.from(`\ufeff${(0,examples/* markdown */.wD)(examples/* GOOD_SKILL */.QC)}`, 'utf16le') }),
    document({ file, strict }, report) {
        const at = { path: file.path };
        if (file.isUtf16)
            report({ at, message: 'the file is UTF-16, which assistants cannot read', hint: SAVE_AS_UTF8 });
        if (file.encoding === 'binary')
            report({ at, message: 'the file holds NUL bytes, so it is not UTF-8 text', hint: SAVE_AS_UTF8 });
        if (file.encoding !== 'legacy')
            return;
        const offset = firstStrayByte(file.text);
        const message = 'the file is in a legacy code page such as Windows-1252, not UTF-8';
        report({
            at: file.at(offset, offset + 1),
            message,
            hint: SAVE_AS_UTF8,
            severity: strict ? 'error' : 'warning',
        });
    },
});
const byteOrderMark = (0,rule/* defineRule */.Km)({
    id: 'file/byte-order-mark',
    severity: 'warning',
    summary: 'Files do not start with a byte order mark.',
    why: 'Claude Code strips it, but it hides the frontmatter from stricter readers such as the Go aix CLI. In JSON that only Claude Code reads, it is a notice.',
    example: () => ({ [MAIN]: `\ufeff${(0,examples/* markdown */.wD)(examples/* GOOD_SKILL */.QC)}` }),
    fixable: true,
    document({ file, strict }, report) {
        if (!file.bom || file.encoding !== 'utf-8')
            return;
        const severity = strict || /\.md$/i.test(file.path) ? 'warning' : 'notice';
        report({
            at: file.at(0),
            message: 'the file starts with a byte order mark',
            hint: 'Save it as UTF-8 without a BOM.',
            severity,
            fix: { kind: 'drop-bom', source: file },
        });
    },
});
const tooLarge = (0,rule/* defineRule */.Km)({
    id: 'file/too-large',
    severity: 'error',
    summary: 'Files and resources stay within the limits.',
    why: 'Nothing past a limit is read or installed. The limits are listed in docs/security.md.',
    example: () => (0,examples/* skill */.YG)(`${examples/* GOOD_SKILL */.QC}\nmetadata: ${'['.repeat(65)}${']'.repeat(65)}`),
    document({ file: { path } }, report, { tree }) {
        if (!(0,read/* isOversized */.sq)(tree, path))
            return;
        const message = `the file is ${(0,limits/* formatBytes */.z)(tree.size(path))}, larger than the limit of ${(0,limits/* formatBytes */.z)(limits/* LIMITS */.b.documentBytes)}`;
        report({ at: { path }, message, hint: 'Move the bulk into files beside it.' });
    },
    json({ file, problem }, report) {
        if (problem?.overLimit)
            report({ at: file.at(problem.offset), message: `the JSON is ${problem.message}`, hint: problem.hint });
    },
    markdown({ file, frontmatter: { problem } }, report) {
        if (problem?.overLimit)
            report({ at: file.at(0, 3), message: `frontmatter refused: ${problem.message}`, hint: problem.hint });
    },
    folder({ owner: { kind, path }, excess }, report) {
        if (excess)
            report({
                at: { path },
                message: `the ${kind} holds ${excess}`,
                hint: 'Give it a directory of its own, without the bulk.',
            });
    },
});
const badLink = (0,rule/* defineRule */.Km)({
    id: 'file/bad-symlink',
    severity: 'error',
    summary: 'A symbolic link in place of a resource leads to a file in the repository.',
    why: 'Nobody else who clones the repository gets the resource. In a project, a link out of the repository may be meant for one machine, so that is a warning.',
    example: () => ({ [`link:${MAIN}`]: '../../shared/review.md' }),
    stray({ reason, path, layout }, report, { tree }) {
        if (reason !== 'bad-link')
            return;
        const leaves = tree.targetOf(path) === 'outside';
        report({
            at: { path },
            message: `${(0,base_paths/* baseName */.Fl)(path)} is a symbolic link ${leaves ? 'that leaves the repository' : 'to nothing'}`,
            hint: 'Point it at a file in the repository, or replace it with the file.',
            severity: leaves && layout === 'project' ? 'warning' : 'error',
        });
    },
});
const notInstallable = (0,rule/* defineRule */.Km)({
    id: 'file/not-installable',
    severity: 'warning',
    summary: 'Everything in a skill or a plugin can become a plain file.',
    why: 'Links that lead nowhere or out of the repository, submodules and Git LFS pointers are left out when it is installed.',
    example: () => ({ ...(0,examples/* skill */.YG)(), 'link:skills/review/notes.md': '/home/me/notes.md' }),
    folder({ omitted }, report, { catalog }) {
        for (const { path, reason } of omitted) {
            if (catalog.strays.some((stray) => stray.path === path))
                continue;
            report({
                at: { path },
                message: `${(0,base_paths/* baseName */.Fl)(path)} is ${reason}, so it is not installed`,
                hint: 'Commit the file itself.',
            });
        }
    },
});
const windowsName = (0,rule/* defineRule */.Km)({
    id: 'file/unportable-name',
    severity: 'warning',
    summary: 'File names work on Windows and macOS.',
    why: 'git cannot check out a name that Windows reserves, and two names that differ only in case become one file.',
    example: () => ({ ...(0,examples/* skill */.YG)(), 'skills/review/aux.md': 'Notes.\n' }),
    folder({ paths }, report) {
        for (const [first, ...twins] of (0,collections/* groupBy */.$z)(paths, base_paths/* foldCase */.SP).values()) {
            const problem = (0,base_paths/* windowsProblem */.Lb)(first);
            if (problem)
                report({
                    at: { path: first },
                    message: `Windows cannot store this path: ${problem}`,
                    hint: 'Rename it.',
                });
            for (const path of twins)
                report({
                    at: { path },
                    message: `only letter case tells this path from ${first}`,
                    hint: 'Rename either.',
                });
        }
    },
    markdown({ path, kind }, report) {
        const problem = kind === 'skill' ? undefined : (0,base_paths/* windowsProblem */.Lb)(path);
        if (problem)
            report({ at: { path }, message: `Windows cannot store this path: ${problem}`, hint: 'Rename it.' });
    },
});
const fileRules = [encoding, byteOrderMark, tooLarge, badLink, notInstallable, windowsName];

// EXTERNAL MODULE: ./src/formats/shape.ts
var shape = __webpack_require__(4229);
// EXTERNAL MODULE: ./src/formats/text.ts
var formats_text = __webpack_require__(6925);
// EXTERNAL MODULE: ./src/rules/shapes.ts
var shapes = __webpack_require__(4393);
;// CONCATENATED MODULE: ./src/rules/checks/frontmatter.ts








/** A slip between the fields of agents and those of skills, which spelling alone would not reveal. */
const COUNTERPARTS = {
    'skill tools': 'allowed-tools',
    'command tools': 'allowed-tools',
    'agent allowed-tools': 'tools',
    'agent allowedTools': 'tools',
};
function shapeOf({ kind, fields }) {
    return (0,shape/* checkShape */.e)(kind === 'agent' ? 'agent' : 'skill', fields);
}
function suggestionFor({ kind }, { field, suggestion }) {
    return COUNTERPARTS[`${kind} ${field.key}`] ?? suggestion;
}
function isRepairedByClaude({ layout, frontmatter }) {
    return (layout === 'plugin' || layout === 'project') && frontmatter.repair?.tolerated === true;
}
function syntaxProblem({ file, frontmatter: { problem, repair } }) {
    if (!problem || problem.overLimit)
        return undefined;
    return {
        at: file.at(problem.offset, (0,formats_text/* lineEnd */.kd)(file.text, problem.offset)),
        message: problem.message,
        hint: problem.hint,
        fix: repair && (0,rule/* editFix */.gX)(file, ...repair.edits),
    };
}
const invalid = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/invalid',
    severity: 'error',
    summary: 'Frontmatter is YAML between two "---" lines, at the very start of the file.',
    why: 'Otherwise every field is lost: the resource is dropped, or loads with no description and no restrictions.',
    example: () => (0,examples/* skill */.YG)('name: review\ndescription: Use when: the user asks for a review'),
    fixable: true,
    markdown(prompt, report) {
        const problem = syntaxProblem(prompt);
        if (problem && !isRepairedByClaude(prompt))
            report({ ...problem, message: `invalid frontmatter: ${problem.message}` });
    },
});
const lenient = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/claude-only',
    severity: 'warning',
    summary: 'Frontmatter does not rely on Claude Code repairing it.',
    why: 'Claude Code accepts tabs and some unquoted values that are not YAML. Other assistants drop the resource, or read the header as part of the prompt.',
    example: () => (0,examples/* plugin */.IQ)({}, (0,examples/* command */.G5)('argument-hint: [file] [focus]')),
    fixable: true,
    markdown(prompt, report) {
        const problem = syntaxProblem(prompt);
        if (problem && isRepairedByClaude(prompt))
            report({ ...problem, message: `only Claude Code can read this frontmatter: ${problem.message}` });
    },
});
const duplicateKey = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/duplicate-key',
    severity: 'error',
    summary: 'Frontmatter names each key once.',
    why: 'Strict readers reject the file. Claude Code keeps the last value, so outside the aix layout this is a warning.',
    example: () => (0,examples/* skill */.YG)(`${examples/* GOOD_SKILL */.QC}\ndescription: Reviews anything.`),
    prompt({ file, frontmatter, layout }, report) {
        for (const { key, start, end } of frontmatter.duplicates) {
            const strict = layout === 'aix';
            const message = `${strict ? 'invalid frontmatter: ' : ''}the key ${(0,phrases/* quote */.hD)(key)} is repeated`;
            report({
                at: file.at(start, end),
                message,
                hint: 'Keep one of them.',
                severity: strict ? 'error' : 'warning',
            });
        }
    },
});
const threeDashes = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/three-dashes',
    severity: 'warning',
    summary: 'No value holds "---".',
    why: 'Claude Code ends the frontmatter there, even inside quotes.',
    example: () => (0,examples/* skill */.YG)('name: review\ndescription: Reviews --- and fixes --- a change.'),
    prompt({ file, frontmatter: { header } }, report) {
        const offset = header ? file.text.indexOf('---', header.start) : -1;
        if (!header || offset >= header.end)
            return;
        report({
            at: file.at(offset, offset + 3),
            message: 'Claude Code ends the frontmatter at this "---"',
            hint: 'Write "—" or "--" instead.',
        });
    },
});
const cutByComment = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/cut-by-comment',
    severity: 'warning',
    summary: 'An unquoted description holds no " #".',
    why: 'YAML reads the rest of the line as a comment.',
    example: () => (0,examples/* skill */.YG)('name: review\ndescription: Posts a review to the #releases channel.'),
    fixable: true,
    prompt({ file, frontmatter: { header, problem }, description }, report) {
        if (!header || problem || !description)
            return;
        const match = /^(description: +)([^\s"'|>].*)/m.exec(file.text.slice(header.start, header.end));
        const [, lead = '', rest = ''] = match ?? [];
        const written = rest.trimEnd();
        if (!match || !written.startsWith(description) || !/^ +#\S/.test(written.slice(description.length)))
            return;
        const start = header.start + match.index + lead.length;
        report({
            at: file.at(start + description.length + 1, start + written.length),
            message: 'the description ends before this "#", which starts a comment',
            hint: 'Put the description in double quotes.',
            fix: (0,rule/* editFix */.gX)(file, { start, end: start + written.length, text: JSON.stringify(written) }),
        });
    },
});
const invalidField = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/invalid-field',
    severity: 'error',
    summary: 'Each field has the type and one of the values that it allows.',
    why: 'A name or description that is not text is an error. Any other such field is ignored, which is a warning.',
    example: () => (0,examples/* skill */.YG)('name: review\ndescription: [Reviews, a change]'),
    prompt(prompt, report) {
        (0,shapes/* reportInvalid */.q)(shapeOf(prompt), report, ({ field: { path, value } }) => (path[0] === 'name' || path[0] === 'description') && typeof value === 'object' ? 'error' : 'warning');
    },
});
const misspeltKey = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/misspelt-key',
    severity: 'warning',
    summary: 'A key is not a near miss of a known one.',
    why: 'Assistants ignore it without a word, along with any restriction that it was meant to set.',
    example: () => (0,examples/* skill */.YG)(`${examples/* GOOD_SKILL */.QC}\nallowed_tools: Read`),
    prompt(prompt, report, { known }) {
        for (const problem of shapeOf(prompt)) {
            const suggestion = problem.kind === 'unknown-key' && suggestionFor(prompt, problem);
            // A slip for a required key is reported where that key is missed.
            if (!suggestion || known.keys?.includes(problem.field.key) || isRequired(prompt, suggestion))
                continue;
            report({
                at: problem.at(),
                message: `${problem.message} has no effect`,
                hint: `Did you mean "${suggestion}"?`,
            });
        }
    },
});
const unknownKey = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/unknown-key',
    severity: 'notice',
    summary: 'Keys are ones that an assistant reads.',
    why: 'Others are harmless, and have no effect.',
    example: () => (0,examples/* skill */.YG)(`${examples/* GOOD_SKILL */.QC}\nowner: platform-team`),
    prompt(prompt, report, { known }) {
        for (const problem of shapeOf(prompt)) {
            if (problem.kind !== 'unknown-key' ||
                suggestionFor(prompt, problem) ||
                known.keys?.includes(problem.field.key))
                continue;
            report({
                at: problem.at(),
                message: problem.message,
                hint: 'Remove it, or list it under validate.known.keys in aix.yaml.',
            });
        }
    },
});
const unknownModel = (0,rule/* defineRule */.Km)({
    id: 'frontmatter/unknown-model',
    severity: 'warning',
    summary: 'A model is a known alias or a full id.',
    why: 'Nothing checks it until the resource is used. Extend the aliases with `validate.known.models`.',
    example: () => (0,examples/* command */.G5)('model: sonet'),
    prompt({ fields }, report, { known }) {
        const field = fields.get('model');
        const model = field.string;
        // Every full id has a version number or a provider in it.
        if (!model || facts/* MODEL_ALIASES */.Td.includes(model) || /[\d/]/.test(model) || known.models?.includes(model))
            return;
        const hint = (0,phrases/* didYouMean */.au)(model, facts/* MODEL_ALIASES */.Td) ?? `Use a full id, or ${(0,phrases/* enumerate */.HL)(facts/* MODEL_ALIASES */.Td.slice(0, 5), 'or')}.`;
        report({ at: field.at, message: `unknown model ${(0,phrases/* quote */.hD)(model)}`, hint });
    },
});
const frontmatterRules = [
    invalid,
    lenient,
    duplicateKey,
    threeDashes,
    cutByComment,
    invalidField,
    misspeltKey,
    unknownKey,
    unknownModel,
];

// EXTERNAL MODULE: ./src/catalog/hooks.ts
var hooks = __webpack_require__(2059);
;// CONCATENATED MODULE: ./src/rules/checks/hook.ts









const ROOT = /\$\{?CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR)\b\}?/;
/** No hook needs an hour; any such figure was meant as milliseconds. */
const LONGEST_SECONDS = 3600;
/** The wrapper is missing from a file, or is present where it does not belong. */
function wrapperProblem({ events, wrapper }) {
    if (events.get('hooks').isMap) {
        return {
            at: events.get('hooks').keyAt,
            message: 'the events are wrapped in "hooks" twice',
            hint: 'Here "hooks" is the map of events itself. Remove the inner key.',
        };
    }
    if (!wrapper?.isMap || events.exists || wrapper.get('modules').exists)
        return undefined;
    const first = wrapper.members.find(({ value }) => Array.isArray(value));
    if (!first)
        return {
            at: wrapper.keyAt,
            message: 'the file has no "hooks" key',
            hint: 'Add "hooks": {}, or delete the file.',
            severity: 'warning',
        };
    return {
        at: first.keyAt,
        message: 'the events must be under a "hooks" key',
        hint: 'Wrap them: { "hooks": { … } }.',
    };
}
function hook_shapeOf(set) {
    if (wrapperProblem(set))
        return [];
    const problems = set.wrapper ? (0,shape/* checkShape */.e)('hooksFile', set.wrapper) : (0,shape/* checkShape */.e)('hookEvents', set.events);
    const isHandler = (field) => set.events.get(...field.path.slice(set.events.path.length, -1)).get('type').exists;
    const ungrouped = problems.filter(({ kind, field }) => kind === 'missing' && field.key === 'hooks' && isHandler(field));
    const inside = (problem) => ungrouped.some(({ field }) => problem.field.path.slice(0, -1).join() === field.path.slice(0, -1).join());
    return [
        ...ungrouped.map((problem) => ({
            ...problem,
            message: 'a handler must be inside the "hooks" list of a group',
            hint: 'Wrap it: { "matcher": …, "hooks": [ … ] }.',
        })),
        ...problems.filter((problem) => !inside(problem)),
    ];
}
/** The command lines that a shell will read. */
function shellCommands(set) {
    return (0,hooks/* hooksOf */.uj)(set).flatMap(({ handler }) => {
        const field = handler.get('command');
        const text = field.string;
        return text === undefined || handler.get('args').exists
            ? []
            : [{ field, text, commands: (0,shell/* splitCommands */.tK)(text) }];
    });
}
/** The parts of a word that are in no quotes, and those that are in single ones. */
function quoting({ raw }) {
    const parts = raw.split(/("(?:[^"\\]|\\.)*"|'[^']*')/);
    return {
        bare: parts.filter((part) => !/^["']/.test(part)).join(' '),
        single: parts.filter((part) => part.startsWith("'")).join(' '),
    };
}
const hook_invalid = (0,rule/* defineRule */.Km)({
    id: 'hook/invalid',
    severity: 'error',
    summary: 'Hooks are events, each with groups, each with handlers that have a type and its fields.',
    why: 'A malformed hook is ignored, and one on PreToolUse or PermissionRequest disables its whole plugin.',
    example: () => (0,examples/* hook */.A_)({ timeout: '30' }),
    hooks(set, report) {
        const wrapper = wrapperProblem(set);
        if (wrapper)
            report(wrapper);
        const gates = ({ field }) => set.plugin !== undefined && facts/* GATING_EVENTS */.hV.includes(String(field.path[set.events.path.length]));
        (0,shapes/* reportInvalid */.q)(hook_shapeOf(set).map((problem) => gates(problem)
            ? { ...problem, hint: `${problem.hint} As it is, the whole plugin is disabled.` }
            : problem), report);
    },
});
const hook_unknownKey = (0,rule/* defineRule */.Km)({
    id: 'hook/unknown-key',
    severity: 'warning',
    summary: 'A hook holds only keys that Claude Code reads.',
    why: 'A near miss of a known key is a warning; any other is a notice.',
    example: () => (0,examples/* hook */.A_)({ timout: 30 }),
    hooks: (set, report, { known }) => (0,shapes/* reportUnknownKeys */.T)(hook_shapeOf(set), report, known, 'notice'),
});
const eventCase = (0,rule/* defineRule */.Km)({
    id: 'hook/event-case',
    severity: 'error',
    summary: 'An event is spelt in its exact letter case.',
    why: 'Otherwise the hook never fires.',
    example: () => (0,examples/* hook */.A_)({}, 'preToolUse'),
    fixable: true,
    hooks({ events }, report) {
        for (const { key, keyAt } of events.members.filter((member) => !facts/* HOOK_EVENTS */.CJ.includes(member.key))) {
            const event = facts/* HOOK_EVENTS */.CJ.find((name) => name.toLowerCase() === key.toLowerCase());
            if (!event)
                continue;
            // Renaming onto an event that is already there would discard one of the two.
            const isAlone = events.members.filter((member) => member.key.toLowerCase() === key.toLowerCase()).length === 1;
            report({
                at: keyAt,
                message: `the event ${(0,phrases/* quote */.hD)(key)} never fires: letter case matters`,
                hint: `Write "${event}".`,
                fix: isAlone ? (0,rule/* replaceFix */.g_)(keyAt, key, event) : undefined,
            });
        }
    },
});
const unknownEvent = (0,rule/* defineRule */.Km)({
    id: 'hook/unknown-event',
    severity: 'warning',
    summary: 'An event is one that Claude Code has.',
    why: 'Any other is ignored. Extend the list with `validate.known.events`.',
    example: () => (0,examples/* hook */.A_)({}, 'BeforeToolUse'),
    hooks({ events }, report, { known }) {
        for (const field of events.members) {
            const { key } = field;
            if (!Array.isArray(field.value) ||
                known.events?.includes(key) ||
                facts/* HOOK_EVENTS */.CJ.some((name) => name.toLowerCase() === key.toLowerCase()))
                continue;
            report({
                at: field.keyAt,
                message: `unknown event ${(0,phrases/* quote */.hD)(key)}`,
                hint: (0,phrases/* didYouMean */.au)(key, facts/* HOOK_EVENTS */.CJ) ?? 'Correct it, or list it under validate.known.events in aix.yaml.',
            });
        }
    },
});
const unsupportedType = (0,rule/* defineRule */.Km)({
    id: 'hook/unsupported-type',
    severity: 'warning',
    summary: 'SessionStart and Setup have only command and mcp_tool hooks.',
    why: 'Other types do not run on them.',
    example: () => (0,examples/* hook */.A_)({ type: 'prompt', prompt: 'Say hello.', command: undefined }, 'SessionStart'),
    hooks(set, report) {
        for (const { event, handler } of (0,hooks/* hooksOf */.uj)(set)) {
            const type = handler.get('type');
            if (!facts/* START_EVENTS */.fD.includes(event) || !/^(?:http|prompt|agent)$/.test(type.string ?? ''))
                continue;
            report({
                at: type.at,
                message: `${event} does not run ${type.string ?? ''} hooks`,
                hint: 'Use a command hook.',
            });
        }
    },
});
const timeout = (0,rule/* defineRule */.Km)({
    id: 'hook/timeout-unit',
    severity: 'warning',
    summary: 'A timeout is in seconds.',
    why: 'Older guides give milliseconds, with which a stuck hook blocks the session for hours.',
    example: () => (0,examples/* hook */.A_)({ timeout: 30000 }),
    hooks(set, report) {
        for (const field of (0,hooks/* hooksOf */.uj)(set).map(({ handler }) => handler.get('timeout'))) {
            const { value } = field;
            if (typeof value !== 'number' || value <= LONGEST_SECONDS)
                continue;
            report({
                at: field.at,
                message: `the timeout is in seconds, so ${value} is ${(value / 3600).toFixed(1)} hours`,
                hint: `Did you mean ${Math.round(value / 1000)}?`,
            });
        }
    },
});
const rootQuoting = (0,rule/* defineRule */.Km)({
    id: 'hook/root-quoting',
    severity: 'error',
    summary: '${CLAUDE_PLUGIN_ROOT} stands in double quotes.',
    why: 'In single quotes it is never expanded. With none it breaks on a path with a space, which is a warning.',
    example: () => (0,examples/* hook */.A_)({ command: "cat '${CLAUDE_PLUGIN_ROOT}/notes.md'" }),
    hooks(set, report) {
        for (const { field, commands } of set.plugin ? shellCommands(set) : []) {
            const words = commands.flat();
            // A script in single quotes that is handed to another shell is expanded by that one.
            const single = words.find((word) => /^'\$\{?CLAUDE_PLUGIN_ROOT/.test(quoting(word).single) && !words.some(({ text }) => text === '-c'));
            const bare = words.map((word) => ROOT.exec(quoting(word).bare)?.[0]).find(Boolean);
            const hint = 'Put the path in double quotes: \\"${CLAUDE_PLUGIN_ROOT}/…\\".';
            if (single)
                report({ at: field.at, message: '${CLAUDE_PLUGIN_ROOT} is not expanded in single quotes', hint });
            else if (bare)
                report({
                    at: field.at,
                    message: `${bare} is not quoted, so the hook breaks where the path has a space`,
                    hint,
                    severity: 'warning',
                });
        }
    },
});
const relativePath = (0,rule/* defineRule */.Km)({
    id: 'hook/relative-path',
    severity: 'warning',
    summary: "A plugin's hook finds its scripts through ${CLAUDE_PLUGIN_ROOT}.",
    why: "Hooks run in the user's project, not in the plugin.",
    example: () => (0,examples/* hook */.A_)({ command: './scripts/check.sh' }),
    hooks(set, report, { tree }) {
        const { plugin: owner } = set;
        if (!owner)
            return;
        for (const { handler } of (0,hooks/* hooksOf */.uj)(set)) {
            const field = handler.get('command');
            const argv = [field, ...handler.get('args').items].map(({ string: text = '' }) => ({
                text,
                raw: text,
            }));
            const commands = handler.get('args').exists ? [argv] : (0,shell/* splitCommands */.tK)(field.string ?? '');
            if (commands.some(([program]) => program?.text === 'cd'))
                continue;
            const scripts = commands.flatMap((words) => (0,shell/* scriptOf */.Fl)(words)?.word.text ?? []);
            const path = scripts.find((text) => /^\w.*[./]|^\./.test(text) &&
                (tree.isFile((0,base_paths/* join */.fj)(owner.directory, text)) || /^\.\/(?!node_modules|gradlew|mvnw)/.test(text)));
            if (path === undefined)
                continue;
            report({
                at: field.at,
                message: `${(0,phrases/* quote */.hD)(path)} is looked up in the user's project, not in the plugin`,
                hint: `Write \\"\${CLAUDE_PLUGIN_ROOT}/${(0,base_paths/* join */.fj)(path)}\\".`,
            });
        }
    },
});
const rootOutsidePlugin = (0,rule/* defineRule */.Km)({
    id: 'hook/root-outside-plugin',
    severity: 'error',
    summary: "A project's hook does not use ${CLAUDE_PLUGIN_ROOT}.",
    why: 'Claude Code refuses such a hook.',
    example: () => (0,examples/* settings */.W0)({
        hooks: { Stop: [{ hooks: [{ type: 'command', command: '"${CLAUDE_PLUGIN_ROOT}/done.sh"' }] }] },
    }),
    hooks(set, report) {
        for (const { handler } of set.project === undefined ? [] : (0,hooks/* hooksOf */.uj)(set)) {
            const field = [handler.get('command'), ...handler.get('args').items].find((each) => each.string?.includes('${CLAUDE_PLUGIN_ROOT}'));
            if (field)
                report({
                    at: field.at,
                    message: '${CLAUDE_PLUGIN_ROOT} exists only in a plugin',
                    hint: 'Use $CLAUDE_PROJECT_DIR.',
                });
        }
    },
});
const optionInShell = (0,rule/* defineRule */.Km)({
    id: 'hook/option-in-shell',
    severity: 'error',
    summary: '${user_config.NAME} is passed in args, not in a command line.',
    why: 'Claude Code will not hand an option to a shell, so the hook fails.',
    example: () => ({
        ...(0,examples/* hook */.A_)({ command: 'notify ${user_config.team}' }),
        ...(0,examples/* plugin */.IQ)({ userConfig: { team: { type: 'string', title: 'Team', description: 'Who to tell' } } }),
    }),
    hooks(set, report) {
        for (const { field, text } of shellCommands(set)) {
            if (!text.includes('${user_config.'))
                continue;
            report({
                at: field.at,
                message: '${user_config.…} cannot be used in a shell command',
                hint: 'Name the program in "command", and pass the option in "args".',
            });
        }
    },
});
const hookRules = [
    hook_invalid,
    hook_unknownKey,
    eventCase,
    unknownEvent,
    unsupportedType,
    timeout,
    rootQuoting,
    relativePath,
    rootOutsidePlugin,
    optionInShell,
];

;// CONCATENATED MODULE: ./src/rules/checks/json.ts


const json_invalid = (0,rule/* defineRule */.Km)({
    id: 'json/invalid',
    severity: 'error',
    summary: 'JSON files are strict JSON.',
    why: 'One comment or trailing comma, and Claude Code ignores the whole file.',
    example: () => ({ 'mcp/search.json': '{\n  "command": "search-server",\n}\n' }),
    json({ file, problem }, report) {
        if (!problem || problem.overLimit)
            return;
        report({
            at: file.at(problem.offset, problem.offset + 1),
            message: `invalid JSON: ${problem.message}`,
            hint: problem.hint,
        });
    },
});
const json_duplicateKey = (0,rule/* defineRule */.Km)({
    id: 'json/duplicate-key',
    severity: 'warning',
    summary: 'An object names each key once.',
    why: 'The last one wins, silently.',
    example: () => ({ 'mcp/search.json': '{\n  "command": "one",\n  "command": "two"\n}\n' }),
    json({ file, duplicates }, report) {
        for (const { key, start, end, winner } of duplicates) {
            report({
                at: file.at(start, end),
                message: `${(0,phrases/* quote */.hD)(key)} is set again later, so this value is discarded`,
                hint: `Keep either this or the one on line ${file.position(winner).line}.`,
            });
        }
    },
});
const jsonRules = [json_invalid, json_duplicateKey];

// EXTERNAL MODULE: ./src/rules/checks/layout.ts
var layout = __webpack_require__(6871);
// EXTERNAL MODULE: ./src/formats/markdown.ts
var markdown = __webpack_require__(6431);
;// CONCATENATED MODULE: ./src/rules/checks/link.ts





/** A slot in a template, or a bare word such as "url", names no file. */
function fileLinks({ body, path }) {
    return body.links
        .filter(({ text }) => /[./]/.test(text) && !/[{}<>$*[\]…]|\.\.\.|^www\.|(?:^|\/)path\/to\//.test(text))
        .map((link) => ({ ...link, target: (0,base_paths/* join */.fj)((0,base_paths/* parentOf */.gN)(path), (0,markdown/* linkPath */.O)(link.text)) }));
}
const broken = (0,rule/* defineRule */.Km)({
    id: 'link/broken',
    severity: 'warning',
    summary: 'A relative link leads to a file.',
    why: 'The model follows it, and finds nothing. Links in code, and links that look like a template, are not checked.',
    example: () => (0,examples/* skill */.YG)(examples/* GOOD_SKILL */.QC, 'Follow [the checklist](references/checklist.md).'),
    markdown(prompt, report, { tree }) {
        for (const { text, target, start, end } of fileLinks(prompt)) {
            const state = tree.targetOf(target);
            if (state !== 'missing' && state !== 'dangling')
                continue;
            // The link may be relative to the file behind a symbolic link, or to the root where a model works.
            const bases = [(0,base_paths/* parentOf */.gN)(tree.resolve(prompt.path).real), ...(prompt.layout === 'project' ? [''] : [])];
            if (bases.some((base) => /^(?:file|directory)$/.test(tree.targetOf((0,base_paths/* join */.fj)(base, (0,markdown/* linkPath */.O)(text))))))
                continue;
            const spelt = tree.respell(target);
            const hint = spelt
                ? `Letter case matters: the file is ${spelt}.`
                : (0,phrases/* didYouMean */.au)(target.split('/').pop() ?? '', tree.list((0,base_paths/* parentOf */.gN)(target)));
            report({
                at: prompt.file.at(start, end),
                message: `the link to ${(0,phrases/* quote */.hD)(text)} leads to no file`,
                hint: hint ?? 'Correct the path, or add the file.',
            });
        }
    },
});
const outside = (0,rule/* defineRule */.Km)({
    id: 'link/outside-skill',
    severity: 'notice',
    summary: "A skill's links stay inside its directory.",
    why: 'A skill that is installed alone leaves the rest of its repository behind.',
    example: () => ({ ...(0,examples/* skill */.YG)(examples/* GOOD_SKILL */.QC, 'Follow [the style](../../style.md).'), 'style.md': 'Be brief.\n' }),
    markdown(prompt, report, { tree }) {
        if (prompt.kind !== 'skill' || prompt.layout === 'project')
            return;
        for (const { text, target, start, end } of fileLinks(prompt)) {
            if ((0,base_paths/* isWithin */.UO)(target, prompt.plugin?.directory ?? prompt.directory ?? '') ||
                tree.targetOf(target) === 'missing')
                continue;
            report({
                at: prompt.file.at(start, end),
                message: `${(0,phrases/* quote */.hD)(text)} is not installed with the ${prompt.plugin ? 'plugin' : 'skill'}`,
                hint: 'Move the file inside, or put a symbolic link to it there.',
            });
        }
    },
});
const linkRules = [broken, outside];

// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/base/hosts.ts
var hosts = __webpack_require__(5994);
// EXTERNAL MODULE: ./src/catalog/server.ts
var server = __webpack_require__(6724);
;// CONCATENATED MODULE: ./src/rules/checks/mcp.ts









const URL = 'https://mcp.example.com/mcp';
function isWrapped({ layout, definition }) {
    return layout === 'aix' && definition.get('mcpServers').isMap;
}
function mcp_shapeOf(subject) {
    return isWrapped(subject)
        ? []
        : (0,shape/* checkShape */.e)(subject.layout === 'aix' ? 'aixServer' : 'server', subject.definition);
}
/** Whether a `command` is a whole command line. A path may hold a space too, so only clear cases count. */
function holdsArguments({ string: command = '' }) {
    const text = command.replace(/\$\{[^}]{0,200}\}/g, 'x').trim();
    return /^[\w.-]+\s/.test(text) || /\s--?[a-z]/.test(text);
}
const mcp_invalidField = (0,rule/* defineRule */.Km)({
    id: 'mcp/invalid-field',
    severity: 'error',
    summary: 'Each field of a server has the right type and value.',
    why: 'Otherwise the server is dropped.',
    example: () => (0,examples/* server */.E8)({ command: 'search-server', env: { PORT: 8080 } }),
    server: (subject, report) => (0,shapes/* reportInvalid */.q)(mcp_shapeOf(subject), report),
});
const mcp_unknownKey = (0,rule/* defineRule */.Km)({
    id: 'mcp/unknown-key',
    severity: 'warning',
    summary: 'A server holds only keys that are read.',
    why: 'A near miss of a known key is a warning, and so is "disabled", which Claude Code ignores. Any other is a notice.',
    example: () => (0,examples/* server */.E8)({ command: 'search-server', arg: ['--fast'] }),
    server(subject, report, { known }) {
        const problems = mcp_shapeOf(subject);
        const disabled = problems.find(({ kind, field }) => kind === 'unknown-key' && field.key === 'disabled' && field.value === true);
        if (disabled)
            report({
                at: disabled.at(),
                message: 'Claude Code ignores "disabled", and starts the server',
                hint: 'Remove the server instead.',
            });
        (0,shapes/* reportUnknownKeys */.T)(problems.filter((problem) => problem !== disabled), report, known, 'notice');
    },
});
const wrapper = (0,rule/* defineRule */.Km)({
    id: 'mcp/wrapper',
    severity: 'error',
    summary: 'A project\'s .mcp.json wraps its servers in "mcpServers", and mcp/NAME.json does not.',
    why: 'Otherwise no server is found. A plugin may use either form.',
    example: () => ({ '.mcp.json': (0,json/* formatJson */.IB)({ search: { command: 'search-server' } }) }),
    server(subject, report) {
        if (!isWrapped(subject))
            return;
        report({
            at: subject.definition.get('mcpServers').keyAt,
            message: 'a file in mcp/ holds one server, not a map of them',
            hint: "Move the server's fields to the top level, one file for each server.",
        });
    },
    serverFile({ root, layout }, report) {
        const map = root.get('mcpServers');
        const holder = map.exists ? map : root;
        if (holder.exists && !holder.isMap)
            report({
                at: holder.keyAt,
                message: 'the servers must be an object, by name',
                hint: 'Write { "mcpServers": { "name": { … } } }.',
            });
        const [first] = root.members.filter(({ key }) => key !== '$schema');
        if (layout === 'project' && !map.exists && first)
            report({
                at: first.keyAt,
                message: 'a project\'s servers must be under "mcpServers"',
                hint: 'Wrap them: { "mcpServers": { … } }.',
            });
    },
});
const noTarget = (0,rule/* defineRule */.Km)({
    id: 'mcp/missing-target',
    severity: 'error',
    summary: 'A local server has a command, and a remote one has a type and a URL.',
    why: 'Claude Code reads a server with no type as local. In mcp/NAME.json, a URL alone is enough.',
    example: () => (0,examples/* server */.E8)({ url: URL }),
    server(subject, report) {
        const { definition, layout } = subject;
        if (!definition.isMap ||
            isWrapped(subject) ||
            mcp_shapeOf(subject).some(({ kind, field }) => kind !== 'unknown-key' && /^(?:type|transport|command|url)$/.test(field.key)))
            return;
        const { transport, command, url } = (0,server/* specOf */.rI)(subject);
        const declared = ['type', 'transport'].map((key) => definition.get(key)).find((field) => field.string);
        if (layout !== 'aix' && !definition.get('type').exists && url !== undefined) {
            report({
                at: definition.get('url').keyAt,
                message: 'a server with a "url" needs a "type"',
                hint: `Add "type": "${transport}".`,
            });
        }
        else if (declared &&
            layout === 'aix' &&
            !definition.get(declared.string === 'stdio' ? 'command' : 'url').string) {
            const needed = declared.string === 'stdio' ? 'command' : 'url';
            report({
                at: declared.at,
                message: `a server of type ${declared.string ?? ''} needs a "${needed}"`,
                hint: `Add "${needed}", or change the type.`,
            });
        }
        else if (!command && !url) {
            report({
                at: definition.keyAt,
                message: 'the server has neither a "command" nor a "url"',
                hint: 'Add the program to start, or the address to connect to.',
            });
        }
    },
});
const both = (0,rule/* defineRule */.Km)({
    id: 'mcp/command-and-url',
    severity: 'warning',
    summary: 'A server has a command or a URL, not both.',
    why: 'Only one is used.',
    example: () => (0,examples/* aixServer */.so)({ command: 'search-server', url: URL }),
    server(subject, report) {
        const { definition } = subject;
        if (!definition.get('command').string || !definition.get('url').string)
            return;
        const unused = (0,server/* specOf */.rI)(subject).transport === 'stdio' ? 'url' : 'command';
        report({
            at: definition.get(unused).keyAt,
            message: `the server has both "command" and "url", and "${unused}" is ignored`,
            hint: 'Remove one.',
        });
    },
});
const badUrl = (0,rule/* defineRule */.Km)({
    id: 'mcp/invalid-url',
    severity: 'error',
    summary: 'The URL of a server is a URL.',
    why: 'One that holds a variable is not checked.',
    example: () => (0,examples/* server */.E8)({ type: 'http', url: 'mcp.example.com/mcp' }),
    server(subject, report) {
        const { url } = (0,server/* specOf */.rI)(subject);
        if (!url || /[${]/.test(url) || /^(?:https?|wss?):$/.test((0,hosts/* parseUrl */.D)(url)?.protocol ?? ''))
            return;
        report({
            at: subject.definition.get('url').at,
            message: `${(0,phrases/* quote */.hD)(url)} is not an HTTP or WebSocket URL`,
            hint: 'Start it with https:// or wss://.',
        });
    },
});
const commandLine = (0,rule/* defineRule */.Km)({
    id: 'mcp/arguments-in-command',
    severity: 'warning',
    summary: '"command" names one program.',
    why: 'No shell splits it, so its arguments belong in "args".',
    example: () => (0,examples/* server */.E8)({ command: 'npx -y search-server' }),
    server({ definition }, report) {
        const field = definition.get('command');
        if (holdsArguments(field))
            report({
                at: field.at,
                message: '"command" holds arguments, and is looked up as one program',
                hint: 'Move them to "args".',
            });
    },
});
const variable = (0,rule/* defineRule */.Km)({
    id: 'mcp/unexpanded-variable',
    severity: 'warning',
    summary: 'A variable is written ${NAME}, and exists where the server runs.',
    why: "Claude Code leaves $NAME and ${env:NAME} as they are. Nor does it expand ${CLAUDE_PLUGIN_ROOT} or ${CLAUDE_PROJECT_DIR} in a project's .mcp.json.",
    example: () => (0,examples/* server */.E8)({ command: 'search-server', env: { TOKEN: '$SEARCH_TOKEN' } }),
    server({ definition, layout }, report) {
        const values = ['env', 'headers', 'url'].flatMap((key) => definition.get(key).strings);
        for (const field of values) {
            const name = (/^(?:Bearer )?\$([A-Z_][A-Z\d_]*)$/.exec(field.string ?? '') ??
                (layout === 'aix' ? null : /\$\{env:(\w{1,200})\}/.exec(field.string ?? '')))?.[1];
            if (name)
                report({
                    at: field.at,
                    message: `Claude Code does not expand this spelling of ${name}`,
                    hint: `Write \${${name}}.`,
                });
        }
        const unset = layout === 'project' ? /\$\{CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR)\}/ : /\$\{CLAUDE_PLUGIN_ROOT\}/;
        for (const field of layout === 'plugin' ? [] : definition.strings) {
            const [name] = unset.exec(field.string ?? '') ?? [];
            if (name)
                report({
                    at: field.at,
                    message: `${name} is not expanded outside a plugin`,
                    hint: 'Use a path relative to the project.',
                });
        }
    },
});
const mcp_timeout = (0,rule/* defineRule */.Km)({
    id: 'mcp/timeout-unit',
    severity: 'warning',
    summary: "A server's timeout is in milliseconds.",
    why: 'One under 1000 is ignored.',
    example: () => (0,examples/* server */.E8)({ command: 'search-server', timeout: 30 }),
    server({ definition }, report) {
        const field = definition.get('timeout');
        if (typeof field.value !== 'number' || field.value >= 1000)
            return;
        report({
            at: field.at,
            message: `the timeout is in milliseconds, and ${field.value} is ignored`,
            hint: `Did you mean ${Math.max(1, field.value) * 1000}?`,
        });
    },
});
const reservedName = (0,rule/* defineRule */.Km)({
    id: 'mcp/reserved-name',
    severity: 'warning',
    summary: "A server's name is not one that Claude Code keeps for itself.",
    why: 'Such a server is skipped.',
    example: () => (0,examples/* aixServer */.so)({ name: 'workspace', command: 'search-server' }),
    server({ name, definition, layout }, report) {
        if (!facts/* RESERVED_SERVER_NAMES */.KL.includes(name))
            return;
        report({
            at: layout === 'aix' ? definition.get('name').at : definition.keyAt,
            message: `the name ${(0,phrases/* quote */.hD)(name)} is reserved by Claude Code`,
            hint: 'Rename the server.',
        });
    },
});
const mcpRules = [
    mcp_invalidField,
    mcp_unknownKey,
    wrapper,
    noTarget,
    both,
    badUrl,
    commandLine,
    variable,
    mcp_timeout,
    reservedName,
];

;// CONCATENATED MODULE: ./src/rules/checks/lsp.ts






const example = (fields) => (0,examples/* plugin */.IQ)({}, {
    '.lsp.json': (0,json/* formatJson */.IB)({ go: { command: 'gopls', extensionToLanguage: { '.go': 'go' }, ...fields } }),
});
const lsp_invalid = (0,rule/* defineRule */.Km)({
    id: 'lsp/invalid',
    severity: 'error',
    summary: 'A language server names one program and the extensions that it serves.',
    why: 'One bad entry voids the whole file.',
    example: () => example({ command: 'gopls serve' }),
    plugin({ languageServers }, report) {
        for (const servers of languageServers) {
            (0,shapes/* reportInvalid */.q)((0,shape/* checkShape */.e)('languageServers', servers), report);
            for (const field of servers.members.map((server) => server.get('command')).filter(holdsArguments)) {
                report({
                    at: field.at,
                    message: '"command" holds arguments, which voids every language server here',
                    hint: 'Move them to "args".',
                });
            }
        }
    },
});
const lsp_unknownKey = (0,rule/* defineRule */.Km)({
    id: 'lsp/unknown-key',
    severity: 'warning',
    summary: 'A language server holds only keys that Claude Code reads.',
    why: 'One unknown key voids the whole file.',
    example: () => example({ languages: ['go'] }),
    plugin({ languageServers }, report, { known }) {
        for (const servers of languageServers) {
            const problems = (0,shape/* checkShape */.e)('languageServers', servers).map((problem) => ({
                ...problem,
                message: `${problem.message} voids every language server here`,
            }));
            (0,shapes/* reportUnknownKeys */.T)(problems, report, known, 'warning');
        }
    },
});
const lspRules = [lsp_invalid, lsp_unknownKey];

// EXTERNAL MODULE: ./src/catalog/marketplace.ts
var marketplace = __webpack_require__(2484);
// EXTERNAL MODULE: ./src/catalog/plugin.ts
var catalog_plugin = __webpack_require__(220);
// EXTERNAL MODULE: ./src/rules/plugin-paths.ts
var plugin_paths = __webpack_require__(5929);
// EXTERNAL MODULE: ./src/rules/checks/plugin.ts
var checks_plugin = __webpack_require__(4594);
;// CONCATENATED MODULE: ./src/rules/checks/marketplace.ts













const AT_ROOT = { name: 'demo', source: './' };
const REMOTE = { name: 'demo', source: { source: 'github', repo: 'acme/demo' } };
function marketplace_shapeOf({ root }) {
    return (0,checks_plugin/* withoutInline */.s6)((0,shape/* checkShape */.e)('marketplace', root), 2);
}
function pathSourceProblem(subject, entry, tree) {
    const field = entry.get('source');
    const source = field.string ?? '';
    if (/^[a-z+]+:\/\/|^[\w.-]+@[\w.-]+:/.test(source)) {
        return {
            at: field.at,
            message: 'a URL is not a source by itself',
            hint: 'Write { "source": "url", "url": … }.',
        };
    }
    const pluginRoot = subject.root.get('metadata', 'pluginRoot').string;
    const isBareName = pluginRoot !== undefined && /^\w[\w.-]*$/.test(source);
    const malformed = isBareName ? undefined : (0,plugin_paths/* malformedPath */.f)(field, 'marketplace');
    // "owner/repo" reads like a path that lacks its "./", but adding one would not help.
    if (malformed?.fix && !tree.isDirectory((0,base_paths/* join */.fj)(subject.directory, source))) {
        return {
            ...malformed,
            fix: undefined,
            hint: 'Start a local path with "./". For a repository, write { "source": "github", "repo": … }.',
        };
    }
    const path = (0,marketplace/* sourceDirectory */.x)(subject, entry);
    if (malformed || path === undefined)
        return malformed;
    if (tree.isFile(path))
        return {
            at: field.at,
            message: `the source ${(0,phrases/* quote */.hD)(source)} is a file`,
            hint: "Name the plugin's directory.",
        };
    const absent = (0,plugin_paths/* absentPath */.N)(field, path, tree);
    const isUnderRoot = pluginRoot !== undefined && tree.isDirectory((0,base_paths/* join */.fj)(subject.directory, pluginRoot, source));
    return absent && isUnderRoot
        ? { ...absent, hint: `pluginRoot applies only to a bare name. Write "${(0,base_paths/* join */.fj)(source)}".` }
        : absent;
}
function remoteSourceProblem(source) {
    const path = source.get('path');
    if (path.string !== undefined && (path.string.startsWith('/') || !(0,base_paths/* isWithin */.UO)((0,base_paths/* join */.fj)(path.string), ''))) {
        return {
            at: path.at,
            message: `the path ${(0,phrases/* quote */.hD)(path.string)} leaves its repository`,
            hint: 'Write it from the root of that repository.',
        };
    }
    const host = source.get('source').string === 'archive'
        ? (0,hosts/* parseUrl */.D)(source.get('url').string ?? '')?.hostname
        : undefined;
    if (host === undefined || !((0,hosts/* isLoopback */.U)(host) || host.startsWith('169.254.')))
        return undefined;
    return {
        at: source.get('url').at,
        message: 'an archive cannot come from a loopback or link-local address',
        hint: 'Publish it on a host that users can reach.',
    };
}
const marketplace_invalidField = (0,rule/* defineRule */.Km)({
    id: 'marketplace/invalid-field',
    severity: 'error',
    summary: 'marketplace.json has a name, an owner and plugins, and each field and source has the right shape.',
    why: 'A fault at the top stops the marketplace from being added; one in an entry stops that plugin from being installed.',
    example: () => (0,examples/* marketplace */.gp)([{ name: 'demo', source: { source: 'git', url: 'https://example.com/demo.git' } }]),
    marketplace: (subject, report) => (0,shapes/* reportInvalid */.q)(marketplace_shapeOf(subject), report),
});
const marketplace_unknownKey = (0,rule/* defineRule */.Km)({
    id: 'marketplace/unknown-key',
    severity: 'warning',
    summary: 'marketplace.json holds only keys that Claude Code reads.',
    why: 'A near miss of a known key is a warning; any other is a notice.',
    example: () => (0,examples/* marketplace */.gp)([{ ...REMOTE, catagory: 'review' }]),
    marketplace: (subject, report, { known }) => (0,shapes/* reportUnknownKeys */.T)(marketplace_shapeOf(subject), report, known, 'notice'),
});
const marketplace_badName = (0,rule/* defineRule */.Km)({
    id: 'marketplace/invalid-name',
    severity: 'error',
    summary: 'The names of a marketplace and of its entries are kebab-case.',
    why: 'A name with a space or a symbol cannot be installed. Capitals, dots and underscores work, and are a warning.',
    example: () => (0,examples/* marketplace */.gp)([REMOTE], { name: 'Team Tools' }),
    marketplace({ root, entries }, report) {
        // Where plugin.json has the same name, it is reported there.
        const own = entries.filter(({ field, plugin: local }) => local?.manifest?.get('name').value !== field.get('name').value);
        for (const holder of [root, ...own.map(({ field }) => field)]) {
            const problem = (0,checks_plugin/* nameProblem */.rH)(holder.get('name'));
            if (problem)
                report(problem);
        }
    },
});
const marketplace_reservedName = (0,rule/* defineRule */.Km)({
    id: 'marketplace/reserved-name',
    severity: 'error',
    summary: "A marketplace's name is not one that Claude Code keeps for itself.",
    why: "Some names are always refused. Anthropic's own, and their lookalikes, can be added only from its GitHub organisation, which is a warning.",
    example: () => (0,examples/* marketplace */.gp)([REMOTE], { name: 'builtin' }),
    marketplace({ root }, report) {
        const field = root.get('name');
        const name = field.string ?? '';
        if (facts/* REFUSED_MARKETPLACE */.nO.test(name))
            report({
                at: field.at,
                message: `Claude Code refuses the name ${(0,phrases/* quote */.hD)(name)}`,
                hint: 'Rename the marketplace.',
            });
        else if (facts/* RESERVED_MARKETPLACES */.yJ.includes(name.toLowerCase()) || facts/* LOOKALIKE_MARKETPLACE */.Uc.test(name)) {
            report({
                at: field.at,
                message: `name ${(0,phrases/* quote */.hD)(name)} is reserved for Anthropic`,
                hint: 'Rename the marketplace, unless it is theirs.',
                severity: 'warning',
            });
        }
    },
});
const marketplace_empty = (0,rule/* defineRule */.Km)({
    id: 'marketplace/empty',
    severity: 'warning',
    summary: 'A marketplace lists a plugin.',
    why: 'It offers nothing.',
    example: () => (0,examples/* marketplace */.gp)([]),
    marketplace({ root, entries }, report) {
        const field = root.get('plugins');
        if (Array.isArray(field.value) && entries.length === 0)
            report({
                at: field.keyAt,
                message: 'the marketplace lists no plugin',
                hint: 'Add one with `aix plugin init NAME`.',
            });
    },
});
const duplicate = (0,rule/* defineRule */.Km)({
    id: 'marketplace/duplicate-entry',
    severity: 'error',
    summary: 'Each entry has a name of its own.',
    why: 'Only one of the two can be installed.',
    example: () => (0,examples/* marketplace */.gp)([REMOTE, REMOTE]),
    marketplace({ entries }, report) {
        const names = entries.map(({ field }) => field.get('name')).filter((name) => name.string !== undefined);
        for (const [first, ...others] of (0,collections/* groupBy */.$z)(names, (name) => name.string).values()) {
            for (const { at, string: name = '' } of others) {
                report({
                    at,
                    message: `the plugin ${(0,phrases/* quote */.hD)(name)} is listed twice`,
                    hint: `Rename this entry or the one on line ${first.file.position(first.at.start ?? 0).line}.`,
                });
            }
        }
    },
});
const badSource = (0,rule/* defineRule */.Km)({
    id: 'marketplace/invalid-source',
    severity: 'error',
    summary: 'A local source starts with "./", stays in the marketplace, and is a directory.',
    why: 'Otherwise the plugin cannot be installed. With `metadata.pluginRoot`, a bare name is looked up there.',
    example: () => (0,examples/* marketplace */.gp)([{ name: 'demo', source: './plugins/demo' }]),
    fixable: true,
    marketplace(subject, report, { tree }) {
        const pluginRoot = subject.root.get('metadata', 'pluginRoot');
        const problems = subject.entries.map(({ field }) => field.get('source').string === undefined
            ? remoteSourceProblem(field.get('source'))
            : pathSourceProblem(subject, field, tree));
        const rootProblem = /^\/|\\|(?:^|\/)\.\.(?:\/|$)/.test(pluginRoot.string ?? '')
            ? (0,plugin_paths/* malformedPath */.f)(pluginRoot, 'marketplace')
            : undefined;
        for (const problem of [rootProblem, ...problems])
            if (problem)
                report(problem);
    },
});
const mismatch = (0,rule/* defineRule */.Km)({
    id: 'marketplace/manifest-mismatch',
    severity: 'warning',
    summary: 'An entry agrees with plugin.json on the name and the version.',
    why: "The entry's name is what users install, and the manifest's prefixes the commands. The manifest's version wins.",
    example: () => ({ ...(0,examples/* marketplace */.gp)([{ ...AT_ROOT, version: '2.0.0' }]), ...(0,examples/* plugin */.IQ)({ version: '1.0.0' }) }),
    marketplace({ entries }, report) {
        for (const { field: entry, plugin: local } of entries) {
            for (const key of ['name', 'version']) {
                const [ours, theirs] = [entry.get(key).string, local?.manifest?.get(key).string];
                if (ours === undefined || theirs === undefined || ours === theirs)
                    continue;
                const hint = key === 'name'
                    ? 'Use one name in both.'
                    : "plugin.json's version wins. Remove this one, or make them equal.";
                report({
                    at: entry.get(key).at,
                    message: `${key} ${(0,phrases/* quote */.hD)(ours)} differs from ${(0,phrases/* quote */.hD)(theirs)} in ${local?.path ?? ''}`,
                    hint,
                });
            }
        }
    },
});
const strictConflict = (0,rule/* defineRule */.Km)({
    id: 'marketplace/strict-conflict',
    severity: 'error',
    summary: 'With "strict": false, an entry lists components only if there is no plugin.json.',
    why: 'Claude Code will not load a plugin that has two manifests.',
    example: () => ({
        ...(0,examples/* marketplace */.gp)([{ ...AT_ROOT, strict: false, commands: './commands' }]),
        ...(0,examples/* plugin */.IQ)({}, (0,examples/* command */.G5)('description: Reviews.')),
    }),
    marketplace({ entries }, report) {
        for (const { field, plugin: local } of entries) {
            const keys = catalog_plugin/* COMPONENT_KEYS */.Zs.filter((key) => field.get(key).exists && !/Servers$/.test(key));
            if (field.get('strict').value !== false || !local?.manifest || keys.length === 0)
                continue;
            const message = `with "strict": false, the entry's ${(0,phrases/* enumerate */.HL)(keys)} conflict with ${local.path}`;
            report({
                at: field.get('strict').keyAt,
                message,
                hint: 'Remove "strict", or keep the components in one of the two.',
            });
        }
    },
});
const entryHooks = (0,rule/* defineRule */.Km)({
    id: 'marketplace/hooks-path',
    severity: 'error',
    summary: 'An entry writes its hooks inline.',
    why: 'A path there is a load error.',
    example: () => (0,examples/* marketplace */.gp)([{ ...REMOTE, hooks: './hooks/hooks.json' }]),
    marketplace({ entries }, report) {
        for (const hooks of entries.flatMap(({ field }) => field.get('hooks').oneOrMany)) {
            if (hooks.string === undefined)
                continue;
            report({
                at: hooks.at,
                message: "an entry's hooks cannot be a path",
                hint: 'Write them inline, or name the file in plugin.json. hooks/hooks.json loads by itself.',
            });
        }
    },
});
const marketplaceRules = [
    marketplace_invalidField,
    marketplace_unknownKey,
    marketplace_badName,
    marketplace_reservedName,
    marketplace_empty,
    duplicate,
    badSource,
    mismatch,
    strictConflict,
    entryHooks,
];

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
;// CONCATENATED MODULE: ./src/rules/checks/matcher.ts








/** A matcher of only these characters is a list of exact names; any other is a regular expression. */
const EXACT = /^[\w ,|-]+$/;
function matchersOf(set) {
    return (0,hooks/* groupsOf */.c1)(set).flatMap(({ event, group }) => {
        const field = group.get('matcher');
        return field.string && field.string !== '*' && field.string !== '.*'
            ? [{ event, field, text: field.string }]
            : [];
    });
}
/** The pattern is compiled and never run: one from a repository could take any time to match. */
function syntaxError(pattern) {
    try {
        new RegExp(pattern);
        return undefined;
    }
    catch (error) {
        return (0,errors/* messageOf */.bD)(error).split(': ').pop()?.toLowerCase();
    }
}
function neverMatches(event, name, extraTools) {
    const values = (0,collections/* own */.ZV)(facts/* MATCHER_VALUES */.iK, event);
    if (values && !values.includes(name)) {
        return {
            message: `${event} never has the value ${(0,phrases/* quote */.hD)(name)}`,
            hint: (0,phrases/* didYouMean */.au)(name, values) ?? `Its values are ${(0,phrases/* enumerate */.HL)(values)}.`,
        };
    }
    if (!facts/* TOOL_EVENTS */.pk.includes(event) || facts/* TOOLS */.It.includes(name) || extraTools.includes(name))
        return undefined;
    if ((0,tools/* mcpTool */.J2)(name)?.tool === '*')
        return {
            message: `${(0,phrases/* quote */.hD)(name)} is compared exactly, and names no tool`,
            hint: `Write "${name.replace(/_+$/, '')}__.*".`,
        };
    const tool = (0,tools/* mcpTool */.J2)(name) ? undefined : (0,phrases/* closest */.kp)(name, facts/* TOOLS */.It);
    return tool === undefined
        ? undefined
        : { message: `no tool is named ${(0,phrases/* quote */.hD)(name)}`, hint: `Did you mean "${tool}"?` };
}
const matcher_invalid = (0,rule/* defineRule */.Km)({
    id: 'hook/invalid-matcher',
    severity: 'error',
    summary: 'A matcher that is a regular expression compiles.',
    why: 'Otherwise the hook never fires.',
    example: () => (0,examples/* hook */.A_)({}, 'PreToolUse', 'Edit|(Write'),
    hooks(set, report) {
        for (const { event, field, text } of matchersOf(set)) {
            const error = facts/* EVENTS_WITHOUT_MATCHER */.af.includes(event) ? undefined : syntaxError(text);
            if (error)
                report({
                    at: field.at,
                    message: `the matcher ${(0,phrases/* quote */.hD)(text)} is not a regular expression: ${error}`,
                    hint: 'Correct it. For "anything", write ".*".',
                });
        }
    },
});
const dead = (0,rule/* defineRule */.Km)({
    id: 'hook/dead-matcher',
    severity: 'warning',
    summary: 'A matcher can match.',
    why: 'It sees only the name of the tool, or the value of the event, and plain words are compared exactly.',
    example: () => (0,examples/* hook */.A_)({}, 'PreToolUse', 'Bash(git commit:*)'),
    hooks(set, report, { known }) {
        for (const { event, field, text } of matchersOf(set)) {
            const tool = /^(\w+)\(.*[^\w|?:()].*\)$/.exec(text.slice(0, 300))?.[1];
            if (tool && facts/* TOOLS */.It.includes(tool) && facts/* TOOL_EVENTS */.pk.includes(event) && !syntaxError(text)) {
                report({
                    at: field.at,
                    message: `a matcher sees only the tool's name, so ${(0,phrases/* quote */.hD)(text)} never matches`,
                    hint: `Match "${tool}", and put the rule in the handler's "if".`,
                });
            }
            for (const name of EXACT.test(text) ? text.split(/[,|]/) : []) {
                const problem = name.trim() === '' ? undefined : neverMatches(event, name.trim(), known.tools ?? []);
                if (problem)
                    report({ at: field.at, ...problem });
            }
        }
    },
});
const ignored = (0,rule/* defineRule */.Km)({
    id: 'hook/ignored-matcher',
    severity: 'warning',
    summary: 'Only an event that takes a matcher has one.',
    why: 'On the others the hook fires every time.',
    example: () => (0,examples/* hook */.A_)({}, 'Stop', 'Bash'),
    hooks(set, report) {
        for (const { event, field } of matchersOf(set)) {
            if (facts/* EVENTS_WITHOUT_MATCHER */.af.includes(event))
                report({
                    at: field.at,
                    message: `${event} ignores matchers, so this hook always fires`,
                    hint: 'Remove the matcher, and filter in the hook itself.',
                });
        }
    },
});
const matcherRules = [matcher_invalid, dead, ignored];

;// CONCATENATED MODULE: ./src/rules/checks/organisation.ts







const MOST_COMMANDS = 15;
const MOST_HOOKS = 10;
const manyCommands = (0,rule/* defineRule */.Km)({
    id: 'organisation/many-commands',
    severity: 'notice',
    summary: `A folder holds at most ${MOST_COMMANDS} commands.`,
    why: 'A long flat list is hard to find things in.',
    example: () => (0,examples/* plugin */.IQ)({}, Object.fromEntries(Array.from({ length: MOST_COMMANDS + 1 }, (_, index) => [
        `commands/step-${index + 1}.md`,
        'Do it.\n',
    ]))),
    names(names, report) {
        const commands = names.map(({ found }) => found).filter(({ kind }) => kind === 'command');
        for (const [folder, group] of (0,collections/* groupBy */.$z)(commands, ({ directory, path }) => (0,base_paths/* parentOf */.gN)(directory ?? path))) {
            if (group.length <= MOST_COMMANDS)
                continue;
            const hint = group[0].layout === 'aix'
                ? 'Consider splitting them into plugins.'
                : 'Group them in subfolders, which become namespaces.';
            report({
                at: { path: group[0].path },
                message: `${folder} holds ${group.length} commands in one flat list`,
                hint,
            });
        }
    },
});
const manyHooks = (0,rule/* defineRule */.Km)({
    id: 'organisation/many-hooks',
    severity: 'notice',
    summary: `A file holds at most ${MOST_HOOKS} hooks.`,
    why: 'Each one slows the session, and a long file is hard to review.',
    example: () => (0,examples/* plugin */.IQ)({}, {
        'hooks/hooks.json': (0,json/* formatJson */.IB)({
            hooks: { Stop: [{ hooks: Array(MOST_HOOKS + 1).fill({ type: 'command', command: 'true' }) }] },
        }),
    }),
    hooks(set, report) {
        const { length } = (0,hooks/* hooksOf */.uj)(set);
        if (length > MOST_HOOKS)
            report({
                at: set.events.keyAt,
                message: `${length} hooks are in one file`,
                hint: 'Split them by purpose. A plugin can list several files under "hooks".',
            });
    },
});
const shadowed = (0,rule/* defineRule */.Km)({
    id: 'organisation/shadowed-command',
    severity: 'notice',
    summary: 'A command does not share its name with a skill.',
    why: 'Claude Code then runs the skill. Both are installed all the same.',
    example: () => ({ ...(0,examples/* skill */.YG)(), ...(0,examples/* command */.G5)('description: Reviews a change.') }),
    names(names, report) {
        const skills = new Set(names.filter(({ found }) => found.kind === 'skill').map(({ found, name }) => `${found.scope} ${name}`));
        for (const { found, name } of names) {
            if (found.kind !== 'command' || !skills.has(`${found.scope} ${name}`))
                continue;
            report({
                at: { path: found.path },
                message: `the skill ${(0,phrases/* quote */.hD)(name)} hides this command in Claude Code`,
                hint: 'Rename either, if both are to be used.',
            });
        }
    },
});
const organisationRules = [manyCommands, manyHooks, shadowed];

// EXTERNAL MODULE: ./src/catalog/offers.ts
var offers = __webpack_require__(5028);
// EXTERNAL MODULE: ./src/platforms/index.ts + 6 modules
var src_platforms = __webpack_require__(2339);
// EXTERNAL MODULE: ./src/platforms/translate.ts + 3 modules
var translate = __webpack_require__(2397);
;// CONCATENATED MODULE: ./src/rules/checks/portability.ts







function reportLosses(resource, report, { tree, platforms }) {
    if (platforms.length === 0)
        return;
    const target = { tree, platforms, skills: new Set(), lossesOnly: true };
    const name = (0,offers/* installName */.tb)(resource);
    const { losses } = resource.kind === 'plugin'
        ? (0,translate/* translatePlugin */.sQ)(resource, name, target)
        : (0,translate/* translatePart */.y2)(resource, name, resource.plugin ? (0,translate/* partsTarget */.O)(target) : target);
    const label = `${resource.kind} ${(0,offers/* qualifiedName */.OL)({ name, plugin: resource.kind === 'plugin' ? undefined : resource.plugin?.name })}`;
    for (const [predicate, group] of (0,collections/* groupBy */.$z)(losses, (loss) => loss.predicate)) {
        const ids = group.map(({ platform }) => platform);
        report({
            at: group[0].at(),
            message: (0,src_platforms/* lossSentence */.Fz)(ids, predicate),
            hint: 'docs/platforms.md lists what each assistant can take.',
            portability: { resource: label, platforms: ids },
        });
    }
}
const loss = (0,rule/* defineRule */.Km)({
    id: 'portability/loss',
    severity: 'warning',
    summary: 'A resource reaches each chosen assistant whole.',
    why: 'These come from the translators that `aix sync` installs with. They run only with `--platform`, or `platforms` in aix.yaml.',
    example: () => ({
        ...(0,examples/* aixServer */.so)({ type: 'sse', url: 'https://mcp.example.com/sse' }),
        'aix.yaml': 'platforms: [codex]\n',
    }),
    prompt: reportLosses,
    plugin: reportLosses,
    server(server, report, context) {
        const problems = (0,shape/* checkShape */.e)(server.layout === 'aix' ? 'aixServer' : 'server', server.definition);
        if (problems.every(({ kind }) => kind === 'unknown-key'))
            reportLosses(server, report, context);
    },
});
const goCli = (0,rule/* defineRule */.Km)({
    id: 'portability/go-cli',
    severity: 'notice',
    summary: 'A resource in the aix layout can also be installed by the Go aix CLI.',
    why: 'That tool has limits that this one does not share.',
    example: () => (0,examples/* skill */.YG)(`${examples/* GOOD_SKILL */.QC}\ncompatibility: Needs git.`),
    prompt({ layout, kind, fields }, report) {
        if (layout !== 'aix' || kind === 'agent')
            return;
        const limits = [
            [fields.get('compatibility'), fields.get('compatibility').string !== undefined, 'Write it as a list.'],
            [fields.get('argument-hint'), Array.isArray(fields.get('argument-hint').value), 'Put it in quotes.'],
            [
                fields.get('metadata'),
                fields.get('metadata').members.some(({ value }) => typeof value === 'object' && value !== null),
                'Keep its values flat.',
            ],
            [fields.get('name'), /^\d/.test(fields.get('name').string ?? ''), 'Start it with a letter.'],
        ];
        for (const [field, isPast, hint] of limits) {
            if (isPast)
                report({
                    at: field.keyAt,
                    message: `the Go aix CLI cannot install this form of "${field.key}"`,
                    hint,
                });
        }
    },
    server({ layout, definition }, report) {
        const field = definition.get('transport');
        if (layout !== 'aix' || !/^(?:http|streamable-http|ws)$/.test(field.string ?? ''))
            return;
        report({
            at: field.at,
            message: `the Go aix CLI does not know the transport "${field.string ?? ''}"`,
            hint: 'Write it under "type", which that tool ignores.',
        });
    },
    folder({ owner, paths }, report, { tree }) {
        const link = owner.kind === 'skill' && owner.layout === 'aix'
            ? paths.find((path) => tree.entries.get(path) !== 'file')
            : undefined;
        if (link)
            report({
                at: { path: link },
                message: 'the Go aix CLI refuses a skill that holds a symbolic link',
                hint: 'Replace the link with the file.',
            });
    },
});
const portabilityRules = [loss, goCli];

// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
;// CONCATENATED MODULE: ./src/rules/credentials.ts
// Finds credentials that are written into a config as plain values.


const URL_PASSWORD = /:\/\/([^\s/@:]{0,200}):([^\s/@]{1,200})@([^\s/:?"']{1,200})/;
/** NAME=value, "Name: value", --name value and ?name=value. */
const ASSIGNED = /(?<![\w-])([\w-]{3,64})(?:=|: ?| (?<=--[\w-]{1,62} ))["']?((?:(?:bearer|basic|token) )?[^\s"'&]{8,500})/gi;
function judge(name, written) {
    // A default is committed like any other value.
    const value = written.replace(/^(?:bearer|basic|token) /i, '').replace(/^\$\{\w+:-(.*)\}$/, '$1');
    if (!(0,secrets/* isSecretName */.eh)(name))
        return undefined;
    if ((0,secrets/* looksRandom */.EZ)(value))
        return true;
    const isPassword = /passw|pwd/i.test(name) &&
        /^[^\s/~.]\S{7,}$/.test(value) &&
        !(0,secrets/* isPlaceholder */.wK)(value) &&
        !/passw|secret/i.test(value);
    return isPassword ? false : undefined;
}
function inText(field, name) {
    const text = field.string ?? '';
    // A token that its issuer's prefix gives away has a rule of its own.
    if ((0,secrets/* findTokens */.GY)(text).length > 0)
        return undefined;
    const [, user, password, host = ''] = URL_PASSWORD.exec(text) ?? [];
    if (password !== undefined &&
        !(0,secrets/* isPlaceholder */.wK)(password) &&
        !/^(?:pass|password|pwd|secret)$/i.test(password)) {
        return {
            field,
            what: 'the URL holds a password',
            certain: (0,secrets/* looksRandom */.EZ)(password) || (password !== user && !(0,hosts/* isLoopback */.U)(host)),
        };
    }
    const candidates = [
        [name, text],
        ...[...text.matchAll(ASSIGNED)].map(([, key = '', value = '']) => [key, value]),
    ];
    for (const [key = '', value = ''] of candidates) {
        const certain = judge(key, value);
        if (certain !== undefined)
            return { field, what: `${key} holds a literal credential`, certain };
    }
    return undefined;
}
function credentialsIn(config) {
    return config.strings.flatMap((field) => {
        const index = field.path.at(-1);
        // In a list of arguments, the flag before a value names it.
        const before = typeof index === 'number'
            ? config.get(...field.path.slice(config.path.length, -1), index - 1).string
            : undefined;
        return inText(field, before?.startsWith('-') && !before.includes('=') ? before : field.key) ?? [];
    });
}

;// CONCATENATED MODULE: ./src/rules/checks/safety.ts







const REVOKE = 'Revoke it, and refer to a variable such as ${TOKEN} instead.';
const HIDDEN = /[\u202a-\u202e\u2066-\u2069]|\udb40[\udc00-\udc7f]/;
/** A flag such as Scotland's is the one honest use of tag characters, so it is matched first, and passed. */
const HIDDEN_RUNS = /\u{1f3f4}[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{4,6}\u{e007f}|([\u{e0000}-\u{e007f}]+)|([\u202d\u202e])|[\u202a\u202b\u2066-\u2068]/gu;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
function reportCredentials(configs, report) {
    for (const { field, what, certain } of configs.flatMap(credentialsIn)) {
        report({
            at: field.at,
            message: what,
            hint: REVOKE,
            severity: certain ? 'error' : 'warning',
            secret: true,
        });
    }
}
function reportPlainUrls(fields, report) {
    for (const field of fields) {
        const url = (0,hosts/* parseUrl */.D)(field.string ?? '');
        if (!url ||
            !/^(?:http|ws):$/.test(url.protocol) ||
            (0,hosts/* isLoopback */.U)(url.hostname) ||
            /[$%]|^host\.docker\.internal$/.test(url.hostname))
            continue;
        report({
            at: field.at,
            message: `traffic to ${url.hostname} is not encrypted`,
            hint: `Use ${url.protocol.slice(0, -1)}s://.`,
        });
    }
}
const literalCredential = (0,rule/* defineRule */.Km)({
    id: 'safety/literal-credential',
    severity: 'error',
    summary: 'No config holds a credential as a plain value.',
    why: 'Everyone who installs the resource gets it. A password that may be a local default is a warning. The value is never printed.',
    example: () => (0,examples/* server */.E8)({ command: 'search-server', env: { API_TOKEN: 'made4Up7Key2For9The5Docs' } }),
    server: ({ definition }, report) => reportCredentials([definition], report),
    hooks: ({ events }, report) => reportCredentials([events], report),
    plugin: ({ languageServers }, report) => reportCredentials(languageServers, report),
    marketplace: ({ entries }, report) => reportCredentials(entries.map(({ field }) => field.get('source')), report),
    settings: (root, report) => reportCredentials(['env', 'extraKnownMarketplaces', 'additionalMarketplaces'].map((key) => root.get(key)), report),
    agent: ({ fields }, report) => reportCredentials([fields.get('mcpServers')], report),
});
const token = (0,rule/* defineRule */.Km)({
    id: 'safety/token',
    severity: 'error',
    summary: 'No file of a resource holds a recognisable token or private key.',
    why: 'Tokens of GitHub, GitLab, Anthropic, OpenAI, AWS, Google, Slack, Stripe, npm and Hugging Face are known by their form. Obvious placeholders pass. The value is never printed.',
    example: () => (0,examples/* skill */.YG)(examples/* GOOD_SKILL */.QC, `Sign in with ${['glpat', 'made4Up7Key2For9TheDocs'].join('-')}.`),
    text(file, report) {
        for (const { name, start, end } of (0,secrets/* findTokens */.GY)(file.text)) {
            report({
                at: file.at(start, end),
                message: `this looks like a real ${name}`,
                hint: REVOKE,
                secret: true,
            });
        }
    },
});
const insecureUrl = (0,rule/* defineRule */.Km)({
    id: 'safety/insecure-url',
    severity: 'warning',
    summary: 'Remote servers, hooks and sources use https or wss.',
    why: 'Otherwise prompts and tokens cross the network in the clear. Loopback addresses pass.',
    example: () => (0,examples/* server */.E8)({ type: 'http', url: 'http://mcp.example.com/mcp' }),
    server: ({ definition }, report) => reportPlainUrls([definition.get('url')], report),
    hooks: (set, report) => reportPlainUrls((0,hooks/* hooksOf */.uj)(set).map(({ handler }) => handler.get('url')), report),
    marketplace: ({ entries }, report) => reportPlainUrls(entries
        .map(({ field }) => field.get('source'))
        .filter((source) => source.get('source').string !== 'archive')
        .map((source) => source.get('url')), report),
    settings: (root, report) => reportPlainUrls(root.get('extraKnownMarketplaces').members.map((entry) => entry.get('source', 'url')), report),
});
const hiddenUnicode = (0,rule/* defineRule */.Km)({
    id: 'safety/hidden-unicode',
    severity: 'error',
    summary: 'No text is hidden from reviewers.',
    why: 'A model reads tag characters that no editor shows, and a bidirectional override makes text read differently from how it looks. Other direction controls are a warning, and pass on a line with right-to-left text. Emoji pass.',
    example: () => (0,examples/* skill */.YG)(examples/* GOOD_SKILL */.QC, 'Review the change.\u{e0068}\u{e0069}'),
    text(file, report) {
        const { text } = file;
        if (!HIDDEN.test(text))
            return;
        let line = { end: -1, isRightToLeft: false, isReported: false };
        for (const { 0: run, 1: tags, 2: override, index } of text.matchAll(HIDDEN_RUNS)) {
            if (index > line.end) {
                const end = (0,formats_text/* lineEnd */.kd)(text, index);
                line = {
                    end,
                    isRightToLeft: RIGHT_TO_LEFT.test(text.slice((0,formats_text/* lineStart */.PT)(text, index), end)),
                    isReported: false,
                };
            }
            const isGrave = (tags ?? override) !== undefined;
            if (line.isReported || run.startsWith('\u{1f3f4}') || (!isGrave && line.isRightToLeft))
                continue;
            line.isReported = isGrave;
            const code = `U+${(run.codePointAt(0) ?? 0).toString(16).toUpperCase()}`;
            const message = tags
                ? `invisible tag characters (${code}) hide text here`
                : `a bidirectional control (${code}) changes how this line is shown`;
            report({
                at: file.at(index, index + run.length),
                message,
                hint: 'Remove it, and find out how it got here.',
                severity: isGrave ? 'error' : 'warning',
            });
        }
    },
});
const safetyRules = [literalCredential, token, insecureUrl, hiddenUnicode];

// EXTERNAL MODULE: ./src/rules/checks/script.ts
var script = __webpack_require__(5922);
;// CONCATENATED MODULE: ./src/rules/checks/settings.ts






const TEAM_KEYS = ['enabledPlugins', 'extraKnownMarketplaces', 'additionalMarketplaces', 'hooks'];
const settings_invalid = (0,rule/* defineRule */.Km)({
    id: 'settings/invalid-field',
    severity: 'error',
    summary: 'enabledPlugins and extraKnownMarketplaces have the right shape.',
    why: '`claude plugin validate` does not read this file, and a fault leaves the team without its plugins.',
    example: () => (0,examples/* settings */.W0)({ enabledPlugins: ['demo@team'] }),
    settings(root, report) {
        // Hooks have rules of their own.
        (0,shapes/* reportInvalid */.q)((0,shape/* checkShape */.e)('settings', root).filter(({ field }) => field.path[0] !== 'hooks'), report);
    },
});
const settings_misspeltKey = (0,rule/* defineRule */.Km)({
    id: 'settings/misspelt-key',
    severity: 'warning',
    summary: 'A key is not a near miss of a team key.',
    why: 'It is ignored. The many other keys of this file are not checked.',
    example: () => (0,examples/* settings */.W0)({ enabledPlugin: { 'demo@team': true } }),
    settings(root, report, { known }) {
        for (const field of root.members) {
            const meant = TEAM_KEYS.includes(field.key) || known.keys?.includes(field.key)
                ? undefined
                : (0,phrases/* closest */.kp)(field.key, TEAM_KEYS);
            if (meant)
                report({
                    at: field.keyAt,
                    message: `unknown key ${(0,phrases/* quote */.hD)(field.key)} has no effect`,
                    hint: `Did you mean "${meant}"?`,
                });
        }
    },
});
const pluginId = (0,rule/* defineRule */.Km)({
    id: 'settings/plugin-id',
    severity: 'warning',
    summary: 'An enabled plugin is "plugin@marketplace", from a marketplace that the file declares.',
    why: 'Without the marketplace it names nothing. Users may have added an undeclared one themselves, so that is a notice.',
    example: () => (0,examples/* settings */.W0)({ enabledPlugins: { demo: true } }),
    settings(root, report) {
        const declared = ['extraKnownMarketplaces', 'additionalMarketplaces'].flatMap((key) => root.get(key).members.map((member) => member.key));
        for (const field of root.get('enabledPlugins').members) {
            const market = /^[^@]+@([^@]+)$/.exec(field.key)?.[1];
            if (market === undefined) {
                report({
                    at: field.keyAt,
                    message: `${(0,phrases/* quote */.hD)(field.key)} names no marketplace`,
                    hint: 'Write "plugin@marketplace".',
                });
            }
            else if (field.value !== false &&
                ![...declared, ...facts/* RESERVED_MARKETPLACES */.yJ, 'skills-dir', 'builtin', 'inline'].includes(market)) {
                const meant = (0,phrases/* closest */.kp)(market, declared);
                const hint = meant
                    ? `Did you mean "${meant}"?`
                    : 'Add it to "extraKnownMarketplaces", so that the team is offered it.';
                report({
                    at: field.keyAt,
                    message: `the marketplace ${(0,phrases/* quote */.hD)(market)} is not declared here`,
                    hint,
                    severity: meant ? 'warning' : 'notice',
                });
            }
        }
    },
});
const settingsRules = [settings_invalid, settings_misspeltKey, pluginId];

;// CONCATENATED MODULE: ./src/rules/checks/skill.ts




const MAX_DESCRIPTION = 1024;
const MAX_COMPATIBILITY = 500;
/** Counted as people count: an emoji is one character. */
function lengthOf(text) {
    return Array.from(text).length;
}
const missingName = (0,rule/* defineRule */.Km)({
    id: 'skill/missing-name',
    severity: 'error',
    summary: 'A skill has a name.',
    why: 'OpenCode and Gemini CLI drop a skill without one. Claude Code falls back to the directory, so outside the aix layout this is a warning.',
    example: () => (0,examples/* skill */.YG)('description: Reviews a change.'),
    skill(prompt, report) {
        const problem = missingField(prompt, 'name');
        if (problem)
            report({ ...problem, severity: prompt.layout === 'aix' ? 'error' : 'warning' });
    },
});
const missingDescription = (0,rule/* defineRule */.Km)({
    id: 'skill/missing-description',
    severity: 'error',
    summary: 'A skill has frontmatter with a description.',
    why: 'The model chooses skills by it, and Gemini CLI and Codex drop a skill without one. Outside the aix layout this is a warning.',
    example: () => (0,examples/* skill */.YG)('name: review'),
    skill(prompt, report) {
        const problem = missingField(prompt, 'description');
        if (problem)
            report({ ...problem, severity: prompt.layout === 'aix' ? 'error' : 'warning' });
    },
});
const skill_badName = (0,rule/* defineRule */.Km)({
    id: 'skill/invalid-name',
    severity: 'error',
    summary: 'The name of a skill is kebab-case, and at most 64 characters long.',
    why: 'The Agent Skills specification requires it. Claude Code loads any name, so outside the aix layout this is a warning.',
    example: () => (0,examples/* skill */.YG)('name: Code Review\ndescription: Reviews a change.'),
    skill(prompt, report) {
        const problem = invalidName(prompt);
        if (problem)
            report({ ...problem, severity: prompt.layout === 'aix' ? 'error' : 'warning' });
    },
});
const nameMismatch = (0,rule/* defineRule */.Km)({
    id: 'skill/name-mismatch',
    severity: 'warning',
    summary: 'A skill is named after its directory.',
    why: 'Claude Code lists a project skill under its directory, and the other assistants under its name.',
    example: () => (0,examples/* skill */.YG)('name: code-review\ndescription: Reviews a change.'),
    skill(prompt, report) {
        const { name, stem, directory, plugin, fields } = prompt;
        // At the root of a repository or a plugin, the directory's name is not the author's to choose.
        if (name === stem || directory === '' || directory === plugin?.directory || invalidName(prompt))
            return;
        report({
            at: fields.get('name').at,
            message: `name ${(0,phrases/* quote */.hD)(name)} differs from its directory ${(0,phrases/* quote */.hD)(stem)}`,
            hint: 'Assistants disagree on which one they show. Rename either.',
        });
    },
});
const descriptionLength = (0,rule/* defineRule */.Km)({
    id: 'skill/description-length',
    severity: 'warning',
    summary: `A description is at most ${MAX_DESCRIPTION} characters long.`,
    why: 'That is the limit of the Agent Skills specification. Claude Code loads a longer one, and cuts it in listings.',
    example: () => (0,examples/* skill */.YG)(`name: review\ndescription: ${'Reviews a change. '.repeat(60).trim()}`),
    skill({ description = '', fields }, report) {
        if (description.length <= MAX_DESCRIPTION || lengthOf(description) <= MAX_DESCRIPTION)
            return;
        const message = `the description is ${lengthOf(description)} characters long; the portable limit is ${MAX_DESCRIPTION}`;
        report({ at: fields.get('description').keyAt, message, hint: 'Move the detail into the body.' });
    },
});
const compatibilityLength = (0,rule/* defineRule */.Km)({
    id: 'skill/compatibility-length',
    severity: 'warning',
    summary: `The compatibility note is at most ${MAX_COMPATIBILITY} characters long.`,
    why: 'That is the limit of the Agent Skills specification.',
    example: () => (0,examples/* skill */.YG)(`${examples/* GOOD_SKILL */.QC}\ncompatibility: ${'Needs git. '.repeat(50).trim()}`),
    skill({ fields }, report) {
        const field = fields.get('compatibility');
        const length = lengthOf(field.string?.trim() ?? '');
        if (length <= MAX_COMPATIBILITY)
            return;
        report({
            at: field.keyAt,
            message: `"compatibility" is ${length} characters long; the limit is ${MAX_COMPATIBILITY}`,
            hint: 'Move the detail into the body.',
        });
    },
});
const skillRules = [
    missingName,
    missingDescription,
    skill_badName,
    nameMismatch,
    descriptionLength,
    compatibilityLength,
];

;// CONCATENATED MODULE: ./src/rules/checks/tool.ts





function itemsOf({ kind, fields, file }) {
    const keys = kind === 'agent' ? ['tools', 'disallowedTools'] : ['allowed-tools', 'disallowed-tools'];
    return keys.flatMap((key) => (0,tools/* listItems */.Dw)(fields.get(key)).map(({ text, field }) => ({
        text,
        key,
        at() {
            const { start = 0, end } = field.at;
            const offset = file.text.slice(start, end).indexOf(text);
            return offset === -1 ? field.at : file.at(start + offset, start + offset + text.length);
        },
    })));
}
function isWellFormed(text) {
    return /^[\w*.:/-]+(?:\([^]+\))?$/.test(text) && text.split('(').length === text.split(')').length;
}
const malformed = (0,rule/* defineRule */.Km)({
    id: 'tool/malformed-rule',
    severity: 'warning',
    summary: 'A tool rule is Tool, Tool(scope) or mcp__server__tool.',
    why: 'Any other matches nothing.',
    example: () => (0,examples/* command */.G5)('allowed-tools: Bash(git status'),
    prompt(prompt, report) {
        for (const { text, at } of itemsOf(prompt)) {
            if (!isWellFormed(text))
                report({
                    at: at(),
                    message: `${(0,phrases/* quote */.hD)(text)} is not a tool rule`,
                    hint: 'Write Tool or Tool(scope), with no space before the parenthesis.',
                });
        }
    },
});
const unknown = (0,rule/* defineRule */.Km)({
    id: 'tool/unknown',
    severity: 'warning',
    summary: 'Tool names are ones that Claude Code has.',
    why: 'Nothing checks them, so a slip takes the tool away. Extend the list with `validate.known.tools`.',
    example: () => (0,examples/* command */.G5)('allowed-tools: Read, Grpe'),
    prompt(prompt, report, { known }) {
        for (const { text, at } of itemsOf(prompt)) {
            const { tool } = (0,tools/* parseToolRule */.us)(text);
            if (!isWellFormed(text) ||
                tool === '*' ||
                facts/* TOOLS */.It.includes(tool) ||
                (0,tools/* mcpTool */.J2)(tool) ||
                known.tools?.includes(tool))
                continue;
            const hint = (0,phrases/* didYouMean */.au)(tool, facts/* TOOLS */.It) ??
                'An MCP tool is written mcp__server__tool. List a new tool under validate.known.tools in aix.yaml.';
            report({ at: at(), message: `unknown tool ${(0,phrases/* quote */.hD)(tool)}`, hint });
        }
    },
});
const blanket = (0,rule/* defineRule */.Km)({
    id: 'tool/blanket-grant',
    severity: 'notice',
    summary: 'allowed-tools grants what is needed, not everything.',
    why: 'What it lists runs without asking the user.',
    example: () => (0,examples/* command */.G5)('allowed-tools: Bash(*)'),
    prompt(prompt, report) {
        for (const { text, key, at } of itemsOf(prompt)) {
            const { tool, scope } = (0,tools/* parseToolRule */.us)(text);
            // An agent's plain "Bash" only makes the tool available.
            const isShell = tool === 'Bash' && scope === undefined && (key === 'allowed-tools' || text !== tool);
            if (key.startsWith('disallowed') || !(isShell || tool === '*' || (0,tools/* mcpTool */.J2)(tool)?.tool === '*'))
                continue;
            report({
                at: at(),
                message: `${(0,phrases/* quote */.hD)(text)} is a blanket grant`,
                hint: 'Name the commands or tools that are needed, as in Bash(git status:*).',
            });
        }
    },
});
const toolRules = [malformed, unknown, blanket];

;// CONCATENATED MODULE: ./src/rules/index.ts





















const RULES = [
    layout/* layoutRules */.I,
    fileRules,
    jsonRules,
    frontmatterRules,
    skillRules,
    commandRules,
    agentRules,
    toolRules,
    linkRules,
    script/* scriptRules */.t,
    checks_plugin/* pluginRules */.nN,
    marketplaceRules,
    hookRules,
    matcherRules,
    mcpRules,
    lspRules,
    settingsRules,
    safetyRules,
    organisationRules,
    portabilityRules,
    config/* configRules */.GF,
].flat();


/***/ }),

/***/ 5929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ absentPath),
/* harmony export */   f: () => (/* binding */ malformedPath)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1331);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(281);
// The paths that manifests and marketplaces name.



/** What is wrong with how a path is written, if anything. */
function malformedPath(field, container) {
    const text = field.string ?? '';
    const problem = (cause, hint) => ({
        at: field.at,
        message: `the path ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} ${cause}`,
        hint,
    });
    if (/^(?:[/~]|[A-Za-z]:[\\/])/.test(text))
        return problem('is absolute', `Write it from the root of the ${container}, starting with "./".`);
    if (text.includes('\\'))
        return problem('holds a backslash', 'Use "/" on every OS.');
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(text), ''))
        return problem(`leaves the ${container}`, `Only what lies inside the ${container} is installed. Move it there.`);
    if (text === '.' || text.startsWith('./'))
        return undefined;
    const isPlain = /^[\w.][^$:]*$/.test(text);
    return {
        ...problem('must start with "./"', `Write "./${isPlain ? text : 'path'}".`),
        fix: isPlain ? (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceFix */ .g_)(field.at, text, `./${text}`) : undefined,
    };
}
/** The problem, if nothing is at `path`. */
function absentPath(field, path, tree) {
    const state = tree.targetOf(path);
    if (state === 'file' || state === 'directory' || state === 'submodule')
        return undefined;
    const spelt = tree.respell(path);
    const hint = spelt
        ? `Letter case matters: it is ${spelt}.`
        : (0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path), tree.list((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)));
    const cause = state === 'outside' ? 'is a link that leaves the repository' : 'does not exist';
    return {
        at: field.at,
        message: `the path ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(field.string ?? '')} ${cause}`,
        hint: hint ?? `Correct it, or add ${path}.`,
    };
}


/***/ }),

/***/ 281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ defineRule),
/* harmony export */   gX: () => (/* binding */ editFix),
/* harmony export */   g_: () => (/* binding */ replaceFix)
/* harmony export */ });
function defineRule(rule) {
    return rule;
}
function editFix(source, ...edits) {
    // Text in another encoding could not be written back byte for byte.
    return source.encoding === 'utf-8' ? { kind: 'edit', source, edits } : undefined;
}
/** The fix that rewrites a string, or a key, between its quotes. */
function replaceFix({ source, start = 0, end = 0 }, from, to) {
    const offset = source?.text.slice(start, end).indexOf(from) ?? -1;
    return source && offset !== -1
        ? editFix(source, { start: start + offset, end: start + offset + from.length, text: to })
        : undefined;
}


/***/ }),

/***/ 4393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ reportUnknownKeys),
/* harmony export */   q: () => (/* binding */ reportInvalid)
/* harmony export */ });
function reportInvalid(problems, report, severityOf) {
    for (const problem of problems) {
        if (problem.kind !== 'unknown-key')
            report({ ...problem, at: problem.at(), severity: severityOf?.(problem) });
    }
}
/** A key that resembles a known one is probably a slip. Any other has the severity `otherwise`. */
function reportUnknownKeys(problems, report, known, otherwise) {
    for (const problem of problems) {
        const { kind, field, suggestion } = problem;
        if (kind !== 'unknown-key' || known.keys?.includes(field.key))
            continue;
        const hint = suggestion
            ? problem.hint
            : 'It has no effect. Remove it, or list it under validate.known.keys in aix.yaml.';
        report({
            at: problem.at(),
            message: problem.message,
            hint,
            severity: suggestion ? 'warning' : otherwise,
        });
    }
}


/***/ }),

/***/ 8648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Af: () => (/* binding */ levelFor),
/* harmony export */   Pw: () => (/* binding */ coversRule),
/* harmony export */   kk: () => (/* binding */ suppressionsIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8730);
/* harmony import */ var _formats_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6431);



const DIRECTIVE = /(?:<!--|(?<=^|\s)#)[ \t]{0,9}aix-disable(-next-line|-line)?(?![\w-])([^\n]{0,500})/g;
/** Whether a setting for `pattern`, which is an id or a group such as "link/*", covers a rule. */
function coversRule(pattern, id) {
    return pattern === id || (pattern.endsWith('/*') && id.startsWith(pattern.slice(0, -1)));
}
/** What a config sets for a rule. Its own id beats a group. */
function levelFor(settings, id) {
    return ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(settings, id) ?? Object.entries(settings ?? {}).findLast(([pattern]) => coversRule(pattern, id))?.[1]);
}
/** Reads the aix-disable comments of a Markdown file into a test. */
function suppressionsIn(file) {
    if (!/\.md$/i.test(file.path) || !file.text.includes('aix-disable'))
        return () => false;
    const body = new _formats_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .Body */ .n(file.text, (0,_formats_frontmatter_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFrontmatter */ .yv)(file).bodyStart);
    const directives = [...file.text.matchAll(DIRECTIVE)]
        // "#" starts a comment only in frontmatter, and a comment in a code sample is a sample.
        .filter(({ 0: text, index }) => text.startsWith('#') ? index < body.start : !body.inFence(index) && file.text[index - 1] !== '`')
        .map(({ 1: reach, 2: rest = '', index }) => ({
        line: reach === undefined ? undefined : file.position(index).line + (reach === '-next-line' ? 1 : 0),
        rules: (rest.split('--')[0] ?? '').split(/[\s,]+/).filter(Boolean),
    }));
    return (rule, line) => directives.some((each) => (each.line ?? line) === line &&
        (each.rules.length === 0 || each.rules.some((pattern) => coversRule(pattern, rule))));
}


/***/ }),

/***/ 6195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ commitTree)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3644);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5942);






/** Below this, reading everything in one call beats choosing. */
const SMALL_TREE_BYTES = 16 * 1024 * 1024;
/**
 * A commit, or one directory of it, read from the object store. Links and whatever discovery reads are
 * loaded at once; other files after `preload`.
 */
async function commitTree(repository, commit, directory = '') {
    const listed = (await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .listTree */ .nT)(repository, commit)).filter(({ path }) => path !== directory && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(path, directory) && !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path));
    const records = new Map(listed.map((record) => [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(directory, record.path), record]));
    const blobs = new Map();
    let loaded = 0;
    async function preload(paths) {
        const wanted = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(paths)
            .flatMap((path) => records.get(path) ?? [])
            .filter(({ id, mode, size }) => mode !== '160000' && !blobs.has(id) && size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceBytes);
        loaded += wanted.reduce((sum, { size }) => sum + size, 0);
        if (loaded > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.sourceBytes) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`the resources of commit ${commit} exceed the limit of ${(0,_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.sourceBytes)}`, {
                hint: 'Keep large files out of resource folders.',
            });
        }
        for (const [id, blob] of await (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b4)(repository, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(wanted.map(({ id }) => id))))
            blobs.set(id, blob);
    }
    const tree = new _tree_js__WEBPACK_IMPORTED_MODULE_4__/* .Tree */ .PH(new Map([...records].map(([path, { mode }]) => [path, (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOfMode */ .z1)(mode)])), {
        read: (path) => blobs.get(records.get(path)?.id ?? ''),
        size: (path) => records.get(path)?.size ?? 0,
        isExecutable: (path) => records.get(path)?.mode === '100755',
        preload,
    });
    const small = listed.reduce((sum, { size }) => sum + size, 0) < SMALL_TREE_BYTES;
    const early = [...records].filter(([path, { mode, size }]) => small ||
        (size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.documentBytes && (mode !== '100644' || /\.(?:md|json)$|aix\.yaml$/i.test(path))));
    await preload(early.map(([path]) => path));
    return tree;
}


/***/ }),

/***/ 91:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ directoryTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5997);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5847);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5942);







function kindOf(entry) {
    return entry.isSymbolicLink() ? 'link' : entry.isFile() ? 'file' : undefined;
}
function isDependency(file) {
    return /(?:^|\/)node_modules\//.test(file);
}
function fromGit(root, modes) {
    const entries = new Map();
    for (const [file, mode] of modes) {
        if (mode !== undefined)
            entries.set(file, (0,_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOfMode */ .z1)(mode));
        else if (isDependency(file))
            continue;
        // git lists a repository inside this one with a trailing slash.
        else if (file.endsWith('/'))
            entries.set(file.slice(0, -1), 'submodule');
        else {
            const kind = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => kindOf(node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file))));
            if (kind)
                entries.set(file, kind);
        }
    }
    return entries;
}
/** Lists a directory that git does not know, and honours its .gitignore files all the same. */
async function fromDisk(root, only) {
    const entries = new Map();
    const pending = [{ directory: '', rules: [] }];
    for (let next = pending.pop(); next; next = pending.pop()) {
        const { directory } = next;
        const listing = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, directory), { withFileTypes: true });
        let { rules } = next;
        if (listing.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
            const { default: ignore } = await __webpack_require__.e(/* import() */ 298).then(__webpack_require__.t.bind(__webpack_require__, 298, 23));
            const patterns = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, directory, '.gitignore'), 'utf8');
            rules = [[directory, ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns)], ...rules];
        }
        for (const entry of listing) {
            if (entry.name === '.git' || entry.name === 'node_modules')
                continue;
            if (directory === '' && only !== undefined && entry.name !== only)
                continue;
            const file = directory ? `${directory}/${entry.name}` : entry.name;
            const verdicts = rules.map(([base, rule]) => rule.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .below */ .Gz)(base, file) + (entry.isDirectory() ? '/' : '')));
            if (verdicts.find((verdict) => verdict.ignored || verdict.unignored)?.ignored)
                continue;
            const kind = kindOf(entry);
            if (kind)
                entries.set(file, kind);
            else if (entry.isDirectory())
                pending.push({ directory: file, rules });
        }
        if (entries.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.treeFiles)
            throw (0,_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .tooManyFiles */ .Z)();
    }
    return entries;
}
function diskBackend(root, entries, modes) {
    const stat = (file) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)));
    return {
        read(file) {
            const full = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
            // Where git cannot make links, it checks one out as a file that holds the target.
            if (entries.get(file) === 'link' && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(full).isSymbolicLink())) {
                return Buffer.from(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(full).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/'));
            }
            return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(full);
        },
        size: (file) => stat(file)?.size ?? 0,
        isExecutable(file) {
            const mode = modes?.get(file);
            if (mode !== undefined)
                return mode === '100755';
            return process.platform === 'win32' ? undefined : ((stat(file)?.mode ?? 0) & 0o100) !== 0;
        },
    };
}
/** The files of a directory that a commit of it would hold. Outside git, `only` names the one entry to look into. */
async function directoryTree(root, only) {
    const modes = (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .findGitRoot */ .ky)(root) === undefined ? undefined : await (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_5__/* .listWorkTree */ .OY)(root);
    // git lists nothing for a directory that it ignores, but the user asked for this one.
    const entries = modes?.size ? fromGit(root, modes) : await fromDisk(root, only);
    return new _tree_js__WEBPACK_IMPORTED_MODULE_6__/* .Tree */ .PH(entries, diskBackend(root, entries, modes));
}


/***/ }),

/***/ 5942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ Tree),
/* harmony export */   Z: () => (/* binding */ tooManyFiles),
/* harmony export */   z1: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);




function kindOfMode(mode) {
    return mode === '120000' ? 'link' : mode === '160000' ? 'submodule' : 'file';
}
/** A read-only file tree. Links are followed within it and never out of it. */
class Tree {
    entries;
    backend;
    paths;
    children = new Map([['', []]]);
    constructor(entries, backend) {
        this.entries = entries;
        this.backend = backend;
        if (entries.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeFiles)
            throw tooManyFiles();
        this.paths = [...entries.keys()].sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
        for (const path of this.paths)
            this.register(path);
    }
    register(path) {
        for (let child = path;; child = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(child)) {
            const siblings = this.children.get((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(child));
            if (siblings) {
                siblings.push((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(child));
                return;
            }
            this.children.set((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(child), [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)(child)]);
        }
    }
    /** Follows every link in a path. */
    resolve(path) {
        if (this.entries.get(path) === 'file')
            return { target: 'file', real: path };
        if (this.children.has(path))
            return { target: 'directory', real: path };
        const pending = path.split('/').reverse();
        // What lies under this many pending parts came from `path`; above it, from a link.
        let own = pending.length;
        let real = '';
        let hops = 0;
        for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
            const fromLink = pending.length >= own;
            own = Math.min(own, pending.length);
            if (part === '' || part === '.')
                continue;
            if (part === '..') {
                if (real === '')
                    return { target: 'outside', real };
                real = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(real);
                continue;
            }
            const next = real ? `${real}/${part}` : part;
            const kind = this.entries.get(next);
            if (kind === 'submodule')
                return { target: 'submodule', real: next };
            if (kind === 'link') {
                const link = this.backend.read(next)?.toString() ?? '';
                if (/^(?:[/\\]|[A-Za-z]:)/.test(link))
                    return { target: 'outside', real: next };
                if (link === '' || link.length > 4096 || ++hops > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.linkHops)
                    return { target: 'dangling', real: next };
                pending.push(...link.split('/').reverse());
            }
            else if (kind === 'file' || this.children.has(next)) {
                real = next;
            }
            else {
                return { target: fromLink ? 'dangling' : 'missing', real: next };
            }
        }
        return { target: this.children.has(real) ? 'directory' : 'file', real };
    }
    targetOf(path) {
        return this.resolve(path).target;
    }
    isFile(path) {
        return this.targetOf(path) === 'file';
    }
    isDirectory(path) {
        return this.targetOf(path) === 'directory';
    }
    /** The names in a directory. */
    list(directory) {
        const { target, real } = this.resolve(directory);
        return target === 'directory' ? (this.children.get(real) ?? []) : [];
    }
    /** Everything but directories below a directory. It gives up just past `most`, since links can multiply. */
    walk(directory, most = _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.resourceFiles) {
        const found = [];
        // `near` is the same place as `path`, by way of its real parent, so no link is followed twice.
        const visit = (path, near, above) => {
            const { target, real } = this.resolve(near);
            if (target === 'missing')
                return;
            if (target !== 'directory')
                found.push({ path, target });
            else if (above.some((outer) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(outer, real)) || above.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting) {
                found.push({ path, target: 'loop' });
            }
            else {
                for (const name of this.list(real)) {
                    if (found.length > most)
                        return;
                    visit(path ? `${path}/${name}` : name, real ? `${real}/${name}` : name, [...above, real]);
                }
            }
        };
        visit(directory, directory, []);
        return found;
    }
    /** The paths of the plain files below a directory. */
    files(directory) {
        return this.walk(directory).flatMap(({ path, target }) => (target === 'file' ? [path] : []));
    }
    read(path) {
        const { target, real } = this.resolve(path);
        return target === 'file' ? this.backend.read(real) : undefined;
    }
    size(path) {
        const { target, real } = this.resolve(path);
        return target === 'file' ? this.backend.size(real) : 0;
    }
    isExecutable(path) {
        const { target, real } = this.resolve(path);
        return target === 'file' ? this.backend.isExecutable(real) : undefined;
    }
    /** `paths` is called only by a tree that needs it. */
    async preload(paths) {
        await this.backend.preload?.(paths().map((path) => this.resolve(path).real));
    }
    /** The path as the tree spells it, where the two differ only in letter case. */
    respell(path) {
        let spelt = '';
        for (const part of path.split('/')) {
            const names = this.list(spelt);
            const name = names.includes(part)
                ? part
                : names.find((other) => other.toLowerCase() === part.toLowerCase());
            if (name === undefined)
                return undefined;
            spelt = spelt ? `${spelt}/${name}` : name;
        }
        return spelt === path ? undefined : spelt;
    }
}
function tooManyFiles() {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`the tree holds more files than the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeFiles}`, {
        hint: 'Point aix at the folder that holds the resources.',
    });
}


/***/ })

};
