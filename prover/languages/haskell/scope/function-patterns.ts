/** QuickCheck's pattern synonyms `Fn`, `Fn2` and `Fn3`, which its library module declares as constructors. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { splitArrows } from '../../inference/types.ts';
import { datatypeOf, tuple } from '../builtins.ts';
import {
  applied,
  type DataType,
  type Expression,
  newParameter,
  type Pattern,
  plainClause,
  reference,
  variablePattern,
} from '../core.ts';
import { schemeOf } from '../failures.ts';

const FUN = 'Test.QuickCheck.Function.Fun';
const SYNONYMS = 'Test.QuickCheck.Function.FunPattern';

/** `Fn f` is `Fun _ f`, and the others curry the function first. Any other pattern stays as it is. */
export function withoutFunctionSynonym(pattern: Pattern): Pattern {
  if (pattern.kind !== 'constructor') return pattern;
  const { constructor, fields, place } = pattern;
  if (constructor.datatype.name === FUN && fields.length > 0 && looksInside(fields[0]))
    throw new Unsupported('the table inside a Fun is not covered', place);
  if (constructor.datatype.name !== SYNONYMS) return pattern;
  const [fun] = (datatypeOf(splitArrows(schemeOf(constructor).type).from[0]) as DataType).constructors;
  const width = constructor.index + 1;
  const inner: Pattern =
    width === 1 ? fields[0] : { kind: 'view', view: currying(width, place), inner: fields[0], place };
  return { kind: 'constructor', constructor: fun, fields: [{ kind: 'wildcard', place }, inner], place };
}

function looksInside(pattern: Pattern): boolean {
  return (pattern.kind === 'named' ? pattern.inner : pattern).kind !== 'wildcard';
}

/** `\f x y -> f (x, y)`, for tuples of the given width. */
function currying(width: number, place: Place): Expression {
  const parameters = ['f', 'x', 'y', 'z'].slice(0, width + 1).map((label) => newParameter(label, place));
  const [fn, ...parts] = parameters.map((each) => reference(each, place));
  const whole = applied(reference(tuple(width).constructors[0], place), parts, place);
  const patterns = parameters.map((each) => variablePattern(each, place));
  const clauses = [plainClause(patterns, applied(fn, [whole], place))];
  return { kind: 'match', what: 'a lambda', arity: width + 1, clauses, place };
}
