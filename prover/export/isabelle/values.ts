/** Within one lemma of arithmetic: a name for each product and each operation that is no polynomial, and facts about those. */
import { type Monomial, type Polynomial, polynomials } from '../../trusted/kernel/index.ts';
import { argsOf, headName, type Term } from '../../trusted/logic/terms.ts';
import { INTEGER, type Type } from '../../trusted/logic/types.ts';
import { atLeast, ATOM, integer } from './layout.ts';
import { newVariable, type Printer } from './printer.ts';
import type { Scene } from './scene.ts';
import { type RingOperation, SortLaws } from './sort-laws.ts';
import { sortOf, valueOf, type Wrapping } from './sorts.ts';

const { atom, monomial, product, scalar, sum, UNIT, unfitted } = polynomials;

/** A term's value, and the fact that says so. */
export interface Value {
  readonly polynomial: Polynomial;
  readonly fact: string;
}

export class Values {
  /** The definitions and facts made so far, with which the lemma's proof has to begin. */
  readonly lines: string[] = [];
  readonly #scene: Scene;
  readonly #printer: Printer;
  readonly #names = new Map<Monomial, string>();
  /** The definitions of the names of products, and of atoms. */
  readonly #products: string[] = [];
  readonly #atoms: string[] = [];
  readonly #values = new Map<Term, Value>();
  /** For an operation that wraps around, the polynomial that it is, with a new unknown for what is carried. */
  readonly #carries = new Map<Term, Value>();
  #count = 0;

  constructor(scene: Scene, printer: Printer) {
    this.#scene = scene;
    this.#printer = printer;
  }

  laws(type: Type): SortLaws {
    return new SortLaws(this.#scene.document, sortOf(this.#scene, type));
  }

  /** As a linear expression. */
  text(p: Polynomial): string {
    const terms = [...p].sort(([a], [b]) => Number(a === UNIT) - Number(b === UNIT));
    const parts = terms.map(([m, c], i) => {
      const size = c < 0n ? -c : c;
      const part = m === UNIT ? `${size}` : size === 1n ? this.#name(m) : `${size} * ${this.#name(m)}`;
      return i > 0 ? `${c < 0n ? '-' : '+'} ${part}` : c < 0n ? `- (${part})` : part;
    });
    return terms.some(([m]) => m !== UNIT) ? parts.join(' ') : `(${integer(p.get(UNIT) ?? 0n).text} :: int)`;
  }

  of(term: Term): Value {
    const known = this.#values.get(term);
    if (known) return known;
    const polynomial = polynomials.valueOf(this.#scene.symbols, term);
    const [left, right] = [this.#valueText(term), this.text(polynomial)];
    const unfolded = [...this.#products, ...this.#atoms, ...new Set(this.#exactness(term))];
    const fact = this.#have(`${left} = ${right}`, unfolded);
    this.#values.set(term, { polynomial, fact });
    return { polynomial, fact };
  }

  /** The fact that the product of two polynomials is what it is. */
  times(p: Polynomial, q: Polynomial): string {
    const statement = `(${this.text(p)}) * (${this.text(q)}) = ${this.text(product(p, q))}`;
    return this.#have(statement, this.#products);
  }

  /** The fact `left = right + n * k`, for the size `n` of the sort. `left` is written as `written`. */
  congruence(type: Type, written: string, left: Polynomial, right: Polynomial): string {
    const { min, max } = sortOf(this.#scene, type) as Wrapping;
    const used = new Set<string>();
    const gap = sum(this.#expanded(type, left, used), -1n, this.#expanded(type, right, used));
    const multiple = new Map([...gap].map(([m, c]) => [m, c / (max - min + 1n)]));
    const statement = `${written} = (${this.text(right)}) + ${max - min + 1n} * (${this.text(multiple)})`;
    return this.#have(statement, [...this.#products, ...used]);
  }

  /** States a ring identity. `algebra` fails if its preprocessing already closes the goal, so `simp` stands by. */
  #have(statement: string, unfolded: readonly string[]): string {
    const label = `e${++this.#count}`;
    const unfolding = unfolded.length > 0 ? ` unfolding ${unfolded.join(' ')}` : '';
    this.lines.push(`have ${label}: "${statement}"${unfolding} by (algebra | simp)`);
    return label;
  }

  #valueText(term: Term): string {
    const sort = sortOf(this.#scene, term.type);
    const shown = valueOf(sort, this.#printer.shown(term, { isTyped: sort.kind !== 'int' }));
    return atLeast(51, shown);
  }

  #name(m: Monomial): string {
    const [first, ...rest] = m;
    if (
      rest.length === 0 &&
      first.kind === 'variable' &&
      sortOf(this.#scene, first.type).kind === 'int' &&
      !this.#names.has(m)
    )
      return this.#printer.name(first);
    if (!this.#names.has(m)) {
      const meaning =
        rest.length > 0 ? m.map((each) => this.#name(monomial([each]))).join(' * ') : this.#valueText(first);
      const name = `value_${this.#names.size + 1}`;
      this.#names.set(m, name);
      (rest.length > 0 ? this.#products : this.#atoms).push(`${name}_def`);
      this.lines.push(`define ${name} :: int where "${name} = ${meaning}"`);
    }
    return this.#names.get(m) as string;
  }

  /** The equations that take a value through the operations whose results need no fitting. */
  #exactness(term: Term): readonly string[] {
    const { symbols, document } = this.#scene;
    const sort = sortOf(this.#scene, term.type);
    if (term.kind === 'literal') {
      if (sort.kind !== 'wrapping')
        return sort.kind === 'nat' ? ['of_nat_0', 'of_nat_1', 'of_nat_numeral'] : [];
      const statement = `${this.#valueText(term)} = ${atLeast(ATOM, integer(term.value))}`;
      return [
        document.lemma(
          `${sort.name}_value`,
          ` "${statement}"\n  by (simp add: ${this.laws(term.type).fitting()})`,
        ),
      ];
    }
    let isAtom = false;
    polynomials.valueOf(symbols, term, (leaf) => ((isAtom ||= leaf === term), atom(leaf)));
    if (isAtom) return [];
    const inner = argsOf(term).flatMap((arg) => this.#exactness(arg));
    if (sort.kind === 'int') return inner;
    if (headName(term) !== 'convert') return ['of_nat_add', 'of_nat_mult', ...inner];
    const from = sortOf(this.#scene, argsOf(term)[0].type);
    return from.name === sort.name ? inner : [this.laws(term.type).widening(from), ...inner];
  }

  /** The polynomial with each wrapping operation replaced by its exact result and carry. The facts for that go into `used`. */
  #expanded(type: Type, p: Polynomial, used: Set<string>): Polynomial {
    const factor = (term: Term): Polynomial => {
      const carry = term.type === type ? this.#carry(term) : undefined;
      if (carry) used.add(carry.fact);
      return carry ? this.#expanded(type, carry.polynomial, used) : atom(term);
    };
    return [...p].reduce(
      (total, [m, c]) => sum(total, c, m.map(factor).reduce(product, scalar(1n))),
      scalar(0n),
    );
  }

  #carry(term: Term): Value | undefined {
    const exact = unfitted(this.#scene.symbols, term, (arg) => this.of(arg).polynomial);
    if (!exact || this.#carries.has(term)) return this.#carries.get(term);
    const { min, max } = sortOf(this.#scene, term.type) as Wrapping;
    const parts = argsOf(term).map((arg) => this.of(arg));
    const operation = headName(term) as RingOperation | 'convert';
    const law = this.laws(term.type).carry(
      operation === 'convert' ? sortOf(this.#scene, argsOf(term)[0].type) : operation,
    );
    const premises = [...parts, this.of(term)].map(({ fact }) => fact);
    const sign = { add: ' + ', subtract: ' - ', multiply: ' * ', convert: '' }[operation];
    const written = parts.map(({ polynomial }) => `(${this.text(polynomial)})`).join(sign);
    const [k, name, fact] = [newVariable('k', INTEGER), `carry_${this.#names.size + 1}`, `e${++this.#count}`];
    this.#names.set(monomial([k]), name);
    const statement = `${this.text(atom(term))} = ${written} + ${max - min + 1n} * ${name}`;
    this.lines.push(`obtain ${name} where ${fact}: "${statement}" using ${law}[OF ${premises.join(' ')}] ..`);
    this.#carries.set(term, { polynomial: sum(exact, max - min + 1n, atom(k)), fact });
    return this.#carries.get(term);
  }
}
