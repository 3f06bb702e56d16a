// The Streamlit component that every widget lives in. Streamlit calls it again whenever `data` changes.

export default function host(component) {
  const root = component.parentElement;
  const hosting = (root.irrvizHost ??= globalThis.irrviz
    .load("lib/hosting.js")
    .then(({ Hosting }) => new Hosting(root)));
  hosting.then((instance) => instance.receive(component));
  return () => {
    // Streamlit also cleans up after a call that newer data has overtaken, while the widget is still in use.
    if (root.isConnected || root.irrvizHost !== hosting) return;
    delete root.irrvizHost;
    hosting.then((instance) => instance.close());
  };
}
