import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);

// src/base/collections.ts
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
function sortBy(items, key) {
  return [...items].sort((a, b) => compareText(key(a), key(b)));
}
function unique(items) {
  return [...new Set(items)];
}
function groupBy(items, key) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}
function uniqueBy(items, key) {
  return [...groupBy(items, key).values()].map(([first]) => first);
}
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function own(record, key) {
  return record && Object.hasOwn(record, key) ? record[key] : void 0;
}
function compact(record) {
  return Object.fromEntries(
    Object.entries(record).filter((pair) => pair[1] !== void 0)
  );
}
async function mapConcurrently(items, map) {
  const results = [];
  const queue = items.entries();
  const workers = await Promise.allSettled(
    Array.from({ length: 6 }, async () => {
      for (const [index, item] of queue) results[index] = await map(item);
    })
  );
  for (const worker of workers) if (worker.status === "rejected") throw worker.reason;
  return results;
}

export {
  compareText,
  sortBy,
  unique,
  groupBy,
  uniqueBy,
  isRecord,
  own,
  compact,
  mapConcurrently
};
