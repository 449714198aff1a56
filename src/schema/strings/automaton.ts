import { type AST, parseRegExpLiteral, visitRegExpAST } from '@eslint-community/regexpp';
import { groupBy, remember } from '../../support/collections.js';
import { type Formula, Formulas } from './formula.js';

/** What is left to match: an element, how often it has been matched, and what follows it. */
interface Rest {
  readonly element: AST.Element | 'anywhere';
  readonly repeats: number;
  readonly next: Rest | undefined;
}

export type State = Formula<Rest>;
/** What the assertions `^` and `\b` need to know of the previous character. */
export type Before = 'start' | 'word' | 'other';

interface Step {
  readonly before: Before;
  /** Undefined at the end of the text. */
  readonly character: string | undefined;
  /** The loops entered without reading, since an empty round adds nothing. */
  readonly open: Set<Rest>;
}

/** In the order in which they make readable examples. */
const COMMON_CHARACTERS = [
  ...'abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.@/: !"#$%&\'()*+,;<=>?[\\]^`{|}~',
  ...'éÉßΩωЖж中あא٣Ⅳ€©«—\u0301\u00a0\n\t\r\u2028\u200b\0😀',
];

/**
 * Patterns as one automaton, by Brzozowski's derivatives. These give intersection and complement for free, and with
 * them lookaheads, which no automaton library handles.
 */
export class Automaton {
  readonly formulas = new Formulas<Rest>();
  private readonly characterTests = new Map<AST.Node, RegExp>();
  private readonly characters = new Set(COMMON_CHARACTERS);
  private readonly rests = new Map<Rest | undefined, Map<unknown, Rest[]>>();
  private readonly derivatives = new Map<Rest | State, Map<string, State>>();

  /** The state from which texts that hold a match are accepted. Lookbehinds and backreferences are only approximated. */
  start(expression: RegExp): { state: State; exact: boolean } {
    let exact = true;
    const approximate = (): void => {
      exact = false;
    };
    const { pattern } = parseRegExpLiteral(expression);
    const addTest = (node: AST.Node, source: string): void => {
      if (node.parent?.type !== 'Alternative' && node.parent?.type !== 'Quantifier') return;
      this.characterTests.set(node, new RegExp(`^(?:${source})$`, expression.flags));
    };
    visitRegExpAST(pattern, {
      onCharacterClassEnter: (node) => addTest(node, node.raw),
      onCharacterSetEnter: (node) => addTest(node, node.raw),
      onModifiersEnter: approximate,
      onBackreferenceEnter: approximate,
      onAssertionEnter: ({ kind }) => kind === 'lookbehind' && approximate(),
      onCharacterEnter: (node) => {
        const hex = node.value.toString(16).padStart(4, '0');
        addTest(node, expression.unicode ? `\\u{${hex}}` : `\\u${hex}`);
        // Every range starts or ends beside a written character.
        for (const point of [node.value, node.value - 1, node.value + 1]) {
          if (point >= 0 && point <= 0x10ffff) this.characters.add(String.fromCodePoint(point));
        }
      },
    });
    const branches = pattern.alternatives.map(({ elements }) => this.sequence(elements, undefined));
    const unanchored = pattern.alternatives.map(({ elements: [first] }, index) =>
      this.atom(first?.raw === '^' ? branches[index] : this.rest('anywhere', 0, branches[index])),
    );
    return { state: this.formulas.join('or', unanchored), exact };
  }

  /** Some characters from each group that the patterns cannot tell apart. */
  alphabet(perGroup: number): string[] {
    const tests = [...new Map([...this.characterTests.values()].map((test) => [String(test), test])).values(), /\w/];
    const groups = groupBy(this.characters, (character) => tests.map((test) => Number(test.test(character))).join(''));
    return [...groups.values()].flatMap((group) => group.slice(0, perGroup));
  }

  /** The state after a character. At the end of the text it is `always` or `never`. */
  after(state: State, before: Before, character: string | undefined): State {
    const derivative = (of: Rest | State, derive: () => State): State =>
      remember(
        remember(this.derivatives, of, () => new Map()),
        `${before} ${character}`,
        derive,
      );
    const ofAtom = (rest: Rest): State =>
      derivative(rest, () => this.derive(rest, { before, character, open: new Set() }));
    return derivative(state, () => this.formulas.substitute(state, ofAtom));
  }

  private derive(rest: Rest | undefined, step: Step): State {
    const { formulas } = this;
    if (!rest) return formulas.always;
    const { element, next } = rest;
    const reads = step.character !== undefined;
    if (element === 'anywhere') {
      return formulas.join('or', [this.derive(next, step), reads ? this.atom(rest) : formulas.never]);
    }
    switch (element.type) {
      case 'Group':
      case 'CapturingGroup':
        return this.deriveAlternatives(element.alternatives, next, step);
      case 'Quantifier':
        return this.deriveLoop(element, rest, step);
      case 'Assertion':
        return formulas.join('and', [this.deriveAssertion(element, step), this.derive(next, step)]);
      case 'Backreference': {
        const [group] = [element.resolved].flat();
        const precedes = group !== undefined && group.end <= element.start;
        return precedes ? this.deriveAlternatives(group.alternatives, next, step) : this.derive(next, step);
      }
      default:
        return reads && this.characterTests.get(element)?.test(step.character) ? this.atom(next) : formulas.never;
    }
  }

  private deriveAlternatives(alternatives: readonly AST.Alternative[], next: Rest | undefined, step: Step): State {
    const derived = alternatives.map(({ elements }) => this.derive(this.sequence(elements, next), step));
    return this.formulas.join('or', derived);
  }

  private deriveLoop(loop: AST.Quantifier, rest: Rest, step: Step): State {
    const { repeats, next } = rest;
    const leave = repeats >= loop.min ? this.derive(next, step) : this.formulas.never;
    if (repeats >= loop.max || step.open.has(rest)) return leave;
    const counted = Number.isFinite(loop.max) ? repeats + 1 : Math.min(repeats + 1, loop.min);
    step.open.add(rest);
    const again = this.derive(this.rest(loop.element, 0, this.rest(loop, counted, next)), step);
    step.open.delete(rest);
    return this.formulas.join('or', [leave, again]);
  }

  private deriveAssertion(assertion: AST.Assertion, step: Step): State {
    const { formulas } = this;
    const { before, character } = step;
    switch (assertion.kind) {
      case 'start':
        return formulas.constant(before === 'start');
      case 'end':
        return formulas.constant(character === undefined);
      case 'word':
        return formulas.constant(((before === 'word') !== /\w/.test(character ?? '')) !== assertion.negate);
      case 'lookahead': {
        const ahead = this.deriveAlternatives(assertion.alternatives, undefined, step);
        return assertion.negate ? formulas.not(ahead) : ahead;
      }
      case 'lookbehind':
        return formulas.always;
    }
  }

  private sequence(elements: readonly AST.Element[], next: Rest | undefined): Rest | undefined {
    return elements.reduceRight((following: Rest | undefined, element) => this.rest(element, 0, following), next);
  }

  private rest(element: Rest['element'], repeats: number, next: Rest | undefined): Rest {
    const byElement = remember(this.rests, next, () => new Map<unknown, Rest[]>());
    const byRepeats = remember(byElement, element, (): Rest[] => []);
    byRepeats[repeats] ??= { element, repeats, next };
    return byRepeats[repeats];
  }

  private atom(rest: Rest | undefined): State {
    return rest ? this.formulas.atom(rest) : this.formulas.always;
  }
}
