/** The lemmas proved so far, and the rewrite rules that they give. */
import type { Assumed, Derivation, Instance, Theorem, Theory } from '../trusted/kernel/index.ts';
import { type Conjecture, openUp } from '../trusted/logic/conjecture.ts';
import { FALSE, operands, TRUE } from '../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../trusted/logic/substitution.ts';
import { argsOf, headName, type Term } from '../trusted/logic/terms.ts';
import type { TypeVariable } from '../trusted/logic/types.ts';
import type { Solver } from '../arithmetic/solver.ts';
import { citations } from './citations.ts';
import { denied } from './conjecture.ts';
import { LAWS, proveLaw, SIMPLIFICATIONS } from './laws.ts';
import { isRestart, type TermOrder } from './order.ts';

export interface Lemma {
  readonly theorem: Theorem;
  readonly proof: Derivation;
}

/** `left` may be replaced by `right` where the premises hold. */
export interface RewriteRule extends Conjecture {
  readonly statement: Term;
  readonly typeParams: readonly TypeVariable[];
  readonly left: Term;
  readonly right: Term;
  /** How the conclusion gives the replacement. A `bound` replaces nothing, and tells arithmetic about `left`. */
  readonly use: 'forwards' | 'backwards' | 'known' | 'bound';
  /** The rule does not always make a term smaller (`x + y = y + x`), and applies only where it does. */
  readonly ordered: boolean;
  /** It starts a loop from constants, and does not apply to the calls that it gives. */
  readonly restarts?: true;
}

/** What a kernel has made of a derivation, and from how many other theorems. */
interface Checked {
  readonly theorem: Theorem;
  readonly citations: number;
}

const checked = new WeakMap<Theory, WeakMap<Derivation, Checked>>();

export class LemmaBase {
  readonly #theory: Theory;
  readonly #order: TermOrder;
  readonly #solver: Solver;
  readonly #lemmas = new Map<Term, Lemma>();
  readonly #axioms = new Map<Term, Theorem>();
  readonly #laws = new Map<Term, Theorem>();
  readonly #rules: Index = new Map((simplifications ??= indexSimplifications()));
  readonly #bounds: Index = new Map();
  readonly #withheld: Term[] = [];

  constructor(theory: Theory, order: TermOrder, solver: Solver) {
    this.#solver = solver;
    this.#theory = theory;
    this.#order = order;
  }

  /** Grows with each lemma, after which old normal forms may be normal no more. */
  get version(): number {
    return this.#lemmas.size;
  }

  get statements(): readonly Term[] {
    return [...this.#lemmas.keys(), ...this.#axioms.keys()];
  }

  /** The assumption that a formula was added as, if it is one. */
  assumption(statement: Term): Assumed | undefined {
    return this.#axioms.get(statement)?.assumptions[0];
  }

  get(statement: Term): Lemma | undefined {
    return this.#lemmas.get(statement);
  }

  rulesFor(term: Term): readonly RewriteRule[] {
    const rules = this.#rules.get(headName(term)) ?? [];
    return this.#withheld.length === 0
      ? rules
      : rules.filter((rule) => !this.#withheld.includes(rule.statement));
  }

  boundsFor(atom: Term): readonly RewriteRule[] {
    return (this.#bounds.get(headName(atom)) ?? []).filter(
      (rule) => !this.#withheld.includes(rule.statement),
    );
  }

  /** Keeps a lemma from rewriting for a while, so that it does not simplify its own instance away. */
  withholding<T>(statement: Term, work: () => T): T {
    this.#withheld.push(statement);
    try {
      return work();
    } finally {
      this.#withheld.pop();
    }
  }

  /** The theorems that a derivation cites. */
  cited(proof: Derivation): readonly Theorem[] {
    const statements = citations(proof).flatMap((fact) => (fact.kind === 'lemma' ? [fact.statement] : []));
    return [...new Set(statements)].flatMap((statement) => this.#theorem(statement) ?? []);
  }

  /** The lemmas under a derivation, each after those that it uses. The laws of logic are not among them. */
  support(proof: Derivation): readonly Lemma[] {
    const [entered, found] = [new Set<Lemma>(), new Set<Lemma>()];
    const visit = (derivation: Derivation): void => {
      for (const { statement } of this.cited(derivation)) {
        const lemma = this.#lemmas.get(statement);
        // A lemma that restates the axiom it was proved from seems to cite itself.
        if (!lemma || entered.has(lemma)) continue;
        entered.add(lemma);
        visit(lemma.proof);
        found.add(lemma);
      }
    };
    visit(proof);
    return [...found];
  }

  /** Has the kernel check a derivation, and keeps the result. */
  add(statement: Term, proof: Derivation): Lemma {
    const lemma = { theorem: this.#checked(statement, proof), proof };
    if (this.#lemmas.has(statement)) return this.#lemmas.get(statement) as Lemma;
    this.#lemmas.set(statement, lemma);
    for (const direction of this.#directions(openUp(statement).conclusion)) this.#index(statement, direction);
    return lemma;
  }

  /** Like `add`, for a lemma that derivations may cite but that is to rewrite nothing. */
  keep(statement: Term, proof: Derivation): void {
    if (this.#lemmas.has(statement)) return;
    this.#lemmas.set(statement, { theorem: this.#checked(statement, proof), proof });
  }

  /** Lets a kept equation rewrite from left to right, whatever the order says. */
  rewriteBy(statement: Term): void {
    const [left, right] = argsOf(openUp(statement).conclusion);
    this.#index(statement, { left, right, use: 'forwards', ordered: false });
  }

  /** Adds a lemma of another base of the same theory. Those under it are only kept. */
  adopt(other: LemmaBase, { theorem, proof }: Lemma): void {
    for (const each of other.support(proof)) this.keep(each.theorem.statement, each.proof);
    this.add(theorem.statement, proof);
  }

  /** Lets proofs use a formula, and so rest on it. */
  assume(assumed: Assumed): void {
    const { formula } = assumed;
    this.#axioms.set(formula, this.#theory.assume(assumed));
    for (const direction of this.#directions(openUp(formula).conclusion)) this.#index(formula, direction);
  }

  /** A borrowed derivation comes to each attempt at each property, and the kernel that they share checks it once. */
  #checked(statement: Term, proof: Derivation): Theorem {
    const cited = this.cited(proof);
    const known = checked.get(this.#theory) ?? new WeakMap<Derivation, Checked>();
    checked.set(this.#theory, known);
    const earlier = known.get(proof);
    if (earlier?.theorem.statement === statement && earlier.citations === cited.length)
      return earlier.theorem;
    const theorem = this.#theory.prove(statement, proof, cited);
    // Another attempt may not have the same axioms.
    if (theorem.assumptions.length === 0) known.set(proof, { theorem, citations: cited.length });
    return theorem;
  }

  #theorem(statement: Term): Theorem | undefined {
    if (!LAWS.includes(statement)) return this.#lemmas.get(statement)?.theorem ?? this.#axioms.get(statement);
    if (!this.#laws.has(statement)) this.#laws.set(statement, proveLaw(this.#theory, statement));
    return this.#laws.get(statement);
  }

  #directions(conclusion: Term): readonly Direction[] {
    const known: Direction = { left: conclusion, right: TRUE, use: 'known', ordered: false };
    const sides = operands('=', conclusion);
    if (this.#solver.understands(conclusion) && (!sides || denied(conclusion)))
      return this.#asBounds(conclusion);
    if (!sides) return [known];
    if (denied(conclusion)) return [{ left: sides[0], right: FALSE, use: 'forwards', ordered: false }];
    const both = [
      { left: sides[0], right: sides[1], use: 'forwards' },
      { left: sides[1], right: sides[0], use: 'backwards' },
    ] as const;
    const usable = both.filter(({ left }) =>
      ['function', 'unspecified'].includes(this.#theory.symbols.headEntry(left)?.kind as string),
    );
    const restart = usable.find(({ left, right }) => isRestart(left, right));
    if (restart) return [{ ...restart, ordered: false, restarts: true }];
    const decreasing = usable.find(({ left, right }) => this.#order.alwaysGreater(left, right));
    if (decreasing) return [{ ...decreasing, ordered: false }];
    if (this.#solver.understands(conclusion))
      return [...this.#asBounds(conclusion), ...usable.map((d) => ({ ...d, ordered: true }))];
    return [known, ...usable.map((direction) => ({ ...direction, ordered: true }))];
  }

  /** Files a comparison under its greatest atoms: arithmetic draws on it where one of those occurs. */
  #asBounds(conclusion: Term): readonly Direction[] {
    const atoms = this.#solver
      .atomsOf(conclusion)
      .filter((atom) => this.#theory.symbols.headEntry(atom)?.kind !== 'primitive');
    const greatest = atoms.filter((atom) => !atoms.some((other) => this.#order.alwaysGreater(other, atom)));
    return greatest.map((left) => ({ left, right: left, use: 'bound', ordered: false }));
  }

  #index(statement: Term, direction: Direction): void {
    file(direction.use === 'bound' ? this.#bounds : this.#rules, statement, direction);
  }
}

/** Rules, by the name at the head of their left sides. */
type Index = Map<string | undefined, readonly RewriteRule[]>;

function file(index: Index, statement: Term, direction: Direction): void {
  const name = headName(direction.left);
  if (name === undefined) return;
  const rule = { ...openUp(statement), ...direction, statement, typeParams: typeVariablesOf(statement) };
  index.set(name, [...(index.get(name) ?? []), rule]);
}

/** The rules of propositional logic, which every base starts with. */
let simplifications: Index | undefined;

function indexSimplifications(): Index {
  const index: Index = new Map();
  for (const statement of SIMPLIFICATIONS) {
    const [left, right] = operands('=', openUp(statement).conclusion) as readonly Term[];
    file(index, statement, { left, right, use: 'forwards', ordered: false });
  }
  return index;
}

type Direction = Pick<RewriteRule, 'left' | 'right' | 'use' | 'ordered' | 'restarts'>;

/** The instance of a lemma at some terms, with its type variables left as they are. */
export function cite(statement: Term, terms: readonly Term[]): Instance {
  return { fact: { kind: 'lemma', statement, types: typeVariablesOf(statement) }, terms };
}
