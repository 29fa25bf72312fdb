export const id = 346;
export const ids = [346];
export const modules = {

/***/ 2346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ withMutex)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4758);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6774);






const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 120_000;
const UNWRITTEN_MS = 2_000;
const PATIENCE_MS = 15 * 60_000;
function isRunning(pid) {
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'EPERM';
    }
}
/** A killed holder is known at once by its process id; one on another machine, by its silence. */
function isAbandoned(file) {
    const seen = (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .ifPresent */ .xo)(() => ({
        holder: node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8'),
        touched: node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).mtimeMs,
    }));
    if (!seen)
        return false;
    const age = Math.abs(Date.now() - seen.touched);
    const [, pid, host] = /^(\d+)@(.*)$/.exec(seen.holder) ?? [];
    if (pid === undefined)
        return age > UNWRITTEN_MS;
    return (host === node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname() && !isRunning(Number(pid))) || age > SILENCE_MS;
}
function tryCreate(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, `${process.pid}@${node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()}`, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'EEXIST')
            return false;
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'ENOSPC')
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
        throw error;
    }
}
/** Only one waiter may clear a dead lock, or a second would clear the first one's new lock. */
function clearIfAbandoned(file) {
    if (!isAbandoned(file))
        return;
    const guard = `${file}.clearing`;
    if (tryCreate(guard)) {
        if (isAbandoned(file))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(guard, { force: true });
    }
    else if (isAbandoned(guard)) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(guard, { force: true });
    }
}
/** Runs `work` while no other process holds `file`. */
async function withMutex(file, work) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    const deadline = Date.now() + PATIENCE_MS;
    while (!tryCreate(file)) {
        if (Date.now() > deadline) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .EnvironmentError */ .eG(`another aix run still holds ${file}`, {
                hint: 'Wait for it to finish. If none is running, delete that file.',
            });
        }
        clearIfAbandoned(file);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(40);
    }
    const heartbeat = setInterval(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimes(file, new Date(), new Date(), () => undefined), HEARTBEAT_MS);
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { force: true });
    }
}


/***/ })

};
