/** Random theories that import one another, and that declare and hide the same few names and notations. */
import type { Dice } from '../random/generate/dice.ts';
import type { Source } from './source.ts';

/** Some are constants of `Main`. */
const NUMBERS = ['a', 'b', 'one', 'id', 'rev'];
const OPERATIONS = ['g', 'h', 'max'];
const CONSTRUCTORS = ['K', 'L', 'None'];
const TYPES = ['t', 'u'];
const INFIXES = ['(infixl "⊕" 65)', '(infixr "⊕" 65)', '(infixl "⊗" 70)', '(infixl "⊖" 60)'];
const OF_MAIN = [
  'Fun.id',
  'List.rev',
  'Orderings.max',
  'Orderings.ord_class.max',
  'Option.None',
  'option.None',
];

interface Declared {
  readonly theory: string;
  readonly name: string;
  /** The datatype of a constructor. */
  readonly owner?: string;
}

export class Imports {
  readonly sources: Source[] = [];
  readonly #dice: Dice;
  readonly #declared: Declared[] = [];
  /** Each theory with all that it imports. */
  readonly #ancestors = new Map<string, ReadonlySet<string>>();
  /** Each definition has a value of its own, which tells what a name stands for. */
  #values = 0;
  #current = '';

  constructor(dice: Dice) {
    this.#dice = dice;
    for (const name of ['A', 'B', 'C', 'D'].slice(0, 2 + dice.below(3))) this.#add(name, 0, 4);
    this.#add('Sample', 2, 2);
  }

  /** A term of the type `nat`. A name in it may well be hidden, and so be a variable or an error. */
  term(): string {
    const dice = this.#dice;
    const operand = (): string => `${dice.below(3)}`;
    const infix = (): string => dice.pick(INFIXES).split('"')[1];
    return dice.choose(
      [5, (): string => this.#written(NUMBERS)],
      [3, (): string => `${this.#written(OPERATIONS)} ${operand()} ${operand()}`],
      [2, (): string => `${operand()} ${infix()} ${operand()}`],
      [1, (): string => `${operand()} ${infix()} ${operand()} ${infix()} ${operand()}`],
      [1, (): string => `if (0 :: ${this.#written(TYPES)}) - 1 = 0 then 1 else 0`],
      [1, (): string => `case ${this.#written(CONSTRUCTORS)} of ${this.#written(CONSTRUCTORS)} ⇒ 1 | _ ⇒ 0`],
      [1, (): string => `if ${this.#written(CONSTRUCTORS)} = ${this.#written(CONSTRUCTORS)} then 1 else 0`],
    );
  }

  #add(name: string, leastImports: number, mostCommands: number): void {
    const dice = this.#dice;
    const earlier = dice.shuffled(this.sources.map((source) => source.name));
    const parents = earlier.slice(0, leastImports + dice.below(3));
    const imports = parents.length === 0 || dice.chance(0.2) ? dice.shuffled([...parents, 'Main']) : parents;
    this.#ancestors.set(
      name,
      new Set([name, ...parents.flatMap((each) => [...(this.#ancestors.get(each) ?? [])])]),
    );
    this.#current = name;
    const commands = dice.several(mostCommands - 2, mostCommands, () => this.#command());
    this.sources.push({ name, imports, commands: commands.flatMap((command) => command ?? []) });
  }

  #visible(names: readonly string[]): readonly Declared[] {
    const ancestors = this.#ancestors.get(this.#current);
    return this.#declared.filter(({ theory, name }) => ancestors?.has(theory) && names.includes(name));
  }

  /** One of the names, mostly one that has been declared, with or without qualifiers. */
  #written(names: readonly string[]): string {
    const dice = this.#dice;
    const visible = this.#visible(names);
    const ofMain = OF_MAIN.filter((each) => names.includes(each.replace(/.*\./, '')));
    if (visible.length === 0 || dice.chance(0.08)) return dice.pick([...names, ...ofMain]);
    const { theory, owner, name } = dice.pick(visible);
    const qualifiers = dice.pick([[], [], [], [theory], [owner ?? theory], [theory, owner ?? []].flat()]);
    return [...qualifiers, name].join('.');
  }

  /** Undefined if this theory has declared them all. */
  #fresh(names: readonly string[], owner?: string): string | undefined {
    const theory = this.#current;
    const isFree = (name: string): boolean =>
      !this.#declared.some((each) => each.theory === theory && each.name === name);
    const name = this.#dice.shuffled(names).find(isFree);
    if (name) this.#declared.push({ theory, name, owner });
    return name;
  }

  #command(): string | undefined {
    const dice = this.#dice;
    const open = (): string => dice.pick(['', '(open) ']);
    const about = (names: readonly string[], command: (name: string) => string): string | undefined =>
      this.#visible(names).length > 0 ? command(this.#written(names)) : this.#number('definition');
    return dice.choose<string | undefined>(
      [4, (): string | undefined => this.#number('definition')],
      [1, (): string | undefined => this.#number('abbreviation')],
      [1, (): string | undefined => this.#restricted()],
      [4, (): string | undefined => this.#operation()],
      [1, (): string | undefined => this.#synonym()],
      [1, (): string | undefined => this.#datatype()],
      [
        3,
        (): string | undefined =>
          about(
            dice.pick([NUMBERS, NUMBERS, OPERATIONS, CONSTRUCTORS]),
            (name) => `hide_const ${open()}${name}`,
          ),
      ],
      [0.5, (): string => `hide_const ${open()}${dice.pick(OF_MAIN.slice(0, 2))}`],
      [0.5, (): string | undefined => about(TYPES, (name) => `hide_type ${open()}${name}`)],
      [1, (): string | undefined => about(['g', 'h'], (name) => `notation ${name} ${dice.pick(INFIXES)}`)],
      [3, (): string | undefined => about(['g', 'h'], (name) => `no_notation ${name} ${dice.pick(INFIXES)}`)],
    );
  }

  #number(command: string): string | undefined {
    const name = this.#fresh(NUMBERS);
    return name && `${command} ${name} :: nat where "${name} ≡ ${++this.#values}"`;
  }

  #restricted(): string | undefined {
    const definition = this.#number('definition');
    return definition && `context begin ${this.#dice.pick(['private', 'qualified'])} ${definition} end`;
  }

  #operation(): string | undefined {
    const name = this.#fresh(OPERATIONS);
    const notation = this.#dice.chance(0.6) ? this.#dice.pick(INFIXES) : '';
    const equation = `"${name} x y = x + x + y + ${++this.#values}"`;
    return name && `definition ${name} :: "nat ⇒ nat ⇒ nat" ${notation} where ${equation}`;
  }

  #synonym(): string | undefined {
    const name = this.#fresh(TYPES);
    return name && `type_synonym ${name} = ${this.#dice.pick(['nat', 'int'])}`;
  }

  #datatype(): string | undefined {
    const name = this.#fresh(['d']);
    return (
      name && `datatype ${name} = ${this.#fresh(CONSTRUCTORS, name)} | ${this.#fresh(CONSTRUCTORS, name)}`
    );
  }
}
