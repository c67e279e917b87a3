/** A small fault in the implementation, and the stages that can have one. */

/** What is built with faults in it. Each subject is one bundle, and has its own record of what the scenarios reach. */
export type Subject = "compiler" | "interpreter" | "runtime";

/** The folders are under `compiler/`. */
export const STAGES = {
  parser: { subject: "compiler", folders: ["syntax"] },
  checker: { subject: "compiler", folders: ["semantics"] },
  interpreter: { subject: "interpreter", folders: ["interpreter"] },
  lowering: { subject: "compiler", folders: ["flow", "lower"] },
  passes: { subject: "compiler", folders: ["passes"] },
  runtime: { subject: "runtime", folders: ["runtime"] },
} as const satisfies Record<string, { subject: Subject; folders: readonly string[] }>;

export type Stage = keyof typeof STAGES;
export const STAGE_NAMES = Object.keys(STAGES) as Stage[];

export interface Mutant {
  /** The number that switches it on in its subject. */
  readonly id: number;
  /** From `compiler/`. */
  readonly file: string;
  readonly line: number;
  /** Its file, function and change. It has no line in it, so that it outlasts edits elsewhere. */
  readonly name: string;
}

export function stageOf({ file }: Pick<Mutant, "file">): Stage | undefined {
  return STAGE_NAMES.find((stage) => STAGES[stage].folders.some((folder) => file.startsWith(`${folder}/`)));
}

export function showMutant({ file, line, name }: Omit<Mutant, "id">): string {
  return `compiler/${file}:${line}:${name.slice(file.length)}`;
}

/** Numbers and names the mutants of one subject. */
export class MutantList {
  readonly all: Mutant[] = [];
  private readonly namesakes = new Map<string, number>();

  /** Answers its id. `within` names the function. */
  add(file: string, line: number, within: string, change: string): number {
    const plain = `${file} ${within}: ${change}`;
    const count = (this.namesakes.get(plain) ?? 0) + 1;
    this.namesakes.set(plain, count);
    return this.all.push({ id: this.all.length, file, line, name: count > 1 ? `${plain} (${count})` : plain }) - 1;
  }
}

const LONGEST_QUOTE = 70;

export function quoted(code: string): string {
  const line = code.replace(/\s+/g, " ").trim();
  return `\`${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE - 1)}…` : line}\``;
}
