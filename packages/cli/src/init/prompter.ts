export interface Prompt {
  readonly label: string;
  /** Sentences to show before the question. */
  readonly help?: readonly string[];
}

export interface Option<Value> {
  readonly label: string;
  readonly value: Value;
  readonly description?: string;
}

/** Gives what is wrong with an answer, which is then asked for again. */
export type Check<Answer> = (answer: Answer) => string | undefined;

/** Whoever puts questions to the user. Each method rejects when the user gives up. */
export interface Prompter {
  text(prompt: Prompt, check: Check<string>): Promise<string>;
  one<Value>(prompt: Prompt, options: readonly Option<Value>[]): Promise<Value>;
  several(prompt: Prompt, options: readonly Option<string>[], check: Check<string[]>): Promise<string[]>;
  confirm(prompt: Prompt, byDefault: boolean): Promise<boolean>;
  say(paragraphs: readonly string[]): Promise<void>;
}
