/** Holds the prover's verdicts on one generated program against the interpreter, and then against GHC. */
import type { Counterexample, ProofNode, Verdict } from '../../prover/index.ts';
import type { Ghci } from './ghci.ts';
import { Inputs, product } from './inputs.ts';
import { Machine, type Run } from './interpret/machine.ts';
import { printExpression, printProgram } from './print.ts';
import { read, valueAt } from './reading.ts';
import type { Expression, Program, Property } from './syntax.ts';
import type { Tally } from './tally.ts';
import type { Prover } from './verdicts.ts';

const INPUTS = 216;
const GHC_INPUTS = 125;
const GHC_VALUES = 16;
const FUEL = 3000;
/** For a second run, where no vast number excuses the first. */
const MORE_FUEL = 3_000_000;

const hasInduction = ({ step, children }: ProofNode): boolean =>
  step === 'induction' || children.some(hasInduction);
const printInput = (input: readonly Expression[]): string => input.map(printExpression).join(' ');

export class Trial {
  readonly #program: Program;
  readonly #index: number;
  readonly #tally: Tally;
  readonly #machine: Machine;
  readonly #inputs: Inputs;
  readonly #proved: Property[] = [];
  readonly #refuted = new Map<Property, Counterexample>();

  constructor(program: Program, index: number, tally: Tally) {
    this.#program = program;
    this.#index = index;
    this.#tally = tally;
    this.#machine = new Machine(program.datatypes, program.functions);
    this.#inputs = new Inputs(program.datatypes);
  }

  decide(prover: Prover): void {
    const { properties } = this.#program;
    this.#tally.count('properties', properties.length);
    this.#guarded(properties, () => {
      const verdictOf = prover(printProgram(this.#program, properties));
      for (const each of properties) this.#guarded([each], () => this.#judge(each, verdictOf(each.name)));
    });
  }

  async confirm(ghci: Ghci): Promise<void> {
    const pools = new Map<string, string>();
    const pool = (values: readonly Expression[], type: string): string => {
      const text = `[${values.map(printExpression).join(', ')}] :: [${type}]`;
      if (!pools.has(text)) pools.set(text, `pool${pools.size}`);
      return pools.get(text) as string;
    };
    const proofs = this.#proved.map((property) => {
      const factors = this.#inputs
        .factors(property.variables, GHC_INPUTS)
        .map((values) => values.slice(0, GHC_VALUES));
      const expected = product(factors)
        .map((input) => (this.#run(property, input).result === 'exhausted' ? '.' : 'h'))
        .join('');
      const pooled = factors.map((values, i) => pool(values, property.variables[i].type.text));
      return { property, kind: 'proved', expected, claims: [`[${property.name}]`, ...pooled].join(' <*> ') };
    });
    const refutations = [...this.#refuted].map(([property, { bindings, crash }]) => {
      const claims = `[${[property.name, ...bindings.map(({ value }) => `(${value})`)].join(' ')}]`;
      return { property, kind: 'refuted', expected: crash === null ? 'f' : 'c', claims };
    });
    const checks = [...proofs, ...refutations];
    const properties = checks.map(({ property }) => property);
    const source = [
      printProgram(this.#program, properties).replace('\nimport', '\nimport Runs\nimport'),
      ...[...pools].map(([text, name]) => `${name} = ${text}`),
      'checks = do',
      ...checks.map(({ expected, claims }) => `  runs "${expected}" (${claims})`),
      '  pure () :: IO ()\n',
    ];
    const lines = await ghci.run(source.join('\n'));
    if (lines.length !== checks.length || lines.some((line) => /[^.hfce]/.test(line)))
      return this.#fail(properties, `GHC says: ${lines.join('\n')}`);
    checks.forEach(({ property, kind, expected, claims }, i) => {
      this.#tally.count(`${kind}, run by GHC`);
      this.#tally.count('runs by GHC', expected.replaceAll('.', '').length);
      if (lines[i] !== expected) this.#fail([property], `${kind}, but GHC gives ${lines[i]} for ${claims}`);
    });
  }

  #guarded(properties: readonly Property[], action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#fail(properties, `internal error: ${error instanceof Error ? error.stack : String(error)}`);
    }
  }

  #fail(properties: readonly Property[], complaint: string): void {
    const property = properties.length === 1 ? properties[0].name : 'all';
    this.#tally.failures.push({
      program: this.#index,
      property,
      complaint,
      source: printProgram(this.#program, properties),
    });
  }

  #run(property: Property, input: readonly Expression[]): Run {
    const run = this.#machine.test(property, input, FUEL);
    return run.result === 'exhausted' && !run.vast ? this.#machine.test(property, input, MORE_FUEL) : run;
  }

  #judge(property: Property, verdict: Verdict): void {
    const { status, counterexample, proof, fault, reason } = verdict;
    this.#tally.count(status);
    if (fault) this.#fail([property], `fault: ${reason}`);
    if (counterexample) this.#reproduce(property, counterexample);
    if (status === 'proved' || status === 'conditional') this.#test(property, verdict);
    if (status !== 'proved') return;
    this.#proved.push(property);
    if (proof && [proof, ...proof.lemmas].some(({ root }) => hasInduction(root)))
      this.#tally.count('proved by induction');
  }

  #reproduce(property: Property, counterexample: Counterexample): void {
    const { bindings, crash } = counterexample;
    if (crash !== null) this.#tally.count('refuted by a crash');
    const input = property.variables.map(({ type }, i) =>
      valueAt(read(bindings[i].value), type, this.#program.datatypes),
    );
    const { result } = this.#machine.test(property, input, MORE_FUEL);
    // Where one operand crashes and another loops, Haskell leaves open which is met first.
    if (result === 'exhausted' && crash !== null)
      return this.#tally.count('refuted by a crash beside a loop');
    if (result !== 'exhausted') this.#refuted.set(property, counterexample);
    if (result !== (crash === null ? 'false' : 'crashes'))
      this.#fail(
        [property],
        `refuted (${crash ?? 'false'}) by ${printInput(input)}, but the result is: ${result}`,
      );
  }

  /** A `conditional` verdict is excused only on a run that breaks one of its assumptions. */
  #test(property: Property, { status, assumptions }: Verdict): void {
    const assumed = new Set(assumptions.map(({ kind }) => kind));
    if (assumed.has('termination')) return;
    for (const input of product(this.#inputs.factors(property.variables, INPUTS))) {
      const { result, overflowed, vast } = this.#run(property, input);
      this.#tally.count('runs by the interpreter');
      if (result === 'holds' || (overflowed && assumed.has('no-overflow'))) continue;
      if (result === 'crashes' && assumed.has('no-crash')) continue;
      if (result === 'exhausted' && vast) this.#tally.count('runs cut short at a vast number');
      else return this.#fail([property], `${status}, but on ${printInput(input)} the result is: ${result}`);
    }
  }
}
