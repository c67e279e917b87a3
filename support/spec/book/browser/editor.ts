/** What a page loads once the reader asks for an editor. */
import { fragmentOf } from "../engine/address";
import type { Trial } from "../engine/trial";
import { button } from "./elements";
import { Panel } from "./panel";
import { Playground } from "./playground";

const panels = new WeakMap<Element, { readonly panel: Panel; readonly opener: HTMLButtonElement }>();

/** A scenario has one panel at most, though each row of its table has a button. */
function toggle(opener: HTMLButtonElement, root: string): void {
  const card = opener.closest("section");
  if (!card) return;
  const open = panels.get(card);
  open?.panel.close();
  open?.opener.setAttribute("aria-expanded", "false");
  panels.delete(card);
  if (open?.opener === opener) return opener.focus();

  const panel = new Panel(JSON.parse(opener.dataset.trial ?? "") as Trial);
  panel.toolbar.append(
    button("Open in the playground", () => location.assign(`${root}playground.html${fragmentOf(panel.trial)}`)),
    button("Close", () => toggle(opener, root)),
  );
  card.append(panel.element);
  panels.set(card, { panel, opener });
  opener.setAttribute("aria-expanded", "true");
  panel.editors[0].focus();
  void panel.run();
}

function openPlayground(host: HTMLElement): void {
  new Playground(host);
  // The playground's own changes to the address raise no event, so this is one that the reader has pasted.
  addEventListener("hashchange", () => location.reload());
}

Object.assign(window, { liscEditor: { toggle, openPlayground } });
