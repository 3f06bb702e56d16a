// The Streamlit component that every widget lives in. Streamlit calls it again whenever `data` changes.

export default function host(component) {
  const hosting = (component.parentElement.irrvizHost ??= globalThis.irrviz
    .load("lib/hosting.js")
    .then(({ Hosting }) => new Hosting(component.parentElement)));
  hosting.then((instance) => instance.receive(component));
  return () => {
    delete component.parentElement.irrvizHost;
    hosting.then((instance) => instance.close());
  };
}
