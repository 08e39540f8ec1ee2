import type { Position } from "@beltic/core/documents";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { python } from "@codemirror/lang-python";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

/** A finding at its place in a text. */
export interface Mark extends Position {
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** Colours the header, payload and signature of a JWT, and the disclosures after it. */
const token = StreamLanguage.define({
  startState: () => ({ part: 0 }),
  token(stream, state) {
    if (stream.match(/^[^.~]+/)) return ["keyword", "propertyName", "number"][state.part] ?? "string";
    state.part = stream.next() === "~" ? 3 : state.part + 1;
    return null;
  },
});

const LANGUAGES = {
  json,
  yaml,
  python,
  typescript: () => javascript({ typescript: true }),
  token: () => token,
  text: () => [],
} satisfies Record<string, () => Extension>;

export type Language = keyof typeof LANGUAGES;

export interface BoxSettings {
  readonly label: string;
  readonly language: Language;
  readonly readonly: boolean;
  /** Wraps long lines, and does not number them. */
  readonly wrap: boolean;
}

/** The part of a box's set-up that can change while it is open. */
export function configure({ label, language, readonly, wrap }: BoxSettings): Extension {
  return [
    LANGUAGES[language](),
    wrap ? EditorView.lineWrapping : lineNumbers(),
    EditorState.readOnly.of(readonly),
    // The Tab key is left to the browser, so that it leads out of the box.
    EditorView.contentAttributes.of({
      "aria-label": label,
      tabindex: "0",
      ...(readonly && { inputmode: "none" }),
    }),
  ];
}

export const BASICS: Extension = [
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  highlightSpecialChars(),
  bracketMatching(),
  syntaxHighlighting(classHighlighter),
  lintGutter(),
];

/** Finds the offset of a position, or of the nearest one in a text that has changed since. */
export function findOffset(text: Text, { line, column }: Position): number {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines));
  return Math.min(from + column - 1, to);
}

/** Underlines the word at a mark's place. */
export function underline(text: Text, { severity, message, ...position }: Mark): Diagnostic {
  const from = findOffset(text, position);
  const word = /^(?:"[^"]*"|'[^']*'|[^\s,:[\]{}]+|\S)/.exec(text.sliceString(from, text.lineAt(from).to));
  return { from, to: from + (word?.[0].length ?? 0), severity, message };
}
