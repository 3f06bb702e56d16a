// Numbers and sentences.

import { el } from "./dom.js";

const DECIMALS = new Intl.NumberFormat("en", { maximumFractionDigits: 4 });

export function number(value) {
  const text = DECIMALS.format(Math.abs(value));
  return value < 0 && text !== "0" ? `−${text}` : text;
}

export function counted(count, one, many = `${one}s`) {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export function shortened(text, longest) {
  const letters = [...text];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : text;
}

export const vertexName = (name) => el("bdi.vertex", { title: name.length > 24 ? name : null }, shortened(name, 24));

const withPowers = (text) => text.split(/(?<=x)\^\(([^)]*)\)/).map((part, i) => (i % 2 ? el("sup", {}, part) : part));

const withSubscripts = (text) =>
  text.split(/(?<=ω)_(.)/).map((part, i) => (i % 2 ? el("sub", {}, part) : withPowers(part)));

/** Python fences each vertex name with two control characters. */
export function sentence(text) {
  // eslint-disable-next-line no-control-regex
  return text.split(/[\x02\x03]/).map((part, i) => (i % 2 ? vertexName(part) : withSubscripts(part)));
}
