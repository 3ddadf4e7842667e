/** Names for the variables that the search introduces, in the manner of the user's own. */
import { Names } from '../trusted/logic/substitution.ts';
import { type Term, type Variable, variable } from '../trusted/logic/terms.ts';
import { isArrow, type Type } from '../trusted/logic/types.ts';

const FAMILIES = ['xyzwvu', 'nmkj', 'fgh', 'pq', 'abcde', 'ij', 'ts', 'lr'];

export class Namer {
  readonly #present: Term[];

  /** No new variable shares its name with one of these terms'. */
  constructor(present: Iterable<Term>) {
    this.#present = [...present];
  }

  /** The hint if it is free, else its neighbour (`ys` or `zs` after `xs`), else the hint with a number. */
  fresh(hint: string | undefined, type: Type): Variable {
    const variables = this.#present.flatMap((term) => term.variables);
    const usable = hint !== undefined && /^\p{L}/u.test(hint);
    const wanted = usable
      ? hint
      : (variables.find((v) => v.type === type)?.name ?? (isArrow(type) ? 'f' : 'x'));
    const stem = wanted.replace(/[\d']+$/, '');
    const family = /^.s*$/.test(stem) ? (FAMILIES.find((letters) => letters.includes(stem[0])) ?? '') : '';
    const start = family.indexOf(stem[0]);
    const neighbours = [...family.slice(start), ...family.slice(0, start)].map(
      (letter) => letter + stem.slice(1),
    );
    const name = [wanted, ...neighbours].find((candidate) => !variables.some((v) => v.name === candidate));
    const fresh = name ? variable(name, type) : new Names(this.#present).fresh(stem, type);
    this.#present.push(fresh);
    return fresh;
  }
}
