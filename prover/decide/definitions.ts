/** A whole program as developments that claim nothing. */
import { type Admitted, GrowingTheory } from '../search/growing-theory.ts';
import { recursIn } from '../search/moves.ts';
import { Dependencies } from '../trusted/dependencies.ts';
import { equals } from '../trusted/logic/formulas.ts';
import { partOf, writeDevelopment } from '../export/development.ts';
import type { Program } from '../program.ts';
import type { Item } from '../surface/surface.ts';
import type { Property } from '../languages/translation.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../trusted/logic/declarations.ts';
import { typeVariablesOf } from '../trusted/logic/substitution.ts';
import { lambda, variable } from '../trusted/logic/terms.ts';
import { located } from '../trusted/places.ts';
import { Unsupported } from '../trusted/statement.ts';
import { declaredBy } from '../trusted/transcript.ts';

export interface Definitions {
  readonly developments: readonly string[];
  /** What has no meaning in the logic, and why. */
  readonly refusals: readonly { readonly name: string; readonly reason: string }[];
}

interface Root extends Admitted {
  readonly label: string;
  /** As `declaredBy` gives it. */
  readonly name: string;
  /** How many declarations it rests on. */
  readonly reach: number;
}

export function definitionsOf(
  program: Program,
  proved: readonly string[],
  outOfTime: () => boolean,
): Definitions {
  const { items, model } = program.inventory();
  const open = program.properties.filter(({ name }) => !proved.includes(name));
  const whole = withFunctionsFor(open, program);
  const dependencies = new Dependencies(whole);
  const theory = new GrowingTheory(whole, { assumesNothing: true });
  const roots: Root[] = [];
  const refusals: Definitions['refusals'][number][] = [];
  for (const { label, place, translate } of [...items, ...open.map(itemFor)]) {
    try {
      const head = translate();
      const isType = head.kind === 'named';
      const term = isType ? variable('x', head) : head;
      const under = dependencies.under(term).flat();
      for (const each of under) {
        if (each.kind !== 'function' || each.params.length > 0 || !recursIn(each.body, [each])) continue;
        const origin = whole.origin(each.name);
        throw new Unsupported(`the value ${origin.label} is defined in terms of itself`, origin.place);
      }
      const admitted = theory.admit(
        { variables: term.variables, formula: equals(term, term), model },
        { outOfTime },
      );
      roots.push({ ...admitted, label, name: isType ? `type ${head.name}` : head.name, reach: under.length });
    } catch (error) {
      if (!(error instanceof Unsupported || error instanceof RangeError)) throw error;
      const why = error instanceof Unsupported ? error : new Unsupported('it is nested too deeply');
      refusals.push({ name: label, reason: located(why.message, why.place ?? place) });
    }
  }
  return { developments: developmentsOf(roots), refusals };
}

/** One for each root that no other rests on, as every reader replays each development in full. */
function developmentsOf(roots: readonly Root[]): readonly string[] {
  const covered = new Set<string>();
  const written = new Map<Root, string>();
  for (const root of roots.toSorted((a, b) => b.reach - a.reach)) {
    const { program, admission, label, name } = root;
    if (covered.has(name)) continue;
    const transcript = admission.theory.transcript([], [name]);
    for (const declared of transcript.moves.flatMap(declaredBy)) covered.add(declared);
    const claim = partOf(program, transcript);
    written.set(root, writeDevelopment({ property: null, statement: label, assumptions: [], claim }));
  }
  return roots.flatMap((root) => written.get(root) ?? []);
}

function nameFor({ name }: Property): string {
  return `the property.${name}`;
}

/** `property variables = formula` */
function functionFor(property: Property): FunctionDefinition {
  const { variables: params, formula: body } = property.translate();
  const typeParams = typeVariablesOf(lambda(params, body));
  return { kind: 'function', name: nameFor(property), typeParams, params, body };
}

function itemFor(property: Property): Item {
  const { name: label, place } = property;
  return { label, place, translate: () => constantOf(signatureOf(functionFor(property))) };
}

function withFunctionsFor(properties: readonly Property[], program: Program): Program {
  const named = new Map(properties.map((property) => [nameFor(property), property]));
  return {
    ...program,
    constant(name) {
      const property = named.get(name);
      return property ? functionFor(property) : program.constant(name);
    },
    origin(name) {
      const property = named.get(name);
      return property ? itemFor(property) : program.origin(name);
    },
  };
}
