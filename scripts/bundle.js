// Builds dist/: the CLI and the Action, each self-contained. With a directory as its argument, it builds there.
import ncc from '@vercel/ncc';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import './compile-schemas.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const ENTRIES = { cli: 'src/cli/index.ts', action: 'src/action/main.ts' };

for (const [name, entry] of Object.entries(ENTRIES)) {
  const options = { cache: false, quiet: true, target: 'es2022', license: 'licenses.txt' };
  const { code, assets } = await ncc(path.join(root, entry), options).catch((error) => {
    // Left uncaught, it would be printed under a line of ncc's minified source.
    console.error(error.message);
    process.exit(1);
  });
  const directory = path.join(dist, name);
  fs.rmSync(directory, { recursive: true, force: true });
  fs.mkdirSync(directory, { recursive: true });
  fs.writeFileSync(path.join(directory, 'index.js'), code, { mode: name === 'cli' ? 0o755 : 0o644 });
  for (const [file, { source }] of Object.entries(assets))
    fs.writeFileSync(path.join(directory, file), source);
}
