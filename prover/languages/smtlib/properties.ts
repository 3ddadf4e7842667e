/** Each `check-sat` of a script as a property. */
import { ifSupported, type Statement, Unsupported } from '../../trusted/statement.ts';
import type { Property } from '../translation.ts';
import { goalOf, goalText } from './goal.ts';
import { problemOf } from './problem.ts';
import type { Check, Script } from './script.ts';
import { statementOf } from './statement.ts';
import { originalOf, type Versions } from './versions.ts';

/**
 * The properties of a script. If there is only one `check-sat`, the property's place is that of its goal, and otherwise
 * that of the `check-sat`.
 */
export function propertiesOf({ checks, environment }: Script, versions: Versions): readonly Property[] {
  const translate = (check: Check, looping: readonly string[]): Statement => {
    const problem = problemOf(check, environment, looping);
    const withAxiomsFor = (version: string): Statement | undefined => {
      const name = originalOf(version);
      if (!problem.definitions.names.includes(name)) return undefined;
      return ifSupported(() => withinLimits(check, () => translate(check, [...looping, name])));
    };
    return { ...statementOf(problem, environment, versions.under(problem.definitions)), withAxiomsFor };
  };
  const statements = new Map<Check, Statement>();
  const statementAt = (check: Check): Statement => {
    const statement = statements.get(check) ?? withinLimits(check, () => translate(check, []));
    statements.set(check, statement);
    return statement;
  };
  // Versions are numbered as they are needed, which must not depend on the property that is asked for first.
  let numbered = 0;
  const numberVersionsBefore = (end: number): void => {
    for (; numbered < end; numbered++) {
      const check = checks[numbered];
      const defines = (): boolean => problemOf(check, environment, []).definitions.names.length > 0;
      ifSupported(() => withinLimits(check, defines) && statementAt(check));
    }
  };
  return checks.map((check, i): Property => {
    const { line, column } = check.place;
    const sharesLine = i > 1 && checks[i - 1].place.line === line;
    const name = i === 0 ? 'goal' : `goal@${line}${sharesLine ? `:${column}` : ''}`;
    const text = goalText(check, environment);
    return {
      name,
      qualifiedName: name,
      place: (checks.length === 1 ? goalOf(check)?.place : undefined) ?? check.place,
      show: () => text,
      translate() {
        numberVersionsBefore(i);
        return statementAt(check);
      },
    };
  });
}

function withinLimits<T>({ place }: Check, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError ? new Unsupported('a formula is too large', place) : error;
  }
}
