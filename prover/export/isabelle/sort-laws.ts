/**
 * What the numbers of a sort mean as integers. Each law takes the values of its terms as premises, so that an
 * instance of it speaks of polynomials alone.
 */
import type { Document } from './document.ts';
import { word } from './layout.ts';
import { defined, fact } from './prelude.ts';
import { bounds, converted, type Sort, valueOf, type Wrapping } from './sorts.ts';

const RELATIONS = { '=': ['eq', '='], less: ['less', '<'], atMost: ['le', '≤'] } as const;
const SIGNS = { add: '+', subtract: '-', multiply: '*' } as const;

export type Relation = keyof typeof RELATIONS;
export type RingOperation = keyof typeof SIGNS;

export class SortLaws {
  readonly #document: Document;
  readonly #sort: Sort;

  constructor(document: Document, sort: Sort) {
    this.#document = document;
    this.#sort = sort;
  }

  /** What the simplifier needs to evaluate a term without variables. */
  evaluation(): readonly string[] {
    const { kind, name } = this.#sort;
    if (kind !== 'wrapping') return [];
    const operations = ['plus', 'minus', 'times', 'divide', 'modulo', 'less', 'less_eq'];
    return [
      `Rep_${name}_inject[symmetric]`,
      this.#wrapped(),
      ...operations.map((each) => `${each}_${name}_def`),
    ];
  }

  relation(relation: Relation): string {
    const [hint, sign] = RELATIONS[relation];
    const { kind, name } = this.#sort;
    const facts = kind === 'wrapping' ? ` simp: Rep_${name}_inject less_${name}_def less_eq_${name}_def` : '';
    return this.#law(hint, ['a', 'b'], `(a ${sign} b) = (p ${sign} q)`, `by (auto${facts})`);
  }

  /** The least value, and any greatest. */
  range(): string {
    const sort = this.#sort;
    if (sort.kind !== 'wrapping') return this.#law('range', ['a'], '0 ≤ p', 'by linarith');
    const { min, max } = bounds(sort);
    return this.#law('range', ['a'], `${min} ≤ p ∧ p ≤ ${max}`, `using Rep_${sort.name}[of a] by simp`);
  }

  /** The law of Euclidean division, in which `r` is the value of the quotient and `s` that of the remainder. */
  division(): string {
    const sort = this.#sort;
    const [ediv, emod] =
      sort.kind === 'nat' ? [] : [defined(this.#document, 'ediv'), defined(this.#document, 'emod')];
    const terms = [
      'a',
      'b',
      ...(sort.kind === 'int' ? [`${ediv} a b`, `${emod} a b`] : ['a div b', 'a mod b']),
    ];
    const euclid = 'p = t + s ∧ 0 ≤ s';
    const negative = sort.kind === 'int' ? `q < 0 ∧ ${euclid} ∧ s < - q` : 'q < 0';
    const statement = `q * r = t ⟹ q = 0 ∨ 0 < q ∧ ${euclid} ∧ s < q ∨ ${negative}`;
    if (sort.kind === 'nat')
      return this.#law('division', terms, statement, 'by (cases "b = 0") (auto simp: zdiv_int zmod_int)');
    if (sort.kind === 'int') {
      const facts = `${ediv}_def ${emod}_def abs_if`;
      const proof = `mult_div_mod_eq[of "- b" a] by (cases "b < 0"; cases "b = 0") (auto simp: ${facts})`;
      return this.#law('division', terms, statement, proof);
    }
    const { name: T } = sort;
    const { min, max } = bounds(sort);
    return this.#law('division', terms, statement, `
proof (cases "0 < Rep_${T} b")
  case True
  have a: "${min} ≤ Rep_${T} a ∧ Rep_${T} a ≤ ${max}" and b: "Rep_${T} b ≤ ${max}"
    using Rep_${T}[of a] Rep_${T}[of b] by simp_all
  have "0 ≤ Rep_${T} a mod Rep_${T} b" "Rep_${T} a mod Rep_${T} b < Rep_${T} b" using True by simp_all
  moreover note ${this.#quotients()}[OF True, of "Rep_${T} a"]
  ultimately have "Rep_${T} (a div b) = Rep_${T} a div Rep_${T} b" "Rep_${T} (a mod b) = Rep_${T} a mod Rep_${T} b"
    unfolding divide_${T}_def modulo_${T}_def ${ediv}_def ${emod}_def if_P[OF True] abs_of_pos[OF True]
    using a b by (intro ${this.fitting()}; linarith)+
  then show "${statement}" using assms True by auto
next
  case False
  then show "q * r = t ⟹ q = 0 ∨ 0 < q ∧ ${euclid} ∧ s < q ∨ q < 0" using assms by linarith
qed`.replace(/\n(?=proof)/, '')); // prettier-ignore
  }

  /** For natural numbers: a difference, or else an integer made natural, whose value is `r`. */
  truncation(from?: Sort): string {
    const cases = (exact: string): string => `0 ≤ ${exact} ∧ r = ${exact} ∨ ${exact} < 0 ∧ r = 0`;
    if (!from) return this.#law('difference', ['a', 'b', 'a - b'], cases('p - q'), 'by linarith');
    return this.#conversion('truncation', from, cases('p'), 'by linarith');
  }

  /** An operation, or a conversion, has a value `r` that differs from the exact one by a multiple of the sort's size. */
  carry(operation: RingOperation | Sort): string {
    const sort = this.#sort as Wrapping;
    const { count } = bounds(sort);
    const statement = (exact: string): string => `∃k. r = ${exact} + ${count} * k`;
    const rule = fact(this.#document, 'carried');
    const proof = (definitions: string): string =>
      `unfolding ${definitions}${this.#wrapped()} by hypsubst (rule ${rule})`;
    if (typeof operation !== 'string') return this.#conversion('carry', operation, statement('p'), proof(''));
    const sign = SIGNS[operation];
    const definition = `${{ add: 'plus', subtract: 'minus', multiply: 'times' }[operation]}_${sort.name}_def `;
    return this.#law(
      `${operation}_carry`,
      ['a', 'b', `a ${sign} b`],
      statement(`p ${sign} q`),
      proof(definition),
    );
  }

  /** A value that is congruent to `q` is `q`, if that is in range. */
  congruent(): string {
    const { min, max, count } = bounds(this.#sort as Wrapping);
    const statement = `p = q + ${count} * r ⟹ ${min} ≤ q ∧ q ≤ ${max} ∧ p = q ∨ q < ${min} ∨ ${max} < q`;
    return this.#law(
      'congruent',
      ['a'],
      statement,
      `using ${this.range()}[OF assms] by (cases "r < 0"; cases "0 < r"; linarith)`,
    );
  }

  /** Two numbers are equal if the difference of their values is a multiple of the sort's size. */
  multiple(): string {
    const sort = this.#sort as Wrapping;
    const { count } = bounds(sort);
    const statement = `p - q = r + ${count} * s ⟹ (a = b) = (${count} dvd r)`;
    return this.#law('multiple', ['a', 'b'], statement, `proof (unfold ${this.relation('=')}[OF assms], rule iffI)
  show "${count} dvd r" if "p - q = r + ${count} * s" and "p = q" using that by (intro dvdI[of _ _ "- s"]) linarith
next
  assume difference: "p - q = r + ${count} * s" and "${count} dvd r"
  then obtain k where "r = ${count} * k" by (elim dvdE)
  then show "p = q" using difference ${this.range()}[OF assms(1)] ${this.range()}[OF assms(2)]
    by (cases "k + s < 0"; cases "0 < k + s"; linarith)
qed`); // prettier-ignore
  }

  /** An integer in range keeps its value. */
  fitting(): string {
    const sort = this.#sort as Wrapping;
    const { min, max } = bounds(sort);
    const statement = `${min} ≤ n ⟹ n ≤ ${max} ⟹ Rep_${sort.name} (to_${sort.name} n) = n`;
    return this.#document.lemma(
      `${sort.name}_fitting`,
      ` "${statement}" for n\n  by (simp add: ${this.#wrapped()})`,
    );
  }

  /** A number of a narrower sort keeps its value when it is converted to this one. */
  widening(from: Sort): string {
    const a = word('a');
    const statement = `${valueOf(this.#sort, converted(from, this.#sort, a)).text} = ${valueOf(from, a).text}`;
    const range = `${new SortLaws(this.#document, from).range()}[OF refl, of a]`;
    const proof = this.#sort.kind === 'nat' ? 'simp' : `(intro ${this.fitting()}; linarith)`;
    const rest = ` "${statement}" for a :: ${from.name}\n  using ${range} by ${proof}`;
    return this.#document.lemma(`${this.#sort.name}_of_${from.name}`, rest);
  }

  #wrapped(): string {
    const sort = this.#sort as Wrapping;
    const { min, count } = bounds(sort);
    const { name: T } = sort;
    const statement = `Rep_${T} (to_${T} n) = (n - ${min}) mod ${count} + ${min}`;
    return this.#document.lemma(
      `Rep_to_${T}`,
      ` "${statement}" for n\n  unfolding to_${T}_def by (rule Abs_${T}_inverse) simp`,
    );
  }

  #quotients(): string {
    return this.#document.lemma('quotient_between', `
  fixes a b :: int
  assumes "0 < b"
  shows "0 ≤ a div b ∧ a div b ≤ a ∨ a ≤ a div b ∧ a div b < 0"
proof (cases "0 ≤ a")
  case True
  then show ?thesis using assms zdiv_mono2[of a 1 b] by (simp add: pos_imp_zdiv_nonneg_iff)
next
  case False
  then show ?thesis using assms zdiv_mono2_neg[of a 1 b] by (simp add: pos_imp_zdiv_neg_iff)
qed`); // prettier-ignore
  }

  #conversion(hint: string, from: Sort, statement: string, proof: string): string {
    const a = word('a');
    const [before, after] = [valueOf(from, a), valueOf(this.#sort, converted(from, this.#sort, a))];
    return this.#document.lemma(`${from.name}_to_${this.#sort.name}_${hint}`, `
  fixes a :: ${from.name} and p r :: int
  assumes "${before.text} = p" and "${after.text} = r"
  shows "${statement}"
  using assms ${proof}`); // prettier-ignore
  }

  /** Writes a lemma whose premises say that the terms have the integer values `p`, `q`, `r` and `s`. */
  #law(hint: string, terms: readonly string[], statement: string, proof: string): string {
    const sort = this.#sort;
    const shown = terms.map((text) => valueOf(sort, { text, priority: text.length > 1 ? 60 : 1000 }).text);
    return this.#document.lemma(`${sort.name}_${hint}`, `
  fixes a b :: ${sort.name} and p q r s t :: int
  assumes ${shown.map((text, i) => `"${text} = ${'pqrs'[i]}"`).join(' and ')}
  shows "${statement}"
${proof.startsWith('proof') ? proof : `  using assms ${proof}`}`); // prettier-ignore
  }
}
