/** Translates the hints in a lemma's proof. */
import type { Hints, Written } from '../../../trusted/hints.ts';
import type { Term, Variable } from '../../../trusted/logic/terms.ts';
import type { TypeSubstitution } from '../../../trusted/logic/types.ts';
import type { Lemma } from '../commands/lemmas.ts';
import { ifReadable, isWritten, proofTextOf } from '../commands/proof-texts.ts';
import type { Syntax } from '../syntax/tree.ts';
import { Typing } from '../typing.ts';
import type { Constants } from './constants.ts';
import { freeIn } from './predicates.ts';
import { Translator } from './terms.ts';

/** A lemma as it has been translated: with these variables, and these types for its type variables. */
export interface Translated {
  readonly lemma: Pick<Lemma, 'formula' | 'hints'>;
  readonly variables: readonly Variable[];
  readonly types: TypeSubstitution;
}

export function hintsOf(constants: Constants, translated: Translated): Hints {
  const { hints } = translated.lemma;
  const text = hints.steps
    .filter(isWritten)
    .flatMap(({ tokens }) => tokens.map((token) => token.text))
    .join(' ');
  let written: Written | undefined;
  return {
    variables: hints.variables.flatMap((name) => translated.variables.filter((each) => each.name === name)),
    constants: [...constants.instances].flatMap(([name, { entity }]) =>
      hints.entities.includes(entity) ? [name] : [],
    ),
    ...(text && { written: { text, read: () => (written ??= writtenIn(constants, translated)) } }),
  };
}

function writtenIn(constants: Constants, { lemma: { formula, hints }, types }: Translated): Written {
  const { theory, steps } = hints;

  /** Types some terms together. A variable of the lemma keeps its type, unless `isFresh`. */
  function translate(
    parts: readonly Syntax[],
    areFormulas: boolean,
    isFresh: boolean,
  ): readonly Term[] | undefined {
    return ifReadable(() => {
      const typing = new Typing(theory.scope, theory.isOld);
      for (const { name, type } of isFresh ? [] : freeIn(formula)) typing.fix(name, type);
      const typed = parts.map((part) => (areFormulas ? typing.formula(part) : typing.term(part)));
      if ([...typing.free.keys()].some((name) => name.startsWith('?'))) return undefined;
      typing.generalise();
      const translator = new Translator(constants, types);
      const locals = [...new Set(typed.flatMap((each) => freeIn(each)))];
      return translator.binding(locals, () => typed.map((each) => translator.term(each)));
    });
  }

  const { claims, terms } = proofTextOf(theory, steps);
  const formulas = (parts: readonly Syntax[]): readonly Term[] | undefined =>
    translate(parts, true, false) ?? translate(parts, true, true);
  return {
    claims: claims.flatMap(({ assumptions, conclusion }) => {
      const readable = assumptions.filter((each) => formulas([each]));
      const [stated, ...assumed] = formulas([conclusion, ...readable]) ?? formulas([conclusion]) ?? [];
      return stated ? { assumptions: assumed, conclusion: stated } : [];
    }),
    terms: terms.flatMap((term) => translate([term], false, false) ?? []),
  };
}
