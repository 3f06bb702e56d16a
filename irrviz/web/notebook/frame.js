// Starts the stage in a notebook's frame, and again if its cell is moved. boot.js is pasted in front of it.
/* global installLibrary */

document.body.style.setProperty("--st-text-color", getComputedStyle(frameElement).color);
const { line } = frameElement;
const { library, fonts } = JSON.parse(await line.bundle());
for (const [weight, data] of Object.entries(fonts)) {
  const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
  document.fonts.add(await new FontFace("Source Sans", bytes, { weight }).load());
}
installLibrary(library);
document.adoptedStyleSheets = [globalThis.irrviz.styles];
const { mount } = await globalThis.irrviz.load("notebook/cell.js");
mount(line);
