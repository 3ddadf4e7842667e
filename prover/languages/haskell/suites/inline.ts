/** Makes a top-level binding of a test, so that all else can treat it as it treats a property with a name. */
import type { Place } from '../../../report.ts';
import { orUnsupported, Unsupported } from '../../../trusted/statement.ts';
import { asFunction, type Monotype, spine, splitArrows, unknown, unknownsOf } from '../../inference/types.ts';
import { unify } from '../../inference/unification.ts';
import { datatypeOf, preludeName } from '../builtins.ts';
import { applied, type Binding, type Class, type Expression, newBinding, reference } from '../core.ts';
import { SourceError } from '../errors.ts';
import { attempt } from '../failures.ts';
import type { Module } from '../modules/module.ts';
import { lacksArguments, whyNotProperty } from '../modules/propositions.ts';
import { eitherWayScoped, settingOf } from '../modules/setting.ts';
import { Checker } from '../typing/checker.ts';
import { type InferenceContext, insistSettled, simplify, type Wanted } from '../typing/constraints.ts';
import { applyDefaults } from '../typing/defaulting.ts';
import { showTypes } from '../typing/display.ts';
import {
  classesToGenerate,
  defaultAlike,
  extendedDefault,
  generatedUnknowns,
  isAboutTesting,
  quickCheckClass,
} from './defaults.ts';
import { limitsSize } from './dependencies.ts';
import { Isolation } from './isolation.ts';
import type { Usable } from './lazy-scope.ts';
import { type Test, testsOf } from './tests.ts';

/** A test whose type has been inferred, but for its defaults. */
interface Inferred {
  readonly type: Monotype;
  readonly body: Expression;
  readonly wanted: readonly Wanted[];
  readonly setting: InferenceContext;
  around(body: Expression, type: Monotype): Expression;
}

/** Its `elaborate` makes and checks the body. */
export function inlineBinding(test: Test, name: string, module: Module): Binding {
  const binding = newBinding(module.entity(name, test.place, `test ${name}`), false);
  binding.isTest = true;
  binding.failure = test.failure;
  binding.elaborate = () => {
    binding.elaborate = undefined;
    if (!binding.failure) attempt([binding], () => leniently(() => define(binding, test, module)));
  };
  return binding;
}

/** Lets the tests of a module fix the types that the monomorphism restriction has left open, as they do in GHC. */
export function fixTypesByTests(module: Module): void {
  for (const test of testsOf(module)) {
    const binding = newBinding(module.entity('a test', test.place), false);
    attempt([binding], () => void infer(binding, test, module));
  }
}

/** What looks like an error in a part of a suite may be due to the part that was left out. */
function leniently<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof SourceError ? new Unsupported(error.message, error.place) : error;
  }
}

function infer(binding: Binding, test: Test, module: Module): Inferred {
  const tried = (witnesses: boolean): Inferred => {
    const isolation = new Isolation(binding);
    const { body, checked, around } = isolation.isolate(test.subject, witnesses);
    const type = unknown(0);
    const tested = (): Monotype[] => [
      type,
      ...checker.hidden
        .constraints()
        .filter((each) => isAboutTesting(each, module))
        .map((each) => each.type),
    ];
    const setting = settingFor(isolation, module, tested);
    const checker: Checker = new Checker(setting);
    eitherWayScoped([binding], checker, () =>
      checker.checkAgainst(checked, { variables: [], context: [], type }),
    );
    return {
      type,
      body,
      around,
      setting,
      wanted: [...checker.wanted, ...isolation.types.wanted.filter(isOpen)],
    };
  };
  const whole = orUnsupported(() => leniently(() => tried(true)));
  return whole instanceof Unsupported ? tried(false) : whole;
}

/** The context of a helper matters only where it may decide a type. */
function isOpen({ type }: Wanted): boolean {
  return unknownsOf(type).length > 0;
}

/** `tested` gives the types of which QuickCheck generates values, or arguments. */
function settingFor(
  { unread, modules }: Isolation,
  module: Module,
  tested: () => readonly Monotype[],
): InferenceContext {
  const setting = { ...settingOf(module), unread };
  const { instances } = module;
  for (const other of modules) {
    const hidden = other === module ? [] : instances.all().filter((each) => !other.instances.has(each));
    const rival = hidden.find(
      ({ class: parent, head }) => instances.candidates({ class: parent, type: head.type }).length > 1,
    );
    if (rival)
      throw new Unsupported(
        `a part of this test is in ${other.tree.name.text}, where ${rival.label} does not overlap`,
      );
  }
  const unlike = [...modules].find((other) => !defaultAlike(module, other));
  if (unlike) {
    const chooseDefault = (_: Monotype, __: readonly Class[], { place }: Wanted): never => {
      throw new Unsupported(
        `this needs a type annotation, as ${unlike.tree.name.text} has other default types`,
        place,
      );
    };
    return { ...setting, chooseDefault };
  }
  if (!module.tree.dialect.state('ExtendedDefaultRules')) return setting;
  return {
    ...setting,
    chooseDefault: (variable, classes, first) =>
      extendedDefault(
        module,
        setting,
        [
          ...classes,
          ...tested().flatMap((each) => classesToGenerate(variable, each, first, setting, module)),
        ],
        first,
      ),
  };
}

function define(binding: Binding, test: Test, module: Module): void {
  const { type, body, around, wanted, setting } = infer(binding, test, module);
  const { place } = test.subject.source;
  if (test.isExample && asFunction(type))
    throw new Unsupported(
      'this example takes a value from a hook, which is known only when the suite runs',
      place,
    );
  const want = (parent: Class, at: Monotype): Wanted => ({
    class: parent,
    type: at,
    givens: [],
    cause: 'this test',
    place,
  });
  if (lacksArguments(type)) throw new Unsupported('Hedgehog generates no arguments', place);
  // hspec runs the steps of a Hedgehog test over IO.
  if (datatypeOf(type)?.role === 'step') unify(spine(type).args[0], module.scope.preludeType('IO'));
  insistSettled(unknownsOf(type), setting);
  if (unknownsOf(type).length > 0 && !setting.chooseDefault) throw ambiguous(type, place);
  const needed = generatedUnknowns(type).map((each) => want(module.scope.preludeClass('Show'), each));
  applyDefaults(simplify([...wanted, ...needed], setting), () => true, setting);
  if (unknownsOf(type).length > 0) throw ambiguous(type, place);

  binding.scheme = binding.signature = { variables: [], context: [], type };
  binding.body = around(unfolded(body), type);
  const isResized = limitsSize(test.settings);
  if (!isResized && !whyNotProperty(binding)) return;
  simplify([want(quickCheckClass('Testable', module), type)], setting);
  const { scope } = module.libraryModule('Test.QuickCheck.Property') as Module;
  const [fn] = scope.values.candidates({ text: isResized ? 'withMaxSize' : 'property' });
  const size: Expression = { kind: 'literal', value: 0n, type: scope.preludeType('Int'), place };
  const head: Expression = { ...reference(fn as Usable, place), typeArgs: [type] };
  binding.body = applied(head, [...(isResized ? [size] : []), binding.body], place);
  const [property] = scope.types.candidates({ text: 'Property' });
  binding.scheme = binding.signature = { variables: [], context: [], type: property as Monotype };
}

function ambiguous(type: Monotype, place: Place): Unsupported {
  return new Unsupported(
    `this test needs a type annotation, as only ${showTypes([type])[0]} is known of its type`,
    place,
    'a test that needs a type annotation',
  );
}

/** The expression with the equations of its head in place of the name, so that the statement says what they say. */
function unfolded(whole: Expression): Expression {
  if (whole.kind === 'annotated') return { ...whole, inner: unfolded(whole.inner) };
  if (whole.kind === 'application') {
    const { fn, args, place } = whole;
    const isPassed = fn.kind === 'variable' && fn.target.name === preludeName('$') && args.length > 1;
    return isPassed ? unfolded(applied(args[0], args.slice(1), place)) : { ...whole, fn: unfolded(fn) };
  }
  if (whole.kind !== 'variable' || whole.target.kind !== 'binding') return whole;
  const { target, typeArgs, place } = whole;
  const { body, scheme, failure, local, uses } = target;
  if (!target.place || !body || !scheme || failure || uses.has(target) || target.recursive) return whole;
  const result = datatypeOf(splitArrows(scheme.type).to);
  const isClaim = result?.name === preludeName('Bool') || result?.role !== undefined;
  const isFunction = body.kind === 'match' && body.arity > 0;
  const isAlias = local && body.kind === 'variable' && scheme.variables.length > 0;
  return isAlias || (isClaim && (isFunction || !local))
    ? { kind: 'annotated', inner: body, scheme, typeArgs, place }
    : whole;
}
