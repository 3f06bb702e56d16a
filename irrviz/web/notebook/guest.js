// The manners of a frame among a notebook's cells.

import { setTextColour } from "../lib/theme.js";

const THEME_MS = 300;

/** No event tells of a new theme, since Jupyter hides the page while it loads one. */
function watchTheme() {
  let known = null;
  setInterval(() => {
    const colour = frameElement.offsetParent && getComputedStyle(frameElement).color;
    if (known !== (known = colour) && colour) setTextColour(colour);
  }, THEME_MS);
}

export function behaveAsGuest(root) {
  watchTheme();

  // In a narrow cell the panes are stacked, and the frame grows with them.
  const fit = () => root.offsetHeight && (frameElement.style.height = `${root.offsetHeight}px`);
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(root);

  const showFocus = () => root.classList.toggle("focused", document.hasFocus());
  for (const type of ["focus", "blur"]) addEventListener(type, showFocus);
  // The graph and the splitters cancel the press that would bring the focus here.
  addEventListener("pointerdown", () => document.hasFocus() || window.focus(), true);

  // Scrolling through the notebook must not get caught in a stage that happens to pass under the pointer.
  addEventListener("wheel", (event) => document.hasFocus() || event.stopPropagation(), true);

  // A dialog fills the frame, and its buttons may be below the edge of the screen.
  const reveal = () => root.querySelector("dialog[open]") && frameElement.scrollIntoView({ block: "nearest" });
  new MutationObserver(reveal).observe(root, { subtree: true, attributeFilter: ["open"] });

  // Save is the notebook's, not the browser's.
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    if (!frameElement.dispatchEvent(new parent.KeyboardEvent("keydown", event))) event.preventDefault();
  });
}
