import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { download } from '../src/base/http.js';
import { proxyFor } from '../src/base/proxy.js';
import { Machine, posixTest } from './support/machine.js';
import { json } from './support/samples.js';
import { serveHttp } from './support/servers.js';

const DOCUMENT = json({ name: 'listed', owner: { name: 'Team' }, plugins: [] });
const LOGIN = `Basic ${Buffer.from('me:p@ss').toString('base64')}`;
const get = (url, options) =>
  download(url, { limit: { bytes: 1000, hint: 'Less.' }, silenceSeconds: 30, ...options }).then(String);

beforeAll(() => {
  process.env.no_proxy = '*';
});

test.each([
  ['https://a.test', { https_proxy: 'p:1', HTTPS_PROXY: 'p:2', http_proxy: 'p:3' }, '1'],
  ['https://a.test', { HTTPS_PROXY: 'https://p:2' }, '2'],
  ['https://a.test', { http_proxy: 'p:3' }, undefined],
  ['https://a.test', { ALL_PROXY: 'p:4' }, '4'],
  ['https://a.test', { all_proxy: 'socks5://p:4' }, undefined],
  ['http://localhost', { HTTP_PROXY: 'p:3' }, '3'],
])('the proxy for %s with %j has the port %s', (url, env, port) => {
  expect(proxyFor(new URL(url), env)?.port).toBe(port);
});

test.each([
  ['a.test', '*', true],
  ['x.a.test', 'b.test, A.test', true],
  ['a.test', '.a.test', true],
  ['x.a.test', '*.a.test', true],
  ['xa.test', 'a.test,', false],
  ['a.test', 'a.test:443', true],
  ['a.test:8443', 'a.test:443', false],
  ['10.1.2.3', '10.0.0.0/8', true],
  ['10.1.2.3', '2.3,11.0.0.0/8,10.0.0.0/99,::1', false],
  ['[::1]', '::1', true],
])('%s with NO_PROXY=%s is direct: %s', (host, NO_PROXY, isDirect) => {
  expect(!proxyFor(new URL(`https://${host}`), { https_proxy: 'p:1', NO_PROXY })).toBe(isDirect);
});

test('a proxy that cannot be used is named, without its password', () => {
  expect(() => proxyFor(new URL('https://a.test'), { HTTPS_PROXY: 'socks5://me:secret@p' })).toThrow(
    /^HTTPS_PROXY is not the URL of an HTTP or HTTPS proxy$/,
  );
});

test('headers stay with their origin', async () => {
  const other = await serveHttp(({ headers }, response) => response.end(headers.authorization ?? 'none'));
  const { url } = await serveHttp((request, response) =>
    request.url === '/end'
      ? response.end(request.headers.authorization)
      : response.writeHead(302, { location: request.url === '/near' ? '/end' : other.url }).end(),
  );
  const headers = { authorization: 'secret' };
  expect([await get(`${url}/near`, { headers }), await get(`${url}/far`, { headers })]).toEqual([
    'secret',
    'none',
  ]);
});

test.each([
  [
    'redirects to an unencrypted URL',
    (response) => response.writeHead(302, { location: 'ftp://127.0.0.1/' }).end(),
  ],
  ['redirects too often', (response) => response.writeHead(302, { location: '/' }).end()],
  ['answered 404', (response) => response.writeHead(404).end()],
  [
    'larger than the limit',
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(' '.repeat(2000))),
  ],
])('a download fails with "%s"', async (message, answer) => {
  const { url } = await serveHttp((_, response) => answer(response));
  await expect(get(url)).rejects.toThrow(message);
});

test('a transient error and a broken body are tried again', async () => {
  const answers = [
    (response) => response.writeHead(503).end(),
    (response) => response.writeHead(200, { 'content-length': 9 }).write('half', () => response.destroy()),
    (response) => response.end('whole'),
  ];
  expect(await get((await serveHttp((_, response) => answers.shift()(response))).url)).toBe('whole');
});

test('silence ends a download, and length does not', async () => {
  const { url } = await serveHttp(async (request, response) => {
    if (request.url === '/stalls') response.write('.');
    if (request.url !== '/slow') return;
    for (let left = 30; left > 0; left--) {
      await new Promise((resolve) => response.write('.', resolve));
      await sleep(5);
      jest.advanceTimersByTime(50);
    }
    response.end();
  });
  jest.useFakeTimers();
  const slow = get(`${url}/slow`, { silenceSeconds: 1 }).finally(() => jest.useRealTimers());
  expect(await slow).toHaveLength(30);
  for (const path of ['stalls', 'mute'])
    await expect(get(`${url}/${path}`, { silenceSeconds: 0.1 })).rejects.toThrow('no answer within 0.1 s');
});

test('an HTTP URL goes through the proxy, with its credentials, unless no_proxy lists it', async () => {
  const origin = await serveHttp((_, response) => response.writeHead(403).end());
  const seen = [];
  const proxy = await serveHttp(({ url, headers }, response) => {
    seen.push([url, headers['proxy-authorization']]);
    response.end(DOCUMENT);
  });
  const url = `${origin.url}/marketplace.json`;
  const add = (env) =>
    new Machine().home.aix(['repo', 'add', url], {
      http_proxy: proxy.url.replace('//', '//me:p%40ss@'),
      ...env,
    });
  expect((await add()).code).toBe(0);
  expect((await add({ no_proxy: '127.0.0.1' })).stderr).toContain('answered 403');
  expect(seen).toEqual([[url, LOGIN]]);
});

posixTest('an HTTPS URL is tunnelled, and a proxy that refuses or stalls is reported', async () => {
  const { home } = new Machine();
  const request =
    'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', request.split(' '), { cwd: home.path, stdio: 'pipe' });
  const origin = https.createServer(
    { key: home.read('key'), cert: home.read('cert') },
    ({ headers }, response) => response.end(headers['proxy-authorization'] ? 'leaked' : DOCUMENT),
  );
  const proxy = http.createServer().on('connect', ({ headers }, socket) => {
    const login = headers['proxy-authorization'];
    socket.on('error', () => {});
    if (login === undefined) return socket.resume().on('end', () => socket.end());
    if (login !== LOGIN) return socket.end('HTTP/1.1 407 Who\r\n\r\n');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(net.connect(origin.address().port, '127.0.0.1').on('error', () => {})).pipe(socket);
  });
  await Promise.all([origin, proxy].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const add = (login, env) =>
    home.aix(['repo', 'add', `https://127.0.0.1:${origin.address().port}/marketplace.json`], {
      HTTPS_PROXY: `http://${login}127.0.0.1:${proxy.address().port}`,
      NODE_EXTRA_CA_CERTS: home.at('cert'),
      ...env,
    });
  try {
    expect(await add('me:wrong@')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('the proxy answered 407'),
    });
    expect((await add('', { AIX_GIT_TIMEOUT: '0.2' })).stderr).toContain('no answer within');
    expect((await add('me:p%40ss@', { NODE_EXTRA_CA_CERTS: '' })).stderr).toContain('certificate');
    expect(await add('me:p%40ss@')).toMatchObject({ code: 0 });
  } finally {
    origin.close();
    proxy.close();
  }
});
