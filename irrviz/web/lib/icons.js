// Button icons, on a 20 × 20 grid.

import { button, svg } from "./dom.js";

const FILLED = { play: "M6 4l10 6-10 6z", pause: "M5.5 4.5h2.5v11H5.5zM12 4.5h2.5v11H12z" };

const STROKED = {
  start: "M5 4.5v11M15 4.5L9.5 10l5.5 5.5",
  back: "M12.5 4.5L7 10l5.5 5.5",
  forward: "M7.5 4.5L13 10l-5.5 5.5",
  end: "M15 4.5v11M5 4.5l5.5 5.5L5 15.5",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  maximise: "M11.5 3.5h5v5M16.5 3.5l-5 5M8.5 16.5h-5v-5M3.5 16.5l5-5",
  follow: "M10 5a5 5 0 100 10 5 5 0 000-10M10 1.5V7M10 13v5.5M1.5 10H7M13 10h5.5",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  close: "M5 5l10 10M15 5L5 15",
  present: "M2.5 4h15v9.5h-15zM10 13.5V17M6.5 17h7",
  bookmark: "M5.5 3h9v14L10 13.5 5.5 17z",
  undo: "M7 4L3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 010 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16 7.5H8a4.25 4.25 0 000 8.5h4",
  warning: "M10 3L2.5 16.5h15zM10 8.2v3.6M10 14.1v.1",
  help: "M7 7.5a3 3 0 114.5 2.6c-1 .6-1.5 1.1-1.5 2.4M10 15.7v.1",
};

export function icon(name) {
  const path = svg("path", { d: FILLED[name] ?? STROKED[name], fill: name in FILLED ? "currentColor" : "none" });
  return svg("svg.icon", { viewBox: "0 0 20 20", "aria-hidden": "true" }, path);
}

export function iconButton(name, label, onclick, key) {
  return button(icon(name), onclick, {
    class: "icon-button",
    "aria-label": label,
    title: key ? `${label} (${key})` : label,
  });
}
