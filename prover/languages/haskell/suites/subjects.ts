/** Looks at the argument of a function that runs a test, before anything is known of its type. */
import { splitArrows } from '../../inference/types.ts';
import { datatypeOf } from '../builtins.ts';
import type { Value } from '../core.ts';
import type * as syntax from '../syntax/tree.ts';
import { type Closure, closure, globalOf, headOf, withBinders, withLocals } from './environments.ts';
import { matched, rearranged, reduced } from './reduction.ts';
import { typeArguments } from './signatures.ts';
import { wordOf } from './vocabulary.ts';

export const PROPERTY = 'Test.QuickCheck.Logic.property';

/** The argument without the variables that passed it on, and without `property`. */
export function subjectOf(value: Closure): { subject: Closure; isConverted: boolean } {
  const plain = reduced(value, rearranged);
  const { types, values } = typeArguments(plain.args);
  if (headOf(plain)?.name === PROPERTY && values.length === 1) {
    const [inner] = values;
    const element = plain.element ?? inner.element;
    return { ...subjectOf({ ...inner, stated: [...inner.stated, ...types], element }), isConverted: true };
  }
  if (plain.args.length === 0) return { subject: plain, isConverted: false };
  // An application stays as it is written, as the arguments of some functions are read leniently.
  const passed = value.source.kind === 'name' && value.args.length === 0 ? rearranged(value) : undefined;
  return passed ? subjectOf(passed) : { subject: value, isConverted: false };
}

/** The steps that come first and last on one way through an expression. Its arguments need not be known. */
function endsOf(value: Closure, depth: number = 0): { first: Closure; last: Closure } {
  const whole = reduced(value);
  const { source, args } = whole;
  const ends = (part: Closure): ReturnType<typeof endsOf> => endsOf(part, depth + 1);
  if (depth > 20) return { first: whole, last: whole };
  if (source.kind === 'lambda' && source.clauses.length > 0) {
    const [clause] = source.clauses;
    const { last, first } = ends(
      closure(clause.alternatives[0].body, matched(clause, args, whole.environment)),
    );
    const isCertain = source.clauses.length === 1 && clause.alternatives.length === 1;
    return { first: isCertain ? first : whole, last };
  }
  const isSequence = ['Prelude.>>', 'Prelude.>>='].includes(headOf(whole)?.name ?? '');
  const steps = source.kind === 'do' ? stepsOf(source.statements, whole) : isSequence ? args.slice(0, 2) : [];
  return steps.length > 0
    ? { first: ends(steps[0]).first, last: ends(steps[steps.length - 1]).last }
    : { first: whole, last: whole };
}

/** The actions of a `do` block. What one of them binds is not known. */
export function stepsOf(statements: readonly syntax.Statement[], { environment }: Closure): Closure[] {
  return statements.flatMap((statement) => {
    const outer = environment;
    if (statement.kind === 'let') environment = withLocals(outer, statement.declarations, statements);
    if (statement.kind === 'bind')
      environment = withBinders(outer, [{ pattern: statement.pattern }], statements);
    return statement.kind === 'let' ? [] : closure(statement.value, outer);
  });
}

/** Whether an example starts by saying that it is not yet written. */
export function isPending(value: Closure): boolean {
  const head = headOf(endsOf(subjectOf(value).subject).first);
  return head !== undefined && wordOf(head)?.kind === 'pending';
}

/** Whether an example of hspec is a property, and not a truth value or an action. */
export function isPropertyExample(value: Closure): boolean {
  const { first, last } = endsOf(value);
  return [reduced(value, rearranged), first, last].some((each) => {
    const { source, environment } = each;
    const operators =
      source.kind === 'operators' ? source.items.filter((item) => item.kind === 'operator') : [];
    return [headOf(each), ...operators.map(({ name }) => globalOf(name, environment))].some(givesProperty);
  });
}

function givesProperty(value: Value | undefined): boolean {
  if (!value || value.kind === 'parameter') return false;
  if (value.kind === 'missing') return wordOf(value)?.kind === 'property';
  // Its assertions are stated for any monad of tests.
  if (value.name.startsWith('Hedgehog.') && !value.place) return true;
  const role = value.scheme && datatypeOf(splitArrows(value.scheme.type).to)?.role;
  return role !== undefined && role !== 'action';
}
