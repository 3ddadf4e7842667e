/** The commands that define functions by equations, old and new. */
import { functionType, type Monotype, rigidsOf, splitArrows } from '../../inference/types.ts';
import { MOST_ABBREVIATED, overLimit, PastLimit } from '../../limits.ts';
import { Unsupported } from '../../program.ts';
import type { Entity, Equation, Recursion } from '../scope.ts';
import type { Reader } from '../syntax/reader.ts';
import { Mistake, placeOf } from '../syntax/source.ts';
import { spineOf, type Syntax } from '../syntax/tree.ts';
import { freeIn } from '../translate/predicates.ts';
import { headAndArgs, type Typed, type Typing, within } from '../typing.ts';
import { measuresIn } from './termination.ts';
import type { Theory } from './theory.ts';

export interface Style {
  readonly sequential: boolean;
  readonly partial: boolean;
  readonly tailRecursive: boolean;
}

export const IN_ORDER: Style = { sequential: true, partial: false, tailRecursive: false };

const EQUALITIES = ['Main.eq', 'Main.iff', 'Main.equiv'];

/** The conditions and the two sides. Variables that `⋀` binds are as good as free, but may have types. */
function partsOf(syntax: Syntax): {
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
    throw new Mistake('this is not an equation; does its right side need parentheses?', syntax.span);
  const rest = partsOf(second);
  return { ...rest, conditions: [first, ...rest.conditions] };
}

/** `consts` */
export function declareConstants(theory: Theory, reader: Reader): void {
  do {
    const typing = theory.typing();
    const entity = theory.declareHeading(theory.heading(reader), typing);
    typing.generalise();
    for (const name of typing.classes) entity.classes.add(name);
  } while (!reader.atEnd);
}

function readEquations(
  theory: Theory,
  reader: Reader,
  ends: () => boolean = (): boolean => false,
): readonly Syntax[] {
  const found: Syntax[] = [];
  do {
    reader.label();
    found.push(theory.parse(reader.item('an equation')));
    if (reader.accept('for')) reader.separated('and', () => reader.items('a variable'));
  } while (reader.accept('|') || ((reader.seesItem() || reader.sees('[')) && !ends()));
  return found;
}

/** The constants that equations are about, where `consts` has declared them. */
function adoptDeclared(theory: Theory, typing: Typing, equations: readonly Syntax[]): void {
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
      throw new Mistake('this is no constant that has been declared and not yet defined', head.span);
    typing.defining.add(entity);
    theory.pending.push(entity);
  }
}

/** `primrec`, `fun` and `function`. An old `primrec` has no heading. */
export function defineRecursively(theory: Theory, reader: Reader): void {
  const options = reader.bracketed('(')?.map(({ text }) => text) ?? [];
  const typing = theory.typing();
  const hasHeading = reader.command.tokens.some(({ kind, text }) => kind === 'name' && text === 'where');
  if (!hasHeading && reader.command.keyword.text !== 'primrec')
    throw new Mistake('expected “where” between the name and the equations', reader.command.keyword);
  if (hasHeading) {
    reader.separated('and', () => theory.declareHeading(theory.heading(reader), typing));
    reader.expect('where');
  }
  const equations = readEquations(theory, reader);
  if (!hasHeading) adoptDeclared(theory, typing, equations);
  const isGeneral = reader.command.keyword.text === 'function';
  const group = define(
    typing,
    equations,
    isGeneral
      ? {
          sequential: options.includes('sequential'),
          partial: true,
          tailRecursive: options.includes('tailrec'),
        }
      : IN_ORDER,
  );
  if (reader.command.keyword.text !== 'primrec' && theory.scope.main !== theory.scope)
    declareDomain(theory, typing, group);
}

export function defineByMeasure(theory: Theory, reader: Reader): void {
  reader.bracketed('(');
  reader.item('a name');
  const relation = reader.item('a relation');
  while (reader.accept('congs') || reader.accept('simpset')) reader.item('a theorem');
  const typing = theory.typing();
  const equations = readEquations(theory, reader);
  reader.bracketed('(');
  adoptDeclared(theory, typing, equations);
  const [entity] = define(typing, equations, IN_ORDER);
  (entity.meaning as Recursion).measures = measuresIn(theory, entity, [relation]);
}

/** `definition` and `abbreviation`. The heading may be left out. */
export function defineDirectly(theory: Theory, reader: Reader): void {
  reader.bracketed('(');
  const typing = theory.typing();
  const hasHeading = ['::', '∷', 'where', '('].some((text) => reader.sees(text, 1));
  if (hasHeading) theory.declareHeading(theory.heading(reader), typing);
  reader.accept('where');
  const [equation] = readEquations(theory, reader, () => true);
  const [head] = spineOf(partsOf(equation).left);
  if (!hasHeading && head.kind === 'name')
    typing.defining.add(theory.declare(head.name, head.span, typing.unknown(), { kind: 'declared' }));
  const [entity] = defineOnce(typing, equation);
  if (reader.command.keyword.text !== 'abbreviation') return;
  const [{ patterns, value }] = (entity.meaning as Recursion).equations;
  const abstracted = (body: Typed, param: Typed): Typed => {
    if (param.kind !== 'variable') throw new Mistake('an abbreviation takes only variables', param.span);
    return {
      kind: 'lambda',
      local: param.local,
      body,
      type: functionType([param.type], body.type),
      span: body.span,
    };
  };
  const sizeOf = (part: Typed): number =>
    part.kind === 'constant' && part.entity.meaning.kind === 'abbreviation' ? part.entity.meaning.size : 1;
  const size = within(value).reduce((sum, part) => sum + sizeOf(part), 0);
  if (size > MOST_ABBREVIATED) throw new PastLimit(overLimit('an abbreviation', MOST_ABBREVIATED, 'parts'));
  entity.meaning = { kind: 'abbreviation', value: patterns.reduceRight(abstracted, value), size };
}

/** `defs` and `constdefs` */
export function defineSeveral(theory: Theory, reader: Reader): void {
  if (reader.bracketed('(')?.some(({ text }) => text === 'overloaded'))
    throw new Unsupported('overloaded definitions are not supported', placeOf(reader.span));
  do {
    const typing = theory.typing();
    const hasHeading = reader.command.keyword.text === 'constdefs';
    if (hasHeading) theory.declareHeading(theory.heading(reader), typing);
    reader.accept('where');
    reader.label();
    const equation = theory.parse(reader.item('an equation'));
    if (!hasHeading) adoptDeclared(theory, typing, [equation]);
    defineOnce(typing, equation);
  } while (!reader.atEnd);
}

function defineOnce(typing: Typing, equation: Syntax): readonly Entity[] {
  const group = define(typing, [equation], IN_ORDER);
  const [{ value }] = (group[0].meaning as Recursion).equations;
  const again = within(value).find((part) => part.kind === 'constant' && part.entity === group[0]);
  if (again)
    throw new Mistake(`${group[0].label} occurs in its own definition; recursion needs “fun”`, again.span);
  return group;
}

/** Gives the constants that `typing` is defining their equations. */
export function define(typing: Typing, written: readonly Syntax[], style: Style): readonly Entity[] {
  const group = [...typing.defining];
  const typed = written.map((syntax) => equationOf(typing, syntax));
  typing.generalise(group.map(({ type }) => type));
  for (const entity of group) {
    const equations = typed.filter(([head]) => head === entity).map(([, equation]) => equation);
    if (equations.length === 0) throw new Mistake(`${entity.label} has no equation`, entity.span);
    const odd = equations.find(({ patterns }) => patterns.length !== equations[0].patterns.length);
    if (odd)
      throw new Mistake(`the equations of ${entity.label} have different numbers of arguments`, odd.span);
    const own = new Set(group.flatMap(({ type }) => rigidsOf(type)));
    const stray = equations
      .flatMap(({ value }) => within(value))
      .find(({ type }) => rigidsOf(type).some((each) => !own.has(each)));
    if (stray)
      throw new Unsupported(
        `this has a type variable that the type of ${entity.label} lacks`,
        placeOf(stray.span),
      );
    entity.meaning = { kind: 'function', equations, group, ...style, measures: [] };
    for (const name of typing.classes) entity.classes.add(name);
  }
  return group;
}

function equationOf(typing: Typing, syntax: Syntax): readonly [Entity, Equation] {
  const parts = partsOf(syntax);
  typing.free.clear();
  for (const variable of parts.bound) typing.term(variable);
  const left = typing.term(parts.left);
  const [head, patterns] = headAndArgs(left);
  if (head.kind !== 'constant' || !typing.defining.has(head.entity))
    throw new Mistake('an equation must begin with the function that it defines', head.span);
  for (const name of typing.free.keys()) typing.insistVariable(name, left.span);
  const value = typing.term(parts.right, left.type);
  const conditions = parts.conditions.map((condition) => typing.formula(condition));
  const given = freeIn(left);
  for (const term of [value, ...conditions]) {
    const [loose] = freeIn(term, given);
    const use = loose && within(term).find((part) => part.kind === 'variable' && part.local === loose);
    if (use)
      throw new Mistake(`${loose.name} is not a constant, and does not occur on the left side`, use.span);
  }
  return [head.entity, { conditions, patterns, value, span: syntax.span }];
}

/** That of mutual functions is about a sum of their arguments, which has no counterpart here. */
function declareDomain(theory: Theory, typing: Typing, group: readonly Entity[]): void {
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
  if (group.length > 1 || !recurs || params.length === 0) return;
  const tuple = params.reduceRight((rest, param): Monotype => typing.builtinType('prod', [param, rest]));
  theory.declare(`${stem}_dom`, first.span, functionType([tuple], typing.builtinType('bool')), {
    kind: 'domain',
    of: first,
  });
}
