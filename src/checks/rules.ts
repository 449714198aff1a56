import type { Rule } from '../findings/rule.js';
import { FILE_RULES } from './files/rules.js';

/** Every rule, in the order of the reference. */
export const RULES: readonly Rule[] = [FILE_RULES].flatMap((table) => Object.values<Rule>(table));
