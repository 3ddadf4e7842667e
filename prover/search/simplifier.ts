/** Rewrites terms to normal form, from the inside out, and records the steps for the kernel. */
import {
  caseAnalysis,
  compute,
  type Derivation,
  type FunctionEntry,
  type Instance,
  type Step,
} from '../kernel/index.ts';
import { equals, FALSE, operands, TRUE } from '../logic/formulas.ts';
import { Names, substituteTypes } from '../logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  type Lambda,
  lambda,
  subterms,
  type Term,
} from '../logic/terms.ts';
import { typeSubstitution } from '../logic/types.ts';
import { denied } from './conjecture.ts';
import type { Context } from './context.ts';
import type { RewriteRule } from './lemmas.ts';
import { copyOf, instantiate, type Match, match } from './matching.ts';
import { hypothesis, TRIVIAL } from './proofs.ts';
import { select } from './recursion.ts';

export interface Rewritten {
  readonly term: Term;
  readonly steps: readonly Step[];
}

/** A hypothesis, read as a rule that replaces one term. */
export interface Known {
  readonly formula: Term;
  readonly left: Term;
  readonly right: Term;
  readonly step: Step;
}

/** Rewriting is not coming to an end. */
export class Diverged extends Error {}

const MOST_STEPS = 20_000;
const MOST_NESTING = 1_000;
const LARGEST_TERM = 20_000;
const MOST_BACKCHAINING = 2;
const COMPUTE: readonly Step[] = [{ kind: 'compute' }];
const CONNECTIVES = ['and', 'or', 'implies'];

/** For each function at given types, its clauses as functions of their variables. */
const clauseBodies = new WeakMap<FunctionEntry, Map<Term, Term[]>>();

export class Simplifier {
  readonly #context: Context;
  readonly #facts: readonly Known[];
  readonly #replacements = new Map<Term, Rewritten>();
  /** One for each depth of backchaining, as the deeper have less to work with. */
  readonly #normalForms = Array.from({ length: MOST_BACKCHAINING + 1 }, () => new Map<Term, Rewritten>());
  #backchaining = 0;
  #nesting = 0;
  #steps = 0;

  constructor(context: Context, facts: readonly Known[]) {
    this.#context = context;
    this.#facts = facts;
    for (const { left, right, step } of facts) {
      this.#replacements.set(left, { term: right, steps: [step] });
      const sides = operands('=', left);
      if (sides)
        this.#replacements.set(equals(sides[1], sides[0]), { term: right, steps: [{ kind: 'swap' }, step] });
    }
  }

  normalise(start: Term): Rewritten {
    const memory = this.#normalForms[this.#backchaining];
    const known = memory.get(start);
    if (known) return known;
    if (++this.#nesting > MOST_NESTING) throw new Diverged();
    const steps: Step[] = [];
    let term = start;
    for (;;) {
      this.#context.effort.spend(1);
      term = this.#normaliseParts(term, steps);
      const next = this.#rewriteRoot(term);
      if (!next) break;
      if (++this.#steps > MOST_STEPS || next.term.size > LARGEST_TERM) throw new Diverged();
      steps.push(...next.steps);
      term = next.term;
    }
    this.#nesting--;
    const result = { term, steps };
    memory.set(start, result);
    if (term !== start) memory.set(term, { term, steps: [] });
    return result;
  }

  /**
   * The first undecided condition that stands between a call and the recursive calls of its clause. A function
   * whose recursion is not structural is unfolded only when there is none, or else unfolding would not end.
   */
  guardOf(call: Term): Term | undefined {
    const entry = this.#context.symbols.headEntry(call);
    if (entry?.kind !== 'function' || entry.group.length === 0) return undefined;
    if (this.#context.recursion.shape(entry).structural) return undefined;
    const unfolded = this.#clause(entry, call);
    return unfolded && this.#guard(unfolded.term, entry.group);
  }

  #guard(term: Term, group: readonly string[]): Term | undefined {
    const recurs = (part: Term): boolean =>
      [...subterms(part)].some((s) => group.includes(headName(s) as string));
    if (term.kind !== 'application' || !recurs(term)) return undefined;
    const { symbols } = this.#context;
    const [first, ...rest] = term.args;
    if (headName(term) === 'let' && rest.length > 0)
      return this.#guard(apply(rest[0], [first, ...rest.slice(1)]), group);
    const analysis = caseAnalysis(symbols, term);
    if (!analysis && !CONNECTIVES.includes(headName(term) as string)) {
      return term.args.reduce<Term | undefined>((found, arg) => found ?? this.#guard(arg, group), undefined);
    }
    const inner = this.#guard(first, group);
    if (inner || !rest.some(recurs)) return inner;
    const subject = this.normalise(first).term;
    const head = symbols.headEntry(subject);
    if (head?.kind !== 'constructor') return subject;
    if (analysis) return this.#guard(analysis.branch(head.index, argsOf(subject)), group);
    return (headName(term) === 'or') === (subject === TRUE) ? undefined : this.#guard(rest[0], group);
  }

  /** The branches of a case analysis wait until one is chosen, and so does what a connective may not need. */
  #normaliseParts(term: Term, steps: Step[]): Term {
    if (term.kind === 'lambda') return this.#normaliseBody(term, steps);
    if (term.kind !== 'application') return term;
    const entry = this.#context.symbols.headEntry(term);
    let args = term.args;
    for (let index = 0; index < args.length; index++) {
      const decided = (args[0] === TRUE || args[0] === FALSE) && CONNECTIVES.includes(entry?.name as string);
      if (index > 0 && (entry?.kind === 'case' || entry?.name === 'let' || decided)) break;
      const part = this.normalise(args[index]);
      if (part.term === args[index]) continue;
      steps.push({ kind: 'argument', index, steps: part.steps });
      args = args.with(index, part.term);
    }
    return args === term.args ? term : apply(term.head, args);
  }

  #normaliseBody(term: Lambda, steps: Step[]): Term {
    // The kernel forgets the hypotheses that mention this variable, so there must be none.
    const opened = new Names([term, ...this.#facts.map(({ formula }) => formula)]).fresh(
      term.hint,
      term.domain,
    );
    const body = this.normalise(apply(term, [opened]));
    if (body.steps.length === 0) return term;
    steps.push({ kind: 'body', variable: opened, steps: body.steps });
    return lambda([opened], body.term);
  }

  #rewriteRoot(term: Term): Rewritten | undefined {
    const replacement = this.#replacements.get(term);
    if (replacement) return replacement;
    const { symbols, lemmas } = this.#context;
    const entry = symbols.headEntry(term);
    if (!entry || entry.kind === 'constructor') return undefined;
    if (entry.kind === 'function') {
      const unfolded = this.#clause(entry, term);
      if (unfolded && !this.guardOf(term)) return unfolded;
    } else {
      const computed = compute(symbols, term);
      if (computed) return { term: computed, steps: COMPUTE };
    }
    for (const rule of lemmas.rulesFor(term)) {
      const found = { terms: new Map(), types: new Map() };
      const rewritten =
        match(rule.left, term, rule.variables, found) && this.#applyRule(rule, term, found, []);
      if (rewritten) return rewritten;
    }
    return undefined;
  }

  /** One unfolding of a call whose arguments select a clause. */
  #clause(entry: FunctionEntry, call: Term): Rewritten | undefined {
    const args = argsOf(call);
    const selection = select(this.#context.symbols, entry, args);
    const constant = headOf(call) as Constant;
    if (selection?.kind !== 'clause' || !this.#context.theory.terminates(constant.name)) return undefined;
    const { index, values } = selection;
    const terms = entry.clauses[index].variables.map((v) => values.get(v) as Term);
    const step: Step = { kind: 'equation', instance: { fact: { kind: 'equation', constant, index }, terms } };
    const count = entry.definition.params.length;
    const term = apply(clauseBody(entry, constant, index), [...terms, ...args.slice(count)]);
    return { term, steps: [args.length > count ? { kind: 'function', count, steps: [step] } : step] };
  }

  /** Proves the premises after the first `proofs.length`. One with unknowns must match a hypothesis. */
  #applyRule(
    rule: RewriteRule,
    term: Term,
    found: Match,
    proofs: readonly Derivation[],
  ): Rewritten | undefined {
    const premise = rule.premises[proofs.length];
    if (!premise) return this.#conclude(rule, term, found, proofs);
    if (!premise.variables.every((v) => found.terms.has(v))) {
      for (const { formula } of this.#facts) {
        const extended = copyOf(found);
        if (!match(premise, formula, rule.variables, extended)) continue;
        const rewritten = this.#applyRule(rule, term, extended, [
          ...proofs,
          { rule: 'apply', instance: hypothesis(formula) },
        ]);
        if (rewritten) return rewritten;
      }
      return undefined;
    }
    if (this.#backchaining === MOST_BACKCHAINING) return undefined;
    this.#backchaining++;
    const condition = this.normalise(instantiate(premise, found));
    this.#backchaining--;
    if (condition.term !== TRUE) return undefined;
    return this.#applyRule(rule, term, found, [
      ...proofs,
      { rule: 'rewrite', steps: condition.steps, next: TRIVIAL },
    ]);
  }

  #conclude(
    rule: RewriteRule,
    term: Term,
    found: Match,
    proofs: readonly Derivation[],
  ): Rewritten | undefined {
    if (!rule.variables.every((v) => found.terms.has(v))) return undefined;
    const result = instantiate(rule.right, found);
    if (result === term || (rule.ordered && !this.#context.order.greater(term, result))) return undefined;
    const types = rule.typeParams.map((type) => found.types?.get(type) ?? type);
    const terms = rule.variables.map((v) => found.terms.get(v) as Term);
    const instance: Instance = { fact: { kind: 'lemma', statement: rule.statement, types }, terms, proofs };
    const backwards = rule.use === 'backwards';
    return {
      term: result,
      steps: [rule.use === 'known' ? { kind: 'known', instance } : { kind: 'equation', instance, backwards }],
    };
  }
}

function clauseBody(entry: FunctionEntry, constant: Constant, index: number): Term {
  const byType = clauseBodies.get(entry) ?? new Map<Term, Term[]>();
  const bodies = byType.get(constant) ?? [];
  clauseBodies.set(entry, byType.set(constant, bodies));
  const { variables, body } = entry.clauses[index];
  return (bodies[index] ??= substituteTypes(
    lambda(variables, body),
    typeSubstitution(entry.definition.typeParams, constant.typeArgs),
  ));
}

/** Reads a hypothesis in normal form as a rule: towards a constructor if there is one, and else downhill. */
export function orient({ symbols, order }: Context, formula: Term): Known {
  const instance = hypothesis(formula);
  const sides = operands('=', formula);
  if (!sides) return { formula, left: formula, right: TRUE, step: { kind: 'known', instance } };
  const isResult = (side: Term, other: Term): boolean =>
    (side.kind === 'literal' || symbols.headEntry(side)?.kind === 'constructor') &&
    !subterms(side).has(other);
  const [a, b] = sides;
  const backwards = !denied(formula) && !isResult(b, a) && (isResult(a, b) || order.greater(b, a));
  const [left, right] = backwards ? [b, a] : [a, b];
  return { formula, left, right, step: { kind: 'equation', instance, backwards } };
}
