/** Seeded calls of the functions and methods of `containers`, on values that are built as a user would build them. */
import { seeded } from '../prover/evaluate/inputs.ts';
import { datatypeOf, LIST, listOf, tuple } from '../prover/languages/haskell/builtins.ts';
import { schemeOf } from '../prover/languages/haskell/failures.ts';
import type { Module } from '../prover/languages/haskell/modules/module.ts';
import { showTypes } from '../prover/languages/haskell/typing/display.ts';
import {
  applyType,
  assign,
  assignment,
  type Monotype,
  type Rigid,
  spine,
  splitArrows,
} from '../prover/languages/inference/types.ts';
import type { Value } from '../prover/languages/haskell/core.ts';
import { Expressions, prefix } from './expressions.ts';

export interface ContainerCall {
  readonly name: string;
  readonly expression: string;
  /** Whether its arguments may have undefined parts. */
  readonly isPartial: boolean;
}

const SEED = Number(process.env.ZENO_SEED ?? 2026);
const ATTEMPTS = 60;

/** Each module of a container is imported under the name of its type. */
class Containers extends Expressions {
  override of(type: Monotype, size: number): string {
    const label = /^(?:(?:Int)?(?:Map|Set)|Seq)\b/.exec(showTypes([type])[0])?.[0];
    if (!label || !datatypeOf(type)) return super.of(type, size);
    const items = spine(type).args.slice(label === 'Seq' ? 0 : 1);
    const item = items.length > 1 ? applyType(tuple(2), items) : items[0];
    const { partial } = this;
    // Undefined keys and spines would make most values undefined.
    const entries = Array.from({ length: this.pick([0, 1, 2, 3, 4, 6]) }, () => {
      this.partial = partial && label === 'Seq';
      const first = this.of(items[0], size - 3);
      this.partial = partial;
      return item === items[0] ? first : `(${first}, ${this.of(items[1], size - 3)})`;
    });
    return `(${label}.fromList [${entries.join(', ')}])`;
  }
}

/**
 * `count` calls of each value, which `test` knows by the qualifier. With a `subject`, the values are methods, and that
 * is their instance's type.
 */
export function containerCalls(
  values: readonly Value[],
  qualifier: string,
  count: number,
  test: Module,
  subject?: { readonly whole: Monotype; readonly constructor: Monotype | undefined },
): readonly ContainerCall[] {
  const expressions = new Containers(seeded(SEED));
  const named = (text: string): Monotype => test.scope.preludeType(text);
  const integer = named('Integer');
  const plain = [integer, integer, integer, named('Int'), named('Bool'), named('Char'), listOf(integer)];
  const functors = [LIST, named('Maybe'), applyType(named('Either'), [named('Bool')])];
  const [show] = test.scope.types.candidates({ text: 'Show' }).filter((each) => each.kind === 'class');

  function call(value: Value, isPartial: boolean): string | undefined {
    const { variables, context, type } = schemeOf(value as Exclude<Value, { kind: 'missing' }>);
    const choices = variables.map((each, i): Monotype | undefined => {
      if (subject && i === 0) return isApplied(each, type) ? subject.constructor : subject.whole;
      return expressions.pick(isApplied(each, type) ? functors : plain);
    });
    if (!choices.every((choice) => choice !== undefined)) return undefined;
    const types = assignment(variables, choices);
    const { from, to } = splitArrows(assign(type, types));
    const constraints = [
      ...context.map((each) => ({ ...each, type: assign(each.type, types) })),
      { class: show, type: to },
    ];
    if (!constraints.every((each) => test.instances.holds(each))) return undefined;
    expressions.partial = isPartial;
    const args = from.map((arg) => expressions.of(arg, 5));
    return `((${prefix(value.label, qualifier)} :: ${showTypes([assign(type, types)])[0]}) ${args.join(' ')})`;
  }

  return values.flatMap((value) => {
    const found = new Map<string, ContainerCall>();
    for (let attempt = 0; attempt < ATTEMPTS && found.size < count && value.kind !== 'missing'; attempt++) {
      const isPartial = found.size % 2 === 1;
      const expression = call(value, isPartial);
      if (expression) found.set(expression, { name: value.label, expression, isPartial });
    }
    return [...found.values()];
  });
}

function isApplied(variable: Rigid, type: Monotype): boolean {
  const { head, args } = spine(type);
  return (head === variable && args.length > 0) || args.some((arg) => isApplied(variable, arg));
}
