/** A program's declarations as the lazy machine reads them: on demand, and without the kernel's checks. */
import type { Definitions } from '../evaluate/lazy/machine.ts';
import type { Program } from '../program.ts';
import { Theory } from '../trusted/kernel/index.ts';
import type { TypeDeclaration } from '../trusted/logic/declarations.ts';
import { ARROW, type Type } from '../trusted/logic/types.ts';
import { ifSupported } from '../trusted/statement.ts';

/** What is unsupported has no definition here. It is an error only if an evaluation reaches it. */
export function declarationsOf(program: Program): Definitions {
  const builtIn = new Theory().symbols;
  const types = new Map<Type, TypeDeclaration | undefined>();
  const declared = (type: Type): TypeDeclaration | undefined => {
    if (type.kind !== 'named' || type.name === ARROW) return undefined;
    const { name } = type;
    if (!types.has(type)) types.set(type, builtIn.type(name) ?? ifSupported(() => program.type(name)));
    return types.get(type);
  };
  return {
    datatype(type) {
      const declaration = declared(type);
      return declaration?.kind === 'datatype' ? declaration : undefined;
    },
    sort(type) {
      const declaration = declared(type);
      return declaration?.kind === 'integers' ? declaration : undefined;
    },
    definition(name) {
      const entry = builtIn.entry(name);
      if (entry) return entry.kind === 'function' ? entry.definition : undefined;
      const declaration = ifSupported(() => program.constant(name));
      return declaration?.kind === 'function' ? declaration : undefined;
    },
  };
}
