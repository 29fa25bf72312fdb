// Preloaded into the CLI. Its clock stands still but for the test, which adds a byte to CLOCK_FILE for each second.
const fs = require('node:fs');

const start = Date.now();
Date.now = () => start + fs.statSync(process.env.CLOCK_FILE).size * 1000;
