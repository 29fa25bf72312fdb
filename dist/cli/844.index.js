export const id = 844;
export const ids = [844];
export const modules = {

/***/ 8844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  outdatedCommand: () => (/* binding */ outdatedCommand),
  printOutcome: () => (/* binding */ printOutcome),
  projectRoot: () => (/* binding */ projectRoot),
  syncCommand: () => (/* binding */ syncCommand),
  updateCommand: () => (/* binding */ updateCommand)
});

// EXTERNAL MODULE: ./src/project/project.ts
var project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/project/sync.ts + 1 modules
var sync = __webpack_require__(2770);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/phrases.ts
var phrases = __webpack_require__(1331);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(4285);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/drift.ts




function driftRemedy(drift) {
    const needsForce = drift.some(({ state, forged }) => state === 'edited' || forged);
    return needsForce
        ? 'Make the change in the source instead, and run `aix sync --force` to discard it here.'
        : 'Run `aix sync`, and commit the result.';
}
function verdict({ drift, resources }) {
    return drift.length === 0
        ? `no drift in ${(0,phrases/* plural */.LS)(resources, 'resource')}`
        : `drift in ${(0,phrases/* plural */.LS)((0,collections/* unique */.Am)(drift.map(({ path }) => path)).length, 'file')}`;
}
function driftText(result) {
    const { drift } = result;
    return (0,report_text/* paragraphs */.qN)((0,report_text/* table */.tp)(drift.map(({ state, path, message }) => [state, path, message])), [
        `Found ${verdict(result)}.${drift.length > 0 ? ` ${driftRemedy(drift)}` : ''}`,
    ]);
}
function driftJson({ drift }) {
    return {
        version: 1,
        changed: drift.length > 0,
        drift: drift.map(({ path, state, resource, message }) => ({ path, state, resource, message })),
    };
}
function driftMarkdown(result, limit) {
    const { drift } = result;
    const rows = drift.map(({ path, state, message }) => row(code(path), state, text(message)));
    const title = `## ${drift.length > 0 ? '❌' : '✅'} aix: ${verdict(result)}`;
    return assemble([title, drift.length > 0 ? driftRemedy(drift) : '', tableOf('', ['File', 'State', ''], rows)], limit);
}

// EXTERNAL MODULE: ./src/git/url.ts
var url = __webpack_require__(2289);
// EXTERNAL MODULE: ./src/report/changes.ts
var changes = __webpack_require__(9059);
;// CONCATENATED MODULE: ./src/report/moves.ts
// Pins that have moved, or could.





function version(id, tag) {
    return tag === undefined ? (0,report_text/* short */.h0)(id) : `${tag} (${(0,report_text/* short */.h0)(id)})`;
}
function moveLine({ name, from, to, fromTag, toTag }) {
    return (0,report_text/* clean */.uH)(`${name}: ${version(from, fromTag)} → ${version(to, toTag)}`);
}
function cautions({ name, tagMoved, toTag = '', changes }) {
    return [
        ...(tagMoved
            ? [`The tag ${toTag} of ${name} has moved: it now names another commit than the one that was pinned.`]
            : []),
        ...(changes
            ? []
            : [`The old content of ${name} is gone, so what changed cannot be listed. Review the files.`]),
    ];
}
function movesText(moves, colors) {
    return (0,report_text/* paragraphs */.qN)(...moves.map((move) => {
        const beyond = move.beyond === undefined ? '' : (0,report_text/* clean */.uH)(` (${move.beyond} is outside the ref ${move.ref ?? ''})`);
        if (move.from === move.to)
            return [`${(0,report_text/* clean */.uH)(`${move.name}: ${version(move.to, move.toTag)}`)} is up to date${beyond}`];
        return [
            colors.bold(moveLine(move)) + beyond,
            ...cautions(move).map((caution) => `  ${colors.yellow((0,report_text/* clean */.uH)(caution))}`),
            ...(move.changes ? [(0,changes/* changesText */.Tb)(move.changes, colors, '  ')] : []),
        ];
    }));
}
/** Only the host that we run on is known to have such a page. */
function compareUrl({ url, from, to }) {
    const address = parseUrl(url);
    if (!address ||
        address.origin !== parseUrl(serverUrl())?.origin ||
        !/^https?:/.test(url) ||
        to.length !== 40)
        return undefined;
    return `${address.origin}${address.pathname.replace(/(?:\.git)?\/?$/, '')}/compare/${from}...${to}`;
}
function moves_moveSections(moves) {
    if (moves.length === 0)
        return [];
    const changes = moves.flatMap((move) => (move.changes ?? []).map((change) => moves.length > 1 ? { ...change, name: `${move.name.split('/')[0] ?? ''}:${change.name}` } : change));
    const { urgent, rest } = changeSections(changes);
    const rows = moves.map((move) => {
        const url = compareUrl(move);
        return row(code(move.name), code(version(move.from, move.fromTag)), code(version(move.to, move.toTag)), url ? link('compare', url) : '');
    });
    const warnings = moves.flatMap(cautions).map((caution) => `> ⚠️ ${text(caution)}\n>`);
    return [
        moves.some((move) => move.changes) ? changesPhrase(changes, true) : '',
        { head: '', rows: warnings },
        tableOf('', ['Source', 'From', 'To', ''], rows),
        ...urgent,
        ...rest,
    ];
}

// EXTERNAL MODULE: ./src/platforms/index.ts + 6 modules
var src_platforms = __webpack_require__(2339);
// EXTERNAL MODULE: ./src/project/lock.ts
var lock = __webpack_require__(1170);
// EXTERNAL MODULE: ./src/report/counts.ts
var counts = __webpack_require__(5132);
;// CONCATENATED MODULE: ./src/report/outcome.ts
// What a sync did, or would do.








const MARKS = {
    add: '+',
    create: '+',
    update: '~',
    restore: '~',
    remove: '-',
    delete: '-',
    keep: ' ',
};
const TINTS = { '+': 'green', '~': 'yellow', '-': 'red', ' ': 'dim' };
/** Past this many, resources are listed by kind and not with their files. */
const MOST_IN_DETAIL = 12;
function counted(resources) {
    return (0,counts/* countsPhrase */._)(Object.fromEntries([...(0,collections/* groupBy */.$z)(resources, ({ kind }) => kind)].map(([kind, list]) => [kind, list.length])));
}
function headline({ changed, dryRun, resources, files, platforms }) {
    const present = resources.filter(({ action }) => action !== 'remove');
    const holding = `${counted(present)} for ${(0,phrases/* enumerate */.HL)(platforms.map((id) => src_platforms/* PLATFORMS */.P4[id].title))}`;
    if (!changed)
        return `Up to date: ${holding}.`;
    if (resources.length === 0 && !dryRun)
        return `Set up for ${(0,phrases/* enumerate */.HL)(platforms.map((id) => src_platforms/* PLATFORMS */.P4[id].title))}, with nothing to install yet.`;
    const verbs = { create: 'created', update: 'updated', delete: 'deleted' };
    const counts = [...(0,collections/* groupBy */.$z)(files, ({ action }) => action)].map(([action, { length }]) => `${length} ${verbs[action]}`);
    return dryRun
        ? `Dry run, so nothing was written. Files, if it ran: ${counts.join(', ')}.`
        : `Synced ${holding}. Files: ${counts.join(', ')}.`;
}
/** A skill's many files read better as their directory. */
function places(paths) {
    const groups = (0,collections/* groupBy */.$z)(paths, (path) => /^[^/]+\/(?:skills|plugin-files)\/[^/]+\//.exec(path)?.[0] ?? path);
    return [...groups].map(([place, [first, ...rest]]) => rest.length > 0 ? `${place} (${rest.length + 1} files)` : first);
}
function planLines({ resources, files }, colors, verbose) {
    const mark = (action) => colors[TINTS[MARKS[action]]](MARKS[action]);
    const fileLine = ({ action, path }) => `${mark(action)} ${(0,report_text/* clean */.uH)(path)}`;
    if (verbose)
        return files.map(fileLine);
    const active = resources.filter(({ action }) => action !== 'keep');
    const own = files.filter((file) => file.resources.length === 0).map(fileLine);
    if (active.length > MOST_IN_DETAIL) {
        const groups = [...(0,collections/* groupBy */.$z)(active, ({ action, kind }) => `${action} ${kind}`).values()];
        const lines = groups.map((group) => `${mark(group[0].action)} ${counted(group)}: ${(0,report_text/* clean */.uH)((0,phrases/* enumerate */.HL)(group.map(({ name }) => name), 'and', 40))}`);
        const folders = (0,collections/* groupBy */.$z)(files.filter((file) => file.resources.length > 0), ({ path }) => /^[^/]+\/[^/]+\//.exec(path)?.[0] ?? path);
        return [
            ...lines,
            colors.dim(`  in ${[...folders.keys()].join(', ')} (--verbose lists each file)`),
            ...own,
        ];
    }
    const lines = active.flatMap(({ action, kind, name, from }) => [
        `${mark(action)} ${kind} ${colors.bold((0,report_text/* clean */.uH)(name))} ${colors.dim((0,report_text/* clean */.uH)(`(${from}${action === 'restore' ? ', restored' : ''})`))}`,
        ...places(files.filter((file) => file.resources.includes(`${kind}/${name}`)).map(({ path }) => path)).map((place) => `    ${(0,report_text/* clean */.uH)(place)}`),
    ]);
    return [...lines, ...own];
}
/** One line for each kind of loss, with the resources that suffer it. */
function lossLines({ losses }, most) {
    return [...(0,collections/* groupBy */.$z)(losses, ({ message }) => message)].map(([message, group]) => [
        message,
        (0,phrases/* enumerate */.HL)(group.map(({ resource }) => resource), 'and', most),
    ]);
}
function trustLines({ trust }) {
    return trust.map(({ platform, step }) => `${src_platforms/* PLATFORMS */.P4[platform].title}: ${step}`);
}
function outcomeText(outcome, colors, verbose = false) {
    const titled = (title, lines) => lines.length > 0 ? [title, ...lines.map((line) => `  ${(0,report_text/* clean */.uH)(line)}`)] : [];
    return (0,report_text/* paragraphs */.qN)(outcome.moves
        ? [
            outcome.moves.length > 0
                ? movesText(outcome.moves, colors)
                : 'No pin has a newer commit within its ref.',
        ]
        : [], planLines(outcome, colors, verbose), titled('Not carried over:', lossLines(outcome, verbose ? Infinity : 4).map((pair) => pair.join(': '))), outcome.warnings.map((warning) => `${colors.yellow('[WARN]')} ${(0,report_text/* clean */.uH)(warning)}`), titled('Once, in each assistant:', outcome.dryRun ? [] : trustLines(outcome)), [headline(outcome)]);
}
function outcomeJson({ files, ...rest }) {
    return {
        version: 1,
        ...rest,
        files: files.map(({ action, path, resources }) => ({ action, path, resources })),
    };
}
/** With `moves`, this is also the body of the update pull request. */
function outcomeMarkdown(outcome, title, limit) {
    const { resources, sources, moves, files, warnings } = outcome;
    const active = resources.filter(({ action }) => action !== 'keep');
    const changes = tableOf('', ['Resource', 'From', 'Action'], active.map(({ kind, name, from, action }) => row(`${kind} ${code(name)}`, code(from), action)));
    const pins = sources.map((pin) => row(code(pin.name), code(pin.tag ?? pin.ref ?? 'HEAD'), code(short(pinId(pin)))));
    const losses = lossLines(outcome, 20).map(([message, who]) => `${text(message)}: ${text(who)}`);
    return assemble([
        title,
        ...(moves?.length
            ? moveSections(moves)
            : [headline(outcome), tableOf('', ['Source', 'Ref', 'Pin'], pins), changes]),
        listOf('### ⚠️ Warnings', warnings.map(text)),
        folded(`${plural(outcome.losses.length, 'thing')} not carried over`, listOf('', losses)),
        folded(plural(files.length, 'file'), listOf('', files.map(({ action, path }) => `${action} ${code(path)}`))),
        listOf('Once, in each assistant:', trustLines(outcome)),
    ], limit);
}

// EXTERNAL MODULE: ./src/cli/terminal.ts + 1 modules
var terminal = __webpack_require__(3977);
;// CONCATENATED MODULE: ./src/cli/consumers.ts






function projectRoot() {
    return (0,project/* findProject */.t1)(process.cwd()) ?? process.cwd();
}
function printOutcome(outcome, { json, verbose }) {
    if (json)
        (0,terminal/* printJson */.Q2)(outcomeJson(outcome));
    else
        (0,terminal/* print */.yy)(outcomeText(outcome, terminal/* colors */.Tj, verbose));
}
async function syncCommand(flags) {
    const { frozen, dryRun, force, offline, verify } = flags;
    if (!flags.check) {
        printOutcome(await (0,sync/* sync */.O)(projectRoot(), {
            frozen,
            dryRun,
            force: force ? 'all' : undefined,
            network: (0,terminal/* network */.Nm)(offline),
        }), flags);
        return;
    }
    const result = await (0,sync/* checkProject */.s)(projectRoot(), { verify, network: (0,terminal/* network */.Nm)(offline) });
    if (flags.json)
        (0,terminal/* printJson */.Q2)(driftJson(result));
    else
        (0,terminal/* print */.yy)(driftText(result));
    if (result.drift.length > 0)
        process.exitCode = 1;
}
async function outdatedCommand({ json }) {
    const moves = await (await Promise.all(/* import() */[__webpack_require__.e(87), __webpack_require__.e(203)]).then(__webpack_require__.bind(__webpack_require__, 7615))).findOutdated(projectRoot(), (0,terminal/* network */.Nm)());
    const behind = moves.filter(({ from, to }) => from !== to);
    if (json)
        (0,terminal/* printJson */.Q2)({
            version: 1,
            outdated: behind.length > 0,
            sources: moves.map((move) => ({ ...move, outdated: behind.includes(move) })),
        });
    else
        (0,terminal/* print */.yy)(`${movesText(moves, terminal/* colors */.Tj)}\n\n${behind.length > 0 ? '`aix update` moves the pins.' : 'Everything is up to date.'}`.trimStart());
}
async function updateCommand(repos, flags) {
    const force = flags.force ? 'all' : undefined;
    printOutcome(await (0,sync/* sync */.O)(projectRoot(), { move: repos, dryRun: flags.dryRun, force, network: (0,terminal/* network */.Nm)() }), flags);
}


/***/ }),

/***/ 5369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ apply),
/* harmony export */   C3: () => (/* binding */ withProject),
/* harmony export */   Cj: () => (/* binding */ STAGING),
/* harmony export */   Hm: () => (/* binding */ isHalfWritten),
/* harmony export */   P4: () => (/* binding */ isUnsettled)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6774);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2497);
/* harmony import */ var _base_mutex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2346);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5997);
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2339);
/* harmony import */ var _rules_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9241);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8064);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1170);
// The only code that writes to a project. New files and copies of the old ones are staged first, then a
// journal is saved, then each file is swapped in by a rename. While the journal exists, the run can be undone.











const STAGING = '.aix-staging';
const JOURNAL = `${STAGING}/journal.json`;
const MUTEX = '.aix-busy';
function isShared(path) {
    return path === _rules_config_js__WEBPACK_IMPORTED_MODULE_7__/* .MANIFEST_FILE */ .h1 || path === _lock_js__WEBPACK_IMPORTED_MODULE_9__/* .LOCK_FILE */ .FI || (0,_platforms_index_js__WEBPACK_IMPORTED_MODULE_6__/* .configAt */ .ES)(path) !== undefined;
}
function move(from, to) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(from, to);
    }
    catch (error) {
        // An assistant's folder may be a mount of its own.
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) !== 'EXDEV')
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(from, `${to}.aix-new`, { verbatimSymlinks: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(`${to}.aix-new`, to);
    }
}
/** Removes those of these directories that are empty. */
function prune(disk, directories) {
    for (const directory of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(directories).sort().reverse()) {
        const full = disk.full(directory);
        if (!disk.linkTargets.has(directory) && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(full)?.isDirectory() && node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(full).length === 0)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmdirSync(full);
    }
}
function put(disk, staged, real) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(disk.full((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(real)), { recursive: true });
    const seen = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(real))?.isDirectory() ? disk.look(real) : undefined;
    if (seen?.state === 'directory' && seen.files.length === 0)
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .removeAll */ .C0)(disk.full(real));
    move(disk.full(staged), disk.full(real));
}
function stage(disk, { action, real, bytes, executable }, index) {
    const [target, staged] = [disk.full(real), disk.full(`${STAGING}/${index}`)];
    const before = action === 'create' ? undefined : (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(target);
    if (before?.isSymbolicLink())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(target), `${staged}.old`);
    else if (before?.isFile())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(target, `${staged}.old`);
    if (!bytes)
        return;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(`${staged}.new`, bytes, { mode: executable ? 0o777 : 0o666 });
    if (executable === undefined && before?.isFile())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(`${staged}.new`, before.mode);
}
/** A journal can arrive with a checkout like any file, so it is trusted no further than the lock is. */
function readJournal(disk) {
    const text = (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(STAGING))?.isDirectory()
        ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(disk.full(JOURNAL))?.toString()
        : undefined;
    try {
        return JSON.parse(text ?? '[]').map((entry) => {
            const isSound = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .isRecord */ .u4)(entry) &&
                typeof entry.path === 'string' &&
                ((0,_platforms_index_js__WEBPACK_IMPORTED_MODULE_6__/* .isResourcePath */ .ci)(entry.path) || isShared(entry.path));
            return isSound ? entry : undefined;
        });
    }
    catch {
        return [];
    }
}
/** Puts back what an unfinished run replaced. A file that someone has changed since is theirs, and stays. */
function undo(disk) {
    const entries = readJournal(disk).flatMap((entry, index) => entry
        ? [
            {
                ...entry,
                real: disk.locate(entry.path, isShared(entry.path)),
                backup: `${STAGING}/${index}.old`,
                staged: `${STAGING}/${index}.new`,
            },
        ]
        : []);
    const isWritten = ({ real, after, staged }) => {
        const seen = disk.look(real);
        return seen.state === 'file' && (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(seen.bytes) === after && !(0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(staged));
    };
    for (const entry of entries.filter(isWritten)) {
        if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(entry.backup)))
            put(disk, entry.backup, entry.real);
        // With its staged name taken again, a second undo knows that this one is done.
        else if (entry.under !== undefined)
            move(disk.full(entry.real), disk.full(entry.staged));
    }
    prune(disk, entries.flatMap(({ real, under = real }) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(real).filter(({ length }) => length > under.length)));
    for (const { real, after, backup } of entries) {
        if (after === undefined && (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(backup)) && disk.look(real).state === 'missing')
            put(disk, backup, real);
    }
    finish(disk);
}
function finish(disk) {
    if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(STAGING))?.isDirectory())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(disk.full(JOURNAL), { force: true });
    (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .removeAll */ .C0)(disk.full(STAGING));
}
function apply(disk, steps) {
    if (steps.length === 0)
        return;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(disk.full(STAGING));
        steps.forEach((step, index) => stage(disk, step, index));
        const journal = steps.map(({ action, path, real, bytes }) => ({
            path,
            after: bytes && (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .sc)(bytes),
            under: action === 'create'
                ? ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(real).find((above) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(above))?.isDirectory()) ?? '')
                : undefined,
        }));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(disk.full(`${JOURNAL}.new`), JSON.stringify(journal));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(disk.full(`${JOURNAL}.new`), disk.full(JOURNAL));
        const deleted = steps.filter(({ action }) => action === 'delete').map(({ real }) => real);
        for (const real of deleted)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(disk.full(real), { force: true });
        prune(disk, deleted.flatMap(_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw));
        for (const [index, { bytes, real }] of steps.entries())
            if (bytes)
                put(disk, `${STAGING}/${index}.new`, real);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(disk.full(JOURNAL));
    }
    catch (error) {
        try {
            undo(disk);
        }
        catch {
            // The journal stays, and the next run tries again. The first fault is the one to report.
        }
        throw error;
    }
    try {
        finish(disk);
    }
    catch {
        // The work is done. The next run clears away what is left.
    }
}
/** Whether a run is at work in the project, or was cut off there. */
function isUnsettled({ root }) {
    return [STAGING, MUTEX].some((name) => (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(`${root}/${name}`));
}
function isHalfWritten(disk) {
    return readJournal(disk).length > 0;
}
/** Runs `work` as the project's only writer, after undoing any run that was cut off. */
function withProject(root, work) {
    return (0,_base_mutex_js__WEBPACK_IMPORTED_MODULE_4__/* .withMutex */ .g)(new _disk_js__WEBPACK_IMPORTED_MODULE_8__/* .ProjectDisk */ .d(root).full(MUTEX), () => {
        const disk = new _disk_js__WEBPACK_IMPORTED_MODULE_8__/* .ProjectDisk */ .d(root);
        const wasMended = isHalfWritten(disk);
        if ((0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(disk.full(STAGING)))
            undo(disk);
        return work(wasMended);
    });
}


/***/ }),

/***/ 2641:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2339);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1170);
// What a sync did, or would do, as data for the reports.



function resourceOutcomes(before, after, steps) {
    const touched = new Set(steps.flatMap(({ resources }) => resources));
    const all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortBy */ .Ul)(Object.entries({ ...before.resources, ...after.resources }), ([id]) => id);
    return all.map(([id, { from }]) => {
        const [old, now] = [(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(before.resources, id), (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .own */ .ZV)(after.resources, id)];
        const isSame = old?.sha256 === now?.sha256 && old?.from === from && before.platforms.join() === after.platforms.join();
        const action = !old ? 'add' : !now ? 'remove' : !isSame ? 'update' : touched.has(id) ? 'restore' : 'keep';
        return { ...(0,_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .splitId */ .QO)(id), from, action };
    });
}
function outcomeOf(before, after, built, steps) {
    const resources = resourceOutcomes(before, after, steps);
    // What was said when a resource arrived is not said again on each run.
    const arrived = new Set(resources.filter(({ action }) => action !== 'keep').map(({ kind, name }) => `${kind}/${name}`));
    const fresh = built.filter(({ id }) => arrived.has(id));
    const kinds = new Set(fresh.flatMap(({ resource, entries, files }) => [
        resource.kind,
        ...(entries.length > 0 ? ['mcp'] : []),
        ...(files.some(({ path }) => /^[^/]+\/agents\//.test(path)) ? ['agent'] : []),
    ]));
    return {
        changed: steps.length > 0,
        platforms: after.platforms,
        sources: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortBy */ .Ul)(Object.entries(after.sources), ([name]) => name).map(([name, pin]) => ({ name, ...pin })),
        resources,
        files: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortBy */ .Ul)(steps, ({ path }) => path).map(({ action, path, real, resources: ids }) => ({
            action,
            path,
            real,
            resources: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(ids),
        })),
        losses: fresh.flatMap(({ resource, name, losses }) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(losses, ({ predicate, part }) => `${part ?? ''} ${predicate}`).values()].map((group) => {
            const [{ predicate, part }] = group;
            const platforms = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(group.map(({ platform }) => platform));
            return {
                resource: `${resource.kind} ${name}${part ? ` (${part})` : ''}`,
                platforms,
                message: (0,_platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .lossSentence */ .Fz)(platforms, predicate),
            };
        })),
        trust: (fresh.length > 0 ? after.platforms : []).flatMap((platform) => {
            const step = _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P4[platform].trust(kinds);
            return step === undefined ? [] : [{ platform, step }];
        }),
        warnings: fresh.flatMap(({ resource, name, notes }) => notes.map((note) => `${resource.kind} ${name}: ${note}`)),
    };
}


/***/ }),

/***/ 2770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ checkProject),
  O: () => (/* binding */ sync)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/hash.ts
var base_hash = __webpack_require__(2497);
// EXTERNAL MODULE: ./src/project/apply.ts
var apply = __webpack_require__(5369);
// EXTERNAL MODULE: ./src/project/disk.ts
var project_disk = __webpack_require__(8064);
// EXTERNAL MODULE: ./src/platforms/index.ts + 6 modules
var platforms = __webpack_require__(2339);
// EXTERNAL MODULE: ./src/project/lock.ts
var project_lock = __webpack_require__(1170);
// EXTERNAL MODULE: ./src/project/project.ts
var project_project = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/project/requests.ts
var project_requests = __webpack_require__(1539);
// EXTERNAL MODULE: ./src/project/shared-config.ts
var shared_config = __webpack_require__(2123);
;// CONCATENATED MODULE: ./src/project/drift.ts
// How a project differs from its lock. This needs neither git nor the cache.








function fileDrift(disk, resource, { files, executables = [] }) {
    return Object.entries(files).flatMap(([path, hash]) => {
        const seen = disk.look(disk.locate(path));
        if (seen.state === 'missing' || seen.state === 'blocked')
            return [{ path, resource, state: 'missing', message: 'the file is missing' }];
        if (seen.state !== 'file' || (0,base_hash/* fingerprint */.Rj)(seen.bytes) !== hash) {
            return [{ path, resource, state: 'edited', message: 'the file differs from what was installed' }];
        }
        const lostBit = seen.executable === false && executables.includes(path);
        return lostBit ? [{ path, resource, state: 'edited', message: 'the file has lost its execute bit' }] : [];
    });
}
async function entryDrift(disk, lock) {
    const all = Object.entries(lock.resources).flatMap(([resource, { entries = [] }]) => entries.map((entry) => ({ ...entry, resource })));
    const drift = [];
    for (const [path, locked] of (0,collections/* groupBy */.$z)(all.filter((entry) => (0,shared_config/* belongsOn */.Ac)(disk, entry)), ({ file }) => file)) {
        const config = (0,platforms/* configAt */.ES)(path);
        try {
            const entries = config && (await (0,shared_config/* openConfig */.FR)(disk, config)).entries;
            for (const { name, sha256, resource } of locked) {
                const value = (0,collections/* own */.ZV)(entries, name);
                if (value === undefined)
                    drift.push({ path, resource, state: 'missing', message: `the server "${name}" is missing` });
                else if ((0,project_lock/* entryHash */.Rv)(value) !== sha256)
                    drift.push({
                        path,
                        resource,
                        state: 'edited',
                        message: `the server "${name}" differs from what was installed`,
                    });
            }
        }
        catch (error) {
            if (!(error instanceof errors/* AixError */.FU) || !error.options.at)
                throw error;
            drift.push({ path, state: 'edited', message: error.message });
        }
    }
    return drift;
}
function staleFiles(resource, { files, entries = [] }, message) {
    return [...Object.keys(files), ...entries.map(({ file }) => file)].map((path) => ({
        path,
        resource,
        state: 'stale',
        message,
    }));
}
function staleness(project, lock) {
    const causes = (0,project_project/* disagreements */.og)(project);
    if (causes.length === 0)
        return [];
    const { repos, requests } = project.manifest;
    const files = Object.entries(lock.resources).flatMap(([id, resource]) => {
        const origin = (0,project_lock/* originOf */.yv)(id, resource);
        if ((0,project_requests/* askingFor */.Zk)(requests, origin).length === 0)
            return staleFiles(id, resource, 'aix.yaml no longer asks for it');
        const isPinned = repos.some((repo) => repo.name === origin.repo && (0,project_project/* pinOf */.nZ)(lock, repo));
        return isPinned ? [] : staleFiles(id, resource, 'it comes from another url or ref than aix.yaml names');
    });
    return [
        ...causes.map((cause) => ({
            path: project_lock/* LOCK_FILE */.FI,
            state: 'stale',
            message: `the lock disagrees with aix.yaml: ${cause}`,
        })),
        ...files,
    ];
}
function tidyDrift(drift) {
    return (0,collections/* sortBy */.Ul)((0,collections/* uniqueBy */.pD)(drift, ({ path, message }) => `${path} ${message}`), ({ path }) => path);
}
async function findDrift(project) {
    const { disk, lock } = project;
    if (!lock)
        return [{ path: project_lock/* LOCK_FILE */.FI, state: 'missing', message: 'the lock is missing' }];
    const files = Object.entries(lock.resources).flatMap(([id, resource]) => fileDrift(disk, id, resource));
    return tidyDrift([...staleness(project, lock), ...files, ...(await entryDrift(disk, lock))]);
}

// EXTERNAL MODULE: ./src/project/outcome.ts
var outcome = __webpack_require__(2641);
;// CONCATENATED MODULE: ./src/project/sync.ts
// Making a project match aix.yaml and aix.lock, or saying how it does not.









function checkFrozen(project) {
    const causes = (0,project_project/* disagreements */.og)(project);
    if (causes.length === 0 && !project.edited)
        return;
    const hint = `A frozen sync changes neither file. Run \`aix sync\`, and commit ${project_lock/* LOCK_FILE */.FI}.`;
    throw project.lock
        ? new errors/* InputError */.dz(`${project_lock/* LOCK_FILE */.FI} disagrees with aix.yaml`, { details: causes, hint })
        : new errors/* InputError */.dz(`${project_lock/* LOCK_FILE */.FI} is missing`, { hint });
}
/** The outcome of a run with nothing to do, which needs no source, no git and no write. */
async function asIs(project, options) {
    const { lock, edited } = project;
    if (options.frozen)
        checkFrozen(project);
    if (!lock || edited || options.move || options.force || (await findDrift(project)).length > 0)
        return undefined;
    return { ...(0,outcome/* outcomeOf */.s)(lock, lock, [], []), dryRun: options.dryRun ?? false };
}
async function rebuild(project, options) {
    // Loaded on demand: it brings in git, the rules and the translators.
    return (await Promise.all(/* import() */[__webpack_require__.e(307), __webpack_require__.e(87), __webpack_require__.e(622)]).then(__webpack_require__.bind(__webpack_require__, 6241))).rebuild(project, options);
}
async function sync(root, options) {
    (0,project_project/* checkDirectory */.W3)(root);
    const disk = new project_disk/* ProjectDisk */.d(root);
    if (options.dryRun && (0,apply/* isHalfWritten */.Hm)(disk)) {
        throw new errors/* InputError */.dz('an earlier run was cut off while it wrote', {
            hint: 'Run `aix sync`, which mends the project first.',
        });
    }
    if (options.dryRun || !(0,apply/* isUnsettled */.P4)(disk)) {
        const project = (0,project_project/* openProject */.U8)(root, options);
        const outcome = (await asIs(project, options)) ?? (options.dryRun ? await rebuild(project, options) : undefined);
        if (outcome)
            return outcome;
    }
    return (0,apply/* withProject */.C3)(root, async (wasMended) => {
        // Read again: another run may have had its turn meanwhile.
        const project = (0,project_project/* openProject */.U8)(root, options);
        const outcome = (await asIs(project, options)) ?? (await rebuild(project, options));
        if (wasMended)
            outcome.warnings.unshift('an earlier run was cut off while it wrote, and has been undone');
        return outcome;
    });
}
/** Where the lock differs from a lock that was built afresh from its own pins. */
function forgeries(saved, rebuilt) {
    const message = 'the lock lists other content for it than the pinned commit gives';
    return Object.keys({ ...saved.resources, ...rebuilt.resources }).flatMap((id) => {
        const [claimed, real] = [(0,collections/* own */.ZV)(saved.resources, id), (0,collections/* own */.ZV)(rebuilt.resources, id)];
        if (!claimed || !real)
            return [claimed, real].flatMap((each) => (each ? staleFiles(id, each, message) : []));
        const factsOf = ({ files, executables = [], entries = [] }, path) => (0,base_hash/* canonicalJson */.dj)([
            (0,collections/* own */.ZV)(files, path),
            executables.includes(path),
            entries
                .filter(({ file }) => file === path)
                .map(base_hash/* canonicalJson */.dj)
                .sort(),
        ]);
        const files = [claimed, real]
            .flatMap((each) => staleFiles(id, each, message))
            .filter(({ path }) => factsOf(claimed, path) !== factsOf(real, path));
        const hash = {
            path: project_lock/* LOCK_FILE */.FI,
            resource: id,
            state: 'stale',
            message: `the hash of ${id} is not that of the pinned commit`,
        };
        return claimed.sha256 === real.sha256 ? files : [...files, hash];
    });
}
/** Writes nothing to the project. Without `verify` it needs neither git nor the cache. */
async function checkProject(root, options) {
    const project = (0,project_project/* openProject */.U8)(root, options);
    const { lock, disk } = project;
    const drift = await findDrift(project);
    if ((0,apply/* isHalfWritten */.Hm)(disk))
        drift.push({ path: apply/* STAGING */.Cj, state: 'stale', message: 'a run was cut off while it wrote' });
    if (options.verify && lock && (0,project_project/* disagreements */.og)(project).length === 0) {
        const [{ resolveProject }, { Sources }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(307), __webpack_require__.e(87), __webpack_require__.e(622)]).then(__webpack_require__.bind(__webpack_require__, 6241)),
            Promise.all(/* import() */[__webpack_require__.e(87), __webpack_require__.e(241)]).then(__webpack_require__.bind(__webpack_require__, 87)),
        ]);
        const rebuilt = await resolveProject(project, new Sources(project, { network: options.network, frozen: true }), true);
        drift.push(...forgeries(lock, rebuilt.lock).map((each) => ({ ...each, forged: true })));
    }
    return { drift: tidyDrift(drift), resources: Object.keys(lock?.resources ?? {}).length };
}


/***/ })

};
