/**
 * The kernel's domain of a function is Isabelle's `f_dom`. The two find the same calls under the same conditions, but
 * state them differently, and these lemmas say so without depending on the order of Isabelle's premises.
 */
import {
  type CaseTree,
  type FunctionEntry,
  type Rule,
  terminationOf,
  type TheoryFact,
} from '../../trusted/kernel/index.ts';
import { and, caseOf } from '../../trusted/logic/formulas.ts';
import { type Constant, lambda, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { instantiation } from './citations.ts';
import { indented } from './document.ts';
import { domainRules, entryOf, isNested, isTotal } from './functions.ts';
import { BINDER, tuple, word } from './layout.ts';
import { writeLemma } from './lemmas.ts';
import { fact as prelude } from './prelude.ts';
import { injected, newVariable, Printer } from './printer.ts';
import type { Scene, Source } from './scene.ts';
import { functionOfDomain, type Group } from './vocabulary.ts';
import { caseEquations, statementOf } from './statements.ts';

type About<Kind extends TheoryFact['kind']> = TheoryFact & {
  readonly kind: Kind;
  readonly constant: Constant;
};

interface Recursion {
  readonly group: Group;
  readonly entries: readonly FunctionEntry[];
  /** One for each clause of each function. */
  readonly rules: readonly Rule[];
  /** Definitions to unfold where calls are nested, as Isabelle's call relation then mentions its internal form of the functions. */
  readonly unfolded: readonly string[];
}

function recursionOf(scene: Scene, name: string): Recursion {
  const entries = entryOf(scene, name).group.map((member) => entryOf(scene, member));
  const [{ definition }] = entries;
  const rules = domainRules(scene, definition);
  const group = scene.groups.get(name) as Group;
  return {
    group,
    entries,
    rules,
    unfolded: isNested(scene, definition) ? group.members.map((member) => `${member.name}_def`) : [],
  };
}

/** For each member of a group, Isabelle's name for the predicate of its induction rule, and ours. */
export function predicatesOf({ members, command }: Group, own: readonly string[]): string {
  const isLettered = members.length === 1 || (command !== 'inductive' && members.length < 5);
  return instantiation(
    members.map(
      ({ hidden }, i) =>
        [isLettered ? 'PQRS'[i] : `P${i + 1}`, `${'λ_. '.repeat(hidden.length)}${own[i]}`] as const,
    ),
  );
}

/** A proof by a rule whose cases are, in order, the premises with these labels. */
export function byCases(
  rule: string,
  labels: readonly string[],
  method: (label: string, index: number) => string,
): readonly string[] {
  const cases = labels.flatMap((label, i) => [
    ...(i > 0 ? ['next'] : []),
    ...indented([`case prems: ${i + 1}`, `show ?case by (${method(label, i)})`]),
  ]);
  return [`proof (rule ${rule}, goal_cases)`, ...cases, 'qed'];
}

export function domainInduction(scene: Scene, fact: About<'rule-induction' | 'recursion-induction'>): Source {
  const name = functionOfDomain(scene, fact.constant.name) ?? fact.constant.name;
  const { group, entries, rules, unfolded } = recursionOf(scene, name);
  const { stem, members } = group;
  const index = entries.findIndex(({ definition }) => definition.name === name);
  const isGuarded = fact.kind === 'rule-induction';
  const isGiven = !isGuarded && isTotal(scene, name);
  if (isGiven && members.length === 1 && members[0].hidden.length === 0) {
    const parameters = ['P', ...entries[0].definition.params.map((_, i) => `a${i}`)];
    return { name: `${stem}.induct`, parameters, needs: [], isInduction: true, isRecursion: true };
  }
  return writeLemma(scene, {
    hint: `${members[index].name}_${isGuarded ? 'domain_' : ''}induct`,
    statement: statementOf(scene, fact),
    isInduction: true,
    proof: ({ printer, variables, labels, cite }) => {
      const predicates = predicatesOf(
        group,
        variables.map((v) => printer.name(v)),
      );
      const total = (): string =>
        cite(scene.terminations.get(name) as Source, terminationOf(entries[index].definition));
      const given = `${isGiven ? 'induct' : 'pinduct'}${members.length > 1 ? `(${index + 1})` : ''}`;
      const guard = isGiven ? '' : `, OF ${isGuarded ? labels.at(-1) : total()}`;
      const conditions = `erule asm_rl sym ${prelude(scene.document, 'not_if_False')}`;
      const descent = [
        'rule accp_downward[OF prems(1)]',
        ...unfolded.map((each) => `(unfold ${each})?`),
        `rule ${stem}_rel.intros`,
      ];
      const call = isGuarded
        ? `(rule prems(2-); ${conditions}) | ((${descent.join(', ')}); ${conditions})`
        : `rule prems; ${conditions}`;
      return byCases(`${stem}.${given}[${predicates}${guard}]`, labels.slice(0, rules.length), (label, i) =>
        rules[i].premises.length > 0 ? `rule ${label}; (intro allI impI)?; (${call})` : `rule ${label}`,
      );
    },
  });
}

export function domainIntroduction(scene: Scene, fact: About<'introduction'>): Source {
  const recursion = recursionOf(scene, functionOfDomain(scene, fact.constant.name) as string);
  const { lemma, equations } = callsLemma(scene, recursion);
  return writeLemma(scene, {
    hint: `${recursion.group.stem}_dom_${fact.index + 1}`,
    statement: statementOf(scene, fact),
    proof: ({ labels }) => {
      const unfold = equations.length > 0 ? `unfold ${equations.join(' ')}, ` : '';
      const using = labels.length > 0 ? `insert ${labels.join(' ')}, ` : '';
      return [
        `by (${using}rule accp.accI, erule ${lemma}[THEN mp], ${unfold}(assumption | rule conjI TrueI)+)`,
      ];
    },
  });
}

/** The arms of a case analysis on the one argument that Isabelle gives a group: a sum of tuples. */
export function byMember(
  { members }: Group,
  outer: Printer,
  params: readonly (readonly Variable[])[],
  body: (printer: Printer, member: number) => string,
): string {
  const arms = members.map(({ hidden }, i) => {
    const all = [...hidden.map((type) => newVariable('u', type)), ...params[i]];
    const printer = outer.with(all);
    const pattern = tuple(all.map((v) => word(`(${printer.name(v)} :: ${printer.type(v.type)})`)));
    return `${injected(i, members.length, pattern).text} ⇒ ${body(printer, i)}`;
  });
  return arms.join(' | ');
}

/** A lemma: given the premises of a clause's domain rule, each call in Isabelle's call relation is in the domain. */
function callsLemma(
  scene: Scene,
  { group, entries, rules, unfolded }: Recursion,
): { lemma: string; equations: readonly string[] } {
  const { document } = scene;
  const { stem, members } = group;
  let first = 0;
  const bodies = entries.map(({ tree, clauses }) => {
    const offset = (first += clauses.length) - clauses.length;
    const analysed = (node: CaseTree): Term =>
      node.kind === 'clause'
        ? and(rules[offset + node.index].premises)
        : caseOf(
            node.subject,
            node.branches.map(({ fields, tree: inner }) => lambda(fields, analysed(inner))),
            BOOL,
          );
    return analysed(tree);
  });
  const params = entries.map(({ definition }) => definition.params);
  const arms = byMember(group, new Printer(scene, group.typeVariables), params, (printer, i) =>
    printer.term(bodies[i], { priority: BINDER + 1 }),
  );
  const equations = [
    ...(members.length > 1 ? ['sum.case'] : []),
    ...(params.some((own, i) => own.length + members[i].hidden.length > 1) ? ['prod.case'] : []),
    ...(entries.some(({ tree }) => tree.kind === 'split') ? caseEquations(scene, bodies) : []),
  ];
  const unfold = [...new Set([...equations, ...unfolded])];
  const select = `erule asm_rl sym ${prelude(document, 'False_if_not')} | rule imp_refl ${prelude(document, 'selecting')}`;
  const lemma = document.lemma(`${stem}_calls`, `
  "${stem}_rel call args ⟹ (case args of ${arms}) ⟶ ${stem}_dom call" for call args
  by (erule ${stem}_rel.induct; ${unfold.length > 0 ? `(unfold ${unfold.join(' ')})?; ` : ''}((${select})+; fail))`); // prettier-ignore
  return { lemma, equations: [...new Set(equations)] };
}
