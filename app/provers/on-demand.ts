/** A prover that loads a front end, or the exports, when a request first needs them. */
import type { ProverRequest } from '../../main/pool/protocol.ts';
import type { Exporter } from '../../main/pool/responder.ts';
import { loadWith } from '../../prover/file.ts';
import { type FrontEnd, type Language, languageOf } from '../../prover/languages/program.ts';
import { loadCode } from './code-loading.ts';
import { listen } from './listen.ts';

const FRONT_ENDS: Readonly<Record<Language, () => Promise<FrontEnd>>> = {
  haskell: async () => (await import('../../prover/languages/haskell/index.ts')).readHaskell,
  isabelle: async () => (await import('../../prover/languages/isabelle/index.ts')).readIsabelle,
  smtlib: async () => (await import('../../prover/languages/smtlib/index.ts')).readSmtlib,
};

/** The requests that an `Exporter` answers. */
const EXPORTS: readonly ProverRequest['method'][] = ['verifyFindings', 'theory', 'markdown', 'verify'];

/** The file that a request may have to read. */
function pathIn({ params }: ProverRequest): string | undefined {
  if ('source' in params) return params.source.path;
  return 'revision' in params && typeof params.revision === 'object' ? params.revision.path : undefined;
}

export function listenOnDemand(): void {
  const frontEnds = {} as Record<Language, FrontEnd>;
  const exporter = {} as Exporter;
  listen(
    (path, sources) => loadWith(frontEnds[languageOf(path)], path, sources),
    exporter,
    async (request) => {
      const path = pathIn(request);
      if (path !== undefined) frontEnds[languageOf(path)] ??= await loadCode(FRONT_ENDS[languageOf(path)]);
      if (EXPORTS.includes(request.method))
        Object.assign(exporter, await loadCode(() => import('../../prover/index.ts')));
    },
  );
}
