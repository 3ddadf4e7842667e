/**
 * `typedef`, and `lift_definition` on top of it. The new type wraps the representing one, and has the defining set as its
 * invariant: see `translate/invariants.ts`.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import {
  asFunction,
  assign,
  assignment,
  functionType,
  leaves,
  type Monotype,
  spine,
  splitArrows,
} from '../../inference/types.ts';
import { type Entity, type Typed, type TypeEntity } from '../entities.ts';
import type { Command } from '../syntax/commands.ts';
import type { Reader } from '../syntax/reader.ts';
import { placeOf, SourceError, type Span } from '../syntax/source.ts';
import type { Syntax } from '../syntax/tree.ts';
import { freeIn } from '../translate/predicates.ts';
import { entityOf, typeOf } from '../type-entities.ts';
import { type Typing, within } from '../typing.ts';
import { define, IN_ORDER, insistOnOwnVariables } from './functions.ts';
import { abbreviateLater, defineLater, expose, generated, Writer } from './generated.ts';
import type { SourceTheory } from './theory.ts';
import { acceptOverloaded, insistOutsideLocales, insistWithin, readHead } from './type-heads.ts';

interface Morphisms {
  readonly rep: Entity;
  readonly abs: Entity;
}

const MORPHISMS = new WeakMap<TypeEntity, Morphisms>();

/** A `setup_lifting` for a type. */
class Lifting {
  readonly type: TypeEntity;

  constructor(type: TypeEntity) {
    this.type = type;
  }
}

function insistOnProof({ keyword, proof }: Command): void {
  if (proof.at(-1)?.keyword.text === 'oops')
    throw new Unsupported(`a ${keyword.text} whose proof ends in “oops” defines nothing`, placeOf(keyword));
}

/** A constant that stands for a closed term, as it was read where it is written. */
function standingFor(owner: TypeEntity, label: string, value: Typed, typing: Typing): Entity {
  const [loose] = freeIn(value);
  if (loose) throw new SourceError(`${loose.name} is not a constant`, value.span);
  const entity = generated(owner, label, value.type, value.span);
  entity.meaning = { kind: 'abbreviation', value, size: within(value).length };
  for (const name of typing.classes) entity.classes.add(name);
  insistOnOwnVariables([entity], [value]);
  return entity;
}

export function defineType(theory: SourceTheory, reader: Reader): void {
  const { scope } = theory;
  const isOverloaded = acceptOverloaded(reader);
  if (reader.sees('(') && reader.peek(1)?.kind !== 'variable')
    throw new Unsupported('this option of a typedef is not supported', placeOf(reader.span));
  const classes = new Set<string>();
  const [head] = readHead(reader, classes);
  const { label, span, params } = head;
  reader.expect('=');
  const typing = theory.typing();
  const represented = typing.unknown();
  const members = typing.term(theory.parse(reader.item('a set')), typing.builtinType('set', [represented]));
  typing.generalise();
  const labels = reader.accept('morphisms')
    ? [reader.item('a name').text, reader.item('a name').text]
    : [`Rep_${label}`, `Abs_${label}`];
  insistOnProof(reader.command);
  if (params.length > 0 && isOverloaded)
    throw new Unsupported(
      'a typedef that depends on the class of a parameter is not supported',
      placeOf(span),
    );
  const raw = assign(insistWithin(represented, params, span), new Map());

  scope.addStems([label], new Unsupported(`this constant, which comes with ${label}, is not supported`));
  // Until 2013, the name of the type was also that of the set.
  if (!scope.constant(label))
    theory.doubt([label], () => new Unsupported(`${label} is a constant in only some releases`));
  const type = theory.declareType(head);
  const self = typeOf(type, params);
  // Only a counterexample shows the constructor, as the function that it agrees with on valid values.
  const wrap = { ...generated(type, 'wrap', functionType([raw], self)), label: labels[1] };
  wrap.meaning = { kind: 'constructor', datatype: type, index: 0 };
  for (const name of classes) wrap.classes.add(scope.className(name));
  type.constructors.push(wrap);
  theory.entities.push(wrap);
  const set = standingFor(type, 'members', members, typing);
  const rep = expose(theory, label, generated(type, labels[0], functionType([self], raw)));
  const abs = expose(theory, label, generated(type, labels[1], wrap.type));
  const w = new Writer(scope, span);
  const [x, y] = [w.bound('x'), w.free('y')];
  const isMember = (value: Syntax): Syntax => w.call('member', value, w.call(set));
  defineLater(scope, [rep], () => [w.equation(w.call(rep, w.call(wrap, y)), y)]);
  defineLater(scope, [abs], () => [w.call('imp', isMember(y), w.equation(w.call(abs, y), w.call(wrap, y)))]);
  type.invariant = generated(type, 'invariant', functionType([self], typing.builtinType('bool')));
  abbreviateLater(scope, type.invariant, () => w.lambda([x], isMember(w.call(rep, x))));
  MORPHISMS.set(type, { rep, abs });
}

/** `setup_lifting type_definition_t`. The constants that it defines, such as `cr_t`, are in doubt since the `typedef`. */
export function setUpLifting({ scope }: SourceTheory, reader: Reader): void {
  const name = reader.item('a theorem');
  const type = scope.type(name.text.replace(/^(?:\w+\.)*type_definition_/, ''));
  if (!type || !MORPHISMS.has(type) || !name.text.includes('type_definition_') || !reader.atEnd)
    throw new Unsupported('lifting is supported only for a typedef', placeOf(name));
  scope.directives.add(new Lifting(type));
}

/** `lift_definition f :: T is t` defines `f` as `t`, with `Rep` on what goes in and `Abs` on what comes out. */
export function defineByLifting(theory: SourceTheory, reader: Reader): void {
  const { scope } = theory;
  reader.bracketed('(');
  const heading = theory.heading(reader);
  reader.expect('is');
  const token = reader.item('a term');
  const syntax = theory.parse(token);
  if (reader.accept('parametric')) reader.items('a theorem');
  insistOnProof(reader.command);
  insistOutsideLocales(theory, reader);
  const typing = theory.typing();
  const lifted = [...scope.directives].flatMap((each) => (each instanceof Lifting ? [each.type] : []));
  const owner = lifted[0] ?? refuse(token);
  const abstract = typing.type(heading.type ?? reader.fail('a type'));
  const liftedAt = (type: Monotype): TypeEntity | undefined =>
    lifted.find((each) => each === entityOf(spine(type).head));
  // Isabelle would lift these too, through a map function or a quotient that is not known here.
  const insistPlain = (type: Monotype): Monotype =>
    leaves(type).some((leaf) => entityOf(leaf)?.invariant ?? entityOf(leaf)?.label === 'multiset')
      ? refuse(token)
      : type;

  function lowered(type: Monotype): Monotype {
    const [[from, to], own] = [asFunction(type) ?? [], liftedAt(type)];
    if (from) return functionType([lowered(from)], lowered(to));
    if (!own) return insistPlain(type);
    const [raw] = splitArrows(own.constructors[0].type).from;
    return insistPlain(assign(raw, assignment(own.params, spine(type).args)));
  }

  const w = new Writer(scope, token);
  function converted(value: Syntax, type: Monotype, way: keyof Morphisms, depth: number): Syntax {
    const [[from, to], own, x] = [asFunction(type) ?? [], liftedAt(type), w.bound(`x${depth}`)];
    if (own) return w.call((MORPHISMS.get(own) as Morphisms)[way], value);
    if (!from || !leaves(type).some(liftedAt)) return value;
    const arg = converted(x, from, way === 'abs' ? 'rep' : 'abs', depth + 1);
    return w.lambda([x], converted(w.call(value, arg), to, way, depth + 1));
  }

  let value: Typed;
  try {
    value = typing.term(syntax, lowered(abstract));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // The term may take some of the abstract types as they are.
    refuse(token);
  }
  typing.generalise();
  const raw = standingFor(owner, `${heading.name.text}_raw`, value, typing);
  const defining = theory.typing();
  const entity = theory.declareHeading(heading, defining);
  const { from, to } = splitArrows(abstract);
  const xs = from.map((_, i) => w.free(`x${i + 1}`));
  const result = w.call(raw, ...xs.map((x, i) => converted(x, from[i], 'rep', 0)));
  define(defining, [w.equation(w.call(entity, ...xs), converted(result, to, 'abs', 0))], IN_ORDER);
}

function refuse(span: Span): never {
  throw new Unsupported('only the arguments and results of a typedef’s own type are lifted', placeOf(span));
}
