/**
 * A datatype as a container: the functions `set_t`, `map_t`, `pred_t` and `rel_t`. They act on its live parameters, which
 * are those that stand only in the results of functions and at the live parameters of other datatypes.
 */
import {
  assign,
  assignment,
  FUNCTION,
  functionType,
  leaves,
  type Monotype,
  type Rigid,
  rigidsOf,
  spine,
  splitArrows,
} from '../../inference/types.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import { isOfMultisets } from '../library/built-in.ts';
import type { Syntax } from '../syntax/tree.ts';
import { entityOf, typeOf } from '../type-entities.ts';
import { defineLater, expose, generated, Writer } from './generated.ts';
import type { SourceTheory } from './theory.ts';
import { type Marks, variableBeside } from './type-heads.ts';

type Role = 'map' | 'pred' | 'rel';

interface Functor extends Readonly<Record<Role, Entity>> {
  /** The positions of its live parameters. */
  readonly live: readonly number[];
  /** One for each of those. */
  readonly sets: readonly Entity[];
}

/** What the declaration of a datatype says of these functions. */
export interface Naming {
  readonly marks: readonly Marks[];
  /** The names after `for`, by their labels. */
  readonly chosen: ReadonlyMap<string, string>;
}

/** The names in `Main`: those of the sets, and then of `map`, `pred` and `rel`, where they are not the usual ones. */
const IN_MAIN: Readonly<Record<string, readonly (readonly string[])[] | undefined>> = {
  'Main.list': [['set'], ['map', 'list_all', 'list_all2']],
  'Main.prod': [['fsts', 'snds']],
  'Main.sum': [['setl', 'setr']],
};
const ROLES: readonly Role[] = ['map', 'pred', 'rel'];

/** Null for a datatype that has no live parameter. One that is missing is not known to have none. */
const FUNCTORS = new WeakMap<TypeEntity, Functor | null>();

/** The parameters that are dead in a group, or undefined if that is not known. */
function deadIn(group: readonly TypeEntity[], namings: readonly Naming[]): ReadonlySet<Rigid> | undefined {
  const [{ params }] = group;
  const dead = new Set(params.filter((_, i) => namings.some(({ marks }) => marks[i]?.isDead)));
  const isKnown = (type: Monotype): boolean => {
    const { head, args } = spine(type);
    const entity = entityOf(head);
    if (args.length === 0 || (entity && group.includes(entity))) return true;
    const functor = entity && FUNCTORS.get(entity);
    // The theory may have made a record or a typedef a container.
    if (functor === undefined && head !== FUNCTION && entity?.name !== 'Main.set') return false;
    const live = head === FUNCTION ? [1] : (functor?.live ?? []);
    for (const param of args.filter((_, i) => !live.includes(i)).flatMap(rigidsOf)) dead.add(param);
    return live.every((i) => isKnown(args[i]));
  };
  const isAlike = (each: TypeEntity): boolean =>
    each.params.length === params.length && each.params.every((param, i) => param === params[i]);
  const fields = group.flatMap(({ constructors }) =>
    constructors.flatMap(({ type }) => splitArrows(type).from),
  );
  return group.every(isAlike) && fields.every(isKnown) ? dead : undefined;
}

/** Declares the functions of a group of datatypes, as far as it has them. */
export function declareFunctors(
  theory: SourceTheory,
  group: readonly TypeEntity[],
  namings: readonly Naming[],
): void {
  const [{ params, span }] = group;
  const dead = isOfMultisets(span) ? undefined : deadIn(group, namings);
  if (!dead) return;
  const from = params.filter((param) => !dead.has(param));
  if (from.length === 0) return group.forEach((each) => FUNCTORS.set(each, null));
  const to = from.reduce<Rigid[]>((all, { name }) => [...all, variableBeside([...params, ...all], name)], []);
  const live = from.map((param) => params.indexOf(param));
  const typing = theory.typing();
  const bool = typing.builtinType('bool');
  const functors = group.map((datatype, own): Functor => {
    const { marks, chosen } = namings[own];
    const [setNames, others] = IN_MAIN[datatype.name] ?? [];
    const self = typeOf(datatype, params);
    const other = assign(self, assignment(from, to));
    const declare = (label: string, type: Monotype): Entity =>
      expose(theory, datatype.label, generated(datatype, label, type));
    const signatures = [
      functionType([...from.map((a, i) => functionType([a], to[i])), self], other),
      functionType([...from.map((a) => functionType([a], bool)), self], bool),
      functionType([...from.map((a, i) => functionType([a, to[i]], bool)), self, other], bool),
    ];
    const [map, pred, rel] = ROLES.map((role, i) =>
      declare(others?.[i] ?? chosen.get(role) ?? `${role}_${datatype.label}`, signatures[i]),
    );
    const sets = from.map((param, i) =>
      declare(
        setNames?.[i] ??
          marks[live[i]].collector?.text ??
          `set${from.length > 1 ? i + 1 : ''}_${datatype.label}`,
        functionType([self], typing.builtinType('set', [param])),
      ),
    );
    FUNCTORS.set(datatype, { live, sets, map, pred, rel });
    return { live, sets, map, pred, rel };
  });
  const equations = new Equations(theory, group, from);
  for (const role of ROLES)
    defineLater(
      theory.scope,
      functors.map((each) => each[role]),
      () => group.flatMap((datatype) => equations.of(role, datatype)),
    );
  for (const i of from.keys())
    defineLater(
      theory.scope,
      functors.map(({ sets }) => sets[i]),
      () => group.flatMap((datatype) => equations.ofSet(i, datatype)),
    );
}

class Equations {
  readonly #theory: SourceTheory;
  readonly #group: readonly TypeEntity[];
  readonly #live: readonly Rigid[];
  readonly #writer: Writer;

  constructor(theory: SourceTheory, group: readonly TypeEntity[], live: readonly Rigid[]) {
    this.#theory = theory;
    this.#group = group;
    this.#live = live;
    this.#writer = new Writer(theory.scope, group[0].span);
  }

  of(role: Role, datatype: TypeEntity): readonly Syntax[] {
    const w = this.#writer;
    const self = w.call(
      (FUNCTORS.get(datatype) as Functor)[role],
      ...this.#live.map((_, i) => this.#given(i)),
    );
    const equations = datatype.constructors.map((constructor) => {
      const types = splitArrows(constructor.type).from;
      const [xs, ys] = ['x', 'y'].map((name) => types.map((_, i) => w.free(`${name}${i + 1}`)));
      const values = role === 'rel' ? [xs, ys] : [xs];
      const parts = types.map((type, i) => this.#lifted(role, type, ...values.map((each) => each[i])));
      return w.equation(
        w.call(self, ...values.map((each) => w.call(constructor, ...each))),
        role === 'map'
          ? w.call(constructor, ...parts)
          : w.joined('conj', 'True', role === 'pred' ? parts.filter((_, i) => this.#holds(types[i])) : parts),
      );
    });
    const otherwise = w.equation(w.call(self, w.free('x'), w.free('y')), w.call('False'));
    return role === 'rel' && equations.length > 1 ? [...equations, otherwise] : equations;
  }

  ofSet(index: number, datatype: TypeEntity): readonly Syntax[] {
    const w = this.#writer;
    const [self, element] = [(FUNCTORS.get(datatype) as Functor).sets[index], w.bound('a')];
    return datatype.constructors.map((constructor) => {
      const types = splitArrows(constructor.type).from;
      const fields = types.map((_, i) => w.free(`x${i + 1}`));
      const ways = types.flatMap((type, i) => this.#ways(element, index, type, fields[i], 0));
      const value = w.call('Collect', w.lambda([element], w.joined('disj', 'False', ways)));
      return w.equation(w.call(self, w.call(constructor, ...fields)), value);
    });
  }

  /** The argument for a live parameter. */
  #given(index: number): Syntax {
    return this.#writer.free(this.#live.length > 1 ? `f${index + 1}` : 'f');
  }

  #holds(type: Monotype): boolean {
    return leaves(type).some((leaf) => this.#live.includes(leaf as Rigid));
  }

  /** Whether one of the group stands in an argument of the type. */
  #recursUnder(type: Monotype): boolean {
    return spine(type)
      .args.flatMap(leaves)
      .some((leaf) => this.#group.includes(entityOf(leaf) as TypeEntity));
  }

  /** `Main` has definitions of its own for some, of which more is known. */
  #preferred(entity: Entity): Entity {
    const isOwn = this.#group.some(({ name }) => entity.name.startsWith(`${name}.`));
    return entity.name.startsWith('Main.') && !isOwn ? this.#theory.scope.builtin(entity.label) : entity;
  }

  /** What the function of that role does with values of a field's type. `rel` takes two of them, and the others one. */
  #lifted(role: Role, type: Monotype, ...values: readonly Syntax[]): Syntax {
    const w = this.#writer;
    const { head, args } = spine(type);
    if (!this.#holds(type))
      return { map: values[0], pred: w.call('True'), rel: w.call('eq', ...values) }[role];
    if (head.kind === 'rigid') return w.call(this.#given(this.#live.indexOf(head)), ...values);
    const depth = leaves(type).length;
    if (head === FUNCTION) {
      const x = w.bound(`z${depth}`);
      const each = w.lambda([x], this.#lifted(role, args[1], ...values.map((value) => w.call(value, x))));
      return role === 'map' ? each : w.call('All', each);
    }
    const functor = FUNCTORS.get(entityOf(head) as TypeEntity) as Functor;
    const inner = values.map((_, i) => w.bound(`${'uv'[i]}${depth}`));
    // The kernel sees that a call on a member of a set of parts is on something smaller.
    if (role === 'pred' && this.#recursUnder(type)) {
      const each = (position: number, i: number): Syntax =>
        w.call(
          'Ball',
          w.call(this.#preferred(functor.sets[i]), ...values),
          w.lambda(inner, this.#lifted(role, args[position], ...inner)),
        );
      return w.joined('conj', 'True', functor.live.map(each));
    }
    const actions = functor.live.map((i) => {
      const index = this.#live.indexOf(spine(args[i]).head as Rigid);
      return index < 0 ? w.lambda(inner, this.#lifted(role, args[i], ...inner)) : this.#given(index);
    });
    return w.call(this.#preferred(functor[role]), ...actions, ...values);
  }

  /** The ways in which `element` can stand in `value` as a value of the live parameter with that index. */
  #ways(element: Syntax, index: number, type: Monotype, value: Syntax, depth: number): readonly Syntax[] {
    const w = this.#writer;
    const param = this.#live[index];
    const { head, args } = spine(type);
    if (!rigidsOf(type).includes(param)) return [];
    if (head === param) return [w.call('eq', element, value)];
    const x = w.bound(`z${depth + 1}`);
    const within = (inner: Monotype, part: Syntax): Syntax =>
      w.lambda([x], w.joined('disj', 'False', this.#ways(element, index, inner, part, depth + 1)));
    if (head === FUNCTION) return [w.call('Ex', within(args[1], w.call(value, x)))];
    const { live, sets } = FUNCTORS.get(entityOf(head) as TypeEntity) as Functor;
    return live.flatMap((position, i) => {
      const [inner, parts] = [args[position], w.call(this.#preferred(sets[i]), value)];
      if (!rigidsOf(inner).includes(param)) return [];
      return spine(inner).head === param
        ? w.call('member', element, parts)
        : w.call('Bex', parts, within(inner, x));
    });
  }
}
