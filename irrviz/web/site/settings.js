// Keeps the values of Analysis's controls, which are Streamlit's, and tells them to each new session.

import { recall, store } from "../lib/storage.js";

export default function mount(_, { tell }, { values }) {
  if (values) store("analysis", { version: 1, values: { ...recall("analysis")?.values, ...values } });
  else tell({ ...recall("analysis")?.values });
}
