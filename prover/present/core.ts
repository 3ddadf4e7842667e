/** The internal program and its properties, as text: what the prover reasons about. */
import type { Program } from '../program.ts';
import { type Declaration, Dependencies } from '../trusted/dependencies.ts';
import { constantOf, signatureOf } from '../trusted/logic/declarations.ts';
import { forall, implies } from '../trusted/logic/formulas.ts';
import { apply } from '../trusted/logic/terms.ts';
import { arrow, namedType } from '../trusted/logic/types.ts';
import { located } from '../trusted/places.ts';
import { Unsupported } from '../trusted/statement.ts';

export function presentCore(program: Program): string {
  const dependencies = new Dependencies(program);
  const declarations = new Set<Declaration>();
  const properties = program.properties.map((property) => {
    try {
      const { variables, formula } = property.translate();
      for (const declaration of dependencies.under(forall(variables, formula)).flat())
        declarations.add(declaration);
      const typed = variables.map(({ name, type }) => ` (${name} :: ${program.notation.type(type)})`);
      return `property ${property.name}${typed.join('')}\n  ${program.notation.term(formula).text}`;
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      return `property ${property.name}\n  unsupported: ${located(error.message, error.place)}`;
    }
  });
  return [
    ...[...declarations].map((declaration) => describeDeclaration(program, declaration)),
    ...properties,
  ].join('\n\n');
}

export function describeDeclaration(program: Program, declaration: Declaration): string {
  const { notation } = program;
  switch (declaration.kind) {
    case 'integers': {
      const { min = '', max = '' } = declaration.range ?? {};
      return `integers ${notation.type(namedType(declaration.name))} [${min}..${max}]`;
    }
    case 'datatype': {
      const self = namedType(declaration.name, declaration.typeParams);
      const constructors = declaration.constructors.map(
        ({ name, fields }) => `\n  ${program.origin(name).label} :: ${notation.type(arrow(fields, self))}`,
      );
      return `data ${notation.type(self)}${constructors.join('')}`;
    }
    case 'unspecified':
      return `${declaration.crashes ? 'crash' : 'unspecified'}: ${program.origin(declaration.name).label}`;
    case 'predicate':
      return [
        `inductive ${program.origin(declaration.name).label} :: ${notation.type(declaration.type)}`,
        ...declaration.rules.map(
          ({ premises, conclusion }) => notation.term(implies(premises, conclusion)).text,
        ),
      ].join('\n  ');
    case 'function': {
      const head = constantOf(signatureOf(declaration));
      const call = notation.term(apply(head, declaration.params)).text;
      return `${notation.term(head).text} :: ${notation.type(head.type)}\n${call} = ${notation.term(declaration.body).text}`;
    }
  }
}
