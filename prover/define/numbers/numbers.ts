/** Proves conjectures about unary numbers by arithmetic, once it has found what their functions compute. */
import { equals, implies, operands } from '../../logic/formulas.ts';
import { argsOf, type Constant, headOf, subterms, type Term, variable } from '../../logic/terms.ts';
import { type Type, uncurry } from '../../logic/types.ts';
import { type Conjecture, conjecture, statementOf } from '../../search/conjecture.ts';
import { type Context, createContext } from '../../search/context.ts';
import type { Lemma } from '../../search/lemmas.ts';
import { isRecursiveCall } from '../../search/splitting.ts';
import { Establisher } from '../termination/establisher.ts';
import { SizeLaws } from '../termination/size-laws.ts';
import type { Sizes } from '../termination/sizes.ts';
import { Terminator } from '../termination/terminator.ts';
import { EmbeddingBase } from './embedding.ts';
import { EXACT_LAWS } from './formulas.ts';
import { claimsOnNumbers, isUnary } from './unary.ts';

const LAW_EFFORT = 30_000;

export class Numbers {
  readonly #main: Context;
  /** Its own, as laws of sizes would take the main search's goals out of the user's terms. */
  readonly #context: Context & { readonly lemmas: EmbeddingBase };
  readonly #sizes: Sizes;
  readonly #laws: SizeLaws;
  readonly #forLaws: Establisher;
  readonly #outOfTime: () => boolean;
  readonly #embedded = new Set<Type>();
  readonly #tried = new Set<Term>();

  constructor(main: Context, outOfTime: () => boolean) {
    const plain = createContext(main.theory, main.tester);
    const context = { ...plain, lemmas: new EmbeddingBase(plain) };
    this.#main = main;
    this.#context = context;
    this.#sizes = new Terminator(main, outOfTime).sizes;
    this.#forLaws = new Establisher(context, { steps: LAW_EFFORT, depth: 1, outOfTime });
    this.#outOfTime = outOfTime;
    this.#laws = new SizeLaws(context, this.#sizes, this.#forLaws.establish, EXACT_LAWS);
  }

  /**
   * Takes at most `steps`, besides those for the laws. If it succeeds, the conjecture is a lemma of the main context.
   * That is charged only at the end, so that the end of a round of its search cannot leave a law half proved.
   */
  prove(claim: Conjecture, steps: number): void {
    const statement = statementOf(claim);
    if (this.#tried.has(statement)) return;
    this.#tried.add(statement);
    const { effort, lemmas, symbols, opaque } = this.#context;
    const before = effort.steps;
    const claims = claimsOnNumbers(symbols, implies(claim.premises, claim.conclusion));
    for (const each of claims) this.#study(each);
    const terms = claims.flatMap((each) => [...subterms(each)]);
    if (this.#reached(terms).some((term) => opaque.has(term))) {
      for (const { type } of terms) if (isUnary(symbols, type)) this.#embed(type);
      if (this.#attempt(claim, terms, steps)) this.#publish(lemmas.get(statement) as Lemma);
    }
    this.#main.effort.spend(effort.steps - before);
  }

  /** Defines a size function that a stored proof mentions. */
  restore(size: Constant): void {
    const [type] = uncurry(size.type).from;
    this.#sizes.of(variable('x', type));
  }

  /** A function that has no law goes on only if its arguments are evaluated, so what they call is unfolded meanwhile. */
  #attempt(claim: Conjecture, terms: readonly Term[], steps: number): boolean {
    const { lemmas, opaque } = this.#context;
    const args = terms.filter((term) => this.#isLawless(term)).flatMap(argsOf);
    const unfolded = this.#reached(args.flatMap((arg) => [...subterms(arg)])).filter((head) =>
      opaque.delete(head),
    );
    lemmas.embedsVariables = terms.some((term) =>
      operands('=', term)?.every(({ kind }) => kind === 'variable'),
    );
    try {
      return new Establisher(this.#context, { steps, depth: 1, outOfTime: this.#outOfTime }).establish([
        claim,
      ]);
    } finally {
      lemmas.embedsVariables = false;
      for (const head of unfolded) opaque.add(head);
    }
  }

  /** The size of an argument matters only where it is a number, or the call has a law to speak of it. */
  #study(term: Term): void {
    this.#laws.study([headOf(term)]);
    for (const arg of argsOf(term))
      if (!this.#isLawless(term) || isUnary(this.#context.symbols, arg.type)) this.#study(arg);
  }

  #isLawless(term: Term): boolean {
    return isRecursiveCall(this.#context, term) && !this.#context.opaque.has(headOf(term));
  }

  /** The constants among some terms, and in the definitions under them. */
  #reached(terms: readonly Term[]): readonly Term[] {
    const found = new Set(terms.filter(({ kind }) => kind === 'constant'));
    for (const constant of found) {
      const entry = this.#context.symbols.headEntry(constant);
      if (entry?.kind !== 'function') continue;
      for (const part of subterms(entry.definition.body)) if (part.kind === 'constant') found.add(part);
    }
    return [...found];
  }

  #embed(type: Type): void {
    if (this.#embedded.has(type)) return;
    this.#embedded.add(type);
    const [x, y] = [variable('x', type), variable('y', type)];
    const [m, n] = [x, y].map((each) => this.#sizes.natural(each));
    const embedding = conjecture([], equals(equals(x, y), equals(m, n)));
    if (this.#forLaws.establish([embedding])) this.#context.lemmas.embed(embedding);
  }

  #publish({ theorem, proof }: Lemma): void {
    const { lemmas } = this.#main;
    for (const each of this.#context.lemmas.support(proof)) lemmas.keep(each.theorem.statement, each.proof);
    lemmas.add(theorem.statement, proof);
  }
}
