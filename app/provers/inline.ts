/** A prover in the host's own process, which spares an easy file the start of another. */
import { Script } from 'node:vm';
import type { ProverProcess } from '../../main/pool/process.ts';
import type { ProverReply, ProverRequest, Result } from '../../main/pool/protocol.ts';
import { Responder } from '../../main/pool/responder.ts';
import { loadWith } from '../../prover/file.ts';
import type { FrontEnd } from '../../prover/program.ts';

/** For all its work. The host hears no signal meanwhile, and what is unfinished by then is lost. */
const SLICE_MS = 250;

const DECLINED: ProverReply = { kind: 'exception', reason: 'this needs a prover of its own' };

/** The host's stack is small, and so a complaint or a failure may be one that a real prover would not have. */
function isClearCut({ method }: ProverRequest, result: unknown): boolean {
  if (method === 'load') return (result as Result<'load'>).diagnostics.length === 0;
  if (method !== 'decide') return method === 'prepare';
  return ['proved', 'refuted'].includes((result as Result<'decide'>).verdict.status);
}

/** Loaded only when it is needed. */
async function loadFrontEnd(): Promise<FrontEnd> {
  return (await import('../../prover/front-ends.ts')).frontEnd;
}

/** It serves one file. It must be the only one in its process: being cut off may leave the shared tables of terms half updated. */
export async function startInlineProver(): Promise<ProverProcess> {
  const frontEnd = await loadFrontEnd();
  const responder = new Responder(
    (path, sources) => loadWith(frontEnd, path, sources),
    undefined,
    () => undefined,
  );
  const script = new Script('zenoInlineWork()');
  let left = SLICE_MS;
  let hear: (reply: ProverReply) => void = () => undefined;
  let exit = (): void => undefined;

  function reply(request: ProverRequest): ProverReply {
    const started = performance.now();
    Object.assign(globalThis, { zenoInlineWork: () => responder.answer(request) });
    try {
      const result: unknown = script.runInThisContext({ timeout: Math.max(1, Math.ceil(left)) });
      return isClearCut(request, result) ? { kind: 'result', result, spentMs: 0, heapBytes: 0 } : DECLINED;
    } catch {
      return DECLINED;
    } finally {
      left -= performance.now() - started;
    }
  }

  return {
    send: (request) => void setImmediate(() => hear(reply(request as ProverRequest))),
    onMessage(listener) {
      hear = listener;
      listener({ kind: 'ready' });
    },
    onExit: (listener) => void (exit = listener),
    kill: () => exit(),
  };
}
