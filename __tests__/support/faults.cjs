// Preloaded into the CLI. It makes the Nth write below a directory fail as on a full disk, or kills the process there.
const fs = require('node:fs');

const { FAULT_AT, FAULT_KIND, FAULT_BELOW } = process.env;
const WRITES = [
  'writeFileSync',
  'renameSync',
  'mkdirSync',
  'rmSync',
  'rmdirSync',
  'unlinkSync',
  'copyFileSync',
  'chmodSync',
  'symlinkSync',
];
let count = 0;
let depth = 0;

for (const name of WRITES) {
  const real = fs[name];
  fs[name] = (...args) => {
    const counts =
      depth === 0 && String(args[0]).startsWith(FAULT_BELOW) && !String(args[0]).includes('.aix-state');
    if (counts && ++count === Number(FAULT_AT)) {
      fs.writeSync(2, 'FAULT\n');
      if (name === 'writeFileSync') real(args[0], Buffer.from(args[1]).subarray(0, 3));
      if (FAULT_KIND === 'kill') process.kill(process.pid, 'SIGKILL');
      throw Object.assign(new Error(`ENOSPC: no space left on device, ${name} '${args[0]}'`), {
        code: 'ENOSPC',
      });
    }
    depth++;
    try {
      return real(...args);
    } finally {
      depth--;
    }
  };
}
