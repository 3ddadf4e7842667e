/** The commands that define functions by equations, old and new. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType, type Monotype, type Rigid, rigidsOf, splitArrows } from '../../inference/types.ts';
import { LocalTyping } from '../structures/local-typing.ts';
import type { Command } from '../syntax/commands.ts';
import type { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { spineOf, type Syntax } from '../syntax/tree.ts';
import { freeIn } from '../translate/predicates.ts';
import { type Typing, within } from '../typing.ts';
import {
  type Entity,
  type Equation,
  headAndArgs,
  type Local,
  type Recursion,
  type Typed,
} from '../entities.ts';
import { quantified, readPropositions, readVariables } from './lemmas.ts';
import { measuresIn, relationOf } from './termination.ts';
import type { SourceTheory } from './theory.ts';

export type Style = Pick<Recursion, 'sequential' | 'partial' | 'tailRecursive' | 'ruleChanges'>;

export const IN_ORDER: Style = { sequential: true, partial: false, tailRecursive: false, ruleChanges: [] };

/**
 * Only `sequential` and `tailrec` bear on the equations. `default` gives the value outside the domain, on which no
 * verdict depends, and the others choose which theorems come with the function.
 */
const FUNCTION_OPTIONS = ['sequential', 'tailrec', 'default', 'domintros', 'no_partials'];

const EQUALITIES = ['Main.eq', 'Main.iff', 'Main.equiv'];

/**
 * Splits an equation into its conditions and its two sides. Variables that `⋀` binds are treated as free, but may have
 * type annotations.
 */
export function partsOf(syntax: Syntax): {
  readonly bound: readonly Syntax[];
  readonly conditions: readonly Syntax[];
  readonly left: Syntax;
  readonly right: Syntax;
} {
  const [head, [first, second]] = spineOf(syntax);
  const name = head.kind === 'constant' ? head.entity.name : '';
  if (name === 'Main.all' && first.kind === 'lambda') {
    const rest = partsOf(first.body);
    return { ...rest, bound: [first.pattern, ...rest.bound] };
  }
  if (EQUALITIES.includes(name) && second) return { bound: [], conditions: [], left: first, right: second };
  if (name !== 'Main.imp' || !second)
    throw new SourceError('this is not an equation; does its right side need parentheses?', syntax.span);
  const rest = partsOf(second);
  return { ...rest, conditions: [first, ...rest.conditions] };
}

/** `consts` */
export function declareConstants(theory: SourceTheory, reader: Reader): void {
  do {
    const typing = theory.typing();
    const entity = theory.declareHeading(theory.heading(reader), typing);
    typing.generalise();
    typing.classify(entity);
  } while (!reader.atEnd);
}

export function readEquations(
  theory: SourceTheory,
  reader: Reader,
  ends: () => boolean = (): boolean => false,
): readonly Syntax[] {
  const found: Syntax[] = [];
  do {
    reader.label();
    const equation = theory.parse(reader.item('an equation'));
    const guarded = (reader.accept('if') ? readPropositions(theory, reader) : []).reduceRight(
      (rest, condition) => theory.builtin('imp', [condition, rest], equation.span),
      equation,
    );
    found.push(quantified(theory, 'all', reader.accept('for') ? readVariables(theory, reader) : [], guarded));
  } while (reader.accept('|') || ((reader.seesItem() || reader.sees('[')) && !ends()));
  return found;
}

/** Marks as being defined the constants that the equations are about, where `consts` has declared them earlier. */
export function adoptDeclared(theory: SourceTheory, typing: Typing, equations: readonly Syntax[]): void {
  for (const equation of equations) {
    const [head] = spineOf(partsOf(equation).left);
    const entity =
      head.kind === 'constant'
        ? head.entity
        : head.kind === 'name'
          ? theory.scope.constant(head.name)
          : undefined;
    if (entity?.meaning.kind === 'unsupported') throw entity.meaning.why;
    if (entity?.meaning.kind !== 'declared' || entity.name.startsWith('Main.'))
      throw new SourceError('this is no constant that has been declared and not yet defined', head.span);
    typing.defining.add(entity);
    theory.pending.push(entity);
  }
}

/** `primrec`, `fun` and `function`. An old `primrec` has no heading. */
export function defineRecursively(theory: SourceTheory, reader: Reader): void {
  const options = reader.bracketed('(') ?? [];
  const typing = theory.typing();
  const hasHeading = reader.command.tokens.some(({ kind, text }) => kind === 'name' && text === 'where');
  if (!hasHeading && reader.command.keyword.text !== 'primrec')
    throw new SourceError('expected “where” between the name and the equations', reader.command.keyword);
  if (hasHeading) {
    reader.separated('and', () => theory.declareHeading(theory.heading(reader), typing));
    reader.expect('where');
  }
  const equations = readEquations(theory, reader);
  if (!hasHeading) adoptDeclared(theory, typing, equations);
  const isPrimitive = reader.command.keyword.text === 'primrec';
  const group = define(typing, equations, isPrimitive ? IN_ORDER : styleOf(theory, reader.command, options));
  if (!isPrimitive && theory.scope.main !== theory.scope) declareDomain(theory, typing, group);
}

/** How the equations of a `fun` or a `function` are to be read. `options` are the tokens between its parentheses. */
function styleOf(theory: SourceTheory, { keyword, proof }: Command, options: readonly Token[]): Style {
  const names = options.filter(
    (_, i) => i === 0 || (options[i - 1].kind === 'symbol' && options[i - 1].text === ','),
  );
  const odd = names.find(({ text }) => !FUNCTION_OPTIONS.includes(text));
  if (odd) throw new Unsupported(`the option ${odd.text} is not supported`, placeOf(odd));
  if (proof.at(-1)?.keyword.text === 'oops')
    throw new Unsupported('a function whose proof ends in “oops” is not defined', placeOf(keyword));
  const has = (option: string): boolean => names.some(({ text }) => text === option);
  const ruleChanges = theory.scope.congruences.changes;
  return keyword.text === 'function'
    ? { sequential: has('sequential'), partial: true, tailRecursive: has('tailrec'), ruleChanges }
    : { ...IN_ORDER, ruleChanges };
}

export function defineByMeasure(theory: SourceTheory, reader: Reader): void {
  reader.bracketed('(');
  reader.item('a name');
  const relation = reader.item('a relation');
  while (reader.accept('congs') || reader.accept('simpset')) reader.item('a theorem');
  const typing = theory.typing();
  const equations = readEquations(theory, reader);
  reader.bracketed('(');
  adoptDeclared(theory, typing, equations);
  const [entity] = define(typing, equations, { ...IN_ORDER, ruleChanges: theory.scope.congruences.changes });
  const recursion = entity.meaning as Recursion;
  recursion.measures = measuresIn(theory, entity, [relation]);
  recursion.relation = relationOf(theory, entity, relation);
  insistOnOwnVariables([entity], [recursion.relation]);
}

/** Type-checks the equations, and attaches them to the constants that `typing` is defining. */
export function define(typing: Typing, written: readonly Syntax[], style: Style): readonly Entity[] {
  const group = [...typing.defining];
  const local = typing instanceof LocalTyping ? typing : undefined;
  const typed = written.map((syntax) => equationOf(typing, syntax, local?.surroundings.parameters ?? []));
  typing.generalise(group.map(({ type }) => type));
  for (const entity of group) {
    const equations = typed.filter(([head]) => head === entity).map(([, equation]) => equation);
    if (equations.length === 0) throw new SourceError(`${entity.label} has no equation`, entity.span);
    const odd = equations.find(({ patterns }) => patterns.length !== equations[0].patterns.length);
    if (odd)
      throw new SourceError(`the equations of ${entity.label} have different numbers of arguments`, odd.span);
    insistOnOwnVariables(
      group,
      equations.flatMap(({ conditions, value }) => [...conditions, value]),
      local?.surroundings.fixedTypes,
    );
    entity.meaning = { kind: 'function', equations, group, ...style, measures: [] };
    local?.classify(entity);
  }
  return group;
}

/**
 * Throws `Unsupported` if a definition has a type variable that the type of one of its constants lacks. Isabelle would
 * give that constant a hidden further argument. The `fixed` variables may yet come into the types, with parameters.
 */
export function insistOnOwnVariables(
  group: readonly Entity[],
  terms: readonly Typed[],
  fixed: readonly Rigid[] = [],
): void {
  const own = new Set([...fixed, ...group.flatMap(({ type }) => rigidsOf(type))]);
  const lacking = group.find(({ type }) => new Set([...fixed, ...rigidsOf(type)]).size < own.size);
  if (lacking)
    throw new Unsupported(
      `${lacking.label} lacks a type variable of what is defined with it`,
      placeOf(lacking.span),
    );
  const stray = terms.flatMap(within).find(({ type }) => rigidsOf(type).some((each) => !own.has(each)));
  if (stray)
    throw new Unsupported(
      `this has a type variable that the type of ${group[0].label} lacks`,
      placeOf(stray.span),
    );
}

function equationOf(
  typing: Typing,
  syntax: Syntax,
  parameters: readonly Local[],
): readonly [Entity, Equation] {
  const parts = partsOf(syntax);
  typing.free.clear();
  for (const parameter of parameters) typing.free.set(parameter.name, parameter);
  for (const variable of parts.bound) {
    const [name] = spineOf(variable);
    if (name.kind === 'name' && name.name !== '_') typing.fix(name.name);
    typing.term(variable);
  }
  const left = typing.part(parts.left);
  const conditions = parts.conditions.map((each) => typing.part(each, typing.builtinType('bool')));
  const value = typing.term(parts.right, left.type);
  const [head, patterns] = headAndArgs(left);
  if (head.kind !== 'constant' || !typing.defining.has(head.entity))
    throw new SourceError('an equation must begin with the function that it defines', head.span);
  const matched = freeIn(left).find((local) => parameters.includes(local));
  if (matched) throw new Unsupported(`the parameter ${matched.name} stands in a pattern`, placeOf(left.span));
  const given = [...parameters, ...freeIn(left)];
  for (const term of [value, ...conditions]) {
    const [loose] = freeIn(term, given);
    const use = loose && within(term).find((part) => part.kind === 'variable' && part.local === loose);
    if (!use) continue;
    const message = `${loose.name} is not a constant, and does not occur on the left side`;
    // Isabelle allows that in a condition.
    throw term === value ? new SourceError(message, use.span) : new Unsupported(message, placeOf(use.span));
  }
  return [head.entity, { conditions, patterns, value, span: syntax.span }];
}

/** Declares `f_dom`. That of mutual functions is unsupported, as it takes a sum of their arguments. */
function declareDomain(theory: SourceTheory, typing: Typing, group: readonly Entity[]): void {
  const [first] = group;
  const stem = group.map(({ label }) => label).join('_');
  theory.obscure(
    ['dom', 'rel', 'graph', 'sumC'].map((suffix) => `${stem}_${suffix}`),
    first.span,
  );
  const { equations } = first.meaning as Recursion;
  const recurs = equations.some(({ value }) =>
    within(value).some((part) => part.kind === 'constant' && part.entity === first),
  );
  const params = splitArrows(first.type).from.slice(0, equations[0].patterns.length);
  if (group.length > 1 || !recurs || params.length === 0 || !theory.surroundings.isPlain) return;
  const tuple = params.reduceRight((rest, param): Monotype => typing.builtinType('prod', [param, rest]));
  theory.declare(`${stem}_dom`, first.span, functionType([tuple], typing.builtinType('bool')), {
    kind: 'domain',
    of: first,
  });
}
