import { remember } from '../../support/collections.js';

/** A boolean combination of atoms. Equal formulas of one Formulas are the same object. */
export type Formula<Atom> = { readonly id: number } & (
  | { readonly kind: 'atom'; readonly atom: Atom }
  | { readonly kind: 'not'; readonly operand: Formula<Atom> }
  | { readonly kind: 'and' | 'or'; readonly operands: ReadonlyArray<Formula<Atom>> }
);

export class Formulas<Atom> {
  private readonly known = new Map<unknown, Formula<Atom>>();
  private lastId = 1;
  readonly always: Formula<Atom> = { id: 0, kind: 'and', operands: [] };
  readonly never: Formula<Atom> = { id: 1, kind: 'or', operands: [] };

  constant(holds: boolean): Formula<Atom> {
    return holds ? this.always : this.never;
  }

  atom(atom: Atom): Formula<Atom> {
    return remember(this.known, atom, () => ({ id: ++this.lastId, kind: 'atom', atom }));
  }

  not(operand: Formula<Atom>): Formula<Atom> {
    if (operand === this.always || operand === this.never) return this.constant(operand === this.never);
    if (operand.kind === 'not') return operand.operand;
    return remember(this.known, `not ${operand.id}`, () => ({ id: ++this.lastId, kind: 'not', operand }));
  }

  join(kind: 'and' | 'or', formulas: ReadonlyArray<Formula<Atom>>): Formula<Atom> {
    const decisive = this.constant(kind === 'or');
    const distinct = new Set(formulas.flatMap((formula) => (formula.kind === kind ? formula.operands : formula)));
    const operands = [...distinct].sort((left, right) => left.id - right.id);
    if (distinct.has(decisive) || operands.some((each) => each.kind === 'not' && distinct.has(each.operand))) {
      return decisive;
    }
    if (operands.length <= 1) return operands[0] ?? this.not(decisive);
    const key = `${kind} ${operands.map(({ id }) => id).join()}`;
    return remember(this.known, key, () => ({ id: ++this.lastId, kind, operands }));
  }

  /** The formula with each atom replaced. */
  substitute(formula: Formula<Atom>, replace: (atom: Atom) => Formula<Atom>): Formula<Atom> {
    if (formula.kind === 'atom') return replace(formula.atom);
    if (formula.kind === 'not') return this.not(this.substitute(formula.operand, replace));
    const operands = formula.operands.map((operand) => this.substitute(operand, replace));
    return this.join(formula.kind, operands);
  }
}
