// The Practice page: a bar on top, and one question below it.

import { RequestError } from "../lib/channel.js";
import { el, put, setText } from "../lib/dom.js";
import { followTheme } from "../lib/theme.js";
import { doAssignment } from "./assignment.js";
import { practiseFreely } from "./free.js";
import { Question } from "./question.js";
import { Work } from "./work.js";

const LARGEST_FILE = 10_000_000;

export default function mount(container, props, call) {
  return new Practice(container, props, call);
}

class Practice {
  question = null;
  onProgress = () => {};

  constructor(container, props, call) {
    Object.assign(this, {
      props,
      call,
      bar: el("div.form.top"),
      trouble: el("p.wrong.trouble", { role: "alert" }),
      body: el("div.body"),
    });
    const root = container.appendChild(
      el("div.irrviz.practice", { "data-testid": "practice" }, this.bar, this.trouble, this.body),
    );
    followTheme(root, (palette) => {
      this.palette = palette;
      this.question?.board.setPalette(palette);
    });
    if (props.assignment) doAssignment(this, props.assignment);
    else practiseFreely(this, props);
  }

  setBar(...controls) {
    put(this.bar, controls);
  }

  setBody(element, question = null) {
    this.close();
    this.question = question;
    setText(this.trouble, "");
    put(this.body, element);
  }

  workOn(key) {
    return new Work(key, this.props.mostAttempts);
  }

  async pose(ticket, key, next, focus) {
    const question = new Question(this, ticket, this.workOn(key));
    this.next = next;
    this.setBody(question.element, question);
    await question.open();
    if (focus) question.heading.focus();
  }

  async guarded(action) {
    try {
      await action();
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      setText(this.trouble, error.message);
    }
  }

  openAssignment(input) {
    const [file] = input.files;
    return this.guarded(async () => {
      if (file.size > LARGEST_FILE) throw new RequestError("The assignment is larger than the limit of 10 MB.");
      const text = await file.text();
      input.value = "";
      await this.call("open_assignment", { text });
    });
  }

  close() {
    this.question?.close();
  }
}
