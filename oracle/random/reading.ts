/** Reads a small part of Haskell, for laws and counterexamples: application, tuples, lists, and one operator or a chain of `:`. */
import {
  apply,
  call,
  constructorsOf,
  type Datatype,
  type Expression,
  INTEGER,
  isNumber,
  named,
  number,
  type Type,
} from './syntax.ts';

export function read(text: string, meaning: (name: string) => Expression = named): Expression {
  const tokens = text.match(/-?\d+|[\w']+|[()[\]{},]|[^\w\s()[\]{},]+/g) ?? [];
  const next = (): string => {
    const token = tokens.shift();
    if (token === undefined) throw new Error(`${text} ends too early`);
    return token;
  };
  const until = <T>(close: string, item: () => T): readonly T[] => {
    const items: T[] = [];
    while (tokens[0] !== close) {
      if (items.length > 0 && next() !== ',') throw new Error(`${text} lacks a comma`);
      items.push(item());
    }
    next();
    return items;
  };
  const field = (): readonly [string, Expression] => {
    const label = next();
    next();
    return [label, whole()];
  };
  const atom = (): Expression => {
    const token = next();
    if (token === '[')
      return until(']', whole).reduceRight((rest, item) => call(':', item, rest), named('[]'));
    if (token === '(') return until(')', whole).reduce((first, second) => call(',', first, second));
    if (/\d/.test(token[0]) || token[0] === '-') return number(BigInt(token), INTEGER);
    if (tokens[0] !== '{') return meaning(token);
    next();
    return { kind: 'record', name: token, fields: until('}', field) };
  };
  const whole = (): Expression => {
    const atoms = [atom()];
    while (/^(-?\d|[\w([])/.test(tokens[0] ?? '')) atoms.push(atom());
    const left = apply(atoms[0], atoms.slice(1));
    return /^[^)\]},]/.test(tokens[0] ?? '') ? apply(meaning(next()), [left, whole()]) : left;
  };
  const result = whole();
  if (tokens.length > 0) throw new Error(`${text} has too much`);
  return result;
}

/** A value that was read, with each number at its own type. Throws if it is no value of this type. */
export function valueAt(it: Expression, type: Type, datatypes: readonly Datatype[]): Expression {
  if (it.kind === 'number' && isNumber(type)) return number(it.value, type);
  const [head, args] =
    it.kind === 'apply'
      ? [it.head, it.args]
      : [it, it.kind === 'record' ? it.fields.map(([, each]) => each) : []];
  const found = constructorsOf(type, datatypes).find(({ name }) => 'name' in head && name === head.name);
  if (found?.fields.length !== args.length) throw new Error(`a counterexample is no ${type.text}`);
  return call(found.name, ...args.map((arg, i) => valueAt(arg, found.fields[i].type, datatypes)));
}
