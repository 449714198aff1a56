import { remember } from '../../support/collections.js';
import { Exhausted, LIMITS } from '../../support/limits.js';
import { PatternTimeout } from '../pattern.js';
import { Sampler } from '../samples/sampler.js';
import type { Schema, View } from '../schema.js';
import { Term } from '../term.js';
import { compareAnnotations } from './annotations.js';
import { examine } from './examine.js';
import { Inquiry } from './inquiry.js';
import { planMirrors } from './mirrors.js';
import { type Anchors, Pair } from './pair.js';
import type { Sameness } from './sameness.js';

/** Pairs of which one must hold. `conclude` hears what was tried once all is known; only the last can have held. */
export interface Choice {
  readonly candidates: Iterator<Pair>;
  conclude(tried: readonly Pair[]): void;
}

/**
 * Answers "does the target accept all that the source accepts?" for many schemas at once, on their graph.
 * Every pair holds until it is shown to fail, which is the right answer on a cycle. Failure then spreads to whoever
 * relied on that pair, so no "yes" outlives its assumption, and nothing recurses however deep the graph is.
 */
export class Solver {
  readonly sampler = new Sampler({ useExamples: true, full: false });
  private readonly pairs = new Map<Term, Pair[]>();
  private readonly unexamined: Pair[] = [];
  private readonly newlyFailed: Pair[] = [];
  private readonly conclusions: Array<() => void> = [];
  private examined = 0;
  private covered?: ReadonlySet<Pair>;

  constructor(
    readonly view: View,
    readonly sameness: Sameness,
  ) {}

  /** Poses a question. Its pair is complete after `solve`. */
  ask(source: Schema, target: Schema, asText: boolean): Pair {
    const root = new Pair(Term.of([source], this.view), Term.of([target], this.view), asText, { source, target });
    const inquiry = new Inquiry(this, root);
    compareAnnotations(inquiry, [source], [target]);
    inquiry.descend([source], [target]);
    return root;
  }

  solve(): void {
    while (this.unexamined.length + this.newlyFailed.length > 0) {
      const failed = this.newlyFailed.pop();
      if (!failed) this.examine(this.unexamined.pop() as Pair);
      for (const watcher of failed?.watchers ?? []) this.notify(watcher);
    }
    for (const conclude of this.conclusions.splice(0)) conclude();
  }

  /**
   * Asks the opposite question wherever a solved pair was edited, to learn what its target accepts beyond its source.
   * The answers hang on the graph, but fail nothing in it.
   */
  mirror(roots: Iterable<Pair>): void {
    const { toMirror, covered } = planMirrors(roots, this.sameness);
    this.covered = covered;
    for (const pair of toMirror) {
      const { source, target, asText, anchors } = pair;
      pair.link(this.pair(target, source, asText, { source: anchors.target, target: anchors.source }), 'firm');
    }
    this.solve();
  }

  /** The breaks are all known, and only the changelog is still being worked out. */
  get isMirroring(): boolean {
    return this.covered !== undefined;
  }

  /** Whether `mirror` sees to these terms from their own pair, so that a mirror above need not descend to them. */
  isMirroredElsewhere(source: Term, target: Term, asText: boolean): boolean {
    return this.covered?.has(this.known(target, source, asText, true) as Pair) ?? false;
  }

  pair(source: Term, target: Term, asText: boolean, anchors: Anchors, family?: Pair['family']): Pair {
    const known = this.known(source, target, asText, family === undefined);
    if (known) return known;
    const pair = new Pair(source, target, asText, anchors, family);
    if (family) family.cases++;
    remember(this.pairs, source, () => []).push(pair);
    this.unexamined.push(pair);
    return pair;
  }

  private known(source: Term, target: Term, asText: boolean, isWhole: boolean): Pair | undefined {
    return this.pairs
      .get(source)
      ?.find((pair) => pair.target === target && pair.asText === asText && !pair.family === isWhole);
  }

  fail(pair: Pair): void {
    if (!pair.failed) this.newlyFailed.push(pair);
    pair.failed = true;
  }

  watch(pair: Pair, watcher: Pair['watchers'][number]): void {
    if (pair.failed) this.notify(watcher);
    else pair.watchers.push(watcher);
  }

  /** Tries the candidates one after another, each only when the one before has failed. */
  choose(owner: Pair, choice: Choice): void {
    const tried: Pair[] = [];
    const tryNext = (): void => {
      let next = choice.candidates.next();
      for (; !next.done && next.value.failed; next = choice.candidates.next()) tried.push(next.value);
      if (next.done) {
        this.fail(owner);
        return;
      }
      tried.push(next.value);
      next.value.watchers.push(() => this.guarded(owner, tryNext));
    };
    this.conclusions.push(() => this.guarded(owner, () => choice.conclude(tried)));
    tryNext();
  }

  private notify(watcher: Pair['watchers'][number]): void {
    if (watcher instanceof Pair) this.fail(watcher);
    else watcher();
  }

  private examine(pair: Pair): void {
    const inquiry = new Inquiry(this, pair);
    if (++this.examined > LIMITS.comparedPairs) inquiry.giveUp('anyOf');
    else this.guarded(pair, () => examine(inquiry));
  }

  private guarded(pair: Pair, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      new Inquiry(this, pair).giveUp(error instanceof PatternTimeout ? 'pattern' : 'anyOf');
    }
  }
}
