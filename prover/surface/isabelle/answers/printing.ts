/** Prints phrases in Isabelle's notation. Variables that share a name are told apart as Isabelle does: `x`, `xa`. */
import type { Entity } from '../../../languages/isabelle/entities.ts';
import { arityOf, HIGHEST, type Mixfix } from '../../../languages/isabelle/syntax/mixfix.ts';
import { recordLayout } from '../records.ts';
import {
  type Branch,
  chainOf,
  freeIn,
  isBuiltin,
  type Name,
  operandsOf,
  type Operator,
  partsOf,
  type Phrase,
  spineOf,
} from './phrases.ts';

const APPLICATION = HIGHEST - 1;
const UPDATE = 900;
const RELATION = 50;
const NEGATION = 40;
const BINDER = 10;
const LAMBDA = 3;
/** A longer rule has a line for each premise. */
const WIDTH = 72;

type Shown = readonly [text: string, priority: number];

export function showPhrase(phrase: Phrase): string {
  return new Printer(phrase).show(phrase);
}

export function showRule(phrase: Phrase): string {
  const printer = new Printer(phrase);
  const line = printer.show(phrase);
  const parts = chainOf('imp', phrase);
  if (line.length <= WIDTH || parts.length < 3) return line;
  const texts = parts.map((part) => printer.show(part));
  return `⟦${texts.slice(0, -1).join(';\n ')}⟧\n⟹ ${texts.at(-1)}`;
}

class Printer {
  /** Of the variables in scope. */
  readonly #names = new Map<Name, string>();
  readonly #constants = new Set<string>();
  readonly #written = new Set<string>();

  constructor(whole: Phrase) {
    const parts = [whole];
    for (const part of parts) {
      parts.push(...partsOf(part));
      if (part.kind === 'constant') this.#constants.add(part.entity.label);
      else if ('local' in part && !part.local.isMade) this.#written.add(part.local.name);
    }
    for (const local of freeIn([whole])) this.#name(local);
  }

  show(phrase: Phrase, least = 0): string {
    const [text, priority] = this.#phrase(phrase);
    return priority < least ? `(${text})` : text;
  }

  #name(local: Name): void {
    const taken = new Set([
      ...this.#names.values(),
      ...this.#constants,
      ...(local.isMade ? this.#written : []),
    ]);
    const [stem, letters] = local.name === '_' ? ['u', 'vwxyz'] : [local.name, 'abcdefghijklmnopqrstuvwxyz'];
    let name = local.name === '_' ? 'uu' : stem;
    for (let i = 0; taken.has(name); i++) name = stem + (letters[i] ?? i);
    this.#names.set(local, name);
  }

  #binding<T>({ pattern, body }: Branch, use: () => T): T {
    const locals = freeIn([pattern]).filter((local) => !this.#names.has(local));
    for (const local of locals)
      if (local.name === '_' && !freeIn([body]).includes(local)) this.#names.set(local, '_');
      else this.#name(local);
    const result = use();
    for (const local of locals) this.#names.delete(local);
    return result;
  }

  #list(items: readonly Phrase[], separator = ', '): string {
    return items.map((item) => this.show(item)).join(separator);
  }

  #phrase(phrase: Phrase): Shown {
    switch (phrase.kind) {
      case 'variable':
        return [this.#names.get(phrase.local) as string, HIGHEST];
      case 'number':
        return [`${phrase.value}`, HIGHEST];
      case 'character':
        return [`CHR ''${String.fromCharCode(phrase.code)}''`, HIGHEST];
      case 'lambda':
        return this.#binder('λ', LAMBDA, phrase, (body) => body);
      case 'case':
        return this.#case(phrase.subject, phrase.branches);
      default: {
        const [head, args] = spineOf(phrase);
        if (head.kind !== 'constant') return this.#applied(this.#phrase(head), args);
        return this.#form(head.entity, args, phrase) ?? this.#record(phrase) ?? this.#call(head.entity, args);
      }
    }
  }

  #applied([text, priority]: Shown, args: readonly Phrase[]): Shown {
    if (args.length === 0) return [text, priority];
    const head = priority < APPLICATION ? `(${text})` : text;
    return [[head, ...args.map((arg) => this.show(arg, HIGHEST))].join(' '), APPLICATION];
  }

  /** The forms that no notation declares. */
  #form({ name }: Operator, args: readonly Phrase[], whole: Phrase): Shown | undefined {
    const [first, second, third] = args;
    switch (`${name} ${args.length}`) {
      case 'Main.Unity 0':
        return ['()', HIGHEST];
      case 'Main.Pair 2':
        return [`(${this.#list(chainOf('Pair', whole))})`, HIGHEST];
      case 'Main.Cons 2':
        return this.#enumeration(chainOf('Cons', whole), 'Nil', '[]');
      case 'Main.insert 2':
        return this.#enumeration(chainOf('insert', whole), 'Set.empty', '{}');
      case 'Main.If 3':
        return [`if ${this.show(first)} then ${this.show(second)} else ${this.show(third, BINDER)}`, BINDER];
      case 'Main.fun_upd 3':
        return [`${this.show(first, HIGHEST)}(${this.show(second)} := ${this.show(third)})`, UPDATE];
      case 'Main.Not 1': {
        const sides = operandsOf('eq', first, 2).map((side) => this.show(side, RELATION + 1));
        return sides.length > 0
          ? [sides.join(' ≠ '), RELATION]
          : [`¬ ${this.show(first, NEGATION)}`, NEGATION];
      }
      case 'Main.imp 2': {
        const parts = chainOf('imp', whole);
        const given = parts.length > 2 ? `⟦${this.#list(parts.slice(0, -1), '; ')}⟧` : this.show(first, 2);
        return [`${given} ⟹ ${this.show(parts[parts.length - 1], 1)}`, 1];
      }
      case 'Main.all 1':
        return first.kind === 'lambda'
          ? this.#binder('⋀', 0, first, (body) => operandsOf('all', body, 1)[0])
          : undefined;
      case 'Main.Collect 1':
        return this.#opened(first, (x, body) => [`{${x}. ${this.show(body)}}`, HIGHEST]);
      case 'Main.Ball 2':
        return this.#bounded('∀', first, second);
      case 'Main.Bex 2':
        return this.#bounded('∃', first, second);
      default:
        return undefined;
    }
  }

  #record(phrase: Phrase): Shown | undefined {
    const layout = recordLayout(phrase, {
      spineOf(part) {
        const [head, args] = spineOf(part);
        return [head.kind === 'constant' ? (head.entity as Entity) : undefined, args];
      },
      constantValue: (fn) =>
        fn.kind === 'lambda' && !freeIn([fn.body]).includes(fn.local) ? fn.body : undefined,
    });
    const text = layout?.parts.map((part) => (typeof part === 'string' ? part : this.show(...part))).join('');
    return layout && [text as string, layout.priority];
  }

  #enumeration(chain: readonly Phrase[], empty: string, [open, close]: string): Shown | undefined {
    if (!isBuiltin(empty, chain[chain.length - 1])) return undefined;
    const items = chain.slice(0, -1);
    const isText = open === '[' && items.every((item) => item.kind === 'character');
    const text = isText && `''${items.map(({ code }) => String.fromCharCode(code)).join('')}''`;
    return [text || open + this.#list(items) + close, HIGHEST];
  }

  #call({ name, label, mixfix }: Operator, args: readonly Phrase[]): Shown {
    const [first] = args;
    const plain: Shown = [label, HIGHEST];
    if (!mixfix) return this.#applied(plain, args);
    const symbol = mixfix.pieces.flatMap((piece) => ('delimiter' in piece ? piece.delimiter : [])).join('');
    if (mixfix.binds) {
      if (args.length !== 1 || first.kind !== 'lambda') return this.#applied(plain, args);
      return this.#binder(symbol, mixfix.priority, first, (body) => {
        const [head, [range]] = spineOf(body);
        return head.kind === 'constant' && head.entity.name === name ? range : undefined;
      });
    }
    const count = arityOf(mixfix);
    if (count <= args.length) return this.#applied(this.#mixfix(mixfix, args), args.slice(count));
    const isInfix = count === 2 && mixfix.pieces.length === 3 && 'delimiter' in mixfix.pieces[1];
    return this.#applied(isInfix ? [`(${symbol})`, HIGHEST] : plain, args);
  }

  #mixfix({ pieces, priority }: Mixfix, args: readonly Phrase[]): Shown {
    let next = 0;
    const parts = pieces.map((piece, i) => {
      const text = 'delimiter' in piece ? piece.delimiter : this.show(args[next++], piece.operand);
      return piece.spaced && i > 0 ? ` ${text}` : text;
    });
    return [parts.join(''), priority];
  }

  /** Names what a lambda binds, which may be a tuple. */
  #opened(fn: Phrase, use: (pattern: string, body: Phrase) => Shown): Shown | undefined {
    if (fn.kind !== 'lambda') return undefined;
    const { pattern, body } = branchOf(fn);
    return this.#binding({ pattern, body }, () => use(this.show(pattern, HIGHEST), body));
  }

  /** Gathers variables for as long as `deeper` finds the lambda of another such binder. */
  #binder(symbol: string, priority: number, fn: Phrase, deeper: (body: Phrase) => Phrase | undefined): Shown {
    return this.#opened(fn, (x, body) => {
      const inner = deeper(body);
      return inner?.kind === 'lambda'
        ? this.#binder(`${symbol}${x} `, priority, inner, deeper)
        : [`${symbol}${x}. ${this.show(body, priority)}`, priority];
    }) as Shown;
  }

  /** `∀x ∈ A. P` and `∀x < n. P` are both read as being about a comprehension. */
  #bounded(symbol: string, range: Phrase, fn: Phrase): Shown | undefined {
    const [guard] = operandsOf('Collect', range, 1);
    const [relation, [element, bound]] = spineOf(guard?.kind === 'lambda' ? branchOf(guard).body : range);
    const own = guard?.kind === 'lambda' ? freeIn([branchOf(guard).pattern]) : [];
    const piece = relation.kind === 'constant' ? relation.entity.mixfix?.pieces[1] : undefined;
    const isShort =
      bound &&
      piece &&
      'delimiter' in piece &&
      chainOf('Pair', element).every((part) => part.kind === 'variable' && own.includes(part.local)) &&
      !freeIn([bound]).some((local) => own.includes(local));
    const limit = isShort ? `${piece.delimiter} ${this.show(bound)}` : `∈ ${this.show(range)}`;
    return this.#opened(fn, (x, body) => [`${symbol}${x} ${limit}. ${this.show(body, BINDER)}`, BINDER]);
  }

  #case(subject: Phrase, branches: readonly Branch[]): Shown {
    const value = this.show(subject);
    const isLet =
      branches.length === 1 && chainOf('Pair', branches[0].pattern).every(({ kind }) => kind === 'variable');
    const arms = branches.map(({ pattern, body }) =>
      this.#binding({ pattern, body }, () =>
        isLet
          ? `${this.show(pattern)} = ${value} in ${this.show(body, BINDER)}`
          : `${this.show(pattern)} ⇒ ${this.show(body, BINDER + 1)}`,
      ),
    );
    return [isLet ? `let ${arms[0]}` : `case ${value} of ${arms.join(' | ')}`, BINDER];
  }
}

/** A lambda over a tuple has been made a lambda over a variable that is taken apart at once. */
function branchOf({ local, body }: Phrase & { readonly kind: 'lambda' }): Branch {
  const isTuple =
    body.kind === 'case' &&
    body.subject.kind === 'variable' &&
    body.subject.local === local &&
    body.branches.length === 1 &&
    operandsOf('Pair', body.branches[0].pattern, 2).length > 0 &&
    !freeIn([body.branches[0].body]).includes(local);
  return isTuple ? body.branches[0] : { pattern: { kind: 'variable', local }, body };
}
