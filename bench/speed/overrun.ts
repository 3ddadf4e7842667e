/** How far past its budget a property may go. */
import { timeProcess } from '../processes.ts';
import type { Workplace } from '../workplace.ts';
import { reportedProperties } from '../zeno-report.ts';
import { type Choices, type Figure, zeno } from './measure.ts';

export async function* overrun(
  workplace: Workplace,
  { paths, budgets = [0.2, 1] }: Choices,
): AsyncGenerator<Figure> {
  for (const budget of budgets) {
    const launch = zeno(workplace, [...paths, '--budget', String(budget), '--no-library', '--json']);
    const properties = reportedProperties(await timeProcess(launch, workplace));
    if (properties.length === 0) throw new Error('there is no property here');
    const worst = properties.reduce((a, b) => (a.ms >= b.ms ? a : b));
    const late = properties.filter(({ ms }) => ms >= budget * 1000).length;
    yield {
      name: `worst excess over ${budget} s`,
      value: Math.max(0, worst.ms - budget * 1000),
      unit: 'ms',
      target: { relation: 'under', limit: 500 },
      detail: `${late} of ${properties.length} reached the budget; the longest is ${worst.name} in ${worst.file}`,
    };
  }
}
