import { describe, expect, it } from 'vitest';
import { undecided } from '../decide/outcome.ts';
import { MARKDOWN_SIGNATURE, proofAsMarkdown, type Verdict } from '../index.ts';
import { BASICS, verdictOf } from '../testing.ts';

const written = (verdict: Verdict, name = 'prop', statement = 'it') =>
  proofAsMarkdown({ name, statement, verdict });

describe('a proof as Markdown', () => {
  it('has its lemmas, its cases as a list, and its calculations', () => {
    const text = written(verdictOf(`${BASICS}prop xs = prove (rev (rev xs) :=: xs)`));
    expect(text.split('\n')[0]).toBe(MARKDOWN_SIGNATURE);
    expect(text).toMatch(/^\*\*Proved\*\*[^]*^## Lemma 1$[^]*^## Proof$/m);
    expect(text).toContain('**Step:** induction on xs\n\n- **Case** `[]`\n\n  Show `rev (rev []) ');
    expect(text).toMatch(/^ {2}```text\n {4}rev \(rev \[\]\).*\n {2}= {3}\{ .*rev.* \}$/m);
    expect(text).toContain('[lemma 1](#lemma-1)');
  });

  it('lists the assumptions', () => {
    const text = written(verdictOf('prop :: Eq a => a -> Bool\nprop x = x == x'));
    expect(text).toMatch(/^\*\*Conditional.*\n\n## Assumptions\n\n- `lawful-instance`: .*Eq/m);
  });

  it('gives a counterexample in place of a proof', () => {
    const text = written(verdictOf('prop b = b && True'));
    expect(text).toContain('**Refuted.**\n\n## Counterexample\n\n```text\nb = False\n```\n');
    expect(text).not.toContain('## Proof');
  });

  it("keeps the user's text from being markup", () => {
    const reason = '<img src=x> a | b *c* [d](http://e)\n# f';
    const text = written(undecided('unsupported', { reason }).verdict, '`f`\n<b>', 'a\r```\n<i>');
    expect(text).toContain('\n# `` `f` <b> ``\n');
    expect(text).toContain('\n````text\na\n```\n<i>\n````\n');
    expect(text).toContain('Reason: \\<img src=x\\> a \\| b \\*c\\* \\[d\\](http\\://e) # f\n');
  });
});
