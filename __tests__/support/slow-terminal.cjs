// Preloaded into the CLI. Its errors go to a terminal, and each look at the clock finds it a little later.
let now = 0;
process.stderr.isTTY = true;
performance.now = () => (now += 50);
