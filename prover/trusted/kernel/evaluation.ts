/** Lazy evaluation of closed terms, by which the kernel confirms a counterexample. Plain, not fast. */
import { FALSE, TRUE } from '../logic/formulas.ts';
import { type Constant, lambda, type Term } from '../logic/terms.ts';
import { insist, Rejection, uncurry } from '../logic/types.ts';
import { calculate } from './integers.ts';
import type { Entry, Symbols } from './vocabulary.ts';

type Value = bigint | Data | ((argument: Lazy) => Value);
type Lazy = () => Value;
type Environment = { readonly first: Lazy; readonly rest: Environment } | undefined;

interface Data {
  readonly index: number;
  readonly fields: readonly Lazy[];
}

/** What a formula comes to: its truth value, or the crash that its evaluation reaches. */
export type Evaluation = boolean | { readonly crash: string };

/** A term for an unspecified constant to stand for. */
export type Meanings = (constant: string) => Term | undefined;

class Crash extends Error {}

const FUEL = 20_000_000;

/** Rejects a formula whose value depends on something unspecified, or takes too long. */
export function evaluate(symbols: Symbols, formula: Term, meanings: Meanings): Evaluation {
  const constants = new Map<Constant, Lazy>();
  let fuel = FUEL;

  function run(term: Term, environment: Environment): Value {
    insist(fuel-- > 0, 'evaluation takes too long');
    switch (term.kind) {
      case 'literal':
        return term.value;
      case 'variable':
        throw new Rejection('a variable has no value');
      case 'bound':
        for (let i = 0; i < term.index; i++) environment = environment?.rest;
        return (environment as NonNullable<Environment>).first();
      case 'lambda':
        return (first) => run(term.body, { first, rest: environment });
      case 'constant':
        if (!constants.has(term)) constants.set(term, lazily(valueOf.bind(undefined, term)));
        return (constants.get(term) as Lazy)();
      case 'application': {
        const args = term.args.map((arg) => lazily(() => run(arg, environment)));
        return call(run(term.head, environment), args);
      }
    }
  }

  function valueOf(constant: Constant): Value {
    const entry = symbols.entry(constant.name) as Entry;
    const arity = uncurry(entry.type).from.length;
    switch (entry.kind) {
      case 'constructor':
        return curried(arity, (fields) => {
          for (const position of entry.datatype.constructors[entry.index].strict ?? []) fields[position]();
          return { index: entry.index, fields };
        });
      case 'case':
        return curried(arity, ([subject, ...branches]) => {
          if (entry.datatype.irrefutable)
            return call(branches[0](), [(): Value => (subject() as Data).fields[0]()]);
          const { index, fields } = subject() as Data;
          return call(branches[index](), fields);
        });
      case 'function':
        if (entry.name === 'seq') return curried(2, ([first, result]) => (first(), result()));
        return run(lambda(entry.definition.params, entry.definition.body), undefined);
      case 'unspecified': {
        if (entry.crashes) throw new Crash(entry.name);
        const meaning = entry.isChoice ? undefined : meanings(entry.name);
        insist(meaning, `${entry.name} is unspecified`);
        return run(meaning, undefined);
      }
      case 'primitive':
        return curried(arity, (args) => primitive(constant, args));
      case 'predicate':
        throw new Rejection('an inductive predicate cannot be evaluated');
    }
  }

  function primitive(constant: Constant, args: readonly Lazy[]): Value {
    if (constant.name === '=') return truth(equal(args[0](), args[1]()));
    const numbers = args.map((arg) => arg());
    const result = numbers.every((n) => typeof n === 'bigint')
      ? calculate(symbols, constant, numbers)
      : undefined;
    insist(result !== undefined, `${constant.name} has no value here`);
    return typeof result === 'bigint' ? result : truth(result);
  }

  /** From left to right, and no further than the first difference. */
  function equal(left: Value, right: Value): boolean {
    insist(
      fuel-- > 0 && typeof left !== 'function' && typeof right !== 'function',
      'the values cannot be compared',
    );
    if (typeof left === 'bigint' || typeof right === 'bigint') return left === right;
    return left.index === right.index && left.fields.every((field, i) => equal(field(), right.fields[i]()));
  }

  function truth(value: boolean): Value {
    return run(value ? TRUE : FALSE, undefined);
  }

  try {
    return equal(run(formula, undefined), truth(true));
  } catch (error) {
    if (error instanceof Crash) return { crash: error.message };
    throw error instanceof RangeError ? new Rejection('evaluation goes too deep') : error;
  }
}

function lazily(compute: Lazy): Lazy {
  let value: Value | undefined;
  return () => (value ??= compute());
}

function call(fn: Value, args: readonly Lazy[]): Value {
  for (const arg of args) {
    insist(typeof fn === 'function', 'a meaning has the wrong type');
    fn = fn(arg);
  }
  return fn;
}

function curried(arity: number, finish: (args: readonly Lazy[]) => Value, args: readonly Lazy[] = []): Value {
  return args.length === arity ? finish(args) : (arg): Value => curried(arity, finish, [...args, arg]);
}
