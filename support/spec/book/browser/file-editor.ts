/** One file in CodeMirror, coloured by the compiler's own lexer. */
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { coloursOf } from "../../../../compiler/tools/html/highlight";
import type { Remark, TrialFile } from "../engine/trial";
import { element } from "./elements";

const colours = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const marks = coloursOf(doc.toString()).filter(({ start, end }) => start < end);
  return Decoration.set(
    marks.map(({ start, end, className }) => Decoration.mark({ class: className }).range(start, end)),
    true,
  );
});

export class FileEditor {
  readonly path: string;
  readonly caption: HTMLElement;
  readonly element: HTMLElement;
  private readonly view: EditorView;

  constructor({ path, text }: TrialFile, listener: { onChange(): void; onRun(): void }) {
    this.path = path;
    const run = { key: "Mod-Enter", run: () => (listener.onRun(), true) };
    this.view = new EditorView({
      doc: text,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        // Tab is left to the browser, so that the keyboard can leave the editor.
        keymap.of([run, ...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": path }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && listener.onChange()),
        /\.lip?$/.test(path) ? colours : [],
      ],
    });
    this.caption = element("figcaption", {}, element("code", {}, path));
    this.element = element("figure", {}, this.caption, this.view.dom);
  }

  get file(): TrialFile {
    return { path: this.path, text: this.view.state.doc.toString() };
  }

  focus(): void {
    this.view.focus();
  }

  /** Marks those of the remarks that are about this file, which may have been edited since. */
  show(remarks: readonly Remark[]): void {
    const within = (offset: number) => Math.min(offset, this.view.state.doc.length);
    const diagnostics = remarks
      .filter(({ path }) => path === this.path)
      .map(({ start, end, severity, message }) => ({ from: within(start), to: within(end), severity, message }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }
}
