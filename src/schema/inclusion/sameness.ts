import { Identifiers } from '../../document/identifiers.js';
import { Node } from '../../document/node.js';
import { canonicalJson, isObject, type JsonObject } from '../../support/json.js';
import { type Dialect, knowsNullable, predates2019 } from '../dialect.js';
import { variantsByTag } from '../discriminator.js';
import { Schema } from '../schema.js';

type Kind = 'value' | 'set' | 'bound' | 'schema' | 'schemas' | 'ref' | 'discriminator' | 'unsure';

const kinds = (kind: Kind, keywords: string): Array<[string, Kind]> => keywords.split(' ').map((each) => [each, kind]);

/** How each keyword that bears on a comparison is compared. Any other is documentation. */
const KEYWORDS: ReadonlyMap<string, Kind> = new Map([
  ...kinds('value', 'const multipleOf minLength maxLength pattern format contentEncoding contentMediaType minItems'),
  ...kinds('value', 'maxItems uniqueItems minContains maxContains minProperties maxProperties dependentRequired'),
  ...kinds('value', 'nullable x-nullable readOnly writeOnly deprecated default'),
  ...kinds('set', 'type enum required'),
  ...kinds('bound', 'minimum maximum exclusiveMinimum exclusiveMaximum'),
  ...kinds('schema', 'items prefixItems additionalItems unevaluatedItems contains additionalProperties contentSchema'),
  ...kinds('schema', 'unevaluatedProperties propertyNames allOf anyOf oneOf not if then else'),
  ...kinds('schemas', 'properties patternProperties dependentSchemas dependencies'),
  ...kinds('ref', '$ref'),
  ...kinds('discriminator', 'discriminator'),
  ...kinds('unsure', '$dynamicRef $recursiveRef content'),
  // With these, a list of parameters can be compared as if it were a schema.
  ...kinds('value', 'name in style explode allowEmptyValue allowReserved collectionFormat'),
  ...kinds('schema', 'schema'),
]);
const SINCE_2019 = /^(?:prefixItems|unevaluated|dependent|m..Contains|contentSchema)/;

/** Two written schemas, each with the Schema that holds it and resolves its `$ref`s. */
interface Couple {
  readonly left: unknown;
  readonly right: unknown;
  readonly leftHome: Schema;
  readonly rightHome: Schema;
  same: boolean;
  /** They differ even if all that they refer to is taken as same. */
  edited: boolean;
  /** Another couple with the same left schema. */
  readonly next: Couple | undefined;
  /** The couples that refer to this one, while its answer is open. */
  dependents?: Couple[];
}

/**
 * Tells which schemas are written alike, apart from documentation, through all their `$ref`s. It works on the raw
 * values, so that the unchanged bulk of a spec is never normalised. "No" only means that a closer look is needed.
 */
export class Sameness {
  private readonly couples = new Map<unknown, Couple>();
  private readonly fresh: Couple[] = [];
  private readonly differing: Couple[] = [];
  private current!: Couple;
  private sameDialect = true;

  all(left: readonly Schema[], right: readonly Schema[]): boolean {
    return left.length === right.length && left.every((each, index) => this.holds(each, right[index]));
  }

  holds(left: Schema | undefined, right: Schema | undefined): boolean {
    if (!left || !right || left === right) return left === right;
    return this.settled(left, right)?.same ?? false;
  }

  /** Whether two schemas differ in their own text, and not only behind their `$ref`s. */
  isEdited(left: Schema, right: Schema): boolean {
    return this.settled(left, right)?.edited ?? true;
  }

  private settled(left: Schema, right: Schema): Couple | undefined {
    if (left.isMadeUp || right.isMadeUp) return undefined;
    // Requests and responses ask in opposite orders, and one answer serves both.
    if (left.node.file.side === 'head' && right.node.file.side === 'base') return this.settled(right, left);
    const couple = this.couple(left.node.value, right.node.value, left, right);
    if (this.fresh.length > 0) this.settle();
    return couple;
  }

  /** Compares each new couple on its own, taking those that it refers to as same, then spreads the differences. */
  private settle(): void {
    for (const couple of this.fresh) {
      this.current = couple;
      this.sameDialect = dialectOf(couple.leftHome) === dialectOf(couple.rightHome);
      couple.edited = !this.schemas(couple.left, couple.right);
      if (couple.edited) this.differing.push(couple);
    }
    for (let couple = this.differing.pop(); couple; couple = this.differing.pop()) {
      if (couple.same) for (const dependent of couple.dependents ?? []) this.differing.push(dependent);
      couple.same = false;
    }
    for (let couple = this.fresh.pop(); couple; couple = this.fresh.pop()) couple.dependents = undefined;
  }

  private couple(left: unknown, right: unknown, leftHome: Schema, rightHome: Schema): Couple {
    const next = this.couples.get(left);
    for (let known = next; known; known = known.next) if (known.right === right) return known;
    const couple = { left, right, leftHome, rightHome, same: true, edited: false, next, dependents: [] };
    this.couples.set(left, couple);
    this.fresh.push(couple);
    return couple;
  }

  private refersTo(left: unknown, right: unknown, leftHome: Schema, rightHome: Schema): true {
    const couple = this.couple(left, right, leftHome, rightHome);
    if (couple.same) couple.dependents?.push(this.current);
    else this.differing.push(this.current);
    return true;
  }

  private schemas(left: unknown, right: unknown): boolean {
    if (Array.isArray(left) && Array.isArray(right)) return this.listedSchemas(left, right);
    if (!isObject(left) || !isObject(right)) return left === right;
    const { leftHome, rightHome } = this.current;
    if (startsResource(left, leftHome) || startsResource(right, rightHome)) return false;
    if ((left.$ref === undefined) !== (right.$ref === undefined)) return this.inlined(left, right);
    let unmatched = 0;
    for (const key in right) if (KEYWORDS.has(key)) unmatched++;
    if (!this.sameDialect && left.$ref !== undefined && unmatched > 1) return false;
    for (const key in left) {
      const kind = KEYWORDS.get(key);
      if (!kind) continue;
      if (right[key] === undefined || !this.keyword(kind, key, left, right)) return false;
      unmatched--;
    }
    return unmatched === 0;
  }

  private keyword(kind: Kind, key: string, leftOwner: JsonObject, rightOwner: JsonObject): boolean {
    const left = leftOwner[key];
    const right = rightOwner[key];
    if (!this.sameDialect && this.dependsOnDialect(key)) return false;
    switch (kind) {
      case 'value':
        return left === right || canonicalJson(left) === canonicalJson(right);
      case 'set':
        // Unquoted in YAML, `1.10` and `1.1` are one number and two strings.
        return (
          left === right ||
          (sameItems(left, right) && !(leftOwner.type === 'string' && (left as unknown[]).some(Number.isFinite)))
        );
      case 'bound':
        // Parsing may have rounded two large integers to one.
        return (
          left === right &&
          !(typeof left === 'number' && Number.isInteger(left) && !Number.isSafeInteger(left) && Math.abs(left) < 1e21)
        );
      case 'schema':
        return this.schemas(left, right);
      case 'schemas':
        return isObject(left) && isObject(right) && this.namedSchemas(left, right);
      case 'ref':
        return this.references(left, right);
      case 'discriminator':
        return this.discriminators(leftOwner, rightOwner);
      case 'unsure':
        return false;
    }
  }

  private dependsOnDialect(key: string): boolean {
    const [left, right] = [dialectOf(this.current.leftHome), dialectOf(this.current.rightHome)];
    if (key.endsWith('nullable')) return knowsNullable(left) !== knowsNullable(right);
    return SINCE_2019.test(key) && predates2019(left) !== predates2019(right);
  }

  private listedSchemas(left: readonly unknown[], right: readonly unknown[]): boolean {
    return left.length === right.length && left.every((each, index) => this.schemas(each, right[index]));
  }

  private namedSchemas(left: JsonObject, right: JsonObject): boolean {
    if (typeof left.$ref === 'string') return false;
    let count = 0;
    for (const name in left) {
      if (!Object.hasOwn(right, name) || !this.schemas(left[name], right[name])) return false;
      count++;
    }
    return count === Object.keys(right).length;
  }

  private references(leftText: unknown, rightText: unknown): boolean {
    const left = resolved(this.current.leftHome, leftText);
    const right = resolved(this.current.rightHome, rightText);
    if (!left || !right) return left === right && leftText === rightText;
    return this.refersTo(left.node.value, right.node.value, left, right);
  }

  /** One side has a bare `$ref` where the other has the schema itself. */
  private inlined(left: JsonObject, right: JsonObject): boolean {
    const { leftHome, rightHome } = this.current;
    const [wrapper, home] = left.$ref === undefined ? [right, rightHome] : [left, leftHome];
    const target = resolved(home, wrapper.$ref);
    if (!target || Object.keys(wrapper).some((key) => key !== '$ref' && KEYWORDS.has(key))) return false;
    // A target that is itself a `$ref` could lead round in a circle without ever being compared.
    if (target.node.field('$ref') !== undefined) return false;
    return wrapper === left
      ? this.refersTo(target.node.value, right, target, rightHome)
      : this.refersTo(left, target.node.value, leftHome, target);
  }

  private discriminators(leftOwner: JsonObject, rightOwner: JsonObject): boolean {
    const [left, right] = [inner(this.current.leftHome, leftOwner), inner(this.current.rightHome, rightOwner)];
    const [leftVariants, rightVariants] = [variantsByTag(left), variantsByTag(right)];
    if (left.keywords.discriminator !== right.keywords.discriminator) return false;
    return (
      leftVariants.size === rightVariants.size &&
      [...leftVariants].every(([tag, variant]) => {
        const other = rightVariants.get(tag);
        return other !== undefined && this.refersTo(variant.node.value, other.node.value, variant, other);
      })
    );
  }
}

function dialectOf({ scope, node }: Schema): Dialect {
  return scope.dialectOf(node);
}

function resolved({ scope, node }: Schema, reference: unknown): Schema | undefined {
  const target = typeof reference === 'string' ? scope.resolve(node, reference) : undefined;
  return target instanceof Schema ? target : undefined;
}

/** An `$id` below its home changes how `$ref`s resolve, which the raw walk does not follow. */
function startsResource(value: JsonObject, home: Schema): boolean {
  const hasId = typeof value.$id === 'string' || typeof value.id === 'string';
  return hasId && value !== home.node.value && Identifiers.of(home.node.file).hasInnerBases;
}

/** The Schema of a value somewhere inside another. */
function inner(home: Schema, value: JsonObject): Schema {
  const pending = [home.node];
  for (const node of pending) {
    if (node.value === value) return home.scope.at(node);
    for (const child of [...node.members(), ...node.items()]) if (typeof child.value === 'object') pending.push(child);
  }
  return new Schema(new Node(home.node.file, value, home.node), home.scope);
}

function sameItems(left: unknown, right: unknown): boolean {
  if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
  if (left.every((item, index) => item === right[index])) return true;
  return left.map(canonicalJson).sort().join() === right.map(canonicalJson).sort().join();
}
