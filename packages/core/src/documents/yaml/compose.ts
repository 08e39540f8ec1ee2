import { Composer, type CST, type Document, Lexer, Parser } from "yaml";
import { MAX_DEPTH } from "../document.js";
import { findPastedInYaml } from "../pasted.js";
import { buildTree, type YamlOptions, type YamlProblem, type YamlTree } from "./tree.js";

/** With the core schema and no further tags, every value is one that JSON has. `buildTree` reads keys and merges. */
const OPTIONS = { schema: "core", resolveKnownTags: false, merge: false, uniqueKeys: false } as const;

/** Beyond this, a text is too deep whatever else it holds. The stack also has the document, a batch and a scalar. */
const MAX_STACK = MAX_DEPTH + 4;

/** Parses each YAML document of a text into a tree and its problems. A text with none gives one without a root. */
export function* composeYaml(
  text: string,
  options: YamlOptions,
): Generator<YamlTree & { readonly offset: number }> {
  let cutAt: number | undefined;

  // The composer recurses, so it gets only the start of runaway nesting.
  function* tokenize(): Generator<CST.Token> {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > MAX_STACK) {
        cutAt = parser.offset;
        break;
      }
    }
    yield* parser.end();
  }

  for (const document of new Composer(OPTIONS).compose(tokenize(), true, text.length)) {
    const [offset] = document.range;
    const problem = cutAt === undefined ? findSyntaxProblem(text, document) : undefined;
    const tree = problem ? { problems: [problem] } : buildTree(document.contents, options);
    // What is left of a text that was cut must never pass for the whole.
    yield cutAt !== undefined && tree.root
      ? { offset, problems: [{ kind: "too-deep", offset: cutAt }] }
      : { offset, ...tree };
  }
}

function findSyntaxProblem(text: string, document: Document): YamlProblem | undefined {
  const pasted = findPastedInYaml(text, document);
  if (pasted) return { kind: "pasted", ...pasted };
  // One slip in indentation sets off many more errors, which say nothing new.
  const [error] = document.errors;
  return error && { kind: "syntax", offset: error.pos[0], code: error.code, message: error.message };
}
