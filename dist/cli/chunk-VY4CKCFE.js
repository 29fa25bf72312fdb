import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);

// src/base/errors.ts
var AixError = class extends Error {
  constructor(message, options = {}) {
    super(message);
    this.options = options;
  }
  options;
};
var InputError = class extends AixError {
  exitCode = 1;
};
var EnvironmentError = class extends AixError {
  exitCode = 2;
};
function systemCode(error) {
  const code = error?.code;
  return typeof code === "string" ? code : void 0;
}
function messageOf(error) {
  const message = error?.message;
  return typeof message === "string" ? message : String(error);
}
var SYSTEM_HINTS = {
  ENOSPC: "Free some disk space and run the command again.",
  EDQUOT: "Free some disk space and run the command again.",
  EACCES: "Check the permissions of that path.",
  EPERM: "Check the permissions of that path, and that no other program holds it open.",
  EROFS: "That file system is read-only."
};
function asAixError(error) {
  if (error instanceof AixError) return error;
  const code = systemCode(error);
  const hint = code ? SYSTEM_HINTS[code] ?? "Check that path and run the command again." : "This is a fault in aix. Run it again with AIX_DEBUG=1 and report the output.";
  return new EnvironmentError(messageOf(error), { hint });
}

// src/base/hosts.ts
function isLoopback(hostname) {
  return /^(?:(?:.+\.)?localhost|127\.\d+\.\d+\.\d+|0\.0\.0\.0|\[::1\])$/i.test(hostname);
}
function parseUrl(text) {
  return URL.canParse(text) ? new URL(text) : void 0;
}
function percentDecode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
function percentEncodePath(file) {
  return file.split("/").map(encodeURIComponent).join("/");
}

export {
  AixError,
  InputError,
  EnvironmentError,
  systemCode,
  messageOf,
  asAixError,
  isLoopback,
  parseUrl,
  percentDecode,
  percentEncodePath
};
