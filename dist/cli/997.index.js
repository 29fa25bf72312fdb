export const id = 997;
export const ids = [997];
export const modules = {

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
