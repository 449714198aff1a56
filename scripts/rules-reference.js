// Prints docs/rules.md from the rule tables. Run it with `npm run docs`.
import { RULES } from '../lib/checks/rules.js';
import { groupBy } from '../lib/support/collections.js';
import { capitalised } from '../lib/support/wording.js';

const INTRODUCTION = `# Rules

<!-- Generated from the rule tables by \`npm run docs\`. -->

Every finding names its rule. The severities here are defaults: [the config](configuration.md#regrading-rules) can
change any of them, or switch a rule off. \`specgate rules ID\` prints an entry in the terminal.`;

const fenced = (yaml) => `\`\`\`yaml\n${yaml.trimEnd()}\n\`\`\``;

function entry({ id, severity, explanation, example: { base, head } }) {
  const examples = base === undefined ? [fenced(head)] : ['Before:', fenced(base), 'After:', fenced(head)];
  return [`### ${id}`, `**${capitalised(severity)}.** ${explanation}`, ...examples];
}

function section([category, rules]) {
  const bySeverity = groupBy(rules, ({ severity }) => severity);
  const rows = ['error', 'warning', 'info']
    .filter((severity) => bySeverity.has(severity))
    .map((severity) => {
      const links = bySeverity.get(severity).map(({ id }) => `[${id}](#${id})`);
      return `| ${severity} | ${links.join(', ')} |`;
    });
  return [`## ${capitalised(category)}`, ['| Default | Rules |', '|-|-|', ...rows].join('\n'), ...rules.flatMap(entry)];
}

console.log([INTRODUCTION, ...[...groupBy(RULES, ({ category }) => category)].flatMap(section)].join('\n\n'));
