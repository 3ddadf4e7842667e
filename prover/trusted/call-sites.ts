/**
 * A congruence rule says what a result depends on. A program may also call the function and ignore its result, and
 * loop there. So a rule is used only where the text shows that no other call is made. This check is trusted.
 */
import type { FunctionEntry, Symbols } from './kernel/index.ts';
import { argsOf, headOf, type Term } from './logic/terms.ts';

/** The `argument`th argument of each call of parameter `fn` is an element of parameter `whole`. */
export interface Confinement {
  readonly fn: number;
  readonly argument: number;
  readonly whole: number;
}

/** `assumed` are the checks under way, which recursive calls may rely on. */
export function isConfined(
  symbols: Symbols,
  entry: FunctionEntry,
  confinement: Confinement,
  assumed: readonly string[] = [],
): boolean {
  const { fn, argument, whole } = confinement;
  const key = [entry.definition.name, fn, argument, whole].join();
  if (assumed.includes(key)) return true;
  return entry.clauses.every(({ patterns, body }) => {
    const f = patterns[fn];
    const spine = [patterns[whole]];
    for (const part of spine) spine.push(...argsOf(part).filter(({ type }) => type === part.type));
    const elements = spine.flatMap(argsOf).filter((field) => !spine.includes(field));

    function keepsTo(term: Term): boolean {
      if (!term.variables.some((v) => v === f)) return true;
      if (term.kind === 'lambda') return keepsTo(term.body);
      const args = argsOf(term);
      if (headOf(term) === f) return elements.includes(args[argument]) && args.every(keepsTo);
      const callee = symbols.headEntry(term);
      const isPassedOn = (position: number): boolean =>
        callee?.kind === 'function' &&
        args.length >= callee.definition.params.length &&
        position < callee.definition.params.length &&
        callee.definition.params.some(
          (_, i) =>
            spine.includes(args[i]) &&
            isConfined(symbols, callee, { fn: position, argument, whole: i }, [...assumed, key]),
        );
      return args.every((arg, position) => (arg === f ? isPassedOn(position) : keepsTo(arg)));
    }
    return keepsTo(body);
  });
}
