/**
 * Checks that a function's domain is the same in the kernel as in Isabelle. Under Isabelle's usual congruence rules,
 * the two agree on the recursive calls under `if`, `case` and a function's name. Elsewhere either may guard a call that
 * the other does not, or the translation may drop it.
 */
import { BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { headAndArgs, type Local, type Recursion, type RuleChange, type Typed } from '../entities.ts';
import { partsOf, within } from '../typing.ts';
import { tupleWidthsOf } from './constants.ts';
import { freeIn } from './predicates.ts';
import type { Translator } from './terms.ts';

const inMain = (labels: string): readonly string[] => labels.split(' ').map((label) => `Main.${label}`);

const CONNECTIVES = inMain('conj disj implies imp');
/** Operators that are connectives when they are used on truth values or sets. */
const ORDERS = inMain('less less_eq greater greater_eq minus');
/** Abbreviations that keep their arguments as they are. */
const FAITHFUL = inMain('iff equiv not_equal greater greater_eq even odd power2');
/** Set operations whose membership test is passed on to their operands, for the same element. */
const POINTWISE = inMain('insert union inter');

export function recurs({ group }: Recursion, term: Typed): boolean {
  return within(term).some((part) => part.kind === 'constant' && group.includes(part.entity));
}

/** A congruence rule that was added or removed, and that may apply above one of the recursive calls. */
export function changedRuleOf(recursion: Recursion): RuleChange | undefined {
  if (recursion.ruleChanges.length === 0) return undefined;
  const heads = recursion.equations
    .flatMap(({ value }) => within(value))
    .filter((part) => recurs(recursion, part))
    .map((part) => headAndArgs(part)[0]);
  return recursion.ruleChanges.find(({ applies }) =>
    heads.some((head) => !applies || (head.kind === 'constant' && applies(head.entity))),
  );
}

export function insistOnUsualRules(recursion: Recursion): void {
  const change = changedRuleOf(recursion);
  if (change)
    throw new Unsupported(
      `this may add or remove a fundef_cong rule, and so change the domain of ${recursion.group[0].label}`,
      change.place,
    );
}

export function insistOnPlainCalls(translator: Translator, recursion: Recursion): void {
  const hasCall = (term: Typed): boolean => recurs(recursion, term);

  function hidesCall(head: Typed, args: readonly Typed[], params: readonly Local[]): boolean {
    if (head.kind === 'variable') return !params.includes(head.local);
    if (head.kind === 'case') {
      const [top] = headAndArgs(head.subject);
      const isOpaque = top.kind === 'constant' && ['function', 'declared'].includes(top.entity.meaning.kind);
      const isTested = isOpaque && head.branches[0].pattern.kind !== 'variable';
      return args.some(hasCall) || (hasCall(head.subject) && !isTested);
    }
    if (head.kind !== 'constant') return true;
    const { entity } = head;
    const { name } = entity;
    if (recursion.group.includes(entity)) return args.length < tupleWidthsOf(entity).length;
    if (CONNECTIVES.includes(name)) return args.slice(1).some(hasCall);
    if (ORDERS.includes(name)) return uncurry(translator.typeOf(args[0])).to === BOOL;
    if (name === 'Main.If') return args.slice(3).some(hasCall);
    if (name === 'Main.member') return hasCall(args[0]);
    // Isabelle unfolds a composition, and a function in it may drop its argument.
    if (name === 'Main.comp') return true;
    if (entity.meaning.kind === 'abbreviation' && !FAITHFUL.includes(name)) return true;
    // Each side has congruence rules of its own for a function that is handed a function or a set.
    return !POINTWISE.includes(name) && args.some((arg) => isArrow(translator.typeOf(arg)) && hasCall(arg));
  }

  function visit(term: Typed, params: readonly Local[]): void {
    if (!hasCall(term)) return;
    const [head, args] = headAndArgs(term);
    if (hidesCall(head, args, params))
      translator.unsupported(
        `the domain of ${recursion.group[0].label} is not known, as it recurs under a connective, a let or a function`,
        term.span,
      );
    for (const part of [...partsOf(head), ...args]) visit(part, params);
  }

  insistOnUsualRules(recursion);
  for (const { patterns, value } of recursion.equations) {
    const params = patterns.flatMap((pattern) => freeIn(pattern));
    visit(value, params);
  }
}
