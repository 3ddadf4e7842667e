import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from './server.ts';

const page = new Map([['index.html', { type: 'text/html', body: Buffer.from('the window') }]]);
const echo = (send) => ({ receive: send, close() {} });
let server, url;

beforeAll(async () => {
  server = await startServer({ port: 0, last: null, page, connect: echo });
  url = new URL(server.url);
});
afterAll(() => server.close());

async function get(path, headers = {}, method = 'GET') {
  const [response] = await once(request(url, { path, headers, method }).end(), 'response');
  return {
    status: response.statusCode,
    headers: response.headers,
    body: (await response.toArray()).join(''),
  };
}

async function connect({ path = `${url.pathname}socket`, headers = { origin: url.origin } } = {}) {
  const socket = new WebSocket(`ws://${url.host}${path}`, { headers });
  await once(socket, 'open');
  return socket;
}

test('the address is on loopback, and its token differs at each start', async () => {
  const other = await startServer({ port: 0, last: null, page, connect: echo });
  await other.close();
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  expect(new URL(other.url).pathname).not.toBe(url.pathname);
});

test('the page comes with a policy that allows nothing inline and nothing foreign', async () => {
  const { status, body, headers } = await get(url.pathname);
  expect([status, body]).toEqual([200, 'the window']);
  const sources = headers['content-security-policy'].split('; ').flatMap((rule) => rule.split(' ').slice(1));
  expect(new Set(sources)).toEqual(new Set(["'none'", "'self'"]));
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['referrer-policy']).toBe('no-referrer');
});

test.each(['/', '/index.html', `/${'0'.repeat(32)}/`, '/short/'])(
  '%s is refused for want of the token',
  async (path) => {
    expect((await get(path)).status).toBe(403);
  },
);

test('a request is served under the name localhost, and under no foreign name', async () => {
  const status = async (name) => (await get(url.pathname, { host: `${name}:${url.port}` })).status;
  expect(await status('localhost')).toBe(200);
  expect(await status('other.invalid')).toBe(403);
  expect(await status('localhost.other.invalid')).toBe(403);
});

test('a request from another origin is refused', async () => {
  expect((await get(url.pathname, { origin: 'http://other.invalid' })).status).toBe(403);
});

test.each(['../zeno.js', '..%2fzeno.js', '/index.html', '%'])('%s is no file of the page', async (name) => {
  expect((await get(url.pathname + name)).status).toBe(404);
});

test('without the token it gives neither the key nor, in the clear, the token', async () => {
  const renewal = `/token?${crypto.randomUUID()}`;
  expect((await get('/key')).status).toBe(403);
  expect((await get(renewal, { host: 'other.invalid' })).status).toBe(403);
  expect((await get(renewal, { origin: 'http://other.invalid' })).status).toBe(403);
  const { status, body } = await get(renewal);
  expect([status, body.includes(url.pathname.slice(1, -1))]).toEqual([200, false]);
});

test('the key of the last start does not serve another port', async () => {
  const other = await startServer({ port: 0, last: server.address, page, connect: echo });
  await other.close();
  expect(other.address.port).not.toBe(server.address.port);
  expect(other.address.key).not.toBe(server.address.key);
});

test('nothing can be posted', async () => {
  expect((await get(url.pathname, {}, 'POST')).status).toBe(405);
});

test('a socket needs the token, a loopback host and the origin of the page', async () => {
  await expect(connect({ path: '/socket' })).rejects.toThrow('403');
  await expect(connect({ headers: {} })).rejects.toThrow('403');
  await expect(connect({ headers: { origin: 'null' } })).rejects.toThrow('403');
  await expect(connect({ headers: { origin: 'http://127.0.0.1' } })).rejects.toThrow('403');
  await expect(
    connect({ headers: { host: 'other.invalid', origin: 'http://other.invalid' } }),
  ).rejects.toThrow('403');
});

test('a message that is not JSON closes its own socket and no other', async () => {
  const [bad, good] = [await connect(), await connect()];
  bad.send('{');
  expect((await once(bad, 'close'))[0]).toBe(1007);
  good.send('{"id":1}');
  expect(String((await once(good, 'message'))[0])).toBe('{"id":1}');
});
