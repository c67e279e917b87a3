/** Who may use a slot, by the section that holds it. */
import { dirname, sep } from "node:path";
import type { Section } from "../syntax/tree";
import type { Prototype, Slot } from "./prototype";

/** May code written in `client` use the slot? `isImplicit`: with no written receiver, or as a resend. */
export function isVisible(slot: Slot, client: Prototype, isImplicit: boolean): boolean {
  const { kind, clients } = slot.node.section;
  const isOwnCode = client.file === slot.owner.file;
  switch (kind) {
    case "Public":
    case "External":
      return true;
    case "Directory": {
      const home = dirname(slot.owner.file.source.path);
      const from = dirname(client.file.source.path);
      const isBelow = home === "." ? !from.startsWith("..") && !from.startsWith(sep) : from.startsWith(home + sep);
      return from === home || isBelow;
    }
    case "Clients":
      if (isImplicit && (isOwnCode || clients.some(({ name }) => name === "SELF"))) return true;
      return clients.some(({ name }) => client.hasAncestorNamed(name));
    case "Private":
    case "Mapping":
    case "Inherit":
    case "Insert":
    case "Interrupt":
      return isImplicit && isOwnCode;
  }
}

export function showSection({ node: { section } }: Slot): string {
  return `Section ${section.kind === "Clients" ? section.clients.map(({ name }) => name).join(", ") : section.kind}`;
}

/** Completes "this slot is for ...". Two sections admit the same users if this is the same. */
export function audienceOf({ kind, clients }: Section): string {
  if (kind === "Public" || kind === "External") return "everyone";
  if (kind === "Directory") return "its folder";
  const names = clients.map((client) => client.name).sort();
  return kind === "Clients" ? names.join(", ") : "its own prototype";
}
