/** Tactics that prove new lemmas on the way. */
import type { Explorer } from '../conjectures/explorer.ts';
import type { ConjectureGenerator, Method } from '../conjectures/generator.ts';
import { skip, type Tactic } from './tactic.ts';

/** Proves a generator's conjectures in turn, and goes on with each lemma in the way that the generator says. */
export function withLemma(
  explorer: Explorer,
  generate: ConjectureGenerator,
  methodAt?: (rank: number) => Method,
): Tactic {
  return function* (context, goal) {
    for (const { use } of explorer.explore(generate(context, goal), methodAt)) if (use) yield use;
  };
}

/** Proves all of a generator's conjectures that it can. It applies if there is a new lemma, and leaves the goal as it is. */
export function withAllLemmas(explorer: Explorer, generate: ConjectureGenerator, method: Method): Tactic {
  return (context, goal) => {
    const { version } = context.lemmas;
    Array.from(explorer.explore(generate(context, goal), () => method));
    return context.lemmas.version > version ? skip(context, goal) : [];
  };
}
