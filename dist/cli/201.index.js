export const id = 201;
export const ids = [201];
export const modules = {

/***/ 201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   appendToList: () => (/* binding */ appendToList),
/* harmony export */   jsonConfig: () => (/* binding */ jsonConfig)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5091);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6925);
// jsonc-parser's own `modify` reformats the neighbouring lines and drops the comments beside a removed
// key, so edits are spliced at the positions that it parses.




function parse(text) {
    const { tree, problem } = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJsonTree */ .U0)(text, true);
    if (problem)
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(problem.message, problem.offset);
    if (tree?.type !== 'object')
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w('it is not a JSON object', 0);
    return tree;
}
function sectionOf(root, section) {
    const node = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(root, section)?.children?.[1];
    if (node && node.type !== 'object')
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(`"${section}" is not an object`, node.offset);
    return node;
}
function indentAt(text, offset) {
    return /^[ \t]*/.exec(text.slice((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, offset), offset))?.[0] ?? '';
}
/** The offset of the comma after a node, past any comment. */
function commaAfter(text, node) {
    const scanner = jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.createScanner(text, true);
    scanner.setPosition((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(node).end);
    scanner.scan();
    return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
}
function render(text, value, indent) {
    const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    return JSON.stringify(value, null, unit).replaceAll('\n', (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text) + indent);
}
/** Whether an object or a list holds nothing but line breaks at its own indentation. */
function isBlank(text, node) {
    const inside = text.slice(node.offset + 1, (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(node).end - 1);
    return inside.replaceAll((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text) + indentAt(text, node.offset), '') === '';
}
/** Adds a member after all else in an object or a list, and before the space that precedes its closer. */
function append(text, container, key, value) {
    const closer = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(container).end - 1;
    let at = text.slice(0, closer).trimEnd().length;
    const last = container.children?.at(-1);
    const outer = indentAt(text, container.offset);
    const ownLine = last && (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, last.offset) > container.offset;
    const indent = ownLine ? indentAt(text, last.offset) : outer + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ');
    const newline = (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text);
    // Space at the end of a line stays on that line.
    const lineBreak = text.slice(at, closer).search(/\r?\n/);
    if (lineBreak !== -1)
        at += lineBreak;
    const trailing = last !== undefined && commaAfter(text, last) !== undefined;
    const member = `${key === undefined ? '' : `${JSON.stringify(key)}: `}${render(text, value, indent)}${trailing ? ',' : ''}`;
    // "{}" gains a line for its closer. So does "{⏎}", or `closeUp` could not tell which of the two it was.
    const opensOut = isBlank(text, container);
    const edits = [
        { start: at, end: at, text: `${newline}${indent}${member}${opensOut ? `${newline}${outer}` : ''}` },
    ];
    if (last && !trailing)
        edits.unshift({ start: (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(last).end, end: (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(last).end, text: ',' });
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, edits);
}
function removeMember(text, container, member) {
    const siblings = container.children ?? [];
    const previous = siblings[siblings.indexOf(member) - 1];
    const { start, end } = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(member);
    const comma = commaAfter(text, member) ?? (previous && commaAfter(text, previous));
    const lead = /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
    // The line break stays if it ends a comment that would swallow what follows the member.
    const endsComment = /\/\/[^\n"]*$/.test(text.slice((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .lineStart */ .PT)(text, start - lead.length), start - lead.length));
    const keepsLead = endsComment && !/^,?[ \t]*\r?\n/.test(text.slice(end, end + 200));
    const edits = [{ start: keepsLead ? start : start - lead.length, end, text: '' }];
    if (comma !== undefined)
        edits.push({ start: comma, end: comma + 1, text: '' });
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, edits);
}
/** Closes up an object that `append` opened out. */
function closeUp(text, node) {
    if (!node || node.length === 2 || !isBlank(text, node))
        return text;
    const start = node.offset + 1;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, [
        { start, end: start + ((0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .newlineOf */ .q3)(text) + indentAt(text, node.offset)).length, text: '' },
    ]);
}
const jsonConfig = {
    entries(text, section) {
        const node = sectionOf(parse(text), section);
        return node && jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.getNodeValue(node);
    },
    set(text, section, name, value) {
        const root = parse(text);
        const node = sectionOf(root, section);
        if (!node)
            return append(text, root, section, { [name]: value });
        const old = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(node, name)?.children?.[1];
        if (!old)
            return append(text, node, name, value);
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, [{ ...(0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(old), text: render(text, value, indentAt(text, old.offset)) }]);
    },
    remove(text, section, name) {
        const node = sectionOf(parse(text), section);
        const member = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(node, name);
        if (!node || !member)
            return text;
        const edited = removeMember(text, node, member);
        return closeUp(edited, sectionOf(parse(edited), section));
    },
    prune(text, section) {
        const root = parse(text);
        const member = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(root, section);
        const node = member?.children?.[1];
        if (!member || !node || !/^\{\s*\}$/.test(text.slice(node.offset, (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(node).end)))
            return text;
        const edited = removeMember(text, root, member);
        return closeUp(edited, parse(edited));
    },
    create: _json_js__WEBPACK_IMPORTED_MODULE_2__/* .formatJson */ .IB,
};
/** Adds an item to a list at the top level of a JSON object. */
function appendToList(text, key, value) {
    const root = parse(text);
    const list = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(root, key)?.children?.[1];
    if (list && list.type !== 'array')
        throw new _config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigSyntaxError */ .w(`"${key}" is not a list`, list.offset);
    return list ? append(text, list, undefined, value) : append(text, root, key, [value]);
}


/***/ })

};
