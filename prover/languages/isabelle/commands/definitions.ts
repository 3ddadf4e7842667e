/** The commands that define a constant by one equation, without recursion. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType } from '../../inference/types.ts';
import { MOST_ABBREVIATED, overLimit, PastLimit } from '../../limits.ts';
import type { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf } from '../syntax/source.ts';
import { spineOf, type Syntax } from '../syntax/tree.ts';
import { type Typing, within } from '../typing.ts';
import type { Entity, Recursion, Typed } from '../entities.ts';
import { hasHiddenType } from './hidden-types.ts';
import type { SourceTheory } from './theory.ts';
import { adoptDeclared, define, IN_ORDER, partsOf, readEquations } from './functions.ts';

/**
 * Rewrites a definition's `∀` and `⟶` as `⋀` and `⟹`. But in `f x = a ⟶ b`, where `f` is the defined `name` or is new,
 * the author has left out parentheses.
 */
function inPure(theory: SourceTheory, syntax: Syntax, name: string | undefined): Syntax {
  const [head, [first, second]] = spineOf(syntax);
  const operator = head.kind === 'constant' ? head.entity.name : '';
  if (['Main.All', 'Main.all'].includes(operator) && first?.kind === 'lambda')
    return theory.builtin('all', [{ ...first, body: inPure(theory, first.body, name) }], syntax.span);
  if (!['Main.implies', 'Main.imp'].includes(operator) || !second) return syntax;
  const [subject, args] = spineOf(spineOf(first)[1][0] ?? first);
  const isDefined = (word: string): boolean =>
    name ? word === name : args.length > 0 && !theory.scope.constant(word);
  if (operator === 'Main.implies' && subject.kind === 'name' && isDefined(subject.name)) return syntax;
  return theory.builtin('imp', [first, inPure(theory, second, name)], syntax.span);
}

/** Within an `instantiation`, the name under which the operation at the head of an equation is to be defined. */
function slotLabelOf({ scope, surroundings }: SourceTheory, head: Syntax): string | undefined {
  const meant =
    head.kind === 'constant'
      ? [head.entity, ...(head.rivals ?? [])]
      : head.kind === 'name'
        ? [scope.constant(head.name)]
        : head.kind === 'number' && head.value <= 1n
          ? [scope.builtin(head.value > 0n ? 'one' : 'zero')]
          : [];
  const slots = surroundings.slots.filter(({ method }) => meant.includes(method));
  if (slots.length > 1)
    throw new Unsupported('this definition needs the name of its instance', placeOf(head.span));
  return slots[0]?.label;
}

/** `definition` and `abbreviation`. The heading may be left out. */
export function defineDirectly(theory: SourceTheory, reader: Reader): void {
  const mode = reader.bracketed('(');
  const typing = theory.typing();
  const hasHeading = ['::', '∷', 'where', '('].some((text) => reader.sees(text, 1));
  const declared = hasHeading ? theory.declareHeading(theory.heading(reader), typing) : undefined;
  reader.accept('where');
  const equation = inPure(theory, readEquations(theory, reader, () => true)[0], declared?.label);
  const [head] = spineOf(partsOf(equation).left);
  if (head.kind === 'lambda')
    throw new Unsupported('a λ on the left side is not supported', placeOf(head.span));
  const label = hasHeading
    ? undefined
    : (slotLabelOf(theory, head) ?? (head.kind === 'name' ? head.name : undefined));
  if (label) typing.define(theory.declare(label, head.span, typing.unknown(), { kind: 'declared' }));
  const [entity] = defineOnce(typing, equation);
  if (reader.command.keyword.text !== 'abbreviation' && !hasHiddenType(entity)) return;
  // Such a notation serves in its own equation, and from then on only for printing.
  if (mode?.some(({ text }) => text === 'output')) {
    theory.scope.removeNotations((notation) => notation.entity === entity);
    entity.mixfix = undefined;
  }
  const [{ patterns, value }] = (entity.meaning as Recursion).equations;
  const abstracted = (body: Typed, param: Typed): Typed => {
    if (param.kind !== 'variable') throw new SourceError('an abbreviation takes only variables', param.span);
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
export function defineSeveral(theory: SourceTheory, reader: Reader): void {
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
    throw new SourceError(
      `${group[0].label} occurs in its own definition; recursion needs “fun”`,
      again.span,
    );
  return group;
}
