// Runs the built CLI on Node's Windows build, under Wine. There is no git for Windows in it, so sources are directories.
// Usage: npm run test:windows [-- <pattern of test names>]
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { installWindowsNode, ROOT } from './harness.js';

const works = (command, ...args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

if (process.platform !== 'linux' || !works('wine', '--version') || !works('wineserver', '--version')) {
  console.error('This needs Linux on x64, with Wine. On Debian or Ubuntu: sudo apt-get install wine wine64');
  process.exit(2);
}
installWindowsNode();

const OFFLINE = ['unshare', '--map-root-user', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
const isOffline = works(...OFFLINE, 'true');
if (!isOffline) console.error('unshare or ip does not work here, so the network is not cut off.');

const [command, ...args] = [
  ...(isOffline ? OFFLINE : []),
  process.execPath,
  '--test-reporter=spec',
  ...process.argv.slice(2).map((pattern) => `--test-name-pattern=${pattern}`),
  path.join(ROOT, 'scripts/windows-cases.js'),
];
process.exitCode = spawnSync(command, args, { stdio: 'inherit' }).status ?? 1;
