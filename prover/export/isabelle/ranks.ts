/**
 * The kernel's order `below`. Where values are finite, it compares ranks, which count constructors. A type that
 * recurs through a function has no such rank, and gets the relation of being a part instead.
 */
import { isPart } from '../../trusted/kernel/index.ts';
import { below, forall } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, type Constant, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import { Unexportable } from './document.ts';
import { applied, atLeast, ATOM, infix, type Shown, word } from './layout.ts';
import { writeLemma } from './lemmas.ts';
import { fact } from './prelude.ts';
import { newVariable, Printer } from './printer.ts';
import type { Scene } from './scene.ts';
import { converted, sortOf } from './sorts.ts';

export function fieldsOf(constructor: Constant): readonly Variable[] {
  return uncurry(constructor.type).from.map((type) => newVariable('x', type));
}

function constructorsOf({ symbols }: Scene, type: Type): readonly Constant[] {
  return type !== BOOL && symbols.datatype(type) ? symbols.constructors(type) : [];
}

/** The types of the fields of a type's values, and of the results of those, and so on. */
function partsOf(scene: Scene, type: Type): ReadonlySet<Type> {
  const within = (whole: Type): readonly Type[] =>
    isArrow(whole)
      ? [uncurry(whole).to]
      : constructorsOf(scene, whole).flatMap((each) => uncurry(each.type).from);
  const parts = new Set(within(type));
  for (const part of parts) for (const inner of within(part)) parts.add(inner);
  return parts;
}

/** The type, and the others through which it recurs. */
export function cycleOf(scene: Scene, type: Type): readonly Type[] {
  return [...new Set([type, ...[...partsOf(scene, type)].filter((part) => partsOf(scene, part).has(type))])];
}

export function isBranching(scene: Scene, type: Type): boolean {
  return !isArrow(type) && cycleOf(scene, type).some(isArrow);
}

/** A natural number. What has no fields of finite types has the rank 0. */
export function rankText(scene: Scene, type: Type, value: Shown): Shown {
  if (scene.symbols.sort(type)) return converted(sortOf(scene, type), { kind: 'nat', name: 'nat' }, value);
  if (constructorsOf(scene, type).length === 0 || isBranching(scene, type)) return word('(0 :: nat)');
  return applied(word(rankOf(scene, type)), [value]);
}

export function belowText(scene: Scene, smaller: Type, larger: Type, a: Shown, b: Shown): Shown {
  if (!isBranching(scene, larger))
    return infix(['<', 50], rankText(scene, smaller, a), rankText(scene, larger, b));
  if (smaller !== larger)
    throw new Unexportable('its induction compares an infinitely branching value with one of another type');
  return applied(word(partOf(scene, larger)), [a, b]);
}

/** A well-founded relation on the keys of a type's values, and the fact that it is. */
export function orderOf(scene: Scene, type: Type): { readonly relation: string; readonly fact: string } {
  if (!isBranching(scene, type)) return { relation: 'less_than', fact: 'wf_less_than' };
  const part = partOf(scene, type);
  const relation = `{(a, b). ${part} a b}`;
  const typed = new Printer(scene, type.variables).type(type);
  const lemma = scene.document.lemma(`wf_${part}`, ` "wf {(a, b :: ${typed}). ${part} a b}"
proof (rule wfUNIVI)
  fix P and x :: "${typed}"
  assume step: "∀x. (∀y. (y, x) ∈ ${relation} ⟶ P y) ⟶ P (x :: ${typed})"
  have "∀y. ${part} y x ⟶ P y" by (induction x) (use step in ‹blast elim: ${part}.cases›)+
  then show "P x" using step by blast
qed`); // prettier-ignore
  return { relation, fact: lemma };
}

/** That a part is below the whole, with the other fields left to unification. */
export function partFact(scene: Scene, part: Term, whole: Term): string {
  const { symbols } = scene;
  const index = argsOf(whole).findIndex((field) => field === part || isPart(symbols, part, field));
  if (isBranching(scene, whole.type)) {
    if (index >= 0 && argsOf(whole)[index] !== part)
      throw new Unexportable('its induction skips a level of an infinitely branching value');
    return `${partOf(scene, whole.type)}.intros`;
  }
  if (index < 0) throw new Unexportable('its induction goes through a function that is a field');
  const constructor = headOf(whole) as Constant;
  const fields = fieldsOf(constructor);
  const statement = forall(fields, below(fields[index], apply(constructor, fields)));
  const proof = (): readonly string[] => [`  unfolding ${rankOf(scene, whole.type)}.simps by linarith`];
  const { name } = writeLemma(scene, { hint: 'part_below', statement, proof });
  const field = argsOf(whole)[index];
  return field === part ? name : `less_trans[OF ${partFact(scene, part, field)} ${name}]`;
}

/** That a part is not the whole, with the part on that side of the equation. */
export function unequalFact(scene: Scene, part: Term, whole: Term, side: 1 | 2): string {
  if (isBranching(scene, whole.type))
    throw new Unexportable('it needs an infinitely branching value to differ from its parts');
  return `${fact(scene.document, 'unequal_ranks')}(${side})[of ${rankOf(scene, whole.type)}, OF ${partFact(scene, part, whole)}]`;
}

function rankOf(scene: Scene, type: Type): string {
  const { document, types } = scene;
  const keyOf = (member: Type): string => `rank ${new Printer(scene, member.variables).type(member)}`;
  const known = document.find<string>(keyOf(type));
  if (known) return known;
  // Isabelle wants the type that is defined by way of the others first.
  const cycle = cycleOf(scene, type).toSorted((a, b) => depthOf(a) - depthOf(b));
  const names = document.once(`ranks of ${keyOf(type)}`, () => {
    const names = document.names.group(cycle.map((member) => `rank_${types.get(member.name)}`));
    const typed = new Printer(scene, [...new Set(cycle.flatMap(({ variables }) => variables))]);
    const equations = cycle.flatMap((member, i) =>
      constructorsOf(scene, member).map((constructor) => {
        const fields = fieldsOf(constructor);
        const printer = typed.with(fields);
        const ranks = fields.map((field) => {
          const value = word(printer.name(field));
          return cycle.includes(field.type)
            ? applied(word(names[cycle.indexOf(field.type)]), [value])
            : rankText(scene, field.type, value);
        });
        const sum = [
          ...ranks
            .filter(({ priority, text }) => priority < ATOM || !text.startsWith('(0'))
            .map((rank) => atLeast(66, rank)),
          '1',
        ];
        return `"${names[i]} ${printer.term(apply(constructor, fields), { priority: ATOM, isTyped: true })} = ${sum.join(' + ')}"`;
      }),
    );
    const heading = cycle.map((member, i) => `${names[i]} :: "${typed.type(member)} ⇒ nat"`).join(' and ');
    return [
      names,
      [`primrec ${heading} where`, ...equations.map((equation, i) => `${i > 0 ? '|' : ' '} ${equation}`)],
    ];
  });
  for (const [i, member] of cycle.entries()) document.alias(keyOf(member), names[i]);
  return names[cycle.indexOf(type)];
}

function depthOf(type: Type): number {
  return type.kind === 'variable' ? 0 : 1 + Math.max(0, ...type.args.map(depthOf));
}

/** The relation of being a field, or the result of one. */
function partOf(scene: Scene, type: Type): string {
  const { document, types } = scene;
  if (cycleOf(scene, type).some((member) => uncurry(member).to !== type))
    throw new Unexportable('its induction is on an infinitely branching type that is nested or mutual');
  const typed = new Printer(scene, type.variables);
  return document.once(`parts ${typed.type(type)}`, () => {
    const name = document.names.defined(`part_of_${types.get(type.name)}`);
    const rules = constructorsOf(scene, type).flatMap((constructor) => {
      const fields = fieldsOf(constructor);
      return fields
        .filter((field) => uncurry(field.type).to === type)
        .map((field) => {
          const args = uncurry(field.type).from.map((arg) => newVariable('y', arg));
          const printer = typed.with([...fields, ...args]);
          const sides = [apply(field, args), apply(constructor, fields)].map((side) =>
            printer.term(side, { priority: ATOM }),
          );
          return `"${name} ${sides.join(' ')}"`;
        });
    });
    const heading = `inductive ${name} :: "${typed.type(type)} ⇒ ${typed.type(type)} ⇒ bool" where`;
    return [name, [heading, ...rules.map((rule, i) => `${i > 0 ? '|' : ' '} ${rule}`)]];
  });
}
