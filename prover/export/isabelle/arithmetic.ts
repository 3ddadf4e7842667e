/** Each step of arithmetic becomes a lemma about variables, which keeps Isabelle's procedures out of the program's terms. */
import { sourcesOf } from '../../arithmetic/sources.ts';
import { polynomials, type Refutation, type Source as Constraint } from '../../trusted/kernel/index.ts';
import {
  COMPARISONS,
  equals,
  FALSE,
  forall,
  implies,
  operands,
  OPERATIONS,
} from '../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { indented } from './document.ts';
import { type Opened, writeLemma } from './lemmas.ts';
import { defined, fact } from './prelude.ts';
import { asIntegers, isRational, Refuter } from './refutations.ts';
import { type Scene, type Source, withAttribute } from './scene.ts';
import { SortLaws } from './sort-laws.ts';
import { sortOf, type Wrapping } from './sorts.ts';
import { Values } from './values.ts';

const OWN: readonly (string | undefined)[] = [...OPERATIONS, ...COMPARISONS, 'convert', '='];
/** How many case splits `linarith` is trusted to make, on subtractions of natural numbers and on disequalities. */
const MOST_SPLITS = 4;

/** A lemma, and what its variables stand for. */
export interface Generalised {
  readonly source: Source;
  readonly statement: Term;
  readonly terms: readonly Term[];
}

/** Replaces what is not arithmetic by variables. */
class Generaliser {
  readonly variables = new Map<Term, Variable>();

  readonly general = (term: Term): Term => {
    if (term.kind === 'literal' || term === FALSE) return term;
    if (OWN.includes(headName(term))) return apply(headOf(term), argsOf(term).map(this.general));
    const { size } = this.variables;
    if (!this.variables.has(term))
      this.variables.set(term, variable(`${'xyzuvw'[size % 6]}${Math.floor(size / 6) || ''}`, term.type));
    return this.variables.get(term) as Variable;
  };

  lemma(scene: Scene, formula: Term, proof: (opened: Opened) => readonly string[]): Generalised {
    const variables = [...this.variables.values()];
    const statement = forall(variables, formula);
    const source = writeLemma(scene, { hint: 'arithmetic', statement, variables, proof });
    return { source, statement, terms: [...this.variables.keys()] };
  }
}

/** Whether the formula is linear arithmetic that `linarith` decides by itself. */
function isLinear(scene: Scene, formula: Term): boolean {
  const parts = [...subterms(formula)].filter((part) => scene.symbols.sort(part.type) || operands('=', part));
  const isNatural = (part: Term): boolean => part.type !== BOOL && sortOf(scene, part.type).kind === 'nat';
  const splits = parts.filter(
    (part) =>
      headName(part) === '=' ||
      (isNatural(part) && ['subtract', 'convert'].includes(headName(part) as string)),
  );
  const isPlain = (part: Term): boolean =>
    part.type === BOOL ||
    (sortOf(scene, part.type).kind !== 'wrapping' &&
      !['divide', 'modulo'].includes(headName(part) as string) &&
      (headName(part) !== 'multiply' ||
        (argsOf(part).some(({ kind }) => kind === 'literal') &&
          argsOf(part).every(({ kind }) => kind !== 'application'))));
  return splits.length <= MOST_SPLITS && parts.every(isPlain);
}

function block(start: string, lines: readonly string[]): readonly string[] {
  return [start, ...indented(lines), 'qed'];
}

/** The lemma takes the `premises`, and concludes the goal or else `False`. */
export function refutationLemma(
  scene: Scene,
  conclusion: Term,
  refutation: Refutation,
): Generalised & { readonly premises: readonly Term[] } {
  const sources = [...sourcesOf(refutation)];
  const premises = [...new Set(sources.flatMap(({ as, term }) => (as === 'hypothesis' ? [term] : [])))];
  const generaliser = new Generaliser();
  const { general } = generaliser;
  const formula = implies(
    premises.map(general),
    sources.some(({ as }) => as === 'goal') ? general(conclusion) : FALSE,
  );
  const lemma = generaliser.lemma(scene, formula, ({ printer, labels, conclusion }) => {
    if (isLinear(scene, formula) && isRational(scene.symbols, refutation)) {
      const using = labels.length > 0 ? `using ${labels.join(' ')} ` : '';
      return [`  ${using}${subterms(formula).has(FALSE) ? 'unfolding eq_False ' : ''}by linarith`];
    }
    const values = new Values(scene, printer);
    const label = ({ as, term }: Constraint): string =>
      as === 'goal' ? 'denial' : labels[premises.indexOf(term)];
    const lines = new Refuter(scene, values, label, general).lines(refutation);
    return block('proof (rule ccontr)', [
      `assume denial: "¬ ${printer.term(conclusion, { priority: 41 })}"`,
      ...values.lines,
      ...lines,
    ]);
  });
  return { ...lemma, premises };
}

/** `before = after`, where the two are the same as polynomials. */
export function ringLemma(scene: Scene, before: Term, after: Term): Generalised {
  const generaliser = new Generaliser();
  const [a, b] = [generaliser.general(before), generaliser.general(after)];
  return generaliser.lemma(scene, equals(a, b), ({ printer }) => {
    if (isLinear(scene, equals(a, b))) return ['  by linarith'];
    const values = new Values(scene, printer);
    const method = byValues(scene, values, a, b);
    return block('proof -', [...values.lines, `show ?thesis ${method}`]);
  });
}

function byValues(scene: Scene, values: Values, a: Term, b: Term): string {
  const { sum, scalar } = polynomials;
  const { type } = a.type === BOOL ? argsOf(a)[0] : a;
  const wraps = sortOf(scene, type).kind === 'wrapping' && (a.type !== BOOL || headName(a) === '=');
  if (!wraps && a.type !== BOOL)
    return `by (rule ${withAttribute(asIntegers(values, equals(a, b)), 'THEN iffD2')}) linarith`;
  const through = fact(scene.document, 'eq_through');
  if (!wraps) return `by (rule ${through}[OF ${asIntegers(values, a)} ${asIntegers(values, b)}]) linarith`;

  const gapOf = (sides: readonly Term[]): polynomials.Polynomial =>
    sum(polynomials.residueOf(scene.symbols, sides[0]), -1n, polynomials.residueOf(scene.symbols, sides[1]));
  /** The sides are equal just if the size of the sort divides `rest`. */
  const divides = (sides: readonly Term[], rest: polynomials.Polynomial): string => {
    const [p, q] = sides.map((side) => values.of(side));
    const written = `(${values.text(p.polynomial)}) - (${values.text(q.polynomial)})`;
    const congruence = values.congruence(type, written, sum(p.polynomial, -1n, q.polynomial), rest);
    return `${values.laws(type).multiple()}[OF ${p.fact} ${q.fact} ${congruence}]`;
  };
  if (a.type !== BOOL)
    return `by (rule ${withAttribute(divides([a, b], scalar(0n)), 'THEN iffD2')}) (rule dvd_0_right)`;
  const [first, second] = [argsOf(a), argsOf(b)];
  const { min, max } = sortOf(scene, type) as Wrapping;
  const isSame = [...sum(gapOf(first), -1n, gapOf(second)).values()].every(
    (c) => c % (max - min + 1n) === 0n,
  );
  const other = isSame
    ? divides(second, gapOf(first))
    : `trans[OF eq_commute ${divides(second.toReversed(), gapOf(first))}]`;
  return `by (rule ${through}[OF ${divides(first, gapOf(first))} ${other} refl])`;
}

/** `before = after`, where the two have no variables. */
export function evaluationLemma(scene: Scene, before: Term, after: Term): Generalised {
  const types = [before, ...argsOf(before)].map(({ type }) => type).filter((type) => type !== BOOL);
  const sorts = types.map((type) => sortOf(scene, type));
  const divides = ['divide', 'modulo'].includes(headName(before) as string) && sorts[0].kind !== 'nat';
  const facts = new Set([
    ...sorts.flatMap((sort) => new SortLaws(scene.document, sort).evaluation()),
    ...(divides ? [`${defined(scene.document, 'ediv')}_def`, `${defined(scene.document, 'emod')}_def`] : []),
  ]);
  const statement = equals(before, after);
  const proof = (): readonly string[] => [
    facts.size > 0 ? `  by (simp add: ${[...facts].join(' ')})` : '  by simp',
  ];
  return { source: writeLemma(scene, { hint: 'evaluation', statement, proof }), statement, terms: [] };
}

/** `below a b = (a < b ∧ 0 < b)` */
export function descentLemma(scene: Scene, before: Term, after: (general: Term) => Term): Generalised {
  const args = argsOf(before);
  const variables = args.map((arg, i) => variable('xy'[i], arg.type));
  const general = apply(headOf(before), variables);
  const sort = sortOf(scene, args[0].type);
  const facts = new SortLaws(scene.document, sort).evaluation();
  const statement = forall(variables, equals(general, after(general)));
  const proof = (): readonly string[] => [
    facts.length > 0 ? `  by (auto simp: ${facts.join(' ')})` : '  by linarith',
  ];
  return {
    source: writeLemma(scene, { hint: `${sort.name}_descent`, statement, proof }),
    statement,
    terms: args,
  };
}
