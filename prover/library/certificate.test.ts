import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASICS, load, outcomeOf, verdictOf } from '../testing.ts';
import { readCertificate, writeCertificate } from './certificate.ts';

const REV = 'p xs = prove (rev (rev xs) :=: xs)';
const certificateOf = (source) => outcomeOf(source).findings.at(-1).certificate;
const keyOf = (source) => load(source).prepare('p').key;

describe('a key', () => {
  const original = keyOf(BASICS + REV);
  it('ignores the names of variables', () =>
    expect(keyOf(BASICS + REV.replaceAll('xs', 'list'))).toBe(original));
  it('ignores definitions that the statement does not reach', () =>
    expect(keyOf(BASICS.replace('len [] = Z', 'len [] = S Z') + REV)).toBe(original));
  it('changes with one that it reaches', () =>
    expect(keyOf(BASICS.replace('[] ++ ys = ys', '[] ++ ys = []') + REV)).not.toBe(original));
});

describe('a certificate', () => {
  const certificate = certificateOf(BASICS + REV);
  it('gives the same proof back', () => {
    const again = outcomeOf(BASICS + REV, { certificate });
    const verdict = { ...verdictOf(BASICS + REV), cached: true, steps: again.verdict.steps };
    expect(again).toEqual({ verdict, findings: [] });
  });
  it('is kept for each lemma too', () =>
    expect(outcomeOf(BASICS + REV).findings.map(({ kind }) => kind)).toEqual(['lemma', 'property']));
  it('does not prove another statement', () =>
    expect(verdictOf(`${BASICS}p xs = prove (rev xs :=: xs)`, { certificate, check: false }).status).toBe(
      'refuted',
    ));
  it('does not survive a change of definition', () =>
    expect(
      verdictOf(BASICS.replace('rev xs ++ [x]', 'rev xs') + REV, { certificate, check: false }).status,
    ).toBe('refuted'));
  it('costs only time when it is cut short', () =>
    fc.assert(
      fc.property(fc.nat(certificate.length - 1), (length) => {
        expect(verdictOf(BASICS + REV, { certificate: certificate.slice(0, length) })).toMatchObject({
          status: 'proved',
          cached: false,
        });
      }),
      { seed: 1, numRuns: 10 },
    ));
});

describe('a certificate of a proof that needs more than the definitions', () => {
  const EXACT = 'prop :: [Bool] -> Bool\nprop xs = length (filter id xs) <= length xs';
  const LAWFUL = 'prop :: Eq a => [a] -> Bool\nprop xs = reverse (reverse xs) == xs';
  const SAFE = 'prop :: [Bool] -> Bool\nprop xs = null xs || init xs ++ [last xs] == xs';
  const UNSAFE = 'prop :: Bool -> Bool\nprop x = fst (x, head []) == x';
  const altered = (source, change) => writeCertificate(change(readCertificate(certificateOf(source))));

  it.each([EXACT, LAWFUL, SAFE, UNSAFE])('repeats the verdict with less effort: %s', (source) => {
    const first = verdictOf(source);
    const again = verdictOf(source, { certificate: certificateOf(source) });
    expect(again).toEqual({ ...first, cached: true, steps: again.steps });
    expect(again.steps).toBeLessThan(first.steps);
  });
  it.each([EXACT, LAWFUL])('sheds no assumption by claiming the plain reading: %s', (source) => {
    const certificate = altered(source, (old) => ({ ...old, claim: { ...old.claim, reading: 'plain' } }));
    const { assumptions } = verdictOf(source);
    expect(verdictOf(source, { certificate })).toMatchObject({ assumptions, cached: false });
  });
  it('sheds no crash by claiming a safety proof', () => {
    const certificate = altered(UNSAFE, (old) => ({ ...old, safety: old.claim }));
    expect(verdictOf(UNSAFE, { certificate }).assumptions).toMatchObject([{ kind: 'no-crash' }]);
  });
  it('shows no safety once that proof is taken out', () => {
    const certificate = altered(SAFE, (old) => ({ ...old, safety: undefined }));
    expect(verdictOf(SAFE, { certificate }).status).toBe('conditional');
  });
  it('is improved on if the search for it was cut short', () => {
    const certificate = altered(SAFE, (old) => ({ claim: old.claim, final: false }));
    expect(verdictOf(SAFE, { certificate })).toMatchObject({ status: 'proved', cached: false });
  });
});
