import { Node } from '../../../document/node.js';
import { groupBy, remember } from '../../../support/collections.js';
import type { SchemaGraph } from '../graph.js';
import { has } from '../vocabulary.js';

/** How far parts of parts are followed. Each link of a longer chain would walk all of it again. */
export const DEEPEST_PART = 32;

const known = new WeakMap<SchemaGraph, Relations>();

export function relationsOf(graph: SchemaGraph): Relations {
  return remember(known, graph, () => new Relations(graph));
}

/** What else a change to one schema would touch. */
class Relations {
  private readonly waysToTargets = new Map<unknown, Set<string>>();
  private readonly wholes = new Map<unknown, Node>();
  private readonly holders = new Map<string, Map<unknown, Node[]>>();
  private readonly schemas: readonly Node[];

  constructor(private readonly graph: SchemaGraph) {
    this.schemas = graph.sites.map(({ node }) => node);
    for (const { target } of graph.sites) {
      for (let node = target?.node; node?.parent; node = node.parent) {
        remember(this.waysToTargets, node.parent.value, () => new Set()).add(node.key);
      }
    }
    for (const schema of this.schemas) {
      for (const piece of this.piecesOf(schema)) this.wholes.set(piece.value, schema);
    }
  }

  /** Whether a `$ref` points at this member or into it. */
  leadsToTarget(holder: Node, key: string): boolean {
    return this.waysToTargets.get(holder.value)?.has(key) ?? false;
  }

  /** For a schema that declares only some of an object's properties: the schema that joins them all. */
  wholeOf(schema: Node): Node | undefined {
    return this.wholes.get(schema.value);
  }

  /** The schemas that have this very value under a keyword, by YAML alias or merge key, itself among them. */
  sharersOf(schema: Node, keyword: string): readonly Node[] {
    const byValue = remember(this.holders, keyword, () => groupBy(this.schemas, (each) => each.field(keyword)));
    return byValue.get(schema.field(keyword)) ?? [];
  }

  /** Where a schema and its parts declare an object's properties between them: those that cannot be closed alone. */
  private piecesOf(schema: Node): Node[] {
    const parts = this.partsOf(schema).filter((part) => has(part, 'properties'));
    const own = has(schema, 'type', 'properties') ? [schema] : [];
    if (own.length + parts.length < 2) return [];
    // Each branch of a plain union is a whole object.
    return has(schema, 'properties', 'allOf') ? [...own, ...parts] : own;
  }

  /** The schemas, near and far, that describe the same value through `allOf`, `anyOf` and `oneOf`. */
  private partsOf(schema: Node): Node[] {
    const found = new Map([[schema.value, { node: schema, depth: 0 }]]);
    for (const { node: each, depth } of found.values()) {
      if (depth === DEEPEST_PART) break;
      for (const item of ['allOf', 'anyOf', 'oneOf'].flatMap((keyword) => each.get(keyword)?.items() ?? [])) {
        const part = this.graph.contract.scope.documents.follow(item);
        if (part instanceof Node && !found.has(part.value)) found.set(part.value, { node: part, depth: depth + 1 });
      }
    }
    return [...found.values()].slice(1).map(({ node }) => node);
  }
}

/** Whether a member's value is written elsewhere, and comes here by YAML alias or merge key. */
export function isBorrowed({ file, path }: Node): boolean {
  if (file.syntax === 'json') return false;
  const [spot, holder] = [file.spotOf(path), file.spotOf(path.slice(0, -1))];
  // An anchor stands before its aliases.
  return spot.alias !== undefined || spot.handle < holder.handle;
}

export function hasAnchor({ file, path }: Node): boolean {
  return file.syntax === 'yaml' && file.text.startsWith('&', file.outline.extentOf(file.spotOf(path)).start);
}
