// Starts the stage in an exported page. boot.js is pasted in front of it.
/* global installLibrary */

const packed = Uint8Array.from(atob(document.getElementById("content").textContent), (letter) => letter.charCodeAt(0));
const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
const { library, props } = await new Response(unpacked).json();

installLibrary(library);
document.adoptedStyleSheets = [globalThis.irrviz.styles];
const { Stage } = await globalThis.irrviz.load("stage/stage.js");
new Stage(document.querySelector("main"), props, {});
