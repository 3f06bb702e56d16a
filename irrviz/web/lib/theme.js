// Light or dark, read from the page's own text colour, since Streamlit gives no reliable word of a change.

import { el } from "./dom.js";

/** Set the palette as CSS variables on `root`, now and whenever the theme changes. */
export function followTheme(root, onChange = () => {}) {
  const probe = root.appendChild(el("span.theme-probe", { ontransitionend: () => onChange(apply()) }));

  function apply() {
    // A widget whose page was left while it loaded has no colour.
    const [red, green, blue] = (getComputedStyle(probe).color.match(/[\d.]+/g) ?? []).map(Number);
    root.dataset.theme = red + green + blue > 384 ? "dark" : "light";
    const palette = globalThis.irrviz.art.palettes[root.dataset.theme];
    for (const [name, colour] of Object.entries(palette)) root.style.setProperty(`--${name}`, colour);
    return palette;
  }

  onChange(apply());
}

/** For a host that knows the colour, and whose page may be out of sight, where no transition runs. */
export function setTextColour(colour) {
  const probes = document.querySelectorAll(".theme-probe");
  for (const probe of probes) probe.style.transition = "none";
  document.body.style.setProperty("--st-text-color", colour);
  for (const probe of probes) probe.dispatchEvent(new Event("transitionend"));
}
