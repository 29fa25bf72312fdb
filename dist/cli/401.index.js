export const id = 401;
export const ids = [401,997];
export const modules = {

/***/ 5091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ ConfigSyntaxError)
/* harmony export */ });
class ConfigSyntaxError extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}


/***/ }),

/***/ 2123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ belongsOn),
/* harmony export */   Dy: () => (/* binding */ editing),
/* harmony export */   FR: () => (/* binding */ openConfig)
/* harmony export */ });
/* harmony import */ var _formats_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5091);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6925);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8064);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9816);
// A config that we share with its user, opened for editing.




/** Turns a syntax error into one that names the line. */
function editing(file, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(error instanceof _formats_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .ConfigSyntaxError */ .w))
            throw error;
        const hint = 'Correct it, and run the command again. Nothing was changed.';
        throw (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .errorAt */ .Os)(file.at(error.offset), `it does not parse: ${error.message}`, hint);
    }
}
async function openConfig(disk, { path, format: syntax, section }) {
    // The TOML parser is large, and most projects never need it.
    const format = syntax === 'toml'
        ? (await Promise.all(/* import() */[__webpack_require__.e(605), __webpack_require__.e(123)]).then(__webpack_require__.bind(__webpack_require__, 6123))).tomlConfig
        : (await __webpack_require__.e(/* import() */ 201).then(__webpack_require__.bind(__webpack_require__, 201))).jsonConfig;
    const bytes = (0,_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .readShared */ .q)(disk, path);
    const file = bytes && new _formats_text_js__WEBPACK_IMPORTED_MODULE_1__/* .TextFile */ .ug(path, bytes);
    return { format, file, entries: file && editing(file, () => format.entries(file.text, section)) };
}
/** Whether an entry that is limited to some operating systems belongs on this one. */
function belongsOn({ os }, entry) {
    return !entry.os?.length || entry.os.includes(os);
}


/***/ }),

/***/ 9059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NH: () => (/* binding */ changesPhrase),
/* harmony export */   Tb: () => (/* binding */ changesText),
/* harmony export */   dk: () => (/* binding */ changeSections)
/* harmony export */ });
/* harmony import */ var _base_phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1331);
/* harmony import */ var _review_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5813);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4285);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5655);
// The difference between two catalogs, with what is newly possible first.




const MOST_GAINS_IN_A_CELL = 12;
const BREAKS = 'projects that pin these by name will fail to update';
function changesPhrase(changes, bold = false) {
    if (changes.length === 0)
        return 'No resource changed.';
    const counts = _review_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .CHANGES */ .Y.map((kind) => [changes.filter(({ change }) => change === kind).length, kind]).filter(([count]) => count > 0);
    const gaining = changes.filter(({ powers }) => powers.length > 0).length;
    const powers = gaining === 0
        ? 'No new powers.'
        : `${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(gaining, 'resource')} ${gaining === 1 ? 'gains' : 'gain'} new powers.`;
    return `${bold && gaining > 0 ? `**${powers}**` : powers} Resources: ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .enumerate */ .HL)(counts.map((pair) => pair.join(' ')))}.`;
}
function nameOf({ name, from }) {
    return from === undefined ? name : `${from} → ${name}`;
}
function changesText(changes, colors, indent = '') {
    const section = (title, lines) => lines.length > 0 ? [indent + title, ...lines] : [];
    const rows = (list) => (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(list.map((each) => [each.change, each.kind, nameOf(each)]), `${indent}  `);
    const gains = changes
        .filter(({ powers }) => powers.length > 0)
        .flatMap(({ kind, name, change, powers }) => [
        `${indent}  ${kind} ${colors.bold((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clean */ .uH)(name))} (${change})`,
        ...powers.map(({ description, detail }) => `${indent}    ${colors.yellow('!')} ${description}${detail ? `: ${detail}` : ''}`),
    ]);
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(section(colors.yellow('New powers'), gains), section(`${colors.red('Breaking')}: ${BREAKS}`, rows(changes.filter(({ breaking }) => breaking))), section('Changes', rows(changes.filter(({ breaking }) => !breaking))), [indent + changesPhrase(changes)]);
}
function gainsCell(gains) {
    const lines = gains
        .slice(0, MOST_GAINS_IN_A_CELL)
        .map(({ description, detail }) => `${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)(description)}${detail ? `: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(detail)}` : ''}`);
    const more = gains.length - lines.length;
    return [...lines, ...(more > 0 ? [`… and ${more} more, which \`aix diff\` lists`] : [])].join('<br>');
}
/** `urgent` is what a reviewer must see; `rest` is folded. */
function changeSections(changes) {
    const label = ({ kind, name }) => `${kind} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(name)}`;
    const fate = (each) => each.from === undefined
        ? `${label(each)} is ${each.change}`
        : `${each.kind} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(each.from)} is renamed to ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(each.name)}`;
    const gaining = changes.filter(({ powers }) => powers.length > 0);
    const quiet = changes.filter(({ breaking, powers }) => !breaking && powers.length === 0);
    return {
        urgent: [
            (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .tableOf */ .c_)('### 🔑 New powers', ['Resource', 'Power'], gaining.map((each) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .row */ .nM)(`${label(each)} (${each.change})`, gainsCell(each.powers)))),
            (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(`### 💥 Breaking: ${BREAKS}`, changes.filter(({ breaking }) => breaking).map(fate)),
        ],
        rest: [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .folded */ .TM)(`${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(quiet.length, 'change')} with no new powers`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)('', quiet.map(fate)))],
    };
}


/***/ }),

/***/ 4285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   c_: () => (/* binding */ tableOf),
/* harmony export */   fT: () => (/* binding */ assemble),
/* harmony export */   nM: () => (/* binding */ row)
/* harmony export */ });
/* unused harmony export link */
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5655);
// Markdown for GitHub, in which text from a repository stays text, and which stays within a size limit.

const ENTITIES = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '|': '&#124;',
    '`': '&#96;',
    $: '&#36;',
};
const ZERO_WIDTH = '&#8203;';
function escape(raw) {
    // An underscore inside a word starts no emphasis.
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clean */ .uH)(raw).replace(/[&<>|`$\\*[\]~]|(?<![a-z\d])_|_(?![a-z\d])/gi, (char) => ENTITIES[char] ?? `\\${char}`);
}
/** No markup, and nothing that GitHub would turn into a link, a mention or a reference. */
function text(raw) {
    return escape(raw).replace(/@(?=\w)|(?<!&)#(?=\d)|:(?=\/\/)|(?<=\bwww)\./gi, (char) => char + ZERO_WIDTH);
}
/** GitHub looks for no mentions in code, but it does make links of URLs in an HTML code element. */
function code(raw) {
    return `<code>${escape(raw).replace(/:(?=\/\/)|(?<=\bwww)\.|(?<=\w)@(?=[\w-]+\.)/gi, (char) => char + ZERO_WIDTH)}</code>`;
}
function link(label, url) {
    return url === undefined
        ? label
        : `[${label}](${url.replace(/[()|<> ]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)})`;
}
function row(...cells) {
    return `| ${cells.join(' | ')} |`;
}
function tableOf(title, columns, rows) {
    return {
        head: [title, '', row(...columns), row(...columns.map(() => '---'))].join('\n').trimStart(),
        rows,
    };
}
function listOf(title, items) {
    return { head: `${title}\n`, rows: items.map((item) => `- ${item}`) };
}
/** Closed until the reader opens it. */
function folded(summary, { head, rows }) {
    return {
        head: `<details><summary>${summary}</summary>\n\n${head.trimStart()}`,
        rows,
        foot: '</details>',
        minor: true,
    };
}
const size = (line) => Buffer.byteLength(line) + 1;
const OVERHEAD = 100;
function render({ head, rows, foot }, room) {
    let left = room;
    const cut = rows.findIndex((line) => (left -= size(line)) < 0);
    const more = cut === -1 ? [] : [`\n… and ${rows.length - cut} more, for which there is no room here.`];
    return [head, ...(cut === -1 ? rows : rows.slice(0, cut)), ...more, ...(foot ? [`\n${foot}`] : [])].join('\n');
}
/** Strings are kept whole, and empty sections are left out. Where room is short, the long sections are cut, and say so. */
function assemble(parts, limit = Infinity) {
    const shown = parts.filter((part) => (typeof part === 'string' ? part !== '' : part.rows.length > 0));
    let left = shown.reduce((rest, part) => rest - (typeof part === 'string' ? size(part) + 1 : size(part.head) + OVERHEAD), limit);
    const needs = shown.flatMap((part) => typeof part === 'string' ? [] : [{ part, need: part.rows.reduce((sum, line) => sum + size(line), 0) }]);
    const rooms = new Map();
    for (const isMinor of [false, true]) {
        const tier = needs
            .filter(({ part }) => (part.minor ?? false) === isMinor)
            .sort((a, b) => a.need - b.need);
        for (const [index, { part, need }] of tier.entries()) {
            const room = Math.min(need, left / (tier.length - index));
            rooms.set(part, room);
            left -= room;
        }
    }
    return `${shown.map((part) => (typeof part === 'string' ? part : render(part, rooms.get(part) ?? 0))).join('\n\n')}\n`;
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
