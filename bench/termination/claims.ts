/**
 * Presents a file to the pool as claims, one for each recursive function, that it terminates. A claim's `statement`
 * is a digest of the function's identity, and its `qualifiedName` the function's name in the source.
 */
import { createHash } from 'node:crypto';
import { unknownVerdict } from '../../main/proving.ts';
import { loadFile, type LoadedFile, type Sources, type Status, type Verdict } from '../../prover/index.ts';
import { readProgram } from '../../prover/front-ends/index.ts';
import type { Program } from '../../prover/program.ts';
import { settle } from '../../prover/search/settle.ts';
import { Dependencies } from '../../prover/trusted/dependencies.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../../prover/trusted/logic/declarations.ts';
import { equals } from '../../prover/trusted/logic/formulas.ts';
import { apply } from '../../prover/trusted/logic/terms.ts';
import { INTEGER, Rejection } from '../../prover/trusted/logic/types.ts';
import { type Statement, Unsupported } from '../../prover/trusted/statement.ts';
import { reachedFunctions, type Recursive, type Untranslated } from './functions.ts';
import { meaningOf } from './structure.ts';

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

function isRestricted(original: FunctionDefinition, settled: Program): boolean {
  const held = settled.constant(original.name);
  return held.kind !== 'function' || meaningOf(held) !== meaningOf(original);
}

/** `refuted` if the function is seen not to terminate, and `conditional` if its termination is assumed. */
function judge(program: Program, recursive: Recursive, outOfTime: () => boolean): Verdict {
  const { name, definition } = recursive;
  const labels = (some: readonly { name: string }[]): string =>
    some.map((each) => program.origin(each.name).label).join(', ');
  const statement = statementReaching(recursive);
  const settled = settle(program, statement, outOfTime);
  if (settled.kind === 'loop') {
    const input = settled.args.map((arg) => program.notation.term(arg).text).join(', ');
    const subject = settled.name === name ? 'it' : `it calls ${labels([settled])}, which`;
    return answer('refuted', `${subject} loops${input && ` on ${input}`}`);
  }
  if (isRestricted(definition, settled.program))
    return answer('refuted', 'it returns only on some arguments');
  if (settled.unproved.some((each) => each.name === name)) return answer('conditional', null);
  if (settled.unproved.length > 0) return answer('conditional', `it calls ${labels(settled.unproved)}`);
  if (!settled.admission.context.theory.terminates(name)) return answer('unknown', 'the budget ran out');
  const restricted = new Dependencies(program)
    .under(statement.formula)
    .flat()
    .filter((each) => each.kind === 'function' && isRestricted(each, settled.program));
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
