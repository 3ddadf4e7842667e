/** The default types of a property that is written where it is run. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, resolve, spine, type Unknown, unknownsOf } from '../../inference/types.ts';
import { arityOf, datatypeOf, LIST, tuple } from '../builtins.ts';
import type { Class, Constraint } from '../core.ts';
import { declarationsOf, type Module } from '../modules/module.ts';
import { insistKnown } from '../opaque-types.ts';
import { type InferenceContext, simplify, type Wanted } from '../typing/constraints.ts';
import { showConstraint } from '../typing/display.ts';
import { inherits } from '../typing/superclasses.ts';

/** Under ExtendedDefaultRules, a variable of one of these classes has a default, as a number has. */
const INTERACTIVE = ['Show', 'Eq', 'Ord', 'Foldable', 'Traversable'];

/** The library's types whose generators need a number. */
const NUMERIC =
  /^(Test\.QuickCheck\.Modifiers\.((Non)?(Positive|Negative)|NonZero|Small|Large)|Data\.Ratio\.Ratio)$/;

export function quickCheckClass(text: string, module: Module): Class {
  return (module.libraryModule('Test.QuickCheck.Logic') as Module).scope.types.candidates({
    text,
  })[0] as Class;
}

/** Whether an expression gets the same defaults in both modules. */
export function defaultAlike(one: Module, other: Module): boolean {
  const declares = (module: Module): boolean =>
    module.tree.declarations.some(
      (each) => each.kind === 'default' || (each.kind === 'unread' && each.mayDefault),
    );
  const agree = (name: string): boolean => one.tree.dialect.state(name) === other.tree.dialect.state(name);
  const extensions = [
    'ExtendedDefaultRules',
    'OverloadedStrings',
    'MonoLocalBinds',
    'MonomorphismRestriction',
  ];
  return one === other || (!declares(one) && !declares(other) && extensions.every(agree));
}

export function isAboutTesting(constraint: Constraint, module: Module): boolean {
  return ['Testable', 'Arbitrary'].some((name) => constraint.class === quickCheckClass(name, module));
}

/** The unknowns of a type that stand for types of values. */
export function generatedUnknowns(type: Monotype): Monotype[] {
  const { head, args } = spine(type);
  return head.kind === 'unknown' && args.length === 0 ? [head] : args.flatMap(generatedUnknowns);
}

/** What QuickCheck asks of a variable in order to generate a type. Our library's instances leave that out. */
export function classesToGenerate(
  variable: Unknown,
  type: Monotype,
  cause: Wanted,
  setting: InferenceContext,
  module: Module,
): Class[] {
  const { head, args } = spine(type);
  if (head === variable) return args.length === 0 ? [setting.scope.preludeClass('Show')] : [];
  if (!unknownsOf(type).includes(variable)) return [];
  const datatype = datatypeOf(type);
  const isNumeric = NUMERIC.test(datatype?.name ?? '') && resolve(args[0]) === variable;
  const wanted: Wanted = { ...cause, class: quickCheckClass('Arbitrary', module), type, site: undefined };
  const isGenerated = datatype?.place && setting.instances.candidates(wanted).length > 0;
  return [
    ...(isNumeric ? [setting.scope.preludeClass('Num')] : []),
    ...(isGenerated ? simplify([wanted], setting) : []).flatMap((each) =>
      resolve(each.type) === variable ? each.class : [],
    ),
    ...args.flatMap((each) => classesToGenerate(variable, each, cause, setting, module)),
  ];
}

/** GHC's choice under ExtendedDefaultRules: the first of the default types that has all the instances. */
export function extendedDefault(
  module: Module,
  { defaults, instances, scope, open }: InferenceContext,
  classes: readonly Class[],
  { place }: Wanted,
): Monotype | undefined {
  const isA = (each: Class, name: string): boolean => inherits(each, scope.preludeClass(name));
  const numeric = module.tree.dialect.may('OverloadedStrings') ? ['Num', 'IsString'] : ['Num'];
  const hasDefault = (each: Class): boolean =>
    numeric.some((name) => isA(each, name)) || INTERACTIVE.some((name) => each === scope.preludeClass(name));
  if (!classes.some(hasDefault)) return undefined;
  const isContainer = classes.some((each) => isA(each, 'Foldable') || isA(each, 'Functor'));
  const unsure = (parent: Class, type: Monotype): Unsupported =>
    new Unsupported(
      `the default type depends on an instance ${showConstraint({ class: parent, type })}`,
      place,
    );
  const isDeclared = declarationsOf(module, 'default').length > 0;
  const doubt = declarationsOf(module, 'unread').some(({ mayDefault }) => mayDefault);
  for (const candidate of isDeclared || doubt ? defaults : [() => tuple(0), () => LIST, defaults[0]]) {
    const type = candidate();
    insistKnown([type]);
    if (arityOf(type) > spine(type).args.length !== isContainer) continue;
    const lacking = classes.filter((each) => !instances.holds({ class: each, type }));
    // Our library leaves these two out of some contexts in which QuickCheck has them.
    const tested = isContainer ? [] : [scope.preludeClass('Show'), quickCheckClass('Arbitrary', module)];
    const untestable = tested.find((each) => !instances.holds({ class: each, type }));
    if (lacking.length === 0 && untestable) throw unsure(untestable, type);
    if (lacking.length === 0) return type;
    // No library makes a number of a type that is none.
    const isLacked = (each: Class): boolean =>
      !instances.hides(each) &&
      instances.candidates({ class: each, type }).length === 0 &&
      (isA(each, 'Num') || (!open && each.place !== undefined));
    if (!lacking.some(isLacked)) throw unsure(lacking[0], type);
  }
  return undefined;
}
