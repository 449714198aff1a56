import { LIMITS } from '../support/limits.js';
import { counted } from '../support/wording.js';
import { SyntaxFault } from './outline.js';

export function nestingFault(offset: number): SyntaxFault {
  const hint = 'Move the deep part into a definition of its own, and point at it with `$ref`.';
  return new SyntaxFault(`Values nest deeper than the limit of ${LIMITS.nesting} levels.`, hint, offset, true);
}

export function valueCountFault(offset: number): SyntaxFault {
  const problem = `The file holds more than the limit of ${counted(LIMITS.valuesInFile, 'value')}.`;
  return new SyntaxFault(problem, 'Split it with `$ref`s, or list it under `ignore` in the config.', offset, true);
}

export function aliasGrowthFault(offset: number): SyntaxFault {
  const problem = `YAML aliases expand past the limit of ${counted(LIMITS.aliasGrowth, 'value')}.`;
  return new SyntaxFault(problem, 'Share large parts with `$ref` instead of aliases.', offset, true);
}
