import { describe, expect, it } from 'vitest';
import { headName, subterms } from '../../../trusted/logic/terms.ts';
import { INTEGER } from '../../../trusted/logic/types.ts';
import { core, read } from '../fixtures.ts';

const first = (source) => {
  const program = read(source);
  return { program, ...program.properties[0].translate() };
};

describe('classes', () => {
  const classes = `class C a where { m :: a -> Bool; n :: a -> Bool; n x = not (m x) }
instance C Bool where m b = b
instance C () where { m _ = True; n = m }
`;

  it('give a function one copy for each instance, with defaults and without aliases', () => {
    expect(core(`${classes}f x = n x\nprop = f False && f () && f True`).slice(1)).toEqual([
      'f x = n x',
      'n x = not (m x)',
      'm b = b',
      'f x = m x',
      'm x = True',
    ]);
  });

  it('leave a copy polymorphic in its unconstrained variables', () => {
    const { formula } = first(`${classes}f x y = m x\nprop = f True 'c' && f True ()`);
    expect(formula.args[0].head.name).toBe(formula.args[1].head.name);
    expect(formula.args[0].head.typeArgs).toHaveLength(1);
  });

  it('are unspecified at a type variable, and tested at a type that has the instances', () => {
    const { program, formula, model } = first(`${classes}prop x y = m x`);
    expect(program.constant(headName(formula))).toMatchObject({ kind: 'unspecified', crashes: false });
    expect([...model.types.values()].map(({ name }) => name).sort()).toEqual(['Bool', INTEGER.name]);
    expect(program.constant(model.meaning(headName(formula)).name).kind).toBe('function');
  });

  it('make == equality only where it is derived all the way down', () => {
    const types = 'data D = D [Int] deriving Eq\ndata H = H\ninstance Eq H where _ == _ = False\n';
    const head = (type) => headName(first(`${types}prop :: ${type} -> Bool\nprop x = x == x`).formula);
    expect(head('Maybe (D, Char)')).toBe('=');
    expect(head('Maybe (D, H)')).not.toBe('=');
    expect(head('Eq a => [a]')).not.toBe('=');
  });

  it('wrap a literal to its type', () => {
    expect(core('prop x = x /= (18446744073709551615 :: Int)')).toEqual(['x /= -1']);
  });
});

describe('type variables', () => {
  it('are renamed so that mutually recursive functions are called at their own', () => {
    const { program, formula } = first(`f, g :: [a] -> [b] -> Bool
f xs ys = null xs || g ys (tail xs)
g ys xs = f xs ys
prop xs ys = f xs ys`);
    const group = ['Main.f', 'Main.g'];
    const calls = group.flatMap((name) =>
      [...subterms(program.constant(name).body)].filter((part) => group.includes(part.name)),
    );
    expect(headName(formula)).toBe('Main.f');
    expect(calls.map(({ typeArgs }) => typeArgs)).toEqual(
      ['Main.g', 'Main.f'].map((name) => program.constant(name).typeParams),
    );
  });

  it('for type constructors get a copy of the datatype', () => {
    const { program, variables } = first(
      'newtype W f a = W (f a)\nprop :: W (Either Bool) Int -> Bool\nprop (W e) = e == e',
    );
    expect(program.notation.type(variables[0].type)).toBe('W (Either Bool) Int');
    expect(program.notation.type(program.type(variables[0].type.name).constructors[0].fields[0])).toBe(
      'Either a b',
    );
  });

  it.each([
    ['f :: a -> Bool\nf x = f [x]\nprop = f ()', 'polymorphic recursion'],
    ['f :: Eq a => a -> Bool\nf x = x == x && f (x, x)\nprop = f ()', 'polymorphic recursion'],
    ['prop :: Foldable t => t a -> Bool\nprop t = null t', 'for any type constructor t'],
    ['data E = forall a. E a\nprop (E _) = True', 'hides a type'],
  ])('make %j unsupported', (source, reason) =>
    expect(core(source)[0]).toMatch(new RegExp(`^unsupported at line \\d.*${reason}`)),
  );
});
