/** A test evaluates its labels, and fails if one crashes. A property keeps just those labels that may. */
import { call, equals, implies, operands, seq } from '../../../logic/formulas.ts';
import { Names } from '../../../logic/substitution.ts';
import { apply, argsOf, binder, lambda, type Term } from '../../../logic/terms.ts';
import { BOOL, uncurry } from '../../../logic/types.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { splitArrows } from '../../inference/types.ts';
import { Unsupported } from '../../program.ts';
import { preludeName } from '../builtins.ts';
import { applied, type Binding, type Expression, type Method } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { libraryModule } from '../modules/loader.ts';
import { resolveMarks } from './crashing.ts';
import { Definition } from './definition.ts';
import type { Frame } from './frame.ts';
import { holdsFunction } from './reached.ts';
import type { WrapperCall } from './test-settings.ts';
import { orUnsupported, type Theory } from './theory.ts';

/** Stands for a label until the definition around it is complete. */
const LABELLED = 'labelled';

type Translate = (source: Expression, args: readonly Term[], frame: Frame) => Term;

/** Marks `property` with the values that a call of a wrapper evaluates in full, as far as they have a meaning. */
export function labelled(wrapper: WrapperCall, property: Term, translate: Translate, frame: Frame): Term {
  const { theory, family } = frame.definition;
  const meaning = (source: Expression): Term[] => {
    // A translation that fails leaves its definition half made, and so is tried in another.
    const trial = { ...frame, definition: new Definition(theory, family), values: new Map(frame.values) };
    const fails = orUnsupported(() => translate(source, [], trial)) instanceof Unsupported;
    return fails ? [] : [translate(source, [], frame)];
  };
  const partsOf = (text: Expression): Term[] => {
    if (text.kind === 'literal') return [];
    if (text.kind === 'list') return text.items.flatMap(partsOf);
    if (text.kind !== 'application' || text.fn.kind !== 'variable') return meaning(text);
    const { name } = text.fn.target;
    const [first, ...others] = text.args;
    if (name === preludeName('$') && others.length > 0) return partsOf(applied(first, others, text.place));
    if (name === preludeName('++')) return text.args.flatMap(partsOf);
    const [shown] = name === preludeName('show') && showsEverything(theory) ? meaning(first) : [];
    return shown && !holdsFunction(shown.type, theory) ? [shown] : meaning(text);
  };

  const { condition, texts } = evaluatedBy(wrapper);
  const tests = condition ? meaning(condition) : [];
  const parts = condition && tests.length === 0 ? [] : texts.flatMap(partsOf);
  const values = [...tests, ...parts.map((part) => (condition ? implies(tests, equals(part, part)) : part))];
  if (values.length === 0) return property;
  const names = new Names([property, ...values]);
  const lacking = uncurry(property.type).from.map((type) => names.fresh('p', type));
  const mark = (rest: Term, value: Term): Term => call(LABELLED, [value.type], [value, rest], BOOL);
  return lambda(lacking, values.reduceRight(mark, apply(property, lacking)));
}

/** The strings that a passing test evaluates, if the condition holds. */
function evaluatedBy({ fn, args }: WrapperCall): { condition?: Expression; texts: readonly Expression[] } {
  switch (fn.target.label) {
    case 'label':
      return { texts: [args[0]] };
    case 'tabulate':
      return { texts: [args[0], args[1]] };
    case 'classify':
      return { condition: args[0], texts: [args[1]] };
    case 'cover':
      return { condition: args[1], texts: [args[2]] };
    case 'collect': {
      const { place } = fn;
      const [type] = splitArrows(instantiateAt(schemeOf(fn.target as Binding), fn.typeArgs ?? []).type).from;
      const target = libraryModule('Prelude')?.ownValue('show') as Method;
      return { texts: [applied({ kind: 'variable', target, typeArgs: [type], place }, [args[0]], place)] };
    }
    default:
      return { texts: [] };
  }
}

/** Whether `show` is sure to evaluate all of a value and to add no crash, as no instance is the user's own. */
function showsEverything(theory: Theory): boolean {
  return theory.root.instances
    .all()
    .every((each) => each.class.name !== preludeName('Show') || each.derived || !each.place);
}

/** Comparing a value with itself evaluates all of it. */
export function withCrashingLabels(body: Term, theory: Theory): Term {
  return resolveMarks(body, LABELLED, theory, (mark, crashes) => {
    const [value, property] = argsOf(mark);
    return crashes(value) ? seq(equals(value, value), property) : property;
  });
}

/** A formula with the same value, for the user to read. */
export function withoutLabels(term: Term): Term {
  if (term.kind === 'lambda') return binder(term.hint, term.domain, withoutLabels(term.body));
  if (term.kind !== 'application') return term;
  const [first, property] = operands('seq', term) ?? [];
  const [left, right] = (first && operands('=', first)) ?? [];
  return left && left === right ? withoutLabels(property) : apply(term.head, term.args.map(withoutLabels));
}
