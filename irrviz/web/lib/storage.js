// What survives a reload. Each tab has its own copy; a new tab starts from the latest of any.

const own = new Map(); // as JSON; it stays this tab's when another tab writes, or when storage fails
const unsaved = new Map();

export function recall(key) {
  try {
    if (!own.has(key)) own.set(key, sessionStorage.getItem(`irrviz.${key}`) ?? localStorage.getItem(`irrviz.${key}`));
    return JSON.parse(own.get(key));
  } catch {
    return null;
  }
}

export function store(key, value) {
  const text = JSON.stringify(value);
  own.set(key, text);
  try {
    sessionStorage.setItem(`irrviz.${key}`, text);
    localStorage.setItem(`irrviz.${key}`, text);
  } catch {
    // Storage is full or forbidden. The page works on, but a reload starts afresh.
  }
}

/** The same for every tab. */
export function recallShared(key) {
  try {
    return JSON.parse(localStorage.getItem(`irrviz.${key}`)) ?? unsaved.get(key);
  } catch {
    return unsaved.get(key);
  }
}

export function storeShared(key, value) {
  try {
    localStorage.setItem(`irrviz.${key}`, JSON.stringify(value));
  } catch {
    unsaved.set(key, value); // at least until the page is closed
  }
}
