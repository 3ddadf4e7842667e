/**
 * Presents a file to the pool as claims, one for each recursive function, that it terminates. A claim's `statement`
 * is a digest of the function's identity, and its `qualifiedName` the function's name in the source.
 */
import { createHash } from 'node:crypto';
import { unknownVerdict } from '../../main/proving.ts';
import { loadFile, type LoadedFile, type Sources, type Status, type Verdict } from '../../prover/index.ts';
import { readProgram } from '../../prover/front-ends/index.ts';
import type { Program } from '../../prover/program.ts';
import { GrowingTheory } from '../../prover/search/growing-theory.ts';
import { constantOf, signatureOf } from '../../prover/trusted/logic/declarations.ts';
import { equals } from '../../prover/trusted/logic/formulas.ts';
import { apply } from '../../prover/trusted/logic/terms.ts';
import { INTEGER, Rejection } from '../../prover/trusted/logic/types.ts';
import { type Statement, Unsupported } from '../../prover/trusted/statement.ts';
import { reachedFunctions, type Recursive, type Untranslated } from './functions.ts';

function answer(status: Status, reason: string | null): Verdict {
  return { ...unknownVerdict(''), status, reason };
}

function statementReaching({ definition, model }: Recursive): Statement {
  const call = apply(constantOf(signatureOf(definition)), definition.params);
  const types = new Map(definition.typeParams.map((param) => [param, model.types.get(param) ?? INTEGER]));
  return {
    variables: definition.params,
    formula: equals(call, call),
    model: { types: new Map([...model.types, ...types]), meaning: (name) => model.meaning(name) },
  };
}

/** `refuted` if the function is seen not to terminate, and `conditional` if its termination is assumed. */
function judge(program: Program, recursive: Recursive, outOfTime: () => boolean): Verdict {
  const { name } = recursive;
  const labels = (names: readonly string[]): string =>
    names.map((each) => program.origin(each).label).join(', ');
  const { loop, restrictions, failures, theory } = new GrowingTheory(program).admit(
    statementReaching(recursive),
    { outOfTime },
  );
  if (loop) {
    const input = loop.args.map((arg) => program.notation.term(arg).text).join(', ');
    const subject = loop.name === name ? 'it' : `it calls ${labels([loop.name])}, which`;
    return answer('refuted', `${subject} loops${input && ` on ${input}`}`);
  }
  const restricted = restrictions.map((each) => each.name);
  if (restricted.includes(name)) return answer('refuted', 'it returns only on some arguments');
  if (failures.has(name)) return answer('conditional', null);
  if (failures.size > 0) return answer('conditional', `it calls ${labels([...failures.keys()])}`);
  if (!theory.terminates(name)) return answer('unknown', 'the budget ran out');
  return answer('proved', restricted.length > 0 ? `it calls ${labels(restricted)}` : null);
}

function verdictOn(program: Program, found: Recursive | Untranslated, outOfTime: () => boolean): Verdict {
  if (found.kind === 'untranslated') return answer('unsupported', found.reason);
  try {
    return judge(program, found, outOfTime);
  } catch (error) {
    if (error instanceof Unsupported) return answer('unsupported', error.message);
    if (!(error instanceof Rejection)) throw error;
    return { ...unknownVerdict(`the kernel rejected the prover's work: ${error.message}`), fault: true };
  }
}

export function loadClaims(path: string, sources: Sources): LoadedFile {
  const program = readProgram(path, sources);
  const functions = reachedFunctions(program);
  const start = { line: 1, column: 1 };
  return {
    ...loadFile(path, sources),
    properties: functions.map(({ name, label, identity }) => ({
      name,
      qualifiedName: label,
      place: { file: path, ...start, end: start },
      statement: createHash('sha256').update(identity).digest('hex'),
    })),
    prepare(name) {
      const found = functions.find((candidate) => candidate.name === name);
      if (!found) throw new Error(`${path} reaches no function ${name}`);
      return {
        key: null,
        shapes: [],
        stamp: () => null,
        decide: ({ outOfTime }) => ({ verdict: verdictOn(program, found, outOfTime), findings: [] }),
      };
    },
  };
}
