/** Rewrites terms to normal form, from the inside out, and records the steps for the kernel. */
import { compute, type Derivation, type Instance, type Step } from '../trusted/kernel/index.ts';
import { equals, FALSE, operands, TRUE } from '../trusted/logic/formulas.ts';
import { Names } from '../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, type Lambda, lambda, subterms, type Term } from '../trusted/logic/terms.ts';
import { type Bounding, Reasoning } from './arithmetic/reasoning.ts';
import { reducedDifference, reducedDivision, ringForm } from './arithmetic/ring.ts';
import { denied } from './conjecture.ts';
import type { Context } from './context.ts';
import type { Known } from './facts.ts';
import type { RewriteRule } from './lemmas.ts';
import { copyOf, instantiate, type Match, match } from './matching.ts';
import { hypothesis, type Rewritten, TRIVIAL } from './proofs.ts';
import { SIMPLIFIER } from './tuning.ts';
import { CONNECTIVES, guardIn, type Normalise, unfold } from './unfolding.ts';

/** Rewriting is not coming to an end. */
export class Diverged extends Error {}

/** Undefined if rewriting does not come to an end in the course of some work. */
export function unlessDiverging<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Diverged) return undefined;
    throw error;
  }
}

const COMPUTE: readonly Step[] = [{ kind: 'compute' }];

/** A lemma at a match, with its premises proved. */
interface Applied {
  readonly instance: Instance;
  readonly found: Match;
}

export class Simplifier {
  readonly #context: Context;
  readonly #facts: readonly Known[];
  readonly #replacements = new Map<Term, Rewritten>();
  /** A cache of normal forms for each depth of backchaining, as fewer conditional rules apply at a greater depth. */
  readonly #normalForms = Array.from(
    { length: SIMPLIFIER.backchaining + 1 },
    () => new Map<Term, Rewritten>(),
  );
  readonly #normalise: Normalise = (term) => this.normalise(term);
  #reasoning: Reasoning | undefined;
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
    if (++this.#nesting > SIMPLIFIER.nesting) throw new Diverged();
    const steps: Step[] = [];
    let term = start;
    for (;;) {
      this.#context.effort.spend(1);
      term = this.#normaliseParts(term, steps);
      const next = this.#rewriteRoot(term);
      if (!next) break;
      if (++this.#steps > SIMPLIFIER.rewrites || next.term.size > SIMPLIFIER.termSize) throw new Diverged();
      steps.push(...next.steps);
      term = next.term;
    }
    this.#nesting--;
    const result = { term, steps };
    memory.set(start, result);
    if (term !== start) memory.set(term, { term, steps: [] });
    return result;
  }

  get arithmetic(): Reasoning {
    const formulas = (): Term[] => this.#facts.map(({ formula }) => formula);
    return (this.#reasoning ??= new Reasoning(this.#context, formulas(), (atom) => this.#boundsOn(atom)));
  }

  /** The condition that keeps a call from being unfolded, if one does. */
  guardOf(call: Term): Term | undefined {
    const unfolded = unfold(this.#context, call);
    return unfolded && guardIn(this.#context, call, unfolded.term, this.#normalise);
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
      const unfolded = unfold(this.#context, term);
      if (unfolded && !guardIn(this.#context, term, unfolded.term, this.#normalise)) return unfolded;
    } else {
      const computed = this.#isHeld(term) ? undefined : compute(symbols, term);
      if (computed) return { term: computed, steps: COMPUTE };
      const result = ringForm(this.#context, term);
      if (result !== term) return { term: result, steps: [{ kind: 'ring', result }] };
    }
    for (const rule of lemmas.rulesFor(term)) {
      const rewritten = this.#rewriteBy(rule, term);
      if (rewritten) return rewritten;
    }
    return entry.kind === 'primitive' ? (this.#reduce(term) ?? this.arithmetic.decide(term)) : undefined;
  }

  /** Whether an equation of functions is to stay whole: its equality is opaque, and it may yet give a variable its value. */
  #isHeld(term: Term): boolean {
    if (!this.#context.opaque.has(headOf(term))) return false;
    const [a, b] = argsOf(term);
    return a !== b && argsOf(term).some(({ kind }) => kind === 'variable');
  }

  #reduce(term: Term): Rewritten | undefined {
    const result = reducedDivision(this.#context, term) ?? reducedDifference(this.#context, term);
    const instance = result && this.arithmetic.prove(equals(term, result));
    return instance && { term: result, steps: [{ kind: 'equation', instance }] };
  }

  #rewriteBy(rule: RewriteRule, term: Term): Rewritten | undefined {
    const applied = this.#matchRule(rule, term);
    if (!applied) return undefined;
    const result = instantiate(rule.right, applied.found);
    if (result === term || (rule.ordered && !this.#context.order.greater(term, result))) return undefined;
    if (rule.restarts && subterms(result).has(term)) return undefined;
    const { instance } = applied;
    const backwards = rule.use === 'backwards';
    return {
      term: result,
      steps: [rule.use === 'known' ? { kind: 'known', instance } : { kind: 'equation', instance, backwards }],
    };
  }

  /** What the lemmas say of a number, with both sides of each comparison in normal form. */
  #boundsOn(atom: Term): readonly Bounding[] {
    return this.#context.lemmas.boundsFor(atom).flatMap((rule) => {
      const applied = this.#matchRule(rule, atom);
      if (!applied) return [];
      const conclusion = instantiate(rule.conclusion, applied.found);
      const comparison = denied(conclusion) ?? conclusion;
      const sides = argsOf(comparison).map(this.#normalise);
      const inner = sides.map(({ steps }, index): Step => ({ kind: 'argument', index, steps }));
      const normal = apply(
        headOf(comparison),
        sides.map(({ term }) => term),
      );
      const steps: Step[] =
        comparison === conclusion ? inner : [{ kind: 'argument', index: 0, steps: inner }];
      return [
        {
          instance: { ...applied.instance, steps },
          formula: comparison === conclusion ? normal : equals(normal, FALSE),
        },
      ];
    });
  }

  #matchRule(rule: RewriteRule, term: Term): Applied | undefined {
    const found = { terms: new Map(), types: new Map() };
    return match(rule.left, term, rule.variables, found) ? this.#discharge(rule, found, []) : undefined;
  }

  /** Proves the premises after the first `proofs.length`. One with unknowns must match a hypothesis. */
  #discharge(rule: RewriteRule, found: Match, proofs: readonly Derivation[]): Applied | undefined {
    const premise = rule.premises[proofs.length];
    if (!premise) {
      if (!rule.variables.every((v) => found.terms.has(v))) return undefined;
      const types = rule.typeParams.map((type) => found.types?.get(type) ?? type);
      const terms = rule.variables.map((v) => found.terms.get(v) as Term);
      return {
        instance: { fact: { kind: 'lemma', statement: rule.statement, types }, terms, proofs },
        found,
      };
    }
    if (!premise.variables.every((v) => found.terms.has(v))) {
      for (const { formula } of this.#facts) {
        const extended = copyOf(found);
        const proof: Derivation = { rule: 'apply', instance: hypothesis(formula) };
        const applied =
          match(premise, formula, rule.variables, extended) &&
          this.#discharge(rule, extended, [...proofs, proof]);
        if (applied) return applied;
      }
      return undefined;
    }
    if (this.#backchaining === SIMPLIFIER.backchaining) return undefined;
    this.#backchaining++;
    const condition = this.normalise(instantiate(premise, found));
    this.#backchaining--;
    if (condition.term !== TRUE) return undefined;
    return this.#discharge(rule, found, [
      ...proofs,
      { rule: 'rewrite', steps: condition.steps, next: TRIVIAL },
    ]);
  }
}

/** The normal form of a term under no hypotheses, or the term itself if rewriting does not end. */
export function simplified(context: Context, term: Term): Term {
  return unlessDiverging(() => new Simplifier(context, []).normalise(term).term) ?? term;
}
