/** `${name}` in a configuration's values. */
import type { Diagnostics } from "../diagnostics/diagnostic";
import { didYouMean } from "../diagnostics/suggest";
import type { Entry } from "./configuration-files";

const REFERENCE = /\$\$|\$\{([^${}]*)(\}?)/g;
// Thirty variables that each double the one before would otherwise fill the memory.
const LONGEST_VALUE = 65_536;
const DEEPEST_CHAIN = 100;

export class Variables {
  private readonly values = new Map<Entry, string>();
  private readonly beingExpanded: Entry[] = [];

  /** A name that `definitions` lacks is looked for in `env`. */
  constructor(
    private readonly definitions: ReadonlyMap<string, Entry>,
    private readonly env: NodeJS.ProcessEnv,
    private readonly diagnostics: Diagnostics,
  ) {}

  expand(entry: Entry): string {
    const known = this.values.get(entry);
    if (known !== undefined) return known;
    this.beingExpanded.push(entry);
    let length = entry.value.length;
    const value = entry.value.replace(REFERENCE, (_, name: string | undefined, closing: string, offset: number) => {
      if (name === undefined) return "$";
      const complain = (message: string) => {
        const span = { ...entry.valueSpan, start: entry.valueSpan.start + offset };
        this.diagnostics.report("BAD_CONFIGURATION", span, message);
        return "";
      };
      if (length > LONGEST_VALUE) return "";
      const text = closing ? this.valueOf(name, complain) : complain("this `${` is never closed");
      length += text.length;
      return length > LONGEST_VALUE ? complain(`a value is limited to ${LONGEST_VALUE} characters`) : text;
    });
    this.beingExpanded.pop();
    this.values.set(entry, value);
    return value;
  }

  private valueOf(name: string, complain: (message: string) => string): string {
    const definition = this.definitions.get(name);
    if (!definition) {
      const inherited = this.env[name];
      if (typeof inherited === "string") return inherited;
      return complain(`there is no variable \`${name}\`${didYouMean(name, this.definitions.keys())}`);
    }
    const start = this.beingExpanded.indexOf(definition);
    if (start >= 0) {
      const cycle = [...this.beingExpanded.slice(start), definition].map(({ key }) => key).join(" -> ");
      return complain(`a variable is defined by itself: ${cycle}`);
    }
    if (this.beingExpanded.length > DEEPEST_CHAIN) return complain(`variables nest at most ${DEEPEST_CHAIN} deep`);
    return this.expand(definition);
  }
}
