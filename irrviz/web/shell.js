// The invisible component on every page. It installs the library once, keeps what Python wants kept in the
// browser, and greets each new Python session with that and with the link that opened the page.
/* global installLibrary */

const KEY = "irrviz.kept";
const CONNECTION = "data-test-connection-state"; // Streamlit's only word on it
const REPEAT_MS = 3000;
const LONG_GREETING = 10_000;

function kept() {
  try {
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

function keep(text) {
  try {
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
  } catch {
    // Storage is full or forbidden. The page works on, but a reload starts afresh.
  }
}

function takeLink() {
  const fragment = location.hash.slice(1);
  if (!fragment.includes("=")) return null;
  history.replaceState(history.state, "", location.pathname + location.search); // or a reload would undo all since
  return fragment.slice(0, 100_000);
}

function onReconnect(react) {
  const app = document.querySelector(`[${CONNECTION}]`);
  const observer = new MutationObserver(() => app.getAttribute(CONNECTION) === "CONNECTED" && react());
  if (app) observer.observe(app, { attributeFilter: [CONNECTION] });
  return observer;
}

/** A button in the toolbar needs the current step, with or without a stage. Said in its tick, that travels with it. */
async function sendViewWithClicks(state) {
  const { recall } = await globalThis.irrviz.load("lib/storage.js");
  const onClick = ({ target }) =>
    target.closest?.(".st-key-toolbar .stButton") && state.trigger("view", recall("view"));
  window.addEventListener("click", onClick, true);
}

export default function shell({ data, setStateValue, setTriggerValue }) {
  const state = (globalThis.irrvizShell ??= { greeted: null, kept: null, greetings: 0 });

  // A restarted server ignores the widgets until the whole page has run again, and Streamlit may not ask for that.
  state.watcher?.disconnect();
  state.watcher = onReconnect(() => setStateValue("reconnected", Date.now()));

  // Repeated until it is heard: Streamlit drops what is said while it reconnects.
  function greet() {
    const link = takeLink() ?? state.unheard?.link ?? null;
    state.greeted = data.session;
    state.unheard = { id: `${data.session}.${++state.greetings}`, session: data.session, kept: kept(), link };
    const say = () => setStateValue("greeting", { ...state.unheard, at: Date.now() });
    clearInterval(state.timer);
    state.timer = setInterval(say, REPEAT_MS);
    say();
  }

  state.trigger = setTriggerValue;
  if (data.library && !globalThis.irrviz) {
    installLibrary(data.library);
    sendViewWithClicks(state);
  }
  if (data.keep && data.keep !== state.kept) keep((state.kept = data.keep));
  window.onhashchange = () => location.hash.includes("=") && greet();
  if (state.greeted !== data.session) greet();
  else if (state.unheard && data.heard === state.unheard.id) {
    // Streamlit sends every widget's value with each request, so a long greeting is taken back.
    if (state.unheard.kept?.length > LONG_GREETING) setStateValue("greeting", { id: data.heard });
    clearInterval(state.timer);
    state.unheard = null;
  }
}
