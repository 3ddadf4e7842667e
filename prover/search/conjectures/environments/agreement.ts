/** An evaluator gives the same result in two environments that agree on the names which it looks up. */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals, FALSE, forall, ifThenElse, implies } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { tested } from '../plausibility.ts';
import { elementwise } from './clauses.ts';
import { patternsOf } from './syntax.ts';
import { lookupsOf, subjectOf, type Traversal, traversalsIn } from './traversals.ts';

/** For a traversal's argument at `index`. If the program can tell which names a term uses, only those need agree. */
export function agreement(
  context: Context,
  words: Vocabulary,
  { call, entry, subject }: Traversal,
  index: number,
): readonly Conjecture[] {
  const { type } = argsOf(call)[index];
  const isReturned = call.type === type || context.recursion.partsOf(call.type).has(type);
  if (index === subject || context.symbols.sort(type) || isReturned) return [];
  const namer = new Namer([]);
  const params = argsOf(call).map((arg, i) =>
    isArrow(arg.type) && arg.variables.length === 0 && i !== index
      ? arg
      : namer.fresh(entry.definition.params[i]?.name, arg.type),
  );
  const [first, second] = [params[index] as Variable, namer.fresh(undefined, params[index].type)];
  const within = (environment: Term): Term => apply(headOf(call), params.with(index, environment));
  const premises = lookupsOf(context, within(first), index).map((lookup) => {
    const name = namer.fresh('x', uncurry(lookup.type).from[1]);
    const agrees = (other: Term): Term => equals(apply(lookup, [first, name]), apply(lookup, [other, name]));
    const other = overwritten(context, first, name, namer).find(
      (each) => tested(context, [], agrees(each)) === 'false',
    );
    const use =
      other &&
      usesOf(context, words, name, params[subject]).find(
        (each) => tested(context, [equals(each, FALSE)], equals(within(first), within(other))) === 'holds',
      );
    return forall([name], implies(use ? [use] : [], agrees(second)));
  });
  return premises.length > 0 ? [conjecture(premises, equals(within(first), within(second)))] : [];
}

/** The formulas that might say that a term uses a name: `occurs x e`, `elem x (free e)`. */
function usesOf(context: Context, words: Vocabulary, name: Variable, subject: Term): readonly Term[] {
  const tests = [
    [name, subject],
    [subject, name],
  ].flatMap((args) =>
    words
      .functions(
        arrow(
          args.map(({ type }) => type),
          BOOL,
        ),
      )
      .map((f) => apply(f, args)),
  );
  const lists = words
    .views(subject.type)
    .map((f) => apply(f, [subject]))
    .filter(({ type }) => listType(context.symbols, type)?.element === name.type);
  return [...tests, ...lists.map((list) => words.member(name, list))];
}

/** An environment with a new value for a name: a list with one more pair, or a function with one exception. */
function overwritten(context: Context, environment: Variable, name: Variable, namer: Namer): readonly Term[] {
  const { type } = environment;
  if (isArrow(type)) {
    const [key, value] = type.args.map((each) => namer.fresh(undefined, each));
    return key.type === name.type
      ? [lambda([key], ifThenElse(equals(key, name), value, apply(environment, [key])))]
      : [];
  }
  const filled = (pattern: Term): Term => {
    const key = pattern.variables.find((each) => each.type === name.type);
    const fields = pattern.variables.map((field) => {
      if (field.type === type) return environment;
      if (field === key) return name;
      return !key && context.recursion.isRecord(field.type)
        ? filled(patternsOf(context, field.type, namer)[0])
        : field;
    });
    return apply(headOf(pattern), fields);
  };
  const patterns = context.symbols.datatype(type) ? patternsOf(context, type, namer) : [];
  return patterns.map(filled).filter(({ variables }) => variables.includes(name));
}

/**
 * A pass that removes dead stores leaves another store behind, which agrees with the original's only on the live names.
 * So the two runs in `get x (exec (bury c out) s) = get x (exec c s)` have to start from any stores that agree like that.
 */
export function inTwoStores(
  context: Context,
  words: Vocabulary,
  clause: Conjecture,
  subject: Variable,
): readonly Conjecture[] {
  const { premises, conclusion } = elementwise(words, clause);
  const walks = traversalsIn(context, conclusion);
  const pass = walks.find((each) => subjectOf(each) === subject && each.call.type === subject.type);
  const after = walks.find((each) => subjectOf(each) === pass?.call);
  const index = after?.changing.find((i) => argsOf(after.call)[i].type === after.call.type);
  if (!pass || !after || index === undefined) return [];
  const [store, original] = [
    argsOf(after.call)[index],
    apply(headOf(after.call), argsOf(after.call).with(after.subject, subject)),
  ];
  const [lookup] = lookupsOf(context, original, index);
  if (!lookup || store.kind !== 'variable' || !subterms(conclusion).has(original)) return [];

  const namer = new Namer([conclusion, ...premises]);
  const [name, other] = [namer.fresh('y', uncurry(lookup.type).from[1]), namer.fresh(store.name, store.type)];
  const from = (start: Term): Term =>
    replaceIn([conclusion], original, apply(headOf(original), argsOf(original).with(index, start)))[0];
  const args = argsOf(pass.call);
  const lists = args.filter(({ type }) => listType(context.symbols, type)?.element === name.type);
  const [changed] = overwritten(context, store, name, namer);
  const isLive = lists
    .flatMap(({ type }) =>
      [args, args.toReversed()].flatMap((some) =>
        words
          .functions(
            arrow(
              some.map((arg) => arg.type),
              type,
            ),
          )
          .map((f) => apply(f, some)),
      ),
    )
    .map((list) => words.member(name, list))
    .find(
      (each) => changed && tested(context, [...premises, equals(each, FALSE)], from(changed)) === 'holds',
    );
  const agrees = equals(apply(lookup, [store, name]), apply(lookup, [other, name]));
  return isLive ? [conjecture([forall([name], implies([isLive], agrees)), ...premises], from(other))] : [];
}
