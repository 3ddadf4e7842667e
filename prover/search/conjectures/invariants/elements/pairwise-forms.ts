/** A program has many ways to say that a list is sorted or has no duplicates. An invariant says it by `pairwise`. */
import { type Conjecture, conjecture } from '../../../../trusted/logic/conjecture.ts';
import { COMPARISONS, equals, not } from '../../../../trusted/logic/formulas.ts';
import { substitute } from '../../../../trusted/logic/substitution.ts';
import { headName, lambda, subterms, type Term, variable } from '../../../../trusted/logic/terms.ts';
import { BOOL } from '../../../../trusted/logic/types.ts';
import type { Context } from '../../../context.ts';
import { replaceIn } from '../../../occurrences.ts';
import { simplified } from '../../../simplifier.ts';
import { CONNECTIVES } from '../../../unfolding.ts';
import { compared } from '../../contracts/atoms.ts';
import { listType } from '../../lists/list-type.ts';
import type { Vocabulary } from '../../lists/vocabulary.ts';
import { tested } from '../../plausibility.ts';
import { survivesCollisions } from './collisions.ts';

/** An atom about one list, such as `nub (keys m) == keys m`, and the laws that make it `pairwise (/=) (keys m)`. */
interface Form {
  readonly laws: readonly Conjecture[];
  readonly restated: Term;
}

export function pairwiseForm(context: Context, words: Vocabulary, atom: Term): Form | undefined {
  const { symbols } = context;
  if (atom.type !== BOOL || atom.loose > 0 || ['not', ...CONNECTIVES].includes(headName(atom) as string))
    return undefined;
  for (const whole of subterms(atom)) {
    const list = listType(symbols, whole.type);
    if (!list || whole.variables.length === 0 || whole.loose > 0) continue;
    const [xs, x, y] = [
      variable('#xs', whole.type),
      variable('x', list.element),
      variable('y', list.element),
    ];
    const [predicate] = replaceIn([atom], whole, xs);
    if (predicate.variables.some((v) => v !== xs)) continue;
    const of = (some: Term): Term => substitute(predicate, new Map([[xs, some]]));
    const holds = (formula: Term): boolean => tested(context, [], formula) === 'holds';
    const pair = of(list.onto(x, y, list.nil));
    if (!holds(of(list.onto(x, list.nil))) || holds(pair) || holds(not(pair))) continue;
    const orders = symbols.sort(x.type)
      ? COMPARISONS.flatMap((name) => [compared(name, x, y), compared(name, y, x)])
      : [];
    const related =
      [not(equals(x, y)), ...orders].find((each) => holds(equals(each, pair))) ?? simplified(context, pair);
    const [relation, ys] = [lambda([x, y], related), variable('xs', whole.type)];
    const [own, common] = [of(ys), words.pairwise(relation, ys)];
    const laws = [conjecture([common], own), conjecture([own], common)];
    if (own !== common && laws.every((law) => survivesCollisions(context, law)))
      return { laws, restated: words.pairwise(relation, whole) };
  }
  return undefined;
}

export function asPairwise(context: Context, words: Vocabulary, formula: Term): Term {
  return [...subterms(formula)].reduce((whole, atom) => {
    const form = pairwiseForm(context, words, atom);
    return form ? replaceIn([whole], atom, form.restated)[0] : whole;
  }, formula);
}
