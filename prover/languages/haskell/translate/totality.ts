/** A syntactic check that a term is total: it neither crashes nor runs for ever. */
import type { FunctionDefinition } from '../../../trusted/logic/declarations.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  headName,
  type Lambda,
  lambda,
  subterms,
  type Term,
} from '../../../trusted/logic/terms.ts';
import { uncurry } from '../../../trusted/logic/types.ts';
import { preludeName } from '../builtins.ts';
import { withoutIdleLet } from './crashing.ts';
import { holdsFunction } from './reached.ts';
import type { HaskellTheory } from './theory.ts';

/** These always return, though their definitions do not show it. */
const TOTAL = ['showDigits', 'showLitChar'].map(preludeName);

/** Whether a term is sure to have a value whenever its variables have. May throw `Unsupported`. */
export function isTotal(term: Term, theory: HaskellTheory): boolean {
  const known = new Map<string, boolean>();
  const harmless = (whole: Term, within?: string): boolean =>
    [...subterms(whole)].every((part) => {
      // A function that is taken out of data may be applied to that data, which loops without recursion.
      if (isCase(part) && holdsFunction(argsOf(part)[0].type, theory)) return false;
      return part.kind !== 'constant' || part.name === within || returns(part.name);
    });
  const returns = (name: string): boolean => {
    if (!theory.entry(name) || TOTAL.includes(name)) return true;
    if (!known.has(name)) {
      // Mutual recursion meets this answer.
      known.set(name, false);
      const found = theory.declaration(name);
      known.set(name, found.kind === 'function' && harmless(found.body, name) && isStructural(found, theory));
    }
    return known.get(name) as boolean;
  };
  return harmless(term);
}

function isCase(term: Term): boolean {
  return term.kind === 'application' && Boolean(headName(term)?.startsWith('case '));
}

/** How many variables a `let` or a `case` takes from its first argument and binds in the one at `position`. */
function boundIn(term: Term, position: number, theory: HaskellTheory): number {
  if (headName(term) === 'let') return Number(position === 1);
  const constructor = isCase(term) && theory.types.constructorsOf(argsOf(term)[0].type)[position - 1];
  return constructor ? uncurry(constructor.type).from.length : 0;
}

/** Whether there is a parameter of which every recursive call takes a proper part. */
function isStructural({ name, params, body }: FunctionDefinition, theory: HaskellTheory): boolean {
  const recurs = (term: Term): boolean => [...subterms(term)].some((part) => headName(part) === name);
  const descendsOn = (param: Term, index: number): boolean => {
    const names = new Names([body, ...params]);
    const parts = new Set<Term>();
    const descends = (term: Term, fields: number): boolean => {
      if (!recurs(term)) return true;
      if (term.kind === 'lambda') {
        const local = names.fresh(term.hint, term.domain);
        if (fields > 0) parts.add(local);
        return descends(apply(term, [local]), fields - 1);
      }
      const args = argsOf(term);
      if (headName(term) === name && !parts.has(args[index])) return false;
      const splits = isCase(term) && (args[0] === param || parts.has(args[0]));
      return args.every((arg, i) => descends(arg, splits ? boundIn(term, i, theory) : 0));
    };
    return descends(body, 0);
  };
  return !recurs(body) || params.some(descendsOn);
}

/**
 * Replaces the parts that `match` accepts, innermost first. `replace` is told which variables are sure to have a value:
 * the free ones of `whole`, and those that a `let` or a `case` binds to a total term. Asking that may throw
 * `Unsupported`.
 */
export function rewriteKnowingValues<Match>(
  whole: Term,
  match: (part: Term) => Match | undefined,
  theory: HaskellTheory,
  replace: (found: Match, hasValue: (variable: Term) => boolean) => Term,
): Term {
  const names = new Names([whole]);
  const inputs = new Set<Term>(whole.variables);
  const sources = new Map<Term, Term>();
  const hasValue = (variable: Term): boolean => {
    const source = sources.get(variable);
    return source ? isTotal(source, theory) && source.variables.every(hasValue) : inputs.has(variable);
  };

  function visit(term: Term, source: Term, bound: number): Term {
    if (![...subterms(term)].some(match)) return term;
    if (term.kind === 'lambda') {
      const local = names.fresh(term.hint, term.domain);
      if (bound > 0) sources.set(local, source);
      const { body } = lambda([local], visit(apply(term, [local]), source, bound - 1)) as Lambda;
      return binder(term.hint, term.domain, body);
    }
    if (term.kind !== 'application') return term;
    const call = apply(
      term.head,
      term.args.map((arg, i) => visit(arg, term.args[0], boundIn(term, i, theory))),
    );
    const found = match(call);
    if (found) return replace(found, hasValue);
    return headName(call) === 'let' ? withoutIdleLet(call, names) : call;
  }

  return visit(whole, whole, 0);
}
