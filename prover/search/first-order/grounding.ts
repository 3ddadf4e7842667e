/** Reads a refutation as Herbrand's theorem does: as the ground instances that it takes of the quantified formulas. */
import { bodyAt } from '../../trusted/logic/conjecture.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import type { Guide } from '../smt/guidance.ts';
import type { Clause } from './clauses.ts';
import type { Note } from './clausifier.ts';
import type { Encoding, Origin } from './encoding.ts';
import type { Resolver } from './resolver.ts';
import type { Tree, Values } from './trees.ts';

/** The hypotheses that a refutation uses, and the steps that lead from them to a contradiction. */
export function guideFrom(
  context: Context,
  encoding: Encoding,
  resolver: Resolver,
  empty: Clause,
): { readonly hypotheses: ReadonlySet<Term>; readonly guide: Guide } {
  const hypotheses = new Set<Term>();
  const instances = new Map<Term, Guide['instances'][number]>();
  const visited = new Map<Clause, Set<string>>();
  const any = ({ type }: Tree | Term): Term => resolver.anyOf(type);
  const ground = (tree: Tree, values: Values): Tree =>
    encoding.forest.substitute(tree, (variable) => values[variable.index] ?? encoding.treeOf(any(variable)));

  function visit(clause: Clause, given: Values): void {
    const values = clause.at((variable) => ground(variable, given)).values as Values;
    const [seen, key] = [visited.get(clause) ?? new Set<string>(), values.map((tree) => tree?.id).join()];
    if (seen.has(key)) return;
    visited.set(clause, seen.add(key));
    context.effort.spend(1);
    const origin = encoding.origins.get(clause);
    if (origin) return read(clause, origin, values);
    for (const premise of clause.premises)
      visit(premise.clause, premise.values?.map((tree) => tree && ground(tree, values)) ?? values);
  }

  function read(clause: Clause, { input, unknowns }: Origin, values: Values): void {
    const termOf = (tree: Tree): Term => encoding.termOf(ground(tree, values), any);
    const valueOf = (v: Variable): Term => (unknowns.has(v) ? termOf(unknowns.get(v) as Tree) : any(v));
    const closed = (term: Term): Term => resolver.instance(term, valueOf);
    // The clause writes each tuple with its fields, so the proof has to take it apart.
    const takeApart = (tree: Tree): void => {
      if (tree.operator?.selects) resolver.resolve(termOf(tree));
      if (tree.operator?.kind !== 'opaque') tree.args.forEach(takeApart);
    };
    for (const { left, right } of clause.literals)
      [left, right].forEach((side) => takeApart(ground(side, values)));
    for (const note of input.notes) follow(note, closed);
  }

  function follow(note: Note, closed: (term: Term) => Term): void {
    if (note.kind === 'hypothesis') hypotheses.add(note.formula);
    else if ('terms' in note) {
      const terms = note.terms.map(closed);
      const [general, fact] = note.kind === 'fact' ? [note.formula, note.fact] : [closed(note.universal)];
      const formula = terms.reduce(bodyAt, general);
      instances.set(implies([general], formula), { general, fact, terms });
    } else {
      const term = closed(note.term);
      if (note.kind === 'split' && context.symbols.headEntry(term)?.kind !== 'constructor')
        resolver.fieldsOf(term);
    }
  }

  visit(empty, []);
  return {
    hypotheses,
    guide: { instances: [...instances.values()], witnesses: resolver.witnesses, splits: resolver.fields },
  };
}
