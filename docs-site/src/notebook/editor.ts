import { acceptCompletion, closeCompletion } from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Annotation, Prec } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import { codeColour } from "../css/code-colours.ts";
import { assistance, type Assistant, type FailedLine, setFailedLine } from "./editor-assistance.ts";

const colours = HighlightStyle.define([
  { tag: tags.comment, color: codeColour("comment") },
  { tag: tags.keyword, color: codeColour("keyword") },
  { tag: [tags.string, tags.regexp], color: codeColour("string") },
  { tag: [tags.number, tags.bool], color: codeColour("number") },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.className],
    color: codeColour("function"),
  },
]);

/** The measurements of the listing that the editor replaces, so that nothing moves. */
const appearance = EditorView.theme({
  "&": { color: codeColour("text"), fontSize: "var(--ifm-code-font-size)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    fontFamily: "var(--ifm-font-family-monospace)",
    lineHeight: "var(--ifm-pre-line-height)",
  },
  ".cm-content": { padding: "var(--code-margin) 0" },
  ".cm-line": { padding: "0 var(--ifm-pre-padding) 0 0" },
  ".cm-gutters": { border: "none", background: "var(--code-background)", color: codeColour("comment") },
  ".cm-lineNumbers .cm-gutterElement": {
    minWidth: "var(--gutter)",
    padding: "0 0.6rem 0 0",
  },
  ".cm-tooltip": {
    border: "1px solid var(--ifm-color-emphasis-400)",
    borderRadius: "4px",
    background: "var(--ifm-background-surface-color)",
    color: "var(--ifm-font-color-base)",
    maxWidth: "min(36rem, 92vw)",
  },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "#125cbf" },
  ".cm-tooltip.cm-completionInfo": { padding: 0 },
  ".cm-help": { maxHeight: "16rem", padding: "0.4rem 0.6rem", overflow: "auto", whiteSpace: "pre-wrap" },
  ".cm-help code": {
    display: "block",
    marginBottom: "0.3rem",
    border: "none",
    background: "none",
    padding: 0,
  },
  ".cm-cursor": { borderLeftColor: codeColour("text") },
  "& .cm-scroller .cm-selectionLayer .cm-selectionBackground": { background: "#4f9dff44 !important" },
});

interface EditorOptions extends Assistant {
  source: string;
  label: string;
  onChange(source: string): void;
  onRun(): void;
}

export interface Editor {
  /** Shows code that was changed elsewhere, as by a reset or in another tab. */
  show(source: string): void;
  markFailure(failure: FailedLine | undefined): void;
  focus(): void;
  close(): void;
}

const changedElsewhere = Annotation.define<true>();

/** Opens an editor in an element. Tab accepts a completion, and is otherwise left to move the focus. */
export function openEditor(parent: HTMLElement, options: EditorOptions): Editor {
  const { source, label, onChange, onRun } = options;
  const run = (): boolean => {
    closeCompletion(view);
    onRun();
    return true;
  };
  const view: EditorView = new EditorView({
    parent,
    doc: source,
    extensions: [
      Prec.highest(
        keymap.of([
          { key: "Shift-Enter", run },
          { key: "Mod-Enter", run },
          { key: "Tab", run: acceptCompletion },
        ]),
      ),
      minimalSetup,
      lineNumbers(),
      javascript({ typescript: true }),
      bracketMatching(),
      indentOnInput(),
      syntaxHighlighting(colours),
      assistance(options),
      appearance,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged && !transactions.some((one) => one.annotation(changedElsewhere)))
          onChange(state.doc.toString());
      }),
    ],
  });
  // Starts the compiler, which takes a few seconds, while the reader is still finding their place.
  void options.compiler.use(({ checker }) => checker.check(options.context(), source));
  return {
    show(insert) {
      if (insert === view.state.doc.toString()) return;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: changedElsewhere.of(true),
      });
    },
    markFailure: (failure) => view.dispatch({ effects: setFailedLine.of(failure) }),
    focus: () => view.focus(),
    close: () => view.destroy(),
  };
}
