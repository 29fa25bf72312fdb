import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import {
  isRecord
} from "./chunk-4C336AYT.js";

// src/formats/toml.ts
function formatString(text) {
  return JSON.stringify(Buffer.from(text).toString()).replaceAll("\x7F", "\\u007f");
}
function formatBlock(text) {
  const lines = text.split("\n").map(
    (line) => formatString(line).slice(1, -1).replace(/\\(.)/g, (all, char) => char === '"' ? '"' : all)
  );
  return `"""
${lines.join("\n").replace(/"(?="|$)/g, '\\"')}"""`;
}
function formatKey(key) {
  return /^[\w-]+$/.test(key) ? key : formatString(key);
}
function formatValue(value) {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(", ")}]`;
  if (!isRecord(value)) return typeof value === "string" ? formatString(value) : String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${formatKey(key)} = ${formatValue(item)}`);
  return pairs.length ? `{ ${pairs.join(", ")} }` : "{}";
}
function formatToml(fields, blocks = true) {
  return Object.entries(fields).filter(([, value]) => value !== void 0).map(
    ([key, value]) => `${formatKey(key)} = ${blocks && typeof value === "string" && value.includes("\n") ? formatBlock(value) : formatValue(value)}
`
  ).join("");
}

export {
  formatKey,
  formatToml
};
