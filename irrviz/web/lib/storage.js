// What survives a reload. Each tab has its own copy; a new tab starts from the latest of any.

const own = new Map(); // as JSON; it stays this tab's when another tab writes, or when storage fails
const unsaved = new Map(); // the keys whose last write failed, and where they belong

/** It fires "change" when `trouble` does: "blocked" or "full" while something is not saved. */
export const storage = Object.assign(new EventTarget(), { trouble: null });

let isPrivate = false;

/** For a host whose widgets must not share anything: from now on all is kept in this window's memory only. */
export const keepInMemoryOnly = () => (isPrivate = true);

function read(key, areas) {
  if (isPrivate) return own.get(key) ?? null;
  try {
    return areas.map((area) => globalThis[area].getItem(`irrviz.${key}`)).find((text) => text !== null) ?? null;
  } catch {
    return null;
  }
}

/** Whatever failed before is tried again too, in case there is room now. */
function write(key, value, areas) {
  own.set(key, JSON.stringify(value));
  if (isPrivate) return;
  unsaved.set(key, areas);
  let trouble = null;
  for (const [other, places] of unsaved) {
    const failure = places.map((area) => attempt(area, other)).find(Boolean);
    if (failure) trouble = failure;
    else unsaved.delete(other);
  }
  if (trouble !== storage.trouble) Object.assign(storage, { trouble }).dispatchEvent(new Event("change"));
}

function attempt(area, key) {
  try {
    return globalThis[area].setItem(`irrviz.${key}`, own.get(key));
  } catch (error) {
    return error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

const [TAB_FIRST, SHARED] = [["sessionStorage", "localStorage"], ["localStorage"]];

export function recall(key) {
  if (!own.has(key)) own.set(key, read(key, TAB_FIRST));
  return parsed(own.get(key));
}

export const store = (key, value) => write(key, value, TAB_FIRST);

/** One entry of a table that holds about as many as the browser's history. */
export function storeRecent(key, name, value) {
  const others = Object.entries({ ...recall(key) }).filter(([other]) => other !== name);
  store(key, Object.fromEntries([...others, [name, value]].slice(-50)));
}

/** The same for every tab. */
export const recallShared = (key) => parsed(unsaved.has(key) ? own.get(key) : read(key, SHARED));

export const storeShared = (key, value) => write(key, value, SHARED);
