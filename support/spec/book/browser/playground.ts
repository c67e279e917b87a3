/** A panel whose program lives in the page's address, with its C and its scenario. */
import { fragmentOf, trialIn } from "../engine/address";
import { asScenario } from "../engine/as-scenario";
import { mainFileOf, type Report, type Trial, type TrialFile } from "../engine/trial";
import { button, element, labelled } from "./elements";
import type { FileEditor } from "./file-editor";
import { Panel } from "./panel";

function prototypeText(name: string, slots: string): string {
  const parent = "Section Inherit\n  - parent_object:OBJECT := OBJECT;";
  return `Section Header\n  + name := ${name};\n\n${parent}\n\nSection Public\n${slots}`;
}

const FILE_NAME = String.raw`(\w+\/)*[A-Za-z]\w*(\.\w+)?`;

function newFile(name: string): TrialFile {
  const path = name.includes(".") ? name : `${name.toLowerCase()}.li`;
  const prototype = /(\w+)\.li$/.exec(path)?.[1];
  if (prototype) return { path, text: prototypeText(prototype.toUpperCase(), "") };
  return { path, text: path.endsWith(".lip") ? "Section Inherit\n  + parent:STRING;\n\nSection Private\n" : "" };
}

const BLANK: Trial = {
  files: [{ path: "main.li", text: prototypeText("MAIN", '  - main <-\n  (\n    "Hello".println;\n  );\n') }],
  main: "main.li",
  flags: [],
};

/** Browsers refuse to change the address too often. */
const SAVE_DELAY_MS = 300;

export class Playground {
  private readonly panel: Panel;
  private readonly notice = element("p", { className: "status notice", role: "status" });
  private readonly c = element("pre", { className: "c" }, "Run the program first.");
  private readonly scenario = element("pre", { className: "as-scenario", hidden: true });
  private isScenarioWanted = false;
  private saving: ReturnType<typeof setTimeout> | undefined;

  constructor(host: HTMLElement) {
    const shared = trialIn(location.hash);
    if (!shared && location.hash.length > 1) {
      this.notice.textContent = "This address holds no whole program. It may have been cut short.";
    }
    this.panel = new Panel(shared ?? BLANK, {
      onChange: () => this.saveSoon(),
      onReport: (report, trial) => this.showReport(report, trial),
    });
    const { editors, toolbar, results, trial } = this.panel;
    for (const editor of editors) if (editor.path !== mainFileOf(trial)?.path) this.makeRemovable(editor);
    toolbar.append(
      button("Copy the address", () => void this.copy(this.save(), "The address")),
      button("Copy as a scenario", () => {
        this.isScenarioWanted = true;
        void this.panel.run();
      }),
    );
    const translation = element("details", {}, element("summary", {}, "The C that lisc makes"), this.c);
    results.append(this.notice, this.scenario, translation);
    this.panel.program.append(this.adder());
    host.replaceChildren(this.panel.element);
  }

  private adder(): HTMLElement {
    const name = element("input", { type: "text", required: true, placeholder: "DOG or make.lip", spellcheck: false });
    Object.assign(name, { pattern: FILE_NAME, title: "A prototype's name, or a path such as src/dog.li or make.lip" });
    const onsubmit = (event: Event) => {
      event.preventDefault();
      const { path, text } = newFile(name.value);
      const existing = this.panel.editors.find((editor) => editor.path === path);
      (existing ?? this.makeRemovable(this.panel.add({ path, text }))).focus();
      name.value = "";
      this.save();
    };
    return element("form", { onsubmit }, labelled("Another prototype or file", name), element("button", {}, "Add"));
  }

  private makeRemovable(editor: FileEditor): FileEditor {
    const remove = () => {
      if (!confirm(`Remove ${editor.path}?`)) return;
      this.panel.remove(editor);
      this.save();
    };
    editor.caption.append(button("Remove", remove));
    return editor;
  }

  private showReport(report: Report, trial: Trial): void {
    this.c.textContent = report.c ?? "There is none for this run.";
    const isShown = this.isScenarioWanted && report.verdict.kind !== "stopped";
    this.notice.textContent = this.isScenarioWanted && !isShown ? "Only a run that ends makes a scenario." : "";
    this.isScenarioWanted = false;
    this.scenario.hidden = !isShown;
    if (isShown) void this.copy((this.scenario.textContent = asScenario(trial, report)), "The scenario");
  }

  private async copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.notice.textContent = `${what} is copied.`;
    } catch {
      this.notice.textContent = `${what} could not be copied: select it and copy it yourself.`;
    }
  }

  private saveSoon(): void {
    clearTimeout(this.saving);
    this.saving = setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  private save(): string {
    history.replaceState(null, "", fragmentOf(this.panel.trial));
    return location.href;
  }
}
