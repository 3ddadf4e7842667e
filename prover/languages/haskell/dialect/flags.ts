/** GHC's options. One that is neither modelled nor known to be harmless makes the whole module unsupported. */
import type { BuildSetting } from './build.ts';
import { GLASGOW_EXTENSIONS } from './extensions.ts';

export interface Flag extends BuildSetting {
  /** `language` is an extension, its `No` form or an edition. `define` is `NAME` or `NAME=BODY`. */
  readonly kind: 'language' | 'define' | 'undefine' | 'include' | 'unknown';
}

/**
 * Warnings, messages, output files, debugging, profiling, linking and the runtime system change no value. Optimisation
 * may change which of several crashes is met, and fires rewrite rules: a program means what it does without it.
 */
const HARMLESS = new RegExp(
  `^-(${[
    String.raw`W.*|w|v\d?|f(no-)?warn-.*|f(no-)?(print|show|diagnostics|max|hide|keep|write|error)-.*|ferror-spans|haddock`,
    String.raw`d(dump|suppress|core|stg|cmm|no|ppr|verbose|show|source|th|lint).*|g\d?|j\d*|H.*|Rghc-timing|hiedir.*`,
    String.raw`prof|auto(-all)?|caf-all|f(no-)?prof.*|fhpc|eventlog|ticky.*|debug|finfo-table-map|fdistinct-constructor-tables`,
    String.raw`threaded|rtsopts.*|with-rtsopts.*|no-rtsopts.*|no-hs-main|static|dynamic(-too)?|f?split-sections|fPIC|opt[acl].*`,
    String.raw`[lL].*|m(sse|avx|bmi|fma).*|fllvm|fasm|fvia-[cC]|f(byte|object)-code.*|fforce-recomp|fexternal-interpreter`,
    String.raw`O\d?|Odph|f(no-)?(unbox-(small-)?strict-fields|cse|full-laziness|float-in|state-hack|strictness|cpr-anal)`,
    String.raw`f(no-)?(spec|static-argument|unfolding|simpl|liberate-case|late-|worker-wrapper|expose-|dicts-|do-|omit-).*`,
    String.raw`f(no-)?(cross-module-specialise|polymorphic-specialisation|pedantic-bottoms|excess-precision|ignore-asserts)`,
    String.raw`f(proc-alignment|reduction-depth|context-stack|constraint-solver-iterations).*|fno-enable-rewrite-rules`,
  ].join('|')})$`,
);

/** Options that are harmless too, and take the next word as their argument. */
const WITH_ARGUMENT = /^-(main-is|with-rtsopts|hiedir|opt[acl]|pgm[acl]|framework)$/;

const PREFIXES = new Map<string, Flag['kind']>([
  ['-X', 'language'],
  ['-D', 'define'],
  ['-U', 'undefine'],
  ['-I', 'include'],
]);

/** Parses the options, and leaves out those that cannot affect what a module means. */
export function flagsIn(options: readonly BuildSetting[]): Flag[] {
  let isRuntime = false;
  return options.flatMap(({ text: written, ...stated }, i): Flag[] => {
    const isSkipped = isRuntime || written === '+RTS' || WITH_ARGUMENT.test(options[i - 1]?.text ?? '');
    isRuntime = written === '+RTS' || (isRuntime && written !== '-RTS');
    if (isSkipped || HARMLESS.test(written) || WITH_ARGUMENT.test(written)) return [];
    const text = written === '-cpp' ? '-XCPP' : written.replace(/^-optP(?=-[DUIW])/, '');
    if (text === '-fglasgow-exts')
      return [...GLASGOW_EXTENSIONS].map((name) => ({ kind: 'language', text: name, ...stated }));
    if (text.startsWith('-W')) return [];
    const kind = text.length > 2 ? PREFIXES.get(text.slice(0, 2)) : undefined;
    return [kind ? { kind, text: text.slice(2), ...stated } : { kind: 'unknown', text, ...stated }];
  });
}
