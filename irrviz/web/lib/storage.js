// What survives a reload. Each tab has its own copy; a new tab starts from the latest of any.

export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(`irrviz.${key}`) ?? localStorage.getItem(`irrviz.${key}`));
  } catch {
    return null;
  }
}

export function store(key, value) {
  try {
    const text = JSON.stringify(value);
    sessionStorage.setItem(`irrviz.${key}`, text);
    localStorage.setItem(`irrviz.${key}`, text);
  } catch {
    // Storage is full or forbidden. The page works on, but a reload starts afresh.
  }
}
