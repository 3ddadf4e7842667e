/** Random formulas of arithmetic, and the prover's opinion of them. */
import type { Random } from '../../evaluate/inputs.ts';
import { Tester } from '../../evaluate/tester.ts';
import { Theory } from '../../trusted/kernel/index.ts';
import {
  comparison,
  conversion,
  equals,
  FALSE,
  forall,
  implies,
  operation,
} from '../../trusted/logic/formulas.ts';
import { apply, literal, type Term, variable } from '../../trusted/logic/terms.ts';
import { INTEGER, namedType, type Type } from '../../trusted/logic/types.ts';
import { createContext } from '../context.ts';
import { normalise, sequentOf } from '../sequent.ts';
import { sequence, solve } from '../tactics/tactic.ts';
import { bySplits, routine } from '../waterfall.ts';

/** `Nibble` wraps around within -8 to 7. */
export const [NIBBLE, NATURAL] = [namedType('Nibble'), namedType('Natural')];

export function arithmetic() {
  const theory = new Theory();
  theory.declareIntegers({ kind: 'integers', name: NIBBLE.name, range: { min: -8n, max: 7n } });
  theory.declareIntegers({ kind: 'integers', name: NATURAL.name, range: { min: 0n } });
  const context = createContext(theory, new Tester(theory.symbols, new Map(), () => undefined, []));
  /** Whether the kernel accepts a proof that the search finds without induction. */
  function proves(formula: Term): boolean {
    const statement = forall(formula.variables, formula);
    const proved = normalise(
      context,
      sequentOf(statement),
      [],
      solve(context, sequence(routine, bySplits(2))),
    );
    return (
      proved !== undefined &&
      theory.prove(statement, proved.proof, context.lemmas.cited(proved.proof)).statement === statement
    );
  }
  return { context, proves };
}

/** Up to three premises and a conclusion over two or three variables. Only `products` makes it non-linear. */
export function randomFormula(random: Random, type: Type, products: boolean): Term {
  const number = (sort: Type, least: number) =>
    literal(BigInt(sort === NATURAL ? Math.max(least, 0) + random(4) : least + random(7)), sort);
  const variables = ['x', 'y', 'z'].slice(0, 2 + random(2)).map((name) => variable(name, type));
  const on = (name: Parameters<typeof operation>[0], a: Term, b: Term) =>
    apply(operation(name, a.type), [a, b]);
  function term(depth: number): Term {
    const part = () => term(depth - 1);
    const leaf = () => (random(4) > 0 ? variables[random(variables.length)] : number(type, -3));
    const options = [
      leaf,
      leaf,
      () => on('add', part(), part()),
      () => on('subtract', part(), part()),
      () => on('multiply', products ? part() : number(type, -3), part()),
      () =>
        on(
          random(2) ? 'divide' : 'modulo',
          part(),
          type === INTEGER && random(4) === 0 ? literal(-2n, type) : number(type, 1),
        ),
    ];
    const through = type === INTEGER ? NATURAL : INTEGER;
    if (depth > 0 && random(12) === 0)
      return apply(conversion(through, type), [apply(conversion(type, through), [part()])]);
    return depth === 0 ? leaf() : options[random(options.length)]();
  }
  function atom(): Term {
    const [a, b, kind] = [term(random(3)), term(random(2)), random(3)];
    const formula =
      kind === 0 ? equals(a, b) : apply(comparison(kind === 1 ? 'less' : 'atMost', type), [a, b]);
    return random(4) === 0 ? equals(formula, FALSE) : formula;
  }
  return implies(Array.from({ length: 1 + random(3) }, atom), atom());
}
