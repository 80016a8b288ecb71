// Files on their way to the server and back, as base64.

/**
 * @param {File} file
 * @returns {Promise<{name: string, content: string}>}
 */
export async function upload(file) {
  const address = await new Promise((resolve, reject) =>
    Object.assign(new FileReader(), { onload: e => resolve(e.target.result), onerror: e => reject(e.target.error) }).readAsDataURL(file));
  return { name: file.name, content: address.split(',')[1] ?? '' };
}

/**
 * Has the browser save a file.
 * @param {{name: string, content: string | null}} file
 */
export function save({ name, content }) {
  const bytes = Uint8Array.from(atob(content ?? ''), character => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  const patience = 60_000; // milliseconds, for the browser to start reading it
  setTimeout(() => URL.revokeObjectURL(href), patience);
}
