/** Predicates of one element, put as simply as tests allow. */
import { caseOf, equals, not } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, lambda, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { simplified } from '../../simplifier.ts';
import { tested } from '../plausibility.ts';

/** For `delete k [x] = [x]` it gives `λx. not (k = x)`: the condition that decides the formula. A record is taken apart. */
export function predicateOf(context: Context, x: Variable, formula: Term): Term {
  const { symbols } = context;
  if (symbols.datatype(x.type)?.constructors.length !== 1) return lambda([x], condition(context, formula));
  const [constructor] = symbols.constructors(x.type);
  const namer = new Namer([formula]);
  const fields = uncurry(constructor.type).from.map((type) => namer.fresh('y', type));
  const opened = substitute(formula, new Map([[x, apply(constructor, fields)]]));
  return lambda([x], caseOf(x, [lambda(fields, condition(context, opened))], BOOL));
}

function condition(context: Context, formula: Term): Term {
  const normal = simplified(context, formula);
  const parts = [...subterms(normal)].filter(
    (part) => part.type === BOOL && part.loose === 0 && part.kind === 'application',
  );
  const simpler = parts
    .filter((part) => part !== normal)
    .sort((a, b) => a.size - b.size)
    .flatMap((part) => [part, not(part)]);
  return simpler.find((each) => tested(context, [], equals(each, normal)) === 'holds') ?? normal;
}
