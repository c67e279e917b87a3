/** Damages valid inputs. Whatever the damage, lisc must build or give a diagnostic. */
import { EXIT } from "../compiler/diagnostics/failure";
import { corpus } from "./corpus";
import { generateProgram } from "./portable";
import { Random } from "./random";
import { type Files, inWorkspace, lisc, tally } from "./workspace";

const TOKEN = /"(?:\\.|[^"\\])*"|'[^' ]+'|\w+|[-+*/<>=!?&|:]+|\s+|[^]/g;
const STRAYS = [
  ..."(){}[];,.:'\"\\+-\0\u00e9\u201c",
  ...":= <- ?= ... /* Self SELF NULL BLOCK Old Result Expanded Strict Section value clone E {} 99999999999".split(" "),
];

const HELLO = 'Section Header\n  + name := MAIN;\nSection Public\n  - main <- "hello".print;\n';

// It runs no shell command, and no mutation can spell one.
const PROJECT = `Section Inherit
  + parent:STRING;
Section Private
  + rounds:INTEGER := 3;
  + label:STRING := "x";
  + is_loud:BOOLEAN;
  - count n:INTEGER <- ((n > 0) & ! is_loud).if { label := label + "y"; count (n - 1); } else { label.print; };
  - front_end <- ( general_front_end; path "src/*"; count rounds; );
Section Public
  - loud <- ( is_loud := TRUE; rounds := - rounds + 1; );
`;

const CONFIGURATION = `[General]
version: 1
jobs: 2

[Environment]
home: /nowhere
sources: \${home}/src

[Loadpath]
mine: \${sources}

[quick]
c_compiler_options: -O0
`;

let seeds: Files[] | undefined;

function kindOf(token: string): "type" | "name" | "literal" | "space" | "sign" {
  if (/^[A-Z]/.test(token)) return "type";
  if (/^[a-z]/.test(token)) return "name";
  if (/^[\d"']/.test(token)) return "literal";
  return /^\s/.test(token) ? "space" : "sign";
}

function mutate(random: Random, text: string, donor: string): string {
  const tokens = [...(text.match(TOKEN) ?? [])];
  const donated = donor.match(TOKEN) ?? [];
  for (let left = 1 + random.below(2); left > 0; left--) {
    const at = random.pick(tokens.flatMap((token, index) => (kindOf(token) === "space" ? [] : index))) ?? 0;
    const token = tokens[at] ?? "";
    // Swapping like for like most often still parses, and so reaches the later stages.
    const alike = donated.filter((each) => kindOf(each) === kindOf(token));
    if (random.chance(70)) tokens[at] = random.pick(random.chance(85) ? alike : STRAYS) ?? "";
    else if (random.chance(40)) tokens.splice(at, 1 + random.below(4));
    else if (random.chance(50)) tokens.splice(at, 0, random.pick(STRAYS), " ");
    else if (random.chance(90)) tokens.splice(at, 0, ...tokens.slice(at, at + random.below(12)));
    else tokens.length = at;
  }
  return tokens.join("");
}

export function mutant(seed: number): Files {
  const random = new Random(seed);
  if (random.chance(8)) return { "main.li": HELLO, "make.lip": mutate(random, PROJECT, PROJECT) };
  if (random.chance(4)) return { "main.li": HELLO, "lisc.conf": mutate(random, CONFIGURATION, CONFIGURATION) };
  const files = random.chance(10) ? generateProgram(seed, false) : random.pick((seeds ??= corpus()));
  const [path, text] = random.pick(Object.entries(files));
  return { ...files, [path]: mutate(random, text, Object.values(files).join("\n")) };
}

/** Says what is wrong, if anything is. */
export function tryMutant(seed: number): Promise<string | undefined> {
  const files = mutant(seed);
  return inWorkspace(files, async (folder) => {
    const env = "lisc.conf" in files ? { LISC_CONFIG: `${folder}/lisc.conf` } : {};
    const { code, said } = await lisc(
      folder,
      ["main.li", ...(seed % 2 ? ["-no_debug"] : []), "-gcc", "-O0 -Werror"],
      env,
    );
    tally.built += Number(code === EXIT.success);
    const isRefused = (code === EXIT.rejected || code === EXIT.usage) && /error\[\w+\]|^lisc: /m.test(said);
    return code === EXIT.success || isRefused ? undefined : `exit code ${code}: ${said}`;
  });
}
