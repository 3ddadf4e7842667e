/** The front end for Isabelle/HOL. */
import { translateIsabelle } from '../languages/isabelle/index.ts';
import type { Sources } from '../languages/sources.ts';
import type { Program } from '../program.ts';
import { Questions } from '../surface/isabelle/answers/listener.ts';
import { isabelleSurface } from '../surface/isabelle/index.ts';

export function readIsabelle(path: string, sources: Sources): Program {
  const questions = new Questions();
  const file = translateIsabelle(path, sources, (theory, imports) => questions.listenTo(theory, imports));
  return { ...isabelleSurface(file, questions, path, sources), ...file.translation };
}
