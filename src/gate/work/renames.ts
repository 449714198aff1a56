import type { Node } from '../../document/node.js';
import type { SourceFile } from '../../document/source-file.js';
import { apiVersionOf } from '../../openapi/api.js';
import { groupBy } from '../../support/collections.js';
import { nameOf, withoutExtension } from '../paths.js';

/** Enough of a document to know it again under another path, whatever its syntax and however it is split up. */
export interface Likeness {
  readonly path: string;
  readonly isApi: boolean;
  /** Its `$id`, or else its title. */
  readonly title?: string;
  /** Its paths, or its properties and definitions. */
  readonly names: ReadonlySet<string>;
}

/** A pair needs this score: a shared title, half the names, or the file's name and some of the names. */
const THRESHOLD = 0.5;
const SAME_FILE_NAME = 0.4;

export function likenessOf({ root, path }: SourceFile): Likeness {
  const isApi = apiVersionOf(root) !== undefined;
  const title = isApi ? root.get('info')?.text('title') : (root.text('$id') ?? root.text('id') ?? root.text('title'));
  const names = isApi ? keysUnder(root, ['paths', 'webhooks']) : schemaNames(root);
  // Cloned, since slices of the text would keep all of it in memory.
  return structuredClone({ path, isApi, title, names: new Set(names.length > 0 ? names : keysOf(root)) });
}

/** A file that cannot be read is known by its path alone. */
export function likenessOfPath(path: string): Likeness {
  return { path, isApi: false, names: new Set() };
}

function keysOf(node: Node | undefined): string[] {
  return node?.members().map(({ key }) => key) ?? [];
}

function keysUnder(node: Node, maps: readonly string[]): string[] {
  return maps.flatMap((key) => keysOf(node.get(key)));
}

function schemaNames(root: Node): string[] {
  const parts = [root, ...['allOf', 'anyOf', 'oneOf'].flatMap((key) => root.get(key)?.items() ?? [])];
  const values = root.get('enum')?.items() ?? [];
  return [
    ...parts.flatMap((part) => keysUnder(part, ['properties', '$defs', 'definitions'])),
    ...values.map(({ value }) => JSON.stringify(value)),
  ];
}

/** Which of the documents that are gone became which of the new ones: the new path, by the old. */
export function pairRenames(gone: readonly Likeness[], arrived: readonly Likeness[]): Map<string, string> {
  const renames = new Map<string, string>();
  const [old, fresh] = [new Set(gone), new Set(arrived)];
  const pair = (from: Likeness, to: Likeness | undefined): void => {
    if (!to || !old.has(from) || !fresh.delete(to)) return;
    old.delete(from);
    renames.set(from.path, to.path);
  };
  // Plain cases are settled by key, so that moving a folder of thousands does not compare each with each.
  for (const keyOf of [otherSyntaxKey, plainMoveKey]) {
    const candidates = groupBy(fresh, keyOf);
    for (const from of old) pair(from, candidates.get(keyOf(from))?.shift());
  }
  const scored = [...old].flatMap((from) =>
    [...fresh].map((to) => ({ from, to, score: similarity(from, to) })).filter(({ score }) => score >= THRESHOLD),
  );
  for (const { from, to } of scored.sort((left, right) => right.score - left.score)) pair(from, to);
  return renames;
}

function otherSyntaxKey({ path }: Likeness): string {
  return withoutExtension(path);
}

function plainMoveKey({ path, isApi, title, names }: Likeness): string {
  return JSON.stringify([isApi, nameOf(path), title, [...names].sort()]);
}

function similarity(from: Likeness, to: Likeness): number {
  if (from.isApi !== to.isApi) return 0;
  const shared = [...from.names].filter((name) => to.names.has(name)).length;
  const overlap = shared / Math.max(from.names.size + to.names.size - shared, 1);
  const sameTitle = from.title !== undefined && from.title === to.title;
  const sameFileName = withoutExtension(nameOf(from.path)) === withoutExtension(nameOf(to.path));
  return overlap + (sameTitle ? THRESHOLD : 0) + (sameFileName ? SAME_FILE_NAME : 0);
}
