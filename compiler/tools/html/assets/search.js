// The search box: every word must occur in an entry, and a match in the title comes first.
(() => {
  const SHOWN = 30;
  const input = document.getElementById("search");
  const results = document.getElementById("search-results");
  const entries = window.searchIndex.map((entry) => ({
    entry,
    title: entry.title.toLowerCase(),
    all: [entry.title, entry.context, entry.text].join(" ").toLowerCase(),
  }));

  function rank(title, query, words) {
    if (title === query) return 0;
    if (title.split(/[\s.(]/).includes(query)) return 1;
    if (title.startsWith(query)) return 2;
    return words.every((word) => title.includes(word)) ? 3 : 4;
  }

  function find(query) {
    const words = query.split(/\s+/);
    return entries
      .filter(({ all }) => words.every((word) => all.includes(word)))
      .map(({ entry, title }) => ({ entry, rank: rank(title, query, words) }))
      .sort((a, b) => a.rank - b.rank || a.entry.title.length - b.entry.title.length)
      .map(({ entry }) => entry);
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function show() {
    const query = input.value.trim().toLowerCase();
    results.hidden = query === "";
    const found = query === "" ? [] : find(query);
    const items = found.slice(0, SHOWN).map(({ title, url, context = "" }) => {
      const link = element("a", { href: input.dataset.root + url }, title, element("small", {}, context));
      return element("li", {}, link);
    });
    if (found.length === 0) items.push(element("li", { className: "muted" }, "Nothing is found."));
    if (found.length > SHOWN) items.push(element("li", { className: "muted" }, `and ${found.length - SHOWN} more`));
    results.replaceChildren(...items);
  }

  function moveFocus(step) {
    const stops = [input, ...results.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  }

  input.addEventListener("input", show);
  input.parentElement.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") moveFocus(event.key === "ArrowDown" ? 1 : -1);
    else if (event.key === "Enter" && event.target === input) results.querySelector("a")?.click();
    else if (event.key === "Escape") results.hidden = true;
    else return;
    event.preventDefault();
  });
  document.addEventListener("click", (event) => {
    results.hidden = event.target !== input || input.value.trim() === "";
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input) return;
    event.preventDefault();
    input.focus();
  });
})();
