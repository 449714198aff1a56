import { isEmpty, mostItems } from '../emptiness.js';
import type { Contains, Keywords } from '../keywords.js';
import type { Stated } from '../shape.js';
import type { Inquiry } from './inquiry.js';
import { compareCounts } from './numbers.js';

export function compareArrays(inquiry: Inquiry): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  compareCounts(inquiry, 'array', 'minItems', 'maxItems');
  const longest = mostItems(source);
  const positions = Math.max(source.prefixLength, target.prefixLength);
  for (let index = 0; index <= positions && index < longest; index++) {
    const wanted = target.itemSchemas(index);
    const refusing = wanted.find(({ node }) => node.value === false);
    if (refusing) {
      const probe: Keywords = { types: ['array'], minItems: index + 1 };
      const says = Number.isFinite(longest) ? String(longest) : undefined;
      inquiry.report({
        kind: 'bound',
        keyword: 'items',
        probe,
        source: { says },
        target: { node: refusing.node, says: String(index) },
      });
      break;
    }
    inquiry.descend(source.itemSchemas(index), wanted, { kind: 'item', index, positional: positions > 0 });
  }
  const [distinct] = target.all('uniqueItems');
  if (distinct && longest > 1 && source.all('uniqueItems').length === 0) {
    const probe: Keywords = { types: ['array'], not: distinct.part.derive({ uniqueItems: true }) };
    const proof = source.prefixLength > 0 ? 'by-example' : undefined;
    const cannotRepeat = longest === 2 && isEmpty(source.item(0).meet(source.item(1)));
    if (!cannotRepeat)
      inquiry.report({
        kind: 'bound',
        keyword: 'uniqueItems',
        probe,
        proof,
        target: { part: distinct.part, says: 'true' },
      });
  }
  for (const contains of target.all('contains')) compareContains(inquiry, contains);
}

function compareContains(inquiry: Inquiry, { value: wanted, part }: Stated<Contains>): void {
  const source = inquiry.source.shape;
  const own = source.all('contains');
  const twin = own.find(({ value }) => inquiry.solver.sameness.holds(value.schema, wanted.schema));
  const { schema } = wanted;
  const report = (keyword: string, key: 'least' | 'most', probe: Keywords): void => {
    const isPlain =
      twin !== undefined || (own.length === 0 && source.prefixLength === 0 && source.item(0).parts.length === 0);
    inquiry.report({
      kind: 'bound',
      keyword: twin ? keyword : 'contains',
      probe: { types: ['array'], ...probe },
      proof: isPlain ? undefined : 'by-example',
      source: twin
        ? { part: twin.part, says: Number.isFinite(twin.value[key]) ? String(twin.value[key]) : undefined }
        : { part: own[0]?.part },
      target: { part, says: twin && String(wanted[key]) },
    });
  };
  const everyItemCounts = (): boolean =>
    Array.from({ length: source.prefixLength + 1 }, (_, index) => source.item(index)).every((item) =>
      isEmpty(item.and([schema.derive({ not: schema })])),
    );
  const [shortest] = source.range('minItems', 'maxItems');
  if (wanted.least > (twin?.value.least ?? 0) && !(shortest >= wanted.least && everyItemCounts())) {
    const fewer = { contains: { schema, least: 0, most: wanted.least - 1 } };
    report('minContains', 'least', wanted.least === 1 ? { items: schema.derive({ not: schema }) } : fewer);
  }
  if (wanted.most < (twin?.value.most ?? Infinity)) {
    report('maxContains', 'most', { contains: { schema, least: wanted.most + 1, most: Infinity } });
  }
}
