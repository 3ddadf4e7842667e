import { describe, expect, it } from 'vitest';
import { verdictOn } from '../../../search/predicates/testing.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { translateIsabelle } from '../index.ts';

/** The claims of a proof of `rev (rev xs) = xs`, each as the variables of its parts, and then the terms. */
function written(proof: string): { claims: string[]; terms: string[] } {
  const text = `theory T imports Main begin lemma "rev (rev xs) = xs" ${proof} end`;
  const sources = { read: (path: string) => (path === 'T.thy' ? text : undefined), includeDirs: [] };
  const [property] = translateIsabelle('T.thy', sources, () => ({
    added: () => undefined,
    asked: () => undefined,
  })).translation.properties;
  const { claims = [], terms = [] } = property.translate().hints?.written?.read() ?? {};
  const show = ({ variables }: Term): string => variables.map(({ name }) => name).join();
  return {
    claims: claims.map(({ assumptions, conclusion }) => [...assumptions, conclusion].map(show).join(' ⟹ ')),
    terms: terms.map(show),
  };
}

describe('the formulas of a proof', () => {
  it('stand under the assumptions of their blocks', () => {
    const proof = `proof -
      { fix a b :: nat assume "a < b" have one: "a ≠ b" by simp }
      have "c ≤ d" if "c < e" for c d e :: nat sorry
      hence "g = []" sorry
    qed`;
    expect(written(proof).claims).toEqual(['a,b ⟹ a,b', 'c,e ⟹ c,d', 'g']);
  });

  it('have their abbreviations expanded', () => {
    const proof = `proof - let ?r = "rev ys" have "length ?r = n" sorry show ?thesis sorry qed`;
    expect(written(proof)).toEqual({ claims: ['ys,n'], terms: ['ys'] });
  });

  it('include subgoals and witnesses', () => {
    const proof = `apply (subgoal_tac "zs = xs") apply (rule exI[of _ "Suc k"]) apply (rule_tac x = j in exI) done`;
    expect(written(proof)).toEqual({ claims: ['zs,xs'], terms: ['k', 'j'] });
  });

  it('are left out where they cannot be read', () => {
    const proof = `proof - have "rev = = x" sorry have "Suc []" sorry have "?unbound = 1" sorry qed`;
    expect(written(proof)).toEqual({ claims: [], terms: [] });
  });

  it('are never assumed', () => {
    const proof = `proof - have "rev xs = xs" sorry thus ?thesis by simp qed`;
    expect(verdictOn('', 'rev xs = xs', { proof }).status).toBe('refuted');
  });
});
