/**
 * Writes concurrent programs whose output does not depend on the schedule.
 *
 * The agents form a tree, and only its owner sends an agent the messages whose order matters. A chain of agents is a
 * pipeline, and one with several children fans out. What does race, an agent's messages to `Self` and everybody's to
 * the shared sums, only adds, and is read after it has settled. Agents print only while `main` waits for them.
 */
import { Random } from "../random";
import type { Files } from "../workspace";
import { FIXTURES, INHERIT_OBJECT, PROTOCOL, prototypeText } from "./fixtures";

interface Agent {
  readonly name: string;
  /** Whether it has the concurrent parent ROLE. */
  readonly hasRole: boolean;
  readonly children: readonly Child[];
}

interface Child {
  readonly slot: string;
  readonly type: string;
  readonly agent: Agent;
}

const MEMORY_PARENTS = [
  "+ parent_memory:Expanded MEMORY_OF_AGENT;",
  "+ parent_memory:MEMORY_OF_AGENT := MEMORY_OF_AGENT;",
  "- parent_memory:MEMORY_OF_AGENT := MEMORY_OF_AGENT;",
];

/** One `main.li` that runs the programs of these seeds in turn. */
export function concurrentFiles(seeds: readonly number[]): Files {
  const files: Record<string, string> = { ...FIXTURES };
  const runs = seeds.flatMap((seed) => {
    const random = new Random(seed);
    const agents = agentsOf(random, seed);
    for (const agent of agents) files[`${agent.name.toLowerCase()}.li`] = agentText(random, agent);
    return runOf(random, agents[agents.length - 1], seed);
  });
  const main = `- main <- (\n${seeds.map((seed) => `  run_${seed};\n`).join("")});`;
  return { ...files, "main.li": prototypeText("+ name := MAIN", [INHERIT_OBJECT], [...runs, main]) };
}

/** An agent's children are of earlier prototypes, so the last is the root. */
function agentsOf(random: Random, seed: number): Agent[] {
  const agents: Agent[] = [];
  for (let left = 2 + random.below(2); left > 0; left--) {
    const child = (index: number): Child => {
      const agent = index === 0 ? agents[agents.length - 1] : random.pick(agents);
      return { slot: `child_${index}`, type: agent.hasRole && random.chance(50) ? "ROLE" : agent.name, agent };
    };
    const children = agents.length === 0 ? [] : random.several(1, 3, child);
    agents.push({ name: `AGENT_${seed}_${agents.length}`, hasRole: random.chance(40), children });
  }
  return agents;
}

function runOf(random: Random, root: Agent, seed: number): string[] {
  const turn = random.several(3, 6, () => sendTo(random, "root", "n", (value) => `(${value}).println;`));
  return [
    `- run_${seed} <-`,
    `( + root:${root.name};`,
    "  + own, got:PAIR;",
    "  + other:INTEGER;",
    "  LEDGER.open;",
    `  root := ${root.name}${random.pick(["", ".clone"])};`,
    `  root.start ${random.below(100)};`,
    `  1.to ${2 + random.below(4)} do { n:INTEGER;`,
    ...turn.map((statement) => `    ${statement}`),
    "  };",
    `  ${settled("root")} root.digest.println;`,
    "  root.report.if { ROLE.total.println; LEDGER.tally.total.println; NOTES.sum.println; };",
    `  "end of ${seed}".println;`,
    ");",
  ];
}

const settled = (agent: string) => `{${agent}.is_busy}.while_do {};`;

/** A statement that sends to an agent that the sender owns. `use` makes a statement of a result. */
function sendTo(random: Random, agent: string, n: string, use: (value: string) => string): string {
  const packet = `PACKET.of ${n} before ${random.pick(["NULL", "(MEMORY_OF_AGENT.table)"])}.to_non_mutable`;
  return random.pick([
    `${agent}.take_number ${n};`,
    `1.to 3 do { i:INTEGER; ${agent}.take_number (${n} + i); };`,
    `${agent}.take_packet (${packet});`,
    `own.set ${n}; ${agent}.take_pair own; own.set 0;`,
    `own.hold (${packet}); ${agent}.take_pair own;`,
    `${agent}.take_text "constant";`,
    `${agent}.take_text (${n}.to_string.to_non_mutable);`,
    `${agent}.ask ${n};`,
    use(`${agent}.ask ${n}`),
    `(got, other) := ${agent}.ask_pair ${n}; ${use("got.sum + other")}`,
    use(`${agent}.ask_packet ${n}.sum`),
    use(`${agent}.ask_packet ${n}.deep_clone.grow 5.sum`),
    `${settled(agent)} ${use(`${agent}.digest`)} ${agent} := ${agent}.clone;`,
  ]);
}

function statement(random: Random, { name, children, hasRole }: Agent): string {
  const n = random.pick(["n", "state", "shared", `(n + ${random.below(50)})`]);
  if (children.length > 0 && random.chance(50)) {
    const send = sendTo(random, random.pick(children).slot, n, (value) => `mix (${value});`);
    return random.chance(25) ? `((state & 2) = 0).if { ${send} };` : send;
  }
  return random.pick([
    `share ${n};`,
    `NOTES.note ${n}; mix (NOTES.sum);`,
    `keep (PACKET.of ${n} before kept); ((state & 3) = 0).if { mix (kept.sum); keep NULL; };`,
    `1.to ${1 + random.below(6)} do { i:INTEGER; mix (PACKET.of (${n} + i) before table.sum); };`,
    `pending := pending + 1; Self.count_down ${random.below(4)} adding ${n};`,
    `pending := pending + 1; Self.later { bag := (bag + n) & 0FFFFh; };`,
    `${hasRole ? random.pick(["", "parent_role."]) : "ROLE."}credit ${n};`,
    `tally.credit ${n};`,
    `mix (counter.value);`,
    `mix ((Self = ${random.pick([name, "me", "first"])}).to_integer);`,
  ]);
}

function agentText(random: Random, agent: Agent): string {
  const { name, hasRole, children } = agent;
  /** `input` is what the arguments amount to, if they are not just `n`. */
  const method = (signature: string, input: string | undefined, end = "") => [
    `- ${signature} <-`,
    `( + own, got:PAIR; + other${input ? ", n" : ""}:INTEGER;`,
    `  ${input ? `n := ${input}; ` : ""}mix n;`,
    ...random.several(0, 3, () => `  ${statement(random, agent)}`),
    `  ${end});`,
  ];
  const eachChild = (code: (child: Child, index: number) => string) =>
    children.map((child, index) => `  ${code(child, index)}`);
  const parents = [random.pick(MEMORY_PARENTS), ...(hasRole ? ["+ parent_role:ROLE := ROLE;"] : [])];
  return prototypeText(`- name := ${name}`, parents, [
    ...children.map(({ slot, type }) => `${random.pick(["+", "-"])} ${slot}:${type};`),
    "+ pending:INTEGER;",
    "+ bag:INTEGER;",
    "+ tally:SEPARATE(TALLY);",
    "+ counter:{INTEGER};",
    `${random.pick(["+", "-"])} first:${name} := ${name};`,
    `${random.pick(["+", "-"])} me:${name};`,
    `- ${PROTOCOL.start} <-`,
    "( + count:INTEGER;",
    "  counter := { count := count + 1; share count; count + seed + state };",
    "  me := Self;",
    "  tally := LEDGER.tally;",
    ...eachChild(({ slot, agent }, index) => `${slot} := ${agent.name}.clone; ${slot}.start (seed + ${index + 1});`),
    ");",
    "- count_down left:INTEGER adding n:INTEGER <-",
    "( bag := (bag + n) & 0FFFFh;",
    "  (left = 0).if { pending := pending - 1; } else { Self.count_down (left - 1) adding (n + 1); };",
    ");",
    "- later action:{} <- ( action.value; pending := pending - 1; );",
    ...method(PROTOCOL.number, undefined),
    ...method(PROTOCOL.packet, "packet.sum", random.pick(["", "keep packet; "])),
    ...method(PROTOCOL.pair, "pair.sum"),
    ...method(PROTOCOL.text, "text.count + text.last.code.to_integer"),
    ...method(PROTOCOL.ask, undefined, "state "),
    ...method(PROTOCOL.askPair, undefined, "own.set state; own, shared "),
    ...method(PROTOCOL.askPacket, undefined, "PACKET.of state before kept.to_non_mutable "),
    `- ${PROTOCOL.isBusy} <- pending > 0;`,
    `- ${PROTOCOL.digest} <- (`,
    ...eachChild(({ slot }) => `${settled(slot)} mix (${slot}.digest);`),
    "  // A result from each sum shows that it has run this agent's earlier messages.",
    "  (ROLE.is_credited && {tally.is_credited}).if { mix (bag + shared + NOTES.sum); };",
    "  state",
    ");",
    `- ${PROTOCOL.report} <- (`,
    "  state.println;",
    ...eachChild(({ slot }) => `${slot}.report.if { bag.println; };`),
    "  TRUE",
    ");",
  ]);
}
