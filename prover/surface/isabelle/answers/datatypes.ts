/** The rules that Isabelle derives from a group of datatypes. */
import { FUNCTION, type Monotype, spine, splitArrows } from '../../../languages/inference/types.ts';
import type { Entity, TypeEntity } from '../../../languages/isabelle/entities.ts';
import { elimination } from './elimination.ts';
import { alternativesOf } from './overlaps.ts';
import {
  applied,
  both,
  builtin,
  freeIn,
  made,
  member,
  numbered,
  type Phrase,
  rule,
  spineOf,
  type Variable,
} from './phrases.ts';

/** For each argument of these types, the function that gives the set of such parts of a value. */
const SETS: ReadonlyMap<string, readonly string[]> = new Map([
  [FUNCTION.name, ['', 'range']],
  ['Main.list', ['set']],
  ['Main.prod', ['fsts', 'snds']],
  ['Main.sum', ['setl', 'setr']],
]);

/** `t.exhaust` */
export function exhaustion(datatype: TypeEntity): Phrase {
  const values = alternativesOf(datatype, (i, j, count) =>
    made(count === 1 ? `x${i + 1}` : `x${i + 1}${j + 1}`),
  );
  const cases = values.map((value) => ({ variables: freeIn([value]), values: [value], conditions: [] }));
  return elimination([], [made('y')], cases);
}

/** `t.induct`, whose conclusion is about those of the group that are `wanted`. */
export function structuralInduction(group: readonly TypeEntity[], wanted: readonly TypeEntity[]): Phrase {
  const predicates = numbered('P', group.length);

  /** That the claim holds of each value of the group within `part`, which has that type. */
  function hypotheses(
    part: Phrase,
    type: Monotype,
    path: readonly (readonly [Variable, Phrase])[],
  ): readonly Phrase[] {
    const { head, args } = spine(type);
    if (head.kind !== 'constant') return [];
    const own = group.findIndex(({ name }) => name === head.name);
    if (own >= 0)
      return [
        rule(
          path.map(([x, set]) => member(x, set)),
          applied(predicates[own], [part]),
          path.map(([{ local }]) => local),
        ),
      ];
    return args.flatMap((arg, i) => {
      const name = SETS.get(head.name)?.[i] ?? `set${args.length > 1 ? i + 1 : ''}_${head.label}`;
      const inner = made('x');
      return hypotheses(inner, arg, [...path, [inner, builtin(name, [part])]]);
    });
  }

  const steps = group.flatMap((datatype, own) =>
    alternativesOf(datatype, (_, j, count) => made(count === 1 ? 'x' : `x${j + 1}`)).map((value) => {
      const [head, fields] = spineOf(value);
      const constructor = datatype.constructors.find(
        (each: Entity) => head.kind === 'constant' && head.entity === each,
      );
      // The natural numbers are built in, and their one field is of their own type.
      const given = constructor
        ? splitArrows(constructor.type).from.flatMap((type, j) => hypotheses(fields[j], type, []))
        : fields.map((field) => applied(predicates[own], [field]));
      return rule(given, applied(predicates[own], [value]), freeIn(fields));
    }),
  );
  const goals = wanted.map((datatype) =>
    applied(predicates[group.indexOf(datatype)], [made(datatype.label)]),
  );
  return rule(
    steps,
    goals.reduceRight((rest, first) => both(first, rest)),
  );
}
