/** One document as the worker gets it. */
export interface Copy {
  readonly content: string;
  readonly location: 'base' | 'head';
  readonly format: 'swagger2' | 'openapi3';
}

export interface Question {
  readonly sourceSpec: Copy;
  readonly destinationSpec: Copy;
}

/** A break as openapi-diff gives it. Its places are keys joined by dots, such as `paths./dogs.get`. */
export interface Difference {
  readonly code: string;
  readonly base?: string;
  readonly head?: string;
}

export type Answer = { readonly differences: readonly Difference[] } | { readonly failure: string };
