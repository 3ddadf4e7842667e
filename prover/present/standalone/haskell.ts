/** Haskell without a source file. An operator has the Prelude's fixity for its sign, or else gets parentheses. */
import { quoted } from '../../languages/haskell/syntax/escapes.ts';
import { separated } from '../../surface/formulas.ts';
import {
  atLeast,
  ATOM,
  called,
  fixities,
  infixed,
  juxtaposed,
  OPEN,
  phrase,
  SIGN,
  type Syntax,
} from './syntax.ts';

const FIXITIES = fixities([
  [-1, 'right', '==>'],
  [0, 'right', '$'],
  [1, 'left', '>>= >>'],
  [2, 'right', '||'],
  [3, 'right', '&&'],
  [4, 'none', '== /= < <= > >='],
  [4, 'left', '<$> <*>'],
  [5, 'right', ': ++'],
  [6, 'left', '+ -'],
  [6, 'right', '<>'],
  [7, 'left', '*'],
  [8, 'right', '^'],
  [9, 'left', '!!'],
  [9, 'right', '.'],
]);

const MODULES = /^(\p{Lu}[\p{L}\p{N}_']*\.)+(?=.)/u;

/** `M.f@Int` is a copy of `f`, `M.C#` a constructor, `M.f go 1` local to `f`, and `M.f #crash 1` a crash in it. */
function label(name: string): string {
  const [whole, ...rest] = name.replace(/^unchecked\./, '').split(' ');
  const own = whole.replace(MODULES, '').replace(/(?<=.)(@[\p{L}_(-].*|#)+$/u, '');
  const local = /^\d+$/.test(rest.at(-1) ?? '') ? rest.at(-2) : undefined;
  if (name.startsWith('unchecked.')) return `label_${own}`;
  return local?.startsWith('#') || rest.includes('#outside') ? `undefined_${own}` : (local ?? own);
}

export const HASKELL: Syntax = {
  logic: new Map(
    Object.entries({
      '=': '==',
      implies: '==>',
      or: '||',
      and: '&&',
      less: '<',
      atMost: '<=',
      add: '+',
      subtract: '-',
      multiply: '*',
      divide: 'divEuclid',
      modulo: 'modEuclid',
    }),
  ),
  keywords: String.raw`if then else case of let in where data \ :: | .. -- <- : toInteger fromIntegral`.split(
    ' ',
  ),
  word: new RegExp(String.raw`^([\p{L}_][\p{L}\p{N}_']*|${SIGN}+)$`, 'u'),
  label,
  entails: '==>',
  unequal: '/=',
  converses: new Map(Object.entries({ less: '>', atMost: '>=' })),
  conversion: (sort) => (sort === 'Integer' ? 'toInteger' : `(fromIntegral @${sort})`),
  call: (word, args) => called(word, args, FIXITIES),
  apply: juxtaposed,
  binder(kind, variables, body) {
    const words = variables.map(({ word }) => word).join(' ');
    return phrase(OPEN, kind === 'lambda' ? `\\${words} -> ` : `${kind} ${words}. `, body);
  },
  conditional: (test, yes, no) => phrase(OPEN, 'if ', test, ' then ', yes, ' else ', no),
  match(subject, arms) {
    const shown = arms.map(([pattern, body]) => phrase(OPEN, pattern, ' -> ', body));
    return phrase(OPEN, 'case ', subject, ' of { ', separated(shown, '; '), ' }');
  },
  binding: (word, value, body) => phrase(OPEN, `let ${word} = `, value, ' in ', body),
  number: (value) => phrase(value < 0n ? 6 : ATOM, String(value)),
  characters: (codes, isString) =>
    codes.every((code) => code >= 0 && code <= 0x10ffff)
      ? phrase(ATOM, quoted(codes, isString ? '"' : "'"))
      : undefined,
  cons: ':',
  typeVariable: (letters) => letters,
  type(word, args) {
    if (word === '->') return infixed(args[0], word, args[1], [0, 'right']);
    if (word === '[]' || word === '(,)') return phrase(ATOM, word[0], separated(args, ', '), word.slice(-1));
    return juxtaposed(phrase(ATOM, word), args);
  },
  annotated: (term, type) => phrase(OPEN, atLeast(ATOM, term), ' :: ', type),
  datatype: (type, constructors) => `data ${type.text} = ${separated(constructors, ' | ').text}`,
  equation: (left, right) => `${left.text} = ${right.text}`,
  comment: (text) => `-- ${text}`,
};
