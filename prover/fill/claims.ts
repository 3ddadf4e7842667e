/** A lemma as it stands in the theory: the names that its proof may use, and the facts that it is given. */
import { splitArrows } from '../languages/inference/types.ts';
import type { Typed } from '../languages/isabelle/entities.ts';
import type { Span } from '../languages/isabelle/syntax/source.ts';
import { ownLaws } from '../languages/isabelle/translate/laws.ts';
import { freeIn } from '../languages/isabelle/translate/predicates.ts';
import { isSet, logicType } from '../languages/isabelle/translate/types.ts';
import { matchType } from '../search/matching.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { closure } from '../trusted/statement.ts';
import { commandAt } from './definitions.ts';
import { quoted } from './layout.ts';
import type { Names, Phrasing } from './phrasing.ts';
import { countsOf, type Entry, formOf, type Reading } from './reading.ts';
import { allUses, emptySketch, type Lemma } from './sketch.ts';
import { mentions, opened } from './terms.ts';
import { recastIn } from './traits.ts';

export interface Claim {
  /** With only the premises that it states itself. */
  readonly lemma: Lemma;
  /** Those of the free variables. */
  readonly names: Names;
  /** What `assumes` or `if` calls the first premises, and how many it has. */
  readonly assumed?: { readonly name: string; readonly count: number };
  /** The names of the assumptions of its locale and its classes. */
  readonly ambient?: readonly string[];
  /** What those and the laws of `Main`'s classes add to the traits of its statement. */
  readonly traits?: readonly string[];
  /** How many of the premises are written with `⟹` or assumed. The others are part of the conclusion. */
  readonly premises: number;
  /** It has several conclusions. */
  readonly isSeveral: boolean;
  readonly source?: Typed;
  /** Why no proof of it can be relied on. */
  readonly doubt?: string;
}

/** `proved` is the lemma as the kernel has it: after the laws and assumptions in force, and perhaps at other types. */
export function claimOf(
  { command, lemma: stated }: Entry,
  proved: Lemma,
  reading: Reading,
  phrasing: Phrasing,
): Claim {
  const { written, statement } = stated as NonNullable<Entry['lemma']>;
  const { formula } = written;
  const counts = countsOf(command);
  const { premises } = formOf(formula);
  const isOutside = ({ span }: Typed): boolean =>
    span.source !== command.keyword.source || span.start < command.keyword.start;
  const surrounding = premises.filter(isOutside);
  const ambient = [...ownLaws(written.scope, written.sorts()), ...surrounding];
  const labels = ambient.map(({ span }) => labelAt(span, reading));
  const laws = proved.premises.length - opened(closure(statement)).premises.length;
  const lemma = { ...proved, premises: proved.premises.slice(ambient.length + laws) };
  const free = freeIn(formula).flatMap(({ name, type }, i) => {
    const variable = lemma.variables.at(i);
    const { from, to } = splitArrows(type);
    if (variable && isSet(to)) phrasing.noteSet(variable, from.length);
    return variable && matchType(logicType(type), variable.type, { terms: new Map(), types: new Map() })
      ? [[variable, name] as const]
      : [];
  });
  const [name, count = 0] = counts.has('assumes')
    ? ['assms', counts.get('assumes')]
    : ['that', counts.get('if')];
  const whole = implies(proved.premises, proved.conclusion);
  const recast = recastIn(formula, whole);
  const invariants = [...reading.file.constants.types.values()].flatMap(
    ({ invariant }) => invariant?.name ?? [],
  );
  const doubts = [
    (counts.has('obtains') || counts.has('defines')) && 'its statement has “obtains” or “defines”',
    labels.includes(undefined) && 'an assumption of its locale or class has no name',
    (mentions(whole, (each) => invariants.includes(each)) ||
      reading.definitions
        .reachedFrom([whole])
        .some((each) => reading.definitions.keywordOf(each) === 'typedef')) &&
      'it is about a type that a typedef defines',
    recast &&
      `the prover has its own definition of ${recast.label}, which Isabelle's automation does not follow`,
    laws > 0 &&
      allUses(proved.argument()?.sketch ?? emptySketch()).some(({ kind }) => kind === 'lemma') &&
      'its lemmas rest on the laws of one of Main’s classes',
  ];
  return {
    lemma,
    names: new Map(free),
    assumed: count > 0 ? { name, count } : undefined,
    ambient: [...new Set(labels.flatMap((each) => each ?? []))].map(quoted),
    traits: [
      ...(proved.premises.slice(laws, ambient.length + laws).some((each) => opened(each).variables.length > 0)
        ? ['laws']
        : []),
      ...(laws > 0 ? ['products'] : []),
    ],
    premises: premises.length - surrounding.length,
    isSeveral: (counts.get('shows') ?? 0) > 1,
    source: formula,
    doubt: doubts.find((each): each is string => typeof each === 'string'),
  };
}

/** The name of an assumption, if it has one and is not known under a prefix. */
function labelAt(span: Span, { entries }: Reading): string | undefined {
  const { tokens = [] } =
    commandAt(
      span,
      entries.map(({ command }) => command),
    ) ?? {};
  const before = tokens.filter((token) => token.end <= span.start);
  const colon = before.findLastIndex(({ kind }) => kind !== 'quoted');
  if (before[colon]?.text !== ':') return undefined;
  const name =
    before[(before[colon - 1].text === ']' ? before.findLastIndex(({ text }) => text === '[') : colon) - 1];
  return ['assumes', 'and'].includes(name.text) ? undefined : name.text;
}
