import type { Node } from '../../document/node.js';
import { remember } from '../../support/collections.js';
import { alternativesOf } from '../composition.js';
import { isEmptyButForNull } from '../emptiness.js';
import { negationOf } from '../negation.js';
import type { Schema } from '../schema.js';
import { branchesOf, Term } from '../term.js';
import { type Details, isNote, type Statement } from './cause.js';
import type { Anchors, Grade, Pair, Step } from './pair.js';
import type { Solver } from './solver.js';
import { admitsAsText } from './wire.js';

/** A statement as a comparison knows it: the schema that makes it, and the keyword or node if there is one. */
export interface Mention extends Partial<Statement> {
  readonly part?: Schema;
  readonly keyword?: string;
}

export interface Suspicion extends Details {
  readonly source?: Mention;
  readonly target?: Mention;
  /** `shown`: it stands as it is. `by-example`: only a value can show it. `never`: nothing can. */
  readonly proof?: 'shown' | 'by-example' | 'never';
}

/** The work on one pair: what the comparisons of each keyword use to report causes and to pose further questions. */
export class Inquiry {
  readonly source: Term;
  readonly target: Term;
  private readonly family: { cases: number };

  constructor(
    readonly solver: Solver,
    readonly pair: Pair,
  ) {
    ({ source: this.source, target: this.target } = pair);
    this.family = pair.family ?? { cases: 0 };
  }

  get cases(): number {
    return this.family.cases;
  }

  /** This pair holds only if it does for a part of the value. */
  descend(source: readonly Schema[], target: readonly Schema[], step?: Step, grade: Grade = 'firm'): void {
    const { solver, pair } = this;
    if (target.length === 0 || solver.sameness.all(source, target)) return;
    const own = source.length > 0 ? source : [blankAt(pair.anchors.source)];
    const terms = [Term.of(own, solver.view), Term.of(target, solver.view)] as const;
    if (solver.isMirroredElsewhere(...terms, pair.asText)) return;
    const part = solver.pair(...terms, pair.asText, this.anchorsOf(...terms));
    pair.link(part, grade, step, { source: source[0], target: target[0] });
    solver.watch(part, pair);
  }

  /** The question for one case of the same value. */
  casePair(source: Term, target: Term): Pair {
    return this.solver.pair(source, target, this.pair.asText, this.anchorsOf(source, target), this.family);
  }

  /** This pair holds only if it does in one case. */
  requireCase(source: Term, target: Term): void {
    if (isEmptyButForNull(source)) return;
    const each = this.casePair(source, target);
    this.pair.link(each, 'firm');
    this.solver.watch(each, this.pair);
  }

  targetAdmits(value: unknown): boolean {
    return this.pair.asText ? admitsAsText(this.target, value) : this.target.admits(value);
  }

  /** Records a cause, unless no source value can have it. */
  report(suspicion: Suspicion): void {
    if (this.solver.isMirroring && isNote(suspicion)) return;
    const certain = this.weigh(suspicion);
    if (certain === undefined) return;
    const { source, target, proof: _, ...details } = suspicion;
    this.pair.causes.push({
      ...details,
      source: this.statement('source', details.keyword, source, target),
      target: this.statement('target', details.keyword, target, source),
      certain,
    });
    if (!isNote(details)) this.solver.fail(this.pair);
  }

  giveUp(keyword: string): void {
    this.report({ kind: 'limit', keyword, proof: 'never' });
  }

  /** Whether a suspicion is certain, or undefined where it is ruled out. */
  private weigh({ probe, proof }: Suspicion): boolean | undefined {
    if (!probe || proof === 'shown') return proof !== 'never';
    const source = this.source.whole;
    const suspects = source.narrowed(probe, this.pair.anchors.source);
    if (isEmptyButForNull(suspects)) return undefined;
    if (proof === 'never') return false;
    const isExact = proof === undefined && source.clauses.length === 0;
    if (isExact && source.rivals.length === 0) return true;
    if (this.solver.sampler.find(suspects, (value) => value !== null && !this.targetAdmits(value))) return true;
    // Variants of a oneOf often overlap by oversight; then what the author meant counts, not what is left.
    const alone = source.rivals.map(negationOf);
    const isOversight = (): boolean => source.shape.types.has('object') && isEmptyButForNull(source.and(alone));
    if (alone.length > 0 && isEmptyButForNull(suspects.and(alone)) && !isOversight()) return undefined;
    return isExact;
  }

  /** Whether a clause that was set aside may restrict a property further than the source's shape tells. */
  isRestrictedAside(name: string): boolean {
    return this.source.decisions.setAside.some((clause) =>
      alternativesOf(branchesOf(clause)).some(
        ({ keywords }) =>
          keywords.properties?.has(name) || (clause.kind === 'not' && keywords.required?.includes(name)),
      ),
    );
  }

  private statement(side: keyof Anchors, keyword: string, mention: Mention = {}, other: Mention = {}): Statement {
    const { part, keyword: own = keyword, node, stated = true, ...rest } = mention;
    const anchor = this.pair.anchors[side];
    // A term may hold a condition borrowed from the other side, which is no place to point at.
    const isOwn = (each: Node | undefined): each is Node => each?.file.side === anchor.node.file.side;
    const written = node ?? part?.node.get(own) ?? part?.node;
    if (isOwn(written)) return { ...rest, node: written, stated };
    const pointer = other.part?.node.pointer;
    const twin = this[side].parts.find((each) => !each.isMadeUp && isOwn(each.node) && each.node.pointer === pointer);
    const home = (twin ?? anchor).node;
    return { ...rest, node: home.get(own) ?? home, stated: false };
  }

  private anchorsOf(source: Term, target: Term): Anchors {
    return { source: anchorIn(source, this.pair.anchors.source), target: anchorIn(target, this.pair.anchors.target) };
  }
}

/** The written schema that best stands for a term: its variant if it is one, else its first part. */
function anchorIn(term: Term, parent: Schema): Schema {
  const isOwn = (schema: Schema): boolean => schema.scope === parent.scope && !schema.isMadeUp;
  const branch = term.decisions.picks.findLast((pick) => isOwn(pick.branch))?.branch;
  const parts = branch ? Term.of([branch], term.view).parts : term.parts;
  return parts.find(isOwn) ?? branch ?? term.roots.find((each) => each.scope === parent.scope) ?? parent;
}

const blanks = new WeakMap<Schema, Schema>();

/** The schema for any value, as one place implies it. It must be the same each time, or a recursive target never ends. */
function blankAt(anchor: Schema): Schema {
  const blank = remember(blanks, anchor, () => anchor.derive({}));
  blanks.set(blank, blank);
  return blank;
}
