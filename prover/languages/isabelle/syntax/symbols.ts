/** Isabelle's named symbols, such as `\<forall>`, and the characters that stand for them. */

const NAMED =
  `forall ∀ exists ∃ nexists ∄ lambda λ And ⋀ and ∧ or ∨ not ¬ noteq ≠ le ≤ ge ≥ in ∈ notin ∉ equiv ≡
  Rightarrow ⇒ Longrightarrow ⟹ longrightarrow ⟶ longleftrightarrow ⟷ rightarrow → leftarrow ← Leftarrow ⇐
  leftrightarrow ↔ rightharpoonup ⇀ mapsto ↦ leadsto ↝ Down ⇓ down ↓ Up ⇑ up ↑ lbrakk ⟦ rbrakk ⟧ langle ⟨ rangle ⟩
  lparr ⦇ rparr ⦈ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ open ‹ close › comment ― times × circ ∘ cdot ⋅ bullet ∙ star ⋆
  subseteq ⊆ subset ⊂ supseteq ⊇ supset ⊃ union ∪ inter ∩ Union ⋃ Inter ⋂ sqsubseteq ⊑ sqsubset ⊏ squnion ⊔
  sqinter ⊓ Squnion ⨆ Sqinter ⨅ Sum ∑ Prod ∏ turnstile ⊢ Turnstile ⊨ stileturn ⊣ bar ¦ oplus ⊕ otimes ⊗ ominus ⊖
  odot ⊙ sim ∼ simeq ≃ approx ≈ cong ≅ prec ≺ preceq ≼ succ ≻ succeq ≽ bottom ⊥ top ⊤ infinity ∞ inverse ¯
  dots … parallel ∥ triangleright ▹ Colon ∷ emptyset ∅ nat ℕ int ℤ box □ diamond ◇ ^sub ⇩ ^sup ⇧ ^isub ⇩ ^isup ⇧
  alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ
  upsilon υ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`
    .trim()
    .split(/\s+/);

export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  NAMED.flatMap((name, i) => (i % 2 === 0 ? [[name, NAMED[i + 1]] as const] : [])),
);

/** `text` with its symbols written as `file` writes them: by name, unless that has characters and no names. */
export function spelledAs(file: string, text: string): string {
  const hasCharacters = [...SYMBOLS.values()].some((symbol) => file.includes(symbol));
  if (hasCharacters && decode(file).text === file) return text;
  return [...SYMBOLS].reduce((done, [name, symbol]) => done.replaceAll(symbol, `\\<${name}>`), text);
}

/** Text in which each known symbol is one character, and where in the file each character came from. */
export interface Decoded {
  readonly text: string;
  /** The position in the file of each character, and of the end of the text. */
  readonly offsets: readonly number[];
}

/**
 * Replaces each known symbol by its character. Files of 2000 double the backslash inside strings, and that is accepted
 * too.
 */
export function decode(raw: string): Decoded {
  const offsets: number[] = [];
  let text = '';
  let from = 0;
  const copy = (to: number): void => {
    text += raw.slice(from, to);
    for (; from < to; from++) offsets.push(from);
  };
  for (const found of raw.matchAll(/\\\\?<(\^?[A-Za-z][\w']*)>/g)) {
    const symbol = SYMBOLS.get(found[1]);
    copy(found.index);
    if (symbol === undefined) {
      if (found[0].startsWith('\\\\')) from++;
      continue;
    }
    text += symbol;
    offsets.push(from);
    from += found[0].length;
  }
  copy(raw.length);
  return { text, offsets: [...offsets, raw.length] };
}

/** Accented Latin, Cyrillic, kana and Chinese letters, which Isabelle itself takes in no name. */
const OTHER_LETTERS = String.raw`À-ÖØ-öø-ɏ\u0400-\u0481\u3041-\u30ff\u4e00-\u9fff`;
/** `\<A>` and `\<AA>` are letters in other fonts, but `\<Or>` is a sign. */
const DOUBLED = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ']
  .map((each) => each + each)
  .join('|');
const LETTER = String.raw`(?:[A-Za-zα-κμ-ωΓΔΘΛΞΠΣΦΨΩ${OTHER_LETTERS}]|\\<(?:[A-Za-z]|${DOUBLED})>)`;

/** The pattern of a cartouche, with up to two levels of others inside it. */
export const CARTOUCHE = '‹(?:[^‹›]|‹(?:[^‹›]|‹[^‹›]*›)*›)*›';

/** The pattern of a name without qualifiers. */
export const NAME = String.raw`${LETTER}(?:⇩?(?:${LETTER}|[\d_']))*`;
