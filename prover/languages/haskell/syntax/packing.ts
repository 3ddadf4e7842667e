/** A module's tree as a text that is quick to read back: a function's equations are unpacked only when they are wanted. */
import type { Place } from '../../../report.ts';
import { BUILT_IN } from '../dialect/build.ts';
import { prepare } from '../dialect/prepare.ts';
import type { Clause, Declaration, Module } from './tree.ts';

type PackedPlace = readonly [line: number, column: number, endLine: number, endColumn: number];

function replacer(key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (key !== 'place') return value;
  const { line, column, end } = value as Place;
  return [line, column, end.line, end.column];
}

function revived(data: unknown, file: string): unknown {
  if (typeof data !== 'object' || data === null) return data ?? undefined;
  if (Array.isArray(data)) return data.map((item) => revived(item, file));
  const fields = data as Record<string, unknown>;
  for (const key in fields) {
    const value = fields[key];
    if (key === 'place') {
      const [line, column, endLine, endColumn] = value as PackedPlace;
      fields.place = { file, line, column, end: { line: endLine, column: endColumn } };
    } else if (key === 'value' && typeof value === 'string') fields.value = BigInt(value);
    else if (key !== 'clauses' || typeof value !== 'string') fields[key] = revived(value, file);
    else {
      let clauses: readonly Clause[] | undefined;
      const get = (): readonly Clause[] => (clauses ??= revived(JSON.parse(value), file) as Clause[]);
      Object.defineProperty(fields, key, { get });
    }
  }
  return fields;
}

function deferred(declaration: Declaration): unknown {
  if (declaration.kind === 'function')
    return { ...declaration, clauses: JSON.stringify(declaration.clauses, replacer) };
  const hasMembers = declaration.kind === 'class' || declaration.kind === 'instance';
  return hasMembers ? { ...declaration, body: declaration.body.map(deferred) } : declaration;
}

export function pack({ name, exports, imports, declarations }: Module): string {
  return JSON.stringify({ name, exports, imports, declarations: declarations.map(deferred) }, replacer);
}

/** The inverse of `pack`. It serves only modules of the standard library that have no pragmas. */
export function unpack(file: string, text: string): Module {
  const { dialect } = prepare(file, '', [BUILT_IN]);
  return { ...(revived(JSON.parse(text), file) as Module), dialect, tokens: [] };
}
