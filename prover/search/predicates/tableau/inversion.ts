/** Inversion on a branch: one case for each rule that may have derived an atom. */
import type { Derivation, Instance, Symbols } from '../../../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../../../trusted/logic/conjecture.ts';
import { equals, FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { induct } from '../../induction/principle.ts';
import { after, assume, by, DONE, fix, hypothesis } from '../../proofs.ts';
import type { Conversion, ENode } from '../../smt/egraph.ts';
import { toValue } from '../../smt/propagation.ts';
import { fitting, inversionScheme, isDecisive, isTelling } from '../../tactics/inversion.ts';
import { isAtom, isRecursive, recursiveAtoms, rulesOf } from '../atoms.ts';
import { isDomain } from '../domains.ts';
import type { Branch, Closed, Search } from './branch.ts';
import { INVERSION } from './tuning.ts';

/** How deep the constructors of an atom's arguments are looked at. */
const PATTERN_DEPTH = 4;

/** An atom, with each constructor that is known of its arguments. */
function withValues({ symbol, args }: ENode, depth: number = PATTERN_DEPTH): Term {
  const known = args.map((arg) =>
    arg.root.value && depth > 0 ? withValues(arg.root.value, depth - 1) : arg.term,
  );
  return apply(symbol, known);
}

export interface Inversion {
  readonly atom: ENode;
  /** How many rules fit it. */
  readonly cases: number;
  /** Inverting it and what comes of it is sure to end. */
  readonly isDecisive: boolean;
  /** What it adds to the depth. */
  readonly cost: number;
}

/** The true atoms that are equal to none of the `inverted`. Those with few cases come first, and then the latest. */
export function inversionsAmong(
  { context: { symbols } }: Branch,
  nodes: Iterable<ENode>,
  inverted: readonly ENode[],
): readonly Inversion[] {
  const isSame = (a: ENode, b: ENode): boolean =>
    a.symbol === b.symbol && a.args.every(({ root }, i) => root === b.args[i].root);
  return [...nodes]
    .filter(({ truth, term }) => truth && isAtom(symbols, term) && !isDomain(symbols, term))
    .filter((atom) => !inverted.some((other) => isSame(atom, other)))
    .map((atom): Inversion => ({ atom, ...prospectOf(symbols, withValues(atom)) }))
    .sort(
      (a, b) => a.cost - b.cost || a.atom.depth - b.atom.depth || a.cases - b.cases || b.atom.id - a.atom.id,
    );
}

type Prospect = Omit<Inversion, 'atom'>;

const prospects = new WeakMap<Symbols, Map<Term, Prospect>>();

/** A rule without recursion cannot keep an inversion from ending. */
function prospectOf(symbols: Symbols, atom: Term): Prospect {
  const known = prospects.get(symbols) ?? new Map<Term, Prospect>();
  prospects.set(symbols, known);
  if (!known.has(atom)) {
    const [rules, tells] = [fitting(symbols, atom), isTelling(symbols, atom)];
    const recurring = rules.filter((rule) => recursiveAtoms(symbols, rule).length > 0);
    const ends = recurring.length === 0 ? tells || rules.length <= 1 : isDecisive(symbols, atom, recurring);
    const cost = ends ? 0 : isRecursive(symbols, atom) && !tells ? INVERSION.open : INVERSION.telling;
    known.set(atom, { cases: rules.length, isDecisive: ends, cost });
  }
  return known.get(atom) as Prospect;
}

/** The premises of a rule have the given depth. */
export function invert(branch: Branch, atom: ENode, depth: number, search: Search): Closed | undefined {
  const { context, graph, nextBit: bit } = branch;
  const constant = headOf(atom.term) as Constant;
  const cases = new Map<number, { readonly variables: readonly Variable[]; readonly closed: Closed }>();
  for (const [index, { conclusion }] of rulesOf(context.symbols, constant).entries()) {
    if (headName(conclusion) !== constant.name) continue;
    const formula = context.theory
      .rules([])
      .instance({ fact: { kind: 'introduction', constant, index } }, [], []);
    const rule = openUp(formula, new Names(branch.variables));
    const closed = branch.inCase(() => {
      const first = graph.nodes.length;
      branch.introduce(rule.variables);
      for (const [i, pattern] of argsOf(rule.conclusion).entries())
        branch.assume(equals(pattern, atom.args[i].term), TRUE, depth);
      const clash = branch.clash();
      if (clash) return clash;
      const values = rule.variables.flatMap((each): Conversion[] => {
        const from = graph.find(each);
        return from && from.root.oldest.id < first ? [{ from, to: from.root.oldest }] : [];
      });
      for (const { from } of values) graph.push(branch.applications.replaced, from);
      for (const premise of rule.premises) assumeAt(branch, premise, values, depth);
      return search();
    });
    if (!closed || (closed.levels & bit) === 0n) return closed;
    cases.set(index, { variables: rule.variables, closed });
  }
  const [holds, scheme] = [toValue(atom), inversionScheme(context, atom.term, branch.variables)];
  const write = (): Derivation => {
    const proved = induct(context, { scheme, hypotheses: [], conclusion: FALSE }, [], (each) => {
      const { variables, closed } = cases.get(each.index) ?? { variables: each.variables };
      const { premises } = openUp(variables.reduce(bodyAt, each.formula));
      const rest = closed ? { ...DONE, proof: closed.write() } : DONE;
      return after([...variables.map(fix), ...premises.map(assume)], rest);
    });
    return { rule: 'have', instance: branch.writer.instance(holds), next: proved?.proof as Derivation };
  };
  const levels = [...cases.values()].reduce((all, { closed }) => all | closed.levels, 0n);
  return { levels: (levels & ~bit) | graph.explain(holds), write };
}

/** Assumes a premise in terms of what its variables are known to be, so that it speaks as the rest of the branch does. */
function assumeAt(branch: Branch, premise: Term, values: readonly Conversion[], depth: number): void {
  const { graph } = branch;
  const conversions = values.filter(({ from }) => premise.variables.includes(from.term as Variable));
  if (conversions.length === 0) return void branch.assume(premise, TRUE, depth);
  const pairs = conversions.map(({ from, to }) => [from.term as Variable, to.term] as const);
  const formula = substitute(premise, new Map(pairs));
  const conclude = (): Instance => {
    const substituted = pairs.reduceRight(
      (next, [variable, value]): Derivation => ({ rule: 'substitute', variable, value, next }),
      by(hypothesis(formula)).proof,
    );
    const proof = conversions.reduceRight(
      (next, each): Derivation => ({ rule: 'have', instance: branch.writer.instance(each), next }),
      substituted,
    );
    return { fact: { kind: 'claim', formula, proof } };
  };
  const node = graph.add(formula, depth);
  graph.merge(node, graph.true, { kind: 'inference', conversions, conclude });
  graph.push(branch.roots, node);
}
