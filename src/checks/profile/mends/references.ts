import { renameKey, replaceValue, setMember } from '../../../document/edit.js';
import { toPointer } from '../../../document/pointer.js';
import { predates2019 } from '../../../schema/dialect.js';
import { code } from '../../../support/wording.js';
import { has } from '../vocabulary.js';
import { type Mender, rewrite } from './kinds.js';

/** Keeps what stands beside a `$ref`, such as the description that guides the model. */
export const wrapReference: Mender = ({ at, site: { node } }) => {
  if (has(node, 'anyOf') || !node.parent) return undefined;
  return rewrite('Wrapped the `$ref` in `anyOf`', renameKey(at, 'anyOf'), replaceValue(at, [{ $ref: at.value }]));
};

/** The copy is named after the place of its original, so that every `$ref` to that place comes to the same one. */
export const hoistTarget: Mender = ({ at, site: { target } }, { contract }) => {
  if (!target) return undefined;
  const { root } = contract.file;
  const section = has(root, 'definitions') || predates2019(contract.scope.dialect) ? 'definitions' : '$defs';
  const name = target.node.path.join('.').replace(/[^\w.]/g, (odd) => `-${odd.charCodeAt(0).toString(16)}-`);
  const definitions = root.get(section);
  const copy = definitions
    ? setMember(definitions, name, target.node.value)
    : setMember(root, section, { [name]: target.node.value });
  const reference = `#${toPointer([section, name])}`;
  return {
    stage: 'references',
    mode: 'permissive',
    change: `Pointed the \`$ref\` at a copy of its target, ${code(reference)}`,
    edits: [replaceValue(at, reference), ...(definitions?.get(name) ? [] : [copy])],
  };
};
