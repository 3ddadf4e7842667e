/** A test evaluates its labels and settings, and fails if one crashes. So the formula of a property evaluates them too. */
import { equals, implies, operands, seq } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, binder, headName, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../../trusted/logic/types.ts';
import { orUnsupported, Unsupported } from '../../../trusted/statement.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { splitArrows } from '../../inference/types.ts';
import { preludeName } from '../builtins.ts';
import { applied, type Binding, type Expression, type Method } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { libraryModule } from '../modules/loader.ts';
import { Definition } from './definition.ts';
import type { Frame } from './frame.ts';
import { isTotal, rewriteKnowingValues } from './totality.ts';
import { holdsFunction, holdsType } from './reached.ts';
import type { WrapperCall } from './test-settings.ts';
import type { HaskellTheory } from './theory.ts';
import { isUnchecked, unchecked } from './unchecked.ts';
import { constructorOf } from './unwrapping.ts';
import { datatypeAt } from './wrappers.ts';

type Translate = (source: Expression, args: readonly Term[], frame: Frame) => Term;

/** What a passing test evaluates of a wrapper's arguments, each in full. */
interface Demands {
  readonly always?: readonly Expression[];
  readonly guarded?: { readonly condition: Expression; readonly text: Expression };
  /** Evaluated in some tests only, so that a crash in one of these is neither excluded nor certain. */
  readonly possibly?: readonly Expression[];
}

/**
 * Translates the call of a wrapper such as `label s p`: it evaluates the arguments that QuickCheck would, and then
 * gives `property`.
 */
export function labelled(wrapper: WrapperCall, property: Term, translate: Translate, frame: Frame): Term {
  const { theory, family } = frame.definition;
  const unknown = (): Term => unchecked(wrapper.fn.target.label, frame.owner, theory);
  const meaning = (source: Expression): Term => {
    // A translation that fails leaves its definition half made, and so is tried in another.
    const trial = { ...frame, definition: new Definition(theory, family), values: new Map(frame.values) };
    const fails = orUnsupported(() => translate(source, [], trial)) instanceof Unsupported;
    return fails ? unknown() : translate(source, [], frame);
  };
  const partsOf = (text: Expression): Term[] => {
    if (text.kind === 'list') return text.items.flatMap(partsOf);
    if (text.kind !== 'application' || text.fn.kind !== 'variable') return [meaning(text)];
    const { name } = text.fn.target;
    const [first, ...others] = text.args;
    if (name === preludeName('$') && others.length > 0) return partsOf(applied(first, others, text.place));
    if (name === preludeName('++')) return text.args.flatMap(partsOf);
    const shown = name === preludeName('show') && meaning(first);
    return [shown && showsEverything(shown.type, theory) ? shown : meaning(text)];
  };
  const computed = (texts: readonly Expression[]): Term[] =>
    texts.flatMap(partsOf).filter((part) => !isWrittenOut(part, theory));

  if (['mapSize', 'withMaxSize'].includes(wrapper.fn.target.label)) theory.resizing.add(family.name);
  const { always = [], guarded, possibly = [] } = demandsOf(wrapper);
  const values = computed(always);
  if (guarded) {
    const test = meaning(guarded.condition);
    const parts = isUnchecked(headName(test)) ? [] : computed([guarded.text]);
    values.push(test, ...parts.map((part) => implies([test], equals(part, part))));
  }
  if (computed(possibly).length > 0) values.push(unknown());
  if (values.length === 0) return property;
  const names = new Names([property, ...values]);
  const lacking = uncurry(property.type).from.map((type) => names.fresh('p', type));
  return lambda(lacking, [...new Set(values)].reduceRight(after, apply(property, lacking)));
}

/** As in QuickCheck 2.14. What a wrapper does not demand is evaluated only once a test has failed. */
function demandsOf({ fn, args }: WrapperCall): Demands {
  switch (fn.target.label) {
    case 'label':
    case 'withMaxSuccess':
    case 'withMaxSize':
    case 'withMaxShrinks':
    case 'withDiscardRatio':
      return { always: [args[0]] };
    case 'tabulate':
    case 'coverTable':
      return { always: [args[0], args[1]] };
    case 'classify':
      return { guarded: { condition: args[0], text: args[1] } };
    case 'cover':
      return { guarded: { condition: args[1], text: args[2] }, possibly: [args[0], args[2]] };
    case 'mapSize':
      return { possibly: [args[0]] };
    case 'collect': {
      const { place } = fn;
      const [type] = splitArrows(instantiateAt(schemeOf(fn.target as Binding), fn.typeArgs ?? []).type).from;
      const target = libraryModule('Prelude')?.ownValue('show') as Method;
      return { always: [applied({ kind: 'variable', target, typeArgs: [type], place }, [args[0]], place)] };
    }
    default:
      return {};
  }
}

/** Whether `show` is sure to evaluate all of a value and to add no crash. An instance of the user's may do neither. */
function showsEverything(type: Type, theory: HaskellTheory): boolean {
  const isBlind = (part: Type): boolean =>
    datatypeAt(part, theory)?.name === 'Test.QuickCheck.Modifiers.Blind';
  if (holdsFunction(type, theory) || holdsType(type, isBlind, theory)) return false;
  return theory.root.instances
    .all()
    .every((each) => each.class.name !== preludeName('Show') || each.derived || !each.place);
}

/** Whether it is data, with nothing left to compute. */
function isWrittenOut(term: Term, theory: HaskellTheory): boolean {
  if (term.kind === 'literal') return true;
  const isData = constructorOf(term, theory) && uncurry(term.type).from.length === 0;
  return Boolean(isData) && argsOf(term).every((arg) => isWrittenOut(arg, theory));
}

/** Evaluates all of `value`, by comparing it with itself, and then gives `property`. */
export function after(property: Term, value: Term): Term {
  return seq(equals(value, value), property);
}

function asLabelled(term: Term): { value: Term; property: Term } | undefined {
  const [first, property] = operands('seq', term) ?? [];
  const [value, same] = (first && operands('=', first)) ?? [];
  return value && value === same && property?.type === term.type ? { value, property } : undefined;
}

/**
 * Drops from a statement the labels that are sure to have a value, given that the statement's variables are fully
 * defined.
 */
export function withoutTotalLabels(formula: Term, owner: Binding, theory: HaskellTheory): Term {
  return rewriteKnowingValues(formula, asLabelled, theory, ({ value, property }, hasValue) => {
    const harmless = orUnsupported(() => isTotal(value, theory) && value.variables.every(hasValue));
    if (harmless instanceof Unsupported) return after(property, unchecked('a label', owner, theory));
    return harmless ? property : after(property, value);
  });
}

/** The formula without its labels, for the user to read. */
export function withoutLabels(term: Term): Term {
  if (term.kind === 'lambda') return binder(term.hint, term.domain, withoutLabels(term.body));
  if (term.kind !== 'application') return term;
  const property = asLabelled(term)?.property;
  return property ? withoutLabels(property) : apply(term.head, term.args.map(withoutLabels));
}
