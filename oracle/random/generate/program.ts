/** Generates a module: datatypes, functions over them, and properties. */
import { Inputs } from '../inputs.ts';
import { Machine } from '../interpret/machine.ts';
import { arrow, list, type Program, RIGID, substitute, type Type } from '../syntax.ts';
import { alternatives, bindings, definition } from './clauses.ts';
import { datatype, selectors } from './datatypes.ts';
import { Dice } from './dice.ts';
import { A } from './library.ts';
import { type Group, property } from './properties.ts';
import { anyNumber, anyType, type Scope } from './scope.ts';

export const PROPERTIES_PER_PROGRAM = 20;
const GROUPS = 6;

function group(outer: Scope): Group {
  const { dice, datatypes } = outer;
  const scope = { ...outer, risky: dice.chance(0.35) };
  const isPolymorphic = dice.chance(0.15);
  const recurs = dice.chance(0.65);
  const first = dice.choose(
    [isPolymorphic ? 1000 : 0, () => list(RIGID)],
    [recurs ? 0 : 10, () => anyType(scope)],
    [3, () => list(anyType(scope, 0))],
    [2, () => datatypes[datatypes.length - 1].type],
    [1.3, () => anyNumber(scope)],
  );
  const near = (): Type => (dice.chance(0.55) ? dice.pick([first, ...first.args]) : anyType(scope));
  const result = near();
  const others = isPolymorphic ? [RIGID] : dice.several(0, 1, () => (dice.chance(0.4) ? result : near()));
  const params = [
    first,
    ...others,
    ...(dice.chance(0.15) ? [arrow([near()], dice.chance(0.6) ? result : near())] : []),
  ];
  const stem = dice.fresh('f');
  const members = (recurs && dice.chance(0.2) ? ['a', 'b'] : ['a']).map((letter) => ({
    name: stem + letter,
    params,
    result,
  }));
  const generalise = (type: Type): Type => substitute(type, (leaf) => (leaf === RIGID ? A : leaf));
  return {
    callable: {
      ...members[0],
      params: params.map(generalise),
      result: generalise(result),
      risky: scope.risky,
    },
    definitions: members.map((each) =>
      definition(scope, each, 1 + Number(dice.chance(0.3)), recurs ? members : []),
    ),
  };
}

/** The same seed and index always give the same program. */
export function program(seed: number, index: number): Program {
  const dice = new Dice(seed, index);
  let scope: Scope = {
    dice,
    binders: { alternatives, bindings },
    datatypes: [],
    functions: [],
    variables: [],
    recursions: [],
    risky: false,
  };
  for (const shape of [...dice.shuffled(['sum', 'newtype'] as const), 'recursive'] as const) {
    const made = datatype(scope, shape);
    scope = {
      ...scope,
      datatypes: [...scope.datatypes, made],
      functions: [...scope.functions, ...selectors(made)],
    };
  }
  const groups = Array.from({ length: GROUPS }, () => {
    const made = group(scope);
    scope = { ...scope, functions: [...scope.functions, made.callable] };
    return made;
  });
  const { datatypes } = scope;
  const functions = groups.flatMap(({ definitions }) => definitions);
  const setting = {
    scope,
    groups,
    functions,
    machine: new Machine(datatypes, functions),
    inputs: new Inputs(datatypes),
  };
  const properties = Array.from({ length: PROPERTIES_PER_PROGRAM }, (_, i) => property(setting, `prop_${i}`));
  return { datatypes, functions, properties };
}
