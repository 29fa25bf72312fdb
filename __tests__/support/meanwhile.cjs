// Preloaded into the CLI. It writes a file as another program might, once the first plan is staged.
const fs = require('node:fs');

const { renameSync } = fs;
fs.renameSync = (from, to) => {
  if (String(to).endsWith('journal.json')) {
    fs.renameSync = renameSync;
    fs.writeFileSync(process.env.MEANWHILE_FILE, process.env.MEANWHILE_TEXT);
  }
  renameSync(from, to);
};
