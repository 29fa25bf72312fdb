export const id = 123;
export const ids = [123];
export const modules = {

/***/ 6123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tomlConfig: () => (/* binding */ tomlConfig)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5091);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6925);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5950);





function parse(text) {
    try {
        return (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(text);
    }
    catch (error) {
        if (error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB)
            throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(error.message.toLowerCase(), error.index);
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w('it is not valid TOML', 0);
    }
}
function keysOf({ key }) {
    return key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
}
/** Every table or line that defines a part of one entry, in whichever of TOML's spellings. */
function partsOf(text, section, name) {
    const isOurs = (keys) => keys[0] === section && keys[1] === name;
    return parse(text).body[0].body.flatMap((node) => {
        if (node.type === 'TOMLTable') {
            return isOurs(node.resolvedKey)
                ? [node]
                : node.body.filter((pair) => isOurs([...node.resolvedKey, ...keysOf(pair)]));
        }
        if (keysOf(node).join() === section) {
            throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(`"${section}" is an inline table, which cannot be extended`, node.range[0]);
        }
        return isOurs(keysOf(node)) ? [node] : [];
    });
}
/** The edit that takes out a node with the line break before it, and for a table the blank line too. */
function erase(text, { type, range: [from, to] }) {
    const first = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineStart */ .PT)(text, from);
    const rest = text.slice(to, (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(text, to));
    // A comment at the end of the last line is the user's, and keeps its line.
    if (rest.trim())
        return { start: first, end: to + rest.indexOf('#'), text: '' };
    const end = Math.min(text.length, (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(text, to) + 1);
    const before = text.slice(Math.max(0, first - 4), first);
    const blank = type === 'TOMLTable' ? (/\n(\r?\n)$/.exec(before)?.[1] ?? (/^\r?\n$/.test(before) ? before : '')) : '';
    // A table at the end of a file that had no final line break was added without one.
    const joiner = to === text.length && blank ? (/(\r?\n)\r?\n$/.exec(before)?.[1] ?? '') : '';
    const gap = first === 0 ? (/^\r?\n/.exec(text.slice(end, end + 2))?.[0] ?? '') : '';
    return { start: first - blank.length - joiner.length, end: end + gap.length, text: '' };
}
const tomlConfig = {
    entries(text, section) {
        const value = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .own */ .ZV)((0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(parse(text)), section);
        if (value === undefined || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
            return value;
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(`"${section}" is not a table`, 0);
    },
    set(text, section, name, value) {
        const newline = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .newlineOf */ .q3)(text);
        const table = `[${section}.${(0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .formatKey */ .T)(name)}]\n${(0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .formatToml */ .W)(value, false)}`
            .trimEnd()
            .replaceAll('\n', newline);
        const [only, ...more] = partsOf(text, section, name);
        if (only?.type === 'TOMLTable' && more.length === 0) {
            return (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .ct)(text, [{ start: only.range[0], end: only.range[1], text: table }]);
        }
        const rest = only ? this.remove(text, section, name) : text;
        if (rest === '')
            return table + newline;
        return rest.endsWith('\n') ? rest + newline + table + newline : rest + newline + newline + table;
    },
    remove(text, section, name) {
        const part = partsOf(text, section, name).at(-1);
        return part ? this.remove((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .ct)(text, [erase(text, part)]), section, name) : text;
    },
    // An entry's header names the section, so there is never an empty one of our making.
    prune: (text) => text,
    create: _toml_js__WEBPACK_IMPORTED_MODULE_4__/* .formatToml */ .W,
};


/***/ })

};
