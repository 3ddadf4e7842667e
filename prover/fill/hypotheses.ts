/** How a case of an induction names its assumptions. */
import { match } from '../search/matching.ts';
import { operands, TRUE } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import { subterms, type Variable } from '../trusted/logic/terms.ts';
import type { Case } from './cases.ts';
import type { Direct } from './direct.ts';
import type { Scope } from './kits.ts';
import { quoted } from './layout.ts';
import type { Names } from './phrasing.ts';
import type { Setting, Tool } from './setting.ts';
import { allSplits, allUses, type Lemma, type Sketch } from './sketch.ts';

/** The assumptions of a case. Its induction hypotheses are given at their instances, if the simplifier would not find those. */
export function factsOf(
  { name, variables, sketch, hypotheses, hasPremises }: Case,
  { scheme, values }: Direct,
  names: Names,
  lemma: Lemma,
  setting: Setting,
): Omit<Scope, 'names'> {
  const { phrasing } = setting;
  const general = [...scheme.arbitrary, ...(scheme.bounded?.flatMap(({ variables }) => variables) ?? [])];
  const major = scheme.major && substitute(scheme.major, values);
  const premises = lemma.premises.filter((each) => each !== major);
  const bounds = scheme.bounded?.map((each) => substitute(each, values)) ?? [];
  const order = [
    ...new Set([...bounds, ...premises, lemma.conclusion].flatMap((each) => phrasing.variablesIn(each))),
  ].flatMap((each) => general.find((own) => values.get(own) === each) ?? []);
  const uses = allUses(sketch).filter((use) => use.kind === 'hypothesis');
  const isFound =
    isRewriteRule(
      lemma,
      setting,
      order.map((each) => values.get(each) as Variable),
    ) &&
    !scheme.bounded &&
    !allSplits(sketch).some(
      ({ term, waiting }) =>
        waiting.length > 0 && variables.includes(term as Variable) && term.type === scheme.subjects[0]?.type,
    );
  const isFollowed = uses.every((use) => order.every((each) => use.values?.has(each)));
  const isWritable = uses.every((use) =>
    order.every((each) =>
      use.values?.get(each)?.variables.every((own) => names.has(own) || fieldsIn(sketch).includes(own)),
    ),
  );
  if (order.length === 0 || uses.length === 0 || isFound || !hypotheses || !isFollowed || !isWritable)
    return { facts: [quoted(name)] };
  const fact = (suffix: string): string => quoted(`${name}.${suffix}`);
  return {
    facts: [...(hasPremises ? [fact('hyps')] : []), ...(premises.length > 0 ? [fact('prems')] : [])],
    hypothesis: (use): Tool => ({
      kind: 'instance',
      name: fact(hypotheses),
      terms: order.map((each) => use.values?.get(each)),
      otherwise: 'fact',
    }),
  };
}

/** Whether the simplifier finds the values of these variables in an induction hypothesis by its left side. */
function isRewriteRule(
  { premises, conclusion }: Lemma,
  { definitions, orientation }: Setting,
  variables: readonly Variable[],
): boolean {
  const [left = conclusion, right = TRUE] = operands('=', conclusion) ?? [];
  const others = [right, ...premises].flatMap((each) => [...subterms(each)]);
  return (
    definitions.entityOf(left)?.meaning.kind === 'function' &&
    !orientation.hasArithmetic(left) &&
    variables.every((each) => left.variables.includes(each)) &&
    !others.some((each) => match(left, each, variables, { terms: new Map() }))
  );
}

function fieldsIn({ splits }: Sketch): readonly Variable[] {
  return splits.flatMap(({ branches }) =>
    branches.flatMap(({ fields, sketch }) => [...fields, ...fieldsIn(sketch)]),
  );
}
