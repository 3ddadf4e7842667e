import { describe, expect, it } from 'vitest';
import { core, errors, read } from '../fixtures.ts';
import { LIBRARY } from './library.ts';
import { libraryModule } from './loader.ts';

const names = (source, others) => read(source, others).properties.map(({ name }) => name);

describe('scope', () => {
  const A = { 'lib/Deep/A.hs': 'module Deep.A (T (One), f) where\ndata T = One | Two\nf One = True\ng = 1' };

  it('follows qualified imports into include folders', () => {
    expect(core('import qualified Deep.A as A\nprop = A.f A.One', A)[0]).toBe('A.f A.One');
  });

  it.each([
    ['import Deep.A\nx = Two', '2:5 The name Two is not in scope'],
    ['import Deep.A (g)', '1:16 The module Deep.A does not export g'],
    ['import Deep.A hiding (f)\nx = f', '2:5 The name f is not in scope'],
    ['x = revrese', '1:5 The name revrese is not in scope. Did you mean reverse?'],
    ['map = 1\nx = map', '2:5 The name map is ambiguous: it could be Prelude.map or Main.map'],
    ['f x x = x', '1:5 x is bound twice'],
    ['f = 1\ng = 2\nf = 3', '3:1 f is defined twice'],
    ['f :: Int', '1:1 The signature of f has no definition beside it'],
    ['data T = T a', '1:12 The type variable a is not in scope'],
    ['type T = [T]', '1:6 The type synonym T is defined by itself'],
    ['class C a\ninstance C Int\ninstance C Int', '3:10 There are two instances C Int'],
  ])('refuses %j', (source, message) => expect(errors(source, A)).toEqual([message]));

  it('sees an edit to a module that is imported through another, unchanged one', () => {
    const B = 'module B (module C) where\nimport C';
    const errorsWith = (line) =>
      errors('import B\nx = not c', { 'B.hs': B, 'C.hs': `module C where\n${line}` });
    expect(['c = True', 'd = True', 'c = ()', 'c = True'].map((line) => errorsWith(line).length)).toEqual([
      0, 1, 1, 0,
    ]);
  });

  it('reports a cycle of imports', () => {
    const B = { 'B.hs': 'module B where\nimport M' };
    expect(errors('module M where\nimport B', B)).toEqual(['2:8 The imports of M lead back to it']);
  });

  it('lets what has no meaning spoil only the properties that reach it', () => {
    const source = `import qualified Data.Vector as M
half :: Double -> Double
half x = x / 2
main = print 1
prop_map = M.null M.empty
prop_half x = half x == x
prop_fine b = b || not b`;
    expect(core(source)).toEqual([
      'unsupported at line 5: M.null is unknown; it may come from Data.Vector',
      'unsupported at line 6: == at the type Double has no meaning in the logic',
      'b || not b',
    ]);
    expect(read(source).properties[1].show()).toBe('half x == x');
  });

  it('does not guess the type of a binding whose uses it cannot all read', () => {
    expect(core('n = 5\nmain = print (take n "a")\nprop = n > 0')[0]).toMatch(
      /^unsupported at line 1: n needs a type/,
    );
  });
});

describe("Zeno's language", () => {
  const language = `infix 1 :=:
infixr 0 $
g $ a = g a
otherwise = True
data Equals = forall t . (:=:) t t
data Prop = Given Equals Prop | Prove Equals
prove = Prove
givenBool b = Given (b :=: True)
proveBool b = Prove (b :=: True)
`;
  const uses = `both a b = givenBool a $ givenBool b $ prove (a :=: False)
law a | otherwise = both a a`;
  const expected = ['a ==> b ==> not a', 'a ==> a ==> not a'];

  it('means the same built in, beside the file and within it', () => {
    const own = 'import Prelude (Bool (..))\n';
    expect(core(`import Zeno\n${uses}`)).toEqual(expected);
    expect(
      core(`import Prelude ()\nimport Zeno\n${uses}`, {
        'Zeno.hs': `module Zeno (module Zeno, Bool (..)) where\n${own}${language}`,
      }),
    ).toEqual(expected);
    expect(core(own + language + uses)).toEqual(expected);
  });

  it('makes properties by type, and of Boolean bindings by name', () => {
    const source =
      'import Zeno\nlaw = proveBool True\nunder p = givenBool True p\nprop_b = True\nother = True\nprop_n = 1';
    expect(names(source)).toEqual(['law', 'prop_b', 'prop_n']);
  });

  it('gives a point-free property its variables', () => {
    const { variables } = read('import Zeno\nlaw = proveBool . not').properties[0].translate();
    expect(variables.map(({ type }) => type.name)).toEqual(['Bool']);
  });
});

describe('the standard library', () => {
  it.each([...LIBRARY.keys()])('%s is well typed, and all its bindings have signatures', (name) => {
    const module = libraryModule(name);
    for (const binding of module.bindings()) binding.elaborate?.();
    const faulty = module.bindings().filter(({ failure, signature }) => failure || !signature);
    expect([
      ...module.errors(),
      ...faulty.map(({ name, failure }) => `${name}: ${failure?.message}`),
    ]).toEqual([]);
  });
});
