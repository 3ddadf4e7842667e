/** The rows of the project's tree: folders, their files, and the files' properties. */
import type { FileState, PropertyState } from '../../main/api.ts';
import type { TreeRow } from '../shell/tree-keys.ts';

interface Common extends TreeRow {
  readonly key: string;
  readonly name: string;
}

export type Row = Common &
  (
    | { readonly kind: 'folder'; readonly files: readonly FileState[] }
    | { readonly kind: 'file'; readonly file: FileState }
    | { readonly kind: 'property'; readonly file: FileState; readonly property: PropertyState }
  );

/** A verdict in one file leaves the rows of the others as they are, so they are not drawn again. */
const unfolded = new WeakMap<FileState, readonly Row[]>();

/** Folders come before files. `collapsed` holds the keys of rows, and `prefix` is the folder that `files` are in. */
export function rowsOf(files: readonly FileState[], collapsed: ReadonlySet<string>, prefix = ''): Row[] {
  const depth = prefix.split('/').length;
  const folders = new Map<string, FileState[]>();
  const own: FileState[] = [];
  for (const file of files) {
    const [name, ...rest] = file.path.slice(prefix.length).split('/');
    if (rest.length === 0) own.push(file);
    else if (!folders.get(name)?.push(file)) folders.set(name, [file]);
  }
  const nested = [...folders].flatMap(([name, inside]): Row[] => {
    const key = `${prefix}${name}/`;
    const expanded = !collapsed.has(key);
    const row: Row = { kind: 'folder', key, name, depth, expanded, files: inside };
    return [row, ...(expanded ? rowsOf(inside, collapsed, key) : [])];
  });
  const direct = own.flatMap((file) => {
    const rows = unfolded.get(file) ?? rowsOfFile(file, file.path.slice(prefix.length), depth);
    unfolded.set(file, rows);
    return collapsed.has(file.path) && rows.length > 1 ? [{ ...rows[0], expanded: false }] : rows;
  });
  return [...nested, ...direct];
}

function rowsOfFile(file: FileState, name: string, depth: number): Row[] {
  const properties = file.properties.map((property): Row => ({
    kind: 'property',
    key: `${file.path}\n${property.name}`,
    name: property.name,
    depth: depth + 1,
    expanded: undefined,
    file,
    property,
  }));
  const expanded = properties.length > 0 || undefined;
  return [{ kind: 'file', key: file.path, name, depth, expanded, file }, ...properties];
}
