/** What a lemma's statement tells of the methods that will do for it. */
import { type Entity, headAndArgs, type Typed } from '../languages/isabelle/entities.ts';
import { isOfMultisets } from '../languages/isabelle/library/built-in.ts';
import { definitionOf } from '../languages/isabelle/translate/constants.ts';
import { isSet, logicType, NAT } from '../languages/isabelle/translate/types.ts';
import { within } from '../languages/isabelle/typing.ts';
import { match } from '../search/matching.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import { conjuncts, implies, operands } from '../trusted/logic/formulas.ts';
import { argsOf, headName, subterms, type Term } from '../trusted/logic/terms.ts';
import { BOOL, INTEGER, isArrow, type NamedType, type Type, uncurry } from '../trusted/logic/types.ts';
import { type Definitions, isOfMain } from './definitions.ts';
import { unfoldingFacts } from './main-constants.ts';
import { traitsIn } from './signs.ts';
import { allUses, type Sketch } from './sketch.ts';
import { mentions, opened } from './terms.ts';

const SET_OPERATIONS =
  /^(?:Set\.empty|UNIV|insert|union|inter|image|vimage|UNION|INTER|Pow|minus_at_fun|uminus_at_fun|converse|relcomp|Image|Domain|Range)$/;

/** The front end replaces these by functions of lists, or they rest on choice. The derivation is then none of Isabelle's. */
const RECAST =
  /^(?:finite|infinite|card|Min|Max|sorted_list_of_set|Eps|The|Least|Greatest|inv_into|inv|wf|lfp|gfp)$/;

/**
 * `logic`: it has only connectives, sets and predicates. `definitions`: so it has once its definitions are unfolded.
 * `equality`: it is first-order logic with equations. `loops`: a premise makes the simplifier loop. `functions`: it
 * equates two. `division` also stands for a number that is to exist.
 */
export function traitsOfStatement(
  { premises, conclusion }: Conjecture,
  source: Typed | undefined,
  sketch: Sketch,
  definitions: Definitions,
): readonly string[] {
  const formula = implies(premises, conclusion);
  const isLogical = (part: Term): boolean => {
    const entity = definitions.entityOf(part);
    if (!entity)
      return (
        part.kind !== 'literal' &&
        /^(?:|=|forall|exists|not|and|or|implies|True|False)$/.test(headName(part) ?? '')
      );
    const isOwn = ['declared', 'predicate', 'constructor'].includes(entity.meaning.kind);
    return isOfMain(entity)
      ? SET_OPERATIONS.test(entity.label) || entity.meaning.kind === 'predicate' || entity.label === 'Pair'
      : isOwn;
  };
  const written = source ? within(source) : [];
  const isCounted = (part: Term): boolean => {
    const [range] = operands('exists', part) ?? [];
    return (
      range !== undefined &&
      [NAT, INTEGER].includes((range.type as NamedType).args[0] as NamedType) &&
      mentions(range, (name) => /^(?:add|multiply)$/.test(name))
    );
  };
  const equatesFunctions = source
    ? written.some((part) => {
        const [head, [left]] = headAndArgs(part);
        return (
          head.kind === 'constant' &&
          head.entity.name === 'Main.eq' &&
          left &&
          !isSet(left.type) &&
          isArrow(logicType(left.type))
        );
      })
    : [...subterms(conclusion)].some(
        (part) =>
          operands('=', part) && isArrow(argsOf(part)[0].type) && uncurry(argsOf(part)[0].type).to !== BOOL,
      );
  const hasSets =
    written.some(({ type }) => isSet(type)) ||
    [...subterms(formula)].some((part) => definitions.entityOf(part)?.meaning.kind === 'predicate');
  const hasEquality =
    [...subterms(formula)].some((part) => (operands('=', part)?.[0].type ?? BOOL) !== BOOL) &&
    !mentions(formula, (name) => definitions.constants.entities.get(name)?.meaning.kind === 'constructor');
  const uses = allUses(sketch);
  const calls = uses.flatMap((use) => (use.kind === 'unfolding' ? use.call : []));
  const isDefined = (part: Term): boolean => {
    const entity = definitions.entityOf(part);
    if (!entity || !calls.some((call) => definitions.entityOf(call) === entity)) return false;
    return isOfMain(entity)
      ? unfoldingFacts(entity.label)?.[0]?.endsWith('_def') === true
      : definitions.keywordOf(entity) === 'definition';
  };
  const parts = [formula, ...calls].flatMap((each) => [...subterms(each)]);
  const isPlain = !written.some(({ kind }) => kind === 'case') && !uses.some(({ kind }) => kind === 'trait');
  const isLogic = isPlain && parts.every(isLogical);
  const isDefinedLogic =
    isPlain &&
    !isLogic &&
    parts.every((part) => isLogical(part) || isDefined(part)) &&
    !uses.some(({ kind }) => kind === 'lemma');
  return [
    ...traitsIn([formula]),
    ...([...subterms(conclusion)].some(isCounted) ? ['division'] : []),
    ...(premises.some(loops) ? ['loops'] : []),
    ...(equatesFunctions &&
    [...subterms(conclusion)].some((part) => isArrow(operands('=', part)?.[0].type ?? BOOL))
      ? ['functions']
      : []),
    ...(isLogic ? ['logic'] : []),
    ...(isDefinedLogic ? ['definitions'] : []),
    ...(written.some(({ type }) => isSet(type)) ? ['sets'] : []),
    ...(isLogic && hasEquality && !hasSets ? ['equality'] : []),
  ];
}

/** The types of the variables with which a formula begins to say that something exists. */
export function existentialsOf(formula: Term): readonly Type[] {
  const [range] = operands('exists', formula) ?? [];
  return range?.kind === 'lambda' ? [range.domain, ...existentialsOf(range.body)] : [];
}

/** Whether a premise is made of general equations whose right sides have their left sides again. */
function loops(premise: Term): boolean {
  const { variables, conclusion } = opened(premise);
  const equations = conjuncts(conclusion).flatMap((each) => [operands('=', each) ?? []]);
  const lefts = equations.flatMap(([left]) => (left?.kind === 'application' ? left : []));
  const rights = equations.flatMap(([, right]) => (right ? [...subterms(right)] : []));
  const recurs = (left: Term): boolean =>
    rights.some((part) => part.loose === 0 && match(left, part, variables, { terms: new Map() }));
  return variables.length > 0 && lefts.length > 0 && lefts.every(recurs);
}

/** A constant of the statement, or of the user's definitions under it, that the prover has in another form than Isabelle. */
export function recastIn(source: Typed, formula: Term): Entity | undefined {
  const terms = [source];
  const seen = new Set<Entity>();
  for (const part of terms) {
    const entities = within(part).flatMap((each) =>
      each.kind === 'constant' && !seen.has(each.entity) ? each.entity : [],
    );
    for (const entity of entities) {
      seen.add(entity);
      const isSum =
        /^Main\.(?:[Ss]um|[Pp]rod)$/.test(entity.name) &&
        !mentions(formula, (name) => /_(?:between|up_to)$/.test(name));
      if (
        isOfMultisets(entity.span) ||
        (isSum && part === source) ||
        (isOfMain(entity) && RECAST.test(entity.label))
      )
        return entity;
      if (!isOfMain(entity)) terms.push(...definitionOf(entity));
    }
  }
  return undefined;
}
