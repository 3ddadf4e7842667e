/** Isabelle's named symbols, such as `\<forall>`. These are the ones that the prover reads. */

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

/** The character for each name. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  NAMED.flatMap((name, i) => (i % 2 === 0 ? [[name, NAMED[i + 1]] as const] : [])),
);

/** The name for each way of writing a symbol in ASCII. */
export const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ['==>', 'Longrightarrow'],
  ['-->', 'longrightarrow'],
  ['<->', 'longleftrightarrow'],
  ['=>', 'Rightarrow'],
  ['==', 'equiv'],
  ['/\\', 'and'],
  ['\\/', 'or'],
  ['~=', 'noteq'],
  ['~:', 'notin'],
  ['<=', 'le'],
  ['>=', 'ge'],
  ['!!', 'And'],
  ['[|', 'lbrakk'],
  ['|]', 'rbrakk'],
  ['<<', 'open'],
  ['>>', 'close'],
  ['~', 'not'],
  ['%', 'lambda'],
  ['ALL', 'forall'],
  ['EX', 'exists'],
]);

/** Its group is the name. Theories of 2000 double the backslash inside strings. */
export const WRITTEN = /\\\\?<(\^?[A-Za-z][\w']*)>/g;

const CHARACTER = new RegExp(`[${[...SYMBOLS.values()].join('')}]`);

/** `\<^sub>` and `\<^sup>` lower or raise the character that follows. The groups are the two of them. */
export const SCRIPT = /(\\\\?<\^i?su[bp]>|[⇩⇧])(\w)/;

/** A symbol is written by its name, as Isabelle saves it, unless the text has only characters. */
export function spell(name: string, text: string): string {
  const isUnicode = text.search(WRITTEN) < 0 && CHARACTER.test(text);
  return (isUnicode && SYMBOLS.get(name)) || `\\<${name}>`;
}

/** What is shown as `x₁` is `x⇩1` to Isabelle. */
export function withScripts(typed: string): string {
  return typed.replace(/[₀-₉]/g, (digit) => `⇩${digit.normalize('NFKD')}`);
}

/** Spells each character that stands for a symbol to suit the text that it is going into. */
export function spellAll(typed: string, text: string): string {
  return Array.from(withScripts(typed), (character) => {
    const [name] = [...SYMBOLS].find(([, symbol]) => symbol === character) ?? [];
    return name === undefined ? character : spell(name, text);
  }).join('');
}
