/** Generates datatypes, with derived instances or arbitrary ones. */
import {
  BOOL,
  type Constructor,
  type Datatype,
  type Definition,
  type Field,
  ORDERING,
  type,
  type Type,
} from '../syntax.ts';
import { definition } from './clauses.ts';
import { anyType, type Callable, type Scope } from './scope.ts';

export type Shape = 'sum' | 'newtype' | 'recursive';

function constructors(scope: Scope, self: Type, shape: Shape): readonly Constructor[] {
  const { dice } = scope;
  const other = (): Type => anyType(scope, dice.chance(0.2) ? 1 : 0);
  const make = (types: readonly Type[]): Constructor => {
    const isRecord = dice.chance(0.35);
    const field = (type: Type): Field => ({
      type,
      strict: shape !== 'newtype' && dice.chance(0.25),
      label: isRecord ? dice.fresh('field') : undefined,
    });
    return { name: dice.fresh('C'), fields: types.map(field) };
  };
  if (shape === 'newtype') return [make([other()])];
  if (shape === 'sum') return dice.several(1, 3, () => make(dice.several(0, 2, other)));
  const node = (): Constructor =>
    make(dice.shuffled([self, ...dice.several(0, 1, other), ...(dice.chance(0.3) ? [self] : [])]));
  return [make(dice.chance(0.2) ? [other()] : []), ...dice.several(1, dice.chance(0.2) ? 2 : 1, node)];
}

export function datatype(outer: Scope, shape: Shape): Datatype {
  const { dice } = outer;
  const self = type(dice.fresh('T'));
  const derived = {
    type: self,
    isNewtype: shape === 'newtype',
    constructors: constructors(outer, self, shape),
    eq: [],
    ord: [],
  };
  const method = (name: string): Definition => {
    const result = name === 'compare' ? ORDERING : name === 'max' ? self : BOOL;
    const callable = { name, params: [self, self], result, of: self };
    const scope = {
      ...outer,
      datatypes: [...outer.datatypes, derived],
      risky: dice.chance(0.1),
      unfinished: self,
    };
    return definition(scope, callable, 1, shape === 'recursive' ? [callable] : []);
  };
  const eq = dice.chance(0.2) ? dice.pick([['=='], ['=='], ['/='], ['==', '/=']]) : [];
  const ord = dice.chance(0.2)
    ? dice.pick([['<='], ['compare'], ['<=', '<'], ['compare', '>='], ['<=', 'max']])
    : [];
  return { ...derived, eq: eq.map(method), ord: ord.map(method) };
}

export function selectors({ type, constructors }: Datatype): readonly Callable[] {
  return constructors.flatMap(({ fields }) =>
    fields.flatMap(({ label, type: result }) =>
      label ? [{ name: label, params: [type], result, risky: constructors.length > 1 }] : [],
    ),
  );
}
