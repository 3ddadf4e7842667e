/**
 * The words for a theory's types, constants and variables. Their names may have been forged, and so are only hints:
 * each gets one word of the language, no two look alike, and none looks like a part of the logic. A word that is taken
 * gets a prime, so a program's own `==` is `=='`.
 */
import { type Entry, type Symbols, Theory } from '../../trusted/kernel/index.ts';
import type { Datatype } from '../../trusted/logic/declarations.ts';
import { COMPARISONS, OPERATIONS } from '../../trusted/logic/formulas.ts';
import { namedType, sameItems, uncurry } from '../../trusted/logic/types.ts';
import type { Spelling } from './spelling.ts';
import type { Syntax } from './syntax.ts';

const LOGIC = new Theory().symbols;
const LONGEST = 60;

/** Words that a reader would take for logic in any of the languages, and that no constant may therefore have. */
const LOGICAL = `True False true false not forall exists let seq below convert _
  = == === :=: /= =/= != ~= ==> => -> --> <-> <=> && || .&&. .||.`.split(/\s+/);

/** Other scripts have letters that are blank, run from right to left, or look like signs. */
const FOREIGN = /(?![\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}ぁ-ヺ가-힣\u1e00-\u1effa-zA-ZÀ-ſ])\p{L}/u;

/** Each Greek or Cyrillic letter that looks like a Latin one, and that one. */
const HOMOGLYPHS = new Map(
  'АA ВB ЕE ЅS ІI ЈJ КK МM НH ОO РP СC ТT ХX УY аa еe ѕs іi јj оo рp сc хx уy ԁd һh ӏl ԛq ԝw ѵv гr ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX ϜF οo νv υu ϲc ϳj'
    .split(' ')
    .map(([letter, latin]) => [letter, latin]),
);

function looks(word: string): string {
  return word.normalize('NFKC').replace(/[^ -~]/gu, (letter) => HOMOGLYPHS.get(letter) ?? letter);
}

/** A set of words, none of which looks like another. */
export class Scope {
  readonly #taken = new Set<string>();
  readonly #outer: Scope | undefined;

  constructor(outer?: Scope) {
    this.#outer = outer;
  }

  has(word: string): boolean {
    return this.#taken.has(looks(word)) || (this.#outer?.has(word) ?? false);
  }

  add(word: string): string {
    this.#taken.add(looks(word));
    return word;
  }

  /** Takes the word, with a prime if need be. */
  claim(word: string): string {
    let free = word;
    for (let n = 1; this.has(free); n++) free = `${word}'${n > 1 ? n : ''}`;
    return this.add(free);
  }
}

export class Lexicon {
  readonly symbols: Symbols;
  readonly syntax: Syntax;
  /** The words of the logic and of the constants. A variable takes its own in a scope inside this one. */
  readonly scope = new Scope();
  /** The names of the predicates that are written as sets. */
  readonly sets: ReadonlySet<string>;
  readonly #signs: ReadonlyMap<string, string>;
  readonly #typeScope = new Scope();
  readonly #variableScope = new Scope();
  /** The signs of arithmetic that no constant has taken yet. */
  readonly #overloadable: Set<string>;
  readonly #constants = new Map<string, string>();
  readonly #types = new Map<string, string>();
  readonly #variables = new Map<string, string>();

  constructor(symbols: Symbols, syntax: Syntax, spelling?: Spelling) {
    this.sets = new Set(spelling?.sets);
    this.#signs = new Map(spelling?.signs);
    this.symbols = symbols;
    this.syntax = syntax;
    const { logic, keywords, converses, entails, unequal } = syntax;
    const arithmetic = [...OPERATIONS, ...COMPARISONS].map((name) => this.constant(name));
    this.#overloadable = new Set([...arithmetic, ...converses.values()]);
    const connectives = ['not', 'and', 'or', 'implies', 'below'].map((name) => this.constant(name));
    for (const word of [...LOGICAL, ...keywords, ...connectives, ...this.#overloadable, entails, unequal])
      this.scope.add(word);
    for (const name of ['Bool', 'Integer']) this.#typeScope.add(logic.get(name) ?? name);
  }

  /** The word for a constant. Of two with the same label, the first to be printed keeps it, and the other gets a prime. */
  constant(name: string): string {
    if (LOGIC.entry(name)) return this.syntax.logic.get(name) ?? name;
    const word = this.#constants.get(name) ?? this.#claim(name);
    this.#constants.set(name, word);
    return word;
  }

  /** `[]` for the language's lists, and `(,)` for its tuples. */
  type(name: string): string {
    if (name === '->' || LOGIC.type(name)) return this.syntax.logic.get(name) ?? name;
    const declaration = this.symbols.type(name);
    const word =
      this.#types.get(name) ??
      (declaration?.kind === 'datatype' ? brackets(declaration) : undefined) ??
      this.#typeScope.claim(this.#word(this.syntax.label(name)));
    this.#types.set(name, word);
    return word;
  }

  /** The word for a free variable, different for each name. The caller still has to claim it in a `Scope`. */
  variable(name: string): string {
    const word = this.#variables.get(name) ?? this.#variableScope.claim(this.hint(name));
    this.#variables.set(name, word);
    return word;
  }

  /** A word for a bound variable, which is yet to be claimed. */
  hint(name: string): string {
    return this.#word(/^[\p{L}_]/u.test(name) && name !== '_' ? name : 'x');
  }

  #claim(name: string): string {
    const entry = this.symbols.entry(name);
    if (entry?.kind === 'constructor') {
      const shape = this.type(entry.datatype.name);
      if (shape === '[]') return entry.index === 0 ? shape : this.syntax.cons;
      if (shape === '(,)') return `(${','.repeat(Math.max(0, entry.typeParams.length - 1))})`;
    }
    const [, derived, own] = /^(domain |safe[/\d]* |)(.*)$/s.exec(name) as RegExpExecArray;
    const label = this.syntax.label(own);
    const sign = this.#signs.get(name);
    const word =
      sign && this.#word(sign) === sign
        ? sign
        : this.#word(derived ? `${label}_${derived.startsWith('safe') ? 'safe' : 'dom'}` : label);
    if (entry && this.#mayOverload(entry) && this.#overloadable.delete(word)) return word;
    return this.scope.claim(word);
  }

  /** Whether a constant may share a sign such as `+` with numbers: it is on a datatype, or unspecified, and so cannot mislead. */
  #mayOverload({ kind, type }: Entry): boolean {
    const [operand] = uncurry(type).from;
    return kind === 'unspecified' || (operand !== undefined && this.symbols.datatype(operand) !== undefined);
  }

  #word(label: string): string {
    const text = label.slice(0, LONGEST);
    if (this.syntax.word.test(text) && !FOREIGN.test(text)) return text;
    return text.replace(/\W+/g, '_').replace(/^(?![A-Za-z])/, 'x');
  }
}

/** Brackets are for a type that has the shape of a list or a tuple as well as the name. */
function brackets({ name, typeParams, constructors }: Datatype): string | undefined {
  const have = (...fields: Datatype['constructors'][number]['fields'][]): boolean =>
    constructors.length === fields.length &&
    constructors.every((each, i) => sameItems(each.fields, fields[i]));
  const count = typeParams.length;
  if (['Prelude.[]', 'Main.list'].includes(name))
    return count === 1 && have([], [typeParams[0], namedType(name, typeParams)]) ? '[]' : undefined;
  const names = [
    `Prelude.(${','.repeat(Math.max(0, count - 1))})`,
    { 0: 'Main.unit', 2: 'Main.prod' }[count],
  ];
  return count !== 1 && names.includes(name) && have(typeParams) ? '(,)' : undefined;
}
