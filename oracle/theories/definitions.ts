/** Random definitions, each one command. What they define becomes a form of the terms that follow. */
import type { Dice } from '../random/generate/dice.ts';
import type { Constructor, Row } from './patterns.ts';
import type { Terms } from './terms.ts';
import { BOOL, NAT, prefixed, printType, type, type Type, VARIABLE } from './types.ts';

const SYMBOLS = '⊕ ⊗ ⊙ ⊖ +++ <+ ** ≈ ⊢ ⊨ ⇓ ↝ ▹ ≼ ∥ ⋆'.split(' ');
const TAKEN_SYMBOLS = ['+', '*', '@', '<', ':', '→'];
const PRIORITIES = [20, 35, 50, 55, 60, 65, 70, 75, 80];
const TAKEN_NAMES = ['rev', 'insert', 'count_list', 'max', 'rotate', 'last', 'even', 'sum', 'size', 'id'];

const hole = (of: Type): string => `«${prefixed(of)}»`;
const same = (a: Type, b: Type): boolean => prefixed(a) === prefixed(b);

interface Head {
  readonly name: string;
  readonly params: readonly Type[];
  readonly result: Type;
  /** With its type and notation. */
  readonly declaration: string;
  /** Makes it a form of later terms. */
  publish(): void;
}

interface Clause {
  readonly row: Row;
  readonly left: string;
  readonly bound: ReadonlyMap<string, Type>;
  /** Of the function, on each part of its first argument. */
  readonly calls: readonly string[];
}

export class Definitions {
  readonly #dice: Dice;
  readonly #terms: Terms;
  readonly #symbols: string[];
  readonly #takenNames: string[];

  constructor(dice: Dice, terms: Terms) {
    this.#dice = dice;
    this.#terms = terms;
    this.#symbols = dice.shuffled(SYMBOLS);
    this.#takenNames = dice.shuffled(TAKEN_NAMES);
  }

  datatype(): string {
    const [dice, terms] = [this.#dice, this.#terms];
    const isGeneric = !terms.patterns.datatypes.has('tree') && dice.chance(0.5);
    const parameter = type('a');
    const self = isGeneric ? type('tree', parameter) : type(dice.fresh('t'));
    const holding = (inner: Type): Type =>
      dice.pick([
        type('list', inner),
        type('option', inner),
        type('list', type('prod', NAT, inner)),
        type('sum', BOOL, inner),
      ]);
    const field = (mayRecur: boolean): Type =>
      dice.choose(
        [2, (): Type => terms.dataType()],
        [isGeneric ? 2 : 0, (): Type => parameter],
        [mayRecur ? 3 : 0, (): Type => self],
        [isGeneric ? 0.7 : 0, (): Type => holding(parameter)],
        [mayRecur ? 1 : 0, (): Type => holding(self)],
      );
    const constructors = dice.several(1, 3, (i) => ({
      name: dice.fresh('C'),
      fields: dice.several(0, i === 0 ? 1 : 3, () => field(i > 0)),
    }));
    const at = (of: Type, value: Type): Type =>
      of === parameter ? value : { ...of, args: of.args.map((arg) => at(arg, value)) };
    const print = (of: Type): string => printType(at(of, type("'a")));
    const texts = constructors.map(({ name, fields }) => {
      terms.forms.push({ type: self, text: [name, ...fields.map(hole)].join(' ') });
      const written = fields.map((each) => {
        if (dice.chance(0.8)) return `"${print(each)}"`;
        const selector = dice.fresh('sel');
        terms.forms.push({ type: each, text: `${selector} ${hole(self)}` });
        return `(${selector}: "${print(each)}")`;
      });
      return [name, ...written].join(' ');
    });
    terms.forms.push({ type: NAT, text: `size ${hole(self)}` });
    terms.patterns.datatypes.set(self.name, ({ args: [value] }) =>
      constructors.map(({ name, fields }) => ({ name, fields: fields.map((each) => at(each, value)) })),
    );
    terms.types.push(at(self, dice.pick([NAT, BOOL, type('list', NAT)])));
    return `datatype ${print(self)} = ${texts.join(' | ')}`;
  }

  constant(): string {
    this.#terms.isGeneric = this.#dice.chance(0.4);
    return this.#dice.choose(
      [2, (): string => this.#plain('definition', '=')],
      [1, (): string => this.#plain('abbreviation', '≡')],
      [4, (): string => this.#recursive('fun')],
      [1, (): string => this.#recursive('primrec')],
      [1, (): string => this.#inductive()],
    );
  }

  #head(first: Type, result: Type): Head {
    const [dice, terms] = [this.#dice, this.#terms];
    const name = (dice.chance(0.1) ? this.#takenNames.pop() : undefined) ?? dice.fresh('g');
    const params = [first, ...dice.several(0, 2, () => (dice.chance(0.4) ? first : terms.dataType()))];
    const [notation, text] = this.#notation(params.map(hole)) ?? ['', [name, ...params.map(hole)].join(' ')];
    terms.isGeneric = [...params, result].some((each) => prefixed(each).includes(VARIABLE.name));
    const general = (of: Type): Type => (of === VARIABLE ? type('a') : { ...of, args: of.args.map(general) });
    return {
      name,
      params,
      result,
      declaration: `${name} :: "${[...params, result].map(printType).join(' ⇒ ')}" ${notation}`,
      publish: () => void terms.forms.push({ type: general(result), text: text.replaceAll("'a", 'a') }),
    };
  }

  /** An annotation, and the form that it gives. */
  #notation(holes: readonly string[]): readonly [string, string] | undefined {
    const dice = this.#dice;
    if (this.#symbols.length < 4 || dice.chance(0.3)) return undefined;
    const symbol = (): string => this.#symbols.pop() as string;
    const priority = dice.pick(PRIORITIES);
    if (holes.length === 2 && dice.chance(0.6)) {
      const sign = dice.chance(0.15) ? dice.pick(TAKEN_SYMBOLS) : symbol();
      return [`(${dice.pick(['infix', 'infixl', 'infixr'])} "${sign}" ${priority})`, holes.join(` ${sign} `)];
    }
    const inner = holes.flatMap((_, i) =>
      i > 0 ? [dice.chance(0.2) ? dice.pick(TAKEN_SYMBOLS) : symbol(), '_'] : ['_'],
    );
    const outer = symbol();
    const pieces = dice.pick([
      [outer, ...inner],
      [...inner, outer],
      ...(holes.length > 1 ? [inner, inner] : []),
    ]);
    const rest = [...holes];
    const priorities = holes.map(() => priority + dice.pick([-priority, -10, 0, 1, 1, 10]));
    return [
      `("${pieces.join(' ')}" [${priorities.join(', ')}] ${priority})`,
      pieces.map((piece) => (piece === '_' ? rest.shift() : piece)).join(' '),
    ];
  }

  #plain(command: string, sign: string): string {
    const terms = this.#terms;
    const head = this.#head(terms.dataType(), terms.dataType());
    const variables = new Map(head.params.map((each, i) => ['xyn'[i], each]));
    const value = terms.term(head.result, variables, 2);
    head.publish();
    return `${command} ${head.declaration} where "${head.name} ${[...variables.keys()].join(' ')} ${sign} (${value})"`;
  }

  #structured(): Type {
    const type = this.#terms.dataType();
    return this.#terms.patterns.constructorsOf(type).length > 0 ? type : this.#structured();
  }

  #clause(head: Head, top: Constructor | undefined, depth: number): Clause {
    const terms = this.#terms;
    const bound = new Map<string, Type>();
    const [first, ...others] = head.params;
    const pattern = terms.patterns.pattern(first, bound, top ? depth + 1 : 0, top);
    const parts = top ? [...bound].filter(([, each]) => same(each, first)) : [];
    const row = [pattern, ...others.map((each) => terms.patterns.pattern(each, bound, depth))];
    const rest = (): string[] => others.map((each) => `(${terms.term(each, bound, 1)})`);
    const left = [head.name, ...row.map(({ text }) => text)].join(' ');
    return { row, left, bound, calls: parts.map(([part]) => [head.name, part, ...rest()].join(' ')) };
  }

  #recursive(command: 'fun' | 'primrec'): string {
    const [dice, terms] = [this.#dice, this.#terms];
    const head = this.#head(this.#structured(), terms.dataType());
    const constructors = terms.patterns.constructorsOf(head.params[0]);
    const extra = command === 'fun' ? dice.several(0, 1, () => dice.pick(constructors)) : [];
    const tops = dice.shuffled([...constructors, ...extra]).filter((_, i) => i === 0 || dice.chance(0.9));
    const clauses = [...tops, ...(command === 'fun' && dice.chance(0.5) ? [undefined] : [])].map((top) =>
      this.#clause(head, top, command === 'fun' ? dice.below(2) : 0),
    );
    const equations = terms.patterns.reached(clauses).map(({ left, bound, calls }) => {
      // No binder is called `r`, so that a call is never captured.
      const results = calls.map((_, i) => [`r${i}`, head.result] as const);
      const value = terms.term(head.result, new Map([...bound, ...results]), 2);
      return `"${left} = (${calls.map((call, i) => `let r${i} = ${call} in `).join('')}${value})"`;
    });
    head.publish();
    return `${command} ${head.declaration} where ${equations.join(' | ')}`;
  }

  #inductive(): string {
    const [dice, terms] = [this.#dice, this.#terms];
    const head = this.#head(this.#structured(), BOOL);
    const rules = dice.several(1, 3, () => {
      const { left, bound, calls } = this.#clause(
        head,
        dice.pick(terms.patterns.constructorsOf(head.params[0])),
        dice.below(2),
      );
      const conditions = dice.several(
        0,
        1,
        () => `${terms.operand(NAT, bound, 1)} < ${terms.operand(NAT, bound, 1)}`,
      );
      return `"${[...conditions, ...calls, left].join(' ⟹ ')}"`;
    });
    head.publish();
    return `inductive ${head.declaration} where ${rules.join(' | ')}`;
  }
}
