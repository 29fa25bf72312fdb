import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);

// src/base/limits.ts
var MIB = 1024 * 1024;
var LIMITS = {
  documentBytes: 4 * MIB,
  frontmatterBytes: MIB / 16,
  nesting: 64,
  yamlAliases: 100,
  resourceFiles: 1e4,
  resourceBytes: 128 * MIB,
  treeFiles: 5e5,
  sourceBytes: 1024 * MIB,
  linkHops: 40,
  findingsPerRuleAndFile: 50
};
function formatBytes(bytes) {
  return bytes >= MIB ? `${Number((bytes / MIB).toFixed(1))} MiB` : `${Math.ceil(bytes / 1024)} KiB`;
}
function positive(name) {
  const chosen = Number(process.env[name]);
  return chosen > 0 ? chosen : void 0;
}
function timeoutSeconds() {
  return positive("AIX_GIT_TIMEOUT") ?? 120;
}
function fetchLimit() {
  return (positive("AIX_FETCH_LIMIT") ?? 1024) * MIB;
}

// src/base/on-demand.ts
import { createRequire } from "node:module";
var load = createRequire(import.meta.url);
function onDemand(name) {
  let library;
  return () => library ??= load(name);
}

export {
  LIMITS,
  formatBytes,
  timeoutSeconds,
  fetchLimit,
  onDemand
};
