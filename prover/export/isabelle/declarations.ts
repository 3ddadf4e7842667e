/** Datatypes, constants without a definition, and inductive predicates. */
import { encode } from '../../library/encoding.ts';
import {
  constantOf,
  type Datatype,
  type Rule,
  type Signature,
  type Unspecified,
} from '../../trusted/logic/declarations.ts';
import { forall, implies } from '../../trusted/logic/formulas.ts';
import { subterms, type Term } from '../../trusted/logic/terms.ts';
import { arrow, namedType, type TypeVariable } from '../../trusted/logic/types.ts';
import { mentionedIn } from '../../search/moves.ts';
import { comment } from './document.ts';
import { ATOM } from './layout.ts';
import { Printer } from './printer.ts';
import type { Scene } from './scene.ts';
import { functionOfDomain, type Group, labelOf, type Named } from './vocabulary.ts';

/** Two transcripts share a declaration if it is the same in both, and so is all that it mentions. */
export function keyOf({ types, constants }: Scene, declaration: object): string {
  const names = [...mentionedIn(declaration)].map((name) =>
    name.startsWith('type ') ? types.get(name.slice(5)) : constants.get(name)?.name,
  );
  return `${encode(declaration, false)} ${names.join()}`;
}

/** The parts of a definition, as they follow `where`. */
export function alternatives(parts: readonly string[]): readonly string[] {
  return parts.map((part, i) => `${i > 0 ? '|' : ' '} ${part}`);
}

/** Isabelle's own names for a datatype and its constructors, if it is the standard library's list or pair. */
function nativeNames(
  { labels }: Scene,
  { name, typeParams, constructors }: Datatype,
): readonly string[] | undefined {
  if (!labels[`type ${name}`]?.isStandard) return undefined;
  const shape = (fields: readonly (readonly unknown[])[]): boolean =>
    fields.length === constructors.length &&
    fields.every(
      (types, i) =>
        types.length === constructors[i].fields.length &&
        types.every((type, j) => type === constructors[i].fields[j]),
    );
  if (typeParams.length === 1 && shape([[], [typeParams[0], namedType(name, typeParams)]]))
    return ['list', 'Nil', 'Cons'];
  return typeParams.length === 2 && shape([typeParams]) ? ['prod', 'Pair'] : undefined;
}

export function declareDatatypes(scene: Scene, group: readonly Datatype[]): void {
  const { document, types, constants } = scene;
  const register = (names: readonly (readonly string[])[]): void => {
    for (const [i, { name, constructors }] of group.entries()) {
      types.set(name, names[i][0]);
      if (group.length > 1) scene.mutual.add(name);
      constructors.forEach((constructor, j) =>
        constants.set(constructor.name, { name: names[i][j + 1], hidden: [] }),
      );
    }
  };
  const native = group.length === 1 && nativeNames(scene, group[0]);
  if (native) return register([native]);
  const chosen = document.once(keyOf(scene, group), () => {
    const names = group.map(({ name, constructors }) => [
      document.names.type(labelOf(scene, `type ${name}`)),
      ...constructors.map((constructor) => document.names.constant(labelOf(scene, constructor.name))),
    ]);
    register(names);
    const lines = group.flatMap(({ name, typeParams, constructors }, i) => {
      const printer = new Printer(scene, typeParams);
      const cases = constructors.map(({ fields }, j) =>
        [names[i][j + 1], ...fields.map((field) => printer.type(field).replace(/^.*[^\w'].*$/, '"$&"'))].join(
          ' ',
        ),
      );
      const heading = `${i > 0 ? 'and' : 'datatype'} ${printer.type(namedType(name, typeParams))} =`;
      const line = `${heading} ${cases.join(' | ')}`;
      return line.length <= 100 ? [line] : [heading, ...alternatives(cases)];
    });
    return [names, lines];
  });
  register(chosen);
}

export function declareConstant(scene: Scene, constant: Unspecified): void {
  const { document } = scene;
  const name = document.once(keyOf(scene, constant), () => {
    const label = labelOf(scene, constant.name);
    const name = document.names.constant(label);
    const type = new Printer(scene, constant.type.variables).type(constant.type);
    if (constant.isChoice)
      return [name, [`definition ${name} :: "${type}" where "${name} = Hilbert_Choice.Eps"`]];
    const remark = constant.crashes ? [comment(`Nothing is known of the value of a crash: ${label}`)] : [];
    return [name, [...remark, `consts ${name} :: "${type}"`]];
  });
  scene.constants.set(constant.name, { name, hidden: [] });
}

/** The type variables that Isabelle sees in some closed terms. */
function visibleIn({ symbols, constants }: Scene, terms: readonly Term[]): readonly TypeVariable[] {
  const types = terms
    .flatMap((term) => [...subterms(term)])
    .flatMap((part) => {
      if (part.kind !== 'constant') return [part.type];
      const params = symbols.entry(part.name)?.typeParams ?? [];
      const hidden = constants.get(functionOfDomain({ symbols }, part.name) ?? part.name)?.hidden ?? [];
      return [part.type, ...hidden.flatMap((param) => part.typeArgs[params.indexOf(param)] ?? [])];
    });
  return [...new Set(types.flatMap(({ variables }) => variables))];
}

/** Names the members of a group. Isabelle wants each type variable of their `bodies` in the type of each. */
export function nameGroup(
  scene: Scene,
  signatures: readonly Signature[],
  bodies: readonly Term[],
): { readonly members: readonly Named[]; readonly printer: Printer; readonly heading: string } {
  const names = scene.document.names.group(signatures.map(({ name }) => labelOf(scene, name)));
  const visible = visibleIn(scene, [...signatures.map((signature) => constantOf(signature)), ...bodies]);
  const members = signatures.map(({ type }, i) => ({
    name: names[i],
    hidden: visible.filter((v) => !type.variables.includes(v)),
  }));
  signatures.forEach(({ name }, i) => scene.constants.set(name, members[i]));
  const printer = new Printer(scene, visible);
  const typed = signatures.map(
    ({ type }, i) => `${names[i]} :: "${printer.type(arrow(members[i].hidden, type))}"`,
  );
  return { members, printer, heading: typed.join('\n  and ') };
}

export function register(scene: Scene, signatures: readonly Signature[], group: Group): void {
  for (const [i, { name }] of signatures.entries()) {
    scene.constants.set(name, group.members[i]);
    scene.groups.set(name, group);
  }
}

export function definePredicates(
  scene: Scene,
  signatures: readonly Signature[],
  rules: readonly Rule[],
): void {
  const group = scene.document.once(
    keyOf(scene, [signatures, rules]),
    (): readonly [Group, readonly string[]] => {
      const formulas = rules.map(({ variables, premises, conclusion }) =>
        forall(variables, implies(premises, conclusion)),
      );
      const { members, printer, heading } = nameGroup(scene, signatures, formulas);
      const printers = rules.map(({ variables }) => printer.with(variables));
      const texts = rules.map(({ premises, conclusion }, i) => {
        const used = implies(premises, conclusion).variables;
        const formula = [...premises, conclusion].map((part) => printers[i].term(part)).join(' ⟹ ');
        const isPlain =
          premises.length === 0 &&
          !printers[i].term(conclusion, { isUndeclared: true, priority: ATOM }).includes('::');
        return `"${formula}"${used.length > 0 && !isPlain ? ` for ${printers[i].declare(used)}` : ''}`;
      });
      const variables = rules.map((rule, i) => rule.variables.map((v) => printers[i].name(v)));
      const stem = members.map(({ name }) => name).join('_');
      return [
        { members, stem, typeVariables: printer.typeVariables, command: 'inductive', variables },
        [`inductive ${heading}${rules.length > 0 ? ' where' : ''}`, ...alternatives(texts)],
      ];
    },
  );
  register(scene, signatures, group);
}
