/** One segment of a path, or a host, in which `{variables}` stand between literal texts. */
export interface Template {
  /** One more than there are variables. */
  readonly literals: readonly string[];
  readonly names: readonly string[];
}

export function parseTemplate(text: string): Template {
  const parts = text.split(/\{([^{}]*)\}/);
  return { literals: parts.filter((_, index) => index % 2 === 0), names: parts.filter((_, index) => index % 2 === 1) };
}

/**
 * The text of each variable, none of them empty. It reads from the right, so that `{name}.{format}` splits at the
 * last dot, and needs no backtracking.
 */
export function matchTemplate({ literals }: Template, text: string): string[] | undefined {
  const [first = '', last = ''] = [literals[0], literals.at(-1)];
  if (literals.length === 1) return text === first ? [] : undefined;
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  let rest = text.slice(first.length, text.length - last.length);
  const values: string[] = [];
  for (const literal of literals.slice(1, -1).reverse()) {
    const at = rest.lastIndexOf(literal, rest.length - literal.length - 1);
    if (at < 1) return undefined;
    values.unshift(rest.slice(at + literal.length));
    rest = rest.slice(0, at);
  }
  return rest ? [rest, ...values] : undefined;
}

/** The segments of a path. A trailing slash makes an empty last one. */
export function segmentsOf(path: string): string[] {
  return path.replace(/^\//, '').split('/');
}
