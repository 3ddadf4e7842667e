/** The equations of a derived `Ix` instance, in the form of `derived-methods.ts`. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { DataType } from '../core.ts';
import type { Writer } from './method-writer.ts';

/** An equation with the local function `position`, which counts the constructors of an enumeration. */
function counting(equation: (names: string) => string): Writer {
  return ({ constructors, label }: DataType) => {
    if (constructors.some(({ selectors }) => selectors.length > 0))
      throw new Unsupported(
        `a derived Ix instance is covered only for an enumeration, which ${label} is not`,
      );
    const positions = constructors.map(({ index }) => `position C${index} = ${index} :: Int`);
    const names = constructors.map(({ index }) => `C${index}`).join();
    return [`${equation(names)} where { ${positions.join('; ')} }`];
  };
}

const WITHIN = 'position low <= position i && position i <= position high';

export const INDEX_WRITERS: Readonly<Record<string, Writer>> = {
  range: counting((names) => `range (low, high) = filter (\\i -> ${WITHIN}) [${names}]`),
  index: counting(
    () => `index (low, high) i = if ${WITHIN} then position i - position low else error "index out of range"`,
  ),
  inRange: counting(() => `inRange (low, high) i = seq high (${WITHIN})`),
};
