// The dialog in which a shape, a rolled section or a quantity is picked.

import { element } from "../core/dom.js";
import { askOffers } from "./asks.js";
import { complain, fromCore, openDialog } from "./markup.js";
import { shapePicture } from "./pictures.js";

/** @import { Edit, Offer, Picker, Place, Shelf } from "./asks.js" */

/**
 * @param {string} title
 * @param {Place} place
 * @param {Picker} picker
 * @param {(edit: Edit) => void} take
 */
export function openPicker(title, place, picker, take) {
  const placeholder = "Search";
  const search = element("input", { type: "search", "aria-label": "Search", placeholder, oninput: look });
  const shelves = element("div", { class: "wb-shelves" });
  const dialog = openDialog(title, "wb-picker", search, shelves);
  // On a phone the keyboard would cover the pictures.
  if (matchMedia("(pointer: fine)").matches) search.focus();
  search.addEventListener("keydown", async (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    await look();
    shelves.querySelector("button")?.click();
  });
  look();

  async function look() {
    const words = search.value;
    try {
      const found = await askOffers(place, picker, words);
      if (words !== search.value) return;
      const nothing = words ? "Nothing fits that." : "There is nothing to pick until the problem can be read.";
      shelves.replaceChildren(...(found.length > 0 ? found.map(shelf) : [element("p", {}, nothing)]));
      shelves.scrollTop = 0;
    } catch (error) {
      dialog.close();
      complain(error);
    }
  }

  /** @param {Shelf} shelf */
  function shelf({ heading, offers }) {
    if (offers.some((offer) => offer.symbol))
      return element("div", {}, element("h3", {}, heading), ...byMeaning(offers));
    let variety = "wb-words";
    if (offers.some((offer) => offer.about)) variety = "wb-lines";
    if (offers.some((offer) => offer.picture)) variety = "wb-tiles";
    return element("div", {}, element("h3", {}, heading), element("div", { class: variety }, ...offers.map(button)));
  }

  /**
   * A line for each meaning, with all the symbols that have it.
   * @param {Offer[]} offers
   */
  function byMeaning(offers) {
    return [...new Set(offers.map((offer) => offer.about))].map((about) => {
      const buttons = offers.filter((offer) => offer.about === about).map(button);
      return element(
        "div",
        { class: "wb-meaning" },
        element("p", {}, about),
        element("div", { class: "wb-buttons" }, ...buttons),
      );
    });
  }

  /** @param {Offer} offer */
  function button({ label, about, symbol, picture, edit, search: narrower }) {
    const onclick = () => {
      if (edit) {
        dialog.close();
        take(edit);
      } else {
        search.value = narrower ?? "";
        search.focus();
        look();
      }
    };
    return element(
      "button",
      { type: "button", onclick, "aria-label": symbol && `${label}: ${about}` },
      picture && shapePicture(picture),
      symbol ? fromCore("wb-symbol", symbol) : element("span", {}, label),
      !symbol && about && element("small", {}, about),
    );
  }
}
