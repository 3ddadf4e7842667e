import { describe, expect, it } from 'vitest';
import { core, read } from '../fixtures.ts';

// Lambdas are shared between alpha-equivalent terms, names and all, so that each test has a type of its own.
describe('the pattern compiler', () => {
  it('tests from left to right and top to bottom, and nothing twice', () => {
    expect(core('f _ True = True\nf False _ = True\nf _ _ = False\nprop a b = f a b')[1]).toBe(
      'f x y = if y then True else if x then False else True',
    );
  });

  it('falls through failed guards', () => {
    expect(
      core('data N = Z | S N\nf c (S n) | c = f c n\nf _ Z = True\nf _ _ = False\nprop c n = f c n')[1],
    ).toBe('f c x = case x of { Z -> True; S n -> if c then f c n else False }');
  });

  it('knows that a number is not two literals at once', () => {
    expect(
      core('f :: Int -> Bool -> Int\nf 0 True = 1\nf 1 _ = 2\nf _ _ = 3\nprop n b = f n b == 1')[1],
    ).toBe('f x y = if x == 0 then if y then 1 else 3 else if x == 1 then 2 else 3');
  });

  it('takes a tuple apart without building it', () => {
    expect(core('prop a b = case (a, b) of { (True, c) -> c; _ -> False }')).toEqual([
      'if a then b else False',
    ]);
  });

  it('makes each missing case a crash of its own, on the arguments', () => {
    const source = 'data C = R | G | B\nf R = True\nprop c = f c || error "no"';
    expect(core(source).slice(2)).toEqual([
      'crash: f has no case for G',
      'crash: f has no case for B',
      'crash: prop calls error "no"',
    ]);
    const { formula, variables } = read(source).properties[0].translate();
    expect(formula.args[1].args).toEqual(variables);
  });

  it('keeps lazy patterns lazy and bang patterns strict', () => {
    expect(core('prop m = (\\ ~(Just _) -> True) m')).toEqual(['True']);
    expect(core('prop b = let c = not b in True')).toEqual(['True']);
    expect(core('prop b = let !c = not b in True')[0]).toMatch(/^let !\w+ = not b in True$/);
  });

  it('evaluates a banged argument once, at the leaves, and not where it is the result', () => {
    const source = 'data K = E | K K\ngo !a E = a\ngo !a (K k) = go (not a) k\nprop k = go True k';
    expect(core(source)[1]).toMatch(/^go a \w+ = case \w+ of { E -> a; K k -> seq a \(go \(not a\) k\) }$/);
  });

  it('builds a value with a strict field even where the match is evident', () => {
    const source = (field) => `data P = P ${field}\nprop = case P undefined of P _ -> True`;
    expect(core(source('Bool'))).toEqual(['True']);
    expect(core(source('!Bool'))).toContain('crash: prop calls undefined');
  });
});

describe('local functions', () => {
  it('are lifted with what they capture, also through one another', () => {
    const source = `data L = E | K L
f stop l = outer l where
  outer E = stop
  outer (K r) = inner () where inner _ = outer r
prop b l = f (not b) l`;
    expect(core(source).slice(1)).toEqual([
      'f stop l = outer stop l',
      'outer stop x = case x of { E -> stop; K r -> inner r stop () }',
      'inner r stop x = outer stop r',
    ]);
  });

  it('do not capture a variable that has the same name', () => {
    expect(core('prop x = let g y = x in (\\x -> g x) (not x)')).toEqual(['g x (not x)', 'g x y = x']);
  });
});
