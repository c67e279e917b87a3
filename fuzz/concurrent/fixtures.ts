/** The prototypes that all generated concurrent programs share. */
import type { Files } from "../workspace";

export const INHERIT_OBJECT = "- parent_object:OBJECT := OBJECT;";

/** `name` is the whole name slot, such as `- name := LEDGER`. */
export function prototypeText(name: string, parents: readonly string[], slots: readonly string[]): string {
  const section = (title: string, lines: readonly string[]) =>
    `Section ${title}\n${lines.join("\n").replace(/^/gm, "  ")}\n`;
  const parentage = name.includes("Expanded") ? "Insert" : "Inherit";
  return section("Header", [`${name};`]) + section(parentage, parents) + section("Public", slots);
}

/** What every agent answers, by its signature. */
export const PROTOCOL = {
  start: "start seed:INTEGER",
  number: "take_number n:INTEGER",
  packet: "take_packet packet:PACKET",
  pair: "take_pair pair:PAIR",
  text: "take_text text:ABSTRACT_STRING",
  ask: "ask n:INTEGER :INTEGER",
  askPair: "ask_pair n:INTEGER :(PAIR, INTEGER)",
  askPacket: "ask_packet n:INTEGER :PACKET",
  isBusy: "is_busy:BOOLEAN",
  digest: "digest:INTEGER",
  report: "report:BOOLEAN",
};

const DEFERRED: Record<keyof typeof PROTOCOL, string> = {
  start: "",
  number: "",
  packet: "",
  pair: "",
  text: "",
  ask: "0",
  askPair: "PAIR, 0",
  askPacket: "NULL",
  isBusy: "FALSE",
  digest: "0",
  report: "FALSE",
};

/** Sums do not depend on the order of their terms, so any number of environments may add to one. */
const SUM = [
  "+ total:INTEGER;",
  "- credit n:INTEGER <- ( total := (total + n) & 0FFFFh; );",
  "- is_credited:BOOLEAN <- total >= 0;",
];

export const FIXTURES: Files = {
  "role.li": prototypeText(
    "- name := ROLE",
    [INHERIT_OBJECT],
    [
      ...SUM,
      ...(Object.keys(PROTOCOL) as (keyof typeof PROTOCOL)[]).map(
        (key) => `- ${PROTOCOL[key]} <- ( deferred; ${DEFERRED[key]} );`,
      ),
    ],
  ),
  "tally.li": prototypeText("+ name := TALLY", [INHERIT_OBJECT], SUM),
  "ledger.li": prototypeText(
    "- name := LEDGER",
    [INHERIT_OBJECT],
    ["+ tally:SEPARATE(TALLY);", "- open <- ( tally := SEPARATE(TALLY).clone; );"],
  ),
  "notes.li": prototypeText(
    "+ name := NOTES",
    [INHERIT_OBJECT],
    [
      "- last:INTEGER := 7;",
      "+ all:LINKED_LIST(INTEGER) := LINKED_LIST(INTEGER).create;",
      "- note n:INTEGER <- ( last := (last * 3 + n) & 0FFFFh; all.add_last n; (all.count > 5).if { all.remove_first; }; );",
      "- sum:INTEGER <- ( + result:INTEGER; all.foreach { n:INTEGER; result := result + n; }; result + last );",
    ],
  ),
  "pair.li": prototypeText(
    "+ name := Expanded PAIR",
    [INHERIT_OBJECT],
    [
      "+ small:UINTEGER_8;",
      "+ large:INTEGER_64;",
      "+ packet:PACKET;",
      "- set n:INTEGER <- ( small := (n & 255).to_uinteger_8; large := n.to_integer_64 * 100_000; );",
      "- hold frozen:PACKET <- ( packet := frozen; );",
      "- sum:INTEGER <-",
      "( + result:INTEGER;",
      "  (packet != NULL).if { result := packet.sum; };",
      "  result + small.to_integer + (large % 997).to_integer",
      ");",
    ],
  ),
  "packet.li": prototypeText(
    "+ name := PACKET",
    [INHERIT_OBJECT],
    [
      "+ items:FAST_ARRAY(INTEGER);",
      "+ next:PACKET;",
      "- of n:INTEGER before rest:PACKET :PACKET <- clone.make (n, rest);",
      "- make (n:INTEGER, rest:PACKET) :SELF <-",
      "( items := FAST_ARRAY(INTEGER).create 0;",
      "  0.to (n & 3) do { i:INTEGER; items.add_last (n + i); };",
      "  next := rest;",
      "  Self",
      ");",
      "- grow n:INTEGER :SELF <- ( items.add_last n; Self );",
      "- sum:INTEGER <-",
      "( + result:INTEGER;",
      "  (next != NULL).if { result := next.sum * 3; };",
      "  items.foreach { n:INTEGER; result := result + n; };",
      "  result & 0FFFFh",
      ");",
    ],
  ),
  "memory_of_agent.li": prototypeText(
    "+ name := MEMORY_OF_AGENT",
    [INHERIT_OBJECT],
    [
      "+ state:INTEGER;",
      "+ kept:PACKET;",
      "- shared:INTEGER := 3;",
      "- table:PACKET := PACKET.of 11 before (PACKET.of 6 before NULL).to_non_mutable;",
      "- mix n:INTEGER <- ( state := (state * 31 + n) & 0FFFFh; );",
      "- keep packet:PACKET <- ( kept := packet; );",
      "- share n:INTEGER <- ( shared := (shared * 5 + n) & 0FFFFh; );",
    ],
  ),
};
