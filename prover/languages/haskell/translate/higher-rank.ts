/**
 * The logic has no polymorphic values. So a function that takes one is inlined, and the argument is translated anew for
 * each of its uses, at the types of that use.
 */
import type { Term } from '../../../trusted/logic/terms.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { assignment } from '../../inference/types.ts';
import { tuple } from '../builtins.ts';
import { type Binding, type Expression, type ExpressionOf, reference, type Value } from '../core.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { parametersAt } from '../typing/higher-rank.ts';
import type { Translator } from './clauses.ts';
import { type Closure, type Frame, newFrame } from './frame.ts';
import { ground } from './specialisation.ts';

/** A call with polymorphic arguments, applied to the further arguments `rest`. */
export function higherRankCall(
  { fn, args, schemes = [], place }: ExpressionOf<'application'>,
  rest: readonly Term[],
  frame: Frame,
  translate: Translator,
): Term {
  const { target, typeArgs = [] } = fn as ExpressionOf<'variable'>;
  const binding = target as Binding;
  binding.elaborate?.();
  insistUsable(binding);
  if (frame.inlining.includes(binding.name))
    throw new Unsupported(
      `${binding.label} is recursive and has a polymorphic argument, which is not covered`,
      binding.place,
    );
  const body = binding.body as Expression;
  const closures = new Map<Value, Closure>();
  const terms = args.map((source, i) => {
    const variables = schemes[i]?.variables;
    if (!variables) return translate(source, [], frame);
    for (const parameter of parametersAt(body, i)) closures.set(parameter, { source, variables, frame });
    return translate(reference(tuple(0).constructors[0], place), [], frame);
  });
  const types = typeArgs.map((type) => ground(type, frame.types));
  const inner = newFrame(frame.definition, binding, assignment(schemeOf(binding).variables, types));
  return translate(body, [...terms, ...rest], {
    ...inner,
    closures,
    inlining: [...frame.inlining, binding.name],
  });
}

/** A use of a polymorphic argument. */
export function closureCall(
  { target, typeArgs = [], place }: ExpressionOf<'variable'>,
  args: readonly Term[],
  frame: Frame,
  translate: Translator,
): Term {
  const closure = frame.closures?.get(target);
  if (!closure) throw new Unsupported(`the polymorphic argument ${target.label} is not covered here`, place);
  const own = assignment(
    closure.variables,
    typeArgs.map((type) => ground(type, frame.types)),
  );
  return translate(closure.source, args, {
    ...closure.frame,
    types: new Map([...closure.frame.types, ...own]),
  });
}
