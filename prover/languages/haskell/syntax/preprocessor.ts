/** The C preprocessor is not run. Its directives only say which lines may not be what they seem. */
export const DIRECTIVE =
  /#[ \t]*(if|ifdef|ifndef|elif|else|endif|define|undef|include|error|warning|line|pragma)\b[ \t]*(\w*)(?:\\\r?\n|[^\n])*/y;

export class Preprocessor {
  /** Whether any name at all may be a macro. */
  #includes = false;
  readonly #macros = new Set<string>();
  #depth = 0;

  read([, directive, name]: RegExpExecArray): void {
    if (directive.startsWith('if')) this.#depth++;
    if (directive === 'endif') this.#depth--;
    if (directive === 'define') this.#macros.add(name);
    if (directive === 'include') this.#includes = true;
  }

  /** Whether a token may be left out or replaced. */
  doubts(text: string): boolean {
    return this.#includes || this.#depth > 0 || this.#macros.has(text);
  }
}
