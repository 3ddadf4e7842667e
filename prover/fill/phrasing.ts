/** Prints the terms of a sketch as the user would write them. */
import { splitArrows } from '../languages/inference/types.ts';
import type { Entity } from '../languages/isabelle/entities.ts';
import type { Scope } from '../languages/isabelle/scope.ts';
import { Translator } from '../languages/isabelle/translate/terms.ts';
import { isSet, NAT } from '../languages/isabelle/translate/types.ts';
import { showTerm, type SourceStyle } from '../surface/isabelle/notation.ts';
import { sourceStyleOf } from '../surface/isabelle/writing/lemmas.ts';
import { call, forall, implies, not, operands, TRUE } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  constant,
  headName,
  headOf,
  literal,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../trusted/logic/terms.ts';
import { arrow, BOOL, INTEGER, isArrow, type NamedType, type Type, uncurry } from '../trusted/logic/types.ts';
import { type Declarations, ifSupported } from '../trusted/statement.ts';
import type { Definitions } from './definitions.ts';
import { hintOf, uniqueVariable } from './sketch.ts';
import { bottomUp, deniedBy, folded, mentions, stemOf } from './terms.ts';

/** The name of each variable that the text may mention at some point. */
export type Names = ReadonlyMap<Variable, string>;

const SUCCESSOR = constant('Main.Suc', [], arrow([NAT], NAT));

/** Whether the prover has made a constant for itself, or it is one of our `Main` that Isabelle's lacks. */
export function isPrivate(name: string): boolean {
  const isLogical =
    /^(?:=|forall|exists|not|and|or|implies|True|False|add|subtract|multiply|divide|modulo|less|atMost|convert|case .*)$/;
  const isPrinted = /^Main\.Zeno\.(?:iterated|composedp?|(?:sum|prod)_(?:between|up_to|through))$/;
  if (!name.includes('.')) return !isLogical.test(name);
  return name.endsWith('#missing') || (name.includes('.Zeno.') && !isPrinted.test(name));
}

export class Phrasing {
  readonly style: SourceStyle;
  readonly #definitions: Definitions;
  readonly #origin: Declarations['origin'];
  readonly #sets = new Map<Term, number>();

  constructor(definitions: Definitions, scope: Scope, origin: Declarations['origin']) {
    this.style = sourceStyleOf(scope);
    this.#definitions = definitions;
    this.#origin = origin;
  }

  /** An equal term in the form that the front end would give for the user's words. */
  plain(term: Term): Term {
    if (term.kind === 'lambda') return binder(hintOf(term.hint), term.domain, this.plain(term.body));
    const whole = apply(
      headOf(term),
      argsOf(term).map((arg) => this.plain(arg)),
    );
    const [left, right] = argsOf(whole);
    const denied = deniedBy(whole);
    if (denied) return negated(denied);
    if (operands('=', whole) && right === TRUE) return left;
    if (stemOf(whole) === 'Main.uminus_at_int' && left?.kind === 'literal')
      return literal(-left.value, INTEGER);
    return ifSupported(() => this.#spelledOut(whole)) ?? whole;
  }

  /** With `Suc n` for `n + 1`, which is the form that Isabelle's simplifier gives it. For printing only. */
  withSuccessors(term: Term): Term {
    return bottomUp(term, (part) => {
      const [left, right] = headName(part) === 'add' && part.type === NAT ? argsOf(part) : [];
      if (right?.kind !== 'literal' || right.value > 2n) return part;
      return Array.from({ length: Number(right.value) }).reduce<Term>((sum) => apply(SUCCESSOR, [sum]), left);
    });
  }

  /** As the argument of a method or an attribute. Undefined if it cannot be written with these names. */
  argument(given: Term, names: Names, isSet = false): string | undefined {
    const term = this.plain(folded(given));
    const isFormula = ['forall', 'implies'].includes(headName(term) ?? '');
    if (isFormula || this.isUnwritable(term) || !term.variables.every((each) => names.has(each)))
      return undefined;
    const named = new Map(
      term.variables.map((each) => [each, variable(names.get(each) as string, each.type)]),
    );
    const withMembers = bottomUp(term, (part) => {
      const args = argsOf(part);
      if (args.length !== (this.#sets.get(headOf(part)) ?? NaN) + 1) return part;
      return call('Main.member', [], [args[args.length - 1], apply(headOf(part), args.slice(0, -1))], BOOL);
    });
    const shown = this.withSuccessors(substitute(withMembers, named));
    const collected = isSet && term.kind === 'lambda';
    const whole = collected
      ? apply(constant('Main.Collect', [], arrow([term.type], term.type)), [shown])
      : shown;
    const printed = showTerm(whole, this.#definitions.constants, this.#origin, undefined, this.style);
    const text = printed.text.replace(/^Collect \(λ(\S+)\. (.*)\)$/, '{$1. $2}');
    return /^[\w']+$/.test(text) &&
      (term.kind === 'variable' || term.kind === 'literal') &&
      this.#isBare(text)
      ? text
      : `"${text}"`;
  }

  /** Whether a variable is called and typed as one of the theory's sets is. */
  isSet(term: Term): boolean {
    return (
      term.kind === 'variable' &&
      this.#definitions.constants.setVariables.has(variable(hintOf(term.name), term.type))
    );
  }

  /** Has a call of this variable with one more than `count` arguments written as a membership. */
  noteSet(each: Variable, count: number): void {
    this.#sets.set(each, count);
  }

  /** Whether a term has a constant that the theory cannot name. */
  isUnwritable(term: Term): boolean {
    return mentions(term, isPrivate) || [...subterms(term)].some((part) => this.#definitions.isForeign(part));
  }

  /** A name like the variable's that is none of `taken`. */
  nameFor({ name, type }: Variable, taken: ReadonlySet<string>): string {
    const hint = hintOf(name);
    const usual = usualNames(type);
    const isApt = !/^v\d+$/.test(hint) && /^[a-z]/i.test(hint) && (!usual || isArrow(type));
    const wishes = [
      ...(isApt || usual?.includes(hint) ? [hint] : []),
      ...(usual ?? ['x', 'y', 'z', 'a', 'b', 'c']),
    ];
    return (
      wishes.find((each) => this.style.namer(each, taken) === each) ?? this.style.namer(wishes[0], taken)
    );
  }

  /** The free variables in the order in which Isabelle's term has them, which is that of the attribute `of`. */
  variablesIn(formula: Term, sets?: ReadonlySet<Term>): readonly Variable[] {
    if (formula.kind === 'lambda') return this.variablesIn(formula.body, sets);
    if (formula.kind !== 'application') return formula.variables;
    const { head, args } = formula;
    const type = this.#definitions.entityOf(formula)?.type;
    const isMember = type
      ? isSet(splitArrows(type).to) && args.length > splitArrows(type).from.length
      : (sets?.has(head) ?? this.isSet(head));
    const [first, ...rest] = args;
    const parts = isMember
      ? [args[args.length - 1], head, ...args]
      : headName(formula) === `case ${BOOL.name}`
        ? [first, ...rest.toReversed()]
        : headName(formula)?.startsWith('case ')
          ? [...rest, first]
          : [head, ...args];
    return [...new Set(parts.flatMap((part) => this.variablesIn(part, sets)))];
  }

  #isBare(word: string): boolean {
    return (
      /^\d+$/.test(word) ||
      (this.style.namer(word, new Set()) === word && !/^(?:of|rule|arbitrary|taking|concl)$/.test(word))
    );
  }

  /** Our `Main` has functions where Isabelle's has a quantifier over a list, and the logic has its own division. */
  #spelledOut(term: Term): Term {
    const args = argsOf(term);
    const { constants } = this.#definitions;
    const main = (label: string, operands: readonly Term[], result: Type): Term => {
      const entity = constants.entities.get(`Main.${label}`) as Entity;
      const from = operands.map(({ type }) => type);
      return new Translator(constants, new Map()).constant(
        entity,
        arrow(from, result),
        operands,
        entity.span,
      );
    };
    const name = stemOf(term) ?? '';
    if ((name === 'divide' || name === 'modulo') && args.length === 2) return main(name, args, term.type);
    if (!/^Main\.Zeno\.(?:at_most_all|relates_to_all)$/.test(name) || term.type !== BOOL || term.loose > 0)
      return term;
    const [bound, list] = args.slice(-2);
    const x = uniqueVariable('x', (list.type as NamedType).args[0]);
    const relation = args.length > 2 ? apply(args[0], [bound, x]) : main('less_eq', [bound, x], BOOL);
    const member = apply(main('set', [list], arrow([x.type], BOOL)), [x]);
    return this.plain(forall([x], implies([member], relation)));
  }
}

/** With `∃x. P x` for `¬ (∀x. ¬ P x)`. */
function negated(formula: Term): Term {
  const existence = (universal: Term): Term | undefined => {
    const [range] = operands('forall', universal) ?? [];
    const body =
      range?.kind === 'lambda' ? (operands('not', range.body)?.[0] ?? existence(range.body)) : undefined;
    return range?.kind === 'lambda' && body
      ? call('exists', [range.domain], [binder(range.hint, range.domain, body)], BOOL)
      : undefined;
  };
  return existence(formula) ?? not(formula);
}

function usualNames(type: Type): readonly string[] | undefined {
  if (isArrow(type)) return uncurry(type).to === BOOL ? ['P', 'Q', 'R'] : ['f', 'g', 'h'];
  if (type === NAT) return ['n', 'm', 'k', 'i', 'j'];
  if (type.kind === 'variable' || type === INTEGER) return ['x', 'y', 'z', 'a', 'b', 'c'];
  return type.name === 'Main.list' ? ['xs', 'ys', 'zs', 'us', 'vs', 'ws'] : undefined;
}
