/** A random theory, and what Zeno says of each of its lemmas. */
import { type Binding, type LoadedFile, loadFile, type Status } from '../../prover/index.ts';
import { Dice } from '../random/generate/dice.ts';
import { verdictOf } from '../random/verdicts.ts';
import { Definitions } from './definitions.ts';
import { Terms } from './terms.ts';
import { BOOL, printType, type, type Type } from './types.ts';

const LEMMAS_PER_THEORY = 40;

export interface Claim {
  /** What follows `lemma`. */
  readonly statement: string;
  readonly status: Status | 'error' | 'fault';
  readonly reason: string | null;
  readonly bindings: readonly Binding[];
}

export interface Theory {
  readonly commands: readonly string[];
  readonly claims: readonly Claim[];
}

function load(commands: readonly string[]): LoadedFile {
  const text = ['theory Sample imports Main begin', ...commands, 'end'].join('\n');
  return loadFile('Sample.thy', {
    read: (path) => (path === 'Sample.thy' ? text : undefined),
    includeDirs: [],
  });
}

export function claimOf(commands: readonly string[], statement: string): Claim {
  const file = load([...commands, `lemma ${statement} oops`]);
  const error = file.diagnostics.find(({ severity }) => severity === 'error');
  if (error) return { statement, status: 'error', reason: `${error.line}: ${error.message}`, bindings: [] };
  const { status, fault, reason, counterexample } = verdictOf(file, file.properties[0].name);
  return { statement, status: fault ? 'fault' : status, reason, bindings: counterexample?.bindings ?? [] };
}

/** That a closed term has the value that Zeno gives it. */
function valued(commands: readonly string[], terms: Terms): string {
  const of = terms.dataType();
  const term = `(${terms.term(of, new Map(), 3)}) :: ${printType(of)}`;
  const answer = load([...commands, `value "${term}"`]).diagnostics.find(
    ({ severity }) => severity === 'info',
  );
  const value = answer?.message.match(/"([^"]*)"\s+:: "[^"]*"$/)?.[1].replace(/\s+/g, ' ');
  return `"(${term}) = (${value ?? terms.term(of, new Map(), 0)})"`;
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

export function theory(seed: number, index: number): Theory {
  const dice = new Dice(seed, index);
  const terms = new Terms(dice);
  const definitions = new Definitions(dice, terms);
  const commands = [
    ...dice.several(0, 1, () => definitions.datatype()),
    ...dice.several(0, 3, () => definitions.constant()),
  ];
  const claims = Array.from({ length: LEMMAS_PER_THEORY }, () => {
    terms.looseness = dice.pick([0, 0.1, 0.3]);
    terms.isGeneric = dice.chance(0.15);
    const statement = dice.choose(
      [3, (): string => valued(commands, terms)],
      [3, (): string => `"${terms.term(BOOL, new Map(), 3)}"`],
      [2, (): string => general(dice, terms)],
    );
    return claimOf(commands, statement);
  });
  return { commands, claims };
}
