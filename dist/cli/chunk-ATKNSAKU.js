import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);

// src/formats/config-file.ts
var ConfigSyntaxError = class extends Error {
  constructor(message, offset) {
    super(message);
    this.offset = offset;
  }
  offset;
};

export {
  ConfigSyntaxError
};
