import type { Finding } from '../../findings/finding.js';
import { groupBy } from '../../support/collections.js';
import { counted } from '../../support/wording.js';
import { eachRuleInTurn, withStanding } from '../standing.js';
import type { Allowance } from './allowance.js';
import type { FindingWriter } from './finding.js';
import { noRoomFor } from './problems.js';
import { blocks, bullets, folded, numbered } from './syntax.js';

/** So few warnings, with nothing worse beside them, are shown unfolded. */
const OPEN_WARNINGS = 2;

interface Fold {
  readonly findings: readonly Finding[];
  readonly noun: string;
  readonly most: number;
  readonly mostInFull?: number;
  readonly open?: boolean;
}

/** The findings that ask nothing of a reviewer: one fold each for warnings, notes and compatible changes. */
export class Tail {
  private readonly warnings: readonly Finding[];
  private readonly notes: readonly Finding[];
  private readonly compatible: readonly Finding[];

  constructor(
    findings: readonly Finding[],
    private readonly writer: FindingWriter,
    private readonly standsAlone: boolean,
  ) {
    this.warnings = eachRuleInTurn(withStanding(findings, 'warning'));
    this.notes = eachRuleInTurn(withStanding(findings, 'note'));
    this.compatible = eachRuleInTurn(withStanding(findings, 'compatible'));
  }

  folds(allowance: Allowance): string {
    return blocks(...this.plan(allowance).map((fold) => this.write(fold)));
  }

  leftOut(allowance: Allowance): Finding[] {
    return this.plan(allowance).flatMap(({ findings, most }) => findings.slice(most));
  }

  private plan({ warnings, warningsInFull, notes, compatible }: Allowance): Fold[] {
    const open = this.standsAlone && this.warnings.length <= OPEN_WARNINGS;
    return [
      { findings: this.warnings, noun: 'warning', most: warnings, mostInFull: warningsInFull, open },
      { findings: this.notes, noun: 'note', most: notes },
      { findings: this.compatible, noun: 'compatible change', most: compatible },
    ];
  }

  private write({ findings, noun, most, mostInFull = 0, open }: Fold): string | undefined {
    const shown = findings.slice(0, most);
    if (shown.length === 0) return undefined;
    const byRule = [...groupBy(shown.slice(mostInFull), ({ rule }) => rule).values()].flat();
    const body = blocks(
      numbered(shown.slice(0, mostInFull).map((finding) => this.writer.full(finding))),
      bullets(byRule.map((finding) => this.writer.line(finding))),
      noRoomFor(findings.length - shown.length),
    );
    return folded(counted(findings.length, noun), body, open);
  }
}
