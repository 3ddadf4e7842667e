/** Times the evaluator beside the same functions written directly in JavaScript. */
import type { Compiled } from '../../prover/evaluate/evaluator.ts';
import { Halt, keyOf } from '../../prover/evaluate/values.ts';
import { readProgram } from '../../prover/front-ends/index.ts';
import { testingContext } from '../../prover/search/admission.ts';
import { operands } from '../../prover/trusted/logic/formulas.ts';
import type { Term } from '../../prover/trusted/logic/terms.ts';
import { aligned } from '../figures.ts';
import type { Workload } from './workloads.ts';

/** In microseconds for one call. */
export interface Speed {
  readonly name: string;
  readonly direct: number;
  readonly strict: number;
  readonly lazy: number;
}

const GREATEST_RATIO = 5;
const FUEL = 1e8;
const [ROUNDS, ROUND_MS] = [30, 10];

/** Calls of the strict and the lazy code. Throws unless both give what the JavaScript does. */
export function compiledCalls({ name, haskell, input, expected }: Workload): readonly (() => unknown)[] {
  const source = `import Zeno\n${haskell}\np x = prove (run x :=: undefined)`;
  const read = (path: string): string | undefined => (path === 'Main.hs' ? source : undefined);
  const program = readProgram('Main.hs', { read, includeDirs: [] });
  const statement = program.properties[0].translate();
  const { evaluator } = testingContext(program, statement).tester;
  const [term] = operands('=', statement.formula) as readonly Term[];
  const checked = (code: Compiled): (() => unknown) => {
    const result = evaluator.run(code, [input], FUEL);
    if (result instanceof Halt || keyOf(result) !== keyOf(expected()))
      throw new Error(`${name}: the evaluator and the JavaScript differ`);
    return () => evaluator.run(code, [input], FUEL);
  };
  return [
    evaluator.compile(term, statement.variables),
    evaluator.compileLazily(term, statement.variables),
  ].map(checked);
}

function round(call: () => unknown): number {
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    call();
    const elapsed = performance.now() - start;
    if (elapsed >= ROUND_MS) return (1000 * elapsed) / calls;
  }
}

/** The three take turns, and each is judged by its best round, which other processes have disturbed least. */
export function timeWorkload(workload: Workload): Speed {
  const calls = [workload.direct, ...compiledCalls(workload)];
  const rounds = Array.from({ length: ROUNDS }, () => calls.map(round));
  const [direct, strict, lazy] = calls.map((_, i) => Math.min(...rounds.map((times) => times[i])));
  return { name: workload.name, direct, strict, lazy };
}

export function isTooSlow({ direct, strict }: Speed): boolean {
  return strict > GREATEST_RATIO * direct;
}

export function describeSpeeds(speeds: readonly Speed[]): string[] {
  const rows = speeds.map(({ name, direct, strict, lazy }) => [
    name,
    ...[direct, strict, strict / direct, lazy, lazy / direct].map((figure) => figure.toFixed(1)),
  ]);
  return [
    ...aligned([['program', 'JavaScript µs', 'evaluator µs', 'ratio', 'lazy µs', 'ratio'], ...rows]),
    ...speeds.filter(isTooSlow).map(({ name }) => `More than ${GREATEST_RATIO} times slower: ${name}`),
  ];
}
