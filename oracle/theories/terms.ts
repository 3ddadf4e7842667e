/** Random terms as text. Names clash and parentheses are left out on purpose: it is for Isabelle to say what is meant. */
import type { Dice } from '../random/generate/dice.ts';
import { type Form, MAIN_FORMS } from './forms.ts';
import { built, Patterns } from './patterns.ts';
import {
  type Assignment,
  BOOL,
  dataType,
  INT,
  matches,
  NAT,
  prefixed,
  printType,
  readType,
  type Type,
  VARIABLE,
} from './types.ts';

export type Variables = ReadonlyMap<string, Type>;

const SLOT = /«(.*?)(!?)»|⟨(.*?)⟩/g;
const ATOM = /^(?:[\w']+|\([^()]*\))$/;

export class Terms {
  /** What the theory has defined so far. */
  readonly forms: Form[] = [];
  readonly types: Type[] = [];
  readonly patterns: Patterns;
  /** The chance that an operand goes without parentheses, and a value without its type. */
  looseness = 0;
  /** Whether a type may have a variable. */
  isGeneric = false;
  readonly #dice: Dice;

  constructor(dice: Dice) {
    this.#dice = dice;
    this.patterns = new Patterns(dice);
  }

  dataType(): Type {
    return dataType(this.#dice, this.isGeneric ? [...this.types, VARIABLE] : this.types);
  }

  term(type: Type, variables: Variables, depth: number): string {
    const dice = this.#dice;
    if (depth <= 0) return this.#leaf(type, variables);
    const from = (forms: readonly Form[]): string => {
      const fitting = forms.filter((form) => matches(form.type, type, new Map()));
      return fitting.length > 0
        ? this.#fill(dice.pick(fitting), type, variables, depth)
        : this.#leaf(type, variables);
    };
    return dice.choose(
      [10, (): string => from(MAIN_FORMS)],
      [4, (): string => from(this.forms)],
      [1, (): string => this.#case(type, variables, depth)],
      [1, (): string => this.#leaf(type, variables)],
    );
  }

  operand(type: Type, variables: Variables, depth: number): string {
    const text = this.term(type, variables, depth);
    return ATOM.test(text) || this.#dice.chance(this.looseness) ? text : `(${text})`;
  }

  #case(type: Type, variables: Variables, depth: number): string {
    const [dice, patterns] = [this.#dice, this.patterns];
    const subject = this.dataType();
    const tops = dice.shuffled(patterns.constructorsOf(subject)).filter(() => dice.chance(0.85));
    const branches = [...tops, ...(tops.length === 0 || dice.chance(0.6) ? [undefined] : [])].map((top) => {
      const bound = new Map<string, Type>();
      const pattern = patterns.pattern(subject, bound, top ? dice.pick([1, 1, 2]) : 0, top);
      const body = this.operand(type, new Map([...variables, ...bound]), depth - 1);
      return { row: [pattern], text: `${pattern.text} ⇒ ${body}` };
    });
    const texts = patterns.reached(branches).map(({ text }) => text);
    return `case ${this.term(subject, variables, depth - 1)} of ${texts.join(' | ')}`;
  }

  #fill(form: Form, type: Type, variables: Variables, depth: number): string {
    const dice = this.#dice;
    const found: Assignment = new Map();
    matches(form.type, type, found);
    const chosen = ({ name, args }: Type): Type => {
      if (name.length > 1) return { name, args: args.map(chosen) };
      if (!found.has(name)) found.set(name, name === 'n' ? dice.pick([NAT, INT]) : this.dataType());
      return found.get(name) as Type;
    };
    const names = this.patterns.names();
    const binders = [...form.text.matchAll(/⟨(.*?)⟩/g)].map(
      ([, text], i) => [names[i], chosen(readType(text))] as const,
    );
    const inner = new Map([...variables, ...binders]);
    return form.text.replace(SLOT, (_, hole: string | undefined, isInside: string) =>
      hole
        ? this.operand(chosen(readType(hole)), isInside ? inner : variables, depth - 1 - dice.below(2))
        : (binders.shift() as readonly [string, Type])[0],
    );
  }

  #leaf(type: Type, variables: Variables, size = 3): string {
    const dice = this.#dice;
    const named = [...variables].filter(([, each]) => prefixed(each) === prefixed(type));
    if (named.length > 0 && dice.chance(0.8)) return dice.pick(named)[0];
    const [a, b] = type.args;
    const part = (of: Type): string => {
      const text = this.#leaf(of, variables, size - 1);
      return ATOM.test(text) ? text : `(${text})`;
    };
    const items = (): string => dice.several(0, Math.max(0, size), () => part(a)).join(', ');
    const typed = (text: string): string =>
      dice.chance(this.looseness) ? text : `(${text}::${printType(type)})`;
    if (type.name === NAT.name) return typed(`${dice.below(5)}`);
    if (type.name === INT.name) return typed(`${dice.below(9) - 4}`);
    if (type.name === BOOL.name) return dice.pick(['True', 'False']);
    if (type.name === 'char') return `CHR ''${dice.pick(['a', 'b'])}''`;
    if (type.name === 'list') return typed(`[${items()}]`);
    if (type.name === 'set') return typed(`{${items()}}`);
    if (type.name === 'fun') {
      const name = this.patterns.name();
      return `λ${name}::${printType(a)}. ${this.#leaf(b, new Map([...variables, [name, a]]), size)}`;
    }
    const constructors = this.patterns.constructorsOf(type);
    if (constructors.length === 0) return typed('undefined');
    const { name, fields } = size > 0 ? dice.pick(constructors) : constructors[0];
    return typed(built(name, fields.map(part)));
  }
}
