/** The functions that come with a datatype: its selectors, its tests, its `case_t` and its size. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType, type Monotype, rigidsOf, spine, splitArrows } from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import { isOfMultisets } from '../library/built-in.ts';
import type { Mixfix } from '../syntax/mixfix.ts';
import type { Span } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { applied, type Syntax } from '../syntax/tree.ts';
import { typeOf } from '../type-entities.ts';
import { define, IN_ORDER } from './functions.ts';
import { abbreviateLater, expose, generated, Writer } from './generated.ts';
import type { SourceTheory } from './theory.ts';
import { variableBeside } from './type-heads.ts';

export interface Alternative {
  readonly name: Token;
  readonly test: Token | undefined;
  readonly fields: readonly { readonly selector: Token | undefined; readonly type: Token }[];
  readonly mixfix: Mixfix | undefined;
}

/** The types whose contents count towards a size, with the function of `Main` that adds them up. */
const CONTAINERS: ReadonlyMap<string, string> = new Map(
  ['list', 'option', 'prod', 'sum'].map((name) => [`Main.${name}`, `size_${name}`]),
);

const nameAt = (name: string, span: Span): Syntax => ({ kind: 'name', name, span });

/** Defines a function by what it gives for some constructors, in terms of their fields. */
function byCases(
  theory: SourceTheory,
  datatype: TypeEntity,
  label: string,
  span: Span,
  value: (index: number, fields: readonly Syntax[], self: Syntax) => Syntax | undefined,
): Entity {
  const typing = theory.typing();
  const entity = theory.declare(
    label,
    span,
    functionType([typeOf(datatype, datatype.params)], typing.unknown()),
    { kind: 'declared' },
  );
  const self: Syntax = { kind: 'constant', entity, span };
  const equations = datatype.constructors.flatMap((constructor, index) => {
    const fields = splitArrows(constructor.type).from.map((_, i) => nameAt(`?x${i + 1}`, span));
    const result = value(index, fields, self);
    return result
      ? [
          theory.builtin(
            'eq',
            [applied(self, [applied({ kind: 'constant', entity: constructor, span }, fields)]), result],
            span,
          ),
        ]
      : [];
  });
  typing.defining.add(entity);
  return define(typing, equations, IN_ORDER)[0];
}

/** `case_t f g x` is `case x of …`, with a function of the fields for each constructor. */
export function declareCaseFunction(theory: SourceTheory, datatype: TypeEntity): void {
  const { label, params, constructors, span } = datatype;
  // Isabelle has `True` first, and a multiset is no datatype to it.
  if (datatype.name === 'Main.bool' || isOfMultisets(span)) return;
  const [w, result] = [new Writer(theory.scope, span), variableBeside(params, "'z")];
  const fields = constructors.map(({ type }) => splitArrows(type).from);
  const type = functionType(
    [...fields.map((each) => functionType(each, result)), typeOf(datatype, params)],
    result,
  );
  abbreviateLater(theory.scope, expose(theory, label, generated(datatype, `case_${label}`, type)), () => {
    const [functions, subject] = [fields.map((_, i) => w.bound(`f${i + 1}`)), w.bound('x')];
    const branches = constructors.map((constructor, i) => {
      const values = fields[i].map((_, j) => w.bound(`x${j + 1}`));
      return { pattern: w.call(constructor, ...values), body: w.call(functions[i], ...values) };
    });
    return w.lambda([...functions, subject], { kind: 'case', subject, branches, span });
  });
}

/**
 * Whether a constructor that is given no test gets `is_C`. One without fields is compared with instead, and of two
 * constructors, one can do with the negation of the other's test.
 */
function hasUsualTest(alternatives: readonly Alternative[], index: number): boolean {
  const isTested = ({ test, fields }: Alternative): boolean => !!test || fields.length === 0;
  if (isTested(alternatives[index]) || alternatives.length === 1) return false;
  return alternatives.length > 2 || (index === 0 && !isTested(alternatives[1]));
}

/** Tests that are not named are made only if `hasTests`. */
export function defineSelectors(
  theory: SourceTheory,
  datatype: TypeEntity,
  alternatives: readonly Alternative[],
  hasTests: boolean,
): void {
  const selectors = alternatives.flatMap(({ fields }) => fields.flatMap(({ selector }) => selector ?? []));
  for (const selector of selectors.filter(
    ({ text }, i) => selectors.findIndex((each) => each.text === text) === i,
  ))
    byCases(
      theory,
      datatype,
      selector.text,
      selector,
      (index, fields) =>
        fields[alternatives[index].fields.findIndex((field) => field.selector?.text === selector.text)],
    );
  for (const [own, { name, test }] of alternatives.entries())
    if (test ?? (hasTests && hasUsualTest(alternatives, own)))
      byCases(theory, datatype, test?.text ?? `is_${name.text}`, test ?? name, (index) =>
        theory.builtin(index === own ? 'True' : 'False', [], name),
      );
}

/**
 * Defines `size` for a datatype, as Isabelle does. A constructor's size is 1 plus the sizes of its fields that mention
 * the datatype or a type variable. Constructors without such fields all have the same size. In releases after 2000,
 * that is 1 if some constructor that does not recur holds a type variable.
 */
export function defineSize(theory: SourceTheory, datatype: TypeEntity): void {
  const { span, params, constructors, label } = datatype;
  const self = typeOf(datatype, params);
  const list = theory.typing().builtinType('list', [self]);
  const fields = constructors.map(({ type }) => splitArrows(type).from);
  const recurs = (type: Monotype): boolean => sameType(type, self) || spine(type).args.some(recurs);
  const counts = (type: Monotype): boolean =>
    recurs(type) || (spine(type).head.kind !== 'rigid' && rigidsOf(type).length > 0);
  const adder = (type: Monotype): string | undefined => {
    const { head } = spine(type);
    return head.kind === 'constant' ? CONTAINERS.get(head.name) : undefined;
  };
  const isKnown = (type: Monotype): boolean =>
    !counts(type) ||
    sameType(type, self) ||
    (theory.isOld ? sameType(type, list) : adder(type) !== undefined && spine(type).args.every(isKnown));
  if (!fields.flat().every(isKnown)) return;

  const number = (value: bigint): Syntax => ({
    kind: 'typed',
    term: { kind: 'number', value, span },
    type: { kind: 'named', name: 'nat', args: [], builtin: true, span },
    span,
  });
  const leavesCount =
    !theory.isOld && fields.some((own) => !own.some(recurs) && own.flatMap(rigidsOf).length > 0);
  const size = byCases(theory, datatype, `size#${label}`, span, (index, values, own) => {
    const sizeAt = (type: Monotype): Syntax =>
      sameType(type, self)
        ? own
        : counts(type)
          ? theory.builtin(adder(type) as string, spine(type).args.map(sizeAt), span)
          : { kind: 'lambda', pattern: nameAt('_', span), body: number(0n), span };
    const parts = fields[index].flatMap((field, i) =>
      counts(field) ? [applied(sizeAt(field), [values[i]])] : [],
    );
    const start = number(parts.length > 0 || leavesCount ? 1n : 0n);
    return parts.reduceRight((sum, part) => theory.builtin('plus', [part, sum], span), start);
  });
  datatype.size = size;
  if (!fields.flat().some((field) => sameType(field, list))) return;
  // In older releases, the size of the list has a name of its own.
  const name = `${label}_list_size`;
  if (!theory.isOld)
    return theory.doubt([name], () => new Unsupported(`${name} is a constant in only some releases`));
  const typing = theory.typing();
  const entity = theory.declare(name, span, typing.unknown(), { kind: 'declared' });
  const xs = nameAt('?xs', span);
  typing.defining.add(entity);
  const right = theory.builtin('size_list', [{ kind: 'constant', entity: size, span }, xs], span);
  define(
    typing,
    [theory.builtin('eq', [applied({ kind: 'constant', entity, span }, [xs]), right], span)],
    IN_ORDER,
  );
}
