/** The induction for a statement that has a part for each of some mutual types, functions or predicates. */
import type { Entity } from '../languages/isabelle/entities.ts';
import { conjuncts } from '../trusted/logic/formulas.ts';
import type { Variable } from '../trusted/logic/terms.ts';
import type { Claim } from './claims.ts';
import type { Definitions } from './definitions.ts';
import { allUses, type Induction, merged, type Sketch, type Use } from './sketch.ts';

export interface Simultaneous {
  readonly method: string;
  /** That of all the cases. */
  readonly sketch: Sketch;
}

/** Undefined unless the proof is one such induction, and the parts stand in the order of the definitions. */
export function simultaneousOf(
  claim: Claim,
  whole: Sketch,
  definitions: Definitions,
): Simultaneous | undefined {
  const { lemma, names, isSeveral } = claim;
  const inductionOf = (use: Use): Induction | undefined =>
    use.kind === 'lemma' ? use.lemma.induction : undefined;
  const uses = allUses(whole).filter((use) => use.kind === 'lemma' && inductionOf(use)?.isMutual) as (Use & {
    kind: 'lemma';
  })[];
  if (uses.length < 2 || uses.length !== conjuncts(lemma.conclusion).length || lemma.premises.length > 0)
    return undefined;
  const inductions = uses.map((use) => inductionOf(use) as Induction);
  const named = (
    pick: (induction: Induction) => readonly Variable[],
  ): readonly (readonly (string | undefined)[])[] =>
    uses.map(({ values }, i) => pick(inductions[i]).map((each) => names.get(values.get(each) as Variable)));
  const subjects = named(({ params }) => params);
  const general = named((each) => each.general).map((each) => each.filter((name) => name !== undefined));
  const { principle, cases } = inductions[0];
  const others = allUses(whole).filter((use) => !uses.includes(use as (typeof uses)[number]));
  const sketch = merged([{ uses: others, splits: [] }, ...cases.map((each) => each.sketch)]);
  const entity = 'constant' in principle ? definitions.entityOf(principle.constant) : undefined;
  if (entity?.meaning.kind === 'predicate')
    return isSeveral ? undefined : { method: `rule ${definitions.stemOf(entity)}.induct`, sketch };
  const rule = entity ? ruleOf(entity, definitions) : ruleOfTypes(inductions, definitions);
  if (subjects.flat().includes(undefined) || rule === undefined) return undefined;
  const listed = (parts: readonly (readonly (string | undefined)[])[]): string =>
    parts.map((each) => each.join(' ')).join(' and ');
  const arbitrary =
    isSeveral && general.every(({ length }) => length > 0) ? ` arbitrary: ${listed(general)}` : '';
  return {
    method: `${isSeveral ? 'induction' : 'induct_tac'} ${listed(subjects)}${arbitrary}${rule}`,
    sketch,
  };
}

function ruleOf(entity: Entity, definitions: Definitions): string | undefined {
  return definitions.keywordOf(entity) === 'primrec'
    ? undefined
    : ` rule: ${definitions.stemOf(entity)}.induct`;
}

/** Mutual datatypes bring their rule. For a type and the lists of it, the `primrec` that recurs over both does. */
function ruleOfTypes(inductions: readonly Induction[], definitions: Definitions): string | undefined {
  if (!inductions.some(({ params }) => params[0].type.name.startsWith('Main.'))) return '';
  const [{ conclusion }] = inductions;
  const group = definitions
    .reachedFrom([conclusion])
    .map((entity) =>
      definitions.keywordOf(entity) === 'primrec' && 'group' in entity.meaning ? entity.meaning.group : [],
    )
    .find(({ length }) => length === inductions.length);
  return group && ` rule: ${group.map(({ label }) => `${label}.induct`).join(' ')}`;
}
