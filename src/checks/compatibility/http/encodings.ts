import { coverage, essenceOf, FORM } from '../../../openapi/media-type.js';
import type { Content } from '../../../openapi/model.js';
import { conjunctsOf } from '../../../schema/composition.js';
import type { Schema } from '../../../schema/schema.js';
import { itemsOf, propertyOf } from '../../../schema/structure.js';
import { code } from '../../../support/wording.js';
import type { Flow } from '../changes.js';
import { type OperationContext, type Sides, senderAndReceiver } from './context.js';
import { compareParameterLists } from './parameters.js';
import { meantTypes, type Written, wireDifference } from './wire.js';

/** Compares how each field of a form is written. */
export function compareEncodings(context: OperationContext, pair: Sides<Content>, flow: Flow): void {
  const { base, head } = pair;
  for (const name of new Set([...base.encodings.keys(), ...head.encodings.keys()])) {
    if (!fieldOf(base, name) || !fieldOf(head, name)) continue;
    const [sender, receiver] = senderAndReceiver(pair, flow);
    const difference =
      contentTypeDifference(sender, receiver, name) ?? wireDifference(written(sender, name), written(receiver, name));
    const [was, is] = [base.encodings.get(name), head.encodings.get(name)];
    const at = is?.node ?? head.node;
    if (difference) {
      const [from, to] = senderAndReceiver({ base: difference.sent, head: difference.expected }, flow);
      context.add({
        rule: `${flow}-serialization-changed`,
        message: `Form field ${code(name)} changed from ${from} to ${to}`,
        hint: 'Keep accepting the old form, or put the new one under a new name.',
        at,
        was: was?.node,
        identity: `${name} ${from} ${to}`,
      });
    }
    compareParameterLists(context, {
      base: was?.headers ?? [],
      head: is?.headers ?? [],
      flow,
      owner: at,
      of: `form field ${name}`,
    });
  }
}

function fieldOf({ schema }: Content, name: string): Schema | undefined {
  return schema && propertyOf(schema, name);
}

function written(content: Content, name: string): Written {
  return {
    style: 'form',
    explode: true,
    ...content.encodings.get(name)?.serialization,
    schema: fieldOf(content, name),
  };
}

function contentTypeDifference(
  sender: Content,
  receiver: Content,
  name: string,
): { sent: string; expected: string } | undefined {
  const [sent, expected] = [contentTypesOf(sender, name), contentTypesOf(receiver, name)];
  const isStated = [sender, receiver].some(({ encodings }) => encodings.get(name)?.contentType !== undefined);
  // A part that is any bytes takes every type.
  const takes = (type: string): boolean =>
    expected.some((range) => range === 'application/octet-stream' || coverage(range, type) > 0);
  return !isStated || sent.every(takes)
    ? undefined
    : { sent: code(sent.join(', ')), expected: code(expected.join(', ')) };
}

function contentTypesOf(content: Content, name: string): string[] {
  const stated = content.encodings.get(name)?.contentType;
  if (stated !== undefined) return stated.split(',').map((type) => type.trim());
  const field = fieldOf(content, name);
  const part = (field && meantTypes(field).includes('array') && itemsOf(field)) || field;
  const keywords = part ? conjunctsOf(part).map((each) => each.keywords) : [];
  if (meantTypes(part).includes('object')) return ['application/json'];
  const isBytes =
    keywords.some(({ format, contentEncoding }) => format === 'binary' || contentEncoding) ||
    !keywords.some(({ types }) => types);
  return [isBytes && essenceOf(content.mediaType) !== FORM ? 'application/octet-stream' : 'text/plain'];
}
