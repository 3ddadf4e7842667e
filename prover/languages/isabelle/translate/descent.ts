/**
 * A `recdef` is defined by recursion along its relation, and a call that does not descend in it has an unknown value.
 * So its equations hold as they are written only if every call descends.
 */
import { and, forall, implies, TRUE } from '../../../trusted/logic/formulas.ts';
import { apply, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, type NamedType } from '../../../trusted/logic/types.ts';
import { partsOf } from '../typing.ts';
import { type Entity, headAndArgs, type Recursion, type Typed } from '../entities.ts';
import { recurs } from './domains.ts';
import { patternsOf } from './patterns.ts';
import type { Translator } from './terms.ts';

/**
 * The condition that each recursive call in `value` descends. `isBelow` states that a call's argument is smaller than
 * that of the equation.
 */
export function descentIn(
  translator: Translator,
  recursion: Recursion,
  value: Typed,
  isBelow: (arg: Term) => Term,
): Term {
  const { matcher, constants } = translator;
  const isOwn = (term: Typed): boolean => term.kind === 'constant' && recursion.group.includes(term.entity);
  const all = (parts: readonly Term[]): Term => and(parts.filter((part) => part !== TRUE));

  /**
   * The descent conditions of a function argument, such as that of `map`, which is applied to every value that
   * `isGiven`.
   */
  function applications(fn: Typed, isGiven: (x: Term) => readonly Term[]): Term {
    const [type] = (translator.typeOf(fn) as NamedType).args;
    return matcher.withVariables([type], [], ([x]) => {
      if (fn.kind === 'lambda') translator.values.set(fn.local, x);
      return forall([x], implies(isGiven(x), fn.kind === 'lambda' ? visit(fn.body) : isBelow(x)));
    });
  }

  function visit(term: Typed): Term {
    if (!recurs(recursion, term)) return TRUE;
    if (term.kind === 'lambda' || isOwn(term)) return applications(term, () => []);
    if (term.kind === 'case') {
      const rows = term.branches.map(({ pattern, body }) => ({
        patterns: patternsOf(translator, [pattern]),
        body: () => visit(body),
      }));
      return all([visit(term.subject), matcher.rows([translator.term(term.subject)], rows, () => TRUE)]);
    }
    const [head, args] = headAndArgs(term);
    const [first, second, third] = args;
    const name = head.kind === 'constant' ? head.entity.name : '';
    if (isOwn(head)) return all([...args.map(visit), isBelow(translator.term(first))]);
    if (name === 'Main.If' && args.length === 3) {
      const condition = translator.term(first);
      return all([
        visit(first),
        matcher.branch(
          condition,
          () => visit(second),
          () => visit(third),
        ),
      ]);
    }
    if (name === 'Main.map' && args.length === 2 && (first.kind === 'lambda' || isOwn(first))) {
      const list = translator.term(second);
      const set = constants.entities.get('Main.set') as Entity;
      const isElement = (x: Term): Term =>
        apply(constants.at(set, arrow([list.type, x.type], BOOL)), [list, x]);
      return all([visit(second), applications(first, (x) => [isElement(x)])]);
    }
    return all(partsOf(term).map(visit));
  }

  return visit(value);
}
