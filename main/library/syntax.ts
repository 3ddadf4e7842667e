/**
 * One small parser for the statements of every input language, and for patterns. It knows application, brackets
 * and the usual fixities, and nothing of types or scopes. `xs ++ ys` and `(++ xs ys)` give the same tree.
 */

export interface Tree {
  readonly head: string;
  readonly args: readonly Tree[];
}

export class Malformed extends Error {}

const NAME = String.raw`\??(?:(?![λ])[\p{L}\p{N}_])(?:[\p{L}\p{N}_'⇩]|-(?=\p{L}))*`;
const OPERAND = String.raw`(?:\p{Lu}\w*\.(?=\p{L}))*${NAME}|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'|'\p{L}+`;
const TOKEN = new RegExp(
  String.raw`${OPERAND}|\x60[^\x60\s]+\x60|\\<\^?\w+>|[-!#$%&*+./<=>?@\\^|~:]+|\S`,
  'gu',
);
const STARTS_OPERAND = /^(?!λ)(?:\??[\p{L}\p{N}_]|["'].)/u;

const CLOSERS: ReadonlyMap<string, string> = new Map(
  ['()', '[]', '{}', '⟦⟧'].map((pair) => [pair[0], pair[1]]),
);
const CLOSING: ReadonlySet<string> = new Set(CLOSERS.values());

/** From the loosest to the tightest. Haskell's `&&` binds more tightly than an equation, Isabelle's `∧` less. */
const LEVELS: readonly (readonly ['left' | 'right' | 'prefix', string])[] = [
  ['right', ', ; ..'],
  ['prefix', '⋀'],
  ['right', '==> ⟹ ≡ :='],
  ['prefix', '∀ ∃ λ \\'],
  ['right', '⟶ --> ⟷ <-> <=>'],
  ['right', '∨'],
  ['right', '∧'],
  ['prefix', '¬'],
  ['left', '= ≠ === =/= :=:'],
  ['prefix', 'if case let'],
  ['right', 'then else of in |'],
  ['right', '-> => ⇒ ::'],
  ['right', '$ $!'],
  ['left', '>>= >>'],
  ['right', '||'],
  ['right', '&&'],
  ['left', '== /= < <= > >= ≤ ≥ ∈ ∉ ⊆ ⊂ dvd `elem` `notElem` <$> <*>'],
  ['right', ': ++ # @ \\\\'],
  ['right', '<>'],
  ['left', '+ - ∪'],
  ['left', '* / ∩ `div` `mod` `quot` `rem`'],
  ['right', '^ **'],
  ['right', '. ∘'],
];

interface Fixity {
  readonly side: 'left' | 'right' | 'prefix';
  readonly level: number;
}

const FIXITIES: ReadonlyMap<string, Fixity> = new Map(
  LEVELS.flatMap(([side, operators], level) => operators.split(' ').map((name) => [name, { side, level }])),
);
const TIGHTEST: Fixity = { side: 'left', level: LEVELS.length };
/** Infix in Isabelle, and ordinary functions elsewhere. */
const INFIX_AFTER_OPERAND: ReadonlySet<string> = new Set(['div', 'mod']);
const BINDERS: ReadonlySet<string> = new Set('⋀∀∃λ\\');
const DEEPEST = 200;

function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

function unquoted(token: string): string {
  return token.length > 2 && token[0] === '`' ? token.slice(1, -1) : token;
}

/** The names and operators in a text, whether or not it can be parsed. */
export function symbolsOf(text: string): string[] {
  return tokensOf(text)
    .filter((token) => !CLOSERS.has(token) && !CLOSING.has(token) && token !== ',')
    .map(unquoted);
}

/** Precedence climbing. */
class Parser {
  readonly #tokens: readonly string[];
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#tokens = tokensOf(text);
  }

  whole(): Tree {
    const tree = this.#expression(0);
    if (this.#next !== '') throw new Malformed(`"${this.#next}" closes nothing`);
    return tree;
  }

  /** Empty at the end. */
  get #next(): string {
    return this.#tokens[this.#at] ?? '';
  }

  get #isAtEnd(): boolean {
    return this.#next === '' || CLOSING.has(this.#next);
  }

  get #isAtAtom(): boolean {
    const token = this.#next;
    if (FIXITIES.has(token) || token === ')') return false;
    // A search parses thousands of statements, and most tokens are spared the regular expression.
    return (token >= 'a' && token < '{') || CLOSERS.has(token) || STARTS_OPERAND.test(token);
  }

  #expression(least: number): Tree {
    const depth = this.#depth;
    this.#descend();
    let left = this.#operand();
    while (!this.#isAtEnd) {
      const operator = this.#next;
      const known = FIXITIES.get(INFIX_AFTER_OPERAND.has(operator) ? `\`${operator}\`` : operator);
      const { side, level } = known ?? TIGHTEST;
      if (level < least) break;
      this.#at++;
      this.#descend();
      const isSection = this.#next === ')' || (operator === '..' && this.#next === ']');
      const right = isSection ? [] : [this.#expression(side === 'left' ? level + 1 : level)];
      left = { head: unquoted(operator), args: [left, ...right] };
    }
    this.#depth = depth;
    return left;
  }

  #descend(): void {
    if (++this.#depth > DEEPEST) throw new Malformed('it is nested too deeply');
  }

  #operand(): Tree {
    if (this.#isAtAtom) return this.#applied(this.#atom());
    const operator = this.#next;
    const follows = this.#tokens[this.#at - 1];
    if (this.#isAtEnd)
      throw new Malformed(follows ? `a term is missing after "${follows}"` : 'it has no term');
    this.#at++;
    const fixity = FIXITIES.get(operator);
    if (fixity?.side === 'prefix') {
      if (BINDERS.has(operator)) this.#skipVariables();
      return { head: operator, args: [this.#expression(fixity.level)] };
    }
    if (follows === '(') return this.#applied({ head: unquoted(operator), args: [] });
    if (operator === '-') return { head: operator, args: [this.#expression(TIGHTEST.level)] };
    throw new Malformed(`a term is missing before "${operator}"`);
  }

  #skipVariables(): void {
    while (this.#next !== '.' && this.#next !== '->') {
      if (this.#next === '') throw new Malformed('a binder has no body');
      this.#at++;
    }
    this.#at++;
  }

  #applied(callee: Tree): Tree {
    if (!this.#isAtAtom) return callee;
    const args = [...callee.args];
    while (this.#isAtAtom && !INFIX_AFTER_OPERAND.has(this.#next)) args.push(this.#atom());
    return { head: callee.head, args };
  }

  #atom(): Tree {
    const token = this.#tokens[this.#at++];
    const closer = CLOSERS.get(token);
    if (closer === undefined) return { head: token, args: [] };
    const inside = this.#isAtEnd ? [] : [this.#expression(0)];
    if (this.#tokens[this.#at++] !== closer) throw new Malformed(`"${token}" is not closed`);
    if (inside.length === 0) return { head: token + closer, args: [] };
    return token === '(' ? inside[0] : { head: `${token}…${closer}`, args: inside };
  }
}

/** Throws `Malformed`. */
export function parse(text: string): Tree {
  return new Parser(text).whole();
}

/** Null for a statement in a notation that this parser does not know. */
export function parseStatement(text: string): Tree | null {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof Malformed) return null;
    throw error;
  }
}
