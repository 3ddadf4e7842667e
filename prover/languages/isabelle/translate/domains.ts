/**
 * Isabelle and the kernel agree on which calls a call makes under `if`, `case` and a function's name. Elsewhere the
 * kernel may guard a call, or the translation drop it, and for a partial function that would change its domain.
 */
import { BOOL, uncurry } from '../../../logic/types.ts';
import type { Recursion } from '../scope.ts';
import { headAndArgs, type Local, partsOf, type Typed, within } from '../typing.ts';
import { spreadOf } from './constants.ts';
import { freeIn } from './predicates.ts';
import type { Translator } from './terms.ts';

const inMain = (labels: string): readonly string[] => labels.split(' ').map((label) => `Main.${label}`);

const CONNECTIVES = inMain('conj disj implies imp');
/** On truth values and sets they are connectives. */
const ORDERS = inMain('less less_eq greater greater_eq minus');
/** Abbreviations that keep their arguments as they are. */
const FAITHFUL = inMain('iff equiv not_equal greater greater_eq even odd power2');

export function recurs({ group }: Recursion, term: Typed): boolean {
  return within(term).some((part) => part.kind === 'constant' && group.includes(part.entity));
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
    if (recursion.group.includes(entity)) return args.length < spreadOf(entity).length;
    if (CONNECTIVES.includes(name)) return args.slice(1).some(hasCall);
    if (ORDERS.includes(name)) return uncurry(translator.typeOf(args[0])).to === BOOL;
    if (name === 'Main.If') return args.slice(3).some(hasCall);
    if (name === 'Main.member') return hasCall(args[0]);
    return entity.meaning.kind === 'abbreviation' && !FAITHFUL.includes(name);
  }

  function visit(term: Typed, params: readonly Local[]): void {
    if (!hasCall(term)) return;
    const [head, args] = headAndArgs(term);
    if (hidesCall(head, args, params))
      translator.unsupported(
        'a function with no termination proof recurs under a connective, a let or a function',
        term.span,
      );
    for (const part of [...partsOf(head), ...args]) visit(part, params);
  }

  for (const { patterns, value } of recursion.equations) {
    const params = patterns.flatMap((pattern) => freeIn(pattern));
    visit(value, params);
  }
}
