/** A random theory, and what Zeno says of each of its lemmas. */
import { type Binding, type LoadedFile, loadFile, type Status } from '../../prover/index.ts';
import { Dice } from '../random/generate/dice.ts';
import { verdictOf } from '../random/verdicts.ts';
import { Definitions } from './definitions.ts';
import { FEATURES } from './features.ts';
import { Imports } from './imports.ts';
import { Recursion } from './recursion.ts';
import { alone, type Sample, type Source } from './source.ts';
import { Terms } from './terms.ts';
import { BOOL, printType, type, type Type } from './types.ts';

const LEMMAS_PER_THEORY = 40;
/** Where it is the commands that are tested, and not the terms. */
const LEMMAS_PER_SETTING = 10;

export interface Claim {
  /** What follows `lemma`. */
  readonly statement: string;
  readonly status: Status | 'error' | 'fault';
  readonly reason: string | null;
  readonly bindings: readonly Binding[];
}

const GENERATORS: Readonly<Record<string, (dice: Dice) => Sample>> = {
  terms: aboutTerms,
  imports: aboutImports,
  function: aboutFunction,
  ...FEATURES,
};

export const KINDS: readonly string[] = Object.keys(GENERATORS);

export interface RandomTheory {
  readonly kind: string;
  /** Each after those that it imports. The lemmas stand in the last. */
  readonly sources: readonly Source[];
  readonly claims: readonly Claim[];
}

export function textOf({ name, imports, commands }: Source, ...more: readonly string[]): string {
  return [`theory ${name} imports ${imports.join(' ')} begin`, ...commands, ...more, 'end'].join('\n');
}

/** With one more command at the end. */
function load(sources: readonly Source[], command: string): LoadedFile {
  const last = sources[sources.length - 1];
  const files = new Map(sources.map((source) => [`${source.name}.thy`, textOf(source)]));
  files.set(`${last.name}.thy`, textOf(last, command));
  return loadFile(`${last.name}.thy`, { read: (path) => files.get(path), includeDirs: [] });
}

export function claimOf(sources: readonly Source[], statement: string): Claim {
  const file = load(sources, `lemma ${statement} oops`);
  const error = file.diagnostics.find(({ severity }) => severity === 'error');
  if (error) return { statement, status: 'error', reason: `${error.line}: ${error.message}`, bindings: [] };
  const { status, fault, reason, counterexample } = verdictOf(
    file,
    file.properties[file.properties.length - 1].name,
  );
  return { statement, status: fault ? 'fault' : status, reason, bindings: counterexample?.bindings ?? [] };
}

/** That a closed term has the value that Zeno gives it, or else the `other`. */
function valued(sources: readonly Source[], term: string, other: () => string): string {
  const answer = load(sources, `value "${term}"`).diagnostics.find(({ severity }) => severity === 'info');
  const value = answer?.message.match(/"([^"]*)"\s+:: "[^"]*"$/)?.[1].replace(/\s+/g, ' ');
  return `"(${term}) = (${value ?? other()})"`;
}

/** A formula with free variables, in one of the forms of a statement. */
function general(dice: Dice, terms: Terms): string {
  const variableType = (): Type =>
    dice.choose(
      [6, (): Type => terms.dataType()],
      [1, (): Type => type('set', terms.dataType())],
      [1, (): Type => type('fun', terms.dataType(), terms.dataType())],
    );
  const variables = new Map(dice.several(1, 3, () => [terms.patterns.name(), variableType()] as const));
  const formula = (): string => {
    const of = dice.pick([...variables.values()]);
    const side = (): string => terms.operand(of, variables, dice.below(3));
    return dice.chance(0.5) ? `${side()} = ${side()}` : terms.term(BOOL, variables, 2);
  };
  const fixes = [...variables].map(([name, of]) => `${name} :: "${printType(of)}"`).join(' and ');
  return dice.choose(
    [3, (): string => `fixes ${fixes} shows "${formula()}"`],
    [1, (): string => `fixes ${fixes} assumes "${formula()}" shows "${formula()}"`],
    [1, (): string => `"${formula()}" if "${formula()}" for ${fixes}`],
    [1, (): string => `"${formula()}"`],
    [2, (): string => `"${formula()} ⟹ ${formula()}"`],
    [1, (): string => `"⟦${formula()}; ${formula()}⟧ ⟹ ${formula()}"`],
    [1, (): string => `"(⋀${terms.patterns.name()}. ${formula()}) ⟹ ${formula()}"`],
  );
}

function aboutTerms(dice: Dice): Sample {
  const terms = new Terms(dice);
  const definitions = new Definitions(dice, terms);
  const sources = alone([
    ...dice.several(0, 1, () => definitions.datatype()),
    ...dice.several(0, 3, () => definitions.constant()),
  ]);
  const closed = (): string => {
    const of = terms.dataType();
    const term = `(${terms.term(of, new Map(), 3)}) :: ${printType(of)}`;
    return valued(sources, term, () => terms.term(of, new Map(), 0));
  };
  const statements = Array.from({ length: LEMMAS_PER_THEORY }, () => {
    terms.looseness = dice.pick([0, 0.1, 0.3]);
    terms.isGeneric = dice.chance(0.15);
    return dice.choose(
      [3, closed],
      [3, (): string => `"${terms.term(BOOL, new Map(), 3)}"`],
      [2, (): string => general(dice, terms)],
    );
  });
  return [sources, statements];
}

function aboutImports(dice: Dice): Sample {
  const imports = new Imports(dice);
  const number = (): string => `${dice.below(8)}`;
  const statements = distinct(LEMMAS_PER_SETTING, () => `(${imports.term()}) :: nat`).map((term) =>
    dice.chance(0.75) ? valued(imports.sources, term, number) : `"(${term}) = ${number()}"`,
  );
  return [imports.sources, statements];
}

function aboutFunction(dice: Dice): Sample {
  const recursion = new Recursion(dice);
  return [recursion.sources, distinct(LEMMAS_PER_SETTING, () => `"${recursion.formula()}"`)];
}

function distinct(count: number, make: () => string): readonly string[] {
  const found = new Set<string>();
  while (found.size < count) found.add(make());
  return [...found];
}

export function theory(kind: string, seed: number, index: number): RandomTheory {
  const [sources, statements] = GENERATORS[kind](new Dice(seed, index));
  return { kind, sources, claims: statements.map((statement) => claimOf(sources, statement)) };
}
