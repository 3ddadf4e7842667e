/** The lemmas of a development, each with its argument. */
import { readDevelopment } from '../export/development.ts';
import { LAWS } from '../search/laws.ts';
import { type Theorem, Theory } from '../trusted/kernel/index.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { play } from '../trusted/transcript.ts';
import type { Argument, Lemma } from './sketch.ts';
import { Sketcher } from './sketching.ts';
import { opened } from './terms.ts';

/** Has a new kernel check the development, and gives the lemma that it is about. Throws a `Rejection` if that fails. */
export function replayed(development: string): Lemma {
  const { moves, goals } = readDevelopment(development).claim;
  const theory = new Theory();
  const theorems: (Theorem | undefined)[] = [];
  for (const move of moves) theorems.push(play(theory, move, theorems));
  const lemmas = new Map<number, Lemma>();

  function lemmaAt(index: number): Lemma {
    const move = moves[index];
    const { statement } = theorems[index] as Theorem;
    const conjecture = opened(statement);
    let known: Argument | undefined;

    function argument(): Argument | undefined {
      if (known || move.kind !== 'prove') return known;
      const lemmaOf = (cited: Term): Lemma | undefined => {
        const used = move.uses.find((each) => theorems[each]?.statement === cited) as number;
        return LAWS.includes(cited) ? undefined : (lemmas.get(used) ?? lemmaAt(used));
      };
      const rules = theory.rules(move.uses.flatMap((used) => theorems[used] ?? []));
      const sketcher = new Sketcher(theory.symbols, rules, lemmaOf);
      return (known = sketcher.argument(statement, move.proof, conjecture.variables));
    }

    const lemma = { ...conjecture, argument };
    lemmas.set(index, lemma);
    return lemma;
  }

  return lemmaAt(goals[0]);
}
