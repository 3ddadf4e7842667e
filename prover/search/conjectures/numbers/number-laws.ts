/**
 * Laws of unary, binary and signed numbers, which say what each function computes: `size (x * y) = size x * size y`.
 * With those, a conjecture about such numbers is one of arithmetic.
 */
import { type Conjecture, conjecture, openUp, statementOf } from '../../../trusted/logic/conjecture.ts';
import { comparison, equals, implies, operands } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  literal,
  subterms,
  type Term,
  variable,
} from '../../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { type Context, createContext } from '../../context.ts';
import type { Proved } from '../../proofs.ts';
import type { Sequent } from '../../sequent.ts';
import { unfolding } from '../../tactics/simplification.ts';
import { within, type Refinement, type Tactic, wrapped } from '../../tactics/tactic.ts';
import { SizeLaws } from '../../termination/size-laws.ts';
import { SIZE, type Sizes } from '../../termination/sizes.ts';
import { Terminator } from '../../termination/terminator.ts';
import { NUMBERS } from '../../tuning.ts';
import { calculating, forGoal } from '../../waterfall.ts';
import { Explorer } from '../explorer.ts';
import { adopting, type Proposal, type Method, once, propose } from '../generator.ts';
import { claimsOnNumbers, isNumberLike } from './claims.ts';
import { EmbeddingBase } from './embedding.ts';
import { EXACT_LAWS } from './formulas.ts';
import { Numerals } from './numerals.ts';
import { isUnary } from './unary.ts';
import { bySizes, deniedSides } from './unequal.ts';

/** Whether there is anything in a closed statement for arithmetic to take up. */
export function isAboutNumbers(context: Context, { conclusion }: Sequent): boolean {
  const claim = openUp(conclusion);
  const claims = claimsOnNumbers(context.symbols, implies(claim.premises, claim.conclusion));
  return !context.without.has('numbers') && (claims.length > 0 || deniedSides(context, claim) !== undefined);
}

export class NumberLaws {
  readonly #main: Context;
  /** Its own, as laws of sizes would take the main search's goals out of the user's terms. */
  readonly #context: Context & { readonly lemmas: EmbeddingBase };
  readonly #sizes: Sizes;
  readonly #numerals: Numerals;
  readonly #laws: SizeLaws;
  readonly #induction: Tactic;
  readonly #embedded = new Set<Type>();

  constructor(main: Context, explorer: Explorer, goals: readonly Conjecture[]) {
    const plain = createContext(main.theory, main.tester, main.effort);
    const context = { ...plain, lemmas: new EmbeddingBase(plain) };
    this.#main = main;
    this.#context = context;
    const terminator = new Terminator(main, () => false);
    const functions = this.#reached(goals.flatMap((goal) => [...subterms(statementOf(goal))])).filter(
      (each) => main.symbols.headEntry(each)?.kind === 'function',
    );
    this.#sizes = terminator.sizes;
    this.#numerals = new Numerals(context, terminator, functions as Constant[]);
    this.#induction = forGoal(calculating(explorer, 'numbers'), 1);
    this.#laws = new SizeLaws(this.#method(NUMBERS.lawSteps), this.#numerals, EXACT_LAWS);
  }

  /** The laws that bear on a closed statement, and last the statement itself, to be proved within `steps`. */
  *for({ conclusion }: Sequent, steps: number): Generator<Proposal> {
    const claim = openUp(conclusion);
    const use = adopting(this.#main, this.#context, conclusion);
    yield* this.#byValues(claim, steps, use);
    yield* this.#bySizes(claim, steps, use);
  }

  /** Defines a size or a value that a stored proof mentions. */
  restore(invented: Constant): void {
    const x = variable('x', uncurry(invented.type).from[0]);
    if (this.#numerals.value(x) !== apply(invented, [x])) this.#sizes.of(x);
  }

  *#byValues(claim: Conjecture, steps: number, use: Refinement): Generator<Proposal> {
    const { symbols, opaque } = this.#context;
    const claims = claimsOnNumbers(symbols, implies(claim.premises, claim.conclusion));
    const terms = claims.flatMap((each) => [...subterms(each)]);
    // The laws of numerals may need equations of the unary numbers within them.
    for (const term of terms) if (this.#numerals.value(term)) yield* this.#embed(term.type);
    for (const each of claims) yield* this.#lawsIn(each);
    if (!this.#reached(terms).some((term) => opaque.has(term))) return;
    for (const { type } of terms) if (isNumberLike(symbols, type)) yield* this.#embed(type);
    // A function that has no law goes on only if its arguments are evaluated, so what they call is unfolded.
    const args = terms.filter((term) => this.#isLawless(term)).flatMap(argsOf);
    const unfolded = this.#reached(args.flatMap((arg) => [...subterms(arg)]));
    const ofVariables = terms.some((term) => operands('=', term)?.every(({ kind }) => kind === 'variable'));
    const induction = ofVariables ? this.#embeddingVariables() : this.#induction;
    yield {
      conjecture: claim,
      method: this.#method(
        steps,
        unfolding(() => unfolded, induction),
      ),
      use,
    };
  }

  *#bySizes(claim: Conjecture, steps: number, use: Refinement): Generator<Proposal> {
    const { tester, symbols } = this.#context;
    const sides = deniedSides(this.#context, claim);
    if (!sides || isUnary(symbols, sides[0].type)) return;
    const { lemma, proved } = bySizes(this.#sizes, claim, sides);
    if (tester.test(lemma.premises, lemma.conclusion) !== 'holds') return;
    yield* this.#laws.about([...lemma.premises, ...sides]);
    if (!(yield* propose(lemma, this.#method(steps)))) return;
    const method = { ...this.#method(steps, () => [(): Proved => proved]), name: 'sizes', inert: true };
    yield { conjecture: claim, method, use };
  }

  #method(steps: number, tactic = this.#induction): Method & { readonly context: Context } {
    return { name: `numbers ${steps}`, depth: 1, context: this.#context, tactic: within(steps, tactic) };
  }

  /** The induction, with equations of two variables taken to their sizes too. */
  #embeddingVariables(): Tactic {
    return wrapped(this.#induction, (run) => this.#context.lemmas.embeddingVariables(run));
  }

  /** The size of an argument matters only where it is a number, or the call has a law to speak of it. */
  *#lawsIn(term: Term): Generator<Proposal> {
    yield* this.#laws.about([headOf(term)]);
    for (const arg of argsOf(term))
      if (!this.#isLawless(term) || isNumberLike(this.#context.symbols, arg.type)) yield* this.#lawsIn(arg);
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

  #embed(type: Type): Iterable<Proposal> {
    return once(this.#embedded, type, this.#embedding(type));
  }

  /** That two numbers of a type are equal just if their sizes or values are. */
  *#embedding(type: Type): Generator<Proposal> {
    const { recursion, symbols, lemmas } = this.#context;
    for (const part of recursion.partsOf(type)) yield* this.#embed(part);
    const [x, y] = [variable('x', type), variable('y', type)];
    const [m, n] = [x, y].map((each) =>
      isUnary(symbols, type) ? this.#sizes.natural(each) : this.#numerals.value(each),
    );
    if (!m || !n) return;
    // Binary numerals without a zero are told apart by being positive.
    if (m.type === SIZE)
      yield* propose(
        conjecture([], apply(comparison('less', SIZE), [literal(0n, SIZE), m])),
        this.#method(NUMBERS.lawSteps),
      );
    const embedding = conjecture([], equals(equals(x, y), equals(m, n)));
    const induction = m.type === SIZE ? this.#induction : this.#embeddingVariables();
    if (yield* propose(embedding, this.#method(NUMBERS.lawSteps, induction))) lemmas.embed(embedding);
  }
}
