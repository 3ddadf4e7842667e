/** The page over HTTP and the services over a WebSocket, on loopback only. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Workbench } from '../../main/index.ts';
import { type Address, addressOn, seal } from './address.ts';
import { admit, isLocal } from './guard.ts';
import type { Page } from './page.ts';

export interface Server {
  /** The page's address, with its secret token. */
  readonly url: string;
  readonly address: Address;
  close(): Promise<void>;
}

const ADDRESS = '127.0.0.1';

const BYTES = 'application/octet-stream';

/** Where a page from an earlier start asks for the new token. */
const RENEWAL = /^\/token\?([0-9a-f-]{36})$/;

const HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    ...['script', 'style', 'font', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** Port 0 takes that of the last start if it is free, and else any that is. */
export async function startServer(options: {
  port: number;
  last: Address | null;
  page: Page;
  connect: Workbench['connect'];
}): Promise<Server> {
  const { port, last, page, connect } = options;
  const token = randomBytes(16).toString('hex');
  const sockets = new WebSocketServer({ noServer: true });
  const http = createServer();
  const listen = (on: number): Promise<unknown> => once(http.listen(on, ADDRESS), 'listening');

  http.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    // A browser names the origin of every WebSocket, so one without it is not the window.
    if (admit(request, token) === 'socket' && request.headers.origin !== undefined)
      sockets.handleUpgrade(request, stream, head, (socket) => relay(socket, connect));
    else
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n', () =>
        stream.destroy(),
      );
  });

  try {
    await (port === 0 && last ? listen(last.port).catch(() => listen(0)) : listen(port));
  } catch (error) {
    throw new Error(whyNotListening(error as NodeJS.ErrnoException, port), { cause: error });
  }

  const address = addressOn((http.address() as AddressInfo).port, last);
  const files: Page = new Map([...page, ['key', { type: BYTES, body: Buffer.from(address.key, 'hex') }]]);
  http.on('request', (request, response) => {
    const [, challenge] = (isLocal(request) && RENEWAL.exec(request.url ?? '')) || [];
    if (challenge) send(response, 200, seal(token, address, challenge), BYTES);
    else respond(request, response, admit(request, token), files);
  });
  return {
    url: `http://${ADDRESS}:${address.port}/${token}/`,
    address,
    async close() {
      const closed = once(http.close(), 'close');
      http.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await closed;
    },
  };
}

function whyNotListening({ code, message }: NodeJS.ErrnoException, port: number): string {
  const advice = 'Choose another with --port, or any free one with --port 0.';
  if (code === 'EADDRINUSE') return `Port ${port} is already in use. ${advice}`;
  if (code === 'EACCES') return `Port ${port} needs privileges that Zeno does not have. ${advice}`;
  return `Cannot listen on port ${port}: ${message}`;
}

function send(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
}

function respond(request: IncomingMessage, response: ServerResponse, name: string | null, page: Page): void {
  if (name === null)
    return send(
      response,
      403,
      'Open the whole address that "zeno serve" printed. It changes at each start.\nUnsaved text from before comes back there.\n',
    );
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return send(response, 405, 'Only GET and HEAD are served.\n');
  const file = page.get(name || 'index.html');
  return file ? send(response, 200, file.body, file.type) : send(response, 404, 'There is no such page.\n');
}

function relay(socket: WebSocket, connect: Workbench['connect']): void {
  const connection = connect((message) => socket.send(JSON.stringify(message)));
  socket.on('close', () => connection.close());
  socket.on('error', () => socket.terminate());
  socket.on('message', (data) => {
    let message: unknown;
    try {
      message = JSON.parse(data.toString());
    } catch {
      return socket.close(1007, 'Messages must be JSON.');
    }
    connection.receive(message);
  });
}
