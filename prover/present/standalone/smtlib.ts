/** SMT-LIB without a source file. */
import { type Part, separated } from '../../surface/formulas.ts';
import { ATOM, type Phrase, phrase, type Syntax } from './syntax.ts';

function list(...parts: readonly Part[]): Phrase {
  return phrase(ATOM, '(', separated(parts, ' '), ')');
}

function call(word: string, args: readonly Phrase[]): Phrase {
  return args.length === 0 ? phrase(ATOM, word) : list(word, ...args);
}

/** `fun.f#2` is the second `f` of a script, `is.fun.C` the tester of `C`, and `missing.fun.f` what `f` leaves open. */
function label(name: string): string {
  const own = name.replace(/^((fun|data|is|missing)\.)+|\||#\d+$/g, '');
  return name.startsWith('is.') ? `is-${own}` : name.startsWith('missing.') ? `undefined_${own}` : own;
}

export const SMTLIB: Syntax = {
  logic: new Map(
    Object.entries({
      True: 'true',
      False: 'false',
      implies: '=>',
      less: '<',
      atMost: '<=',
      add: '+',
      subtract: '-',
      multiply: '*',
      divide: 'div',
      modulo: 'mod',
      Integer: 'Int',
    }),
  ),
  keywords: 'ite match lambda as xor par ! @'.split(' '),
  word: /^(?![+-]?\.?\d)[\p{L}\p{N}~!@$%^&*_+=<>.?/-]+$/u,
  label,
  entails: '=>',
  unequal: 'distinct',
  converses: new Map(Object.entries({ less: '>', atMost: '>=' })),
  conversion: (sort) => `(as convert ${sort})`,
  call,
  apply: (fn, args) => (args.length === 0 ? fn : list('@', fn, ...args)),
  binder: (kind, variables, body) =>
    list(kind, list(...variables.map(({ word, type }) => list(word, type))), body),
  conditional: (test, yes, no) => list('ite', test, yes, no),
  match: (subject, arms) => list('match', subject, list(...arms.map((arm) => list(...arm)))),
  binding: (word, value, body) => list('let', list(list(word, value)), body),
  number: (value) => phrase(ATOM, value < 0n ? `(- ${-value})` : String(value)),
  characters: () => undefined,
  cons: '::',
  typeVariable: (letters) => letters,
  type: (word, args) => call(word === '->' ? '=>' : word, args),
  annotated: (term, type) => list('as', term, type),
  datatype: (type, constructors) => list('declare-datatype', type, list(...constructors)).text,
  equation: (left, right) => list('=', left, right).text,
  comment: (text) => `; ${text}`,
};
