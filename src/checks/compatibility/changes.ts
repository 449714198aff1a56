import type { Node } from '../../document/node.js';
import type { Draft } from '../../findings/draft.js';
import { remember } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { COMPATIBILITY_RULES, type RuleId } from './rules.js';

/** A request may only widen and a response may only narrow. A webhook's payload counts as a response. */
export type Flow = 'request' | 'response';

export interface Sides<Value> {
  readonly base: Value;
  readonly head: Value;
}

/** The sender's side and the receiver's, in the direction that can break. */
export function senderAndReceiver<Value>({ base, head }: Sides<Value>, flow: Flow): [Value, Value] {
  return flow === 'request' ? [base, head] : [head, base];
}

export interface Change extends Omit<Draft, 'rule' | 'operations'> {
  readonly rule: RuleId;
  /** For a removal: the nodes on which base may have marked the thing deprecated. */
  readonly removes?: readonly Node[];
}

/** An operation, as far as findings need to know it. */
export interface Reached {
  readonly label: string;
  /** `draft` or `alpha`, where base says so. */
  readonly unstable?: string;
}

/** Collects changes so that one cause is one draft, whichever operations it reaches. */
export class Changes {
  private readonly entries = new Map<string, { readonly change: Change; readonly reached: Map<string, Reached> }>();

  constructor(private readonly today: string) {}

  add(change: Change, reached: Iterable<Reached>): void {
    const key = `${change.rule} ${placeKey(change.filedUnder ?? change.at)} ${change.identity}`;
    const entry = remember(this.entries, key, () => ({ change, reached: new Map() }));
    for (const each of reached) entry.reached.set(each.label, each);
  }

  drafts(): Draft[] {
    return [...this.entries.values()].map(({ change, reached }) => {
      const { rule, removes: _, ...rest } = withStability(this.withDeprecation(change), [...reached.values()]);
      return { ...rest, rule: COMPATIBILITY_RULES[rule], operations: [...reached.keys()] };
    });
  }

  private withDeprecation(change: Change): Change {
    const { removes = [], message } = change;
    if (!removes.some((node) => node.field('deprecated') === true || node.field('x-deprecated') === true))
      return change;
    const identity = `${change.rule} ${change.identity}`;
    const sunset = removes.map((node) => dayOf(node.text('x-sunset'))).find((day) => day !== undefined);
    if (sunset !== undefined && sunset > this.today) {
      const hint = `Keep it until ${sunset}, the date that its users were promised.`;
      return {
        ...change,
        rule: 'removed-before-sunset',
        message: `${message} before its sunset on ${sunset}`,
        hint,
        identity,
      };
    }
    const hint = 'Make sure that its last users have moved on.';
    return { ...change, rule: 'deprecated-removed', message: `${message} (it was deprecated)`, hint, identity };
  }
}

function withStability(change: Change, reached: readonly Reached[]): Change {
  const level = reached[0]?.unstable;
  const isError = (change.severity ?? COMPATIBILITY_RULES[change.rule].severity) === 'error';
  if (!isError || level === undefined || !reached.every(({ unstable }) => unstable)) return change;
  const message = `${change.message} (marked ${code(level)})`;
  return { ...change, rule: 'unstable-break', message, identity: `${change.rule} ${change.identity}` };
}

/** Reads an ISO date, or the HTTP date of a Sunset header. */
function dayOf(text: string | undefined): string | undefined {
  const iso = /^\d{4}-\d\d-\d\d/.exec(text ?? '')?.[0];
  const time = iso === undefined && text?.endsWith('GMT') ? Date.parse(text) : Number.NaN;
  return Number.isNaN(time) ? iso : new Date(time).toISOString().slice(0, 10);
}

/** The same for two paths that a YAML alias leads to one line. */
export function placeKey({ file, path, pointer }: Node): string {
  return `${file.side} ${file.path} ${file.syntax === 'yaml' ? file.spanOf(path).start : pointer}`;
}

/** Where to point for a member that is gone from a map: at its next neighbour that head still has. */
export function nearestSurvivor(gone: Node, map: Node): Node {
  const keys = Object.keys((gone.parent?.value as object | undefined) ?? {});
  const index = keys.indexOf(gone.key);
  const survives = (key: string): boolean => map.field(key) !== undefined;
  const neighbour = keys.slice(index).find(survives) ?? keys.slice(0, index).findLast(survives);
  return (neighbour !== undefined && map.get(neighbour)) || map;
}
