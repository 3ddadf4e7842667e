/** Copies code with small changes that keep its type. Some keep its meaning, and some only its value where it has one. */
import {
  apply,
  binder,
  type Binding,
  BOOL,
  call,
  clause,
  type Clause,
  type Definition,
  type Expression,
  named,
  number,
  type Pattern,
  type Qualifier,
  WILDCARD,
} from '../syntax.ts';
import type { Dice } from './dice.ts';

const ALIKE = [
  ['div', 'quot'],
  ['mod', 'rem'],
  ['<', '<='],
  ['>', '>='],
  ['max', 'min'],
  ['take', 'drop'],
  ['head', 'last'],
  ['foldl', "foldl'"],
  ['filter', 'takeWhile'],
];
const MIRRORED: Readonly<Record<string, string>> = {
  '+': '+',
  '*': '*',
  '&&': '&&',
  '||': '||',
  '==': '==',
  max: 'max',
  min: 'min',
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
};
const OPPOSITE: Readonly<Record<string, string>> = {
  '==': '/=',
  '/=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};
const CRASH = named('undefined', BOOL);

export class Mutation {
  readonly #dice: Dice;
  readonly #rate: number;
  readonly #rename: (name: string) => string;

  /** `rate` is the chance of a change at each node. */
  constructor(dice: Dice, rate: number, rename: (name: string) => string) {
    this.#dice = dice;
    this.#rate = rate;
    this.#rename = rename;
  }

  definition(it: Definition): Definition {
    return { ...it, name: this.#rename(it.name), clauses: this.#clauses(it.clauses) };
  }

  expression(it: Expression): Expression {
    const copy = this.#descend(it);
    return this.#strikes() ? this.#change(copy) : copy;
  }

  #strikes(): boolean {
    return this.#dice.chance(this.#rate);
  }

  #descend(it: Expression): Expression {
    const inner = (part: Expression): Expression => this.expression(part);
    switch (it.kind) {
      case 'name':
        return { ...it, name: this.#rename(it.name) };
      case 'number':
        return it;
      case 'apply':
        return { ...it, head: this.#descend(it.head), args: it.args.map(inner) };
      case 'lambda':
        return { ...it, body: inner(it.body) };
      case 'if':
        return { ...it, test: inner(it.test), yes: inner(it.yes), no: inner(it.no) };
      case 'case':
        return { ...it, subject: inner(it.subject), clauses: this.#clauses(it.clauses) };
      case 'let':
        return { ...it, bindings: this.#bindings(it.bindings), body: inner(it.body) };
      case 'comprehension':
        return { ...it, body: inner(it.body), qualifiers: this.#qualifiers(it.qualifiers) };
      case 'record':
        return { ...it, fields: it.fields.map(([label, content]) => [label, inner(content)]) };
      case 'update':
        return { ...it, subject: inner(it.subject), field: [it.field[0], inner(it.field[1])] };
    }
  }

  #change(it: Expression): Expression {
    const dice = this.#dice;
    const when = (name: string, body: Expression): Clause =>
      clause([{ kind: 'constructor', name, args: [] }], body);
    if (it.kind === 'number' && dice.chance(0.3)) return number(it.value + 1n, it.sort);
    if (it.kind === 'if')
      return dice.chance(0.5)
        ? { kind: 'if', test: call('not', it.test), yes: it.no, no: it.yes }
        : { kind: 'case', subject: it.test, clauses: [when('False', it.no), when('True', it.yes)] };
    if (it.kind === 'apply' && it.head.kind === 'name' && it.args.length === 2) {
      const { name, of } = it.head;
      const kin = (other: string, ...args: readonly Expression[]): Expression =>
        apply(named(other, undefined, of), args);
      const [left, right] = it.args;
      const others = ALIKE.find((names) => names.includes(name))?.filter((other) => other !== name) ?? [];
      const options = [
        ...others.map((other) => kin(other, left, right)),
        ...(name in MIRRORED ? [kin(MIRRORED[name], right, left)] : []),
        ...(name in OPPOSITE ? [call('not', kin(OPPOSITE[name], left, right))] : []),
      ];
      if (options.length > 0) return dice.pick(options);
    }
    const name = dice.fresh('v');
    const bound = (pattern: Pattern, source: Expression, body: Expression): Expression => ({
      kind: 'let',
      bindings: [{ kind: 'pattern', pattern, source }],
      body,
    });
    const truth: Pattern = { kind: 'constructor', name: 'True', args: [] };
    return dice.pick<Expression>([
      apply({ kind: 'lambda', patterns: [binder(name)], body: named(name) }, [it]),
      { kind: 'case', subject: it, clauses: [clause([binder(name)], named(name))] },
      {
        kind: 'case',
        subject: CRASH,
        clauses: [clause([dice.pick([WILDCARD, { kind: 'lazy', inner: truth }])], it)],
      },
      { kind: 'if', test: call('||', named('True'), CRASH), yes: it, no: named('undefined') },
      call('fst', call(',', it, CRASH)),
      bound(dice.pick([truth, { kind: 'bang', inner: truth }]), named(dice.pick(['True', 'False'])), it),
    ]);
  }

  #clauses(all: readonly Clause[]): readonly Clause[] {
    const dice = this.#dice;
    const copies = all.map(({ patterns, branches, where }) => ({
      patterns: patterns.map((inner): Pattern =>
        this.#strikes() ? { kind: dice.pick(['bang', 'bang', 'lazy'] as const), inner } : inner,
      ),
      branches: branches.map(({ guards, body }) => ({
        guards: this.#qualifiers(guards),
        body: this.expression(body),
      })),
      where: this.#bindings(where),
    }));
    if (copies.length < 2 || !this.#strikes()) return copies;
    return dice.chance(0.8) ? dice.shuffled(copies) : copies.toSpliced(dice.below(copies.length), 1);
  }

  #bindings(all: readonly Binding[]): readonly Binding[] {
    return all.map((it) =>
      it.kind === 'pattern' ? { ...it, source: this.expression(it.source) } : this.definition(it),
    );
  }

  #qualifiers(all: readonly Qualifier[]): readonly Qualifier[] {
    return all.map((it) => {
      if (it.kind === 'test') return { ...it, test: this.expression(it.test) };
      if (it.kind === 'draw') return { ...it, source: this.expression(it.source) };
      return { ...it, bindings: this.#bindings(it.bindings) };
    });
  }
}
