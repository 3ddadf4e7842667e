/** Closed claims from a table. A line is `sort: form ‖ form …`, and in a form `«sort»` stands for a term of that sort. */
import type { Dice } from '../random/generate/dice.ts';

/** Each sort needs a form with a part and one without. The claims are of the sort `bool`. */
export function claimsFrom(table: string, count: number, dice: Dice): string[] {
  const forms = new Map<string, readonly string[]>();
  for (const [, sort, line] of table.matchAll(/^ +(\w+): (.*)$/gm))
    forms.set(sort, [...(forms.get(sort) ?? []), ...line.split(' ‖ ')]);
  const term = (sort: string, depth: number): string =>
    dice
      .pick((forms.get(sort) ?? []).filter((form) => form.includes('«') === depth > 0))
      .replace(/«(\w+)»/g, (_, part: string) => `(${term(part, depth - 1 - dice.below(depth < 2 ? 1 : 2))})`);
  return Array.from({ length: count }, () => `"${term('bool', 2 + dice.below(2))}"`);
}
