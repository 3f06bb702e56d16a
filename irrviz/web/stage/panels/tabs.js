// The column of tabs. Only the open panel is kept up to date.

import { button, el } from "../../lib/dom.js";

export class Tabs {
  /** Each panel has a `title`, an `element`, `show(frame)` and perhaps `leave()`, `recordingGrew()` and `advanced`. */
  constructor(panels, panes) {
    Object.assign(this, { panels, panes });
    this.buttons = panels.map((panel) =>
      button(panel.title, () => this.open(panel.title), { class: panel.advanced ? "advanced" : null }),
    );
    this.body = el("div.panel", { tabindex: 0, role: "region" });
    this.element = el(
      "section.card.panels",
      { "aria-label": "Details" },
      el("div.tabs", { role: "group", "aria-label": "Panels" }, this.buttons, panes.maximiser("panels", "the panels")),
      this.body,
    );
    this.open(panes.kept.tab);
  }

  open(title) {
    this.current?.leave?.();
    this.current = this.panels.find((panel) => panel.title === title) ?? this.panels[0];
    this.panes.keep({ tab: this.current === this.panels[0] ? null : this.current.title });
    this.buttons.forEach((tab, i) => tab.setAttribute("aria-pressed", this.panels[i] === this.current));
    this.body.setAttribute("aria-label", this.current.title);
    this.body.replaceChildren(this.current.element);
    if (this.frame) this.show(this.frame);
    return this.current;
  }

  recordingGrew() {
    if (this.frame) this.current.recordingGrew?.();
  }

  show(frame) {
    this.frame = frame;
    this.current.show(frame, this.body);
  }
}
