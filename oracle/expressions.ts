/** Random Haskell expressions of a given type, as text. */
import type { Random } from '../prover/evaluate/inputs.ts';
import { datatypeOf, isTupleName } from '../prover/languages/haskell/builtins.ts';
import { fieldsOf } from '../prover/languages/haskell/modules/datatypes.ts';
import { typeKey } from '../prover/languages/haskell/typing/display.ts';
import { asFunction, assign, assignment, type Monotype, spine } from '../prover/languages/inference/types.ts';

const SMALL = [0, 1, 2, 3, -1, -2, 5, -7, 12];
const CHARACTERS = [
  'a',
  'b',
  'a',
  ' ',
  'Z',
  '7',
  'f',
  '\\n',
  '\\t',
  '.',
  '"',
  '\\\\',
  '\\0',
  '\\DEL',
  '\\233',
  '\\160',
  '\\955',
];
/** In a partial value, one part in so many is undefined. */
const RARITY = 6;
const BOUNDED = /^(Int|Word)(8|16|32|64)?$/;

/** The modules whose functions build the values of abstract types. Expressions name them in full. */
export const BUILDERS = [
  'Data.Array',
  'Data.Text',
  'Data.Text.Lazy',
  'Data.ByteString',
  'Data.ByteString.Lazy',
];
const BYTES = [97, 98, 97, 32, 10, 0, 160, 195, 169, 255];

export class Expressions {
  readonly #random: Random;
  /** Whether the bounds of machine integers may be used. A call that counts up to them would never end. */
  extremes = false;
  /** Whether some parts are `undefined`, which shows what a function evaluates. */
  partial = false;

  constructor(random: Random) {
    this.#random = random;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.#random(options.length)];
  }

  /** It is a pattern too, unless it holds a function, an extreme number or `undefined`. Throws if the type has no known values. */
  of(type: Monotype, size: number): string {
    const arrow = asFunction(type);
    if (arrow) return this.#function(arrow[0], arrow[1], size);
    if (this.partial && this.#random(RARITY) === 0) return 'undefined';
    const datatype = datatypeOf(type);
    const { args } = spine(type);
    const label = datatype?.label ?? '';
    if (label === 'Char') return `'${this.pick(CHARACTERS)}'`;
    if (BOUNDED.test(label) && this.extremes && this.#random(4) === 0)
      return this.pick(['minBound', 'maxBound']);
    if (/^(Natural|Word\d*)$/.test(label)) return String(Math.abs(this.pick(SMALL)));
    if (label === 'Integer' || BOUNDED.test(label)) return `(${this.pick(SMALL)})`;
    if (label === '[]') {
      const items = Array.from({ length: this.#random(size + 1) }, () => this.of(args[0], size - 2));
      const isCut = this.partial && this.#random(RARITY) === 0;
      return isCut ? `(${[...items, 'undefined'].join(' : ')})` : `[${items.join(', ')}]`;
    }
    const abstract = datatype && this.#abstract(datatype.name, args, size);
    if (abstract) return abstract;
    if (!datatype?.constructors.length || size < -6) throw new RangeError(`no values of ${typeKey(type)}`);
    const fewest = datatype.constructors.toSorted((a, b) => fieldsOf(a).length - fieldsOf(b).length)[0];
    const constructor = size > 0 ? this.pick(datatype.constructors) : fewest;
    const types = assignment(datatype.params, args);
    const fields = fieldsOf(constructor).map((field) => this.of(assign(field, types), size - 1));
    if (isTupleName(label)) return `(${fields.join(', ')})`;
    return `(${[prefix(constructor.label), ...fields].join(' ')})`;
  }

  /** A value of a type whose constructor is hidden. */
  #abstract(name: string, args: readonly Monotype[], size: number): string | undefined {
    const module = name.replace(/\.\w+$/, '');
    const several = (item: () => string | number): string =>
      `[${Array.from({ length: this.#random(Math.max(size, 2) + 1) }, item).join(', ')}]`;
    const isIntegral =
      args.length > 0 && /^(Integer|Natural|Int8?|Word8)$/.test(datatypeOf(args[0])?.label ?? '');
    if ((name === 'Prelude.Ratio' || module === 'Data.Array') && !isIntegral)
      throw new RangeError('only integers make ratios and bounds here');
    if (name === 'Prelude.Ratio') return `(${this.of(args[0], size)} % ${this.pick([1, 2, 2, 3, 4])})`;
    if (!BUILDERS.includes(module)) return undefined;
    if (module === 'Data.Array') {
      const bounds = `(${this.of(args[0], 1)}, ${this.of(args[0], 1)})`;
      return `(Data.Array.listArray ${bounds} ${several(() => this.of(args[1], 1))})`;
    }
    const item = (): string | number =>
      name.endsWith('Text') ? `'${this.pick(CHARACTERS)}'` : this.pick(BYTES);
    const piece = (): string => `(${module}.pack ${several(item)})`;
    // A lazy one has several chunks.
    return module.endsWith('Lazy') ? `(${module}.append ${piece()} ${piece()})` : piece();
  }

  /** Functions that tell their arguments apart, so that a call with them in the wrong order shows. */
  #function(from: Monotype, to: Monotype, size: number): string {
    const [second, result] = asFunction(to) ?? [];
    const options = [typeKey(from) === typeKey(to) ? '(\\x -> x)' : `(\\_ -> ${this.of(to, size)})`];
    const ordered = /\.(Integer|Int|Char|Bool)$/.test(typeKey(from));
    if (second && ordered && typeKey(second) === typeKey(from)) {
      if (/Bool$/.test(typeKey(result))) options.push('(<)', '(==)', '(>=)');
      if (/Ordering$/.test(typeKey(result))) options.push('compare', '(flip compare)');
      if (/Integer$/.test(typeKey(result)) && typeKey(result) === typeKey(from))
        options.push('(-)', '(\\x y -> 2 * x + y)');
    }
    const { partial } = this;
    this.partial = false;
    const pattern = this.of(from, 1);
    this.partial = partial;
    if (!/\\[x_]|Bound|compare|Data\.|%|[(][<=>-]+[)]/.test(pattern)) {
      const table = `(\\x -> case x of { ${pattern} -> ${this.of(to, size - 1)}; _ -> ${this.of(to, size - 1)} })`;
      options.push(table, table);
    }
    if (ordered)
      options.push(`(\\x -> if x > ${pattern} then ${this.of(to, size - 1)} else ${this.of(to, size - 1)})`);
    return this.pick(options);
  }
}

/** A name as it stands before its arguments. */
export function prefix(name: string, qualifier = ''): string {
  return /^[\p{L}_]/u.test(name) ? qualifier + name : `(${qualifier}${name})`;
}
