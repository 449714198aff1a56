import { parseStrictJson } from './json-outline.js';
import { type Parsed, SyntaxFault } from './outline.js';

export type Syntax = 'json' | 'yaml';

export interface ParsedText extends Parsed {
  readonly syntax: Syntax;
}

/** A file's name decides its syntax only where its text leaves a doubt. */
export async function parseText(text: string, path: string): Promise<ParsedText> {
  if (!/\S/.test(text)) throw new SyntaxFault('The file is empty.', 'Write the document, or delete the file.', 0);
  if (text.startsWith('version https://git-lfs')) {
    const hint = 'Keep contracts in git itself: `git lfs untrack` the file and add it again.';
    throw new SyntaxFault('The file is a Git LFS pointer, not the document.', hint, 0);
  }
  try {
    const parsed = await parseEither(text, path);
    // YAML reads almost any lines as one long string, conflict markers too.
    const isSuspect = parsed.syntax === 'yaml' && (typeof parsed.value === 'string' || text.includes('\n>>>>>>> '));
    const cause = isSuspect && likelyCause(text, 0);
    if (cause) throw cause;
    return parsed;
  } catch (error) {
    throw error instanceof SyntaxFault && !error.final ? (likelyCause(text, error.offset) ?? error) : error;
  }
}

async function parseEither(text: string, path: string): Promise<ParsedText> {
  const namedJson = /\.(jsonc?|har)$/i.test(path);
  const namedYaml = /\.ya?ml$/i.test(path);
  let jsonFault: SyntaxFault | undefined;
  if (namedJson || /^\s*(?:[{[]|\/[/*])/.test(text)) {
    try {
      const parsed = parseStrictJson(text) ?? (await import('./lenient-json.js')).parseLenientJson(text);
      // YAML allows a trailing comma.
      const oddities = parsed.oddities.filter(({ kind }) => !namedYaml || kind !== 'json-trailing-comma');
      return { ...parsed, oddities, syntax: 'json' };
    } catch (error) {
      if (namedJson || !(error instanceof SyntaxFault) || error.final) throw error;
      jsonFault = error;
    }
  }
  // Loaded on demand: a run on JSON files never pays for it.
  const { parseYaml } = await import('./yaml.js');
  try {
    return { ...parseYaml(text), syntax: 'yaml' };
  } catch (error) {
    throw jsonFault && !namedYaml ? jsonFault : error;
  }
}

function likelyCause(text: string, faultOffset: number): SyntaxFault | undefined {
  const conflict = /^(?:<{7}|>{7})(?: |$)/m.exec(text);
  if (conflict) {
    return new SyntaxFault('The file holds merge conflict markers.', 'Resolve the conflict.', conflict.index);
  }
  const binary = text.indexOf('\0');
  if (binary >= 0) return new SyntaxFault('The file is binary, not text.', 'Name a JSON or YAML file.', binary);
  if (/^\s*<(?:!doctype|html|\?xml)/i.test(text)) {
    return new SyntaxFault('The file is HTML or XML, not JSON or YAML.', 'Use the raw document.', 0);
  }
  const tag = templateTagOffset(text, faultOffset);
  if (tag === undefined) return undefined;
  const hint = 'Render it in the job and check the result, or list it under `ignore` in the config.';
  return new SyntaxFault('The file is a template, not plain JSON or YAML.', hint, tag);
}

/** A tag that opens a line or a value, or stands on the faulty line. One inside a description is just text. */
function templateTagOffset(text: string, faultOffset: number): number | undefined {
  const opening = /(?<=^[ \t]{0,200}|[:-] )(?:\{\{|\{%|<%)/m.exec(text);
  if (opening) return opening.index;
  const lineStart = text.lastIndexOf('\n', faultOffset) + 1;
  const onLine = /^.*?(?=\{\{|\{%|<%|\$\{)/.exec(text.slice(lineStart, faultOffset + 80));
  return onLine ? lineStart + onLine[0].length : undefined;
}
