/** Proves conjectures about unary, binary and signed numbers by arithmetic, once it has found what their functions compute. */
import { type Conjecture, conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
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
import { type Context, createContext } from '../../context.ts';
import type { Lemma } from '../../lemmas.ts';
import { isRecursiveCall } from '../../tactics/splitting.ts';
import { Establisher } from '../../termination/establisher.ts';
import { SizeLaws } from '../../termination/size-laws.ts';
import { SIZE, type Sizes } from '../../termination/sizes.ts';
import { Terminator } from '../../termination/terminator.ts';
import { claimsOnNumbers, isNumberLike } from './claims.ts';
import { EmbeddingBase } from './embedding.ts';
import { EXACT_LAWS } from './formulas.ts';
import { Numerals } from './numerals.ts';
import { isUnary } from './unary.ts';
import { bySizes, deniedSides } from './unequal.ts';

const LAW_EFFORT = 30_000;

export class Numbers {
  readonly #main: Context;
  /** Its own, as laws of sizes would take the main search's goals out of the user's terms. */
  readonly #context: Context & { readonly lemmas: EmbeddingBase };
  readonly #sizes: Sizes;
  readonly #numerals: Numerals;
  readonly #laws: SizeLaws;
  readonly #forLaws: Establisher;
  readonly #outOfTime: () => boolean;
  readonly #embedded = new Set<Type>();
  readonly #tried = new Set<Term>();

  constructor(main: Context, goals: readonly Conjecture[], outOfTime: () => boolean) {
    const plain = createContext(main.theory, main.tester);
    const context = { ...plain, lemmas: new EmbeddingBase(plain) };
    this.#main = main;
    this.#context = context;
    const terminator = new Terminator(main, outOfTime);
    const functions = this.#reached(goals.flatMap((goal) => [...subterms(statementOf(goal))])).filter(
      (each) => main.symbols.headEntry(each)?.kind === 'function',
    );
    this.#sizes = terminator.sizes;
    this.#numerals = new Numerals(context, terminator, functions as Constant[]);
    this.#forLaws = new Establisher(context, { steps: LAW_EFFORT, depth: 1, outOfTime });
    this.#outOfTime = outOfTime;
    this.#laws = new SizeLaws(context, this.#numerals, this.#forLaws.establish, EXACT_LAWS);
  }

  /** Whether there is anything in a conjecture for arithmetic to take up. */
  static concern(context: Context, claim: Conjecture): boolean {
    const formula = implies(claim.premises, claim.conclusion);
    return claimsOnNumbers(context.symbols, formula).length > 0 || deniedSides(context, claim) !== undefined;
  }

  /**
   * Takes at most `steps`, besides those for the laws. If it succeeds, the conjecture is a lemma of the main context.
   * That is charged only at the end, so that the end of a round of its search cannot leave a law half proved.
   */
  prove(claim: Conjecture, steps: number): void {
    const statement = statementOf(claim);
    if (this.#tried.has(statement)) return;
    this.#tried.add(statement);
    const { effort, lemmas } = this.#context;
    const before = effort.steps;
    if (this.#byValues(claim, steps) || this.#bySizes(claim, steps))
      this.#main.lemmas.adopt(lemmas, lemmas.get(statement) as Lemma);
    this.#main.effort.spend(effort.steps - before);
  }

  /** Defines a size or a value that a stored proof mentions. */
  restore(invented: Constant): void {
    const x = variable('x', uncurry(invented.type).from[0]);
    if (this.#numerals.value(x) !== apply(invented, [x])) this.#sizes.of(x);
  }

  #byValues(claim: Conjecture, steps: number): boolean {
    const { symbols, opaque } = this.#context;
    const claims = claimsOnNumbers(symbols, implies(claim.premises, claim.conclusion));
    const terms = claims.flatMap((each) => [...subterms(each)]);
    // The laws of numerals may need equations of the unary numbers within them.
    for (const term of terms) if (this.#numerals.value(term)) this.#embed(term.type);
    for (const each of claims) this.#study(each);
    if (!this.#reached(terms).some((term) => opaque.has(term))) return false;
    for (const { type } of terms) if (isNumberLike(symbols, type)) this.#embed(type);
    return this.#attempt(claim, terms, steps);
  }

  #bySizes(claim: Conjecture, steps: number): boolean {
    const { tester, lemmas, symbols } = this.#context;
    const sides = deniedSides(this.#context, claim);
    if (!sides || isUnary(symbols, sides[0].type)) return false;
    const { lemma, proof } = bySizes(this.#sizes, claim, sides);
    if (tester.test(lemma.premises, lemma.conclusion) !== 'holds') return false;
    this.#laws.study([...lemma.premises, ...sides]);
    if (!this.#attempt(lemma, [], steps)) return false;
    lemmas.keep(statementOf(claim), proof);
    return true;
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
      if (!this.#isLawless(term) || isNumberLike(this.#context.symbols, arg.type)) this.#study(arg);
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
    for (const part of this.#context.recursion.partsOf(type)) this.#embed(part);
    const [x, y] = [variable('x', type), variable('y', type)];
    const [m, n] = [x, y].map((each) =>
      isUnary(this.#context.symbols, type) ? this.#sizes.natural(each) : this.#numerals.value(each),
    );
    if (!m || !n) return;
    // Binary numerals without a zero are told apart by being positive.
    const isPositive =
      m.type === SIZE && conjecture([], apply(comparison('less', SIZE), [literal(0n, SIZE), m]));
    if (isPositive && this.#context.tester.test([], isPositive.conclusion) === 'holds')
      this.#forLaws.establish([isPositive]);
    const embedding = conjecture([], equals(equals(x, y), equals(m, n)));
    const { lemmas } = this.#context;
    lemmas.embedsVariables = m.type !== SIZE;
    if (this.#forLaws.establish([embedding])) lemmas.embed(embedding);
    lemmas.embedsVariables = false;
  }
}
