import type { Finding } from '../../findings/finding.js';
import type { Report } from '../../findings/report.js';
import { groupBy } from '../../support/collections.js';
import { counted } from '../../support/wording.js';
import { eachRuleInTurn, removesOperation } from '../standing.js';
import type { Allowance } from './allowance.js';
import type { FindingWriter } from './finding.js';
import { blocks, bullets, folded, numbered, span } from './syntax.js';

/** Up to this many problems are all shown in full. Of more, a few stand for the rest. */
const ALL_FEATURED = 5;
const SOME_FEATURED = 3;

/** The findings that a reviewer must deal with: a few in full, and all others in one fold for each rule. */
export class Problems {
  private readonly featured: readonly Finding[];
  /** The order in which they get room. */
  private readonly queue: readonly Finding[];
  private readonly byRule: ReadonlyMap<string, readonly Finding[]>;

  constructor(
    /** Worst first. */
    private readonly all: readonly Finding[],
    private readonly report: Report,
    private readonly writer: FindingWriter,
  ) {
    const urgency = ({ consumers, severity }: Finding): number =>
      (severity === 'error' ? 2 : 0) + Math.sign(consumers.length);
    const inTurn = eachRuleInTurn(all).sort((left, right) => urgency(right) - urgency(left));
    this.featured = all.length > ALL_FEATURED ? inTurn.slice(0, SOME_FEATURED) : all;
    this.queue = inTurn.toSorted(
      (left, right) =>
        urgency(right) - urgency(left) || Number(removesOperation(right)) - Number(removesOperation(left)),
    );
    this.byRule = groupBy(all, ({ rule }) => rule);
  }

  get areMany(): boolean {
    return this.all.length > ALL_FEATURED;
  }

  inFull({ featured }: Allowance): string {
    return numbered(this.featured.slice(0, featured).map((finding) => this.writer.full(finding)));
  }

  leftOut(allowance: Allowance): Finding[] {
    return this.waiting(allowance).slice(allowance.problemsNamed);
  }

  folds(allowance: Allowance): string {
    const named = this.waiting(allowance).slice(0, allowance.problemsNamed);
    const linked = new Set(named.slice(0, allowance.problemsLinked));
    // All that there is to say of a removed operation is in its line.
    const inFull = new Set(
      [...linked].filter((finding) => !removesOperation(finding)).slice(0, allowance.problemsInFull),
    );
    const above = this.featured.slice(0, allowance.featured);
    const folds = [...groupBy(named, ({ rule }) => rule)].map(([rule, findings]) => {
      const shownAbove = above.filter((finding) => finding.rule === rule).length;
      const total = (this.byRule.get(rule)?.length ?? 0) - shownAbove;
      const summary = `${total.toLocaleString('en-US')} ${shownAbove ? 'more' : '×'} <code>${rule.replace(/[^\w-]/g, '')}</code>`;
      return folded(summary, blocks(this.list(findings, linked, inFull), noRoomFor(total - findings.length)));
    });
    return blocks(...folds);
  }

  private waiting({ featured }: Allowance): Finding[] {
    const shown = new Set(this.featured.slice(0, featured));
    return this.queue.filter((finding) => !shown.has(finding));
  }

  private list(findings: readonly Finding[], linked: ReadonlySet<Finding>, inFull: ReadonlySet<Finding>): string {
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

  private isToldByOperation(finding: Finding): boolean {
    const { operations, consumers } = finding;
    return (
      removesOperation(finding) &&
      operations.length === 1 &&
      consumers.length === 0 &&
      this.report.contracts.length === 1
    );
  }
}

export function noRoomFor(count: number): string | undefined {
  return count > 0 ? `There is no room for ${counted(count, 'more', 'more')}.` : undefined;
}
