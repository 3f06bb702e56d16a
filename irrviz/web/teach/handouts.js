// An assignment's link, its file and its worksheet.

import { button, el, section } from "../lib/dom.js";
import { downloadButton } from "../lib/files.js";
import { linkTo } from "../lib/link.js";

export default async function mount(container, context, { assignment }) {
  const { site, desk, call, signal } = context;
  const student = el("input", { type: "text", maxlength: 100 });
  const request = (kind) => (task) => call("handout", { assignment, kind, student: student.value }, task);
  desk.keep({ built: assignment });
  site.offerRescue("the assignment", request("file"), signal);
  container.append(
    el(
      "div.handouts",
      {},
      section(
        "Give students this link",
        ", or the file, which they open under Practice.",
        await linkTo(context, { assignment }),
      ),
      section(
        "Keep the file.",
        " You need it to grade.",
        downloadButton("Assignment file", request("file"), { class: "primary" }),
        button("Try it yourself", () => (desk.keep({ assignment }), site.go({ page: "practice" }))),
      ),
      section(
        "On paper.",
        " Open either page in a browser and print it.",
        assignment.varied && el("label.form", {}, "For the student", student),
        downloadButton("Worksheet", request("worksheet")),
        downloadButton("Answer key", request("key")),
      ),
      el(
        "p.muted",
        {},
        "This is for practice, not for proctored exams: anyone who has irrviz can compute the answers.",
      ),
    ),
  );
}
