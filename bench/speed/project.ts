/** Generates a Haskell project of true properties, with about ten lines for each. */
import { seeded } from '../../prover/evaluate/inputs.ts';
import { sum } from '../figures.ts';
import { BASE, expression, PROPERTIES_PER_UNIT, unit } from './units.ts';

export const SHAPES = ['many modules', 'one file'] as const;

export type Shape = (typeof SHAPES)[number];

export interface Project {
  /** Texts by file name. */
  readonly files: ReadonlyMap<string, string>;
  readonly lines: number;
  readonly properties: number;
}

/** The number of properties for which the targets are set. */
export const LARGE = 1000;

const UNITS_PER_MODULE = 10;
const IMPORTS = 2;
const CALLS_IN_A_STEP = 4;

interface Module {
  readonly name: string;
  readonly imports: readonly string[];
  readonly body: string;
}

/** The first unit of a module calls nothing but the base. Each import's is called by one of the units after it. */
function modules(units: number, seed: number): Module[] {
  const random = seeded(seed);
  const taken = new Set<string>();
  const newStep = (calls: number): string => {
    const body = expression(calls, random);
    // There are only so many expressions of one size.
    if (taken.has(body)) return newStep(calls + random(2));
    taken.add(body);
    return body;
  };
  return Array.from({ length: Math.ceil(units / UNITS_PER_MODULE) }, (_, index) => {
    const first = index * UNITS_PER_MODULE;
    const imported = [...new Set(Array.from({ length: Math.min(index, IMPORTS) }, () => random(index)))];
    const texts = Array.from({ length: Math.min(UNITS_PER_MODULE, units - first) }, (_, i) => {
      const body = newStep(CALLS_IN_A_STEP);
      const callsImport = i > 0 && i <= imported.length;
      const step = callsImport ? `step${imported[i - 1] * UNITS_PER_MODULE} ${body}` : body.slice(1, -1);
      return unit(first + i, step, random);
    });
    return {
      name: `Part${index}`,
      imports: ['Base', ...imported.map((i) => `Part${i}`)],
      body: texts.join('\n'),
    };
  });
}

/** Both shapes have the same definitions. The number of properties is rounded up to whole units. */
export function generateProject(shape: Shape, properties: number, seed: number): Project {
  const units = Math.ceil(properties / PROPERTIES_PER_UNIT);
  const parts = [{ name: 'Base', imports: [], body: BASE }, ...modules(units, seed)];
  const whole = { name: 'Whole', imports: [], body: parts.map(({ body }) => body).join('\n') };
  const files = new Map(
    (shape === 'one file' ? [whole] : parts).map(({ name, imports, body }: Module) => [
      `${name}.hs`,
      [`module ${name} where`, ...imports.map((other) => `import ${other}`), '', body].join('\n'),
    ]),
  );
  const lines = sum([...files.values()].map((text) => text.split('\n').length - 1));
  return { files, lines, properties: units * PROPERTIES_PER_UNIT };
}
