/** `termination` says that a function is meant to be total. Its relation is a hint, and the prover finds the proof. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType, type Monotype, splitArrows } from '../../inference/types.ts';
import type { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Syntax } from '../syntax/tree.ts';
import { recurs } from '../translate/domains.ts';
import { within } from '../typing.ts';
import { type Entity, headAndArgs, type Recursion, type Typed } from '../entities.ts';
import type { SourceTheory } from './theory.ts';

export function claimTermination(theory: SourceTheory, reader: Reader): void {
  const named = reader.atEnd ? undefined : reader.item('a function');
  const isGeneral = ({ meaning }: Entity): boolean =>
    meaning.kind === 'unsupported' || (meaning.kind === 'function' && meaning.partial);
  const found = named ? theory.scope.constant(named.text) : theory.entities.findLast(isGeneral);
  const entity = found && theory.surroundings.definitionOf(found);
  if (!entity)
    throw new SourceError('there is no function here whose termination is open', named ?? reader.span);
  const { proof } = reader.command;
  if (entity.meaning.kind !== 'function' || proof.at(-1)?.keyword.text === 'oops') return;
  for (const member of entity.meaning.group) (member.meaning as Recursion).partial = false;
  const quoted = proof.flatMap(({ tokens }) =>
    tokens.filter(({ kind, text }) => kind === 'quoted' && text.includes('measure')),
  );
  if (entity.meaning.group.length === 1) entity.meaning.measures = measuresIn(theory, entity, quoted);
}

/**
 * The measure functions that a termination proof gives to `measure` or `measures`. Each takes the whole tuple of
 * arguments. Text that does not parse is skipped.
 */
export function measuresIn(theory: SourceTheory, entity: Entity, texts: readonly Token[]): readonly Typed[] {
  const { equations } = entity.meaning as Recursion;

  function functions(syntax: Syntax): readonly Syntax[] {
    if (syntax.kind !== 'application') return [];
    const { fn, arg, span } = syntax;
    const name = fn.kind === 'name' ? fn.name : undefined;
    if (name === 'measure') return [arg];
    if (name === 'measures') return elementsOf(arg);
    const operator = fn.kind === 'application' && fn.fn.kind === 'constant' ? fn.fn.entity.label : undefined;
    if (fn.kind !== 'application' || !operator) return [...functions(fn), ...functions(arg)];
    if (operator === 'mlex_prod') return [fn.arg, ...functions(arg)];
    const on = (part: string, inner: Syntax): readonly Syntax[] =>
      operator === 'lex_prod'
        ? functions(inner).map((each) => theory.builtin('comp', [each, theory.builtin(part, [], span)], span))
        : functions(inner);
    return [...on('fst', fn.arg), ...on('snd', arg)];
  }

  function typed(syntax: Syntax): Typed {
    const typing = theory.typing();
    const params = splitArrows(entity.type).from.slice(0, equations[0].patterns.length);
    if (params.length === 0) throw new SourceError('there is no argument to measure', syntax.span);
    const tuple = params.reduceRight((rest, param): Monotype => typing.builtinType('prod', [param, rest]));
    const measure = typing.term(syntax, functionType([tuple], typing.builtinType('nat')));
    const isCircular = within(measure).some((part) => part.kind === 'constant' && part.entity === entity);
    if (typing.free.size > 0 || isCircular) throw new SourceError('this is no measure', syntax.span);
    typing.generalise([entity.type]);
    return measure;
  }

  return texts
    .flatMap((text) => unlessWrong(() => functions(theory.parse(text))))
    .flatMap((each) => unlessWrong(() => [typed(each)]));
}

/** The relation of a `recdef`, which has to be well-founded by its form. */
export function relationOf(theory: SourceTheory, entity: Entity, text: Token): Typed {
  const typing = theory.typing();
  const [param] = splitArrows(entity.type).from;
  if (!param || (entity.meaning as Recursion).equations[0].patterns.length > 1)
    throw new SourceError('a recdef takes one argument, which may be a tuple', text);
  const type = typing.builtinType('set', [typing.builtinType('prod', [param, param])]);
  const relation = typing.term(theory.parse(text), type);
  typing.generalise([entity.type]);
  if (typing.free.size > 0 || recurs(entity.meaning as Recursion, relation) || !isWellFounded(relation))
    throw new Unsupported('this relation is not known to be well-founded', placeOf(text));
  return relation;
}

function isWellFounded(relation: Typed): boolean {
  const [head, [first, second]] = headAndArgs(relation);
  const name = head.kind === 'constant' ? head.entity.name : '';
  if (name === 'Main.lex_prod') return isWellFounded(first) && isWellFounded(second);
  if (name === 'Main.mlex_prod') return isWellFounded(second);
  if (name === 'Main.inv_image') return isWellFounded(first);
  return ['Main.measure', 'Main.measures', 'Main.less_than', 'Main.Set.empty'].includes(name);
}

function elementsOf(list: Syntax): readonly Syntax[] {
  return list.kind === 'application' && list.fn.kind === 'application'
    ? [list.fn.arg, ...elementsOf(list.arg)]
    : [];
}

function unlessWrong<T>(read: () => readonly T[]): readonly T[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof SourceError || error instanceof Unsupported) return [];
    throw error;
  }
}
