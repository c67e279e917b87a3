/** The files that are being checked, as one search path shows them. */
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { textOf } from "../../diagnostics/source";
import type { Prototype } from "../../semantics/prototype";
import type { Method } from "../../semantics/typed-tree";
import type { ParsedFile } from "../../syntax/parse";
import type { Workspace } from "../workspace";
import { methodsOf } from "./methods";
import { timesNamed } from "./unused-slots";

export class View {
  private prototypes: Prototype[] | undefined;
  private files: ParsedFile[] | undefined;
  private readonly methods = new Map<string, Method[]>();

  /** `nearby` are the files among which heirs and users are looked for. They are read only if that is needed. */
  constructor(
    readonly workspace: Workspace,
    private readonly nearby: readonly string[],
  ) {}

  methodsAt(path: string): Method[] {
    const { workspace } = this;
    const prototype = workspace.prototypeAt(path);
    const methods =
      this.methods.get(path) ?? (prototype ? methodsOf(workspace.checker, prototype, () => this.neighbours) : []);
    this.methods.set(path, methods);
    return methods;
  }

  /** Those with a syntax error too. */
  get neighbouringFiles(): readonly ParsedFile[] {
    const { search, universe } = this.workspace;
    void this.neighbours;
    return (this.files ??= this.nearby.flatMap((path) => universe.files.get(search.keyAt(path)) ?? []));
  }

  /** A slot may be written for an heir that cannot be read just now, and which has what the slot lacks. */
  mayBeCuredByBrokenHeir({ owner }: Method, { code, span, message }: Diagnostic): boolean {
    if (code !== "UNKNOWN_SLOT" || !message.startsWith(`${owner.name} has`)) return false;
    const isHeir = (file: ParsedFile) => new RegExp(`:[\\w\\s.]*\\b${owner.baseName}\\b`).test(file.source.text);
    return this.neighbouringFiles.some((file) => file.isBroken && isHeir(file) && timesNamed(file, textOf(span)) > 0);
  }

  private get neighbours(): readonly Prototype[] {
    return (this.prototypes ??= this.workspace.neighbours(this.nearby));
  }
}
