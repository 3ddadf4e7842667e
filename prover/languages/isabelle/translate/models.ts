/** The types at which a statement is tested. A counterexample counts only at a type that is in every class involved. */
import { Dependencies } from '../../../trusted/dependencies.ts';
import { equals, FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { substituteTypes, typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import { type Constant, lambda, type Term, variable } from '../../../trusted/logic/terms.ts';
import { BOOL, INTEGER, type Type } from '../../../trusted/logic/types.ts';
import { closure, type Declarations, ifSupported, type Model } from '../../../trusted/statement.ts';
import type { Entity } from '../entities.ts';
import type { Structures } from '../structures/frames.ts';
import { CLASSES_OF_BOOL } from '../structures/main-classes.ts';
import { isOwnClass } from '../structures/sorts.ts';
import { CLASSES } from './builtins.ts';
import { type Constants, isMethod } from './constants.ts';
import type { Obligation } from './functions.ts';
import { Translator } from './terms.ts';
import { logicType } from './types.ts';

/** They assume nothing, so a copy of any type can be put into them. Their operations then have no meaning there. */
const SYNTACTIC = ['bot', 'top', 'inf', 'sup', 'Inf', 'Sup', 'uminus', 'abs', 'sgn', 'size'];

type Relation = (x: Term, y: Term) => Term;

/** Some classes, with all that the user's own among them imply. */
export function impliedBy({ classes }: Structures, names: Iterable<string>): readonly string[] {
  const found = new Set(names);
  for (const name of found) for (const each of classes.get(name)?.classes ?? []) found.add(each);
  return [...found];
}

/** Those of `nat` and `int` that are in all of `Main`'s classes among these. */
export function numbersIn(classes: readonly string[]): readonly Type[] {
  const ofMain = classes.filter((name) => !isOwnClass(name));
  const within = (names: readonly string[]): readonly Type[] =>
    [...CLASSES].flatMap(([type, own]) => (names.every((name) => own.has(name)) ? [type] : []));
  const exact = within(ofMain);
  return exact.length > 0 || hasBool(ofMain)
    ? exact
    : within(ofMain.filter((name) => !SYNTACTIC.includes(name)));
}

/** Likewise for `bool`. */
export function hasBool(classes: readonly string[]): boolean {
  return classes.every((name) => isOwnClass(name) || CLASSES_OF_BOOL.has(name));
}

/**
 * Orders that are not linear, each as its `≤` and its `<` and with the classes that it is in. A copy of any type can be given
 * one of them.
 */
const WEAK_ORDERS: readonly {
  readonly classes: readonly string[];
  readonly atMost: Relation;
  readonly less: Relation;
}[] = [
  { classes: ['type', 'finite', 'ord', 'preorder', 'order'], atMost: equals, less: () => FALSE },
  { classes: ['type', 'finite', 'ord', 'preorder'], atMost: () => TRUE, less: () => FALSE },
  { classes: ['type', 'finite', 'ord'], atMost: () => FALSE, less: () => TRUE },
];

/** Models at `bool` with those of these orders that are in all the classes. */
export function weakOrdersOf(
  constants: Constants,
  obligation: Obligation,
  classes: readonly string[],
  free: readonly Entity[],
): readonly Model[] {
  const [x, y] = ['x', 'y'].map((name) => variable(name, BOOL));
  return WEAK_ORDERS.filter((order) => classes.every((name) => order.classes.includes(name))).map(
    ({ atMost, less }) => {
      const meanings = new Map([
        ['Main.less_eq', lambda([x, y], atMost(x, y))],
        ['Main.less', lambda([x, y], less(x, y))],
      ]);
      return { ...modelOf(constants, obligation, BOOL, free), meaning: (name) => meanings.get(name) };
    },
  );
}

/**
 * The instance at which a statement is tested. Every type variable becomes the same `type`, so that each overloaded
 * constant has a single meaning. A counterexample chooses the `free` constants.
 */
export function modelOf(
  constants: Constants,
  { variables, formula }: Obligation,
  type: Type,
  free: readonly Entity[],
): Model {
  const params = [...typeVariablesOf(formula), ...variables.flatMap((each) => each.type.variables)];
  const meaning = (name: string): Term | undefined => {
    const entity = constants.entities.get(name);
    if (!entity || !isMethod(entity) || free.includes(entity)) return undefined;
    const general = logicType(entity.type);
    const special = logicType(entity.type, new Map(general.variables.map((each) => [each, type])));
    return ifSupported(() => new Translator(constants, new Map()).constant(entity, special, [], entity.span));
  };
  const chosen = free.map((entity) => {
    const general = constants.at(entity, logicType(entity.type));
    return substituteTypes(general, new Map(general.type.variables.map((each) => [each, type]))) as Constant;
  });
  return { types: new Map(params.map((param) => [param, type])), meaning, free: chosen };
}

export interface Trial {
  /** If there is none, the tests know nothing of the operations. */
  readonly types: readonly Type[];
  /** Constants that nothing constrains but the statement's premises. */
  readonly free: readonly Entity[];
  /** The operations of the user's classes that its type variables are in. */
  readonly methods: readonly Entity[];
}

/**
 * A model at each type. The operations of the user's classes are chosen freely, since the user could declare a copy of the
 * type with just those. Random ones seldom obey a law, so the user's own instances at numbers are tried too.
 */
export function modelsOf(
  constants: Constants,
  declarations: Declarations,
  obligation: Obligation,
  { types, free, methods }: Trial,
): readonly Model[] {
  if (types.length === 0)
    return [{ ...modelOf(constants, obligation, INTEGER, free), meaning: () => undefined }];
  const under = methods.length > 0 ? new Dependencies(declarations).under(closure(obligation)).flat() : [];
  const used = methods.filter((method) => under.some(({ name }) => name === method.name));
  const declared = (used.length > 0 ? types : [])
    .map((type) => modelOf(constants, obligation, type, free))
    .filter((model) => used.every(({ name }) => model.meaning(name)));
  return [...declared, ...types.map((type) => modelOf(constants, obligation, type, [...free, ...used]))];
}
