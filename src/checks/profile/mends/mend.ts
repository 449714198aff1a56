import type { Edit } from '../../../document/edit.js';
import type { SchemaFault } from '../fault.js';
import type { SchemaGraph } from '../graph.js';
import type { FaultKind } from '../rules.js';
import { addType, dropKeyword, dropName, dropTypeList, mendKeyword, mendValue } from './keywords.js';
import type { Mend, Mender } from './kinds.js';
import { mergeAllOf, mergeIntoRoot } from './merge.js';
import { addOrdering, addProperties, closeObject, fillRequired } from './objects.js';
import { hoistTarget, wrapReference } from './references.js';
import { relationsOf } from './relations.js';

const MENDERS: Readonly<Partial<Record<FaultKind, Mender>>> = {
  'keyword-refused': mendKeyword,
  'keyword-ignored': mendKeyword,
  'keyword-unverified': mendKeyword,
  'value-unsupported': mendValue,
  'root-not-object': ({ site }, graph) => mergeIntoRoot(site.node, graph),
  'type-missing': (fault, graph) => addType(fault, graph) ?? mergeAllOf(fault.site.node, graph),
  'enum-without-type': addType,
  'enum-beside-type-list': dropTypeList,
  'object-open': closeObject,
  'properties-missing': addProperties,
  'property-optional': fillRequired,
  'ordering-missing': addOrdering,
  'name-undeclared': dropName,
  'name-repeated': dropName,
  'pattern-lookaround': dropKeyword,
  'pattern-backreference': dropKeyword,
  'pattern-word-boundary': dropKeyword,
  'limit-exceeded': (fault, graph) =>
    fault.at.parent === fault.site.node && fault.at.key === 'pattern' ? dropKeyword(fault, graph) : undefined,
  'ref-target': hoistTarget,
  'ref-siblings': wrapReference,
  'ref-in-allof': ({ site }, graph) => mergeAllOf(site.node, graph),
};

/** The mechanical mend of a fault, if there is one that leaves every `$ref` its target. */
export function mendOf(fault: SchemaFault, graph: SchemaGraph): Mend | undefined {
  const mend = MENDERS[fault.kind]?.(fault, graph);
  const breaksReference = (edit: Edit): boolean =>
    edit.kind !== 'append' && relationsOf(graph).leadsToTarget(edit.within, edit.key);
  return mend?.edits.some(breaksReference) ? undefined : mend;
}
