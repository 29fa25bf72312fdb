// Real git servers on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

const open = new Set();
afterEach(() => {
  for (const close of open) close();
  open.clear();
});

async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  open.add(close);
  return { port: server.address().port, close };
}

export async function serveHttp(handler) {
  const { port, close } = await listen(http.createServer(handler));
  return { url: `http://127.0.0.1:${port}`, close };
}

/** `git daemon`, started for each connection as inetd would, over every repository of a machine. */
export async function gitDaemon(machine) {
  const { port, close } = await listen(
    net.createServer((socket) => {
      const daemon = spawn('git', ['daemon', '--inetd', '--export-all', `--base-path=${machine.root}`], {
        env: machine.env,
      });
      socket.on('error', () => {}).pipe(daemon.stdin.on('error', () => {}));
      daemon.stdout.pipe(socket);
    }),
  );
  return { url: `git://127.0.0.1:${port}`, close };
}

/** Answers one request with `git http-backend`. */
export async function answerAsGit(machine, request, response) {
  const { pathname, search } = new URL(request.url, 'http://localhost');
  const input = Buffer.concat(await request.toArray());
  const env = {
    ...machine.env,
    GIT_PROJECT_ROOT: machine.root,
    GIT_HTTP_EXPORT_ALL: '1',
    REMOTE_USER: 'tester',
    PATH_INFO: pathname.replace(/\.git\//, '/'),
    QUERY_STRING: search.slice(1),
    REQUEST_METHOD: request.method,
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
  };
  let output;
  try {
    output = execFileSync('git', ['http-backend'], { env, input, stdio: 'pipe', maxBuffer: Infinity });
  } catch (error) {
    output = error.stdout;
  }
  const end = output.indexOf('\r\n\r\n');
  const headers = Object.fromEntries(
    output
      .toString('latin1', 0, end)
      .split('\r\n')
      .map((line) => line.split(': ')),
  );
  response.writeHead(parseInt(headers.Status ?? '200'), headers).end(output.subarray(end + 4));
}

export function passwordOf({ headers }) {
  return (
    headers.authorization &&
    Buffer.from(headers.authorization.replace(/^basic /i, ''), 'base64')
      .toString()
      .split(':')[1]
  );
}

/** Smart HTTP. With `token` it demands that password; `intercept` may answer first, and returns true if it has. */
export async function gitHttp(machine, { token, intercept } = {}) {
  const passwords = [];
  const server = await serveHttp((request, response) => {
    passwords.push(passwordOf(request));
    if (intercept?.(request, response)) return;
    if (token && passwordOf(request) !== token)
      response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
    else answerAsGit(machine, request, response);
  });
  return { ...server, passwords };
}
