// Preloaded into the CLI. It takes the branches that are meant for Windows, with this computer's paths.
const path = require('node:path');

Object.defineProperty(process, 'platform', { value: 'win32' });
path.win32.join = path.join;
