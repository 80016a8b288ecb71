// Filters, orders and pages the sentences. Without scripts, all of them show.
const pageSize = 100;
const form = document.querySelector("#sentences form");
const list = document.querySelector("#sentences ol");
const more = document.querySelector("#sentences button");
const filters = [...form.querySelectorAll(".filter")];
const sentences = [...list.children].map((element) => ({
  element,
  tags: element.dataset.tags.split("|"),
  confidence: Number(element.dataset.confidence),
  text: [...element.querySelectorAll("dd, .item")].map((part) => part.textContent).join("\n").toLowerCase(),
}));
let limit;

function show(count) {
  limit = count;
  const search = form.elements.search.value.trim().toLowerCase();
  const order = Number(form.elements.order.value);
  const matches = sentences
    .filter((s) => s.text.includes(search) && filters.every((f, n) => !f.value || f.value === s.tags[n]))
    .sort((a, b) => order * (a.confidence - b.confidence));
  list.replaceChildren(...matches.slice(0, limit).map((s) => s.element));
  form.elements.shown.value = `${matches.length} of ${sentences.length}`;
  more.hidden = matches.length <= limit;
}

form.addEventListener("input", () => show(pageSize));
form.addEventListener("submit", (event) => event.preventDefault());
more.addEventListener("click", () => show(2 * limit));
form.hidden = false;
show(pageSize);
