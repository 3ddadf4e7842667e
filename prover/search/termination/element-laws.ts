/**
 * A function may recur on the elements of a list that it has built, as under `map f (replicate n x)` or
 * `map f (zip [0 ..] xs)`. These laws trace such an element back to the arguments that it came from.
 */
import { holdsDefinition, membership } from '../../trusted/call-sites.ts';
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../trusted/logic/conjecture.ts';
import { constantOf, type Datatype, signatureOf } from '../../trusted/logic/declarations.ts';
import { call, equals, or } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, headName, type Term, variable } from '../../trusted/logic/terms.ts';
import { BOOL, type NamedType, uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { atMost } from './fitting.ts';
import type { Sizes } from './sizes.ts';

type Occurs = (element: Term, whole: Term) => Term;

/** For the conditions of calls that say that something is an element of the result of a function. */
export function elementLaws(context: Context, sizes: Sizes, conditions: readonly Term[]): Conjecture[] {
  const { symbols } = context;
  return conditions.flatMap((condition) => {
    const [element, whole] = argsOf(condition);
    const datatype = whole && symbols.datatype(whole.type);
    const name = headName(condition) ?? '';
    if (
      datatype?.typeParams.length !== 1 ||
      !holdsDefinition(symbols, membership(symbols, datatype, 0, name))
    )
      return [];
    const occurs: Occurs = (x, xs) => call(name, [x.type], [x, xs], BOOL);
    const builders = (term: Term): FunctionEntry[] => {
      const entry = term.type.name === datatype.name ? symbols.headEntry(term) : undefined;
      return entry?.kind === 'function' ? [entry, ...argsOf(term).flatMap(builders)] : [];
    };
    const origins = builders(whole).flatMap((entry) => originLaws(context, entry, datatype, occurs));
    const parts = origins.length > 0 ? [element, ...argsOf(element)] : [];
    return [...origins, ...parts.flatMap((part) => sizeLaw(context, sizes, part, whole, occurs))];
  });
}

/** An element of a type variable, or such a part of a tuple, can only be an argument or an element of one. */
function originLaws(
  { symbols }: Context,
  { definition }: FunctionEntry,
  container: Datatype,
  occurs: Occurs,
): Conjecture[] {
  const { params, body } = definition;
  if (body.type.kind !== 'named') return [];
  const [type] = body.type.args;
  const names = new Names(params);
  const [only, ...others] = symbols.datatype(type) ? symbols.constructors(type) : [];
  const isTuple = only !== undefined && others.length === 0;
  const parts = (isTuple ? uncurry(only.type).from : [type]).map((each) => names.fresh('y', each));
  const premise = occurs(
    isTuple ? apply(only, parts) : parts[0],
    apply(constantOf(signatureOf(definition)), params),
  );
  return parts.flatMap((part) => {
    if (part.type.kind !== 'variable') return [];
    const origins = params.flatMap((param) => {
      if (param.type === part.type) return [equals(part, param)];
      const holds = param.type.name === container.name && (param.type as NamedType).args[0] === part.type;
      return holds ? [occurs(part, param)] : [];
    });
    return origins.length > 0 ? [conjecture([premise], or(origins))] : [];
  });
}

/** A subtree is no larger than a list of subtrees that holds it. */
function sizeLaw(
  { recursion }: Context,
  sizes: Sizes,
  part: Term,
  whole: Term,
  occurs: Occurs,
): Conjecture[] {
  const list = [...recursion.partsOf(part.type)].find(
    (type) => type.kind === 'named' && type.name === whole.type.name && type.args[0] === part.type,
  );
  if (!list) return [];
  const [x, xs] = [variable('x', part.type), variable('xs', list)];
  const [small, large] = [sizes.of(x), sizes.of(xs)];
  return small && large ? [conjecture([occurs(x, xs)], atMost(small, large))] : [];
}
