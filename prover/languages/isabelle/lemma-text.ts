/** A lemma as it can be pasted into a theory. */
import { implies } from '../../logic/formulas.ts';
import type { Lemma, Notation } from '../program.ts';

/** The types of numbers are stated, as it would otherwise be about a whole class. */
export function lemmaText({ variables, premises, conclusion }: Lemma, notation: Notation, name = ''): string {
  const lemma = /^[a-z]/i.test(name) ? `lemma ${name.replace(/\W+/g, '_')}:` : 'lemma';
  const typed = variables.map(({ name, type }) => `${name} :: "${notation.type(type)}"`);
  const fixes = typed.filter((each) => /"(?=.*\b(nat|int)\b)/.test(each));
  const statement = `"${notation.term(implies(premises, conclusion)).text}"`;
  return `${fixes.length > 0 ? `${lemma}\n  fixes ${fixes.join(' and ')}\n  shows` : lemma} ${statement}\n  sorry`;
}
