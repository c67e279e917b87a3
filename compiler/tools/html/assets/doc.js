// The choice of a point of view. An element with `data-views` is shown only in the views whose numbers it lists.
(() => {
  const chooser = document.getElementById("view");
  if (!chooser) return;

  function apply() {
    for (const element of document.querySelectorAll("[data-views]")) {
      element.hidden = !element.dataset.views.split(" ").includes(String(chooser.selectedIndex));
    }
  }

  // A link may lead to a slot that the present view hides.
  function revealTarget() {
    const target = document.getElementById(location.hash.slice(1));
    if (!target?.hidden) return;
    chooser.selectedIndex = Number(target.dataset.views.split(" ")[0]);
    apply();
    target.scrollIntoView();
  }

  chooser.addEventListener("change", apply);
  window.addEventListener("hashchange", revealTarget);
  // By now the browser has put back the choice that was made before a reload.
  window.addEventListener("pageshow", () => {
    apply();
    revealTarget();
  });
})();
