/** A prover that loads a front end, or the exports, when a request first needs them. */
import type { ProverRequest } from '../../main/pool/protocol.ts';
import type { Exporter } from '../../main/pool/responder.ts';
import { loadWith } from '../../prover/file.ts';
import { byLanguage } from '../../prover/front-ends/choice.ts';
import { type Language, languageOf } from '../../prover/languages/sources.ts';
import type { FrontEnd } from '../../prover/program.ts';
import { loadCode } from './code-loading.ts';
import { listen } from './listen.ts';

const FRONT_ENDS: Readonly<Record<Language, () => Promise<FrontEnd>>> = {
  haskell: async () => (await import('../../prover/front-ends/haskell.ts')).readHaskell,
  isabelle: async () => (await import('../../prover/front-ends/isabelle.ts')).readIsabelle,
  smtlib: async () => (await import('../../prover/front-ends/smtlib.ts')).readSmtlib,
};

/** The requests that an `Exporter` answers. */
const EXPORTS: readonly ProverRequest['method'][] = [
  'verifyFindings',
  'theory',
  'fill',
  'markdown',
  'verify',
];

/** The file that a request may have to read. */
function pathIn({ params }: ProverRequest): string | undefined {
  if ('source' in params) return params.source.path;
  return 'revision' in params && typeof params.revision === 'object' ? params.revision.path : undefined;
}

export function listenOnDemand(): void {
  const frontEnds = {} as Record<Language, FrontEnd>;
  const exporter = {} as Exporter;
  listen(
    (path, sources) => loadWith(byLanguage(frontEnds), path, sources),
    exporter,
    async (request) => {
      const path = pathIn(request);
      if (path !== undefined) frontEnds[languageOf(path)] ??= await loadCode(FRONT_ENDS[languageOf(path)]);
      if (EXPORTS.includes(request.method))
        Object.assign(exporter, await loadCode(() => import('../../prover/index.ts')));
    },
  );
}
