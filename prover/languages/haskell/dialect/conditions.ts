/** The condition of an `#if`: C's integer expressions, in which a value may be unknown. */
import { expand, SEAM } from './expansion.ts';
import type { Macros } from './macros.ts';
import { agreed, both, either, type Truth } from './truth.ts';

type Value = bigint | undefined;

const valueOf = (truth: Truth): Value => (truth === undefined ? undefined : BigInt(truth));
const truthOf = (value: Value): Truth => (value === undefined ? undefined : value !== 0n);

type Operation = (left: Value, right: Value) => Value;

function strict(operation: (left: bigint, right: bigint) => bigint | boolean | undefined): Operation {
  return (left, right) => {
    const result = left === undefined || right === undefined ? undefined : operation(left, right);
    return typeof result === 'boolean' ? BigInt(result) : fitting(result);
  };
}

/** The value if it fits a signed 64-bit integer. Otherwise it may overflow or be unsigned, and is unknown. */
function fitting(value: Value): Value {
  return value !== undefined && BigInt.asIntN(64, value) === value ? value : undefined;
}

/** The binary operators by precedence, from the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { '||': (a, b) => valueOf(either(truthOf(a), truthOf(b))) },
  { '&&': (a, b) => valueOf(both(truthOf(a), truthOf(b))) },
  { '|': strict((a, b) => a | b) },
  { '^': strict((a, b) => a ^ b) },
  { '&': strict((a, b) => a & b) },
  { '==': strict((a, b) => a === b), '!=': strict((a, b) => a !== b) },
  {
    '<': strict((a, b) => a < b),
    '<=': strict((a, b) => a <= b),
    '>': strict((a, b) => a > b),
    '>=': strict((a, b) => a >= b),
  },
  {
    '<<': strict((a, b) => (b >= 0n && b < 64n ? a << b : undefined)),
    '>>': strict((a, b) => (b >= 0n && b < 64n ? a >> b : undefined)),
  },
  { '+': strict((a, b) => a + b), '-': strict((a, b) => a - b) },
  {
    '*': strict((a, b) => a * b),
    '/': strict((a, b) => (b === 0n ? undefined : a / b)),
    '%': strict((a, b) => (b === 0n ? undefined : a % b)),
  },
];

const PREFIXES = new Map<string, (value: bigint) => bigint>([
  ['!', (value) => BigInt(value === 0n)],
  ['-', (value) => -value],
  ['+', (value) => value],
  ['~', (value) => ~value],
]);

const UNKNOWN = '@';
const DEFINED = /\bdefined[\s\0]*(?:\([\s\0]*(\w+)[\s\0]*\)|(\w+))/g;
const LONGEST_CONDITION = 2000;

/** Evaluates the condition of an `#if`. Undefined if its value is not known, or it does not parse. */
export function decide(condition: string, macros: Macros): Truth {
  const asked = condition.replace(
    DEFINED,
    (_, inner?: string, bare?: string) => ` ${valueOf(macros.isDefined(inner ?? bare ?? '')) ?? UNKNOWN} `,
  );
  const { text } = expand(asked, (name) => macros.inCondition(name));
  const words: string[] = text.replaceAll(SEAM, '').match(/\w+|&&|\|\||<<|>>|[<>=!]=|\S/g) ?? [];
  const accept = (word: string): boolean => words[0] === word && words.shift() !== undefined;
  let isValid = words.length <= LONGEST_CONDITION;
  const expect = (word: string): void => void (isValid &&= accept(word));

  function expression(): Value {
    const test = binary(0);
    if (!accept('?')) return test;
    const yes = expression();
    expect(':');
    const no = expression();
    return test === undefined ? agreed([yes, no]) : test ? yes : no;
  }

  function binary(level: number): Value {
    if (level === LEVELS.length) return operand();
    let value = binary(level + 1);
    while (isValid && Object.hasOwn(LEVELS[level], words[0]))
      value = LEVELS[level][words.shift() as string](value, binary(level + 1));
    return value;
  }

  function operand(): Value {
    const word = (isValid && words.shift()) || '';
    const prefix = PREFIXES.get(word);
    if (prefix) {
      const value = operand();
      return value === undefined ? undefined : prefix(value);
    }
    if (word === '(') {
      const value = expression();
      expect(')');
      return value;
    }
    if (/^(0[0-7]*|[1-9]\d*|0x[\da-f]+)l*$/i.test(word))
      return fitting(BigInt(word.replace(/l+$/i, '').replace(/^0(?=\d)/, '0o')));
    if (/^[A-Za-z_]/.test(word)) return named(word);
    isValid &&= word === UNKNOWN;
    return undefined;
  }

  /**
   * The value of a name that macro expansion has left: 0 if it is surely undefined, or the result of a `MIN_VERSION_…`
   * test.
   */
  function named(name: string): Value {
    if (!accept('(')) return macros.inCondition(name) === 'undefined' && name !== 'defined' ? 0n : undefined;
    const args = [expression()];
    while (accept(',')) args.push(expression());
    expect(')');
    const isTest = macros.isVersionTest(name) && args.every((arg) => arg !== undefined);
    return isTest ? valueOf(macros.reaches(name, args.map(Number))) : undefined;
  }

  const value = expression();
  return isValid && words.length === 0 ? truthOf(value) : undefined;
}
