/** Makes this process a prover: it answers its parent's requests, and ends when its parent does. */
import { processorMs } from '../../main/pool/processor-time.ts';
import type { ProverReply, ProverRequest } from '../../main/pool/protocol.ts';
import { type Exporter, type LoadFile, Responder } from '../../main/pool/responder.ts';
import { Watchdog } from './watchdog.ts';

interface Parent {
  send(reply: ProverReply): void;
  onRequest(listener: (request: ProverRequest) => void): void;
}

/** Electron's, in a `utilityProcess`. */
interface ParentPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: unknown }) => void): unknown;
}

function findParent(): Parent | null {
  const port = (process as { parentPort?: ParentPort }).parentPort;
  if (port) {
    return {
      send: (reply) => port.postMessage(reply),
      onRequest: (listener) => void port.on('message', ({ data }) => listener(data as ProverRequest)),
    };
  }
  if (!process.send) return null;
  process.on('disconnect', () => process.exit());
  return {
    send: (reply) => void process.send?.(reply, (error) => error && process.exit()),
    onRequest: (listener) => void process.on('message', listener),
  };
}

function reasonFor(error: unknown): string {
  if (error instanceof RangeError && /call stack/i.test(error.message)) return 'the prover ran out of stack';
  const message = error instanceof Error ? error.message : String(error);
  return `an internal error in the prover: ${message.split('\n')[0].slice(0, 500)}`;
}

/** `loadCodeFor` is awaited before each request is answered. The pool sends one request at a time. */
export function listen(
  loadFile: LoadFile,
  exporter?: Exporter,
  loadCodeFor?: (request: ProverRequest) => Promise<void>,
): void {
  const parent = findParent();
  if (!parent) {
    console.error('This is a part of Zeno that `zeno` starts for itself.');
    process.exit(3);
  }
  const parentId = process.ppid;
  let watchdog: Watchdog | undefined;
  let deadline = 0;
  const renewAllowance = (): void => watchdog?.allow(deadline - processorMs());
  const responder = new Responder(loadFile, exporter, renewAllowance);

  // Ctrl-C reaches the whole process group, and it is the parent that decides what it means.
  process.on('SIGINT', () => undefined);
  const answer = async (request: ProverRequest): Promise<void> => {
    try {
      await loadCodeFor?.(request);
      watchdog ??= new Watchdog(parentId, request.stopFile);
      const started = processorMs();
      deadline = started + request.limit;
      renewAllowance();
      const result = responder.answer(request);
      watchdog.rest();
      const spentMs = processorMs() - started;
      parent.send({ kind: 'result', result, spentMs, heapBytes: process.memoryUsage().heapUsed });
    } catch (error) {
      watchdog?.rest();
      if (process.env.ZENO_DEBUG) console.error(error);
      parent.send({ kind: 'exception', reason: reasonFor(error) });
    }
  };
  parent.onRequest((request) => void answer(request));
  parent.send({ kind: 'ready' });
}
