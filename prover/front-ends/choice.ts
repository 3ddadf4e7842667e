/** Chooses a file's front end. It imports none of them, so a prover can load just those that it needs. */
import { redacted, redacting, withoutBrokenOutsiders } from '../languages/outside.ts';
import { type Language, languageOf } from '../languages/sources.ts';
import type { FrontEnd } from '../program.ts';

/** Reads a file in the language of its name. No message quotes a file outside the project. */
export function byLanguage(frontEnds: Readonly<Record<Language, FrontEnd>>): FrontEnd {
  return (path, sources) => {
    const program = withoutBrokenOutsiders((each) => frontEnds[languageOf(path)](path, each), sources);
    return {
      ...redacted(program, sources),
      value: (expression, evaluate) => redacting(sources, () => program.value(expression, evaluate)),
    };
  };
}
