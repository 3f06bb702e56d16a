// The invisible component on every page. It installs the library once, keeps what Python wants kept in the
// browser, and greets each new Python session with that and with the link that opened the page.
/* global installLibrary */

const KEY = "irrviz.kept";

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

export default function shell({ data, setStateValue }) {
  const state = (globalThis.irrvizShell ??= { greeted: null, kept: null, greetings: 0 });
  const greet = () => {
    state.greeted = data.session;
    const id = `${data.session}.${++state.greetings}`;
    setStateValue("greeting", { id, session: data.session, kept: kept(), link: takeLink() });
  };
  if (data.library && !globalThis.irrviz) installLibrary(data.library);
  if (data.keep && data.keep !== state.kept) keep((state.kept = data.keep));
  window.onhashchange = () => location.hash.includes("=") && greet();
  if (state.greeted !== data.session) greet();
  // Streamlit sends every widget's value with each request, so a long greeting is taken back once it is heard.
  else if (data.heard && data.heard !== state.heard) setStateValue("greeting", { id: (state.heard = data.heard) });
}
