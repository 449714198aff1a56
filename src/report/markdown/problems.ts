import type { Finding } from '../../findings/finding.js';
import type { Report } from '../../findings/report.js';
import { groupBy } from '../../support/collections.js';
import { numeral } from '../../support/wording.js';
import { firstOperation } from '../sentences.js';
import { eachRuleInTurn, removesOperation, sizeOfLoss, tally } from '../standing.js';
import type { Allowance } from './allowance.js';
import type { FindingWriter } from './finding.js';
import { blocks, bullets, folded, numbered, span } from './syntax.js';

/** Up to this many problems are all shown in full. Of more, a few stand for the rest. */
const ALL_FEATURED = 5;
const SOME_FEATURED = 3;

/** The findings that a reviewer must deal with: a few in full, and all others in one fold for each rule. */
export class Problems {
  readonly areMany: boolean;
  private readonly featured: readonly Finding[];
  /** The order in which they get room. */
  private readonly queue: readonly Finding[];

  constructor(
    worstFirst: readonly Finding[],
    private readonly report: Report,
    private readonly writer: FindingWriter,
  ) {
    const inTurn = eachRuleInTurn(worstFirst).sort(byUrgency);
    this.areMany = worstFirst.length > ALL_FEATURED;
    this.featured = this.areMany ? inTurn.slice(0, SOME_FEATURED) : worstFirst;
    this.queue = inTurn.toSorted((left, right) => byUrgency(left, right) || sizeOfLoss(right) - sizeOfLoss(left));
  }

  inFull({ featured }: Allowance): string {
    return numbered(this.featured.slice(0, featured).map((finding) => this.writer.full(finding)));
  }

  leftOut(allowance: Allowance): Finding[] {
    return this.waiting(allowance).slice(allowance.problemsNamed);
  }

  folds(allowance: Allowance): string {
    const waiting = this.waiting(allowance);
    const named = waiting.slice(0, allowance.problemsNamed);
    if (named.length === 0) return '';
    const linked = named.slice(0, allowance.problemsLinked);
    // All that there is to say of a removed operation is in its line.
    const inFull = linked.filter((finding) => !removesOperation(finding)).slice(0, allowance.problemsInFull);
    const forms = { linked: new Set(linked), inFull: new Set(inFull) };
    const byRule = groupBy(named, ({ rule }) => rule);
    const folds = tally(waiting).map(({ rule, count }) => {
      const findings = byRule.get(rule);
      const summary = `${numeral(count)} × <code>${rule.replace(/[^\w-]/g, '')}</code>`;
      return findings && folded(summary, blocks(this.list(findings, forms), noRoomFor(count - findings.length)));
    });
    return blocks(`#### ${numeral(waiting.length)} more, by kind`, ...folds);
  }

  private waiting({ featured }: Allowance): Finding[] {
    const shown = new Set(this.featured.slice(0, featured));
    return this.queue.filter((finding) => !shown.has(finding));
  }

  private list(
    findings: readonly Finding[],
    { linked, inFull }: Record<'linked' | 'inFull', ReadonlySet<Finding>>,
  ): string {
    const forms = groupBy(findings, (finding) => {
      if (inFull.has(finding)) return 'full';
      if (linked.has(finding)) return 'line';
      return this.isToldByOperation(finding) ? 'operation' : 'name';
    });
    const { writer } = this;
    const operations = forms.get('operation')?.flatMap(({ operations }) => operations.map(span));
    return blocks(
      numbered((forms.get('full') ?? []).map((finding) => writer.full(finding))),
      bullets([
        ...(forms.get('line') ?? []).map((finding) => writer.line(finding)),
        ...(forms.get('name') ?? []).map((finding) => writer.name(finding)),
      ]),
      operations && `Removed: ${operations.join(', ')}`,
    );
  }

  /** Whether the name of its operation says all that its line would. */
  private isToldByOperation(finding: Finding): boolean {
    const { operations, consumers } = finding;
    const namesItsOperation = operations.length === 1 && firstOperation(finding) === undefined;
    return (
      removesOperation(finding) && namesItsOperation && consumers.length === 0 && this.report.contracts.length === 1
    );
  }
}

/** Errors before warnings, and of each, first those that reach a consumer. */
function byUrgency(left: Finding, right: Finding): number {
  const urgency = ({ severity, consumers }: Finding): number =>
    (severity === 'error' ? 2 : 0) + Math.sign(consumers.length);
  return urgency(right) - urgency(left);
}

export function noRoomFor(count: number): string | undefined {
  return count > 0 ? `${numeral(count)} more left out.` : undefined;
}
