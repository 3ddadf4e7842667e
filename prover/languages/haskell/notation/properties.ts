/** A lemma as a property that can be pasted into a file. */
import { operands } from '../../../logic/formulas.ts';
import type { Term } from '../../../logic/terms.ts';
import { arrow, BOOL, typeVariable } from '../../../logic/types.ts';
import type { Lemma } from '../../program.ts';
import type { Theory } from '../translate/theory.ts';
import { showType } from './names.ts';
import { showTerm } from './terms.ts';

/** In each property language, with a signature and then without. Which of them the file has in scope is not known here. */
export function propertyTexts(
  name: string,
  { variables, premises, conclusion }: Lemma,
  theory: Theory,
): readonly string[] {
  const plain = (term: Term): string => showTerm(term, theory).text;
  const argument = (term: Term): string => showTerm(term, theory, { asArgument: true }).text;
  const zeno = (word: string, formula: Term): string => {
    const [left, right] = operands('=', formula) ?? [];
    const side = (term: Term): string => (term.type === BOOL ? argument(term) : plain(term));
    return left ? `${word} (${side(left)} :=: ${side(right)})` : `${word}Bool ${argument(formula)}`;
  };
  const bodies = [
    ['Prop', [...premises.map((premise) => zeno('given', premise)), zeno('prove', conclusion)].join(' $ ')],
    ...(premises.length > 0 ? [['Property', [...premises, conclusion].map(plain).join(' ==> ')]] : []),
    ['Bool', [...premises.map((premise) => `not ${argument(premise)}`), plain(conclusion)].join(' || ')],
  ];
  const from = showType(
    arrow(
      variables.map(({ type }) => type),
      typeVariable('result'),
    ),
    theory,
  ).replace(/\w+$/, '');
  const left = [name, ...variables.map(plain)].join(' ');
  return [
    ...bodies.map(([type, body]) => `${name} :: ${from}${type}\n${left} = ${body}`),
    ...bodies.map(([, body]) => `${left} = ${body}`),
  ];
}
