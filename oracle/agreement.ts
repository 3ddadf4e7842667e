/** Evaluates expressions here and in GHC. The results must agree, and so must what is evaluated for them. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Halt } from '../prover/evaluate/values.ts';
import { readHaskell } from '../prover/front-ends/haskell.ts';
import type { Sources } from '../prover/languages/sources.ts';
import { testingContext } from '../prover/search/admission.ts';
import { Rejection } from '../prover/trusted/logic/types.ts';
import { type Statement, Unsupported } from '../prover/trusted/statement.ts';
import type { Call } from './calls.ts';
import { evaluateInGhc, type Shown } from './ghc.ts';

type Program = ReturnType<typeof readHaskell>;
type Property = Program['properties'][number];

export interface Outcome extends Call {
  readonly result: Shown;
  /** `agrees`, `no verdict`, or how the result here differs. */
  readonly here: string;
}

export const PROGRAMS = join(import.meta.dirname, 'programs');

export function sources(text: string): Sources {
  const read = (path: string): string | undefined =>
    path === 'Main.hs'
      ? text
      : path.startsWith(PROGRAMS) && existsSync(path)
        ? readFileSync(path, 'utf8')
        : undefined;
  return { read, includeDirs: [PROGRAMS] };
}

/** What the kernel's evaluator says of a statement without variables, and what the fast one does. */
function evaluateHere(program: Program, statement: Statement): string {
  const { theory, tester } = testingContext(program, statement);
  const lazy = theory.test(statement.formula, [], () => undefined);
  const strict = tester.evaluator.run(tester.evaluator.compile(statement.formula, []), [], 1e6);
  if (typeof strict === 'boolean' && strict !== lazy) return 'the two evaluators differ';
  const quick = tester.evaluator.run(tester.evaluator.compileLazily(statement.formula, []), [], 1e6);
  if (quick !== Halt.EXHAUSTED && quick !== (typeof lazy === 'boolean' ? lazy : Halt.CRASH))
    return 'lazy code and the kernel differ';
  return lazy === true ? 'agrees' : lazy === false ? 'another value' : 'a crash';
}

/** `same` says that the text begins as in GHC, and `further` looks at one more character of it. */
function compare(program: Program, { crashes }: Shown, same: Property, further: Property): string {
  try {
    const statement = same.translate();
    const usual = evaluateHere(program, statement);
    if (usual !== 'agrees' && usual !== 'a crash') return usual;
    const literal = evaluateHere(program, statement.crashDoubt?.()?.unless as Statement);
    if (literal !== 'agrees') return `${literal} in the literal reading`;
    const next = crashes && further.translate();
    return next && evaluateHere(program, next) !== 'a crash' && !next.isRough?.() ? 'no crash' : 'agrees';
  } catch (error) {
    if (error instanceof Unsupported || error instanceof Rejection) return 'no verdict';
    throw error;
  }
}

/** What each call comes to, of those to which GHC gives a result. `imports` and `declarations` are the module around them. */
export function outcomesOf(
  imports: string,
  declarations: string,
  calls: readonly Call[],
): readonly Outcome[] {
  const results = evaluateInGhc(
    imports,
    declarations,
    calls.map(({ expression }) => expression),
    PROGRAMS,
  );

  const cases = results.flatMap((result, i) => (result ? [{ ...calls[i], result }] : []));
  const properties = cases.flatMap(({ expression, result: { text, length, crashes } }, i) => [
    `text${i} = show ${expression}`,
    `same${i} = Z.prove (${crashes ? `take ${length}` : ''} text${i} Z.:=: ${text})`,
    `further${i} = Z.proveBool (seq (text${i} !! ${length}) True)`,
  ]);
  const program = readHaskell(
    'Main.hs',
    sources([imports, 'import qualified Zeno as Z', declarations, ...properties].join('\n')),
  );
  if (program.diagnostics.length > 0) throw new Error(JSON.stringify(program.diagnostics.slice(0, 5)));
  return cases.map((each, i) => ({
    ...each,
    here: compare(program, each.result, program.properties[2 * i], program.properties[2 * i + 1]),
  }));
}

/** The first of the outcomes under each name, in words. */
export function described(outcomes: readonly Outcome[]): readonly string[] {
  const firsts = new Map(outcomes.toReversed().map((each) => [each.name, each]));
  return [...firsts.values()].map(
    ({ expression, result, here }) =>
      `${expression}: GHC gives ${result.text}${result.crashes ? ' and crashes' : ''}, and here: ${here}`,
  );
}
