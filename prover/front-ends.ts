/** For each language, puts the trusted translation (`languages/`) together with its printers and queries (`surface/`). */
import { translateHaskell } from './languages/haskell/index.ts';
import { translateIsabelle } from './languages/isabelle/index.ts';
import { redacted, redacting, withoutBrokenOutsiders } from './languages/outside.ts';
import { translateSmtlib } from './languages/smtlib/index.ts';
import { languageOf, type Sources } from './languages/sources.ts';
import { type FrontEnd, type Program, type ProgramFile, readWith } from './program.ts';
import { HASKELL_PRINTER, haskellSurface } from './surface/haskell/index.ts';
import { Questions } from './surface/isabelle/answers/listener.ts';
import { isabelleSurface } from './surface/isabelle/index.ts';
import { smtlibSurface } from './surface/smtlib/index.ts';

export function readHaskell(path: string, sources: Sources): Program {
  const file = translateHaskell(path, sources, HASKELL_PRINTER);
  return { ...haskellSurface(file, path, sources), ...file.translation };
}

export function readIsabelle(path: string, sources: Sources): Program {
  const questions = new Questions();
  const file = translateIsabelle(path, sources, (theory, imports) => questions.listenTo(theory, imports));
  return { ...isabelleSurface(file, questions, path, sources), ...file.translation };
}

export function readSmtlib(path: string, sources: Sources): Program {
  const file = translateSmtlib(path, sources);
  return { ...smtlibSurface(file, path, sources), ...file.translation };
}

const FRONT_ENDS = { haskell: readHaskell, isabelle: readIsabelle, smtlib: readSmtlib };

/** Reads a file in the language of its name. No message quotes a file outside the project. */
export const frontEnd: FrontEnd = (path, sources) => {
  const program = withoutBrokenOutsiders((each) => FRONT_ENDS[languageOf(path)](path, each), sources);
  return {
    ...redacted(program, sources),
    value: (expression, evaluate) => redacting(sources, () => program.value(expression, evaluate)),
  };
};

export function readProgram(path: string, sources: Sources): ProgramFile {
  return readWith(frontEnd, path, sources);
}
