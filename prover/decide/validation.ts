/** Checks what a language demands of its definitions, as far as that takes tests and proofs. */
import type { Program, ProgramFile } from '../program.ts';
import type { Check } from '../languages/translation.ts';
import type { Diagnostic } from '../report.ts';
import { Admission, Inadmissible } from '../search/admission.ts';
import { settle } from '../search/settle.ts';
import { runaway } from '../search/termination/loops.ts';
import { readingsOf } from '../trusted/interpretations.ts';
import { type Statement, Unsupported } from '../trusted/statement.ts';
import { claimRung, looping } from './claims.ts';
import { Counterexamples } from './counterexamples.ts';

const TURNS = 2;
const PROOF_EFFORT = 10_000;
const NEVER = (): boolean => false;

type Complaint = Pick<Diagnostic, 'severity' | 'message'>;

/**
 * The program with the complaints among its diagnostics: what is shown to be wrong is an error, and what is shown neither
 * way is a warning. An illegal definition declares nothing, so a property that reaches it is unsupported.
 */
export function validated(program: ProgramFile): ProgramFile {
  const complaints = (program.checks ?? []).flatMap((check) => {
    const complaint = complaintOf(program, check);
    return complaint ? [{ check, ...complaint }] : [];
  });
  const errors = complaints.filter(({ severity, check }) => severity === 'error' || isRequired(check));
  const legal = (name: string): string => {
    const error = errors.find(({ check }) => check.concerns(name));
    if (error) throw new Unsupported(error.message, error.check.place);
    return name;
  };
  const legalPart = (reading: Program): Program => ({
    ...reading,
    type: (name) => reading.type(legal(name)),
    constant: (name) => reading.constant(legal(name)),
  });
  return {
    ...legalPart(program),
    path: program.path,
    twin: () => legalPart(program.twin()),
    diagnostics: [
      ...program.diagnostics,
      ...complaints.map(({ check, ...complaint }) => ({ ...complaint, ...check.place })),
    ],
  };
}

function isRequired(check: Check): boolean {
  return check.kind === 'holds' && check.isRequired === true;
}

function complaintOf(program: Program, check: Check): Complaint | undefined {
  try {
    const statement = check.statement();
    if (!statement) return undefined;
    return check.kind === 'holds'
      ? unlessTrue(program, statement, check)
      : ifLooping(program, statement, check);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    if (isRequired(check)) return { severity: 'warning', message: error.message };
    const isOwn =
      check.kind === 'admissible' && error instanceof Inadmissible && error.group[0].name === check.name;
    return isOwn ? { severity: 'error', message: error.message } : undefined;
  }
}

/** A run that is merely long looks like a loop, so a proof of termination has the last word. */
function ifLooping(
  program: Program,
  statement: Statement,
  { name, mustTerminate }: Check & { readonly kind: 'admissible' },
): Complaint | undefined {
  const { symbols, recursion, tester } = new Admission(program, statement).context;
  const entry = symbols.entry(name);
  if (entry?.kind !== 'function' || entry.group.length === 0 || entry.definition.partial) return undefined;
  const args = recursion.shape(entry).structural ? undefined : runaway(tester, entry);
  const settled = args && settle(program, statement, NEVER);
  if (!args || !settled) return undefined;
  const loops = settled.kind === 'loop' ? [settled] : settled.restricted;
  if (!loops.some((loop) => entry.group.includes(loop.name))) return undefined;
  return { severity: mustTerminate ? 'error' : 'warning', message: looping(program, { name, args }).message };
}

function unlessTrue(
  program: Program,
  statement: Statement,
  { claim, isRequired }: Check & { readonly kind: 'holds' },
): Complaint | undefined {
  const counterexamples = new Counterexamples(program, statement, new Admission(program, statement), NEVER);
  if (counterexamples.refutes(TURNS)) {
    const values = counterexamples.found?.counterexample.bindings.map(({ value }) => value).join(', ');
    return {
      severity: isRequired ? 'warning' : 'error',
      message: `it is not so that ${claim}${values ? `: try ${values}` : ''}`,
    };
  }
  const rung = claimRung(readingsOf(program, statement)[0], { outOfTime: NEVER });
  rung?.advance(PROOF_EFFORT, NEVER);
  if (rung?.proved) return undefined;
  return {
    severity: 'warning',
    message: `it could not be proved that ${claim}${isRequired ? '' : '; the first equation that applies is taken'}`,
  };
}
