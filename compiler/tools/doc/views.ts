/** The points of view from which a page can show a prototype's slots. */
import type { Prototype, Slot } from "../../semantics/prototype";
import { type Html, markup } from "../html/markup";
import { isOfferedTo } from "../interface/interface";
import type { Subject } from "./atlas";

interface View {
  readonly label: string;
  readonly shows: (slot: Slot) => boolean;
}

export class Views {
  /** The first is the one that a page opens with, and the last shows every slot. */
  private readonly views: readonly View[];

  constructor({ prototype, workspace }: Subject, slots: readonly Slot[]) {
    const isPublic = (slot: Slot) => isOfferedTo(slot, undefined);
    const named = new Set(slots.flatMap(({ node }) => node.section.clients.map(({ name }) => name)));
    const ofClient = (name: string): View => {
      const client = workspace.prototype(name);
      return { label: name, shows: (slot) => isOfferedTo(slot, client) || admits(slot, name) };
    };
    const particular = [
      { label: "an heir", shows: (slot: Slot) => isPublic(slot) || isForHeirs(slot, prototype) },
      { label: "its folder", shows: (slot: Slot) => isPublic(slot) || slot.node.section.kind === "Directory" },
      ...[...named]
        .filter((name) => name !== "SELF")
        .sort()
        .map(ofClient),
    ];
    this.views = [
      { label: "any client", shows: isPublic },
      ...particular.filter(({ shows }) => slots.some((slot) => shows(slot) && !isPublic(slot))),
      ...(slots.every(isPublic) ? [] : [{ label: "all clients", shows: () => true }]),
    ];
  }

  chooser(): Html | false {
    const options = this.views.map(({ label }) => markup`<option>${label}</option>`);
    return options.length > 1 && markup`<p><label>Point of view: <select id="view">${options}</select></label></p>\n`;
  }

  /** The attributes of an element that is shown in the views that show any of these slots. */
  attributes(slots: readonly Slot[]): Html | false {
    const showing = this.views.flatMap(({ shows }, index) => (slots.some(shows) ? index : []));
    return !showing.includes(0) && markup` data-views="${showing.join(" ")}" hidden`;
  }
}

function admits({ node }: Slot, name: string): boolean {
  return node.section.clients.some((client) => client.name === name);
}

function isForHeirs({ node }: Slot, prototype: Prototype): boolean {
  return node.section.clients.some(({ name }) => name === "SELF" || prototype.hasAncestorNamed(name));
}
