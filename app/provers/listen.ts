/** Makes this process a prover: it answers its parent's requests, and ends when its parent does. */
import { createContext, Script } from 'node:vm';
import { errorCode } from '../../main/files/errors.ts';
import type { ProverReply, ProverRequest } from '../../main/pool/protocol.ts';
import { type Exporter, type LoadFile, Responder } from '../../main/pool/responder.ts';

interface Parent {
  send(reply: ProverReply): void;
  onRequest(listener: (request: ProverRequest) => void): void;
}

/** Electron's, in a `utilityProcess`. */
interface ParentPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: unknown }) => void): unknown;
}

/** How long after the pool should have killed it a prover concludes that there is no pool. */
const ABANDONED_MS = 2000;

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

/**
 * A busy prover does not hear its channel close. A search notices the loss of its parent at a heartbeat, and a
 * loop that polls nothing is ended by the time limit of the script that it runs under.
 */
export function listen(loadFile: LoadFile, exporter?: Exporter): void {
  const parent = findParent();
  if (!parent) {
    console.error('This is a part of Zeno that `zeno` starts for itself.');
    process.exit(3);
  }
  const parentId = process.ppid;
  const responder = new Responder(loadFile, exporter, () => process.ppid !== parentId && process.exit());
  const script = new Script('answer()');
  const context = createContext();

  // Ctrl-C reaches the whole process group, and it is the parent that decides what it means.
  process.on('SIGINT', () => undefined);
  parent.onRequest((request) => {
    try {
      context.answer = (): unknown => responder.answer(request);
      const result: unknown = script.runInContext(context, {
        timeout: Math.max(0, Math.ceil(request.limit)) + ABANDONED_MS,
        displayErrors: false,
      });
      parent.send({ kind: 'result', result, heapBytes: process.memoryUsage().heapUsed });
    } catch (error) {
      if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') process.exit(1);
      if (process.env.ZENO_DEBUG) console.error(error);
      parent.send({ kind: 'exception', reason: reasonFor(error) });
    }
  });
  parent.send({ kind: 'ready' });
}
