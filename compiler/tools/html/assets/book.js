// The editor and the interpreter are large, so a page loads them only once the reader asks.
(() => {
  const root = new URL(".", document.currentScript.src).href;
  let loading;

  function loadScript(path) {
    return new Promise((onload, reject) => {
      const onerror = () => reject(new Error(`${path} could not be loaded.`));
      document.head.append(Object.assign(document.createElement("script"), { src: root + path, onload, onerror }));
    });
  }

  async function withEditor(place, use) {
    try {
      await (loading ??= Promise.all(["try/editor.js", "try/engine.js"].map(loadScript)));
    } catch (error) {
      loading = undefined;
      place.textContent = error.message;
      return;
    }
    use(window.liscEditor);
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches("button.try")) withEditor(target, (editor) => editor.toggle(target, root));
  });
  const playground = document.getElementById("playground");
  if (playground) withEditor(playground, (editor) => editor.openPlayground(playground));
})();
