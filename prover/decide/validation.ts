/** Checks what a language demands of its definitions, as far as that takes tests and proofs. */
import { ProofAttempt } from '../search/attempt.ts';
import { formulationsOf } from '../search/formulations.ts';
import { GrowingTheory } from '../search/growing-theory.ts';
import { Endless, ModuleTheory } from '../search/module-theory.ts';
import { Inadmissible } from '../trusted/admission.ts';
import { certify } from '../trusted/certify.ts';
import type { Program, ProgramFile } from '../program.ts';
import type { Check } from '../languages/translation.ts';
import type { Diagnostic } from '../report.ts';
import { runaway } from '../search/termination/loops.ts';
import { type Statement, Unsupported } from '../trusted/statement.ts';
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
  const theory = new ModuleTheory(program);
  const complaints = (program.checks ?? []).flatMap((check) => {
    const complaint = complaintOf(theory, check);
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

function complaintOf(theory: ModuleTheory, check: Check): Complaint | undefined {
  try {
    const statement = check.statement();
    if (!statement) return undefined;
    return check.kind === 'holds'
      ? unlessTrue(theory, statement, check)
      : ifLooping(theory, statement, check);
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
  theory: ModuleTheory,
  statement: Statement,
  { name, mustTerminate }: Check & { readonly kind: 'admissible' },
): Complaint | undefined {
  const { symbols, recursion, tester } = theory.forTesting(statement);
  const entry = symbols.entry(name);
  if (entry?.kind !== 'function' || entry.group.length === 0 || entry.definition.partial) return undefined;
  const args = recursion.shape(entry).structural ? undefined : runaway(tester, entry);
  if (!args) return undefined;
  const { loop, restrictions } = new GrowingTheory(theory.program).admit(statement, { outOfTime: NEVER });
  if (![loop ?? [], restrictions].flat().some((each) => entry.group.includes(each.name))) return undefined;
  const { message } = new Endless(theory.program, { name, args });
  return { severity: mustTerminate ? 'error' : 'warning', message };
}

function unlessTrue(
  theory: ModuleTheory,
  statement: Statement,
  { claim, isRequired }: Check & { readonly kind: 'holds' },
): Complaint | undefined {
  const counterexamples = new Counterexamples(theory, statement, NEVER);
  if (counterexamples.refutes(TURNS)) {
    const values = counterexamples.found?.counterexample.bindings.map(({ value }) => value).join(', ');
    return {
      severity: isRequired ? 'warning' : 'error',
      message: `it is not so that ${claim}${values ? `: try ${values}` : ''}`,
    };
  }
  const [plain] = formulationsOf(theory.program, statement);
  const attempt = new ProofAttempt(plain, theory.forProving(plain, { outOfTime: NEVER }));
  if (attempt.prove(PROOF_EFFORT, NEVER))
    return void certify(theory.program, statement, { claim: attempt.evidence() });
  return {
    severity: 'warning',
    message: `it could not be proved that ${claim}${isRequired ? '' : '; the first equation that applies is taken'}`,
  };
}
