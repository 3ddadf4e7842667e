/** Typed requests and events over a channel. */
import type { Requests, ServiceMessage, WorkbenchEvent } from '../../main/api.ts';
import type { Loss, OpenChannel, Send } from './channel.ts';

export type Request = <Method extends keyof Requests>(
  method: Method,
  ...params: Parameters<Requests[Method]>
) => ReturnType<Requests[Method]>;

export class Disconnected extends Error {
  constructor() {
    super('The connection to Zeno is lost.');
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Every request settles: those still open when the channel closes, and all later ones, are rejected. */
export function connect(
  open: OpenChannel,
  listener: { event(event: WorkbenchEvent): void; closed(loss: Loss): void },
): Request {
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  // Electron's channel outlives a reload, so an answer to the page before must not match a new request.
  let nextId = Date.now();
  let closed = false;

  const send: Send = open({
    message(message: ServiceMessage): void {
      if ('event' in message) return listener.event(message.event);
      const request = waiting.get(message.id);
      waiting.delete(message.id);
      if ('error' in message) request?.reject(new Error(message.error));
      else request?.resolve(message.result);
    },
    closed(loss: Loss): void {
      closed = true;
      for (const request of waiting.values()) request.reject(new Disconnected());
      waiting.clear();
      listener.closed(loss);
    },
  });

  const request = (method: keyof Requests, params?: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (closed) return reject(new Disconnected());
      const id = nextId++;
      waiting.set(id, { resolve, reject });
      send({ id, method, params });
    });
  return request as Request;
}
