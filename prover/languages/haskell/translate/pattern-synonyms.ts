/** A use of a pattern synonym is replaced by the synonym's own pattern, so that a recursion on its parts is structural. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assignment } from '../../inference/types.ts';
import type { Binding, Expression, ExpressionOf, Pattern } from '../core.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { type Frame, newFrame } from './frame.ts';
import { ground } from './specialisation.ts';

export interface Expansion {
  /** The frame of `pattern`, and of the values of `fields`. */
  readonly frame: Frame;
  readonly pattern: Pattern;
  /** What is matched once `pattern` has, from left to right. */
  readonly fields: readonly { readonly value: Expression; readonly pattern: Pattern }[];
}

/** Expands a view of a matcher, whose result is matched against `inner`. */
export function expansionOf(view: Expression, inner: Pattern, arity: number, outer: Frame): Expansion {
  const { target, typeArgs = [] } = view as ExpressionOf<'variable'>;
  const matcher = target as Binding;
  matcher.elaborate?.();
  insistUsable(matcher);
  if (outer.inlining.includes(matcher.name))
    throw new Unsupported(`the pattern synonym ${matcher.label} is defined by itself`, matcher.place);
  const types = typeArgs.map((type) => ground(type, outer.types));
  const frame = {
    ...newFrame(outer.definition, matcher, assignment(schemeOf(matcher).variables, types)),
    inlining: [...outer.inlining, matcher.name],
  };
  const [{ patterns, alternatives }] = (matcher.body as ExpressionOf<'match'>).clauses;
  const result = alternatives[0].body;
  const values = arity === 1 ? [result] : result.kind === 'application' ? result.args : [];
  const parts = arity !== 1 && inner.kind === 'constructor' ? inner.fields : [inner];
  return { frame, pattern: patterns[0], fields: values.map((value, i) => ({ value, pattern: parts[i] })) };
}
