// What the type checker adds to the editor: completion, help under the pointer, and problems at their place.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { type Diagnostic, linter } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { type EditorView, hoverTooltip } from "@codemirror/view";
import type { Help } from "@cone-regression/notebook/checker/assistance.ts";
import type { EarlierCell } from "@cone-regression/notebook/checker/modules.ts";
import type { Compiler } from "../runner/compiler.ts";

export interface Assistant {
  compiler: Compiler;
  /** The cells that come before this one. */
  context(): EarlierCell[];
}

/** Where the cell failed when it last ran. */
export interface FailedLine {
  line: number;
  message: string;
}

export const setFailedLine = StateEffect.define<FailedLine | undefined>();

const failedLine = StateField.define<FailedLine | undefined>({
  create: () => undefined,
  update(value, { effects, docChanged }) {
    const effect = effects.find((one) => one.is(setFailedLine));
    if (effect) return effect.value;
    return docChanged ? undefined : value;
  },
});

function helpElement({ signature, documentation }: Help): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className: "cm-help" });
  element.append(Object.assign(document.createElement("code"), { textContent: signature }), documentation);
  return element;
}

/** CodeMirror's icons, for the kinds that TypeScript names differently. */
const icons: Record<string, string> = {
  const: "constant",
  let: "variable",
  var: "variable",
  alias: "variable",
  string: "text",
};

export function assistance({ compiler, context }: Assistant): Extension {
  async function complete({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
    const source = state.doc.toString();
    const typed = source.slice(0, pos);
    // Unasked, it offers nothing in a number, where Enter would then do the wrong thing.
    if (!explicit && (!/[\w$."'-]$/.test(typed) || /(?<![\w$])\d[\w.]*$/.test(typed))) return null;
    const earlier = context();
    const found = await compiler.use(({ checker }) => checker.complete(earlier, source, pos));
    const isInWordOrString = found && (found.from < pos || /[."']$/.test(typed));
    if (!found || !(explicit || isInWordOrString)) return null;
    const isAfterString = /["']$/.test(typed) && found.choices.some(({ kind }) => kind === "keyword");
    if (isAfterString && !explicit) return null;
    const options = found.choices.map(({ name, kind }) => ({
      label: name,
      type: icons[kind] ?? kind,
      async info() {
        const help = await compiler.use(({ checker }) =>
          checker.helpOnCompletion(earlier, source, pos, name),
        );
        return help && kind !== "string" && kind !== "keyword" ? helpElement(help) : null;
      },
    }));
    return { from: found.from, to: found.to, options, filter: false };
  }

  async function problems({ state }: EditorView): Promise<Diagnostic[]> {
    const verdict = await compiler.use(({ checker }) => checker.check(context(), state.doc.toString()));
    const found = verdict?.problems ?? [];
    const failure = state.field(failedLine);
    if (!failure || failure.line > state.doc.lines || found.some(({ severity }) => severity === "error"))
      return found;
    const { from, to, text } = state.doc.line(failure.line);
    return [...found, { from: from + text.search(/\S|$/), to, severity: "error", message: failure.message }];
  }

  return [
    failedLine,
    autocompletion({ override: [complete] }),
    linter(problems, {
      delay: 500,
      needsRefresh: ({ state, startState }) => state.field(failedLine) !== startState.field(failedLine),
    }),
    hoverTooltip(async ({ state }, pos) => {
      if (!state.wordAt(pos)) return null;
      const [help] =
        (await compiler.use(({ checker }) => checker.help(context(), state.doc.toString(), pos))) ?? [];
      return help ? { pos, create: () => ({ dom: helpElement(help) }) } : null;
    }),
  ];
}
