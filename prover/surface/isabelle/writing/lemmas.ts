/** The ways to write a lemma as a `lemma` command, from the fewest type annotations to the most. */
import { type Monotype, splitArrows, variableName } from '../../../languages/inference/types.ts';
import type { Scope } from '../../../languages/isabelle/scope.ts';
import type { Entity, TypeEntity } from '../../../languages/isabelle/entities.ts';
import { isCommand, PARTS } from '../../../languages/isabelle/syntax/keywords.ts';
import { NAME, spelledAs } from '../../../languages/isabelle/syntax/symbols.ts';
import { tokenise } from '../../../languages/isabelle/syntax/tokens.ts';
import type { Read } from '../../../languages/isabelle/theories.ts';
import type { Constants } from '../../../languages/isabelle/translate/constants.ts';
import { isSet } from '../../../languages/isabelle/translate/types.ts';
import { implies, operands } from '../../../trusted/logic/formulas.ts';
import { argsOf, headName, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { type NamedType, type Type, type TypeVariable, typeVariable } from '../../../trusted/logic/types.ts';
import { type Declarations, type Origin, Unsupported } from '../../../trusted/statement.ts';
import {
  freeName,
  plainName,
  variableNamer,
  withTypeVariables,
  withVariableNames,
} from '../../writing/names.ts';
import type { Lemma } from '../../writing/writer.ts';
import { showLogicType, showTerm, type SourceStyle } from '../notation.ts';

/** Keywords of Isabelle's outer syntax that begin no command, other than `PARTS`. */
const MINOR_KEYWORDS = new Set(
  `abbrevs binder checking constrains datatypes file functions includes infix infixl infixr module_name morphisms notes
  open output overloaded parametric pervasive premises rewrites structure unchecked when`.split(/\s+/),
);

/** The theories of `Main` that define those constants which are not about lists, sets or options. */
const HOMES: Readonly<Record<string, string>> = {
  min: 'Orderings',
  max: 'Orderings',
  id: 'Fun',
  comp: 'Fun',
  fst: 'Product_Type',
  snd: 'Product_Type',
  Suc: 'Nat',
  nat: 'Nat',
  int: 'Int',
};

function isKeywordIn(scope: Scope, word: string): boolean {
  return isCommand(word) || PARTS.has(word) || MINOR_KEYWORDS.has(word) || scope.keywords.has(word);
}

/** How to print a term that is to be read in this scope. */
export function sourceStyleOf(scope: Scope): SourceStyle {
  const isFree = (name: string): boolean =>
    !isKeywordIn(scope, name) &&
    !scope.constants.has(name) &&
    !scope.doubt(name) &&
    !scope.lexicon.delimiters.includes(name);
  return {
    name: (entity) => spelling(entity, (each) => scope.constant(each)),
    hasNotation: (entity) => hasNotation(entity, scope),
    namer: variableNamer(variableStem, isFree),
  };
}

/** Says whether a new lemma may have a name. A proof that cites one of Main's facts would get the lemma, were it called the same. */
export function freeLabelsOf({ name: { source }, theory: { scope } }: Read): (name: string) => boolean {
  const words = new Set(tokenise(source).map((token) => token.text));
  return (name) =>
    !isKeywordIn(scope, name) && !words.has(name) && !scope.constants.has(name.replace(/_def$/, ''));
}

/** A lemma, with what is known of it beyond the logic's types. */
export interface TypedLemma extends Lemma {
  /** A class for some of the type variables. */
  readonly sorts?: ReadonlyMap<TypeVariable, string>;
  /** The names of variables that are sets, and no predicates. */
  readonly sets?: ReadonlySet<string>;
}

/** Each is the command up to its proof. */
export function wordingsOf(
  given: TypedLemma,
  wish: string | undefined,
  read: Read,
  constants: Constants,
  origin: Declarations['origin'],
  text: string,
): readonly string[] {
  const { scope } = read.theory;
  const style = sourceStyleOf(scope);
  const sorts = new Map<string, string>();
  const lemma = withTypeVariables(withVariableNames(given, style.namer), (old, i) => {
    const [name, sort] = [`'${variableName(i)}`, given.sorts?.get(old)];
    if (sort) sorts.set(name, sort);
    return typeVariable(name);
  });
  const formula = implies(lemma.premises, lemma.conclusion);
  const helper = [...subterms(formula)]
    .flatMap((part) => (part.kind === 'constant' ? origin(part.name) : []))
    .find(isHelper);
  if (helper) throw new Unsupported(`this lemma speaks of ${helper.label}, which Isabelle's own Main lacks`);
  const sets = new Set([
    ...setVariablesIn(formula, constants),
    ...lemma.variables.filter(({ name }) => given.sets?.has(name)),
  ]);

  const stem = plainName(wish).replace(/^(?=\d)/, 'lemma_');
  const heading = stem ? `lemma ${freeName(stem, freeLabelsOf(read))}:` : 'lemma';

  const typeOrigin: Declarations['origin'] = (name) => {
    const entity = constants.types.get(name);
    return entity ? { ...origin(name), label: spelling(entity, (each) => scope.type(each)) } : origin(name);
  };
  const typeText = (type: Type): string => showLogicType(type, typeOrigin);
  const declared = (each: Variable): string =>
    sets.has(each)
      ? `${showLogicType((each.type as NamedType).args[0], typeOrigin, 3)} set`
      : typeText(each.type);
  // Isabelle infers the classes of a type variable only if the lemma does not name it.
  const blanked = (type: string): string => type.replace(/(?<![\w'])'\w+/g, '_');
  const command = (
    fixed: readonly Variable[],
    shown: (type: string) => string,
    isAnnotated: boolean,
  ): string => {
    const source = isAnnotated ? { ...style, annotation: (type: Type) => shown(typeText(type)) } : style;
    const statement = `"${showTerm(formula, constants, origin, undefined, source).text}"`;
    const typed = fixed.map((each) => `${each.name} :: "${shown(declared(each))}"`).join(' and ');
    const fixes = [...sorts].reduce(
      (done, [name, sort]) => done.replace(new RegExp(`(?<![\\w'])${name}\\b`), `${name}::${sort}`),
      typed,
    );
    return spelledAs(text, `${heading}${fixes && `\n  fixes ${fixes}\n  shows`} ${statement}`);
  };
  const used = lemma.variables.filter((each) => formula.variables.includes(each));
  const specific = used.filter(({ type }) => hasGroundPart(type));
  const sorted = used.filter(({ type }) => type.variables.some(({ name }) => sorts.has(name)));
  if (sorts.size > 0)
    return withSetVariables(constants, lemma.variables, sets, () =>
      [sorted.slice(0, 1), used].map((fixed) => command(fixed, String, false)),
    );
  return withSetVariables(constants, lemma.variables, sets, () => [
    ...new Set([
      command([], blanked, false),
      command(specific, blanked, false),
      command(used, blanked, true),
      command(used, String, false),
      command(used, String, true),
    ]),
  ]);
}

/** Prints with just `sets` taken for sets among the variables, and leaves the theory's notation as it was. */
function withSetVariables<T>(
  { setVariables }: Constants,
  variables: readonly Variable[],
  sets: ReadonlySet<Term>,
  print: () => T,
): T {
  const before = [...setVariables];
  for (const each of variables) setVariables.delete(each);
  for (const each of sets) setVariables.add(each);
  try {
    return print();
  } finally {
    setVariables.clear();
    for (const each of before) setVariables.add(each);
  }
}

/** Whether Zeno's version of `Main` has defined a constant for its own use. */
export function isHelper({ label, place }: Origin): boolean {
  return !place && label.startsWith('Zeno.');
}

function variableStem(name: string): string {
  return new RegExp(`^${NAME}$`).test(name) && /^[\w']*[^\W_]'*$/.test(name) ? name : 'x';
}

function hasGroundPart(type: Type): boolean {
  return type.kind === 'named' && (type.args.length === 0 || type.args.some(hasGroundPart));
}

/** The name with its theory, if the short one stands for something else. One that has gone out of sight may be private. */
function spelling<T extends Entity | TypeEntity>(entity: T, lookUp: (name: string) => T | undefined): string {
  const { name, label } = entity;
  if (!lookUp(label)) return label;
  const [theory] = name.split('.');
  const homes = theory !== 'Main' ? [theory] : Object.hasOwn(HOMES, label) ? [HOMES[label]] : homesOf(entity);
  return [label, ...homes.map((home) => `${home}.${label}`)].find((each) => lookUp(each) === entity) ?? label;
}

/** The theories of `Main` that may define an entity. `Scope` tells which one does, by the types that it mentions. */
function homesOf(entity: Entity | TypeEntity): readonly string[] {
  if ('meaning' in entity) return ['List', 'Set', 'Option'];
  return [entity.label.replace(/^./, (first) => first.toUpperCase())];
}

/** Whether the entity's notation is in force, and no other constant's is written in the same way. */
function hasNotation(entity: Entity, scope: Scope): boolean {
  const notation = scope.notations.find((each) => each.entity === entity && each.mixfix === entity.mixfix);
  return (
    notation !== undefined && scope.rivalsOf(notation).every((rival) => rival.entity.name.startsWith('Main.'))
  );
}

/** The logic has one type for sets and predicates. These variables stand where a constant takes or gives a set. */
function setVariablesIn(formula: Term, { instances }: Constants): ReadonlySet<Term> {
  const declaredType = (term: Term): Monotype | undefined => instances.get(headName(term) ?? '')?.entity.type;
  const givesSet = (term: Term): boolean => {
    const type = declaredType(term);
    return type !== undefined && isSet(splitArrows(type).to);
  };
  const sets = [...subterms(formula)].flatMap((part) => {
    const sides = operands('=', part);
    if (sides) return sides.some(givesSet) ? sides : [];
    const type = declaredType(part);
    const from = type ? splitArrows(type).from : [];
    return argsOf(part).filter((_, i) => i < from.length && isSet(from[i]));
  });
  return new Set(sets.filter(({ kind }) => kind === 'variable'));
}
