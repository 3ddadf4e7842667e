import { expect, it } from 'vitest';
import { BUILT_IN } from '../dialect/build.ts';
import { LIBRARY } from '../modules/library.ts';
import { pack, unpack } from './packing.ts';
import { parseModule } from './parser.ts';

it.each([
  ['Prelude', LIBRARY.get('Prelude')],
  ['Odd', '{-# LANGUAGE TupleSections #-}\nf x = (, \'a\', 12345678901234567890123) x\nvalue = "value"'],
])('gives back the tree of %s', (name, text) => {
  const { module, errors } = parseModule(`${name}.hs`, text, BUILT_IN);
  expect(errors).toEqual([]);
  expect(unpack(`${name}.hs`, pack(module))).toEqual({ ...module, tokens: [] });
});
