// Runs Copilot CLI for the oracle's suites, with a model that answers every request at once.
import { execFile } from 'node:child_process';
import http from 'node:http';
import path from 'node:path';
import { env, writeFiles } from '../harness.js';

/** Resolves to { failed, stdout, stderr }. `project` is trusted, and `state` stands for ~/.copilot. */
export async function copilot(args, project, state = path.join(project, '.state')) {
  writeFiles(state, { 'config.json': JSON.stringify({ trustedFolders: [project] }) });
  const model = http.createServer((_request, response) => response.writeHead(400).end('{}'));
  await new Promise((done) => model.listen(0, '127.0.0.1', done));
  const settings = {
    COPILOT_HOME: state,
    COPILOT_OFFLINE: 'true',
    COPILOT_MODEL: 'mock',
    COPILOT_PROVIDER_BASE_URL: `http://127.0.0.1:${model.address().port}/v1`,
  };
  return new Promise((done) => {
    const options = { cwd: project, env: { ...env, ...settings }, maxBuffer: 1 << 26 };
    execFile('copilot', args, options, (error, stdout, stderr) => {
      model.close();
      done({ failed: Boolean(error), stdout, stderr });
    }).stdin.end();
  });
}
