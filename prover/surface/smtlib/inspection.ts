/** What a symbol of a script stands for, and the value of a term in its scope. */
import { EMPTY_SCOPE, Frame } from '../../languages/smtlib/checked.ts';
import type { Environment, Operator } from '../../languages/smtlib/environment.ts';
import { showSort, sortScope, typeOf } from '../../languages/smtlib/sorts.ts';
import { type Expression, IllFormed, parse, parseLeniently, quoted } from '../../languages/smtlib/syntax.ts';
import { checkTerm } from '../../languages/smtlib/terms.ts';
import type { Position } from '../../report.ts';
import { arrow, namedType, typeVariable, uncurry } from '../../trusted/logic/types.ts';
import { ifSupported, Unsupported } from '../../trusted/statement.ts';
import type { Evaluate, Mention, Valued } from '../surface.ts';
import { covers } from '../../trusted/places.ts';
import { showTerm } from './notation.ts';

/** The sorts of the arguments and of the result, as `declare-fun` writes them. */
export function showRank({ type, arity }: Operator, environment: Environment): string {
  if (arity === 0) return showSort(type, environment);
  const { from, to } = uncurry(type);
  const sorts = from.slice(0, arity).map((sort) => showSort(sort, environment));
  return `(${sorts.join(' ')}) ${showSort(arrow(from.slice(arity), to), environment)}`;
}

export function mentionAt(
  position: Position,
  path: string,
  text: string,
  environment: Environment,
): Mention | undefined {
  const symbol = atomAt(position, parseLeniently(path, text).expressions);
  if (symbol?.kind !== 'symbol') return undefined;
  const [at, label] = [symbol.place, quoted(symbol.text)];
  const local = environment.uses.findLast((use) => covers(use.symbol.place, position))?.local;
  if (local) {
    const sort = showSort(
      typeOf(local.type, () => typeVariable('?')),
      environment,
    );
    const definedAt = environment.uses.find((use) => use.local === local)?.symbol.place;
    return { at, signature: `${label} : ${sort}`, definedAt };
  }
  const latest = (space: string): string | undefined => declaredBefore(at, space, label, environment);
  const sortName = latest('data.') ?? `data.${label}`;
  const sort = environment.origin(sortName).place;
  const operator =
    environment.operatorNamed(latest('fun.')) ?? ifSupported(() => environment.operator(symbol.text));
  if (operator && !(sort && covers(sort, position)))
    return {
      at,
      signature: `${label} : ${showRank(operator, environment)}`,
      definedAt: environment.origin(operator.name).place,
    };
  if (!sort) return undefined;
  const datatype = environment.datatypes.get(sortName);
  if (!datatype) return { at, signature: `sort ${label}`, definedAt: sort };
  const constructors = datatype.constructors.map(({ name }) => environment.origin(name).label);
  const head = showSort(namedType(datatype.name, datatype.typeParams), environment);
  return { at, signature: `datatype ${head} = ${constructors.join(' | ')}`, definedAt: sort };
}

/** The logic's name for the last declaration of a symbol up to a place. After a `pop` there may be several. */
function declaredBefore(
  at: Position,
  space: string,
  label: string,
  { origins }: Environment,
): string | undefined {
  const isBefore = ({ line, column }: Position): boolean => (line - at.line || column - at.column) <= 0;
  return [...origins].findLast(
    ([name, origin]) =>
      name.startsWith(space) && origin.label === label && origin.place && isBefore(origin.place),
  )?.[0];
}

function atomAt(position: Position, items: readonly Expression[]): Expression | undefined {
  const found = items.find(({ place }) => covers(place, position));
  return found?.kind === 'list' ? atomAt(position, found.items) : found;
}

export function valueOf(text: string, script: string, environment: Environment, evaluate: Evaluate): Valued {
  try {
    // A missing case is named by its line, so the term is read as if it stood below the script.
    const [source, extra] = parse('', '\n'.repeat(script.split('\n').length) + text);
    if (!source || extra) throw new Unsupported('expected one term, such as (f x y)');
    const term = checkTerm(source, EMPTY_SCOPE, new Frame(environment, sortScope([]))).build();
    const value = evaluate(term);
    // Without a focus, the notation leaves outermost quantifiers out.
    return {
      value: showTerm(value, environment, value).text,
      type: showSort(term.type, environment),
      notes: [],
    };
  } catch (error) {
    throw error instanceof IllFormed ? new Unsupported(error.message) : error;
  }
}
