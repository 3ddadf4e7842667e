/** Follows a certificate of arithmetic, so that no call of `linarith` has more to do than one step of it. */
import {
  alternativesOf,
  type Bound,
  type Polynomial,
  polynomials,
  type Refutation,
  type Source,
  type Symbols,
} from '../../trusted/kernel/index.ts';
import { call, FALSE, operands } from '../../trusted/logic/formulas.ts';
import { argsOf, headName, type Term } from '../../trusted/logic/terms.ts';
import { indented } from './document.ts';
import { fact as prelude } from './prelude.ts';
import type { Scene } from './scene.ts';
import type { Relation } from './sort-laws.ts';
import { sortOf } from './sorts.ts';
import type { Values } from './values.ts';

const { product, scalar, sum, tightened, UNIT } = polynomials;

/** The fact `0 ≤ polynomial`. */
interface Derived {
  readonly polynomial: Polynomial;
  readonly fact: string;
}

/** For each source that has been split on, the constraints of the present branch. */
type Chosen = ReadonlyMap<string, readonly Derived[]>;

const keyOf = ({ as, term }: Source): string => `${as} ${term.id}`;

/** The fact that an equation or comparison in a sort holds just if it holds of the integer values of its sides. */
export function asIntegers(values: Values, formula: Term): string {
  const [a, b] = argsOf(formula);
  return `${values.laws(a.type).relation(headName(formula) as Relation)}[OF ${values.of(a).fact} ${values.of(b).fact}]`;
}

/** Whether a certificate only adds constraints up, and never gains by rounding one. */
export function isRational(
  symbols: Symbols,
  refutation: Refutation,
  chosen = new Map<string, number>(),
): boolean {
  if (refutation.kind === 'cases') {
    const { source, branches } = refutation;
    const holds = (branch: Refutation, i: number): boolean =>
      isRational(symbols, branch, new Map(chosen).set(keyOf(source), i));
    return source.as !== 'split' && branches.every(holds);
  }
  const known = new Map<Bound, Polynomial | undefined>();
  const follow = (bound: Bound): Polynomial | undefined => {
    if (bound.kind === 'given')
      return alternativesOf(symbols, bound.source)?.[chosen.get(keyOf(bound.source)) ?? 0][bound.index];
    if (bound.kind !== 'sum') return undefined;
    const [p, q] = [derive(bound.left), derive(bound.right)];
    return p && q && sum(sum(scalar(0n), BigInt(bound.factors[0]), p), BigInt(bound.factors[1]), q);
  };
  const derive = (bound: Bound): Polynomial | undefined => {
    if (known.has(bound)) return known.get(bound);
    const exact = follow(bound);
    const rounded = exact && tightened(exact);
    const [m, coefficient] = [...(exact ?? [])].find(([each]) => each !== UNIT) ?? [];
    const divisor = m && coefficient ? coefficient / (rounded?.get(m) as bigint) : 1n;
    known.set(bound, (exact?.get(UNIT) ?? 0n) % divisor === 0n ? rounded : undefined);
    return known.get(bound);
  };
  return derive(refutation.bound) !== undefined;
}

export class Refuter {
  readonly #scene: Scene;
  readonly #values: Values;
  /** The label of each hypothesis, and of the conclusion's denial. */
  readonly #label: (source: Source) => string;
  /** Each term of the certificate, as the lemma has it. */
  readonly #general: (term: Term) => Term;
  #count = 0;

  constructor(
    scene: Scene,
    values: Values,
    label: (source: Source) => string,
    general: (term: Term) => Term,
  ) {
    [this.#scene, this.#values, this.#label, this.#general] = [scene, values, label, general];
  }

  /** The lines of a proof that follows the certificate, and ends by showing `False`. */
  lines(refutation: Refutation, chosen: Chosen = new Map()): readonly string[] {
    if (refutation.kind === 'absurd') {
      const lines: string[] = [];
      const { fact } = this.#derive(refutation.bound, chosen, new Map(), lines);
      return [...lines, `show False using ${fact} by linarith`];
    }
    const { source } = refutation;
    const alternatives = this.#alternatives(source);
    const told = this.#told(source);
    if (alternatives.length === 0) return [`show False using ${told} by linarith`];
    const branches = alternatives.map((constraints, i) => {
      const assumed = constraints.map((polynomial) => ({ polynomial, fact: `c${++this.#count}` }));
      const claims = assumed.map(({ polynomial, fact }) => `${fact}: "${this.#claim(polynomial)}"`);
      const rest = this.lines(refutation.branches[i], new Map(chosen).set(keyOf(source), assumed));
      return {
        label: `c${++this.#count}`,
        lines: [
          `have c${this.#count}: False if ${claims.join(' and ')}`,
          'proof -',
          ...indented(rest),
          'qed',
        ],
      };
    });
    const cases = alternatives.map((constraints) => constraints.map((p) => this.#claim(p)).join(' ∧ '));
    return [
      ...branches.flatMap(({ lines }) => lines),
      // `linarith` sometimes fails to replay its own proof where a premise and the goal both have cases.
      `have "${cases.join(' ∨ ')}" by (insert ${told}, (linarith | (elim disjE conjE; linarith)))`,
      `then show False by (elim disjE conjE) (${branches.map(({ label }) => `(rule ${label}; assumption)`).join(', ')})`,
    ];
  }

  #claim(p: Polynomial): string {
    return `0 ≤ ${this.#values.text(p)}`;
  }

  #alternatives({ as, term }: Source): readonly (readonly Polynomial[])[] {
    return alternativesOf(this.#scene.symbols, { as, term: this.#general(term) }) ?? [];
  }

  /** The facts from which a source's constraints follow. */
  #told(source: Source): string {
    const values = this.#values;
    const term = this.#general(source.term);
    if (source.as === 'split') return 'TrueI';
    if (source.as === 'operation') return this.#meaning(term);
    if (source.as === 'least' || source.as === 'greatest')
      return `${values.laws(term.type).range()}[OF ${values.of(term).fact}]`;
    let [formula, fact] = [term, this.#label(source)];
    let holds = source.as === 'hypothesis';
    const { document } = this.#scene;
    for (; operands('=', formula)?.[1] === FALSE; [formula, holds] = [argsOf(formula)[0], !holds])
      fact = `${prelude(document, holds ? 'not_if_False' : 'if_not_False')}[OF ${fact}]`;
    const meaning = asIntegers(values, formula);
    return `${holds ? 'iffD1' : prelude(document, 'not_through')}[OF ${meaning} ${fact}]`;
  }

  #meaning(term: Term): string {
    const values = this.#values;
    const { symbols } = this.#scene;
    const [laws, name, args] = [values.laws(term.type), headName(term), argsOf(term)];
    const of = (...terms: readonly Term[]): string => terms.map((each) => values.of(each).fact).join(' ');
    if (name === 'divide' || name === 'modulo') {
      const [quotient, remainder] = ['divide', 'modulo'].map((each) =>
        call(each, [term.type], args, term.type),
      );
      const multiple = values.times(values.of(args[1]).polynomial, values.of(quotient).polynomial);
      return `${laws.division()}[OF ${of(...args, quotient, remainder)} ${multiple}]`;
    }
    if (sortOf(this.#scene, term.type).kind === 'nat')
      return `${laws.truncation(name === 'convert' ? sortOf(this.#scene, args[0].type) : undefined)}[OF ${of(...args, term)}]`;
    const part = (arg: Term): Polynomial =>
      (arg.type === term.type ? polynomials.residueOf : polynomials.valueOf)(symbols, arg);
    const { polynomial, fact } = values.of(term);
    const exact = polynomials.unfitted(symbols, term, part) as Polynomial;
    return `${laws.congruent()}[OF ${fact} ${values.congruence(term.type, values.text(polynomial), polynomial, exact)}]`;
  }

  #derive(bound: Bound, chosen: Chosen, known: Map<Bound, Derived>, lines: string[]): Derived {
    const before = known.get(bound);
    if (before) return before;
    const [exact, using] = this.#step(bound, chosen, (inner) => this.#derive(inner, chosen, known, lines));
    const polynomial = tightened(exact);
    const derived = { polynomial, fact: `c${++this.#count}` };
    lines.push(`have ${derived.fact}: "${this.#claim(polynomial)}" using ${using} by linarith`);
    known.set(bound, derived);
    return derived;
  }

  /** The polynomial before it is tightened, and the facts that it is a sum of. */
  #step(bound: Bound, chosen: Chosen, derive: (bound: Bound) => Derived): readonly [Polynomial, string] {
    if (bound.kind === 'given') {
      const assumed = chosen.get(keyOf(bound.source))?.[bound.index];
      return assumed
        ? [assumed.polynomial, assumed.fact]
        : [this.#alternatives(bound.source)[0][bound.index], this.#told(bound.source)];
    }
    if (bound.kind === 'square') {
      const { polynomial: p } = this.#values.of(this.#general(bound.term));
      return [product(p, p), `zero_le_square[THEN ord_le_eq_trans, OF ${this.#values.times(p, p)}]`];
    }
    const [left, right] = [derive(bound.left), derive(bound.right)];
    if (bound.kind === 'sum') {
      const [m, n] = bound.factors.map(BigInt);
      return [sum(sum(scalar(0n), m, left.polynomial), n, right.polynomial), `${left.fact} ${right.fact}`];
    }
    const equation = this.#values.times(left.polynomial, right.polynomial);
    const fact = `mult_nonneg_nonneg[OF ${left.fact} ${right.fact}, THEN ord_le_eq_trans, OF ${equation}]`;
    return [product(left.polynomial, right.polynomial), fact];
  }
}
