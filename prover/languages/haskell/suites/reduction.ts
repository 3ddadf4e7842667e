/**
 * Evaluates the head of a closure by name, far enough to show which function of a test framework it calls. It unfolds
 * the user's functions and the combinators that only pass arguments on, and never computes with data.
 */
import type { Place } from '../../../report.ts';
import type { Source } from '../scope/bindings.ts';
import { namesIn } from '../syntax/traversal.ts';
import * as syntax from '../syntax/tree.ts';
import { association } from './association.ts';
import { definitionOf } from './definitions.ts';
import {
  type Binder,
  type Closure,
  closure,
  type Environment,
  extended,
  globalOf,
  headOf,
  type Slot,
  slotOf,
  topOf,
  withBinders,
  withLocals,
} from './environments.ts';
import { applying, asPart, calling, shared, typeArguments, underSignature } from './signatures.ts';

/** A head that takes more steps than this to show is taken to have none. */
const MOST_STEPS = 1000;

/** What stands for an element of a list that is computed. */
export const COMPUTED = 'an element of a list that is not written out';

export function reduced(start: Closure, next: (each: Closure) => Closure | undefined = step): Closure {
  let current = start;
  for (let count = 0; count < MOST_STEPS; count++) {
    const following = next(current);
    if (!following) break;
    current = following;
  }
  return current;
}

export function step(whole: Closure): Closure | undefined {
  return rearranged(whole) ?? unfolded(whole);
}

/** A step that only removes syntax, or passes arguments on. */
export function rearranged(whole: Closure): Closure | undefined {
  const { source, environment, args } = whole;
  const here = (part: syntax.Expression): Closure => closure(part, environment);
  const named = (name: syntax.Name): syntax.Expression => ({ kind: 'name', name, place: name.place });
  switch (source.kind) {
    case 'parentheses':
      return { ...whole, source: source.inner };
    case 'application':
      return { ...whole, source: source.fn, args: [...source.args.map(here), ...args] };
    case 'operators': {
      const associated = association(source, environment);
      return associated && { ...whole, source: associated };
    }
    case 'leftSection':
      return { ...whole, source: named(source.operator), args: [here(source.operand), ...args] };
    case 'rightSection':
      if (args.length === 0) return undefined;
      return {
        ...whole,
        source: named(source.operator),
        args: [args[0], here(source.operand), ...args.slice(1)],
      };
    case 'do': {
      const [first] = source.statements;
      return source.statements.length === 1 && first.kind === 'expression'
        ? { ...whole, source: first.value }
        : undefined;
    }
    case 'name': {
      const slot = slotOf(syntax.written(source.name), environment);
      const value = slot && aliasOf(slot);
      return value ? calling(value, whole) : combined(whole);
    }
    default:
      return undefined;
  }
}

/** A step into a definition, or past a binding or an annotation. Branches become the clauses of a lambda. */
function unfolded(whole: Closure): Closure | undefined {
  const { source, environment, args } = whole;
  const { place } = source;
  const branching = (alternatives: readonly syntax.Alternative[]): Closure => ({
    ...whole,
    source: { kind: 'lambda', clauses: [{ patterns: [], alternatives, where: [], place }], place },
  });
  switch (source.kind) {
    case 'annotated':
      return underSignature(source.type, source.inner, environment, whole);
    case 'let':
      return {
        ...whole,
        source: source.body,
        environment: withLocals(environment, source.declarations, source),
      };
    case 'if':
      return branching([
        { guards: [{ kind: 'expression', value: source.condition }], body: source.yes },
        { guards: [], body: source.no },
      ]);
    case 'multiWayIf':
      return branching(source.alternatives);
    case 'case': {
      const fn: syntax.Expression = { kind: 'lambda', clauses: source.clauses, place };
      return { ...whole, source: fn, args: [closure(source.subject, environment), ...args] };
    }
    case 'lambda':
      return entered(source.clauses, whole);
    case 'name': {
      const slot = slotOf(syntax.written(source.name), environment);
      if (slot) return slot.source && called(slot.source, slot.environment, whole, place);
      const found = definitionOf(globalOf(source.name, environment), environment.root);
      return found && called(found.source, topOf(found.module, environment.root), whole, place);
    }
    default:
      return undefined;
  }
}

/** The value of a plain variable of a pattern. */
function aliasOf({ label, binder, environment }: Slot): Closure | undefined {
  if (!binder?.value || withoutMarks(binder.pattern).kind !== 'name') return undefined;
  const uses = namesIn(environment.region).filter(({ text }) => text === label).length - 1;
  return uses > 1 && binder.value.stated.length === 0 ? shared(binder.value) : binder.value;
}

export function withoutMarks(pattern: syntax.Expression): syntax.Expression {
  const { kind } = pattern;
  return kind === 'parentheses' || kind === 'bang' || kind === 'lazy' ? withoutMarks(pattern.inner) : pattern;
}

function combined(whole: Closure): Closure | undefined {
  const [a, b, c] = whole.args;
  const after = (count: number, result: () => Closure | undefined): Closure | undefined => {
    const used = whole.args.slice(0, count);
    const fn = used.length === count && typeArguments(used).types.length === 0 ? result() : undefined;
    return fn && calling(fn, { ...whole, args: whole.args.slice(count) });
  };
  switch (headOf(whole)?.name) {
    case 'Prelude.id':
      return after(1, () => a);
    case 'Prelude.const':
      return after(2, () => a);
    case 'Prelude.$':
    case 'Prelude.$!':
      return after(2, () => applying(a, [b]));
    case 'Data.Function.&':
      return after(2, () => applying(b, [a]));
    case 'Prelude..':
      return after(3, () => applying(a, [applying(b, [c])]));
    case 'Prelude.flip':
      return after(3, () => applying(a, [c, b]));
    case 'Prelude.uncurry':
      return after(2, () => {
        const parts = componentsOf(b, 2);
        return parts && applying(a, parts);
      });
    case 'Prelude.fst':
      return after(1, () => componentsOf(a, 2)?.[0]);
    case 'Prelude.snd':
      return after(1, () => componentsOf(a, 2)?.[1]);
    default:
      return undefined;
  }
}

/** The parts of what is written as a tuple. */
export function componentsOf(value: Closure, width: number): Closure[] | undefined {
  const whole = reduced(value);
  const { source, environment, args } = whole;
  if (source.kind === 'beyond' && source.what === COMPUTED) return Array.from({ length: width }, () => whole);
  const name = syntax.tupleName(width);
  const written = source.kind === 'tuple' && args.length === 0 ? source.items : [];
  const parts =
    headOf(whole)?.label === name
      ? args
      : written.flatMap((item) => (item ? closure(item, environment) : []));
  if (parts.length !== width || written.includes(undefined)) return undefined;
  const row = value.element ?? whole.element;
  return parts.map((part, i) => ({
    ...asPart(part, whole, name, width, i),
    element: part.element ?? (row && { first: parts[0], ...row }),
  }));
}

/** The equations of a function in place of its name, unless the call is recursive. */
function called(callee: Source, home: Environment, whole: Closure, place: Place): Closure | undefined {
  const { calls } = whole.environment;
  if (calls.some((each) => each.callee === callee)) return undefined;
  const { clauses, signature, stated, name } = callee;
  const isTop = !home.parent;
  const environment = extended(home, {
    calls: [...calls, { callee, place, args: whole.args }],
    doubt: isTop ? home.module.unreadAbout(name.text)?.reason : undefined,
  });
  const source: syntax.Expression = { kind: 'lambda', clauses, place: callee.place };
  if (signature) return underSignature(signature, source, environment, whole);
  // Only a top-level function is sure to be generalised, so that its other calls say nothing about this one.
  const isGeneral = isTop && clauses[0].patterns.length > 0 && !stated;
  const { values } = typeArguments(whole.args);
  return isGeneral
    ? { ...whole, source, environment }
    : { ...whole, source, environment, args: values.map(shared), isShared: true };
}

/** The body of a function that has all its arguments, and no choice to make. */
function entered(clauses: readonly syntax.Clause[], whole: Closure): Closure | undefined {
  const [only, other] = clauses;
  if (!only || other || whole.args.length < only.patterns.length) return undefined;
  const [{ guards, body }, ...others] = only.alternatives;
  if (guards.length + others.length > 0) return undefined;
  const environment = matched(only, whole.isShared ? whole.args.map(shared) : whole.args, whole.environment);
  return { ...whole, source: body, environment, args: whole.args.slice(only.patterns.length) };
}

/** The environment of a clause's right-hand sides. */
export function matched(
  source: syntax.Clause,
  args: readonly (Closure | undefined)[],
  outer: Environment,
): Environment {
  const binders = source.patterns.flatMap((pattern, i) => bindersOf(pattern, args[i]));
  return withLocals(binders.length > 0 ? withBinders(outer, binders, source) : outer, source.where, source);
}

/** Takes tuples apart, so that each part is read only if it is needed. */
export function bindersOf(pattern: syntax.Expression, value: Closure | undefined): Binder[] {
  const plain = withoutMarks(pattern);
  const items = plain.kind === 'tuple' ? plain.items.filter((item) => item !== undefined) : [];
  const parts = value && items.length > 0 ? componentsOf(value, items.length) : undefined;
  return parts ? items.flatMap((item, i) => bindersOf(item, parts[i])) : [{ pattern, value }];
}
