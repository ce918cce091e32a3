// Starts the app, from the text of its modules that the page carries. `src/web/page.rs` says why it carries them.
//
// A module imports another by a plain `import … from "./other.js";`, and no two may import each other.

const RELATIVE_IMPORT = /^((?:import|export) (?:[^;"()=]* from )?)"(\.[^"]+)";$/gm;

const holder = document.getElementById("gyrate-modules");
/** @type {Record<string, string>} */
const sources = JSON.parse(holder?.textContent ?? "{}");
/** @type {Map<string, string>} */
const addresses = new Map();

/**
 * An address from which the browser can import a module.
 * @param {string} path From `web/`.
 * @param {string[]} importers The modules that led to this one.
 * @returns {string}
 */
function addressOf(path, importers) {
  const known = addresses.get(path);
  if (known) return known;
  const source = sources[path];
  const chain = [...importers, path];
  if (source === undefined) throw new Error(`There is no such module: ${chain.join(" → ")}`);
  if (importers.includes(path)) throw new Error(`These modules import each other: ${chain.join(" → ")}`);

  const linked = source.replace(RELATIVE_IMPORT, (_, opening, relative) => {
    const imported = new URL(relative, `file:///${path}`).pathname.slice(1);
    return `${opening}"${addressOf(imported, chain)}";`;
  });
  const address = URL.createObjectURL(new Blob([linked, `\n//# sourceURL=web/${path}`], { type: "text/javascript" }));
  addresses.set(path, address);
  return address;
}

import(addressOf(holder?.dataset.main ?? "", [])).catch((error) => {
  const notice = document.createElement("p");
  notice.className = "page-notice";
  notice.setAttribute("role", "alert");
  notice.textContent = `This page could not start. ${error instanceof Error ? error.message : error}`;
  document.body.prepend(notice);
  throw error;
});
