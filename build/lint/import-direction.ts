/** The lint rule that holds the direction of imports: app → main → prover, and one way inside prover/. */
import { isBuiltin } from 'node:module';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import type { Rule } from 'eslint';

interface Layer {
  /** A file, or a folder if it ends in `/`. A layer may always import itself. */
  readonly path: string;
  readonly imports: readonly string[];
  /** What it may import with `import type` alone. */
  readonly types?: readonly string[];
  readonly allowsPackage: (name: string) => boolean;
}

const TRUSTED = 'prover/trusted/';
const LOGIC = 'prover/trusted/logic/';
const ARITHMETIC = 'prover/arithmetic/';
const EVALUATE = 'prover/evaluate/';
const SEARCH = 'prover/search/';
const REPORT = 'prover/report.ts';
const REPLIES = 'prover/replies.ts';
const FILLING = 'prover/filling.ts';
const LANGUAGES = 'prover/languages/';
const SURFACE = 'prover/surface/';
/** The interfaces of a file that has been read, without any one language. */
const PROGRAM = [
  'prover/program.ts',
  `${LANGUAGES}sources.ts`,
  `${LANGUAGES}translation.ts`,
  `${SURFACE}surface.ts`,
];
/** What most of the prover builds on. */
const CORE = [TRUSTED, ARITHMETIC, EVALUATE, SEARCH, REPORT, ...PROGRAM];

/** Packages that do no input or output. */
const PURE_PACKAGES = ['js-yaml', 'zod'];

const none = (): boolean => false;
const pure = (name: string): boolean => PURE_PACKAGES.includes(name);

/** A file belongs to the first layer that holds it. */
const LAYERS: readonly Layer[] = [
  { path: LOGIC, imports: [], allowsPackage: none },
  { path: 'prover/trusted/kernel/', imports: [LOGIC], allowsPackage: none },
  { path: TRUSTED, imports: [], allowsPackage: none },
  {
    path: REPORT,
    imports: [],
    types: ['prover/trusted/assumptions.ts', 'prover/trusted/places.ts'],
    allowsPackage: none,
  },
  ...[REPLIES, FILLING].map((path) => ({ path, imports: [REPORT], allowsPackage: none })),
  { path: LANGUAGES, imports: [TRUSTED, REPORT], allowsPackage: pure },
  { path: SURFACE, imports: [TRUSTED, LANGUAGES, REPORT], allowsPackage: pure },
  { path: ARITHMETIC, imports: [TRUSTED], allowsPackage: none },
  { path: EVALUATE, imports: [TRUSTED, ARITHMETIC], allowsPackage: pure },
  { path: SEARCH, imports: [TRUSTED, ARITHMETIC, EVALUATE, ...PROGRAM], allowsPackage: pure },
  {
    path: 'prover/present/standalone/',
    imports: [
      ...CORE,
      'prover/export/glossary/',
      'prover/surface/formulas.ts',
      'prover/languages/haskell/syntax/escapes.ts',
    ],
    allowsPackage: none,
  },
  { path: 'prover/present/', imports: CORE, allowsPackage: pure },
  {
    path: 'prover/library/',
    imports: CORE,
    types: ['prover/present/standalone/spelling.ts'],
    allowsPackage: pure,
  },
  {
    path: 'prover/export/',
    imports: [
      ...CORE,
      'prover/library/',
      'prover/languages/isabelle/syntax/keywords.ts',
      'prover/languages/haskell/translate/partial-methods.ts',
    ],
    allowsPackage: pure,
  },
  {
    path: 'prover/decide/',
    imports: [
      ...CORE,
      'prover/present/',
      'prover/library/',
      'prover/export/development.ts',
      'prover/languages/haskell/translate/partial-methods.ts',
    ],
    allowsPackage: pure,
  },
  ...['prover/guide/', 'prover/queries/'].map((path) => ({
    path,
    imports: [...CORE, REPLIES, 'prover/present/', 'prover/library/', 'prover/decide/'],
    allowsPackage: pure,
  })),
  {
    path: 'prover/insert/',
    imports: [...CORE, 'prover/surface/writing/', 'prover/library/', 'prover/decide/'],
    allowsPackage: pure,
  },
  {
    path: 'prover/fill/',
    imports: [
      ...CORE,
      FILLING,
      LANGUAGES,
      SURFACE,
      'prover/export/development.ts',
      'prover/insert/normal-form.ts',
    ],
    allowsPackage: none,
  },
  {
    path: 'prover/front-ends/',
    imports: ['prover/program.ts', 'prover/languages/', 'prover/surface/'],
    allowsPackage: none,
  },
  { path: 'prover/', imports: [], allowsPackage: pure },
  {
    path: 'main/',
    imports: ['prover/index.ts', REPORT, REPLIES],
    allowsPackage: (name) => name !== 'electron',
  },
  {
    path: 'renderer/',
    imports: [],
    types: ['main/api.ts'],
    allowsPackage: (name) => !isBuiltin(name) && name !== 'electron' && name !== 'better-sqlite3',
  },
  { path: 'app/electron/', imports: ['app/', 'main/', 'prover/', 'package.json'], allowsPackage: () => true },
  // Under plain Node, importing `electron` starts a download.
  {
    path: 'app/',
    imports: ['main/', 'prover/', 'package.json'],
    allowsPackage: (name) => name !== 'electron',
  },
];

function holds(place: string, file: string): boolean {
  return place.endsWith('/') ? file.startsWith(place) : file === place;
}

function packageName(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** Why `file` may not import `specifier`, or null if it may. */
function objection(root: string, file: string, specifier: string, typesOnly: boolean): string | null {
  const fromRoot = (path: string): string => relative(root, path).replaceAll(sep, '/');
  const importer = fromRoot(file);
  const layer = LAYERS.find(({ path }) => holds(path, importer));
  if (!layer) return null;
  if (layer.path === 'prover/' && posix.dirname(importer) !== 'prover') {
    return `${posix.dirname(importer)}/ has no place among the layers in build/lint/import-direction.ts.`;
  }
  if (!/^[./]/.test(specifier)) {
    return layer.allowsPackage(packageName(specifier)) ? null : `${layer.path} may not import ${specifier}.`;
  }
  const target = fromRoot(resolve(dirname(file), specifier.replace(/\?.*/, '')));
  if ([layer.path, ...layer.imports].some((place) => holds(place, target))) return null;
  if (layer.types?.includes(target)) {
    return typesOnly ? null : `${layer.path} may import ${target} only with \`import type\`.`;
  }
  return `${layer.path} may not import ${target}.`;
}

/** What the parser's nodes for imports, re-exports, `import()` and `import('…').Type` have in common. */
interface ImportNode {
  readonly type: string;
  readonly source?: { readonly type: string; readonly value?: unknown } | null;
  readonly importKind?: string;
  readonly exportKind?: string;
}

export function importDirection(root: string): Rule.RuleModule {
  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      const check = (node: Rule.Node & ImportNode): void => {
        const { type, source, importKind, exportKind }: ImportNode = node;
        if (!source) return;
        const typesOnly = type === 'TSImportType' || (importKind ?? exportKind) === 'type';
        const message =
          typeof source.value === 'string'
            ? objection(root, context.filename, source.value, typesOnly)
            : 'Name the imported module with a plain string, so that its direction can be checked.';
        if (message !== null) context.report({ node, message });
      };
      return {
        'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType':
          check,
      };
    },
  };
}
