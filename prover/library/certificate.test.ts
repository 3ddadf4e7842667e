import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASICS, load, outcomeOf, verdictOf } from '../testing.ts';

const REV = 'p xs = prove (rev (rev xs) :=: xs)';
const certificateOf = (source) => outcomeOf(source).findings.at(-1).certificate;
const fingerprintOf = (source) => load(source).prepare('p').fingerprint;

describe('a fingerprint', () => {
  const original = fingerprintOf(BASICS + REV);
  it('ignores the names of variables', () =>
    expect(fingerprintOf(BASICS + REV.replaceAll('xs', 'list'))).toBe(original));
  it('ignores definitions that the statement does not reach', () =>
    expect(fingerprintOf(BASICS.replace('len [] = Z', 'len [] = S Z') + REV)).toBe(original));
  it('changes with one that it reaches', () =>
    expect(fingerprintOf(BASICS.replace('[] ++ ys = ys', '[] ++ ys = []') + REV)).not.toBe(original));
});

describe('a certificate', () => {
  const certificate = certificateOf(BASICS + REV);
  it('gives the same proof back', () => {
    const again = outcomeOf(BASICS + REV, { certificate });
    expect(again).toEqual({ verdict: { ...verdictOf(BASICS + REV), cached: true }, findings: [] });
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
