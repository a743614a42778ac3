// Compiles examples in a user's project, runs them, and holds what they print against their comments.
import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { deserialize } from "node:v8";
import { write } from "@cone-regression/workbench/files.ts";
import ts from "typescript";
import { type Project, toJavaScript } from "./project.ts";
import { disagreement, looksLikeValue, type Printed } from "./stated-values.ts";

export interface Example {
  file: string;
  /** Of the opening fence. */
  line: number;
  code: string;
}

interface Comment {
  /** In the example, from 1. */
  line: number;
  text: string;
  /** The calls to the console that end on its line. */
  calls: ts.CallExpression[];
}

interface Outcome {
  failure?: string;
  printed: Record<number, Printed[]>;
}

function commentsIn(code: string): Comment[] {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const lineAt = (position: number): number => source.getLineAndCharacterOfPosition(position).line + 1;
  const calls: ts.CallExpression[] = [];
  const texts = new Map<number, string>();
  const keep = (start: number, end: number): void =>
    void texts.set(start, code.slice(start, end).replace(/^\/[/*]+\s*|\s*\*\/$/g, ""));
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && /^console\.\w+$/.test(node.expression.getText())) calls.push(node);
    ts.forEachLeadingCommentRange(code, node.pos, keep);
    ts.forEachTrailingCommentRange(code, node.end, keep);
    node.getChildren().forEach(visit);
  };
  visit(source);
  const inOrder = [...texts].sort(([first], [second]) => first - second);
  return inOrder.map(([start, text]) => ({
    line: lineAt(start),
    text,
    calls: calls.filter(({ end }) => end <= start && lineAt(end) === lineAt(start)),
  }));
}

/** The code, with the arguments of each call that has a comment passed through the runner's `recordLine`. */
function withRecording(code: string, comments: Comment[]): string {
  const marked = new Map(comments.flatMap(({ line, calls }) => calls.map((call) => [call.arguments, line])));
  return [...marked]
    .sort(([first], [second]) => second.pos - first.pos)
    .reduce(
      (text, [{ pos, end }, line]) =>
        `${text.slice(0, pos)}...recordLine(${line}, [${text.slice(pos, end)}])${text.slice(end)}`,
      code,
    );
}

function faultOf({ line, text, calls }: Comment, { printed }: Outcome): string | undefined {
  if (calls.length > 0) return disagreement(text, printed[line] ?? []);
  return looksLikeValue(text) ? `«${text}» looks like a value, but is not beside a console.log.` : undefined;
}

/** For each example, its type errors, what it throws, and its comments that are wrong. One process runs them all. */
export async function faultsOfExamples(project: Project, examples: Example[]): Promise<string[][]> {
  const compiled = project.compile(examples.map(({ code }) => code));
  const comments = examples.map(({ code }) => commentsIn(code));
  const modules = examples.map(({ file, line, code }, index) => {
    const module = `${file.replaceAll("/", "-")}-${line}.js`;
    write(path.join(project.folder, module), toJavaScript(withRecording(code, comments[index])));
    return module;
  });
  copyFileSync(new URL("example-runner.js", import.meta.url), path.join(project.folder, "example-runner.js"));
  await project.node("example-runner.js", "outcomes", ...modules);
  const outcomes: Outcome[] = deserialize(readFileSync(path.join(project.folder, "outcomes")));

  return examples.map(({ file, line }, index) => {
    const outcome = outcomes[index];
    if (outcome.failure) return [...compiled[index].errors, outcome.failure];
    const wrong = comments[index].flatMap((comment) => {
      const fault = faultOf(comment, outcome);
      return fault ? `${file}:${line + comment.line}: ${fault}` : [];
    });
    return [...compiled[index].errors, ...wrong];
  });
}
