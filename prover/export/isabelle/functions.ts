/** Functions: a `definition`, a `fun` where Isabelle sees at once that it terminates, or else a `function`. */
import {
  type Clause,
  type Congruence,
  domainOf,
  type FunctionEntry,
  type Rule,
  terminationOf,
} from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../../trusted/logic/declarations.ts';
import { and, equals } from '../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  binder,
  headName,
  headOf,
  lambda,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { uncurry } from '../../trusted/logic/types.ts';
import { receiversOf, recursIn } from '../../search/moves.ts';
import { alternatives, keyOf, nameGroup, register } from './declarations.ts';
import { Unexportable } from './document.ts';
import { applied, word } from './layout.ts';
import { newVariable, Printer, variableFor } from './printer.ts';
import { isBranching } from './ranks.ts';
import type { Scene, Source } from './scene.ts';
import type { Group } from './vocabulary.ts';

/** A non-recursive function with more clauses becomes a `definition`, as `fun` checks each pair of equations for overlap. */
const MOST_EQUATIONS = 24;
/** Congruence rules, which tell `function` that a call in the second argument is made only if the first allows it. */
const CONNECTIVES: Readonly<Record<string, string>> = {
  and: 'conj_cong',
  or: 'disj_cong',
  implies: 'imp_cong',
};

export function entryOf({ symbols }: Pick<Scene, 'symbols'>, name: string): FunctionEntry {
  return symbols.entry(name) as FunctionEntry;
}

/** Whether some order of the parameters has each call pass a part of one, and the earlier ones as they are. */
export function isStructural(scene: Scene, name: string): boolean {
  const { definition, group } = entryOf(scene, name);
  if (group.length !== 1) return false;
  let calls = domainRules(scene, definition).flatMap(({ premises, conclusion }) =>
    premises.map((premise) => ({ patterns: argsOf(conclusion), args: argsOf(openUp(premise).conclusion) })),
  );
  const isPart = (part: Term, whole: Term): boolean =>
    argsOf(whole).some((field) => field.type === whole.type && (field === part || isPart(part, field)));
  const positions = [...definition.params.keys()].filter(
    (i) => !isBranching(scene, definition.params[i].type),
  );
  for (;;) {
    const descends = (i: number): boolean =>
      calls.some(({ patterns, args }) => isPart(args[i], patterns[i])) &&
      calls.every(({ patterns, args }) => args[i] === patterns[i] || isPart(args[i], patterns[i]));
    const position = positions.find(descends);
    if (position === undefined) return calls.length === 0;
    calls = calls.filter(({ patterns, args }) => args[position] === patterns[position]);
  }
}

/** One for each clause of each function of the group. */
export function domainRules({ symbols }: Scene, definition: FunctionDefinition): readonly Rule[] {
  const domain = symbols.entry(domainOf(definition).name);
  return domain?.kind === 'predicate' ? domain.rules : [];
}

/** Whether a recursive call is in the arguments or the conditions of another. */
export function isNested(scene: Scene, definition: FunctionDefinition): boolean {
  const group = entryOf(scene, definition.name).group.map((name) => ({ name }));
  return domainRules(scene, definition).some(({ premises }) => recursIn(and(premises), group));
}

/** Inlines each `let` that holds a recursive call. Isabelle counts the call where it is bound, and the kernel where it is used. */
export function withoutLets(term: Term, group: readonly string[]): Term {
  if (
    !recursIn(
      term,
      group.map((name) => ({ name })),
    )
  )
    return term;
  const inner = (part: Term): Term => withoutLets(part, group);
  if (term.kind === 'lambda') return binder(term.hint, term.domain, inner(term.body));
  const [value, body, ...rest] = argsOf(term);
  return headName(term) === 'let' && body
    ? inner(apply(body, [value, ...rest]))
    : apply(headOf(term), argsOf(term).map(inner));
}

/** `isEvident` says that Isabelle is to find out by itself that the group terminates. */
export function defineFunctions(
  scene: Scene,
  definitions: readonly FunctionDefinition[],
  isEvident: boolean,
): void {
  const entries = definitions.map(({ name }) => entryOf(scene, name));
  if (entries[0].group.length === 0 && definitions.length > 1)
    return definitions.forEach((each) => defineFunctions(scene, [each], false));
  const [{ group: recursive, clauses, tree, definition }] = entries;
  if (recursive.length > 0 && definitions.some(({ params }) => params.length === 0))
    throw new Unexportable('a constant is defined in terms of itself');
  const isPlain = recursive.length === 0 && (tree.kind === 'clause' || clauses.length > MOST_EQUATIONS);
  const command = isPlain ? 'definition' : recursive.length === 0 || isEvident ? 'fun' : 'function';
  const receivers = recursive.length > 0 ? receiversOf(definitions) : [];
  const congruences = receivers.flatMap((name) => scene.congruences.get(name) ?? CONNECTIVES[name] ?? []);
  const signatures = definitions.map(signatureOf);

  const group = scene.document.once(
    `${keyOf(scene, definitions)} ${command} ${congruences}`,
    (): readonly [Group, readonly string[]] => {
      const { members, printer, heading } = nameGroup(
        scene,
        signatures,
        definitions.map(({ params, body }) => lambda(params, body)),
      );
      const whole: Clause = {
        variables: definition.params,
        patterns: definition.params,
        body: definition.body,
      };
      const equations = entries.flatMap((entry, i) =>
        (isPlain && clauses.length > 1 ? [whole] : entry.clauses).map(({ variables, patterns, body }) => {
          const unused = members[i].hidden.map((type) => newVariable('u', type));
          const own = printer.with([...variables, ...unused]);
          const left = applied(
            word(members[i].name),
            [...unused, ...patterns].map((pattern) => own.shown(pattern, { isTyped: true })),
          );
          const right = own.term(withoutLets(body, recursive), { priority: 51, isTyped: true });
          return { text: `"${left.text} = ${right}"`, variables: variables.map((v) => own.name(v)) };
        }),
      );
      const stem = members.map(({ name }) => name).join('_');
      const declared = (attribute: string): readonly string[] =>
        congruences.length > 0
          ? [`declare ${congruences.map((name) => `${name} [${attribute}]`).join(' ')}`]
          : [];
      const lines = [
        ...declared('fundef_cong'),
        ...(command === 'function' && isNested(scene, definition) ? ['declare [[function_internals]]'] : []),
        `${command} ${heading} where`,
        ...alternatives(equations.map(({ text }) => text)),
        ...(command === 'function' ? ['  by pat_completeness auto'] : []),
        ...declared('fundef_cong del'),
      ];
      return [
        {
          members,
          stem,
          typeVariables: printer.typeVariables,
          command,
          variables: equations.map(({ variables }) => variables),
        },
        lines,
      ];
    },
  );
  register(scene, signatures, group);
}

/** Whether the function's equations are facts of Isabelle's without a guard. */
export function isTotal({ document, groups }: Scene, name: string): boolean {
  const { command, stem } = groups.get(name) as Group;
  return command !== 'function' || document.find(`termination ${stem}`) !== undefined;
}

/** `sources` say of each member of the function's group that its domain is everything. */
export function establishTermination(scene: Scene, name: string, sources: ReadonlyMap<Term, Source>): void {
  if (isTotal(scene, name)) return;
  const group = scene.groups.get(name) as Group;
  const used = entryOf(scene, name).group.map((member) => {
    const source = sources.get(terminationOf(entryOf(scene, member).definition)) as Source;
    scene.terminations.set(member, source);
    return source;
  });
  if (used.some(({ needs }) => needs.length > 0) || group.members.some(({ hidden }) => hidden.length > 0))
    return;
  const facts = used.map((source) => source.name).join(' ');
  total(scene, group, () => [`  by (simp only: split_paired_All split_sum_all simp_thms ${facts})`]);
}

/** Writes `termination`, and takes the equations out of the simplifier, where they might loop on later definitions. */
export function total({ document }: Scene, { stem, members }: Group, proof: () => readonly string[]): void {
  const removed = members.map((member) => `${member.name}.simps [simp del]`).join(' ');
  document.once(`termination ${stem}`, () => [
    true,
    [`termination ${members[0].name}`, ...proof(), `declare ${removed}`],
  ]);
}

/** Restates a congruence rule with an equation for each other argument, as `function` wants it. */
export function addCongruence(
  scene: Scene,
  name: string,
  { position, condition }: Congruence,
  source: Source,
): void {
  const { definition } = entryOf(scene, name);
  const { params } = definition;
  const others: readonly Variable[] = params.map((param, i) =>
    newVariable(i === position ? 'g' : param.name, param.type),
  );
  const applies = apply(condition, others.toSpliced(position, 1));
  let rest = applies;
  const ys = uncurry(applies.type).from.map(() => {
    const y = variableFor(rest);
    rest = apply(rest, [y]);
    return y;
  });
  const printer = new Printer(scene, definition.typeParams).with([...params, ...others, ...ys]);
  const h = constantOf(signatureOf(definition));
  const equations = params.flatMap((param, i) =>
    i === position ? [] : [`"${printer.term(equals(param, others[i]))}"`],
  );
  const binders = ys.map((y) => `(${printer.name(y)} :: ${printer.type(y.type)})`).join(' ');
  const agree = printer.term(equals(apply(params[position], ys), apply(others[position], ys)));
  const text = [
    '',
    `  fixes ${printer.declare([...params, ...others])}`,
    `  assumes ${equations.length > 0 ? `same: ${equations.join(' ')}\n    and ` : ''}agree: "⋀${binders}. ${printer.term(rest)} ⟹ ${agree}"`,
    `  shows "${printer.term(equals(apply(h, params), apply(h, others)))}"`,
    `  ${equations.length > 0 ? 'unfolding same ' : ''}by (rule ${source.name}) (${ys.map(() => 'rule allI, ').join('')}rule impI, erule agree)`,
  ];
  scene.congruences.set(
    name,
    scene.document.lemma(`${scene.constants.get(name)?.name}_cong`, text.join('\n')),
  );
}
