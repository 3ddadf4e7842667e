/** A lemma base in which an equation of unary numbers is rewritten to one of their sizes. */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { operands } from '../../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import { argsOf, headOf, type Term } from '../../../trusted/logic/terms.ts';
import type { Type } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { LemmaBase, type RewriteRule } from '../../lemmas.ts';

export class EmbeddingBase extends LemmaBase {
  readonly #symbols: Symbols;
  readonly #opaque: ReadonlySet<Term>;
  readonly #embeddings = new Map<Type, RewriteRule>();
  #embedsVariables = false;

  constructor({ theory, order, solver, opaque }: Context) {
    super(theory, order, solver);
    this.#symbols = theory.symbols;
    this.#opaque = opaque;
  }

  /** Takes the lemma `(x = y) = (size x = size y)` for a rule. */
  embed(lemma: Conjecture): void {
    const [left, right] = argsOf(lemma.conclusion);
    const statement = statementOf(lemma);
    const typeParams = typeVariablesOf(statement);
    const rule = { ...lemma, statement, typeParams, left, right, use: 'forwards', ordered: false } as const;
    this.#embeddings.set(argsOf(left)[0].type, rule);
  }

  /** An equation of two variables is best substituted away, unless it is what has to be proved, as it is in `work`. */
  embeddingVariables<T>(work: () => T): T {
    this.#embedsVariables = true;
    try {
      return work();
    } finally {
      this.#embedsVariables = false;
    }
  }

  override rulesFor(term: Term): readonly RewriteRule[] {
    const rules = super.rulesFor(term);
    const [a, b] = operands('=', term) ?? [];
    const rule = a && this.#embeddings.get(a.type);
    if (!rule || this.#isCase(a, b)) return rules;
    return a.kind === 'variable' && b.kind === 'variable' && !this.#embedsVariables
      ? rules
      : [...rules, rule];
  }

  /** Whether an equation is the hypothesis of a case split. That must stay as it is, to let evaluation go on. */
  #isCase(subject: Term, pattern: Term): boolean {
    const isConstructed = (term: Term): boolean => this.#symbols.headEntry(term)?.kind === 'constructor';
    return (
      isConstructed(pattern) &&
      argsOf(pattern).every(({ kind }) => kind === 'variable') &&
      !isConstructed(subject) &&
      !this.#opaque.has(headOf(subject))
    );
  }
}
