/** A program's editors, the buttons that run it, and what it did. */
import { splitWords } from "../../../../compiler/toolchain/words";
import { lineOf, type Report, type Trial, type TrialFile, type Verdict } from "../engine/trial";
import { button, element, labelled } from "./elements";
import { FileEditor } from "./file-editor";
import { type Run, startRun } from "./runner";

export interface PanelListener {
  onChange?(): void;
  onReport?(report: Report, trial: Trial): void;
}

export class Panel {
  readonly element: HTMLElement;
  /** For buttons of the owner's. */
  readonly toolbar: HTMLElement;
  readonly program: HTMLElement;
  readonly results: HTMLElement;
  editors: FileEditor[] = [];
  private readonly sources = element("div");
  private readonly flags = element("input", { type: "text", placeholder: "-boost", spellcheck: false });
  private readonly input = element("textarea", { rows: 2, spellcheck: false });
  private readonly status = element("p", { className: "status", role: "status" });
  private readonly buildOutput = element("pre", { className: "build-output", hidden: true });
  private readonly written = element("div", { className: "written" });
  private readonly output = element("pre", { className: "output", hidden: true });
  private readonly messages = element("pre", { className: "messages", hidden: true });
  private readonly stopButton = button("Stop", () => this.running?.stop());
  private running: Run | undefined;

  constructor(
    private readonly first: Trial,
    private readonly listener: PanelListener = {},
  ) {
    for (const file of first.files) this.add(file);
    this.flags.value = lineOf(first.flags);
    this.input.value = first.input ?? "";
    this.stopButton.disabled = true;
    const runButton = button("Run", () => void this.run(), "primary");
    runButton.title = "Ctrl+Enter";
    this.toolbar = element("div", { className: "toolbar" }, runButton, this.stopButton);
    const settings = element(
      "details",
      { open: Boolean(this.flags.value || this.input.value), oninput: () => listener.onChange?.() },
      element("summary", {}, "Options and input"),
      labelled("Compiler options", this.flags),
      labelled("Standard input", this.input),
    );
    this.results = element(
      "div",
      { className: "results" },
      this.toolbar,
      this.status,
      this.buildOutput,
      this.output,
      this.messages,
      this.written,
    );
    this.program = element("div", {}, this.sources, settings);
    this.element = element("div", { className: "trial" }, this.program, this.results);
  }

  get trial(): Trial {
    const flags = splitWords(this.flags.value);
    return { ...this.first, files: this.editors.map(({ file }) => file), flags, input: this.input.value };
  }

  add(file: TrialFile): FileEditor {
    const editor = new FileEditor(file, { onChange: () => this.listener.onChange?.(), onRun: () => void this.run() });
    this.editors.push(editor);
    this.sources.append(editor.element);
    return editor;
  }

  remove(editor: FileEditor): void {
    this.editors = this.editors.filter((each) => each !== editor);
    editor.element.remove();
  }

  /** Takes the place of a run that is under way. */
  async run(): Promise<void> {
    this.running?.stop();
    const { trial } = this;
    const run = (this.running = startRun(trial, (output) => show(this.output, output)));
    this.status.textContent = "Running…";
    this.stopButton.disabled = false;
    for (const place of [this.buildOutput, this.output, this.messages]) show(place, "");
    this.written.replaceChildren();
    const report = await run.report;
    if (this.running !== run) return;
    this.running = undefined;
    this.stopButton.disabled = true;
    this.status.textContent = describe(report.verdict);
    show(this.buildOutput, report.buildOutput);
    show(this.output, report.output);
    this.written.replaceChildren(...report.written.map(writtenFile));
    show(this.messages, report.messages);
    for (const editor of this.editors) editor.show(report.remarks);
    this.listener.onReport?.(report, trial);
  }

  close(): void {
    this.running?.stop();
    this.element.remove();
  }
}

function show(place: HTMLElement, text: string): void {
  place.textContent = text;
  place.hidden = text === "";
}

function writtenFile({ path, text }: TrialFile): HTMLElement {
  return element("figure", {}, element("figcaption", {}, `It wrote ${path}`), element("pre", {}, text));
}

function describe(verdict: Verdict): string {
  if (verdict.kind === "not built") return `The compiler ends with exit code ${verdict.code}, and makes no program.`;
  if (verdict.kind === "stopped") return verdict.reason;
  if (verdict.kind === "rejected") return `It is rejected with the ${verdict.phase} error ${verdict.code}.`;
  return verdict.failure ? `It fails: ${verdict.failure}.` : `It ends with exit code ${verdict.code}.`;
}
