/** The facts that bear on a goal: lemmas at its types, the equations of its functions and the rules of its predicates. */
import type { Fact, Symbols } from '../../trusted/kernel/index.ts';
import { substituteTypes, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { type Constant, headName, subterms, type Term } from '../../trusted/logic/terms.ts';
import { type Type, typeSubstitution, type TypeVariable } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { match } from '../matching.ts';
import { inventedIn } from '../termination/sizes.ts';
import { FIRST_ORDER } from '../tuning.ts';

export function formulaOf({ theory }: Context, fact: Fact): Term {
  if (fact.kind !== 'lemma') return theory.rules([]).instance({ fact }, [], []);
  return substituteTypes(fact.statement, typeSubstitution(typeVariablesOf(fact.statement), fact.types));
}

export function definingFacts({ symbols, theory }: Context, constant: Constant): readonly Fact[] {
  const entry = symbols.headEntry(constant);
  if (entry?.kind === 'unspecified' && entry.isChoice) return [{ kind: 'choice', constant }];
  if (entry?.kind === 'predicate')
    return entry.rules.flatMap(({ conclusion }, index) =>
      headName(conclusion) === constant.name ? [{ kind: 'introduction', constant, index } as const] : [],
    );
  if (entry?.kind !== 'function' || !theory.terminates(entry.name)) return [];
  const { clauses } = entry;
  const size = clauses.reduce((sum, { body }) => sum + body.size, 0);
  return size > FIRST_ORDER.definitionSize
    ? []
    : clauses.map((_, index) => ({ kind: 'equation', constant, index }));
}

/** At most so many lemmas that share a constant with the goal, those first that bring in the fewest others. */
export function lemmasAbout(context: Context, present: readonly Constant[], most: number): readonly Fact[] {
  const { symbols, lemmas, effort } = context;
  const names = new Set(present.map(({ name }) => name));
  const ranked = lemmas.statements.flatMap((statement) => {
    effort.spend(1);
    const own = vocabularyOf(symbols, statement);
    const shared = own.filter(({ name }) => names.has(name));
    const isAxiom = lemmas.assumption(statement) !== undefined;
    if ((shared.length === 0 && !isAxiom) || inventedIn(statement).length > 0) return [];
    const rank = shared.length === 0 ? 0 : shared.length / own.length + Number(isAxiom);
    return typingsOf(shared, present).map((typing) => {
      const types = typeVariablesOf(statement).map((type) => typing.get(type) ?? type);
      return { rank, fact: { kind: 'lemma', statement, types } as const };
    });
  });
  return ranked
    .sort((a, b) => b.rank - a.rank)
    .slice(0, most)
    .map(({ fact }) => fact);
}

const vocabularies = new WeakMap<Symbols, Map<Term, readonly Constant[]>>();

/** The functions, predicates and unspecified constants that are left of a term when its abbreviations are unfolded. */
function vocabularyOf(symbols: Symbols, term: Term): readonly Constant[] {
  const known = vocabularies.get(symbols) ?? new Map<Term, readonly Constant[]>();
  vocabularies.set(symbols, known);
  const found =
    known.get(term) ??
    [...subterms(term)].flatMap((part): readonly Constant[] => {
      const entry = part.kind === 'constant' ? symbols.entry(part.name) : undefined;
      if (
        part.kind !== 'constant' ||
        !['function', 'predicate', 'unspecified'].includes(entry?.kind as string)
      )
        return [];
      if (entry?.kind !== 'function' || entry.group.length > 0 || entry.clauses.length > 1) return [part];
      const { typeParams, body } = entry.definition;
      return vocabularyOf(symbols, substituteTypes(body, typeSubstitution(typeParams, part.typeArgs)));
    });
  known.set(term, [...new Set(found)]);
  return known.get(term) as readonly Constant[];
}

type Typing = Map<TypeVariable, Type>;

/** The types at which a lemma's constants are among those of the goal. One that fits none under a typing is passed over. */
function typingsOf(own: readonly Constant[], present: readonly Constant[]): readonly Typing[] {
  let typings: readonly Typing[] = [new Map()];
  for (const constant of own) {
    typings = typings.flatMap((typing) => {
      const extended = present.flatMap((other) => {
        if (other.name !== constant.name) return [];
        const types = new Map(typing);
        return match(constant, other, [], { terms: new Map(), types }) ? [types] : [];
      });
      return extended.length > 0 ? extended : [typing];
    });
  }
  return typings.slice(0, FIRST_ORDER.typings);
}
