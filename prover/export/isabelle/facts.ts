/** The kernel's facts about a definition, as facts of the theory. Where Isabelle states one otherwise, a lemma leads from its form to ours. */
import { type FunctionEntry, terminationOf, type TheoryFact } from '../../trusted/kernel/index.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { substituteTypes } from '../../trusted/logic/substitution.ts';
import type { Constant } from '../../trusted/logic/terms.ts';
import { typeSubstitution } from '../../trusted/logic/types.ts';
import { Unexportable } from './document.ts';
import { domainInduction, domainIntroduction } from './domains.ts';
import { entryOf, isTotal, withoutLets } from './functions.ts';
import { datatypeInduction, measureInduction, predicateInduction } from './inductions.ts';
import { writeLemma } from './lemmas.ts';
import { defined } from './prelude.ts';
import type { Scene, Source } from './scene.ts';
import { functionOfDomain, type Group } from './vocabulary.ts';
import { caseEquations, statementOf } from './statements.ts';

export function sourceOf(scene: Scene, fact: Exclude<TheoryFact, { kind: 'lemma' }>): Source {
  if (fact.kind === 'datatype-induction') return datatypeInduction(scene, fact);
  if (fact.kind === 'measure-induction') return measureInduction(scene, fact);
  const entry = scene.symbols.entry(fact.constant.name) as FunctionEntry & Parameters<typeof constantOf>[0];
  const source = generalSource(scene, { ...fact, constant: constantOf(entry) });
  const types = typeSubstitution(entry.typeParams, fact.constant.typeArgs);
  return { ...source, needs: source.needs.map((formula) => substituteTypes(formula, types)) };
}

/** Isabelle's counterpart of a fact about a constant that is at its own type parameters. */
function generalSource(scene: Scene, fact: Extract<TheoryFact, { constant: Constant }>): Source {
  const { name } = fact.constant;
  const isDomain = functionOfDomain(scene, name) !== undefined;
  switch (fact.kind) {
    case 'equation':
      return scene.groups.has(name) ? equation(scene, fact) : connective(scene, fact);
    case 'tail-equation':
      throw new Unexportable(
        'it unfolds a tail recursion outside its domain, which function no longer allows',
      );
    case 'choice':
      return writeLemma(scene, {
        hint: 'choice',
        statement: statementOf(scene, fact),
        proof: ({ labels }) => [
          `  using ${labels[0]} unfolding ${scene.constants.get(name)?.name}_def by (rule someI)`,
        ],
      });
    case 'introduction': {
      if (isDomain) return domainIntroduction(scene, fact);
      const { stem, variables } = scene.groups.get(name) as Group;
      return { name: `${stem}.intros(${fact.index + 1})`, parameters: variables[fact.index], needs: [] };
    }
    case 'rule-induction':
      return isDomain ? domainInduction(scene, fact) : predicateInduction(scene, fact);
    case 'recursion-induction':
      return domainInduction(scene, fact);
  }
}

/** An equation of `and`, `let` or the like as a lemma. The kernel defines these as functions, and Isabelle does not. */
function connective(scene: Scene, fact: TheoryFact & { readonly kind: 'equation' }): Source {
  const { name } = fact.constant;
  const hint = `${{ and: 'conj', or: 'disj', implies: 'imp', not: 'not' }[name] ?? name}_${['and', 'or', 'implies', 'not'].includes(name) ? ['False', 'True'][fact.index] : 'unfolded'}`;
  const definition =
    name === 'seq' ? `${defined(scene.document, 'seq')}_def` : name === 'let' ? 'Let_def' : undefined;
  return writeLemma(scene, {
    hint,
    statement: statementOf(scene, fact),
    proof: () => [definition ? `  unfolding ${definition} by (rule refl)` : 'by blast'],
  });
}

function equation(scene: Scene, fact: TheoryFact & { readonly kind: 'equation' }): Source {
  const {
    constant: { name },
    index,
  } = fact;
  const { definition, clauses, group: recursive } = entryOf(scene, name);
  const { command, variables } = scene.groups.get(name) as Group;
  const own = scene.constants.get(name)?.name as string;
  const lemma = { hint: `${own}_${index + 1}`, statement: statementOf(scene, fact) };
  if (command === 'definition' && clauses.length === 1)
    return { name: `${own}_def`, parameters: variables[0], needs: [] };
  if (command === 'definition') {
    const facts = [`${own}_def`, ...caseEquations(scene, [definition.body])].join(' ');
    return writeLemma(scene, { ...lemma, proof: () => [`  unfolding ${facts} by (rule refl)`] });
  }
  const isGuarded = !scene.theory.terminates(name) && command === 'function';
  const isDirect = isGuarded || isTotal(scene, name);
  const given = `${own}.${isGuarded || !isDirect ? 'psimps' : 'simps'}(${index + 1})`;
  const hasLets = withoutLets(clauses[index].body, recursive) !== clauses[index].body;
  const earlier = recursive
    .slice(0, Math.max(0, recursive.indexOf(name)))
    .flatMap((member) => entryOf(scene, member).clauses);
  if (isDirect && !hasLets) return { name: given, parameters: variables[earlier.length + index], needs: [] };
  return writeLemma(scene, {
    ...lemma,
    proof: ({ labels, cite }) => {
      const guard = isDirect
        ? labels
        : [cite(scene.terminations.get(name) as Source, terminationOf(definition))];
      const attributes = [...guard.map((each) => `OF ${each}`), ...(hasLets ? ['unfolded Let_def'] : [])];
      return [`  ${hasLets ? 'unfolding Let_def ' : ''}by (rule ${given}[${attributes.join(', ')}])`];
    },
  });
}
