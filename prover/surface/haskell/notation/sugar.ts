/** Haskell's own syntax for what the translation has spelt out: ranges, comprehensions, `do`, records and the like. */
import type { Constructor, Entity } from '../../../languages/haskell/core.ts';
import { isOperatorName, written } from '../../../languages/haskell/syntax/tree.ts';
import { partsOf } from '../../../languages/haskell/translate/calls.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { apply, argsOf, type Constant, headOf, type Term, variable } from '../../../trusted/logic/terms.ts';
import { uncurry } from '../../../trusted/logic/types.ts';
import { separated } from '../../formulas.ts';
import { comprehension } from './comprehensions.ts';
import { branchesOf, calls, type Printing } from './printing.ts';
import { APPLICATION, atLeast, ATOM, infixed, joined, juxtaposed, OPEN, type Text } from './text.ts';

export const CONVERSES: ReadonlyMap<string, string> = new Map([
  ['less', '>'],
  ['atMost', '>='],
]);

/** Prints a call in Haskell's special syntax. Undefined if it has none, or reads better as a plain call. */
export function sugared(term: Term, printing: Printing): Text | undefined {
  const { theory, show } = printing;
  const { name } = headOf(term) as Constant;
  const args = argsOf(term);
  const [first, second, third] = args;
  const constructor = theory.types.constructorNamed(name);
  if (constructor) return record(constructor, term, printing);
  if (name.startsWith('case ')) return selection(term, printing);
  if (args.length === 1 && calls(term, 'enumFrom', theory)) return joined(ATOM, '[', show(first), ' ..]');
  if (args.length === 2 && calls(term, 'enumFromThen', theory))
    return joined(ATOM, '[', show(first), ', ', show(second), ' ..]');
  if (args.length === 3 && calls(term, 'enumFromThenTo', theory))
    return joined(ATOM, '[', show(first), ', ', show(second), ' .. ', show(third), ']');
  const generated = comprehension(term, printing);
  if (generated || args.length !== 2) return generated;
  if (calls(term, 'enumFromTo', theory)) return joined(ATOM, '[', show(first), ' .. ', show(second), ']');
  if (name === 'let') return binding(first, second, printing);
  const operator = CONVERSES.get(name);
  if (operator) return converse(term, operator, printing);
  if (name === 'divide' || name === 'modulo') return division(name, first, second, printing);
  if (isStatement(term, theory) && isStatement(lambdaBody(second), theory))
    return joined(OPEN, 'do { ', statements(term, printing), ' }');
  return undefined;
}

function nameOf(entity: Entity, { root }: HaskellTheory): string {
  const text = written(root.scope.values.spelling(entity));
  return isOperatorName(entity.label) ? `(${text})` : text;
}

/** A value of one of the user's records, with the names of its fields. */
function record(constructor: Constructor, term: Term, { theory, show }: Printing): Text | undefined {
  const { selectors, place } = constructor;
  const args = argsOf(term);
  if (!place || args.length < 2 || args.length !== selectors.length || term.variables.length > 0)
    return undefined;
  const visible = selectors
    .filter((each) => each !== undefined)
    .filter((each) => theory.root.scope.values.has(each));
  if (visible.length < args.length) return undefined;
  const fields = visible.map((each, i) => joined(OPEN, `${nameOf(each, theory)} = `, show(args[i])));
  return joined(APPLICATION, `${nameOf(constructor, theory)} {`, separated(fields, ', '), '}');
}

/** `case subject of C _ x -> x`, where a function in scope does that. */
function selection(term: Term, { theory, show }: Printing): Text | undefined {
  const [subject] = argsOf(term);
  const path = subject && pathTo(term, subject, theory);
  if (path?.length !== 1 || lambdaBody(argsOf(term)[1]).kind === 'application') return undefined;
  const { scope } = theory.root;
  const constructor = theory.types.constructorNamed(theory.types.constructorsOf(subject.type)[0].name);
  const selector =
    constructor?.label === '(,)'
      ? scope.preludeBinding(['fst', 'snd'][path[0]])
      : constructor?.selectors[path[0]];
  if (!selector || !scope.values.has(selector)) return undefined;
  return juxtaposed(joined(ATOM, nameOf(selector, theory)), [show(subject)]);
}

/** A `let`, with the bang or the pattern that it was written with. */
function binding(value: Term, scope: Term, printing: Printing): Text {
  const { theory, focus, show, opened } = printing;
  const whole = (pattern: Text | string, body: Term): Text =>
    joined(OPEN, 'let ', pattern, ' = ', show(value), ' in ', show(body));
  return opened(scope, 1, ([bound], body) => {
    const [forced, after] = body === focus ? [] : partsOf('seq', body);
    if (forced === bound) return whole(`!${bound.name}`, after);
    const parts = (rest: Term, pattern: Term): Text => {
      const [part, inner] = rest === focus ? [] : partsOf('let', rest);
      const path = part && part !== focus ? pathTo(part, bound, theory) : undefined;
      if (path && filled(pattern, path, part, theory))
        return opened(inner, 1, ([name], next) => parts(next, filled(pattern, path, name, theory) as Term));
      if (pattern.kind === 'variable') return whole(bound.name, rest);
      const text = { ...show(pattern), marks: [] };
      return whole(
        rest.variables.includes(bound) ? joined(OPEN, `${bound.name}@`, atLeast(ATOM, text)) : text,
        rest,
      );
    };
    return parts(body, variable('_', bound.type));
  });
}

/** The positions of the fields by which `term` goes down from `whole`, through types with one constructor. */
function pathTo(term: Term, whole: Term, theory: HaskellTheory): readonly number[] | undefined {
  const paths = new Map<Term, readonly number[]>([[whole, []]]);
  while (!paths.has(term)) {
    const [only, ...rivals] = branchesOf(term, theory);
    const path = paths.get(argsOf(term)[0]);
    if (!only || rivals.length > 0 || !path) return undefined;
    const fields = uncurry(only.constructor.type).from.map((type, i) => variable(`#${paths.size + i}`, type));
    fields.forEach((field, i) => paths.set(field, [...path, i]));
    term = apply(only.branch, fields);
  }
  return paths.get(term);
}

/** The pattern with `part` at the end of the path; nothing if that place is taken. */
function filled(
  pattern: Term,
  [position, ...path]: readonly number[],
  part: Term,
  theory: HaskellTheory,
): Term | undefined {
  const empty = pattern === variable('_', pattern.type);
  if (position === undefined) return empty ? part : undefined;
  if (!empty && pattern.kind === 'variable') return undefined;
  const [constructor] = theory.types.constructorsOf(pattern.type);
  const fields = empty
    ? uncurry(constructor.type).from.map((type): Term => variable('_', type))
    : argsOf(pattern);
  const field = filled(fields[position], path, part, theory);
  return field && apply(constructor, fields.with(position, field));
}

/** A comparison goes the way that the user wrote it, and otherwise has its number on the right. */
function converse(term: Term, operator: string, { theory, standard, show }: Printing): Text | undefined {
  const [left, right] = argsOf(term);
  const original = theory.writtenWith.get(term);
  const turned = original ? original === operator : left.kind === 'literal' && right.kind !== 'literal';
  return turned
    ? infixed(show(right), standard(operator), show(left), { associativity: 'none', precedence: 4 })
    : undefined;
}

/** The logic's division is Haskell's where the divisor is positive. */
function division(name: string, dividend: Term, divisor: Term, { standard, show }: Printing): Text {
  const call = (fn: string, ...args: Text[]): Text => juxtaposed(joined(ATOM, standard(fn)), args);
  const positive = divisor.kind === 'literal' && divisor.value > 0n;
  const result = call(
    name.slice(0, 3),
    show(dividend),
    positive ? show(divisor) : call('abs', show(divisor)),
  );
  if (positive || name === 'modulo') return result;
  return infixed(call('signum', show(divisor)), standard('*'), result, {
    associativity: 'left',
    precedence: 7,
  });
}

function lambdaBody(term: Term): Term {
  return term.kind === 'lambda' ? lambdaBody(term.body) : term;
}

/** `m >>= \x -> rest` or `m >> rest`. */
function isStatement(term: Term, theory: HaskellTheory): boolean {
  const args = argsOf(term);
  return (
    args.length === 2 &&
    (calls(term, '>>', theory) || (calls(term, '>>=', theory) && args[1].kind === 'lambda'))
  );
}

function statements(term: Term, printing: Printing): Text {
  const { theory, focus, show, opened } = printing;
  const [action, next] = argsOf(term);
  const first = show(action);
  const rest = (body: Term): Text =>
    isStatement(body, theory) && body !== focus ? statements(body, printing) : show(body);
  if (calls(term, '>>', theory)) return joined(OPEN, first, '; ', rest(next));
  return opened(next, 1, ([bound], body) =>
    joined(OPEN, body.variables.includes(bound) ? `${bound.name} <- ` : '', first, '; ', rest(body)),
  );
}
